"""Compare the layouts of the Big-M forms, and the two integer solvers, under a time cap.

    python -m benchmarks.exact_strength [--quick] [--seconds 60]

The first table sets the strengthened ``exact`` (compact) against plain Big-M (full) on reserve sizing, where
only the right-hand sides are uncertain. The second gives the same linear integer programs to SCIP and HiGHS.
Times include compiling and loading.
"""

import argparse
import time
from collections.abc import Iterable

import numpy as np

import conicgen as cg


def reserves(N: int, risk: float, radius: float, zones: int = 10, plants: int = 15) -> cg.Problem:
    """Buy reserve from plants, each of which serves a few zones, to cover every zone's shortfall."""
    rng = np.random.default_rng(0)
    serves = np.eye(zones, plants) + rng.uniform(0.2, 0.6, (zones, plants)) * (
        rng.random((zones, plants)) < 0.2
    )
    shortfalls = 5 + 0.6 * rng.normal(size=(N, 1)) + 0.8 * rng.normal(size=(N, zones))
    chance = cg.Chance(cg.Affine(a=-np.eye(zones), b=serves), cg.Wasserstein(shortfalls, radius), risk)
    return cg.Problem(rng.uniform(1, 2, plants), chance, bounds=(0, None))


def knapsack(N: int, n: int, T: int) -> cg.Problem:
    rng = np.random.default_rng(0)
    return cg.models.knapsack(rng.uniform(1, 10, n), rng.uniform(1, 10, (N, T, n)), 2.5 * n, 0.1, 0.02)


def transport(N: int) -> cg.Problem:
    costs = np.random.default_rng(0).lognormal(0.5, 2, (N, 24))
    return cg.models.transport(np.minimum(costs, 8), risk=0.1, radius=0)


def measured(problem: cg.Problem, form: str, layout: str, solver: str, seconds: float) -> list[str]:
    started = time.perf_counter()
    program = cg.compile(problem, form, layout=layout)
    result = cg.solve(program, solver=solver, time_limit=seconds)
    return [
        f"{len(program.integers):,}",
        str(result.status),
        f"{time.perf_counter() - started:.2f}",
        "none" if result.objective is None else f"{result.objective:.4f}",
        "none" if result.gap is None else f"{result.gap:.2%}",
    ]


def print_table(title: str, labels: list[str], rows: Iterable[list[str]]) -> None:
    header = [*labels, "binaries", "status", "seconds", "objective", "gap"]
    print(f"\n{title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}")
    for row in rows:
        print(f"| {' | '.join(row)} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--quick", action="store_true", help="small sizes, to check that it runs")
    parser.add_argument("--seconds", type=float, default=60, help="the cap on each solve")
    arguments = parser.parse_args()
    N, seconds = (30, min(arguments.seconds, 2)) if arguments.quick else (1000, arguments.seconds)
    for solver in ("scip", "highs"):  # start the solvers' process outside the timings
        measured(reserves(5, 0.1, 0.01), "exact", "compact", solver, seconds)

    print_table(
        f"Strengthened `exact` against plain Big-M: reserves, N = {N}, SCIP, at most {seconds:g} s",
        ["ε", "δ", "model"],
        (
            [
                f"{risk:g}",
                f"{radius:g}",
                name,
                *measured(reserves(N, risk, radius), "exact", layout, "scip", seconds),
            ]
            for risk, radius in [(0.05, 0.002), (0.05, 0.02), (0.1, 0.01), (0.1, 0.05)]
            for name, layout in [("plain Big-M", "full"), ("strengthened", "compact")]
        ),
    )
    few, n, T = (10, 8, 3) if arguments.quick else (100, 20, 10)
    cases = [
        (f"reserves, N = {N}", reserves(N, 0.05, 0.02), "exact"),
        (f"reserves, N = {N}", reserves(N, 0.05, 0), "saa"),
        (f"knapsack, n = {n}, T = {T}, N = {few}", knapsack(few, n, T), "exact"),
        (f"transport, N = {few // 2}", transport(few // 2), "saa"),
        (f"transport, N = {few}", transport(few), "saa"),
    ]
    print_table(
        f"SCIP against HiGHS: compact layout, at most {seconds:g} s",
        ["problem", "form", "solver"],
        (
            [name, f"`{form}`", solver, *measured(problem, form, "compact", solver, seconds)]
            for name, problem, form in cases
            for solver in ("scip", "highs")
        ),
    )


if __name__ == "__main__":
    main()
