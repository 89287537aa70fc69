"""The clock, the counters and the progress report of one call to `solve`."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace

from conicgen.forms.compiler import MAX_NONZEROS
from conicgen.program import Program
from conicgen.solvers import Answer, Settings, answers
from conicgen.solving.verdict import Effort


class Run:
    """Solves programs under one deadline, and keeps count.

    Attributes:
        integer_model: Whether the user's model has integers, which says whose parameters the options are.
        in_good_units: Whether the programs that come now are built from a restated problem.
    """

    def __init__(self, settings: Settings, report: Callable[[str], None] | None = None) -> None:
        self.settings = settings
        self.max_nonzeros = MAX_NONZEROS
        self.integer_model = self.in_good_units = False
        self.rounds = 0
        self.solve_time = 0.0
        self._report = report
        self._started = time.perf_counter()

    @property
    def expired(self) -> bool:
        """Whether the time limit has passed."""
        return self.settings.seconds_left() == 0

    @property
    def elapsed(self) -> float:
        """Seconds since the call began."""
        return time.perf_counter() - self._started

    @property
    def effort(self) -> Effort:
        """The totals so far. All time outside solvers counts as building."""
        return Effort(self.rounds, self.elapsed - self.solve_time, self.solve_time)

    @contextmanager
    def limited(self, seconds: float) -> Iterator[None]:
        """Give the work in this block at most so long."""
        settings = self.settings
        self.settings = replace(settings, deadline=min(settings.deadline, time.monotonic() + seconds))
        try:
            yield
        finally:
            self.settings = settings

    def answers(self, program: Program) -> Iterator[Answer]:
        """The program's `answers`, timed."""
        settings = self.settings
        if settings.solver is None and bool(len(program.integers)) != self.integer_model:
            settings = replace(settings, options={})  # a helper program, for another solver
        self.rounds += 1
        started, loading = time.perf_counter(), 0.0
        for answer in answers(program, settings, in_good_units=self.in_good_units):
            self.solve_time += time.perf_counter() - started - max(answer.load_time - loading, 0)
            yield answer
            started, loading = time.perf_counter(), answer.load_time

    def solve(self, program: Program) -> Answer:
        """The first of the `answers`."""
        return next(self.answers(program))

    def report(self, line: str) -> None:
        """Tell the user, if they asked."""
        if self._report is not None:
            self._report(f"{self.elapsed:7.2f} s  {line}")
