"""Data as users have it: money beside fractions, token constants, stand-ins for infinity, large switches."""

import itertools
import sys

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

import conicgen as cg

DEMAND = np.random.default_rng(1).normal(1, 0.1, 10)
#: With εN = 1 and δN = 0.01, a level is safe if it clears every sample by 0.01.
ABOVE, BELOW = DEMAND.max() + 0.01, DEMAND.min() - 0.01


def covering(size, a, b):
    return cg.Chance(cg.Affine(a=[a], b=b), cg.Wasserstein(size * DEMAND, size * 1e-3), 0.1)


def solved(problem, route):
    return cg.solve(cg.compile(problem)) if route == "compiled" else cg.solve(problem, route)


every_route = pytest.mark.parametrize("route", [None, "cvar", "exact", "compiled"])


@every_route
@pytest.mark.parametrize("token", [0.1 + 0.2 - 0.3, 1e-9, 1e-3])
def test_a_token_constant_sets_no_unit(token, route):
    signs = {"bounds": (0, None)}
    cases = [
        (cg.Problem([1, 0.5], covering(3e4, -1, [0, 1]), A_eq=[[-1, 1]], b_eq=token, **signs), 4.5e4 * ABOVE),
        (cg.Problem([1, 2], covering(5e6, -1, [1, 1]), A_ub=-np.eye(2), b_ub=-token, **signs), 5e6 * ABOVE),
        (cg.Problem([-3, 1], covering(1e4, 1, [-1, 0]), A_ub=[[1, -1]], b_ub=token, **signs), -2e4 * BELOW),
    ]
    for problem, cost in cases:
        result = solved(problem, route)
        assert (result.status, result.objective) == ("optimal", pytest.approx(cost, rel=1e-6))


@every_route
@pytest.mark.parametrize("big", [1e5, 1e7, 1e9])
def test_nothing_flows_through_a_closed_site(big, route):
    problem = cg.Problem(
        [1, 2, 500, 100],
        covering(50, -1, [1, 1, 0, 0]),
        bounds=(0, [np.inf, np.inf, 1, 1]),
        integrality=[0, 0, 1, 1],
        A_ub=np.hstack([np.eye(2), -big * np.eye(2)]),
        b_ub=0,
    )
    result = solved(problem, route)
    assert result.status == "optimal" and result.x[[0, 2, 3]].tolist() == [0, 0, 1]
    assert result.objective == pytest.approx(100 + 100 * ABOVE, rel=1e-6)


@pytest.mark.parametrize("solver", [None, "highs"])
def test_a_site_that_either_of_two_switches_opens(solver):
    problem = cg.Problem(
        [1, 70, 30],
        covering(50, -1, [1, 0, 0]),
        bounds=(0, [np.inf, 1, 1]),
        integrality=[0, 1, 1],
        A_ub=[[1, -1e10, -1e10]],
        b_ub=0,
    )
    result = cg.solve(problem, "exact", solver=solver)
    assert (result.status, result.objective) == ("optimal", pytest.approx(30 + 50 * ABOVE, rel=1e-6))


def money_and_fraction(radius=0.0, support=None):
    rng = np.random.default_rng(2)
    samples = np.column_stack([rng.normal(5e6, 1e6, 50), rng.uniform(0.02, 0.1, 50)])
    ball = cg.Wasserstein(samples, radius, support=support)
    return cg.Problem([1, 1e7], cg.Chance(cg.Affine(a=-np.eye(2), b=np.eye(2)), ball, 0.1)), samples


def test_a_fraction_beside_money_can_fail():
    problem, samples = money_and_fraction()
    assert cg.certify(problem, [2e7, 0]).violation == 1
    assert cg.reliability(problem, [2e7, 0.06], samples).value == (samples[:, 1] <= 0.06).mean()
    assert cg.certify(money_and_fraction(1e-4, cg.Box(0, [2e7, 0.2]))[0], [2e7, 0]).violation == 1
    with pytest.raises(cg.ModelError, match="outside the support"):
        money_and_fraction(0, cg.Box(0, [2e7, 0.09]))


@every_route
def test_a_fraction_beside_money_is_covered(route):
    problem, samples = money_and_fraction()
    result = solved(problem, route)
    assert result.status == "optimal" and (samples > result.x * (1 + 1e-6)).any(1).mean() <= 0.1


def test_a_small_curvature_beside_a_large_one_is_kept():
    units = np.array([1e8, 1e-1])
    curvature = np.array([[2, 1], [1, 2]]) / np.outer(units, units)
    problem = cg.Problem(-3 / units, [], quadratic=curvature)
    assert cg.solve(problem).x / units == pytest.approx([1, 1], rel=1e-3)


def test_a_row_without_uncertainty_answers_to_its_own_terms():
    rows = cg.Affine(a=[[-1], [0]], b=[[1, 0, 0], [0, 1, 1e9]], h=[0, -1e9 - 0.5])
    problem = cg.Problem(
        [1, 1, 1], cg.Chance(rows, cg.Wasserstein(1e7 * DEMAND, 0), 0.1), integrality=[0, 0, 1]
    )
    assert [cg.certify(problem, [1e8, y, 1]).violation for y in (0.5, 0.499)] == [0, 1]
    assert cg.reliability(problem, [1e8, 0.499, 1], DEMAND).value == 0


@pytest.mark.parametrize("route", [None, "cvar", "compiled"])
@pytest.mark.parametrize("far", [1e6, 1e9])
def test_far_bounds_change_nothing(far, route):
    returns = 1.0002 + 0.0005 * np.random.default_rng(3).normal(size=(100, 3))
    chance = cg.Chance(cg.Affine(A=np.eye(3, 4), b=[0, 0, 0, -1]), cg.Wasserstein(returns, 5e-6), 0.1)
    bounded, free = (
        solved(cg.Problem([0, 0, 0, 1], chance, sense="max", bounds=bounds, A_eq=[1, 1, 1, 0], b_eq=1), route)
        for bounds in ((-far, far), None)
    )
    assert bounded.status == "optimal" and bounded.certificate.safe
    assert bounded.objective == pytest.approx(free.objective, abs=2e-6)


@pytest.mark.parametrize("solver", ["highs", "scip"])
@pytest.mark.parametrize("far", [1e15, sys.maxsize])
def test_a_huge_bound_on_integers(far, solver):
    errors = 10 * np.random.default_rng(0).normal(size=(30, 3))
    grid = np.indices((36, 36, 36)).reshape(3, -1).T
    distances = np.maximum((grid[:, None] + errors).min(2), 0)
    best = (grid[np.sort(distances)[:, :3].sum(1) >= 3] @ [1, 2, 3]).min()
    chance = cg.Chance(cg.Affine(a=np.eye(3), b=np.eye(3)), cg.Wasserstein(errors, 0.1, 1), 0.1)
    result = cg.solve(cg.Problem([1, 2, 3], chance, bounds=(0, far), integrality=1), "exact", solver=solver)
    assert (result.status, result.objective) == ("optimal", best)


@pytest.mark.parametrize(("size", "box", "upper"), [(5e6, cg.Box(0, 1e7), 1e9), (5e8, None, None)])
def test_a_compiled_program_in_millions_is_solved_and_left_alone(size, box, upper):
    samples = np.random.default_rng(4).normal(size, size / 5, (20, 2))
    chance = cg.Chance(
        cg.Affine(a=-np.eye(2), b=np.eye(2)), cg.Wasserstein(samples, size / 500, support=box), 0.1
    )
    problem = cg.Problem([1e3, 1.7e3], chance, bounds=(0, upper))
    program = cg.compile(problem)
    before = [array.copy() for array in (program.A.data, program.b, program.c)]
    result = cg.solve(program)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(cg.solve(problem, "cvar").objective, rel=1e-6)
    np.testing.assert_equal([program.A.data, program.b, program.c], before)


def test_small_misses_do_not_add_up_along_a_chain():
    n, errors = 20_000, np.random.default_rng(3).normal(size=(50, 3))
    chance = cg.Chance(cg.Affine(a=np.eye(3), b=sparse.eye(3, n)), cg.Wasserstein(errors, 0.02, 1), 0.1)
    ramps = sparse.eye(n - 1, n) - sparse.eye(n - 1, n, 1)
    program = cg.compile(cg.Problem(np.ones(n), chance, A_ub=ramps, b_ub=0.001, bounds=(0, None)))
    zero, A, b = program.cones.zero, program.A.tocsr(), program.b
    by_simplex = linprog(program.c, A[zero:], b[zero:], A[:zero], b[:zero], bounds=(None, None)).fun
    result = cg.solve(program)
    assert (result.status, result.objective) == ("optimal", pytest.approx(by_simplex, rel=2e-6))


def test_binary_cvar_with_rows_in_different_units():
    rng = np.random.default_rng(0)
    samples = 0.007 + 0.003 * rng.poisson(3, (10, 15)) * (rng.random((10, 15)) < 0.3)
    A = -np.eye(15).reshape(15, 3, 5).transpose(1, 0, 2)

    def optimum(units, solver):
        rows = cg.Affine(A=A * units[:, None, None], h=np.array([0.026, 0.048, 0.047]) * units)
        chance = cg.Chance(rows, cg.Wasserstein(samples, 6e-5), 0.2)
        problem = cg.Problem([2, 3, 2.5, 3.5, 1], chance, sense="max", bounds=(0, 1), integrality=1)
        return cg.solve(problem, "binary_cvar", solver=solver).objective

    assert optimum(np.array([1, 1e2, 1e7]), "scip") == optimum(np.ones(3), None) > 0


@pytest.mark.parametrize("keywords", [{"form": "cvar"}, {"form": "cvar", "solver": "scip"}, {}])
@pytest.mark.parametrize("seed", [3, 4])
def test_a_knapsack_with_cones_packs_at_least_the_robust_choice(seed, keywords):
    rng = np.random.default_rng(seed)
    weights = 0.7 + 0.3 * rng.poisson(3, (10, 14)) * (rng.random((10, 14)) < 0.3)
    values, capacity = rng.integers(1, 10, 7), np.array([4.1, 4.4])
    choices = np.array(list(itertools.product([0, 1], repeat=7)))
    fitting = choices[(choices @ weights.max(0).reshape(2, 7).T < capacity - 1e-6).all(1)]
    rows = cg.Affine(A=-np.eye(14).reshape(14, 2, 7).transpose(1, 0, 2), h=capacity)
    ball = cg.Wasserstein(weights, 3e-5, support=cg.Box(weights.min(0), weights.max(0)))
    problem = cg.Problem(values, cg.Chance(rows, ball, 0.001), sense="max", bounds=(0, 1), integrality=1)
    assert cg.solve(problem, **keywords).objective >= (fitting @ values).max()


@pytest.mark.parametrize("seed", range(4))
def test_exact_finds_an_unbounded_problem_before_it_branches(seed):
    b = np.array([[-0.8, 0.8, 0.4, -0.3], [-0.1, 0, 0, -2.1], [-1.1, 0, 0.2, 0.7]])  # x₂ only helps, and pays
    rows = cg.Affine(a=[[0.5, 0.4], [-1, -0.4], [0.4, -0.4]], b=b, h=[2.8, 2.2, 0.3] - 300 * b.sum(1))
    ball = cg.Wasserstein(np.random.default_rng(seed).standard_t(2, (12, 2)), 0.17, norm=1)
    bounds = [(None, 303), (300, 303), (None, None), (None, None)]
    assert (
        cg.solve(
            cg.Problem([-1.6, 1, -0.06, -1.1], cg.Chance(rows, ball, 1 / 6), bounds=bounds), "exact"
        ).status
        == "unbounded"
    )


@pytest.mark.parametrize("slope", [[0.33, 0.25], [0.21, 0.2], [0.36, 0.38], [0.32, 0.35]])
def test_round_off_gives_an_unbounded_saa_model_no_bound(slope):
    steps = [[1, -2], [2, -1], [1, 1], [2, 0], [0, -1], [1, 1], [-2, 2], [0, -1], [0, 0], [0, 2]]
    rows = cg.Affine(A=[slope, [0, 0]], a=[-0.3, -0.6], b=-300 * np.array(slope), h=273)
    chance = cg.Chance(rows, cg.Wasserstein(300.0 + np.array(steps), 0), 0.1)
    problem = cg.Problem(
        [-0.1, -0.6], chance, bounds=(-3, None), A_ub=[[-0.9, 0.1], [1.6, -1.3]], b_ub=[0.7, 2]
    )
    with pytest.raises(cg.ModelError, match="Give finite bounds"):
        cg.solve(problem, "saa")


@pytest.mark.parametrize("route", ["cvar", "bonferroni", "exact", "compiled"])
def test_a_named_form_is_safe_at_a_tiny_radius(route):
    samples = 3e4 + np.random.default_rng(5).normal(size=(30, 3))
    chance = cg.Chance(cg.Affine(a=-np.eye(3), b=np.eye(3)), cg.Wasserstein(samples, 1e-8, np.inf), 0.01)
    result = solved(cg.Problem([1, 2, 3], chance), route)
    assert result.status == "optimal" and result.certificate.safe
    assert result.x == pytest.approx(samples.max(0), abs=1e-2)
