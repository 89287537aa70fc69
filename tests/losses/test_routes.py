"""Losses beside chance constraints, on every route and in every tool."""

from dataclasses import replace

import cvxpy as cp
import numpy as np
import pytest

import conicgen as cg
from benchmarks import models
from tests.losses.transcription import loss_of, worst_loss
from tests.random_problems import chance_of, random_data
from tests.transcription import chance_constraints

TAIL = {"cvar": 0.2, "risk": 0.3}


def with_losses(problem, *losses):
    problem.losses = list(losses)
    return problem


def portfolio(N, seed=0, n=6, norm=1, support=None, **keywords):
    rng = np.random.default_rng(seed)
    returns = np.linspace(1, 3, n) * (
        0.002 + 0.01 * rng.standard_t(5, (N, 1)) + 0.01 * rng.standard_t(5, (N, n))
    )
    ball = cg.Wasserstein(returns.clip(-1), 1e-4, norm, support)
    loss = cg.Loss(cg.Affine(A=np.eye(n)), ball, cvar=0.1, risk=0.05, **keywords)
    return cg.Problem(np.zeros(n), loss=loss, bounds=(0, 1), A_eq=np.ones(n), b_eq=1)


@pytest.mark.parametrize("form", ["cvar", "cvar_relax", "bonferroni", "robust"])
def test_two_losses_beside_a_chance_constraint(form):
    data, costs, capped = (
        random_data(seed, family, N=6, m=2) for seed, family in enumerate(["affine", "recourse", "quadratic"])
    )
    x = cp.Variable(3, nonneg=True)
    (first, needs), (second, more) = worst_loss(costs, x, 0.1, **TAIL), worst_loss(capped, x)
    limits = [x <= 10, second <= -3.5, *chance_constraints(data, form, x, shares=[0.5, 0.5])]
    expected = cp.Problem(cp.Maximize(data["c"] @ x - first), needs + more + limits).solve("CLARABEL")
    losses = [loss_of(costs, mean=0.1, **TAIL), loss_of(capped, limit=-3.5)]
    problem = cg.Problem(data["c"], chance_of(data), loss=losses, sense="max", bounds=(0, 10))
    for layout in (None, "full", "compact"):
        result = cg.solve(problem, form, layout=layout)
        assert result.status == "optimal" and result.objective == pytest.approx(expected, rel=1e-5)
    assert cg.worst_loss(problem, result.x)[1].value == pytest.approx(-3.5, abs=1e-5)
    best = cg.solve(problem)
    assert (
        best.guarantee == "safe" and best.bound >= best.objective >= expected * (form != "cvar_relax") - 1e-5
    )


def test_the_full_layout_has_the_documented_maps(tmp_path):
    data = random_data(0, N=7)
    problem = cg.Problem(data["c"], loss=loss_of(data, **TAIL), sense="max", bounds=(0, 10))
    program = cg.compile(problem)
    shapes = {
        name: program.variables[f"{name}_loss"].shape
        for name in ("value", "lambda", "beta", "q", "v_mean", "v_tail")
    }
    assert shapes == {
        "value": (),
        "lambda": (),
        "beta": (),
        "q": (7,),
        "v_mean": (7, 2, 3),
        "v_tail": (7, 2, 3),
    }
    assert [program.constraints[f"{name}_loss"].shape for name in ("budget", "mean", "tail")] == [
        (),
        (7, 2),
        (7, 2),
    ]
    result = cg.solve(program)
    assert result.variables["value_loss"] == pytest.approx(cg.worst_loss(problem, result.x).value)
    cg.write_cbf(program, tmp_path / "loss.cbf")
    assert cg.solve(cg.read_cbf(tmp_path / "loss.cbf")).objective == pytest.approx(result.objective, rel=1e-6)


@pytest.mark.parametrize("form", [None, "exact", "saa", "binary_cvar"])
def test_binary_decisions_against_enumeration(form):
    rng = np.random.default_rng(0)
    problem = replace(models.knapsack(0, 12, risk=0.2, radius=0.02, n=5, T=1), capacity=18).problem()
    problem.losses = cg.Loss(cg.Affine(A=-np.eye(5)), cg.Wasserstein(rng.uniform(0, 6, (9, 5)), 0.1), **TAIL)
    judged = problem.replace(radius=[0, None]) if form == "saa" else problem
    points = [np.array(x, float) for x in np.ndindex(*[2] * 5) if cg.certify(judged, x).safe]
    optimum = max(problem.c @ x - cg.worst_loss(problem, x).value for x in points)
    result = cg.solve(problem, form)
    assert result.status == "optimal" and result.objective <= optimum + 1e-6
    assert form == "binary_cvar" or result.objective == pytest.approx(optimum)


@pytest.mark.parametrize("norm", [1, 2])
def test_the_threshold_search_takes_a_loss(norm):
    model = models.reserves(0, 40, radius=0.004, zones=3, plants=4)
    prices = cg.Wasserstein(np.random.default_rng(0).uniform(0, 1, (15, 4)), 0.2, norm)
    problem = with_losses(model.problem(), cg.Loss(cg.Affine(A=-np.eye(4)), prices, **TAIL))
    result = cg.solve(problem, "exact")
    assert (result.status, result.solver) == ("optimal", "threshold")
    assert result.objective == pytest.approx(cg.solve(problem, "exact", layout="full").objective, rel=1e-5)


@pytest.mark.parametrize("norm", [1, 2])
def test_many_rows_on_the_warm_simplex_with_prices(norm):
    model = replace(models.inventory(0, N=30, periods=4), norm=norm)
    problem = model.problem()
    ball, stock = problem.chances[0].ball, problem.chances[0].rows.take(np.array([31, 27]))
    problem.losses = cg.Loss(stock, ball, **TAIL)
    result, whole = cg.solve(problem, "cvar"), cg.solve(problem, "cvar", layout="compact")
    assert result.status == "optimal" and result.objective == pytest.approx(whole.objective, rel=1e-6)
    assert result.marginals.losses[0].h.sum() == pytest.approx(-1.2)
    assert result.marginals.losses[0].radius == pytest.approx(whole.marginals.losses[0].radius, rel=1e-3)


@pytest.mark.parametrize("keywords", [{}, {"support": cg.Box(-1, None)}, {"norm": 2}])
def test_merged_samples_reach_the_optimum_of_all(keywords):
    problem = portfolio(4000, **keywords)
    result = cg.solve(problem)
    assert result.status == "optimal" and result.rounds > 1
    assert result.objective == pytest.approx(cg.solve(problem, "cvar", layout="compact").objective, rel=1e-5)


@pytest.mark.parametrize("layout", [None, "full"])
def test_marginals_match_differences(layout):
    data, other = random_data(1, N=8), random_data(2, N=8, support="free")

    def solved(limit=-3.0, radius=0.05, shift=0.0):
        capped = loss_of(other | {"radius": radius}, limit=limit, **TAIL)
        rows = data["rows"] | {"h": data["rows"]["h"] + [shift, 0]}
        problem = cg.Problem(
            1e3 * data["c"], loss=[loss_of(data | {"rows": rows}), capped], sense="max", bounds=(0, 10)
        )
        return cg.solve(problem, "cvar", layout=layout)

    base, step = solved(), 1e-4
    cost, capped = base.marginals.losses
    assert cost.limit is None and capped.limit > 1
    changes = [
        (capped.limit, {"limit": step - 3}),
        (capped.radius, {"radius": 0.05 + step}),
        (cost.h[0], {"shift": step}),
    ]
    for price, change in changes:
        assert price == pytest.approx(
            (solved(**change).objective - base.objective) / step, rel=2e-2, abs=0.05
        )


def test_a_limit_out_of_reach_is_named():
    least = cg.solve(portfolio(50)).objective
    result = cg.solve(portfolio(50, limit=least - 0.001))
    assert (result.status, result.guarantee) == ("infeasible", "exact")
    assert f"the loss cannot go below {least:.3g}"[:-1] in result.message


def test_the_gate_refuses_a_point_over_the_limit():
    problem = portfolio(50, limit=cg.solve(portfolio(50)).objective + 1e-4)
    program = cg.compile(problem)
    point = cg.solve(program).primal.copy()
    assert cg.load_solution(program, point).status == "feasible"
    point[program.variables["x"]] = np.eye(6)[-1]
    assert cg.load_solution(program, point).status == "inaccurate"


def test_sweeps_and_the_radius_by_held_out_loss():
    problem, tests = portfolio(60, n=8), portfolio(500, 1, n=8).losses[0].ball.samples
    points = cg.sweep(problem, [0, 1e-3, 1e-1], test_samples=tests)
    assert points[0].result.objective < points[1].result.objective < points[2].result.objective
    assert points[2].result.x == pytest.approx(np.full(8, 1 / 8), abs=1e-6)  # a wide ball spreads evenly
    assert points[1].losses == [cg.sample_loss(problem, points[1].result.x, tests)]
    assert points.to_pandas()["held-out loss"][1] == points[1].losses[0]

    choice = cg.choose_radius(problem, [0, 1e-3, 1e-1], folds=2, seed=None)
    halves = np.split(problem.losses[0].ball.samples, 2)
    outcomes = [
        -test @ cg.solve(problem.replace(samples=rest, radius=1e-3)).x
        for test, rest in (halves, halves[::-1])
    ]
    worst = np.sort(np.concatenate(outcomes))
    assert choice.held_out[1] == pytest.approx(worst.mean() + 0.1 * worst[-3:].mean(), rel=1e-5)
    assert choice.radius == choice.radii[np.argmin(choice.held_out)] == choice.problem.losses[0].ball.radius


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"mean": 0}, "both 0"),
        ({"cvar": 1}, "cvar needs risk"),
        ({"mean": -1}, "mean"),
        ({"cvar": 1, "risk": 1.5}, "risk"),
        ({"limit": np.nan}, "limit"),
    ],
)
def test_bad_terms_are_refused(terms, words):
    with pytest.raises(cg.ModelError, match=words):
        loss_of(random_data(0), **terms)


def test_a_loss_with_w_needs_nonnegative_variables_and_assignments_reach_the_problem():
    loss = loss_of(random_data(0, "weighted"))
    with pytest.raises(cg.ModelError, match="lower bound of 0"):
        cg.solve(cg.Problem(np.ones(3), loss=loss, bounds=(-1, 1)))
    problem = portfolio(30)
    before = cg.solve(problem).objective
    problem.losses[0].cvar = 1
    assert cg.solve(problem).objective > before
