"""Names for the array types used throughout."""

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
