"""An ellipsoidal support."""

from typing import Any, Self

import numpy as np

from conicgen import inputs
from conicgen.ambiguity.fitting import check_dimension, refuse_outside
from conicgen.ambiguity.support import Multiplied, Support
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Data, Floats, Indices, Shape
from conicgen.basics.errors import ModelError
from conicgen.cones.semidefinite import pack
from conicgen.inputs import Labels
from conicgen.inputs.record import Changes, evolve


class Ellipsoid(Support):
    """The support {ξ : (ξ − center)ᵀ shape⁻¹ (ξ − center) ≤ 1}, with ``shape`` positive definite."""

    center: Floats
    #: Ξ is the image of the unit ball under u ↦ center + factor·u.
    factor: Floats

    _ASSIGNABLE = ("center", "factor")

    def __init__(self, center: Data, shape: Data) -> None:
        self.labels = Labels()
        center = self.labels.arranged("Ellipsoid center", center, "m")
        shape = self.labels.arranged("Ellipsoid shape", shape, "mm")
        matrix = np.atleast_2d(inputs.dense("Ellipsoid shape", shape))
        if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1] or not matrix.size:
            raise ModelError(f"Ellipsoid shape must be a square matrix, but has shape {matrix.shape}")
        if np.abs(matrix - matrix.T).max() > 1e-4 * np.abs(matrix).max():
            raise ModelError("Ellipsoid shape must be symmetric; for a factor L, pass L @ L.T")
        self.center = inputs.vector("Ellipsoid center", center, len(matrix), "row of shape")
        try:
            self.factor = np.linalg.cholesky((matrix + matrix.T) / 2).astype(float)
        except np.linalg.LinAlgError:
            raise ModelError(
                "Ellipsoid shape must be positive definite, but its smallest eigenvalue is "
                f"{np.linalg.eigvalsh(matrix)[0]:.3g}; add a small multiple of the identity"
            ) from None
        self.settle()

    def _assigned(self, name: str, value: Any) -> Changes:
        labels, m = Labels(self.labels), len(self.center)
        value = labels.arranged(f"Ellipsoid {name}", value, "m" if name == "center" else "m_")
        if name == "center":
            return {name: inputs.vector("Ellipsoid center", value, m, "row of shape"), "labels": labels}
        factor = inputs.matrix("Ellipsoid factor", value, m, "coordinate").toarray()
        return {name: Ellipsoid(self.center, factor @ factor.T).factor, "labels": labels}

    def reordered(self, coordinates: Indices) -> Self:
        factor = np.linalg.qr(self.factor[coordinates].T).R.T  # triangular again
        return evolve(self, center=self.center[coordinates], factor=factor * np.sign(factor.diagonal()))

    def fitted(self, samples: Floats) -> tuple[Self, Floats]:
        check_dimension("Ellipsoid center", len(self.center), samples)
        radii = np.linalg.norm(self._in_unit_ball(samples - self.center), axis=1, keepdims=True)
        refuse_outside(radii > 1 + 1e-4, radii - 1, "the ellipsoid's unit radius", "enlarge shape")
        return evolve(self, factor=self.factor * max(1.0, radii.max())), samples

    def standardized(self, center: Floats, spread: float) -> Self:
        return evolve(self, center=(self.center - center) / spread, factor=self.factor / spread)

    def mapped(self, scale: Floats) -> Self:
        inverse = np.diag(1 / scale) if scale.ndim == 1 else np.linalg.inv(scale)
        return evolve(self, center=inverse @ self.center, factor=inverse @ self.factor)

    def reach(self, points: Floats, directions: Floats) -> Floats:
        start, step = self._in_unit_ball(points - self.center), self._in_unit_ball(directions)
        speed, along = (step**2).sum(-1), (start * step).sum(-1)
        root = np.sqrt(along**2 + speed * np.maximum(1 - (start**2).sum(-1), 0))
        return np.divide(root - along, speed, out=np.full(root.shape, np.inf), where=speed > 0)

    def constrain(self, asm: Assembler, points: Linear) -> None:
        asm.second_order("support", 1.0, (points - self.center).transformed(np.linalg.inv(self.factor)))

    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        nu = asm.variable("nu", shape)
        normal = asm.variable("normal", (*shape, len(self.center)))
        asm.second_order("support", nu, normal.transformed(self.factor.T))
        return normal, nu + normal.dot(self.center - anchors)

    def multiplied(self, asm: Assembler, shape: Shape, m: int) -> Multiplied:
        nu = asm.variable("nu", shape, nonnegative=True)
        root = np.linalg.inv(self.factor)
        inverse = root.T @ root
        pull = inverse @ self.center
        return Multiplied(
            nu[..., None] * pack(inverse), nu[..., None] * (-2 * pull), nu * (1 - self.center @ pull)
        )

    def _in_unit_ball(self, offsets: Floats) -> Floats:
        return offsets @ np.linalg.inv(self.factor).T

    def __repr__(self) -> str:
        return f"<Ellipsoid around {self.center}>"
