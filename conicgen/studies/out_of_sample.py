"""The share of test samples at which a decision holds: the paper's (37)."""

from typing import NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate.worst_case import as_problem, at_decision
from conicgen.description import Chance, Problem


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


def reliability(
    problem: Problem | Chance, x: Data, samples: Data, *, confidence: float = 0.95
) -> Reliability:
    """How often x meets every row on test samples, which need not lie in the support.

    One array serves all chance constraints that share a ball. Otherwise ``samples`` is a list with an array
    for each ball or for each constraint, of equal lengths, and the i-th samples of all count as one trial.

    >>> import conicgen as cg
    >>> problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([0.0], 0), risk=0.1))
    >>> cg.reliability(problem, [2.5], [1, 2, 3, 4]).value
    0.5
    """
    confidence, problem = inputs.probability("confidence", confidence), as_problem(problem, x)
    fixed, tests = at_decision(problem, x), held_out(problem, samples, "samples")
    for chance, points in zip(problem.chances, tests, strict=True):
        chance.rows.verify(problem.decision(x), points)
    failures = [rows.failures(points).any(1) for rows, points in zip(fixed, tests, strict=True)]
    fails = np.any(failures, axis=0)
    return estimate(int((~fails).sum()), len(fails), confidence)


def held_out(problem: Problem, samples: Data, name: str) -> list[Floats]:
    """Checked test samples for each chance constraint."""
    each = _by_chance(problem, samples, name)
    axes = "_m" if all(given is each[0] for given in each) else "Nm"
    arrays, trials = [], inputs.Labels()
    read: dict[object, Floats] = {}  # a shared array is copied once
    for chance, given in zip(problem.chances, each, strict=True):
        labels, m = inputs.Labels(chance.ball.labels), chance.rows.m
        labels.join("rows", "m", chance.rows.labels)
        labels.join(name, "N", trials)
        if (key := (id(given), m, chance.ball.labels["m"], chance.rows.labels["m"])) not in read:
            read[key] = inputs.sample_table(name, given, labels, axes, flat=m)
        points, trials = read[key], labels
        if points.shape[1] != m:
            raise inputs.sample_mismatch(f"ξ has {m} coordinates", m, points, name)
        arrays.append(points)
    if len(lengths := {len(points) for points in arrays}) > 1:
        raise ModelError(f"{name} must have one length for all chance constraints, not {sorted(lengths)}")
    return arrays


def _by_chance(problem: Problem, samples: Data, name: str) -> list[Data]:
    """What the user meant for each chance constraint."""
    count, balls = len(problem.chances), _ball_numbers(problem)
    length = len(samples) if isinstance(samples, list | tuple) else 0
    if not any(balls):
        # A list of samples may by chance be as long as the list of constraints.
        axes_of_one_sample = int(problem.chances[0].rows.m > 1)
        one_each = length == count > 1 and _axes(samples[0]) > axes_of_one_sample
        return list(samples) if one_each else [samples] * count
    if length == count:
        return list(samples)
    if length == max(balls) + 1:
        return [samples[ball] for ball in balls]
    by_ball = f", or for each of their {max(balls) + 1} balls" if max(balls) + 1 < count else ""
    raise ModelError(
        f"{name} must be a list with one array for each of the {count} chance constraints{by_ball}; "
        "one array serves only balls that hold the same samples"
    )


def _ball_numbers(problem: Problem) -> list[int]:
    """Each constraint's ball, in order of appearance. Its samples identify it, since copies keep those."""
    known: list[Floats] = []
    numbers = []
    for own in (chance.ball.samples for chance in problem.chances):
        same = (index for index, other in enumerate(known) if other is own or np.array_equal(other, own))
        numbers.append(next(same, len(known)))
        if numbers[-1] == len(known):
            known.append(own)
    return numbers


def _axes(value: Data) -> int:
    """As ``np.ndim``, which refuses a ragged list before our own message could."""
    if isinstance(value, list | tuple):
        return 1 + (_axes(value[0]) if value else 0)
    return np.ndim(value)


def estimate(successes: int, trials: int, confidence: float) -> Reliability:
    """A proportion with its two-sided interval."""
    from scipy.special import betaincinv  # slow to import, and few callers need it

    tail = (1 - confidence) / 2
    low = betaincinv(successes, trials - successes + 1, tail) if successes else 0.0
    high = betaincinv(successes + 1, trials - successes, 1 - tail) if successes < trials else 1.0
    return Reliability(successes / trials, float(low), float(high), trials)
