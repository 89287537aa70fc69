"""Write broadcast index arrays into one canonical CSC matrix.

Most columns belong to a block that repeats for every sample, with its rows shifted by a fixed step. Such a
block is sorted once, for the first sample, and then written straight to its final place. Only the other
columns go through a counting sort.
"""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Sparse

#: Sorting fewer entries than this is quicker than looking for a pattern in them.
_WORTH_A_PATTERN = 8000


class Entries(NamedTuple):
    """A[rows, columns] += values, after broadcasting the three."""

    rows: Indices
    columns: Indices
    values: Floats


class _Pattern(NamedTuple):
    """The entries of a repeating block at its first sample, in CSC order."""

    block: Indices
    counts: Indices
    rows: Indices
    row_steps: Indices
    values: Floats
    #: The places whose values differ by sample, with those values.
    varying: list[tuple[Indices, Floats]]

    @property
    def size(self) -> int:
        return len(self.block) * len(self.rows)

    def write(self, indices: Indices, data: Floats) -> None:
        shape = (len(self.block), len(self.rows))
        indices, data = indices.reshape(shape), data.reshape(shape)
        np.multiply(np.arange(shape[0], dtype=np.int32)[:, None], self.row_steps, out=indices)
        indices += self.rows
        data[...] = self.values
        for places, values in self.varying:
            data[:, places] = values


def build_csc(entries: Sequence[Entries], column_blocks: Sequence[Indices], shape: tuple[int, int]) -> Sparse:
    """The matrix with these entries, without duplicates or stored zeros.

    ``column_blocks`` are consecutive runs of columns; the first axis of each is the one that may repeat.
    """
    patterns, others = _find_patterns([part for part in entries if np.broadcast(*part).size], column_blocks)
    rest = _sorted(others, shape)
    if not patterns:
        return rest
    indptr = np.zeros(shape[1] + 1, np.int32)
    np.subtract(rest.indptr[1:], rest.indptr[:-1], out=indptr[1:])
    total = rest.nnz + sum(pattern.size for pattern in patterns)
    indices, data = np.empty(total, np.int32), np.empty(total)
    written = copied = 0
    for pattern in (*patterns, None):
        first = shape[1] if pattern is None else pattern.block.flat[0]
        before = slice(copied, rest.indptr[first])
        end = written + before.stop - before.start
        indices[written:end], data[written:end] = rest.indices[before], rest.data[before]
        if pattern is not None:
            written, copied = end + pattern.size, before.stop
            pattern.write(indices[end:written], data[end:written])
            indptr[1 + first :][: pattern.block.size].reshape(len(pattern.block), -1)[...] = pattern.counts
    matrix = sparse.csc_array((data, indices, np.cumsum(indptr, out=indptr)), shape=shape)
    if not all(values.all() for pattern in patterns for _, values in pattern.varying):
        matrix.eliminate_zeros()
    matrix.has_canonical_format = True
    return matrix


def _sorted(entries: Sequence[Entries], shape: tuple[int, int]) -> Sparse:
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


def _find_patterns(entries: list[Entries], blocks: Sequence[Indices]) -> tuple[list[_Pattern], list[Entries]]:
    """The repeating blocks in column order, and the entries of all other columns."""
    sizes = [np.broadcast(*part).size for part in entries]
    if sum(sizes) < 4 * _WORTH_A_PATTERN:
        return [], entries
    blocks = [block for block in blocks if block.size]
    starts = [int(block.flat[0]) for block in blocks]
    members: list[list[int]] = [[] for _ in blocks]
    mixed: set[int] = set()
    for index, part in enumerate(entries):
        low, high = (bisect_right(starts, end) - 1 for end in (part.columns.min(), part.columns.max()))
        members[low].append(index)
        if low < high:
            mixed.update(range(low, high + 1))
    patterns, taken = [], set()
    for number, (block, indices) in enumerate(zip(blocks, members, strict=True)):
        worthwhile = number not in mixed and sum(sizes[index] for index in indices) >= _WORTH_A_PATTERN
        if worthwhile and (pattern := _pattern(block, [entries[index] for index in indices])) is not None:
            patterns.append(pattern)
            taken.update(indices)
    return patterns, [part for index, part in enumerate(entries) if index not in taken]


def _pattern(block: Indices, entries: list[Entries]) -> _Pattern | None:
    """The block's pattern; None unless it is shown to repeat."""
    if block.ndim < 2 or (N := len(block)) < 2:
        return None
    pieces, varying, count = [], [], 0
    for part in entries:
        rows, columns, values = np.broadcast_arrays(*part)
        if len(rows) != N or part.columns.ndim != rows.ndim or _step(part.columns) != block.size // N:
            return None
        if (step := _step(part.rows) if part.rows.ndim == rows.ndim else 0) is None:
            return None
        first_values = values[0].ravel()
        if values.strides[0]:
            varying.append((slice(count, count + first_values.size), values.reshape(N, -1)))
            first_values = np.ones_like(first_values)
        pieces.append((rows[0].ravel(), columns[0].ravel(), np.full(first_values.size, step), first_values))
        count += first_values.size
    rows, columns, steps, values = map(np.concatenate, zip(*pieces, strict=True))
    order = np.lexsort((rows, columns))
    order = order[values[order] != 0]
    rows, columns, steps = rows[order], columns[order] - block.flat[0], steps[order].astype(np.int32)
    # Rows move linearly, so if they ascend within each column at both ends, they do at every sample.
    ascending = (np.diff(rows) > 0) & (np.diff(rows + (N - 1) * steps) > 0)
    if not (ascending | (np.diff(columns) > 0)).all():
        return None
    place = np.empty(count, int)
    place[order] = np.arange(len(order))
    counts = np.bincount(columns, minlength=block.size // N)
    return _Pattern(block, counts, rows, steps, values[order], [(place[run], part) for run, part in varying])


def _step(indices: Indices) -> int | None:
    """By how much all indices grow along the first axis, if that is constant."""
    if len(indices) == 1:
        return 0
    step = int(indices[1].flat[0] - indices[0].flat[0])
    return step if (indices[1:] - indices[:-1] == step).all() else None
