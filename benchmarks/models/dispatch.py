"""Day-ahead DC dispatch with wind, in which the reserves and line limits of all hours hold jointly."""

import warnings
from collections.abc import Callable
from typing import TypeVar

import numpy as np
from scipy import sparse

from benchmarks.models.affine import AffineModel, Array, stacked
from benchmarks.models.grid import Grid, generated_grid, published_grid
from benchmarks.models.wind import FARMS, Wind, generated_wind, measured_wind
from benchmarks.third_party import MissingData

Input = TypeVar("Input", Grid, Wind)
#: The price of reserve over that of energy, and the most that a unit moves in an hour over its size.
RESERVE_PRICE, RAMP = 0.2, 0.5


def day_ahead(
    seed: int,
    N: int = 200,
    *,
    risk: float = 0.1,
    radius: float = 0.002,
    case: str = "case30_ieee",
    hours: int = 24,
) -> AffineModel:
    """Dispatch a PGLib-OPF case under N stretches of measured wind errors, which the seed picks.

    A network or wind whose files are absent is generated instead. A warning and ``origin`` then say so.

    x holds, hour by hour, the units' outputs, shares of the balancing, upward reserves and downward
    reserves. ξ is each farm's error, hour by hour. An hour's rows are the upward reserves, the downward
    ones, and the line limits in one direction and then the other.
    """
    grid = _real_or_generated(lambda: published_grid(case), lambda: generated_grid(case))
    wind = _real_or_generated(measured_wind, generated_wind)
    windows = wind.error_windows(hours)
    if not 1 <= N <= len(windows):
        raise ValueError(f"N must be from 1 to {len(windows)}, the stretches of {hours} hours, not {N}")

    def hourly(matrix: Array) -> sparse.csr_array:
        return stacked(sparse.kron(sparse.eye_array(hours), sparse.coo_array(np.atleast_2d(matrix))))

    units = len(grid.prices)
    output, share, up, down = np.split(np.eye(4 * units), 4)
    from_units, from_farms = grid.ptdf[:, grid.unit_buses], grid.ptdf[:, grid.farm_buses]
    # Each row's change per unit of a farm's error: as the units make up for it, and as it flows in.
    balancing = grid.farm_size * np.vstack([share, -share, from_units @ share, -from_units @ share])
    inflow = grid.farm_size * np.vstack([np.zeros((2 * units, FARMS)), -from_farms, from_farms])

    load = np.outer(0.8 - 0.15 * np.cos(np.pi * (np.arange(hours) - 4) / 12), grid.demand)
    forecast = grid.farm_size * wind.forecast[:hours].clip(0, 1)
    fixed_flows = forecast @ from_farms.T - load @ grid.ptdf.T
    headroom = [np.zeros((hours, 2 * units)), grid.line_limits - fixed_flows, grid.line_limits + fixed_flows]
    change = sparse.kron(np.diff(np.eye(hours), axis=0), output)
    ramp_limits = np.tile(RAMP * grid.unit_limits, 2 * (hours - 1))
    return AffineModel(
        c=np.tile(grid.prices @ (output + RESERVE_PRICE * (up + down)), hours),
        samples=np.random.default_rng(seed).permutation(windows)[:N],
        radius=radius,
        risk=risk,
        norm=1,
        A=_on_each_hours_errors(balancing, hours),
        a=hourly(inflow).toarray(),
        b=hourly(np.vstack([up, down, -from_units @ output, from_units @ output])),
        h=np.hstack(headroom).ravel(),
        lower=np.zeros(4 * units * hours),
        upper=np.tile(grid.unit_limits @ (output + up + down) + share.sum(0), hours),
        A_ub=stacked(hourly(output + up), hourly(down - output), change, -change),
        b_ub=np.concatenate([np.tile(grid.unit_limits, hours), np.zeros(hours * units), ramp_limits]),
        A_eq=stacked(hourly(output.sum(0)), hourly(share.sum(0))),
        b_eq=np.concatenate([load.sum(1) - forecast.sum(1), np.ones(hours)]),
        origin=f"{grid.origin} with {wind.origin}",
    )


def _real_or_generated(real: Callable[[], Input], generated: Callable[[], Input]) -> Input:
    try:
        return real()
    except MissingData as absence:
        stand_in = generated()
        warnings.warn(f"using {stand_in.origin}, because {absence}", stacklevel=3)
        return stand_in


def _on_each_hours_errors(slopes: Array, hours: int) -> sparse.csr_array:
    """The stacked A in which an hour's rows have these slopes in that hour's x, on each of its errors."""
    rows, width = slopes.shape
    row, column = np.nonzero(slopes)
    hour, farm, entry = np.indices((hours, FARMS, len(row))).reshape(3, -1)
    places = np.ravel_multi_index((hour, row[entry], hour, farm), (hours, rows, hours, FARMS))
    return sparse.csr_array(
        (slopes[row, column][entry], (places, hour * width + column[entry])),
        shape=(hours * rows * hours * FARMS, hours * width),
    )
