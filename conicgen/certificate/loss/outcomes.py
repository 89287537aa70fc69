"""The loss under a given distribution."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.description import Loss
from conicgen.description.counts import lowest, shares_of
from conicgen.families.fixed import FixedRows


class Supremum(NamedTuple):
    """The worst-case loss, and a function that gives the points and probabilities of a worst case."""

    value: float
    distribution: Callable[[], tuple[Floats, Floats]]


def row_losses(rows: FixedRows, points: Floats) -> Floats:
    """−f_t at each point. A second stage that is unbounded gains without end."""
    values, steepness = rows.margins(points, 1, np.inf)
    return np.where(np.isinf(steepness), -np.inf, -values)


def tail_of(outcomes: Floats, weights: Floats, risk: float) -> Floats:
    """The probability that the worst share takes from each outcome."""
    enough = int(min(risk / max(weights.min(), 1e-300) + 2, len(weights)))
    order, shares = lowest(-outcomes, enough), np.zeros(len(outcomes))
    shares[order] = shares_of(weights[order], risk)
    return shares


def mean_and_cvar(loss: Loss, outcomes: Floats, weights: Floats) -> float:
    """The loss's two terms, for outcomes with these probabilities."""
    counted = loss.mean * weights
    if loss.cvar and loss.risk:
        counted = counted + loss.cvar / loss.risk * tail_of(outcomes, weights, loss.risk)
    return float(counted[counted > 0] @ outcomes[counted > 0])
