"""Find the inequalities of a CVaR system that a point breaks."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.ambiguity import Wasserstein
from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.description.counts import lowest, shares_of, tail_length
from conicgen.solving.cuts.pool import NO_SAMPLE, Cuts
from conicgen.solving.cuts.terms import Terms

#: In standard units, where a row's terms are of order one;
_TOLERANCE = 2e-8
#: but never more than this share of the range of the row's values, whatever the units.
_OF_RANGE = 1e-7
_WORST_OF_EACH_ROW = 2
#: Times εN: how many of the worst samples get a cut in one round.
_TAIL = 1.5
_FIRST_STEEP_ROWS = 50


class Broken(NamedTuple):
    """What a point breaks.

    Attributes:
        cuts: A choice of the broken inequalities.
        means: For rows that are groups of their own, the mean of each cut's tail, entry by entry.
        violated: How many inequalities were seen to be broken.
        excess: The point meets the form if this is not positive. It is convex in the point.
    """

    cuts: Cuts
    means: Floats | None
    violated: int
    excess: float


class Adversary:
    """The worst that can be done to each row, at a price λ/w_t for moving a sample."""

    def __init__(self, terms: Terms, ball: Wasserstein) -> None:
        self.terms, self.ball = terms, ball
        sides = (ball.radius and ball.region.sides) or (-np.inf, np.inf)
        self.lower, self.upper = (np.broadcast_to(side, terms.rows.m)[terms.coordinate] for side in sides)
        self._least, self._most = ball.samples.min(0)[terms.coordinate], ball.samples.max(0)[terms.coordinate]
        self._by_coordinate = np.ascontiguousarray(ball.samples.T)

    def joint(
        self,
        slopes: Floats,
        offsets: Floats,
        weights: Floats,
        level: float,
        price: float,
        alpha: float,
        q: Floats,
    ) -> Broken:
        """Against α − q_i ≤ w_t·f_t, and the slopes against λ."""
        terms, N = self.terms, len(q)
        steepness, open_slopes = self.steepness(slopes)
        kept, offsets, moves = self._pushed(slopes, offsets, price / weights)
        tolerance = self._tolerance(slopes)
        suspects = np.flatnonzero(weights * (self._floor(kept, offsets) + tolerance) < alpha)
        losses = self._values(kept, offsets, suspects)
        losses *= -weights[suspects, None]
        worst = losses.max(0, initial=-alpha)
        rate = self.ball.radius / level
        excess = (
            rate * max(price, (weights * steepness).max())
            + (worst + alpha) @ self.ball.weights / level
            - alpha
        )

        # Only where a sample's worst row is broken can any be.
        samples = np.flatnonzero(worst + alpha > q)
        shortfalls = losses[:, samples] + (alpha - q[samples]) - (weights * tolerance)[suspects, None]
        chosen = np.zeros(shortfalls.shape, bool)
        if shortfalls.size:
            every = np.arange(len(suspects))
            tail = np.argsort(-worst[samples])[: int(_TAIL * level * N) + 1]
            chosen[shortfalls[:, tail].argmax(0), tail] = True
            count = min(_WORST_OF_EACH_ROW, len(samples))
            chosen[every[:, None], np.argpartition(shortfalls, -count, axis=1)[:, -count:]] = True
        broken = shortfalls > 0
        row, sample = np.nonzero(chosen & broken)
        pairs = Cuts(suspects[row], samples[sample], moves[terms.of_rows(suspects[row])[1]])

        overshoot = steepness - price / weights
        steep = np.flatnonzero((rate * overshoot > tolerance) & (overshoot > _TOLERANCE))
        count = int(broken.sum()) + len(steep)
        if not price:  # a few rows will set it
            steep = steep[np.argsort(-(weights * steepness)[steep])[:_FIRST_STEEP_ROWS]]
        return Broken(
            Cuts.joined([pairs, self._slope_cuts(open_slopes, steepness, steep)]), None, count, float(excess)
        )

    def separate(self, slopes: Floats, offsets: Floats, levels: Floats, prices: Floats) -> Broken:
        """Each row's mean over its own tail against δλ_t/ε_t."""
        terms, N = self.terms, len(self.ball.samples)
        steepness, open_slopes = self.steepness(slopes)
        rates, tolerance = self.ball.radius / levels, self._tolerance(slopes)
        # A row that is not in the program has no price yet, so first try one at which no sample moves.
        staying = rates * self._norms(slopes)
        rows = np.flatnonzero(self._floor(slopes, offsets) + tolerance < staying)
        unmoved = staying[rows] - self.tails(slopes, offsets, rows, levels)[0]
        rows, unmoved = rows[unmoved > tolerance[rows]], unmoved[unmoved > tolerance[rows]]
        kept, offsets, moves = self._pushed(slopes, offsets, prices)
        means, _, shares = self.tails(kept, offsets, rows, levels)
        excesses = np.minimum(unmoved, (rates * np.maximum(prices, steepness))[rows] - means)
        broken = excesses > tolerance[rows]
        overshoot = (steepness - prices)[rows]
        steep = rows[broken & (overshoot > _TOLERANCE / 10)]
        short = broken & (
            (rates * prices)[rows] - means + (prices[rows] == 0) * excesses > tolerance[rows] / 2
        )

        owner, entry = terms.of_rows(rows[short])
        points = (shares[short] @ self.ball.samples)[owner, terms.coordinate[entry]]
        tails = Cuts(rows[short], np.full(short.sum(), N), moves[entry])
        cuts = Cuts.joined([tails, self._slope_cuts(open_slopes, steepness, steep)])
        points = np.append(points, np.zeros(len(cuts.moves) - len(points)))
        return Broken(cuts, points, int(broken.sum()), float(excesses.max(initial=0)))

    def tails(
        self, slopes: Floats, offsets: Floats, rows: Indices, levels: Floats
    ) -> tuple[Floats, Floats, Sparse]:
        """For these rows: the mean of the lowest values, the highest of those, and each sample's share."""
        values = self._values(slopes, offsets, rows)
        amounts = levels[rows] * self.ball.mass
        count = tail_length(self.ball.masses, amounts.max(initial=0))
        order = lowest(values.T, count)
        parts, order = (shares_of(self.ball.masses[order], amounts) / amounts).T, order.T
        tail = np.take_along_axis(values, order, 1)
        shares = sparse.csr_array(
            (parts.ravel(), order.ravel(), count * np.arange(len(rows) + 1)), values.shape
        )
        return (parts * tail).sum(1), np.where(parts > 0, tail, -np.inf).max(1, initial=-np.inf), shares

    def quantiles(
        self, slopes: Floats, offsets: Floats, rows: Indices, levels: Floats, prices: Floats
    ) -> Floats:
        """The α of these rows, each a group of its own."""
        return self.tails(*self._pushed(slopes, offsets, prices)[:2], rows, levels)[1]

    def steepness(self, slopes: Floats) -> tuple[Floats, Floats]:
        """The dual norms of the slopes' parts along which a sample can move without end, and those parts."""
        open_slopes = slopes * (
            np.isinf(np.where(slopes > 0, self.lower, self.upper)) & (self.ball.radius > 0)
        )
        return self._norms(open_slopes), open_slopes

    def least_values(self, slopes: Floats, offsets: Floats, weights: Floats) -> Floats:
        """The least weighted value at each sample."""
        return (weights[:, None] * self._values(slopes, offsets, np.arange(len(offsets)))).min(0)

    def _norms(self, slopes: Floats) -> Floats:
        if self.ball.norm == 2:
            return np.sqrt(self.terms.by_row(slopes**2))
        return self.terms.by_row(np.abs(slopes), np.maximum if self.ball.norm == 1 else np.add)

    def _slope_cuts(self, slopes: Floats, steepness: Floats, rows: Indices) -> Cuts:
        owner, entry = self.terms.of_rows(rows)
        ratios = slopes[entry] / steepness[rows][owner]
        directions = -ratios if self.ball.norm == 2 else -np.sign(ratios)
        if self.ball.norm == 1:  # the first of the steepest coordinates
            steepest = np.flatnonzero(np.abs(ratios) == 1)
            first: Mask = np.zeros(len(entry), bool)
            first[steepest[np.unique(owner[steepest], return_index=True)[1]]] = True
            directions = directions * first
        return Cuts(rows, np.full(len(rows), NO_SAMPLE), directions)

    def _pushed(self, slopes: Floats, offsets: Floats, prices: Floats) -> tuple[Floats, Floats, Floats]:
        """The rows after each coordinate steeper than the price has gone to its side, and the moves."""
        sides = np.where(slopes > 0, self.lower, self.upper)
        if not (walled := np.isfinite(sides)).any():
            return slopes, offsets, np.zeros(len(slopes))
        gains = np.sign(slopes) * np.maximum(np.abs(slopes) - prices[self.terms.row], 0) * walled
        return (
            slopes - gains,
            offsets + self.terms.by_row(gains * np.where(walled, sides, 0)),
            -np.sign(gains),
        )

    def _floor(self, slopes: Floats, offsets: Floats) -> Floats:
        """A lower bound on each row over the samples, which rules most rows out at once."""
        return offsets + self.terms.by_row(np.minimum(slopes * self._least, slopes * self._most))

    def _tolerance(self, slopes: Floats) -> Floats:
        ranges = self.terms.by_row(np.abs(slopes) * (self._most - self._least))
        return np.clip(_OF_RANGE * ranges, _TOLERANCE / 10, _TOLERANCE)

    def _values(self, slopes: Floats, offsets: Floats, rows: Indices) -> Floats:
        """Of these rows, shape (rows, N)."""
        terms, m = self.terms, len(self._by_coordinate)
        owner, entry = terms.of_rows(rows)
        if 8 * len(entry) > len(rows) * m:
            matrix = np.zeros((len(rows), m))
            matrix[owner, terms.coordinate[entry]] = slopes[entry]
        else:
            starts = np.searchsorted(owner, np.arange(len(rows) + 1))
            matrix = sparse.csr_array((slopes[entry], terms.coordinate[entry], starts), (len(rows), m))
        values = matrix @ self._by_coordinate
        values += offsets[rows, None]
        return values
