"""How many samples may fail."""

import math
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.description import Chance

#: Of a total mass, in samples.
_ROUND_OFF = 1e-10


def allowed_failures(chance: Chance) -> int:
    """⌊εN⌋, the most samples that may fail when the radius is zero."""
    return min(math.floor(risk_in_samples(chance)), len(chance.ball.samples) - 1)


def allowed_failures_in_ball(chance: Chance) -> int:
    """The most samples that may fail at a positive radius: fewer than εN, since more mass can be moved."""
    return math.ceil(risk_in_samples(chance)) - 1


def tail_shares(chance: Chance) -> Floats:
    """The mass that a worst case of total mass ε takes from each of the ⌊εN⌋ + 1 nearest samples."""
    shares = np.clip(risk_in_samples(chance) - np.arange(allowed_failures(chance) + 1.0), 0, 1)
    return shares / len(chance.ball.samples)


def risk_in_samples(chance: Chance) -> float:
    """εN without its round-off: in floating point, 0.29 × 100 is below 29 and 0.07 × 100 above 7."""
    amount = chance.risk * len(chance.ball.samples)
    return round(amount) if math.isclose(amount, round(amount), rel_tol=1e-12) else amount


def masses(chance: Chance) -> Floats:
    """N times the probability of each sample."""
    return np.ones(len(chance.ball.samples))


class Tails(NamedTuple):
    """The lowest entries of each column of a table with a row per sample.

    Attributes:
        order: The samples, lowest first.
        shares: What a worst case of total mass εN takes from each.
        depth: The place of the first sample that cannot fail together with all before it.
    """

    order: Indices
    shares: Floats
    depth: Indices

    @classmethod
    def of(cls, chance: Chance, values: Floats) -> "Tails":
        """For a table of shape (N, columns)."""
        mass, allowed = masses(chance), risk_in_samples(chance)
        count = min(int((np.cumsum(np.sort(mass)) <= allowed + _ROUND_OFF).sum()) + 1, len(mass))
        order = np.argpartition(values, count - 1, axis=0)[:count]
        order = np.take_along_axis(order, np.take_along_axis(values, order, 0).argsort(0, kind="stable"), 0)
        total = np.cumsum(mass[order], axis=0)
        shares = np.clip(allowed - total + mass[order], 0, mass[order])
        return cls(order, shares, np.minimum(may_fail(chance, total).sum(0), count - 1))

    @property
    def quantiles(self) -> Indices:
        """The sample at the `depth` of each column."""
        return self.order[self.depth, np.arange(len(self.depth))]


def may_fail(chance: Chance, mass: Floats | float) -> Mask:
    """Whether samples of this total mass may all fail. A positive radius always moves some more."""
    return np.asarray(mass <= risk_in_samples(chance) + (-_ROUND_OFF if chance.ball.radius else _ROUND_OFF))
