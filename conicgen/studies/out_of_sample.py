"""The share of test samples at which a decision holds: the paper's (37)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats, Mask
from conicgen.certificate.held_out import weighted_held_out
from conicgen.certificate.loss.evaluation import outcomes
from conicgen.certificate.loss.outcomes import mean_and_cvar
from conicgen.certificate.worst_case import as_problem, at_decision, rows_at
from conicgen.description import Chance, Problem


class Reliability(NamedTuple):
    """An estimate of the probability that all rows hold.

    Attributes:
        value: The share of test samples at which they do.
        low, high: The Clopper–Pearson interval, which assumes independent samples.
        samples: How many test samples there were, without those of weight zero.
    """

    value: float
    low: float
    high: float
    samples: int

    def __float__(self) -> float:
        return self.value


def reliability(
    problem: Problem | Chance, x: Data, samples: Data, *, confidence: float = 0.95, weights: Data = None
) -> Reliability:
    """How often x meets every row on test samples, which need not lie in the support.

    One array serves all chance constraints that share a ball. Otherwise ``samples`` is a list with an array
    for each ball or for each constraint, of equal lengths, and the i-th samples of all count as one trial.
    ``weights`` are the trials' probabilities, matched by label where both have labels.

    >>> import conicgen as cg
    >>> problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([0.0], 0), risk=0.1))
    >>> cg.reliability(problem, [2.5], [1, 2, 3, 4]).value
    0.5
    """
    confidence, problem = inputs.probability("confidence", confidence), as_problem(problem, x)
    x = at_decision(problem, x)
    tests, masses = weighted_held_out(problem.chances, samples, weights, "samples")
    return estimate(holds(problem, x, tests), masses, confidence)


def holds(problem: Problem, x: Floats, tests: Sequence[Floats]) -> Mask:
    """In which trials all chance constraints do. ``tests`` start with the samples of each."""
    held = np.ones(len(tests[0]), bool)
    for chance, points in zip(problem.chances, tests, strict=False):
        chance.rows.verify(x, points)
        held &= ~rows_at(chance, x, problem.integer).failures(points).any(1)
    return held


def loss_outcomes(problem: Problem, x: Floats, tests: Sequence[Floats]) -> Floats:
    """ℓ of each loss in each trial. ``tests`` end with the samples of each."""
    found = np.zeros((len(problem.losses), len(tests[0])))
    for own, loss, points in zip(found, problem.losses, tests[len(problem.chances) :], strict=True):
        loss.rows.verify(x, points)
        own[:] = outcomes(loss, x, problem.integer, points)
    return found


def losses_of(problem: Problem, outcomes: Floats, masses: Floats) -> list[float]:
    """Each loss, from its `loss_outcomes`."""
    return [
        mean_and_cvar(*pair, masses / masses.sum()) for pair in zip(problem.losses, outcomes, strict=True)
    ]


def estimate(held: Mask, masses: Floats, confidence: float) -> Reliability:
    """A proportion with its two-sided interval. Unequal masses count as Kish's effective number of trials."""
    from scipy.special import betaincinv  # slow to import, and few callers need it

    tail, total = (1 - confidence) / 2, masses.sum()
    successes, failures = (masses[part].sum() * total / (masses @ masses) for part in (held, ~held))
    low = betaincinv(successes, failures + 1, tail) if successes else 0.0
    high = betaincinv(successes + 1, failures, 1 - tail) if failures else 1.0
    return Reliability(float(masses[held].sum() / total), float(low), float(high), int((masses > 0).sum()))
