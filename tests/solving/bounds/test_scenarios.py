"""Bounds for any family and support."""

import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

import conicgen as cg
from benchmarks import models
from conicgen.solving.bounds.scenarios.points import firm_points
from tests.random_problems import FAMILIES, SUPPORTS, datasets, problem_of, random_data, random_problem
from tests.reference import CONIC_NAMES, conic_case


def on_a_line(problem):
    """The exact optimum of a problem that maximises one variable in [0, 10], by the certificate alone."""
    grid = np.linspace(0, 10, 21)
    low = max(x for x in grid if cg.certify(problem, [x]).safe)
    high = min(low + 0.5, 10)
    for _ in range(14):
        middle = (low + high) / 2
        low, high = (
            (middle, high)
            if cg.certify(problem, [middle]).violation <= problem.chances[0].risk
            else (low, middle)
        )
    return low * problem.c[0]


@pytest.mark.parametrize(
    ("family", "support"), [*zip(FAMILIES * 5, np.repeat(SUPPORTS, 4), strict=True)][::3]
)
def test_a_gap_is_closed_around_the_true_optimum(family, support):
    problem = random_problem(2, family=family, support=support, n=1, N=8, norm=1, radius=0.01)
    optimum, result = on_a_line(problem), cg.solve(problem, gap=0.01)
    assert result.status == "optimal" and result.gap <= 0.01
    assert result.objective <= optimum * (1 + 1e-4) and result.bound >= optimum * (1 - 1e-6)


@settings(max_examples=15, deadline=None, derandomize=True)
@given(datasets(radius=st.just(0.0), N=st.integers(4, 9), risk=st.just(0.25)))
def test_at_radius_zero_the_bound_holds_against_plain_big_m(data):
    problem = problem_of(data)
    optimum, result = cg.solve(problem, "saa", layout="full").objective, cg.solve(problem)
    assert optimum * (1 - 1e-6) <= result.bound <= optimum * 1.3
    assert cg.solve(problem, "saa", layout="compact").objective == pytest.approx(optimum, rel=1e-5)


@pytest.mark.parametrize("name", CONIC_NAMES[:24:5])
def test_the_reference_problems_are_within_a_quarter(name):
    result = cg.solve(conic_case(name)[0])
    assert 0 < result.gap < 0.25 and "by no more than" in result.message


def test_several_chance_constraints_and_integers_get_a_bound():
    chances = [
        random_problem(seed, family=family, N=8, n=2).chances[0] for seed, family in enumerate(FAMILIES[::3])
    ]
    problem = cg.Problem([1.3, 1], chances, sense="max", bounds=(0, 4), integrality=1)
    points = itertools.product(range(5), repeat=2)
    optimum = max(problem.objective(np.array(x)) for x in points if cg.certify(problem, x).safe)
    assert cg.solve(problem).bound >= optimum
    closed = cg.solve(problem, gap=1e-6)
    assert closed.objective == optimum and "is optimal" in closed.message


def test_rows_with_w_are_bounded_where_they_are_not_convex_too():
    data = random_data(5, "weighted", "box", N=8, n=1, T=1, radius=0.0)
    problem = problem_of(data | {"c": -data["c"]}, bounds=(-3, 3))
    assert cg.solve(problem).bound >= cg.solve(problem, "saa", layout="full").objective - 1e-6


def test_free_rules_get_a_bound():
    result = cg.solve(models.inventory(0, N=40, periods=6).problem())
    assert result.bound < result.objective


@pytest.mark.parametrize(("risk", "count"), [(0.2, 3), (0.9, 1)])
def test_a_row_holds_at_its_quantiles_only_if_its_slope_keeps_a_direction(risk, count):
    A = np.array([[[1, 2], [2, 4]], [[1, 0], [0, 1]], [[0, 0], [0, 0]]], float)
    samples = np.random.default_rng(0).normal(size=(10, 2))
    chance = cg.Chance(cg.Affine(A=A, a=[[3, 6], [0, 0], [1, 0]]), cg.Wasserstein(samples, 0), risk)
    rows, points = firm_points(chance)
    assert len(rows) == count and 1 not in rows
    assert points[rows == 2][0, 0] == np.sort(samples[:, 0])[round(10 * risk)]


def test_the_transport_sample_average_has_the_quantile_bound_and_better():
    model = models.transport(0, 40, radius=0, stream=1)
    program = cg.compile(model.problem(), "saa", layout="compact")
    quantile = 2 * np.sort(model.samples.min(1))[-5]  # two units on a sample's cheapest route
    zero = program.cones.zero
    relaxed = linprog(
        program.c, program.A[zero:], program.b[zero:], program.A[:zero], program.b[:zero], (None, None)
    )
    assert relaxed.fun == pytest.approx(quantile, rel=1e-3)
    assert cg.solve(model.problem(), "saa", time_limit=3, gap=0.9).bound >= relaxed.fun * 0.999


def test_groups_too_small_for_the_rules_give_the_optimum_of_one_sample():
    model = models.inventory(0, N=12, risk=0.25, periods=5)
    result = cg.solve(model.problem())
    alone = [
        cg.solve(replace(model, samples=sample[None]).problem(), "cvar_relax", layout="full").objective
        for sample in model.samples
    ]
    assert result.gap == 1 and np.isclose(result.bound, alone, rtol=1e-5).any()
    assert result.bound <= np.sort(alone)[-3] + 1e-5 * abs(result.bound)
