"""Rows that are read from a Python function."""

import copy
import pickle

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import conicgen as cg
from conicgen.description.problem import with_radius
from conicgen.inputs.record import evolve

BALL = cg.Wasserstein([[1.0, 2.0], [3.0, 1.0], [2.0, 5.0]], 0.1)

BENT = {
    "a far cap": lambda x, xi: x[0] + np.minimum(xi[0], 1200) - 3000,
    "a very far cap": lambda x, xi: min(x[0], 5e8) - xi[0],
    "a far floor": lambda x, xi: max(x[0], -5e8) - xi[0],
    "a floor of ξ": lambda x, xi: x[0] - max(xi[1], -1e7),
    "a difference": lambda x, xi: abs(x[0] - x[1]) + xi[0],
    "a product": lambda x, xi: abs(x[1]) * xi[0],
    "a tiny clip": lambda x, xi: x[0] + np.clip(xi[0], -1e-8, 1e-8),
    "a clip beside money": lambda x, xi: 1e9 * x[0] + np.clip(x[1], 0, 1) + 1e9,
    "a small kink beside money": lambda x, xi: 1e9 * x[0] + 1e-6 * abs(x[1]),
    "a dead band": lambda x, xi: np.where(abs(x[0]) < 1e-5, 0, x[0]) - xi[0],
    "two signs at once": lambda x, xi: x[0] + (xi[0] if xi[0] < 0 < xi[1] else 0),
    "rounding up": lambda x, xi: np.ceil(x[0]) - xi[0],
    "cents": lambda x, xi: np.round(x[0], 2) - xi[0],
    "a cast comparison": lambda x, xi: float(x[0] >= xi[0]),
    "a distant comparison": lambda x, xi: 1.0 * (x[0] + xi[0] <= 1e8) - 0.5,
    "a slight square": lambda x, xi: x[0] + 1e-15 * xi[0] ** 2,
    "a root": lambda x, xi: np.sqrt(x[0]),
    "an overflow": lambda x, xi: np.exp(xi[0]),
}


@pytest.mark.parametrize("name", BENT)
def test_a_row_that_bends_is_refused(name):
    with pytest.raises(cg.ModelError, match=r"row 2 is not: at x = \["):
        cg.Affine.from_function(lambda x, xi: [x - xi, BENT[name](x, xi)], 2, 2)


@pytest.mark.parametrize(
    ("function", "words"),
    [
        (lambda x, xi: x >= xi, "booleans"),
        (lambda x, xi: [x[0], [1.0, x[0] >= xi[0]]], "booleans"),
        (lambda x, xi: True, "booleans"),
        (lambda x, xi: np.array([x[0], x[1] > 0], dtype=object), "booleans"),
        (lambda x, xi: None, "returns None"),
        (lambda x, xi: [], "no rows"),
        (lambda x, xi: x[x >= 0], "2 rows at zero but"),
        (lambda x, xi: x[2], "length 2.*IndexError"),
    ],
)
def test_output_that_is_no_rows_is_refused(function, words):
    with pytest.raises(cg.ModelError, match=words):
        cg.Affine.from_function(function, 2, 2)


@pytest.mark.parametrize(
    ("function", "b", "h"),
    [
        (lambda x, xi: 1e12 + 1e-3 * x[0] - xi[0], [1e-3, 0], 1e12),
        (lambda x, xi: 1e9 * x[0] + 1e-9 * x[1] - xi[0], [1e9, 1e-9], 0),
        (lambda x, xi: (1e8 + x[0]) - (1e8 + xi[0]), [1, 0], 0),
        (lambda x, xi: (273.15 + 0.1 * x[0]) - 273.15 - xi[0], [0.1, 0], 0),
        (lambda x, xi: x.sum() - x[0] - xi[0], [0, 1], 0),
        (lambda x, xi: 0.1 * x[0] + 0.2 * x[0] - 0.3 * x[0], [0, 0], 0),
        (lambda x, xi: (0.3 + xi[0]) * x[0] - xi[0] * x[0], [0.3, 0], 0),
        (lambda x, xi: np.linalg.solve([[1, 1], [1, 1.00001]], [x[0], x[0] + 1e-5 * x[1]])[1], [0, 1], 0),
    ],
)
def test_rounding_is_not_taken_for_a_bend(function, b, h):
    rows = cg.Chance(cg.Affine.from_function(function, 2, 2), BALL, 0.1).rows
    assert rows.h[0] == h
    assert rows.b.toarray()[0] == pytest.approx(b, rel=1e-9, abs=1e-10 * (0 in b))
    rows.verify(np.array([1e6, 1e-6]), np.array([[1e9, 0.0], [1e-7, -3.0]]))


@given(st.integers(0, 10**6))
def test_coefficients_in_any_units_are_recovered(seed):
    rng = np.random.default_rng(seed)
    x_unit, xi_unit, row_unit = (10.0 ** rng.integers(-3, 4, size) for size in (3, 2, (4, 1)))
    A, a, b, h = (
        rng.normal(size=shape) * (rng.random(shape) < 0.7) for shape in ((4, 2, 3), (4, 2), (4, 3), 4)
    )
    shift = 10 * rng.normal(size=2)

    def function(x, xi):
        x, xi = x / x_unit, xi / xi_unit
        slopes = A @ x + a
        return row_unit[:, 0] * (slopes @ (xi + shift) - slopes @ shift + b @ x + h)

    rows = cg.Affine.from_function(function, 3, 2)
    assert rows.A.toarray().reshape(A.shape) * np.outer(xi_unit, x_unit) / row_unit[
        ..., None
    ] == pytest.approx(A)
    assert rows.a * xi_unit / row_unit == pytest.approx(a)
    assert rows.b.toarray() * x_unit / row_unit == pytest.approx(b)


def spiked_at_a_sample(x, xi):
    return x[0] - xi[0] - 50 * (xi[1] == 5)


def spiked_at_a_decision(x, xi):
    return x[0] - xi[0] - 50 * (x[1] == 7)


def test_the_function_is_checked_at_the_samples():
    rows = cg.Affine.from_function(spiked_at_a_sample, 2, 2)
    with pytest.raises(cg.ModelError, match=r"row 0 is not: for samples\[2\]"):
        cg.Chance(rows, BALL, 0.1)
    ball = cg.Wasserstein(BALL.samples[:2], 0.1)
    chance = cg.Chance(rows, ball, 0.1)
    with pytest.raises(cg.ModelError, match=r"samples\[2\]"):
        ball.samples = BALL.samples
    assert len(chance.ball.samples) == 2


def test_the_function_is_checked_at_a_decision():
    parts = [cg.Affine(a=-np.eye(2), b=np.eye(2)), cg.Affine.from_function(spiked_at_a_decision, 2, 2)]
    problem = cg.Problem([1, 1], cg.Chance(parts, BALL, 0.1))
    x = np.array([1.0, 7.0])
    for one in (problem, copy.deepcopy(problem), with_radius(problem, 1), problem.snapshot()):
        one.chances[0].rows.verify(x + 1, BALL.samples)
        with pytest.raises(cg.ModelError, match=r"row 2 is not: for samples\[0\], at x = \[1, 7\]"):
            one.chances[0].rows.verify(x, BALL.samples)
    rows = problem.chances[0].rows
    for derived in (evolve(rows, h=rows.h + 1), rows.take(np.array([2]))):
        derived.verify(x, BALL.samples)


def test_a_problem_from_a_lambda_can_be_pickled():
    problem = cg.Problem([1, 1], cg.Chance(cg.Affine.from_function(lambda x, xi: x - xi, 2, 2), BALL, 0.1))
    restored = pickle.loads(pickle.dumps(problem))
    restored.chances[0].rows.verify(np.ones(2), BALL.samples)
    assert cg.solve(restored, "cvar").objective == cg.solve(problem, "cvar").objective


@pytest.mark.filterwarnings("error")
def test_a_loop_variable_keeps_the_value_that_it_had():
    source = "for t in range(2):\n    parts.append(read(lambda x, xi: x[t] - xi[t] + (x[t] == 7), 2, 2))"
    exec(source, script := {"parts": [], "read": cg.Affine.from_function})
    local = [cg.Affine.from_function(lambda x, xi: x[t] - xi[t] + (x[t] == 7), 2, 2) for t in range(2)]  # noqa: B023
    for parts in (script["parts"], local):
        rows = cg.Chance(parts, BALL, 0.1).rows
        assert rows.b.toarray() == pytest.approx(np.eye(2))
        with pytest.raises(cg.ModelError, match="row 0 is not"):
            rows.verify(np.array([7.0, 0.0]), BALL.samples)


def test_data_that_is_overwritten_later_is_reported():
    limit = np.array([4.0])
    rows = cg.Affine.from_function(lambda x, xi: limit - x @ xi, 2, 2)
    limit[0] = 9
    with pytest.warns(UserWarning, match="has changed since"):
        assert cg.Chance(rows, BALL, 0.1).rows.h == [4]
