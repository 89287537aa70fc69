"""Spend the risk that a CVaR solution leaves unused, keeping only decisions that the certificate passes.

CVaR charges a sample by how badly it fails, but the chance constraint only counts it. So samples that fail
anyway are set aside and charged in full, and CVaR covers the others with the risk that is left. For affine
rows on R^m, the right set and weights make that exact.
"""

from collections.abc import Iterator

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.description import Problem
from conicgen.description.counts import allowed_failures, first_to_fail
from conicgen.evidence.status import Status
from conicgen.families.tolerances import variation_of
from conicgen.solving import cuts
from conicgen.solving.run import Run
from conicgen.solving.search.judging import Judged, judged
from conicgen.solving.search.many_rows import dearest_aside, reweighed
from conicgen.solving.search.setting_aside import set_aside, solve_without
from conicgen.solving.search.weights import cost_of

_MOST_SOLVES = 16
#: A step that gains less than this share of the objective ends its line of search,
_WORTHWHILE = 1e-4
#: unless it is this share of all that was gained: most of a cost may have nothing to do with the risk.
_OF_THE_GAIN = 0.03
#: A sample that lies this many typical deviations out is tried as the first to give up.
_OUTLYING = 8.0
_FEW_FAILURES = 3
_MOST_EXCHANGES = 12
COARSE_WEIGHTS, _FINE_WEIGHTS = 2e-3, 1e-5


def spend_slack(problem: Problem, best: Judged, run: Run, good_enough: float = -np.inf) -> Judged:
    """A safe decision at least as good as the safe decision ``best``."""
    for aside in _outliers(problem, best.x):
        if run.expired or cost_of(problem, best.x) < good_enough:
            break
        # With many rows, a search for weights that starts from nothing is too dear.
        trial = solve_without(
            problem, aside, best.x if cuts.applies(problem, run) else None, run, search=COARSE_WEIGHTS
        )
        if trial.answer.status == Status.UNBOUNDED:
            return trial
        if trial.safe and cost_of(problem, trial.x) < cost_of(problem, best.x):
            best = trial
    first = cost_of(problem, best.x)
    best = _set_more_aside(problem, best, run, first, good_enough)
    if cuts.applies(problem, run):
        best = _refined(problem, best, run, first, good_enough)
    if not best.safe or cost_of(problem, best.x) < good_enough:
        return best
    return _stretch(problem, _exchange(problem, best, run, good_enough), run)


def _refined(problem: Problem, best: Judged, run: Run, first: float, good_enough: float) -> Judged:
    for by_multipliers in (True, False) * 2:
        if run.expired or not best.safe or (current := cost_of(problem, best.x)) < good_enough:
            break
        tolerance = max(_OF_THE_GAIN * (first - current) / max(abs(current), 1e-2), _FINE_WEIGHTS)
        trial = (
            dearest_aside(problem, best, run) if by_multipliers else reweighed(problem, best, run, tolerance)
        )
        if trial.safe and cost_of(problem, trial.x) < cost_of(problem, best.x):
            best = _set_more_aside(problem, trial, run, first, good_enough)
    return best


def _set_more_aside(problem: Problem, best: Judged, run: Run, first: float, good_enough: float) -> Judged:
    """The failing samples, and when that stops paying, the nearest. The search began at cost ``first``."""
    boldness = 0.0
    tried: list[set[int]] = []
    for _ in range(_MOST_SOLVES):
        current = cost_of(problem, best.x)
        if run.expired or current < good_enough:
            return best
        aside = [set_aside(*pair, boldness) for pair in zip(problem.chances, best.distances, strict=True)]
        gain = 0.0
        if (key := [set(samples.tolist()) for samples in aside]) != tried or not boldness:
            tried = key
            trial = solve_without(problem, aside, best.x, run)
            if trial.answer.status == Status.UNBOUNDED:
                return trial
            if trial.safe and (gain := current - cost_of(problem, trial.x)) > 0:
                best = trial
                run.report(
                    f"{sum(map(len, aside))} samples set aside: cost down by {gain / (abs(current) or 1):.3%}"
                )
        if gain > min(_WORTHWHILE * abs(current), max(_OF_THE_GAIN * (first - current), 1e-6 * abs(current))):
            boldness = 0.0
        elif (boldness := boldness / 3 if boldness else 0.5) < 0.1:
            break
    return best


def integer_steps(problem: Problem, best: Judged, seen: list[list[set[int]]]) -> Iterator[list[Indices]]:
    """The few sets of samples that are worth an integer solve, but for those ``seen``, which they join."""
    if not best.distances:
        return
    bold = (
        [set_aside(*pair, boldness) for pair in zip(problem.chances, best.distances, strict=True)]
        for boldness in (0.5, 1)
    )
    for aside in (*_outliers(problem, best.x), *bold):
        if (key := [set(samples.tolist()) for samples in aside]) not in seen:
            seen.append(key)
            yield aside


def _exchange(problem: Problem, best: Judged, run: Run, good_enough: float) -> Judged:
    """Where only a few samples may fail, it matters which: try each row's nearest in place of another."""
    budget, improved = _MOST_EXCHANGES, not problem.integer.any()
    while improved:
        improved = False
        for aside in _exchanges(problem, best):
            if run.expired or not budget or cost_of(problem, best.x) < good_enough:
                break
            budget, current = budget - 1, cost_of(problem, best.x)
            trial = solve_without(problem, aside, best.x, run)
            if trial.safe and cost_of(problem, trial.x) < current - _WORTHWHILE * abs(current):
                best, improved = trial, True
                break
    return best


def _exchanges(problem: Problem, best: Judged) -> Iterator[list[Indices]]:
    """The failing samples with one more of the nearest, and without one of their own if there is no room."""
    failing = [set_aside(*pair, 0.0) for pair in zip(problem.chances, best.distances, strict=True)]
    for k, (chance, distances) in enumerate(zip(problem.chances, best.distances, strict=True)):
        if not 0 < (most := allowed_failures(chance)) <= _FEW_FAILURES or best.x is None:
            continue
        values = chance.fixed(best.x, problem.integer).margins(chance.ball.samples, 1)[0].copy()
        values[failing[k]] = np.inf
        rows = distances.rows[len(failing[k]) :][:_MOST_EXCHANGES]
        nearest = dict.fromkeys(
            [*values.argmin(0)[rows].tolist(), *values.argmin(0)[:_MOST_EXCHANGES].tolist()]
        )
        kept = (
            [failing[k]] if len(failing[k]) < most else [np.delete(failing[k], i) for i in range(most)[::-1]]
        )
        for others in kept:
            for sample in nearest:
                yield [*failing[:k], np.append(others, sample), *failing[k + 1 :]]


def _outliers(problem: Problem, x: Floats | None) -> Iterator[list[Indices]]:
    """Sets of samples that lie far out: by the rows' values at x, and by their own coordinates.

    A decision that pays to cover such a sample shows no sign of that in its distances.
    """
    if x is None:
        return
    seen = []
    for by_rows in (True, False):
        aside: list[Indices] = []
        for chance in problem.chances:
            values = chance.ball.samples
            if by_rows:
                values = np.nan_to_num(chance.fixed(x, problem.integer).margins(values, 1)[0], neginf=0)
            spread = variation_of(values)
            scores = (np.median(values, 0) - values) / np.where(spread > 0, spread, np.inf)
            scores = (scores if by_rows else np.abs(scores)).max(1)
            aside.append(first_to_fail(chance, np.argsort(-scores)[: (scores > _OUTLYING).sum()]))
        if any(map(len, aside)) and (key := [set(samples.tolist()) for samples in aside]) not in seen:
            seen.append(key)
            yield aside


def _stretch(problem: Problem, best: Judged, run: Run) -> Judged:
    """Supports and curvature leave slack that no set of samples removes; ask for more risk than there is."""
    inflation = 1.0
    while (
        best.overrun < -0.005 * min(chance.risk for chance in problem.chances)
        and inflation < 10
        and not run.expired
    ):
        inflation *= 2
        aside = [set_aside(*pair, 0.0) for pair in zip(problem.chances, best.distances, strict=True)]
        trial = solve_without(problem, aside, best.x, run, inflation)
        # A point without distances failed its residuals, and may break the deterministic constraints.
        if not trial.distances or cost_of(problem, trial.x) >= cost_of(problem, best.x) - 1e-7:
            break
        if not trial.safe:
            return best if problem.integer.any() else _last_safe_between(problem, best, trial, run)
        best = trial
    return best


def _last_safe_between(problem: Problem, safe: Judged, unsafe: Judged, run: Run) -> Judged:
    """Damped false position on the segment, along which the deterministic constraints all hold."""
    target = 0.002 * min(chance.risk for chance in problem.chances)
    for _ in range(8):
        if safe.overrun > -2 * target or run.expired or safe.x is None or unsafe.x is None:
            break
        share = np.clip((-target - safe.overrun) / (unsafe.overrun - safe.overrun), 0.15, 0.85)
        middle = judged(problem, safe.answer, safe.x + share * (unsafe.x - safe.x))
        safe, unsafe = (middle, unsafe) if middle.safe else (safe, middle)
    return safe
