"""Uncertain rows f_t(x, ξ) ≥ 0: the affine part that all families share."""

import math
from collections.abc import Callable
from typing import Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.arrays import Data, Floats, Indices, Sparse
from conicgen.description.probing import probe
from conicgen.description.record import evolve
from conicgen.errors import ModelError
from conicgen.tensors import Tensor, zeros


class Sizes:
    """The sizes T, m, n and k, each fixed by the first argument that shows it."""

    def __init__(self) -> None:
        self.known: dict[str, int] = {}
        self.witness: dict[str, str] = {}

    def read(self, name: str, value: Data, axes: str) -> Tensor | None:
        """A part of the rows with the given axes. For a single row, a leading T may be left out."""
        if value is None:
            return None
        part = inputs.tensor(name, value)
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


class Rows:
    """T rows with the affine part (A[t]x + a[t])·ξ + b[t]·x + h[t].

    A size that no part shows is 0 until `sized` fills it in. ``A`` is kept as one CSR matrix of shape
    (T·m, n), ``b`` as CSR, and ``a`` and ``h`` as arrays.
    """

    def __init__(self, sizes: Sizes, A: Data, a: Data, b: Data, h: Data) -> None:
        A, a, b = sizes.read("A", A, "Tmn"), sizes.read("a", a, "Tm"), sizes.read("b", b, "Tn")
        if h is not None and (h := inputs.dense("h", h)).ndim:
            sizes.read("h", h, "T")
        if not sizes.known and h is None:
            raise ModelError(f"{type(self).__name__} was given no parts; pass at least one of A, a, b and h")
        self.h = np.full(sizes.known.setdefault("T", 1), 0.0 if h is None else h)
        self.A: Sparse = sizes.matrix(A, "Tmn")
        self.a = sizes.array(a, "Tm")
        self.b: Sparse = sizes.matrix(b, "Tn")

    @property
    def T(self) -> int:
        """The number of rows."""
        return len(self.h)

    @property
    def m(self) -> int:
        """The length of ξ."""
        return self.a.shape[1]

    @property
    def n(self) -> int:
        """The length of x."""
        return self.b.shape[1]

    def sized(self, m: int, n: int) -> Self:
        """These rows with zeros for the parts that were left out, or for new entries at the end of x."""
        a = self.a if self.m else np.zeros((self.T, m))
        return evolve(self, A=padded(self.A, self.T * m, n), a=a, b=padded(self.b, self.T, n))

    def take(self, chosen: Indices) -> Self:
        """The chosen rows."""
        A = self.A[block_rows(chosen, self.m)]
        return evolve(self, A=A, a=self.a[chosen], b=self.b[chosen], h=self.h[chosen])

    def slopes(self, x: Floats) -> Floats:
        """A[t]x + a[t], shape (T, m)."""
        return (self.A @ x).reshape(self.T, self.m) + self.a

    def offsets(self, x: Floats) -> Floats:
        """b[t]·x + h[t], shape (T,)."""
        return self.b @ x + self.h

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: T = {self.T}, m = {self.m or '?'}, n = {self.n or '?'}>"


class Affine(Rows):
    """Rows f_t(x, ξ) = (A[t]x + a[t])·ξ + b[t]·x + h[t] ≥ 0.

    The shapes are (T, m, n), (T, m), (T, n) and (T,). A part that is left out is zero. ``A`` may be a
    list of sparse matrices, and for one row the T axis may be left out.

    >>> Affine(a=-np.eye(3), b=np.eye(3))  # x_t ≥ ξ_t
    <Affine: T = 3, m = 3, n = 3>
    """

    def __init__(self, *, A: Data = None, a: Data = None, b: Data = None, h: Data = None) -> None:
        super().__init__(Sizes(), A, a, b, h)

    @classmethod
    def from_function(cls, function: Callable[[Floats, Floats], Data], n: int, m: int) -> Self:
        """The rows ``function(x, xi) ≥ 0``, written in plain NumPy for x of length n and ξ of length m.

        The function returns an array, or a list of arrays that are joined in order. It is called about
        (n + 1)(m + 1) times, and checked at further points to be affine in each argument.

        >>> Affine.from_function(lambda x, xi: [x - xi, 10 - x @ xi], n=3, m=3)
        <Affine: T = 4, m = 3, n = 3>
        """
        if not callable(function):
            raise ModelError(f"function must be callable as function(x, xi), not {type(function).__name__}")
        return cls(**probe(function, inputs.count("n", n), inputs.count("m", m)))

    def values(self, x: Floats, points: Floats) -> Floats:
        """f_t(x, ξ) at each point, shape (points, T)."""
        return points @ self.slopes(x).T + self.offsets(x)


def padded(matrix: Sparse, rows: int, columns: int) -> Sparse:
    """A CSR matrix grown to the given shape with zeros."""
    if matrix.shape == (rows, columns):
        return matrix
    if not matrix.nnz:
        return zeros(rows, columns)
    indptr = np.pad(matrix.indptr, (0, rows - matrix.shape[0]), mode="edge")
    return sparse.csr_array((matrix.data, matrix.indices, indptr), shape=(rows, columns))


def block_rows(chosen: Indices, height: int) -> Indices:
    """The matrix rows of the chosen blocks, in a stack of blocks of one height."""
    return (chosen[:, None] * height + np.arange(height)).ravel()
