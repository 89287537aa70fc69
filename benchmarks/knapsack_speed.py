"""The fast route on the paper's knapsack, beside plain enumeration and SCIP on the models as printed.

Then larger n at N = 1000 under a time cap. Memory is the peak that tracemalloc sees.
"""

import tracemalloc
from collections.abc import Iterator
from typing import Any

import numpy as np

import conicgen as cg
from benchmarks import common, models
from benchmarks.knapsack_study import FORMS, SETTINGS


def enumerated(problem: cg.Problem, N: int, risk: float, radius: float) -> float:
    """The exact optimum by visiting every feasible set, testing all of a set's children at once."""
    n, values = problem.n, problem.c
    weights = np.ascontiguousarray(problem.chances[0].ball.samples.reshape(N, -1, n).T)
    count = round(risk * N)

    def best_extension(load: Any, size: int, start: int) -> float:
        loads = load + weights[start:]
        margins = np.maximum(50 - loads.max(1), 0)
        fits = np.partition(margins, count - 1, axis=1)[:, :count].sum(1) >= radius * N * np.sqrt(size + 1)
        gains = (
            values[start + k] + best_extension(loads[k], size + 1, start + k + 1)
            for k in np.flatnonzero(fits)
        )
        return max(gains, default=0.0)

    return best_extension(0.0, 0, 0)


def outcome(seconds: float, result: cg.Result) -> str:
    if result.status == "optimal":
        return f"{seconds:.3g} s"
    return "no point" if result.x is None else "no bound" if result.gap is None else f"gap {result.gap:.0%}"


def papers_size(n: int, cap: float) -> Iterator[list[Any]]:
    for seed, setting in enumerate(SETTINGS):
        problem = models.knapsack(seed, n=n, stream=1, **setting).problem()
        peer, value = common.timed(lambda problem=problem, setting=setting: enumerated(problem, **setting))
        cells = [*setting.values(), peer]
        for form in FORMS:
            seconds, result = common.timed(lambda problem=problem, form=form: cg.solve(problem, form), 3)
            if result.status != "optimal" or (form == "exact" and abs(result.objective - value) > 1e-7):
                raise SystemExit(f"{setting}: {result!r} disagrees with the enumeration's {value}")
            printed = common.timed(
                lambda p=problem, form=form: cg.solve(p, form, layout="full", time_limit=cap)
            )
            cells += [seconds, seconds / peer, outcome(*printed)]
        tracemalloc.start()
        cg.solve(problem, "binary_cvar")
        yield [*cells, tracemalloc.get_traced_memory()[1] / 1e6]
        tracemalloc.stop()


def larger(sizes: tuple[int, ...], cap: float) -> Iterator[list[Any]]:
    for n in sizes:
        for seed, setting in enumerate(SETTINGS):
            if setting["N"] == 1000:
                problem = models.knapsack(seed, n=n, stream=1, **setting).problem()
                runs = (
                    common.timed(lambda p=problem, form=form: cg.solve(p, form, time_limit=cap))
                    for form in FORMS
                )
                yield [n, setting["risk"], setting["radius"], *(outcome(*run) for run in runs)]


def main() -> None:
    parser = common.parser(__doc__)
    parser.add_argument("--scip-seconds", type=float, default=20)
    parser.add_argument("--seconds", type=float, default=60, help="the cap for larger n")
    arguments = parser.parse_args()
    n, sizes, cap = (7, (8,), 0.05) if arguments.quick else (20, (30, 40, 50), arguments.scip_seconds)
    by_form = [column for form in FORMS for column in (f"`{form}` s", "÷ enumeration", "SCIP as printed")]
    header = ["N", "ε", "δ", "enumeration s", *by_form, "MB"]
    common.print_table(f"n = {n}; SCIP gets {cap:g} s", header, papers_size(n, cap))
    header = ["n", "ε", "δ", *(f"`{form}`" for form in FORMS)]
    common.print_table(f"N = 1000, at most {arguments.seconds:g} s", header, larger(sizes, arguments.seconds))


if __name__ == "__main__":
    main()
