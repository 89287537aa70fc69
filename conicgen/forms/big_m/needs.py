"""Right-hand-side rows, in which a sample only sets how much a function of x must supply."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.description import Chance
from conicgen.description.counts import Tails, allowed_failures


class Needs(NamedTuple):
    """What follows for rows y_t(x) ≥ need[i, t], whose slack is a sample's distance from failing.

    Attributes:
        tails: Each row's samples, from the greatest need down.
        quantile: The need that y_t must exceed by the threshold γ of Theorem 1.
        floor: The least y_t at which the row meets the chance constraint on its own.
        least_gamma, greatest_gamma: The range of the least γ that meets the budget.
    """

    tails: Tails
    quantile: Floats
    floor: Floats
    least_gamma: float
    greatest_gamma: float

    @classmethod
    def of(cls, chance: Chance, need: Floats) -> "Needs":
        """From the needs, of shape (N, T)."""
        tails, N, radius = Tails.of(chance, -need), chance.ball.mass, chance.ball.radius
        quantile = need[tails.quantiles, np.arange(need.shape[1])]
        if radius == 0:
            return cls(tails, quantile, quantile, 0.0, 0.0)
        # Σ share·(y − need)₊ ≥ Nδ holds if it does without the positive part for the last few samples.
        excess = np.take_along_axis(need, tails.order, 0) - quantile
        mass, total = (np.cumsum(part[::-1], axis=0) for part in (tails.shares, tails.shares * excess))
        floor = np.divide(N * radius + total, mass, out=np.full(mass.shape, np.inf), where=mass > 0).min(0)
        # If every row clears its greatest need by δ/ε, that is γ. If one does not, γ ≤ y_t − quantile.
        least = radius / chance.risk
        greatest = min(least + excess.max(), gamma_by_budget(chance))
        return cls(tails, quantile, quantile + floor, least, max(greatest, least))


def gamma_by_budget(chance: Chance) -> float:
    """A bound on the least threshold that meets the budget, as a distance.

    Up to there, εγ − Σ p_i r_i grows at least as fast as ε exceeds the mass that may fail. With weights that
    rate is not known, but the threshold is within the samples' diameter of δ/ε.
    """
    ball = chance.ball
    if ball.is_even:
        return ball.radius / (chance.risk - allowed_failures(chance) / ball.mass)
    return ball.radius / chance.risk + float(np.linalg.norm(np.ptp(ball.samples, axis=0), ball.norm))
