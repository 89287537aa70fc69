"""Clarabel: an interior-point method for linear, second-order and semidefinite cones."""

import sys
import time
from typing import Any

import clarabel
import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Indices
from conicgen.basics.errors import ModelError
from conicgen.cones import Cones, semidefinite
from conicgen.cones.product import row_ranges
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.processes.forks import is_fork
from conicgen.solvers.processes.interrupts import deferred_interrupt

TOLERANCE = 1e-6

# A run that stalls may have reached the optimum all the same; the residuals decide.
_STATUS = {
    "Solved": Status.OPTIMAL,
    "AlmostSolved": Status.OPTIMAL,
    "InsufficientProgress": Status.OPTIMAL,
    "MaxIterations": Status.OPTIMAL,
    "NumericalError": Status.OPTIMAL,
    "PrimalInfeasible": Status.INFEASIBLE,
    "AlmostPrimalInfeasible": Status.INFEASIBLE,
    "DualInfeasible": Status.UNBOUNDED,
    "AlmostDualInfeasible": Status.UNBOUNDED,
    "MaxTime": Status.TIME_LIMIT,
    "CallbackTerminated": Status.TIME_LIMIT,  # Ctrl-C, the other cause, raises
}
#: Any other word may hide a time-out: near the end, Clarabel renames MaxTime to "Almost" one of these.
_FINISHED = ("Solved", "PrimalInfeasible", "DualInfeasible")


def solve(program: Program, settings: Settings) -> Claim:
    """Hand the program to Clarabel."""
    started = time.perf_counter()
    options = _options(settings)
    A, b, order = program.A, program.b, _row_order(program.cones)
    if order is not None:
        A, b = A[order].tocsc(), b[order]
        A.sort_indices()
    no_quadratic_cost = sparse.csc_array((A.shape[1], A.shape[1]))
    with deferred_interrupt() as interrupted:
        try:
            solver = clarabel.DefaultSolver(
                no_quadratic_cost, program.c, A, b, _cones(program.cones), options
            )
            solver.set_termination_callback(lambda _: interrupted() or not settings.seconds_left())
            load_time = time.perf_counter() - started
            solution = solver.solve()
        except BaseException as error:
            # A Rust panic is no Exception, and its class cannot be imported.
            if not isinstance(error, Exception) and type(error).__name__ != "PanicException":
                raise
            return Claim(Status.ERROR, f"Clarabel failed: {error}")
    dual = np.array(solution.z)
    if order is not None:
        dual[order] = dual.copy()
    word = str(solution.status)
    status = _STATUS.get(word, Status.ERROR)
    message = "" if word == "Solved" else f"Clarabel reports {word}"
    out_of_time = solution.solve_time > options.time_limit or not settings.seconds_left()
    if status == Status.TIME_LIMIT or (out_of_time and word not in _FINISHED):
        status, message = Status.TIME_LIMIT, "Clarabel reached the time limit"
    return Claim(status, message, np.array(solution.x), dual, load_time=load_time)


def _options(settings: Settings) -> Any:
    options = clarabel.DefaultSettings()
    ours = {"verbose": settings.verbose, "time_limit": settings.seconds_left()}
    for name, value in {**ours, **settings.options}.items():
        try:
            setattr(options, name, value)
        except (AttributeError, TypeError, OverflowError) as error:
            raise ModelError(f"options: Clarabel does not take {name}={value!r} ({error})") from None
    if is_fork():
        options.max_threads = 1  # if the parent ever used the thread pool, we would wait on it for good
    if sys.stdout is None:  # as under pythonw
        options.verbose = False
    return options


def _cones(cones: Cones) -> list[Any]:
    result = [clarabel.ZeroConeT(int(cones.zero)), clarabel.NonnegativeConeT(int(cones.nonnegative))]
    result += map(clarabel.SecondOrderConeT, cones.second_order.tolist())
    result += map(clarabel.PSDTriangleConeT, cones.semidefinite.tolist())
    return result


def _row_order(cones: Cones) -> Indices | None:
    """Our row for each of Clarabel's, which packs matrices by columns of the upper triangle."""
    if not len(cones.semidefinite):
        return None
    matrix_rows = row_ranges(cones)[3]
    order = np.arange(matrix_rows.stop)
    sizes = semidefinite.packed_size(cones.semidefinite)
    starts = matrix_rows.start + np.cumsum(sizes) - sizes
    for dimension in np.unique(cones.semidefinite).tolist():
        row, column, _ = semidefinite.packing(dimension)
        first = starts[cones.semidefinite == dimension, None]
        order[first + np.arange(len(row))] = first + np.lexsort((column, row))
    return order
