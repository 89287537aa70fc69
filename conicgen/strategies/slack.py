"""Spend the risk that a CVaR solution leaves unused, keeping only decisions that the certificate passes.

CVaR charges a sample by how badly it fails, but the chance constraint only counts it. So samples that fail
anyway are set aside and charged in full, and CVaR covers the others with the risk that is left. For affine
rows on R^m, the right set and weights make that exact.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from conicgen.arrays import Floats, Indices
from conicgen.certificate.distances import Distances
from conicgen.certificate.fixed_rows import FixedRows
from conicgen.certificate.worst_case import RISK_TOLERANCE, moved_shares
from conicgen.description import Chance, Problem, evolve
from conicgen.forms.counts import allowed_failures, allowed_failures_in_ball
from conicgen.result import Result, Status
from conicgen.strategies.run import Run
from conicgen.strategies.weights import Weighted, at_weights, cost_of, distance_weights

_MOST_SOLVES = 16
#: A step that gains less than this share of the objective ends its line of search.
_WORTHWHILE = 1e-4


class Judged(NamedTuple):
    """A result, its samples' distances to failure, and its largest violation minus risk."""

    result: Result
    distances: list[Distances]
    overrun: float

    @property
    def safe(self) -> bool:
        """Stricter than the certificate, which must agree after rounding."""
        return self.overrun <= RISK_TOLERANCE / 2


def judge(problem: Problem, result: Result) -> Judged:
    """Certify a result. One without a point is not safe."""
    if result.x is None or result.status not in (Status.OPTIMAL, Status.FEASIBLE, Status.TIME_LIMIT):
        return Judged(result, [], np.inf)
    x = np.clip(result.x, problem.lower, problem.upper)
    distances = [Distances(chance, FixedRows(chance.rows, x)) for chance in problem.chances]
    overruns = (
        moved_shares(chance, nearest).sum() / len(nearest.order) - chance.risk
        for chance, nearest in zip(problem.chances, distances, strict=True)
    )
    return Judged(replace(result, x=x), distances, float(max(overruns)))


def secured(problem: Problem, model: Problem, solution: Weighted, run: Run) -> Judged:
    """Judge a solution of ``model``, a safe stand-in for the problem.

    At a tiny radius the margins are so thin that a solver's tolerance shows in the violation. Then the
    model is solved again with a little more margin in every row.
    """
    first = judge(problem, solution.result)
    if first.safe or not first.distances or not all(distances.tight for distances in first.distances):
        return first
    for margin in (1e-7, 1e-6, 1e-5):
        chances = tuple(evolve(c, rows=evolve(c.rows, h=c.rows.h - margin)) for c in model.chances)
        result = at_weights(evolve(model, chances=chances), solution.weights, run, solution.result.x).result
        if (again := judge(problem, result)).safe:
            return again
    return first


def spend_slack(problem: Problem, best: Judged, run: Run, good_enough: float = -np.inf) -> Judged:
    """A safe decision at least as good as the safe decision ``best``."""
    boldness = 0.0
    tried: list[set[int]] = []
    for _ in range(_MOST_SOLVES):
        current = cost_of(problem, best.result)
        if run.expired or current < good_enough:
            return best
        aside = [_set_aside(*pair, boldness) for pair in zip(problem.chances, best.distances, strict=True)]
        gain = 0.0
        if (key := [set(samples.tolist()) for samples in aside]) != tried or not boldness:
            tried = key
            trial = _solve_without(problem, aside, best.result.x, run)
            if trial.result.status == Status.UNBOUNDED:
                return trial
            if trial.safe and (gain := current - cost_of(problem, trial.result)) > 0:
                best = trial
                run.report(
                    f"{sum(map(len, aside))} samples set aside: cost down by {gain / (abs(current) or 1):.3%}"
                )
        if gain > _WORTHWHILE * abs(current):
            boldness = 0.0
        elif (boldness := boldness / 3 if boldness else 0.5) < 0.1:
            break
    return _stretch(problem, best, run)


def _set_aside(chance: Chance, distances: Distances, boldness: float) -> Indices:
    """The samples that fail, and the nearest others up to the given share of the risk that is left."""
    # With a positive radius, some risk must be left for the samples that the adversary moves.
    most = allowed_failures(chance) if chance.ball.radius == 0 else allowed_failures_in_ball(chance)
    count = distances.failing + int(np.ceil(boldness * (most - distances.failing)))
    return distances.order[: min(count, most)]


def _solve_without(
    problem: Problem, aside: Sequence[Indices], x: Floats | None, run: Run, inflation: float = 1.0
) -> Judged:
    """``cvar`` on the other samples. It is safe by construction unless the risk is inflated."""
    chances = []
    for chance, samples in zip(problem.chances, aside, strict=True):
        N = len(chance.ball.samples)
        rest = N - len(samples)
        ball = evolve(
            chance.ball,
            samples=np.delete(chance.ball.samples, samples, 0),
            radius=chance.ball.radius * N / rest,
        )
        left = chance.risk * N - len(samples)
        if ball.radius == 0:  # below one sample, all levels say the same
            left = max(left, 0.5)
        chances.append(evolve(chance, ball=ball, risk=min(inflation * left / rest, 0.99)))
    reduced = evolve(problem, chances=tuple(chances))
    solution = at_weights(reduced, distance_weights(problem, x), run, x)
    return secured(problem, reduced, solution, run) if inflation == 1 else judge(problem, solution.result)


def _stretch(problem: Problem, best: Judged, run: Run) -> Judged:
    """Supports and curvature leave slack that no set of samples removes; ask for more risk than there is."""
    inflation = 1.0
    while (
        best.overrun < -0.005 * min(chance.risk for chance in problem.chances)
        and inflation < 10
        and not run.expired
    ):
        inflation *= 2
        aside = [_set_aside(*pair, 0.0) for pair in zip(problem.chances, best.distances, strict=True)]
        trial = _solve_without(problem, aside, best.result.x, run, inflation)
        # A point without distances failed its residuals, and may break the deterministic constraints.
        if not trial.distances or cost_of(problem, trial.result) >= cost_of(problem, best.result) - 1e-7:
            break
        if not trial.safe:
            return best if problem.integer.any() else _last_safe_between(problem, best, trial, run)
        best = trial
    return best


def _last_safe_between(problem: Problem, safe: Judged, unsafe: Judged, run: Run) -> Judged:
    """Damped false position on the segment, along which the deterministic constraints all hold."""
    target = 0.002 * min(chance.risk for chance in problem.chances)
    for _ in range(8):
        if safe.overrun > -2 * target or run.expired or safe.result.x is None or unsafe.result.x is None:
            break
        share = np.clip((-target - safe.overrun) / (unsafe.overrun - safe.overrun), 0.15, 0.85)
        middle = judge(
            problem, replace(safe.result, x=safe.result.x + share * (unsafe.result.x - safe.result.x))
        )
        safe, unsafe = (middle, unsafe) if middle.safe else (safe, middle)
    return safe
