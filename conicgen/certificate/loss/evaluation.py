"""`worst_loss` and `sample_loss`."""

from dataclasses import dataclass

import numpy as np

from conicgen.basics.arrays import Data, Floats, Mask
from conicgen.basics.errors import ModelError
from conicgen.certificate.held_out import weighted_held_out
from conicgen.certificate.loss import closed_form, conic
from conicgen.certificate.loss.outcomes import Supremum, mean_and_cvar, row_losses
from conicgen.certificate.worst_case import as_problem, at_decision, rows_at
from conicgen.description import Loss, Problem


@dataclass(frozen=True, eq=False, repr=False)
class WorstLoss:
    """How a decision's loss fares against the worst distribution in the ball.

    Attributes:
        value: The worst-case loss.
        empirical: The loss on the samples themselves.
        points: The support of a worst distribution. Where the supremum is only approached, one point of tiny
            probability lies very far out.
        weights: Their probabilities.
    """

    value: float
    empirical: float
    points: Floats
    weights: Floats

    def __repr__(self) -> str:
        return f"<WorstLoss {self.value:.8g}; {self.empirical:.8g} on the samples>"


def worst_loss(problem: Problem | Loss, x: Data) -> WorstLoss | list[WorstLoss]:
    """The worst case of the loss at any decision x; a list if the problem has several.

    >>> import conicgen as cg
    >>> shortfall = cg.Loss(cg.Affine(a=[-2], b=[2]), cg.Wasserstein([1.0, 2.0, 3.0, 4.0], radius=0.25))
    >>> cg.worst_loss(shortfall, [2])
    <WorstLoss 1.5; 1 on the samples>
    """
    problem = as_problem(problem, x, Loss)
    x, found = at_decision(problem, x), []
    for given in problem.losses:
        loss = given.plain()
        if (worst := supremum(loss, x, problem.integer)) is None:
            raise ModelError(
                "no solver found the worst case of this loss at x; check the scaling of its data"
            )
        points, weights = worst.distribution()
        empirical = mean_and_cvar(
            loss, outcomes(loss, x, problem.integer, loss.ball.samples), loss.ball.weights
        )
        found.append(WorstLoss(float(worst.value), empirical, given.restored(points), weights))
    return found[0] if len(found) == 1 else found


def sample_loss(
    problem: Problem | Loss, x: Data, samples: Data, *, weights: Data = None
) -> float | list[float]:
    """The loss of x on test samples, which need not lie in the support; a list if the problem has several.

    ``samples`` and ``weights`` are as in `reliability`.
    """
    problem = as_problem(problem, x, Loss)
    x, found = at_decision(problem, x), []
    tests, masses = weighted_held_out(problem.losses, samples, weights, "samples")
    for loss, points in zip(problem.losses, tests, strict=True):
        loss.rows.verify(x, points)
        found.append(mean_and_cvar(loss, outcomes(loss, x, problem.integer, points), masses / len(masses)))
    return found[0] if len(found) == 1 else found


def outcomes(loss: Loss, x: Floats, integer: Mask, points: Floats) -> Floats:
    """ℓ at each point."""
    return row_losses(rows_at(loss, x, integer), points).max(1)


def supremum(loss: Loss, x: Floats, integer: Mask) -> Supremum | None:
    """Of a `plain` loss; None if no solver proves it."""
    rows, ball = loss.fixed(x, integer), loss.ball
    if ball.radius > 0 and rows.concavity.any():
        raise ModelError("at this x the loss is not concave in ξ, so its worst case is not known")
    if not np.isfinite(worst := row_losses(rows, ball.samples[:1]).max()):  # of a second stage
        return Supremum(float(worst), lambda: (ball.samples, ball.weights))
    if closed_form.applies(loss, rows):
        return closed_form.Adversary(loss, rows).supremum()
    return (rows.affine and closed_form.if_support_is_idle(loss, rows)) or conic.supremum(loss, x, rows)
