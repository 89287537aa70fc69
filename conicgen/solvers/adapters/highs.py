"""HiGHS: simplex for linear programs, and branch and cut with integers."""

import time
from dataclasses import replace
from typing import Any

import numpy as np

from conicgen.evidence.linear_part import LinearPart, linear_part, linear_rows
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.adapters import search_scaling
from conicgen.solvers.adapters.highs_options import configure, wants_log
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.processes.child import solve_in_child

TOLERANCE = search_scaling.TOLERANCE

# Any other word is an error, or a limit of the user's own.
_STATUS = {
    "kOptimal": Status.OPTIMAL,
    "kInfeasible": Status.INFEASIBLE,
    "kUnbounded": Status.UNBOUNDED,
    "kUnboundedOrInfeasible": Status.UNBOUNDED,
    "kTimeLimit": Status.TIME_LIMIT,
}
_FEASIBLE_POINT = 2


def solve(program: Program, settings: Settings) -> Claim:
    """Hand the program to HiGHS, in a child process."""
    settings = replace(settings, verbose=wants_log(settings))
    return solve_in_child(_solve_here, program, settings, "conicgen.solvers.adapters.highs_model")


def _solve_here(program: Program, settings: Settings) -> Claim:
    if len(program.integers):
        return search_scaling.careful_search(_search, program, settings)
    return _simplex(program, settings)


def _simplex(program: Program, settings: Settings) -> Claim:
    claim, highs = _run(replace(program, constant=0.0), linear_rows(program), settings, presolve="on")
    if claim.status == Status.UNBOUNDED and not program.c.any():
        return replace(claim, status=Status.INFEASIBLE)
    if claim.status != Status.OPTIMAL:
        return claim
    return replace(claim, dual=-np.array(highs.getSolution().row_dual))


def _search(program: Program, settings: Settings) -> Claim:
    ours = {"mip_rel_gap": settings.gap, "mip_feasibility_tolerance": search_scaling.FEASIBILITY}
    claim, highs = _run(program, linear_part(program), settings, **ours)
    info = highs.getInfo()
    if claim.primal is None or not len(program.integers) or info.mip_node_count < 0:  # no search was made
        return claim
    return replace(claim, bound=info.mip_dual_bound)


def _run(program: Program, part: LinearPart, settings: Settings, **ours: Any) -> tuple[Claim, Any]:
    """The status and any feasible point, and the solver for what else it knows."""
    from conicgen.solvers.adapters import highs_model  # only the child loads HiGHS

    started = time.perf_counter()
    highs = highs_model.silent_solver()
    configure(highs, settings, ours, has_integers=bool(len(program.integers)))
    if not highs_model.load(highs, program, part):
        return Claim(Status.ERROR, "HiGHS refuses the program: its numbers are too large"), highs
    load_time = time.perf_counter() - started
    highs_model.run(highs, settings)
    word = highs.getModelStatus()
    has_point = highs.getInfo().primal_solution_status == _FEASIBLE_POINT
    status, message = _STATUS.get(word.name), ""
    if status == Status.TIME_LIMIT or (status is None and not settings.seconds_left()):
        status, message = Status.TIME_LIMIT, "HiGHS reached the time limit"
    elif status is None:
        status = Status.FEASIBLE if has_point else Status.ERROR
        message = f"HiGHS reports: {highs.modelStatusToString(word)}"
    primal = None
    if status == Status.OPTIMAL or (has_point and status in (Status.FEASIBLE, Status.TIME_LIMIT)):
        primal = np.array(highs.getSolution().col_value)
    return Claim(status, message, primal, load_time=load_time), highs
