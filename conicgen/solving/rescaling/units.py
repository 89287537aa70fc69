"""Guess how large each variable is from the constraints that it appears in."""

from collections.abc import Sequence

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.families.magnitudes import Magnitudes

#: How many constraints a known size may be handed along before the rest fall back on their bounds.
_STEPS = 10
_TOKEN = 1e-3


def infer_units(
    uncertain: Sequence[Magnitudes],
    demands: Sequence[Magnitudes],
    limits: Sequence[Magnitudes],
    lower: Floats,
    upper: Floats,
    integer: Mask,
) -> Floats:
    """A variable is about as large as it takes to balance its typical constraint.

    The constants of the ``uncertain`` rows and of ``demands`` must be met by the variables. Those of
    ``limits`` may be far from binding, so they cap a size but give one only where nothing else does.
    """
    uncertain, demands, limits = ([part.merged() for part in parts] for parts in (uncertain, demands, limits))
    if any(part.constants.any() for part in (*demands, *limits)):
        # A constant far below what other rows ask of its variables is a token amount, or round-off.
        asked = _balancing_units([*_bare(uncertain), *demands], [], lower, upper, integer, fallback=0.0)
        uncertain = [_without_tokens(part, asked, _TOKEN**2) for part in uncertain]
        asked = _balancing_units(
            [*uncertain, *_bare(demands), *_bare(limits)], [], lower, upper, integer, fallback=0.0
        )
        demands, limits = (
            [_without_tokens(part, asked, _TOKEN) for part in parts] for parts in (demands, limits)
        )
    units = _balancing_units([*uncertain, *demands], limits, lower, upper, integer, fallback=1.0)
    # Where tokens are in the majority, they vouch for each other, and leave a real demand far out of reach.
    unmet = [
        part.keeping(_TOKEN**3 * part.constants > part.keeping(False).largest_terms(units))
        for part in demands
    ]
    if any(part.constants.any() for part in unmet):
        asked = _balancing_units([*_bare(uncertain), *unmet], [], lower, upper, integer, fallback=0.0)
        real = [_without_tokens(part, asked, _TOKEN**2) for part in (*uncertain, *demands)]
        units = _balancing_units(real, limits, lower, upper, integer, fallback=1.0)
    return np.where(units > 0, units, 1.0)


def _bare(parts: Sequence[Magnitudes]) -> list[Magnitudes]:
    return [part.keeping(False) for part in parts]


def _without_tokens(part: Magnitudes, units: Floats, share: float) -> Magnitudes:
    token = part.constants < share * part.keeping(False).largest_terms(units)
    return part.keeping(~(token & part.mixed))


def _balancing_units(
    demands: Sequence[Magnitudes],
    limits: Sequence[Magnitudes],
    lower: Floats,
    upper: Floats,
    integer: Mask,
    fallback: float,
) -> Floats:
    least, most = np.maximum(np.maximum(lower, -upper), 0), np.maximum(-lower, upper)
    # A variable that is fixed at zero has no size, and must not lend one to others.
    units, known = np.where(integer & (most > 0), 1.0, 0.0), integer | (most == 0)
    everything = _joined([*demands, *limits])
    is_demand = np.arange(len(everything.constants)) < sum(len(part.constants) for part in demands)
    demanded, allowed = everything.constants * is_demand, everything.constants * ~is_demand
    columns, caps = _balancing(everything, allowed, ~known)
    most[columns] = np.minimum(most[columns], np.maximum(caps, least[columns]))
    for _ in range(_STEPS):
        if known.all():
            break
        handed_on = everything.keeping(False).largest_terms(units)
        for terms in (demanded, handed_on, allowed):
            columns, estimates = _balancing(everything, terms, ~known)
            if len(columns):
                units[columns], known[columns] = np.clip(estimates, least[columns], most[columns]), True
                break
        else:
            break
    return np.where(known, units, np.clip(fallback, least, most))


def _balancing(constraints: Magnitudes, terms: Floats, wanted: Mask) -> tuple[Indices, Floats]:
    """The wanted variables that meet a nonzero term, and the median size at which they match one."""
    usable = (terms[constraints.rows] > 0) & wanted[constraints.columns]
    return _medians(constraints.columns[usable], terms[constraints.rows[usable]] / constraints.values[usable])


def _joined(parts: Sequence[Magnitudes]) -> Magnitudes:
    """All the constraints in order."""
    starts = np.cumsum([0, *(len(part.constants) for part in parts)])
    shifted = [part._replace(rows=part.rows + start) for part, start in zip(parts, starts, strict=False)]
    return Magnitudes(*map(np.concatenate, zip(*(part[:4] for part in shifted), strict=True)))


def _medians(groups: Indices, values: Floats) -> tuple[Indices, Floats]:
    """The lower median of each group."""
    if not len(groups):
        return groups, values
    order, counts = np.argsort(values), np.bincount(groups)
    # Short integers get a radix sort.
    order = order[np.argsort(groups[order].astype(np.min_scalar_type(len(counts))), kind="stable")]
    names = np.flatnonzero(counts)
    first, counts = (np.cumsum(counts) - counts)[names], counts[names]
    return names, values[order[first + (counts - 1) // 2]]
