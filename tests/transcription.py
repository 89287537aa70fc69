"""The CVaR forms written plainly in CVXPY, one sample and row at a time, from the raw arrays."""

import cvxpy as cp
import numpy as np


def optimum(data, form, weights=None, shares=None, x=None, extra=(), objective=None):
    """The status and value of the form on `random_data`."""
    T = len(data["rows"]["h"])
    x = cp.Variable(len(data["c"])) if x is None else x
    constraints = [
        x >= 0,
        x <= 10,
        *extra,
        *chance_constraints(data, form, x, weights, shares or [1 / T] * T),
    ]
    model = cp.Problem(cp.Maximize(data["c"] @ x if objective is None else objective), constraints)
    model.solve(solver="CLARABEL")
    return model.status.removesuffix("_inaccurate"), model.value


def chance_constraints(data, form, x, weights=None, shares=None):
    samples, T = data["samples"], len(data["rows"]["h"])
    N, m = samples.shape
    constraints = []
    if form == "robust":
        for t in range(T):
            constraints.append(supremum(data, t, x, np.zeros(m), 1, constraints) <= 0)
        return constraints
    dual = {1: "inf", 2: 2, np.inf: 1}[data["norm"]]
    for group in [range(T)] if form == "cvar" else [[t] for t in range(T)]:
        level = data["risk"] * (shares[group[0]] if form == "bonferroni" else 1)
        price, alpha, q = cp.Variable(), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
        constraints.append(data["radius"] * price + cp.sum(q) / N <= level * alpha)
        for t in group:
            for i in range(N):
                v = cp.Variable(m)
                bound = supremum(data, t, x, v, 1 if weights is None else weights[t], constraints)
                constraints += [bound - v @ samples[i] + alpha <= q[i], cp.norm(v, dual) <= price]
    return constraints


def supremum(data, t, x, v, weight, constraints):
    """An upper bound on sup v·ξ − weight·f_t(x, ξ), by splitting v between the support and the curvature."""
    rows, m = data["rows"], data["samples"].shape[1]
    slope, bound = rows["A"][t] @ x + rows["a"][t], -(rows["b"][t] @ x + rows["h"][t])
    if "cost" in rows:
        y = cp.Variable(rows["cost"].shape[1], nonneg=True)
        constraints += [
            rows["W_eq"] @ y == rows["R_eq"] @ x + rows["r_eq"],
            rows["W_ub"] @ y <= rows["R_ub"] @ x + rows["r_ub"],
        ]
        slope, bound = slope - rows["cost"][t].T @ y, bound + rows["base_cost"][t] @ y
    direction = v / weight - slope
    if "Q" in rows:
        curvature = rows["Q"][t] + sum(x[j] * W for j, W in enumerate(rows["W"][t] if "W" in rows else []))
        block = cp.Variable((m + 1, m + 1), PSD=True)
        constraints.append(block[:m, :m] == curvature)
        direction, bound = direction - 2 * block[:m, m], bound + block[m, m]
    return weight * (bound + support_function(data["support"], direction, constraints))


def support_function(support, direction, constraints):
    if not support:
        constraints.append(direction == 0)
        return 0
    if "center" in support:
        return support["center"] @ direction + cp.norm(np.linalg.cholesky(support["shape"]).T @ direction)
    if "lower" in support:
        identity = np.eye(len(support["lower"]))
        C, d = np.vstack([identity, -identity]), np.concatenate([support["upper"], -support["lower"]])
    else:
        C, d = support["C"], support["d"]
    C, d = C[np.isfinite(d)], d[np.isfinite(d)]
    nu = cp.Variable(len(d), nonneg=True)
    constraints.append(C.T @ nu == direction)
    return d @ nu
