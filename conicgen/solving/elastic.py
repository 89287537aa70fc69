"""Variants of a problem that measure how far it is from being feasible, in new variables after x."""

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Sparse
from conicgen.description import Problem
from conicgen.inputs.matrices import padded
from conicgen.inputs.record import evolve


def with_shortfall(problem: Problem, weights: list[Floats]) -> Problem:
    """Minimise one variable s, where each row becomes f_t + s / w_t ≥ 0.

    It is feasible whenever the deterministic constraints allow any margin at all, and s ≤ 0 solves the
    original.
    """
    return _easing_rows(problem, sparse.csr_array(1 / np.concatenate(weights)[:, None]), lowest=-1)


def with_elastic_rows(problem: Problem) -> Problem:
    """Minimise the sum of one s_t ≥ 0 for each uncertain row, which becomes f_t + s_t ≥ 0."""
    return _easing_rows(
        problem, sparse.eye_array(sum(c.rows.T for c in problem.chances), format="csr"), lowest=0
    )


def with_elastic_constraints(problem: Problem) -> Problem:
    """Minimise the total miss of the linear rows and cones. There must be no chance constraint."""
    p, e = len(problem.b_ub), len(problem.b_eq)
    count = p + 2 * e + len(problem.cones)
    if not count:
        return problem
    misses = sparse.eye_array(count, format="csr")
    cones = (
        evolve(
            cone, matrix=_beside(cone.matrix, sparse.csr_array(cone.axis[:, None]) @ misses[[p + 2 * e + k]])
        )
        for k, cone in enumerate(problem.cones)
    )
    return evolve(
        _widened(problem, count, lowest=0),
        A_ub=_beside(problem.A_ub, -misses[:p]),
        A_eq=_beside(problem.A_eq, misses[p : p + e] - misses[p + e : p + 2 * e]),
        cones=tuple(cones),
    )


def _easing_rows(problem: Problem, easing: Sparse, lowest: float) -> Problem:
    wide, chances, start = _widened(problem, easing.shape[1], lowest), [], 0
    for chance in problem.chances:
        rows = chance.rows
        b, start = _beside(rows.b, easing[start : start + rows.T]), start + rows.T
        chances.append(evolve(chance, rows=evolve(rows.sized(rows.m, wide.n), b=b)))
    return evolve(wide, chances=tuple(chances))


def _widened(problem: Problem, count: int, lowest: float) -> Problem:
    """With more variables, whose sum is the cost."""
    n = problem.n + count
    return evolve(
        problem,
        c=np.append(np.zeros(problem.n), np.ones(count)),
        sense="min",
        constant=0.0,
        cost_factor=None,
        lower=np.append(problem.lower, np.full(count, lowest)),
        upper=np.append(problem.upper, np.full(count, np.inf)),
        integer=np.append(problem.integer, np.zeros(count, bool)),
        A_ub=padded(problem.A_ub, len(problem.b_ub), n),
        A_eq=padded(problem.A_eq, len(problem.b_eq), n),
        cones=tuple(
            evolve(cone, matrix=padded(cone.matrix, len(cone.constant), n)) for cone in problem.cones
        ),
    )


def _beside(left: Sparse, right: Sparse) -> Sparse:
    return sparse.hstack([left, right], format="csr")
