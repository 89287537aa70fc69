"""The worst-case CVaR constraint in plain CVXPY, for rows that are a function of a numeric ξ."""

import cvxpy as cp
import numpy as np


def cvar_constraints(amounts, ball, risk, certain=lambda: 0):
    """Each of ``amounts(xi)``, plus the concave term ``certain()``, must be at least zero. No support."""

    def rows(xi):
        return cp.hstack([cp.vec(one, order="C") for one in amounts(xi)])

    N, m = ball.samples.shape
    level, price, excess = cp.Variable(), cp.Variable(), cp.Variable(N, nonneg=True)
    slopes = cp.vstack([rows(unit) - rows(np.zeros(m)) for unit in np.eye(m)])
    return [
        *(excess[i] >= -rows(sample) - certain() - level for i, sample in enumerate(ball.samples)),
        *(cp.norm(slopes[:, t], ball.dual_norm) <= price for t in range(slopes.shape[1])),
        risk * level + ball.radius * price + cp.sum(excess) / N <= 0,
    ]


def optimum(objective, constraints, solver="CLARABEL"):
    problem = cp.Problem(objective, constraints)
    problem.solve(solver=solver, canon_backend="SCIPY", ignore_dpp=True)
    assert problem.status == "optimal"
    return problem.value
