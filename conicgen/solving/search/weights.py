"""Search the biconvex set Z_C of Proposition 1: alternate between x and the row weights.

The step in x solves ``cvar`` at fixed weights, so every iterate is safe. A step in the weights at fixed x
stalls at kinks of the constraint, so ours lets x follow to first order, inside a trust region. Z_C1 needs
no search of its own: it is the case α = 0, which is open to any weights.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import Weighting
from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.description import Chance, Problem
from conicgen.evidence.status import Status
from conicgen.forms import cvar
from conicgen.inputs.record import evolve
from conicgen.solvers import Answer
from conicgen.solving import cuts
from conicgen.solving.elastic import with_shortfall
from conicgen.solving.generation.losses import Losses
from conicgen.solving.generation.restricted import WorkingSet, restrict
from conicgen.solving.generation.rounds import generate
from conicgen.solving.generation.tails import worst_of_each_row
from conicgen.solving.run import Run
from conicgen.solving.worst_case import WorstCase

#: A row that is flat at some x would ask for an infinite weight.
_WEIGHT_RANGE = 1e3
_SEARCH_RANGE = 1e5
_MOST_STEPS = 30
_INTEGER_STEPS = 4


class Weighted(NamedTuple):
    """A solution of ``cvar``, with its weights and its working set."""

    answer: Answer
    weights: list[Floats]
    working: list[WorkingSet]
    samples_used: int
    worst_cases: Callable[[Floats], list[WorstCase | None]] = lambda _: []


def normalized(weights: Floats) -> Floats:
    """Scaled so that the least is one: a smaller weight would magnify the solver's tolerance in its row."""
    return weights / weights.min()


def at_weights(
    problem: Problem,
    weights: Sequence[Floats],
    run: Run,
    guess: Floats | None = None,
    earlier: Sequence[Mask] | None = None,
) -> Weighted:
    """The step in x."""
    weights = [normalized(row_weights) for row_weights in weights]
    with run.about("at fixed weights"):
        solution = generate(problem, _groupings(problem, weights), run, guess, earlier)
    return Weighted(
        solution.answer,
        list(weights),
        [part.working for part in solution.parts],
        solution.samples_used,
        solution.worst_cases,
    )


def distance_weights(problem: Problem, x: Floats | None) -> list[Floats]:
    """Weights under which each row's value at x is about its distance to failure, whatever its units."""
    if x is None:
        return [np.ones(chance.rows.T) for chance in problem.chances]
    return [_distance_weights(problem, chance, x) for chance in problem.chances]


def optimize_weights(problem: Problem, run: Run, guess: Floats | None, tolerance: float) -> Weighted:
    """A local optimum over x and the weights; infeasible if the search finds no weights that work."""
    start = at_weights(problem, distance_weights(problem, guess), run, guess)
    if start.answer.status == Status.INFEASIBLE:
        nearest = least_shortfall(problem, start.weights, run)[1]
        if nearest.answer.x is None or nearest.answer.x[-1] > 1e-7:
            return start
        start = at_weights(problem, nearest.weights, run, nearest.answer.x[:-1])
    return descend(problem, start, run, tolerance)


def least_shortfall(problem: Problem, weights: list[Floats], run: Run) -> tuple[Problem, Weighted]:
    """The problem of `with_shortfall`, and weights that bring its shortfall down, to below zero at best."""
    relaxed = with_shortfall(problem, weights)
    return relaxed, descend(relaxed, at_weights(relaxed, weights, run), run, 1e-5, good_enough=0.0)


def descend(
    problem: Problem, best: Weighted, run: Run, tolerance: float, good_enough: float = -np.inf
) -> Weighted:
    """Improve on ``best`` until a step promises less than ``tolerance``, relative to the objective."""
    reach = 4.0
    for _ in range(_INTEGER_STEPS if problem.integer.any() else _MOST_STEPS):
        x = best.answer.x
        if x is None or run.expired or (current := cost_of(problem, x)) < good_enough:
            break
        proposal, weights, working = _propose(problem, best, x, reach, run)
        promised = current - cost_of(problem, proposal)
        if promised <= tolerance * max(abs(current), 1e-2):
            break
        trial = at_weights(problem, weights, run, proposal, working)
        gained = (
            current - cost_of(problem, trial.answer.x) if trial.answer.status == Status.OPTIMAL else -np.inf
        )
        if gained > 0:
            best = trial
            run.report(f"weights: cost down by {gained / max(abs(current), 1e-12):.3%}")
        if gained < 0.25 * promised:
            reach **= 0.35
    return best


def cost_of(problem: Problem, x: Floats | None) -> float:
    """The objective without its constant, as a number to minimise; infinite without a point."""
    return np.inf if x is None else problem.sign * (problem.objective(x) - problem.constant)


class _Linearized(Weighting):
    """ratio_t·x to first order around (1, x̄)."""

    def __init__(self, problem: Problem, x: Linear, center: Floats, ratio: Linear) -> None:
        super().__init__(problem, ratio)
        self._x, self._center = x, center

    def times(self, matrix: Sparse, constant: Floats, owner: Indices) -> Linear:
        at_center = matrix @ self._center
        return self._x.transformed(matrix) - at_center + self.weights[owner] * (at_center + constant)


def _propose(
    problem: Problem, best: Weighted, center: Floats, reach: float, run: Run
) -> tuple[Floats | None, list[Floats], list[Mask]]:
    """The step in the weights: x, the new weights, and the pairs that shaped them."""
    groupings = _groupings(problem, best.weights)
    relaxed = evolve(problem, integer=np.zeros(problem.n, bool))  # a first-order step is only a hint
    if not best.working:
        x, factors = cuts.weight_step(relaxed, groupings, run, center, reach) or (None, [])
        return x, [_lowered(*pair, reach) for pair in zip(best.weights, factors, strict=False)], []
    ratios: list[Linear] = []

    def weigh(asm: Assembler, x: Linear, count: int) -> Weighting:
        # Only the weights' proportions matter, so letting each fall reaches every direction.
        ratios.append(ratio := asm.variable("ratio", (count,)))
        asm.nonnegative("ratio_lower", ratio - 1 / reach)
        asm.nonnegative("ratio_upper", 1 - ratio)
        return _Linearized(problem, x, center, ratio)

    working = []
    for chance, grouping, old in zip(problem.chances, groupings, best.working, strict=True):
        # A row without a pair could give up its weight for free.
        extra = worst_of_each_row(Losses(problem, chance, grouping, center).nominal) & old.rows & ~old.pairs
        working.append(WorkingSet(old.pairs | extra, old.merged & ~extra.any(1, keepdims=True), old.guards))
    model = restrict(relaxed, groupings, working, run.max_nonzeros, weigh)
    for ratio in ratios:  # a weight that makes no difference stays where it is
        model.program.c[ratio.columns] = -1e-6
    answer = run.solve(model.program)
    if (z := answer.z) is None:
        return None, [], []
    weights = []
    for old_weights, one, ratio in zip(best.weights, working, ratios, strict=True):
        factor = np.ones(len(old_weights))
        factor[one.rows] = ratio.value(z)
        weights.append(_lowered(old_weights, factor, reach))
    return answer.x, weights, [part.binding(z) for part in model.parts]


def _lowered(weights: Floats, factors: Floats, reach: float) -> Floats:
    weights = weights * np.clip(factors, 1 / reach, 1)
    # At radius 0 the best weights may lie at infinity; past this range they gain nothing measurable.
    return np.maximum(weights, weights.max() / _SEARCH_RANGE)


def _groupings(problem: Problem, weights: Sequence[Floats]) -> list[cvar.Grouping]:
    return [cvar.Grouping(chance.risk, w) for chance, w in zip(problem.chances, weights, strict=True)]


def _distance_weights(problem: Problem, chance: Chance, x: Floats) -> Floats:
    ball = chance.ball
    values, steepness = chance.fixed(x, problem.integer).margins(ball.samples, ball.dual_norm)
    values[np.isneginf(values)] = 0
    typical = np.nan_to_num(np.atleast_2d(steepness), posinf=0).mean(0)
    # At radius 0 the norm means nothing, and the coordinates may be in any units.
    if not ball.radius and (spreads := values.std(0) * (typical > 0)).any():
        typical = spreads
    if not typical.any():
        return np.ones(chance.rows.T)
    weights = 1 / np.maximum(typical, typical.max() / _WEIGHT_RANGE)
    # A row far from failing should set neither α, by its value, nor λ, by its slope. Split its slack.
    distances = np.multiply(values, weights, out=values)
    threshold = max(np.quantile(distances.min(1), chance.risk), ball.radius / chance.risk, 0.1)
    return weights * np.sqrt(threshold / np.maximum(distances.min(0), threshold))
