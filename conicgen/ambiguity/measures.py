"""Read a ball's weights and its scale."""

import math

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats, Shape
from conicgen.basics.errors import ModelError
from conicgen.inputs import Labels

#: Probabilities that were printed with few digits miss one by this much.
_SUM_TOLERANCE = 0.011
_WORST_CONDITION = 1e10


def read_masses(weights: Data, count: int, index: Data = None, name: str = "weights") -> Floats:
    """``count`` times each probability. ``index`` holds the samples' labels, if they have any."""
    if weights is None:
        return np.ones(count)
    labels = Labels()
    if index is not None:
        labels.place("samples", "N", index)
    weights = inputs.vector(name, labels.arranged(name, weights, "N"), count, "sample")
    if weights.min() < 0:
        raise ModelError(f"{name} are probabilities, but {name}[{weights.argmin()}] is {weights.min():g}")
    if abs(weights.sum() - 1) > _SUM_TOLERANCE:
        raise ModelError(f"{name} must add up to 1, not {weights.sum():.6g}; divide them by their sum")
    return np.ones(count) if np.ptp(weights) == 0 else weights * (count / weights.sum())


def read_scale(scale: Data, shape: Shape, labels: Labels) -> Floats | None:
    """A positive vector or an invertible matrix, for samples of this shape."""
    if scale is None:
        return None
    m = math.prod(shape)
    is_matrix = np.shape(scale) == (m, m) and m > 1
    array = inputs.dense(
        "scale", labels.arranged("scale", scale, "m_" if is_matrix else "m" if len(shape) == 1 else "__")
    )
    if is_matrix:
        sizes = np.abs(array).max(1, keepdims=True)  # each coordinate may have a unit of its own
        if not sizes.all() or np.linalg.cond(array / sizes) > _WORST_CONDITION:
            raise ModelError(
                "scale is a matrix, and must be invertible; add a small multiple of the identity"
            )
        return array
    if array.shape not in ((), (m,), (m, 1), shape):
        raise ModelError(
            f"scale has shape {array.shape} but needs {m} entries, one per coordinate, or shape ({m}, {m})"
        )
    array = array.ravel() + np.zeros(m)
    if array.min() <= 0:
        raise ModelError(
            f"scale must be positive, but scale[{array.argmin()}] is {array.min():g}; "
            "a coordinate that never varies needs a size too"
        )
    return array
