"""Compact suprema on a box.

Under the ℓ1 cost the supremum splits by coordinate: ξ_j goes to its upper side if the slope is below −λ,
and gains (−slope − λ)₊ per unit of room; likewise for the lower side. A side that no slope can push
towards needs no multiplier.
"""

import numpy as np

from conicgen.arrays import Floats, Indices, Mask
from conicgen.assembler import Assembler, shrinkage
from conicgen.description import Affine, Box, evolve
from conicgen.forms import families
from conicgen.forms.blocks import Blocks
from conicgen.forms.slopes import SparseSlopes
from conicgen.forms.weighting import Weighting
from conicgen.linear import Linear


def possible_signs(low: Floats, high: Floats) -> tuple[Mask, Mask]:
    """The coordinates along which some row can fall, and those along which some row can rise."""
    return low.min(0) < 0, high.max(0) > 0


def reachable_sides(box: Box, falls: Mask, rises: Mask) -> Box:
    """The box without the sides that no row's worst case moves towards."""
    return evolve(box, lower=np.where(rises, box.lower, -np.inf), upper=np.where(falls, box.upper, np.inf))


def shared_loss(
    asm: Assembler, rows: Affine, box: Box, weighting: Weighting, blocks: Blocks, price: Linear | None
) -> Linear:
    """Affine rows: the multipliers do not involve the sample, so each row has one set."""
    slopes = SparseSlopes(asm, rows, weighting)
    low, high = slopes.range()
    loss = -slopes.dot(blocks) - families.offsets(asm, rows, weighting)[blocks.row]
    for name, sign, side, pushed in (
        ("upper", 1.0, box.upper, low < 0),
        ("lower", -1.0, box.lower, high > 0),
    ):
        entry = np.flatnonzero(pushed)
        limit = Linear(()) if price is None else price[slopes.row[entry]] if price.shape else price
        bounded = np.flatnonzero(np.isfinite(side)[slopes.coordinate[entry]])
        nu = _excess(
            asm, name, -sign * slopes.entries[entry] - limit, bounded, side[slopes.coordinate[entry]]
        )
        entry = entry[bounded]
        loss += blocks.ragged_dot(
            nu, slopes.row[entry], sign * (side - blocks.points), slopes.coordinate[entry]
        )
    return loss


def clip_slopes(
    asm: Assembler, box: Box, slope: Linear, falls: Mask, rises: Mask, blocks: Blocks, limit: Linear
) -> tuple[Linear, Linear]:
    """Slopes that differ by block: the change that brings each within ±limit, and what it costs."""
    m = slope.shape[-1]
    change, room = Linear(()), Linear(())
    for name, sign, side, pushed in (("upper", 1.0, box.upper, falls), ("lower", -1.0, box.lower, rises)):
        coordinate = np.flatnonzero(pushed)
        bounded = np.flatnonzero(np.isfinite(side[coordinate]))
        steepness = -sign * Linear((*blocks.shape, m), slope.terms, slope.constant).take(coordinate)
        nu = _excess(asm, name, steepness - limit, bounded, side[coordinate])
        coordinate = coordinate[bounded]
        change += (sign * nu).sum_into(coordinate, m)
        room += nu.dot(sign * (side[coordinate] - blocks.anchors[..., coordinate]))
    return change, room


def _excess(asm: Assembler, side: str, overshoot: Linear, bounded: Indices, places: Floats) -> Linear:
    """ν ≥ (overshoot)₊ at the ``bounded`` places of the last axis; elsewhere there may be no overshoot."""
    nu = asm.variable(f"nu_{side}", (*overshoot.shape[:-1], len(bounded)), nonnegative=True) * shrinkage(
        places[bounded]
    )
    asm.nonnegative(f"dual_norm_{side}", nu.sum_into(bounded, overshoot.shape[-1]) - overshoot)
    return nu
