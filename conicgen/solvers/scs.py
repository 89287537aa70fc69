"""SCS: a first-order method for linear, second-order and semidefinite cones."""

import time

import numpy as np
import scs
from scipy import sparse

from conicgen.errors import ModelError
from conicgen.program import Program
from conicgen.result import Status
from conicgen.solvers.adapter import Claim, Settings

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


def solve(program: Program, settings: Settings) -> Claim:
    """Hand the program to SCS."""
    started = time.perf_counter()
    options = {"verbose": settings.verbose, "eps_abs": 1e-6, "eps_rel": 1e-6}
    if np.isfinite(settings.deadline):
        options["time_limit_secs"] = max(settings.seconds_left(), 1e-9)  # zero would mean no limit
    A, b, cones = program.A, program.b, program.cones.as_dict()
    if not len(b):  # SCS refuses a program without rows
        A, b, cones = sparse.csc_array((1, len(program.c))), np.ones(1), {"l": 1}
    try:
        solver = scs.SCS({"A": A, "b": b, "c": program.c}, cones, **{**options, **settings.options})
    except (TypeError, ValueError) as error:
        if settings.options:
            raise ModelError(f"options: SCS does not take {dict(settings.options)} ({error})") from None
        return Claim(Status.ERROR, f"SCS failed: {error}")
    load_time = time.perf_counter() - started
    solution = solver.solve()
    code, words = solution["info"]["status_val"], solution["info"]["status"]
    if code == scs.SIGINT:
        raise KeyboardInterrupt
    status = Status.TIME_LIMIT if "time_limit" in words else _STATUS.get(code, Status.ERROR)
    message = "" if code == scs.SOLVED else f"SCS reports {words}"
    return Claim(status, message, solution["x"], solution["y"][: len(program.b)], load_time=load_time)
