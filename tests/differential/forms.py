"""The forms in CVXPY, for all samples at once. ``ease`` is added to every row.

Curvature goes through conjugates and second-order cones, where conicgen uses semidefinite blocks.
"""

import math
from dataclasses import replace
from itertools import combinations

import cvxpy as cp
import numpy as np

from tests.differential.model import DUAL_NORM, Ellipsoid, Model, SecondOrderCone, root
from tests.differential.reference import Doubt, each_row, least


class Transcription:
    """A model's cost and deterministic constraints, to which its chance constraints are added in some form.

    A positive ``ease`` loosens the deterministic constraints too. A negative one leaves them alone, since
    they often have no interior.
    """

    def __init__(self, model, ease):
        self.x = x = cp.Variable(len(model.c))
        self.ease, self.room = ease, max(ease, 0)
        self.cost = model.c @ x + model.constant
        if model.quadratic is not None:
            self.cost += cp.sum_squares(root(model.quadratic).T @ x) / 2
        room = self.room * ~model.integer
        self.constraints = []
        self.limit(np.eye(x.size), model.upper + room)
        self.limit(-np.eye(x.size), room - model.lower)
        A_ub, b_ub = model.inequalities()
        self.limit(A_ub, b_ub + self.room)
        if len(model.b_eq):
            imbalance = model.A_eq @ x - model.b_eq
            self.constraints.append(cp.abs(imbalance) <= self.room if self.room else imbalance == 0)
        for cone in model.cones:
            if isinstance(cone, SecondOrderCone):
                self.constraints.append(cp.norm(cone.A @ x + cone.b) <= cone.c @ x + cone.d + self.room)
            else:
                matrix = cone.F0 + sum(x[j] * F for j, F in enumerate(cone.F))
                self.constraints.append(matrix + self.room * np.eye(len(cone.F0)) >> 0)
        for loss in model.losses:
            if loss.limit is None:
                self.cost += self.worst_case(loss)
            else:
                self.constraints.append(self.worst_case(loss) <= loss.limit)

    def worst_case(self, loss):
        """At least the loss. Only a limit feels the ease."""
        chance, ease, self.ease = loss.on, self.ease, self.ease * (loss.limit is not None)
        price, level, q = cp.Variable(nonneg=True), cp.Variable(), cp.Variable(len(chance.samples))
        steep = loss.mean + loss.cvar / chance.risk
        for factor, constant in (
            (loss.mean, loss.cvar * level),
            (steep, loss.cvar * (1 - 1 / chance.risk) * level),
        ):
            for t in range(len(chance.h)):
                self.constraints.append(
                    (factor and factor * self.worst_losses(chance, t, price / factor)) + constant <= q
                )
        self.ease = ease
        return chance.radius * price + cp.mean(q)

    def limit(self, matrix, limits):
        if (finite := np.isfinite(limits)).any():
            self.constraints.append(matrix[finite] @ self.x <= limits[finite])

    def add_convex(self, chance, form):
        """``cvar`` with equal weights, ``cvar_relax``, ``bonferroni`` with even shares, or ``robust``."""
        (N, m), rows = chance.samples.shape, range(len(chance.h))
        if form == "robust":
            self.constraints += [self.suprema(chance, t, np.zeros((1, m))) <= 0 for t in rows]
            return
        level = chance.risk / len(rows) if form == "bonferroni" else chance.risk
        for group in [rows] if form == "cvar" else [[t] for t in rows]:
            price, alpha, q = cp.Variable(nonneg=True), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
            self.constraints.append((chance.radius * price + cp.sum(q) / N) / level <= alpha)
            self.constraints += [self.worst_losses(chance, t, price) + alpha <= q for t in group]

    def add_counting(self, chance, most_cases):
        """The chance constraint itself, once a set of samples is given up.

        Returns a parameter that is 0 at those samples and 1 elsewhere, and every value that it may take.
        """
        N, rows = len(chance.samples), range(len(chance.h))
        tail = round(chance.risk * N, 9)
        sizes = range(math.ceil(tail)) if chance.radius else [math.floor(tail)]
        if sum(math.comb(N, size) for size in sizes) > most_cases:
            raise Doubt("too many sets of samples could be given up")
        kept = cp.Parameter(N, nonneg=True)
        held = [cp.multiply(kept, self.values(chance, t)) for t in rows]
        if chance.radius == 0:
            self.constraints += [values >= kept - 1 for values in held]
        else:
            factors, steepness = self.shared_norm(chance)
            gamma, shortfall = cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
            self.constraints.append(
                (chance.radius * steepness + cp.sum(shortfall) / N) / chance.risk <= gamma
            )
            self.constraints += [factors[t] * (gamma - shortfall) <= held[t] for t in rows]
        given_up = (chosen for size in sizes for chosen in combinations(range(N), size))
        return kept, [1.0 - np.isin(range(N), chosen) for chosen in given_up]

    def shared_norm(self, chance):
        """κ and ν(x), such that the slope of row t has the dual norm κ_t ν(x)."""
        dual = DUAL_NORM[chance.norm]
        if chance.affine and chance.support is None:
            if not chance.A.any():
                return np.linalg.norm(chance.a, dual, axis=1), 1
            if len(chance.h) == 1:
                return [1], cp.norm(chance.A[0] @ self.x + chance.a[0], dual)
        raise Doubt("the distances to failure have no convex form")

    def values(self, chance, t):
        """Row t at each sample; with a second stage, at plans that the solver chooses."""
        samples = chance.samples
        slopes, offsets = self.affine_part(chance, t, len(samples))
        values = cp.sum(cp.multiply(slopes, samples), axis=1) + offsets
        for weight, matrix in self.curvatures(chance, t):
            values += weight * (samples @ matrix * samples).sum(1)
        return values

    def worst_losses(self, chance, t, price):
        """For each sample ζ, the supremum over the support of −f_t(x, ξ) − price·‖ξ − ζ‖."""
        if chance.radius == 0:
            return -self.values(chance, t)
        dual = DUAL_NORM[chance.norm]
        if chance.affine and chance.support is None:
            self.constraints.append(cp.norm(chance.A[t] @ self.x + chance.a[t], dual) <= price)
            return -self.values(chance, t)
        v = cp.Variable(chance.samples.shape)
        self.constraints.append(cp.norm(v, dual, axis=1) <= price)
        return self.suprema(chance, t, v) - cp.sum(cp.multiply(v, chance.samples), axis=1)

    def suprema(self, chance, t, v):
        """For each row of v, the supremum over the support of v·ξ − f_t(x, ξ)."""
        count = v.shape[0]
        slopes, offsets = self.affine_part(chance, t, count)
        directions, bound = v - slopes, -offsets
        for weight, matrix in self.curvatures(chance, t):
            # With matrix = LLᵀ, the supremum of 2Lu·ξ − weight·‖Lᵀξ‖² is at most ‖u‖² / weight.
            u, height = cp.Variable(v.shape), cp.Variable(count)
            legs = cp.hstack([2 * u, cp.reshape(height - weight, (count, 1), order="C")])
            self.constraints.append(cp.SOC(height + weight, legs, axis=1))
            directions, bound = directions - 2 * u @ root(matrix).T, bound + height
        return bound + self.support_function(chance.support, directions)

    def support_function(self, support, directions):
        if support is None:
            self.constraints.append(directions == 0)
            return 0
        if isinstance(support, Ellipsoid):
            return directions @ support.center + cp.norm(directions @ root(support.shape), 2, axis=1)
        C, d = support.faces()
        multipliers = cp.Variable((directions.shape[0], len(d)), nonneg=True)
        self.constraints.append(multipliers @ C == directions)
        return multipliers @ d

    def curvatures(self, chance, t):
        """The terms of Q[t] + Σ_j x_j W[t, j], as (weight, matrix)."""
        terms = [] if chance.Q is None else [(1, chance.Q[t])]
        if chance.W is not None:
            terms += [(self.x[j], matrix) for j, matrix in enumerate(chance.W[t])]
        return [(weight, matrix) for weight, matrix in terms if matrix.any()]

    def affine_part(self, chance, t, count):
        """``count`` copies of the slope and offset of row t, each with its own second-stage plan."""
        x, stage = self.x, chance.stage
        slopes = each_row(chance.A[t] @ x + chance.a[t], count)
        offsets = chance.b[t] @ x + chance.h[t] + self.ease
        if not stage:
            return slopes, offsets
        lower, upper = stage.bounds
        plans = cp.Variable((count, len(lower)))
        self.constraints += [
            plans @ stage.W_ub.T <= each_row(stage.R_ub @ x + stage.r_ub + self.ease, count),
            plans @ stage.W_eq.T == each_row(stage.R_eq @ x + stage.r_eq, count),
            plans >= each_row(lower - self.ease, count),
            *(plans[:, j] <= upper[j] + self.ease for j in np.flatnonzero(np.isfinite(upper))),
        ]
        return slopes - plans @ stage.cost[t], offsets - plans @ stage.base_cost[t]


def loss_at(loss, x):
    """The worst case at a decision."""
    x = np.where(abs(x) < 1e-9, 0, x)
    fixed = Transcription(Model(0 * x, [], x, x, losses=(replace(loss, limit=None),)), 0.0)
    if not np.isfinite(value := least(cp.Problem(cp.Minimize(fixed.cost), fixed.constraints))):
        raise Doubt("a loss has no value at this decision")
    return value


def total_cost(model, x):
    return model.cost(x) + sum(loss_at(loss, x) for loss in model.losses if loss.limit is None)


def all_misses(model, x):
    limits = [loss_at(loss, x) - loss.limit for loss in model.losses if loss.limit is not None]
    return model.misses(x) | {"a loss's limit": max([0.0, *limits])}
