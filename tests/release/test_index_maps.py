"""The names and shapes of the full layout that the release's manual lists, and what they point at."""

import numpy as np
import pytest

import conicgen as cg
from tests.release.problems import (
    BINARY,
    FACES,
    FAMILIES,
    LINEAR,
    PARTS,
    RADIUS,
    RISK,
    SAMPLES,
    N,
    T,
    chance,
    k,
    m,
    n,
    problem,
    shared_norm_chance,
)

CONTINUOUS_FORMS = ("cvar", "cvar_relax", "bonferroni", "robust")


def assert_maps(program, variables, constraints):
    assert np.array_equal(program.variables["x"], np.arange(n))
    for maps, shapes, size in (
        (program.variables, variables, len(program.c)),
        (program.constraints, constraints, len(program.b)),
    ):
        assert {name: maps[name].shape for name in shapes if name in maps} == shapes
        for name in shapes:
            assert maps[name].dtype.kind == "i" and np.isin(maps[name], np.arange(size)).all()


def continuous_maps(form, family, support):
    """The shapes of the variables and of the constraints."""
    blocks, groups = (T,) if form == "robust" else (N, T), () if form == "cvar" else (T,)
    variables = {"lambda": groups, "alpha": groups, "q": (N, *groups), "v": (N, T, m)}
    constraints = {"budget": groups, "tail": (N, T)}
    if form == "robust":
        variables, constraints = {}, {"robust": (T,)}
    if support != "free":
        variables["nu"] = blocks if support == "ellipsoid" else (*blocks, FACES[support])
    if family == "quadratic":
        variables["u"], constraints["U"] = blocks, (*blocks, (m + 1) * (m + 2) // 2)
    if family == "recourse":
        variables["y"] = (*blocks, k)
    return variables, constraints


def solved(program):
    """The named variables at the optimum, and the slacks of the named constraints."""
    result = cg.solve(program)
    slack = program.b - program.A @ result.primal
    return result.variables, {name: slack[rows] for name, rows in program.constraints.items()}


def row_values(x):
    return SAMPLES @ (PARTS["A"] @ x + PARTS["a"]).T + PARTS["b"] @ x + PARTS["h"]


@pytest.mark.parametrize("support", FACES)
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("form", CONTINUOUS_FORMS)
def test_continuous_forms(form, family, support):
    variables, constraints = continuous_maps(form, family, support)
    for norm in (1, 2, np.inf):
        program = cg.compile(problem(chance(family, support, norm), **LINEAR), form)
        assert_maps(program, variables, constraints | {"ub": (3,), "eq": (1,)})


@pytest.mark.parametrize("form", CONTINUOUS_FORMS)
def test_names_end_in_the_index_of_their_chance_constraint(form):
    kinds = [("quadratic", "ellipsoid"), ("recourse", "box")]
    program = cg.compile(problem([chance(*kind) for kind in kinds]), form)
    for index, kind in enumerate(kinds):
        maps = continuous_maps(form, *kind)
        assert_maps(program, *({f"{name}[{index}]": shape for name, shape in one.items()} for one in maps))


@pytest.mark.parametrize("form", ["cvar_relax", "bonferroni"])
def test_the_maps_point_at_the_cvar_system(form):
    at, slack = solved(cg.compile(problem(chance(), **LINEAR), form))
    level = RISK / T if form == "bonferroni" else RISK
    assert level * at["alpha"] - RADIUS * at["lambda"] - at["q"].mean(0) == pytest.approx(
        slack["budget"], abs=1e-6
    )
    assert at["v"] == pytest.approx(np.broadcast_to(PARTS["A"] @ at["x"] + PARTS["a"], (N, T, m)), abs=1e-6)
    assert slack["tail"] == pytest.approx(row_values(at["x"]) + at["q"] - at["alpha"], abs=1e-6)
    assert slack["ub"] == pytest.approx(LINEAR["b_ub"] - LINEAR["A_ub"] @ at["x"], abs=1e-6)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("form", ["saa", "exact"])
def test_saa_and_exact_at_radius_zero(form, family):
    program = cg.compile(problem(chance(family, radius=0)), form)
    variables = {"s": (N,)} | ({"y": (N, T, k)} if family == "recourse" else {})
    assert_maps(program, variables, {"sample": (N, T), "count": ()})
    assert np.array_equal(program.integers, program.variables["s"])


def test_s_marks_the_samples_that_hold():
    at, slack = solved(cg.compile(problem(chance()), "saa"))
    assert np.array_equal(at["s"] == 1, row_values(at["x"]).min(1) > -1e-6) and at["s"].sum() == N - 2
    assert slack["count"] == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize("slopes_depend_on_x", [False, True])
@pytest.mark.parametrize("risk", [RISK, 1 / N])
def test_exact(slopes_depend_on_x, risk):
    program = cg.compile(problem(shared_norm_chance(slopes_depend_on_x, risk=risk)), "exact")
    variables = {"s": (N,), "gamma": (), "r": (N,)} | ({"nu": ()} if slopes_depend_on_x else {})
    constraints = {"sample": (N, T), "budget": (), "count": ()} | ({"failed": (N,)} if risk * N > 1 else {})
    assert_maps(program, variables, constraints)
    assert ("nu" in program.variables, "failed" in program.constraints) == (slopes_depend_on_x, risk * N > 1)


@pytest.mark.parametrize("support", FACES)
def test_binary_cvar(support):
    program = cg.compile(problem(chance(on=support), **BINARY), "binary_cvar")
    variables = {"alpha": (T,), "y": (T, n), "z": (N, T, m), "s": (N,), "lambda": ()}
    assert_maps(program, variables, {"tail": (N, T), "budget": ()})


def test_binary_cvar_names_its_switches_and_its_assumed_limits():
    program = cg.compile(problem(chance(on="box"), **BINARY), "binary_cvar")
    assert_maps(program, {"robust": (T,)}, {"weight_limit": (T,)})
    assert "weight_limit" in program.notes[0]


def test_integer_forms_number_their_chance_constraints():
    stated = problem([shared_norm_chance(False), shared_norm_chance(True)], **BINARY)
    for form, rows in (("saa", "sample"), ("exact", "sample"), ("binary_cvar", "tail")):
        assert_maps(
            cg.compile(stated, form),
            {"s[0]": (N,), "s[1]": (N,)},
            {f"{rows}[0]": (N, T), f"{rows}[1]": (N, T)},
        )
