"""The columns that a sweep and a radius choice share, as a DataFrame and as a notebook's table."""

from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from conicgen.display import markup
from conicgen.display.extras import from_extra
from conicgen.studies.out_of_sample import Reliability

#: None stands for a missing number.
Columns: TypeAlias = dict[str, list[Any]]

_WORDS = ("status", "guarantee", "chosen")


def reliability_columns(scores: Sequence[Reliability | None]) -> Columns:
    """Each estimate with its interval."""
    fields = {"reliability": "value", "low": "low", "high": "high"}
    return {name: [getattr(score, field, None) for score in scores] for name, field in fields.items()}


def loss_columns(losses: Sequence[list[float] | None]) -> Columns:
    """Each loss out of sample."""
    count = max((len(one) for one in losses if one), default=0)
    names = ["held-out loss" + f"[{k}]" * (count > 1) for k in range(count)]
    return {name: [one and one[k] for one in losses] for k, name in enumerate(names)}


def frame(columns: Columns) -> Any:
    """A DataFrame in which a missing number is NaN."""
    typed = {name: cells if name in _WORDS else np.array(cells, float) for name, cells in columns.items()}
    return from_extra("pandas", "tables").DataFrame(typed)


def html(title: str, note: str, columns: Columns) -> str:
    """A table without the columns that are empty."""
    kept = {name: cells for name, cells in columns.items() if any(cell is not None for cell in cells)}
    return markup.card(title, note, markup.table(list(zip(*kept.values(), strict=True)), list(kept)))
