"""Further steps for models with many rows.

These leave x free where it costs nothing. Its distances then tie, and give arbitrary weights.
"""

import numpy as np

from conicgen.description import Problem
from conicgen.description.counts import first_to_fail
from conicgen.solving.run import Run
from conicgen.solving.search.judging import Judged, secured
from conicgen.solving.search.setting_aside import set_aside, solve_without, without
from conicgen.solving.search.weights import at_weights, cost_of, distance_weights

#: In about so many steps, the multipliers choose all the samples that may fail.
_PACES = 12


def reweighed(problem: Problem, best: Judged, run: Run, tolerance: float) -> Judged:
    """Search for weights again, without the samples that fail."""
    aside = [set_aside(*pair, 0.0) for pair in zip(problem.chances, best.distances, strict=True)]
    return solve_without(problem, aside, best.x, run, search=tolerance)


def dearest_aside(problem: Problem, best: Judged, run: Run) -> Judged:
    """From half of the failing samples on, keep adding those with the largest multipliers."""
    aside = [set_aside(*pair, 0.0) for pair in zip(problem.chances, best.distances, strict=True)]
    aside = [samples[: len(samples) // 2] for samples in aside]
    last = best
    while not run.expired:
        solution = at_weights(without(problem, aside), distance_weights(problem, last.x), run, last.x)
        last, dual = secured(problem, solution, run), solution.answer.dual
        if not last.safe or dual is None:
            break
        best = min(best, last, key=lambda one: cost_of(problem, one.x))
        before = sum(map(len, aside))
        for k, case in enumerate(solution.worst_cases(dual)):
            chance, order = problem.chances[k], last.distances[k].order
            if case is not None:
                others, most = np.delete(np.arange(len(order)), aside[k]), len(first_to_fail(chance, order))
                prices = np.bincount(
                    others[case.sample], case.mass / solution.weights[k][case.row], len(order)
                )
                # CVaR caps the multipliers, so among the dearest the nearest goes first.
                order = order[np.argsort(-np.round(prices / (prices.max() or 1), 3)[order], kind="stable")]
                more = order[prices[order] > 0][: most // _PACES + 1]
                aside[k] = first_to_fail(chance, np.append(aside[k], more))
        if sum(map(len, aside)) == before:
            break
    return best
