"""Variants of a problem that measure how far it is from being feasible, in new variables after x."""

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Sparse, resized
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
        _measuring(problem, count, lowest=0),
        A_ub=_beside(problem.A_ub, -misses[:p]),
        A_eq=_beside(problem.A_eq, misses[p : p + e] - misses[p + e : p + 2 * e]),
        cones=tuple(cones),
    )


def _easing_rows(problem: Problem, easing: Sparse, lowest: float) -> Problem:
    wide, chances, start = _measuring(problem, easing.shape[1], lowest), [], 0
    for chance, own in zip(wide.chances, problem.chances, strict=True):
        b, start = _beside(own.rows.b, easing[start : start + own.rows.T]), start + own.rows.T
        chances.append(evolve(chance, rows=evolve(chance.rows, b=b)))
    return evolve(wide, chances=tuple(chances))


def _measuring(problem: Problem, count: int, lowest: float) -> Problem:
    """With more variables, whose sum is the cost."""
    c, lower = (
        np.append(np.zeros(problem.n), np.ones(count)),
        np.append(problem.lower, np.full(count, lowest)),
    )
    return evolve(widened(problem, count), c=c, lower=lower, sense="min", constant=0.0, cost_factor=None)


def widened(problem: Problem, count: int) -> Problem:
    """With more variables, which are free and appear nowhere."""
    if not count:
        return problem
    n, factor = problem.n + count, problem.cost_factor
    return evolve(
        problem.with_each(lambda one: evolve(one, rows=one.rows.sized(one.rows.m, n))),
        c=resized(problem.c, n),
        cost_factor=None if factor is None else padded(factor, factor.shape[0], n),
        lower=np.append(problem.lower, np.full(count, -np.inf)),
        upper=np.append(problem.upper, np.full(count, np.inf)),
        integer=resized(problem.integer, n),
        A_ub=padded(problem.A_ub, len(problem.b_ub), n),
        A_eq=padded(problem.A_eq, len(problem.b_eq), n),
        cones=tuple(
            evolve(cone, matrix=padded(cone.matrix, len(cone.constant), n)) for cone in problem.cones
        ),
    )


def _beside(left: Sparse, right: Sparse) -> Sparse:
    return sparse.hstack([left, right], format="csr")
