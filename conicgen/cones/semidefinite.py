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


def violations(stacked: Floats, orders: Indices) -> Floats:
    """max(−smallest eigenvalue, 0) for each of the stacked matrices."""
    sizes = packed_size(orders)
    starts = np.cumsum(sizes) - sizes
    result = np.zeros(len(orders))
    for order in np.unique(orders).tolist():
        same = orders == order
        packed = stacked[starts[same, None] + np.arange(packed_size(order))]
        result[same] = np.maximum(-np.linalg.eigvalsh(unpack(packed, order))[:, 0], 0)
    return result
