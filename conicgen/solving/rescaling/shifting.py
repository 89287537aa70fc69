"""Measure x from another origin."""

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.description.problem import Problem
from conicgen.families.tolerances import Decision, Sum
from conicgen.inputs.record import evolve


def shifted(problem: Problem, origin: Floats) -> Problem:
    """The same problem in x − origin."""
    factor, step = problem.cost_factor, Decision(np.zeros(problem.n), -origin)
    # The large terms vanish here. Their round-off must go with them, or it could make the problem infeasible.
    at_most, exactly = Sum.of(problem.A_ub, problem.b_ub, step), Sum.of(problem.A_eq, problem.b_eq, step)
    return evolve(
        problem.with_each(lambda one: evolve(one, rows=one.rows.shifted(origin))),
        c=problem.c if factor is None else problem.c + problem.sign * (factor.T @ (factor @ origin)),
        constant=problem.objective(origin),
        lower=problem.lower - origin,
        upper=problem.upper - origin,
        b_ub=at_most.value + at_most.rounding,
        b_eq=exactly.denoised(0),
        cones=tuple(evolve(cone, constant=cone.constant + cone.matrix @ origin) for cone in problem.cones),
    )
