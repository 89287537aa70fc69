"""What a result without a point says."""

import re

import numpy as np
import pytest

import conicgen as cg

DEMAND = np.random.default_rng(0).exponential(size=(100, 2))


def reserves(radius=0.02, risk=0.1, **keywords):
    chance = cg.Chance(cg.Affine(a=-np.eye(2), b=np.eye(2)), cg.Wasserstein(DEMAND, radius), risk)
    return cg.Problem([1, 2], chance, **keywords)


def number_after(words, result):
    return float(re.search(rf"{words} ([\d.e+-]*\d)", result.message)[1])


@pytest.mark.parametrize("form", [None, "cvar", "exact"])
def test_conflicting_rows_are_named_with_their_miss(form):
    problem = reserves(bounds=(0, [40, 50]), A_ub=[[0, 1], [-1, -1]], b_ub=[30, -75])
    message = cg.solve(problem, form).message
    assert "even without its chance constraints" in message and "is missed by 5" in message
    assert all(name in message for name in ("row 0 of A_ub", "row 1 of A_ub", "upper bound of x[0]"))
    assert "x[1]" not in message


@pytest.mark.parametrize("compiled", [False, True])
def test_only_the_approximation_is_infeasible(compiled):
    problem = reserves(0, bounds=(0, np.sort(DEMAND, axis=0)[96]))
    result = cg.solve(cg.compile(problem)) if compiled else cg.solve(problem, "cvar")
    assert (result.status, result.guarantee) == ("infeasible", "safe")
    assert "only the cvar approximation is infeasible" in result.message
    assert cg.solve(problem).certificate.safe


@pytest.mark.parametrize("form", ["cvar", "bonferroni", "exact", None])
def test_the_radius_and_risk_that_are_named_work_and_are_near_the_edge(form):
    limits = {"bounds": (0, [5.5, 5])}
    result = cg.solve(reserves(0.4, **limits), form)
    assert "the problem itself is infeasible" in result.message
    radius, risk = (number_after(f"{word} found to work is", result) for word in ("radius", "risk"))
    assert cg.solve(reserves(radius, **limits), form).status == "optimal"
    assert cg.solve(reserves(0.4, risk, **limits), form).status == "optimal"
    assert cg.solve(reserves(1.03 * radius, **limits), form).status == "infeasible"
    assert cg.solve(reserves(0.4, risk / 1.03, **limits), form).status == "infeasible"


def test_the_shortfall_is_in_the_rows_own_units():
    rows = cg.Affine(a=[[-1e3], [-1]], b=[[1e3, 0], [0, 1]])
    ball = cg.Wasserstein([1.0, 2, 3, 4], 0.1)
    result = cg.solve(cg.Problem([1, 1], cg.Chance(rows, ball, 0.25), bounds=(0, [4, 9])), "cvar_relax")
    assert number_after("ease row 0 by", result) == pytest.approx(400, rel=0.01)
    assert "upper bound of x[0]" in result.message and "row 1" not in result.message


def test_every_result_without_a_point_says_something():
    endless = cg.Problem([1, -1], reserves().chances)
    assert "x[1]" in cg.solve(endless, "cvar").message
    assert "time limit" in cg.solve(reserves(), "cvar", time_limit=0).message
    assert "without end on the support" in cg.solve(reserves(), "robust").message
    assert "approximation" in cg.sweep(reserves(bounds=(0, 1)), [0.1], form="cvar")[0].result.message
    program = cg.compile(reserves(bounds=(0, 9), A_ub=[-1, -1], b_ub=-20))
    bare = cg.Program(program.A, program.b, program.c, program.cones, constraints=program.constraints)
    assert "ub[0]" in cg.solve(bare).message
