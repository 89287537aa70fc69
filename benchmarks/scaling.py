"""Time and memory to the optimum of box-l1 against N, beside vectorised CVXPY with Clarabel.

Each point runs in a fresh process. Memory is that process's peak resident size, imports included.
"""

import importlib
import multiprocessing
import resource
import sys
from concurrent.futures import ProcessPoolExecutor

import conicgen as cg
from benchmarks import common
from benchmarks.workloads import workload

SIZES = {"conicgen": (100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000), "CVXPY": (100, 300, 1000)}


def measure(tool: str, N: int) -> tuple[float, float, float]:
    """Seconds, megabytes and the optimum."""
    work = workload("box-l1", N, seed=1)
    importlib.import_module("clarabel")
    if tool == "CVXPY":
        from benchmarks.solve_speed import cvxpy_optimum

        seconds, value = common.timed(lambda: cvxpy_optimum(work))
    else:
        seconds, value = common.timed(lambda: cg.solve(work.model.problem(), work.form).objective)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3), value


def main() -> None:
    arguments = common.parser(__doc__, figures=True).parse_args()
    sizes = dict.fromkeys(SIZES, (10, 20)) if arguments.quick else SIZES
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        points = {tool: [pool.submit(measure, tool, N).result() for N in sizes[tool]] for tool in sizes}
    yardstick = points["CVXPY"][-1][0]
    common.print_table(
        "`box-l1`",
        ["tool", "N", "seconds", f"÷ CVXPY at N = {sizes['CVXPY'][-1]:,}", "MB", "optimum"],
        (
            [tool, N, seconds, seconds / yardstick, megabytes, f"{value:.6f}"]
            for tool in sizes
            for N, (seconds, megabytes, value) in zip(sizes[tool], points[tool], strict=True)
        ),
    )
    from benchmarks.figures import panels  # not before, or every measured process would import it

    with panels(arguments.figures / "scaling.png") as axes:
        for column, (plot, label) in enumerate(
            zip(axes, ("seconds to the optimum", "peak memory (MB)"), strict=True)
        ):
            for tool in sizes:
                plot.loglog(sizes[tool], [point[column] for point in points[tool]], "o-", label=tool)
            plot.set(xlabel="samples N", ylabel=label)
        axes[1].set(yscale="linear", ylim=0)
        axes[0].legend(title="box-l1")


if __name__ == "__main__":
    main()
