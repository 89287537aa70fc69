"""Changes to a problem that keep its exact feasible set, or give up only a sliver of it."""

import numpy as np
from scipy import sparse

from conicgen.assembly.slopes import slope_pattern, value_range
from conicgen.basics.arrays import Indices, Mask
from conicgen.description import Chance, Problem
from conicgen.families import Rows
from conicgen.inputs.record import evolve


def without_certain_rows(problem: Problem) -> Problem:
    """The problem without rows that cannot fail.

    In a CVaR form such a row still asks for a margin, and one that is always zero makes the whole
    constraint robust. Rows with no uncertainty become linear constraints.
    """
    chances, A_ub, b_ub = [], [problem.A_ub], [problem.b_ub]
    for chance in problem.chances:
        rows, uncertain = chance.rows, np.arange(chance.rows.T)
        if rows.AFFINE:
            certain = certain_rows(chance)
            A_ub.append(-rows.b[certain])
            b_ub.append(rows.h[certain])
            uncertain = np.flatnonzero(~certain & ~_never_negative(problem, chance))
        if len(uncertain):
            chances.append(evolve(chance, rows=rows.take(uncertain)))
    linear = {"A_ub": sparse.vstack(A_ub, format="csr"), "b_ub": np.concatenate(b_ub)}
    return evolve(problem, chances=tuple(chances), **linear)


def certain_rows(chance: Chance) -> Mask:
    """The rows in which ξ does not appear."""
    rows = chance.rows
    return np.asarray(~slope_pattern(rows).any(1)) if rows.AFFINE else np.zeros(rows.T, bool)


def without_idle_supports(problem: Problem) -> Problem:
    """Drop each box that has no side in a direction in which a row can fall, such as ξ ≥ 0 for a knapsack."""

    def reduced(chance: Chance) -> Chance:
        rows, support = chance.rows, chance.ball.support
        if not rows.AFFINE or support is None:
            return chance
        idle = support.facing(*rows.slope_range(problem.lower, problem.upper)).is_everything
        return evolve(chance, ball=evolve(chance.ball, support=None)) if idle else chance

    return evolve(problem, chances=tuple(map(reduced, problem.chances)))


def without_balances(problem: Problem) -> tuple[Problem, list[Mask]] | None:
    """The problem with each pair of opposite rows as equalities, and the rows that remain; None if none is.

    Such a pair asks for f = 0, which fails arbitrarily near to every sample unless all its coefficients
    vanish. Left in a CVaR system, it would make every other row robust.
    """
    chances, kept, A_eq, b_eq = [], [], [problem.A_eq], [problem.b_eq]
    for chance in problem.chances:
        rows = chance.rows
        first, second = _opposite_rows(rows) if rows.AFFINE else np.zeros((2, 0), int)
        kept.append(~np.isin(np.arange(rows.T), [first, second]))
        if len(first):
            balances = rows.take(first)
            entries = np.flatnonzero(slope_pattern(balances))
            A_eq += [balances.A[entries], balances.b]
            b_eq += [-balances.a.ravel()[entries], -balances.h]
        if kept[-1].any():
            chances.append(evolve(chance, rows=rows.take(np.flatnonzero(kept[-1]))))
    if all(rows.all() for rows in kept):
        return None
    linear = {"A_eq": sparse.vstack(A_eq, format="csr"), "b_eq": np.concatenate(b_eq)}
    return evolve(problem, chances=tuple(chances), **linear), kept


def _opposite_rows(rows: Rows) -> Indices:
    """Pairs of rows that are negative multiples of each other, told by their values at random points."""
    rng = np.random.default_rng(0)
    decisions = rng.normal(size=(3, rows.n))
    values = np.hstack(
        [rows.slopes(x) @ rng.normal(size=(rows.m, 2)) + rows.offsets(x)[:, None] for x in decisions]
    )
    directions = values / np.maximum(np.linalg.norm(values, axis=1, keepdims=True), 1e-300)
    order = np.argsort(np.abs(directions[:, 0]))
    pairs = np.array([order[:-1], order[1:]])
    opposite = np.abs(directions[pairs].sum(0)).max(1, initial=0) < 1e-9
    return pairs[:, opposite & values[pairs[0]].any(1)]


def _never_negative(problem: Problem, chance: Chance) -> Mask:
    """Rows that interval arithmetic on the bounds of x and ξ shows to hold."""
    rows, sides = chance.rows, chance.ball.region.sides or (-np.inf, np.inf)
    slopes = value_range(rows.A, rows.a.ravel(), problem.lower, problem.upper)
    with np.errstate(invalid="ignore"):  # zero times an infinite side counts as zero
        corners = np.array([slope.reshape(rows.a.shape) * side for slope in slopes for side in sides])
    least = np.where(np.isnan(corners), 0, corners).min(0).sum(1)
    return least + value_range(rows.b, rows.h, problem.lower, problem.upper)[0] >= 0
