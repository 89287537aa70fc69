"""Arrays of the shapes that a model needs."""

import numbers
from typing import Any

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Data, Floats, Sparse
from conicgen.basics.errors import ModelError
from conicgen.basics.tensors import Tensor, zeros
from conicgen.cones.semidefinite import square_roots
from conicgen.inputs.entries import checked, floats, labels_of, not_finite
from conicgen.inputs.labels import Labels


def dense(name: str, value: Data, *, infinite: bool = False) -> Floats:
    """A float copy without NaN, and without infinities unless they are allowed."""
    if sparse.issparse(value) or _holds_sparse(value):
        return tensor(name, value).toarray()
    return checked(name, value, infinite=infinite)


def limits(name: str, value: Data, size: int, unit: str) -> Floats:
    """Right-hand sides of ≤, where infinity is no limit."""
    array = vector(name, value, size, unit, infinite=True)
    if (array == -np.inf).any():
        raise ModelError(f"{name}[{array.argmin()}] is -inf, which nothing can meet; +inf means no limit")
    return array


def vector(name: str, value: Data, size: int, unit: str, *, infinite: bool = False) -> Floats:
    """``size`` numbers, one per ``unit``; a single number stands for all of them."""
    array = dense(name, value, infinite=infinite)
    if array.ndim == 0:
        return np.full(size, float(array))
    if array.shape not in ((size,), (size, 1)):
        raise ModelError(f"{name} has shape {array.shape} but needs {size} entries, one per {unit}")
    return array.reshape(size)


def samples(name: str, value: Data) -> Floats:
    """An (N, m) array; a vector is N samples of one number, and further axes are flattened."""
    array = dense(name, value)
    if not array.size:
        raise ModelError(f"{name} is empty, with shape {array.shape}; at least one sample is needed")
    if not array.ndim:
        raise ModelError(f"{name} must have shape (N, m), one sample per row, but has shape {array.shape}")
    return array.reshape(len(array), -1)


def sample_table(name: str, value: Data, labels: Labels, axes: str = "_m") -> Floats:
    """`samples`, in the order of ``labels``. Each sample may be a matrix."""
    if isinstance(value, list | tuple) and value and len(labels_of(value[0])) == 2:
        matrices = dense(name, labels.arranged(name, value, "_ij"))
        order = labels.flatten(name, "ij", matrices.shape[1:], axes[1])
        return samples(name, matrices.reshape(len(matrices), -1)[:, slice(None) if order is None else order])
    # The labels of a lone series are those of its samples.
    array = labels.arranged(name, value, axes[0] if len(labels_of(value)) == 1 else axes)
    return samples(name, array)


def sample_mismatch(claim: str, m: int, points: Floats, name: str = "samples") -> ModelError:
    """The error for samples that do not have the m columns that ``claim`` asks for."""
    cure = f"they look transposed: pass {name}.T" if len(points) == m else "give one sample per row"
    return ModelError(f"{claim}, but {name} has shape {points.shape}; {cure}")


def bounds(
    value: Any, size: int, unit: str, labels: Labels | None = None, axis: str = "n"
) -> tuple[Floats, Floats]:
    """(lower, upper), a ``scipy.optimize.Bounds``, or a list of (low, high) pairs; None is no bound."""
    if hasattr(value, "lb") and hasattr(value, "ub"):
        value = (np.squeeze(value.lb), np.squeeze(value.ub))
    if value is None:
        value = (None, None)
    if not isinstance(value, tuple | list | np.ndarray) or (isinstance(value, np.ndarray) and not value.ndim):
        raise ModelError(f"bounds must be (lower, upper), not {value!r}")
    if len(value) == size and all(np.shape(part) == (2,) for part in value):
        listed_tuples = isinstance(value, list) and all(isinstance(part, tuple) for part in value)
        if size != 2 or listed_tuples:
            value = tuple(zip(*value, strict=True))
        elif not isinstance(value, tuple) and list(value[0])[1] != next(iter(value[1])):
            raise ModelError(
                f"bounds is ambiguous for two {unit}s: pass the tuple (lower, upper), "
                "or the list of tuples [(low, high), (low, high)]"
            )
    if len(value) != 2:
        raise ModelError(f"bounds must be (lower, upper) or one (low, high) pair per {unit}")
    arranged = (labels or Labels()).arranged
    lower, upper = (
        vector(name, arranged(name, _filled(side, default), axis), size, unit, infinite=True)
        for name, side, default in (("bounds: lower", value[0], -np.inf), ("bounds: upper", value[1], np.inf))
    )
    check_order("bounds:", lower, upper)
    return lower, upper


def check_order(name: str, lower: Floats, upper: Floats) -> None:
    """Refuse intervals that hold no number."""
    lower, upper = np.atleast_1d(lower, upper)
    if (bad := np.flatnonzero((lower > upper) | (lower == np.inf) | (upper == -np.inf))).size:
        j = bad[0]
        raise ModelError(
            f"{name} lower[{j}] = {lower[j]:g} and upper[{j}] = {upper[j]:g} leave no value between them"
        )


def tensor(name: str, value: Data) -> Tensor:
    """A copy with any number of axes. Sparse input, also nested in lists, is never made dense."""
    if isinstance(value, Tensor):
        return value
    if sparse.issparse(value):
        entries = value.tocoo()
        data = floats(name, entries.data)
        if (bad := np.flatnonzero(~np.isfinite(data))).size:
            place = tuple(axis[bad[0]] for axis in entries.coords)
            raise not_finite(name, place, data[bad[0]], bad.size)
        return Tensor(entries.coords, data, value.shape)
    if not _holds_sparse(value):
        return Tensor.of(np.atleast_1d(dense(name, value)))
    parts = [tensor(f"{name}[{index}]", part) for index, part in enumerate(value)]
    for index, part in enumerate(parts):
        if part.shape != parts[0].shape:
            raise ModelError(
                f"{name}[{index}] has shape {part.shape} but {name}[0] has {parts[0].shape}; they must agree"
            )
    return Tensor.stacked(parts)


def matrix(name: str, value: Data, columns: int | None = None, unit: str = "variable") -> Sparse:
    """A CSR copy; a vector counts as one row."""
    entries = tensor(name, value)
    if len(entries.shape) > 2:
        raise ModelError(f"{name} must be a matrix, but has shape {entries.shape}")
    if columns is not None and entries.shape == (0,):
        return zeros(0, columns)
    if columns is not None and entries.shape[-1] != columns:
        raise ModelError(f"{name} has shape {entries.shape} but needs {columns} columns, one per {unit}")
    return entries.tocsr()


def semidefinite(name: str, square: Floats, cure: str) -> Floats:
    """The symmetric part of a square matrix, with eigenvalues that rounding made negative set to zero."""
    symmetric = (square + square.T) / 2
    values, vectors = np.linalg.eigh(symmetric)
    if not values.size or values[0] >= 0:
        return symmetric
    order, largest = len(values), max(values[-1], 0.0)
    # Rounding entries to six decimals moves an eigenvalue by at most order × 5e-7.
    tolerance = max(1e-6 * order * largest, min(5e-7 * order, 1e-2 * largest))
    if values[0] < -tolerance:
        raise ModelError(
            f"{name} must be positive semidefinite, but its eigenvalues run from {values[0]:.3g} "
            f"to {values[-1]:.3g}; {cure}"
        )
    # Each coordinate's own unit keeps the small ones whole, unless the small ones are what rounding spoilt.
    for root in (square_roots(symmetric), vectors * np.sqrt(np.maximum(values, 0))):
        repaired = root @ root.T
        if np.abs(repaired - symmetric).max() <= 2 * -values[0] + 1e-12 * largest:
            break
    return (repaired + repaired.T) / 2


def _filled(side: Any, default: float) -> Any:
    if isinstance(side, list | tuple):
        return [default if entry is None else entry for entry in side]
    return default if side is None else side


def _holds_sparse(value: Data) -> bool:
    if not isinstance(value, list | tuple) or not value or isinstance(value[0], numbers.Number):
        return False
    return any(sparse.issparse(part) or _holds_sparse(part) for part in value)
