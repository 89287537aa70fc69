"""Rows whose value comes from a second-stage linear program."""

from typing import NamedTuple, Self

import numpy as np

from conicgen import inputs
from conicgen.arrays import Data, Floats, Indices, Sparse
from conicgen.description.matrices import block_rows, by_columns, padded, unflattened, without_limit
from conicgen.description.record import Changes, evolve
from conicgen.description.rows import Rows, Sizes
from conicgen.errors import ModelError

_UNIT = "second-stage variable"


class Linking(NamedTuple):
    """The two sides of the second-stage constraints: W·y on the left and R·x + r on the right."""

    W: Sparse
    R: Sparse
    r: Floats


class Recourse(Rows):
    """Rows f_t = (A[t]x + a[t])·ξ + b[t]·x + h[t] − V_t(x, ξ) ≥ 0, where V_t is a second-stage cost::

        V_t(x, ξ) = min over y of  (cost[t] ξ + base_cost[t])·y
                    subject to     W_ub y ≤ R_ub x + r_ub,   W_eq y = R_eq x + r_eq,   y within bounds.

    Args:
        cost: Shape (T, k, m) for k second-stage variables; may be a list of sparse matrices.
        base_cost: Shape (T, k).
        W_ub, R_ub, r_ub, W_eq, R_eq, r_eq: The constraints, the same for every row. An infinite ``r_ub`` is
            no limit.
        bounds: (lower, upper) for y; nonnegative by default, as in ``scipy.optimize.linprog``.
        A, a, b, h: As in `Affine`.

    A part that is left out is zero, and for one row the T axis may be left out. Each row chooses its own
    y. Where the second stage is infeasible, the rows fail.
    """

    #: CSR of shape (T·k, m).
    cost: Sparse
    base_cost: Floats
    inequalities: Linking
    equalities: Linking
    lower: Floats
    upper: Floats

    _ASSIGNABLE = ("cost", "base_cost", "lower", "upper", *Rows._ASSIGNABLE)

    def __init__(
        self,
        *,
        cost: Data,
        base_cost: Data = None,
        W_ub: Data = None,
        R_ub: Data = None,
        r_ub: Data = None,
        W_eq: Data = None,
        R_eq: Data = None,
        r_eq: Data = None,
        bounds: Data = (0, None),
        A: Data = None,
        a: Data = None,
        b: Data = None,
        h: Data = None,
    ) -> None:
        sizes = Sizes()
        if cost is None:
            raise ModelError("cost is required: it says how ξ sets the second-stage costs")
        self.cost = sizes.matrix(sizes.read("cost", cost, "Tkm"), "Tkm")
        self.base_cost = sizes.array(sizes.read("base_cost", base_cost, "Tk"), "Tk")
        self.inequalities = _linking(sizes, "ub", "p", W_ub, R_ub, r_ub)
        self.equalities = _linking(sizes, "eq", "e", W_eq, R_eq, r_eq)
        self.lower, self.upper = inputs.bounds(bounds, self.k, _UNIT, sizes.labels, "k")
        super().__init__(sizes, A, a, b, h)
        vars(self).update(vars(self.sized(self.m, self.n)))  # n may have shown only after R was read
        self.settle()

    @property
    def k(self) -> int:
        """The length of y."""
        return self.base_cost.shape[1]

    def sized(self, m: int, n: int) -> Self:
        inequalities, equalities = (
            part._replace(R=padded(part.R, len(part.r), n)) for part in (self.inequalities, self.equalities)
        )
        return evolve(super().sized(m, n), inequalities=inequalities, equalities=equalities)

    def take(self, chosen: Indices) -> Self:
        cost = self.cost[block_rows(chosen, self.k)]
        return evolve(super().take(chosen), cost=cost, base_cost=self.base_cost[chosen])

    def reordered(self, coordinates: Indices, variables: Indices) -> Self:
        inequalities, equalities = (
            part._replace(R=by_columns(part.R, variables)) for part in (self.inequalities, self.equalities)
        )
        rows, cost = super().reordered(coordinates, variables), by_columns(self.cost, coordinates)
        return evolve(rows, cost=cost, inequalities=inequalities, equalities=equalities)

    def _read(self, sizes: Sizes, name: str, value: Data) -> Changes:
        if name == "cost":
            value = unflattened(value, self.cost, (self.T, self.k, self.m))
            return {name: sizes.matrix(sizes.read(name, value, "Tkm"), "Tkm")}
        if name == "base_cost":
            return {name: sizes.array(sizes.read(name, value, "Tk"), "Tk")}
        if name in ("lower", "upper"):
            sides = (value, self.upper) if name == "lower" else (self.lower, value)
            lower, upper = inputs.bounds(sides, self.k, _UNIT, sizes.labels, "k")
            return {"lower": lower, "upper": upper}
        return super()._read(sizes, name, value)


def _linking(sizes: Sizes, kind: str, axis: str, W: Data, R: Data, r: Data) -> Linking:
    if W is None and (R is not None or r is not None):
        raise ModelError(f"R_{kind} and r_{kind} need W_{kind}, the left-hand side of their constraints")
    W, R = sizes.read(f"W_{kind}", W, axis + "k"), sizes.read(f"R_{kind}", R, axis + "n")
    W, R = sizes.matrix(W, axis + "k"), sizes.matrix(R, axis + "n")
    r = sizes.labels.arranged(f"r_{kind}", 0 if r is None else r, axis)
    r = (inputs.limits if kind == "ub" else inputs.vector)(f"r_{kind}", r, W.shape[0], f"row of W_{kind}")
    return Linking(without_limit(W, r), without_limit(R, r), np.where(r == np.inf, 1.0, r))
