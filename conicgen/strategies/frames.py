"""Into the units in which the strategies work, and back."""

from dataclasses import replace

import numpy as np

from conicgen.arrays import Floats
from conicgen.description import Problem, evolve
from conicgen.description.scaling import Scaled, scaled
from conicgen.forms import compile
from conicgen.result import Result, Status, noted
from conicgen.strategies.run import Run

#: Where a row's uncertainty is a smaller share of it, a solver's tolerance eats into the margin.
_COARSE = 1e-3


def restate(problem: Problem, run: Run) -> Scaled:
    """`scaled`, around the solution of a one-sample problem if the rows have large offsets."""
    restated = scaled(problem)
    for _ in range(2):
        if not (coarse := restated.resolution < _COARSE).any():
            break
        model = restated.problem
        chances = (
            evolve(c, ball=evolve(c.ball, samples=c.ball.samples[:1], radius=0.0)) for c in model.chances
        )
        probe = evolve(model, chances=tuple(chances), integer=np.zeros(model.n, bool))
        x = run.solve_scaled(compile(probe, "cvar_relax", layout="compact")).x
        if x is None:
            break
        origin = np.where(problem.integer, 0, restated.origin + restated.units * x)
        # Rows that are merely far from binding stay coarse; then the plain units are the safer guess.
        closer = scaled(problem, origin, restated.units)
        if not (closer.resolution > 100 * restated.resolution)[coarse].any():
            break
        restated = closer
    return restated


def restored(problem: Problem, restated: Scaled, result: Result) -> Result:
    """The result in the user's units. Raw vectors belong to a program that the user never saw."""
    bound = (
        None
        if result.bound is None
        else restated.cost_unit * result.bound + problem.objective(restated.origin)
    )
    result = replace(result, bound=bound, primal=None, dual=None, variables={})
    if result.x is None:
        return result
    x = np.clip(restated.origin + restated.units * result.x, problem.lower, problem.upper)
    if result.status == Status.OPTIMAL and _breaks_linear_constraints(problem, x, restated.units):
        result = noted(
            replace(result, status=Status.INACCURATE), "the point misses A_ub or A_eq; rescale the model"
        )
    return replace(result, x=x, objective=problem.objective(x), variables={"x": x})


def _breaks_linear_constraints(problem: Problem, x: Floats, units: Floats) -> bool:
    """Residuals in our units can hide a miss in the user's, if a unit was guessed far too large."""
    size = np.abs(x) + np.minimum(units, max(1.0, np.abs(x).max()))
    over, off = problem.A_ub @ x - problem.b_ub, np.abs(problem.A_eq @ x - problem.b_eq)
    return bool(
        (over > 1e-5 * (abs(problem.A_ub) @ size)).any() or (off > 1e-5 * (abs(problem.A_eq) @ size)).any()
    )
