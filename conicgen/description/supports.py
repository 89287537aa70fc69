"""Closed convex sets Ξ that the uncertainty lies in."""

from abc import ABC, abstractmethod
from typing import Any, NamedTuple, Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.arrays import Data, Floats, Indices, Mask, Shape, Sparse
from conicgen.assembler import Assembler, shrinkage
from conicgen.cones.semidefinite import pack
from conicgen.description.matrices import by_columns
from conicgen.description.record import Changes, Record, evolve, fields
from conicgen.errors import ModelError
from conicgen.inputs import Labels
from conicgen.linear import Linear


class Multiplied(NamedTuple):
    """A multiple of a support's inequalities: ξᵀ·matrix·ξ + vector·ξ ≤ bound on Ξ. The matrix is packed."""

    matrix: Linear | float
    vector: Linear | float
    bound: Linear | float


class Support(Record, ABC):
    """What forms and the certificate may ask of Ξ."""

    #: Of the coordinates of ξ (``"m"``).
    labels: Labels

    @abstractmethod
    def reordered(self, coordinates: Indices) -> Self:
        """The set of ξ[coordinates]."""

    @abstractmethod
    def fitted(self, samples: Floats) -> tuple[Self, Floats]:
        """This set and the samples, checked against each other and with rounding errors mended."""

    @abstractmethod
    def standardized(self, center: Floats, spread: float) -> Self:
        """The set of (ξ − center) / spread."""

    @abstractmethod
    def reach(self, points: Floats, directions: Floats) -> Floats:
        """The largest s ≥ 0 that keeps point + s·direction in Ξ. The arguments broadcast."""

    @abstractmethod
    def constrain(self, asm: Assembler, points: Linear) -> None:
        """Require each vector along the last axis to lie in Ξ."""

    @abstractmethod
    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        """New variables that range over all (z, room) with z·(ξ − anchor) ≤ room on Ξ."""

    def multiplied(self, asm: Assembler, shape: Shape, m: int) -> Multiplied:
        """The Lagrangian term of Ξ, with new multipliers ``nu``."""
        return Multiplied(0.0, *self.halfspace(asm, shape, np.zeros(m)))


class Polyhedron(Support):
    """The support {ξ : Cξ ≤ d}. ``C`` may be sparse."""

    C: Sparse
    d: Floats

    _ASSIGNABLE = ("C", "d")

    def __init__(self, C: Data, d: Data) -> None:
        self.labels = labels = Labels()
        C = inputs.matrix("Polyhedron C", labels.arranged("Polyhedron C", C, "pm"))
        d = inputs.limits("Polyhedron d", labels.arranged("Polyhedron d", d, "p"), C.shape[0], "row of C")
        if (vacuous := np.isinf(d)).any():
            C, d = C[~vacuous], d[~vacuous]
            self._refusal = "its rows without a limit were dropped; build a new Polyhedron"
        self.C, self.d = C, d
        self.settle()

    def _assigned(self, name: str, value: Any) -> Changes:
        labels = Labels(self.labels)
        value = labels.arranged(f"Polyhedron {name}", value, "pm" if name == "C" else "p")
        changed = Polyhedron(**{"C": self.C, "d": self.d, name: value})
        return vars(changed) | {"labels": labels}

    def reordered(self, coordinates: Indices) -> Self:
        return evolve(self, C=by_columns(self.C, coordinates))

    def fitted(self, samples: Floats) -> tuple[Self, Floats]:
        _check_dimension("Polyhedron C", self.C.shape[1], samples)
        excess = samples @ self.C.T - self.d
        outside = excess > abs(self.C) @ _rounding(samples)
        _refuse_outside(outside, excess, "row {} of Cξ ≤ d", "loosen d")
        # A larger support is the cautious way to absorb rounding.
        return evolve(self, d=self.d + excess.max(0, initial=0)), samples

    def standardized(self, center: Floats, spread: float) -> Self:
        lengths = np.sqrt(self.C.power(2).sum(1))
        lengths[lengths == 0] = 1
        d = (self.d - self.C @ center) / (lengths * spread)
        return evolve(self, C=sparse.diags_array(shrinkage(d) / lengths) @ self.C, d=shrinkage(d) * d)

    def reach(self, points: Floats, directions: Floats) -> Floats:
        return _first_contact(self.d - self._times(points), self._times(directions))

    def constrain(self, asm: Assembler, points: Linear) -> None:
        asm.nonnegative("support", (self.d - points.transformed(self.C)) * shrinkage(self.d))

    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        nu = asm.variable("nu", (*shape, len(self.d)), nonnegative=True)
        if (
            anchors.ndim > 1 and (factors := shrinkage(self.d)).min(initial=1) < 1
        ):  # the full layout promises plain ν
            nu = nu * factors
        full = self.C.nnz == np.prod(self.C.shape)
        return nu.transformed(self.C.toarray().T if full else self.C.T), nu.dot(self.d - self._times(anchors))

    def _times(self, vectors: Floats) -> Floats:
        return (vectors.reshape(-1, vectors.shape[-1]) @ self.C.T).reshape(*vectors.shape[:-1], len(self.d))

    def __repr__(self) -> str:
        return f"<Polyhedron with {len(self.d)} faces>"


class Box(Support):
    """The support {ξ : lower ≤ ξ ≤ upper}. Each side is a number or a vector, and may be infinite."""

    lower: Floats
    upper: Floats

    _ASSIGNABLE = ("lower", "upper")

    def __init__(self, lower: Data = None, upper: Data = None) -> None:
        self.labels = Labels()
        self.lower, self.upper = (
            inputs.dense(
                name, self.labels.arranged(name, default if side is None else side, "m"), infinite=True
            )
            for name, side, default in (("Box lower", lower, -np.inf), ("Box upper", upper, np.inf))
        )
        shapes = {side.shape for side in (self.lower, self.upper)} - {()}
        if len(shapes) > 1 or any(len(shape) > 1 for shape in shapes):
            raise ModelError(
                "Box lower and upper must be numbers or vectors of one length, "
                f"but have shapes {self.lower.shape} and {self.upper.shape}"
            )
        inputs.check_order("Box", *np.broadcast_arrays(self.lower, self.upper))
        self.settle()

    def _assigned(self, name: str, value: Any) -> Changes:
        labels = Labels(self.labels)
        value = labels.arranged(f"Box {name}", value, "m")
        return fields(Box(**{"lower": self.lower, "upper": self.upper, name: value})) | {"labels": labels}

    def reordered(self, coordinates: Indices) -> Self:
        lower, upper = (side[coordinates] if side.ndim else side for side in (self.lower, self.upper))
        return evolve(self, lower=lower, upper=upper)

    def fitted(self, samples: Floats) -> tuple[Self, Floats]:
        for name, side in (("Box lower", self.lower), ("Box upper", self.upper)):
            if side.ndim:
                _check_dimension(name, len(side), samples)
        lower, upper = (np.full(samples.shape[1], side) for side in (self.lower, self.upper))
        if (samples < lower).any() or (samples > upper).any():
            excess = np.maximum(lower - samples, samples - upper)
            cure = "widen the box, or clip them with np.clip"
            _refuse_outside(excess > _rounding(samples), excess, "the bounds of coordinate {}", cure)
            samples = np.clip(samples, lower, upper)
        return evolve(self, lower=lower, upper=upper), samples

    def standardized(self, center: Floats, spread: float) -> Self:
        return evolve(self, lower=(self.lower - center) / spread, upper=(self.upper - center) / spread)

    def reach(self, points: Floats, directions: Floats) -> Floats:
        room = np.where(directions > 0, self.upper - points, points - self.lower)
        return _first_contact(room, np.abs(directions))

    def constrain(self, asm: Assembler, points: Linear) -> None:
        self._faces().constrain(asm, points)

    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        return self._faces().halfspace(asm, shape, anchors)

    def _faces(self) -> Polyhedron:
        """The finite upper bounds, then the finite lower bounds."""
        m = len(self.lower)
        d = np.concatenate([self.upper, -self.lower])
        face = np.flatnonzero(np.isfinite(d))
        C = sparse.csr_array(
            (np.where(face < m, 1.0, -1.0), face % m, np.arange(len(face) + 1)), (len(face), m)
        )
        faces = Polyhedron.__new__(Polyhedron)
        faces.C, faces.d, faces.labels = C, d[face], self.labels
        return faces

    def __repr__(self) -> str:
        return f"Box({self.lower}, {self.upper})"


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
        _check_dimension("Ellipsoid center", len(self.center), samples)
        radii = np.linalg.norm(self._in_unit_ball(samples - self.center), axis=1, keepdims=True)
        _refuse_outside(radii > 1 + 1e-4, radii - 1, "the ellipsoid's unit radius", "enlarge shape")
        return evolve(self, factor=self.factor * max(1.0, radii.max())), samples

    def standardized(self, center: Floats, spread: float) -> Self:
        return evolve(self, center=(self.center - center) / spread, factor=self.factor / spread)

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


def _first_contact(room: Floats, speed: Floats) -> Floats:
    times = np.full(np.broadcast_shapes(room.shape, speed.shape), np.inf)
    return np.divide(np.maximum(room, 0), speed, out=times, where=speed > 0).min(-1, initial=np.inf)


def _rounding(samples: Floats) -> Floats:
    """How far each coordinate may be off through rounding alone."""
    low, high = samples.min(0), samples.max(0)
    size = np.maximum(-low, high)
    spread = high - low
    # A coordinate that is all noise around zero has only the others to be measured by.
    noise = np.where(size < 1e-12 * size.max(), 1e-12 * size.max(), 0) if size.max() > 1e-8 else 1e-8
    return (
        np.maximum(1e-5 * spread, np.minimum(1e-6 * size, np.where(spread > 0, 1e-2 * spread, np.inf)))
        + noise
    )


def _check_dimension(name: str, dimension: int, samples: Floats) -> None:
    if dimension != samples.shape[1]:
        raise inputs.sample_mismatch(f"support: {name} has {dimension} coordinates", dimension, samples)


def _refuse_outside(outside: Mask, excess: Floats, limit: str, cure: str) -> None:
    if outside.any():
        sample, place = np.argwhere(outside)[0]
        raise ModelError(
            f"{outside.any(1).sum()} of {len(outside)} samples lie outside the support. The first is "
            f"samples[{sample}], past {limit.format(place)} by {excess[sample, place]:.3g}; {cure}"
        )
