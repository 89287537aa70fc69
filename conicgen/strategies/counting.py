"""The forms ``exact`` and ``saa``, which count failing samples with one binary each.

Their programs grow with samples × rows, and an integer solver may spend all its time without finding a
point. So the local search supplies a decision to fall back on, and shows which rows are worth stating.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.certificate import certify
from conicgen.certificate.fixed_rows import at_decision
from conicgen.description import Problem, evolve
from conicgen.description.problem import with_radius
from conicgen.forms.exact import exact_applies
from conicgen.result import Result, Status, noted
from conicgen.strategies.best import certified, local_search
from conicgen.strategies.binary import search_applies
from conicgen.strategies.routes import solve_form
from conicgen.strategies.run import Run
from conicgen.strategies.weights import cost_of

_MANY_ROWS = 20


def solve_counting(problem: Problem, form: str, run: Run, **options: Any) -> Result:
    """The form's optimum; at the time limit, the best decision that is known to meet it."""
    model = with_radius(problem, 0.0) if form == "saa" else problem
    result = _optimum(problem, model, form, run, options)
    return certified(model, result) if model.chances else result


def _optimum(problem: Problem, model: Problem, form: str, run: Run, options: dict[str, Any]) -> Result:
    """``model`` is the problem with the radius that the form heeds."""
    many_rows = any(chance.rows.T > _MANY_ROWS for chance in model.chances)
    hurried = np.isfinite(run.settings.deadline) and bool(model.chances)
    if not (many_rows or hurried) or not exact_applies(model) or search_applies(model) or run.settings.solver:
        return solve_form(problem, form, run, **options)[0]
    with run.limited(run.settings.seconds_left() / 3):
        fallback = local_search(model, run)
    if fallback.x is None or not certify(model, fallback.x).safe:
        return solve_form(problem, form, run, **options)[0]

    stated, bound = _near_rows(model, fallback.x), None
    while True:
        chances = (
            evolve(c, rows=c.rows.take(np.flatnonzero(rows)))
            for c, rows in zip(problem.chances, stated, strict=True)
        )
        result = solve_form(evolve(problem, chances=tuple(chances)), form, run, **options)[0]
        bound = bound if result.bound is None else result.bound
        if all(rows.all() for rows in stated):
            break
        if result.status == Status.UNBOUNDED:
            stated = [np.ones_like(rows) for rows in stated]
        elif result.x is None or (certificate := certify(model, result.x)).safe:
            break
        elif run.expired:
            result = replace(result, status=Status.TIME_LIMIT, x=None)
            break
        else:
            blamed = [rows | (part.blame > 0) for rows, part in zip(stated, certificate.parts, strict=True)]
            stuck = all(map(np.array_equal, blamed, stated))
            stated = [rows | stuck for rows in blamed]
    if result.status == Status.TIME_LIMIT and cost_of(problem, fallback) < cost_of(problem, result):
        found = {"x": fallback.x, "objective": fallback.objective, "variables": fallback.variables}
        result = noted(replace(result, residuals=None, **found), "the decision comes from the local search")  # type: ignore[arg-type]
    return replace(result, bound=bound)


def _near_rows(problem: Problem, x: Floats) -> list[Mask]:
    """The rows that come within one standard deviation of failing at some sample; always at least one."""
    restated, fixed = at_decision(problem, x)
    masks = []
    for chance, rows in zip(restated.problem.chances, fixed, strict=True):
        if chance.rows.T <= _MANY_ROWS:
            masks.append(np.ones(chance.rows.T, bool))
            continue
        values = rows.margins(chance.ball.samples, 1, np.inf)[0]
        room = values.min(0) - values.std(0)
        masks.append(room <= max(room.min(), 1e-4))
    return masks
