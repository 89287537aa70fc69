"""Which (sample, row) pairs to solve with next."""

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.description import Chance, Problem
from conicgen.forms.cvar import Grouping
from conicgen.forms.suprema import shares_multipliers
from conicgen.strategies.block_lp import exact_losses, has_block_lp
from conicgen.strategies.losses import Losses, borrowed_bounds, excess, worst_of_each_row
from conicgen.strategies.restricted import Part

#: In standard units, where a row's terms are of order one.
_TOLERANCE = 2e-8
#: The tail shifts with the decision; spare pairs are cheaper than another round.
_SPARE = 0.2
#: In standard deviations of a row's loss: how far from binding a row or pair is still worth including.
_NEAR = 0.3


def first_working_set(
    problem: Problem, chance: Chance, grouping: Grouping, x: Floats, price: Floats | None
) -> Mask:
    """The tail of each group that is close to binding at a guess of x and, if there is one, of λ."""
    if price is not None and has_block_lp(chance):
        unknown = np.ones((len(chance.ball.samples), chance.rows.T), bool)
        scores = _with_exact_losses(problem, chance, grouping, x, price, np.zeros(unknown.shape), unknown)
        return _tail(grouping, scores) | worst_of_each_row(scores)
    losses = Losses(chance, grouping, x)
    chosen = _tail(grouping, losses.nominal)
    if not grouping.joint:
        excesses = losses.excess_without_support()
        chosen &= excesses >= min(excesses.max(), 0) - _NEAR * losses.nominal.std(0)
    elif not shares_multipliers(chance):
        chosen |= worst_of_each_row(losses.nominal)  # a row without a block has no multipliers to lend
    return chosen


def revised_working_set(problem: Problem, part: Part, x: Floats, z: Floats, *, prune: bool) -> Mask | None:
    """None if the solution z is shown to hold on every sample; otherwise a set with more of the right pairs."""
    chance, grouping, working = part.chance, part.grouping, part.working
    if working.all():
        return None
    price, alpha, q = (block.value(z) for block in (part.system.price, part.system.alpha, part.system.q))
    tolerance = _TOLERANCE * grouping.weights.min()
    allowed = np.zeros(working.shape) - alpha + tolerance
    if grouping.joint:
        allowed[working.any(1)] += q[:, None]
    bounds = borrowed_bounds(chance, part.system, part.blocks, z)
    if has_block_lp(chance):
        bounds = _with_exact_losses(
            problem, chance, grouping, x, price, bounds, ~working & (bounds > allowed)
        )
        excesses, fallback = excess(chance, grouping, bounds, price), np.zeros(bounds.shape)
    else:
        losses = Losses(chance, grouping, x)
        bounds, fallback = np.minimum(bounds, losses.at_price(price)), losses.nominal
        # The solver's α and λ are arbitrary in a group that does not bind, so also try better ones.
        excesses = np.minimum(excess(chance, grouping, bounds, price), losses.excess_without_support())
    shortfall = np.where(working, -np.inf, bounds - allowed)
    open_rows = (shortfall.max(0) > 0) & (excesses > tolerance)
    if not open_rows.any():
        return None
    scores = np.where(np.isfinite(bounds), bounds, fallback)
    shortfall = np.where(np.isposinf(shortfall), 1 + scores - scores.min(), shortfall)
    additions = _tail(grouping, scores) | (_tail(grouping, shortfall) & (shortfall > 0))
    if not grouping.joint:
        additions &= open_rows
    if prune:  # pairs far below their group's threshold do not shape this solution
        keep = (scores + alpha > -_NEAR * scores.std(0)) | worst_of_each_row(scores)
        working = working & (keep | _tail(grouping, np.where(working, scores, -np.inf)))
    return working | additions


def widened(chance: Chance, grouping: Grouping, working: Mask) -> Mask:
    """With no decision to go by: all rows at the outermost samples, at least twice as many as before."""
    samples = chance.ball.samples
    count = max(2 * int(working.all(1).sum()), int(_quota(grouping, len(samples)).max()))
    chosen = working.copy()
    chosen[np.argsort(-(samples**2).sum(1), kind="stable")[:count]] = True
    return chosen


def _with_exact_losses(
    problem: Problem,
    chance: Chance,
    grouping: Grouping,
    x: Floats,
    price: Floats,
    bounds: Floats,
    chosen: Mask,
) -> Floats:
    bounds, prices = bounds.copy(), np.broadcast_to(price, chance.rows.T)
    for t in np.flatnonzero(chosen.any(0)).tolist():
        points = chance.ball.samples[chosen[:, t]]
        bounds[chosen[:, t], t] = exact_losses(problem, chance, t, x, grouping.weights[t], prices[t], points)
    return bounds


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
