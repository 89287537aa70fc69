"""Load, run and read a program in Gurobi."""

import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import gurobipy as gp
import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices
from conicgen.basics.errors import ModelError
from conicgen.cones import second_order
from conicgen.cones.product import row_ranges
from conicgen.evidence.linear_part import LinearPart
from conicgen.program import Program
from conicgen.solvers.claims import Settings
from conicgen.solvers.processes.child_main import in_child
from conicgen.solvers.processes.interrupts import deferred_interrupt, pass_on_ctrl_c

_WORDS = {getattr(gp.GRB.Status, word): word for word in dir(gp.GRB.Status) if word.isupper()}


@contextmanager
def opened(settings: Settings, ours: Mapping[str, Any]) -> Iterator[Any]:
    """An empty model with our options and then the user's. The licence is given back afterwards."""
    log = {"OutputFlag": int(settings.verbose and sys.stdout is not None)}  # Gurobi prints through Python
    with gp.Env(empty=True) as env:  # options are set before the start, since some of them name a licence
        for name, value in {**log, **ours, **settings.options}.items():
            try:
                env.setParam(name, value.item() if isinstance(value, np.generic) else value)
            except (gp.GurobiError, AttributeError, TypeError, ValueError, OverflowError) as error:
                raise ModelError(f"options: Gurobi does not take this {name!r} ({error})") from None
        try:
            env.start()
        except gp.GurobiError as error:
            raise ModelError(
                f"solver 'gurobi' has no usable licence; renew it, or leave solver out (Gurobi says: {error})"
            ) from None
        with gp.Model(env=env) as model:
            yield model


def load(model: Any, program: Program, part: LinearPart) -> None:
    """Minimise c·z + constant over ``part``. Gurobi knows a cone only over plain columns, so s = b − Az."""
    rows, sizes, n = row_ranges(program.cones)[2], program.cones.second_order, len(program.c)
    k, heads = rows.stop - rows.start, second_order.heads(sizes)
    lower, kinds = np.append(part.lower, np.full(k, -np.inf)), np.full(n + k, gp.GRB.CONTINUOUS)
    lower[n + heads], kinds[program.integers] = 0, gp.GRB.INTEGER
    upper, costs = np.append(part.upper, np.full(k, np.inf)), np.append(program.c, np.zeros(k))
    columns = model.addMVar(n + k, lower, upper, costs, kinds)
    model.ObjCon = program.constant
    matrix = sparse.block_array([[part.matrix, None], [program.A[rows], sparse.eye_array(k)]], format="csr")
    senses = np.where(np.append(part.left == part.right, np.ones(k, bool)), gp.GRB.EQUAL, gp.GRB.LESS_EQUAL)
    if len(senses):
        model.addMConstr(sparse.csr_matrix(matrix), columns, senses, np.append(part.right, program.b[rows]))
    _add_cones(model, columns.tolist()[n:], sizes)


def load_dual(model: Any, program: Program) -> None:
    """Minimise b·y with Aᵀy + c = 0 and y in the dual cone."""
    _, nonnegative, conic, _ = row_ranges(program.cones)
    lower, sizes = np.full(len(program.b), -np.inf), program.cones.second_order
    lower[nonnegative] = lower[conic.start + second_order.heads(sizes)] = 0
    columns = model.addMVar(len(lower), lower, np.inf, program.b)
    model.addMConstr(sparse.csr_matrix(program.A.T), columns, gp.GRB.EQUAL, -program.c)
    _add_cones(model, columns.tolist()[conic], sizes)


def run(model: Any, settings: Settings) -> str:
    """Solve in the time that is left, and return Gurobi's name for how that ended."""
    model.Params.TimeLimit = min(model.Params.TimeLimit, settings.seconds_left())
    try:
        if in_child():
            model.optimize()
        else:
            _run_watched(model)
    except gp.GurobiError as error:
        if error.errno == gp.GRB.Error.SIZE_LIMIT_EXCEEDED:
            raise ModelError(
                "solver 'gurobi' has a size-limited licence, which does not cover "
                f"{model.NumVars:,} columns, {model.NumConstrs:,} rows and {model.NumQConstrs:,} cones; "
                "get a full one, or leave solver out"
            ) from None
        if error.errno == gp.GRB.Error.NO_LICENSE:
            raise ModelError(f"solver 'gurobi' has no usable licence (Gurobi says: {error})") from None
        raise
    return _WORDS.get(model.Status, f"status {model.Status}")


def by_column(model: Any, attribute: str, count: int) -> Floats | None:
    """An attribute of the first columns; None where Gurobi does not have it."""
    return _read(model, attribute, model.getVars()[:count])


def by_row(model: Any, attribute: str) -> Floats | None:
    """An attribute of the rows, likewise."""
    return _read(model, attribute, model.getConstrs())


def search_bound(model: Any) -> float | None:
    """The bound of an integer search, once it has one."""
    bound = getattr(model, "ObjBound", np.inf)
    return bound if abs(bound) < gp.GRB.INFINITY else None


def _add_cones(model: Any, columns: list[Any], sizes: Indices) -> None:
    """Over consecutive columns. Each cone's first has the lower bound zero."""
    for head, size in zip(second_order.heads(sizes).tolist(), sizes.tolist(), strict=True):
        if size > 1:
            squares, cone = gp.QuadExpr(), columns[head : head + size]
            squares.addTerms([-1.0] + [1.0] * (size - 1), cone, cone)
            model.addQConstr(squares, gp.GRB.LESS_EQUAL, 0.0)
    model.update()


def _read(model: Any, attribute: str, items: list[Any]) -> Floats | None:
    if model.IsMIP and attribute != "X":
        return None
    try:
        return np.array(model.getAttr(attribute, items), float)
    except gp.GurobiError:
        return None


def _run_watched(model: Any) -> None:
    """Stop at Ctrl-C, whether Python's handler or Gurobi's own receives it."""
    with deferred_interrupt() as interrupted:
        model.optimize(lambda *_: model.terminate() if interrupted() else None)
        if model.Status == gp.GRB.INTERRUPTED and not interrupted():
            pass_on_ctrl_c()
