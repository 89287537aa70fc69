"""What goes into an adapter, and what comes out."""

import time
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from conicgen.basics.arrays import Floats
from conicgen.evidence.status import Status


@dataclass(frozen=True)
class Settings:
    """How to solve. One instance serves every program of a longer solve, so time is kept as a deadline.

    Attributes:
        solver: A key of `SOLVERS`, or None to choose by the program.
        deadline: A reading of ``time.monotonic``.
        gap: The relative gap at which an integer search may stop.
        verbose: Let the solver print its log.
        options: The solver's own parameters; they override ours.
    """

    solver: str | None = None
    deadline: float = float("inf")
    gap: float = 0.0
    verbose: bool = False
    options: Mapping[str, Any] = field(default_factory=dict)

    @staticmethod
    def deadline_in(seconds: float) -> float:
        """The deadline that lies so far ahead."""
        return time.monotonic() + seconds

    def seconds_left(self) -> float:
        """Time until the deadline; never negative."""
        return max(self.deadline - time.monotonic(), 0.0)


@dataclass(frozen=True)
class Claim:
    """What a solver says, before we check it. Values are raw: c·z, without sense or constant.

    With ``infeasible`` the dual is the solver's proof, and with ``unbounded`` the primal is its ray.
    """

    status: Status
    message: str = ""
    primal: Floats | None = None
    dual: Floats | None = None
    bound: float | None = None
    load_time: float = 0.0
