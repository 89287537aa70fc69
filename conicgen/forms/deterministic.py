"""The decision, its cost and the constraints that hold no uncertainty."""

import numpy as np

from conicgen.assembly.assembler import Assembler, shrinkage
from conicgen.assembly.linear import Linear
from conicgen.description import Problem


def add_deterministic(asm: Assembler, problem: Problem) -> tuple[Linear, Linear]:
    """Add x, as the first columns, and the set S. Returns x and the cost to minimise."""
    x = asm.variable("x", (problem.n,))
    asm.require_integer(x[np.flatnonzero(problem.integer)])
    # Two opposite inequalities would leave an interior-point method no interior.
    is_fixed = problem.lower == problem.upper
    fixed = np.flatnonzero(is_fixed)
    below, above = (np.flatnonzero(np.isfinite(side) & ~is_fixed) for side in (problem.lower, problem.upper))
    if len(fixed):
        asm.zero("x_fixed", problem.lower[fixed] - x[fixed])
    asm.nonnegative("x_lower", (x[below] - problem.lower[below]) * shrinkage(problem.lower[below]))
    asm.nonnegative("x_upper", (problem.upper[above] - x[above]) * shrinkage(problem.upper[above]))
    if len(problem.b_eq):
        asm.zero("eq", problem.b_eq - x.transformed(problem.A_eq))
    if len(problem.b_ub):
        asm.nonnegative("ub", problem.b_ub - x.transformed(problem.A_ub))
    asm.depends("x_fixed", "lower", fixed, 1.0)
    asm.depends("x_lower", "lower", below, -shrinkage(problem.lower[below]))
    asm.depends("x_upper", "upper", above, shrinkage(problem.upper[above]))
    asm.depends("eq", "eq", np.arange(len(problem.b_eq)), 1.0)
    asm.depends("ub", "ub", np.arange(len(problem.b_ub)), 1.0)
    for index, (cone, entries) in enumerate(zip(problem.cones, problem.cone_entries, strict=True)):
        cone.constrain(asm, f"cones[{index}]", x)
        asm.depends(f"cones[{index}]", "cones", entries, 1.0)
    cost = x.dot(problem.sign * problem.c)
    if problem.cost_factor is not None:
        bend = asm.variable("quadratic_cost")
        asm.rotated("quadratic_cost", bend, 2.0, x.transformed(problem.cost_factor))
        cost += bend
    return x, cost
