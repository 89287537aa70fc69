"""The losses of a problem at a decision, on the user's own numbers."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.certificate.loss.evaluation import supremum
from conicgen.certificate.loss.outcomes import row_losses
from conicgen.description import Problem


class Losses(NamedTuple):
    """What the losses add to the cost, how much they vary over the samples, and any objection."""

    cost: float = 0.0
    variation: float = 0.0
    objection: str = ""


def losses_at(problem: Problem, x: Floats) -> Losses:
    """A limit may be missed by as much as the loss's rows may be."""
    cost = variation = 0.0
    for index, given in enumerate(problem.losses):
        loss, name = given.plain(), f"loss[{index}]" if len(problem.losses) > 1 else "the loss"
        worst, rows = supremum(loss, x, problem.integer), loss.fixed(x, problem.integer)
        if worst is None or worst.value == np.inf:
            return Losses(objection=f"{name} has no proved value at this decision")
        # A row that never decides the loss must not loosen its tolerance.
        outcomes = row_losses(rows, loss.ball.samples)
        deciding = (outcomes + rows.tolerance >= outcomes.max(1, keepdims=True)).any(0)
        if loss.limit is None:
            cost, variation = cost + worst.value, variation + loss.factor * rows.variation[deciding].max()
            continue
        allowed = loss.factor * rows.tolerance[deciding].max() + 1e-12 * abs(loss.limit)
        if (excess := worst.value - loss.limit) > allowed:
            return Losses(objection=f"{name} is over its limit by {excess:.3g}")
    return Losses(float(cost), float(variation))
