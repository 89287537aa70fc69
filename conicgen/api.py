"""`solve` and `load_solution`: check the call, and hand it to the pipeline."""

import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data
from conicgen.basics.errors import ModelError
from conicgen.description import Problem
from conicgen.description.hints import cvxpy_hint
from conicgen.formats.checks import checked_program
from conicgen.formats.solution import read_multipliers, read_point
from conicgen.forms import compile
from conicgen.forms.compiler import options_by_chance
from conicgen.program import Program
from conicgen.result import Result
from conicgen.solvers import SOLVERS, Settings
from conicgen.solving.outside import outside_result
from conicgen.solving.pipeline import solve_problem, solve_program
from conicgen.solving.request import Request, WarmStart
from conicgen.solving.run import Run

Progress = bool | Callable[[str], None]


def solve(
    model: Problem | Program,
    form: str | None = None,
    *,
    solver: str | None = None,
    layout: str | None = None,
    weights: Data = None,
    shares: Data = None,
    weight_limit: Data = None,
    max_nonzeros: int | None = None,
    start: Result | None = None,
    time_limit: float | None = None,
    gap: float = 0.0,
    options: Mapping[str, Any] | None = None,
    progress: Progress = False,
    verbose: bool = False,
) -> Result:
    """Solve a program as it stands, one form of a problem, or the problem as well as can be certified.

    Args:
        model: A `Program` goes straight to one solver. A `Problem` takes the fastest exact route.
        form: As in `compile`. Without it, the result is the best decision that passes `certify`.
        solver: ``"clarabel"``, ``"scs"``, ``"scip"``, ``"highs"`` or ``"gurobi"``; by default chosen by
            the model, among the first four.
        layout: Compile the whole form in this layout and solve that, keeping its blocks and duals.
        weights: As in `compile`, or ``"optimize"`` to search for the best.
        shares, weight_limit, max_nonzeros: As in `compile`.
        start: The result of a problem with the same variables, from which to go on.
        time_limit: Seconds for the whole call.
        gap: The relative gap at which an integer solver may stop.
        options: The solver's own parameters, by their own names.
        progress: True prints a line per step to stderr; a function receives the lines instead.
        verbose: Let the solver print its log.

    >>> import conicgen as cg
    >>> ball = cg.Wasserstein([1.0, 2.0, 3.0, 4.0], radius=0.1)
    >>> problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), ball, risk=0.5))  # x ≥ ξ
    >>> round(cg.solve(problem, form="cvar").objective, 6), round(cg.solve(problem).objective, 6)
    (3.7, 3.4)
    """
    arguments = {"layout": layout, "weights": weights, "shares": shares, "weight_limit": weight_limit}
    run = start_run(solver, time_limit, gap, options, progress, verbose)
    return solve_with(model, Request(form), run, start, max_nonzeros=max_nonzeros, **arguments)


def load_solution(program: Program, solution: Data, dual: Data = None, *, tolerance: float = 1e-6) -> Result:
    """Turn an outside solver's solution of an exported program into a checked result.

    Args:
        program: The program that was exported.
        solution: Values in column order, or a mapping from the names in an MPS or LP file to values.
        dual: Multipliers in row order. Only with them can the status be ``"optimal"`` and not ``"feasible"``.
        tolerance: The largest relative residual that passes.
    """
    program, tolerance = checked_program(program), inputs.number("tolerance", tolerance, minimum=0)
    primal = read_point(program, solution)
    return outside_result(
        program, primal, None if dual is None else read_multipliers(program, dual), tolerance
    )


def start_run(
    solver: str | None = None,
    time_limit: float | None = None,
    gap: float = 0.0,
    options: Mapping[str, Any] | None = None,
    progress: Progress = False,
    verbose: bool = False,
) -> Run:
    """Check the arguments of `solve` that say how to solve, and start the clock."""
    if solver is not None:
        inputs.choice("solver", solver.lower() if isinstance(solver, str) else solver, SOLVERS)
    if not isinstance(options, Mapping | None):
        raise ModelError(f"options must be a dict of the solver's parameters, not {type(options).__name__}")
    seconds = np.inf if time_limit in (None, np.inf) else inputs.number("time_limit", time_limit, minimum=0)
    gap = inputs.number("gap", gap, minimum=0)
    settings = Settings(
        solver and solver.lower(), time.monotonic() + seconds, gap, bool(verbose), dict(options or {})
    )
    return Run(settings, reporter(progress))


def solve_with(
    model: Problem | Program, request: Request, run: Run, start: Result | None, **arguments: Any
) -> Result:
    """``arguments`` are the keywords of `compile`, None where not given; they complete the request."""
    form, given = request.form, {name: value for name, value in arguments.items() if value is not None}
    if not isinstance(start, Result | None):
        raise ModelError(f"start must be the Result of an earlier solve, not {type(start).__name__}")
    if isinstance(model, Program):
        if start is not None:
            raise ModelError("start applies to a Problem; a compiled program is always solved afresh")
        if form is not None or given:
            name = next(iter(given), "form")
            raise ModelError(
                f"{name} applies to a Problem, and this program is already compiled; pass it to compile"
            )
        return solve_program(model, run)
    if not isinstance(model, Problem):
        hint = cvxpy_hint(model)
        kind = "a CVXPY object" if hint else type(model).__name__
        raise ModelError(f"model must be a Problem or a Program, not {kind}{hint}")
    model.check()
    if start is not None:
        warm = start._warm if isinstance(start._warm, WarmStart) else WarmStart(start.x)
        if warm.x is not None and warm.x.shape != (model.n,):
            raise ModelError(f"start has {warm.x.size} variables, but the problem has {model.n}")
        request = replace(request, warm=warm)
    run.max_nonzeros = inputs.count("max_nonzeros", given.get("max_nonzeros", run.max_nonzeros))
    if form is None:
        if given:
            raise ModelError(f"{next(iter(given))} needs a form, such as form='cvar'")
    elif isinstance(given.get("weights"), str):
        inputs.choice("weights", given["weights"], ("optimize",))
        if "layout" in given:
            raise ModelError("layout fixes one program, so it cannot be combined with weights='optimize'")
        options_by_chance(model, form, **given | {"weights": [None] * len(model.chances)})
        request, given = replace(request, optimize_weights=True), {}
    elif "layout" in given:
        return solve_program(compile(model, form, **given), run, explain=request.explain)
    else:
        options_by_chance(model, form, **given)
    return solve_problem(model.snapshot(), replace(request, options=given), run)


def reporter(progress: Progress) -> Callable[[str], None] | None:
    """Where lines of progress go."""
    if callable(progress):
        return progress
    return (lambda line: print(line, file=sys.stderr, flush=True)) if progress else None
