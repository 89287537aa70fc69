"""Models with many rows: the rounds on a warm simplex reach the optimum of the whole program."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import conicgen as cg
from benchmarks import cvxpy_peer
from benchmarks.cuts_peer import by_cuts
from benchmarks.models import controller, day_ahead, facilities, inventory
from conicgen.solvers.warm_simplex import WarmSimplex
from conicgen.solving import cuts
from conicgen.solving.run import Run

NORMS = [1, 2, np.inf]


@pytest.fixture
def by_engine(monkeypatch):
    """The answers that the cuts gave."""
    answers, original = [], cuts.by_cuts
    monkeypatch.setattr(cuts, "by_cuts", lambda *given: answers.append(original(*given)) or answers[-1])
    return answers


def random_problem(seed, norm, support, cost, radius=0.02, money=1.0):
    rng = np.random.default_rng(seed)
    T, m, n, N = 16, 3, 5, 30
    samples = 10 + rng.uniform(-1, 1, (N, m))
    region = {
        "none": None,
        "tight": cg.Box(samples.min(0) - 0.01, samples.max(0) + 0.01),
        "wide": cg.Box(0, 20),
        "half": cg.Box(samples.min(0), np.inf),
    }[support]
    A = 0.2 * rng.normal(size=(T, m, n)) * (rng.random((T, m, n)) < 0.5)
    a, b = 0.2 * rng.normal(size=(T, m)), rng.normal(size=(T, n))
    sizes = np.where(np.arange(T) % 2, money, 1.0)
    rows = cg.Affine(
        A=A * sizes[:, None, None],
        a=a * sizes[:, None],
        b=(b - 10 * A.sum(1)) * sizes[:, None],
        h=(3 - 10 * a.sum(1)) * sizes,
    )
    extras = {
        "linear": {},
        "quadratic": {"quadratic": 0.1 * np.eye(n)},
        "cone": {"cones": cg.SecondOrderCone(A=np.eye(n), d=1.5)},
        "integer": {"integrality": [1, 1, 0, 0, 0]},
    }[cost]
    chance = cg.Chance(rows, cg.Wasserstein(samples, radius, norm, region), 0.15)
    return cg.Problem(rng.normal(size=n), chance, bounds=(-5, 5), **extras)


@settings(max_examples=30, deadline=None, derandomize=True, phases=[Phase.generate])
@given(
    seed=st.integers(0, 10_000),
    norm=st.sampled_from(NORMS),
    support=st.sampled_from(["none", "tight", "wide", "half"]),
    cost=st.sampled_from(["linear", "quadratic", "cone", "integer"]),
    radius=st.sampled_from([0, 0.002, 0.05]),
    money=st.sampled_from([1.0, 1e3]),
    form=st.sampled_from(["cvar", "cvar_relax", "bonferroni"]),
)
def test_the_optimum_is_that_of_the_whole_program(seed, norm, support, cost, radius, money, form):
    problem = random_problem(
        seed, norm, support, "linear" if cost == "integer" and norm == 2 else cost, radius, money
    )
    result, whole = cg.solve(problem, form), cg.solve(problem, form, layout="full")
    assert result.status == whole.status and result.status in ("optimal", "infeasible")
    assert (result.objective or 0) == pytest.approx(whole.objective or 0, rel=1e-5, abs=1e-6)


@pytest.mark.parametrize("norm", NORMS)
@pytest.mark.parametrize(
    "model", [day_ahead(0, 20, hours=2), inventory(0, 30, periods=5), controller(0, 30, horizon=5)]
)
def test_applications_agree_with_cvxpy(model, norm, by_engine):
    model = replace(model, norm=norm)
    result = cg.solve(model.problem(), "cvar")
    assert by_engine[0].answer.status == result.status == "optimal" and result.certificate.safe
    assert result.objective == pytest.approx(cvxpy_peer.affine_cvar(model).solve("CLARABEL"), rel=1e-6)


def test_the_full_dispatch_agrees_with_plain_cuts():
    model = day_ahead(1)
    assert cg.solve(model.problem(), "cvar").objective == pytest.approx(by_cuts(model), rel=1e-7)


def test_a_wide_support_needs_no_blocks(by_engine):
    problem = random_problem(1, 2, "wide", "linear")
    result = cg.solve(problem, "cvar")
    assert result.objective == pytest.approx(cg.solve(problem, "cvar", layout="full").objective, rel=1e-6)
    assert result.samples_used == by_engine[0].samples_used < 30


def test_an_unbounded_model_is_not_stopped_by_the_first_rounds_fence():
    rows = cg.Affine(a=-np.eye(20), b=np.ones((20, 1)))
    ball = cg.Wasserstein(np.random.default_rng(0).normal(size=(40, 20)), 0.01, 1)
    assert cg.solve(cg.Problem([-1], cg.Chance(rows, ball, 0.1)), "cvar").status == "unbounded"
    far = cg.Problem([-1], cg.Chance(rows, ball, 0.1), A_ub=[[1e-3]], b_ub=[1e6])
    assert cg.solve(far, "cvar").objective == pytest.approx(-1e9)


def test_progress_shows_the_objective_the_bound_and_what_is_violated():
    lines = []
    result = cg.solve(inventory(0, 30, periods=5).problem(), "cvar", progress=lines.append)
    assert len(lines) == result.rounds > 2
    assert "objective none yet" in lines[0] and not lines[0].endswith(" 0 violated")
    assert lines[-1].endswith(f"objective {result.objective:.8g}, bound {result.objective:.8g}, 0 violated")


@pytest.mark.parametrize("form", ["cvar", None])
def test_a_time_limit_returns_a_safe_point_and_a_true_bound(form, monkeypatch):
    problem = inventory(0).problem()
    optimum = cg.solve(problem, "cvar")
    now, original = [0.0], WarmSimplex.solve

    def one_second_each(self, settings):
        now[0] += 1
        return original(self, settings)

    monkeypatch.setattr("time.monotonic", lambda: now[0])
    monkeypatch.setattr(WarmSimplex, "solve", one_second_each)
    result = cg.solve(problem, form, time_limit=optimum.rounds - 4.5)
    assert result.status == "time_limit" and result.guarantee == "safe" and result.certificate.safe
    assert result.objective < 1.01 * optimum.objective
    assert result.bound is None if form is None else result.bound <= optimum.objective * (1 + 1e-9)


def test_the_searches_run_on_the_cuts_too(monkeypatch):
    problem = day_ahead(0, 60, hours=3).problem()
    plain = cg.solve(problem, "cvar")
    monkeypatch.setattr(Run, "rough", None)  # no interior-point round
    best = cg.solve(problem)
    assert best.certificate.safe and best.objective < 0.995 * plain.objective


def test_closed_sites_do_not_make_the_others_robust():
    model = facilities(0, 30, sites=6, customers=8)
    padded = replace(model, b=model.b - 100 * np.eye(*model.b.shape), h=model.h + 100)
    best, plain = cg.solve(model.problem()), cg.solve(model.problem(), "cvar")
    assert best.certificate.safe and best.x[:6].sum() < plain.x[:6].sum() == 6
    assert best.objective <= cg.solve(padded.problem(), "cvar").objective * (1 + 1e-6)
    assert "row 0, row 1" in plain.message and "identically zero" in plain.message


def test_a_switch_may_close_at_one():
    """x₁ ξ₁ ≤ 5(1 − z) and x₂ ξ₂ ≤ 5, where z = 1 earns 10 and holds x₁ at zero."""
    samples = np.random.default_rng(0).uniform(1, 2, (50, 2))
    A = np.zeros((2, 2, 3))
    A[0, 0, 0] = A[1, 1, 1] = -1
    chance = cg.Chance(cg.Affine(A=A, b=[[0, 0, -5], [0, 0, 0]], h=5), cg.Wasserstein(samples, 0.01), 0.1)
    problem = cg.Problem(
        [1, 1, 10],
        chance,
        sense="max",
        bounds=(0, [9, 9, 1]),
        A_ub=[[1, 0, 9]],
        b_ub=[9],
        integrality=[0, 0, 1],
    )
    alone = cg.Chance(cg.Affine(A=[[-1]], h=5), cg.Wasserstein(samples[:, 1], 0.01), 0.1)
    expected = 10 + cg.solve(cg.Problem([1], alone, sense="max", bounds=(0, 9))).objective
    assert cg.solve(problem).objective == pytest.approx(expected, rel=1e-3)


def test_cvar_names_a_balance_written_as_two_rows():
    A = np.zeros((3, 1, 2))
    A[:2, 0, 0] = 1, -1
    rows = cg.Affine(A=A, a=[[-1], [1], [-1]], b=[[0, 0], [0, 0], [0, 1]])
    problem = cg.Problem([0, 1], cg.Chance(rows, cg.Wasserstein([1.0, 2, 3, 4], 0), 0.5), bounds=(0, 9))
    assert "row 0 and row 1 can be identically zero" in cg.solve(problem, "cvar").message


def test_a_large_infeasible_model_is_explained_without_an_integer_program(monkeypatch):
    monkeypatch.setattr("conicgen.solving.search.local.exact_applies", None)
    result = cg.solve(day_ahead(0).problem().replace(radius=10), "cvar")
    assert result.status == "infeasible" and "not shown to be infeasible" in result.message


def test_at_a_time_limit_the_optimum_without_the_support_stands_in(monkeypatch):
    problem = random_problem(1, np.inf, "tight", "linear", radius=0.05)
    now, original = [0.0], cuts.by_cuts

    def all_the_time(*given):
        solved, now[0] = original(*given), 100
        return solved

    monkeypatch.setattr("time.monotonic", lambda: now[0])
    monkeypatch.setattr(cuts, "by_cuts", all_the_time)
    result = cg.solve(problem, "cvar", time_limit=10)
    assert result.status == "time_limit" and result.certificate.safe and result.bound is None


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks by default")
def test_the_simplex_runs_in_a_fork_of_a_process_whose_highs_has_threads():
    script = """
import multiprocessing, highspy, conicgen as cg
from concurrent.futures import ProcessPoolExecutor
from benchmarks.models import inventory
highs = highspy.Highs()
highs.silent(), highs.setOptionValue("threads", 8), highs.addVar(0, 1), highs.run()
problem = inventory(0, 30, periods=5).problem()
first = cg.solve(problem, "cvar")
with ProcessPoolExecutor(2, multiprocessing.get_context("fork")) as pool:
    points = cg.sweep(problem, [0.1] * 8, form="cvar", executor=pool)
print(first.solver, {round(point.result.objective / first.objective, 6) for point in points})
"""
    root = Path(__file__).parents[2]
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=root, capture_output=True, text=True, timeout=60
    )
    assert done.stdout.strip() == "highs {1.0}"


def test_tangents_serve_where_interior_points_do_not_settle(monkeypatch):
    problem = random_problem(2, 2, "none", "quadratic")
    expected = cg.solve(problem, "cvar", layout="full").objective
    monkeypatch.setattr("conicgen.solving.cuts.rounds._Rounds._by_solver", lambda *_, **__: None)
    result = cg.solve(problem, "cvar")
    assert (result.status, result.solver) == ("optimal", "highs")
    assert result.objective == pytest.approx(expected, rel=1e-6)
