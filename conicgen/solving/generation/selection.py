"""Which (sample, row) pairs to solve with next."""

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Chance, Problem
from conicgen.forms.cvar import Grouping
from conicgen.solving.generation.block_lp import has_block_lp, with_exact_losses
from conicgen.solving.generation.left_out import Findings
from conicgen.solving.generation.losses import Losses
from conicgen.solving.generation.restricted import Part, WorkingSet
from conicgen.solving.generation.tails import SPARE, quota, tail, worst_of_each_row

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
    shared, masses = chance.shares_multipliers, chance.ball.masses
    scores: Floats
    if has_block_lp(chance):
        if price is None:
            scores = Losses(problem, chance, grouping, x).nominal
        else:
            unknown = np.ones((len(chance.ball.samples), chance.rows.T), bool)
            scores = with_exact_losses(problem, chance, grouping, x, price, np.zeros(unknown.shape), unknown)
        pairs = tail(grouping, masses, scores) | worst_of_each_row(scores)
        return WorkingSet.of(pairs if earlier is None else pairs | earlier)
    losses = Losses(problem, chance, grouping, x)
    scores = losses.at_price(price) if shared and price is not None else losses.nominal
    pairs = tail(grouping, masses, scores)
    if not grouping.joint:
        excesses = losses.excess_without_support()
        pairs &= excesses >= min(excesses.max(), 0) - _NEAR * scores.std(0)
    elif not shared:
        pairs |= worst_of_each_row(scores)  # a row without a block has no multipliers to lend
    if earlier is not None:
        pairs |= earlier
    if not shared:
        return WorkingSet.of(pairs)
    long_tail = quota(grouping, masses) >= _WORTH_MERGING
    return _aggregated(
        grouping,
        masses,
        pairs,
        tail(grouping, masses, scores, 1 - SPARE) & long_tail,
        scores,
        _near_rows(grouping, losses),
    )


def revised_working_set(part: Part, findings: Findings, alpha: Floats, *, prune: bool) -> WorkingSet:
    """The working set with the new tail and the pairs that fell short."""
    grouping, working, scores, masses = part.grouping, part.working, findings.scores, part.chance.ball.masses
    additions = tail(grouping, masses, scores) | (
        tail(grouping, masses, findings.shortfall) & (findings.shortfall > 0)
    )
    if not grouping.joint:
        additions &= findings.open_rows
    pairs = working.pairs
    if prune:  # pairs far below their group's threshold do not shape this solution
        keep = (scores + alpha > -_NEAR * scores.std(0)) | worst_of_each_row(scores)
        pairs = pairs & (keep | tail(grouping, masses, np.where(pairs, scores, -np.inf)))
    if findings.losses is None or not part.chance.shares_multipliers:
        return WorkingSet.of(pairs | additions)
    deep = working.merged & ~findings.strayed & tail(grouping, masses, scores, 1 - SPARE / 2)
    guarded = working.rows | findings.steep | _near_rows(grouping, findings.losses)
    return _aggregated(grouping, masses, pairs | additions, deep, scores, guarded)


def widened(chance: Chance, grouping: Grouping, working: WorkingSet) -> WorkingSet:
    """With no decision to go by: all rows at the outermost samples, at least twice as many as before."""
    samples, pairs = chance.ball.samples, working.pairs.copy()
    count = max(2 * int(pairs.all(1).sum()), quota(grouping, chance.ball.masses))
    pairs[np.argsort(-(samples**2).sum(1), kind="stable")[:count]] = True
    return WorkingSet.of(pairs)


def _aggregated(
    grouping: Grouping, masses: Floats, pairs: Mask, deep: Mask, scores: Floats, guarded: Mask
) -> WorkingSet:
    """Merge the pairs that lie deep in the tail, as far as `WorkingSet` allows, and guard the given rows."""
    merged = pairs & deep & ((pairs.sum(1, keepdims=True) == 1) | (not grouping.joint))
    guarded, guards = guarded | pairs.any(0), np.zeros_like(pairs)
    levels = np.broadcast_to(grouping.levels, len(guarded))[guarded]
    guards[:, guarded] = tail(grouping._replace(levels=levels), masses, scores[:, guarded], 1)
    return WorkingSet(pairs, merged, guards)


def _near_rows(grouping: Grouping, losses: Losses) -> Mask:
    """The rows that might come to bind, by their value or, in a joint group, by their slope."""
    T = len(grouping.weights)
    if T <= _FEW_ROWS:
        return np.ones(T, bool)
    alone = losses.excess_without_support(grouping._replace(levels=np.broadcast_to(grouping.levels, T)))
    near = alone > -2 * losses.nominal.std(0) - 1e-3 * grouping.weights
    return near | (grouping.joint & (losses.steepness[0] > 0.9 * losses.steepness[0].max()))
