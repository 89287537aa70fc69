"""A program with linear and second-order cones as a PySCIPOpt model."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from pyscipopt import Expr, ExprCons, Model
from pyscipopt.scip import Term
from scipy import sparse

from conicgen.basics.arrays import Indices, Sparse
from conicgen.basics.tensors import triplets
from conicgen.cones.product import row_ranges
from conicgen.cones.second_order import heads
from conicgen.evidence.linear_part import LinearPart, linear_part
from conicgen.program import Program

_SWITCH = 1e4


def build_model(program: Program) -> tuple[Any, list[Any]]:
    """A silent model with the user's sense and constant, and its variable for each column.

    Row i is the constraint ``r<i>``, unless it has one entry and becomes a bound. A row of a second-order
    cone defines a new variable ``slack<i>``, since SCIP recognises Σu² ≤ t² only over plain variables.
    A Big-M row that would leak becomes an indicator constraint. The program must have no semidefinite blocks.
    """
    names = [f"z{column}" for column in range(len(program.c))]
    model = Model("conicgen")
    model.hideOutput()
    part = linear_part(program)
    kinds = np.full(len(program.c), "C")
    kinds[program.integers] = "I"
    kinds[(kinds == "I") & (part.lower == 0) & (part.upper == 1)] = "B"
    costs = -program.c if program.sense == "max" else program.c
    columns = [
        model.addVar(*column)
        for column in zip(
            names, kinds.tolist(), part.lower.tolist(), part.upper.tolist(), costs.tolist(), strict=True
        )
    ]
    if program.sense == "max":
        model.setMaximize()
    model.addObjoffset(program.constant)

    terms = [Term(column) for column in columns]
    switches = _switches(part, kinds)
    sides = zip(part.rows.tolist(), part.left.tolist(), part.right.tolist(), switches.tolist(), strict=True)
    for function, (row, left, right, switch) in zip(_functions(part.matrix, terms), sides, strict=True):
        if switch < 0:
            model.addCons(ExprCons(function, left if left == right else None, right), f"r{row}")
            continue
        rest = dict(function.terms)
        constant = rest.pop(terms[switch])
        model.addCons(ExprCons(Expr(rest), None, right - min(constant, 0)), f"r{row}")
        tight = ExprCons(Expr(rest), None, right - max(constant, 0))
        model.addConsIndicator(tight, columns[switch], activeone=constant > 0, name=f"switch{row}")
    if len(program.cones.second_order):
        _add_cones(model, program, terms)
    return model, columns


def _switches(part: LinearPart, kinds: Any) -> Indices:
    """For each inequality in which one binary dwarfs the continuous columns, that binary; otherwise −1.

    The solver takes 1e-7 for zero, which through such a coefficient would let a whole flow pass.
    """
    rows, columns, values = triplets(part.matrix)
    others = np.zeros(len(part.rows))
    np.maximum.at(others, rows, np.abs(values) * (kinds[columns] == "C"))
    large = (kinds[columns] == "B") & (np.abs(values) > _SWITCH * others[rows]) & (others[rows] > 0)
    switches = np.full(len(others), -1)
    switches[rows[large]] = columns[large]
    alone = np.bincount(rows[large], minlength=len(others)) == 1
    return np.where(alone & np.isinf(part.left), switches, -1)


def _add_cones(model: Any, program: Program, terms: list[Any]) -> None:
    span = row_ranges(program.cones)[2]
    rows, starts = range(span.start, span.stop), heads(program.cones.second_order).tolist()
    lower = np.full(len(rows), -np.inf)
    lower[starts] = 0
    slacks = [model.addVar(f"slack{row}", lb=low) for row, low in zip(rows, lower.tolist(), strict=True)]
    for slack in slacks:
        # Presolve would substitute the definition back in and hide the cone.
        model.markDoNotAggrVar(slack)
        model.markDoNotMultaggrVar(slack)
    definitions = sparse.hstack([program.A[span], sparse.eye_array(len(rows))], format="csr")
    functions = _functions(definitions, terms + [Term(slack) for slack in slacks])
    for row, function, side in zip(rows, functions, program.b[span].tolist(), strict=True):
        model.addCons(ExprCons(function, side, side), f"r{row}")
    for cone, (start, stop) in enumerate(pairwise([*starts, len(rows)])):
        if stop - start > 1:
            head, squares = slacks[start], Expr({Term(u, u): 1.0 for u in slacks[start + 1 : stop]})
            model.addCons(squares - head * head <= 0, f"cone{cone}")


def _functions(matrix: Sparse, terms: list[Any]) -> Iterator[Any]:
    """Each row of a CSR matrix. Reusing one `Term` per column is much faster than ``quicksum``."""
    keys, values = [terms[column] for column in matrix.indices.tolist()], matrix.data.tolist()
    for start, stop in pairwise(matrix.indptr.tolist()):
        yield Expr(dict(zip(keys[start:stop], values[start:stop], strict=True)))
