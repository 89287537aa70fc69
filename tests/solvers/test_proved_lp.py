"""A bound from multipliers holds whatever they are."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from scipy.optimize import linprog

from conicgen.solvers import Settings
from conicgen.solvers.proved_lp import Block, LinearProgram, ProvedSimplex, _proof


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.integers(0, 10**6))
def test_bounds_and_rays_agree_with_linprog(seed):
    rng = np.random.default_rng(seed)
    A, b, c = rng.normal(size=(5, 3)), rng.normal(size=5), rng.normal(size=3)
    lower, upper = rng.choice([-1, -np.inf], 3), rng.choice([2, np.inf], 3)
    rows = Block.of_matrix(sparse.csr_array(A), -np.inf, b)
    program = LinearProgram(c, lower, upper, (rows,))
    truth = linprog(c, A, b, bounds=np.column_stack([lower, upper]), options={"presolve": False})
    optimum = {0: truth.fun, 2: np.inf, 3: -np.inf}[truth.status]
    assert ProvedSimplex(fence=1e5).solve(program, Settings()).bound() == pytest.approx(optimum, abs=1e-8)
    assert _proof(program, rows, rng.normal(size=5), np.zeros(3), None).bound() <= optimum


@pytest.mark.parametrize("unit", [1, 1e-8, 1e-14, 1e-17])
def test_a_column_in_a_small_unit_does_not_lift_the_bound(unit):
    # Either column meets the demand of one, and the first at half the price.
    rows = Block.of_matrix(sparse.csr_array([[unit, 1], [1, 0]]), [1, 1])
    program = LinearProgram(np.array([unit, 2]), np.zeros(2), np.full(2, np.inf), (rows,))
    assert ProvedSimplex().solve(program, Settings()).bound() <= 1 + 1e-9


@pytest.mark.parametrize("entry", [0, 1e-20, 1e-13, 1e16, 1e30])
def test_entries_that_highs_drops_or_refuses_leave_no_false_bound(entry):
    simplex, ones = ProvedSimplex(), np.ones(2)
    for row in ([3, 3], [entry, entry]):
        rows = Block.of(np.array([-np.inf]), (0, np.arange(2), np.array(row)), high=1.0)
        proof = simplex.solve(LinearProgram(-ones, 0 * ones, ones, (rows,)), Settings())
        assert proof is None or proof.bound() <= -1 / max(row[0], 0.5)
