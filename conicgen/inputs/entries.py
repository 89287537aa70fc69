"""Read the numbers out of lists, arrays and tables, or say where something else stands.

pandas and polars are optional and slow to import. Whoever passes one of their tables has imported it.
"""

import contextlib
import datetime
import sys
from collections.abc import Hashable
from typing import Any, TypeAlias

import numpy as np

from conicgen.basics.arrays import Data, Floats, Shape
from conicgen.basics.errors import ModelError

Order: TypeAlias = tuple[Hashable, ...]

_REAL = "fiub"
_PLAIN = {float, int, bool, np.float64, np.int64}
_TIMES = (datetime.date, datetime.time, datetime.timedelta, np.datetime64, np.timedelta64)


def checked(name: str, value: Data, *, infinite: bool = False) -> Floats:
    """`floats` without NaN, and without infinities unless they are allowed."""
    array = floats(name, value)
    bad = np.isnan(array) if infinite else ~np.isfinite(array)
    if bad.any():
        place = tuple(np.argwhere(bad)[0])
        raise not_finite(name, place, array[place], int(bad.sum()), value)
    return array


def floats(name: str, value: Data) -> Floats:
    """A float copy, with NaN for each missing entry."""
    try:
        raw = np.asarray(_unwrapped(value))
        if raw.dtype.kind in "US" and not isinstance(value, np.ndarray):
            raw = np.array(_unwrapped(value), dtype=object)  # one word turns all its neighbours into text
    except (TypeError, ValueError) as error:
        raise ModelError(f"{name} must be a rectangular array of real numbers: {error}") from None
    if raw.dtype.kind in _REAL or (raw.dtype == object and _PLAIN.issuperset(map(type, raw.flat))):
        with contextlib.suppress(OverflowError):  # a huge integer is named below
            return np.array(raw, dtype=float, order="C")
    # What the csv module reads is all text. Beside numbers or in a typed table, digits are a code.
    spelled = not labels_of(value) and all(isinstance(entry, str | bytes) for entry in raw.flat)
    array = np.empty(raw.shape)
    for index, entry in enumerate(raw.flat):
        if (number := _number(entry, spelled)) is None:
            place = tuple(map(int, np.unravel_index(index, raw.shape)))
            raise ModelError(
                f"{name} must be a rectangular array of real numbers, but "
                f"{_entry(name, place)}{_by_label(value, place)} is {_described(entry)}"
            )
        array.flat[index] = number
    return array


def not_finite(name: str, place: Shape, number: float, count: int, value: Data = None) -> ModelError:
    """The error for the first of ``count`` entries of ``value`` that are missing or infinite."""
    others = f", the first of {count} such entries" if count > 1 else ""
    what = "NaN or missing" if np.isnan(number) else "infinite"
    return ModelError(
        f"{_entry(name, place)} is {what}{_by_label(value, place)}{others}; "
        "replace it with a finite number or leave it out"
    )


def labels_of(value: Data) -> tuple[Any, ...]:
    """For each axis of a table, series or `Labelled` vector, its labels or None. Nothing else has any."""
    if isinstance(value, np.ndarray):  # `Labelled` belongs to a later layer, so it is known by its index
        index = getattr(value, "index", None)
        return (index,) if isinstance(index, tuple) and value.shape == (len(index),) else ()
    if _is(value, "pandas", "DataFrame") or _is(value, "pandas", "Series"):
        return tuple(None if _is_default(axis) else axis for axis in value.axes)
    if _is(value, "polars", "DataFrame"):
        return None, value.columns
    return (None,) if _is(value, "polars", "Series") else ()


def index_of(value: Data) -> Data:
    """The labels of the first axis, or None."""
    return next(iter(labels_of(value)), None)


def _is(value: Data, module: str, kind: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), kind, ()))


def _is_default(index: Any) -> bool:
    return _is(index, "pandas", "RangeIndex") and index.start == 0 and index.step == 1


def _unwrapped(value: Data) -> Data:
    """The value without the wrappers whose conversion would lose a mask or make numbers of dates."""
    if type(value) is np.ndarray:
        return value
    if isinstance(value, list | tuple):
        return value if _PLAIN.issuperset(map(type, value)) else [_element(part) for part in value]
    if isinstance(value, np.ma.MaskedArray):
        data = value.data if value.dtype.kind in _REAL else _objects(value.data)
        return np.where(np.ma.getmaskarray(value), np.nan, data)
    if _is(value, "polars", "DataFrame") and not all(dtype.is_numeric() for dtype in value.dtypes):
        return np.array([_objects(np.asarray(column)) for column in value.get_columns()]).T
    return np.asarray(value) if labels_of(value) else value


def _element(part: Data) -> Data:
    """A part of a list, in a form that does not change the type of the other parts."""
    part = _unwrapped(part)
    if isinstance(part, np.ndarray | np.generic) and part.dtype.kind in "mMc":
        part = _objects(np.asarray(part))
        return part if part.ndim else _Foreign(part[()])
    return part[()] if isinstance(part, np.ndarray) and not part.ndim else part


class _Foreign:
    """A date, duration or complex number that NumPy must not promote its neighbours to."""

    def __init__(self, entry: Any) -> None:
        self.entry = entry


def _objects(array: Any) -> Any:
    """``astype(object)`` would turn nanosecond times into integers."""
    return np.fromiter(array.flat, object, array.size).reshape(array.shape)


def _number(entry: Any, spelled: bool) -> float | None:
    if entry is None or _is(entry, "pandas.api.typing", "NAType"):
        return np.nan
    if isinstance(entry, (*_TIMES, complex, np.complexfloating, np.void)):
        return None
    if isinstance(entry, str | bytes) and not spelled:
        return None
    try:
        return float(entry)
    except (TypeError, ValueError, OverflowError):
        return None


def _described(entry: Any) -> str:
    entry = entry.entry if isinstance(entry, _Foreign) else entry
    if isinstance(entry, str | bytes):
        return f"the text {str(entry)[:40]!r}; convert it to a number, or leave it out"
    if isinstance(entry, _TIMES):
        return f"the date or time {entry}; leave its column out"
    return f"the {type(entry).__name__} {str(entry)[:40]}"


def _entry(name: str, place: Shape) -> str:
    return f"{name}[{', '.join(map(str, place))}]" if place else name


def _by_label(value: Data, place: Shape) -> str:
    """A place as the reader of a table would name it."""
    while isinstance(value, list | tuple) and len(place) > 2:
        value, place = value[place[0]], place[1:]
    axes = labels_of(value) or (None, None)
    if len(place) != len(axes) or (len(axes) == 1 and axes[0] is None):
        return ""
    words = []
    for word, index, labels in zip(("row", "column"), place, axes, strict=False):
        words.append(f"{word} {index}" if labels is None else f"{word} {index} {str(labels[index])!r}")
    return f" ({', '.join(words)})"
