"""Read the arguments of a `Problem`."""

from typing import Any

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats, Mask, Sparse
from conicgen.basics.errors import ModelError
from conicgen.basics.tensors import zeros
from conicgen.cones.semidefinite import square_roots
from conicgen.description.constraints import ConeConstraint
from conicgen.description.hints import cvxpy_hint
from conicgen.description.loss import Loss
from conicgen.description.on_ball import listed
from conicgen.inputs import Labels
from conicgen.inputs.matrices import by_columns, without_limit
from conicgen.inputs.record import Changes, evolve

_ROW_AXIS = {"ub": "p", "eq": "e"}
#: The fields of a problem that may be written to in place.
ARRAYS = ("c", "lower", "upper", "integer", "A_ub", "b_ub", "A_eq", "b_eq")


def read_costs(value: Data, labels: Labels) -> Floats:
    """The vector c."""
    if hint := cvxpy_hint(value):
        raise ModelError(f"c must be a vector of numbers, not {type(value).__name__}{hint}")
    c = inputs.dense("c", labels.arranged("c", value, "n"))
    if not c.size or c.size != max(c.shape, default=1):
        raise ModelError(f"c must be a vector with one cost per variable, but has shape {c.shape}")
    return c.ravel()


def read_uncertain(name: str, value: Any, kind: type, n: int, labels: Labels) -> tuple[Any, ...]:
    """Chance constraints or losses, fitted to n variables."""
    parts = listed(name, value, kind)
    for index, one in enumerate(parts):
        own = f"the rows of {name}[{index}]" if len(parts) > 1 else "the rows" + " of loss" * (kind is Loss)
        _check_width(own, one.rows.n or n, n)
    return tuple(one.for_variables(n, labels) for one in parts)


def read_cones(value: Any, n: int, labels: Labels) -> tuple[ConeConstraint, ...]:
    """In the order of the variables' labels."""
    cones = listed("cones", value, ConeConstraint)
    for index, cone in enumerate(cones):
        _check_width(f"cones[{index}]", cone.matrix.shape[1], n)
        if (order := labels.join(f"cones[{index}]", "n", cone.labels)) is not None:
            cones[index] = evolve(cone, matrix=by_columns(cone.matrix, order), labels=Labels(labels, "n"))
            for one in (cone, cones[index]):
                one.lock("a problem reordered this cone by its labels; assign a new one to problem.cones")
    return tuple(cones)


def _check_width(name: str, width: int, n: int) -> None:
    if width != n:
        raise ModelError(f"c has {n} entries but {name} are stated for {width} variables; they must agree")


def read_linear(kind: str, A: Data, b: Data, n: int, labels: Labels) -> Changes:
    """The fields of the constraints of kind ``"ub"`` or ``"eq"``."""
    left, right = f"A_{kind}", f"b_{kind}"
    if (A is None) != (b is None):
        raise ModelError(f"{left} and {right} must be given together")
    if A is None:
        return {left: zeros(0, n), right: np.zeros(0)}
    A = inputs.matrix(left, labels.arranged(left, A, _ROW_AXIS[kind] + "n"), n)
    b = labels.arranged(right, b, _ROW_AXIS[kind])
    b = (inputs.limits if kind == "ub" else inputs.vector)(right, b, A.shape[0], f"row of {left}")
    if np.isfinite(b).all():
        return {left: A, right: b}
    return {
        left: without_limit(A, b),
        right: np.where(b == np.inf, 1.0, b),
        "_unlimited": tuple(np.flatnonzero(b == np.inf).tolist()),
        "_writable": tuple(name for name in ARRAYS if name not in (left, right)),
    }


def read_integers(integrality: Data, n: int, labels: Labels) -> Mask:
    """Which variables are integers."""
    integrality = labels.arranged("integrality", 0 if integrality is None else integrality, "n")
    kinds = inputs.vector("integrality", integrality, n, "variable")
    if (bad := np.flatnonzero((kinds != 0) & (kinds != 1))).size:
        raise ModelError(
            f"integrality[{bad[0]}] is {kinds[bad[0]]:g}; use 1 for integer and 0 for continuous"
        )
    return kinds == 1


def read_quadratic(quadratic: Data, n: int, sign: float) -> Sparse | None:
    """F with FᵀF the matrix to minimise; None if that is zero."""
    matrix = sign * inputs.matrix("quadratic", quadratic, n)
    if matrix.shape[0] != n:
        raise ModelError(f"quadratic has shape {matrix.shape} but must be ({n}, {n})")
    # Factor each independent block on its own, so that a sparse cost stays sparse.
    _, block_of = sparse.csgraph.connected_components(abs(matrix), directed=False)
    diagonal = matrix.diagonal()
    alone = (np.bincount(block_of)[block_of] == 1) & (diagonal >= -1e-12 * np.abs(diagonal).max())
    identity = sparse.eye_array(n, format="csr")
    factors = [sparse.diags_array(np.sqrt(np.maximum(diagonal, 0)), format="csr")[alone & (diagonal > 0)]]
    name = "quadratic" if sign > 0 else "-quadratic"
    for block in np.unique(block_of[~alone]):
        members = np.flatnonzero(block_of == block)
        part = inputs.semidefinite(name, matrix[members][:, members].toarray(), "the problem must be convex")
        root = square_roots(part)
        factors.append(sparse.csr_array(root[:, root.any(0)].T) @ identity[members])
    factor = sparse.vstack(factors, format="csr")
    return factor if factor.nnz else None
