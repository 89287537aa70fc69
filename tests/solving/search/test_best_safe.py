"""solve(problem) without a form."""

import numpy as np
import pytest

import conicgen as cg
from conicgen.api import start_run
from conicgen.evidence.points import Point
from conicgen.evidence.status import Status
from conicgen.solvers import Answer
from conicgen.solving.search import slack
from conicgen.solving.search.judging import judged
from tests.random_problems import chance_of, problem_of, random_data
from tests.solving.problems import reserves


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


def test_the_slack_search_ignores_a_point_that_failed_its_residuals(monkeypatch):
    problem = reserves(np.random.default_rng(0).normal(size=(50, 1)), 0.01)
    program = cg.compile(cg.Problem([1], []))
    start, broken = (
        judged(problem, Answer(program, status, point=Point(program, np.array([x]))))
        for status, x in ((Status.OPTIMAL, 5.0), (Status.INACCURATE, 0.0))
    )
    monkeypatch.setattr(slack, "solve_without", lambda *_: broken)
    assert slack.spend_slack(problem, start, start_run()).x == [5.0]
