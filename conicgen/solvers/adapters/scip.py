"""SCIP: branch and cut for integer programs with linear and second-order cones."""

import time
from functools import partial
from typing import Any

import numpy as np

from conicgen.basics.errors import ModelError
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.adapters import search_scaling
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.processes.child import solve_in_child
from conicgen.solvers.processes.child_main import in_child
from conicgen.solvers.processes.interrupts import Overrun, ctrl_c_handler, pass_on_ctrl_c, wait_aside

TOLERANCE = search_scaling.TOLERANCE
#: Cuts for cones may never close the last of a gap.
_LEAST_GAP = 1e-8

# Any other word is a limit of the user's own, such as the gap.
_STATUS = {
    "optimal": Status.OPTIMAL,
    "infeasible": Status.INFEASIBLE,
    "unbounded": Status.UNBOUNDED,
    "inforunbd": Status.UNBOUNDED,
    "timelimit": Status.TIME_LIMIT,
}


def solve(program: Program, settings: Settings) -> Claim:
    """Hand the program to SCIP, in a child process."""
    return solve_in_child(_solve_here, program, settings, "conicgen.solvers.adapters.scip_model")


def _solve_here(program: Program, settings: Settings) -> Claim:
    return search_scaling.careful_search(_search, program, settings)


def _search(program: Program, settings: Settings) -> Claim:
    from conicgen.solvers.adapters.scip_model import build_model  # only the child loads SCIP

    if not settings.seconds_left():  # building the model could cost an earlier search its incumbent
        return Claim(Status.TIME_LIMIT, "no time was left for SCIP")
    started = time.perf_counter()
    build, directly = partial(build_model, program), in_child() or np.isinf(settings.deadline)
    try:
        model, columns = build() if directly else wait_aside(build, settings.deadline)
    except Overrun:
        return Claim(Status.TIME_LIMIT, "SCIP reached the time limit while its model was built")
    _configure(model, settings)
    load_time = time.perf_counter() - started
    try:
        model.optimizeNogil()
    except Exception as error:  # PySCIPOpt raises no narrower class
        return Claim(Status.ERROR, str(error), load_time=load_time)
    word = model.getStatus()
    if word == "gaplimit" and model.getGap() <= _LEAST_GAP:
        word = "optimal"
    if word == "userinterrupt":
        pass_on_ctrl_c()
    status = _STATUS.get(word, Status.FEASIBLE if model.getNSols() else Status.ERROR)
    message = "" if word in _STATUS else f"SCIP stopped at its {word.removesuffix('limit')} limit"
    if status == Status.TIME_LIMIT:
        message = "SCIP reached the time limit"
    primal = bound = None
    if status not in (Status.INFEASIBLE, Status.UNBOUNDED):
        if not model.isInfinity(abs(model.getDualbound())):
            bound = model.getDualbound()
        if model.getNSols():
            best = model.getBestSol()
            primal = np.array([model.getSolVal(best, column) for column in columns])
    model.freeProb()
    return Claim(status, message, primal, bound=bound, load_time=load_time)


def _configure(model: Any, settings: Settings) -> None:
    model.hideOutput(not settings.verbose)
    ours = {
        "limits/time": min(settings.seconds_left(), model.infinity()),
        "limits/gap": max(settings.gap, _LEAST_GAP),
        "numerics/feastol": search_scaling.FEASIBILITY,
        "misc/catchctrlc": ctrl_c_handler() is not None,
        # Cuts are all that cones need, and the NLP solver has corrupted the heap on Big-M models.
        "nlp/disable": True,
    }
    for name, value in {**ours, **settings.options}.items():
        try:
            model.setParam(name, value)
        except (LookupError, ValueError, TypeError, OverflowError) as error:
            raise ModelError(f"options: SCIP does not take {name}={value!r} ({error})") from None
