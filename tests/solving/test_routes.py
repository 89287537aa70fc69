"""Fallbacks, options and guarantees along the routes."""

from dataclasses import replace

import numpy as np
import pytest

import conicgen as cg
from conicgen.evidence.status import Status
from conicgen.solving import sample_counting, whole
from conicgen.solving.verdict import Proposal, judge
from tests.solving.problems import reserves


@pytest.mark.parametrize("form", ["saa", "exact"])
@pytest.mark.parametrize("seed", range(3))
def test_counting_forms_with_many_rows(form, seed):
    rng = np.random.default_rng(seed)
    rows = cg.Affine(a=rng.normal(size=(30, 3)), b=rng.normal(size=(30, 2)), h=np.geomspace(4, 30, 30))
    chance = cg.Chance(rows, cg.Wasserstein(rng.normal(size=(20, 3)), 0.01), 0.2)
    problem = cg.Problem([1, 2], chance, bounds=(-50, 50))
    whole, fast = cg.solve(problem, form, layout="compact"), cg.solve(problem, form)
    assert (fast.status, fast.guarantee) == ("optimal", whole.guarantee)
    assert fast.objective == pytest.approx(whole.objective, rel=1e-6)


def test_noise_in_an_idle_variable_does_not_bring_in_every_row(monkeypatch):
    stated = []

    def noisy(restated, request, run):
        stated.append(restated.problem.chances[0].rows.T)
        for proposal in whole.compact(restated, request, run):
            yield replace(proposal, x=proposal.x - [0, 1e-16])

    monkeypatch.setattr(sample_counting, "compact", noisy)
    # x₀ ≥ ξ, x₁ ≥ 0, and 28 rows that are far from failing.
    b, h = np.eye(2)[np.arange(30).clip(0, 2) % 2], np.append([0, 0], np.full(28, 20))
    rows = cg.Affine(a=np.where(np.arange(30) == 1, 0, -1.0)[:, None], A=-0.1 * b[:, None] * [0, 1], b=b, h=h)
    samples = np.linspace(-1, 1, 21)
    result = cg.solve(
        cg.Problem([1, 1], cg.Chance(rows, cg.Wasserstein(samples, 0), 0.1), bounds=(0, 9)), "saa"
    )
    assert result.status == "optimal" and result.x == pytest.approx([0.8, 0])
    assert stated == [2]


@pytest.mark.parametrize("slopes_vary", [False, True])
def test_an_integer_search_that_runs_out_of_time_still_has_a_decision(slopes_vary):
    samples = np.random.default_rng(0).normal(size=(1500, 40))
    if slopes_vary:
        chance = cg.Chance(cg.Affine(A=np.eye(40), h=1), cg.Wasserstein(samples, 1e-5, 1), 0.1)
        problem = cg.Problem(-np.ones(40), chance, bounds=(0, 1))
    else:
        problem = reserves(samples, 1e-5)
    result = cg.solve(problem, "exact", time_limit=4)
    assert result.status == "time_limit" and result.certificate.safe and 0 < result.gap < 1
    assert result.objective <= cg.solve(problem, "cvar").objective + 1e-6


def test_options_go_to_the_solver_of_the_users_model():
    samples = np.random.default_rng(0).normal(size=(400, 2))
    for_scip = {"limits/nodes": 10**6}
    assert cg.solve(reserves(samples, 0.01, integrality=1), "cvar", options=for_scip).status == "optimal"
    assert (
        cg.solve(reserves(samples[:20], 0.01), "exact", options=for_scip, time_limit=60).status == "optimal"
    )
    with pytest.raises(cg.ModelError, match="Clarabel does not take"):
        cg.solve(reserves(samples, 0.01), "cvar", options=for_scip)


def test_an_inaccurate_point_has_no_guarantee():
    problem = reserves(np.random.default_rng(0).normal(size=(20, 2)), 0.01)
    result = cg.solve(problem, "cvar", weights=[[1, 2]], options={"max_iter": 2})
    assert (result.status, result.guarantee) == ("inaccurate", None)


def test_only_a_cvar_solution_may_outrank_a_loose_certificate():
    rows = cg.Quadratic(W=[[[[1.0]]]], h=[4])  # concave at x = −1, and negative at the sample ξ = 3
    problem = cg.Problem([1], cg.Chance(rows, cg.Wasserstein([0.0, 3.0], 0.0), 0.1))
    for guarantee in ("exact", "empirical"):
        result = judge(problem, Proposal(Status.OPTIMAL, np.array([-1.0]), guarantee)).proposal
        assert (result.status, result.guarantee) == ("inaccurate", None)
    wide = cg.Problem([1], cg.Chance(rows, cg.Wasserstein([0.0, 1.0], 0.25), 0.1))
    assert not cg.certify(wide, [-1]).tight
    assert judge(wide, Proposal(Status.OPTIMAL, np.array([-1.0]), "exact")).proposal.guarantee is None
