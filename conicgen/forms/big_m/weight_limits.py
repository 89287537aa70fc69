"""The bound M on the weights of `binary_cvar`. Any M is safe, but a small one loses solutions."""

from typing import NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.assembly.slopes import slope_pattern, value_range
from conicgen.basics.arrays import Data, Floats, Mask, Sparse
from conicgen.basics.errors import ModelError
from conicgen.description import Chance
from conicgen.description.counts import risk_in_samples
from conicgen.program import Program

#: The rows M_t − α_t ≥ 0, present for the limits that are not proved to lose nothing.
UNPROVED_ROWS = "weight_limit"
#: Where M cannot be derived, a row is assumed to need no margin finer than its size over this.
_RESOLUTION = 1e3
#: A slope in at most this many variables is enumerated.
_MOST_ENUMERATED = 14
_ROUND_OFF = 1e-12


class WeightLimits(NamedTuple):
    """For each row: M_t, whether it is proved to lose nothing, and whether the row needs a robust switch."""

    limits: Floats
    proved: Mask
    switched: Mask


def weight_limits(chance: Chance, given: Data = None) -> WeightLimits:
    """M by Example 1 where that holds; otherwise the caller's, or else an assumed one."""
    rows, ball = chance.rows, chance.ball
    derived, switched = np.full(rows.T, np.nan), np.ones(rows.T, bool)
    if ball.radius > 0:
        for t in range(rows.T):
            derived[t], switched[t] = _example_one(chance, t)
    if ball.support is not None or ball.radius == 0:
        proved, switched = np.zeros(rows.T, bool), np.ones(rows.T, bool)
    else:
        proved = np.isfinite(derived)
    limits = np.where(proved, derived, np.fmax(derived, _RESOLUTION / _row_sizes(chance)))
    if given is not None:
        given = inputs.Labels(rows.labels).arranged("weight_limit", given, "T")
        chosen = inputs.vector("weight_limit", given, rows.T, "row")
        if (chosen <= 0).any():
            raise ModelError(f"weight_limit must be positive, not {chosen.min():g}")
        limits, proved = chosen, proved & (chosen >= limits)
    if ball.radius == 0 and risk_in_samples(chance) <= ball.masses[ball.masses > 0].min():
        proved = np.ones(rows.T, bool)  # every sample must hold, and the switches allow just that
    return WeightLimits(limits, proved, switched)


def weights_on_limit(program: Program, primal: Floats | None) -> str:
    """A warning that names the weights of a solution which end on an unproved limit; empty if none does."""
    if primal is None:
        return ""
    names = []
    for name, rows in program.constraints.items():
        if name.startswith(UNPROVED_ROWS):
            alpha = "alpha" + name.removeprefix(UNPROVED_ROWS)
            columns = program.A[rows].tocsr().indices
            reached = columns[primal[columns] >= (1 - 1e-6) * program.b[rows]]
            names += [f"{alpha}[{t}]" for t in reached - program.variables[alpha][0]]
    if not names:
        return ""
    return f"{', '.join(names)} ended on the weight limit; a larger weight_limit may give a better decision"


def _example_one(chance: Chance, t: int) -> tuple[float, bool]:
    """M_t on R^m, or NaN; and whether the row needs a switch for the x at which its slope vanishes.

    Elsewhere α_t‖A[t]x + a[t]‖* ≤ λ ≤ ε/δ, so M_t = ε/(δγ) for the least nonzero norm γ.
    """
    row = chance.rows.take(np.array([t]))
    entries = np.flatnonzero(slope_pattern(row))
    A, a, h = row.A[entries], row.a.ravel()[entries], row.h[0]
    low, high = value_range(A, a, np.zeros(row.n), np.ones(row.n))
    nearest = np.maximum(np.maximum(low, -high), 0)  # each entry's distance from zero
    nearest[nearest <= _ROUND_OFF * (high - low)] = 0
    clearance = float(np.linalg.norm(nearest, chance.ball.dual_norm)) if nearest.any() else 0.0
    one_signed = bool(((low >= 0) | (high <= 0)).all())
    least_norm = _least_nonzero_norm(A, a, chance.ball.dual_norm, one_signed and not clearance)
    limit = chance.risk / (chance.ball.radius * (max(clearance, least_norm) or np.nan))
    if clearance > 0:
        return limit, False
    # As in a knapsack: the slope vanishes only with all of the row's variables, and h is what remains.
    if one_signed and not a.any() and h and np.isin(row.b.indices, A.indices).all():
        return max(limit, 1 / h), False
    return limit, True


def _least_nonzero_norm(A: Sparse, a: Floats, order: float, starts_at_zero: bool) -> float:
    """A lower bound on the nonzero values of ‖Ax + a‖ over binary x: ∞ if there is none, 0 if unknown."""
    numbers = np.abs(np.append(A.data, a))
    if not numbers.any():
        return np.inf
    used = np.unique(A.indices)
    if len(used) <= _MOST_ENUMERATED:
        corners = (np.arange(2 ** len(used))[:, None] >> np.arange(len(used))) & 1
        norms = np.linalg.norm(corners @ A[:, used].T + a, order, axis=1)
        return float(norms[norms > _ROUND_OFF * numbers.max()].min())
    if starts_at_zero:  # each entry's range ends at zero, and every variable moves it away from there
        return float(numbers[numbers > 0].min())
    return 1.0 if (numbers == numbers.round()).all() else 0.0


def _row_sizes(chance: Chance) -> Floats:
    """How large the terms of each row get at the samples."""
    rows, ones = chance.rows, np.ones(chance.rows.n)
    slopes = (abs(rows.A) @ ones).reshape(rows.a.shape) + np.abs(rows.a)
    sizes = slopes @ np.abs(chance.ball.samples).mean(0) + abs(rows.b) @ ones + np.abs(rows.h)
    return np.where(sizes > 0, sizes, 1.0)
