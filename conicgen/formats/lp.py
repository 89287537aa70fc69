"""Write the LP format of CPLEX, which Gurobi, SCIP and HiGHS read too."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Sparse
from conicgen.formats.algebraic import Algebraic, algebraic, with_zeros
from conicgen.formats.checks import checked_program
from conicgen.formats.files import PathLike, write_file
from conicgen.formats.names import CONSTANT, OBJECTIVE
from conicgen.formats.text import Words, batches, description, joined, lines, words
from conicgen.program import Program

#: Some readers limit a line to 510 characters.
_TERMS_PER_LINE = 3


def write_lp(program: Program, path: PathLike) -> None:
    """Write a program without semidefinite blocks in LP format, with the same names as `write_mps`."""
    program = checked_program(program)
    write_file(path, _pieces(program, algebraic(program, "LP")))


def _pieces(program: Program, model: Algebraic) -> Iterator[bytes]:
    yield description(program, "\\") + (b"Maximize\n" if program.sense == "max" else b"Minimize\n")
    # Readers number the columns as they meet them, so the objective lists all, also those of zero cost.
    n = len(model.cost)
    cost = sparse.csr_array((model.cost, np.arange(n), [0, n]))
    # Gurobi takes a bare number for a name, so a column fixed at one carries the constant.
    constant = f" {program.constant:+} {CONSTANT}".encode() if program.constant else b""
    yield from _sums(np.array([OBJECTIVE]), cost, model.columns, np.array([constant]))
    yield b"Subject To\n"
    limits = words(np.where(model.inequality, b" <= ", b" = "), model.b)
    yield from _sums(model.rows, with_zeros(model.A.tocsr()), model.columns, limits)
    closing = np.full(len(model.cones), b" ] <= 0")
    yield from _sums(model.cones, model.squares, model.columns, closing, opening=b": [", power=b"^2")
    yield b"Bounds\n"
    yield from lines(b"", model.columns[~model.nonnegative], b"free")
    if constant:
        yield f" {CONSTANT} = 1\n".encode()
    if model.integer.any():
        yield b"Generals\n"
        yield from lines(b"", model.columns[model.integer])
    yield b"End\n"


def _sums(
    names: Words, matrix: Sparse, columns: Words, closing: Words, opening: bytes = b":", power: bytes = b""
) -> Iterator[bytes]:
    """``name: + 2.0 x − 1.0 y closing`` for each row of a CSR matrix that has no empty row."""
    labels, endings = words(b" ", names, opening), np.strings.add(closing, b"\n")
    entries = matrix.tocoo()
    for batch in batches(entries.nnz):
        row, value, index = entries.row[batch], entries.data[batch], np.arange(batch.start, batch.stop)
        place = index - matrix.indptr[row]
        line_break = np.where(place % _TERMS_PER_LINE, b"", b"\n  ")
        yield joined(
            np.where(place == 0, labels[row], line_break),
            np.where(value < 0, b" - ", b" + "),
            np.abs(value),
            b" ",
            columns[entries.col[batch]],
            power,
            np.where(index + 1 == matrix.indptr[row + 1], endings[row], b""),
        )
