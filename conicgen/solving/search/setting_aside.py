"""Charge some samples in full, and let CVaR cover the others."""

from collections.abc import Sequence

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.certificate.distances import Distances
from conicgen.description import Chance, Problem
from conicgen.description.counts import first_to_fail
from conicgen.inputs.record import evolve
from conicgen.solving.run import Run
from conicgen.solving.search.judging import Judged, judged, secured
from conicgen.solving.search.weights import at_weights, distance_weights, optimize_weights


def solve_without(
    problem: Problem,
    aside: Sequence[Indices],
    x: Floats | None,
    run: Run,
    inflation: float = 1.0,
    search: float = 0.0,
) -> Judged:
    """``cvar`` on the other samples, with weights from x, or from a ``search`` to this tolerance.

    It is safe by construction unless the risk is inflated.
    """
    reduced = without(problem, aside, inflation)
    if search:
        solution = optimize_weights(reduced, run, x, search)
    else:
        solution = at_weights(reduced, distance_weights(problem, x), run, x)
    return secured(problem, solution, run) if inflation == 1 else judged(problem, solution.answer)


def without(problem: Problem, aside: Sequence[Indices], inflation: float = 1.0) -> Problem:
    """The other samples, with the whole budget and the risk that is left. Only so many go as may fail."""
    chances = []
    for chance, samples in zip(problem.chances, aside, strict=True):
        N, kept = chance.ball.mass, np.ones(len(chance.ball.samples), bool)
        kept[first_to_fail(chance, samples)] = False
        ball = chance.ball.take(kept)
        rest, ball = ball.mass, evolve(ball, radius=ball.radius * N / ball.mass)
        left = chance.risk * N - (N - rest)
        if ball.radius == 0:  # below one sample, all levels say the same
            left = max(left, ball.masses.min() / 2)
        chances.append(evolve(chance, ball=ball, risk=min(inflation * left / rest, 0.99)))
    return evolve(problem, chances=tuple(chances))


def set_aside(chance: Chance, distances: Distances, boldness: float) -> Indices:
    """The samples that fail, and the nearest others up to the given share of the risk that is left."""
    most = len(first_to_fail(chance, distances.order))
    count = distances.failing + int(np.ceil(boldness * (most - distances.failing)))
    return distances.order[: min(count, most)]
