"""Put a compiled chance constraint into a CVXPY model."""

import warnings
from typing import Any

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Data, Indices
from conicgen.basics.errors import ModelError
from conicgen.cones import Cones, second_order, semidefinite
from conicgen.cones.product import row_ranges
from conicgen.description import Chance, Problem
from conicgen.forms import compile


def cvxpy_constraints(
    chance: Chance,
    x: Any,
    form: str = "cvar",
    *,
    layout: str = "compact",
    bounds: Data = None,
    integrality: Data = None,
    **options: Any,
) -> list[Any]:
    """CVXPY constraints that hold x to one form of a chance constraint.

    Args:
        chance: The constraint.
        x: A CVXPY variable or affine expression with n entries; a matrix is read row by row.
        form, layout, options: As in `compile`.
        bounds, integrality: As in `Problem`, and imposed on x. The integer forms derive their constants
            from them. For a plain variable they default to its own attributes.
    """
    try:
        import cvxpy as cp
    except ImportError as error:
        raise ImportError("cvxpy_constraints needs CVXPY: install conicgen with its [cvxpy] extra") from error
    if not isinstance(x, cp.Expression) or not x.is_affine() or x.is_complex():
        raise ModelError(f"x must be a real CVXPY variable or affine expression, not {x!r}")
    if isinstance(chance, Chance) and chance.rows.n not in (0, x.size):
        raise ModelError(f"x has {x.size} entries but the rows are stated for {chance.rows.n} variables")
    attributes = x.attributes if isinstance(x, cp.Variable) else {}
    already_integer = attributes.get("boolean") is True or attributes.get("integer") is True
    problem = Problem(
        np.zeros(x.size),
        chance,
        bounds=_own_bounds(x, attributes) if bounds is None else bounds,
        integrality=already_integer if integrality is None else integrality,
    )
    program = compile(problem, form, layout=layout, **options)
    for note in program.notes:  # a list of constraints has no other way to tell
        warnings.warn(note, stacklevel=2)

    n, flat = x.size, cp.vec(x, order="C")
    integers = program.integers[program.integers >= n]
    continuous = np.setdiff1d(np.arange(n, len(program.c)), integers)
    columns = [(np.arange(n), flat)]
    columns += [
        (part, cp.Variable(len(part), integer=part is integers))
        for part in (continuous, integers)
        if len(part)
    ]
    blocks = [(program.A[:, part].tocsr(), variable) for part, variable in columns]

    def slack(selector: Any) -> Any:
        return selector @ program.b - sum((selector @ A) @ variable for A, variable in blocks)

    constraints = _in_cones(cp, program.cones, len(program.b), slack)
    if problem.integer.any() and not already_integer:
        constraints.append(flat[problem.integer] == cp.Variable(int(problem.integer.sum()), integer=True))
    return constraints


def _own_bounds(x: Any, attributes: dict[str, Any]) -> tuple[Any, Any]:
    if attributes.get("boolean") is True:
        return 0, 1
    lower, upper = (0 if x.is_nonneg() else -np.inf), (0 if x.is_nonpos() else np.inf)
    stated = attributes.get("bounds") or ()
    if stated and all(isinstance(side, np.ndarray | float | int) for side in stated):
        low, high = (np.broadcast_to(side, x.shape).ravel() for side in stated)
        return np.maximum(lower, low), np.minimum(upper, high)
    return lower, upper


def _in_cones(cp: Any, cones: Cones, height: int, slack: Any) -> list[Any]:
    """One vectorised constraint per kind and size of cone. ``slack`` maps a matrix S to S(b − Az)."""

    def picked(rows: Indices, factors: Data = 1.0) -> Any:
        entries = (np.broadcast_to(factors, rows.shape).ravel(), rows.ravel(), np.arange(rows.size + 1))
        return cp.reshape(slack(sparse.csr_array(entries, (rows.size, height))), rows.shape, order="C")

    zero, nonnegative, conic, matrices = row_ranges(cones)
    constraints = []
    if cones.zero:
        constraints.append(picked(np.arange(height)[zero]) == 0)
    if cones.nonnegative:
        constraints.append(picked(np.arange(height)[nonnegative]) >= 0)
    starts = conic.start + second_order.heads(cones.second_order)
    for size in np.unique(cones.second_order).tolist():
        heads = starts[cones.second_order == size]
        constraints.append(cp.SOC(picked(heads), picked(heads[:, None] + np.arange(1, size)), axis=1))
    sizes = semidefinite.packed_size(cones.semidefinite)
    for start, order in zip(
        matrices.start + np.cumsum(sizes) - sizes, cones.semidefinite.tolist(), strict=True
    ):
        row, column, scale = semidefinite.packing(order)
        place = np.zeros((order, order), int)
        place[row, column] = place[column, row] = np.arange(len(row))
        constraints.append(picked(start + place, 1 / scale[place]) >> 0)
    return constraints
