"""What only Gurobi needs tested; the other files here run it beside every solver."""

import sys

import numpy as np
import pytest

import conicgen as cg
from conicgen.evidence.rays import proves_infeasible, proves_unbounded
from conicgen.solvers import Settings, continuous
from conicgen.solvers.adapters import gurobi
from conicgen.solvers.claims import Claim
from tests.random_problems import problem_of, random_data
from tests.solvers.programs import dense_linear, linear, needs_gurobi, program_of, solve
from tests.solvers.test_statuses import disc


def test_a_missing_package_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "gurobipy", None)
    with pytest.raises(cg.ModelError, match=r"gurobipy.*conicgen\[gurobi\]"):
        cg.solve(problem_of(random_data(0)), solver="gurobi")


@pytest.mark.parametrize("program", [linear(), linear(integers=[1]), disc(2), disc(2, integers=[0])])
def test_it_is_no_fallback(program, monkeypatch):
    asked = set()

    class Failing:
        TOLERANCE = 1e-6

        def __init__(self, name):
            asked.add(name)

        def solve(self, program, settings):
            return Claim("error")

    monkeypatch.setattr(continuous, "adapter", Failing)
    assert solve(program).status != "optimal"
    assert asked and "gurobi" not in asked


@needs_gurobi
def test_its_rays_are_proofs():
    empty, endless = linear(total=-1), program_of([-1, 0], [[1, -1], [-1, 1]], [3, -2])
    assert proves_infeasible(empty, gurobi.solve(empty, Settings()).dual)
    assert proves_unbounded(endless, gurobi.solve(endless, Settings()).primal)


@needs_gurobi
def test_cones_have_multipliers_and_take_integers():
    result = solve(disc(2), "gurobi")
    assert result.solver == "gurobi" and result.dual == pytest.approx([5, -3, -4], abs=1e-3)
    result = solve(disc(7.3, integers=[0, 1]), "gurobi")
    assert (result.status, result.solver, result.objective) == ("optimal", "gurobi", -36)
    assert solve(disc(-1), "gurobi").status == "infeasible"


@needs_gurobi
@pytest.mark.parametrize("norm", [1, 2])
@pytest.mark.parametrize("form", ["cvar", "exact"])
def test_problems_reach_the_same_optimum(form, norm):
    ball = cg.Wasserstein(np.random.default_rng(0).normal(size=(20, 2)), 0.02, norm)
    rows = cg.Affine(A=[[0.1, 0], [0, 0.2]], a=[1, 0.5], b=[1, 1])
    problem = cg.Problem([1, 1.2], cg.Chance(rows, ball, 0.2), bounds=(0, 9))
    ours, theirs = cg.solve(problem, form), cg.solve(problem, form, solver="gurobi")
    assert (theirs.status, theirs.solver) == ("optimal", "gurobi") and theirs.certificate.safe
    assert theirs.objective == pytest.approx(ours.objective, rel=1e-5)
    if form == "cvar":
        assert theirs.marginals.radius == pytest.approx(ours.marginals.radius, rel=1e-3)


@needs_gurobi
@pytest.mark.parametrize("support", ["box", "ellipsoid"])
def test_it_proves_its_own_optimum_at_the_tips_of_cones(support):
    result = cg.solve(
        problem_of(random_data(0, "affine", support, N=4) | {"norm": 2}), "cvar", solver="gurobi"
    )
    assert (result.status, result.solver) == ("optimal", "gurobi")


@needs_gurobi
def test_the_size_limit_is_explained():
    try:
        result = solve(program_of(np.ones(2100), -np.eye(2100), np.zeros(2100)), "gurobi")
    except cg.ModelError as error:
        assert "size-limited licence" in str(error) and "2,100 columns" in str(error)
    else:  # a full licence
        assert result.status == "optimal"


@needs_gurobi
def test_a_bad_licence_is_explained(tmp_path, monkeypatch):
    (tmp_path / "gurobi.lic").write_text("# empty\n")
    monkeypatch.setenv("GRB_LICENSE_FILE", str(tmp_path / "gurobi.lic"))
    monkeypatch.setattr(sys, "frozen", True, raising=False)  # a running child keeps its environment
    with pytest.raises(cg.ModelError, match="no usable licence"):
        solve(dense_linear(), "gurobi")
