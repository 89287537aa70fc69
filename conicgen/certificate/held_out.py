"""Read test samples."""

from collections.abc import Sequence

import numpy as np

from conicgen import inputs
from conicgen.ambiguity.measures import read_masses
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.description import Chance
from conicgen.description.on_ball import RowsOnBall
from conicgen.inputs.entries import labels_of


def held_out(parts: Sequence[RowsOnBall], samples: Data, name: str) -> list[Floats]:
    """Checked test samples for each chance constraint or loss."""
    return weighted_held_out(parts, samples, None, name)[0]


def weighted_held_out(
    parts: Sequence[RowsOnBall], samples: Data, weights: Data, name: str
) -> tuple[list[Floats], Floats]:
    """Also the mass of each trial, from weights that are matched to the samples' labels."""
    each = _by_part(parts, samples, name)
    # A long index is slow to read, so it is left alone unless something must be matched to it.
    axes = "_m" if all(given is each[0] for given in each) and not labels_of(weights) else "Nm"
    arrays, trials = [], inputs.Labels()
    read: dict[object, Floats] = {}  # a shared array is copied once
    for chance, given in zip(parts, each, strict=True):
        labels, m = inputs.Labels(chance.ball.labels), chance.rows.m
        labels.join("rows", "m", chance.rows.labels)
        labels.join(name, "N", trials)
        if (key := (id(given), m, chance.ball.labels["m"], chance.rows.labels["m"])) not in read:
            read[key] = inputs.sample_table(name, given, labels, axes)
        points, trials = read[key], labels
        if points.shape[1] != m:
            raise inputs.sample_mismatch(f"ξ has {m} coordinates", m, points, name)
        arrays.append(points)
    if len(lengths := {len(points) for points in arrays}) > 1:
        raise ModelError(f"{name} must have one length for all {_kinds(parts)}, not {sorted(lengths)}")
    return arrays, read_masses(trials.arranged("weights", weights, "N"), len(arrays[0]))


def _by_part(parts: Sequence[RowsOnBall], samples: Data, name: str) -> list[Data]:
    """What the user meant for each chance constraint or loss."""
    count, balls = len(parts), _ball_numbers(parts)
    length = len(samples) if isinstance(samples, list | tuple) else 0
    if not any(balls):
        # A list of samples may by chance be as long as the list of constraints.
        axes_of_one_sample = int(parts[0].rows.m > 1)
        one_each = length == count > 1 and _axes(samples[0]) > axes_of_one_sample
        return list(samples) if one_each else [samples] * count
    if length == count:
        return list(samples)
    if length == max(balls) + 1:
        return [samples[ball] for ball in balls]
    by_ball = f", or for each of their {max(balls) + 1} balls" if max(balls) + 1 < count else ""
    raise ModelError(
        f"{name} must be a list with one array for each of the {count} {_kinds(parts)}{by_ball}; "
        "one array serves only balls that hold the same samples"
    )


def _ball_numbers(parts: Sequence[RowsOnBall]) -> list[int]:
    """Each constraint's ball, in order of appearance. Its samples identify it, since copies keep those."""
    known: list[Floats] = []
    numbers = []
    for own in (chance.ball.samples for chance in parts):
        same = (index for index, other in enumerate(known) if other is own or np.array_equal(other, own))
        numbers.append(next(same, len(known)))
        if numbers[-1] == len(known):
            known.append(own)
    return numbers


def _axes(value: Data) -> int:
    """As ``np.ndim``, which refuses a ragged list before our own message could."""
    if isinstance(value, list | tuple):
        return 1 + (_axes(value[0]) if value else 0)
    return np.ndim(value)


def _kinds(parts: Sequence[RowsOnBall]) -> str:
    return " and ".join(
        dict.fromkeys("chance constraints" if isinstance(part, Chance) else "losses" for part in parts)
    )
