"""Run the search, and give SCIP a turn whenever the search takes long."""

import time
from contextlib import suppress

import numpy as np

from conicgen.description import Problem
from conicgen.errors import ModelError
from conicgen.forms import compile
from conicgen.result import Result, Status
from conicgen.strategies.binary.search import Search
from conicgen.strategies.run import Run

_FIRST_TURN = 20.0
#: SCIP's time as a share of the search's. Its LP bounds win where many items fit and samples are few.
_SCIP_SHARE = 0.2


def solve_binary(problem: Problem, form: str, run: Run) -> Result:
    """The optimum of ``exact`` or ``binary_cvar``; at the time limit, the incumbent and a proved bound."""
    search, turn = Search(problem, form), _FIRST_TURN
    floor, proved = -np.inf, False  # SCIP's bound on the cost, and whether SCIP has finished
    while not (search.finished or proved or run.expired):
        started = time.monotonic()
        while not search.finished and (now := time.monotonic()) < min(started + turn, run.settings.deadline):
            search.advance(min(now + 2, started + turn, run.settings.deadline))
            best = "none" if search.x is None else f"{problem.objective(search.x):.8g}"
            run.report(f"{search.tested:,} sets tested, best {best}, bound {search.bound:.8g}")
        run.solve_time += time.monotonic() - started
        if search.finished or run.expired:
            break
        with suppress(ModelError):  # the search also covers rows that have no Big-M form
            program = compile(problem, form, layout="compact")
            with run.limited(_SCIP_SHARE * turn):
                outcome = run.solve(program)
            if outcome.x is not None:
                search.offer(outcome.x)
            if not program.notes:  # otherwise the program rests on an assumption, and proves nothing
                floor = floor if outcome.bound is None else max(floor, problem.sign * outcome.bound)
                reached = np.inf if search.x is None else problem.sign * problem.objective(search.x)
                proved = reached - floor <= 1e-9 * abs(floor) < np.inf
                proved |= outcome.status == Status.INFEASIBLE and search.x is None
        turn *= 2
    x = search.x
    if not (search.finished or proved):
        status, bound = Status.TIME_LIMIT, problem.sign * max(floor, problem.sign * search.bound)
    elif x is None:
        return Result(Status.INFEASIBLE, solver="search")
    else:
        status, bound = Status.OPTIMAL, problem.objective(x)
    if x is None:
        return Result(status, bound=bound, solver="search")
    return Result(status, problem.objective(x), x, bound=bound, variables={"x": x}, solver="search")
