"""The slopes g_t = w_t (A[t]x + a[t]) of the rows, kept as sparse as the rows are."""

from typing import Protocol

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import Weighting
from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.basics.tensors import triplets


class Sloped(Protocol):
    """Rows with the slopes A[t]x + a[t]: ``A`` has shape (T·m, n), and ``a`` has shape (T, m)."""

    A: Sparse
    a: Floats


def slope_pattern(rows: Sloped) -> Mask:
    """Which entries of A[t]x + a[t] can be nonzero, shape (T, m)."""
    return _depends_on_x(rows) | (rows.a != 0)


def value_range(matrix: Sparse, constant: Floats, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    """The least and greatest value of each entry of matrix·x + constant, over lower ≤ x ≤ upper."""
    rows, columns, values = triplets(matrix)
    stored = values != 0  # a stored zero times an infinite bound would be NaN
    rows, values = rows[stored], values[stored]
    ends = np.sort([values * lower[columns[stored]], values * upper[columns[stored]]], axis=0)
    least, greatest = (np.bincount(rows, end, matrix.shape[0]) + constant for end in ends)
    return least, greatest


class SparseSlopes:
    """The entries of the slopes that can be nonzero, as the columns ``g``.

    Attributes:
        row, coordinate: Where each entry stands, sorted by row.
        entries: The columns.
    """

    def __init__(self, asm: Assembler, rows: Sloped, weighting: Weighting) -> None:
        self._rows, self._weighting = rows, weighting
        self._flat = np.flatnonzero(slope_pattern(rows))
        self.row, self.coordinate = np.divmod(self._flat, rows.a.shape[1])
        self.entries = asm.define("g", weighting.times(rows.A[self._flat], rows.a.flat[self._flat], self.row))

    def dot(self, blocks: Blocks) -> Linear:
        """g_t·ζ_i for each block. Entries that do not depend on x are added up beforehand."""
        varies = _depends_on_x(self._rows)
        chosen = np.flatnonzero(varies.flat[self._flat])
        total = blocks.ragged_dot(
            self.entries[chosen], self.row[chosen], blocks.points, self.coordinate[chosen]
        )
        steady = np.where(varies, 0, self._rows.a)
        if steady.any():
            total += (
                self._weighting.weights[blocks.row] * (blocks.points @ steady.T)[blocks.sample, blocks.row]
            )
        return total

    def packed(self) -> Linear:
        """Each row's entries side by side, padded with zeros: shape (T, longest row)."""
        counts = np.bincount(self.row, minlength=len(self._rows.a))
        place = np.arange(max(counts.max(), 1))
        if not len(self.row):
            return Linear((len(counts), 1))
        entry = np.minimum((np.cumsum(counts) - counts)[:, None] + place, len(self.row) - 1)
        return self.entries[entry] * np.where(place < counts[:, None], 1.0, 0.0)

    def dense_columns(self, asm: Assembler) -> Indices:
        """A column for every entry, shape (T, m). Entries that are always zero share one."""
        columns = np.zeros(self._rows.a.shape, np.int32)
        if len(self._flat) < columns.size:
            columns[...] = asm.define("g_zero", Linear(())).columns
        columns.flat[self._flat] = self.entries.columns
        return columns

    def range(self) -> tuple[Floats, Floats]:
        """Bounds on each entry before weighting; weights do not change their signs."""
        rows, weighting = self._rows, self._weighting
        return value_range(rows.A[self._flat], rows.a.flat[self._flat], weighting.lower, weighting.upper)


def _depends_on_x(rows: Sloped) -> Mask:
    return np.diff(rows.A.indptr).reshape(rows.a.shape) > 0
