"""Have CVXPY canonicalise a model. All that rests on its interface for solvers is in this file."""

import warnings
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import cvxpy as cp
import numpy as np
from cvxpy.constraints import SOC, NonNeg, SvecPSD, Zero
from cvxpy.reductions.cone2cone.approx import ApproxCone2Cone
from cvxpy.reductions.solvers.conic_solvers.conic_solver import ConicSolver
from cvxpy.reductions.solvers.conic_solvers.scs_conif import SCS
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Sparse
from conicgen.basics.errors import ModelError
from conicgen.cvxpy.wording import quoted

#: A key of our own in the data: how each step of the canonicalisation changed the ids of constraints.
_RENAMINGS = "renamings"


class ConeData(NamedTuple):
    """Minimise c·x + ½xᵀ·quadratic·x + constant with b − Ax in the cones, which come in the order below.

    Attributes:
        boolean, integer: Columns.
        rows: By a constraint's id, the rows that hold its entries, column by column.
    """

    c: Floats
    quadratic: Sparse | None
    constant: float
    A: Sparse
    b: Floats
    zero: int
    nonnegative: int
    second_order: list[int]
    semidefinite: list[int]
    boolean: Indices
    integer: Indices
    rows: dict[int, slice]


class Products(NamedTuple):
    """Entry ``row`` of some expressions holds the term factor · variable entry · parameter entry.

    Entries are numbered through a list of expressions, variables or parameters, each row by row. The number
    after the last variable entry, or the last parameter entry, stands for the constant 1.
    """

    row: Indices
    variable: Indices
    parameter: Indices
    factor: Floats


class _Reader(ConicSolver):
    """A solver in CVXPY's eyes, which takes our cones and is only ever asked for its data."""

    MIP_CAPABLE = True
    SUPPORTED_CONSTRAINTS = MI_SUPPORTED_CONSTRAINTS = (Zero, NonNeg, SOC, SvecPSD)
    # We pack a symmetric matrix as SCS does.
    PSD_TRIANGLE_KIND, PSD_SQRT2_SCALING = SCS.PSD_TRIANGLE_KIND, SCS.PSD_SQRT2_SCALING

    def name(self) -> str:
        return "CONICGEN"

    def import_solver(self) -> None:
        """There is nothing more to import."""

    def supports_quad_obj(self) -> bool:
        return True

    def cite(self, data: Any) -> str:
        return ""

    def solve_via_data(self, *arguments: Any, **options: Any) -> None:
        raise ModelError("this interface only reads a model; solve it with conicgen.cvxpy.Problem")

    def apply(self, problem: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        data, inverse = super().apply(problem)
        return data | {cp.settings.OFFSET: inverse[cp.settings.OFFSET]}, inverse


class _TensorReader(_Reader):
    def apply(self, problem: Any) -> tuple[dict[str, Any], dict[str, Any]]:
        """Stop before values are put in for the parameters."""
        return {cp.settings.PARAM_PROB: problem}, {}


# CVXPY keeps a model's canonical form for as long as it is asked with the same solver object.
_READER, _TENSOR_READER = _Reader(), _TensorReader()


def cone_data(problem: Any) -> ConeData:
    """The data at the parameters' present values. Under the DPP rules, only the first call canonicalises."""
    if (data := _data_in_our_cones(problem)) is None:
        parts = (problem.objective.expr, *problem.constraints)
        culprit = next((found for part in parts for found in _beyond_our_cones(part)), problem.objective)
        raise ModelError(
            f"{quoted(culprit)} needs an exponential or power cone; conicgen has the linear, second-order "
            "and semidefinite ones"
        )
    program, cones = data[cp.settings.PARAM_PROB], data[ConicSolver.DIMS]
    A, quadratic = sparse.csr_array(data["A"], copy=True), data.get("P")
    A.eliminate_zeros()
    ends = np.cumsum([one.size for one in program.constraints], dtype=int).tolist()
    rows = {one.id: slice(end - one.size, end) for one, end in zip(program.constraints, ends, strict=True)}
    for renaming in data[_RENAMINGS][::-1]:
        rows |= {old: rows[new] for old, new in renaming.items() if new in rows}
    return ConeData(
        c=data["c"],
        quadratic=None if quadratic is None else sparse.csr_array(quadratic),
        constant=float(data[cp.settings.OFFSET]),
        A=A,
        b=data["b"],
        zero=cones.zero,
        nonnegative=cones.nonneg,
        second_order=cones.soc,
        semidefinite=cones.psd,
        boolean=np.array(program.x.boolean_idx, int).ravel(),
        integer=np.array(program.x.integer_idx, int).ravel(),
        rows=rows,
    )


def products(expressions: Sequence[Any], variables: Sequence[Any], parameters: Sequence[Any]) -> Products:
    """The terms of DPP-affine expressions in variables and parameters that have no attributes."""
    anchor = cp.Variable()  # CVXPY does not canonicalise a model without variables
    problem = cp.Problem(cp.Minimize(anchor), [NonNeg(one) for one in expressions])
    data = problem.get_problem_data(_TENSOR_READER, canon_backend=cp.settings.COO_CANON_BACKEND)[0]
    program, height = data[cp.settings.PARAM_PROB], sum(one.size for one in expressions)
    if program.constr_size != height:
        raise ModelError(f"CVXPY needs variables of its own for {', '.join(map(quoted, expressions))}")
    tensor = sparse.coo_array(program.A)  # a column per parameter entry, holding [A b] column by column
    column, row = np.divmod(tensor.row.astype(np.int64), height)
    starts = np.cumsum([0, *(one.size for one in expressions)]).tolist()
    rows = np.concatenate([start + _by_columns(one) for one, start in zip(expressions, starts, strict=False)])
    return Products(
        rows[row],
        _renumbered(variables, program.var_id_to_col, program.x.size + 1)[column],
        _renumbered(parameters, program.param_id_to_col, tensor.shape[1])[tensor.col],
        tensor.data,
    )


def _by_columns(part: Any) -> Indices:
    """The row-by-row numbers of the entries, in CVXPY's order."""
    return np.arange(part.size).reshape(part.shape).ravel(order="F")


def _renumbered(leaves: Sequence[Any], starts: dict[int, int], count: int) -> Indices:
    """Our number for each of CVXPY's places; those that belong to no leaf are the constant."""
    numbers, first = np.full(count, sum(leaf.size for leaf in leaves)), 0
    for leaf in leaves:
        if leaf.id in starts:
            numbers[starts[leaf.id] : starts[leaf.id] + leaf.size] = first + _by_columns(leaf)
        first += leaf.size
    return numbers


def _data_in_our_cones(problem: Any) -> dict[str, Any] | None:
    with warnings.catch_warnings():
        # Advice on an option that our users do not have, and on how CVXPY itself reads a sparse variable.
        warnings.filterwarnings("ignore", ".*backend|Reading from a sparse")
        try:
            data, chain, inverses = problem.get_problem_data(_READER, ignore_dpp=not problem.is_dpp())
        except cp.SolverError:
            return None
    data = data | {_RENAMINGS: [getattr(inverse, "cons_id_map", {}) for inverse in inverses]}
    # Unasked, CVXPY replaces a power cone by second-order cones that only come close to it.
    return None if any(isinstance(step, ApproxCone2Cone) for step in chain.reductions) else data


def _beyond_our_cones(part: Any) -> Iterator[Any]:
    """The pieces of an expression or constraint that we cannot take, innermost first."""
    if isinstance(part, cp.Constraint):
        alone = cp.Problem(cp.Minimize(0), [part])
    elif isinstance(part, cp.Expression) and not part.is_affine():
        alone = cp.Problem(cp.Minimize(0), [part <= 0 if part.is_convex() else part >= 0])
    else:
        return
    if part.variables() and _data_in_our_cones(alone) is None:
        for argument in part.args:
            yield from _beyond_our_cones(argument)
        yield part
