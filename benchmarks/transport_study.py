"""Section 4.1 of the paper: out-of-sample reliability of (34) against δ and N, beside SAA (36).

Training costs are clipped to the model's box [0, 8]. The figures test on costs clipped in the same way,
and the tables also give the reliability on unclipped costs.
"""

import itertools
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

import conicgen as cg
from benchmarks import common, models
from benchmarks.figures import panels
from benchmarks.journal import Record, run_cases, select
from benchmarks.models.paper import MAX_COST

RISK = 0.1
RADII, RADIUS_SIZES = (0.01, 0.04, 0.07, 0.10, 0.13, 0.16, 0.19), (10, 160)
SIZES, SIZE_RADII = (10, 20, 40, 80, 160, 320, 640), (0.10, 0.19)


def run(seed: int, N: int, radius: float, form: str, tests: int, seconds: float | None) -> Record:
    problem = models.transport(seed, N, risk=RISK, radius=radius, stream=1).problem()
    elapsed, result = common.timed(lambda: cg.solve(problem, form, time_limit=seconds))
    if result.x is None:
        raise RuntimeError(f"instance {seed} at N = {N} has no decision: {result!r}")
    costs = models.transport_costs(seed, tests, stream=2)
    return {
        "status": str(result.status),
        "budget": result.objective,
        "gap": result.gap,
        "elapsed": elapsed,
        "clipped share": float((costs > MAX_COST).mean()),
        "reliability": cg.reliability(problem, result.x, np.minimum(costs, MAX_COST)).value,
        "unclipped": cg.reliability(problem, result.x, costs).value,
    }


def summary(records: Sequence[Record]) -> tuple[float, float, float]:
    """The mean reliability, and its 20% and 80% quantiles."""
    values = [record["reliability"] for record in records]
    return float(np.mean(values)), *np.quantile(values, [0.2, 0.8]).tolist()


def table_row(records: Sequence[Record]) -> list[Any]:
    mean, low, high = summary(records)
    first, stopped = records[0], [record for record in records if record["status"] != "optimal"]
    gaps = [record["gap"] for record in stopped if record["gap"] is not None]
    return [
        "SAA" if first["form"] == "saa" else f"δ = {first['radius']:.2f}",
        first["N"],
        f"{mean:.3f}",
        f"{low:.3f}–{high:.3f}",
        f"{np.mean([record['unclipped'] for record in records]):.3f}",
        f"{np.mean([record['budget'] for record in records]):.2f}",
        f"{len(stopped)}" + (f" (mean gap {np.mean(gaps):.0%})" if gaps else ""),
    ]


def draw_curve(plot: Any, xs: Sequence[float], groups: Sequence[Sequence[Record]], label: str) -> None:
    mean, low, high = np.array([summary(group) for group in groups]).T
    (line,) = plot.plot(xs, mean, "o-", label=label)
    plot.fill_between(xs, low, high, color=line.get_color(), alpha=0.2, linewidth=0)


def draw_figures(
    records: Sequence[Record], radii: Sequence[float], sizes: Sequence[int], folder: Path
) -> None:
    def finish(axes: Any) -> None:
        for plot in axes:
            plot.axhline(1 - RISK, color="black", linestyle=":", label="1 − ε")
        axes[0].set_ylabel("reliability: mean, 20% to 80%")
        axes[-1].legend(loc="lower right")

    with panels(folder / "transport-radius.png", sharey=True) as axes:
        for plot, N in zip(axes, (sizes[0], min(RADIUS_SIZES[1], sizes[-1])), strict=True):
            draw_curve(
                plot, radii, [select(records, form="cvar", N=N, radius=r) for r in radii], "Wasserstein (34)"
            )
            draw_curve(plot, radii, [select(records, form="saa", N=N)] * len(radii), "SAA (36)")
            plot.set(title=f"N = {N}", xlabel="radius δ", xticks=radii)
        finish(axes)
    with panels(folder / "transport-samples.png", sharey=True) as axes:
        for plot, radius in zip(axes, SIZE_RADII, strict=True):
            draw_curve(
                plot,
                sizes,
                [select(records, form="cvar", N=N, radius=radius) for N in sizes],
                "Wasserstein (34)",
            )
            draw_curve(plot, sizes, [select(records, form="saa", N=N) for N in sizes], "SAA (36)")
            plot.set(title=f"δ = {radius:.2f}", xlabel="samples N", xscale="log")
            plot.set_xticks(sizes, map(str, sizes))
            plot.minorticks_off()
        finish(axes)


def main() -> None:
    parser = common.parser(__doc__, figures=True, journal="transport")
    parser.add_argument("--seconds", type=float, default=10, help="the time limit of each SAA solve")
    arguments = parser.parse_args()
    seeds, tests, radii, sizes = (
        (2, 300, SIZE_RADII, SIZES[:2]) if arguments.quick else (20, 20_000, RADII, SIZES)
    )
    pairs = {*itertools.product(RADIUS_SIZES, radii), *itertools.product(sizes, SIZE_RADII)}
    settings = [
        {"N": N, "radius": r, "form": "cvar", "seconds": None} for N, r in sorted(pairs) if N in sizes
    ]
    settings += [{"N": N, "radius": 0.0, "form": "saa", "seconds": arguments.seconds} for N in sizes]
    cases = [setting | {"seed": seed, "tests": tests} for setting in settings for seed in range(seeds)]
    records = run_cases(run, cases, arguments.journal, arguments.workers)
    clipped = np.mean([record["clipped share"] for record in records])
    common.print_table(
        f"{seeds} instances, {tests:,} test samples; {clipped:.1%} of costs clipped",
        ["model", "N", "reliability", "20%–80%", "unclipped", "budget z", "not proved optimal"],
        (table_row(select(records, **setting)) for setting in settings),
    )
    draw_figures(records, radii, sizes, arguments.figures)


if __name__ == "__main__":
    main()
