"""Solve a CVaR form on a working set of samples, and grow it until all the others are shown to hold.

Leaving pairs out relaxes the form. So an infeasible working set proves the form infeasible, and a working
set's optimum that holds everywhere is the form's optimum.
"""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Problem
from conicgen.evidence.status import Status
from conicgen.forms.cvar import Grouping
from conicgen.solvers import Answer
from conicgen.solving.generation import stand_ins
from conicgen.solving.generation.left_out import check_left_out
from conicgen.solving.generation.restricted import Restricted, WorkingSet, restrict
from conicgen.solving.generation.selection import first_working_set, revised_working_set, widened
from conicgen.solving.run import Run

#: A program of this many tail rows is solved sooner than a guess can be made. A block costs as much as ten.
_SMALL = 300
#: Later rounds only add pairs, which guarantees an end.
_PRUNING_ROUNDS = 3


class Solution(NamedTuple):
    """An answer, with the working sets that gave it."""

    answer: Answer
    model: Restricted

    @property
    def samples_used(self) -> int:
        """How many samples the program held."""
        return sum(int(part.working.pairs.any(1).sum()) for part in self.model.parts)

    @property
    def binding(self) -> list[Mask]:
        """The pairs worth handing on to a similar problem."""
        return [part.binding(self.answer.z) for part in self.model.parts]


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
    if any(map(stand_ins.can_simplify, problem.chances)) and (guess is None or _all_affine(problem)):
        simple = generate(stand_ins.simplified(problem), groupings, run, guess)
        if (dual := simple.answer.dual) is not None and simple.answer.status == Status.OPTIMAL:
            if stand_ins.simplification_is_exact(problem, simple.model, dual):
                return simple
        elif guess is None and simple.answer.status == Status.INFEASIBLE:
            simple = generate(stand_ins.simplified(problem, keep_radius=False), groupings, run)
        guess = simple.answer.x if guess is None else guess
    elif guess is None:
        return _rounds(problem, groupings, run, _start_from_fewer(problem, groupings, run))
    return _rounds(problem, groupings, run, _start(problem, groupings, guess, earlier=earlier))


def _start_from_fewer(problem: Problem, groupings: Sequence[Grouping], run: Run) -> list[WorkingSet]:
    """A working set from a rough solution on a fraction of the samples."""
    fewer = stand_ins.thinned(problem)
    working = _every_pair(fewer, True) if _is_small(fewer) else _start_from_fewer(fewer, groupings, run)
    answer, model = _rounds(fewer, groupings, run, working, patience=3)
    z = answer.z
    return _start(problem, groupings, answer.x, None if z is None else [p.price(z) for p in model.parts])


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
        answer = run.solve(model.program)
        used, total = Solution(answer, model).samples_used, sum(len(one.pairs) for one in working)
        run.report(f"round {run.rounds}: {used:,} of {total:,} samples, {answer.status}")
        if number == patience or all(one.single.all() for one in working):
            break
        if answer.status == Status.UNBOUNDED:
            working = list(map(widened, problem.chances, groupings, working))
            continue
        point = answer.point
        if point is None or not any(
            findings := [check_left_out(problem, part, point) for part in model.parts]
        ):
            break
        bound = answer.bound or bound
        if run.expired:  # this point breaks some left-out sample, so it must not be handed on
            answer = Answer(model.program, Status.TIME_LIMIT, solver=answer.solver)
            break
        revised = [
            revised_working_set(part, found, part.alpha(point.z), prune=number <= _PRUNING_ROUNDS)
            if found
            else part.working
            for part, found in zip(model.parts, findings, strict=True)
        ]
        stalled = all(map(_same_blocks, working, revised))  # only rounding can cause that
        working = list(map(widened, problem.chances, groupings, working)) if stalled else revised
    if answer.status == Status.TIME_LIMIT and answer.bound is None:
        answer = replace(answer, bound=bound)
    return Solution(answer, model)


def _same_blocks(first: WorkingSet, second: WorkingSet) -> bool:
    return np.array_equal(first.single, second.single) and np.array_equal(first.rows, second.rows)


def _every_pair(problem: Problem, included: bool) -> list[WorkingSet]:
    return [WorkingSet.of(np.full((len(c.ball.samples), c.rows.T), included)) for c in problem.chances]


def _is_small(problem: Problem) -> bool:
    counts = [(len(c.ball.samples), c.rows.T * (1 if c.shares_multipliers else 10)) for c in problem.chances]
    return all(N <= 3 for N, _ in counts) or sum(N * cost for N, cost in counts) <= _SMALL


def _all_affine(problem: Problem) -> bool:
    return all(chance.rows.AFFINE for chance in problem.chances)
