"""Rows that are convex quadratic in ξ."""

from typing import Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import Weighting
from conicgen.basics.arrays import Data, Floats, Indices, Sparse
from conicgen.basics.tensors import Tensor, triplets, zeros
from conicgen.cones.semidefinite import pack, packing, square_roots
from conicgen.evidence.points import ROUND_OFF
from conicgen.families.affine import Affine
from conicgen.families.fixed import CANCELLED, Extra, FixedRows
from conicgen.families.magnitudes import Magnitudes
from conicgen.families.rows import Rows, SampleTerms
from conicgen.families.sizes import Sizes
from conicgen.families.suprema import BlockLoss, gradients, moved
from conicgen.families.tolerances import CERTAIN, Decision, Sum
from conicgen.inputs.matrices import (
    block_rows,
    by_columns,
    contracted,
    padded,
    rescaled,
    times_blocks,
    unflattened,
    within_blocks,
)
from conicgen.inputs.record import Changes, evolve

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

    def simplest(self) -> Rows:
        return (
            self
            if self.Q.any() or self.W.nnz
            else evolve(Affine(h=self.h), A=self.A, a=self.a, b=self.b, numbers=self.numbers)
        )

    def averaged(self, samples: Floats) -> Affine:
        moments = (samples.T @ samples / len(samples)).reshape(1, -1)
        b = self.b + sparse.kron(sparse.eye_array(self.T), moments, format="csr") @ self.W
        return evolve(
            Affine(h=self.h + self.Q.reshape(self.T, -1) @ moments[0]),
            A=self.A,
            a=self.a,
            b=b,
            numbers=self.numbers,
        )

    def fixed(self, samples: Floats, decision: Decision) -> FixedRows:
        return _FixedQuadratic(self, samples, decision)

    def shifted(self, origin: Floats) -> Self:
        return evolve(super().shifted(origin), Q=self.curvatures(origin))

    def at(self, x: Floats) -> Self:
        return evolve(super().at(x), W=zeros(*self.W.shape))

    def substituted(self, center: Floats, spread: float) -> Self:
        rows, pull = super().substituted(center, spread), self.Q @ center
        A, b = rows.A, rows.b
        if self.W.nnz:
            pulls = contracted(self.W, center)
            A, b = A + 2 * spread * pulls, b + contracted(pulls, center)
        a, h = rows.a + 2 * spread * pull, rows.h + pull @ center
        return evolve(rows, Q=spread**2 * self.Q, W=spread**2 * self.W, A=A, a=a, b=b, h=h)

    def mapped(self, matrix: Sparse) -> Self:
        transposed = within_blocks(self.T, np.arange(self.m**2).reshape(self.m, self.m).T.ravel())
        W, dense = self.W, matrix.toarray()
        for _ in range(2 if W.nnz else 0):
            W = times_blocks(matrix.T.tocsr(), W)[transposed]
        return evolve(super().mapped(matrix), Q=dense.T @ self.Q @ dense, W=W)

    def in_units(self, units: Floats, plan_unit: float, sizes: Floats) -> Self:
        rows = super().in_units(units, plan_unit, sizes)
        return evolve(rows, Q=self.Q / sizes[:, None, None], W=rescaled(self.W, 1 / sizes, units))

    def uncertain_terms(self, reach: Floats, plan_column: int) -> list[Magnitudes]:
        squares = np.outer(reach, reach)
        W = rescaled(self.W, np.tile(squares.ravel(), self.T), 1.0)
        return [
            *super().uncertain_terms(reach, plan_column),
            Magnitudes.of(W, (self.Q * squares).ravel(), self.m**2),
        ]

    def is_convex(self, lower: Floats) -> bool:
        return bool((lower[self.W.indices] >= 0).all())

    def sample_terms(self, samples: Floats) -> SampleTerms:
        (constants, features, entries), W, m = super().sample_terms(samples), self.W.tocoo(), self.m
        feature = np.unique(W.row % m**2, return_inverse=True)[1]
        return SampleTerms(
            constants + ((samples @ self.Q) * samples).sum(-1).T,
            features,
            [*entries, (W.row // m**2, W.col, 1 + m + feature, W.data)],
        )

    def features(self, points: Floats) -> Floats:
        first, second = np.divmod(np.unique(triplets(self.W)[0] % self.m**2), self.m)
        return np.hstack([super().features(points), points[:, first] * points[:, second]])

    def constants(self, t: Indices, points: Floats) -> Floats:
        return super().constants(t, points) + np.einsum("ki,kij,kj->k", points, self.Q[t], points)

    def sample_values(self, asm: Assembler, weighting: Weighting, blocks: Blocks) -> Linear:
        squares = pack(blocks.anchors[..., None] * blocks.anchors[..., None, :])
        values = super().sample_values(asm, weighting, blocks)
        return values + self._named_curvatures(asm, weighting)[blocks.row].dot(squares)

    def _full_supremum(
        self, asm: Assembler, ball: Wasserstein, weighting: Weighting, blocks: Blocks, price: Linear | None
    ) -> BlockLoss:
        """The paper's blocks: Propositions 2–4, by the S-procedure."""
        slope, offset = self.affine_part(asm, weighting, blocks)
        v, u = gradients(asm, ball, blocks, price), asm.variable("u", blocks.shape)
        faces = ball.region.multiplied(asm, blocks.shape, self.m)
        curvature = self._named_curvatures(asm, weighting)[blocks.row]
        asm.bordered_semidefinite(
            "U", curvature + faces.matrix, (slope - v + faces.vector) / 2, u - faces.bound
        )
        return BlockLoss(u - offset - v.dot(blocks.anchors), v)

    def _compact_supremum(
        self, asm: Assembler, ball: Wasserstein, weighting: Weighting, blocks: Blocks, price: Linear | None
    ) -> BlockLoss:
        """A constant curvature, like the support, sells a change of gradient: one rotated cone per block."""
        if self.W.nnz:
            return self._full_supremum(asm, ball, weighting, blocks, price)
        if price is not None and ball.radius == 0:
            return BlockLoss(-self.sample_values(asm, weighting, blocks))
        slope, offset = self.affine_part(asm, weighting, blocks)
        anchors, weight, roots = blocks.anchors, weighting.weights[blocks.row], square_roots(self.Q)
        roots = roots[..., roots.any((0, 1))][blocks.row]
        half_gradient = (self.Q[blocks.row] @ anchors[..., None])[..., 0]
        step = asm.variable("step", (*blocks.shape, roots.shape[-1]))
        bend = asm.variable("bend", blocks.shape)
        asm.rotated("curvature", bend, weight, step)
        value = bend - slope.dot(anchors) - offset - weight * (half_gradient * anchors).sum(-1)
        v = slope + weight[..., None] * (2 * half_gradient) + step.transformed(2 * roots)
        return moved(asm, ball, BlockLoss(value, v), blocks, price, None)

    def _named_curvatures(self, asm: Assembler, weighting: Weighting) -> Linear:
        """w_t (Q[t] + Σ_j x_j W[t, j]) in packed form, shape (T, m(m + 1)/2)."""
        i, j, scale = packing(self.m)
        entries = (np.arange(self.T)[:, None] * self.m**2 + i * self.m + j).ravel()
        W = sparse.diags_array(np.tile(scale, self.T)) @ self.W[entries] if self.W.nnz else self.W
        return weighting.named(asm, "curvature", W, pack(self.Q))

    def _read(self, sizes: Sizes, name: str, value: Data) -> Changes:
        if name == "Q":
            return {"Q": _checked_curvatures(sizes, sizes.read("Q", value, "Tmm"))}
        if name == "W":
            if (stored := unflattened(value, self.W, (self.T, self.m, self.m, self.n))) is not value:
                t, i, k, j = stored.coords
                value = Tensor((t, j, i, k), stored.data, (self.T, self.n, self.m, self.m))
            return {"W": _checked_stack(sizes, sizes.read("W", value, "Tnmm"))}
        return super()._read(sizes, name, value)


class _FixedQuadratic(FixedRows):
    """Adds uᵀ·curvatures[t]·u."""

    def __init__(self, rows: Quadratic, samples: Floats, decision: Decision) -> None:
        super().__init__(rows, samples, decision)
        self._sums = Sum.of(rows.W, rows.Q, decision)
        self._curvatures = self._sums.denoised(CANCELLED)
        self._roots, self.concavity = _roots(self._curvatures, self._sums.terms + np.abs(rows.Q))
        self.slopes = self.slopes + 2 * self._curvatures @ self.center
        self.offsets = self.offsets + self._sums.value @ self.center @ self.center
        self.affine = not self._curvatures.any()

    def _extra(self, steps: Floats, size: Floats) -> Extra:
        changes = ((steps @ self._curvatures) * steps).sum(-1).T
        return Extra(self._sums.terms @ size @ size, self._sums.rounding @ size @ size, changes)

    def tolerance_at(self, t: int, step: Floats) -> float:
        bend = np.abs(self._curvatures[t]) @ np.abs(step) @ np.abs(step)
        return super().tolerance_at(t, step) + CERTAIN * float(bend)

    def tangents(self, t: int, points: Floats, enough: float = np.inf) -> tuple[Floats, Floats]:
        (values, slopes), steps = super().tangents(t, points), points - self.center
        pull = steps @ self._curvatures[t]
        return values + (pull * steps).sum(1), slopes + 2 * pull

    def _keep_within(self, asm: Assembler, t: int, steps: Linear, room: Linear, unit: float) -> None:
        if self._roots[t].any():
            asm.rotated("level", room, 1.0, steps.transformed(self._roots[t].T / np.sqrt(unit)))
        else:
            super()._keep_within(asm, t, steps, room, unit)


def _roots(curvatures: Floats, terms: Floats) -> tuple[Floats, Floats]:
    """R with RRᵀ the convex part of each matrix, and its concavity. Each coordinate has its own unit."""
    scales = np.sqrt(np.diagonal(terms, axis1=1, axis2=2))
    scales = np.where(scales > 0, scales, 1)[..., None]
    values, vectors = np.linalg.eigh(curvatures / scales / scales.mT)
    concave = values[:, 0] < -CANCELLED
    concavity = np.zeros(len(values))
    if concave.any():
        negative = scales * vectors * np.sqrt(np.maximum(-values, 0))[:, None]
        concavity[concave] = np.minimum(
            np.linalg.norm(negative, 2, axis=(1, 2)) ** 2,
            np.maximum(-np.linalg.eigvalsh(curvatures)[:, 0], 0) + ROUND_OFF * terms.sum((1, 2)),
        )[concave]
    return scales * vectors * np.sqrt(np.where(values > 1e-13, values, 0))[:, None], concavity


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
