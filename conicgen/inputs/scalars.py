"""Single numbers and strings."""

import numbers
from collections.abc import Collection
from fractions import Fraction
from typing import Any

import numpy as np

from conicgen.basics.errors import ModelError


def number(name: str, value: Any, *, minimum: float = -np.inf) -> float:
    """One finite real number."""
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value[()]
    if isinstance(value, bool | np.timedelta64) or not isinstance(value, numbers.Real):
        raise ModelError(f"{name} must be a single number, not {value!r}")
    if not np.isfinite(float(value)):
        raise ModelError(f"{name} must be finite, not {value}")
    if float(value) < minimum:
        raise ModelError(f"{name} must be at least {minimum:g}, not {value}")
    return float(value)


def count(name: str, value: Any, *, minimum: int = 1) -> int:
    """One whole number."""
    amount = number(name, value, minimum=minimum)
    if amount != int(amount):
        raise ModelError(f"{name} must be a whole number, not {value}")
    return int(amount)


def probability(name: str, value: Any) -> float:
    """A number strictly between 0 and 1."""
    share = number(name, value)
    if not 0 < share < 1:
        hint = f"; for {share:g}%, pass {share / 100:g}" if 1 <= share < 100 else ""
        raise ModelError(
            f"{name} is a probability and must lie strictly between 0 and 1, not {share:g}{hint}"
        )
    return _as_meant(share, getattr(value, "dtype", None))


def _as_meant(share: float, dtype: Any) -> float:
    """The short decimal or simple fraction that became this share when it was stored in 16 or 32 bits.

    Whole samples are counted against a share, and float32(0.01) of 100 samples is less than one.
    """
    narrow: Any = np.float16 if dtype == np.float16 else np.float32
    if not 0 < share < 1 or float(narrow(share)) != share:
        return share
    decimals = [float(f"{share:.{digits}g}") for digits in range(1, np.finfo(narrow).precision + 1)]
    fractions = [float(Fraction(share).limit_denominator(limit)) for limit in (10, 100, 1024)]
    for meant in (*decimals[:3], *fractions, *decimals[3:]):
        # A risk is often one minus a confidence level, which has few decimals.
        by_complement = round(meant, 4) == meant and share == 1 - float(np.float32(1 - meant))
        if 0 < meant < 1 and (share == float(narrow(meant)) or by_complement):
            return meant
    return share


def choice(name: str, value: Any, allowed: Collection[str]) -> str:
    """One of a few strings."""
    if not isinstance(value, str) or value not in allowed:
        raise ModelError(f"{name} must be one of {', '.join(map(repr, allowed))}, not {value!r}")
    return value
