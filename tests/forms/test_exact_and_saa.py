"""The forms that count failing samples, against enumeration."""

import itertools
from fractions import Fraction

import cvxpy as cp
import numpy as np
import pytest

import conicgen as cg
from conicgen.description.counts import allowed_failures
from tests.forms.enumeration import (
    BINARY,
    DUAL,
    LEVELS,
    best_point,
    check,
    is_safe,
    shared_norm_data,
)
from tests.random_problems import FAMILIES, NORMS, problem_of, random_data


def best_over_failing_sets(data, failures, model):
    """The greatest c·x under the constraints ``model(x, holds)`` when any ``failures`` samples may fail."""
    N = len(data["samples"])
    x, holds = cp.Variable(len(data["c"])), cp.Parameter(N, nonneg=True)
    problem, best = cp.Problem(cp.Maximize(data["c"] @ x), model(x, holds)), -np.inf
    for failing in itertools.combinations(range(N), failures):
        holds.value = 1.0 - np.isin(np.arange(N), failing)
        best = max(best, problem.solve(cp.CLARABEL))
    return best if np.isfinite(best) else None


@pytest.mark.parametrize(
    ("risk", "N"), [("0.29", 100), ("0.07", 100), ("0.1", 30), ("0.15", 10), ("0.05", 3), ("0.999", 1)]
)
def test_counts_are_free_of_round_off(risk, N):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(np.arange(N), 0), float(risk))
    amount = Fraction(risk) * N
    assert allowed_failures(chance) == int(amount)
    assert allowed_failures(cg.Problem([1], chance).replace(radius=1).chances[0]) == int(amount) - (
        amount == int(amount)
    )
    check(cg.Problem([1], chance), "saa", N - 1 - int(amount))


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
@pytest.mark.parametrize("norm", NORMS)
@pytest.mark.parametrize("seed", range(len(LEVELS)))
def test_exact_with_binary_x(kind, norm, seed):
    data = shared_norm_data(seed + 10 * NORMS.index(norm), kind, norm, *LEVELS[seed])
    side = np.array([1, -1, 1, 0, 1])
    expected = best_point(data["c"], lambda x: side @ x <= 2 and is_safe(data, x))
    result = check(problem_of(data, **BINARY, A_ub=side, b_ub=2), "exact", expected)
    assert result.guarantee == "exact"
    assert expected is None or is_safe(data, result.x)


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
def test_exact_with_general_integers(kind):
    data = shared_norm_data(3, kind, 2, 0.25, 0.02, n=3)
    expected = best_point(data["c"], lambda x: is_safe(data, x), range(-2, 5))
    check(problem_of(data, bounds=(-2, 4), integrality=1), "exact", expected)


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
@pytest.mark.parametrize(("norm", "risk"), [(1, 0.25), (2, 0.25), (2, 0.3), (np.inf, 0.2)])
def test_exact_with_continuous_x(kind, norm, risk):
    data = shared_norm_data(int(100 * risk), kind, norm, risk, 0.02, n=3, N=8)
    rows, samples = data["rows"], data["samples"]

    def model(x, holds):
        """The εN smallest distances, times the norm, add up to δN times the norm."""
        slopes = [A @ x + a for A, a in zip(rows["A"], rows["a"], strict=True)]
        units = [np.linalg.norm(a, DUAL[norm]) for a in rows["a"]] if kind == "shifted" else [1, 3]
        length = 1 if kind == "shifted" else cp.norm(slopes[0], DUAL[norm])
        room = cp.Variable(len(samples))
        constraints = [x >= -1, x <= 4, cp.sum_smallest(room, risk * 8) >= 0.02 * 8 * length]
        for slope, b, h, unit in zip(slopes, rows["b"], rows["h"], units, strict=False):
            constraints.append(room <= cp.multiply(holds, samples @ slope + b @ x + h) / unit)
        return constraints

    options = [best_over_failing_sets(data, count, model) for count in range(int(risk * 8) + 1)]
    expected = max(value for value in options if value is not None)
    check(problem_of(data, bounds=(-1, 4)), "exact", expected)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("bounds", [(0, 10), (-1, 3)])
def test_saa_for_every_family(family, bounds):
    data = random_data(1, family, N=7, risk=0.3)
    rows = data["rows"]

    def model(x, holds):
        constraints = [x >= bounds[0], x <= bounds[1]]
        for (i, zeta), t in itertools.product(enumerate(data["samples"]), range(2)):
            value = (rows["A"][t] @ x + rows["a"][t]) @ zeta + rows["b"][t] @ x + rows["h"][t]
            if "Q" in rows:
                value += zeta @ rows["Q"][t] @ zeta
            if "W" in rows:
                value += (rows["W"][t] @ zeta @ zeta) @ x
            if family == "recourse":
                y = cp.Variable(3, nonneg=True)
                constraints += [cp.sum(y) == cp.sum(x) + 0.2, y[0] <= 0.3 * cp.sum(x) + 0.1]
                value -= (rows["cost"][t] @ zeta + rows["base_cost"][t]) @ y
            constraints.append(holds[i] * value >= 0)
        return constraints

    expected = best_over_failing_sets(data, 2, model)
    assert check(problem_of(data, bounds=bounds), "saa", expected).guarantee == "empirical"
    assert check(problem_of(data | {"radius": 0}, bounds=bounds), "exact", expected).guarantee == "exact"


def test_saa_of_the_transport_model():
    samples = np.random.default_rng(0).uniform(0.5, 8, (7, 6))

    def model(x, holds):
        made, wanted, constraints = x[:2], x[2:5], [x[:5] >= 0, x[:2] <= 2]
        for i, costs in enumerate(samples):
            plan = cp.Variable((2, 3), nonneg=True)
            constraints += [cp.sum(plan, axis=1) == made, cp.sum(plan, axis=0) == wanted]
            constraints.append(holds[i] * (x[5] - costs @ cp.vec(plan, order="C")) >= 0)
        return [*constraints, cp.sum(made) >= 2]

    expected = -best_over_failing_sets({"samples": samples, "c": -np.eye(6)[5]}, 2, model)
    check(cg.models.transport(samples, 0.3, 0.1, facilities=2, customers=3), "saa", expected)


def test_saa_with_a_second_stage_that_has_no_upper_bound():
    """Buy x at 3 now, or the rest of 4 units at the sampled price, within a free budget z."""
    rows = cg.Recourse(cost=[[1]], W_ub=[[-1]], R_ub=[[1, 0]], r_ub=-4, b=[0, 1])
    chance = cg.Chance(rows, cg.Wasserstein([1, 2, 2.5, 9, 20], 0), 0.4)
    check(cg.Problem([3, 1], chance, bounds=([0, -np.inf], [4, np.inf])), "saa", 4 * 2.5)


@pytest.mark.parametrize("bounds", [(0, None), None])
@pytest.mark.parametrize(("risk", "radius"), [(0.25, 0.05), (0.3, 0.02), (0.25, 0)])
def test_reserves_need_no_bounds(bounds, risk, radius):
    samples, c = np.random.default_rng(4).normal(2, 1, (12, 3)), np.array([1, 2, 0.5])
    chance = cg.Chance(cg.Affine(a=-np.eye(3), b=np.eye(3)), cg.Wasserstein(samples, radius), risk)

    def model(x, holds):
        room = cp.Variable(12, nonneg=True)
        limits = [room <= cp.multiply(holds, x[t] - samples[:, t]) for t in range(3)]
        return [*limits, cp.sum_smallest(room, risk * 12) >= radius * 12]

    counts = range(4) if radius else [3]
    options = [best_over_failing_sets({"samples": samples, "c": -c}, count, model) for count in counts]
    check(cg.Problem(c, chance, bounds=bounds), "exact", -max(v for v in options if v is not None))


def test_the_compact_layout_keeps_only_the_hardest_samples():
    samples = np.random.default_rng(0).normal(size=(200, 3))
    chance = cg.Chance(cg.Affine(a=-np.eye(3), b=np.eye(3)), cg.Wasserstein(samples, 0.01), 0.05)
    program = cg.compile(cg.Problem(np.ones(3), chance), "exact", layout="compact")
    assert program.constraints["sample"].size == 3 * 10
    assert len(program.integers) <= 3 * 10


@pytest.mark.parametrize(
    "limits",
    [
        {"bounds": (0, None)},  # the samples bound x
        {"A_ub": [[1, 1], [1, -1], [-1, 1], [-1, -1]], "b_ub": 9},  # no single row does
        {"cones": cg.SecondOrderCone(np.eye(2), d=9)},
    ],
)
def test_bounds_that_are_only_implied(limits):
    samples = np.random.default_rng(2).uniform(0.5, 2, (10, 2))
    chance = cg.Chance(cg.Affine(A=-np.eye(2), h=3), cg.Wasserstein(samples, 0.01), 0.3)
    boxed = cg.Problem(
        [1, 1.2], chance, sense="max", **limits | {"bounds": (0 if "bounds" in limits else -9, 9)}
    )
    for form in ("exact", "saa"):
        check(
            cg.Problem([1, 1.2], chance, sense="max", **limits),
            form,
            cg.solve(cg.compile(boxed, form)).objective,
        )


def test_a_missing_bound_is_named():
    chance = cg.Chance(cg.Affine(A=np.eye(2), h=1), cg.Wasserstein([[1, 2], [2, -1], [-3, 1]], 0.1), 0.4)
    with pytest.raises(cg.ModelError, match=r"bounds: .* bound x\[0\], x\[1\]\. .*form='cvar'"):
        cg.compile(cg.Problem([1, 1], chance), "exact")


def test_rows_without_uncertainty_simply_hold():
    ball = cg.Wasserstein([1.0, 2, 3, 10], 0.1)
    problem = cg.Problem(
        [1, -1], cg.Chance(cg.Affine(a=[[-1], [0]], b=[[1, 0], [0, -1]], h=[0, 2]), ball, 0.5)
    )
    check(problem, "exact", 3 + 0.4 - 2)  # the budget of 0.4 must not carry the sample at 3 past x
    check(cg.Problem([1], cg.Chance(cg.Affine(b=[1], h=-2), ball, 0.5)), "exact", 2)
