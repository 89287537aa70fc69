"""Names for the array types used throughout, and a few steps that NumPy lacks."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.floating[Any]]
Indices: TypeAlias = NDArray[np.integer[Any]]
Mask: TypeAlias = NDArray[np.bool_]
Shape: TypeAlias = tuple[int, ...]

#: A SciPy sparse array.
Sparse: TypeAlias = Any
#: What users pass: a number, nested lists, an array, a DataFrame or sparse matrices.
Data: TypeAlias = Any


def resized(values: Any, size: int) -> Any:
    """A vector cut off, or filled with zeros."""
    return np.append(values[:size], np.zeros(max(size - len(values), 0), values.dtype))


def runs(starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """The ranges of these starts and lengths in turn: for each number, which range it is of, and itself."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(counts) + counts)[owner]


def totals(groups: Indices, values: Floats | Mask, size: int = 0) -> Floats:
    """The sum of the values in each group, for at least ``size`` groups."""
    return np.bincount(groups, values, size).astype(float, copy=False)
