"""Time compiling and solving the five workloads from N = 10 to 1000, against vectorised CVXPY with Clarabel.

Progress goes to stderr, the tables to stdout, and the plot to timing.png. Every optimum is checked against
CVXPY's.
"""

import itertools
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from matplotlib.lines import Line2D

from benchmarks import common, compile_speed, solve_speed
from benchmarks.figures import panels
from benchmarks.workloads import NAMES, workload

SIZES, QUICK_SIZES = (10, 30, 100, 300, 1000), (10, 30)
STAGES = {"compile": "arrays to cone data", "solve": "arrays to the optimum"}
STYLES: dict[str, dict[str, Any]] = {
    "conicgen": {"marker": "o", "markersize": 4},
    "CVXPY": {"marker": "o", "markersize": 4, "linestyle": "--", "markerfacecolor": "white"},
}


class Timing(NamedTuple):
    stage: str
    name: str
    N: int
    seconds: float
    peer_seconds: float

    @property
    def speed_up(self) -> float:
        return self.peer_seconds / self.seconds


def measure(name: str, N: int, seed: int, repeats: int) -> Iterator[Timing]:
    """The best of ``repeats`` runs, except that CVXPY solves once."""
    work = workload(name, N, seed)
    seconds = common.timed(lambda: compile_speed.compiled(work), repeats)[0]
    yield Timing("compile", name, N, seconds, compile_speed.cvxpy_seconds(work, repeats)[0])
    seconds, result = common.timed(lambda: solve_speed.solved(work), repeats)
    peer_seconds, value = common.timed(lambda: solve_speed.cvxpy_optimum(work))
    common.checked_difference(f"{name} at N = {N}", result, "CVXPY", value)
    yield Timing("solve", name, N, seconds, peer_seconds)


def print_tables(timings: Sequence[Timing], sizes: Sequence[int]) -> None:
    for stage, meaning in STAGES.items():
        chosen = [timing for timing in timings if timing.stage == stage]
        common.print_table(
            f"{stage.capitalize()}: {meaning}",
            ["workload", "N", "conicgen ms", "CVXPY ms", "speed-up"],
            ([f"`{t.name}`", t.N, 1e3 * t.seconds, 1e3 * t.peer_seconds, t.speed_up] for t in chosen),
        )

    def mean_speed_up(stage: str, N: int) -> float:
        return common.geometric_mean(t.speed_up for t in timings if (t.stage, t.N) == (stage, N))

    common.print_table(
        "Speed-up over CVXPY: geometric mean of the workloads",
        ["N", *STAGES],
        ([N, *(mean_speed_up(stage, N) for stage in STAGES)] for N in sizes),
    )


def draw(timings: Sequence[Timing], sizes: Sequence[int], path: Path) -> None:
    colours = {name: f"C{index}" for index, name in enumerate(NAMES)}
    with panels(path) as axes:
        for plot, (stage, meaning) in zip(axes, STAGES.items(), strict=True):
            for name, colour in colours.items():
                curve = [t for t in timings if (t.stage, t.name) == (stage, name)]
                plot.loglog(sizes, [t.seconds for t in curve], color=colour, **STYLES["conicgen"])
                plot.loglog(sizes, [t.peer_seconds for t in curve], color=colour, **STYLES["CVXPY"])
            plot.set(title=f"{stage.capitalize()}: {meaning}", xlabel="samples N", ylabel="seconds")
            plot.set_xticks(sizes, map(str, sizes))
            plot.set_xticks([], minor=True)
        keys = [Line2D([], [], color="black", label=tool, **style) for tool, style in STYLES.items()]
        keys += [Line2D([], [], color=colour, linewidth=4, label=name) for name, colour in colours.items()]
        axes[0].figure.legend(handles=keys, loc="outside right center", frameon=False, fontsize="small")


def main() -> None:
    parser = common.parser(__doc__, figures=True)
    parser.prog = "python -m benchmarks"
    parser.add_argument("--seed", type=common.at_least(0), default=0, help="of the workloads")
    arguments = parser.parse_args()
    sizes, repeats = (QUICK_SIZES, 1) if arguments.quick else (SIZES, 3)

    list(measure(NAMES[0], sizes[0], arguments.seed, 1))  # both tools import their solvers on first use
    cases, timings = list(itertools.product(sizes, NAMES)), list[Timing]()
    for count, (N, name) in enumerate(cases, 1):
        common.progress(f"{count}/{len(cases)} {name} at N = {N}")
        timings += measure(name, N, arguments.seed, repeats)
    print_tables(timings, sizes)
    path = arguments.figures / "timing.png"
    draw(timings, sizes, path)
    print(f"\nThe plot is in {path}")


if __name__ == "__main__":
    main()
