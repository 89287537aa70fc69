"""The route of ``exact`` and ``saa`` for right-hand-side rows."""

from collections.abc import Iterator
from dataclasses import replace

from conicgen.description import Problem
from conicgen.description.counts import risk_in_samples
from conicgen.description.problem import on_samples_alone
from conicgen.evidence.status import Status
from conicgen.forms.compiler import FORMS
from conicgen.solvers import Answer
from conicgen.solving.bounds.threshold import ThresholdSearch, applies, is_long
from conicgen.solving.bounds.tree import Bracket
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import Run
from conicgen.solving.search.local import local_search
from conicgen.solving.verdict import Proposal

#: With more integers than this for each sample that may fail, SCIP's cuts for them gain more.
_INTEGERS_PER_SAMPLE = 4


def wins(problem: Problem, request: Request, run: Run) -> bool:
    """Whether this is faster than SCIP on the compact layout, and no solver is asked for."""
    model = _model(problem, request)
    integers = (problem.integer & (problem.lower < problem.upper)).sum()
    few = integers <= _INTEGERS_PER_SAMPLE * sum(map(risk_in_samples, problem.chances))
    return not (run.settings.solver or run.settings.options) and few and applies(model)


def proposals(restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """The best decision and bound at the end, the gap or the time limit; nothing without a decision."""
    problem, guarantee = _model(restated.problem, request), FORMS[request.form or "exact"].guarantee
    first = None
    if problem.integer.any() or is_long(problem):
        with run.limited(run.settings.seconds_left() / 3):
            first = local_search(restated._replace(problem=problem), run)
    bracket = Bracket(problem, run, first.x if first and first.safe else None)
    search = ThresholdSearch(bracket, run)
    search.tree.advance(run.settings.gap)
    if bracket.x is None:
        return
    found = search.decision()
    status = Status.OPTIMAL
    if not bracket.within(0.0):
        status = (
            Status.TIME_LIMIT
            if run.expired
            else Status.FEASIBLE
            if bracket.within(run.settings.gap)
            else status
        )
    yield Proposal.of(
        _counted(problem, found.answer),
        status=status,
        x=found.x,
        guarantee=guarantee,
        bound=bracket.proved,
        solver="threshold",
    )


def _model(problem: Problem, request: Request) -> Problem:
    return on_samples_alone(problem) if FORMS[request.form or "exact"].guarantee == "empirical" else problem


def _counted(problem: Problem, answer: Answer) -> Answer:
    """At radius 0 samples are only counted, so the last program's radius and risk are not the problem's."""
    firsts = [chance.rows.numbers[0] for chance in problem.chances if chance.ball.radius == 0]
    kept = (
        one
        for one in answer.program.sensitivities
        if one.datum not in ("radius", "risk") or one.index not in firsts
    )
    return replace(answer, program=replace(answer.program, sensitivities=tuple(kept)))
