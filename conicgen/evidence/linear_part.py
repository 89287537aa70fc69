"""The linear rows of a program as integer solvers take them: ranges on rows and on columns."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Sparse
from conicgen.program import Program


class LinearPart(NamedTuple):
    """left ≤ matrix·z ≤ right and lower ≤ z ≤ upper. ``rows`` says which rows ``matrix`` holds."""

    matrix: Sparse
    left: Floats
    right: Floats
    lower: Floats
    upper: Floats
    rows: Indices


def linear_part(program: Program) -> LinearPart:
    """The zero and nonnegative rows, with each row of one entry turned into a bound."""
    count = program.cones.zero + program.cones.nonnegative
    matrix, right = program.A[:count].tocsr(), program.b[:count]
    matrix.eliminate_zeros()
    left = np.where(np.arange(count) < program.cones.zero, right, -np.inf)

    single = np.flatnonzero(np.diff(matrix.indptr) == 1)
    column, entry = matrix.indices[matrix.indptr[single]], matrix.data[matrix.indptr[single]]
    ends = np.sort([left[single] / entry, right[single] / entry], axis=0) + 0.0  # no negative zero
    lower, upper = np.full(len(program.c), -np.inf), np.full(len(program.c), np.inf)
    np.maximum.at(lower, column, ends[0])
    np.minimum.at(upper, column, ends[1])
    # 0.3 / 0.1 is below 3 in floating point.
    lower[program.integers] = np.ceil(lower[program.integers] - 1e-9) + 0.0
    upper[program.integers] = np.floor(upper[program.integers] + 1e-9)

    # Bounds that cross stay rows: to a solver or a file reader they are an error, not an infeasible model.
    crossed = lower > upper
    lower[crossed], upper[crossed] = -np.inf, np.inf
    rows = np.setdiff1d(np.arange(count), single[~crossed[column]], assume_unique=True)
    return LinearPart(matrix[rows], left[rows], right[rows], lower, upper, rows)


def linear_rows(program: Program) -> LinearPart:
    """The zero and nonnegative rows as they are, so that a solver gives each its multiplier."""
    rows, free = np.arange(program.cones.zero + program.cones.nonnegative), np.full(len(program.c), np.inf)
    left = np.where(rows < program.cones.zero, program.b[rows], -np.inf)
    return LinearPart(program.A[: len(rows)], left, program.b[rows], -free, free, rows)
