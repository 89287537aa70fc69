"""HiGHS, as SciPy ships it: simplex for linear programs, and branch and cut with integers."""

import time
import warnings
from typing import Any

import numpy as np
from scipy import optimize, sparse

from conicgen.errors import ModelError
from conicgen.program import Program
from conicgen.result import Status
from conicgen.solvers import branch_and_bound
from conicgen.solvers.adapter import Claim, Settings
from conicgen.solvers.child import solve_in_child
from conicgen.solvers.linear_part import linear_part

TOLERANCE = branch_and_bound.TOLERANCE

# SciPy's codes merge the time limit with other limits, and "unbounded or infeasible" with errors.
_STATUS = {
    "Optimal": Status.OPTIMAL,
    "unbounded": Status.UNBOUNDED,
    "problem is infeasible": Status.INFEASIBLE,
    "Time limit": Status.TIME_LIMIT,
}


def solve(program: Program, settings: Settings) -> Claim:
    """Hand the program to HiGHS, in a child process: SciPy gives no way to interrupt it."""
    return solve_in_child(_solve_here, program, settings)


def _solve_here(program: Program, settings: Settings) -> Claim:
    with warnings.catch_warnings():
        # SciPy only warns of an option that HiGHS refuses.
        warnings.simplefilter("error", optimize.OptimizeWarning)
        warnings.filterwarnings("ignore", "(?s).*passed to HiGHS verbatim")
        try:
            if len(program.integers):
                return branch_and_bound.careful_search(_search, program, settings)
            return _simplex(program, settings)
        except (optimize.OptimizeWarning, TypeError, ValueError) as error:
            if not settings.options:
                raise
            raise ModelError(f"options: HiGHS does not take {dict(settings.options)} ({error})") from None


def _simplex(program: Program, settings: Settings) -> Claim:
    """Every row stays a row, so that each has its multiplier."""
    A, b, zero = program.A.tocsr(), program.b, program.cones.zero
    answer = optimize.linprog(
        program.c, A[zero:], b[zero:], A[:zero], b[:zero], bounds=(None, None), options=_options(settings)
    )
    status, message = _verdict(answer)
    if status == Status.UNBOUNDED and not program.c.any():
        status = Status.INFEASIBLE
    if status != Status.OPTIMAL:
        return Claim(status, message, answer.x)
    return Claim(status, message, answer.x, -np.append(answer.eqlin.marginals, answer.ineqlin.marginals))


def _search(program: Program, settings: Settings) -> Claim:
    started = time.perf_counter()
    part = linear_part(program)
    # One more column, fixed at one, carries the constant: the relative gap depends on it.
    matrix = sparse.hstack([part.matrix, sparse.csr_array((len(part.rows), 1))], format="csc")
    load_time = time.perf_counter() - started
    answer = optimize.milp(
        np.append(program.c, program.constant),
        integrality=np.bincount(program.integers, minlength=matrix.shape[1]),
        bounds=(np.append(part.lower, 1), np.append(part.upper, 1)),
        constraints=optimize.LinearConstraint(matrix, part.left, part.right),
        options=_options(
            settings, mip_rel_gap=settings.gap, mip_feasibility_tolerance=branch_and_bound.FEASIBILITY
        ),
    )
    status, message = _verdict(answer)
    if answer.x is None or status == Status.UNBOUNDED:
        return Claim(status, message, load_time=load_time)
    return Claim(status, message, answer.x[:-1], bound=answer.mip_dual_bound, load_time=load_time)


def _options(settings: Settings, **ours: float) -> dict[str, Any]:
    return {"disp": settings.verbose, "time_limit": settings.seconds_left(), **ours, **settings.options}


def _verdict(answer: Any) -> tuple[Status, str]:
    for words, status in _STATUS.items():
        if words in answer.message:
            return status, ""
    return Status.ERROR if answer.x is None else Status.FEASIBLE, f"HiGHS reports: {answer.message}"
