"""Production planning with linear decision rules."""

import numpy as np
from scipy import sparse

from benchmarks.models.affine import AffineModel, Array, stacked

FIRST_STOCK, LEAST_STOCK, MOST_STOCK = 1000, 500, 2000
#: What all plants together can make in one period.
CAPACITY = 1700


def inventory(
    seed: int, N: int = 100, *, risk: float = 0.1, radius: float = 0.1, periods: int = 12, plants: int = 3
) -> AffineModel:
    """Meet a seasonal demand so that every plant's capacity and the stock limits hold in all periods.

    ξ is each period's error in demand. A plant makes its base plan plus a free linear rule in the earlier
    errors. x holds, plant by plant, the base plan and then the rule's strict lower triangle by rows. The
    rows are: output at least 0, output within capacity, stock at least its minimum, and at most its maximum.
    """
    demand = 1000 * (1 + 0.5 * np.sin(2 * np.pi * np.arange(periods) / periods))
    errors = np.random.default_rng(seed).uniform(-0.1, 0.1, (N, periods)) * demand

    # One plant makes (base[t] + ξ·rule[t]) @ its part of x in period t.
    period, earlier = np.tril_indices(periods, -1)
    width = periods + len(period)
    base, rule = np.eye(periods, width), np.zeros((periods, periods, width))
    rule[period, earlier, np.arange(periods, width)] = 1

    def limited_on_both_sides(output: Array) -> sparse.csr_array:
        by_plant = sparse.kron(np.eye(plants), output.reshape(-1, width))
        made_so_far = sparse.kron(np.ones((1, plants)), output.cumsum(0).reshape(-1, width))
        return stacked(by_plant, -by_plant, made_so_far, -made_so_far)

    outputs, idle_stock = plants * periods, FIRST_STOCK - demand.cumsum()
    headroom = [np.full(outputs, CAPACITY / plants), idle_stock - LEAST_STOCK, MOST_STOCK - idle_stock]
    return AffineModel(
        c=np.kron(np.linspace(1, 2, plants), demand / 1000 @ base),  # dearer in the high season
        samples=errors,
        radius=radius,
        risk=risk,
        norm=1,
        A=limited_on_both_sides(rule),
        a=np.vstack([np.zeros((2 * outputs, periods)), -np.tri(periods), np.tri(periods)]),
        b=limited_on_both_sides(base),
        h=np.concatenate([np.zeros(outputs), *headroom]),
        lower=np.full(plants * width, -np.inf),
        upper=np.full(plants * width, np.inf),
    )
