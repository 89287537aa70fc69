"""Names in MPS and LP files, such as ``v(3,0,2)`` for ``variables["v"][3, 0, 2]``."""

import re
from collections.abc import Mapping

import numpy as np

from conicgen.basics.arrays import Indices
from conicgen.basics.errors import ModelError
from conicgen.cones.product import row_ranges
from conicgen.formats.text import Words, words
from conicgen.program import Program

OBJECTIVE = b"objective"
#: The last column of an LP file whose objective has a constant.
CONSTANT = "Constant"
#: What LP readers take for a number or a keyword, and MPS readers for a section.
_MISREAD = re.compile(
    r"\d|e(\d|e|$)|inf|nan|(min|max)(imi[sz]e|imum)?$|(subject|such|st|to|that|bounds?|free|gen|generals?|int"
    r"|integers?|bin|binary|binaries|semis?|sos|end|lazy|user|name|objsense|rows|columns|rhs|ranges|endata"
    r"|qcmatrix|qmatrix|qsection|quadobj|csection|marker|)$",
    re.IGNORECASE,
)
_OURS = {"column", "row", "slack", "cone", CONSTANT, OBJECTIVE.decode()}


def column_names(program: Program) -> Words:
    """The program's columns, then a slack for each row of a second-order cone."""
    blocks = dict(sorted(program.variables.items(), key=lambda block: block[0] != "x"))
    conic = row_ranges(program.cones)[2]
    slacks = words(b"slack(", np.arange(conic.start, conic.stop), b")")
    return np.concatenate([_names("variables", blocks, len(program.c), b"column"), slacks])


def row_names(program: Program) -> Words:
    """The program's rows."""
    return _names("constraints", program.constraints, len(program.b), b"row")


def _names(attribute: str, blocks: Mapping[str, Indices], count: int, fallback: bytes) -> Words:
    """An index that has several names keeps the first, and one that has none is named by its number."""
    unnamed = np.ones(count, bool)
    taken = set(_OURS)
    parts = []
    for name, block in blocks.items():
        block = np.asarray(block)
        # Along a broadcast axis the first entry says it all.
        block = block[(*(slice(None if stride else 1) for stride in block.strides), ...)]
        indices, places = np.unique(block, return_index=True)
        if not len(indices):
            continue
        if indices.dtype.kind not in "iu" or indices[0] < 0 or indices[-1] >= count:
            raise ModelError(f"program.{attribute}[{name!r}] must hold indices from 0 to {count - 1}")
        new = unnamed[indices]
        unnamed[indices] = False
        parts.append((indices[new], _subscripted(_stem(name, taken), places[new], block.shape)))
    rest = np.flatnonzero(unnamed)
    parts.append((rest, words(fallback, b"(", rest, b")")))
    names = np.empty(count, np.result_type(*(part for _, part in parts)))
    for indices, part in parts:
        names[indices] = part
    return names


def _stem(name: str, taken: set[str]) -> bytes:
    """A new word that every reader takes for a name and nothing else."""
    base = re.sub(r"\W+", "_", str(name).removesuffix("]"), flags=re.ASCII)[:48]
    base = "_" + base if _MISREAD.match(base) else base
    stem, copies = base, 1
    while stem in taken:
        copies += 1
        stem = f"{base}.{copies}"
    taken.add(stem)
    return stem.encode()


def _subscripted(stem: bytes, places: Indices, shape: tuple[int, ...]) -> Words:
    if not shape:
        return np.full(len(places), stem)
    subscripts = [part for axis in np.unravel_index(places, shape) for part in (axis, b",")]
    return words(stem, b"(", *subscripts[:-1], b")")
