"""The fastest exact route to a named form's optimum."""

from dataclasses import replace
from typing import Any, NamedTuple

from conicgen.arrays import Floats, Mask
from conicgen.description import Problem
from conicgen.forms import compile
from conicgen.forms.compiler import FORMS, guarantee_of, options_by_chance, relaxation_warning
from conicgen.result import Result, noted
from conicgen.strategies.binary import search_applies, solve_binary
from conicgen.strategies.frames import restate, restored
from conicgen.strategies.generation import generate
from conicgen.strategies.run import Run
from conicgen.strategies.weights import normalized


class WarmStart(NamedTuple):
    """What a solve learnt about the samples, for a next one that differs only in radius."""

    x: Floats | None = None
    working: list[Mask] | None = None


_COLD = WarmStart()


def solve_form(
    problem: Problem, form: str, run: Run, warm: WarmStart = _COLD, **options: Any
) -> tuple[Result, WarmStart]:
    """The optimum of the form. ``options`` are those of `compile`."""
    values = options_by_chance(problem, form, **options)
    searchable = form in ("exact", "binary_cvar") and not any(values) and run.settings.solver is None
    if searchable and search_applies(problem):
        result = solve_binary(problem, form, run)
    elif form == "binary_cvar":  # its weight limit is in the user's units
        result = run.solve(compile(problem, form, layout="compact", **options))
    elif (grouping := FORMS[form].grouping) is None:
        restated = restate(problem, run)
        result = restored(
            problem, restated, run.solve_scaled(compile(restated.problem, form, layout="compact", **options))
        )
    else:
        restated = restate(problem, run)
        given = [grouping(chance, *value) for chance, value in zip(problem.chances, values, strict=True)]
        groupings = []
        for group, frame in zip(given, restated.frames, strict=True):
            weights = group.weights * frame.row_sizes
            groupings.append(group._replace(weights=normalized(weights)) if group.joint else group)
        solution = generate(restated.problem, groupings, run, *warm)
        warm = WarmStart(solution.result.x, solution.binding)
        result = noted(restored(problem, restated, solution.result), *relaxation_warning(problem, form))
        if form == "cvar":
            result = replace(result, weights=per_chance([group.weights for group in given]))
    if result.samples_used is None:
        result = replace(
            result, samples_used=sum(len(c.ball.samples) for c in problem.chances) * (form != "robust")
        )
    return replace(result, form=form, guarantee=guarantee_of(problem, form)), warm


def per_chance(weights: list[Floats]) -> Floats | list[Floats]:
    """One array, unless there are several chance constraints."""
    return weights[0] if len(weights) == 1 else weights
