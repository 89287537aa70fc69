"""``cvar`` of a linear model under the ℓ1 cost, as an expert would solve it without conicgen.

One simplex solver stays warm. Each round adds the worst sample of each row, the worst row of each sample, and
the steepest coordinate of each row whose slope is past λ.
"""

import highspy
import numpy as np
from scipy import sparse

from benchmarks.models import AffineModel
from benchmarks.models.affine import Array

TOLERANCE = 1e-6
#: Keeps the first rounds bounded.
FENCE = 1e5


def by_cuts(model: AffineModel) -> float:
    """The optimum. The columns are x, λ, α and q."""
    (N, m), T, n = model.samples.shape, len(model.h), len(model.c)
    highs = highspy.Highs()
    highs.silent()
    lower, upper = np.clip([model.lower, model.upper], -FENCE, FENCE)
    highs.addVars(n + 2 + N, np.append(lower, np.zeros(2 + N)), np.append(upper, np.full(2 + N, np.inf)))
    highs.changeColsCost(n, np.arange(n), model.c)

    def require(matrix: Array | sparse.sparray, least: Array | float, most: Array | float) -> None:
        rows = sparse.csr_array(matrix)
        least, most = (np.broadcast_to(side, rows.shape[0]).astype(float) for side in (least, most))
        highs.addRows(rows.shape[0], least, most, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)

    if model.A_ub is not None and model.b_ub is not None:
        require(model.A_ub, -np.inf, model.b_ub)
    if model.A_eq is not None and model.b_eq is not None:
        require(model.A_eq, model.b_eq, model.b_eq)
    require(np.concatenate([np.zeros(n), [-model.radius, model.risk], np.full(N, -1 / N)])[None], 0, np.inf)

    while True:
        highs.run()
        x, (price, alpha), q = np.split(np.array(highs.getSolution().col_value), [n, n + 2])
        slopes = (model.A @ x).reshape(T, m) + model.a
        shortfalls = (alpha - q)[:, None] - model.samples @ slopes.T - (model.b @ x + model.h)
        excesses = np.abs(slopes) - price
        if max(shortfalls.max(), excesses.max()) < TOLERANCE:
            return float(model.c @ x)

        worst = np.zeros((N, T), bool)
        worst[shortfalls.argmax(0), np.arange(T)] = True
        worst[np.arange(N), shortfalls.argmax(1)] = True
        sample, row = np.nonzero(worst & (shortfalls > TOLERANCE))
        points, count = model.samples[sample], len(row)
        entries = (points.ravel(), (m * row[:, None] + np.arange(m)).ravel(), m * np.arange(count + 1))
        on_x = sparse.csr_array(entries, (count, T * m)) @ model.A + model.b[row]
        on_q = sparse.csr_array((np.ones(count), sample, np.arange(count + 1)), (count, N))
        constants = (points * model.a[row]).sum(1) + model.h[row]
        require(sparse.hstack([on_x, np.tile([0.0, -1.0], (count, 1)), on_q]), -constants, np.inf)

        row = np.flatnonzero(excesses.max(1) > TOLERANCE)
        coordinate = excesses[row].argmax(1)
        falling = -np.sign(slopes[row, coordinate])
        on_x = sparse.diags_array(falling) @ model.A[m * row + coordinate]
        require(sparse.hstack([on_x, np.ones((len(row), 1))]), -falling * model.a[row, coordinate], np.inf)
