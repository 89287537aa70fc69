"""Optima of small integer problems, by trying every decision or every set of failing samples."""

import itertools

import cvxpy as cp
import numpy as np
import pytest

import conicgen as cg

LAYOUTS = ("full", "compact")
DUAL = {1: np.inf, 2: 2, np.inf: 1}
BINARY = {"bounds": (0, 1), "integrality": 1}
#: N = 12 makes εN fractional, whole and below one.
LEVELS = [(0.2, 0.03), (0.25, 0.01), (0.25, 0.0), (0.3, 0.0), (0.05, 0.01)]


def check(problem, form, expected, **options):
    """Both layouts reach ``expected``; None stands for infeasible."""
    for layout in LAYOUTS:
        result = cg.solve(cg.compile(problem, form, layout=layout, **options))
        assert result.status == ("infeasible" if expected is None else "optimal"), (layout, result)
        if expected is not None:
            assert result.objective == pytest.approx(expected, rel=1e-5, abs=1e-5), layout
    return result


def best_point(c, feasible, values=(0, 1)):
    """The greatest c·x over the feasible grid points."""
    points = sorted(map(np.array, itertools.product(values, repeat=len(c))), key=lambda x: -c @ x)
    return next((c @ x for x in points if feasible(x)), None)


def affine_at(data, x):
    rows = data["rows"]
    return rows["A"] @ x + rows["a"], rows["b"] @ x + rows["h"]


def is_safe(data, x):
    """Spend the budget δN on the samples nearest to failing, on R^m."""
    slopes, offsets = affine_at(data, x)
    values, lengths = data["samples"] @ slopes.T + offsets, np.linalg.norm(slopes, DUAL[data["norm"]], axis=1)
    if data["radius"] == 0:
        return (values < 0).any(1).mean() <= data["risk"] + 1e-12
    with np.errstate(divide="ignore", invalid="ignore"):
        distances = np.where(values < 0, 0, np.where(lengths > 0, values / lengths, np.inf)).min(1)
    budget, moved = data["radius"] * len(values), 0.0
    for distance in np.sort(distances[np.isfinite(distances)]):
        share = 1 if distance <= budget else budget / distance
        moved, budget = moved + share, max(budget - share * distance, 0)
    return moved <= data["risk"] * len(values) + 1e-9


def support_function(sides, direction):
    """sup of direction·ξ over Ξ for each row of ``direction``, with the constraints that it needs."""
    if not sides:
        return 0, [direction == 0]
    if "center" in sides:
        return direction @ sides["center"] + cp.norm(
            direction @ np.linalg.cholesky(sides["shape"]), axis=1
        ), []
    if "C" in sides:
        C, d = sides["C"], sides["d"]
    else:
        identity, d = np.eye(len(sides["lower"])), np.append(sides["upper"], -sides["lower"])
        C, d = np.vstack([identity, -identity])[np.isfinite(d)], d[np.isfinite(d)]
    multipliers = cp.Variable((direction.shape[0], len(d)), nonneg=True)
    return multipliers @ d, [multipliers @ C == direction]


def cvar_test(data):
    """x ↦ whether some weights meet (14) at x."""
    samples, (T, m) = data["samples"], data["rows"]["a"].shape
    slopes, offsets = cp.Parameter((T, m)), cp.Parameter(T)
    alpha, price, s = (cp.Variable(shape, nonneg=True) for shape in (T, (), len(samples)))
    constraints = []
    for t in range(T):
        z = cp.Variable(samples.shape)
        value, needs = support_function(data["support"], z - cp.vstack([alpha[t] * slopes[t]] * len(samples)))
        constraints += [*needs, cp.norm(z, DUAL[data["norm"]], axis=1) <= price]
        constraints.append(value - alpha[t] * offsets[t] + 1 - cp.sum(cp.multiply(z, samples), axis=1) <= s)
    risk = cp.Problem(cp.Minimize(data["radius"] * price + cp.mean(s)), constraints)

    def passes(x):
        slopes.value, offsets.value = affine_at(data, x)
        return risk.solve(cp.CLARABEL) <= data["risk"] + 1e-7

    return passes


def shared_norm_data(seed, kind, norm, risk, radius, n=5, N=12):
    """Rows with signs of both kinds, to which `exact` applies."""
    rng = np.random.default_rng(seed)
    T = 1 if kind == "single" else 2
    m = 2 * n if kind == "knapsack" else 3
    A, a, samples = np.zeros((T, m, n)), np.zeros((T, m)), rng.normal(0.6, 0.6, (N, m))
    if kind == "knapsack":
        A[0, :n], A[1, n:] = -np.eye(n), -3 * np.eye(n)[::-1] * rng.choice([1, 1, -1], (n, 1))
    elif kind == "single":
        A, a = rng.normal(-0.2, 0.5, A.shape), rng.normal(0, 0.3, a.shape)
    else:
        a = rng.normal(0, 0.5, a.shape)
    b = rng.normal(-0.6 if kind == "shifted" else 0, 0.3, (T, n))
    rows = {"A": A, "a": a, "b": b, "h": rng.uniform(2, 3, T) * (1, 2)[:T]}
    data = {"family": "affine", "rows": rows, "samples": samples, "support": {}, "c": rng.normal(1, 0.7, n)}
    return data | {"norm": norm, "risk": risk, "radius": radius}
