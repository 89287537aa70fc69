"""Pick the worst (sample, row) pairs from their scores, of shape (N, T)."""

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.forms.cvar import Grouping

#: The tail shifts with the decision; spare pairs are cheaper than another round.
SPARE = 0.2
_FEW_RUNNERS_UP = 200


def quota(grouping: Grouping, N: int, factor: float = 1 + SPARE) -> Indices:
    """A few more than ``factor`` × εN samples per group. Less mass than the level would constrain nothing."""
    return np.minimum(np.ceil(factor * N * np.atleast_1d(grouping.levels)) + 4, N).astype(int)


def tail(grouping: Grouping, scores: Floats, factor: float = 1 + SPARE) -> Mask:
    """The highest-scoring pairs of each group, up to its `quota`."""
    N, T = scores.shape
    counts = quota(grouping, N, factor)
    most, chosen = int(counts.max()), np.zeros((N, T), bool)
    if not grouping.joint:
        top = np.argpartition(-scores, most - 1, axis=0)[:most]
        top = np.take_along_axis(top, np.argsort(-np.take_along_axis(scores, top, 0), axis=0), 0)
        chosen[top, np.arange(T)] = np.arange(most)[:, None] < counts
        return chosen
    worst = scores.max(1)
    top = np.argpartition(-worst, most - 1)[:most]
    chosen[top, scores[top].argmax(1)] = True
    # A sample's other rows matter only if they are in the tail too, and nearly as bad as its worst.
    sample, row = np.nonzero((scores[top] > worst[top].min()) & ~chosen[top])
    closest = np.argsort(worst[top[sample]] - scores[top[sample], row])
    closest = closest[: max(int(SPARE * most), _FEW_RUNNERS_UP)]
    chosen[top[sample[closest]], row[closest]] = True
    return chosen


def worst_of_each_row(scores: Floats) -> Mask:
    """One pair per row."""
    return np.arange(len(scores))[:, None] == scores.argmax(0)
