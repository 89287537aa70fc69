"""The route of the named CVaR forms."""

from collections.abc import Iterator

from conicgen.forms.compiler import FORMS, guarantee_of, options_by_chance, relaxation_warning
from conicgen.forms.cvar import Grouping
from conicgen.solving.generation.rounds import generate
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import Run
from conicgen.solving.verdict import Proposal


def proposals(restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """The form's optimum, by sample generation."""
    problem, form = restated.problem, request.form or "cvar"
    shapes = [(len(chance.ball.samples), chance.rows.T) for chance in problem.chances]
    earlier = run.working if [pairs.shape for pairs in run.working or ()] == shapes else None
    solution = generate(problem, restated_groupings(restated, request), run, run.start, earlier)
    proposal = Proposal.of(
        solution.answer,
        guarantee=guarantee_of(problem, form),
        samples_used=solution.samples_used,
        weights=[group.weights for group in _given(restated, request)]
        if FORMS[form].option == "weights"
        else None,
    )
    run.working = solution.binding
    yield proposal.noted(*relaxation_warning(problem, form))


def restated_groupings(restated: Scaled, request: Request) -> list[Grouping]:
    """How the request groups the rows. The user's weights are for the rows in the user's units."""
    groupings = []
    for group, frame in zip(_given(restated, request), restated.frames, strict=True):
        weights = group.weights * frame.row_sizes
        groupings.append(group._replace(weights=weights / weights.min()) if group.joint else group)
    return groupings


def _given(restated: Scaled, request: Request) -> list[Grouping]:
    problem, form = restated.problem, request.form or "cvar"
    grouping, values = FORMS[form].grouping, options_by_chance(problem, form, **request.options)
    assert grouping is not None
    return [grouping(chance, *value) for chance, value in zip(problem.chances, values, strict=True)]
