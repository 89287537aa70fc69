"""How near the exact optimum each method gets, and how soon. Times run from the arrays to the answer.

reserves      ``exact`` against SCIP on the plain and on the compact Big-M model
distribution  ``exact`` against a bound that only splits the threshold, given our optimum to stop at
heuristic     ``solve(problem)`` against ALSO-X#
others        the bounds for rows whose slopes depend on x
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import conicgen as cg
from benchmarks import common, models
from benchmarks.covering_peers import also_x_sharp, split_threshold
from benchmarks.workloads import NAMES, workload

RESERVES = [(0.05, 0.002), (0.05, 0.02), (0.1, 0.01), (0.1, 0.05)]
DISTRIBUTION = [
    (1000, 0.02),
    (1000, 0.1),
    (3000, 0.02),
    (3000, 0.1),
    (1000, 0.001),
    (3000, 0.001),
    (10_000, 0.02),
]
TABLES = ("reserves", "distribution", "heuristic", "others")


def timed(model: Any, *form: str, **keywords: Any) -> tuple[float, cg.Result]:
    return common.timed(lambda: cg.solve(model.problem(), *form, **keywords))


def percent(gap: float | None) -> str | None:
    return None if gap is None else "0" if gap < 1e-6 else f"{100 * gap:.2g}%" if gap < 0.995 else "100%"


def cost(value: float | None) -> str | None:
    return None if value is None else f"{value:.3f}"


def reserves(shrink: int, cap: float) -> Iterator[list[Any]]:
    for risk, radius in RESERVES:
        model = models.reserves(0, 1000 // shrink, risk=risk, radius=radius)
        seconds, ours = timed(model, "exact", time_limit=cap)
        peers = [timed(model, "exact", layout=layout, time_limit=cap)[1] for layout in ("full", "compact")]
        cells = [cell for result in (ours, *peers) for cell in (cost(result.objective), percent(result.gap))]
        yield [risk, radius, seconds, *cells]


def distribution(shrink: int, cap: float) -> Iterator[list[Any]]:
    for N, radius in DISTRIBUTION if shrink == 1 else DISTRIBUTION[:1]:
        model = models.distribution(0, N // shrink, radius=radius)
        seconds, ours = timed(model, "exact", time_limit=cap)
        peer_seconds, bound = common.timed(lambda m=model, r=ours: split_threshold(m, r.objective, cap))
        gap = max(1 - bound / ours.objective, 0)
        yield [
            len(model.samples),
            radius,
            seconds,
            percent(ours.gap),
            peer_seconds,
            percent(gap),
            peer_seconds / seconds,
        ]


def heuristic(shrink: int, cap: float) -> Iterator[list[Any]]:
    cases = [
        ("reserves", models.reserves(0, 1000 // shrink, risk=risk, radius=radius))
        for risk, radius in RESERVES
    ]
    cases += [
        ("distribution", models.distribution(0, N // shrink, radius=radius))
        for N, radius in DISTRIBUTION[:-1:2]
    ]
    for name, model in cases:
        (seconds, ours), (peer_seconds, peer) = timed(model), common.timed(lambda m=model: also_x_sharp(m))
        setting = [name, len(model.samples), model.risk, model.radius]
        yield [*setting, cost(ours.objective), percent(ours.gap), seconds, cost(peer), peer_seconds]


def others(shrink: int, cap: float) -> Iterator[list[Any]]:
    cases = [
        (f"`{name}`, N = {1000 // shrink:,}", workload(name, 1000 // shrink).model, ()) for name in NAMES
    ]
    if shrink == 1:
        cases += [(name, getattr(models, name)(0), ()) for name in ("day_ahead", "inventory", "facilities")]
        crowded = replace(models.knapsack(0, 100, risk=0.1, radius=0.01, n=50), capacity=140)
        cases.append(("knapsack, 21 of 50 items, `exact`", crowded, ("exact",)))
    for name, model, form in cases:
        lines: list[str] = []
        seconds, result = timed(model, *form, time_limit=20 if form else None, progress=lines.append)
        started = [float(line.split()[0]) for line in lines if "looking for a bound" in line]
        yield [name, seconds, f"{1 - started[0] / seconds:.0%}" if started else None, percent(result.gap)]


def main() -> None:
    parser = common.parser(__doc__)
    parser.add_argument("--seconds", type=float, default=30, help="the cap on each exact solve")
    parser.add_argument("--only", nargs="+", choices=TABLES, default=TABLES, help="the tables to make")
    arguments = parser.parse_args()
    shrink, cap = (50, 0.2) if arguments.quick else (1, arguments.seconds)
    timed(models.reserves(0, 20), "exact", layout="full")  # start the solvers outside the timings
    timed(models.reserves(0, 20))
    big_m = ["plain Big-M", "its gap", "compact Big-M", "its gap"]
    tables = {
        reserves: ["ε", "δ", "seconds", "cost", "gap", *big_m],
        distribution: ["N", "δ", "seconds", "gap", "peer s", "its gap", "speed-up"],
        heuristic: ["model", "N", "ε", "δ", "cost", "gap", "seconds", "ALSO-X# cost", "its seconds"],
        others: ["model", "seconds", "of which the bound", "gap"],
    }
    for rows, header in tables.items():
        if rows.__name__ in arguments.only:
            common.print_table(rows.__name__.capitalize(), header, rows(shrink, cap))


if __name__ == "__main__":
    main()
