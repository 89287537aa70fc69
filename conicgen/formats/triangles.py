"""CBF names an entry of a symmetric matrix by (matrix, row, column); a program, by its packed position."""

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.cones.semidefinite import packed_size


class Triangles:
    """Lower triangles of the given orders, packed by columns one after another."""

    def __init__(self, orders: Indices) -> None:
        self.orders = orders.astype(np.int64)
        self._ends = np.cumsum(packed_size(self.orders))
        self.size = int(self._ends[-1]) if len(orders) else 0

    def position(self, matrix: Indices, row: Indices, column: Indices) -> Indices:
        """Where each entry is packed. An entry above the diagonal stands for its mirror image."""
        remaining = packed_size(self.orders[matrix] - np.minimum(row, column))
        return self._ends[matrix] - remaining + np.abs(row - column)

    def entry(self, position: Indices) -> tuple[Indices, Indices, Indices]:
        """The inverse of `position`."""
        matrix = np.searchsorted(self._ends, position, side="right")
        # Counted from the end, the columns have lengths 1, 2, 3, ...
        from_end = self._ends[matrix] - 1 - position
        later_columns = ((np.sqrt(8 * from_end + 1) - 1) / 2).astype(np.int64)
        last = self.orders[matrix] - 1
        return matrix, last - (from_end - packed_size(later_columns)), last - later_columns


def scale(row: Indices, column: Indices) -> Floats:
    """The factor that packing puts on each entry."""
    return np.where(row == column, 1.0, np.sqrt(2))
