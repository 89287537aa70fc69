"""Solve a CVaR form on a working set of samples, and grow it until all the others are shown to hold.

Leaving pairs out relaxes the form. So an infeasible working set proves the form infeasible, and a working
set's optimum that holds everywhere is the form's optimum.
"""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Problem
from conicgen.evidence.status import Status
from conicgen.forms.cvar import Grouping
from conicgen.solvers import Answer
from conicgen.solving import cuts
from conicgen.solving.generation import stand_ins
from conicgen.solving.generation.left_out import Findings, check_left_out
from conicgen.solving.generation.restricted import Part, Restricted, WorkingSet, restrict
from conicgen.solving.generation.selection import first_working_set, revised_working_set, widened
from conicgen.solving.run import Run
from conicgen.solving.worst_case import WorstCase

#: A program of this many tail rows is solved sooner than a guess can be made. A block costs as much as ten.
_SMALL = 300
#: Later rounds only add pairs, which guarantees an end.
_PRUNING_ROUNDS = 3
#: The most pairs of a whole program that the rounds fall back on.
_AFFORDABLE = 200_000


class Solution(NamedTuple):
    """An answer, with the working sets that gave it; there are none if cuts did.

    Attributes:
        z: The last point, which after a search with limited patience is unchecked and not the answer's.
        worst_cases: From the answer's multipliers, the adversary's plan for each chance constraint.
    """

    answer: Answer
    samples_used: int
    parts: list[Part]
    worst_cases: Callable[[Floats], list[WorstCase | None]]
    z: Floats | None = None

    @property
    def binding(self) -> list[Mask]:
        """The pairs worth handing on to a similar problem."""
        return [part.binding(self.answer.z) for part in self.parts]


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
    if cuts.applies(problem, run) and (solved := cuts.by_cuts(problem, groupings, run, guess)) is not None:
        return Solution(solved.answer, solved.samples_used, [], solved.worst_cases)
    if any(map(stand_ins.can_simplify, problem.chances)) and (guess is None or _all_affine(problem)):
        with run.about("simplified"):
            simple = generate(stand_ins.simplified(problem), groupings, run, guess)
        if (dual := simple.answer.dual) is not None and simple.answer.status == Status.OPTIMAL:
            if stand_ins.simplification_is_exact(problem, lambda: simple.worst_cases(dual)):
                return simple
        elif guess is None and simple.answer.status == Status.INFEASIBLE:
            with run.about("simplified"):
                guess = generate(stand_ins.simplified(problem, keep_radius=False), groupings, run).answer.x
        guess = simple.answer.x if guess is None else guess
        solution = _rounds(problem, groupings, run, _start(problem, groupings, guess, earlier=earlier))
        # For affine rows, a point that holds without the support holds with it.
        inside = _all_affine(problem) and simple.answer.feasible and not problem.integer.any()
        if inside and solution.answer.status == Status.TIME_LIMIT and solution.answer.x is None:
            late = replace(simple.answer, status=Status.TIME_LIMIT, bound=solution.answer.bound, dual=None)
            return simple._replace(answer=late)
        return solution
    if guess is None:
        return _rounds(problem, groupings, run, _start_from_fewer(problem, groupings, run))
    return _rounds(problem, groupings, run, _start(problem, groupings, guess, earlier=earlier))


def _start_from_fewer(problem: Problem, groupings: Sequence[Grouping], run: Run) -> list[WorkingSet]:
    """A working set from a rough solution on a fraction of the samples."""
    fewer = stand_ins.thinned(problem)
    working = _every_pair(fewer, True) if _is_small(fewer) else _start_from_fewer(fewer, groupings, run)
    with run.about("thinned"):
        rough = _rounds(fewer, groupings, run, working, patience=3)
    if (z := rough.z) is None:
        return _start(problem, groupings, None)
    return _start(problem, groupings, z[: problem.n], [part.price(z) for part in rough.parts])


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
    bound, spent = None, 0
    total, whole = sum(len(one.pairs) for one in working), sum(one.pairs.size for one in working)
    for number in itertools.count(1):
        model = restrict(problem, groupings, working, run.max_nonzeros)
        used = sum(int(one.pairs.any(1).sum()) for one in working)
        answer, z, findings = _round(problem, model, run, last=number == patience, rough=bool(patience))
        if answer is None and not any(findings):
            answer = Answer(model.program, Status.INACCURATE)
            break
        if answer is not None:
            bound = answer.bound or bound
            violated = sum(
                int((found.shortfall > 0).sum() + found.strayed.sum()) for found in findings if found
            )
            run.report_round(
                problem,
                lambda used=used: f"{used:,} of {total:,} samples",  # type: ignore[misc]
                None if any(findings) or not answer.feasible else answer.x,
                None if bound is None else bound.value,
                violated if any(findings) or answer.status == Status.OPTIMAL else answer.status,
            )
            widen = answer.status == Status.UNBOUNDED and not all(one.single.all() for one in working)
            if number == patience or not (widen or any(findings)):
                break
            if run.expired and not widen:  # this point breaks a left-out sample, so it must not be handed on
                answer = Answer(model.program, Status.TIME_LIMIT, solver=answer.solver)
                break
        revised = working
        if z is not None and any(findings):
            revised = [
                revised_working_set(part, found, part.alpha(z), prune=number <= _PRUNING_ROUNDS)
                if found
                else part.working
                for part, found in zip(model.parts, findings, strict=True)
            ]
        stalled = all(map(_same_blocks, working, revised))  # by rounding, or for want of a point
        spent += sum(int(one.single.sum()) for one in working)
        if spent > whole and whole < _AFFORDABLE:  # the rounds have cost as much as the whole program
            working = _every_pair(problem, True)
        else:
            working = list(map(widened, problem.chances, groupings, working)) if stalled else revised
    assert answer is not None
    if answer.status == Status.TIME_LIMIT and answer.bound is None:
        answer = replace(answer, bound=bound)
    return Solution(answer, used, model.parts, model.worst_cases, z)


def _round(
    problem: Problem, model: Restricted, run: Run, *, last: bool, rough: bool
) -> tuple[Answer | None, Floats | None, list[Findings | None]]:
    """The answer, its point and what that breaks. A point that only leads on needs no answer."""

    def check(z: Floats, clean: Floats) -> list[Findings | None]:
        return [] if last else [check_left_out(problem, part, z, clean) for part in model.parts]

    def denoised(z: Floats, sizes: Floats | float) -> Floats:
        return np.where(np.abs(z) > 1e-9 * sizes, z, 0)[: problem.n]

    claim = said = None
    if run.in_good_units and not run.watched:
        claim = run.rough(model.program)
        if claim.status == Status.OPTIMAL and claim.primal is not None and np.isfinite(claim.primal).all():
            said = claim.primal
            if any(findings := check(said, denoised(said, 1.0))) or rough:
                return None, said, findings
    answer = run.solve(model.program, claim)
    if (point := answer.point) is None:
        return answer, None, []
    clean = denoised(point.z, point.sizes)
    known = said is not None and np.array_equal(said, point.z) and np.array_equal(clean, denoised(said, 1.0))
    return answer, point.z, [] if known else check(point.z, clean)


def _same_blocks(first: WorkingSet, second: WorkingSet) -> bool:
    return np.array_equal(first.single, second.single) and np.array_equal(first.rows, second.rows)


def _every_pair(problem: Problem, included: bool) -> list[WorkingSet]:
    return [WorkingSet.of(np.full((len(c.ball.samples), c.rows.T), included)) for c in problem.chances]


def _is_small(problem: Problem) -> bool:
    counts = [(len(c.ball.samples), c.rows.T * (1 if c.shares_multipliers else 10)) for c in problem.chances]
    return all(N <= 3 for N, _ in counts) or sum(N * cost for N, cost in counts) <= _SMALL


def _all_affine(problem: Problem) -> bool:
    return all(chance.rows.AFFINE for chance in problem.chances)
