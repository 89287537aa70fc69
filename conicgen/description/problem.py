"""Chance constraints and the problem that holds them."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.arrays import Data, Floats, Mask, Sparse
from conicgen.description.ball import Wasserstein
from conicgen.description.constraints import ConeConstraint
from conicgen.description.record import evolve
from conicgen.description.rows import Affine, Rows
from conicgen.errors import ModelError
from conicgen.tensors import zeros


class Chance:
    """All ``rows`` hold together with probability at least 1 − ``risk``, for every distribution in ``ball``.

    ``rows`` is an `Affine`, `Quadratic` or `Recourse`, or a list of `Affine` that are stacked in order.
    """

    def __init__(self, rows: Rows | Sequence[Affine], ball: Wasserstein, risk: float) -> None:
        if not isinstance(ball, Wasserstein):
            raise ModelError(f"ball must be a Wasserstein, not {type(ball).__name__}")
        parts = [rows] if isinstance(rows, Rows) else _listed("rows", rows, Affine)
        if not parts:
            raise ModelError("rows is empty; a chance constraint needs at least one row")
        m = ball.samples.shape[1]
        for part in parts:
            if part.m not in (0, m):
                raise inputs.sample_mismatch(f"rows expect ξ with {part.m} coordinates", part.m, ball.samples)
        self.rows = parts[0].sized(m, parts[0].n) if len(parts) == 1 else _stacked(parts, m)
        self.ball = ball
        self.risk = inputs.probability("risk", risk)

    def __repr__(self) -> str:
        return f"Chance({self.rows!r}, {self.ball!r}, risk={self.risk:g})"


class Problem:
    """Optimise c·x + ½ xᵀ·quadratic·x + constant under chance constraints and deterministic ones.

    Args:
        c: The linear cost; its length is n.
        chance: A `Chance`, or a list of them.
        sense: ``"min"`` or ``"max"``.
        bounds: (lower, upper), each a number, a vector or None. Variables are free by default.
        A_ub, b_ub: A_ub·x ≤ b_ub.
        A_eq, b_eq: A_eq·x = b_eq.
        integrality: 1 for each integer variable and 0 for the others, or one value for all.
        quadratic: An (n, n) matrix: positive semidefinite to minimise, negative semidefinite to maximise.
        constant: Added to the objective.
        cones: A list of `SecondOrderCone` and `SemidefiniteCone` constraints.
    """

    def __init__(
        self,
        c: Data,
        chance: Chance | Sequence[Chance],
        *,
        sense: str = "min",
        bounds: Data = None,
        A_ub: Data = None,
        b_ub: Data = None,
        A_eq: Data = None,
        b_eq: Data = None,
        integrality: Data = 0,
        quadratic: Data = None,
        constant: float = 0.0,
        cones: ConeConstraint | Sequence[ConeConstraint] = (),
    ) -> None:
        c = inputs.dense("c", c)
        if not c.size or c.size != max(c.shape, default=1):
            raise ModelError(f"c must be a vector with one cost per variable, but has shape {c.shape}")
        self.c: Floats = c.ravel()
        n = self.n
        self.sense = inputs.choice("sense", sense, ("min", "max"))
        self.constant = inputs.number("constant", constant)
        self.lower, self.upper = inputs.bounds(bounds, n, "variable")
        self.A_ub, self.b_ub = _linear_constraints("ub", A_ub, b_ub, n)
        self.A_eq, self.b_eq = _linear_constraints("eq", A_eq, b_eq, n)
        self.integer = _integer_mask(integrality, n)
        #: The quadratic cost, when minimising, is ½‖cost_factor·x‖².
        self.cost_factor: Sparse | None = None if quadratic is None else _cost_factor(quadratic, n, self.sign)
        self.cones: tuple[ConeConstraint, ...] = tuple(_listed("cones", cones, ConeConstraint))
        chances = _listed("chance", chance, Chance)
        for index, cone in enumerate(self.cones):
            _check_width(f"cones[{index}]", cone.matrix.shape[1], n)
        for index, one in enumerate(chances):
            _check_width(
                f"the rows of chance[{index}]" if len(chances) > 1 else "the rows", one.rows.n or n, n
            )
        self.chances: tuple[Chance, ...] = tuple(
            evolve(one, rows=one.rows.sized(one.rows.m, n)) for one in chances
        )

    @property
    def n(self) -> int:
        """The number of variables."""
        return len(self.c)

    @property
    def sign(self) -> float:
        """The factor that turns the objective into one to minimise."""
        return -1.0 if self.sense == "max" else 1.0

    def objective(self, x: Floats) -> float:
        """The objective at x, in the problem's sense."""
        bend = 0.0 if self.cost_factor is None else ((self.cost_factor @ x) ** 2).sum() / 2
        return float(self.c @ x + self.sign * bend + self.constant)

    def __repr__(self) -> str:
        integers = f" ({self.integer.sum()} integer)" if self.integer.any() else ""
        return f"<Problem: {self.sense} over {self.n} variables{integers} under {list(self.chances)}>"


def with_radius(problem: Problem, radius: float) -> Problem:
    """The problem with this radius in all its balls."""
    chances = (evolve(chance, ball=evolve(chance.ball, radius=radius)) for chance in problem.chances)
    return evolve(problem, chances=tuple(chances))


def _listed(name: str, value: Any, kind: type) -> list[Any]:
    items = list(value) if isinstance(value, list | tuple) else [value]
    for item in items:
        if not isinstance(item, kind):
            allowed = " or ".join(option.__name__ for option in kind.__subclasses__() or [kind])
            raise ModelError(
                f"{name} holds a {type(item).__name__} where it takes {allowed}, or a list of such"
            )
    return items


def _stacked(parts: Sequence[Rows], m: int) -> Rows:
    widths = {part.n for part in parts} - {0}
    if len(widths) > 1:
        raise ModelError(f"rows disagree on the number of variables: {sorted(widths)}")
    parts = [part.sized(m, max(widths, default=0)) for part in parts]
    return evolve(
        parts[0],
        A=sparse.vstack([part.A for part in parts], format="csr"),
        a=np.vstack([part.a for part in parts]),
        b=sparse.vstack([part.b for part in parts], format="csr"),
        h=np.concatenate([part.h for part in parts]),
    )


def _check_width(name: str, width: int, n: int) -> None:
    if width != n:
        raise ModelError(f"c has {n} entries but {name} are stated for {width} variables; they must agree")


def _linear_constraints(kind: str, A: Data, b: Data, n: int) -> tuple[Sparse, Floats]:
    if (A is None) != (b is None):
        raise ModelError(f"A_{kind} and b_{kind} must be given together")
    if A is None:
        return zeros(0, n), np.zeros(0)
    A = inputs.matrix(f"A_{kind}", A, n)
    return A, inputs.vector(f"b_{kind}", b, A.shape[0], f"row of A_{kind}")


def _integer_mask(integrality: Data, n: int) -> Mask:
    kinds = inputs.vector("integrality", 0 if integrality is None else integrality, n, "variable")
    if (bad := np.flatnonzero((kinds != 0) & (kinds != 1))).size:
        raise ModelError(
            f"integrality[{bad[0]}] is {kinds[bad[0]]:g}; use 1 for integer and 0 for continuous"
        )
    return kinds == 1


def _cost_factor(quadratic: Data, n: int, sign: float) -> Sparse | None:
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
        values, vectors = np.linalg.eigh(part)
        kept = values > 1e-14 * values[-1]
        factors.append(sparse.csr_array((vectors[:, kept] * np.sqrt(values[kept])).T) @ identity[members])
    factor = sparse.vstack(factors, format="csr")
    return factor if factor.nnz else None
