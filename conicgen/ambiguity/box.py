"""A box as the support.

Under the ℓ1 cost the supremum splits by coordinate: ξ_j goes to its upper side if the slope is below −λ,
and gains (−slope − λ)₊ per unit of room; likewise for the lower side. A side that no slope can push
towards needs no multiplier.
"""

from typing import Any, Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.ambiguity.fitting import check_dimension, refuse_outside, rounding
from conicgen.ambiguity.polyhedron import Polyhedron
from conicgen.ambiguity.support import Gain, SlopeRange, Support, first_contact
from conicgen.assembly.assembler import Assembler, shrinkage
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.slopes import SparseSlopes
from conicgen.basics.arrays import Data, Floats, Indices, Shape
from conicgen.basics.errors import ModelError
from conicgen.inputs import Labels
from conicgen.inputs.record import Changes, evolve, fields


class Box(Support):
    """The support {ξ : lower ≤ ξ ≤ upper}. A side is a number or like a sample, and may be infinite."""

    lower: Floats
    upper: Floats

    POLYHEDRAL = True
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
        if len(shapes) > 1:
            raise ModelError(
                "Box lower and upper must be numbers, or arrays of one shape, "
                f"but have shapes {self.lower.shape} and {self.upper.shape}"
            )
        vars(self).update({name: side.ravel() for name, side in fields(self).items() if np.ndim(side) > 1})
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
                check_dimension(name, len(side), samples)
        lower, upper = (np.full(samples.shape[1], side) for side in (self.lower, self.upper))
        if (samples < lower).any() or (samples > upper).any():
            excess = np.maximum(lower - samples, samples - upper)
            cure = "widen the box, or clip them with np.clip"
            refuse_outside(excess > rounding(samples), excess, "the bounds of coordinate {}", cure)
            samples = np.clip(samples, lower, upper)
        return evolve(self, lower=lower, upper=upper), samples

    def standardized(self, center: Floats, spread: float) -> Self:
        return evolve(self, lower=(self.lower - center) / spread, upper=(self.upper - center) / spread)

    def mapped(self, scale: Floats) -> Support:
        if scale.ndim > 1:
            return self._faces().mapped(scale)
        return evolve(self, lower=self.lower / scale, upper=self.upper / scale)

    def reach(self, points: Floats, directions: Floats) -> Floats:
        room = np.where(directions > 0, self.upper - points, points - self.lower)
        return first_contact(room, np.abs(directions))

    def constrain(self, asm: Assembler, points: Linear) -> None:
        self._faces().constrain(asm, points)

    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        return self._faces().halfspace(asm, shape, anchors)

    @property
    def is_everything(self) -> bool:
        return bool(np.isinf(self.lower).all() and np.isinf(self.upper).all())

    @property
    def sides(self) -> tuple[Floats, Floats]:
        return self.lower, self.upper

    def facing(self, low: Floats, high: Floats) -> Self:
        lower, upper = (
            np.where(high.max(0) > 0, self.lower, -np.inf),
            np.where(low.min(0) < 0, self.upper, np.inf),
        )
        return evolve(self, lower=lower, upper=upper)

    def shares_multipliers(self, splits: bool) -> bool:
        return splits

    def shared_gain(
        self, asm: Assembler, slopes: SparseSlopes, blocks: Blocks, price: Linear | None, dual_norm: float
    ) -> Linear:
        (low, high), gain = slopes.range(), Linear(())
        for name, sign, side, pushed in (
            ("upper", 1.0, self.upper, low < 0),
            ("lower", -1.0, self.lower, high > 0),
        ):
            entry = np.flatnonzero(pushed)
            limit = Linear(()) if price is None else price[slopes.row[entry]] if price.shape else price
            places = side[slopes.coordinate[entry]]
            bounded = np.flatnonzero(np.isfinite(places))
            nu = _excess(asm, name, -sign * slopes.entries[entry] - limit, bounded, places)
            entry = entry[bounded]
            gain += blocks.ragged_dot(
                nu, slopes.row[entry], sign * (side - blocks.points), slopes.coordinate[entry]
            )
        return gain

    def gain(
        self,
        asm: Assembler,
        v: Linear,
        blocks: Blocks,
        limit: Linear | None,
        dual_norm: float,
        slopes: SlopeRange | None,
    ) -> Gain:
        if slopes is None:
            return super().gain(asm, v, blocks, limit, dual_norm, None)
        low, high = slopes()
        if dual_norm < np.inf or limit is None:
            return self.facing(low, high).gain(asm, v, blocks, limit, dual_norm, None)
        m = v.shape[-1]
        change, room = Linear(()), Linear(())
        for name, sign, side, pushed in (
            ("upper", 1.0, self.upper, low < 0),
            ("lower", -1.0, self.lower, high > 0),
        ):
            coordinate = np.flatnonzero(pushed.any(0))
            bounded = np.flatnonzero(np.isfinite(side[coordinate]))
            steepness = -sign * Linear((*blocks.shape, m), v.terms, v.constant).take(coordinate)
            nu = _excess(asm, name, steepness - limit[..., None], bounded, side[coordinate])
            coordinate = coordinate[bounded]
            change += (sign * nu).sum_into(coordinate, m)
            room += nu.dot(sign * (side[coordinate] - blocks.anchors[..., coordinate]))
        return Gain(room, v + change)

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


def _excess(asm: Assembler, side: str, overshoot: Linear, bounded: Indices, places: Floats) -> Linear:
    """ν ≥ (overshoot)₊ at the ``bounded`` places of the last axis; elsewhere there may be no overshoot."""
    nu = asm.variable(f"nu_{side}", (*overshoot.shape[:-1], len(bounded)), nonnegative=True) * shrinkage(
        places[bounded]
    )
    asm.nonnegative(f"dual_norm_{side}", nu.sum_into(bounded, overshoot.shape[-1]) - overshoot)
    return nu
