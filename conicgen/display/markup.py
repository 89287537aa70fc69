"""Short tables for a notebook. Every cell passes through `escape`, since labels are the user's text."""

from collections.abc import Sequence
from html import escape

_MOST_ROWS = 30


def text(value: object) -> str:
    """One cell."""
    if isinstance(value, float):
        return f"{value + 0.0:.6g}"
    if isinstance(value, tuple):
        return ", ".join(map(str, value))
    return "–" if value is None else str(value)


def abridged(rows: Sequence[Sequence[object]], width: int) -> list[list[str]]:
    """The cells as text; of many rows, only the first and the last."""
    if len(rows) > _MOST_ROWS:
        gap = [f"… {len(rows) - 20:,} more", *["…"] * (width - 1)]
        rows = [*rows[:10], gap, *rows[-10:]]
    return [[text(cell) for cell in row] for row in rows]


def table(rows: Sequence[Sequence[object]], head: Sequence[str] = ()) -> str:
    """A table whose first column names its rows."""
    lines = [
        f'<tr><th style="text-align:left">{_escaped(name)}</th>{_cells("td", cells)}</tr>'
        for name, *cells in abridged(rows, len(rows[0]) if rows else 0)
    ]
    header = f"<thead><tr>{_cells('th', head)}</tr></thead>" if head else ""
    return f"<table>{header}<tbody>{''.join(lines)}</tbody></table>"


def card(title: str, note: str, *tables: str) -> str:
    """A title and a note, both plain text, over some tables side by side."""
    remark = f"<p>{_escaped(note)}</p>" if note else ""
    body = "".join(f"<div>{one}</div>" for one in tables)
    layout = "display:flex;flex-wrap:wrap;gap:0 2em"
    return f'<div><p><strong>{_escaped(title)}</strong></p>{remark}<div style="{layout}">{body}</div></div>'


def _cells(tag: str, cells: Sequence[str]) -> str:
    return "".join(f"<{tag}>{_escaped(cell)}</{tag}>" for cell in cells)


def _escaped(words: str) -> str:
    """A notebook would typeset what stands between two dollar signs in one run of text."""
    return escape(words).replace("$", "<span>$</span>")
