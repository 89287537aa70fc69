"""The words for how a solve ended, and the errors behind them."""

from enum import StrEnum
from typing import NamedTuple


class Status(StrEnum):
    """How a solve ended. Each member compares equal to its lower-case name."""

    OPTIMAL = "optimal"
    INFEASIBLE = "infeasible"
    UNBOUNDED = "unbounded"
    INACCURATE = "inaccurate"
    TIME_LIMIT = "time_limit"
    ERROR = "error"
    #: A point that passes our checks but whose optimality nobody has shown to us.
    FEASIBLE = "feasible"

    def __repr__(self) -> str:
        return repr(self.value)


class Residuals(NamedTuple):
    """Relative errors that conicgen computed from the raw data; None where there are no duals."""

    primal: float
    dual: float | None = None
    gap: float | None = None
    integrality: float = 0.0
