"""Choose a solver, run it, and believe only what the residuals confirm."""

import importlib
import time
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.cones.product import row_ranges
from conicgen.errors import ModelError
from conicgen.program import Program, user_objective
from conicgen.result import Result, Status
from conicgen.solvers.adapter import Claim, Settings
from conicgen.solvers.residuals import proves_infeasible, proves_unbounded, residuals, within


class Abilities(NamedTuple):
    """What a solver takes beyond linear rows."""

    integers: bool
    second_order: bool
    semidefinite: bool


#: In order of preference. Each name is a module of this package, imported on first use.
SOLVERS = {
    "clarabel": Abilities(integers=False, second_order=True, semidefinite=True),
    "scs": Abilities(integers=False, second_order=True, semidefinite=True),
    "scip": Abilities(integers=True, second_order=True, semidefinite=False),
    "highs": Abilities(integers=True, second_order=False, semidefinite=False),
}
_NEEDS = ("integer variables", "second-order cones", "semidefinite blocks")


def solve_program(program: Program, settings: Settings) -> Result:
    """Solve this program as it stands."""
    check_data(program)
    name = _choose(program, settings.solver)
    adapter = importlib.import_module(f"conicgen.solvers.{name}")
    started = time.perf_counter()
    claim = _with_checked_ray(program, adapter.solve(program, settings))
    result = checked_result(program, claim, adapter.TOLERANCE)
    if claim.status == Status.UNBOUNDED or _diverged(program, result):
        # A ray shows only that the dual is infeasible; the program may be so too.
        feasibility = solve_program(replace(program, c=np.zeros_like(program.c)), settings)
        errors = feasibility.residuals
        if errors is None or max(errors.primal, errors.integrality) > adapter.TOLERANCE:
            result = checked_result(
                program, Claim(feasibility.status, feasibility.message), adapter.TOLERANCE
            )
        else:
            result = checked_result(program, Claim(Status.UNBOUNDED), adapter.TOLERANCE)
    elapsed = time.perf_counter() - started
    return replace(result, solver=name, build_time=claim.load_time, solve_time=elapsed - claim.load_time)


def checked_result(program: Program, claim: Claim, tolerance: float) -> Result:
    """The claim as a result. A point that fails its residuals is neither optimal nor an incumbent."""
    proved = claim.bound is not None and np.isfinite(claim.bound)
    result = Result(
        claim.status,
        guarantee=program.guarantee,
        message="; ".join(filter(None, (claim.message, *program.notes))),
        bound=user_objective(program, claim.bound) if proved and claim.bound is not None else None,
        form=program.form,
        layout=program.layout,
    )
    claims_point = claim.status in (Status.OPTIMAL, Status.FEASIBLE)
    primal = claim.primal
    if primal is None or not np.isfinite(primal).all():
        return replace(result, status=Status.ERROR) if claims_point else result
    if claim.status in (Status.INFEASIBLE, Status.UNBOUNDED, Status.ERROR):
        return result
    errors = residuals(program, primal, claim.dual)
    if claim.status == Status.TIME_LIMIT and max(errors.primal, errors.integrality) > tolerance:
        return result
    if claims_point and not within(errors, tolerance):
        warning = f"the point fails our check at tolerance {tolerance:g}: {errors}"
        result = replace(
            result, status=Status.INACCURATE, message="; ".join(filter(None, (warning, result.message)))
        )
    if result.status == Status.OPTIMAL and claim.dual is not None:
        result = replace(result, bound=user_objective(program, float(-program.b @ claim.dual)))
    variables = program.unpack(primal)
    return replace(
        result,
        objective=user_objective(program, float(program.c @ primal)),
        x=variables.get("x", primal),
        variables=variables,
        primal=primal,
        dual=claim.dual,
        residuals=errors,
    )


def _with_checked_ray(program: Program, claim: Claim) -> Claim:
    if claim.status == Status.INFEASIBLE and claim.dual is not None:
        proved = proves_infeasible(program, claim.dual)
    elif claim.status == Status.UNBOUNDED and claim.primal is not None and claim.dual is not None:
        proved = proves_unbounded(program, claim.primal)
    else:
        return claim
    return claim if proved else Claim(Status.INACCURATE, f"{claim.message}, but its proof fails our check")


def _diverged(program: Program, result: Result) -> bool:
    """Whether a solver stalled so far out along a ray that its point is the proof that it lacks."""
    errors, point = result.residuals, result.primal
    if result.status != Status.INACCURATE or errors is None or point is None:
        return False
    return (errors.dual or 0) > 0.1 and proves_unbounded(program, point, tolerance=1e-7)


def _choose(program: Program, requested: str | None) -> str:
    present = [len(program.integers), len(program.cones.second_order), len(program.cones.semidefinite)]
    lacking = {
        name: [need for need, count, has in zip(_NEEDS, present, abilities, strict=True) if count and not has]
        for name, abilities in SOLVERS.items()
    }
    able = [name for name in SOLVERS if not lacking[name]]
    if not able:
        raise ModelError(
            "none of conicgen's solvers takes integer variables together with semidefinite blocks. Export "
            "the program with write_cbf for a solver that does, such as SCIP-SDP or Pajarito. For Quadratic "
            'rows without W, layout="compact" needs no semidefinite block'
        )
    if requested is not None and requested not in able:
        raise ModelError(f"solver {requested!r} takes no {' or '.join(lacking[requested])}; use {able[0]!r}")
    return requested or able[0]


def check_data(program: Program) -> None:
    """Solvers misread such data without a word, and a program's arrays are open to its user."""
    if not sparse.issparse(program.A) or program.A.format != "csc":
        raise ModelError("program.A must be a sparse CSC matrix; convert it with .tocsc()")
    shape = (row_ranges(program.cones)[3].stop, len(program.c))
    if program.A.shape != shape or program.b.shape != shape[:1]:
        raise ModelError(
            f"program.A has shape {program.A.shape} and b has {program.b.shape}, but cones and c need {shape}"
        )
    for name, values in (("A", program.A.data), ("b", program.b), ("c", program.c)):
        if not np.isfinite(values).all():
            raise ModelError(f"program.{name} holds NaN or infinity; solvers need finite data")
