"""The clock, the counters and the progress report of one call to `solve`."""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from typing import Any, TypeVar

from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Problem
from conicgen.families import Rows
from conicgen.forms.compiler import MAX_NONZEROS
from conicgen.program import Program
from conicgen.solvers import Answer, Settings, answers, rough
from conicgen.solvers.claims import Claim
from conicgen.solving.verdict import Effort

Value = TypeVar("Value")
#: Seconds for an exact search, if the user has named neither an exact form nor a time limit.
UNASKED = 60.0


class Run:
    """Solves programs under one deadline, and keeps count.

    Attributes:
        integer_model: Whether the user's model has integers, which says whose parameters the options are.
        in_good_units: Whether the programs that come now are built from a restated problem.
        cost_unit: What their objective is in.
        start: A guess at x in their units.
        working, pool, offsets: What this solve leaves for the next; see `WarmStart`.
    """

    def __init__(self, settings: Settings, report: Callable[[str], None] | None = None) -> None:
        self.settings = settings
        self.max_nonzeros = MAX_NONZEROS
        self.integer_model = self.in_good_units = self.offsets = False
        self.cost_unit = 1.0
        self.start: Floats | None = None
        self.working: list[Mask] | None = None
        self.pool: Any = None
        self._terms: list[Any] = []
        self.rounds = 0
        self.solve_time = 0.0
        self._report, self._subject = report, ""
        self._started = time.perf_counter()

    @property
    def expired(self) -> bool:
        """Whether the time limit has passed."""
        return self.settings.seconds_left() == 0

    @property
    def watched(self) -> bool:
        """Whether what a round shows may be reported, as progress or at a time limit."""
        return self._report is not None or self.settings.deadline < float("inf")

    @property
    def elapsed(self) -> float:
        """Seconds since the call began."""
        return time.perf_counter() - self._started

    @property
    def effort(self) -> Effort:
        """The totals so far. All time outside solvers counts as building."""
        return Effort(self.rounds, self.elapsed - self.solve_time, self.solve_time)

    @contextmanager
    def changed(self, **changes: Any) -> Iterator[None]:
        """Other `Settings` for the work in this block."""
        settings, self.settings = self.settings, replace(self.settings, **changes)
        try:
            yield
        finally:
            self.settings = settings

    def limited(self, seconds: float) -> AbstractContextManager[None]:
        """Give the work in this block at most so long."""
        return self.changed(deadline=min(self.settings.deadline, Settings.deadline_in(seconds)))

    @contextmanager
    def about(self, subject: str) -> Iterator[None]:
        """The rounds in this block are not of the user's model, and their lines say of what they are."""
        outer, self._subject = self._subject, f" ({subject})"
        try:
            yield
        finally:
            self._subject = outer

    def answers(self, program: Program, first: Claim | None = None) -> Iterator[Answer]:
        """The program's `answers`, timed."""
        self.rounds += first is None
        started, loading = time.perf_counter(), 0.0
        for answer in answers(
            program, self._settings_for(program), in_good_units=self.in_good_units, first=first
        ):
            self.solve_time += time.perf_counter() - started - max(answer.load_time - loading, 0)
            yield answer
            started, loading = time.perf_counter(), answer.load_time

    def solve(self, program: Program, first: Claim | None = None) -> Answer:
        """The first of the `answers`."""
        return next(self.answers(program, first))

    def rough(self, program: Program) -> Claim:
        """A round whose claim is not checked unless it is handed to `solve`."""
        return self.counted(
            lambda: rough(program, self._settings_for(program), in_good_units=self.in_good_units)
        )

    def counted(self, solve: Callable[[], Value]) -> Value:
        """One round of any solver, timed."""
        started = time.perf_counter()
        value = solve()
        self.rounds, self.solve_time = self.rounds + 1, self.solve_time + time.perf_counter() - started
        return value

    def terms(self, rows: Rows, analyse: Callable[[Rows], Value]) -> Value:
        """``analyse(rows)``, worked out once for the rows that a search keeps coming back to."""
        for known in self._terms:
            if known.rows is rows:
                return known
        self._terms = [*self._terms[-7:], analyse(rows)]
        return self._terms[-1]

    def report_round(
        self,
        problem: Problem,
        held: Callable[[], str],
        best: Floats | None,
        bound: float | None,
        left: int | str,
    ) -> None:
        """A line on a round: what it held, the best x that meets the model, a raw bound, what is broken."""
        if self._report is not None:
            objective = "none yet" if best is None else f"{self.cost_unit * problem.objective(best):.8g}"
            limit = (
                "none yet"
                if bound is None
                else f"{self.cost_unit * (problem.sign * bound + problem.constant):.8g}"
            )
            state = left if isinstance(left, str) else f"{left:,} violated"
            title = f"round {self.rounds}{self._subject}"
            self.report(f"{title}: {held()}, objective {objective}, bound {limit}, {state}")

    def _settings_for(self, program: Program) -> Settings:
        if self.settings.solver is None and bool(len(program.integers)) != self.integer_model:
            return replace(self.settings, options={})  # a helper program, for another solver
        return self.settings

    def report(self, line: str) -> None:
        """Tell the user, if they asked."""
        if self._report is not None:
            self._report(f"{self.elapsed:7.2f} s  {line}")
