"""The grammar of CBF: a file as one table for each section, with its sizes checked as they appear."""

from collections import Counter

import numpy as np

from conicgen.formats.cbf_lines import LineError, Lines, Table, empty_table, excerpt

#: The fields of each section that is a list. ``i`` and ``j`` are a place in a symmetric matrix.
_FIELDS = {
    "PSDVAR": "order",
    "VAR": "cone size",
    "INT": "variable",
    "PSDCON": "order",
    "CON": "cone size",
    "OBJFCOORD": "matrix i j value",
    "OBJACOORD": "variable value",
    "OBJBCOORD": "value",
    "FCOORD": "row matrix i j value",
    "ACOORD": "row variable value",
    "BCOORD": "row value",
    "HCOORD": "matrix variable i j value",
    "DCOORD": "matrix i j value",
}
_CONES = (b"F", b"L=", b"L+", b"L-", b"Q", b"QR")
_SUPPORTED = "conicgen has linear, second-order and semidefinite cones only"
_UNSUPPORTED = {
    "POWCONES": f"declares power cones; {_SUPPORTED}",
    "POW*CONES": f"declares dual power cones; {_SUPPORTED}",
    "CHANGE": "starts a sequence of problems; put each in a file of its own",
}


class Sections:
    """A whole file.

    Attributes:
        sense: ``"min"`` or ``"max"``.
        tables: Every list section by keyword; one that the file lacks is empty.
    """

    def __init__(self, lines: Lines, max_size: int) -> None:
        self.sense = ""
        self.tables = {keyword: empty_table(keyword, fields) for keyword, fields in _FIELDS.items()}
        self._lines, self._max_size = lines, max_size
        self._sizes: Counter[str] = Counter()
        self._starts: dict[str, int] = {}
        while (text := lines.word()) is not None:
            self._section(self._keyword(text))
        lines.check_complete()
        required = {"VER": self._starts, "OBJSENSE": self.sense, "any variable": self._sizes["columns"]}
        for what, found in required.items():
            if not found:
                raise LineError(lines.number, f"the file ends without {what}; it is empty or truncated")

    def _keyword(self, text: str) -> str:
        keyword, line = text.upper(), self._lines.number
        if not self._starts and keyword != "VER":
            raise LineError(line, f"a CBF file starts with the line VER, not {excerpt(text)}")
        if keyword in self._starts:
            raise LineError(
                line, f"{keyword} appears a second time; the first is on line {self._starts[keyword]}"
            )
        if keyword in _UNSUPPORTED:
            raise LineError(line, f"{keyword} {_UNSUPPORTED[keyword]}")
        if keyword not in (*_FIELDS, "VER", "OBJSENSE"):
            hint = "" if text.isalpha() else f"; {list(self._starts)[-1]} may have more lines than its count"
            raise LineError(line, f"expected a CBF keyword, not {excerpt(text)}{hint}")
        self._starts[keyword] = line
        return keyword

    def _section(self, keyword: str) -> None:
        if keyword == "VER":
            table = self._lines.table(keyword, "version")
            version = table["version"]
            table.refuse((version < 1) | (version > 3), "is {}; conicgen reads versions 1 to 3", version)
        elif keyword == "OBJSENSE":
            word = self._lines.word() or ""
            if word.lower() not in ("min", "max"):
                raise LineError(self._lines.number, f"OBJSENSE must be MIN or MAX, not {excerpt(word)}")
            self.sense = word.lower()
        elif keyword in ("VAR", "CON"):
            self.tables[keyword] = self._cones(keyword)
        elif keyword in ("PSDVAR", "PSDCON"):
            self.tables[keyword] = self._orders(keyword)
        else:
            self.tables[keyword] = self._entries(keyword)

    def _cones(self, keyword: str) -> Table:
        total, count = self._counts(keyword, "total cones")
        header = self._lines.number
        self._grow(total, "columns" if keyword == "VAR" else "rows")
        if count > total:
            raise LineError(header, f"{keyword} cannot divide {total:,} entries into {count:,} cones")
        table = self._lines.table(keyword, _FIELDS[keyword], count)
        cone, size = table["cone"], table["size"]
        if not np.isin(cone, _CONES).all():
            cone[:] = np.strings.upper(cone)
            for mark, name in ((b"EXP", "exponential"), (b"POW", "power")):
                table.refuse(
                    np.strings.find(cone, mark) >= 0, f"has the {name} cone {{}}; {_SUPPORTED}", cone
                )
            table.refuse(~np.isin(cone, _CONES), f"has the unknown cone {{!r}}; {_SUPPORTED}", cone)
        table.refuse(size < 1 + (cone == b"QR"), "has a cone {} of size {}, which is too small", cone, size)
        if (found := size.sum(dtype=float)) != total:
            raise LineError(header, f"{keyword} declares {total:,} entries, but its cones hold {found:,.0f}")
        if keyword == "VAR":
            self._grow(int(size[cone != b"F"].sum()), "rows", "nonzeros")
        return table

    def _orders(self, keyword: str) -> Table:
        table = self._lines.table(keyword, _FIELDS[keyword], self._count(keyword, f"{keyword} matrices"))
        table.refuse(table["order"] < 1, "has a matrix of order {}; the least is 1", table["order"])
        order = table["order"].astype(float)  # its square may not fit an integer
        units = ("columns", "rows", "nonzeros") if keyword == "PSDVAR" else ("rows",)
        self._grow(int(order @ (order + 1) / 2), *units)
        return table

    def _entries(self, keyword: str) -> Table:
        unit = "nonzeros" if keyword in ("ACOORD", "FCOORD", "HCOORD") else f"{keyword} entries"
        count = 1 if keyword == "OBJBCOORD" else self._count(keyword, unit)
        rows, columns = self._sizes["rows"], self._sizes["columns"]
        if count > (rows + 1) * (columns + 1):  # the objective is one more row, the constants a column
            raise LineError(
                self._lines.number,
                f"{keyword} cannot have {count:,} entries: {rows:,} rows and {columns:,} columns "
                "are declared before it",
            )
        table = self._lines.table(keyword, _FIELDS[keyword], count)
        if keyword != "INT":
            table.refuse(~np.isfinite(table["value"]), "has the value {}; it must be finite", table["value"])
        return table

    def _count(self, keyword: str, unit: str) -> int:
        (count,) = self._counts(keyword, "count")
        self._grow(count, unit)
        return count

    def _counts(self, keyword: str, fields: str) -> tuple[int, ...]:
        counts: tuple[int, ...] = self._lines.table(keyword, fields).records[0].item()
        if min(counts) < 0:
            raise LineError(self._lines.number, f"{keyword} has the negative count {min(counts)}")
        return counts

    def _grow(self, amount: int, *units: str) -> None:
        for unit in units:
            self._sizes[unit] += amount
            if self._sizes[unit] > self._max_size:
                raise LineError(
                    self._lines.number,
                    f"the file declares {self._sizes[unit]:,} {unit}, more than max_size = "
                    f"{self._max_size:,}; raise max_size if that is right",
                )
