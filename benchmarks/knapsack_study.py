"""Section 4.2 of the paper: the value and time of both models, and the true gap of binary_cvar."""

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np

import conicgen as cg
from benchmarks import common, models
from benchmarks.journal import Record, run_cases, select

SETTINGS = [
    {"N": N, "risk": risk, "radius": radius}
    for N, risk, radius in itertools.product((100, 1000), (0.05, 0.1), (0.01, 0.02))
]
FORMS = ("exact", "binary_cvar")


def run(seed: int, N: int, risk: float, radius: float, n: int) -> Record:
    problem, record = models.knapsack(seed, N, risk=risk, radius=radius, n=n, stream=1).problem(), {}
    for form in FORMS:
        seconds, result = common.timed(lambda form=form: cg.solve(problem, form))
        if result.status != "optimal" or not result.certificate.safe:
            raise RuntimeError(f"{form} on instance {seed}: {result!r}")
        record |= {form: result.objective, f"{form} seconds": seconds}
    return record


def table_row(records: Sequence[Record]) -> list[Any]:
    gaps = np.array([1 - record["binary_cvar"] / record["exact"] for record in records])
    cells = [records[0][key] for key in ("N", "risk", "radius")]
    for form in FORMS:
        cells += [f"{np.mean([record[key] for record in records]):.2f}" for key in (form, f"{form} seconds")]
    return [*cells, f"{gaps.mean():.2%}", f"{gaps.max():.2%}", f"{(gaps < 1e-9).sum()} of {len(gaps)}"]


def main() -> None:
    arguments = common.parser(__doc__, journal="knapsack").parse_args()
    seeds, n = (2, 9) if arguments.quick else (20, 20)
    cases = [setting | {"seed": seed, "n": n} for setting in SETTINGS for seed in range(seeds)]
    records = run_cases(run, cases, arguments.journal, arguments.workers)
    common.print_table(
        f"Means over {seeds} instances with n = {n}, T = 10, each proved optimal",
        [
            "N",
            "ε",
            "δ",
            "`exact`",
            "seconds",
            "`binary_cvar`",
            "seconds",
            "mean gap",
            "largest gap",
            "no gap",
        ],
        (table_row(select(records, **setting)) for setting in SETTINGS),
    )


if __name__ == "__main__":
    main()
