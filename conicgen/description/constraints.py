"""Deterministic cone constraints on x."""

from typing import Any

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Data, Floats, Sparse
from conicgen.basics.errors import ModelError
from conicgen.cones.semidefinite import pack, packing, unpack
from conicgen.inputs import Labels
from conicgen.inputs.record import Changes, Record


class ConeConstraint(Record):
    """matrix·x + constant lies in a cone."""

    matrix: Sparse
    constant: Floats
    #: Of the variables (``"n"``).
    labels: Labels

    _ASSIGNABLE = ("matrix", "constant")

    def constrain(self, asm: Assembler, name: str, x: Linear) -> None:
        """Add this constraint as the rows ``name``."""
        raise NotImplementedError

    @property
    def axis(self) -> Floats:
        """A direction into the middle of the cone."""
        raise NotImplementedError

    def faces(self, point: Floats) -> Floats:
        """Normals of half-spaces that hold the cone, as rows. A point outside it breaks one of its own."""
        raise NotImplementedError

    def shaped(self, entries: Floats) -> Floats:
        """One number for each entry of ``constant``, as the user gave those."""
        return entries

    def outer_rows(self) -> list[tuple[Sparse, Floats]]:
        """Linear constraints A·x ≤ b that follow from this one."""
        return []

    def _assigned(self, name: str, value: Any) -> Changes:
        if name == "constant":
            return {name: inputs.vector(name, value, len(self.constant), "row of matrix")}
        labels = Labels(self.labels)
        matrix = inputs.matrix(name, labels.arranged(name, value, "_n"))
        if matrix.shape != self.matrix.shape:
            raise ModelError(f"matrix has shape {matrix.shape} but must keep the shape {self.matrix.shape}")
        return {name: matrix, "labels": labels}


class SecondOrderCone(ConeConstraint):
    """The constraint ‖Ax + b‖₂ ≤ c·x + d. A part that is left out is zero."""

    def __init__(self, A: Data, b: Data = 0, c: Data = 0, d: float = 0) -> None:
        self.labels = Labels()
        A, b, c = (
            self.labels.arranged(f"SecondOrderCone {name}", value, axes)
            for name, value, axes in (("A", A, "pn"), ("b", b, "p"), ("c", c, "n"))
        )
        A = inputs.matrix("SecondOrderCone A", A)
        b = inputs.vector("SecondOrderCone b", b, A.shape[0], "row of A")
        c = inputs.vector("SecondOrderCone c", c, A.shape[1], "column of A")
        self.matrix = sparse.vstack([sparse.csr_array(c[None]), A], format="csr")
        self.constant = np.append(inputs.number("SecondOrderCone d", d), b)
        self.settle()

    def constrain(self, asm: Assembler, name: str, x: Linear) -> None:
        head = x.dot(self.matrix[[0]].toarray()[0]) + self.constant[0]
        asm.second_order(name, head, x.transformed(self.matrix[1:]) + self.constant[1:])

    @property
    def axis(self) -> Floats:
        return np.eye(1, len(self.constant))[0]

    def faces(self, point: Floats) -> Floats:
        return np.append(1, -point[1:] / (np.linalg.norm(point[1:]) or 1))[None]

    def outer_rows(self) -> list[tuple[Sparse, Floats]]:
        head = self.matrix[np.zeros(len(self.constant), int)]  # no entry of a vector exceeds its length
        return [(sign * self.matrix - head, self.constant[0] - sign * self.constant) for sign in (1, -1)]


class SemidefiniteCone(ConeConstraint):
    """The constraint F0 + Σ_j x_j F[j] ⪰ 0, for symmetric F0 of shape (k, k) and F of shape (n, k, k)."""

    order: int

    def __init__(self, F0: Data, F: Data) -> None:
        self.labels = Labels()
        F0 = self.labels.arranged("SemidefiniteCone F0", F0, "kk")
        F = self.labels.arranged("SemidefiniteCone F", F, "nkk")
        F0, F = inputs.dense("SemidefiniteCone F0", F0), inputs.tensor("SemidefiniteCone F", F)
        if F0.ndim != 2 or not F0.size or F0.shape[0] != F0.shape[1] or F.shape[1:] != F0.shape:
            raise ModelError(
                f"SemidefiniteCone needs F0 of shape (k, k) and F of shape (n, k, k), "
                f"not {F0.shape} and {F.shape}"
            )
        self.order = k = len(F0)
        row, column, scale = packing(k)
        by_entry = F.tocsr(row_axes=1).T.tocsr()
        below, above = by_entry[row * k + column], by_entry[column * k + row]
        for name, first, second in (("F0", F0, F0.T), ("F", below, above)):
            if abs(first - second).max() > 1e-5 * abs(first).max():
                raise ModelError(f"SemidefiniteCone {name} must be symmetric; fill in both triangles")
        self.matrix = sparse.diags_array(scale / 2) @ (below + above)
        self.constant = pack((F0 + F0.T) / 2)
        self.settle()

    def constrain(self, asm: Assembler, name: str, x: Linear) -> None:
        packed = x.transformed(self.matrix) + self.constant
        if self.order == 1:  # a plain inequality, which every solver takes
            asm.nonnegative(name, packed)
        else:
            asm.semidefinite(name, self.order, packed)

    @property
    def axis(self) -> Floats:
        return pack(np.eye(self.order))

    def faces(self, point: Floats) -> Floats:
        matrix = unpack(point, self.order)
        scales = np.sqrt(np.abs(matrix.diagonal()))  # each coordinate may have a unit of its own
        scales = np.where(scales > 0, scales, scales.max() or 1)
        vectors = np.linalg.eigh(matrix / np.outer(scales, scales))[1].T / scales
        vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
        return pack(vectors[:, :, None] * vectors[:, None, :])

    def shaped(self, entries: Floats) -> Floats:
        return unpack(entries, self.order)
