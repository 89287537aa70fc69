"""What a call asks for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from conicgen.basics.arrays import Floats, Mask


class WarmStart(NamedTuple):
    """What one solve learnt, for another of the same shape. It may cost time, but decides nothing.

    Attributes:
        x: The decision.
        working: The binding pairs of each chance constraint.
        pool: The cuts and the basis.
        offsets: False if measuring x from zero served well.
    """

    x: Floats | None = None
    working: list[Mask] | None = None
    pool: Any = None
    offsets: bool = True


@dataclass(frozen=True)
class Request:
    """The model to solve, checked.

    Attributes:
        form: A key of `FORMS`, or None for the best decision that can be certified.
        options: The keywords of `compile` that were given.
        optimize_weights: Search for the row weights of ``cvar``.
        explain: Spend further solves on saying why nothing was found.
        bound: Spend further solves on a bound for the decision of a search.
    """

    form: str | None = None
    options: Mapping[str, Any] = field(default_factory=dict)
    optimize_weights: bool = False
    explain: bool = True
    bound: bool = True
    warm: WarmStart = field(default_factory=WarmStart)
