"""Run the search, and give SCIP a turn whenever the search takes long."""

import time
from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.description import Problem
from conicgen.evidence.status import Status
from conicgen.forms.big_m.shared_norm import is_binary
from conicgen.forms.compiler import FORMS, compile_checked
from conicgen.inputs.record import evolve
from conicgen.solvers import Settings
from conicgen.solving.binary.digits import InBinaries, in_binaries
from conicgen.solving.binary.search import Search, search_applies
from conicgen.solving.bounds.closing import quantile_bound
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled, scaled
from conicgen.solving.run import Run
from conicgen.solving.verdict import Proposal

_FIRST_TURN = 20.0
#: SCIP's time as a share of the search's. Its LP bounds win where many items fit and samples are few.
_SCIP_SHARE = 0.2
_FOR_GROUPS = 1.0


def applies(problem: Problem, request: Request, run: Run) -> bool:
    """Naming a solver or a weight limit asks for the compiled form."""
    if problem.losses or run.settings.solver is not None or "weight_limit" in request.options:
        return False
    counts_samples = request.form is not None and FORMS[request.form].guarantee != "safe"
    return bool(counts_samples or is_binary(problem).all()) and _searched(problem, request) is not None


def _searched(problem: Problem, request: Request) -> InBinaries | None:
    """The problem as the search takes it, if it does."""
    form = FORMS[request.form or "exact"]
    if form.guarantee != "safe":  # without a radius, the support plays no part
        balls = (evolve(c.ball, radius=c.ball.radius * (form.guarantee == "exact")) for c in problem.chances)
        balls = (ball if ball.radius else evolve(ball, support=None) for ball in balls)
        problem = evolve(
            problem, chances=tuple(evolve(c, ball=b) for c, b in zip(problem.chances, balls, strict=True))
        )
    digits = in_binaries(problem)
    return digits if digits is not None and search_applies(digits.problem) else None


def _by_groups(problem: Problem, x: Floats | None, run: Run) -> float:
    """A bound on the objective times its sign, which holds for ``binary_cvar`` too."""
    if x is None:
        return -np.inf
    restated = scaled(problem)
    quiet = Run(Settings(deadline=Settings.deadline_in(min(_FOR_GROUPS, run.settings.seconds_left() / 2))))
    quiet.in_good_units = True
    cost = quantile_bound(restated.problem, x / restated.units, quiet)
    return restated.cost_unit * cost + problem.sign * problem.constant


def proposals(restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """The optimum of ``exact`` or ``binary_cvar``; at the time limit, the incumbent and a proved bound."""
    digits, form = _searched(restated.problem, request), request.form or "exact"
    assert digits is not None
    problem = digits.problem
    search, turn = Search(problem, form), _FIRST_TURN
    if run.start is not None and is_binary(restated.problem).all():
        search.offer(run.start)
    floor, proved = -np.inf, False  # a bound on the cost from elsewhere, and whether SCIP has finished
    grouped = False
    while not (search.finished or proved or run.expired):
        started = time.monotonic()
        while not search.finished and (now := time.monotonic()) < min(started + turn, run.settings.deadline):
            search.advance(
                min(
                    now + (2 if grouped else min(2, run.settings.seconds_left() / 2)),
                    started + turn,
                    run.settings.deadline,
                )
            )
            if not (grouped or search.finished):  # depth first, the search's own bound barely moves
                grouped, floor = True, _by_groups(problem, search.x, run)
            bound = problem.sign * max(floor, problem.sign * search.bound)
            best = "none" if search.x is None else f"{problem.objective(search.x):.8g}"
            run.report(f"{search.tested:,} sets tested, best {best}, bound {bound:.8g}")
        run.solve_time += time.monotonic() - started
        if search.finished or run.expired:
            break
        with suppress(ModelError):  # the search also covers rows that have no Big-M form
            program = compile_checked(problem, form, layout="compact")
            with run.limited(_SCIP_SHARE * turn):
                outcome = Proposal.of(run.solve(program))
            if outcome.x is not None:
                search.offer(outcome.x)
            if not program.notes:  # otherwise the program rests on an assumption, and proves nothing
                floor = floor if outcome.bound is None else max(floor, problem.sign * outcome.bound)
                reached = np.inf if search.x is None else problem.sign * problem.objective(search.x)
                proved = reached - floor <= 1e-9 * abs(floor) < np.inf
                proved |= outcome.status == Status.INFEASIBLE and search.x is None
        turn *= 2
    least: float | None = problem.sign * max(floor, problem.sign * search.bound)
    status = Status.TIME_LIMIT
    if search.finished or proved:
        status, least = (
            (Status.INFEASIBLE, None) if search.x is None else (Status.OPTIMAL, problem.objective(search.x))
        )
    x = None if search.x is None else digits.decision(search.x)
    yield Proposal(status, x, FORMS[form].guarantee, bound=least, solver="search")
