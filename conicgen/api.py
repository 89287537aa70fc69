"""`solve` and `load_solution`: check the call, pick a route, and attach the certificate."""

import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from conicgen import formats, inputs
from conicgen.arrays import Data
from conicgen.certificate import certify
from conicgen.description import Problem
from conicgen.errors import ModelError
from conicgen.forms import compile
from conicgen.forms.compiler import options_by_chance
from conicgen.program import Program
from conicgen.result import Result, Status
from conicgen.solvers import SOLVERS, Settings
from conicgen.strategies.best import best_safe, best_weights
from conicgen.strategies.counting import solve_counting
from conicgen.strategies.presolve import without_idle_supports
from conicgen.strategies.routes import WarmStart, solve_form
from conicgen.strategies.run import Run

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
        solver: ``"clarabel"``, ``"scs"``, ``"scip"`` or ``"highs"``; by default chosen by the model.
        layout: Compile the whole form in this layout and solve that, keeping its blocks and duals.
        weights: As in `compile`, or ``"optimize"`` to search for the best.
        shares, weight_limit, max_nonzeros: As in `compile`.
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
    return solve_with(model, form, run, WarmStart(), max_nonzeros=max_nonzeros, **arguments)[0]


def load_solution(program: Program, solution: Data, dual: Data = None, *, tolerance: float = 1e-6) -> Result:
    """Turn an outside solver's solution of an exported program into a checked result.

    Args:
        program: The program that was exported.
        solution: Values in column order, or a mapping from the names in an MPS or LP file to values.
        dual: Multipliers in row order. Only with them can the status be ``"optimal"`` and not ``"feasible"``.
        tolerance: The largest relative residual that passes.
    """
    result = formats.load_solution(program, solution, dual, tolerance=tolerance)
    return _for_user(result, program.source)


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
    model: Problem | Program, form: str | None, run: Run, warm: WarmStart, **arguments: Any
) -> tuple[Result, WarmStart]:
    """`solve` from a warm start. ``arguments`` are the keywords of `compile`, None where not given."""
    given = {name: value for name, value in arguments.items() if value is not None}
    if isinstance(model, Program):
        if form is not None or given:
            name = next(iter(given), "form")
            raise ModelError(
                f"{name} applies to a Problem, and this program is already compiled; pass it to compile"
            )
        return _for_user(run.solve(model), model.source), warm
    if not isinstance(model, Problem):
        raise ModelError(f"model must be a Problem or a Program, not {type(model).__name__}")
    run.max_nonzeros = inputs.count("max_nonzeros", given.get("max_nonzeros", run.max_nonzeros))
    run.integer_model = bool(model.integer.any()) or form in ("exact", "saa", "binary_cvar")
    problem = without_idle_supports(model)
    if form is None:
        if given:
            raise ModelError(f"{next(iter(given))} needs a form, such as form='cvar'")
        result = best_safe(problem, run)
    elif isinstance(given.get("weights"), str):
        inputs.choice("weights", given["weights"], ("optimize",))
        if "layout" in given:
            raise ModelError("layout fixes one program, so it cannot be combined with weights='optimize'")
        options_by_chance(model, form, **given | {"weights": [None] * len(model.chances)})
        result = best_weights(problem, run)
    elif "layout" in given:
        result = run.solve(compile(model, form, **given))
    elif form in ("exact", "saa"):
        options_by_chance(model, form, **given)
        result = solve_counting(problem, form, run, **given)
    else:
        result, warm = solve_form(problem, form, run, warm, **given)
    return _for_user(run.stamped(result), model), warm


def reporter(progress: Progress) -> Callable[[str], None] | None:
    """Where lines of progress go."""
    if callable(progress):
        return progress
    return (lambda line: print(line, file=sys.stderr, flush=True)) if progress else None


def _for_user(result: Result, source: object) -> Result:
    """The result with its certificate on demand. A point that failed its checks promises nothing."""
    if result.status == Status.INACCURATE:
        result = replace(result, guarantee=None)
    return replace(result, _certify=partial(certify, source)) if isinstance(source, Problem) else result
