"""The distance from each sample to failure, computed only as far as the adversary can use it."""

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.certificate.projections import can_fail, project
from conicgen.description import Chance
from conicgen.description.counts import Tails, may_fail, risk_in_samples, tail_length
from conicgen.families.fixed import FixedRows

#: Bounds from other samples' projections cost one matrix product; this caps its width.
_MOST_CUTS = 256


class Distances:
    """Lower bounds on each sample's distance to failure, exact for all that the radius or the risk reaches.

    Attributes:
        order: The samples, nearest first; those that already fail come before all others.
        values: Their distances, in that order.
        rows: The row that each would break, in that order.
        masses: Theirs, in that order.
        failing: How many samples already fail.
        tight: False if some distance that matters is only a lower bound.
    """

    def __init__(self, chance: Chance, rows: FixedRows, *, until_safe: bool = False) -> None:
        """With ``until_safe``, the work stops as soon as the lower bounds show that the risk is met."""
        self._ball, self._rows = chance.ball, rows
        values, steepness = rows.margins(chance.ball.samples, chance.ball.dual_norm)
        fails = rows.failing(values)
        self._bounds = _tangent_distances(values, steepness, rows.concavity * _euclidean_ratio(chance))
        self._bounds[fails] = 0
        self._final = fails.copy()
        self._known_to_fail = np.asarray(fails.any(0))
        self._steps: dict[int, tuple[Indices, Floats]] = {}
        self._loose = np.zeros_like(fails)
        if rows.affine and chance.ball.support is None:
            self._bounds[:, ~self._known_to_fail & (steepness == 0)] = np.inf
            self._final[...] = True

        depth = np.where(fails, values / np.where(steepness > 0, steepness, 1e-150), np.inf)
        failed, deepest = np.asarray(fails.any(1)), depth.argmin(1)
        N, masses, allowed = len(failed), chance.ball.masses, risk_in_samples(chance)
        budget, needed = chance.ball.radius * chance.ball.mass, tail_length(masses, allowed)
        batch = needed * (not until_safe) + needed // 8 + 4  # a few projections often bound the rest enough
        while True:
            nearest = np.where(failed, deepest, self._bounds.argmin(1))
            distances = self._bounds[np.arange(N), nearest]
            order = np.argsort(np.where(failed, depth.min(1), distances), kind="stable")
            reached = int(np.searchsorted(np.cumsum((masses * distances)[order]), budget, side="right"))
            needed = min(int(np.searchsorted(np.cumsum(masses[order]), allowed + 1e-10, side="right")) + 1, N)
            relevant = max(needed, reached + 1)
            unsettled = ~self._final[order, nearest[order]]
            within_risk = until_safe and (chance.ball.radius == 0 or reached < needed - 1)
            if within_risk or not unsettled[:relevant].any():
                break
            # Lower bounds overstate how far the budget reaches, so the batches grow only as needed.
            chosen = order[: min(batch, relevant + relevant // 8 + 4)]
            chosen = chosen[unsettled[: len(chosen)]]
            batch *= 2
            for t in np.unique(nearest[chosen]).tolist():
                self._settle(t, chosen[nearest[chosen] == t])
        self.order, self.values, self.rows = order, distances[order], nearest[order]
        self.masses, self.failing = masses[order], int(failed.sum())
        self.tight = not (unsettled | self._loose[order, self.rows])[:relevant].any()

    def targets(self, count: int) -> Floats:
        """Where the nearest ``count`` samples go in order to fail."""
        points = self._ball.samples[self.order[:count]]
        for t in np.unique(self.rows[self.failing : count]).tolist():
            place = self.failing + np.flatnonzero(self.rows[self.failing : count] == t)
            if t not in self._steps:  # the distance had a closed form, and so has the step
                self._project(t, self.order[place])
            samples, steps = self._steps[t]
            sorter = np.argsort(samples)
            points[place] += steps[sorter[np.searchsorted(samples, self.order[place], sorter=sorter)]]
        return points

    def _settle(self, t: int, samples: Indices) -> None:
        if self._rows.concavity[t]:
            self._final[:, t] = self._loose[:, t] = True
        elif self._known_to_fail[t] or can_fail(self._rows, t, self._ball):
            self._known_to_fail[t] = self._final[samples, t] = True
            self._project(t, samples)
        else:
            self._bounds[:, t], self._final[:, t] = np.inf, True

    def _project(self, t: int, samples: Indices) -> None:
        points = self._ball.samples
        found = project(self._rows, t, self._ball, points[samples])
        if found is None:
            self._loose[samples, t] = True
            return
        earlier, steps = self._steps.get(t, (samples[:0], found.steps[:0]))
        self._steps[t] = np.append(earlier, samples), np.vstack([steps, found.steps])
        self._bounds[samples, t] = lengths = np.linalg.norm(found.steps, self._ball.norm, axis=1)
        if found.gradients is not None:
            # The distance to a convex set is convex, so its tangents bound it at every other sample.
            gradients, rest = found.gradients[-_MOST_CUTS:], ~self._final[:, t]
            intercepts = lengths[-_MOST_CUTS:] - (gradients * points[samples[-_MOST_CUTS:]]).sum(1)
            cuts = (points[rest] @ gradients.T + intercepts).max(1)
            self._bounds[rest, t] = np.maximum(self._bounds[rest, t], cuts)


def rows_in_doubt(chance: Chance, rows: FixedRows) -> Indices:
    """The rows that tangents do not show to meet the risk, each taken alone."""
    values, steepness = rows.margins(chance.ball.samples, chance.ball.dual_norm)
    ball, fails = chance.ball, rows.failing(values)
    if ball.radius == 0:
        return np.flatnonzero(~may_fail(chance, ball.masses @ fails))
    bounds = _tangent_distances(values, steepness, rows.concavity * _euclidean_ratio(chance))
    bounds[:, (np.max(np.atleast_2d(steepness), 0) == 0) & ~fails.any(0) & rows.affine] = np.inf
    order, shares, _ = Tails.of(chance, bounds)
    nearest = np.where(shares > 0, np.take_along_axis(bounds, order, 0), 0)
    return np.flatnonzero((shares * nearest).sum(0) < ball.radius * ball.mass)


def _tangent_distances(values: Floats, steepness: Floats, concavity: Floats) -> Floats:
    """The least d with value − steepness·d − concavity·d² ≤ 0."""
    margins = np.maximum(values, 0)
    pace = (steepness + np.sqrt(steepness**2 + 4 * concavity * margins)) / 2 if concavity.any() else steepness
    return np.divide(margins, pace, out=np.where(margins > 0, np.inf, 0.0), where=pace > 0)


def _euclidean_ratio(chance: Chance) -> float:
    """The largest ‖step‖₂² for a step of transport cost one."""
    return chance.rows.m if chance.ball.norm == np.inf else 1
