"""Measure x from another origin."""

from conicgen.arrays import Floats
from conicgen.description.problem import Problem
from conicgen.description.quadratic import Quadratic
from conicgen.description.record import evolve
from conicgen.description.recourse import Recourse
from conicgen.description.rows import Rows


def shifted(problem: Problem, origin: Floats) -> Problem:
    """The same problem in x − origin."""
    factor = problem.cost_factor
    return evolve(
        problem,
        c=problem.c if factor is None else problem.c + problem.sign * (factor.T @ (factor @ origin)),
        constant=problem.objective(origin),
        lower=problem.lower - origin,
        upper=problem.upper - origin,
        b_ub=problem.b_ub - problem.A_ub @ origin,
        b_eq=problem.b_eq - problem.A_eq @ origin,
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
