"""The supremum inside every CVaR form, as cones.

For each block, `worst_loss` bounds

    sup over ξ in Ξ of [ −w_t f_t(x, ξ) − λ_t ‖ξ − ζ_i‖ ]
        = min over ‖v‖* ≤ λ_t of  sup over ξ in Ξ of [ v·ξ − w_t f_t(x, ξ) ] − v·ζ_i

by a linear function of new columns, and the bound is tight at the best choice of those columns.
"""

from typing import NamedTuple

import numpy as np

from conicgen.arrays import Floats
from conicgen.assembler import Assembler
from conicgen.description import Affine, Box, Chance, Quadratic, Recourse, evolve
from conicgen.description.supports import Multiplied
from conicgen.forms import boxes, families
from conicgen.forms.blocks import Blocks
from conicgen.forms.norms import bound_norm
from conicgen.forms.slopes import SparseSlopes, slope_pattern
from conicgen.forms.weighting import Weighting
from conicgen.linear import Linear


class Loss(NamedTuple):
    """The bound of each block, and its v unless all samples of a row share their multipliers.

    At any other point ζ of Ξ, the same columns give the bound ``value + v·(ζ_i − ζ)``.
    """

    value: Linear
    v: Linear | None = None

    def times(self, weights: Floats) -> "Loss":
        """The loss of rows that are multiplied by one weight per block."""
        return Loss(self.value * weights, self.v and self.v * weights[..., None])


def worst_loss(
    asm: Assembler, chance: Chance, weighting: Weighting, blocks: Blocks, price: Linear | None, layout: str
) -> Loss:
    """Bound each block's supremum. ``price`` is λ, one or one per row; None lets ξ move for free."""
    if layout == "compact":
        return _compact(asm, without_zero_curvature(chance), weighting, blocks, price)
    if isinstance(chance.rows, Affine) and chance.ball.support is None:
        return _affine_unsupported(asm, chance, weighting, blocks, price, publish=True)
    return _per_sample(asm, chance, weighting, blocks, price)


def shares_multipliers(chance: Chance) -> bool:
    """Whether one set of multipliers per row serves all samples in the compact layout."""
    rows, ball = without_zero_curvature(chance).rows, chance.ball
    if not isinstance(rows, Affine) or not isinstance(ball.support, Box | None):
        return False
    # On a single coordinate, all norms are the same.
    return ball.support is None or ball.norm == 1 or bool(slope_pattern(rows).sum(1).max() <= 1)


def without_zero_curvature(chance: Chance) -> Chance:
    """Quadratic rows with Q = W = 0 as the affine rows that they are."""
    rows = chance.rows
    if not isinstance(rows, Quadratic) or rows.Q.any() or rows.W.nnz:
        return chance
    return evolve(chance, rows=evolve(Affine(h=rows.h), A=rows.A, a=rows.a, b=rows.b))


def _per_sample(
    asm: Assembler, chance: Chance, weighting: Weighting, blocks: Blocks, price: Linear | None
) -> Loss:
    """The paper's blocks: Theorem 2 and (34) by duality, Propositions 2–4 by the S-procedure."""
    rows, support = chance.rows, chance.ball.support
    slope, offset = families.affine_part(asm, rows, weighting, blocks)
    v = Linear((*blocks.shape, rows.m))
    if price is not None:
        v = asm.variable("v", v.shape)
        _limit_gradient(asm, chance, v, price, blocks)
    if isinstance(rows, Quadratic):
        u = asm.variable("u", blocks.shape)
        faces = support.multiplied(asm, blocks.shape, rows.m) if support else Multiplied(0.0, 0.0, 0.0)
        curvature = families.curvatures(asm, rows, weighting)[blocks.row]
        asm.bordered_semidefinite(
            "U", curvature + faces.matrix, (slope - v + faces.vector) / 2, u - faces.bound
        )
    else:
        normal, u = support.halfspace(asm, blocks.shape, np.zeros(rows.m)) if support else (Linear(()),) * 2
        asm.zero("stationarity", v - slope - normal)
    return Loss(u - offset - v.dot(blocks.anchors), v)


def _affine_unsupported(
    asm: Assembler,
    chance: Chance,
    weighting: Weighting,
    blocks: Blocks,
    price: Linear | None,
    *,
    publish: bool,
) -> Loss:
    """(29): on R^m the supremum is finite only if v is the row's slope."""
    slopes = SparseSlopes(asm, chance.rows, weighting)
    if price is None:
        asm.zero("stationarity", slopes.entries)
    else:
        bound_norm(asm, "dual_norm", slopes.packed(), chance.ball.dual_norm, price)
        if publish:
            asm.alias("v", np.broadcast_to(slopes.dense_columns(asm), (*blocks.shape, chance.rows.m)))
    return Loss(-slopes.dot(blocks) - families.offsets(asm, chance.rows, weighting)[blocks.row])


def _compact(
    asm: Assembler, chance: Chance, weighting: Weighting, blocks: Blocks, price: Linear | None
) -> Loss:
    rows, ball = chance.rows, chance.ball
    if isinstance(rows, Quadratic) and rows.W.nnz:
        return _per_sample(asm, chance, weighting, blocks, price)
    if price is not None and ball.radius == 0:
        if isinstance(rows, Recourse):
            slope, offset = families.affine_part(asm, rows, weighting, blocks)
            return Loss(-slope.dot(blocks.anchors) - offset, slope)
        return Loss(-families.sample_values(asm, rows, weighting, blocks))
    if isinstance(rows, Affine) and ball.support is None:
        return _affine_unsupported(asm, chance, weighting, blocks, price, publish=False)
    if (
        isinstance(rows, Affine)
        and isinstance(ball.support, Box)
        and (price is None or shares_multipliers(chance))
    ):
        return Loss(boxes.shared_loss(asm, rows, ball.support, weighting, blocks, price))
    return _expanded_at_sample(asm, chance, weighting, blocks, price)


def _expanded_at_sample(
    asm: Assembler, chance: Chance, weighting: Weighting, blocks: Blocks, price: Linear | None
) -> Loss:
    """Start from the row's value and gradient at ζ_i; curvature and support each sell a change of gradient.

    The supremum of a sum is the infimal convolution of the parts' conjugates, so v needs no columns.
    """
    rows, support, anchors = chance.rows, chance.ball.support, blocks.anchors
    v, offset = families.affine_part(asm, rows, weighting, blocks)
    loss = -v.dot(anchors) - offset
    if isinstance(rows, Quadratic):
        weight, roots = weighting.weights[blocks.row], families.curvature_roots(rows)[blocks.row]
        half_gradient = (rows.Q[blocks.row] @ anchors[..., None])[..., 0]
        step = asm.variable("step", (*blocks.shape, roots.shape[-1]))
        bend = asm.variable("bend", blocks.shape)
        asm.rotated("curvature", bend, weight, step)
        v += weight[..., None] * (2 * half_gradient) + step.transformed(2 * roots)
        loss += bend - weight * (half_gradient * anchors).sum(-1)
    elif isinstance(support, Box):
        falls, rises = boxes.possible_signs(*families.slope_range(rows, weighting.lower, weighting.upper))
        if chance.ball.norm == 1 and price is not None:
            limit = _of_blocks(price, blocks)[..., None]
            change, room = boxes.clip_slopes(asm, support, v, falls, rises, blocks, limit)
            return Loss(loss + room, v + change)
        support = boxes.reachable_sides(support, falls, rises)
    if support is not None:
        normal, room = support.halfspace(asm, blocks.shape, anchors)
        v, loss = v + normal, loss + room
    if price is None:
        asm.zero("stationarity", v)
    else:
        _limit_gradient(asm, chance, v, price, blocks)
    return Loss(loss, v)


def _limit_gradient(asm: Assembler, chance: Chance, v: Linear, price: Linear, blocks: Blocks) -> None:
    bound_norm(asm, "dual_norm", v, chance.ball.dual_norm, _of_blocks(price, blocks))


def _of_blocks(price: Linear, blocks: Blocks) -> Linear:
    return price[blocks.row] if price.shape else price
