"""How many samples may fail. Amounts are in the ball's masses, which are one each unless it has weights."""

import math
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.description import Chance

#: Of a total mass.
_ROUND_OFF = 1e-10


def risk_in_samples(chance: Chance) -> float:
    """εN without its round-off: in floating point, 0.29 × 100 is below 29 and 0.07 × 100 above 7."""
    amount = chance.risk * chance.ball.mass
    return round(amount) if math.isclose(amount, round(amount), rel_tol=1e-12) else amount


def may_fail(chance: Chance, mass: Floats | float) -> Mask:
    """Whether samples of this total mass may all fail. A positive radius always moves some more."""
    allowed, mass = risk_in_samples(chance), np.asarray(mass)
    slack = -_ROUND_OFF * min(allowed, 1) if chance.ball.radius else _ROUND_OFF
    return np.asarray((mass <= allowed + slack) & (mass < chance.ball.mass * (1 - 1e-14)))


def first_to_fail(chance: Chance, samples: Indices) -> Indices:
    """As many of these samples, from the first on, as may fail together."""
    return samples[may_fail(chance, np.cumsum(chance.ball.masses[samples]))]


def allowed_failures(chance: Chance) -> int:
    """The most samples that may fail: of any more, one holds."""
    return int(may_fail(chance, np.cumsum(np.sort(chance.ball.masses))).sum())


def allowed_mass(chance: Chance) -> float:
    """A bound on the mass of the samples that fail."""
    return allowed_failures(chance) if chance.ball.is_even else risk_in_samples(chance) + _ROUND_OFF


def tail_length(masses: Floats, amount: float) -> int:
    """So many samples, whichever they are, have more than this mass or are all that there are."""
    return min(int((np.cumsum(np.sort(masses)) <= amount + _ROUND_OFF).sum()) + 1, len(masses))


def shares_of(masses: Floats, amount: Floats | float) -> Floats:
    """What this amount takes from each of the masses, going down the first axis."""
    shares = np.clip(amount - np.cumsum(masses, axis=0) + masses, 0, masses)
    return np.where(shares > _ROUND_OFF * np.minimum(masses, amount), shares, 0)


def lowest(values: Floats, count: int) -> Indices:
    """The places of each column's ``count`` lowest entries, in order."""
    order = np.argpartition(values, count - 1, axis=0)[:count]
    return np.take_along_axis(order, np.take_along_axis(values, order, 0).argsort(0, kind="stable"), 0)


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
        masses, allowed = chance.ball.masses, risk_in_samples(chance)
        order = lowest(values, tail_length(masses, allowed))
        depth = may_fail(chance, np.cumsum(masses[order], axis=0)).sum(0)
        return cls(order, shares_of(masses[order], allowed), np.minimum(depth, len(order) - 1))

    @property
    def quantiles(self) -> Indices:
        """The sample at the `depth` of each column."""
        return self.order[self.depth, np.arange(len(self.depth))]
