"""Derive one checked description from another."""

import copy
from typing import Any, TypeVar

Record = TypeVar("Record")


def evolve(record: Record, **changes: Any) -> Record:
    """A shallow copy with some attributes replaced. Nothing is checked again."""
    if unknown := changes.keys() - vars(record).keys():
        raise AttributeError(f"{type(record).__name__} has no {', '.join(unknown)}")
    result = copy.copy(record)
    vars(result).update(changes)
    return result
