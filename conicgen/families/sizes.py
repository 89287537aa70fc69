"""Read the parts of a family of rows, and keep their sizes and labels in agreement."""

import math

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats, Sparse
from conicgen.basics.errors import ModelError
from conicgen.basics.tensors import Tensor, zeros
from conicgen.inputs import Labels


class Sizes:
    """The sizes T, m, n and k and their labels, each fixed by the first argument that shows it."""

    def __init__(self) -> None:
        self.known: dict[str, int] = {}
        self.witness: dict[str, str] = {}
        self.labels = Labels()

    def read(self, name: str, value: Data, axes: str) -> Tensor | None:
        """A part of the rows with the given axes. For a single row, a leading T may be left out."""
        if value is None:
            return None
        part = inputs.tensor(name, self.labels.arranged(name, value, axes))
        given = part.shape
        if axes[0] == "T" and len(given) == len(axes) - 1:
            part = Tensor.stacked([part])
        expected = f"({', '.join(axes)})"
        if len(part.shape) != len(axes):
            raise ModelError(f"{name} must have shape {expected}, but has shape {given}")
        for axis, size in zip(axes, part.shape, strict=True):
            if not size and axis in "Tmnk":
                raise ModelError(f"{name} has shape {given}, with nothing along {axis} in {expected}")
            witness = self.witness.setdefault(axis, f"{name}, of shape {given},")
            if self.known.setdefault(axis, size) != size:
                raise ModelError(
                    f"{name} has shape {given}, which read as {expected} gives {axis} = {size}; "
                    f"but {witness} gives {axis} = {self.known[axis]}. They must agree"
                )
        return part

    def matrix(self, part: Tensor | None, axes: str) -> Sparse:
        """A part as CSR, with all axes but the last along its rows; zero if it was left out."""
        if part is not None:
            return part.tocsr()
        *leading, columns = (self.known.get(axis, 0) for axis in axes)
        return zeros(math.prod(leading), columns)

    def array(self, part: Tensor | None, axes: str) -> Floats:
        """A part as a dense array; zero if it was left out."""
        return np.zeros([self.known.get(axis, 0) for axis in axes]) if part is None else part.toarray()
