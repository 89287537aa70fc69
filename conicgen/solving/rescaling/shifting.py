"""Measure x from another origin."""

import numpy as np

from conicgen.arrays import Floats
from conicgen.certificate.tolerances import Decision, Sum
from conicgen.description.problem import Problem
from conicgen.description.quadratic import Quadratic
from conicgen.description.record import evolve
from conicgen.description.recourse import Recourse
from conicgen.description.rows import Rows


def shifted(problem: Problem, origin: Floats) -> Problem:
    """The same problem in x − origin."""
    factor, step = problem.cost_factor, Decision(np.zeros(problem.n), -origin)
    # The large terms vanish here. Their round-off must go with them, or it could make the problem infeasible.
    at_most, exactly = Sum.of(problem.A_ub, problem.b_ub, step), Sum.of(problem.A_eq, problem.b_eq, step)
    return evolve(
        problem,
        c=problem.c if factor is None else problem.c + problem.sign * (factor.T @ (factor @ origin)),
        constant=problem.objective(origin),
        lower=problem.lower - origin,
        upper=problem.upper - origin,
        b_ub=at_most.value + at_most.rounding,
        b_eq=exactly.denoised(0),
        cones=tuple(evolve(cone, constant=cone.constant + cone.matrix @ origin) for cone in problem.cones),
        chances=tuple(evolve(chance, rows=_shifted_rows(chance.rows, origin)) for chance in problem.chances),
    )


def _shifted_rows(rows: Rows, origin: Floats) -> Rows:
    if isinstance(rows, Quadratic):
        rows = evolve(rows, Q=rows.curvatures(origin))
    if isinstance(rows, Recourse):
        at_most, exactly = (
            part._replace(r=part.r + part.R @ origin) for part in (rows.inequalities, rows.equalities)
        )
        rows = evolve(rows, inequalities=at_most, equalities=exactly)
    return evolve(rows, a=rows.slopes(origin), h=rows.offsets(origin))
