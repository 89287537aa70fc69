"""Two methods for models in which b[t]·x must cover the demand ξ_t, with x ≥ 0 and A_ub·x ≤ b_ub."""

import heapq
import math
import time

import highspy
import numpy as np
from scipy import sparse
from scipy.optimize import OptimizeResult, linprog

from benchmarks.models.affine import AffineModel, Array

#: Seconds for one program. With knots that nearly coincide, the interior-point method may never end.
_LONGEST = 20


def also_x_sharp(model: AffineModel, tolerance: float = 1e-5) -> float:
    """The cost that ALSO-X# (Jiang and Xie) reaches.

    It bisects on the cost. At each trial it minimises the worst-case CVaR loss with a level of at most zero,
    and accepts if that decision meets the chance constraint. The trials lie between the optimum of CVaR and
    that of the rows at their quantiles. One simplex stays warm, and holds only the pairs that it has needed.
    """
    (N, T), n, demands = model.samples.shape, len(model.c), model.samples
    tail, lp = model.risk * N, highspy.Highs()
    lp.silent()
    # The columns are x, each row's supply plus the level, the level, and each sample's excess.
    level, width = n + T, n + T + 1 + N
    lp.addVars(width, np.r_[np.zeros(n), np.full(T + 1, -np.inf), np.zeros(N)], np.full(width, np.inf))
    lp.changeColBounds(level, -np.inf, 0)
    cost, loss = np.r_[model.c, np.zeros(width - n)], np.r_[np.zeros(level), tail, np.ones(N)]

    def add(matrix: sparse.sparray, low: Array | float, high: Array | float) -> None:
        rows = sparse.csr_array(matrix)
        zeros = np.zeros(rows.shape[0])
        lp.addRows(len(zeros), low + zeros, high + zeros, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)

    def add_pairs(sample: Array, row: Array) -> None:
        columns = np.column_stack([n + row, level + 1 + sample]).ravel()
        add(
            sparse.csr_array((np.ones(len(columns)), columns, 2 * np.arange(len(row) + 1))),
            demands[sample, row],
            np.inf,
        )

    def minimised(objective: Array) -> Array:
        lp.changeColsCost(width, np.arange(width), objective)
        while True:
            lp.run()
            z = np.array(lp.getSolution().col_value)
            misses = demands - z[n:level] - z[level + 1 :, None]
            if not len(broken := np.flatnonzero(misses.max(1) > 1e-7)):
                return z[:n]
            add_pairs(broken, misses[broken].argmax(1))

    add(np.array([cost, loss]), -np.inf, np.array([np.inf, -N * model.radius]))
    add(sparse.hstack([model.b, -sparse.eye_array(T), np.ones((T, 1))]), 0, 0)
    if model.A_ub is not None:
        add(model.A_ub, -np.inf, model.b_ub)
    quantiles = np.sort(demands, axis=0)[-math.ceil(tail)]
    add_pairs(demands.argmax(0), np.arange(T))
    add_pairs(np.arange(N), (demands - quantiles).argmax(1))
    high = float(model.c @ minimised(cost))
    low = _cheapest(model, model.b, quantiles + model.radius / model.risk).fun
    lp.changeRowBounds(1, -np.inf, np.inf)
    shares = np.clip(tail - np.arange(N), 0, 1)
    while high - low > tolerance * high:
        lp.changeRowBounds(0, -np.inf, middle := (low + high) / 2)
        distances = np.maximum(model.b @ minimised(loss) - demands, 0).min(1)
        low, high = (
            (low, middle) if shares @ np.sort(distances) >= N * model.radius * (1 - 1e-9) else (middle, high)
        )
    return high


def split_threshold(model: AffineModel, incumbent: float, seconds: float, gap: float = 1e-4) -> float:
    """A bound on the exact optimum from splitting the range of γ alone, each part solved afresh."""
    deadline, least = time.perf_counter() + seconds, model.radius / model.risk
    parts = [(*_on_range(model, least, 1e3), least, 1e3)]
    while parts[0][0] < incumbent * (1 - gap) and time.perf_counter() < deadline:
        _, gamma, least, most = heapq.heappop(parts)
        cut = min(max(math.sqrt(least * gamma), 1.01 * least), (least + most) / 2)
        for ends in ((least, cut), (cut, most)):
            heapq.heappush(parts, (*_on_range(model, *ends), *ends))
    return parts[0][0]


def _on_range(model: AffineModel, least: float, most: float) -> tuple[float, float]:
    """The optimum and its γ when a convex function C of slope at most one stands for (ξ − w)₊.

    The columns are x, γ, the samples' charges, and each row's C at its knots.
    """
    (N, T), n = model.samples.shape, len(model.c)
    count, blocks, limits, shared = math.ceil(round(model.risk * N, 9)), [], [], []
    for t in range(T):
        hardest = np.argsort(-model.samples[:, t])[:count]
        needs = model.samples[hardest, t]
        capped = np.maximum(needs - least, needs[-1])
        knots = np.unique(np.append(needs, capped))
        at = sparse.eye_array(len(knots), format="csr")
        slopes = sparse.diags_array(1 / np.diff(knots)) @ (at[1:] - at[:-1])
        charges = at[knots.searchsorted(capped)] - at[knots.searchsorted(needs)]
        # The rows: two on the supply; C starts at zero; its slope ends within one, and rises; the charges.
        blocks.append(
            sparse.vstack([0 * at[[0]], at[[-1]], -at[[0]], -slopes[[-1]], slopes[1:] - slopes[:-1], charges])
        )
        limits.append(np.r_[knots[0], knots[-1], 0, -1, np.zeros(len(knots) - 2 + count)])
        supply = sparse.hstack([model.b[[t, t]], -np.ones((2, 1))])
        own = sparse.vstack([sparse.csr_array((len(knots), N)), sparse.eye_array(N, format="csr")[hardest]])
        shared.append(sparse.block_diag([supply, own]))
    matrix = sparse.hstack([sparse.vstack(shared), sparse.block_diag(blocks)])
    rest = np.zeros((3, matrix.shape[1]))
    rest[:, n], rest[0, n + 1 : n + 1 + N] = [model.risk * N, 1, -1], -1
    limits.append([N * model.radius, least, -most])
    found = _cheapest(model, sparse.vstack([matrix, rest]), np.concatenate(limits), "highs-ipm")
    return (found.fun, found.x[n]) if found.success else (np.inf if found.status == 2 else -np.inf, least)


def _cheapest(
    model: AffineModel, matrix: sparse.sparray, limits: Array, method: str = "highs"
) -> OptimizeResult:
    """Over z ≥ 0 with matrix·z ≥ limits and the model's own rows; x comes first."""
    more, A, b = matrix.shape[1] - len(model.c), -matrix, -limits
    if model.A_ub is not None:
        own = sparse.hstack([model.A_ub, sparse.csr_array((len(model.b_ub), more))])
        A, b = sparse.vstack([A, own]), np.append(b, model.b_ub)
    return linprog(np.append(model.c, np.zeros(more)), A, b, method=method, options={"time_limit": _LONGEST})
