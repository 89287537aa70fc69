"""The lines of a CBF file that hold data, read a block at a time and parsed as tables."""

import re
import warnings
from dataclasses import dataclass
from typing import Any, TextIO

import numpy as np
from numpy.typing import NDArray

from conicgen.basics.arrays import Indices, Mask
from conicgen.basics.errors import ModelError

#: CBF has no end marker, so a file cut between two sections is another valid model. Ours carry one.
OPENING = "# Written by conicgen, and complete only with its closing comment."
CLOSING = "# End of the conicgen program."

_BLOCK = 1 << 20
_LONGEST_CBF_LINE = 512
#: Comments, stray byte-order marks and the end-of-file character of DOS.
_IGNORED = re.compile("[#\ufeff\x1a](?:(?<=#).*)?")
#: The type of each field; all others are integers.
_TYPES = {"value": "f8", "cone": "S16"}
#: These versions cut a fraction in an integer field to a whole number, with only a warning.
_TRUNCATES = np.lib.NumpyVersion(np.__version__) < "2.3.0"


class LineError(ModelError):
    """A fault at a line of the file."""

    def __init__(self, line: int, cause: str) -> None:
        super().__init__(f"line {line}: {cause}")


@dataclass(frozen=True)
class Table:
    """Records of one section, and the line on which each stands."""

    keyword: str
    records: NDArray[Any]
    lines: Indices

    def __getitem__(self, field: str) -> NDArray[Any]:
        return self.records[field]

    def refuse(self, bad: Mask, cause: str, *details: Any) -> None:
        """Raise at the first bad record; its entry of each of ``details`` fills a gap in ``cause``."""
        if bad.any():
            first = bad.argmax()
            facts = (np.broadcast_to(detail, bad.shape)[first] for detail in details)
            shown = (fact.decode() if isinstance(fact, bytes) else fact for fact in facts)
            raise LineError(self.lines[first], f"{self.keyword} {cause.format(*shown)}")


def empty_table(keyword: str, fields: str) -> Table:
    """A section with these fields and no records."""
    dtype = [(name, _TYPES.get(name, "i8")) for name in fields.split()]
    return Table(keyword, np.zeros(0, dtype), np.zeros(0, np.int64))


class Lines:
    """A cursor over the data lines. It allocates for what it has read, never for what the file promises.

    Attributes:
        number: The line that was taken last.
    """

    def __init__(self, stream: TextIO, padding: int) -> None:
        self.number = 1
        self._stream = stream
        self._allowance = max(padding, _BLOCK)
        self._texts: list[str] = []
        self._numbers: Indices = np.zeros(0, np.int64)
        self._taken = self._lines_read = 0
        self._awaits_closing = False

    def word(self) -> str | None:
        """The next line, or None at the end of the file."""
        texts, _ = self._take(1)
        return texts[0] if texts else None

    def table(self, keyword: str, fields: str, count: int = 1) -> Table:
        """The next ``count`` lines, each of which has these fields."""
        parts, start, missing = [empty_table(keyword, fields)], self.number, count
        dtype = parts[0].records.dtype
        while missing:
            texts, numbers = self._take(missing)
            if not texts:
                raise LineError(
                    self.number,
                    f"the file ends inside {keyword}, with {missing:,} of the {count:,} lines after "
                    f"line {start} missing; it is truncated, or the count is wrong",
                )
            if (records := _parsed(texts, dtype)) is None:
                bad = _first_unparsed(texts, dtype)
                raise LineError(numbers[bad], _mismatch(keyword, fields, texts[bad], count, start))
            parts.append(Table(keyword, records, numbers))
            missing -= len(texts)
        records = np.concatenate([part.records for part in parts])
        return Table(keyword, records, np.concatenate([part.lines for part in parts]))

    def check_complete(self) -> None:
        """At the end of the file, refuse one of ours that has lost its last line."""
        if self._awaits_closing:
            raise LineError(
                self.number,
                f"the file is truncated: conicgen wrote it, but its last line, {CLOSING!r}, is missing. "
                "If it was shortened on purpose, delete its first line too",
            )

    def _take(self, most: int) -> tuple[list[str], Indices]:
        while self._taken == len(self._texts):
            if not self._read_block():
                return [], self._numbers[:0]
        part = slice(self._taken, min(self._taken + most, len(self._texts)))
        self._taken, self.number = part.stop, int(self._numbers[part.stop - 1])
        return self._texts[part], self._numbers[part]

    def _read_block(self) -> bool:
        block = self._stream.read(_BLOCK)
        rest = self._stream.readline(_BLOCK)
        if len(rest) == _BLOCK:
            raise LineError(
                self._lines_read + block.count("\n") + 1, f"a line is over {_BLOCK:,} characters long"
            )
        if not (block := block + rest):
            return False
        self._allowance -= len(block)
        if not self._lines_read:
            self._awaits_closing = block.startswith(OPENING)
        self._awaits_closing &= CLOSING not in block
        texts = list(map(str.strip, _plain(block).removesuffix("\n").split("\n")))
        self._numbers = self._lines_read + 1 + np.flatnonzero(np.fromiter(map(bool, texts), bool, len(texts)))
        self._texts, self._taken = list(filter(None, texts)), 0
        self._lines_read += len(texts)
        # The counts bound the data lines. This bounds the rest, however far a gzip file inflates.
        self._allowance += _LONGEST_CBF_LINE * len(self._texts)
        if self._allowance < 0:
            raise LineError(
                self._lines_read, "the file is almost all blanks and comments; raise max_size to read on"
            )
        return True


def excerpt(text: str) -> str:
    """The start of a line, fit for a message."""
    return repr(text if len(text) <= 60 else text[:60] + "...")


def _plain(block: str) -> str:
    """The block in ASCII and without comments, line for line."""
    if "#" in block or "\x1a" in block or not block.isascii():
        block = _IGNORED.sub("", block).replace("\xa0", " ").replace("\u2212", "-")
        block = block.encode("ascii", "backslashreplace").decode()
    return block


def _parsed(texts: list[str], dtype: np.dtype[Any]) -> NDArray[Any] | None:
    try:
        if not _TRUNCATES:
            return np.loadtxt(texts, dtype, comments=None, ndmin=1)
        with warnings.catch_warnings(action="error", category=DeprecationWarning):
            return np.loadtxt(texts, dtype, comments=None, ndmin=1)
    except (ValueError, DeprecationWarning):
        return None


def _first_unparsed(texts: list[str], dtype: np.dtype[Any]) -> int:
    low, high = 0, len(texts)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if _parsed(texts[low:middle], dtype) is None else (middle, high)
    return low


def _mismatch(keyword: str, fields: str, text: str, count: int, start: int) -> str:
    expected = " ".join(f"<{name}>" for name in fields.split())
    if text.isalpha():
        hint = f"; {count:,} such lines should follow line {start}" if count > 1 else ""
    elif "," in text:
        hint = "; blanks separate the fields, and the decimal mark is a point"
    else:
        hint = "; indices and counts are whole numbers" if len(text.split()) == len(fields.split()) else ""
    return f"{keyword} needs {expected}, not {excerpt(text)}{hint}"
