"""Check a solver's claims against the raw data."""

import numpy as np

from conicgen.arrays import Floats
from conicgen.cones.product import cone_sizes, violations
from conicgen.program import Program
from conicgen.result import Residuals

_RAY_TOLERANCE = 1e-5


def residuals(program: Program, primal: Floats, dual: Floats | None = None) -> Residuals:
    """Each cone and each column is judged against its own terms, so that a large one hides no small one."""
    A, b, c = program.A, program.b, program.c
    magnitudes = abs(A)
    terms = _per_cone(program, np.abs(b) + magnitudes @ np.abs(primal))
    primal_error = _largest(violations(program.cones, b - A @ primal) / (_unit(b) + terms))
    integers = primal[program.integers]
    integrality = _largest(np.abs(integers - np.round(integers)))
    if dual is None:
        return Residuals(primal_error, integrality=integrality)
    stationarity = np.abs(A.T @ dual + c) / (_unit(c) + np.abs(c) + magnitudes.T @ np.abs(dual))
    outside = violations(program.cones, dual, dual=True) / (_unit(c) + _per_cone(program, np.abs(dual)))
    gap = abs(c @ primal + b @ dual) / (_unit(b) * _unit(c) + np.abs(c) @ np.abs(primal))
    return Residuals(primal_error, max(_largest(stationarity), _largest(outside)), float(gap), integrality)


def within(errors: Residuals, tolerance: float) -> bool:
    """Whether every residual that is known is small."""
    return all(error is None or error <= tolerance for error in errors)


def proves_infeasible(program: Program, dual: Floats) -> bool:
    """Farkas: y in the dual cone with Aᵀy = 0 and b·y < 0."""
    error = np.append(np.abs(program.A.T @ dual), violations(program.cones, dual, dual=True))
    return _is_ray(float(-program.b @ dual), error, _RAY_TOLERANCE)


def proves_unbounded(program: Program, ray: Floats, tolerance: float = _RAY_TOLERANCE) -> bool:
    """A direction that stays in the cone and lowers the cost."""
    return _is_ray(float(-program.c @ ray), violations(program.cones, -(program.A @ ray)), tolerance)


def _is_ray(gain: float, error: Floats, tolerance: float) -> bool:
    return gain > 0 and _largest(error) <= tolerance * gain


def _per_cone(program: Program, values: Floats) -> Floats:
    sizes = cone_sizes(program.cones)
    return np.maximum.reduceat(values, np.cumsum(sizes) - sizes) if len(sizes) else values


def _unit(data: Floats) -> float:
    """The floor of a relative error: one, unless all the data is smaller."""
    return min(1.0, _largest(np.abs(data)) or 1.0)


def _largest(values: Floats) -> float:
    return float(values.max(initial=0))
