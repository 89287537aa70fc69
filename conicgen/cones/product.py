"""A product of cones."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.cones import second_order, semidefinite


@dataclass(frozen=True, eq=False)
class Cones:
    """The cone K of a program. Rows come in the order of these fields.

    Attributes:
        zero: Number of equality rows.
        nonnegative: Number of inequality rows.
        second_order: Size of each second-order cone.
        semidefinite: Order of each PSD matrix; it takes order·(order + 1)/2 rows.
    """

    zero: int = 0
    nonnegative: int = 0
    second_order: Indices = field(default_factory=lambda: np.zeros(0, np.int64))
    semidefinite: Indices = field(default_factory=lambda: np.zeros(0, np.int64))

    def as_dict(self) -> dict[str, Any]:
        """The cone argument of ``scs.solve``."""
        return {
            "z": int(self.zero),
            "l": int(self.nonnegative),
            "q": self.second_order.tolist(),
            "s": self.semidefinite.tolist(),
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cones) and self.as_dict() == other.as_dict()

    def __repr__(self) -> str:
        return (
            f"Cones({self.zero:,} zero, {self.nonnegative:,} nonnegative, "
            f"{len(self.second_order):,} second-order, {len(self.semidefinite):,} semidefinite)"
        )


def row_ranges(cones: Cones) -> tuple[slice, slice, slice, slice]:
    """The rows of the zero, nonnegative, second-order and semidefinite parts."""
    linear = cones.zero + cones.nonnegative
    conic = linear + int(cones.second_order.sum())
    end = conic + int(semidefinite.packed_size(cones.semidefinite).sum())
    return slice(0, cones.zero), slice(cones.zero, linear), slice(linear, conic), slice(conic, end)


def cone_sizes(cones: Cones) -> Indices:
    """Rows per cone, counting each linear row as a cone of its own."""
    linear = np.ones(cones.zero + cones.nonnegative, np.int64)
    return np.concatenate([linear, cones.second_order, semidefinite.packed_size(cones.semidefinite)])


def slacks(cones: Cones, point: Floats, sizes: Floats, *, dual: bool = False) -> Floats:
    """How far ``point`` is inside K, or inside its dual, by row; negative outside.

    Each coordinate of a matrix has its own unit, so its entries are measured by these `shared_sizes`.
    """
    zero, nonnegative, conic, matrices = row_ranges(cones)
    parts = [
        np.zeros(cones.zero) if dual else -np.abs(point[zero]),
        point[nonnegative],
        np.repeat(second_order.slacks(point[conic], cones.second_order), cones.second_order),
    ]
    if len(orders := cones.semidefinite):
        units = semidefinite.entry_sizes(np.maximum(sizes, np.abs(point))[matrices], orders)
        least = semidefinite.slacks(point[matrices] / np.where(units > 0, units, 1), orders)
        parts.append(units * np.repeat(least, semidefinite.packed_size(orders)))
    return np.concatenate(parts)


def shared_sizes(cones: Cones, sizes: Floats) -> Floats:
    """Sizes for the rows, made such that dividing a point by them keeps it in K."""
    shared = by_cone(cones, sizes)
    if len(cones.semidefinite):
        matrices = row_ranges(cones)[3]
        shared[matrices] = semidefinite.entry_sizes(sizes[matrices], cones.semidefinite)
    return shared


def by_cone(cones: Cones, values: Floats, reduction: np.ufunc = np.maximum) -> Floats:
    """One value per row, with those of each cone reduced to one that all its rows share."""
    linear = cones.zero + cones.nonnegative
    if len(values) == linear:
        return values
    sizes = np.append(cones.second_order, semidefinite.packed_size(cones.semidefinite))
    reduced = reduction.reduceat(values[linear:], np.cumsum(sizes) - sizes)
    return np.append(values[:linear], np.repeat(reduced, sizes))


def restricted(cones: Cones, kept: Mask) -> Cones:
    """The cones of the kept rows, which must hold each cone whole or not at all."""
    zero, nonnegative, conic, matrices = (kept[rows] for rows in row_ranges(cones))
    packed = semidefinite.packed_size(cones.semidefinite)
    return Cones(
        int(zero.sum()),
        int(nonnegative.sum()),
        cones.second_order[conic[second_order.heads(cones.second_order)]],
        cones.semidefinite[matrices[np.cumsum(packed) - packed]],
    )
