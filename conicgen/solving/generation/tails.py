"""Pick the worst (sample, row) pairs from their scores, of shape (N, T)."""

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.description.counts import lowest, shares_of, tail_length
from conicgen.forms.cvar import Grouping

#: The tail shifts with the decision; spare pairs are cheaper than another round.
SPARE = 0.2
_MORE, _FEW_RUNNERS_UP = 4, 200


def quota(grouping: Grouping, masses: Floats, factor: float = 1 + SPARE) -> int:
    """Enough samples for the `tail` of any group, whichever they are."""
    return min(tail_length(masses, factor * masses.sum() * np.max(grouping.levels)) + _MORE, len(masses))


def tail(grouping: Grouping, masses: Floats, scores: Floats, factor: float = 1 + SPARE) -> Mask:
    """The highest-scoring pairs of each group: a few more samples than have the mass ``factor`` × εN.

    Less mass than the level would constrain nothing.
    """
    chosen, by_group = (
        np.zeros(scores.shape, bool),
        scores.max(1, keepdims=True) if grouping.joint else scores,
    )
    top = lowest(-by_group, quota(grouping, masses, factor))
    counts = (shares_of(masses[top], factor * masses.sum() * np.asarray(grouping.levels)) > 0).sum(0) + _MORE
    if not grouping.joint:
        chosen[top, np.arange(scores.shape[1])] = np.arange(len(top))[:, None] < counts
        return chosen
    worst, top = by_group[:, 0], top[: counts[0], 0]
    chosen[top, scores[top].argmax(1)] = True
    # A sample's other rows matter only if they are in the tail too, and nearly as bad as its worst.
    sample, row = np.nonzero((scores[top] > worst[top].min()) & ~chosen[top])
    closest = np.argsort(worst[top[sample]] - scores[top[sample], row])
    closest = closest[: max(int(SPARE * len(top)), _FEW_RUNNERS_UP)]
    chosen[top[sample[closest]], row[closest]] = True
    return chosen


def worst_of_each_row(scores: Floats) -> Mask:
    """One pair per row."""
    return np.arange(len(scores))[:, None] == scores.argmax(0)
