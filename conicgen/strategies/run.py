"""The clock, the counters and the progress report of one call to `solve`."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from conicgen.forms.compiler import MAX_NONZEROS
from conicgen.forms.weight_limits import weights_on_limit
from conicgen.program import Program
from conicgen.result import Result, noted
from conicgen.solvers import Settings, solve_program, solve_scaled


class Run:
    """Solves programs under one deadline, and keeps count."""

    def __init__(self, settings: Settings, report: Callable[[str], None] | None = None) -> None:
        self.settings = settings
        self.max_nonzeros = MAX_NONZEROS
        #: Whether the user's model has integers, which says whose parameters the options are.
        self.integer_model = False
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
        """Solve a program as it stands."""
        return self._counted(program, solve_program(program, self.settings))

    def solve_scaled(self, program: Program) -> Result:
        """Solve a program that we built in good units."""
        settings = self.settings
        if settings.solver is None and bool(len(program.integers)) != self.integer_model:
            settings = replace(settings, options={})  # a helper program, for another solver
        return self._counted(program, solve_scaled(program, settings))

    def _counted(self, program: Program, result: Result) -> Result:
        self.rounds += 1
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
