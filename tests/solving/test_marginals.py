"""Marginals against finite differences of the optimum."""

import numpy as np
import pytest
from scipy.optimize import linprog

import conicgen as cg

#: Megawatts, a share, money and a fixed variable.
UNITS = np.array([300.0, 1e-2, 5e4, 1.0, 20.0])


def chance(rng, T, N, norm, size, kind):
    m, n = 2, len(UNITS)
    spread = 7.0
    samples = 100 + spread * rng.uniform(-1, 1, (N, m))
    sizes = size * rng.uniform(1, 3, T)
    a, b = rng.normal(size=(T, m)) * 0.2 / spread, -rng.uniform(0.2, 1, (T, n)) / UNITS
    A = rng.normal(size=(T, m, n)) * 0.05 / spread / UNITS
    a[-1] = A[-1] = 0  # a row with no uncertainty
    parts = {
        "A": A * sizes[:, None, None],
        "a": a * sizes[:, None],
        "b": (b - 100 * A.sum(1)) * sizes[:, None],
        "h": (2.5 - 100 * a.sum(1)) * sizes,
    }
    support = cg.Box(92.9, 107.1) if kind == "box" else None
    return cg.Chance(cg.Affine(**parts), cg.Wasserstein(samples, 0.11, norm, support), 0.137)


def problem_of(seed, sense, T, norm, kind="plain", count=1):
    rng = np.random.default_rng(seed)
    chances = [chance(rng, T, 41 + 12 * k, norm, 1e3**k, kind) for k in range(count)]
    sign = 1 if sense == "max" else -1
    return cg.Problem(
        sign * 1e3 * np.array([3, 2, 1, -1, 0.5]) / UNITS,
        chances,
        sense=sense,
        bounds=(UNITS * [0, 0, 0, 0.1, 0.3], UNITS * [0.6, 5, 5, 5, 0.3]),
        A_ub=[[0, 40, 0, 0, 0] / UNITS],
        b_ub=[30],
        A_eq=[[0, 0, 0, 1e-3, 1e-3] / UNITS],
        b_eq=[5e-4],
        quadratic=-sign * np.diag(100 / UNITS**2) if kind == "quadratic" else None,
    )


def assert_finite_differences(problem, result, solve):
    """Along one random direction in each datum. At a kink, a marginal lies between the two sides' slopes."""
    rng, marginals, count = np.random.default_rng(0), result.marginals, len(problem.chances)

    def check(price, changed):
        step = 1e-4
        up, down = ((solve(changed(s)).objective - result.objective) / s for s in (step, -step))
        slack = 2e-3 * abs(price) + 2e-4 * abs(result.objective)
        assert min(up, down) - slack <= price <= max(up, down) + slack
        return abs(price) > 10 * slack

    for name, prices in (("b_ub", marginals.ub), ("b_eq", marginals.eq)):
        now = getattr(problem, name)
        assert check(prices @ now, lambda s, name=name, now=now: problem.replace(**{name: now * (1 + s)}))
    move = UNITS * rng.uniform(0.5, 1, 5)
    assert check(
        (marginals.lower + marginals.upper) @ move,
        lambda s: problem.replace(bounds=(problem.lower + s * move, problem.upper + s * move)),
    )
    binding = False
    for k, own in enumerate(problem.chances):
        directions = {
            "h": np.abs(own.rows.b @ UNITS) / 10 * rng.uniform(0.5, 1, own.rows.T),
            "radius": 5.0,
            "risk": 1.0,
        }
        for name, direction in directions.items():
            now = getattr({"h": own.rows, "risk": own}.get(name, own.ball), name)
            prices = getattr(marginals, name)

            def changed(s, k=k, name=name, now=now, direction=direction):
                values = [now + s * direction if j == k else None for j in range(count)]
                return problem.replace(**{name: values if count > 1 else values[0]})

            binding |= check(np.sum((prices[k] if count > 1 else prices) * direction), changed)
    assert binding


@pytest.mark.parametrize(
    ("form", "sense", "T", "norm", "kind", "count", "layout"),
    [
        ("cvar", "min", 3, 2, "plain", 1, None),
        ("cvar", "max", 4, 1, "box", 2, None),
        ("cvar", "max", 5, 2, "box", 2, "full"),
        ("cvar", "min", 4, np.inf, "quadratic", 2, "compact"),
        ("cvar", "min", 15, 1, "plain", 2, None),
        ("cvar", "max", 15, 2, "plain", 1, None),
        ("cvar", "max", 15, 1, "box", 1, None),
        ("cvar", "max", 15, np.inf, "quadratic", 2, None),
        ("cvar_relax", "max", 5, 2, "plain", 2, None),
        ("cvar_relax", "min", 15, 1, "box", 2, None),
        ("bonferroni", "min", 4, 2, "box", 2, None),
        ("bonferroni", "max", 15, 2, "plain", 1, None),
        ("robust", "min", 4, 2, "box", 2, None),
    ],
)
def test_convex_forms(form, sense, T, norm, kind, count, layout):
    problem = problem_of(0, sense, T, norm, kind, count)
    result = cg.solve(problem, form, layout=layout)
    assert result.marginals.note == ""
    assert_finite_differences(problem, result, lambda changed: cg.solve(changed, form, layout=layout))


def test_row_weights_do_not_show():
    problem, weights = problem_of(1, "min", 3, 2), [1, 20, 0.3]
    result = cg.solve(problem, "cvar", weights=weights)
    assert_finite_differences(problem, result, lambda changed: cg.solve(changed, "cvar", weights=weights))


def test_a_linear_program_has_the_marginals_of_linprog():
    data = {"A_ub": [[1, 1, 0]], "b_ub": [4], "A_eq": [[0, 1, -1]], "b_eq": [1]}
    theirs = linprog([-3, -2, 0.5], bounds=[(0, 1), (0, 9), (0, 9)], **data)
    ours = cg.solve(cg.Problem([-3, -2, 0.5], [], bounds=(0, [1, 9, 9]), **data)).marginals
    for name, other in {"ub": "ineqlin", "eq": "eqlin", "lower": "lower", "upper": "upper"}.items():
        assert getattr(ours, name) == pytest.approx(theirs[other].marginals, abs=1e-6)


def test_the_best_decision_has_those_of_its_last_program():
    """x ≥ ξ with one of four samples given up: x = 3 + 4δ/(4ε − 1). The certain row is y ≥ 7."""
    rows = cg.Affine(a=[[-1], [0]], b=np.eye(2), h=[0, -7])
    result = cg.solve(cg.Problem([2, 5], cg.Chance(rows, cg.Wasserstein([1.0, 2, 3, 40], 0.05), 0.4)))
    marginals = result.marginals
    assert result.x == pytest.approx([3 + 0.2 / 0.6, 7]) and "last convex program" in marginals.note
    assert marginals.h == pytest.approx([-2, -5], rel=1e-5) and marginals.ub.shape == (0,)
    assert (marginals.radius, marginals.risk) == pytest.approx((2 * 4 / 0.6, -2 * 0.8 / 0.36), rel=1e-5)


@pytest.mark.parametrize("form", ["cvar", "exact", "saa", None])
def test_integers_are_held_fixed(form):
    """Blocks of 10 at 7 each, and the rest at 1 a unit."""
    chance = cg.Chance(cg.Affine(a=[-1], b=[10, 1]), cg.Wasserstein([21.0, 22, 23, 24], 0.05), 0.2)
    result = cg.solve(cg.Problem([7, 1], chance, bounds=(0, [5, 50]), integrality=[1, 0]), form)
    assert result.x[0] == 2 and "the integers" in result.marginals.note
    assert result.marginals.h == pytest.approx([-1], rel=1e-5)
    assert result.marginals.radius == pytest.approx(0 if form == "saa" else 5, rel=1e-5)


def test_there_are_none_without_a_decision():
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([1.0, 2], 0.1), 0.2)
    assert cg.solve(cg.Problem([1], chance, bounds=(0, 1)), "cvar").marginals is None
