"""The share of test samples at which a decision holds: the paper's (37)."""

from typing import NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate.worst_case import at_decision
from conicgen.description import Problem


class Reliability(NamedTuple):
    """An estimate of the probability that all rows hold.

    Attributes:
        value: The share of test samples at which they do.
        low, high: The Clopper–Pearson interval, which assumes independent samples.
        samples: How many test samples there were.
    """

    value: float
    low: float
    high: float
    samples: int

    def __float__(self) -> float:
        return self.value


def reliability(problem: Problem, x: Data, samples: Data, *, confidence: float = 0.95) -> Reliability:
    """How often x meets every row on test samples, which need not lie in the support.

    With several chance constraints, ``samples`` is a list with one array for each, of equal lengths, and
    the i-th samples of all count as one trial.

    >>> import conicgen as cg
    >>> problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([0.0], 0), risk=0.1))
    >>> cg.reliability(problem, [2.5], [1, 2, 3, 4]).value
    0.5
    """
    confidence = inputs.probability("confidence", confidence)
    fixed, tests = at_decision(problem, x), held_out(problem, samples, "samples")
    for chance, points in zip(problem.chances, tests, strict=True):
        chance.rows.verify(problem.decision(x), points)
    failures = [rows.failures(points).any(1) for rows, points in zip(fixed, tests, strict=True)]
    fails = np.any(failures, axis=0)
    return estimate(int((~fails).sum()), len(fails), confidence)


def held_out(problem: Problem, samples: Data, name: str) -> list[Floats]:
    """Checked test samples for each chance constraint."""
    count = len(problem.chances)
    if count > 1 and (not isinstance(samples, list | tuple) or len(samples) != count):
        raise ModelError(f"{name} must be a list with one array for each of the {count} chance constraints")
    arrays, trials = [], inputs.Labels()
    for chance, given in zip(problem.chances, samples if count > 1 else [samples], strict=True):
        labels, m = inputs.Labels(chance.ball.labels), chance.rows.m
        labels.join("rows", "m", chance.rows.labels)
        labels.join(name, "N", trials)
        points = inputs.sample_table(name, given, labels, "Nm" if count > 1 else "_m", flat=m)
        trials = labels
        if points.shape[1] != m:
            raise inputs.sample_mismatch(f"ξ has {m} coordinates", m, points, name)
        arrays.append(points)
    if len(lengths := {len(points) for points in arrays}) > 1:
        raise ModelError(f"{name} must have one length for all chance constraints, not {sorted(lengths)}")
    return arrays


def estimate(successes: int, trials: int, confidence: float) -> Reliability:
    """A proportion with its two-sided interval."""
    from scipy.special import betaincinv  # slow to import, and few callers need it

    tail = (1 - confidence) / 2
    low = betaincinv(successes, trials - successes + 1, tail) if successes else 0.0
    high = betaincinv(successes + 1, trials - successes, 1 - tail) if successes < trials else 1.0
    return Reliability(successes / trials, float(low), float(high), trials)
