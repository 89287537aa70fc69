"""DC dispatch with wind: reserves and line limits hold jointly under an affine balancing policy.

    python -m examples.dispatch [CASE.m ACTUAL.csv FORECAST.csv]

CASE.m is a MATPOWER file, such as those of PGLib-OPF. The two tables hold hourly wind power per unit of
capacity, in columns wp1, wp2, ..., with an ``id`` that orders the hours (as in GEFCom2012). Without them,
three buses and simulated errors stand in. Each method's radius is chosen on the earlier half of the hours,
and its decision is tested on the later half.
"""

import argparse
import re
import sys
import time
from typing import NamedTuple

import numpy as np
import pandas as pd
from matpowercaseframes import CaseFrames
from numpy.typing import NDArray

import conicgen as cg
from examples.tables import Table

Array = NDArray[np.float64]
RISK, RADII = 0.05, [0, 1e-4, 2e-4, 4e-4, 8e-4, 16e-4]
#: Installed wind as a share of demand, its forecast as a share of that, and reserve price over energy price.
WIND_SHARE, WIND_FORECAST, RESERVE_PRICE = 0.3, 0.4, 0.2
#: What a unit is paid for making up a shortfall, and pays back for a surplus, over its energy price.
UP_PRICE, DOWN_PRICE = 1.2, 0.8


class Grid(NamedTuple):
    """A network in MW. ``ptdf`` gives each line's flow per unit injected at each bus."""

    ptdf: Array
    limits: Array
    demand: Array
    units: pd.DataFrame


def three_buses() -> tuple[Grid, Array]:
    """A ring with a weak line between the cheap unit and the largest load, and errors for two farms."""
    ptdf = np.array([[0, -2, -1], [0, -1, -2], [0, 1, -1]]) / 3
    units = pd.DataFrame({"bus": [0, 1, 2], "price": [20, 35, 60], "PMIN": 0, "PMAX": [400, 200, 200]})
    rng = np.random.default_rng(0)
    errors = 0.08 * rng.standard_t(6, (3000, 1)) + 0.06 * rng.standard_t(6, (3000, 2))
    return Grid(ptdf, np.array([300, 160, 300]), np.array([0, 100, 300]), units), errors


def read_grid(path: str) -> Grid:
    case = CaseFrames(path)
    buses, lines = pd.Index(case.bus.BUS_I), case.branch[case.branch.BR_STATUS > 0]
    incidence = (
        np.eye(len(buses))[buses.get_indexer(lines.F_BUS)]
        - np.eye(len(buses))[buses.get_indexer(lines.T_BUS)]
    )
    flows = (lines.BR_X / (lines.BR_R**2 + lines.BR_X**2)).to_numpy()[:, None] * incidence
    ptdf = np.zeros(incidence.shape)
    ptdf[:, 1:] = np.linalg.solve(
        (incidence.T @ flows)[1:, 1:], flows[:, 1:].T
    ).T  # the first bus is the slack
    units = case.gen.assign(bus=buses.get_indexer(case.gen.GEN_BUS), price=case.gencost.C1.to_numpy())
    if "C2" in case.gencost and case.gencost.C2.any():
        raise ValueError(f"{path} has quadratic costs; pass them to Problem as quadratic=")
    limits = lines.RATE_A.to_numpy()
    return Grid(
        np.where(abs(ptdf) > 1e-10, ptdf, 0)[limits > 0],  # a rating of zero means no limit
        limits[limits > 0],
        (case.bus.PD + case.bus.GS).to_numpy(),
        units[(units.GEN_STATUS > 0) & (units.PMAX > 0)],
    )


def read_power(path: str) -> pd.DataFrame:
    """One row per hour, oldest first, and one column per farm."""
    table = Table(path)
    table.rename(lambda name: name.lower().replace(" ", "").replace("_", ""))
    farms = sorted(
        (name for name in table.cells if re.fullmatch(r"wp\d+", name)), key=lambda name: int(name[2:])
    )
    if "id" not in table.cells or not farms:
        table.refuse(f"needs a header with id, wp1, wp2, ..., but has {', '.join(table.cells.columns)}")
    if odd := [name for name in table.cells if "wp" in name and name not in farms]:
        table.refuse(f"{odd[0]!r} looks like a farm; name it wp1, wp2, ..., or leave it out")
    return table.numbers(farms).set_axis(table.key("id")).sort_index()


def read_errors(actual: str, forecast: str) -> Array:
    first, second = read_power(actual), read_power(forecast)
    for kind, one, other in zip(("id", "column"), first.axes, second.axes, strict=True):
        if len(unmatched := one.symmetric_difference(other)):
            sys.exit(f"{kind} {unmatched[0]} is in only one of {actual} and {forecast}")
    return (first - second).to_numpy()


def dispatch(grid: Grid, errors: Array, radius: float = 0.0, wind_share: float = WIND_SHARE) -> cg.Problem:
    """x is each unit's output, share of the balancing, upward reserve and downward reserve."""
    G, farms = len(grid.units), errors.shape[1]
    farm_buses = np.argsort(-grid.demand, kind="stable")[np.arange(farms) % len(grid.demand)]
    capacity = wind_share * grid.demand.sum() / farms
    from_units, from_farms = grid.ptdf[:, grid.units.bus], grid.ptdf[:, farm_buses]

    def margins(x: Array, error: Array) -> list[Array]:
        output, share, up, down = np.split(x, 4)
        response = -share * capacity * error.sum()
        wind = capacity * (WIND_FORECAST + error)
        flow = from_units @ (output + response) + from_farms @ wind - grid.ptdf @ grid.demand
        return [up - response, down + response, grid.limits - flow, grid.limits + flow]

    output, share, up, down = np.split(np.eye(4 * G), 4)
    most, least, price = grid.units.PMAX.to_numpy(), grid.units.PMIN.to_numpy(), grid.units.price.to_numpy()

    def balancing_payoffs(x: Array, error: Array) -> Array:
        return np.array([UP_PRICE, DOWN_PRICE]) * (price @ share @ x) * capacity * error.sum()

    ball = cg.Wasserstein(errors, radius)
    return cg.Problem(
        price @ (output + RESERVE_PRICE * (up + down)),
        cg.Chance(cg.Affine.from_function(margins, 4 * G, farms), ball, RISK),
        loss=cg.Loss(cg.Affine.from_function(balancing_payoffs, 4 * G, farms), ball),
        bounds=(0, most @ (output + up + down) + share.sum(0)),
        A_ub=np.vstack([output + up, down - output]),
        b_ub=np.concatenate([most, -least]),
        A_eq=[output.sum(0), share.sum(0)],
        b_eq=[grid.demand.sum() - farms * capacity * WIND_FORECAST, 1],
    )


def bus_prices(grid: Grid, result: cg.Result) -> Array:
    """What one more MW of demand costs at each bus: it enters the balance and the rows of the lines."""
    forward, backward = np.split(result.marginals.h[-2 * len(grid.limits) :], 2)
    return result.marginals.eq[0] + (forward - backward) @ grid.ptdf


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("files", nargs="*", help="CASE.m ACTUAL.csv FORECAST.csv")
    parser.add_argument("--every", type=int, default=7, help="train on every so many of the earlier hours")
    parser.add_argument("--seconds", type=float, default=120, help="the time limit of each method")
    arguments = parser.parse_args()
    if len(files := arguments.files) not in (0, 3):
        parser.error("give the case and both tables, or none of them")
    grid, errors = (read_grid(files[0]), read_errors(*files[1:])) if files else three_buses()
    earlier, later = np.array_split(errors, 2)
    training = earlier[:: arguments.every]

    print(f"Without wind: {cg.solve(dispatch(grid, training, wind_share=0)).objective:,.1f} per hour")
    problem = dispatch(grid, training)
    print(f"{problem}\n\n| method | radius | status | seconds | cost | later hours | 95% interval |")
    print("|---" * 7 + "|")
    prices = None
    for form in (None, "cvar", "bonferroni", "saa"):
        radius = 0.0
        if form != "saa":  # which has no radius
            radius = cg.choose_radius(problem, RADII, folds=3, seed=None, form=form, progress=True).radius
        started = time.perf_counter()
        result = cg.solve(dispatch(grid, training, radius), form, time_limit=arguments.seconds)
        row = [
            f"`{form or 'solve(problem)'}`",
            f"{radius:g}",
            result.status,
            f"{time.perf_counter() - started:.1f}",
        ]
        if result.x is not None:
            held = cg.reliability(problem, result.x, later)
            row += [f"{result.objective:,.1f}", f"{held.value:.3f}", f"{held.low:.3f}–{held.high:.3f}"]
            prices = bus_prices(grid, result) if form == "cvar" else prices
        print(f"| {' | '.join(row + ['–'] * (7 - len(row)))} |", flush=True)
    if prices is not None:
        print(f"\nUnder cvar, bus prices run from {prices.min():.2f} to {prices.max():.2f} per MWh")


if __name__ == "__main__":
    main()
