"""Uncertain expressions become rows with the same values."""

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import conicgen as cg
import conicgen.cvxpy as cgx
from conicgen.cvxpy.rewriting import with_flat_products

#: Each keeps the shape (2, 3). The NumPy twin of an operation is the same code with ``np`` for ``cp``.
STEPS = [
    lambda on, e, r: r.normal(size=(2, 2)) @ e,
    lambda on, e, r: e @ r.normal(size=(3, 3)),
    lambda on, e, r: on.multiply(r.normal(size=3), e),
    lambda on, e, r: e / r.uniform(1, 2, (2, 3)),
    lambda on, e, r: on.cumsum(e, axis=0),
    lambda on, e, r: on.cumsum(e, axis=1),
    lambda on, e, r: e[::-1, [2, 0, 0]],
    lambda on, e, r: on.reshape(e.T, (2, 3), order="C"),
    lambda on, e, r: e - on.sum(e, axis=1, keepdims=True),
    lambda on, e, r: e + on.sum(e, axis=0),
    lambda on, e, r: on.vstack([e[1], -e[0]]),
    lambda on, e, r: on.hstack([on.diff(e, axis=1), e[:, :1]]) + r.normal(),
]
PRODUCTS = [
    lambda on, x, xi: on.multiply(x, xi),
    lambda on, x, xi: x[:, :2] @ xi,
    lambda on, x, xi: xi[:, 1:] @ x,
    lambda on, x, xi: x * xi[0, 1] + xi,
    lambda on, x, xi: on.multiply(x, on.sum(xi, axis=1, keepdims=True)),
    lambda on, x, xi: x - xi,
    lambda on, x, xi: on.kron(x, xi)[1:3, 2:5],
    lambda on, x, xi: on.reshape(on.convolve(xi[0], x[1]), (1, 5), order="C")[:, 1:4] + x,
]
steps = st.lists(st.sampled_from(STEPS), max_size=2)


@settings(max_examples=120, deadline=None, derandomize=True, database=None)
@given(steps, steps, st.sampled_from(PRODUCTS), steps, st.sampled_from([1e-4, 1, 1e6]), st.integers(0, 99))
def test_rows_have_the_values_of_the_same_code_in_numpy(on_x, on_xi, product, after, unit, seed):
    def amount(on, x, xi, data):
        rng = np.random.default_rng(seed)

        def through(chosen, value):
            for step in chosen:
                value = step(on, value, rng)
            return value

        return through(after, product(on, through(on_x, x), through(on_xi, xi + unit)) + data)

    rng = np.random.default_rng(seed + 100)
    ball = cg.Wasserstein(unit * rng.normal(size=(4, 6)), 0.1)
    x, data = cp.Variable((2, 3)), cp.Parameter((2, 3), value=unit * rng.normal(size=(2, 3)))
    rows = amount(cp, x, cgx.Uncertain(ball, (2, 3)), data) >= 0
    model = cgx.Problem(cp.Minimize(0), [cgx.chance(rows, 0.1)])
    point = rng.normal(size=model.problem.n)
    model.unpack(cg.Result("feasible", x=point))
    expected = [amount(np, x.value, xi.reshape(2, 3), data.value).ravel() for xi in ball.samples]
    found = model.problem.chances[0].rows.values(point, ball.samples)
    assert found == pytest.approx(np.array(expected), rel=1e-9, abs=1e-9 * max(unit, 1))


@pytest.mark.filterwarnings("ignore:Reading from a sparse")
@pytest.mark.parametrize(
    ("attributes", "n"),
    [({"symmetric": True}, 6), ({"PSD": True}, 6), ({"diag": True}, 3), ({"sparsity": ([2, 0], [0, 1])}, 2)],
)
def test_structured_variables_keep_only_their_free_entries(attributes, n):
    ball = cg.Wasserstein(np.random.default_rng(0).normal(size=(5, 3)), 0.1)
    X, xi = cp.Variable((3, 3), **attributes), cgx.Uncertain(ball)
    model = cgx.Problem(cp.Minimize(0), [cgx.chance(X @ xi + X[:, 0] >= 1, 0.1)])
    model.unpack(cg.Result("feasible", x=(point := np.arange(1.0, n + 1))))
    assert set(X.value.ravel()) - {0} == set(point)
    expected = ball.samples @ X.value.T + X.value[:, 0] - 1
    assert model.problem.chances[0].rows.values(point, ball.samples) == pytest.approx(expected)


def test_three_axes_and_two_views_of_one_ball():
    ball = cg.Wasserstein(np.random.default_rng(0).normal(size=(5, 12)), 0.1)
    cube, flat, x = cgx.Uncertain(ball, (2, 3, 2)), cgx.Uncertain(ball), cp.Variable()
    model = cgx.Problem(cp.Minimize(x), [cgx.chance([cp.cumsum(cube, axis=1) <= x, flat[7] * x <= 1], 0.1)])
    sums = ball.samples.reshape(5, 2, 3, 2).cumsum(2).reshape(5, 12)
    expected = np.c_[3 - sums, 1 - 3 * ball.samples[:, 7]]
    assert model.problem.chances[0].rows.values(np.array([3.0]), ball.samples) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("left", "right"), [((3,), (3,)), ((2, 3), (3,)), ((3,), (3, 4)), ((2, 3), (3, 4)), ((5, 2, 3), (3, 4))]
)
def test_flat_products_keep_their_values(left, right):
    rng = np.random.default_rng(0)
    a, b = rng.normal(size=left), rng.normal(size=right)
    product = cp.Parameter(left, value=a) @ cp.Variable(right, value=b)
    assert with_flat_products(product).value == pytest.approx(a @ b)


def test_large_constants_that_cancel_are_no_misreading():
    x, xi = cp.Variable(), cgx.Uncertain(cg.Wasserstein([1.0, 2.0], 0), ())
    model = cgx.Problem(cp.Minimize(x), [cgx.chance(x + 1e10 / 3 >= xi + 1e10 / 3, 0.1)])
    assert model.solve("cvar").objective == pytest.approx(2)
