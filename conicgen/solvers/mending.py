"""Small moves that take a solver's noise out of a point. Whoever asks for them checks the outcome."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Mask, Sparse
from conicgen.cones.product import by_cone
from conicgen.evidence.linear_part import LinearPart, linear_part
from conicgen.program import Program

_ROUNDS = 8
#: Rows are mended until they hold to this share of their terms.
_HELD = 1e-12


def cleaned(
    program: Program, primal: Floats, dual: Floats | None, units: Floats, tolerance: float
) -> Iterator[tuple[Floats, Floats | None]]:
    """The point and its multipliers with ever less noise. ``units`` are the columns' sizes."""
    part, magnitudes = linear_part(program), abs(program.A)
    for noise in (tolerance / 1000, tolerance / 10):
        z = np.clip(np.where(np.abs(primal) > noise * units, primal, 0), part.lower, part.upper)
        y = dual
        if dual is not None:
            cost_unit = np.abs(program.c * units)
            cost_unit = cost_unit[cost_unit > 0].min(initial=np.inf)
            worth = by_cone(program.cones, np.abs(dual) * (magnitudes @ units + np.abs(program.b)))
            y = np.where(worth > noise * cost_unit, dual, 0)
        yield z, y
    if y is not None and len(program.cones.semidefinite):  # a matrix may bind along some axes only
        yield z, np.where(np.abs(y) > noise * by_cone(program.cones, np.abs(y)), y, 0)
    movable = np.where(np.isin(np.arange(len(z)), program.integers), 0, units)
    # Mending is slow where many rows are broken, as by a solver that was stopped, and then it cannot succeed.
    values, reach = part.matrix @ primal, abs(part.matrix) @ (tolerance * (units + np.abs(primal)))
    if (np.abs(np.clip(values, part.left, part.right) - values) <= 2 * reach).all():
        yield onto_rows(part, z, movable), y


def onto_rows(part: LinearPart, point: Floats, units: Floats) -> Floats:
    """The point, moved a little so that the rows hold. An entry whose unit is zero stays."""
    matrix, magnitudes = part.matrix, abs(part.matrix)
    z, active = np.clip(point, part.lower, part.upper), part.left == part.right
    free = (z != 0) & (z != part.lower) & (z != part.upper) & (units > 0)
    for number in range(_ROUNDS):
        values = matrix @ z
        misses = np.clip(values, part.left, part.right) - values
        if not (broken := np.abs(misses) > _HELD * (magnitudes @ np.abs(z))).any():
            break
        active = active | broken
        # Zeros and bounds are worth keeping, so they give way only where the other entries do not suffice.
        stuck = broken & ((magnitudes @ free.astype(float) == 0) | (number > 1))
        inward = matrix.T @ (misses * stuck)
        free |= (units > 0) & np.where(inward > 0, z < part.upper, (inward < 0) & (z > part.lower))
        moved = z + _least_move(matrix, active, misses, units * free)
        z = np.clip(moved, part.lower, part.upper)
        free &= z == moved
    return z


def _least_move(matrix: Sparse, active: Mask, changes: Floats, units: Floats) -> Floats:
    """The shortest step, in these units, that changes the active rows by so much."""
    from scipy.sparse.linalg import splu  # slow to import, and seldom needed

    scaled = matrix[active] @ sparse.diags_array(units)
    lengths = np.sqrt(scaled.power(2).sum(1))
    factors = np.divide(1, lengths, out=np.zeros(len(lengths)), where=lengths > 0)
    scaled = sparse.diags_array(factors) @ scaled
    # Active rows may repeat each other, so the system is damped.
    system = sparse.block_array(
        [[sparse.eye_array(len(units)), scaled.T], [scaled, -1e-10 * sparse.eye_array(len(factors))]],
        format="csc",
    )
    return (
        units * splu(system).solve(np.append(np.zeros(len(units)), factors * changes[active]))[: len(units)]
    )
