"""Gurobi, if it is installed and named: linear and second-order cones, with or without integers."""

import time
from dataclasses import replace
from importlib.util import find_spec
from typing import Any

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.evidence.linear_part import LinearPart, linear_part, linear_rows
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.adapters import search_scaling
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.processes.child import solve_in_child

TOLERANCE = search_scaling.TOLERANCE

# Any other word is an error, or a limit of the user's own.
_STATUS = {
    "OPTIMAL": Status.OPTIMAL,
    "INFEASIBLE": Status.INFEASIBLE,
    "UNBOUNDED": Status.UNBOUNDED,
    "INF_OR_UNBD": Status.UNBOUNDED,
    "TIME_LIMIT": Status.TIME_LIMIT,
}
_LINEAR = {"InfUnbdInfo": 1, "FeasibilityTol": 1e-8, "OptimalityTol": 1e-8}
_CONIC = {"BarQCPConvTol": 1e-10}


def solve(program: Program, settings: Settings) -> Claim:
    """Hand the program to Gurobi, in a child process."""
    if find_spec("gurobipy") is None:
        raise ModelError("solver 'gurobi' needs the package gurobipy: pip install \"conicgen[gurobi]\"")
    asked = (value for name, value in settings.options.items() if str(name).lower() == "outputflag")
    settings = replace(settings, verbose=settings.verbose or any(asked))
    return solve_in_child(_solve_here, program, settings, "conicgen.solvers.adapters.gurobi_model")


def _solve_here(program: Program, settings: Settings) -> Claim:
    if len(program.integers):
        return search_scaling.careful_search(_search, program, settings)
    ours = _CONIC if len(program.cones.second_order) else _LINEAR
    claim = _run(replace(program, constant=0.0), linear_rows(program), settings, ours)
    if claim.status == Status.UNBOUNDED and not program.c.any():
        return replace(claim, status=Status.INFEASIBLE, primal=None)
    if ours is _CONIC and claim.primal is not None and claim.status != Status.TIME_LIMIT:
        return replace(claim, dual=_cone_multipliers(program, settings))
    return claim


def _cone_multipliers(program: Program, settings: Settings) -> Floats | None:
    """From a solve of the dual. Those of ``QCPDual`` belong to the squares, and fail at a cone's tip."""
    from conicgen.solvers.adapters import gurobi_model

    with gurobi_model.opened(settings, _CONIC) as model:
        gurobi_model.load_dual(model, program)
        try:
            gurobi_model.run(model, settings)
        except ModelError:  # a size-limited licence may cover a program and not its dual
            return None
        return gurobi_model.by_column(model, "X", len(program.b))


def _search(program: Program, settings: Settings) -> Claim:
    tolerances = dict.fromkeys(("FeasibilityTol", "IntFeasTol"), search_scaling.FEASIBILITY)
    return _run(program, linear_part(program), settings, {"MIPGap": settings.gap, **tolerances})


def _run(program: Program, part: LinearPart, settings: Settings, ours: dict[str, Any]) -> Claim:
    from conicgen.solvers.adapters import gurobi_model  # only the child loads Gurobi

    started = time.perf_counter()
    with gurobi_model.opened(settings, ours) as model:
        gurobi_model.load(model, program, part)
        load_time = time.perf_counter() - started
        word = gurobi_model.run(model, settings)
        status = _STATUS.get(word, Status.FEASIBLE if model.SolCount else Status.ERROR)
        message = "" if word in _STATUS else f"Gurobi reports: {word}"
        if status == Status.TIME_LIMIT:
            message = "Gurobi reached the time limit"
        primal = dual = bound = None
        if status == Status.INFEASIBLE:
            dual = gurobi_model.by_row(model, "FarkasDual")
        elif status == Status.UNBOUNDED:
            primal = gurobi_model.by_column(model, "UnbdRay", len(program.c))
        else:
            primal = gurobi_model.by_column(model, "X", len(program.c))
            if model.IsMIP:
                bound = gurobi_model.search_bound(model)
            elif (prices := gurobi_model.by_row(model, "Pi")) is not None:
                dual = -prices
    return Claim(status, message, primal, dual, bound, load_time)
