"""Every call's way: reduce the problem, rescale it, follow a route, and ask the gate for its verdict.

Where the gate refuses, the pipeline asks for more: a margin, the method's next proposal, other units, and
last the next route. The least faulty verdict stands if none of that helps.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from conicgen.basics.errors import ModelError
from conicgen.description import Problem
from conicgen.description.on_ball import RowsOnBall
from conicgen.evidence.status import Status
from conicgen.forms.compiler import FORMS, compile_checked
from conicgen.program import Program
from conicgen.result import Result
from conicgen.solving import best_safe, binary, sample_counting, whole
from conicgen.solving.bounds.threshold import method as threshold
from conicgen.solving.diagnosis import explained
from conicgen.solving.generation import method as generation
from conicgen.solving.losses import Method, as_constraints, on_clusters
from conicgen.solving.margins import with_margins
from conicgen.solving.reduction import without_certain_rows, without_idle_supports
from conicgen.solving.request import Request, WarmStart
from conicgen.solving.rescaling.origin import restatements
from conicgen.solving.rescaling.restatement import Scaled, as_stated
from conicgen.solving.run import UNASKED, Run
from conicgen.solving.search import local
from conicgen.solving.switches import vanishing_rows_warning
from conicgen.solving.verdict import Fault, Proposal, Verdict, judge, result_of
from conicgen.solving.verdict.gate import is_safe, severity
from conicgen.solving.verdict.report import conflicting_rows, how_far, remarks, without_point


class Route(NamedTuple):
    """One way to a proposal.

    Attributes:
        method: Yields proposals about the restated problem, each with more care than the last.
        applies: Whether it can serve this request.
        rescaled: Whether the method wants the problem in good units.
        seconds: How long it may take, unless the user has set a time limit.
    """

    method: Method
    applies: Callable[[Problem, Request, Run], bool] = lambda *_: True
    rescaled: bool = True
    seconds: float = np.inf


_BINARY_SEARCH = Route(binary.proposals, binary.applies, rescaled=False)
_THRESHOLD = Route(threshold.proposals, threshold.wins)
_GENERATION = Route(generation.proposals)

#: The routes of each form, in order of preference. None is ``solve(problem)``.
ROUTES: dict[str | None, tuple[Route, ...]] = {
    None: (
        Route(whole.compact, lambda problem, *_: not problem.chances),
        _BINARY_SEARCH._replace(seconds=UNASKED),
        Route(sample_counting.proposals, sample_counting.suits_binaries, seconds=UNASKED),
        Route(best_safe.proposals, lambda problem, *_: bool(problem.chances)),
    ),
    "cvar": (
        Route(local.best_weights, lambda _, request, __: request.optimize_weights),
        _GENERATION._replace(applies=lambda _, request, __: not request.optimize_weights),
    ),
    "cvar_relax": (_GENERATION,),
    "bonferroni": (_GENERATION,),
    "robust": (Route(whole.compact),),
    "exact": (_BINARY_SEARCH, _THRESHOLD, Route(sample_counting.proposals)),
    "saa": (_BINARY_SEARCH, _THRESHOLD, Route(sample_counting.proposals)),
    # Its weight limit is in the user's units.
    "binary_cvar": (_BINARY_SEARCH, Route(whole.compact, rescaled=False)),
}


def solve_problem(problem: Problem, request: Request, run: Run) -> Result:
    """``solve(problem, form)`` and ``solve(problem)``."""
    run.integer_model = bool(problem.integer.any()) or (
        request.form is not None and FORMS[request.form].integer
    )
    reduced = without_idle_supports(problem)
    if request.form is None or FORMS[request.form].guarantee in ("exact", "empirical"):
        reduced = without_certain_rows(reduced)
    reduced = as_constraints(reduced.with_each(RowsOnBall.plain))
    run.working, run.pool = request.warm.working, request.warm.pool
    proposal = _first_accepted(_verdicts(problem, reduced, request, run))
    proposal = _no_worse_than_start(problem, request, proposal)
    if proposal.local and proposal.x is not None and proposal.guarantee == "safe":
        proposal = proposal.noted(how_far(proposal))
    if request.form == "cvar":
        proposal = proposal.noted(vanishing_rows_warning(problem, proposal.x))
    proposal = proposal.noted(*remarks(problem, proposal))
    warm = WarmStart(
        request.warm.x if proposal.x is None else proposal.x,
        run.working,
        run.pool,
        run.offsets or proposal.x is None,
    )
    if proposal.samples_used is None and request.form is not None:
        samples = sum(len(part.ball.samples) for part in problem.uncertain)
        proposal = replace(proposal, samples_used=samples * FORMS[request.form].uses_samples)
    effort, proposal = run.effort, _with_substitute(proposal, run)
    if proposal.status == Status.INFEASIBLE:
        proposal = explained(problem, request, proposal, run)
    elif proposal.x is None:
        proposal = proposal.noted(without_point(proposal))
    return result_of(proposal, problem, request.form, run.effort._replace(rounds=effort.rounds), warm=warm)


def solve_program(program: Program, run: Run, *, explain: bool = True) -> Result:
    """``solve(program)``. Its arrays stay as they are; the solvers work on a copy in other units."""
    run.integer_model = bool(len(program.integers))
    problem = program.source if isinstance(program.source, Problem) else None
    proposals = whole.program_proposals(program, run)
    proposal = _first_accepted(
        verdict for one in proposals for verdict in _mended(one, partial(judge_for, program), run)
    )
    proposal = _with_substitute(proposal, run).noted(*(remarks(problem, proposal) if problem else ()))
    if proposal.status == Status.INFEASIBLE and problem is not None and not _edited(program, problem):
        proposal = explained(problem, Request(program.form, program.options, explain=explain), proposal, run)
    elif proposal.status == Status.INFEASIBLE and proposal.answer and proposal.answer.ray is not None:
        proposal = proposal.noted(conflicting_rows(program, proposal.answer.ray))
    elif proposal.x is None:
        proposal = proposal.noted(without_point(proposal))
    return result_of(proposal, problem, program.form, run.effort._replace(rounds=1), program)


def judge_for(program: Program, proposal: Proposal, **keywords: float) -> Verdict:
    """The verdict by the problem that a program was compiled from, as long as it still states that."""
    problem = program.source if isinstance(program.source, Problem) else None
    verdict = judge(problem, proposal, **keywords)
    if (
        verdict.fault is None
        or problem is None
        or proposal.status == Status.INACCURATE
        or not _edited(program, problem)
    ):
        return verdict
    if (
        proposal.x is not None
        and proposal.guarantee in ("safe", "exact")
        and not is_safe(problem, proposal.x)
    ):
        proposal = replace(proposal, guarantee=None).noted(
            "the program was changed, and its point is not safe"
        )
    return judge(None, proposal)


def _verdicts(problem: Problem, reduced: Problem, request: Request, run: Run) -> Iterator[Verdict]:
    routes = [route for route in ROUTES[request.form] if route.applies(reduced, request, run)]
    found: list[Proposal] = []
    for route in routes:
        own_limit = np.isinf(run.settings.deadline) and route is not routes[-1]
        try:
            with run.limited(route.seconds if own_limit else np.inf):
                for restated, proposal in _proposals(route, reduced, request, run, found):
                    if own_limit and proposal.status == Status.TIME_LIMIT and proposal.x is None:
                        break
                    yield from _mended(proposal, partial(_judge_restated, problem, restated), run)
        except ModelError:
            if not found:  # a later way that does not apply is no fault of the call
                raise


def _proposals(
    route: Route, problem: Problem, request: Request, run: Run, found: list[Proposal]
) -> Iterator[tuple[Scaled, Proposal]]:
    """A route's proposals under each restatement in turn. ``found`` collects them in the user's units."""
    for restated in (
        restatements(problem, run, found, request.warm.offsets) if route.rescaled else [as_stated(problem)]
    ):
        run.in_good_units, run.cost_unit = restated.rescaled, restated.cost_unit
        run.start = restated.own(found[-1].x if found and found[-1].x is not None else request.warm.x)
        for proposal in on_clusters(route.method, restated, request, run):
            found.append(restated.restored(proposal))
            yield restated, proposal


def _judge_restated(problem: Problem, restated: Scaled, proposal: Proposal) -> Verdict:
    return judge(problem, restated.restored(proposal).within(problem.n))


def _mended(proposal: Proposal, gate: Callable[[Proposal], Verdict], run: Run) -> Iterator[Verdict]:
    yield (verdict := gate(proposal))
    if verdict.fault == Fault.UNSAFE and proposal.answer is not None:
        for answer in with_margins(proposal.answer, run):
            yield (verdict := gate(replace(proposal, x=answer.x, answer=answer)))
            if verdict.fault != Fault.UNSAFE:
                return


def _first_accepted(verdicts: Iterator[Verdict]) -> Proposal:
    """No verdict stands against a point that is already in hand."""
    refused: list[Verdict] = []
    for verdict in verdicts:
        proposal, held = verdict.proposal, min(refused, key=severity, default=None)
        if verdict.fault is not None:
            refused.append(verdict)
        elif (
            held is None
            or held.fault != Fault.NOT_OPTIMAL
            or proposal.status == Status.UNBOUNDED
            or (proposal.x is not None and verdict.cost <= held.cost + 1e-5 * abs(held.cost))
        ):
            return proposal
        elif proposal.status == Status.TIME_LIMIT:
            return replace(held.proposal, status=Status.TIME_LIMIT)
        elif proposal.local:
            return held.proposal
    return min(refused, key=severity).proposal


def _no_worse_than_start(problem: Problem, request: Request, proposal: Proposal) -> Proposal:
    """Where any safe decision meets the model, that of ``start`` backs up a search that was cut short."""
    x = request.warm.x
    if x is None or proposal.status != Status.TIME_LIMIT or request.form not in (None, "exact", "saa"):
        return proposal
    guarantee = "safe" if request.form is None else FORMS[request.form].guarantee
    start = judge(problem, Proposal(Status.TIME_LIMIT, x, guarantee, bound=proposal.bound))
    if start.fault is None and (proposal.x is None or start.cost < problem.sign * (proposal.objective or 0)):
        return start.proposal.noted("nothing better than the decision of start was found in time")
    return proposal


def _with_substitute(proposal: Proposal, run: Run) -> Proposal:
    if (wanted := run.settings.solver) is None or proposal.solver in ("", wanted):
        return proposal
    return proposal.noted(
        f"what {wanted} said was not enough for our checks, so this comes from {proposal.solver}"
    )


def _edited(program: Program, problem: Problem) -> bool:
    """A program's arrays are open to its user, and so are a problem's attributes."""
    try:
        fresh = compile_checked(problem, program.form or "", layout=program.layout or "", **program.options)
    except ModelError:
        return True
    same_shape = fresh.A.shape == program.A.shape and fresh.cones == program.cones
    return not (
        same_shape
        and (fresh.sense, fresh.constant) == (program.sense, program.constant)
        and all(
            map(np.array_equal, (fresh.b, fresh.c, fresh.integers), (program.b, program.c, program.integers))
        )
        and not (fresh.A != program.A).nnz
    )
