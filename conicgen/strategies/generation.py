"""Solve a CVaR form on a working set of samples, and grow it until all the others are shown to hold.

Leaving pairs out relaxes the form. So an infeasible working set proves the form infeasible, and a working
set's optimum that holds everywhere is the form's optimum.
"""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.description import Affine, Problem
from conicgen.forms.cvar import Grouping
from conicgen.forms.suprema import shares_multipliers
from conicgen.result import Result, Status
from conicgen.strategies import surrogate
from conicgen.strategies.audit import audit
from conicgen.strategies.restricted import Restricted, WorkingSet, restrict
from conicgen.strategies.run import Run
from conicgen.strategies.working_set import first_working_set, revised_working_set, widened

#: A program of this many tail rows is solved sooner than a guess can be made. A block costs as much as ten.
_SMALL = 300
#: Later rounds only add pairs, which guarantees an end.
_PRUNING_ROUNDS = 3


class Solution(NamedTuple):
    """A result, with the program that gave it."""

    result: Result
    model: Restricted

    @property
    def binding(self) -> list[Mask]:
        """The pairs worth handing on to a similar problem."""
        return [part.binding(self.result.primal) for part in self.model.parts]


def generate(
    problem: Problem,
    groupings: Sequence[Grouping],
    run: Run,
    guess: Floats | None = None,
    earlier: Sequence[Mask] | None = None,
) -> Solution:
    """The form's optimum. ``guess`` and ``earlier`` are x and the binding pairs of a similar problem."""
    if _is_small(problem):
        return _rounds(problem, groupings, run, _every_pair(problem, True))
    if any(map(surrogate.can_simplify, problem.chances)) and (guess is None or _all_affine(problem)):
        simple = generate(surrogate.simplified(problem), groupings, run, guess)
        if (dual := simple.result.dual) is not None and simple.result.status == Status.OPTIMAL:
            if surrogate.simplification_is_exact(problem, simple.model, dual):
                return simple
        elif guess is None and simple.result.status == Status.INFEASIBLE:
            simple = generate(surrogate.simplified(problem, keep_radius=False), groupings, run)
        guess = simple.result.x if guess is None else guess
    elif guess is None:
        return _rounds(problem, groupings, run, _start_from_fewer(problem, groupings, run))
    return _rounds(problem, groupings, run, _start(problem, groupings, guess, earlier=earlier))


def _start_from_fewer(problem: Problem, groupings: Sequence[Grouping], run: Run) -> list[WorkingSet]:
    """A working set from a rough solution on a fraction of the samples."""
    fewer = surrogate.thinned(problem)
    working = _every_pair(fewer, True) if _is_small(fewer) else _start_from_fewer(fewer, groupings, run)
    result, model = _rounds(fewer, groupings, run, working, patience=3)
    z = result.primal
    return _start(problem, groupings, result.x, None if z is None else [p.price(z) for p in model.parts])


def _start(
    problem: Problem,
    groupings: Sequence[Grouping],
    guess: Floats | None,
    prices: Sequence[Floats] | None = None,
    earlier: Sequence[Mask] | None = None,
) -> list[WorkingSet]:
    if guess is None:
        return list(map(widened, problem.chances, groupings, _every_pair(problem, False)))
    return [
        first_working_set(
            problem,
            chance,
            groupings[k],
            guess,
            prices[k] if prices else None,
            earlier[k] if earlier else None,
        )
        for k, chance in enumerate(problem.chances)
    ]


def _rounds(
    problem: Problem,
    groupings: Sequence[Grouping],
    run: Run,
    working: list[WorkingSet],
    patience: int | None = None,
) -> Solution:
    """Solve and revise until done. With ``patience``, stop after that many rounds, done or not."""
    bound = None
    for number in itertools.count(1):
        model = restrict(problem, groupings, working, run.max_nonzeros)
        result = run.solve_scaled(model.program)
        result = replace(result, samples_used=sum(int(one.pairs.any(1).sum()) for one in working))
        total = sum(len(one.pairs) for one in working)
        run.report(f"round {run.rounds}: {result.samples_used:,} of {total:,} samples, {result.status}")
        if number == patience or all(one.single.all() for one in working):
            break
        if result.status == Status.UNBOUNDED:
            working = list(map(widened, problem.chances, groupings, working))
            continue
        x, z = result.x, result.primal
        if (
            x is None
            or z is None
            or not any(findings := [audit(problem, part, x, z) for part in model.parts])
        ):
            break
        bound = bound if result.bound is None else result.bound
        if run.expired:  # this point breaks some left-out sample, so it must not be handed on
            result = Result(Status.TIME_LIMIT, solver=result.solver, layout=result.layout)
            break
        revised = [
            revised_working_set(part, found, part.alpha(z), prune=number <= _PRUNING_ROUNDS)
            if found
            else part.working
            for part, found in zip(model.parts, findings, strict=True)
        ]
        stalled = all(map(_same_blocks, working, revised))  # only rounding can cause that
        working = list(map(widened, problem.chances, groupings, working)) if stalled else revised
    if result.status == Status.TIME_LIMIT and result.bound is None:
        result = replace(result, bound=bound)
    return Solution(result, model)


def _same_blocks(first: WorkingSet, second: WorkingSet) -> bool:
    return np.array_equal(first.single, second.single) and np.array_equal(first.rows, second.rows)


def _every_pair(problem: Problem, included: bool) -> list[WorkingSet]:
    return [WorkingSet.of(np.full((len(c.ball.samples), c.rows.T), included)) for c in problem.chances]


def _is_small(problem: Problem) -> bool:
    counts = [(len(c.ball.samples), c.rows.T * (1 if shares_multipliers(c) else 10)) for c in problem.chances]
    return all(N <= 3 for N, _ in counts) or sum(N * cost for N, cost in counts) <= _SMALL


def _all_affine(problem: Problem) -> bool:
    return all(isinstance(chance.rows, Affine) for chance in problem.chances)
