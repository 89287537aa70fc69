"""CVXPY's cone data as the deterministic part of a `Problem`, and that problem's prices as CVXPY's duals."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.cones import semidefinite
from conicgen.cvxpy.canonical import ConeData
from conicgen.description import SecondOrderCone, SemidefiniteCone
from conicgen.description.constraints import ConeConstraint
from conicgen.result import Marginals


class CertainPart:
    """An inequality on one variable becomes a bound, which the fast routes and the Big-M constants need.

    Args:
        data: The canonical model.
        ignored: Its equalities that are no constraints.
        stated: Its rows that the user wrote. Of two equal bounds, such a one gets the price.

    Attributes:
        equalities, inequalities: The canonical row of each row of ``A_eq`` and ``A_ub``.
    """

    def __init__(self, data: ConeData, ignored: Mask, stated: Mask) -> None:
        self.data, n = data, len(data.c)
        self.integer = np.isin(np.arange(n), np.append(data.boolean, data.integer))
        self.lower, self.upper = np.full(n, -np.inf), np.full(n, np.inf)
        self.lower[data.boolean], self.upper[data.boolean] = 0, 1
        self.equalities = np.flatnonzero(~ignored[: data.zero])
        rows = data.zero + np.arange(data.nonnegative)
        single = rows[(np.diff(data.A.indptr)[rows] == 1) & (data.b[rows] > -np.inf)]
        single = single[np.argsort(~stated[single], kind="stable")]
        column, factor, limit = self._as_limits(single)
        # Limits that cross stay rows: the model is then infeasible, not malformed.
        low, high = self.lower.copy(), self.upper.copy()
        np.maximum.at(low, column[factor < 0], limit[factor < 0])
        np.minimum.at(high, column[factor > 0], limit[factor > 0])
        fits = (low <= high)[column]
        self.inequalities = np.setdiff1d(rows, single[fits])
        self._lower_rows = self._tighten(self.lower, single[fits & (factor < 0)], -1)
        self._upper_rows = self._tighten(self.upper, single[fits & (factor > 0)], 1)

    def arguments(self, sign: float) -> dict[str, Any]:
        """The keywords of `Problem`. ``sign`` is −1 if CVXPY negated the objective to minimise it."""
        data = self.data
        return {
            "c": sign * data.c,
            "sense": "min" if sign > 0 else "max",
            "constant": sign * data.constant,
            "quadratic": None if data.quadratic is None else sign * data.quadratic,
            "bounds": (self.lower, self.upper),
            "integrality": self.integer,
            "A_ub": data.A[self.inequalities],
            "b_ub": data.b[self.inequalities],
            "A_eq": data.A[self.equalities],
            "b_eq": data.b[self.equalities],
            "cones": list(self._cones()),
        }

    def prices(self, marginals: Marginals) -> Floats:
        """d objective / d b, for the canonical rows; it ends before the cones if those have no prices."""
        prices = np.zeros(self.data.zero + self.data.nonnegative)
        prices[self.equalities] = marginals.eq[: len(self.equalities)]
        prices[self.inequalities] = marginals.ub
        for rows, side in ((self._lower_rows, marginals.lower), (self._upper_rows, marginals.upper)):
            column, factor, _ = self._as_limits(rows)
            prices[rows] = side[column] / factor
        cones = (one if one.ndim == 1 else semidefinite.pack(one) for one in marginals.cones or ())
        return np.concatenate([prices, *cones])

    def _as_limits(self, rows: Indices) -> tuple[Indices, Floats, Floats]:
        """The column, the coefficient and the bound of rows with one entry."""
        A = self.data.A
        column, factor = A.indices[A.indptr[rows]], A.data[A.indptr[rows]]
        limit = self.data.b[rows] / factor + 0.0
        # 0.3 / 0.1 is just below 3, which must not cost an integer that value.
        whole = self.integer[column] & np.isclose(limit, limit.round(), rtol=1e-14, atol=0)
        return column, factor, np.where(whole, limit.round(), limit)

    def _tighten(self, side: Floats, rows: Indices, direction: int) -> Indices:
        """Move one side of the bounds in to these rows' limits. Returns the rows that set it."""
        column, _, limit = self._as_limits(rows)
        order = np.argsort(direction * limit, kind="stable")
        best = order[np.unique(column[order], return_index=True)[1]]
        best = best[direction * limit[best] <= direction * side[column[best]]]
        side[column[best]] = limit[best]
        return rows[best]

    def _cones(self) -> Iterator[ConeConstraint]:
        A, b, first = -self.data.A, self.data.b, self.data.zero + self.data.nonnegative
        for size in self.data.second_order:
            tail = slice(first + 1, first + size)
            yield SecondOrderCone(A[tail], b[tail], A[first : first + 1].toarray()[0], b[first])
            first += size
        for order in self.data.semidefinite:
            rows = slice(first, first + semidefinite.packed_size(order))
            yield SemidefiniteCone(semidefinite.unpack(b[rows], order), _unpacked(A[rows], order))
            first = rows.stop


def _unpacked(packed: Sparse, order: int) -> Any:
    """Each column as a symmetric matrix, in a sparse array of shape (n, order, order)."""
    entries = packed.tocoo()
    row, column, scale = (part[entries.row] for part in semidefinite.packing(order))
    values = entries.data / scale / np.where(row == column, 2, 1)  # the diagonal is entered twice
    places = np.tile(entries.col, 2), np.append(row, column), np.append(column, row)
    return sparse.coo_array((np.tile(values, 2), places), (packed.shape[1], order, order))
