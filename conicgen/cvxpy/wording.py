"""CVXPY objects in messages."""

from typing import Any

_LONGEST = 160


def quoted(part: Any) -> str:
    """An expression or constraint on one line, under its label if it has one. Long data is cut out."""
    text = " ".join(part.format_labeled().split())
    if len(text) > _LONGEST:
        text = f"{text[: _LONGEST // 2]} … {text[-_LONGEST // 2 :]}"
    return f"`{text}`"
