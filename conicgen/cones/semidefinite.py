"""The cone of positive semidefinite matrices: lower triangle by columns, off-diagonals times √2."""

from functools import cache
from typing import TypeVar

import numpy as np

from conicgen.arrays import Floats, Indices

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
    sizes = packed_size(orders)
    starts = np.cumsum(sizes) - sizes
    result = np.zeros(len(orders))
    for order in np.unique(orders).tolist():
        same = orders == order
        packed = stacked[starts[same, None] + np.arange(packed_size(order))]
        result[same] = np.linalg.eigvalsh(unpack(packed, order))[:, 0]
    return result


def square_roots(matrices: Floats) -> Floats:
    """R with RRᵀ the semidefinite part of each matrix; the columns past its rank are zero.

    The rank is judged with each coordinate in its own unit, so that a small one is not taken for round-off.
    """
    scales = np.sqrt(np.abs(np.diagonal(matrices, axis1=-2, axis2=-1)))[..., None]
    divisors = np.where(scales > 0, scales, np.inf)
    values, vectors = np.linalg.eigh(matrices / divisors / divisors.mT)
    return scales * vectors * np.sqrt(np.where(values > 1e-13, values, 0))[..., None, :]
