"""One look for all plots."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure


@contextmanager
def panels(path: Path, count: int = 2, **keywords: Any) -> Iterator[Any]:
    """Axes side by side, saved when the block ends."""
    figure = Figure(figsize=(4.6 * count, 3.6), layout="constrained")
    axes = figure.subplots(1, count, **keywords)
    for one in axes:
        one.grid(alpha=0.3)
        one.spines[["top", "right"]].set_visible(False)
    yield axes
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=110)
