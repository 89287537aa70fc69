"""Rows that are identically zero, such as the capacity of a closed site.

Such a row cannot fail, yet it forces α = 0 in a CVaR system, and so makes every other row robust.
"""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Sparse
from conicgen.basics.tensors import triplets
from conicgen.description import Chance, Problem
from conicgen.families.tolerances import CERTAIN, Decision, Sum
from conicgen.forms.big_m.shared_norm import is_binary
from conicgen.inputs.matrices import contracted
from conicgen.inputs.record import evolve
from conicgen.solving.verdict.report import listed

#: α is about the distance from the edge of the tail to its mean, and seldom more than this.
_DEVIATIONS = 2.0


class Switches(NamedTuple):
    """Each ``row`` is a constant of at least zero when its binary ``variable`` has this ``value``."""

    row: Indices
    variable: Indices
    value: Floats


def with_switches(problem: Problem, near: Floats | None = None) -> Problem:
    """The same feasible set, with room in each row that is switched off. Rows are of size one.

    Room weakens an integer program's relaxation. So with a decision ``near`` the best, there is only as much
    as the rows' variation there calls for.
    """
    chances = []
    for chance in problem.chances:
        rows, (row, variable, value) = chance.rows, _switches(problem, chance)
        if len(row):
            spread = 0 if near is None else (chance.ball.samples @ rows.slopes(near)[row].T).std(0).max()
            room = min(_DEVIATIONS * spread, 1) or 1
            b = rows.b + sparse.csr_array((room * (2 * value - 1), (row, variable)), rows.b.shape)
            h = rows.h + room * np.bincount(row, 1 - value, rows.T)
            chance = evolve(chance, rows=evolve(rows, b=b, h=h))
        chances.append(chance)
    return evolve(problem, chances=tuple(chances))


def vanishing_rows_warning(problem: Problem, x: Floats | None) -> str:
    """What to tell the user of ``cvar``, if some rows vanish at x or would at a switch."""
    names = []
    for k, chance in enumerate(problem.chances):
        if chance.rows.AFFINE and chance.rows.T > 1:
            rows = np.union1d(
                _switches(problem, chance).row, [] if x is None else _zero_at(problem, chance, x)
            )
            names += [f"row {t:.0f}" + f" of chance[{k}]" * (len(problem.chances) > 1) for t in rows]
    if not names:
        return ""
    return (
        f"{listed(names)} can be identically zero, which makes cvar treat every other row as robust; "
        "solve(problem) without a form avoids that"
    )


def _zero_at(problem: Problem, chance: Chance, x: Floats) -> Indices:
    rows, decision = chance.rows, Decision.of(x, problem.integer)
    if not len(chosen := np.flatnonzero(Sum.of(rows.b, rows.h, decision).denoised(CERTAIN) == 0)):
        return chosen
    some = rows.take(chosen)
    return chosen[~Sum.of(some.A, some.a, decision).denoised(CERTAIN).any(1)]


def _switches(problem: Problem, chance: Chance) -> Switches:
    rows, binary = chance.rows, is_binary(problem) & (problem.lower < problem.upper)
    found: dict[int, tuple[int, float]] = {}
    if rows.AFFINE and rows.T > 1 and binary.any():
        uses = sparse.csr_array((contracted(abs(rows.A), np.ones(rows.m)) + abs(rows.b)) > 0, dtype=float)
        for value in (0.0, 1.0):
            t, j, counts = triplets(sparse.csr_array(uses @ _settled(problem, value).T))
            whole = (counts == np.diff(uses.indptr)[t]) & binary[j]
            t, j = t[whole], j[whole]
            constant = rows.h[t] + value * rows.b[t, j] >= 0 if len(t) else t
            for row, variable in zip(t[constant].tolist(), j[constant].tolist(), strict=True):
                if row not in found:
                    slope = (
                        rows.A[row * rows.m : (row + 1) * rows.m, [variable]].toarray()[:, 0] if value else 0
                    )
                    if not (rows.a[row] + slope).any():
                        found[row] = variable, value
    variables, values = np.reshape([*found.values()], (-1, 2)).T
    return Switches(np.array([*found], int), variables.astype(int), values)


def _settled(problem: Problem, value: float) -> Sparse:
    """Entry (j, k) is one if k = j, or if x_j = value leaves a linear row no room and holds x_k at zero."""
    A = sparse.vstack([problem.A_ub, problem.A_eq, -problem.A_eq], format="csr")
    A.eliminate_zeros()
    b = np.concatenate([problem.b_ub, problem.b_eq, -problem.b_eq])
    row, column, entry = triplets(A)
    cheapest = np.where(entry > 0, problem.lower[column], problem.upper[column])
    least = np.bincount(row, entry * cheapest, len(b))
    with np.errstate(invalid="ignore"):  # a row without a least value settles nothing
        tight = least[row] + entry * (value - cheapest) >= b[row] - 1e-12 * np.abs(entry)
    closing, held = (
        sparse.csr_array((np.ones(mask.sum()), (row[mask], column[mask])), A.shape)
        for mask in (tight & problem.integer[column], cheapest == 0)
    )
    return sparse.csr_array((closing.T @ held + sparse.eye_array(problem.n)) > 0, dtype=float)
