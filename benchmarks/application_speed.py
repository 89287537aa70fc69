"""Models with many rows, each against its fastest peer. All times run from arrays to the answer.

cvar        day-ahead dispatch and inventory, against a warm simplex with cuts and against CVXPY
best        solve(problem) on the smaller of them
facilities  solve(problem) with binaries, against cvar with a hand-made switch in each row
controller  a path of states with start=, against CVXPY with parameters
"""

import multiprocessing
import sys
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from typing import Any

import cvxpy as cp
import numpy as np
from scipy import sparse

import conicgen as cg
from benchmarks import common, cvxpy_peer
from benchmarks.cuts_peer import by_cuts
from benchmarks.models import AffineModel, controller, day_ahead, facilities, inventory
from benchmarks.models.control import PUSH, STEP

Recipes = dict[str, Callable[[int], AffineModel]]
MODELS: Recipes = {
    "case30": day_ahead,
    "case118": partial(day_ahead, case="case118_ieee"),
    "case118, N = 2,000": partial(day_ahead, N=2000, case="case118_ieee"),
    "inventory, 12 periods": inventory,
    "inventory, 24 periods": partial(inventory, N=200, periods=24),
}
QUICK_MODELS: Recipes = {
    "case30": partial(day_ahead, N=30, hours=3),
    "inventory, 12 periods": partial(inventory, N=30, periods=4),
}
SEARCHED = ("case30", "case118", "inventory, 12 periods")
#: CVXPY is not tried on more pairs of a row and a sample.
MOST_PAIRS = 1_000_000
#: The room that a closed site's row is given by hand, in units of demand.
PADDING = 100.0


def solved(model: AffineModel, form: str | None = "cvar", **keywords: Any) -> cg.Result:
    return cg.solve(model.problem(), form, **keywords)


def best_time(action: Callable[[], Any]) -> tuple[float, Any]:
    """The best of three runs, or one run if that takes over a second."""
    first = common.timed(action)
    return first if first[0] > 1 else min(first, common.timed(action, 2), key=lambda pair: pair[0])


def peak_gigabytes(recipe: Callable[[int], AffineModel]) -> float | None:
    """Of the process that calls this, after one solve."""
    if sys.platform == "win32":
        return None
    import resource

    solved(recipe(0))
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (1e9 if sys.platform == "darwin" else 1e6)


def cvxpy_seconds(model: AffineModel, result: cg.Result, limit: float) -> float | None:
    """With the faster of HiGHS and Clarabel; None if neither finishes."""
    times: list[float] = []
    if len(model.samples) * len(model.h) <= MOST_PAIRS:
        for solver in ("HIGHS", "CLARABEL") if model.norm != 2 else ("CLARABEL",):
            seconds, value = common.timed(partial(_cvxpy_optimum, model, solver, min([limit, *times])))
            if value is not None:
                common.checked_difference(solver, result, "CVXPY", value)
                times.append(seconds)
    return min(times, default=None)


def _cvxpy_optimum(model: AffineModel, solver: str, limit: float) -> float | None:
    problem = cvxpy_peer.affine_cvar(model)
    try:
        value = problem.solve(solver=solver, time_limit=limit)
    except cp.SolverError:
        return None
    return value if problem.status == cp.OPTIMAL else None


def cvar_rows(models: Recipes, seeds: range, limit: float, speed_ups: list[float]) -> Iterator[list[Any]]:
    """CVXPY and the ℓ2 cost run on the first seed only."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        peaks = list(pool.map(peak_gigabytes, models.values()))  # first, since a child inherits our peak
    for (name, recipe), peak in zip(models.items(), peaks, strict=True):
        for seed in seeds:
            model = recipe(seed)
            seconds, result = best_time(partial(solved, model))
            peer, value = best_time(partial(by_cuts, model))
            common.checked_difference(name, result, "by_cuts", value)
            speed_ups.append(peer / seconds)
            extras: list[float | None] = [None] * 4
            if seed == seeds[0]:
                euclidean = replace(model, norm=2)
                own, other = best_time(partial(solved, euclidean))
                if other.status != "optimal":
                    raise SystemExit(f"{name} under the l2 cost: {other!r}")
                extras = [
                    peak,
                    cvxpy_seconds(model, result, limit),
                    own,
                    cvxpy_seconds(euclidean, other, limit),
                ]
            yield [name, seed, seconds, peer, peer / seconds, *extras]


def best_rows(models: Recipes, seeds: range) -> Iterator[list[Any]]:
    for name in (name for name in SEARCHED if name in models):
        for seed in seeds:
            model = models[name](seed)
            seconds, result = common.timed(partial(solved, model, None))
            peer, value = best_time(partial(by_cuts, model))
            yield [name, seed, seconds, seconds / peer, _certified_cost(result), value]


def facility_rows(seeds: range, quick: bool) -> Iterator[list[Any]]:
    for seed in seeds:
        model = facilities(seed, 30, sites=6, customers=8) if quick else facilities(seed)
        seconds, result = common.timed(partial(solved, model, None, time_limit=60))
        switches = sparse.eye_array(*model.b.shape, format="csr")
        padded = replace(model, b=model.b - PADDING * switches, h=model.h + PADDING)
        peer, by_hand = common.timed(partial(solved, padded, time_limit=60))
        yield [seed, seconds, _certified_cost(result), peer, _certified_cost(by_hand)]


def _certified_cost(result: cg.Result) -> float | None:
    if not result.certificate.safe:
        raise SystemExit(f"{result!r} is not certified")
    return result.objective


def controller_row(seed: int, steps: int, N: int) -> list[Any]:
    """Seconds per step after the first. Each step applies the first force of its plan, and some noise."""
    rng, state = np.random.default_rng(seed), np.array([-4.0, 0, -2, 0])
    first = controller(seed, N, state=state)
    problem, result = first.problem(), solved(first)
    c, h = cp.Parameter(len(first.c), value=first.c), cp.Parameter(len(first.h), value=first.h)
    peer = cvxpy_peer.affine_cvar(first, c, h)
    peer.solve(solver="CLARABEL")

    def step(model: AffineModel, start: cg.Result) -> cg.Result:
        return cg.solve(problem.replace(c=model.c, h=model.h), "cvar", start=start)

    ours, theirs = [], []
    for _ in range(steps):
        assert result.x is not None
        state = STEP @ state + PUSH @ (result.x[:2] + 0.05 * rng.standard_normal(2))
        model = controller(seed, N, state=state)
        seconds, result = common.timed(partial(step, model, result))
        ours.append(seconds)
        c.value, h.value = model.c, model.h
        seconds, value = common.timed(partial(peer.solve, solver="CLARABEL"))
        theirs.append(seconds)
        common.checked_difference("controller", result, "CVXPY", value)
    return [seed, 1e3 * sum(ours) / steps, 1e3 * sum(theirs) / steps, sum(theirs) / sum(ours)]


def main() -> None:
    parser = common.parser(__doc__)
    parts = ("cvar", "best", "facilities", "controller")
    parser.add_argument("--only", nargs="+", choices=parts, default=parts, help="the tables to print")
    parser.add_argument("--seeds", type=common.at_least(1), default=3, help="how many")
    parser.add_argument("--limit", type=common.at_least(1), default=30, help="seconds for each CVXPY solve")
    arguments = parser.parse_args()
    warnings.filterwarnings(
        "ignore", "Solution may be inaccurate"
    )  # a peer's status is checked where it counts
    quick, models = arguments.quick, QUICK_MODELS if arguments.quick else MODELS
    seeds = range(1 if quick else arguments.seeds)
    print(f"The dispatch models use {models['case30'](0).origin}.")
    if "cvar" in arguments.only:
        header = [
            "model",
            "seed",
            "seconds",
            "`by_cuts` s",
            "speed-up",
            "GB",
            "CVXPY s",
            "ℓ2 s",
            "CVXPY ℓ2 s",
        ]
        speed_ups: list[float] = []
        common.print_table('form="cvar"', header, cvar_rows(models, seeds, arguments.limit, speed_ups))
        print(f"\nGeometric mean {common.geometric_mean(speed_ups):.2g}×, least {min(speed_ups):.2g}×")
    if "best" in arguments.only:
        header = ["model", "seed", "seconds", "× `by_cuts`", "cost", "cost of `cvar`"]
        common.print_table("solve(problem)", header, best_rows(models, seeds))
    if "facilities" in arguments.only:
        header = ["seed", "seconds", "cost", "padded `cvar` s", "its cost"]
        common.print_table("facilities", header, facility_rows(seeds, quick))
    if "controller" in arguments.only:
        header = ["seed", "ms per step", "CVXPY ms", "speed-up"]
        rows = (controller_row(seed, *((2, 20) if quick else (12, 200))) for seed in seeds)
        common.print_table("controller", header, rows)


if __name__ == "__main__":
    main()
