"""Affine rows by the few linear functions of x that they are made of."""

import numpy as np
from scipy import sparse

from conicgen.assembly.slopes import slope_pattern
from conicgen.basics.arrays import Floats, Indices, runs
from conicgen.families import Rows


class Terms:
    """The entries of the slopes that can be nonzero, each as factor × one function of x + constant.

    Entries of a row that are multiples of each other share their function. A reserve row answers to the sum
    of all errors, so it has one, however many coordinates there are.

    Attributes:
        rows: What this describes.
        row, coordinate: Where each entry stands, sorted by row.
        starts: The first entry of each row, and then their number.
        function, factor, constant: Of each entry. A constant entry has the factor zero.
        functions: CSR: those of the slopes, and then each row's b[t].
        worth_naming: The functions that shorten a cut if they have a column of their own.
    """

    def __init__(self, rows: Rows) -> None:
        self.rows, T = rows, rows.T
        flat = np.flatnonzero(slope_pattern(rows))
        self.row, self.coordinate = np.divmod(flat, rows.m)
        self.starts, self.constant = np.searchsorted(self.row, np.arange(T + 1)), rows.a.ravel()[flat]
        self.function, self.factor = np.zeros(len(flat), int), np.zeros(len(flat))

        varying = np.flatnonzero(np.diff(rows.A.indptr)[flat])
        # Multiples of one function keep their ratio at any two points.
        first, second = (rows.A @ np.random.default_rng(0).uniform(1, 2, (rows.n, 2)))[flat[varying]].T
        ratios = np.divide(second, first, out=np.full(len(first), np.nan), where=first != 0)
        order = np.lexsort((ratios, self.row[varying]))
        leads = np.ones(len(order), bool)
        leads[1:] = (np.diff(self.row[varying][order]) != 0) | ~(np.abs(np.diff(ratios[order])) < 1e-13)
        group, leaders = np.cumsum(leads) - 1, order[leads]
        self.function[varying[order]] = group
        self.factor[varying[order]] = np.divide(
            first[order], first[leaders][group], out=np.ones(len(order)), where=~leads
        )
        self.functions = sparse.vstack([rows.A[flat[varying[leaders]]], rows.b], format="csr")

        owner, lengths = np.append(self.row[varying[leaders]], np.arange(T)), np.diff(self.functions.indptr)
        self.worth_naming = (lengths > 1) & (np.bincount(owner, lengths - 2, T) >= 4)[owner]

    def at(self, x: Floats) -> tuple[Floats, Floats]:
        """The entries and the offsets."""
        values = self.functions @ x
        return self.factor * values[self.function] + self.constant, values[-self.rows.T :] + self.rows.h

    def of_rows(self, rows: Indices) -> tuple[Indices, Indices]:
        """The entries of these rows in turn: the position of their row in the list, and their number."""
        return runs(self.starts[rows], self.starts[rows + 1] - self.starts[rows])

    def by_row(self, values: Floats, reduction: np.ufunc = np.add) -> Floats:
        """The sum, or another reduction, of each row's entries; zero for a row without any."""
        present = np.diff(self.starts) > 0
        result = np.zeros(self.rows.T)
        result[present] = reduction.reduceat(values, self.starts[:-1][present])
        return result
