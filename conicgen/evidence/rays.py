"""Whether a ray proves a program infeasible or unbounded, at any size of z.

Each equation of the proof must hold relative to its own terms. A solver leaves noise where a ray should be
zero, and an equation with nothing else fails that test. So its entries are dropped, and the rest is tested.
"""

from dataclasses import replace

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.cones.product import row_ranges, shared_sizes, slacks
from conicgen.evidence.linear_part import linear_part
from conicgen.program import Program

_TOLERANCE = 1e-9
_PRUNINGS = 20


def proves_infeasible(program: Program, dual: Floats) -> bool:
    """Farkas: y is in the dual cone, and y·(b − Az) < 0 for every z within the bounds."""
    cones, magnitudes = program.cones, abs(program.A)
    part = linear_part(replace(program, integers=program.integers[:0]))
    is_row = np.arange(len(dual)) >= row_ranges(cones)[2].start
    is_row[part.rows] = True
    y = dual * is_row  # bounds take up whatever their columns leave
    for _ in range(_PRUNINGS):
        weights = np.abs(y)
        sizes = shared_sizes(cones, weights)
        outside = slacks(cones, y, sizes, dual=True) < -_TOLERANCE * sizes
        pull, terms = program.A.T @ y, magnitudes.T @ weights
        pulled = np.abs(pull) > _TOLERANCE * terms
        ends = np.where(pulled, np.where(pull > 0, part.lower, part.upper), 0)
        if not (noise := outside | (magnitudes @ np.isinf(ends).astype(float) > 0) & (y != 0)).any():
            gain = pull @ ends - program.b @ y
            return _beyond_doubt(
                gain, np.abs(program.b) @ weights + terms @ np.abs(ends), pull * ~pulled, terms
            )
        y[noise] = 0
    return False


def proves_unbounded(program: Program, ray: Floats) -> bool:
    """The direction stays in the cone and lowers the cost. That the program is feasible is not checked."""
    cones, magnitudes, direction = program.cones, abs(program.A), ray.copy()
    for _ in range(_PRUNINGS):
        terms = shared_sizes(cones, magnitudes @ np.abs(direction))
        misses = np.maximum(-slacks(cones, -(program.A @ direction), terms), 0)
        if not (failing := misses > _TOLERANCE * terms).any():
            costs = program.c * direction
            return _beyond_doubt(-costs.sum(), np.abs(costs).sum(), misses, terms)
        direction[magnitudes.T @ failing.astype(float) > 0] = 0
    return False


def _beyond_doubt(gain: float, gross: float, misses: Floats, terms: Floats) -> bool:
    """Whether the gain is more than the tolerance, or errors as large as the misses, could explain."""
    error = (np.abs(misses) / np.where(terms > 0, terms, 1)).max(initial=0)
    return bool(gain > max(100 * error, _TOLERANCE) * gross)
