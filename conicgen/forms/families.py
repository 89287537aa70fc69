"""What each row family contributes to a block: w_t·f_t = ξᵀ·curvature·ξ + slope·ξ + offset."""

import numpy as np
from scipy import sparse

from conicgen.arrays import Floats
from conicgen.assembler import Assembler, shrinkage
from conicgen.cones.semidefinite import pack, packing, square_roots
from conicgen.description import Quadratic, Recourse, Rows
from conicgen.description.recourse import Linking
from conicgen.description.rows import block_rows
from conicgen.forms.blocks import Blocks
from conicgen.forms.slopes import SparseSlopes, value_range
from conicgen.forms.weighting import Weighting
from conicgen.linear import Linear
from conicgen.tensors import triplets


def offsets(asm: Assembler, rows: Rows, weighting: Weighting) -> Linear:
    """w_t (b[t]·x + h[t]), shape (T,)."""
    return weighting.named(asm, "offset", rows.b, rows.h)


def affine_part(asm: Assembler, rows: Rows, weighting: Weighting, blocks: Blocks) -> tuple[Linear, Linear]:
    """Each block's slope and offset.

    A `Recourse` row is the best of many affine rows, one per second-stage plan. By the minimax theorem a
    block may choose its plan before ξ is known, so it is affine once that plan ``y`` is a variable.
    """
    slope = weighting.named(asm, "g", rows.A, rows.a)[blocks.row]
    offset = offsets(asm, rows, weighting)[blocks.row]
    if not isinstance(rows, Recourse):
        return slope, offset
    y = second_stage(asm, rows, weighting, blocks)
    return slope - _exposure(rows, y, blocks), offset - y.dot(rows.base_cost[blocks.row])


def curvatures(asm: Assembler, rows: Quadratic, weighting: Weighting) -> Linear:
    """w_t (Q[t] + Σ_j x_j W[t, j]) in packed form, shape (T, m(m + 1)/2)."""
    i, j, scale = packing(rows.m)
    entries = (np.arange(rows.T)[:, None] * rows.m**2 + i * rows.m + j).ravel()
    W = sparse.diags_array(np.tile(scale, rows.T)) @ rows.W[entries] if rows.W.nnz else rows.W
    return weighting.named(asm, "curvature", W, pack(rows.Q))


def curvature_roots(rows: Quadratic) -> Floats:
    """R with Q[t] = R[t] R[t]ᵀ, shape (T, m, greatest rank)."""
    roots = square_roots(rows.Q)
    return roots[..., roots.any((0, 1))]


def sample_values(asm: Assembler, rows: Rows, weighting: Weighting, blocks: Blocks) -> Linear:
    """w_t·f_t(x, ζ_i) for each block; for `Recourse`, a lower bound that the best plan attains."""
    if isinstance(rows, Recourse):
        slope, offset = affine_part(asm, rows, weighting, blocks)
        return slope.dot(blocks.anchors) + offset
    values = SparseSlopes(asm, rows, weighting).dot(blocks) + offsets(asm, rows, weighting)[blocks.row]
    if isinstance(rows, Quadratic):
        squares = pack(blocks.anchors[..., None] * blocks.anchors[..., None, :])
        values += curvatures(asm, rows, weighting)[blocks.row].dot(squares)
    return values


def second_stage(asm: Assembler, rows: Recourse, weighting: Weighting, blocks: Blocks) -> Linear:
    """A feasible plan for each block, times its row's weight."""
    y = asm.variable("y", (*blocks.shape, rows.k))

    def slack(name: str, linking: Linking) -> Linear:
        R = linking.R if rows.T == 1 else sparse.vstack([linking.R] * rows.T, format="csr")
        right = weighting.named(asm, name, R, np.tile(linking.r, (rows.T, 1)))
        return right[blocks.row] - y.transformed(linking.W)

    asm.zero("recourse_eq", slack("r_eq", rows.equalities))
    asm.nonnegative("recourse_ub", slack("r_ub", rows.inequalities))
    weight = weighting.weights[blocks.row][..., None]
    for name, side, sign in (("y_lower", rows.lower, 1.0), ("y_upper", rows.upper, -1.0)):
        finite = slice(None) if np.isfinite(side).all() else np.flatnonzero(np.isfinite(side))
        asm.nonnegative(name, (y[..., finite] - weight * side[finite]) * (sign * shrinkage(side[finite])))
    return y


def slope_range(rows: Rows, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    """Bounds on the unweighted slopes of `affine_part` for x within bounds, each of shape (T, m)."""
    low, high = value_range(rows.A, rows.a.ravel(), lower, upper)
    if isinstance(rows, Recourse):
        by_row = [rows.cost[block_rows(np.array([t]), rows.k)].T for t in range(rows.T)]
        least, most = value_range(sparse.vstack(by_row, format="csr"), np.zeros(1), rows.lower, rows.upper)
        low, high = low - most, high - least
    return low.reshape(rows.a.shape), high.reshape(rows.a.shape)


def _exposure(rows: Recourse, y: Linear, blocks: Blocks) -> Linear:
    """cost[t]ᵀy: how the second-stage cost of each block's plan grows with ξ."""
    stacked, coordinate, costs = triplets(rows.cost)
    t, variable = np.divmod(stacked, rows.k)
    # All rows are written on the union of their patterns, so that the blocks keep one shape.
    places, position = np.unique(variable.astype(np.int64) * rows.m + coordinate, return_inverse=True)
    values = np.zeros((rows.T, len(places)))
    values[t, position] = costs
    variable, coordinate = np.divmod(places, rows.m)
    plans = y if np.array_equal(variable, np.arange(rows.k)) else y[..., variable]
    return (plans * values[blocks.row]).sum_into(coordinate, rows.m)
