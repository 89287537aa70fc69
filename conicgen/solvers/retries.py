"""Clarabel's settings for programs that conicgen built in good units: cheap first, careful if that fails."""

from dataclasses import replace
from typing import Any

from conicgen.program import Program
from conicgen.result import Residuals, Result, Status
from conicgen.solvers.adapter import Settings
from conicgen.solvers.residuals import within
from conicgen.solvers.run import solve_program

#: One digit past Clarabel's default, because at a small radius the margins are thin.
_PRECISE = dict.fromkeys(("tol_feas", "tol_gap_abs", "tol_gap_rel"), 1e-9)
#: Iterative refinement is 40% of the time, and only cones need it.
_LINEAR: dict[str, Any] = {**_PRECISE, "iterative_refinement_enable": False}
_GENERAL: list[dict[str, Any]] = [_PRECISE, {}, {"equilibrate_enable": False, "max_step_fraction": 0.9}]


def solve_scaled(program: Program, settings: Settings) -> Result:
    """The first result that passes our checks, or else the most nearly feasible one."""
    if settings.solver not in (None, "clarabel") or len(program.integers):
        return solve_program(program, settings)
    linear = not len(program.cones.second_order) and not len(program.cones.semidefinite)
    results = []
    for options in [_LINEAR, *_GENERAL] if linear else _GENERAL:
        results.append(
            result := solve_program(program, replace(settings, options={**options, **settings.options}))
        )
        stalled = (
            options is _LINEAR
            and result.status == Status.OPTIMAL
            and not within(result.residuals or Residuals(1), 2e-8)
        )
        if result.status not in (Status.INACCURATE, Status.ERROR) and not stalled:
            break
    else:
        result = min(results, key=lambda tried: tried.residuals.primal if tried.residuals else float("inf"))
    return replace(result, solve_time=sum(tried.solve_time for tried in results))
