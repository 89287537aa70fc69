"""Which (sample, row) pairs to solve with next."""

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.description import Chance
from conicgen.forms.blocks import Blocks
from conicgen.forms.cvar import Grouping, System
from conicgen.forms.suprema import shares_multipliers
from conicgen.strategies.losses import Losses, borrowed_bounds, excess, worst_of_each_row

#: In standard units, where a row's terms are of order one.
_TOLERANCE = 2e-8
#: The tail shifts with the decision; spare pairs are cheaper than another round.
_SPARE = 0.2


def first_working_set(chance: Chance, grouping: Grouping, x: Floats) -> Mask:
    """The tail of each group that is close to binding at the guess x."""
    losses = Losses(chance, grouping, x)
    chosen = _tail(grouping, losses.nominal)
    if not grouping.joint:
        excesses = losses.excess_without_support()
        chosen &= excesses >= min(excesses.max(), 0) - 0.3 * losses.nominal.std(0)
    if grouping.joint and not shares_multipliers(chance):
        chosen |= worst_of_each_row(losses.nominal)  # a row without a block has no multipliers to lend
    return chosen


def revised_working_set(
    chance: Chance,
    grouping: Grouping,
    working: Mask,
    system: System,
    blocks: Blocks,
    x: Floats,
    z: Floats,
    prune: bool,
) -> Mask | None:
    """None if the solution z is shown to hold on every sample; otherwise a set with more of the right pairs."""
    if working.all():
        return None
    price, alpha, q = (part.value(z) for part in (system.price, system.alpha, system.q))
    losses = Losses(chance, grouping, x)
    bounds = np.minimum(losses.at_price(price), borrowed_bounds(chance, system, blocks, z))
    allowed = np.zeros(working.shape) - alpha
    if grouping.joint:
        allowed[working.any(1)] += q[:, None]
    tolerance = _TOLERANCE * grouping.weights.min()
    shortfall = np.where(working, -np.inf, bounds - allowed - tolerance)
    # The solver's α and λ are arbitrary in a group that does not bind, so give such groups better ones.
    holds = np.minimum(excess(chance, grouping, bounds, price), losses.excess_without_support()) <= tolerance
    open_rows = (shortfall.max(0) > 0) & ~holds
    if not open_rows.any():
        return None
    scores = np.where(np.isfinite(bounds), bounds, losses.nominal)
    shortfall = np.where(np.isposinf(shortfall), 1 + scores - scores.min(), shortfall)
    additions = _tail(grouping, scores) | (_tail(grouping, shortfall) & (shortfall > 0))
    if not grouping.joint:
        additions &= open_rows
    if prune:  # pairs far below their group's threshold do not shape this solution
        keep = (scores + alpha > -0.3 * scores.std(0)) | worst_of_each_row(scores)
        working = working & (keep | _tail(grouping, np.where(working, scores, -np.inf)))
    return working | additions


def widened(chance: Chance, grouping: Grouping, working: Mask) -> Mask:
    """With no decision to go by: all rows at the outermost samples, at least twice as many as before."""
    samples = chance.ball.samples
    count = max(2 * int(working.all(1).sum()), int(_quota(grouping, len(samples)).max()))
    chosen = working.copy()
    chosen[np.argsort(-(samples**2).sum(1), kind="stable")[:count]] = True
    return chosen


def _quota(grouping: Grouping, N: int) -> Floats:
    """More than εN, since a set with less mass than the level would constrain nothing."""
    return np.minimum(np.ceil((1 + _SPARE) * N * np.atleast_1d(grouping.levels)) + 4, N)


def _tail(grouping: Grouping, scores: Floats) -> Mask:
    """The highest-scoring pairs of each group."""
    N, T = scores.shape
    quota = _quota(grouping, N).astype(int)
    chosen = np.zeros((N, T), bool)
    if not grouping.joint:
        most = int(quota.max())
        top = np.argpartition(-scores, most - 1, axis=0)[:most]
        top = np.take_along_axis(top, np.argsort(-np.take_along_axis(scores, top, 0), axis=0), 0)
        chosen[top, np.arange(T)] = np.arange(most)[:, None] < quota
        return chosen
    worst = scores.max(1)
    top = np.argpartition(-worst, quota[0] - 1)[: quota[0]]
    chosen[top, scores[top].argmax(1)] = True
    # A sample's other rows matter only if they are in the tail too, and nearly as bad as its worst.
    sample, row = np.nonzero((scores[top] > worst[top].min()) & ~chosen[top])
    closest = np.argsort(worst[top[sample]] - scores[top[sample], row])[: quota[0]]
    chosen[top[sample[closest]], row[closest]] = True
    return chosen
