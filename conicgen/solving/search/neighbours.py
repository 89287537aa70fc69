"""Improve a safe decision by steps of one in its integers, with the certificate as the only test."""

import numpy as np

from conicgen.description import Problem
from conicgen.solving.run import Run
from conicgen.solving.search.judging import Judged, judged
from conicgen.solving.search.weights import cost_of
from conicgen.solving.verdict.constraints import misses
from conicgen.solving.verdict.gate import is_safe

_MOST_TESTS = 200
#: Pairs of steps are tried among this many integers.
_MOST_PAIRED = 60


def best_neighbour(problem: Problem, best: Judged, run: Run) -> Judged:
    """Take single steps and pairs of steps, the most gainful first, while they stay safe."""
    integers, tests = np.flatnonzero(problem.integer), _MOST_TESTS
    columns, signs = np.tile(integers, 2), np.repeat([1.0, -1.0], len(integers))
    while (x := best.x) is not None and tests and not problem.losses:  # a step would change those unseen
        gradient = problem.sign * problem.c
        if problem.cost_factor is not None:
            gradient = gradient + problem.cost_factor.T @ (problem.cost_factor @ x)
        reached = x[columns] + signs
        steps = np.flatnonzero((problem.lower[columns] <= reached) & (reached <= problem.upper[columns]))
        steps = steps[np.argsort(signs[steps] * gradient[columns[steps]])][:_MOST_PAIRED]
        changes = signs[steps] * gradient[columns[steps]]
        first, second = np.triu_indices(len(steps))  # a step paired with itself is taken once
        totals = changes[first] + changes[second] * (first != second)
        for pair in np.argsort(totals)[: (totals < 0).sum()]:
            moved, chosen = x.copy(), steps[[first[pair], second[pair]]]
            moved[columns[chosen]] = reached[chosen]
            if cost_of(problem, moved) >= cost_of(problem, x) or next(misses(problem, moved), None):
                continue
            if run.expired or not tests:
                return best
            tests -= 1
            if is_safe(problem, moved) and (found := judged(problem, best.answer, moved)).safe:
                best = found._replace(samples_used=best.samples_used)
                break
        else:
            break
    return best
