"""Write broadcast index arrays into one canonical CSC matrix."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.arrays import Floats, Indices, Sparse


class Entries(NamedTuple):
    """A[rows, columns] += values, after broadcasting the three."""

    rows: Indices
    columns: Indices
    values: Floats


def build_csc(entries: Sequence[Entries], column_blocks: Sequence[Indices], shape: tuple[int, int]) -> Sparse:
    """The matrix with these entries, without duplicates or stored zeros."""
    extents = [np.broadcast(*part) for part in entries]
    total = sum(extent.size for extent in extents)
    rows, columns, values = np.empty(total, np.int32), np.empty(total, np.int32), np.empty(total)
    start = 0
    for part, extent in zip(entries, extents, strict=True):
        for target, source in ((rows, part.rows), (columns, part.columns), (values, part.values)):
            target[start : start + extent.size].reshape(extent.shape)[...] = source
        start += extent.size
    matrix = sparse.coo_array((values, (rows, columns)), shape=shape).tocsc()
    matrix.eliminate_zeros()
    return matrix
