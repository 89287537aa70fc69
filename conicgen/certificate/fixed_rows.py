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

#: A value this small, relative to the terms that make it up, is taken to be zero.
ROUND_OFF = 1e-7


class FixedRows:
    """f_t(ξ) = ξᵀ·curvatures[t]·ξ + slopes[t]·ξ + offsets[t] − second-stage cost, in the units of `scaled`.

    Attributes:
        tolerance: A row fails where it is below minus this.
        concavity: Minus each row's least curvature, where that is negative.
    """

    def __init__(self, rows: Rows, x: Floats, noise_floor: Floats | float = 1.0) -> None:
        # Solvers leave errors of about 1e-8 in entries of x that should be zero.
        size = np.abs(x) + 0.1 * noise_floor
        slope_terms = (abs(rows.A) @ size).reshape(rows.a.shape) + np.abs(rows.a)
        slopes = rows.slopes(x)
        self.slopes = np.where(np.abs(slopes) > ROUND_OFF * slope_terms, slopes, 0)
        self.offsets = rows.offsets(x)
        self.tolerance = ROUND_OFF * (abs(rows.b) @ size + np.abs(rows.h) + slope_terms.sum(1))
        self.curvatures: Floats | None = None
        self.concavity = np.zeros(rows.T)
        self.stage = SecondStage(rows, x) if isinstance(rows, Recourse) else None
        if isinstance(rows, Recourse):
            self.tolerance += ROUND_OFF  # the second-stage cost is of order one in these units
        if isinstance(rows, Quadratic):
            self.curvatures = rows.curvatures(x)
            noise = ROUND_OFF * (np.abs(rows.Q) + (abs(rows.W) @ size).reshape(rows.Q.shape)).sum((1, 2))
            self.tolerance += noise
            values, vectors = np.linalg.eigh(self.curvatures)
            self.concavity = np.where(values[:, 0] < -noise, -values[:, 0], 0)
            self._roots = vectors * np.sqrt(np.maximum(values, 0))[:, None]

    @property
    def affine(self) -> bool:
        """Whether slopes and offsets are all there is."""
        return self.stage is None and (self.curvatures is None or not self.curvatures.any())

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
        """Require f_t(point) ≤ level, for a convex row."""
        room = level - points.dot(self.slopes[t]) - self.offsets[t]
        if self.stage is not None:
            asm.nonnegative("level", room + self.stage.cost_floor(asm, t, points))
        elif self.curvatures is not None and self.curvatures[t].any():
            # Balancing the two factors keeps a slight curvature from vanishing in the cone.
            size = float(np.trace(self.curvatures[t]) + np.abs(self.slopes[t]).max())
            asm.rotated("level", room / size, 1.0, points.transformed(self._roots[t].T / np.sqrt(size)))
        else:
            asm.nonnegative("level", room)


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
