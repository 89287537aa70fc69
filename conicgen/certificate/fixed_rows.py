"""The rows of one chance constraint at a fixed decision, as functions of ξ alone."""

import numpy as np

from conicgen import inputs
from conicgen.arrays import Data, Floats, Mask
from conicgen.assembler import Assembler
from conicgen.certificate.second_stage import SecondStage
from conicgen.description import Problem, Quadratic, Recourse, Rows
from conicgen.description.scaling import Scaled, scaled
from conicgen.errors import ModelError
from conicgen.linear import Linear

#: A slope or curvature this small, relative to the terms that make it up, is taken to be zero.
_ROUND_OFF = 1e-7
#: So is a value within the tolerance to which we hold solvers,
_SOLVER_TOLERANCE = 1e-6
#: unless that is more than this share of how much the row varies over the samples.
_NOTICEABLE = 2e-5


class FixedRows:
    """f_t(ξ) = ξᵀ·curvatures[t]·ξ + slopes[t]·ξ + offsets[t] − second-stage cost, in the units of `scaled`.

    Attributes:
        tolerance: A row fails where it is below minus this.
        variation: About how much each row changes per unit of ξ; one for a flat row.
        concavity: Minus each row's least curvature, where that is negative.
    """

    def __init__(self, rows: Rows, x: Floats, noise_floor: Floats | float = 1.0) -> None:
        # A solver leaves about 1e-8 where x should be zero, and such an entry may be all error.
        size = np.abs(x) + np.minimum(2 * np.abs(x) / _ROUND_OFF, 0.1 * noise_floor)
        slope_terms = (abs(rows.A) @ size).reshape(rows.a.shape) + np.abs(rows.a)
        self.slopes, self.offsets = _denoised(rows.slopes(x), slope_terms), rows.offsets(x)
        terms = abs(rows.b) @ size + np.abs(rows.h) + slope_terms.sum(1)
        variation = np.abs(self.slopes).sum(1)
        self.curvatures: Floats | None = None
        self.concavity = np.zeros(rows.T)
        self.stage = SecondStage(rows, x, size) if isinstance(rows, Recourse) else None
        if self.stage is not None:
            cost_terms, exposure = self.stage.magnitudes()
            terms, variation = terms + cost_terms, variation + exposure
        if isinstance(rows, Quadratic):
            curvature_terms = (np.abs(rows.Q) + (abs(rows.W) @ size).reshape(rows.Q.shape)).sum((1, 2))
            values, vectors = np.linalg.eigh(rows.curvatures(x))
            values = _denoised(values, curvature_terms[:, None])
            self.curvatures = (vectors * values[:, None]) @ vectors.mT
            self.concavity = np.maximum(-values[:, 0], 0)
            self._roots = vectors * np.sqrt(np.maximum(values, 0))[:, None]
            terms, variation = terms + curvature_terms, variation + np.abs(values).sum(1)
        noticeable = np.where(variation > 0, _NOTICEABLE * variation + 1e-13 * terms, np.inf)
        self.tolerance = np.minimum(_SOLVER_TOLERANCE * terms, noticeable)
        self.variation = np.where(variation > 0, variation, 1.0)

    @property
    def affine(self) -> bool:
        """Whether slopes and offsets are all there is."""
        return self.stage is None and (self.curvatures is None or not self.curvatures.any())

    def tolerance_at(self, t: int, point: Floats) -> float:
        """The tolerance of row t far from the samples, where its terms are larger."""
        growth = max(1.0, float(np.abs(point).max())) ** (1 if self.curvatures is None else 2)
        return float(max(self.tolerance[t], min(growth * self.tolerance[t], 1e-3 * self.variation[t])))

    def tangents(self, t: int, points: Floats, enough: float = np.inf) -> tuple[Floats, Floats]:
        """The value and slope at each point of an affine function that, if row t is convex, lies below it.

        The value is the row's own, except that a `Recourse` row may stop at a value of ``enough`` or more.
        """
        values, slopes = points @ self.slopes[t] + self.offsets[t], self.slopes[t]
        if self.curvatures is not None:
            pull = points @ self.curvatures[t]
            return values + (pull * points).sum(1), slopes + 2 * pull
        if self.stage is None:
            return values, slopes
        if not self.stage.feasible:
            return np.full(len(points), -np.inf), slopes
        costs, exposures = self.stage.cheapest(t, points, values - enough)
        return np.where(np.isneginf(costs), 1.0, values - costs), slopes - exposures

    def margins(self, points: Floats, order: float, enough: float = 0.0) -> tuple[Floats, Floats]:
        """The values of `tangents` for all rows, and the norms of their slopes; both broadcast to (N, T)."""
        if self.affine:
            return points @ self.slopes.T + self.offsets, np.linalg.norm(self.slopes, order, axis=1)
        values, steepness = np.empty((2, len(points), len(self.offsets)))
        for t in range(len(self.offsets)):
            values[:, t], slopes = self.tangents(t, points, enough)
            steepness[:, t] = np.linalg.norm(slopes, order, axis=-1)
        return values, steepness

    def failures(self, points: Floats) -> Mask:
        """Which rows fail at each point."""
        return self.margins(points, 1)[0] < -self.tolerance

    def bound_above(self, asm: Assembler, t: int, points: Linear, level: Linear | float) -> None:
        """Require f_t(point) ≤ level × variation[t], for a convex row."""
        room = level - (points.dot(self.slopes[t]) + self.offsets[t]) / self.variation[t]
        if self.stage is not None:
            asm.nonnegative("level", room + self.stage.cost_floor(asm, t, points, self.variation[t]))
        elif self.curvatures is not None and self._roots[t].any():
            asm.rotated("level", room, 1.0, points.transformed(self._roots[t].T / np.sqrt(self.variation[t])))
        else:
            asm.nonnegative("level", room)


def _denoised(values: Floats, terms: Floats) -> Floats:
    return np.where(np.abs(values) > _ROUND_OFF * terms, values, 0)


def at_decision(problem: Problem, x: Data) -> tuple[Scaled, list[FixedRows]]:
    """The problem in good units, and the rows of each of its chance constraints at the user's x."""
    if not isinstance(problem, Problem):
        raise ModelError(f"problem must be a Problem, not {type(problem).__name__}")
    if not problem.chances:
        raise ModelError("problem has no chance constraint to check")
    if x is None:
        raise ModelError("x is None; a result that is infeasible or unbounded has no decision")
    if np.ndim(x) == 0 and problem.n > 1:
        raise ModelError(f"x must be a vector of {problem.n} numbers, not {x!r}")
    x = inputs.vector("x", x, problem.n, "variable")
    restated = scaled(problem)
    # A unit that was guessed too large must not widen the tolerance.
    floor = np.minimum(1, max(1.0, np.abs(x).max()) / restated.units)
    return restated, [
        FixedRows(chance.rows, x / restated.units, floor) for chance in restated.problem.chances
    ]
