"""Reshape the CSR matrices in which a description keeps its coefficients."""

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats, Indices, Shape, Sparse
from conicgen.basics.tensors import Tensor, triplets, zeros


def unflattened(value: Data, stored: Sparse, shape: Shape) -> Data:
    """A sparse matrix laid out like ``stored``, with the axes of ``shape``; anything else as it is."""
    if sparse.issparse(value) and value.shape == stored.shape and all(shape):
        entries = value.tocoo()
        data = inputs.dense("the stored entries", entries.data)
        return Tensor((*np.unravel_index(entries.row, shape[:-1]), entries.col), data, shape)
    return value


def without_limit(matrix: Sparse, limits: Floats) -> Sparse:
    """A CSR matrix with zeros in the rows whose limit is infinite."""
    if np.isfinite(limits).all():
        return matrix
    kept = (sparse.diags_array(np.isfinite(limits) * 1.0) @ matrix).tocsr()
    kept.eliminate_zeros()
    return kept.sorted_indices()


def by_columns(matrix: Sparse, order: Indices) -> Sparse:
    """A canonical CSR matrix with its columns in another order."""
    return matrix[:, order].sorted_indices()


def within_blocks(count: int, order: Indices) -> Indices:
    """The matrix rows that put each of a stack of blocks in this order."""
    return (np.arange(count)[:, None] * len(order) + order).ravel()


def padded(matrix: Sparse, rows: int, columns: int) -> Sparse:
    """A CSR matrix grown to the given shape with zeros."""
    if matrix.shape == (rows, columns):
        return matrix
    if not matrix.nnz:
        return zeros(rows, columns)
    indptr = np.pad(matrix.indptr, (0, rows - matrix.shape[0]), mode="edge")
    return sparse.csr_array((matrix.data, matrix.indices, indptr), shape=(rows, columns))


def block_rows(chosen: Indices, height: int) -> Indices:
    """The matrix rows of the chosen blocks, in a stack of blocks of one height."""
    return (chosen[:, None] * height + np.arange(height)).ravel()


def rescaled(matrix: Sparse, by_run: Floats | float, by_column: Floats | float) -> Sparse:
    """A CSR matrix with each of several equal runs of rows, and each column, multiplied by its factor."""
    if not matrix.nnz:
        return matrix
    by_row = np.repeat(by_run, matrix.shape[0] // np.size(by_run))
    factors = (
        np.repeat(by_row, np.diff(matrix.indptr))
        * np.broadcast_to(by_column, matrix.shape[1])[matrix.indices]
    )
    return sparse.csr_array(
        (matrix.data * factors, matrix.indices.copy(), matrix.indptr.copy()), matrix.shape
    )


def contracted(matrix: Sparse, vector: Floats) -> Sparse:
    """Sum each run of matrix rows against the vector."""
    height, m = matrix.shape[0], len(vector)
    runs = (np.tile(vector, height // m), np.arange(height), np.arange(0, height + 1, m))
    return sparse.csr_array(runs, (height // m, height)) @ matrix


def as_matrix(scale: Floats) -> Sparse:
    """A CSR matrix, of which a vector is the diagonal."""
    return sparse.csr_array(sparse.diags_array(scale) if scale.ndim == 1 else scale)


def times_blocks(factor: Sparse, matrix: Sparse) -> Sparse:
    """A CSR stack of blocks, each multiplied from the left by the square ``factor``."""
    if not matrix.nnz:
        return matrix
    (row, column, value), (height, _), width = triplets(matrix), factor.shape, matrix.shape[1]
    used, place = np.unique(row // height * np.int64(width) + column, return_inverse=True)
    row, at, value = triplets(factor @ sparse.csr_array((value, (row % height, place)), (height, len(used))))
    return sparse.csr_array((value, (used[at] // width * height + row, used[at] % width)), matrix.shape)
