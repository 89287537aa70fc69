"""One small linear program under many costs, by SCIP's simplex solver restarted from its last basis.

That takes tens of microseconds per cost, several times less than any batch in a general solver.
"""

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.evidence.linear_part import linear_part
from conicgen.program import Program
from conicgen.solvers.equilibration import Equilibrated, balanced_units


class WarmLP:
    """The rows of a program without cones. Its own cost only helps to choose units."""

    def __init__(self, program: Program) -> None:
        from pyscipopt import LP, SCIP_LPPARAM  # no solver is imported before it is needed

        units = balanced_units(program)
        self._units = units.columns
        part = linear_part(Equilibrated(program, units, keep_far=True).program)
        self._lp = lp = LP()
        self._costs = np.zeros(len(program.c))
        lower, upper, left, right = (
            np.clip(side, -lp.infinity(), lp.infinity()).tolist()
            for side in (part.lower, part.upper, part.left, part.right)
        )
        for low, high in zip(lower, upper, strict=True):
            lp.addCol([], 0.0, low, high)
        matrix = part.matrix
        for row, sides in enumerate(zip(left, right, strict=True)):
            entries = slice(*matrix.indptr[row : row + 2])
            lp.addRow(
                list(zip(matrix.indices[entries].tolist(), matrix.data[entries].tolist(), strict=True)),
                *sides,
            )
        for tolerance in (SCIP_LPPARAM.FEASTOL, SCIP_LPPARAM.DUALFEASTOL):
            lp.setRealParam(tolerance, 1e-8)

    def minimizers(self, costs: Floats) -> Floats:
        """An optimal point for each row of ``costs``: infinite if it is unbounded, NaN if there is none."""
        lp, points = self._lp, np.full(costs.shape, np.nan)
        costs = costs * self._units
        costs /= np.abs(costs).max(initial=0) or 1.0
        changing = np.flatnonzero((costs != self._costs).any(0)).tolist()
        for point, row in zip(points, costs[:, changing].tolist(), strict=True):
            for column, cost in zip(changing, row, strict=True):
                lp.chgObj(column, cost)
            try:
                lp.solve(dual=False)
            except Exception:  # PySCIPOpt raises no narrower class
                continue
            if lp.isOptimal():
                point[:] = lp.getPrimal()
            elif lp.getPrimalRay() is not None:
                point[:] = np.inf
        if len(costs):
            self._costs = costs[-1]
        return points * self._units
