"""Bounds on the worst loss of every (sample, row) pair, from a solution that held only some of them."""

from collections.abc import Iterator

import numpy as np

from conicgen.assembly.blocks import Blocks
from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Chance, Problem
from conicgen.description.counts import lowest, shares_of, tail_length
from conicgen.forms.cvar import Grouping, System

#: Entries per matrix product, which bounds the memory at any N.
_CHUNK = 2_000_000


class Losses:
    """The weighted losses −w_t f_t(x, ζ_i) at one decision, and their slopes' dual norms; both (N, T)."""

    def __init__(self, problem: Problem, chance: Chance, grouping: Grouping, x: Floats) -> None:
        self._chance, self._grouping = chance, grouping
        self._rows = chance.fixed(x, problem.integer)
        values, steepness = self._rows.margins(chance.ball.samples, chance.ball.dual_norm, np.inf)
        self.nominal = -np.nan_to_num(values, neginf=-1.0) * grouping.weights
        # A tangent bounds a row only while the row is convex and has a second-stage plan.
        unbounded = (self._rows.concavity > 0) | np.isneginf(values[0])
        self.steepness = np.where(
            unbounded, np.inf, np.broadcast_to(steepness * grouping.weights, values.shape)
        )

    def excess_without_support(self, grouping: Grouping | None = None) -> Floats:
        """Each group's `excess` when λ is so large that no sample moves."""
        grouping = grouping or self._grouping
        return excess(self._chance, grouping, self.nominal, self.steepness.max(None if grouping.joint else 0))

    def at_price(self, price: Floats) -> Floats:
        """Upper bounds on the worst losses from each pair's own tangent; infinite where it gives none.

        Shared multipliers give bounds for the rows that are not `too_steep`.
        """
        ball = self._chance.ball
        if ball.radius == 0:
            return np.where(np.isfinite(self.steepness), self.nominal, np.inf)
        if not self._chance.shares_multipliers:
            return np.where(
                np.isfinite(self.steepness) & (self.steepness <= price * (1 + 1e-8)), self.nominal, np.inf
            )
        bounds = self.nominal.copy()
        for sign, side, gains in self._pushes(price):
            gains = gains * np.isfinite(side)
            bounds += sign * (gains @ np.where(np.isfinite(side), side, 0) - ball.samples @ gains.T)
        return bounds

    def too_steep(self, price: Floats) -> Mask:
        """With shared multipliers: the rows that would gain without end by moving a sample far away."""
        ball = self._chance.ball
        if ball.support is None or ball.radius == 0:
            return (self.steepness[0] > price) & (ball.radius > 0)
        return np.asarray(
            np.any([gains[:, np.isinf(side)].any(1) for _, side, gains in self._pushes(price)], 0)
        )

    def _pushes(self, price: Floats) -> Iterator[tuple[int, Floats, Floats]]:
        """For each side of a box: its direction, its place, and what each row gains per unit towards it."""
        if (support := self._chance.ball.support) is not None and (sides := support.sides) is not None:
            slopes = self._rows.slopes * self._grouping.weights[:, None]
            for sign, side in ((1, sides[1]), (-1, sides[0])):
                yield sign, side, np.maximum(-sign * slopes - price[..., None], 0)


def borrowed_bounds(chance: Chance, system: System, blocks: Blocks, z: Floats) -> Floats:
    """Upper bounds from the blocks' multipliers, which do not involve their sample and so serve any other."""
    samples = chance.ball.samples
    bounds = np.full((len(samples), chance.rows.T), np.inf)
    if system.loss.v is None:
        return bounds
    v = np.broadcast_to(system.loss.v.value(z), blocks.anchors.shape)
    intercepts = system.loss.value.value(z) + (v * blocks.anchors).sum(1)
    for t in np.unique(blocks.row).tolist():
        own = blocks.row == t
        step = max(_CHUNK // int(own.sum()), 1)
        for start in range(0, len(samples), step):
            bounds[start : start + step, t] = (
                intercepts[own] - samples[start : start + step] @ v[own].T
            ).min(1)
    return bounds


def excess(chance: Chance, grouping: Grouping, losses: Floats, price: Floats) -> Floats:
    """CVaR of the losses plus δλ/ε, for each group. A group holds if that is not positive."""
    by_group = losses.max(1, keepdims=True) if grouping.joint else losses
    masses, levels = chance.ball.masses, np.atleast_1d(grouping.levels)
    amounts = levels * chance.ball.mass
    order = lowest(-by_group, tail_length(masses, amounts.max()))
    shares = shares_of(masses[order], amounts)
    tail = (np.where(shares > 0, np.take_along_axis(by_group, order, 0), 0) * shares).sum(0) / amounts
    # An infinite price stands for a row that no tangent bounds, even at radius 0.
    return tail + np.where(
        np.isinf(price), np.inf, chance.ball.radius * np.nan_to_num(price, posinf=0) / levels
    )
