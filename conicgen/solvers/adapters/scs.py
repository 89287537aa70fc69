"""SCS: a first-order method for linear, second-order and semidefinite cones."""

import time
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import scs
from scipy import sparse

from conicgen.basics.errors import ModelError
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.processes.child import solve_in_child
from conicgen.solvers.processes.child_main import in_child
from conicgen.solvers.processes.interrupts import Overrun, pass_on_ctrl_c, wait_aside

TOLERANCE = 1e-4

# "Solved (inaccurate)" can be any point at all; the residuals decide.
_STATUS = {
    scs.SOLVED: Status.OPTIMAL,
    scs.SOLVED_INACCURATE: Status.OPTIMAL,
    scs.INFEASIBLE: Status.INFEASIBLE,
    scs.INFEASIBLE_INACCURATE: Status.INFEASIBLE,
    scs.UNBOUNDED: Status.UNBOUNDED,
    scs.UNBOUNDED_INACCURATE: Status.UNBOUNDED,
}
_FINISHED = (scs.SOLVED, scs.INFEASIBLE, scs.UNBOUNDED)
_LATE = Claim(Status.TIME_LIMIT, "SCS reached the time limit during its set-up")


def solve(program: Program, settings: Settings) -> Claim:
    """Hand the program to SCS, in a child process: its set-up heeds neither Ctrl-C nor the time limit."""
    verbose = bool(settings.options.get("verbose", settings.verbose))
    return solve_in_child(_solve_here, program, replace(settings, verbose=verbose))


def _solve_here(program: Program, settings: Settings) -> Claim:
    started = time.perf_counter()
    set_up = partial(_set_up, program, settings)
    try:
        solver = set_up() if in_child() else wait_aside(set_up, settings.deadline)
    except Overrun:
        return _LATE
    except (TypeError, ValueError, OverflowError) as error:
        if settings.options:
            raise ModelError(f"options: SCS does not take {dict(settings.options)} ({error})") from None
        return Claim(Status.ERROR, f"SCS failed: {error}")
    load_time = time.perf_counter() - started
    if not (seconds := settings.seconds_left()):
        return replace(_LATE, load_time=load_time)
    # SCS starts its clock only now, and takes zero for no limit.
    if seconds < (settings.options.get("time_limit_secs") or np.inf):
        solver.update(time_limit_secs=seconds)
    solution = solver.solve()
    code, words = solution["info"]["status_val"], solution["info"]["status"]
    if code == scs.SIGINT:
        pass_on_ctrl_c()
    out_of_time = "time_limit" in words or (code not in _FINISHED and not settings.seconds_left())
    status = Status.TIME_LIMIT if out_of_time else _STATUS.get(code, Status.ERROR)
    message = "" if code == scs.SOLVED else f"SCS reports {words}"
    if out_of_time:
        message = "SCS reached the time limit"
    return Claim(status, message, solution["x"], solution["y"][: len(program.b)], load_time=load_time)


def _set_up(program: Program, settings: Settings) -> Any:
    A, b, cones = program.A, program.b, program.cones.as_dict()
    if not len(b):  # SCS refuses a program without rows
        A, b, cones = sparse.csc_array((1, len(program.c))), np.ones(1), {"l": 1}
    options = {"verbose": settings.verbose, "eps_abs": 1e-6, "eps_rel": 1e-6, **settings.options}
    return scs.SCS({"A": A, "b": b, "c": program.c}, cones, **options)
