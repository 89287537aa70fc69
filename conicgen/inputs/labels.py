"""Match the labels of pandas and polars objects along axes that share a meaning."""

import numbers
import warnings
from collections.abc import Hashable, Iterable

import numpy as np

from conicgen.basics.arrays import Data, Floats, Indices
from conicgen.basics.errors import ModelError
from conicgen.basics.tensors import Tensor
from conicgen.inputs.entries import Order, checked, labels_of


class Labels:
    """The labels seen on each axis. An axis is a letter, as in the shapes of the rows; ``_`` has no labels.

    The first labels on an axis fix its order, and the same labels in another order are rearranged to it.
    Other labels are matched by position, and from then on are a second naming of that order.
    """

    def __init__(self, known: "Labels | None" = None, axes: str | None = None) -> None:
        namings = {} if known is None else known._namings
        self._namings: dict[str, tuple[Order, ...]] = {
            axis: orders for axis, orders in namings.items() if axes is None or axis in axes
        }

    def __getitem__(self, axis: str) -> Order | None:
        """The first labels that this axis was given."""
        return self._namings.get(axis, (None,))[0]

    def arranged(self, name: str, value: Data, axes: str) -> Data:
        """The value in the known order. Leading axes may be absent, or be those of lists of tables."""
        if type(value) in (np.ndarray, Tensor) or value is None:
            return value
        if isinstance(value, list | tuple):
            if len(axes) < 2 or not value or isinstance(value[0], numbers.Number):
                return value
            return [self.arranged(f"{name}[{index}]", part, axes[1:]) for index, part in enumerate(value)]
        found = labels_of(value)
        if all(labels is None for labels in found):
            return value
        array = checked(name, value, infinite=True)
        if len(found) > len(axes):  # a vector, as a table of one column or one row
            axes = axes + "_" if array.shape[1] == 1 else "_" + axes
        axes = axes[-len(found) :]
        if len(axes) == 2 and axes[0] == axes[1] != "_" and not _same_set(*found):
            return self._square(name, array, axes[0], *found)
        for position, (axis, labels) in enumerate(zip(axes, found, strict=True)):
            if labels is not None and (order := self.place(name, axis, labels)) is not None:
                array = array.take(order, position)
        return array

    def place(self, name: str, axis: str, *namings: Iterable[Hashable]) -> Indices | None:
        """The positions to take from an axis with these labels, or None if it is in order already."""
        if axis == "_" or not namings:
            return None
        known, given = self._namings.get(axis, ()), [tuple(labels) for labels in namings]
        orders = [_order(name, old, new) for old in known for new in given if _same_set(old, new)]
        if any(order != orders[0] for order in orders):
            raise ModelError(f"the parts of {name} have labels that ask for different orders; use one naming")
        if not orders:
            _warn_of_overlap(name, known, given)
        fresh = [new for new in given if not any(_same_set(old, new) for old in known)]
        moved = bool(orders) and orders[0] != sorted(orders[0])
        if moved:
            fresh = [tuple(new[position] for position in orders[0]) for new in fresh]
        self._namings[axis] = (*known, *fresh)
        return np.array(orders[0]) if moved else None

    def join(self, name: str, axis: str, other: "Labels") -> Indices | None:
        """`place` for an axis of another object."""
        return self.place(name, axis, *other._namings.get(axis, ()))

    def flatten(self, name: str, axes: str, shape: tuple[int, ...], axis: str) -> Indices | None:
        """`place` for an axis that runs over two others, row by row."""
        if self[axes[0]] is None and self[axes[1]] is None:
            return None
        rows, columns = (self._namings.get(one, [range(size)]) for one, size in zip(axes, shape, strict=True))
        pairs = ([(i, j) for i in first for j in second] for first in rows for second in columns)
        return self.place(name, axis, *pairs)

    def _square(self, name: str, array: Floats, axis: str, index: Data, columns: Data) -> Floats:
        """A symmetric matrix that has the axis's labels on one side only."""
        by_index = columns is None or any(_same_set(old, index) for old in self._namings.get(axis, ()))
        order = self.place(name, axis, index if by_index else columns)
        if order is None or array.shape[0] != array.shape[1]:
            return array
        one_side = array.take(order, 0 if by_index else 1)
        # Selecting columns by name moves them and not the rows, which shows in the lost symmetry.
        return one_side if _is_symmetric(one_side) and not _is_symmetric(array) else array[order][:, order]

    def __repr__(self) -> str:
        return f"Labels({ {axis: self[axis] for axis in self._namings} })"


def _same_set(first: Data, second: Data) -> bool:
    if first is None or second is None:
        return False
    return len(first) == len(second) and set(first) == set(second)


def _order(name: str, known: Order, given: Order) -> list[int]:
    position = {label: index for index, label in enumerate(given)}
    order = [position[label] for label in known]
    if order == [position[label] for label in given]:
        return list(range(len(given)))
    if len(position) < len(given):
        repeated = next(label for index, label in enumerate(given) if position[label] != index)
        raise ModelError(
            f"{name} has the labels of the other data in another order, but {repeated!r} occurs more than "
            "once, so they cannot be matched; make the labels unique, or pass .to_numpy() to go by position"
        )
    return order


def _warn_of_overlap(name: str, known: Iterable[Order], given: list[Order]) -> None:
    """One renamed label may hide a change of order. But periods 1–3 beside periods 0–2 may be meant."""
    for old, new in ((old, new) for old in known for new in given if len(old) == len(new)):
        here, there = ({label: index for index, label in enumerate(labels)} for labels in (new, old))
        if moved := [label for label in here if there.get(label, here[label]) != here[label]]:
            warnings.warn(
                f"{name} shares only some labels with the other data, so it is matched by position, though "
                f"{moved[0]!r} stands at {here[moved[0]]} here and at {there[moved[0]]} there; "
                "use the same labels, or pass .to_numpy() if that is meant",
                stacklevel=2,
            )
            return


def _is_symmetric(square: Floats) -> bool:
    return bool(np.allclose(square, square.T, rtol=1e-5, atol=0))
