"""A program as MPS and LP files state it: linear rows, and cones as quadratic rows over plain variables.

conicgen writes these formats itself because SCIP's writers round to 15 digits and drop small coefficients.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Mask, Sparse
from conicgen.basics.errors import ModelError
from conicgen.cones import second_order
from conicgen.cones.product import row_ranges
from conicgen.formats.checks import sign
from conicgen.formats.names import column_names, row_names
from conicgen.formats.text import Words, words
from conicgen.program import Program


class Algebraic(NamedTuple):
    """Az = b or Az ≤ b row by row, and ``squares`` @ z² ≤ 0. Row i is the program's row i.

    Solvers recognise a cone only as Σu² − t² ≤ 0 with t ≥ 0, so each of its rows gets a slack column.
    """

    columns: Words
    cost: Floats
    integer: Mask
    #: The other columns are free; a program's own bounds are rows.
    nonnegative: Mask
    rows: Words
    A: Sparse
    b: Floats
    inequality: Mask
    cones: Words
    squares: Sparse


def algebraic(program: Program, kind: str) -> Algebraic:
    """The checked program, for a file of this kind."""
    if blocks := len(program.cones.semidefinite):
        raise ModelError(
            f"program has {blocks:,} semidefinite blocks, which an {kind} file cannot hold; use write_cbf"
        )
    _, inequalities, conic, _ = row_ranges(program.cones)
    (m, n), slacks, sizes = program.A.shape, conic.stop - conic.start, program.cones.second_order
    integer, nonnegative = np.zeros((2, n + slacks), bool)
    inequality = np.zeros(m, bool)
    integer[program.integers] = nonnegative[n + second_order.heads(sizes)] = inequality[inequalities] = True
    squares = sparse.csr_array(
        (np.where(nonnegative[n:], -1.0, 1.0), np.arange(n, n + slacks), np.append(0, np.cumsum(sizes))),
        shape=(len(sizes), n + slacks),
    )
    proper = np.flatnonzero(sizes > 1)  # a cone of size 1 is only its bound
    rows = np.arange(conic.start, conic.stop)
    identity = sparse.csc_array((np.ones(slacks), rows, np.arange(slacks + 1)), shape=(m, slacks))
    return Algebraic(
        columns=column_names(program),
        cost=np.append(sign(program) * program.c, np.zeros(slacks)),
        integer=integer,
        nonnegative=nonnegative,
        rows=row_names(program),
        A=sparse.hstack([program.A, identity], format="csc"),
        b=program.b,
        inequality=inequality,
        cones=words(b"cone(", proper, b")"),
        squares=squares[proper],
    )


def with_zeros(matrix: Sparse) -> Sparse:
    """A stored zero in each empty row of a CSR matrix or column of a CSC one, so that files mention it."""
    empty = np.diff(matrix.indptr) == 0
    places = matrix.indptr[:-1][empty]
    starts = matrix.indptr + np.append(0, np.cumsum(empty))
    entries = np.insert(matrix.data, places, 0), np.insert(matrix.indices, places, 0), starts
    return type(matrix)(entries, shape=matrix.shape)
