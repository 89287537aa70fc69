"""Theorem 1 at a fixed x, the slow way: one CVXPY projection per sample and row, from the raw arrays."""

import cvxpy as cp
import numpy as np
from scipy.optimize import linprog


def row_value(data, t, x, point):
    rows = data["rows"]
    value = (rows["A"][t] @ x + rows["a"][t]) @ point + rows["b"][t] @ x + rows["h"][t]
    if "Q" in rows:
        value += point @ curvature(rows, t, x) @ point
    if "cost" in rows:
        at_most, exactly = rows["R_ub"] @ x + rows["r_ub"], rows["R_eq"] @ x + rows["r_eq"]
        value -= linprog(
            rows["cost"][t] @ point + rows["base_cost"][t], rows["W_ub"], at_most, rows["W_eq"], exactly
        ).fun
    return value


def curvature(rows, t, x):
    return rows["Q"][t] + (np.tensordot(x, rows["W"][t], 1) if "W" in rows else 0)


def membership(support, point):
    """CVXPY constraints; ``point`` may be a constant."""
    if "center" in support:
        return [
            cp.norm(np.linalg.inv(np.linalg.cholesky(support["shape"])) @ (point - support["center"])) <= 1
        ]
    if "lower" in support:
        return [point >= np.maximum(support["lower"], -1e3), point <= np.minimum(support["upper"], 1e3)]
    return [support["C"] @ point <= support["d"]] if support else []


def distances(data, x):
    rows, (N, m) = data["rows"], data["samples"].shape
    nearest = np.full(N, np.inf)
    for t in range(len(rows["h"])):
        point, sample = cp.Variable(m), cp.Parameter(m)
        value = (rows["A"][t] @ x + rows["a"][t]) @ point + rows["b"][t] @ x + rows["h"][t]
        constraints = membership(data["support"], point)
        if "Q" in rows:
            value += cp.quad_form(point, cp.psd_wrap(curvature(rows, t, x)))
        if "cost" in rows:
            balance, scarcity = cp.Variable(len(rows["r_eq"])), cp.Variable(len(rows["r_ub"]), nonneg=True)
            unit_costs = rows["cost"][t] @ point + rows["base_cost"][t]
            constraints.append(rows["W_eq"].T @ balance - rows["W_ub"].T @ scarcity <= unit_costs)
            value -= balance @ (rows["R_eq"] @ x + rows["r_eq"]) - scarcity @ (
                rows["R_ub"] @ x + rows["r_ub"]
            )
        order = "inf" if data["norm"] == np.inf else data["norm"]
        model = cp.Problem(cp.Minimize(cp.norm(point - sample, order)), [*constraints, value <= 0])
        for i in range(N):
            sample.value = data["samples"][i]
            nearest[i] = min(nearest[i], model.solve(solver="CLARABEL"))
    return nearest


def violation(data, x):
    """The adversary's problem as an LP over the share of each sample that is moved."""
    N, T = len(data["samples"]), len(data["rows"]["h"])
    if data["radius"] == 0:
        return np.mean([min(row_value(data, t, x, point) for t in range(T)) < 0 for point in data["samples"]])
    costs = distances(data, x)
    costs = costs[np.isfinite(costs)]
    return (
        -linprog(-np.ones(len(costs)), [costs], [data["radius"] * N], bounds=(0, 1)).fun / N
        if len(costs)
        else 0
    )
