"""Sparse arrays with any number of axes, and shortcuts past SciPy's per-call checks.

A small model makes dozens of sparse matrices, and those checks would be most of its compile time.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Shape, Sparse


class Tensor(NamedTuple):
    """Entries by coordinates. Entries at one place add up."""

    coords: tuple[Indices, ...]
    data: Floats
    shape: Shape

    @classmethod
    def of(cls, array: Floats) -> "Tensor":
        """The nonzeros of a dense array."""
        coords = np.nonzero(array)
        return cls(coords, array[coords], array.shape)

    @classmethod
    def stacked(cls, parts: Sequence["Tensor"]) -> "Tensor":
        """Tensors of one shape, along a new first axis."""
        first = np.repeat(np.arange(len(parts)), [len(part.data) for part in parts])
        others = map(np.concatenate, zip(*(part.coords for part in parts), strict=True))
        return cls(
            (first, *others), np.concatenate([part.data for part in parts]), (len(parts), *parts[0].shape)
        )

    def toarray(self) -> Floats:
        """As a dense array."""
        array = np.zeros(self.shape)
        np.add.at(array, self.coords, self.data)
        return array

    def tocsr(self, row_axes: int = -1) -> Sparse:
        """As a canonical CSR matrix whose rows run over the first axes; by default, all but the last."""
        height, width = math.prod(self.shape[:row_axes]), math.prod(self.shape[row_axes:])
        if not len(self.data):
            return zeros(height, width)
        places = np.ravel_multi_index(self.coords, self.shape)
        rows, columns = np.divmod(places, width)
        if (places[1:] > places[:-1]).all() and self.data.all():
            indptr = np.searchsorted(rows, np.arange(height + 1))
            return sparse.csr_array((self.data, columns, indptr), shape=(height, width))
        matrix = sparse.csr_array((self.data, (rows, columns)), shape=(height, width))
        matrix.eliminate_zeros()
        return matrix


@lru_cache(maxsize=64)
def zeros(height: int, width: int) -> Sparse:
    """An empty CSR matrix. It is shared, and like all of a description is never changed."""
    return sparse.csr_array((height, width))


def triplets(matrix: Sparse) -> tuple[Indices, Indices, Floats]:
    """The row, column and value of each stored entry of a CSR or CSC matrix."""
    major = np.repeat(np.arange(len(matrix.indptr) - 1), matrix.indptr[1:] - matrix.indptr[:-1])
    return (
        (major, matrix.indices, matrix.data)
        if matrix.format == "csr"
        else (matrix.indices, major, matrix.data)
    )
