"""CVXPY objects in messages."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np

from conicgen.display import markup

_LONGEST = 160
_LONGEST_NAME = 60
#: What CVXPY prints and the user did not write, and long arrays of numbers.
_CLUTTER = (
    (re.compile(r"(?:Promote|broadcast_to)\((.*?), \([\d, ]*\)\)"), r"\1"),
    (re.compile(r", None, False\)"), ")"),
    (re.compile(r"\+ -"), "- "),
    (re.compile(r"(?<![\w\])])\[[-+\d\s.e\[\]]{16,}\]"), "[…]"),
)


class ByConstraint(dict[Any, Any]):
    """A dict from constraints to arrays that prints their names, where CVXPY's ``repr`` would be a tree."""

    def __repr__(self) -> str:
        pairs = zip(names(list(self)), self.values(), strict=True)
        return "{" + ",\n ".join(f"{name}: {value}" for name, value in pairs) + "}"

    def _repr_html_(self) -> str:
        values = [value for array in self.values() for value in np.ravel(array).tolist()]
        return markup.table(list(zip(entry_names(list(self)), values, strict=True)))


def names(constraints: Sequence[Any]) -> list[str]:
    """Each one's label, or else a short text. A repeated name is numbered."""
    found, seen = [], Counter[str]()
    for one in constraints:
        if not (name := one.label):
            name = " ".join(one.format_labeled().split())
            for pattern, replacement in _CLUTTER:
                name = pattern.sub(replacement, name)
            name = _shortened(name, _LONGEST_NAME)
        seen[name] += 1
        found.append(name if seen[name] == 1 else f"{name} #{seen[name]}")
    return found


def entry_names(constraints: Sequence[Any]) -> list[str]:
    """`names` with the index of each entry, row by row."""
    return [
        name if one.size == 1 else f"{name if one.label else f'({name})'}{list(index)}"
        for one, name in zip(constraints, names(constraints), strict=True)
        for index in np.ndindex(one.shape)
    ]


def quoted(part: Any) -> str:
    """An expression or constraint on one line, under its label if it has one. Long data is cut out."""
    return f"`{_shortened(' '.join(part.format_labeled().split()), _LONGEST)}`"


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


def _shortened(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest // 2]} … {text[-longest // 2 :]}"
