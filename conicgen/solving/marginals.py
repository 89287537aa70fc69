"""From the multipliers of the last convex program to the prices of the user's data."""

from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, resized
from conicgen.description import Problem
from conicgen.display.labelled import labelled
from conicgen.evidence.status import Status
from conicgen.result import LossMarginals, Marginals
from conicgen.solvers import Answer
from conicgen.solving.reduction import certain_rows


class Prices(NamedTuple):
    """d objective / d datum, by the number of the row or variable.

    ``radius`` and ``risk`` stand at the first row of their chance constraint, and are per unit of mass:
    a program from which some samples were set aside spreads both over less.
    """

    eq: Floats
    ub: Floats
    lower: Floats
    upper: Floats
    h: Floats
    radius: Floats
    risk: Floats
    cones: Floats


def marginals_of(problem: Problem, answer: Answer, units: Prices | None, note: str) -> Marginals | None:
    """The answer's prices, times ``units``, for the user's problem; None if it has no multipliers."""
    if (prices := _prices_of(answer)) is None:
        return None
    priced = len(prices.cones) > 0 or not problem.cones  # tangents leave no multipliers for their cone
    if units is not None:
        prices = Prices(
            *(resized(price, len(unit)) * unit for price, unit in zip(prices, units, strict=True))
        )
    starts, p = problem.first_rows, len(problem.b_ub)
    lower, upper = (resized(side, problem.n) * ~problem.integer for side in (prices.lower, prices.upper))
    # A fixed variable has one price, which belongs to the side that holds it back.
    fixed, total = problem.lower == problem.upper, lower + upper
    from_below = problem.sign * total > 0
    lower, upper = np.where(fixed, total * from_below, lower), np.where(fixed, total * ~from_below, upper)

    h, radius, risk = (resized(part, starts[-1]) for part in (prices.h, prices.radius, prices.risk))
    if len(prices.ub) > p:  # the rows without uncertainty followed those of A_ub
        certain = np.flatnonzero(np.concatenate([np.zeros(0, bool), *map(certain_rows, problem.chances)]))
        h[certain] += resized(prices.ub[p:], len(certain))
    rows = [slice(*pair) for pair in pairwise(starts)]
    rows, of_losses = rows[: len(problem.chances)], rows[len(problem.chances) :]
    losses = tuple(
        LossMarginals(
            labelled(h[own] + 0.0, loss.rows.labels["T"]),
            float(radius[own].sum()) + 0.0,
            None if loss.limit is None else float(h[own].sum()) / loss.factor + 0.0,
        )
        for loss, own in zip(problem.losses, of_losses, strict=True)
    )
    counts = [chance.ball.mass for chance in problem.chances]
    by_chance: list[list[Any]] = [
        [labelled(h[own] + 0.0, c.rows.labels["T"]) for c, own in zip(problem.chances, rows, strict=True)],
        *(
            [N * float(part[own].sum()) + 0.0 for N, own in zip(counts, rows, strict=True)]
            for part in (radius, risk)
        ),
    ]
    of_chances: list[Any] = [values[0] if len(values) == 1 else values for values in by_chance]
    linear = resized(prices.eq, len(problem.b_eq)), resized(prices.ub, p), lower, upper
    eq, ub, lower, upper = (
        labelled(part + 0.0, problem.labels[axis])  # no negative zeros
        for part, axis in zip(linear, "epnn", strict=True)
    )
    entries = problem.cone_entries
    values = resized(prices.cones, sum(map(len, entries))) + 0.0
    cones = (
        [cone.shaped(values[own]) for cone, own in zip(problem.cones, entries, strict=True)]
        if priced
        else None
    )
    return Marginals(eq, ub, lower, upper, of_chances[0], of_chances[1], of_chances[2], note, losses, cones)


def _prices_of(answer: Answer) -> Prices | None:
    """By the envelope theorem. Each array ends at the last datum that the program holds."""
    program, dual = answer.program, answer.prices
    if dual is None and answer.status == Status.OPTIMAL and not len(program.integers):
        dual = answer.dual
    if dual is None or answer.z is None or not program.sensitivities:
        return None
    parts: dict[str, list[tuple[Indices, Floats]]] = {name: [] for name in Prices._fields}
    for one in program.sensitivities:
        if np.size(rows := one.places(program)):
            rate = one.rate if one.function is None else one.rate * one.function.value(answer.z)
            index, change = np.broadcast_arrays(one.index, dual[rows] * rate / one.samples)
            parts[one.datum].append((index.ravel(), change.ravel()))
    sign = 1.0 if program.sense == "max" else -1.0
    totals: list[Any] = [
        np.bincount(*map(np.concatenate, zip(*found, strict=True))) if found else np.zeros(0)
        for found in parts.values()
    ]
    return Prices(*(sign * total for total in totals))
