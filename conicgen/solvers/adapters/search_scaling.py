"""What the integer solvers need around their search. Their tolerances are absolute for small numbers."""

from collections.abc import Callable
from dataclasses import replace
from typing import TypeAlias

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats
from conicgen.cones import second_order
from conicgen.cones.product import cone_sizes, row_ranges
from conicgen.evidence.status import Status
from conicgen.program import Program, raw_constant
from conicgen.solvers.claims import Claim, Settings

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
    """What ``search`` finds, with cones that hold unsquared."""
    unit = min(float(np.abs(program.c).max(initial=0)), 1.0) or 1.0
    constant = raw_constant(program) / unit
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
        claim = again if again.primal is not None else replace(claim, bound=None)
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
    excess = np.maximum(-second_order.slacks(slack, sizes), 0)
    length = slack[second_order.heads(sizes)] + excess
    factors = np.ones(rows.start + len(sizes))
    if (excess > TOLERANCE * np.maximum(length, 1 / _MAGNIFICATION)).any():
        factors[rows.start :] = 1 / np.clip(length, 1 / _MAGNIFICATION, 1)
    return factors
