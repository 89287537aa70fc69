"""A vector that is a NumPy array to all code, and also knows the user's labels."""

import numbers
from collections.abc import Hashable, Iterable, Sequence
from typing import Any

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.display import markup
from conicgen.display.extras import from_extra


class Labelled(np.ndarray):
    """An array that also takes labels as keys. An integer is always a position, even where it is a label.

    Attributes:
        index: The labels. None in an array that a method such as ``reshape`` derived from this one.

    >>> x = labelled(np.array([100.0, 50.0]), ["coal", "gas"])
    >>> print(x)
    coal  100
    gas    50
    >>> float(x["gas"]), float(x[0]), 2 * x
    (50.0, 100.0, array([200., 100.]))
    """

    index: tuple[Hashable, ...] | None = None

    def to_pandas(self) -> Any:
        """A copy as a ``pandas.Series``."""
        pandas = from_extra("pandas", "tables")
        return pandas.Series(np.array(self), None if self.index is None else pandas.Index(list(self.index)))

    def __getitem__(self, key: Any) -> Any:
        try:
            return np.asarray(self)[key]
        except IndexError:
            if self.index is None or _is_position(key):
                raise
        return np.asarray(self)[self._places(key)]

    def __setitem__(self, key: Any, value: Any) -> None:
        try:
            np.asarray(self)[key] = value
        except IndexError:
            if self.index is None or _is_position(key):
                raise
            np.asarray(self)[self._places(key)] = value

    def _places(self, key: Any) -> int | list[int]:
        """A repeated label stands for all its entries, as in pandas."""
        places: dict[Hashable, list[int]] = {}
        for place, label in enumerate(self.index or ()):
            places.setdefault(label, []).append(place)
        if not isinstance(key, Hashable):
            return [place for label in key for place in places[label]]
        return places[key] if len(places[key]) > 1 else places[key][0]

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False) -> Any:
        return np.asarray(array) if array.ndim else array[()]

    def __reduce__(self) -> tuple[Any, ...]:
        return labelled, (np.asarray(self), self.index)

    def __copy__(self) -> Any:
        return labelled(np.array(self), self.index)

    def __deepcopy__(self, memo: Any) -> Any:
        return self.__copy__()

    def __repr__(self) -> str:
        if self.index is None or self.ndim != 1:
            return repr(np.asarray(self))
        entries = (f"{label!r}: {markup.text(value)}" for label, value in zip(self.index, self, strict=True))
        return f"<Labelled {', '.join(entry for (entry,) in markup.abridged([[one] for one in entries], 1))}>"

    def __str__(self) -> str:
        if self.index is None or self.ndim != 1:
            return str(np.asarray(self))
        rows = markup.abridged(list(zip(self.index, self.tolist(), strict=True)), 2)
        left, right = (max(map(len, column)) for column in zip(*rows, strict=True))
        return "\n".join(f"{label:<{left}}  {value:>{right}}" for label, value in rows)

    def _repr_html_(self) -> str | None:
        if self.index is None or self.ndim != 1:
            return None
        return markup.table(list(zip(self.index, self.tolist(), strict=True)))


def labelled(values: Floats, labels: Iterable[Hashable] | None) -> Floats:
    """A view of the values with these labels; without any, the values themselves."""
    if labels is None or values.shape != (len(index := tuple(labels)),) or not index:
        return values
    view = values.view(Labelled)
    view.index = index
    return view


def names_of(values: Floats) -> Sequence[Hashable]:
    """The labels of a vector, or else its positions."""
    return getattr(values, "index", None) or range(len(values))


def _is_position(key: Any) -> bool:
    """Whether NumPy's refusal stands. Iteration, for one, ends at an integer that is out of range."""
    if isinstance(key, np.ndarray):
        return key.dtype.kind in "biuf"
    if isinstance(key, list | tuple):
        return all(map(_is_position, key))
    return key is None or key is ... or isinstance(key, numbers.Number | np.bool_ | slice | range)
