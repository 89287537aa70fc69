"""Compare the layouts of the Big-M forms, and the two integer solvers, under a time cap.

The first table sets the strengthened ``exact`` (compact) against plain Big-M (full) on reserve sizing, where
only the right-hand sides are uncertain. The second gives the same linear integer programs to SCIP and HiGHS.
Times include compiling and loading.
"""

from typing import Any

import conicgen as cg
from benchmarks import common, models

COLUMNS = ["status", "seconds", "objective", "gap"]


def reserves(N: int, risk: float, radius: float) -> cg.Problem:
    return models.reserves(0, N, risk=risk, radius=radius).problem()


def measured(problem: cg.Problem, form: str, layout: str, solver: str, cap: float) -> list[Any]:
    seconds, result = common.timed(
        lambda: cg.solve(problem, form, layout=layout, solver=solver, time_limit=cap)
    )
    if result.x is None:
        return [result.status, seconds, None, None]
    return [
        result.status,
        seconds,
        f"{result.objective:.3f}",
        None if result.gap is None else f"{result.gap:.2%}",
    ]


def main() -> None:
    parser = common.parser(__doc__)
    parser.add_argument("--seconds", type=float, default=30, help="the cap on each solve")
    arguments = parser.parse_args()
    N, few, cap = (20, 10, 0.2) if arguments.quick else (1000, 80, arguments.seconds)
    for solver in ("scip", "highs"):  # start the solvers' process outside the timings
        measured(reserves(5, 0.1, 0.01), "exact", "compact", solver, cap)
    common.print_table(
        f"Reserves, N = {N}, SCIP, at most {cap:g} s",
        ["ε", "δ", "model", *COLUMNS],
        (
            [risk, radius, name, *measured(reserves(N, risk, radius), "exact", layout, "scip", cap)]
            for risk, radius in [(0.05, 0.002), (0.05, 0.02), (0.1, 0.01), (0.1, 0.05)]
            for name, layout in [("plain Big-M", "full"), ("strengthened", "compact")]
        ),
    )
    cases = [
        (f"reserves, N = {N}", reserves(N, 0.05, 0.02), "exact"),
        (f"reserves, N = {N}", reserves(N, 0.05, 0), "saa"),
        (f"transport, N = {few}", models.transport(0, few, radius=0, stream=1).problem(), "saa"),
    ]
    common.print_table(
        f"Compact layout, at most {cap:g} s",
        ["problem", "form", "solver", *COLUMNS],
        (
            [name, f"`{form}`", solver, *measured(problem, form, "compact", solver, cap)]
            for name, problem, form in cases
            for solver in ("scip", "highs")
        ),
    )


if __name__ == "__main__":
    main()
