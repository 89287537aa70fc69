"""How large the coefficients of some constraints are."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask, Sparse


class Magnitudes(NamedTuple):
    """The absolute coefficients and constants of some constraints. A place may be listed several times."""

    rows: Indices
    columns: Indices
    values: Floats
    constants: Floats
    #: The constraints whose constant does not cap their terms, since those can cancel or exceed it.
    mixed: Mask | bool = True

    @classmethod
    def of(cls, matrix: Sparse, constants: Floats, run: int = 1) -> "Magnitudes":
        """A CSR matrix in which each ``run`` of rows is one constraint."""
        rows = np.repeat(np.arange(matrix.shape[0]) // run, np.diff(matrix.indptr))
        sizes = np.abs(constants).reshape(-1, run).max(1)
        if run > 1:
            return cls(rows, matrix.indices, np.abs(matrix.data), sizes)
        rising, falling = (np.bincount(rows, sign * matrix.data > 0, len(sizes)) > 0 for sign in (1, -1))
        return cls(rows, matrix.indices, np.abs(matrix.data), sizes, rising & falling)

    @classmethod
    def column(cls, values: Floats, column: int) -> "Magnitudes":
        """Constraints in one variable."""
        return cls(np.arange(len(values)), np.full(len(values), column), values, np.zeros(len(values)))

    @classmethod
    def total(cls, parts: Sequence["Magnitudes"]) -> "Magnitudes":
        """Parts of the same constraints, together."""
        rows, columns, values, constants, _ = zip(*parts, strict=True)
        return cls(
            np.concatenate(rows), np.concatenate(columns), np.concatenate(values), np.max(constants, 0)
        )

    def merged(self) -> "Magnitudes":
        """With each place listed once, at its largest value, and no zeros."""
        keys = self.rows.astype(np.int64) * (self.columns.max(initial=0) + 1) + self.columns
        order = np.argsort(keys, kind="stable")  # fast on the sorted stretches that CSR gives
        firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
        values = np.maximum.reduceat(self.values[order], firsts)
        places = order[firsts][values > 0]
        return self._replace(rows=self.rows[places], columns=self.columns[places], values=values[values > 0])

    def largest_terms(self, units: Floats) -> Floats:
        """Each constraint's largest term when the variables have these sizes."""
        terms = self.constants.copy()
        np.maximum.at(terms, self.rows, self.values * units[self.columns])
        return terms

    def sizes(self, units: Floats) -> Floats:
        """`largest_terms`, made safe to divide by."""
        terms = self.largest_terms(units)
        return np.where(terms > 0, terms, 1.0)

    def keeping(self, constants: Mask | bool) -> "Magnitudes":
        """The same constraints with only some of their constants."""
        return self._replace(constants=self.constants * constants)


def largest_by_row(matrix: Sparse) -> Floats:
    """The largest absolute entry of each row of a CSR matrix."""
    return Magnitudes.of(matrix, np.zeros(matrix.shape[0])).largest_terms(np.ones(matrix.shape[1]))
