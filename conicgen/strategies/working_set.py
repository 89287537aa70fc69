"""Which (sample, row) pairs to solve with next."""

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.description import Chance, Problem
from conicgen.forms.cvar import Grouping
from conicgen.forms.suprema import shares_multipliers
from conicgen.strategies.block_lp import exact_losses, has_block_lp
from conicgen.strategies.losses import Losses, borrowed_bounds, excess, worst_of_each_row
from conicgen.strategies.restricted import Part, WorkingSet

#: In standard units, where a row's terms are of order one.
_TOLERANCE = 2e-8
#: The tail shifts with the decision; spare pairs are cheaper than another round.
_SPARE = 0.2
#: In standard deviations of a row's loss: how far from binding a row or pair is still worth including.
_NEAR = 0.3
#: A shorter tail is solved faster than a wrong guess at its depth is mended.
_WORTH_MERGING = 200
#: So few rows cost less to keep than to discover.
_FEW_ROWS = 12


def first_working_set(
    problem: Problem,
    chance: Chance,
    grouping: Grouping,
    x: Floats,
    price: Floats | None,
    earlier: Mask | None,
) -> WorkingSet:
    """The tail of each group that is close to binding at a guess of x and, if there is one, of λ."""
    shared = shares_multipliers(chance)
    scores: Floats
    if has_block_lp(chance):
        if price is None:
            scores = Losses(chance, grouping, x).nominal
        else:
            unknown = np.ones((len(chance.ball.samples), chance.rows.T), bool)
            scores = _with_exact_losses(problem, chance, grouping, x, price, np.zeros(unknown.shape), unknown)
        return WorkingSet.of(
            _tail(grouping, scores) | worst_of_each_row(scores) | (earlier is not None and earlier)
        )
    losses = Losses(chance, grouping, x)
    scores = losses.at_price(price) if shared and price is not None else losses.nominal
    pairs = _tail(grouping, scores)
    if not grouping.joint:
        excesses = losses.excess_without_support()
        pairs &= excesses >= min(excesses.max(), 0) - _NEAR * scores.std(0)
    elif not shared:
        pairs |= worst_of_each_row(scores)  # a row without a block has no multipliers to lend
    if earlier is not None:
        pairs |= earlier
    if not shared:
        return WorkingSet.of(pairs)
    long_tail = _quota(grouping, len(pairs)).max() >= _WORTH_MERGING
    return _aggregated(
        grouping, pairs, _tail(grouping, scores, 1 - _SPARE) & long_tail, scores, _near_rows(grouping, losses)
    )


def revised_working_set(
    problem: Problem, part: Part, x: Floats, z: Floats, *, prune: bool
) -> WorkingSet | None:
    """None if the solution z is shown to hold on every sample; otherwise a set with more of the right pairs."""
    chance, grouping, working = part.chance, part.grouping, part.working
    pairs, merged, single, shared = working.pairs, working.merged, working.single, shares_multipliers(chance)
    if single.all():
        return None
    price, alpha, q = part.price(z), part.alpha(z), part.system.q.value(z)
    steep = np.zeros(chance.rows.T, bool)
    tolerance = _TOLERANCE * grouping.weights.min()
    allowed = np.zeros(pairs.shape) - alpha + tolerance
    if grouping.joint:
        used = np.flatnonzero(single.any(1))
        allowed[used] += q[: len(used), None]
    bounds = borrowed_bounds(chance, part.system, part.blocks, z)
    if has_block_lp(chance):
        bounds = _with_exact_losses(problem, chance, grouping, x, price, bounds, ~pairs & (bounds > allowed))
        excesses, fallback = excess(chance, grouping, bounds, price), np.zeros(bounds.shape)
    else:
        losses = Losses(chance, grouping, x)
        bounds, fallback = np.minimum(bounds, losses.at_price(price)), losses.nominal
        if shared:
            steep = losses.too_steep(price) & ~working.rows
        excesses = excess(chance, grouping, bounds, np.array(np.inf) if steep.any() else price)
        # The solver's α and λ are arbitrary in a group that does not bind, so also try better ones.
        excesses = np.minimum(excesses, losses.excess_without_support())
    if grouping.joint:  # a merged sample is charged for its own row's loss
        allowed[merged.any(1)] = bounds[merged][:, None] + tolerance
    shortfall = np.where(pairs, -np.inf, bounds - allowed)
    strayed = merged & (bounds + alpha < -tolerance)
    open_rows = (((shortfall > 0) | strayed).any(0) | steep) & (excesses > tolerance)
    if not open_rows.any():
        return None
    scores = np.where(np.isfinite(bounds), bounds, fallback)
    shortfall = np.where(np.isposinf(shortfall), 1 + scores - scores.min(), shortfall)
    additions = _tail(grouping, scores) | (_tail(grouping, shortfall) & (shortfall > 0))
    if not grouping.joint:
        additions &= open_rows
    if prune:  # pairs far below their group's threshold do not shape this solution
        keep = (scores + alpha > -_NEAR * scores.std(0)) | worst_of_each_row(scores)
        pairs = pairs & (keep | _tail(grouping, np.where(pairs, scores, -np.inf)))
    if not shared:
        return WorkingSet.of(pairs | additions)
    deep = merged & ~strayed & _tail(grouping, scores, 1 - _SPARE / 2)
    return _aggregated(
        grouping, pairs | additions, deep, scores, working.rows | steep | _near_rows(grouping, losses)
    )


def widened(chance: Chance, grouping: Grouping, working: WorkingSet) -> WorkingSet:
    """With no decision to go by: all rows at the outermost samples, at least twice as many as before."""
    samples, pairs = chance.ball.samples, working.pairs.copy()
    count = max(2 * int(pairs.all(1).sum()), int(_quota(grouping, len(samples)).max()))
    pairs[np.argsort(-(samples**2).sum(1), kind="stable")[:count]] = True
    return WorkingSet.of(pairs)


def _aggregated(grouping: Grouping, pairs: Mask, deep: Mask, scores: Floats, guarded: Mask) -> WorkingSet:
    """Merge the pairs that lie deep in the tail, as far as `WorkingSet` allows, and guard the given rows."""
    merged = pairs & deep & ((pairs.sum(1, keepdims=True) == 1) | (not grouping.joint))
    guarded, guards = guarded | pairs.any(0), np.zeros_like(pairs)
    levels = np.broadcast_to(grouping.levels, len(guarded))[guarded]
    guards[:, guarded] = _tail(grouping._replace(levels=levels), scores[:, guarded], 1)
    return WorkingSet(pairs, merged, guards)


def _near_rows(grouping: Grouping, losses: Losses) -> Mask:
    """The rows that might come to bind, by their value or, in a joint group, by their slope."""
    T = len(grouping.weights)
    if T <= _FEW_ROWS:
        return np.ones(T, bool)
    alone = losses.excess_without_support(grouping._replace(levels=np.broadcast_to(grouping.levels, T)))
    near = alone > -2 * losses.nominal.std(0) - 1e-3 * grouping.weights
    return near | (grouping.joint & (losses.steepness[0] > 0.9 * losses.steepness[0].max()))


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


def _quota(grouping: Grouping, N: int, factor: float = 1 + _SPARE) -> Floats:
    """More than εN, since a set with less mass than the level would constrain nothing."""
    return np.minimum(np.ceil(factor * N * np.atleast_1d(grouping.levels)) + 4, N)


def _tail(grouping: Grouping, scores: Floats, factor: float = 1 + _SPARE) -> Mask:
    """The highest-scoring pairs of each group: about ``factor`` times its level's share of the samples."""
    N, T = scores.shape
    quota = _quota(grouping, N, factor).astype(int)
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
    closest = np.argsort(worst[top[sample]] - scores[top[sample], row])
    closest = closest[: max(int(_SPARE * quota[0]), _WORTH_MERGING)]
    chosen[top[sample[closest]], row[closest]] = True
    return chosen
