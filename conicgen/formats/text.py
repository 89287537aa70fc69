"""Turn arrays into lines of ASCII without a Python loop over the lines."""

import textwrap
from collections.abc import Iterator
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from conicgen.program import Program

Words: TypeAlias = NDArray[np.bytes_]
#: A constant, or one word, index or number for each line.
Field: TypeAlias = bytes | NDArray[Any]

#: Lines formatted at once. This bounds the memory that the text takes.
BATCH = 1 << 16


def batches(count: int) -> Iterator[slice]:
    """Slices that cover ``range(count)``."""
    return (slice(start, min(start + BATCH, count)) for start in range(0, count, BATCH))


def lines(*fields: Field) -> Iterator[bytes]:
    """One line for each entry of the arrays, with a blank between fields."""
    spaced = [part for field in fields for part in (field, b" ")]
    for batch in batches(_count(fields)):
        yield joined(*(part if isinstance(part, bytes) else part[batch] for part in spaced[:-1]), b"\n")


def joined(*fields: Field) -> bytes:
    """The fields side by side, entry after entry. Doubles get the shortest digits that read back exactly."""
    if not (count := _count(fields)):
        return b""
    blocks = map(_characters, fields)
    table = np.hstack([np.broadcast_to(block, (count, block.shape[1])) for block in blocks])
    return table[table != 0].tobytes()


def words(*fields: Field) -> Words:
    """Like `joined`, but with each entry kept apart."""
    return np.array(joined(*fields, b"\n").splitlines(), dtype=np.bytes_)


def description(program: Program, marker: str) -> bytes:
    """Comment lines that say what the program is. Escaping keeps any text from becoming a directive."""
    facts = {"form": program.form, "layout": program.layout, "guarantee": program.guarantee}
    paragraphs = [", ".join(f"{key}: {value}" for key, value in facts.items() if value), *program.notes]
    escaped = (str(paragraph).encode("unicode_escape").decode() for paragraph in paragraphs)
    return "".join(f"{marker} {line}\n" for text in escaped for line in textwrap.wrap(text, 76)).encode()


def _count(fields: tuple[Field, ...]) -> int:
    return next(len(field) for field in fields if not isinstance(field, bytes))


def _characters(field: Field) -> NDArray[np.uint8]:
    """One row of characters for each entry, padded with zero bytes."""
    array = np.atleast_1d(field)
    if array.dtype.kind in "iu":
        return _digits(array.astype(np.uint32))
    if array.dtype.kind == "f":
        # repr is the slow step, and a compiled program repeats few values many times.
        distinct, which = np.unique(array + 0.0, return_inverse=True)  # the sum turns −0 into 0
        array = np.array(list(map(repr, distinct.tolist())), dtype=np.bytes_)[which]
    return np.ascontiguousarray(array).view(np.uint8).reshape(len(array), -1)


def _digits(indices: NDArray[np.uint32]) -> NDArray[np.uint8]:
    digits = np.empty((len(str(indices.max())), len(indices)), np.uint8)
    for place, row in enumerate(digits[::-1]):
        rest = indices // 10
        row[:] = indices - 10 * rest + ord("0")
        if place:
            row *= indices > 0
        indices = rest
    return digits.T
