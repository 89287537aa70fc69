"""Write the Conic Benchmark Format. It states Ax + b in K, so A changes sign."""

from collections.abc import Iterable, Iterator
from itertools import chain

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Sparse
from conicgen.cones.product import row_ranges
from conicgen.cones.semidefinite import packed_size
from conicgen.formats.cbf_lines import CLOSING, OPENING
from conicgen.formats.checks import checked_program, sign
from conicgen.formats.files import PathLike, write_file
from conicgen.formats.text import batches, description, lines
from conicgen.formats.triangles import Triangles, scale
from conicgen.program import Program


def write_cbf(program: Program, path: PathLike) -> None:
    """Write the program as CBF version 3, compressed if ``path`` ends in ``.gz``.

    Variable j of the file is column j of the program. Doubles, sense, constant and integer markers are
    kept. An existing file is replaced only once the new one is complete.
    """
    write_file(path, _pieces(checked_program(program)))


def _pieces(program: Program) -> Iterator[bytes]:
    split = row_ranges(program.cones)[3].start  # CBF keeps the PSD rows in sections of their own
    yield f"{OPENING}\n".encode() + description(program, "#")
    yield from _structure(program, split)
    yield from _objective(program)
    yield from _scalar_rows(program.A, program.b, split)
    yield from _matrix_rows(program.A, program.b, split, Triangles(program.cones.semidefinite))
    yield f"\n{CLOSING}\n".encode()


def _structure(program: Program, scalar_rows: int) -> Iterator[bytes]:
    cones, n = program.cones, len(program.c)
    yield f"VER\n3\n\nOBJSENSE\n{program.sense.upper()}\n\nVAR\n{n} 1\nF {n}\n".encode()
    yield from _section("INT", len(program.integers), lines(program.integers))
    yield from _section("PSDCON", len(cones.semidefinite), lines(cones.semidefinite))
    if scalar_rows:
        linear = [
            f"{name} {size}\n" for name, size in (("L=", cones.zero), ("L+", cones.nonnegative)) if size
        ]
        yield f"\nCON\n{scalar_rows} {len(linear) + len(cones.second_order)}\n{''.join(linear)}".encode()
        yield from lines(b"Q", cones.second_order)


def _objective(program: Program) -> Iterator[bytes]:
    columns = np.flatnonzero(program.c)
    yield from _section("OBJACOORD", len(columns), lines(columns, sign(program) * program.c[columns]))
    if program.constant:
        yield f"\nOBJBCOORD\n{program.constant!r}\n".encode()


def _scalar_rows(A: Sparse, b: Floats, split: int) -> Iterator[bytes]:
    yield from _section(
        "ACOORD",
        np.count_nonzero(A.indices < split),
        (text for entries in _negated_entries(A, 0, split) for text in lines(*entries)),
    )
    rows = np.flatnonzero(b[:split])
    yield from _section("BCOORD", len(rows), lines(rows, b[rows]))


def _matrix_rows(A: Sparse, b: Floats, split: int, triangles: Triangles) -> Iterator[bytes]:
    def unpacked(positions: Indices, values: Floats, *variables: Indices) -> Iterator[bytes]:
        matrix, row, column = triangles.entry(positions)
        return lines(matrix, *variables, row, column, values / scale(row, column))

    zeros = _separating_zeros(A, split, triangles)
    padding = zeros, np.zeros_like(zeros), np.zeros(len(zeros))
    entries = chain(_negated_entries(A, split, len(b)), [padding])
    yield from _section(
        "HCOORD",
        np.count_nonzero(A.indices >= split) + len(zeros),
        (text for rows, columns, values in entries for text in unpacked(rows, values, columns)),
    )
    constant = b[split:]
    rows = np.flatnonzero(constant)
    yield from _section(
        "DCOORD",
        len(rows),
        (text for batch in batches(len(rows)) for text in unpacked(rows[batch], constant[rows[batch]])),
    )


def _separating_zeros(A: Sparse, split: int, triangles: Triangles) -> Indices:
    """The packed positions at which an explicit zero keeps MOSEK from misreading HCOORD.

    MOSEK 11.2 goes through each matrix row by row. Where one ends at the place at which the next begins, it
    silently adds the next one's entries there to the first. A zero in a corner moves that end or beginning.
    """
    orders = triangles.orders
    used = np.zeros(triangles.size, bool)
    for batch in batches(A.nnz if len(orders) > 1 else 0):
        rows = A.indices[batch]
        used[rows[rows >= split] - split] = True
    first, last = packed_size(orders), np.full(len(orders), -1)
    for batch in batches(triangles.size):
        matrix, row, column = triangles.entry(batch.start + np.flatnonzero(used[batch]))
        place = packed_size(row) + column
        np.minimum.at(first, matrix, place)
        np.maximum.at(last, matrix, place)
    filled = np.flatnonzero(last >= 0)
    meet = last[filled[:-1]] == first[filled[1:]]
    earlier, later = filled[:-1][meet], filled[1:][meet]
    begins_late = later[first[later] > 0]
    ends_early = earlier[(first[later] == 0) & (orders[earlier] > 1)]
    corner = np.concatenate([np.zeros_like(begins_late), orders[ends_early] - 1])
    return triangles.position(np.concatenate([begins_late, ends_early]), corner, corner)


def _negated_entries(A: Sparse, start: int, stop: int) -> Iterator[tuple[Indices, Indices, Floats]]:
    """Rows, columns and values of −A[start:stop], a batch at a time, so that A is never copied."""
    for batch in batches(A.nnz):
        rows = A.indices[batch]
        kept = np.flatnonzero((start <= rows) & (rows < stop))
        # A type other than that of indptr would make searchsorted copy it.
        columns = np.searchsorted(A.indptr, (batch.start + kept).astype(A.indptr.dtype), side="right") - 1
        yield rows[kept] - start, columns, -A.data[batch][kept]


def _section(keyword: str, count: int | np.integer, body: Iterable[bytes]) -> Iterator[bytes]:
    """Strict parsers refuse an empty section."""
    if count:
        yield f"\n{keyword}\n{count}\n".encode()
        yield from body
