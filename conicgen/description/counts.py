"""How many samples may fail."""

import math

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.description import Chance


def allowed_failures(chance: Chance) -> int:
    """⌊εN⌋, the most samples that may fail when the radius is zero."""
    return min(math.floor(_risk_in_samples(chance)), len(chance.ball.samples) - 1)


def allowed_failures_in_ball(chance: Chance) -> int:
    """The most samples that may fail at a positive radius: fewer than εN, since more mass can be moved."""
    return math.ceil(_risk_in_samples(chance)) - 1


def tail_shares(chance: Chance) -> Floats:
    """The mass that a worst case of total mass ε takes from each of the ⌊εN⌋ + 1 nearest samples."""
    shares = np.clip(_risk_in_samples(chance) - np.arange(allowed_failures(chance) + 1.0), 0, 1)
    return shares / len(chance.ball.samples)


def _risk_in_samples(chance: Chance) -> float:
    """εN without its round-off: in floating point, 0.29 × 100 is below 29 and 0.07 × 100 above 7."""
    amount = chance.risk * len(chance.ball.samples)
    return round(amount) if math.isclose(amount, round(amount), rel_tol=1e-12) else amount
