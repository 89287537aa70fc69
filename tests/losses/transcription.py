"""A worst-case loss written plainly in CVXPY, one sample, row and piece at a time."""

import cvxpy as cp
import numpy as np

import conicgen as cg
from tests.random_problems import chance_of
from tests.transcription import supremum


def loss_of(data, weights=None, **terms):
    chance = chance_of(data)
    chance.ball.weights = weights
    return cg.Loss(chance.rows, chance.ball, **terms)


def worst_loss(data, x, mean=1, cvar=0, risk=None, weights=None):
    """An expression that is at least the loss, and the constraints that it needs."""
    (N, m), dual = data["samples"].shape, {1: "inf", 2: 2, np.inf: 1}[data["norm"]]
    price, level, q, constraints = cp.Variable(nonneg=True), cp.Variable(), cp.Variable(N), []
    pieces = [(mean, cvar * level)] + [
        (mean + cvar / (risk or 1), cvar * (1 - 1 / (risk or 1)) * level)
    ] * bool(cvar)
    for factor, constant in pieces:
        if not factor:
            constraints.append(constant <= q)
            continue
        for t, i in np.ndindex(len(data["rows"]["h"]), N):
            v = cp.Variable(m)
            bound = supremum(data, t, x, v, factor, constraints)
            constraints += [bound - v @ data["samples"][i] + constant <= q[i], cp.norm(v, dual) <= price]
    return data["radius"] * price + q @ (np.full(N, 1 / N) if weights is None else weights), constraints
