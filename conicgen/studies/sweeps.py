"""Solve one problem at many radii."""

import inspect
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Executor, Future
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.api import Progress, reporter, solve, solve_with, start_run
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate.held_out import held_out
from conicgen.description import Problem
from conicgen.description.problem import with_radius
from conicgen.display import plots
from conicgen.display.progress import counter
from conicgen.result import Result
from conicgen.solvers.processes.interrupts import TICK
from conicgen.solving.request import Request
from conicgen.studies import tables
from conicgen.studies.out_of_sample import Reliability, estimate, holds, loss_outcomes, losses_of

#: Radii per task. Each warm-starts the next; a fixed length makes results independent of the executor.
_CHAIN = 4


class _Point(NamedTuple):
    radius: float
    result: Result
    reliability: Reliability | None


class SweepPoint(_Point):
    """One radius of a sweep: a named tuple of the first three of these.

    Attributes:
        radius, result: The solve.
        reliability: On the test samples; None without those, a decision or a chance constraint.
        losses: Each loss on the test samples; None without those or a decision.
    """

    losses: list[float] | None = None


class Sweep(list[SweepPoint]):
    """The list that `sweep` returns, which also shows itself as a table or a plot."""

    def to_pandas(self) -> Any:
        """A DataFrame with a row per radius."""
        return tables.frame(self._columns())

    def plot(self, ax: Data = None) -> Any:
        """Draw the objective against the reliability, or without test samples the radius; return the Axes."""
        return plots.trade_off(ax, self._columns())

    def _repr_html_(self) -> str:
        return tables.html(f"Sweep over {len(self)} radii", "", self._columns())

    def _columns(self) -> tables.Columns:
        return {
            "radius": [point.radius for point in self],
            "status": [str(point.result.status) for point in self],
            "guarantee": [point.result.guarantee for point in self],
            "objective": [point.result.objective for point in self],
            **tables.reliability_columns([point.reliability for point in self]),
            **tables.loss_columns([point.losses for point in self]),
        }


def sweep(
    problem: Problem,
    radii: Data,
    *,
    test_samples: Data = None,
    executor: Executor | None = None,
    progress: Progress = False,
    **solve_options: Any,
) -> Sweep:
    """Solve the problem with each radius in turn as that of all its balls.

    Args:
        problem: Its own radius is ignored.
        radii: The radii; the results keep their order.
        test_samples: As in `reliability`; in a list, those of the losses come last.
        executor: Any ``concurrent.futures`` executor, such as Dask's ``client.get_executor()``.
        progress: True draws a bar where it can, or prints a line per radius; a function gets the lines.
        solve_options: Passed to `solve`, such as ``form="cvar"``. A time limit is for each radius.
    """
    check_problem(problem)
    tests = None if test_samples is None else held_out(problem.uncertain, test_samples, "test_samples")
    return Sweep(run_sweeps([(problem, tests)], checked_radii(radii), executor, progress, solve_options)[0])


def run_sweeps(
    cases: Sequence[tuple[Problem, list[Floats] | None]],
    radii: Floats,
    executor: Executor | None,
    progress: Progress,
    solve_options: Mapping[str, Any],
    *,
    bound: bool = True,
) -> list[list[SweepPoint]]:
    """A sweep for each problem and its test samples. ``bound`` is as in `Request`."""
    if unknown := solve_options.keys() - inspect.signature(solve).parameters.keys():
        raise ModelError(f"{min(unknown)} is no argument of this function or of solve")
    chains = [
        (index, (problem, tests, radii[start : start + _CHAIN], dict(solve_options), bound))
        for index, (problem, tests) in enumerate(cases)
        for start in range(0, len(radii), _CHAIN)
    ]
    futures = [executor.submit(_solve_chain, *task) for _, task in chains] if executor is not None else []
    outcomes = map(_outcome, futures) if futures else (_chain(*task) for _, task in chains)
    sweeps: list[list[SweepPoint]] = [[] for _ in cases]
    bar = bool(progress) and not callable(progress)
    try:
        with counter(len(cases) * len(radii), reporter(progress), bar=bar) as step:
            for (index, _), points in zip(chains, outcomes, strict=True):
                for point in points:
                    sweeps[index].append(point)
                    if futures and point.result.x is not None:  # functions do not travel between processes
                        cases[index][0].verify(point.result.x)
                    step(f"radius {point.radius:g}: {point.result.status}")
    finally:
        for future in futures:  # after an error or Ctrl-C, leave no work behind
            future.cancel()
    return sweeps


def check_problem(problem: Problem) -> None:
    """Refuse anything that has no radius to vary."""
    if not isinstance(problem, Problem) or not problem.uncertain:
        raise ModelError(f"problem must be a Problem with a chance constraint or a loss, not {problem!r}")


def checked_radii(radii: Data) -> Floats:
    """A vector of radii."""
    values = np.atleast_1d(inputs.dense("radii", radii))
    if values.ndim != 1 or not values.size or values.min() < 0:
        raise ModelError(f"radii must be a list of one or more numbers of at least 0, not {radii!r}")
    return values


def _chain(
    problem: Problem, tests: list[Floats] | None, radii: Floats, options: dict[str, Any], bound: bool
) -> Iterator[SweepPoint]:
    how = {name: options[name] for name in inspect.signature(start_run).parameters if name in options}
    what = {name: value for name, value in options.items() if name not in (*how, "form", "start")}
    request, result = Request(options.get("form"), explain=False, bound=bound), options.get("start")
    for radius in radii.tolist():
        result = solve_with(with_radius(problem, radius), request, start_run(**how), result, **what)
        point = SweepPoint(radius, result, None)
        if tests is not None and result.x is not None:
            masses, x = np.ones(len(tests[0])), np.asarray(result.x)
            point = SweepPoint(
                radius, result, estimate(holds(problem, x, tests), masses, 0.95) if problem.chances else None
            )
            point.losses = losses_of(problem, loss_outcomes(problem, x, tests), masses)
        yield point


def _outcome(future: Future[list[SweepPoint]]) -> list[SweepPoint]:
    while not future.done():  # an endless wait is deaf to Ctrl-C on Windows
        with suppress(TimeoutError):
            future.exception(TICK)
    return future.result()


def _solve_chain(*task: Any) -> list[SweepPoint]:
    return list(_chain(*task))
