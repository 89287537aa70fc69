"""The route of ``exact`` and ``saa``, which count failing samples with one binary each.

Their programs grow with samples × rows, and an integer solver may spend all its time without finding a
point. So the local search supplies a decision to fall back on, and shows which rows are worth stating.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.certificate import Certificate, certify
from conicgen.description import Chance, Problem
from conicgen.description.problem import on_samples_alone
from conicgen.evidence.status import Status
from conicgen.forms.big_m.shared_norm import is_binary
from conicgen.forms.compiler import FORMS
from conicgen.forms.exact import exact_applies
from conicgen.inputs.record import evolve
from conicgen.solving.bounds import threshold
from conicgen.solving.bounds.closing import quantile_bound
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import Run
from conicgen.solving.search.local import local_search
from conicgen.solving.search.weights import cost_of
from conicgen.solving.verdict import Proposal
from conicgen.solving.verdict.gate import without_noise
from conicgen.solving.whole import compact

_MANY_ROWS = 20


def suits_binaries(problem: Problem, request: Request, run: Run) -> bool:
    """Whether the exact form is worth trying unasked."""
    return bool(
        problem.chances
        and is_binary(problem)[: problem.n - len(problem.losses)].all()
        and problem.integer.any()
    ) and exact_applies(problem)


def proposals(restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """The form's optimum; at the time limit, the best decision that is known to meet it."""
    model = restated.problem
    if FORMS[request.form or "exact"].guarantee == "empirical":
        model = on_samples_alone(model)
    many_rows = any(chance.rows.T > _MANY_ROWS for chance in model.chances)
    hurried = np.isfinite(run.settings.deadline) and bool(model.chances)
    if (many_rows or hurried) and exact_applies(model) and not run.settings.solver:
        with run.limited(run.settings.seconds_left() / 3):
            fallback = local_search(restated._replace(problem=model), run)
        if fallback.safe and fallback.x is not None:
            floor = -np.inf
            if hurried and not threshold.applies(model):  # Big-M gives those rows next to no bound
                with run.limited(run.settings.seconds_left() / 4):
                    floor = quantile_bound(model, fallback.x, run)
            yield _at_least(model, _on_few_rows(restated, model, request, run, fallback.x), floor)
    yield from compact(restated, request, run)


def _at_least(problem: Problem, proposal: Proposal, floor: float) -> Proposal:
    """With the better of its bound and this one on the cost."""
    floor = _best_floor(problem, proposal, floor)
    return replace(proposal, bound=problem.sign * floor + problem.constant if floor > -np.inf else None)


def _best_floor(problem: Problem, proposal: Proposal, floor: float) -> float:
    return floor if proposal.bound is None else max(floor, problem.sign * (proposal.bound - problem.constant))


def _on_few_rows(restated: Scaled, model: Problem, request: Request, run: Run, fallback: Floats) -> Proposal:
    """State the rows near failure, and others when a point breaks them. ``model`` has the form's radius."""
    stated, floor = [_near_rows(model, chance, fallback) for chance in model.chances], -np.inf
    while True:
        chances = (
            evolve(c, rows=c.rows.take(np.flatnonzero(rows)))
            for c, rows in zip(model.chances, stated, strict=True)
        )
        proposal = next(
            compact(restated._replace(problem=evolve(model, chances=tuple(chances))), request, run)
        )
        floor = _best_floor(model, proposal, floor)
        if all(rows.all() for rows in stated):
            break
        if proposal.status == Status.UNBOUNDED:
            stated = [np.ones_like(rows) for rows in stated]
        elif proposal.x is None or (certificate := _mildest(model, proposal, proposal.x)).safe:
            break
        elif run.expired:
            proposal = replace(proposal, status=Status.TIME_LIMIT, x=None)
            break
        else:
            blamed = [rows | (part.blame > 0) for rows, part in zip(stated, certificate.parts, strict=True)]
            stuck = all(map(np.array_equal, blamed, stated))
            stated = [rows | stuck for rows in blamed]
    if proposal.status == Status.INFEASIBLE:
        return replace(proposal, status=Status.INACCURATE).noted("the solver missed a decision that holds")
    if proposal.status == Status.TIME_LIMIT and cost_of(model, fallback) < cost_of(model, proposal.x):
        proposal = replace(proposal, x=fallback, sizes=None, answer=None)
        proposal = proposal.noted("the decision comes from the local search")
    elif cost_of(model, fallback) < cost_of(model, proposal.x) - 1e-5 * (1 + abs(cost_of(model, fallback))):
        proposal = replace(
            proposal, x=fallback, sizes=None, answer=None
        )  # the gate sets it against the bound
    return _at_least(model, proposal, floor)


def _mildest(problem: Problem, proposal: Proposal, x: Floats) -> Certificate:
    """The best certificate that the gate would find for this point."""
    certificates = (certify(problem, clean) for clean in without_noise(problem, proposal, x))
    return min(certificates, key=lambda one: one.violation - one.risk)


def _near_rows(problem: Problem, chance: Chance, x: Floats) -> Mask:
    """The rows that come within one standard deviation of failing at some sample; always at least one."""
    if chance.rows.T <= _MANY_ROWS:
        return np.ones(chance.rows.T, bool)
    values = chance.fixed(x, problem.integer).margins(chance.ball.samples, 1, np.inf)[0]
    room = values.min(0) - values.std(0)
    return room <= max(room.min(), 1e-4)
