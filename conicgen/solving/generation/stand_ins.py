"""Cheap stand-ins for a problem, whose solutions show which samples matter."""

from collections.abc import Callable

import numpy as np

from conicgen.description import Chance, Problem
from conicgen.inputs.record import evolve
from conicgen.solving.worst_case import WorstCase

_THINNING = 6


def thinned(problem: Problem) -> Problem:
    """Every few samples, without integrality."""
    chances = (evolve(c, ball=c.ball.take(slice(None, None, _THINNING))) for c in problem.chances)
    return evolve(problem, chances=tuple(chances), integer=np.zeros(problem.n, bool))


def can_simplify(chance: Chance) -> bool:
    """Whether `simplified` is cheaper to solve."""
    return not chance.shares_multipliers and chance.rows.averaged(chance.ball.samples[:1]) is not None


def simplified(problem: Problem, *, keep_radius: bool = True) -> Problem:
    """No support, and the rows `averaged`, wherever that makes multipliers shared."""

    def simplify(chance: Chance) -> Chance:
        ball, rows = chance.ball, chance.rows.averaged(chance.ball.samples)
        return evolve(chance, rows=rows, ball=evolve(ball, support=None, radius=ball.radius * keep_radius))

    chances = tuple(simplify(chance) if can_simplify(chance) else chance for chance in problem.chances)
    return evolve(problem, chances=chances, integer=np.zeros(problem.n, bool))


def simplification_is_exact(problem: Problem, worst_cases: Callable[[], list[WorstCase | None]]) -> bool:
    """Whether the optimum of `simplified`, which has these worst cases, is also that of the problem.

    For affine rows, dropping the support only shrinks the feasible set. If the worst case fits inside the
    support, the same multipliers prove optimality there.
    """
    changed = [(k, chance) for k, chance in enumerate(problem.chances) if can_simplify(chance)]
    if problem.integer.any() or any(not c.rows.AFFINE or c.ball.support is None for _, c in changed):
        return False
    cases = worst_cases()
    return all((case := cases[k]) is not None and case.fits(chance) for k, chance in changed)
