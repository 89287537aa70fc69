"""The rows of one chance constraint at a fixed decision, as functions of ξ alone."""

import numpy as np

from conicgen.arrays import Data, Floats, Mask
from conicgen.assembler import Assembler
from conicgen.certificate.second_stage import SecondStage
from conicgen.certificate.tolerances import CERTAIN, Decision, Sum, uncertain_tolerance, variation_of
from conicgen.description import Chance, Problem, Quadratic, Recourse
from conicgen.errors import ModelError
from conicgen.evidence.points import ROUND_OFF
from conicgen.linear import Linear

#: A slope or curvature that cancels to this share of its continuous terms is zero.
_CANCELLED = 1e-8
#: So many samples show how a row varies.
_PROBED = 256


class FixedRows:
    """f_t(center + u) = uᵀ·curvatures[t]·u + slopes[t]·u + offsets[t] − second-stage cost.

    Attributes:
        center: The median of the samples. Counting from there keeps a large offset out of the sums.
        tolerance: A row fails where it is below minus this.
        variation: How much each row varies over the samples; zero if it does not.
        concavity: Minus each row's least curvature, where that is negative.
    """

    def __init__(self, chance: Chance, x: Floats, integer: Mask) -> None:
        rows, decision = chance.rows, Decision.of(x, integer)
        probes = chance.ball.samples[:: max(len(chance.ball.samples) // _PROBED, 1)]
        self.center = center = np.sort(probes, axis=0)[len(probes) // 2]
        steps = probes - center
        size = np.abs(center) + variation_of(probes)
        slopes, offsets = Sum.of(rows.A, rows.a, decision), Sum.of(rows.b, rows.h, decision)
        self.slopes, self.offsets = slopes.denoised(_CANCELLED), offsets.value + slopes.value @ center
        terms, rounding = offsets.terms + slopes.terms @ size, offsets.rounding + slopes.rounding @ size
        self._slope_terms = slopes.terms + np.abs(self.slopes)

        self.curvatures: Floats | None = None
        self.concavity: Floats = np.zeros(rows.T)
        changes: Floats | float = 0.0
        if isinstance(rows, Quadratic):
            curvatures = Sum.of(rows.W, rows.Q, decision)
            self.curvatures = curvatures.denoised(_CANCELLED)
            self._roots, self.concavity = _roots(self.curvatures, curvatures.terms + np.abs(rows.Q))
            pull = curvatures.value @ center
            self.slopes, self.offsets = (
                self.slopes + 2 * self.curvatures @ center,
                self.offsets + pull @ center,
            )
            terms, rounding = (
                terms + curvatures.terms @ size @ size,
                rounding + curvatures.rounding @ size @ size,
            )
            changes = ((steps @ self.curvatures) * steps).sum(-1).T
        self.stage = SecondStage(rows, decision, center) if isinstance(rows, Recourse) else None
        if self.stage is not None:
            cost_terms, exposure = self.stage.typical_costs(size)
            terms, rounding, changes = (
                terms + cost_terms,
                rounding + ROUND_OFF * cost_terms,
                -steps @ exposure.T,
            )
            self._slope_terms += np.abs(exposure)
        self.variation = variation_of(steps @ self.slopes.T + changes)
        self.variation[self.variation <= rounding] = 0
        self.tolerance = uncertain_tolerance(terms, self.variation) + rounding

    @property
    def affine(self) -> bool:
        """Whether slopes and offsets are all there is."""
        return self.stage is None and (self.curvatures is None or not self.curvatures.any())

    def tolerance_at(self, t: int, step: Floats) -> float:
        """The tolerance of row t at this step from the center, where its terms are larger."""
        size = np.abs(step)
        bend = 0.0 if self.curvatures is None else np.abs(self.curvatures[t]) @ size @ size
        return float(self.tolerance[t] + CERTAIN * (self._slope_terms[t] @ size + bend))

    def tangents(self, t: int, points: Floats, enough: float = np.inf) -> tuple[Floats, Floats]:
        """The value and slope at each point of an affine function that, if row t is convex, lies below it.

        The value is the row's own, except that a `Recourse` row may stop at a value of ``enough`` or more.
        """
        steps = points - self.center
        values, slopes = steps @ self.slopes[t] + self.offsets[t], self.slopes[t]
        if self.curvatures is not None:
            pull = steps @ self.curvatures[t]
            return values + (pull * steps).sum(1), slopes + 2 * pull
        if self.stage is None:
            return values, slopes
        if not self.stage.feasible:
            return np.full(len(points), -np.inf), slopes
        costs, exposures = self.stage.cheapest(t, steps, values - enough)
        return np.where(np.isneginf(costs), 1.0, values - costs), slopes - exposures

    def margins(self, points: Floats, order: float, enough: float = 0.0) -> tuple[Floats, Floats]:
        """The values of `tangents` for all rows, and the norms of their slopes; both broadcast to (N, T)."""
        if self.affine:
            values = (points - self.center) @ self.slopes.T + self.offsets
            return values, np.linalg.norm(self.slopes, order, axis=1)
        values, steepness = np.empty((2, len(points), len(self.offsets)))
        for t in range(len(self.offsets)):
            values[:, t], slopes = self.tangents(t, points, enough)
            steepness[:, t] = np.linalg.norm(slopes, order, axis=-1)
        return values, steepness

    def failures(self, points: Floats) -> Mask:
        """Which rows fail at each point."""
        return self.margins(points, 1)[0] < -self.tolerance

    def unit(self, t: int, spread: float) -> float:
        """A positive size for row t, near samples of this spread."""
        return float(self.variation[t] or self._slope_terms[t].max() * spread or abs(self.offsets[t]) or 1.0)

    def bound_above(self, asm: Assembler, t: int, steps: Linear, level: Linear | float, unit: float) -> None:
        """Require f_t(center + step) ≤ level × unit, for a convex row."""
        room = level - (steps.dot(self.slopes[t]) + self.offsets[t]) / unit
        if self.stage is not None:
            asm.nonnegative("level", room + self.stage.cost_floor(asm, t, steps, unit))
        elif self.curvatures is not None and self._roots[t].any():
            asm.rotated("level", room, 1.0, steps.transformed(self._roots[t].T / np.sqrt(unit)))
        else:
            asm.nonnegative("level", room)


def _roots(curvatures: Floats, terms: Floats) -> tuple[Floats, Floats]:
    """R with RRᵀ the convex part of each matrix, and its concavity. Each coordinate has its own unit."""
    scales = np.sqrt(np.diagonal(terms, axis1=1, axis2=2))
    scales = np.where(scales > 0, scales, 1)[..., None]
    values, vectors = np.linalg.eigh(curvatures / scales / scales.mT)
    concave = values[:, 0] < -_CANCELLED
    concavity = np.zeros(len(values))
    if concave.any():
        negative = scales * vectors * np.sqrt(np.maximum(-values, 0))[:, None]
        concavity[concave] = np.minimum(
            np.linalg.norm(negative, 2, axis=(1, 2)) ** 2,
            np.maximum(-np.linalg.eigvalsh(curvatures)[:, 0], 0) + ROUND_OFF * terms.sum((1, 2)),
        )[concave]
    return scales * vectors * np.sqrt(np.where(values > 1e-13, values, 0))[:, None], concavity


def at_decision(problem: Problem, x: Data) -> list[FixedRows]:
    """The rows of each chance constraint at the user's x."""
    if not isinstance(problem, Problem):
        raise ModelError(f"problem must be a Problem, not {type(problem).__name__}")
    if not problem.chances:
        raise ModelError("problem has no chance constraint to check")
    problem.check()
    x = problem.decision(x)
    problem.verify(x)
    return [FixedRows(chance, x, problem.integer) for chance in problem.chances]
