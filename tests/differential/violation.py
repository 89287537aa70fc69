"""Theorem 1 at a fixed decision, from the definition. ``ease`` is added to every row."""

from itertools import combinations

import cvxpy as cp
import numpy as np

from tests.differential.model import DUAL_NORM, Ellipsoid, root
from tests.differential.reference import Doubt, each_row, least

#: A row that fails only this far beyond the samples is taken not to fail, which hides radius / HORIZON.
HORIZON = 200.0


class FixedRow:
    """ξᵀ·curvature·ξ + the largest of slopes·ξ + offsets. A second stage gives one piece per corner."""

    def __init__(self, chance, t, x, ease, corners):
        self.slopes = np.array([chance.A[t] @ x + chance.a[t]])
        self.offsets = np.array([chance.b[t] @ x + chance.h[t] + ease])
        self.curvature = None if chance.Q is None else chance.Q[t]
        if chance.W is not None:
            self.curvature = self.curvature + np.tensordot(np.maximum(x, 0), chance.W[t], 1)
        if chance.stage:
            self.slopes = self.slopes - corners @ chance.stage.cost[t]
            self.offsets = self.offsets - corners @ chance.stage.base_cost[t]

    def values(self, points):
        bend = 0 if self.curvature is None else (points @ self.curvature * points).sum(1)
        return bend + (points @ self.slopes.T + self.offsets).max(1, initial=-np.inf)

    def at_most(self, points, level):
        """CVXPY constraints that keep the row at or below ``level`` at each of the points."""
        bend = 0 if self.curvature is None else cp.sum(cp.square(points @ root(self.curvature)), axis=1)
        pieces = zip(self.slopes, self.offsets, strict=True)
        return [bend + points @ slope + offset <= level for slope, offset in pieces]


def fixed_rows(chance, x, ease):
    corners = chance.stage and plan_corners(chance.stage, x, ease)
    return [FixedRow(chance, t, x, ease, corners) for t in range(len(chance.h))]


def plan_corners(stage, x, ease):
    """The vertices of the second stage's feasible set, with its inequalities eased too."""
    lower, upper = stage.bounds
    k = len(lower)
    C = np.vstack([stage.W_ub, np.eye(k), -np.eye(k)])
    d = np.concatenate([stage.R_ub @ x + stage.r_ub, upper, -lower]) + ease
    corners = []
    for active in map(list, combinations(np.flatnonzero(np.isfinite(d)), k - len(stage.r_eq))):
        system = np.vstack([stage.W_eq, C[active]])
        if np.linalg.matrix_rank(system) == k:
            corner = np.linalg.solve(system, np.append(stage.R_eq @ x + stage.r_eq, d[active]))
            if (C @ corner <= d + 1e-9).all():
                corners.append(corner)
    return np.reshape(corners, (-1, k))


def failures(chance, x, points, ease=0.0):
    """Whether some row is negative, at each point."""
    return np.any([row.values(points) < 0 for row in fixed_rows(chance, x, ease)], axis=0)


def violation(chance, x, ease=0.0):
    """The largest probability of failure in the ball, short by at most radius / HORIZON."""
    failed = failures(chance, x, chance.samples, ease)
    if chance.radius == 0 or failed.all():
        return float(failed.mean())
    holding = chance.samples[~failed]
    nearest = np.min([distances(chance, row, holding) for row in fixed_rows(chance, x, ease)], axis=0)
    budget, moved = chance.radius * len(failed), float(failed.sum())
    for distance in np.sort(nearest):
        if distance > budget:
            return (moved + budget / distance) / len(failed)
        budget, moved = budget - distance, moved + 1
    return 1.0


def distances(chance, row, samples):
    """From samples at which the row holds, to the points of the support at which it fails."""
    if chance.affine and chance.support is None:
        steepness = np.linalg.norm(row.slopes[0], DUAL_NORM[chance.norm])
        return row.values(samples) / steepness if steepness else np.full(len(samples), np.inf)
    if not can_fail(chance, row):
        return np.full(len(samples), np.inf)
    points = cp.Variable(samples.shape)
    transport = cp.sum(cp.norm(points - samples, chance.norm, axis=1))
    constraints = row.at_most(points, 0) + inside(chance.support, points)
    if np.isinf(least(cp.Problem(cp.Minimize(transport / len(samples)), constraints))):
        raise Doubt("a row that can fail has no nearest failure")
    return np.linalg.norm(points.value - samples, chance.norm, axis=1)


def can_fail(chance, row):
    point, level = cp.Variable((1, chance.samples.shape[1])), cp.Variable()
    in_sight = cp.abs(point) <= abs(chance.samples).max() + HORIZON
    constraints = [*row.at_most(point, level), *inside(chance.support, point), in_sight, level >= -1]
    lowest = least(cp.Problem(cp.Minimize(level), constraints))
    if np.isinf(lowest) or abs(lowest) < 1e-6:
        raise Doubt("a row only touches zero on the support")
    return lowest < 0


def inside(support, points):
    if support is None:
        return []
    count = points.shape[0]
    if isinstance(support, Ellipsoid):
        to_ball = np.linalg.inv(np.linalg.cholesky(support.shape)).T
        return [cp.norm((points - each_row(support.center, count)) @ to_ball, 2, axis=1) <= 1]
    C, d = support.faces()
    return [points @ C.T <= each_row(d, count)]
