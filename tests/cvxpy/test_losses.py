"""Losses in CVXPY models, against the array interface and closed forms."""

import cvxpy as cp
import numpy as np
import pytest

import conicgen as cg
import conicgen.cvxpy as cgx

RETURNS = np.random.default_rng(0).normal([0.01, 0.02, 0.04], [0.01, 0.04, 0.08], (40, 3))
BALL = cg.Wasserstein(RETURNS, 0.002)


def worst_cvar(w):
    """Of −ξ·w at the risk 0.25, on R^m."""
    return cp.sum_largest(-RETURNS @ w, 10) / 10 + 0.002 / 0.25 * cp.norm(w)


@pytest.mark.parametrize(
    "use",
    [
        lambda w, risk: (cp.Maximize(RETURNS.mean(0) @ w - 0.3 * risk), []),
        lambda w, risk: (cp.Maximize(RETURNS.mean(0) @ w), [2 * risk <= 0.04]),
        lambda w, risk: (cp.Minimize(0.1 * risk - RETURNS.mean(0) @ w), [risk <= 0.02]),
        lambda w, risk: (cp.Minimize(cp.pos(risk - 0.01) - RETURNS.mean(0) @ w), [risk <= w[0] / 30]),
    ],
)
def test_a_loss_stands_wherever_a_convex_term_may(use):
    w, plain = cp.Variable(3, nonneg=True), cp.Variable(3, nonneg=True)
    risk = cgx.loss(-cgx.Uncertain(BALL) @ w, mean=0, cvar=1, risk=0.25)
    (objective, limits), (expected, same) = use(w, risk), use(plain, worst_cvar(plain))
    model = cgx.Problem(objective, [cp.sum(w) == 1, *limits])
    result = model.solve()
    assert result.guarantee == "exact"
    assert result.objective == pytest.approx(
        cp.Problem(expected, [cp.sum(plain) == 1, *same]).solve("CLARABEL"), rel=1e-5
    )
    assert risk.value == pytest.approx(worst_cvar(w).value) == model.worst_loss(risk).value
    assert objective.value == pytest.approx(result.objective, rel=1e-5)
    assert [one.dual_value for one in limits] == pytest.approx(
        [one.dual_value for one in same], rel=1e-2, abs=1e-5
    )
    assert model.sample_loss(risk, RETURNS) == pytest.approx(np.sort(-RETURNS @ w.value)[-10:].mean())


def test_a_newsvendor_in_its_usual_spellings():
    ball = cg.Wasserstein(np.random.default_rng(0).uniform(200, 900, 30), 10, support=cg.Box(0, 1000))
    expected = cg.solve(cg.Problem([3], loss=cg.Loss(cg.Affine(a=[[0], [5]], b=[[5], [0]]), ball))).objective
    demand, order = cgx.Uncertain(ball, shape=()), cp.Variable()
    for outcome in (
        [-5 * order, -5 * demand],
        -5 * cp.minimum(order, demand),
        5 * cp.pos(order - demand) - 5 * order,
        2.5 * cp.abs(order - demand) - 2.5 * (order + demand),
    ):
        model = cgx.Problem(cp.Minimize(3 * order + cgx.loss(outcome)))
        assert model.solve().objective == pytest.approx(expected, rel=1e-6)


def test_parameters_chance_constraints_and_the_radius_choice():
    w, xi, aversion = cp.Variable(3, nonneg=True), cgx.Uncertain(BALL), cp.Parameter(nonneg=True, value=0.1)
    objective = cp.Minimize(cgx.loss(-xi @ w) + aversion * cgx.loss(-xi @ w, 0, 1, 0.25))
    model = cgx.Problem(objective, [cp.sum(w) == 1, cgx.chance(xi @ w >= -0.06, 0.2)])
    model.solve("cvar")
    bold, aversion.value = w.value[2], 3.0
    assert model.solve("cvar").certificate.safe and w.value[2] < bold
    choice = model.choose_radius([0, 0.002], by="loss", form="cvar", folds=2)
    assert choice.radius == choice.radii[np.argmin(choice.held_out)]
    assert len(model.sweep([0], test_samples=RETURNS, form="cvar")[0].losses) == 2


def test_what_is_not_convex_is_refused():
    w, xi = cp.Variable(3), cgx.Uncertain(BALL)
    risk = cgx.loss(xi @ w)
    with pytest.raises(cg.ModelError, match="not convex"):
        cgx.Problem(cp.Maximize(risk))
    with pytest.raises(cg.ModelError, match="inside a chance constraint"):
        cgx.Problem(cp.Minimize(0), [cgx.chance(xi @ w >= risk, 0.1)])
    with pytest.raises(cg.ModelError, match="xi"):
        cgx.loss(cp.minimum(xi @ w, 0))
    with pytest.raises(cg.ModelError, match="hold no Uncertain"):
        cgx.loss(cp.sum(w))
    with pytest.raises(cg.ModelError, match=r"conicgen\.cvxpy\.Problem"):
        cp.Problem(cp.Minimize(risk), [w == 1]).solve()


def newsvendor():
    demands = np.random.default_rng(0).gamma(9, 60, 100)
    demand, order = cgx.Uncertain(cg.Wasserstein(demands[:30], 5), shape=()), cp.Variable()
    return demand, order, cgx.loss(3 * order - 5 * cp.minimum(order, demand)), demands[30:]


@pytest.mark.parametrize(("factor", "limited"), [(365, False), (1, True), (365, True)])
def test_held_out_losses_are_those_of_the_expression(factor, limited):
    demand, order, cost, tests = newsvendor()
    model = cgx.Problem(cp.Minimize(factor * cost), [cost <= 0] * limited)
    (point,) = model.sweep([5], test_samples={demand: tests})
    model.unpack(point.result)
    expected = np.mean(3 * order.value - 5 * np.minimum(order.value, tests))
    assert [*point.losses, model.sample_loss(cost, {demand: tests})] == pytest.approx([expected] * 2)

    choice, plain = (one.choose_radius([0, 20], folds=4) for one in (model, cgx.Problem(cp.Minimize(cost))))
    assert np.array(choice.losses) == pytest.approx(np.array(plain.losses), rel=1e-4)
    assert choice.held_out == pytest.approx(factor * np.array(plain.held_out), rel=1e-4)
    assert choice.met and len(choice.problem.losses) == 1


def test_a_loss_that_is_tied_to_variables_is_swept_but_not_cross_validated():
    demand, order, _, tests = newsvendor()
    cost = cgx.loss(cp.abs(order - 400) - demand)
    model = cgx.Problem(cp.Minimize(order), [order >= 100, cost <= order])
    assert model.sweep([5], test_samples=tests)[0].losses == pytest.approx([300 - tests.mean()])
    assert order.value is None
    with pytest.raises(cg.ModelError, match="cannot score"):
        model.choose_radius([0, 5])


def test_an_unpacked_result_is_judged_at_its_own_radius():
    demand, order, cost, _ = newsvendor()
    model = cgx.Problem(cp.Minimize(cost), [cgx.chance(order >= demand, 0.2)])
    result = model.sweep([1], form="cvar")[0].result
    model.unpack(result)
    values = [model.objective.value, cost.value, model.worst_loss(cost).value]
    assert values == pytest.approx([result.objective] * 3) and demand.ball.radius == 5
    assert model.certify().violation == pytest.approx(result.certificate.violation)
    demand.ball.radius = 50
    assert not model.certify().safe and model.worst_loss(cost).value > result.objective + 1
    assert model.solve("cvar").objective == pytest.approx(cost.value)


def test_a_new_risk_of_a_loss_takes_effect():
    w = cp.Variable(3, nonneg=True)
    first, second = (cgx.loss(-cgx.Uncertain(BALL) @ w, 0, 1, risk) for risk in (0.1, 0.5))
    model, expected = (cgx.Problem(cp.Minimize(one), [cp.sum(w) == 1]) for one in (first, second))
    model.solve()
    first.risk = 0.5
    assert model.solve().objective == pytest.approx(expected.solve().objective)
    with pytest.raises(cg.ModelError, match="risk"):
        first.risk = 2


PRICE, PRICES = cp.Parameter(nonneg=True, value=5), cp.Parameter(3, nonneg=True, value=[1, 2, 3])


@pytest.mark.parametrize(
    "outcome",
    [
        lambda gap: cp.sum(cp.pos(gap)),
        lambda gap: np.array([1, 0, 3]) @ cp.pos(gap) + cp.neg(gap) @ np.array([2, 1, 1]),
        lambda gap: PRICES @ cp.pos(gap),
        lambda gap: cp.sum(cp.multiply(PRICES, cp.abs(gap))) / 1000,
        lambda gap: PRICE * cp.pos(gap[0]),
        lambda gap: cp.minimum(gap[0], gap[1]) / -1000,
        lambda gap: 2 * cp.max(cp.pos(gap) - gap[::-1]),
        lambda gap: -PRICE * cp.min(gap) + cp.pos(gap)[1],
        lambda gap: np.array([[1, 2, 0], [0, 1, 3]]) @ cp.pos(gap),
        lambda gap: cp.mean(cp.max(cp.vstack([gap, -2 * gap[::-1]]), axis=0)),
        lambda gap: cp.sum(cp.max(cp.vstack([gap, -2 * gap[::-1]]), axis=1, keepdims=True)),
        lambda gap: cp.sum(cp.hstack([cp.pos(gap[:2]), gap])),
        lambda gap: cp.norm1(gap) + cp.norm_inf(gap),
    ],
)
def test_sums_of_maxima_have_the_value_of_their_expression(outcome):
    xi, x = cgx.Uncertain(BALL), cp.Variable(3)
    expression, values = outcome(xi - x), []
    cost, x.value = cgx.loss(expression), RETURNS.mean(0)
    for xi.value in RETURNS:
        values.append(np.max(expression.value))
    assert cgx.Problem(cp.Minimize(cost)).sample_loss(cost, RETURNS) == pytest.approx(np.mean(values))


def test_sums_that_are_not_convex_or_too_long_are_refused():
    xi = cgx.Uncertain(BALL)
    for outcome in (np.array([1, -1, 1]) @ cp.pos(xi), cp.Parameter() * cp.pos(xi[0]), -cp.sum(cp.pos(xi))):
        with pytest.raises(cg.ModelError, match="a loss takes sums and maxima"):
            cgx.loss(outcome)
    with pytest.raises(cg.ModelError, match="divides"):
        cgx.loss(1 / cp.maximum(xi[0], 1))
    with pytest.raises(cg.ModelError, match="over 1,024 pieces"):
        cgx.loss(cp.sum(cp.pos(np.ones((11, 3)) @ xi)))
