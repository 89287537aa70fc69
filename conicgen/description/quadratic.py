"""Rows that are convex quadratic in ξ."""

from typing import Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.arrays import Data, Floats, Indices, Sparse
from conicgen.description.matrices import block_rows, by_columns, padded, unflattened, within_blocks
from conicgen.description.record import Changes, evolve
from conicgen.description.rows import Rows, Sizes
from conicgen.tensors import Tensor

_CURE = "each row must be convex in ξ"


class Quadratic(Rows):
    """Rows f_t(x, ξ) = ξᵀ(Q[t] + Σ_j x_j W[t, j])ξ + (A[t]x + a[t])·ξ + b[t]·x + h[t] ≥ 0.

    ``Q`` has shape (T, m, m) and ``W`` has shape (T, n, m, m); each matrix must be positive
    semidefinite. The other parts are as in `Affine`. With ``W``, the forms are tight only where
    Q[t] + Σ_j x_j W[t, j] is positive semidefinite, as it is for x ≥ 0.
    """

    Q: Floats
    #: CSR of shape (T·m·m, n), so that W @ x stacks the matrices Σ_j x_j W[t, j].
    W: Sparse

    _ASSIGNABLE = ("Q", "W", *Rows._ASSIGNABLE)

    def __init__(
        self,
        *,
        Q: Data = None,
        W: Data = None,
        A: Data = None,
        a: Data = None,
        b: Data = None,
        h: Data = None,
    ) -> None:
        sizes = Sizes()
        Q, W = sizes.read("Q", Q, "Tmm"), sizes.read("W", W, "Tnmm")
        super().__init__(sizes, A, a, b, h)
        self.Q, self.W = _checked_curvatures(sizes, Q), _checked_stack(sizes, W)
        self.settle()

    def sized(self, m: int, n: int) -> Self:
        Q = self.Q if self.m else np.zeros((self.T, m, m))
        return evolve(super().sized(m, n), Q=Q, W=padded(self.W, self.T * m * m, n))

    def take(self, chosen: Indices) -> Self:
        return evolve(super().take(chosen), Q=self.Q[chosen], W=self.W[block_rows(chosen, self.m**2)])

    def reordered(self, coordinates: Indices, variables: Indices) -> Self:
        entries = (coordinates[:, None] * self.m + coordinates).ravel()
        W = by_columns(self.W[within_blocks(self.T, entries)], variables)
        return evolve(
            super().reordered(coordinates, variables), Q=self.Q[:, coordinates][..., coordinates], W=W
        )

    def curvatures(self, x: Floats) -> Floats:
        """Q[t] + Σ_j x_j W[t, j], shape (T, m, m)."""
        return self.Q + (self.W @ x).reshape(self.Q.shape)

    def values(self, x: Floats, points: Floats) -> Floats:
        """f_t(x, ξ) at each point, shape (points, T)."""
        bend = ((points @ self.curvatures(x)) * points).sum(-1).T
        return bend + points @ self.slopes(x).T + self.offsets(x)

    def _read(self, sizes: Sizes, name: str, value: Data) -> Changes:
        if name == "Q":
            return {"Q": _checked_curvatures(sizes, sizes.read("Q", value, "Tmm"))}
        if name == "W":
            if (stored := unflattened(value, self.W, (self.T, self.m, self.m, self.n))) is not value:
                t, i, k, j = stored.coords
                value = Tensor((t, j, i, k), stored.data, (self.T, self.n, self.m, self.m))
            return {"W": _checked_stack(sizes, sizes.read("W", value, "Tnmm"))}
        return super()._read(sizes, name, value)


def _checked_curvatures(sizes: Sizes, Q: Tensor | None) -> Floats:
    matrices = sizes.array(Q, "Tmm")
    for t, matrix in enumerate(matrices):
        matrices[t] = inputs.semidefinite(f"Q[{t}]", matrix, _CURE)
    return matrices


def _checked_stack(sizes: Sizes, W: Tensor | None) -> Sparse:
    if W is None:
        return sizes.matrix(None, "Tmmn")
    T, n, m, _ = W.shape
    by_matrix = W.tocsr(row_axes=2)
    present = np.flatnonzero(np.diff(by_matrix.indptr))
    matrices = by_matrix[present].toarray().reshape(-1, m, m)
    row, variable = np.divmod(present, n)
    for index, matrix in enumerate(matrices):
        matrices[index] = inputs.semidefinite(f"W[{row[index]}, {variable[index]}]", matrix, _CURE)
    k, i, j = np.nonzero(matrices)
    return sparse.csr_array((matrices[k, i, j], ((row[k] * m + i) * m + j, variable[k])), (T * m * m, n))
