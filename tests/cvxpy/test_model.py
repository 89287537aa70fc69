"""Optima, values and duals, against plain CVXPY and the array interface."""

import itertools
import pickle
import re

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import conicgen as cg
import conicgen.cvxpy as cgx
from benchmarks import models
from benchmarks.models import in_cvxpy
from conicgen.cvxpy import rows, translation
from tests.cvxpy.plain import cvar_constraints, optimum

MEAN = np.array([1.0, 2.0, 3.0])


def returns(seed=0, N=12, radius=0.05, norm=2):
    return cg.Wasserstein(np.random.default_rng(seed).normal(MEAN, MEAN, (N, 3)), radius, norm)


def within(constraints):
    return [dual for one in constraints for dual in np.ravel(one.dual_value)]


CERTAIN_PARTS = {
    "linear": lambda w: (cp.Maximize(MEAN @ w + 7), [cp.sum(w) == 1, w >= 0]),
    "norms": lambda w: (cp.Maximize(MEAN @ w - cp.norm1(w - 0.2)), [cp.norm(w) <= 1, cp.max(w) <= 0.7]),
    "squares": lambda w: (cp.Minimize(cp.sum_squares(w - MEAN * [1, -1, 1]) + 2), [cp.cumsum(w) <= 3]),
    "concave": lambda w: (cp.Maximize(MEAN @ w - cp.quad_form(w, np.eye(3) + 0.5)), []),
    "cones": lambda w: (
        cp.Maximize(MEAN @ w),
        [cp.SOC(1 + w[:2] / 4, cp.vstack([w, w[::-1] - 0.1]), axis=1)],
    ),
    "matrix": lambda w: (
        cp.Maximize(MEAN @ w),
        [cp.bmat([[1, w[0], w[2]], [w[0], 2, w[1]], [w[2], w[1], 1]]) >> 0],
    ),
    "eigenvalue": lambda w: (cp.Minimize(cp.lambda_max(cp.diag(w) + 0.3) - MEAN @ w), [cp.abs(w) <= 2]),
    "mean": lambda w: (cp.Maximize(cp.geo_mean(w)), [cp.sum(w) <= 1]),
}


@pytest.mark.filterwarnings("ignore:geo_mean")
@pytest.mark.parametrize("name", CERTAIN_PARTS)
def test_optimum_and_duals_are_those_of_plain_cvxpy(name):
    ball, w = returns(), cp.Variable(3)
    objective, constraints = CERTAIN_PARTS[name](w)
    expected = optimum(objective, constraints + cvar_constraints(lambda xi: [xi @ w + 0.2], ball, 0.25))
    linear = [one for one in constraints if not isinstance(one, cp.SOC | cp.PSD)]
    point, duals = w.value, within(linear)

    model = cgx.Problem(objective, [*constraints, cgx.chance(cgx.Uncertain(ball) @ w >= -0.2, 0.25)])
    result = model.solve("cvar")
    assert model.status == "optimal" and model.value == result.objective == pytest.approx(expected, rel=1e-5)
    assert objective.value == pytest.approx(expected, rel=1e-5) and w.value == pytest.approx(point, abs=2e-3)
    assert within(linear) == pytest.approx(duals, abs=2e-3)
    assert all(dual.value is not None for one in constraints for dual in one.dual_variables)
    assert (model.problem.cost_factor is not None) == (name in ("squares", "concave"))


@settings(max_examples=15, deadline=None, derandomize=True, database=None)
@given(st.integers(0, 999), st.sampled_from([1, 2, np.inf]), st.booleans(), st.sampled_from([1e-3, 1, 1e4]))
def test_matrix_models_in_everyday_units(seed, norm, maximise, unit):
    rng = np.random.default_rng(seed)
    samples, target, cap = rng.normal(size=(6, 3)), rng.normal(2, 2, (2, 3)), rng.uniform(1, 3, (2, 3))

    def stated(unit):
        X = cp.Variable((2, 3))
        cost = cp.sum_squares(X - unit * target)
        certain = [
            2 * unit * cap >= 2 * X,
            cp.NonNeg(X + unit / 2),
            X[0] - X[1] == unit / 5,
            cp.sum(X, axis=0) <= 3 * unit,
        ]
        return X, cp.Maximize(-cost) if maximise else cp.Minimize(cost), certain

    X, objective, certain = stated(1)
    ball, limit = cg.Wasserstein(samples, 0.1, norm), cp.Variable(2)
    fixed = limit == 2
    transcription = cvar_constraints(lambda xi: [limit - X @ xi], ball, 0.3)
    expected = optimum(objective, [*certain, fixed, *transcription])

    Y, objective, ours = stated(unit)
    uncertain = Y @ cgx.Uncertain(ball) <= 2 * unit
    model = cgx.Problem(objective, [*ours, cgx.chance(uncertain, 0.3)])
    assert model.solve("cvar").objective / unit**2 == pytest.approx(expected, rel=1e-5)
    assert Y.value / unit == pytest.approx(X.value, abs=2e-3)
    assert np.divide(within([*ours, uncertain]), unit) == pytest.approx(within([*certain, fixed]), abs=1e-2)
    assert ours[0].dual_value.shape == (2, 3) and model.certify().safe


def test_a_semidefinite_variable():
    ball, X = returns(), cp.Variable((3, 3), PSD=True)
    objective = cp.Minimize(cp.trace(X) + X[0, 1])
    expected = optimum(objective, cvar_constraints(lambda xi: [X @ (xi + 4) - MEAN], ball, 0.25))
    model = cgx.Problem(objective, [cgx.chance(X @ (cgx.Uncertain(ball) + 4) >= MEAN, 0.25)])
    assert model.solve("cvar").objective == pytest.approx(expected, rel=1e-5)
    assert np.linalg.eigvalsh(X.value)[0] > -1e-6 and model.problem.n == 6


def test_convex_terms_in_uncertain_rows():
    ball, w = returns(), cp.Variable(3, nonneg=True)
    objective, budget = cp.Maximize(MEAN @ w), [cp.sum(w) == 1]

    def certain():
        return cp.min(w) - cp.norm(w) / 2

    expected = optimum(objective, budget + cvar_constraints(lambda xi: [xi @ w + 0.5], ball, 0.25, certain))
    model = cgx.Problem(objective, [*budget, cgx.chance(cgx.Uncertain(ball) @ w + certain() >= -0.5, 0.25)])
    assert model.solve("cvar").objective == pytest.approx(expected, rel=1e-5)
    w.value = np.array([0.1, 0.2, 0.7])
    tests = returns(1, 400).samples
    assert model.reliability(tests).value == np.mean(tests @ w.value + certain().value >= -0.5)


def test_bounds_stay_bounds_and_the_tightest_has_the_price():
    most = cp.Parameter(value=9.0)
    x, y = cp.Variable(2, nonneg=True), cp.Variable(bounds=[-1, most])
    sign, loose, tight = x[0] >= 0, x[1] <= 5, 2 * x[1] <= 8
    model = cgx.Problem(cp.Minimize(3 * x[0] - x[1] - y), [sign, loose, tight, x <= np.inf])
    assert model.solve().objective == pytest.approx(-13) and not len(model.problem.b_ub)
    assert within([sign, loose, tight]) == pytest.approx([3, 0, 0.5], abs=1e-6)
    most.value = 1.0
    assert model.solve().objective == pytest.approx(-5)


def test_no_decision_clears_values_and_duals():
    x, least = cp.Variable(), cp.Parameter(value=0.0)
    floor = x >= least
    model = cgx.Problem(cp.Maximize(-x), [floor, x <= 1])
    assert model.status is model.value is None and model.solve().status == "optimal"
    least.value = 2.0
    assert model.solve().status == "infeasible" and model.value == -np.inf
    assert x.value is floor.dual_value is None
    unbounded = cgx.Problem(cp.Maximize(x), [floor])
    assert unbounded.solve().status == "unbounded" and unbounded.value == np.inf


def test_a_binary_model_stays_binary_and_finds_the_best_safe_choice():
    rng = np.random.default_rng(0)
    ball, values = cg.Wasserstein(rng.uniform(1, 5, (15, 6)), 0.05), rng.uniform(1, 9, 6)
    x = cp.Variable(6, boolean=True)
    fits = cgx.chance(cgx.Uncertain(ball) @ x <= 12, 0.2)
    model = cgx.Problem(cp.Maximize(values @ x), [cp.cumsum(x) <= [1, 1, 2, 2, 3, 3], fits])
    problem = model.problem
    assert (
        problem.n == 6 and problem.integer.all() and (problem.lower == 0).all() and (problem.upper == 1).all()
    )
    arrays = cg.Problem(values, cg.Chance(cg.Affine(A=-np.eye(6), h=12), ball, 0.2), integrality=1)
    allowed = [z for z in itertools.product([0, 1], repeat=6) if (np.cumsum(z) <= [1, 1, 2, 2, 3, 3]).all()]
    best = max(values @ z for z in allowed if cg.certify(arrays, z).safe)
    assert model.solve().objective == pytest.approx(best) == values @ x.value


def test_some_entries_are_integers():
    x = cp.Variable((2, 2), integer=[(0, 1), (1, 1)])
    model = cgx.Problem(cp.Maximize(cp.sum(x)), [0.1 * x <= np.array([[0.15, 0.3], [0.25, 0.45]])])
    model.solve()
    assert x.value == pytest.approx(np.array([[1.5, 3], [2.5, 4]]))


def test_an_uncertain_equality_is_one_on_its_coefficients():
    ball, base, gain = returns(), cp.Variable(2), cp.Variable((2, 3))
    objective = cp.Minimize(np.array([20, 50]) @ base + cp.sum_squares(gain))
    by_hand = [cp.sum(base) == 30, cp.sum(gain, axis=0) == 1]
    limits = cvar_constraints(lambda xi: [25 - base - gain @ xi], ball, 0.25)
    expected, price = optimum(objective, by_hand + limits), by_hand[0].dual_value

    xi = cgx.Uncertain(ball)
    balance = cp.sum(base + gain @ xi) == 30 + cp.sum(xi)
    limit = base + gain @ xi <= 25
    for chances in ([[balance, limit]], [[balance], [limit]]):
        model = cgx.Problem(objective, [cgx.chance(one, 0.25) for one in chances])
        assert model.solve("cvar").objective == pytest.approx(expected, rel=1e-6)
        assert balance.dual_value == pytest.approx(price, rel=1e-4) and len(model.problem.b_eq) == 4
    assert cgx.Problem(objective, [cgx.chance(base == xi[:2], 0.1)]).solve().status == "infeasible"


@pytest.mark.filterwarnings("error")
def test_a_new_parameter_value_redoes_only_its_part(monkeypatch):
    calls = []

    def counted(module, name):
        original = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *given: calls.append(name) or original(*given))

    counted(rows, "products")
    counted(translation, "cone_data")
    ball, w = returns(), cp.Variable(3, nonneg=True)
    budget, floor, scale = (cp.Parameter(value=value, nonneg=True) for value in (1.0, 2.0, 1.0))
    xi, objective, certain = cgx.Uncertain(ball), cp.Maximize(MEAN @ w), [cp.sum(w) <= budget**2]
    first, second = cgx.chance((xi - MEAN) @ w >= -floor, 0.25), cgx.chance(scale * xi[2] * w[2] <= 3, 0.25)
    model = cgx.Problem(objective, [*certain, first, second])
    model.solve("cvar")
    changes = [
        (budget, "value", 1.5, ["cone_data"]),
        (floor, "value", 1.0, []),
        (first, "risk", 0.15, []),
        (scale, "value", 40.0, ["products"]),
        (ball, "radius", 0.1, []),
    ]
    for owner, name, value, work in changes:
        before = model.value
        calls.clear()
        setattr(owner, name, value)
        assert model.solve("cvar").objective != pytest.approx(before) and calls == work
        plain = cvar_constraints(lambda xi: [(xi - MEAN) @ w + floor], ball, first.risk)
        plain += cvar_constraints(lambda xi: [3 - scale * xi[2] * w[2]], ball, 0.25)
        assert model.value == pytest.approx(optimum(objective, certain + plain), rel=1e-5)
    assert model.problem is model.problem


def test_a_solve_starts_from_the_last_decision(monkeypatch):
    x = cp.Variable(bounds=[0, 99])
    model = cgx.Problem(cp.Minimize(x), [cgx.chance(x >= cgx.Uncertain(returns())[0], 0.25)])
    starts, solve_with = [], cg.api.solve_with
    monkeypatch.setattr(cg.api, "solve_with", lambda *a, **k: starts.append(a[3]) or solve_with(*a, **k))
    results = [
        model.solve("cvar"),
        model.solve("exact"),
        model.solve("cvar", layout="full"),
        model.solve(start=None),
    ]
    assert starts == [None, results[0], results[1], None]
    assert (
        results[2].objective == pytest.approx(results[0].objective)
        and results[1].objective <= results[0].objective + 1e-8
    )


def test_judging_names_the_constraints_and_agrees_with_arrays():
    demand, delay = returns(N=20), cg.Wasserstein(np.linspace(0, 1, 20), 0.01)
    xi, tau, x, t = cgx.Uncertain(demand), cgx.Uncertain(delay, ()), cp.Variable(3), cp.Variable()
    cover, spare, wait = x >= xi, cp.sum(xi) <= 1000, t >= tau
    model = cgx.Problem(cp.Minimize(cp.sum(x) + t), [cgx.chance([spare, cover], 0.2), cgx.chance(wait, 0.1)])
    first = cg.Affine(a=np.r_[-np.ones((1, 3)), -np.eye(3)], b=np.eye(4, k=-1), h=[1000, 0, 0, 0])
    chances = [cg.Chance(first, demand, 0.2), cg.Chance(cg.Affine(a=[-1], b=[0, 0, 0, 1]), delay, 0.1)]
    arrays, point = cg.Problem(np.ones(4), chances), np.array([2, 5, 9, 0.9])
    x.value, t.value = point[:3], point[3]

    expected, blame = cg.certify(arrays, point), model.blame()
    assert model.certify().violation == pytest.approx(expected.violation) and blame[spare] == 0
    assert blame[cover] == pytest.approx(expected.parts[0].blame[1:])
    assert blame[wait] == pytest.approx(expected.parts[1].violation)
    tests = [returns(1, 50).samples, np.linspace(0, 1.2, 50)]
    by_name = {tau: tests[1], xi: tests[0]}
    assert model.reliability(by_name) == cg.reliability(arrays, point, tests)
    with pytest.raises(cg.ModelError, match="samples must be a dict"):
        model.reliability(tests[0])

    points = model.sweep([0.01, 0.1], test_samples=by_name, form="cvar")
    others = cg.sweep(arrays, [0.01, 0.1], form="cvar")
    assert [p.result.objective for p in points] == pytest.approx([p.result.objective for p in others])
    model.unpack(points[1].result)
    assert model.reliability(by_name) == points[1].reliability
    choices = model.choose_radius([0, 0.5], form="cvar"), cg.choose_radius(arrays, [0, 0.5], form="cvar")
    assert choices[0].radius == choices[1].radius and demand.radius == 0.05


def test_test_samples_may_have_the_shape_of_the_parameter():
    tests = np.random.default_rng(0).normal(size=(40, 2, 3))
    xi, X = cgx.Uncertain(cg.Wasserstein(tests.reshape(40, 6), 0.1), (2, 3)), cp.Variable((2, 3))
    model = cgx.Problem(cp.Minimize(0), [cgx.chance(xi[0] <= X[0], 0.1), cgx.chance(xi[1] <= X[1], 0.1)])
    X.value = np.arange(6.0).reshape(2, 3)
    assert model.reliability(tests).value == (tests <= X.value).all((1, 2)).mean()


def test_the_inventory_model_has_the_optimum_of_its_array_version():
    model, arrays = in_cvxpy.inventory(0, 30, periods=6), models.inventory(0, 30, periods=6).problem()
    assert model.solve("cvar").objective == pytest.approx(cg.solve(arrays, "cvar").objective, rel=1e-6)
    assert model.problem.n == arrays.n


@pytest.mark.filterwarnings("ignore:using")
@pytest.mark.parametrize("case", ["case30_ieee", "case118_ieee"])
def test_the_day_ahead_model_has_the_optimum_of_its_array_version(case):
    model = in_cvxpy.day_ahead_model(*in_cvxpy.day_ahead_data(0, 30, case=case, hours=3), risk=0.1)
    arrays = models.day_ahead(0, 30, case=case, hours=3).problem()
    assert model.solve("cvar").objective == pytest.approx(cg.solve(arrays, "cvar").objective, rel=1e-6)
    assert model.problem.n == arrays.n


def test_messages_name_the_constraints_and_variables():
    xi, X, free = cgx.Uncertain(returns()), cp.Variable((2, 3), name="X"), cp.Variable(2, name="free")
    room = (X + X[::-1] <= np.array([[99, 1, 99], [99, 99, 99]])).set_label("room")
    cover = cgx.chance([xi[0] <= X[0, 0], xi <= X[1]], 0.25)
    message = cgx.Problem(cp.Minimize(cp.sum(X)), [room, X >= 0, cover]).solve("cvar").message
    assert "ease `xi <= X[1, 0:3]`[1] by" in message and re.search(r"`room: [^`]*`\[0, 1\]", message)
    assert "moves `free`[1];" in cgx.Problem(cp.Minimize(free[1]), [free[0] == 0]).solve().message
    fixed = cgx.Problem(cp.Minimize(0), [cgx.chance([free[0] * xi[0] == xi[0], free == xi[2]], 0.1)])
    assert "`free == xi[2]" in fixed.solve().message.replace("Promote(", "")


def test_a_pickled_model_has_its_own_variables():
    x = cp.Variable(3)
    model = cgx.Problem(cp.Minimize(cp.sum(x)), [x >= 0, cgx.chance(x >= cgx.Uncertain(returns()), 0.25)])
    expected, point = model.solve("cvar").objective, x.value
    other = pickle.loads(pickle.dumps(model))
    assert other.solve("cvar").objective == pytest.approx(expected) == other.objective.value
    assert x.value is point


@pytest.mark.parametrize("rows", [2, 14])
def test_cones_get_the_duals_of_cvxpy(rows):
    rng = np.random.default_rng(0)
    samples, slopes, mix = rng.normal(size=40), rng.uniform(0.1, 1, (rows, 3)), rng.normal(size=(2, 3))

    def stated(x):
        matrix = cp.bmat([[2 - x[0], 1e2 * x[1]], [1e2 * x[1], 1e4 * (3 - x[2])]])
        cones = [matrix >> 0, cp.SOC(np.array([2e3, 9e3]), 1e3 * cp.vstack([x, mix[0] + x]), axis=1)]
        return cp.Maximize([30, 40, 20] @ x), cones

    x, plain = cp.Variable(3), cp.Variable(3)
    (objective, cones), (same, expected) = stated(x), stated(plain)
    xi = cgx.Uncertain(cg.Wasserstein(samples, 0), ())
    cgx.Problem(objective, [*cones, cgx.chance(slopes @ x + xi <= 9, 0.25)]).solve("cvar")
    cp.Problem(same, [*expected, slopes @ plain + np.sort(samples)[-10:].mean() <= 9]).solve("CLARABEL")
    assert (
        cones[0].dual_value == pytest.approx(expected[0].dual_value, rel=1e-2)
        and cones[0].dual_value[0, 0] > 1
    )
    for ours, theirs in zip(cones[1].dual_value, expected[1].dual_value, strict=True):
        assert ours == pytest.approx(theirs, rel=1e-2, abs=1e-6)


@pytest.mark.parametrize("risks", [(0.1, 0.3), (0.3, 0.1), (0.2, 0.2)])
def test_a_constraint_in_several_places_gets_the_sum_of_its_prices(risks):
    x = cp.Variable(3)
    cover, floor = x >= cgx.Uncertain(returns()), x[0] >= 50
    chances = [cgx.chance([cover, floor], risk) for risk in risks]
    cgx.Problem(cp.Minimize(cp.sum(x)), [floor, *chances]).solve("cvar")
    assert [*cover.dual_value, floor.dual_value] == pytest.approx([0, 1, 1, 1], abs=1e-5)


def test_certificates_name_the_constraints():
    xi, x = cgx.Uncertain(returns()), cp.Variable(3, name="x")
    cover, total = x >= xi, cp.sum(x + xi[0]) >= -99
    model = cgx.Problem(cp.Minimize(cp.sum(x)), [cgx.chance([total, cover], 0.25)])
    names = model.solve("cvar").certificate.blame.index
    assert names == ("-99.0 <= Sum(x + xi[0])", "(xi <= x)[0]", "(xi <= x)[1]", "(xi <= x)[2]")
    cover.set_label("cover")
    certificate, blame = model.certify(), model.blame()
    assert certificate.blame["cover[2]"] == blame[cover][2] and "cover[" in certificate._repr_html_()
    assert "cover: [" in repr(blame) and "cover[2]" in blame._repr_html_()


def test_an_infeasible_model_is_told_its_own_cause():
    xi, x = cgx.Uncertain(returns()), cp.Variable(3, name="x")

    def message(*constraints, form="cvar"):
        return cgx.Problem(cp.Minimize(cp.sum(x)), constraints).solve(form).message

    cover = cgx.chance(x >= xi, 0.25)
    robust = message(cover, form="robust")
    assert "support=Box" in robust and "second stage" not in robust
    equality = message(cgx.chance(x == xi, 0.25))
    assert "equality in chance must hold" in equality and "ξ[1] in `x == xi`[1]" in equality
    assert "equality in chance" not in message(cgx.chance(x[0] * xi[0] == xi[0], 0.25), x[1] >= 1, x[1] <= 0)
    hidden = message(cover, cp.abs(x) <= 0.1)
    assert "auxiliary variable" in hidden and "x[" not in hidden and "A_ub" not in hidden
