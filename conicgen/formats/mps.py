"""Write free-format MPS, with the OBJSENSE and QCMATRIX extensions."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from conicgen.formats.algebraic import Algebraic, algebraic, with_zeros
from conicgen.formats.checks import checked_program
from conicgen.formats.files import PathLike, write_file
from conicgen.formats.names import OBJECTIVE
from conicgen.formats.text import batches, description, joined, lines
from conicgen.program import Program


def write_mps(program: Program, path: PathLike) -> None:
    """Write a program without semidefinite blocks as MPS, compressed if ``path`` ends in ``.gz``.

    Columns and rows are named after the program's index maps, as in ``x(3)``; `load_solution` takes values
    under these names. An existing file is replaced only once the new one is complete.
    """
    program = checked_program(program)
    write_file(path, _pieces(program, algebraic(program, "MPS")))


def _pieces(program: Program, model: Algebraic) -> Iterator[bytes]:
    yield description(program, "*") + b"NAME conicgen\n"
    if program.sense == "max":
        yield b"OBJSENSE\n    MAX\n"
    yield b"ROWS\n N " + OBJECTIVE + b"\n"
    yield from lines(np.where(model.inequality, b" L", b" E"), model.rows)
    yield from lines(b" L", model.cones)
    yield b"COLUMNS\n"
    yield from _columns(model)
    yield b"RHS\n"
    rhs = np.append(-program.constant, model.b)  # MPS keeps the constant on the other side
    yield from lines(b" RHS", np.append(OBJECTIVE, model.rows)[rhs != 0], rhs[rhs != 0])
    yield b"BOUNDS\n"
    yield from lines(b" FR BOUND", model.columns[~model.nonnegative])
    yield from _cones(model)
    yield b"ENDATA\n"


def _columns(model: Algebraic) -> Iterator[bytes]:
    matrix = with_zeros(sparse.vstack([sparse.csc_array(model.cost[None]), model.A], format="csc"))
    entries, rows = matrix.tocoo(), np.append(OBJECTIVE, model.rows)
    # Markers enclose each run of integer columns, so that the columns keep their order.
    changes = np.diff(model.integer.astype(np.int8), prepend=0, append=0)
    opens, closes = np.zeros((2, matrix.nnz), bool)
    opens[matrix.indptr[changes > 0]] = closes[matrix.indptr[changes < 0] - 1] = True
    for batch in batches(matrix.nnz):
        before, after = (
            np.where(marked[batch], b" MARKER 'MARKER' '%s'\n" % word, b"") if marked[batch].any() else b""
            for marked, word in ((opens, b"INTORG"), (closes, b"INTEND"))
        )
        column, row = model.columns[entries.col[batch]], rows[entries.row[batch]]
        yield joined(before, b" ", column, b" ", row, b" ", entries.data[batch], b"\n", after)


def _cones(model: Algebraic) -> Iterator[bytes]:
    entries = model.squares.tocoo()
    headers = np.strings.add(np.strings.add(b"QCMATRIX ", model.cones), b"\n")
    for batch in batches(entries.nnz):
        column, value = model.columns[entries.col[batch]], entries.data[batch]
        header = np.where(value < 0, headers[entries.row[batch]], b"")  # a cone starts with its −t²
        yield joined(header, b" ", column, b" ", column, b" ", value, b"\n")
