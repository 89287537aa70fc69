"""The worst case where each sample's best move at a price λ has a closed form.

That is so at radius 0, for affine rows on R^m, and for those on a box under the ℓ1 cost. The loss is the
least over λ of δλ plus the mean gain, which is convex and piecewise linear with slope δ less the mean move.
"""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.certificate.loss.outcomes import Supremum, row_losses, tail_of
from conicgen.certificate.projections import descent
from conicgen.description import Loss
from conicgen.families.fixed import FixedRows
from conicgen.inputs.record import evolve

#: Where the supremum is only approached, this much probability goes very far out.
_SPECK = 1e-10
_MOST_STEPS = 200


def applies(loss: Loss, rows: FixedRows) -> bool:
    """Whether the closed form does."""
    ball = loss.ball
    splits = ball.norm == 1 or (rows.slopes != 0).sum(1).max() <= 1  # on one coordinate, all norms agree
    return ball.radius == 0 or (rows.affine and ball.region.shares_multipliers(bool(splits)))


def if_support_is_idle(loss: Loss, rows: FixedRows) -> Supremum | None:
    """The worst case of affine rows on R^m, if it lies within the support."""
    ball = loss.ball
    free = Adversary(evolve(loss, ball=evolve(ball, support=None)), rows).supremum()
    inside = ball.weights @ ball.samples
    return (
        free
        if (ball.region.reach(inside[None], free.distribution()[0] - inside) >= 1 - 1e-12).all()
        else None
    )


class Stance(NamedTuple):
    """The adversary's best answer to a price. A sample splits into a part outside the tail and one in it.

    Attributes:
        payoff: The loss under that distribution.
        spent: Its mean move.
        rows, shares: The row and the probability of each part; shape (2, N).
        urgency: What puts a sample in the tail.
    """

    price: float
    payoff: float
    spent: float
    rows: Indices
    shares: Floats
    urgency: Floats

    def line(self, price: float, radius: float) -> float:
        """A lower bound on the function of the price, which touches it at this stance's own."""
        return self.payoff + price * (radius - self.spent)


class Adversary:
    """``stances`` are the one or two that a worst case mixes."""

    def __init__(self, loss: Loss, rows: FixedRows) -> None:
        self._loss, ball = loss, loss.ball
        self._nominal, self._slopes = row_losses(rows, ball.samples), rows.slopes * (ball.radius > 0)
        lower, upper = (ball.radius and ball.region.sides) or (-np.inf, np.inf)
        self._sides = np.where(self._slopes > 0, lower, upper)
        self._walled = np.isfinite(self._sides)
        self._center, self._steps = rows.center, ball.samples - rows.center
        self._open = np.linalg.norm(self._slopes * ~self._walled, ball.dual_norm, axis=1)
        self.stances = self._best_prices()

    def supremum(self) -> Supremum:
        """At the best price."""
        return Supremum(
            min(one.line(one.price, self._loss.ball.radius) for one in self.stances), self._distribution
        )

    def _best_prices(self) -> list[Stance]:
        radius, factor = self._loss.ball.radius, self._loss.tail_factor
        low = self._stance(factor * self._open.max())
        if low.spent <= radius:
            return [low]
        high = self._stance(factor * np.abs(self._slopes).max() * (1 + 1e-14))
        for _ in range(_MOST_STEPS):
            middle = self._stance(price := (low.payoff - high.payoff) / (low.spent - high.spent))
            settled = middle.line(price, radius) <= low.line(price, radius) + 1e-13 * (
                abs(low.payoff) + price * low.spent
            )
            low, high = (middle, high) if middle.spent > radius else (low, middle)
            if settled:
                break
        return [low, high]

    def _stance(self, price: float) -> Stance:
        loss, weights = self._loss, self._loss.ball.weights
        every, parts = np.arange(len(weights)), []
        for factor in (loss.mean, loss.tail_factor):
            pushed, gains, moves = (
                self._pushed(price, factor),
                factor * self._nominal,
                np.zeros(self._nominal.shape),
            )
            if pushed.any():
                room = np.where(self._walled, self._sides - self._center, 0)
                moves, more = (
                    self._steps @ rate.T - (rate * room).sum(1)
                    for rate in (np.sign(self._slopes) * pushed, self._slopes * pushed)
                )
                gains = gains + factor * more - price * moves
            row = gains.argmax(1)
            parts.append((row, gains[every, row], moves[every, row]))
        rows, gains, moves = map(np.array, zip(*parts, strict=True))
        urgency = gains[1] - gains[0]
        tail = tail_of(urgency, weights, loss.risk) if loss.cvar and loss.risk else weights
        shares = np.array([weights - tail, tail])
        spent = float((shares * moves).sum())
        return Stance(price, float((shares * gains).sum()) + price * spent, spent, rows, shares, urgency)

    def _pushed(self, price: float, factor: float) -> Floats:
        """One for each row and coordinate that it pays to move to its side."""
        return 1.0 * (self._walled & (factor * np.abs(self._slopes) > price))

    def _distribution(self) -> tuple[Floats, Floats]:
        loss, ball, (low, *others) = self._loss, self._loss.ball, self.stances
        share = (ball.radius - others[0].spent) / (low.spent - others[0].spent) if others else 1.0
        found = []
        for stance, weight in zip(self.stances, (share, 1 - share), strict=False):
            for row, shares, factor in zip(
                stance.rows, stance.shares, (loss.mean, loss.tail_factor), strict=True
            ):
                row, present = row[shares > 0], shares > 0
                points = np.where(
                    self._pushed(stance.price, factor)[row] > 0, self._sides[row], ball.samples[present]
                )
                found.append((points, weight * shares[present]))
        points, weights = map(np.concatenate, zip(*found, strict=True))
        if others or not low.price:
            return points, weights
        # The rest of the budget takes the tail along the steepest rows' open directions.
        directions, left = descent(self._slopes * ~self._walled, ball.norm), ball.radius - low.spent
        movers = len(weights) - len(row) + np.flatnonzero(self._open[row] >= self._open.max() * (1 - 1e-12))
        if len(movers):
            points[movers] += directions[row[movers - len(weights)]] * (left / weights[movers].sum())
            return points, weights
        weights[source := weights.argmax()] -= _SPECK
        far = points[source] + directions[self._open.argmax()] * (left / _SPECK)
        return np.vstack([points, far]), np.append(weights, _SPECK)
