"""The quantile bound: of any k + 1 samples one holds, so the least of their optima bounds the cost."""

import numpy as np

from conicgen.basics.arrays import Floats, Sparse, resized
from conicgen.description import Chance
from conicgen.description.counts import Tails
from conicgen.forms.big_m.implied_bounds import Bounds, Inequalities
from conicgen.solvers import Settings
from conicgen.solvers.proved_lp import Block, LinearProgram, ProvedSimplex

#: Past so many programs, or entries in all of them, compiling would take longer than the bound saves.
_MOST_PROGRAMS, _MOST_ENTRIES = 2000, 2_000_000
#: A row with this much room never binds, so it takes no part in the prices.
_ROOM = 1e-4


def cost_floor(
    chance: Chance, cost: Floats, samples: Inequalities, matrix: Sparse, right: Floats, bounds: Bounds
) -> float:
    """A number below cost·x for every feasible x; the other arguments hold for x and any plan y."""
    (N, T), width = samples.constants.shape, len(bounds.lower)
    # Each row has a plan of its own, so those are taken one at a time.
    groups = [np.arange(T)] if chance.rows.plans is None else np.arange(T)[:, None]
    programs = N * len(groups)
    if (
        not cost.any()
        or programs > _MOST_PROGRAMS
        or programs * (matrix.nnz + len(samples.row) + width) > _MOST_ENTRIES
    ):
        return -np.inf
    unit = np.abs(cost).max()
    base = LinearProgram(resized(cost / unit, width), *bounds, (Block.of_matrix(matrix, -np.inf, right),))
    simplex, optima = ProvedSimplex(), np.full(N, -np.inf)
    for rows in groups:
        own = samples.only(np.isin(samples.row, rows))
        place = np.searchsorted(rows, own.row)
        for i in range(N):
            block = Block.of(-own.constants[i, rows], (place, own.column, own.coefficients[i]))
            if (proof := simplex.solve(base.with_rows(block), Settings())) is not None:
                base, optima[i] = base._replace(basis=proof.basis), max(optima[i], proof.bound())
    floor, finite = optima[Tails.of(chance, -optima[:, None]).quantiles[0]], optima[np.isfinite(optima)]
    return float(unit * (floor - _ROOM * (abs(floor) + np.ptp(finite)))) if np.isfinite(floor) else -np.inf
