"""Read a table of numbers as people and spreadsheets save it, or stop and name the cause."""

import codecs
import csv
import gzip
import io
import re
import sys
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from pathlib import Path
from typing import NoReturn

import pandas as pd

#: UTF-32 comes first, since one of its marks begins like one of UTF-16.
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
#: Invisible characters, hard spaces and the typographic minus.
PLAIN = str.maketrans("\xa0\u202f\u2212", "  -", "\ufeff\u200b\x1a")
#: The comma comes late, since it may be the decimal mark.
SEPARATORS = "\t;|, "
NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)? ?%?")
WHOLE = re.compile(r"[-+]?\d+")
THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
MONTH = r"(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
IN_DIGITS = r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d{4}[-/]\d\d"
IN_WORDS = rf"(\w+,? )?(\d\d?[-. ]*)?{MONTH}[- ](\d\d?,? )?\d{{2,4}}"
DATE = re.compile(rf"({IN_DIGITS}|{IN_WORDS})([T, ].*)?", re.IGNORECASE)
DAY_AND_MONTH = ("%d/%m/%Y", "%m/%d/%Y", "%d/%m/%y", "%m/%d/%y")

Row = tuple[int, list[str]]


class Table:
    """The cells of a file as text, by line number. Without a header, the columns are numbered from 1."""

    def __init__(self, path: str | Path) -> None:
        self.path = path
        rows = self._rows(self._text())
        start = next((index for index, (_, cells) in enumerate(rows) if _is_data(cells)), None)
        if start is None:
            self.refuse("no line holds numbers")
        above, body = rows[:start], rows[start:]
        width = Counter(len(_trimmed(cells)) for _, cells in body).most_common(1)[0][0]
        names = self._header(above, body, width)
        width = len(names) if names else width
        for line, cells in body:
            if len(_trimmed(cells)) > width:
                self.refuse(f"line {line} has {len(_trimmed(cells))} fields where {width} are expected")
        cells = pd.DataFrame(
            [(cells + [""] * width)[:width] for _, cells in body], [line for line, _ in body], dtype=object
        )
        named = [bool(name) for name in names] or [False] * width
        cells.columns = [name or f"column {j + 1}" for j, name in enumerate(names or [""] * width)]
        self.cells = cells.loc[:, (cells != "").any().to_numpy() | named]
        self.rename(str)

    def rename(self, spelling: Callable[[str], str]) -> None:
        """Respell the names of the columns, which must stay distinct."""
        self.cells = self.cells.rename(columns=spelling)
        if (twice := self.cells.columns[self.cells.columns.duplicated()]).size:
            self.refuse(f"two columns are named {twice[0]!r}")

    def refuse(self, cause: str) -> NoReturn:
        sys.exit(f"{self.path}: {cause}")

    def note(self, assumption: str) -> None:
        print(f"{self.path}: {assumption}", file=sys.stderr)

    def numbers(self, columns: Iterable[Hashable]) -> pd.DataFrame:
        """These columns as floats. They share one decimal mark, and 1.5% is 0.015."""
        cells = self.cells[list(columns)]
        self._require(cells.map(NUMBER.fullmatch).notna(), "is not a number")
        commas, points = (cells.map(lambda cell, mark=mark: mark in cell) for mark in ",.")
        if commas.any(axis=None) and points.any(axis=None):
            rarer = min(commas, points, key=lambda marked: marked.sum().sum())
            self._require(~rarer, "has another decimal mark than the rest, or a thousands separator")
        if (~commas | cells.map(THOUSANDS.fullmatch).notna()).all(axis=None):
            self._require(~commas, "may have a decimal comma or a thousands separator; use a decimal point")
        values = cells.map(lambda cell: float(cell.replace(",", ".").rstrip("% ")))
        self._require(values.abs() < float("inf"), "is too large")
        return values / cells.map(lambda cell: 100 if cell.endswith("%") else 1)

    def holds_dates(self, column: Hashable) -> bool:
        return self.cells[column].map(DATE.fullmatch).notna().mean() >= 0.5

    def holds_counts(self, column: Hashable) -> bool:
        """Whether most cells are whole numbers above zero, as row numbers, years and 20240131 are."""
        return self.cells[column].str.fullmatch(r"0*[1-9]\d*").mean() >= 0.5

    def holds_words(self, column: Hashable) -> bool:
        cells = self.cells[column]
        return bool(cells.str.contains(r"[^\W\d]").any() and not cells.str.contains(r"\d").any())

    def key(self, column: Hashable) -> pd.Index:
        """A column of dates or whole numbers that tells the rows apart."""
        cells = self.cells[column]
        if self.holds_dates(column):
            values = self._dates(cells)
        else:
            self._require(cells.str.fullmatch(r"[-+]?\d+([.,]00?)?").to_frame(), "is not a whole number")
            values = cells.map(lambda cell: int(re.split("[.,]", cell)[0]))
        self._require(~values.duplicated().to_frame(), "occurs on an earlier line too")
        return pd.Index(values)

    def _dates(self, cells: pd.Series) -> pd.Series:
        self._require(cells.map(DATE.fullmatch).notna().to_frame(), "is not a date")
        parts = cells.str.extract(r"^(\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d)(?!\d)[T, ]*(.*)")
        numeric = parts[0].notna()
        readings = [cells]
        if numeric.any():  # one order of day and month must fit the whole column
            days = parts[0] + "/" + parts[1] + "/" + parts[2]
            forms = [pd.to_datetime(days, format=form, errors="coerce") for form in DAY_AND_MONTH]
            by_order = (forms[0].fillna(forms[2]), forms[1].fillna(forms[3]))
            readings = [cells.where(~numeric, one.dt.strftime("%Y-%m-%d ") + parts[3]) for one in by_order]
            if cells[numeric].str.match(r"\d+\.").all():  # dots are written only with the day first
                readings = readings[:1]
            if cells[numeric].str.match(r"\d\d-\d\d-\d\d(?!\d)").all():
                year_first = pd.to_datetime(days, format="%y/%m/%d", errors="coerce")
                readings.append(cells.where(~numeric, year_first.dt.strftime("%Y-%m-%d ") + parts[3]))
        dates = [
            pd.to_datetime(one, format="mixed", errors="coerce", utc=True).rename(cells.name)
            for one in readings
        ]
        best = min(dates, key=lambda one: one.isna().sum())
        self._require((best.dt.year > 1000).to_frame(), "is not a date, or does not fit the other dates")
        for other in dates:
            if other.notna().all():
                cause = "leaves open which part is the day; save dates as YYYY-MM-DD"
                self._require((other == best).to_frame(), cause)
        return best.dt.tz_localize(None)

    def _require(self, good: pd.DataFrame, cause: str) -> None:
        if not good.all(axis=None):
            line = good.all(axis=1).idxmin()
            column = good.loc[line].astype(bool).idxmin()
            cell = self.cells.loc[line, column]
            self.refuse(f"line {line}, {column!r}: " + (f"{cell!r} {cause}" if cell else "the cell is empty"))

    def _text(self) -> str:
        try:
            data = Path(self.path).read_bytes()
            data = gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data
        except (OSError, EOFError) as error:
            self.refuse(f"cannot be read: {error}")
        if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
            self.refuse("is a workbook or an archive; save the table as CSV")
        encoding = next((name for mark, name in MARKS.items() if data.startswith(mark)), "utf-8")
        if encoding == "utf-8" and data.count(0) > len(data) / 4:
            encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding != "utf-8":
                self.refuse(f"is not valid {encoding}: {error.reason} at byte {error.start}")
            self.note("is not UTF-8, so its names are read as Windows-1252")
            text = data.decode("cp1252", "replace")
        return text.translate(PLAIN)

    def _rows(self, text: str) -> list[Row]:
        """The lines that hold something, split at the first separator that most of them have."""

        def split(separator: str) -> list[Row]:
            lines = (line.strip() if separator == " " else line for line in io.StringIO(text, newline=None))
            reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
            try:
                rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
            except csv.Error as error:
                self.refuse(f"line {reader.line_num}: {error}; is a quotation mark missing?")
            return [(line, cells) for line, cells in rows if any(cells) and not _is_remark(cells)]

        for separator in SEPARATORS:
            rows = split(separator)
            if sum(len(cells) > 1 for _, cells in rows) > len(rows) / 2:
                # One column with decimal commas splits into two columns of whole numbers.
                if separator != "," or not all(
                    re.fullmatch(r"-?\d+(,\d+)?", ",".join(c)) for _, c in rows[1:]
                ):
                    return rows
                break
        return split(SEPARATORS[0])

    def _header(self, above: list[Row], body: list[Row], width: int) -> list[str]:
        """The names on the last line above the data, unless that is a title."""
        line, first = body[0]
        if not above or _filled(above[-1][1]) < max(_filled(first) - 1, min(width, 2)):
            whole = [all(map(WHOLE.fullmatch, _trimmed(cells))) for _, cells in body[:9]]
            if whole[0] and not any(whole[1:]) and len(set(first)) == len(first) > 1:
                self.refuse(
                    f"line {line} may be a header of numbers or a row of data; name the columns in words"
                )
            if above and width == 2 and not above[-1][1][0]:
                return _trimmed(above[-1][1])
            for other, cells in above:
                if _filled(cells) > 1:
                    self.refuse(
                        f"line {other} is neither a title nor a header right above the numbers of line {line}"
                    )
            return []
        line, names = above[-1][0], _trimmed(above[-1][1])
        if len(names) == 1 and WHOLE.fullmatch(names[0]):
            self.refuse(f"line {line} may be a header or a number; name the column in words")
        for other, cells in above[:-1]:
            if _filled(cells) >= max(_filled(names), 2):
                self.refuse(f"lines {other} and {line} both look like a header; keep one")
        if len(names) == width - 1 and not NUMBER.fullmatch(
            first[0]
        ):  # R leaves out the name of the row names
            return ["", *names]
        return names + [""] * (width - len(names))


def _is_remark(cells: list[str]) -> bool:
    """A comment or Excel's ``sep=;``. ``#N/A``, ``####`` and a column named ``#`` are none."""
    if cells[0].startswith("#"):
        return _filled(cells) == 1 and " " in cells[0]
    return bool(re.fullmatch("sep=.?", "".join(cells)))


def _is_data(cells: list[str]) -> bool:
    """Whole numbers beside a word may be names, as tickers are; a lone date or year is a title."""
    filled = [cell for cell in cells if cell]
    if any(NUMBER.fullmatch(cell) and not WHOLE.fullmatch(cell) for cell in filled):
        return True
    if len(filled) > 1 and DATE.fullmatch(filled[0]):
        return True
    return len(filled) > 1 and bool(cells[0]) and all(WHOLE.fullmatch(c) or DATE.fullmatch(c) for c in filled)


def _filled(cells: list[str]) -> int:
    return sum(map(bool, cells))


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((j + 1 for j, cell in enumerate(cells) if cell), default=0)]
