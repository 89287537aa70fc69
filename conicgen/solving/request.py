"""What a call asks for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from conicgen.basics.arrays import Floats, Mask


@dataclass
class WarmStart:
    """What one solve learnt about the samples, for the next, which differs only in radius."""

    x: Floats | None = None
    working: list[Mask] | None = None


@dataclass(frozen=True)
class Request:
    """The model to solve, checked.

    Attributes:
        form: A key of `FORMS`, or None for the best decision that can be certified.
        options: The keywords of `compile` that were given.
        optimize_weights: Search for the row weights of ``cvar``.
        explain: Spend further solves on saying why nothing was found.
    """

    form: str | None = None
    options: Mapping[str, Any] = field(default_factory=dict)
    optimize_weights: bool = False
    explain: bool = True
    warm: WarmStart = field(default_factory=WarmStart)
