"""The route of ``solve(problem)``: a local search, and then a bound on the exact optimum."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from conicgen.evidence.status import Status
from conicgen.solving.bounds.closing import bounded, by_threshold
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import UNASKED, Run
from conicgen.solving.search.local import exact_verdict, local_search, stopped
from conicgen.solving.verdict import Proposal

#: The share of a time limit that the search leaves for the bound.
_FOR_THE_BOUND = 0.1


def proposals(restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """The best safe decision that is found."""
    problem, gap, limit = (
        restated.problem,
        run.settings.gap,
        UNASKED if np.isinf(run.settings.deadline) else np.inf,
    )
    with run.limited(limit):
        best, bracket = by_threshold(problem, run) or (None, None)
        status = Status.TIME_LIMIT if (late := run.expired) else Status.OPTIMAL
    if best is None:
        with run.limited(run.settings.seconds_left() * (1 - _FOR_THE_BOUND)):
            best = local_search(restated, run)
            status = stopped(Proposal.of(best.answer), run).status
        if status == Status.INFEASIBLE and (proof := exact_verdict(problem, run)) is not None:
            yield proof
        if best.safe and best.x is not None:
            with run.limited(limit):
                found, bracket = bounded(problem, best, run, wanted=request.bound)
                best, late = found._replace(hampered=best.hampered), run.expired
    bound, note = None, ""
    if bracket is not None:
        bound = bracket.proved
        if bracket.within(0.0) or (status == Status.FEASIBLE and not gap):  # that gap was our own
            status = Status.OPTIMAL
        elif gap and not bracket.within(gap):
            status = Status.TIME_LIMIT if late else status
            note = "time ran out before the gap closed" if late else "no method closes the gap further"
    proposal = Proposal.of(
        best.answer,
        status=status,
        x=best.x,
        guarantee="safe",
        bound=bound,
        local=True,
        samples_used=best.samples_used,
    )
    if status == Status.OPTIMAL and best.answer.status == Status.FEASIBLE:  # the solver speaks of our own gap
        proposal = replace(proposal, message="")
    if status == Status.UNBOUNDED:  # a safe set that is unbounded makes the problem so
        proposal = replace(proposal, guarantee="exact")
    elif proposal.sizes is not None:
        typical = np.median(proposal.sizes[proposal.sizes > 0]) if proposal.sizes.any() else 1
        proposal = replace(
            proposal, provisional=restated.rescaled and (best.hampered or not 1e-4 < typical < 1e4)
        )
    yield proposal.noted(note)
