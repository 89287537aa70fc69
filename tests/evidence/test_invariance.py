"""No check of a point or a ray depends on the units of the program."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import conicgen as cg
from conicgen.cones import Cones
from conicgen.cones.product import by_cone
from conicgen.evidence.points import Point, worst
from conicgen.evidence.rays import proves_infeasible, proves_unbounded
from tests.random_problems import datasets, problem_of


def inequalities(c, A, b):
    return cg.Program(
        sparse.csc_array(np.array(A, float)), np.array(b, float), np.array(c, float), Cones(0, len(b))
    )


@given(datasets(), st.integers(0, 10**6), st.sampled_from([0, 1e-3]))
def test_residuals_are_the_same_in_any_units(data, seed, spoilt):
    program, rng = cg.compile(problem_of(data)), np.random.default_rng(seed)
    if (result := cg.solve(program)).x is None:
        assert result.status == "infeasible"
        return
    z = result.primal + spoilt * np.eye(1, len(program.c))[0]
    columns, cost = 2.0 ** rng.integers(-25, 25, len(z)), 2.0 ** rng.integers(-25, 25)
    rows = by_cone(program.cones, 2.0 ** rng.integers(-25, 25, len(program.b)))
    A = (sparse.diags_array(rows) @ program.A @ sparse.diags_array(columns)).tocsc()
    other = replace(program, A=A, b=rows * program.b, c=cost * columns * program.c)
    errors = Point(program, z).proof(result.dual)[0]
    assert Point(other, z / columns).proof(cost * result.dual / rows)[0] == pytest.approx(
        errors, rel=1e-6, abs=1e-14
    )
    assert (worst(errors) > 1e-6) == bool(spoilt)


def test_a_large_row_hides_no_small_one():
    program = inequalities([0, 1], [[-1, 0], [-1, -1]], [-1, -1e9])
    assert Point(program, np.array([0, 1e9])).residuals().primal == 1


def test_a_large_cost_hides_no_small_one():
    program = inequalities([-1, 1e9], [[1, 0], [-1, 0], [0, -1]], [5, 0, -1])
    assert Point(program, np.array([0.0, 1])).proof(np.array([0, 0, 1e9]))[0].dual == 1


def test_a_ray_must_hold_at_any_size():
    far = inequalities([0, 0], [[1, -1e-7], [-1, 0], [0, -1]], [-1, 0, 0])  # feasible from z₁ = 1e7 on
    assert not proves_infeasible(far, np.array([1.0, 1, 0]))
    assert proves_infeasible(
        inequalities([0, 0], [[1, 1e-7], [-1, 0], [0, -1]], [-1, 0, 0]), np.array([1.0, 1, 0])
    )
    assert not proves_unbounded(inequalities([-1], [[1e-12]], [1]), np.ones(1))
    assert proves_unbounded(inequalities([-1, 0], [[-1, 0], [0, 1]], [0, 1]), np.array([1, 1e-10]))
