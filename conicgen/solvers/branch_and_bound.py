"""What SCIP and HiGHS both need around their search: scaled data going in, an honest point coming out.

Their tolerances are absolute for small numbers, and they accept 0.9999999 as an integer.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeAlias

import numpy as np
from scipy import sparse

from conicgen.arrays import Floats
from conicgen.cones import second_order
from conicgen.cones.product import cone_sizes, row_ranges
from conicgen.program import Program
from conicgen.result import Status
from conicgen.solvers.adapter import Claim, Settings

#: Minimises c·z + constant, and reports its bound on that sum. ``unbounded`` may mean infeasible too.
Search: TypeAlias = Callable[[Program, Settings], Claim]

#: Asked of the solver: a tenth of what we then check.
FEASIBILITY = 1e-7
TOLERANCE = 1e-6
#: SCIP's tolerance applies to a cone's squares, so cones are stretched by this much from the start,
_STRETCH = 10.0
#: and by at most this much more where the first point shows them to be short.
_MAGNIFICATION = 1e3


def careful_search(search: Search, program: Program, settings: Settings) -> Claim:
    """What ``search`` finds, with exact integers, cones that hold unsquared and a status true to the gap."""
    unit = min(float(np.abs(program.c).max(initial=0)), 1.0) or 1.0
    constant = (-program.constant if program.sense == "max" else program.constant) / unit
    program = replace(program, c=program.c / unit, constant=constant, sense="min")
    is_cone = np.arange(len(cone_sizes(program.cones))) >= row_ranges(program.cones)[2].start
    program = _scaled(program, np.where(is_cone, _STRETCH, 1) / _small_coefficients(program))

    claim = search(program, settings)
    if claim.status == Status.ERROR and len(program.cones.second_order):
        # The squares of a long cone are too coarse in floating point to meet the tolerance.
        program = _scaled(program, np.where(is_cone, 1 / (_STRETCH * _MAGNIFICATION), 1))
        claim = search(program, settings)
    if claim.primal is not None and (factors := _magnification(program, claim.primal)).max(initial=1) > 1:
        program = _scaled(program, factors)
        again = search(program, settings)
        claim = again if again.primal is not None else replace(claim, status=_unconfirmed(again))
    if claim.primal is not None:
        claim = _rounded(search, program, settings, claim, claim.primal)
    if claim.status in (Status.OPTIMAL, Status.FEASIBLE) and claim.primal is not None:
        value = float(program.c @ claim.primal)
        closed = claim.bound is not None and value + constant - claim.bound <= TOLERANCE * max(abs(value), 1)
        claim = replace(claim, status=Status.OPTIMAL if closed else Status.FEASIBLE)
    if claim.status == Status.UNBOUNDED and not program.c.any():
        claim = replace(claim, status=Status.INFEASIBLE)
    return replace(claim, bound=None if claim.bound is None else (claim.bound - constant) * unit)


def _small_coefficients(program: Program) -> Floats:
    """The largest coefficient of each cone where that is below one, and one elsewhere."""
    sizes = cone_sizes(program.cones)
    largest = np.zeros(len(sizes))
    np.maximum.at(largest, np.repeat(np.arange(len(sizes)), sizes)[program.A.indices], np.abs(program.A.data))
    return np.where(largest > 0, np.minimum(largest, 1), 1)


def _scaled(program: Program, factors: Floats) -> Program:
    """The same program with each cone multiplied by its factor."""
    by_row = np.repeat(factors, cone_sizes(program.cones))
    return replace(program, A=(sparse.diags_array(by_row) @ program.A).tocsc(), b=by_row * program.b)


def _magnification(program: Program, primal: Floats) -> Floats:
    """Factors that bring short cones to length one, if any of them is violated for its length."""
    sizes, rows = program.cones.second_order, row_ranges(program.cones)[2]
    slack = (program.b - program.A @ primal)[rows]
    excess = second_order.violations(slack, sizes)
    length = slack[second_order.heads(sizes)] + excess
    factors = np.ones(rows.start + len(sizes))
    if (excess > TOLERANCE * np.maximum(length, 1 / _MAGNIFICATION)).any():
        factors[rows.start :] = 1 / np.clip(length, 1 / _MAGNIFICATION, 1)
    return factors


def _rounded(search: Search, program: Program, settings: Settings, claim: Claim, primal: Floats) -> Claim:
    """Round the integers. Where a large coefficient makes that matter, solve again for the other columns."""
    integers = program.integers
    point = primal.copy()
    point[integers] = np.round(point[integers]) + 0.0  # no negative zero
    others = np.setdiff1d(np.arange(len(point)), integers)
    if np.abs(program.A @ (point - primal)).max(initial=0) <= FEASIBILITY or not len(others):
        return replace(claim, primal=point)
    b = program.b - program.A[:, integers] @ point[integers]
    rest = search(Program(program.A[:, others], b, program.c[others], program.cones), settings)
    if rest.primal is not None:
        point[others] = rest.primal
        return replace(claim, primal=point, message=claim.message or "the integers were rounded and fixed")
    if claim.status == Status.TIME_LIMIT:
        return replace(claim, primal=point)  # the residuals decide whether it is an incumbent
    message = "the point does not hold up once its integers are rounded; tighten the model's large constants"
    return replace(claim, status=_unconfirmed(rest), primal=point, message=message)


def _unconfirmed(second: Claim) -> Status:
    """The status of a point that a second solve was to mend but did not."""
    return Status.TIME_LIMIT if second.status == Status.TIME_LIMIT else Status.INACCURATE
