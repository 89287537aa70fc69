"""Arrays of affine functions of a program's columns, kept as a flat list of index arrays."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Shape, Sparse
from conicgen.basics.tensors import triplets

Constant: TypeAlias = float | Floats


class Term(NamedTuple):
    """coefficients × z[columns]. The two arrays broadcast, so neither is stored at full size.

    The last ``summed`` axes are added up. With ``targets``, the axis before them is ragged: its entry e
    adds to position ``targets[e]`` of the function's last axis.
    """

    columns: Indices
    coefficients: Floats
    summed: int = 0
    targets: Indices | None = None

    def extent(self, shape: Shape) -> Shape:
        """The shape of this term's entries, as part of a function of the given shape."""
        if self.targets is not None:
            shape = (*shape[:-1], len(self.targets))
        return broadcast(shape + (1,) * self.summed, self.columns.shape, self.coefficients.shape)

    def spread(self, values: Any) -> Any:
        """One value per function, rearranged to broadcast against this term's entries."""
        if self.targets is not None and values.ndim and values.shape[-1] > 1:
            values = values[..., self.targets]
        return values[(..., *(None,) * self.summed)]


class Linear:
    """An array of affine functions: a sum of terms plus a constant. It broadcasts as NumPy arrays do."""

    __slots__ = ("constant", "shape", "terms")
    __array_ufunc__ = None  # makes NumPy defer to the reflected operators below

    def __init__(self, shape: Shape, terms: Iterable[Term] = (), constant: Constant = 0.0) -> None:
        self.shape = shape
        self.terms = tuple(terms)
        self.constant: Floats = np.asarray(constant, dtype=float)

    @classmethod
    def of(cls, value: "Linear | Constant") -> "Linear":
        """A constant as a function; a function as itself."""
        return value if isinstance(value, Linear) else cls(np.shape(value), (), value)

    @classmethod
    def at(cls, columns: Indices) -> "Linear":
        """The function z[columns]."""
        return cls(columns.shape, [Term(columns, np.ones(()))])

    @property
    def columns(self) -> Indices:
        """The inverse of `at`."""
        (term,) = self.terms
        return np.broadcast_to(term.columns, self.shape)

    @property
    def has_constant(self) -> bool:
        """False if the constant is plainly zero."""
        return bool(self.constant.ndim or self.constant)

    def __add__(self, other: "Linear | Constant") -> "Linear":
        other = Linear.of(other)
        shape = broadcast(self.shape, other.shape)
        return Linear(shape, self.terms + other.terms, self.constant + other.constant)

    def __mul__(self, factor: Constant) -> "Linear":
        factor = np.asarray(factor, dtype=float)
        terms = [Term(t.columns, t.coefficients * t.spread(factor), t.summed, t.targets) for t in self.terms]
        constant = self.constant * factor if self.has_constant else 0.0
        return Linear(broadcast(self.shape, factor.shape), terms, constant)

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> "Linear":
        return self * -1.0

    def __sub__(self, other: "Linear | Constant") -> "Linear":
        return self + -other

    def __rsub__(self, other: Constant) -> "Linear":
        return -self + other

    def __truediv__(self, divisor: Constant) -> "Linear":
        return self * (1 / divisor)

    def __getitem__(self, key: Any) -> "Linear":
        key = key if isinstance(key, tuple) else (key,)
        keeps_last_axis = isinstance(key[-1], slice) and key[-1] == slice(None)
        terms = []
        for term in self.terms:
            if term.targets is not None and not keeps_last_axis:
                raise IndexError("a ragged axis cannot be indexed; name the function first")
            extent, whole = term.extent(self.shape), (*key, *(slice(None),) * term.summed)
            columns = _expanded(term.columns, extent)[whole]
            coefficients = _select(term.coefficients, extent, whole)
            terms.append(term._replace(columns=_unbroadcast(columns), coefficients=coefficients))
        shape = _placeholder(self.shape)[key].shape
        return Linear(shape, terms, _select(self.constant, self.shape, key))

    def take(self, chosen: Indices) -> "Linear":
        """Distinct positions of the last axis, which may be ragged."""
        position = np.full(self.shape[-1], -1)
        position[chosen] = np.arange(len(chosen))
        total = Linear(self.shape, [t for t in self.terms if t.targets is None], self.constant)[..., chosen]
        for term in self.terms:
            if term.targets is not None:
                kept = np.flatnonzero(position[term.targets] >= 0)
                entries = Linear((*self.shape[:-1], len(term.targets)), [term._replace(targets=None)])
                total += entries[..., kept].sum_into(position[term.targets[kept]], len(chosen))
        return total

    def sum(self) -> "Linear":
        """The sum over the last axis."""
        terms = [
            Term(_with_axis(t.columns, t.extent(self.shape), -1 - t.summed), t.coefficients, t.summed + 1)
            for t in self.terms
        ]
        constant = _with_axis(self.constant, self.shape, -1).sum(-1) if self.has_constant else 0.0
        return Linear(self.shape[:-1], terms, constant)

    def dot(self, coefficients: Floats) -> "Linear":
        """The inner product along the last axis."""
        return (self * coefficients).sum()

    def sum_into(self, targets: Indices, size: int) -> "Linear":
        """Add entry e of the last axis to position ``targets[e]`` of a new last axis."""
        terms = [t._replace(targets=targets if t.targets is None else targets[t.targets]) for t in self.terms]
        constant: Constant = 0.0
        if self.has_constant:
            constant = _add_at(_with_axis(self.constant, self.shape, -1), targets, size)
        return Linear((*self.shape[:-1], size), terms, constant)

    def transformed(self, matrix: Sparse) -> "Linear":
        """``matrix`` times each vector along the last axis. Dense matrices may be stacked."""
        if not sparse.issparse(matrix):
            return self[..., None, :].dot(matrix)
        rows, columns, values = triplets(matrix)
        return (self[..., columns] * values).sum_into(rows, matrix.shape[0])

    def jacobian(self, width: int) -> Floats:
        """The coefficient of each of ``width`` columns, as a dense array of shape (*shape, width)."""
        jacobian = np.zeros((math.prod(self.shape), width))
        places = np.arange(len(jacobian)).reshape(self.shape)
        for term in self.terms:
            rows, columns, coefficients = np.broadcast_arrays(
                term.spread(places), term.columns, term.coefficients
            )
            np.add.at(jacobian, (rows.ravel(), columns.ravel()), coefficients.ravel())
        return jacobian.reshape(*self.shape, width)

    def value(self, z: Floats) -> Floats:
        """The function at the point z."""
        total = np.zeros(self.shape) + self.constant
        for term in self.terms:
            entries = np.broadcast_to(term.coefficients * z[term.columns], term.extent(self.shape))
            entries = entries.sum(tuple(range(-term.summed, 0)))
            total += entries if term.targets is None else _add_at(entries, term.targets, self.shape[-1])
        return total


@lru_cache(maxsize=1024)
def broadcast(*shapes: Shape) -> Shape:
    """``np.broadcast_shapes``, which is too slow to call for every operation."""
    return np.broadcast_shapes(*shapes)


@lru_cache(maxsize=1024)
def _placeholder(shape: Shape) -> Any:
    """An array of this shape that takes no memory."""
    return np.broadcast_to(False, shape)


def _expanded(array: Any, shape: Shape) -> Any:
    return array if array.shape == shape else np.broadcast_to(array, shape)


def _select(array: Floats, shape: Shape, key: tuple[Any, ...]) -> Floats:
    return _unbroadcast(_expanded(array, shape)[key]) if array.ndim else array


def _unbroadcast(array: Any) -> Any:
    """Shrink repeated axes to length one, so that later arithmetic does not fill them."""
    return array[(..., *(slice(1) if stride == 0 else slice(None) for stride in array.strides))]


def _with_axis(array: Any, shape: Shape, axis: int) -> Any:
    """``array`` with one axis, counted from the end, at the length that ``shape`` gives it."""
    return _expanded(array, broadcast(array.shape, (shape[axis], *(1,) * (-1 - axis))))


def _add_at(values: Floats, targets: Indices, size: int) -> Floats:
    total = np.zeros((*values.shape[:-1], size))
    np.add.at(total.T, targets, values.T)
    return total
