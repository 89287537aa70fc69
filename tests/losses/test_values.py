"""Losses against CVXPY and RSOME, and their worst cases against the definition."""

import itertools

import cvxpy as cp
import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

import conicgen as cg
from tests.brute_force import membership, row_value
from tests.losses.transcription import loss_of, worst_loss
from tests.random_problems import FAMILIES, NORMS, SUPPORTS, random_data

TERMS = [{}, {"mean": 0, "cvar": 2, "risk": 0.3}, {"mean": 0.5, "cvar": 1, "risk": 0.25}]
CASES = list(itertools.product(FAMILIES, SUPPORTS, NORMS))
WEIGHTS = np.array([0.1, 0.3, 0.0, 0.35, 0.25])


def transport_cost(samples, masses, points, weights, norm):
    costs = np.linalg.norm(samples[:, None] - points, norm, axis=2)
    # Far points carry tiny masses, so each column is counted as a share of its point.
    arrivals = sparse.kron(np.ones((1, len(samples))), sparse.eye_array(len(points)))
    departures = sparse.kron(sparse.eye_array(len(samples)), weights[None])
    found = linprog((costs * weights).ravel(), departures, masses + 1e-9, arrivals, np.ones(len(points)))
    return found.fun


def mean_and_cvar(outcomes, weights, mean=1, cvar=0, risk=1):
    tail = min(level + weights @ np.maximum(outcomes - level, 0) / risk for level in outcomes)
    return mean * weights @ outcomes + cvar * tail


@pytest.mark.parametrize(("family", "support", "norm"), CASES)
def test_optimum_and_worst_case(family, support, norm):
    number = CASES.index((family, support, norm))
    data, terms = (
        random_data(number, family, support, norm, N=5, m=2, n=2, radius=0.1),
        TERMS[(number + number // 3) % 3],
    )
    weights = WEIGHTS if number % 2 else np.full(5, 0.2)
    data["c"] = data["c"] * sum(terms.get(name, name == "mean") for name in ("mean", "cvar"))
    x = cp.Variable(2)
    value, constraints = worst_loss(data, x, weights=weights, **terms)
    expected = cp.Problem(
        cp.Maximize(data["c"] @ x - value), [*constraints, x >= 0, x <= 3, cp.sum(x) >= 1]
    ).solve("CLARABEL")
    problem = cg.Problem(
        data["c"], loss=loss_of(data, weights, **terms), sense="max", bounds=(0, 3), A_ub=[-1, -1], b_ub=-1
    )
    for result in (cg.solve(problem), cg.solve(cg.compile(problem))):
        assert (result.status, result.guarantee) == ("optimal", "exact") and "loss is exact" in result.message
        assert result.objective == pytest.approx(expected, abs=2e-5)

    worst = cg.worst_loss(problem, result.x)
    outcomes = np.array(
        [-min(row_value(data, t, result.x, point) for t in range(2)) for point in worst.points]
    )
    assert worst.value == pytest.approx(data["c"] @ result.x - expected, abs=2e-5)
    assert mean_and_cvar(outcomes, worst.weights, **terms) == pytest.approx(worst.value, abs=1e-4)
    assert worst.weights.sum() == pytest.approx(1) and worst.weights.min() > 0
    assert transport_cost(data["samples"], weights, worst.points, worst.weights, norm) <= 0.1 + 1e-5
    near = worst.points[np.abs(worst.points).max(1) < 1e3]
    assert all(one.value(1e-7) for point in near for one in membership(data["support"], cp.Constant(point)))
    assert cg.sample_loss(problem, result.x, data["samples"], weights=weights) == pytest.approx(
        worst.empirical
    )


def by_rsome(samples, radius, lower, upper, n, state):
    """The least worst-case expectation under the ℓ1 cost, of what ``state`` builds on an event-wise rule."""
    rsome, dro = pytest.importorskip("rsome"), pytest.importorskip("rsome.dro")
    (N, m), model = samples.shape, dro.Model(len(samples))
    xi, moved, ball = model.rvar(m), model.rvar(), None
    ball = model.ambiguity()
    for i in range(N):
        ball[i].suppset(xi >= lower, xi <= upper, rsome.norm(xi - samples[i], 1) <= moved)
    ball.exptset(rsome.E(moved) <= radius)
    ball.probset(model.p == 1 / N)
    x, outcome = model.dvar(n), model.dvar()
    outcome.adapt(xi)
    outcome.adapt(moved)
    for i in range(N):
        outcome.adapt(i)
    cost, constraints = state(x, xi, outcome)
    model.minsup(cost + rsome.E(outcome), ball)
    model.st(*constraints)
    model.solve(display=False)
    return model.get()


def test_a_newsvendor_matches_rsome():
    demand = np.random.default_rng(0).uniform(200, 900, (8, 1))

    def state(x, xi, outcome):
        return 3 * x.sum(), [outcome >= -5 * x[0], outcome >= -5 * xi[0], x >= 0]

    revenue = cg.Affine(a=[[0], [5]], b=[[5], [0]])
    problem = cg.Problem(
        [3], loss=cg.Loss(revenue, cg.Wasserstein(demand, 40, 1, cg.Box(0, 1000))), bounds=(0, None)
    )
    assert cg.solve(problem).objective == pytest.approx(by_rsome(demand, 40, 0, 1000, 1, state), rel=1e-6)


def test_a_mean_cvar_portfolio_matches_rsome():
    returns = np.random.default_rng(1).normal([0.01, 0.02, 0.04], [0.02, 0.04, 0.09], (10, 3))

    def state(x, xi, outcome):
        loss, level = -(xi @ x[:3]), x[3]
        return 2 * level, [
            outcome >= loss,
            outcome >= loss + 10 * (loss - level),
            x[:3] >= 0,
            x[:3].sum() == 1,
        ]

    loss = cg.Loss(cg.Affine(A=np.eye(3)), cg.Wasserstein(returns, 0.003, 1, cg.Box(-1, 1)), cvar=2, risk=0.2)
    problem = cg.Problem(np.zeros(3), loss=loss, bounds=(0, None), A_eq=np.ones(3), b_eq=1)
    assert cg.solve(problem).objective == pytest.approx(by_rsome(returns, 0.003, -1, 1, 4, state), rel=1e-6)


def test_a_supremum_that_is_only_approached_sends_a_speck_far_out():
    hinge = cg.Loss(cg.Affine(a=[[0], [-3]], h=[0, 30]), cg.Wasserstein([1.0, 2.0], 0.5))
    worst = cg.worst_loss(hinge, [0])
    assert worst.value == 1.5 and worst.empirical == 0
    assert worst.weights @ np.maximum(3 * worst.points[:, 0] - 30, 0) == pytest.approx(1.5)
