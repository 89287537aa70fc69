"""Chance constraints inside a CVXPY model."""

import subprocess
import sys

import cvxpy as cp
import numpy as np
import pytest

import conicgen as cg
from tests.random_problems import chance_of, problem_of, random_data


@pytest.mark.parametrize("layout", ["full", "compact"])
@pytest.mark.parametrize(
    ("family", "support", "norm"),
    [
        ("affine", "box", 1),
        ("affine", "ellipsoid", 2),
        ("quadratic", "polyhedron", 2),
        ("weighted", "ellipsoid", 1),
        ("recourse", "box", 2),
    ],
)
def test_same_optimum_as_solve(family, support, norm, layout):
    data = random_data(0, family, support, norm, N=6)
    x = cp.Variable(3)
    constraints = cg.cvxpy_constraints(chance_of(data), x, layout=layout, weights=[1, 2])
    value = cp.Problem(cp.Maximize(data["c"] @ x), [x >= 0, x <= 10, *constraints]).solve(solver="CLARABEL")
    assert value == pytest.approx(cg.solve(problem_of(data), "cvar", weights=[1, 2]).objective, rel=1e-6)


def test_an_affine_expression_stands_for_x():
    data = random_data(1, "affine", "box")
    u = cp.Variable((1, 3))
    x = 2 * u - 1
    constraints = cg.cvxpy_constraints(chance_of(data), x, "bonferroni", bounds=(0, 10))
    value = cp.Problem(cp.Maximize(x @ data["c"]), constraints).solve(solver="CLARABEL")
    assert value == pytest.approx(cg.solve(problem_of(data), "bonferroni").objective, rel=1e-6)


@pytest.mark.parametrize("form", ["exact", "binary_cvar", "saa"])
@pytest.mark.parametrize("declared", [True, False])
def test_binary_forms(form, declared):
    rng = np.random.default_rng(0)
    problem = cg.models.knapsack(rng.uniform(1, 10, 6), rng.uniform(1, 10, (10, 2, 6)), 22, 0.25, 0.02)
    x = cp.Variable(6, boolean=declared)
    stated = {} if declared else {"bounds": (0, 1), "integrality": 1}
    constraints = cg.cvxpy_constraints(problem.chances[0], x, form, **stated)
    value = cp.Problem(cp.Maximize(problem.c @ x), constraints).solve(solver="HIGHS")
    assert value == pytest.approx(cg.solve(problem, form).objective, rel=1e-6)


def test_a_relaxation_warns():
    with pytest.warns(UserWarning, match="relaxation"):
        cg.cvxpy_constraints(chance_of(random_data(0)), cp.Variable(3), "cvar_relax")


@pytest.mark.parametrize(
    ("x", "words"),
    [(np.ones(3), "affine"), (cp.square(cp.Variable(3)), "affine"), (cp.Variable(4), "4 entries")],
)
def test_bad_x(x, words):
    with pytest.raises(cg.ModelError, match=words):
        cg.cvxpy_constraints(chance_of(random_data(0)), x)


def test_importing_conicgen_imports_no_solver():
    heavy = {"cvxpy", "clarabel", "scs", "pyscipopt", "scipy.optimize", "pandas"}
    code = f"import sys, conicgen; print(sorted({heavy} & sys.modules.keys()))"
    assert (
        subprocess.run(
            [sys.executable, "-c", code], capture_output=True, text=True, check=True
        ).stdout.strip()
        == "[]"
    )
