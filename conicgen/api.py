"""`solve`."""

import time
from typing import Any

from conicgen.program import Program
from conicgen.result import Result
from conicgen.solvers import Settings, solve_program


def solve(model: Program, *, solver: str | None = None, time_limit: float = float("inf"), **options: Any) -> Result:
    """Solve a program."""
    return solve_program(model, Settings(solver, time.monotonic() + time_limit, **options))
