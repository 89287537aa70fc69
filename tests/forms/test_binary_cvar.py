"""Theorem 3 against enumeration, and the limits on its weights."""

import itertools

import numpy as np
import pytest

import conicgen as cg
from conicgen.forms.big_m.weight_limits import weight_limits, weights_on_limit
from tests.forms.enumeration import (
    BINARY,
    LEVELS,
    affine_at,
    best_point,
    check,
    cvar_test,
    is_safe,
    shared_norm_data,
)
from tests.random_problems import NORMS, SUPPORTS, problem_of, random_data


@pytest.mark.parametrize("support", SUPPORTS)
@pytest.mark.parametrize("norm", NORMS)
def test_binary_cvar_for_every_support_and_norm(support, norm):
    data = random_data(SUPPORTS.index(support), support=support, norm=norm, N=6, n=4, risk=0.3, radius=0.1)
    data["rows"]["h"] *= 0.8
    data["rows"]["A"][:, :, 0] *= -0.2
    expected = best_point(data["c"], cvar_test(data))
    assert expected < data["c"].sum()
    assert check(problem_of(data, **BINARY), "binary_cvar", expected).guarantee == "safe"


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
@pytest.mark.parametrize("seed", range(len(LEVELS)))
def test_binary_cvar_with_side_constraints(kind, seed):
    data = shared_norm_data(seed, kind, 2, *LEVELS[seed])
    side, passes = np.array([1, -1, 1, 0, 1]), cvar_test(data)
    expected = best_point(data["c"], lambda x: side @ x <= 2 and passes(x))
    result = check(problem_of(data, **BINARY, A_ub=side, b_ub=2), "binary_cvar", expected)
    assert expected is None or is_safe(data, result.x)


@pytest.mark.parametrize("form", ["binary_cvar", "exact", "saa"])
@pytest.mark.parametrize(("capacity", "expected"), [(1e-3, 0), (0, 0), (-1e-3, None)])
def test_a_knapsack_in_which_nothing_fits(form, capacity, expected):
    weights = np.random.default_rng(0).uniform(1, 10, (10, 2, 3))
    check(cg.models.knapsack([1, 2, 3], weights, capacity, 0.2, 0.5), form, expected)


@pytest.mark.parametrize("form", ["binary_cvar", "exact"])
def test_a_slope_that_cancels_is_not_lost(form):
    """(x_0 − x_1) ξ ≥ 0 holds for every ξ where the two agree."""
    chance = cg.Chance(cg.Affine(A=[[1, -1]]), cg.Wasserstein([-1, 1, -2, 2], 0.1), 0.3)
    check(cg.Problem([3, -1], chance, sense="max", **BINARY), form, 2)


def test_the_robust_set_is_not_lost():
    """x ≥ ξ on [0, 1] holds at x = 1 with no margin, which no finite weight shows."""
    ball = cg.Wasserstein([0.2, 1, 1], 0.1, support=cg.Box(0, 1))
    chance = cg.Chance(cg.Affine(a=[[-1], [-1]], b=np.eye(2)), ball, 0.1)
    check(cg.Problem([1, 1], chance, **BINARY), "binary_cvar", 2)


def test_the_full_knapsack_is_the_printed_model():
    problem = cg.models.knapsack(
        np.ones(20), np.random.default_rng(0).uniform(1, 10, (6, 3, 20)), 50, 0.1, 0.02
    )
    program = cg.compile(problem, "binary_cvar")
    shapes = {name: program.variables[name].shape for name in ("z", "s", "y", "alpha")}
    assert shapes == {"z": (6, 3, 60), "s": (6,), "y": (3, 20), "alpha": (3,)}
    assert weight_limits(problem.chances[0]).limits == pytest.approx(0.1 / 0.02)
    assert (len(program.integers), len(program.cones.second_order), program.notes) == (20, 3, ())
    result = cg.solve(cg.compile(problem, "binary_cvar", layout="compact"), solver="highs")
    assert result.status == "optimal"


def test_index_maps_hold_the_products_and_slopes():
    data = shared_norm_data(0, "knapsack", 2, 0.25, 0.03)
    found = cg.solve(cg.compile(problem_of(data, **BINARY), "binary_cvar")).variables
    assert found["x"].any()
    assert found["y"] == pytest.approx(np.outer(found["alpha"], found["x"]), abs=1e-5)
    assert found["z"][3] == pytest.approx(found["alpha"][:, None] * affine_at(data, found["x"])[0], abs=1e-5)


@pytest.mark.parametrize("kind", ["one sign", "integer", "real"])
def test_derived_limits_cover_every_corner(kind):
    rng = np.random.default_rng(0)
    A = {"one sign": rng.uniform(0.1, 1, 15), "integer": rng.integers(1, 9, 15), "real": rng.normal(size=15)}[
        kind
    ]
    A = A * (-1) ** np.arange(15) if kind == "integer" else A
    M = weight_limits(cg.Chance(cg.Affine(A=[A], h=100), cg.Wasserstein([1, 2], 0.1), 0.2))
    norms = np.abs(np.array(list(itertools.product((0, 1), repeat=15))) @ A)
    assert M.proved[0] == (kind != "real")
    if M.proved[0]:
        assert M.limits[0] == pytest.approx(0.2 / 0.1 / norms[norms > 0].min())


def test_a_limit_that_is_not_proved_is_noted_and_reported():
    ball = cg.Wasserstein([0, 0.5], 0, support=cg.Box(0, 9))
    problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), ball, 0.6), **BINARY)
    assert "assumes weight_limit" in cg.compile(problem, "binary_cvar").notes[0]
    # x = 1 needs 0.01α + (1 − 0.5α) ≤ 0.412, that is α ≥ 1.2.
    problem = cg.Problem(
        [1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([0.5], 0.01), 0.412), **BINARY
    )
    check(problem, "binary_cvar", None, weight_limit=1.1)
    for limit, reported in ((1.2, True), (100, False)):
        program = cg.compile(problem, "binary_cvar", weight_limit=limit)
        result = cg.solve(program)
        assert (result.objective, bool(program.notes)) == (1, reported)
        assert ("alpha[0] ended on" in weights_on_limit(program, result.primal)) == reported


def test_a_bad_weight_limit():
    with pytest.raises(cg.ModelError, match="weight_limit must be positive"):
        cg.compile(problem_of(random_data(0), **BINARY), "binary_cvar", weight_limit=0)
