"""Small programs with known answers."""

from importlib.util import find_spec

import numpy as np
import pytest
from scipy import sparse

import conicgen as cg
from conicgen.cones import Cones
from conicgen.solvers import SOLVERS

HAS_GUROBI = find_spec("gurobipy") is not None
needs_gurobi = pytest.mark.skipif(not HAS_GUROBI, reason="gurobipy is not installed")


def case(solver, *values):
    """Parameters that begin with a solver, skipped where it is not installed."""
    return pytest.param(solver, *values, marks=[needs_gurobi] if solver == "gurobi" else [])


INTEGER = [name for name, able in SOLVERS.items() if able.integers]
every_solver = pytest.mark.parametrize("solver", [case(name) for name in SOLVERS])
integer_solvers = pytest.mark.parametrize("solver", [case(name) for name in INTEGER])


def program_of(c, A, b, zero=0, second_order=(), semidefinite=(), integers=(), **description):
    A = sparse.csc_array(np.reshape(A, (len(b), len(c))).astype(float))
    nonnegative = len(b) - zero - sum(second_order) - sum(k * (k + 1) // 2 for k in semidefinite)
    cones = Cones(zero, nonnegative, np.array(second_order, int), np.array(semidefinite, int))
    return cg.Program(
        A, np.array(b, float), np.array(c, float), cones, np.array(integers, int), **description
    )


def solve(program, solver=None, seconds=np.inf, **settings):
    return cg.solve(program, solver=solver, time_limit=seconds, **settings)


def linear(total=4, **description):
    """Minimise −x − 2y with x + y = total, y ≤ 2.5 and x, y ≥ 0."""
    return program_of([-1, -2], [[1, 1], [0, 1], [-1, 0], [0, -1]], [total, 2.5, 0, 0], zero=1, **description)


def market_split(rows=6, items=50):
    """Any choice of items is feasible, and no search proves one best in hours."""
    weights = np.random.default_rng(0).integers(0, 100, (rows, items))
    misses, chosen = np.hstack([np.eye(rows), -np.eye(rows)]), np.eye(items, items + 2 * rows)
    A = np.vstack([np.hstack([weights, misses]), chosen, -np.eye(items + 2 * rows)])
    b = np.concatenate([weights.sum(1) // 2, np.ones(items), np.zeros(items + 2 * rows)])
    return program_of(1 - chosen.sum(0), A, b, zero=rows, integers=range(items), constant=100.0)


def dense_linear(n=60):
    rng = np.random.default_rng(0)
    return program_of(-rng.random(n), np.vstack([rng.random((n, n)), -np.eye(n)]), np.repeat([1, 0], n))
