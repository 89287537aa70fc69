"""The cone of positive semidefinite matrices: lower triangle by columns, off-diagonals times √2."""

from collections.abc import Iterator
from functools import cache
from typing import TypeVar

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask

Order = TypeVar("Order", int, Indices)


def packed_size(order: Order) -> Order:
    """How many entries a packed matrix of this order has."""
    return order * (order + 1) // 2


@cache
def packing(order: int) -> tuple[Indices, Indices, Floats]:
    """Matrix row, matrix column and scale of each packed entry."""
    column, row = np.triu_indices(order)
    scale = np.where(row == column, 1.0, np.sqrt(2))
    for shared in (row, column, scale):
        shared.flags.writeable = False
    return row, column, scale


def pack(matrices: Floats) -> Floats:
    """Symmetric (..., order, order) matrices as packed vectors."""
    row, column, scale = packing(matrices.shape[-1])
    return matrices[..., row, column] * scale


def unpack(packed: Floats, order: int) -> Floats:
    """The inverse of `pack`."""
    row, column, scale = packing(order)
    matrices = np.empty((*packed.shape[:-1], order, order))
    matrices[..., row, column] = matrices[..., column, row] = packed / scale
    return matrices


def slacks(stacked: Floats, orders: Indices) -> Floats:
    """The smallest eigenvalue of each of the stacked matrices."""
    result = np.zeros(len(orders))
    for order, same, entries in _by_order(orders):
        result[same] = np.linalg.eigvalsh(unpack(stacked[entries], order))[:, 0]
    return result


def entry_sizes(stacked: Floats, orders: Indices) -> Floats:
    """√(d_i d_j) for entry (i, j), where d is the diagonal: dividing by these keeps a matrix in the cone.

    A zero on the diagonal takes the size that the other entries of its row imply.
    """
    result = np.zeros(len(stacked))
    for order, _, entries in _by_order(orders):
        matrices, (row, column, _) = unpack(stacked[entries], order), packing(order)
        diagonal = np.diagonal(matrices, axis1=1, axis2=2)
        implied = np.where(
            diagonal[:, None] > 0, matrices**2 / np.where(diagonal > 0, diagonal, 1)[:, None], matrices
        )
        roots = np.sqrt(np.where(diagonal > 0, diagonal, implied.max(2)))
        result[entries] = roots[:, row] * roots[:, column]
    return result


def _by_order(orders: Indices) -> Iterator[tuple[int, Mask, Indices]]:
    """Each order, the matrices that have it, and the places of their entries in the stack."""
    sizes = packed_size(orders)
    starts = np.cumsum(sizes) - sizes
    for order in np.unique(orders).tolist():
        same = orders == order
        yield order, same, starts[same, None] + np.arange(packed_size(order))


def square_roots(matrices: Floats) -> Floats:
    """R with RRᵀ the semidefinite part of each matrix; the columns past its rank are zero.

    The rank is judged with each coordinate in its own unit, so that a small one is not taken for round-off.
    """
    scales = np.sqrt(np.abs(np.diagonal(matrices, axis1=-2, axis2=-1)))[..., None]
    divisors = np.where(scales > 0, scales, np.inf)
    values, vectors = np.linalg.eigh(matrices / divisors / divisors.mT)
    return scales * vectors * np.sqrt(np.where(values > 1e-13, values, 0))[..., None, :]
