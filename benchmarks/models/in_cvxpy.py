"""The inventory and day-ahead models written in CVXPY, and the data of their array versions."""

import cvxpy as cp
import numpy as np

import conicgen as cg
import conicgen.cvxpy as cgx
from benchmarks.models import dispatch, production
from benchmarks.models.affine import Array
from benchmarks.models.dispatch import RAMP, RESERVE_PRICE
from benchmarks.models.grid import Grid, generated_grid, published_grid
from benchmarks.models.production import CAPACITY, FIRST_STOCK, LEAST_STOCK, MOST_STOCK
from benchmarks.models.wind import generated_wind, measured_wind


def inventory_model(demand: Array, costs: Array, ball: cg.Wasserstein, risk: float) -> cgx.Problem:
    """Each plant makes its base plan plus a linear rule in past errors; ``costs`` is plants × periods."""
    plants, periods = costs.shape
    error = cgx.Uncertain(ball)
    base = cp.Variable((plants, periods))
    gains = [cp.Variable((periods, periods), sparsity=np.tril_indices(periods, -1)) for _ in range(plants)]
    made = base + cp.vstack([gain @ error for gain in gains])
    stock = FIRST_STOCK + cp.cumsum(cp.sum(made, axis=0) - demand - error)
    limits = [made >= 0, made <= CAPACITY / plants, stock >= LEAST_STOCK, stock <= MOST_STOCK]
    return cgx.Problem(cp.Minimize(cp.sum(cp.multiply(costs, base))), [cgx.chance(limits, risk)])


def day_ahead_model(
    grid: Grid, load: Array, forecast: Array, ball: cg.Wasserstein, risk: float
) -> cgx.Problem:
    """Units share out each hour's wind error; ``load`` is hours × buses and ``forecast`` hours × farms."""
    shape = len(load), len(grid.prices)
    output, share, up, down = (cp.Variable(shape, nonneg=True) for _ in range(4))
    error = grid.farm_size * cgx.Uncertain(ball, shape=forecast.shape)
    response = cp.multiply(share, cp.sum(error, axis=1, keepdims=True))
    from_units, from_farms = grid.ptdf[:, grid.unit_buses], grid.ptdf[:, grid.farm_buses]
    flow = (output - response) @ from_units.T + (forecast + error) @ from_farms.T - load @ grid.ptdf.T
    ramp = cp.diff(output, axis=0)
    limits = [-response <= up, response <= down, flow <= grid.line_limits, flow >= -grid.line_limits]
    constraints = [
        cp.sum(output, axis=1) == load.sum(1) - forecast.sum(1),
        cp.sum(share, axis=1) == 1,
        output + up <= grid.unit_limits,
        down <= output,
        ramp <= RAMP * grid.unit_limits,
        ramp >= -RAMP * grid.unit_limits,
        cgx.chance(limits, risk),
    ]
    return cgx.Problem(cp.Minimize(cp.sum((output + RESERVE_PRICE * (up + down)) @ grid.prices)), constraints)


def inventory(
    seed: int, N: int = 100, *, risk: float = 0.1, radius: float = 0.1, periods: int = 12, plants: int = 3
) -> cgx.Problem:
    """On the data of `production.inventory`."""
    demand = 1000 * (1 + 0.5 * np.sin(2 * np.pi * np.arange(periods) / periods))
    ball = cg.Wasserstein(
        production.inventory(seed, N, periods=periods, plants=plants).samples, radius, norm=1
    )
    return inventory_model(demand, np.outer(np.linspace(1, 2, plants), demand / 1000), ball, risk)


def day_ahead_data(
    seed: int, N: int = 200, *, radius: float = 0.002, case: str = "case30_ieee", hours: int = 24
) -> tuple[Grid, Array, Array, cg.Wasserstein]:
    """The grid, load, forecast and ball of `dispatch.day_ahead`."""
    grid = dispatch._real_or_generated(lambda: published_grid(case), lambda: generated_grid(case))
    wind = dispatch._real_or_generated(measured_wind, generated_wind)
    load = np.outer(0.8 - 0.15 * np.cos(np.pi * (np.arange(hours) - 4) / 12), grid.demand)
    samples = np.random.default_rng(seed).permutation(wind.error_windows(hours))[:N]
    return (
        grid,
        load,
        grid.farm_size * wind.forecast[:hours].clip(0, 1),
        cg.Wasserstein(samples, radius, norm=1),
    )
