"""The inverse of `scaled`, for results."""

from dataclasses import replace

import numpy as np

from conicgen.description import Problem
from conicgen.description.scaling import Scaled
from conicgen.result import Result


def restored(problem: Problem, restated: Scaled, result: Result) -> Result:
    """The result in the user's units. Raw vectors belong to a program that the user never saw."""
    bound = None if result.bound is None else restated.cost_unit * result.bound + problem.constant
    result = replace(result, bound=bound, primal=None, dual=None, variables={})
    if result.x is None:
        return result
    x = np.clip(restated.units * result.x, problem.lower, problem.upper)
    return replace(result, x=x, objective=problem.objective(x), variables={"x": x})
