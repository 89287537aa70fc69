"""Bounds on the variables that follow from linear inequalities, of which some sets may fail."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.solvers import Settings
from conicgen.solvers.proved_lp import Block, LinearProgram, ProvedSimplex

#: Each round carries a bound one inequality further; the bounds are valid after any number.
_ROUNDS = 8


class Bounds(NamedTuple):
    """lower ≤ z ≤ upper."""

    lower: Floats
    upper: Floats


class Inequalities(NamedTuple):
    """N sets of T functions with one pattern, each to be nonnegative.

    Function t of set i is ``constants[i, t]`` plus ``coefficients[i, e] × z[column[e]]`` over the entries e
    with ``row[e] == t``.
    """

    coefficients: Floats
    row: Indices
    column: Indices
    constants: Floats

    @classmethod
    def single(cls, matrix: Sparse, right: Floats) -> "Inequalities":
        """The one set matrix·z ≤ right."""
        entries = matrix.tocoo()
        return cls(-entries.data[None], entries.row, entries.col, right[None])

    def only(self, entries: Mask) -> "Inequalities":
        """These functions without their other entries."""
        return Inequalities(
            self.coefficients[:, entries], self.row[entries], self.column[entries], self.constants
        )

    def least(self, bounds: Bounds) -> Floats:
        """The minimum of each function within the bounds, shape (N, T)."""
        return self.constants + self._by_row(self._terms(bounds.lower, bounds.upper))

    def greatest(self, bounds: Bounds) -> Floats:
        """The maximum of each function within the bounds, shape (N, T)."""
        return self.constants + self._by_row(self._terms(bounds.upper, bounds.lower))

    def tightened(self, bounds: Bounds, failures: int, movable: int) -> Bounds:
        """The bounds on the first ``movable`` variables, if at most ``failures`` of the sets fail."""
        terms = self._terms(bounds.upper, bounds.lower)
        endless = np.isinf(terms)
        terms[endless] = 0
        # A far bound would round the rest of its row away, so its term is summed apart.
        dominant = terms * (2 * np.abs(terms) > self._by_row(np.abs(terms))[:, self.row])
        terms -= dominant
        others = (self.constants + self._by_row(terms))[:, self.row] - terms
        others += self._by_row(dominant)[:, self.row] - dominant
        binds = self._by_row(endless * 1.0)[:, self.row] == endless
        # A coefficient far below those of the other sets may be round-off, and would give an absurd bound.
        magnitudes = np.abs(self.coefficients)
        binds &= (magnitudes > 1e-9 * magnitudes.max(0)) & (self.column < movable)
        limits = np.divide(others, magnitudes, out=np.full(terms.shape, np.inf), where=binds)
        used, place = np.unique(self.column, return_inverse=True)

        def ceiling(sign: float, known: Floats) -> Floats:
            """On sign·z. One of the ``failures + 1`` sets with the lowest ceilings must hold."""
            by_set = np.full((len(used), len(terms)), np.inf)
            np.minimum.at(by_set, place, np.where(sign * self.coefficients < 0, limits, np.inf).T)
            result = known.copy()
            result[used] = np.minimum(known[used], np.partition(by_set, failures)[:, failures])
            return result

        return Bounds(-ceiling(-1, -bounds.lower), ceiling(1, bounds.upper))

    def _terms(self, if_positive: Floats, if_negative: Floats) -> Floats:
        ends = np.where(self.coefficients > 0, if_positive[self.column], if_negative[self.column])
        return self.coefficients * np.where(self.coefficients == 0, 0, ends)

    def _by_row(self, terms: Floats) -> Floats:
        count = len(self.row)
        owners = sparse.csr_array(
            (np.ones(count), (self.row, np.arange(count))), (self.constants.shape[1], count)
        )
        return (owners @ terms.T).T


def propagated(bounds: Bounds, systems: list[tuple[Inequalities, int, int]]) -> Bounds:
    """Tighten by each system in turn; the two numbers are the arguments of `Inequalities.tightened`."""
    for _ in range(_ROUNDS):
        before = bounds
        for system, failures, movable in systems:
            lower, upper = system.tightened(bounds, failures, movable)
            # Bounds that cross, through round-off or because nothing is feasible, would drift apart.
            bounds = Bounds(np.minimum(lower, upper), np.maximum(lower, upper))
        if np.allclose(before, bounds, rtol=1e-3, atol=0):
            break
    return bounds


def completed(bounds: Bounds, matrix: Sparse, right: Floats, wanted: Indices) -> Bounds:
    """Fill in infinite bounds of the wanted variables by a linear program each, over matrix·z ≤ right."""
    sides, rows, simplex = np.array(bounds), Block.of_matrix(matrix, -np.inf, right), None
    for column in np.intersect1d(wanted, matrix.tocoo().col):
        for side in np.flatnonzero(np.isinf(sides[:, column])):
            cost = np.zeros(sides.shape[1])
            cost[column], simplex = -1.0 if side else 1.0, simplex or ProvedSimplex()
            proof = simplex.solve(LinearProgram(cost, sides[0], sides[1], (rows,)), Settings())
            if proof is not None and proof.z is not None:
                sides[side, column] = cost[column] * proof.bound()
    return Bounds(*sides)


def cheapest_point(cost: Floats, matrix: Sparse, right: Floats, bounds: Bounds) -> Floats | None:
    """A minimiser of cost·z over matrix·z ≤ right within the bounds, if there is one."""
    from scipy.optimize import linprog  # slow to import, and seldom needed

    answer = linprog(cost, matrix, right, bounds=np.transpose(bounds))
    return answer.x if answer.success else None
