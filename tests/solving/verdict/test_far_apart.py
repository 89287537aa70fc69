"""Numbers of very different sizes in one model decide no claim."""

import cvxpy as cp
import numpy as np
import pytest
from scipy.optimize import minimize_scalar

import conicgen as cg
import conicgen.cvxpy as cgx
from conicgen.evidence.status import Status
from conicgen.solving.verdict import Proposal
from conicgen.solving.verdict.gate import judge


def newsvendor(N, decay, bounds=(0, 2000)):
    weights = decay ** np.arange(N)[::-1]
    demand = np.random.default_rng(0).gamma(9, 60, N)
    ball = cg.Wasserstein(demand, 5, support=cg.Box(0, None), weights=weights / weights.sum())
    loss = cg.Loss(cg.Affine(a=[[0], [5]], b=[[5], [0]]), ball, mean=0.8, cvar=0.2, risk=0.1)
    return cg.Problem([3], loss=loss, bounds=bounds)


@pytest.mark.parametrize(("N", "decay"), [(200, 0.9), (500, 0.94), (1000, 0.98), (2000, 0.99), (300, 0.5)])
def test_a_loss_with_age_decay_is_solved(N, decay):
    problem = newsvendor(N, decay)
    least = minimize_scalar(lambda x: 3 * x + cg.worst_loss(problem, [x]).value, bounds=(0, 2000))
    result = cg.solve(problem)
    assert result.status == "optimal" and result.objective == pytest.approx(least.fun, rel=1e-6)


@pytest.mark.parametrize(
    ("bounds", "ray", "stands"),
    [((0, 2000), None, False), ((0, None), 0, False), ((0, None), -1, False), ((0, None), 1, True)],
)
def test_a_ray_must_move_x_where_its_bounds_allow(bounds, ray, stands):
    claim = Proposal(Status.UNBOUNDED, ray=None if ray is None else np.array([float(ray)]))
    assert (judge(newsvendor(10, 1.0, bounds), claim).fault is None) == stands


@pytest.mark.parametrize("idle", ["steep row of a loss", "samples without weight"])
def test_what_plays_no_part_does_not_make_a_decision_optimal(idle):
    rng, level = np.random.default_rng(1), np.eye(1, 4, 3)
    returns, loss = rng.normal([0.01, 0.02, 0.03], [0.02, 0.05, 0.08], (40, 3)), ()
    ball = cg.Wasserstein(returns, 1e-4)
    if idle == "steep row of a loss":
        penalty = cg.Affine(a=[[0], [-1e4]], b=[[0] * 4, [1e4, 0, 0, 0]], h=[0, 2e7])
        loss = cg.Loss(penalty, cg.Wasserstein(np.linspace(500, 1500, 20), 0))
    else:
        samples = np.vstack([returns, rng.normal(0, 1e6, (50, 3))])
        ball = cg.Wasserstein(samples, 1e-4, weights=(np.arange(90) < 40) / 40)
    chance = cg.Chance(cg.Affine(A=np.eye(3, 4)[None], b=-level), ball, 0.2)
    budget = {"bounds": ([0, 0, 0, -1], 1), "A_eq": [[1, 1, 1, 0]], "b_eq": [1]}
    result = cg.solve(cg.Problem(level[0], chance, sense="max", loss=loss, **budget))
    assert result.gap > 0.01 and "is optimal" not in result.message


def test_a_constant_in_the_cost_does_not_end_an_integer_search_early():
    errors = np.random.default_rng(2).normal(0, 80, (50, 3))
    xi = cgx.Uncertain(cg.Wasserstein(errors, 2, norm=1, support=cg.Box(-400, 400)))
    plan, gain = cp.Variable((3, 3), nonneg=True), cp.Variable((3, 3))
    on = cp.Variable((3, 3), boolean=True)
    output = plan + cp.multiply(gain, cp.reshape(xi, (1, 3), order="C"))
    demand, sizes = np.array([820, 1425, 960]), np.array([[2000], [2000], [1500]])
    rows = [cp.sum(output, axis=0) == demand + xi, output <= cp.multiply(sizes, on), output >= 0]
    cost = cp.sum(np.array([36, 90, 34.5]) @ plan) + 3000 * cp.sum(on)
    model = cgx.Problem(cp.Minimize(cost + 5e7), [cgx.chance(rows, 0.1)])
    assert model.solve().objective <= model.solve("cvar").objective + 100
