"""Solve a reference model, and admit it when the solver is not sure."""

import warnings

import cvxpy as cp
import numpy as np


class Doubt(Exception):
    """The truth is not known well enough for this comparison."""


def least(program):
    """The value of a CVXPY minimisation: inf if it is infeasible, and −inf if it has an improving ray."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            program.solve(solver="CLARABEL", warm_start=False)
        except cp.SolverError as error:
            raise Doubt("the reference solver failed") from error
    if program.status not in (cp.OPTIMAL, cp.INFEASIBLE, cp.UNBOUNDED):
        raise Doubt(f"the reference solver ended {program.status}")
    return float(program.value)


def each_row(vector, count):
    """``count`` copies of a vector, one per row. CVXPY's own broadcasting takes a slower backend."""
    return np.ones((count, 1)) @ cp.reshape(vector, (1, vector.size), order="C")
