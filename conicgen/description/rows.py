"""Uncertain rows f_t(x, ξ) ≥ 0: the affine part that all families share."""

import math
from collections.abc import Callable
from typing import Any, ClassVar, Self

import numpy as np

from conicgen import inputs
from conicgen.arrays import Data, Floats, Indices, Sparse
from conicgen.description.matrices import block_rows, by_columns, padded, unflattened, within_blocks
from conicgen.description.probing import Probe
from conicgen.description.record import Changes, Record, evolve, fields
from conicgen.errors import ModelError
from conicgen.inputs import Labels
from conicgen.tensors import Tensor, zeros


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


class Rows(Record):
    """T rows with the affine part (A[t]x + a[t])·ξ + b[t]·x + h[t].

    A size that no part shows is 0 until `sized` fills it in. ``A`` is kept as one CSR matrix of shape
    (T·m, n), ``b`` as CSR, and ``a`` and ``h`` as arrays.
    """

    A: Sparse
    a: Floats
    b: Sparse
    h: Floats
    #: Of the rows (``"T"``), the coordinates of ξ (``"m"``) and the variables (``"n"``).
    labels: Labels

    _ASSIGNABLE: ClassVar[tuple[str, ...]] = ("A", "a", "b", "h")
    _writable = ("a", "h")
    #: The functions that these rows were read from, each with the number of its first row.
    _probes: tuple[tuple[int, Probe], ...] = ()

    def __init__(self, sizes: Sizes, A: Data, a: Data, b: Data, h: Data) -> None:
        A, a, b = sizes.read("A", A, "Tmn"), sizes.read("a", a, "Tm"), sizes.read("b", b, "Tn")
        if h is not None and (h := inputs.dense("h", sizes.labels.arranged("h", h, "T"))).ndim:
            sizes.read("h", h, "T")
        if not sizes.known and h is None:
            raise ModelError(f"{type(self).__name__} was given no parts; pass at least one of A, a, b and h")
        self.h = np.full(sizes.known.setdefault("T", 1), 0.0 if h is None else h)
        self.A = sizes.matrix(A, "Tmn")
        self.a = sizes.array(a, "Tm")
        self.b = sizes.matrix(b, "Tn")
        self.labels = sizes.labels
        self.settle()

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
        labels = self.labels
        if (names := labels["T"]) is not None:
            labels = Labels(labels, "mnk")
            labels.place("rows", "T", [names[t] for t in chosen])
        return evolve(self, A=A, a=self.a[chosen], b=self.b[chosen], h=self.h[chosen], labels=labels)

    def reordered(self, coordinates: Indices, variables: Indices) -> Self:
        """These rows for ξ[coordinates] and x[variables]."""
        A = self.A[within_blocks(self.T, coordinates)]
        return evolve(
            self, A=by_columns(A, variables), a=self.a[:, coordinates], b=by_columns(self.b, variables)
        )

    def snapshot(self) -> Self:
        """A copy that later assignments do not reach, and that can still `verify`."""
        rows = evolve(self, a=self.a.copy(), h=self.h.copy())
        rows._probes = self._probes
        return rows

    def verify(self, x: Floats, points: Floats, name: str = "samples") -> None:
        """Raise if rows that were read from a function disagree with it at x and one of the points."""
        for first_row, probe in self._probes:
            probe.verify(np.asarray(x, float), np.asarray(points, float), first_row, name)

    def slopes(self, x: Floats) -> Floats:
        """A[t]x + a[t], shape (T, m)."""
        return (self.A @ x).reshape(self.T, self.m) + self.a

    def offsets(self, x: Floats) -> Floats:
        """b[t]·x + h[t], shape (T,)."""
        return self.b @ x + self.h

    def _assigned(self, name: str, value: Any) -> Changes:
        sizes = Sizes()
        sizes.labels = Labels(self.labels)
        sizes.known = {axis: size for axis in "Tmnk" if (size := getattr(self, axis, 0))}
        sizes.witness = dict.fromkeys(sizes.known, f"this {type(self).__name__}")
        changes = self._read(sizes, name, value)
        rows = self.sized(sizes.known.get("m", 0), sizes.known.get("n", 0))
        return fields(rows) | changes | {"labels": sizes.labels, "_probes": ()}

    def _read(self, sizes: Sizes, name: str, value: Data) -> Changes:
        """A new value for one part, given as to the constructor or as it is stored."""
        if name == "h":
            h = sizes.labels.arranged("h", 0 if value is None else value, "T")
            return {"h": inputs.vector("h", h, self.T, "row")}
        if name == "a":
            return {"a": sizes.array(sizes.read("a", value, "Tm"), "Tm")}
        if name == "A":
            value = unflattened(value, self.A, (self.T, self.m, self.n))
        axes = "Tmn" if name == "A" else "Tn"
        return {name: sizes.matrix(sizes.read(name, value, axes), axes)}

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
        (n + 1)(m + 1) times to read the coefficients. It must be affine in each argument everywhere, which is
        checked at many scales now, and later at the samples and at decisions. The rows are those of the
        function as it is now, whatever becomes of the data that it reads.

        >>> Affine.from_function(lambda x, xi: [x - xi, 10 - x @ xi], n=3, m=3)
        <Affine: T = 4, m = 3, n = 3>
        """
        if not callable(function):
            raise ModelError(f"function must be callable as function(x, xi), not {type(function).__name__}")
        probe = Probe(function, inputs.count("n", n), inputs.count("m", m))
        rows = cls(A=probe.A, a=probe.exact.a, b=probe.exact.b, h=probe.exact.h)
        rows._probes = ((0, probe),)
        rows.lock()
        return rows

    def values(self, x: Floats, points: Floats) -> Floats:
        """f_t(x, ξ) at each point, shape (points, T)."""
        return points @ self.slopes(x).T + self.offsets(x)
