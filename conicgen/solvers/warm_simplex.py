"""HiGHS's dual simplex on a linear program that grows and shrinks between solves."""

from typing import Any, NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Sparse
from conicgen.evidence.status import Status
from conicgen.solvers.claims import Settings

#: HiGHS's codes for where a column or row stands in a basis.
AT_LOWER, BASIC, AT_UPPER, AT_ZERO = range(4)
#: Seconds after which HiGHS hands back control, so that Ctrl-C is heard.
_SLICE = 2.0
_OPTIONS = {
    "presolve": "off",
    "parallel": "off",
    "simplex_dual_edge_weight_strategy": 1,  # Devex, whose weights cost nothing to set up for new rows
    "primal_feasibility_tolerance": 1e-9,
    "dual_feasibility_tolerance": 1e-9,
    "small_matrix_value": 1e-12,
}


class Vertex(NamedTuple):
    """A basic solution, with the multipliers of its rows and of its columns' bounds."""

    status: Status
    z: Floats
    row_values: Floats
    row_duals: Floats
    reduced_costs: Floats


class WarmSimplex:
    """Minimise cost·z subject to ranges on rows and columns."""

    def __init__(self, verbose: bool = False) -> None:
        import highspy  # no solver is imported before it is needed

        self._highspy, self._highs = highspy, highspy.Highs()
        self._words = np.array([highspy.HighsBasisStatus(code) for code in range(4)], object)
        for name, value in {**_OPTIONS, "output_flag": verbose}.items():
            self._highs.setOptionValue(name, value)

    def load(self, columns: tuple[Floats, ...], rows: tuple[Floats, ...], matrix: tuple[Any, ...]) -> bool:
        """Another program: its cost and bounds, its rows' ranges, and the three arrays of a CSR matrix.

        False if HiGHS refuses it, as it does for huge numbers.
        """
        sizes, by_row, minimise = (len(columns[0]), len(rows[0]), len(matrix[2])), 2, 1
        continuous = np.zeros(sizes[0], np.int32)
        status = self._highs.passModel(*sizes, by_row, minimise, 0.0, *columns, *rows, *matrix, continuous)
        return bool(status.name != "kError")

    def add_columns(self, cost: Floats, lower: Floats, upper: Floats) -> None:
        """Columns that no row holds yet."""
        nothing = np.zeros(0, np.int32)
        self._highs.addCols(
            len(cost), cost, lower, upper, 0, np.zeros(len(cost), np.int32), nothing, np.zeros(0)
        )

    def add_rows(self, matrix: Sparse, low: Floats, high: Floats) -> None:
        """The rows of a CSR matrix."""
        self._highs.addRows(len(low), low, high, matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)

    def remove_rows(self, rows: Indices) -> None:
        """The basis survives if these rows have slack."""
        self._highs.deleteRows(len(rows), rows.astype(np.int32))

    def set_bounds(self, columns: Indices, lower: Floats, upper: Floats) -> None:
        """Of these columns."""
        self._highs.changeColsBounds(len(columns), columns.astype(np.int32), lower, upper)

    def basis(self) -> tuple[Indices, Indices]:
        """The code of each column and row."""
        basis = self._highs.getBasis()
        return np.array([*map(int, basis.col_status)], int), np.array([*map(int, basis.row_status)], int)

    def basic(self) -> Indices | None:
        """The basic columns j, and the basic rows i as −1 − i. This is far faster than `basis`."""
        # Without an entry that it counts as nonzero, HiGHS sets up no simplex, and asking would crash.
        return self._highs.getBasicVariables()[1] if self._highs.getNumNz() else None

    def ray(self) -> Floats | None:
        """After ``infeasible``, the multipliers of the rows that are said to prove it."""
        _, exists, ray = self._highs.getDualRay()
        return np.array(ray) if exists else None

    def set_basis(self, columns: Indices, rows: Indices) -> None:
        """Start from these codes. HiGHS completes them if they are no basis."""
        basis = self._highspy.HighsBasis()
        basis.col_status, basis.row_status = self._words[columns].tolist(), self._words[rows].tolist()
        basis.alien = basis.valid = True
        self._highs.setBasis(basis)

    def solve(self, settings: Settings) -> Vertex:
        """From the last basis; if that leads nowhere, from none."""
        highs, status = self._highs, Status.ERROR
        for fresh in (False, True):
            if fresh:
                highs.clearSolver()
            while seconds := settings.seconds_left():
                highs.setOptionValue("time_limit", highs.getRunTime() + min(seconds, _SLICE))
                highs.run()
                if (word := highs.getModelStatus().name) != "kTimeLimit":
                    status = {"kOptimal": Status.OPTIMAL, "kInfeasible": Status.INFEASIBLE}.get(
                        word, Status.ERROR
                    )
                    break
            else:
                status = Status.TIME_LIMIT
            if status != Status.ERROR:
                break
        found = highs.getSolution()
        return Vertex(
            status, *map(np.array, (found.col_value, found.row_value, found.row_dual, found.col_dual))
        )
