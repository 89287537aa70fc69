"""CVXPY objects in messages."""

from collections.abc import Sequence
from typing import Any, Literal

import numpy as np

_LONGEST = 160


def quoted(part: Any) -> str:
    """An expression or constraint on one line, under its label if it has one. Long data is cut out."""
    text = " ".join(part.format_labeled().split())
    if len(text) > _LONGEST:
        text = f"{text[: _LONGEST // 2]} … {text[-_LONGEST // 2 :]}"
    return f"`{text}`"


def entry(part: Any, index: int, order: Literal["C", "F"] = "C") -> str:
    """One entry of a variable or constraint."""
    if part.size == 1:
        return quoted(part)
    return f"{quoted(part)}{[int(place) for place in np.unravel_index(index, part.shape, order)]}"


def entry_among(parts: Sequence[Any], index: int) -> str:
    """One entry of several, numbered through all of them, each row by row."""
    ends = np.cumsum([part.size for part in parts])
    which = int(np.searchsorted(ends, index, side="right"))
    return entry(parts[which], index - ends[which] + parts[which].size)
