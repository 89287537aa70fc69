"""Changes to a problem that keep its exact feasible set, or measure how far it is from having one."""

import numpy as np
from scipy import sparse

from conicgen.arrays import Floats, Mask
from conicgen.description import Affine, Box, Chance, Problem, evolve
from conicgen.description.rows import padded
from conicgen.forms.boxes import possible_signs, reachable_sides
from conicgen.forms.families import slope_range
from conicgen.forms.slopes import slope_pattern, value_range


def without_certain_rows(problem: Problem) -> Problem:
    """The problem without rows that cannot fail.

    In a CVaR form such a row still asks for a margin, and one that is always zero makes the whole
    constraint robust. Rows with no uncertainty become linear constraints.
    """
    chances, A_ub, b_ub = [], [problem.A_ub], [problem.b_ub]
    for chance in problem.chances:
        rows, uncertain = chance.rows, np.arange(chance.rows.T)
        if isinstance(rows, Affine):
            certain = ~slope_pattern(rows).any(1)
            A_ub.append(-rows.b[certain])
            b_ub.append(rows.h[certain])
            uncertain = np.flatnonzero(~certain & ~_never_negative(problem, chance))
        if len(uncertain):
            chances.append(evolve(chance, rows=rows.take(uncertain)))
    linear = {"A_ub": sparse.vstack(A_ub, format="csr"), "b_ub": np.concatenate(b_ub)}
    return evolve(problem, chances=tuple(chances), **linear)


def without_idle_supports(problem: Problem) -> Problem:
    """Drop each box that has no side in a direction in which a row can fall, such as ξ ≥ 0 for a knapsack."""

    def reduced(chance: Chance) -> Chance:
        rows, box = chance.rows, chance.ball.support
        if not isinstance(rows, Affine) or not isinstance(box, Box):
            return chance
        box = reachable_sides(box, *possible_signs(*slope_range(rows, problem.lower, problem.upper)))
        idle = np.isinf(box.lower).all() and np.isinf(box.upper).all()
        return evolve(chance, ball=evolve(chance.ball, support=None)) if idle else chance

    return evolve(problem, chances=tuple(map(reduced, problem.chances)))


def with_shortfall(problem: Problem, weights: list[Floats]) -> Problem:
    """Minimise a new last variable s, where each row becomes f_t + s / w_t ≥ 0.

    It is feasible whenever the deterministic constraints allow any margin at all, and s ≤ 0 solves the
    original.
    """
    n = problem.n + 1
    chances = []
    for chance, row_weights in zip(problem.chances, weights, strict=True):
        b = sparse.hstack([chance.rows.b, sparse.csr_array(1 / row_weights[:, None])], format="csr")
        chances.append(evolve(chance, rows=evolve(chance.rows.sized(chance.rows.m, n), b=b)))
    return evolve(
        problem,
        c=np.append(np.zeros(problem.n), 1),
        sense="min",
        cost_factor=None,
        lower=np.append(problem.lower, -1),
        upper=np.append(problem.upper, np.inf),
        integer=np.append(problem.integer, False),
        A_ub=padded(problem.A_ub, len(problem.b_ub), n),
        A_eq=padded(problem.A_eq, len(problem.b_eq), n),
        cones=tuple(
            evolve(cone, matrix=padded(cone.matrix, len(cone.constant), n)) for cone in problem.cones
        ),
        chances=tuple(chances),
    )


def _never_negative(problem: Problem, chance: Chance) -> Mask:
    """Rows that interval arithmetic on the bounds of x and ξ shows to hold."""
    rows, box = chance.rows, chance.ball.support
    sides = (box.lower, box.upper) if isinstance(box, Box) else (-np.inf, np.inf)
    slopes = value_range(rows.A, rows.a.ravel(), problem.lower, problem.upper)
    with np.errstate(invalid="ignore"):  # zero times an infinite side counts as zero
        corners = np.array([slope.reshape(rows.a.shape) * side for slope in slopes for side in sides])
    least = np.where(np.isnan(corners), 0, corners).min(0).sum(1)
    return least + value_range(rows.b, rows.h, problem.lower, problem.upper)[0] >= 0
