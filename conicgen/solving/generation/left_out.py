"""Does the solution of a working set hold on the pairs that were left out?"""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Problem
from conicgen.solving.generation.block_lp import has_block_lp, with_exact_losses
from conicgen.solving.generation.losses import Losses, borrowed_bounds, excess
from conicgen.solving.generation.restricted import Part

#: In standard units, where a row's terms are of order one;
_TOLERANCE = 2e-8
#: but never more than this share of the range of the row's losses, whatever the units.
_OF_RANGE = 1e-7


class Findings(NamedTuple):
    """Why a solution is not shown to hold.

    Attributes:
        open_rows: The rows of the groups in doubt that have a finding.
        scores: Each pair's worst loss as far as it is known, shape (N, T).
        shortfall: By how much a left-out pair may exceed what its sample is charged.
        strayed: Merged pairs that are no longer in the tail.
        steep: Left-out rows whose slope is past λ.
        losses: The plain losses, if they were needed.
    """

    open_rows: Mask
    scores: Floats
    shortfall: Floats
    strayed: Mask
    steep: Mask
    losses: Losses | None


def check_left_out(problem: Problem, part: Part, z: Floats, clean: Floats) -> Findings | None:
    """None if the point of the restricted program is shown to meet the form on every sample.

    ``clean`` is its x without noise.
    """
    chance, grouping, working = part.chance, part.grouping, part.working
    if working.single.all():
        return None
    x = z[: problem.n]
    price, alpha = part.price(z), part.alpha(z)
    charged = np.zeros(working.pairs.shape) - alpha
    if grouping.joint:
        used = np.flatnonzero(working.single.any(1))
        charged[used] += part.system.q.value(z)[: len(used), None]

    bounds = borrowed_bounds(chance, part.system, part.blocks, z)
    losses, steep = None, np.zeros(chance.rows.T, bool)
    if has_block_lp(chance):
        suspects = ~working.pairs & (bounds > charged)
        bounds = with_exact_losses(problem, chance, grouping, x, price, bounds, suspects)
        excesses = excess(chance, grouping, bounds, price)
    else:
        losses = Losses(problem, chance, grouping, clean)
        bounds = np.minimum(bounds, losses.at_price(price))
        if chance.shares_multipliers:
            steep = losses.too_steep(price) & ~working.rows
        # The solver's α and λ are arbitrary in a group that does not bind, so better ones are tried too.
        excesses = losses.excess_without_support()
        if not steep.any():
            excesses = np.minimum(excesses, excess(chance, grouping, bounds, price))

    ranges = np.ptp(losses.nominal if losses else np.where(np.isfinite(bounds), bounds, 0), axis=0)
    tolerance = np.minimum(
        _TOLERANCE * grouping.weights.min(), np.where(ranges > 0, _OF_RANGE * ranges, np.inf)
    )
    if grouping.joint:  # a merged sample is charged for its own row's loss
        charged[working.merged.any(1)] = bounds[working.merged][:, None]
    shortfall = np.where(working.pairs, -np.inf, bounds - charged - tolerance)
    strayed = working.merged & (bounds + alpha < -tolerance)
    open_rows = (((shortfall > 0) | strayed).any(0) | steep) & (excesses > tolerance)
    if not open_rows.any():
        return None
    scores = np.where(np.isfinite(bounds), bounds, losses.nominal if losses else 0)
    shortfall = np.where(np.isposinf(shortfall), 1 + scores - scores.min(), shortfall)
    return Findings(open_rows, scores, shortfall, strayed, steep, losses)
