"""The clock, the counters and the progress report of one call to `solve`."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from conicgen.forms.weight_limits import weights_on_limit
from conicgen.program import Program
from conicgen.result import Result, Status, noted
from conicgen.solvers import Settings, solve_program

#: Iterative refinement is 40% of the time, and only cones need it.
_CLARABEL_ATTEMPTS: list[dict[str, Any]] = [
    {"iterative_refinement_enable": False},
    {},
    {"equilibrate_enable": False, "max_step_fraction": 0.9},
]


class Run:
    """Solves programs under one deadline, and keeps count."""

    def __init__(self, settings: Settings, report: Callable[[str], None] | None = None) -> None:
        self.settings = settings
        self.rounds = 0
        self.solve_time = 0.0
        self._report = report
        self._started = time.perf_counter()

    @property
    def expired(self) -> bool:
        """Whether the time limit has passed."""
        return self.settings.seconds_left() == 0

    @contextmanager
    def limited(self, seconds: float) -> Iterator[None]:
        """Give the work in this block at most so long."""
        settings = self.settings
        self.settings = replace(settings, deadline=min(settings.deadline, time.monotonic() + seconds))
        try:
            yield
        finally:
            self.settings = settings

    def solve(self, program: Program) -> Result:
        """Solve the user's own program, as it stands."""
        self.rounds += 1
        return self._attempt(program, {})

    def solve_scaled(self, program: Program) -> Result:
        """Solve a program of ours. It is well scaled, so Clarabel's cheaper settings get the first try."""
        if self.settings.solver not in (None, "clarabel") or len(program.integers):
            return self.solve(program)
        self.rounds += 1
        linear = not len(program.cones.second_order) and not len(program.cones.semidefinite)
        results = []
        for options in _CLARABEL_ATTEMPTS[0 if linear else 1 :]:
            results.append(result := self._attempt(program, options))
            if result.status not in (Status.INACCURATE, Status.ERROR):
                return result
        return min(results, key=lambda result: result.residuals.primal if result.residuals else float("inf"))

    def _attempt(self, program: Program, options: dict[str, Any]) -> Result:
        result = solve_program(program, replace(self.settings, options={**options, **self.settings.options}))
        self.solve_time += result.solve_time
        return noted(result, weights_on_limit(program, result))

    def report(self, line: str) -> None:
        """Tell the user, if they asked."""
        if self._report is not None:
            self._report(f"{time.perf_counter() - self._started:7.2f} s  {line}")

    def stamped(self, result: Result) -> Result:
        """The result with this run's totals. All time outside solvers counts as building."""
        build_time = time.perf_counter() - self._started - self.solve_time
        return replace(result, rounds=self.rounds, solve_time=self.solve_time, build_time=build_time)
