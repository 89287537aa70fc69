"""Optimised weights, and solve(problem) without a form."""

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize_scalar

import conicgen as cg
from conicgen.api import start_run
from conicgen.evidence.points import Point
from conicgen.result import Status
from conicgen.solvers import Answer
from conicgen.solving.search import slack
from conicgen.solving.search.judging import judged
from conicgen.solving.verdict import Proposal, judge
from tests.random_problems import FAMILIES, chance_of, datasets, problem_of, random_data


def with_row_scales(data, scales):
    per_row = {"A", "a", "b", "h", "Q", "W", "cost", "base_cost"}
    rows = {k: (v.T * scales).T if k in per_row else v for k, v in data["rows"].items()}
    return data | {"rows": rows}


def reserves(samples, radius, risk=0.1, **keywords):
    T = samples.shape[1]
    chance = cg.Chance(cg.Affine(a=-np.eye(T), b=np.eye(T)), cg.Wasserstein(samples, radius), risk)
    return cg.Problem(1 + np.arange(T), chance, **keywords)


@settings(max_examples=40)
@given(datasets(N=st.sampled_from([1, 7, 30])))
@example(random_data(237314, support="free", N=30, risk=0.1, radius=0.0))  # the best weights are far apart
def test_the_order_of_the_approximations(data):
    problem = problem_of(data)
    relaxed, equal = cg.solve(problem, "cvar_relax"), cg.solve(problem, "cvar")
    tuned, best = cg.solve(problem, "cvar", weights="optimize"), cg.solve(problem)
    if equal.status == "infeasible":
        assert all(result.x is None or result.certificate.safe for result in (tuned, best))
        return
    assert (tuned.status, tuned.guarantee, best.status, best.guarantee) == ("optimal", "safe") * 2
    assert equal.objective - 1e-6 <= tuned.objective <= relaxed.objective + 1e-6
    assert best.objective >= equal.objective - 1e-6
    assert tuned.relaxation == pytest.approx(relaxed.objective, abs=1e-6)
    assert "does not bound the exact problem" in tuned.message
    assert tuned.certificate.safe and best.certificate.safe
    assert cg.solve(problem, "cvar", weights=tuned.weights).objective == pytest.approx(
        tuned.objective, abs=1e-5
    )
    if len(data["rows"]["h"]) == 1:
        assert equal.objective == pytest.approx(relaxed.objective, abs=1e-6)


@pytest.mark.parametrize("support", ["free", "box", "ellipsoid"])
@pytest.mark.parametrize("family", FAMILIES)
def test_two_weights_match_a_grid_search(family, support):
    # The second row is the first with ξ reversed, so that both bind and the weights matter.
    data = random_data(11, family, support, N=12, risk=0.4)
    for name in ("A", "a"):
        data["rows"][name][1] = 0.6 * data["rows"][name][0][::-1]
    data["rows"]["b"][1], data["rows"]["h"][1] = 0.6 * data["rows"]["b"][0], 0.6 * data["rows"]["h"][0]
    problem = problem_of(with_row_scales(data, np.array([1, 8.0])))

    def loss(logarithm):
        return -(cg.solve(problem, "cvar", weights=[1, np.exp(logarithm)], layout="compact").objective or 0)

    grid = np.linspace(-6, 3, 19)
    coarse = grid[np.argmin([loss(point) for point in grid])]
    searched = -minimize_scalar(loss, bounds=(coarse - 0.5, coarse + 0.5), options={"xatol": 1e-3}).fun
    assert cg.solve(problem, "cvar", weights="optimize").objective == pytest.approx(searched, rel=1e-4)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", range(3))
def test_the_units_of_the_rows_do_not_matter(family, seed):
    data = random_data(seed, family, "box", N=30, T=3)
    plain = cg.solve(problem_of(data))
    rescaled = cg.solve(problem_of(with_row_scales(data, np.array([1000, 0.001, 1]))))
    assert rescaled.objective == pytest.approx(plain.objective, rel=0.002)


def test_the_search_recovers_from_an_infeasible_start():
    samples = np.random.default_rng(0).normal(size=(200, 2)) * [1, 0.1]
    # Both caps together leave only a narrow range of weights, away from the first guess.
    limit = cg.solve(reserves(samples, 0.0), "cvar_relax").x[1] * 1.05
    problem = reserves(samples, 0.0, bounds=(None, [2.3, limit]))
    assert cg.solve(problem, "cvar").status == "infeasible"
    lines = []
    result = cg.solve(problem, "cvar", weights="optimize", progress=lines.append)
    assert result.status == "optimal" and result.certificate.safe
    assert any("infeasible" in line for line in lines)


def test_the_robust_set_is_covered():
    rows = cg.Affine(
        A=[[[1, 0]], [[0, 1]]], b=[[-0.1, 0], [0, -0.1]]
    )  # only x = 0 is safe, and it has no margin
    problem = cg.Problem(
        [1, 1], cg.Chance(rows, cg.Wasserstein([-1.0, 1.0], 0.1), 0.1), sense="max", bounds=(0, 1)
    )
    for result in (cg.solve(problem, "cvar", weights="optimize"), cg.solve(problem)):
        assert result.status == "optimal" and result.objective == pytest.approx(0, abs=1e-7)
        assert result.certificate.violation == 0


@pytest.mark.parametrize("radius", [0.0, 0.002, 0.02])
def test_one_reserve_reaches_the_exact_optimum(radius):
    samples = np.random.default_rng(1).normal(size=(100, 1))
    worst = np.sort(samples[:, 0])[::-1]
    grid = np.linspace(0, 4, 400_001)
    exact = grid[np.maximum(grid[:, None] - worst[:10], 0).sum(1) >= 100 * radius][0] if radius else worst[10]
    assert cg.solve(reserves(samples, radius)).objective == pytest.approx(exact, abs=2e-3)


@pytest.mark.parametrize("seed", range(3))
def test_most_of_the_gap_to_the_exact_optimum_is_closed(seed):
    problem = reserves(np.random.default_rng(seed).normal(size=(60, 3)), 0.003, risk=0.15)
    cvar, best, exact = (cg.solve(problem, form).objective for form in ("cvar", None, "exact"))
    assert exact - 1e-6 <= best <= cvar - 0.5 * (cvar - exact)


@pytest.mark.parametrize(
    ("family", "support"), [("quadratic", "ellipsoid"), ("affine", "box"), ("recourse", "box")]
)
def test_the_unused_risk_is_spent(family, support):
    problem = problem_of(random_data(0, family, support, N=80, risk=0.2, radius=0.004))
    cvar, best = cg.solve(problem, "cvar"), cg.solve(problem)
    assert cvar.certificate.violation < 0.19 and 0.198 < best.certificate.violation < 0.200001
    assert best.objective > cvar.objective


@pytest.mark.parametrize(("seed", "norm"), [(646015, 2), (656337, 1)])
def test_solver_tolerance_does_not_show_at_a_tiny_radius(seed, norm):
    data = random_data(seed, "weighted", "free", norm, N=1, T=3, m=5, risk=0.3, radius=1e-4)
    result = cg.solve(problem_of(data, bounds=(0, None)))
    assert result.status == "optimal" and result.certificate.safe


def test_infeasible_problems_and_infeasible_approximations_are_told_apart():
    samples = np.append(np.linspace(0, 1, 39), 50)[:, None]
    only_cvar = reserves(samples, 0.001, bounds=(0, 2))
    assert cg.solve(only_cvar, "cvar").status == "infeasible"
    rescued = cg.solve(only_cvar)
    assert rescued.status == "optimal" and rescued.certificate.safe
    assert rescued.objective == pytest.approx(cg.solve(only_cvar, "exact").objective, abs=1e-3)

    truly = cg.solve(reserves(samples, 0.001, bounds=(0, 0.5)))
    assert (truly.status, truly.guarantee) == (
        "infeasible",
        "exact",
    ) and "itself is infeasible" in truly.message
    plainly = cg.solve(reserves(samples, 0.001, A_ub=[[1], [-1]], b_ub=[0, -1]))
    assert (plainly.status, plainly.guarantee) == (
        "infeasible",
        "exact",
    ) and "even without" in plainly.message

    ball = cg.Wasserstein(samples, 5.0, support=cg.Box(0, 60))
    unknown = cg.solve(cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), ball, 0.1), bounds=(0, 2)))
    assert (unknown.status, unknown.guarantee) == ("infeasible", "safe") and "not shown" in unknown.message


def test_rows_that_cannot_fail_cost_nothing():
    samples = np.random.default_rng(0).normal(size=(50, 1))
    needed = cg.Affine(a=[-1], b=[1, 0])
    idle = cg.Affine(A=[[0, 1]])  # x₁ is fixed at zero, so this row is always zero
    certain = cg.Affine(b=[-1, 0], h=9)
    objectives = [
        cg.solve(
            cg.Problem([1, 0], cg.Chance(rows, cg.Wasserstein(samples, 0.01), 0.1), bounds=(0, [9, 0]))
        ).objective
        for rows in ([needed], [needed, idle, certain])
    ]
    assert objectives[1] == pytest.approx(objectives[0])


def test_unbounded_mixed_integer_and_several_constraints():
    assert cg.solve(reserves(np.zeros((3, 1)), 0.1, sense="max")).status == "unbounded"
    first, second = random_data(1, norm=1, N=30), random_data(2, "affine", "free", 1, N=20)
    problem = cg.Problem(
        first["c"], [chance_of(first), chance_of(second)], sense="max", bounds=(0, 10), integrality=[0, 1, 0]
    )
    result = cg.solve(problem)
    assert result.certificate.safe and result.x[1] == round(result.x[1])
    assert result.objective >= cg.solve(problem, "cvar").objective - 1e-6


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


def test_an_integer_search_that_runs_out_of_time_still_has_a_decision():
    problem = reserves(np.random.default_rng(0).normal(size=(1500, 8)), 0.0005)
    result = cg.solve(problem, "exact", time_limit=6)
    assert result.status == "time_limit" and result.certificate.safe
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


def test_the_slack_search_ignores_a_point_that_failed_its_residuals(monkeypatch):
    problem = reserves(np.random.default_rng(0).normal(size=(50, 1)), 0.01)
    program = cg.compile(cg.Problem([1], []))
    start, broken = (
        judged(problem, Answer(program, status, point=Point(program, np.array([x]))))
        for status, x in ((Status.OPTIMAL, 5.0), (Status.INACCURATE, 0.0))
    )
    monkeypatch.setattr(slack, "solve_without", lambda *_: broken)
    assert slack.spend_slack(problem, start, start_run()).x == [5.0]
