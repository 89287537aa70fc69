"""A program's arrays are open to its user, so look at them again before they reach a file."""

from dataclasses import replace
from typing import Any

import numpy as np

from conicgen import inputs
from conicgen.basics.errors import ModelError
from conicgen.program import Program
from conicgen.solvers.choice import check_data


def checked_program(program: Any) -> Program:
    """The program with float data, and without the repeated entries that the formats forbid."""
    if not isinstance(program, Program):
        raise ModelError(
            f"program must be a Program, as compile and read_cbf return, not {type(program).__name__}"
        )
    check_data(program)
    if not len(program.c):
        raise ModelError("program has no columns")
    integers = np.unique(program.integers)
    if len(integers) and (
        integers.dtype.kind not in "iu" or integers[0] < 0 or integers[-1] >= len(program.c)
    ):
        raise ModelError(f"program.integers must hold column indices from 0 to {len(program.c) - 1}")
    A = program.A.astype(float, copy=False)
    if not (A.has_canonical_format and A.data.all()):
        A = A.copy()
        A.sum_duplicates()
        A.eliminate_zeros()
    return replace(
        program,
        A=A,
        b=np.asarray(program.b, float),
        c=np.asarray(program.c, float),
        integers=integers.astype(np.int64),
        sense=inputs.choice("program.sense", program.sense, ("min", "max")),
        constant=inputs.number("program.constant", program.constant),
    )


def sign(program: Program) -> float:
    """The factor between ``program.c`` and the cost in the user's sense, which is what files hold."""
    return -1.0 if program.sense == "max" else 1.0
