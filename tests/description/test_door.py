"""What the description accepts, and what it says about the rest."""

import copy

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, sparse

import conicgen as cg
from tests.description.examples import BALL, CHANCE, PROBLEM, ROWS, SAMPLES, same_program
from tests.random_problems import FAMILIES, problem_of, random_data


def spoiled(array, place, value):
    array = np.array(array, dtype=float)
    array[place] = value
    return array


BAD = {
    r"samples\[2, 1\] is NaN": lambda: cg.Wasserstein(spoiled(SAMPLES, (2, 1), np.nan), 0.1),
    r"samples\[1\] is NaN": lambda: cg.Wasserstein(np.ma.array([1, 2], mask=[0, 1]), 0.1),
    r"samples\[1, 0\] is NaN": lambda: cg.Wasserstein(
        pd.DataFrame({"a": pd.array([1, None], dtype="Int64")}), 0.1
    ),
    r"A\[1\]\[0, 2\] is infinite": lambda: cg.Affine(
        A=[sparse.eye(3), sparse.csr_array(spoiled(np.eye(3), (0, 2), np.inf))]
    ),
    r"c\[0\] is infinite": lambda: cg.Problem([np.inf, 1, 1], CHANCE),
    "samples is empty": lambda: cg.Wasserstein(np.zeros((0, 3)), 0.1),
    "samples must be a rectangular": lambda: cg.Wasserstein([[1, 2], [3]], 0.1),
    "samples must be a rectangular.*noon": lambda: cg.Wasserstein(
        pd.DataFrame({"when": ["noon"], "x": [1]}), 0.1
    ),
    "samples must be.*complex": lambda: cg.Wasserstein([1j], 0.1),
    r"samples must have shape \(N, m\)": lambda: cg.Wasserstein(2.0, 0.1),
    "rows expect.*look transposed": lambda: cg.Chance(ROWS, cg.Wasserstein(SAMPLES.T, 0.1), 0.1),
    "Box lower has 3.*look transposed": lambda: cg.Wasserstein(
        SAMPLES.T, 0.1, support=cg.Box(np.zeros(3), 20)
    ),
    "24 routes.*look transposed": lambda: cg.models.transport(np.ones((24, 5)), 0.1, 0.1),
    r"b has shape \(2, 3\).*a, of shape \(3, 3\)": lambda: cg.Affine(a=np.eye(3), b=np.ones((2, 3))),
    r"h has shape \(2,\)": lambda: cg.Affine(a=np.eye(3), h=[1, 2]),
    r"A must have shape \(T, m, n\)": lambda: cg.Affine(A=[1, 2]),
    r"A\[1\] has shape": lambda: cg.Affine(A=[sparse.eye(3), sparse.eye(2)]),
    "given no parts": lambda: cg.Affine(),
    "c has 2 entries": lambda: cg.Problem([1, 1], CHANCE),
    r"2 of 4 samples lie outside.*samples\[2\].*coordinate 2": lambda: cg.Wasserstein(
        SAMPLES, 0.1, support=cg.Box(0, 7)
    ),
    r"1 of 4 samples.*samples\[3\].*row 0": lambda: cg.Wasserstein(
        SAMPLES, 0.1, support=cg.Polyhedron([[1, 0, 0]], [8])
    ),
    r"3 of 4 samples.*samples\[1\]": lambda: cg.Wasserstein(
        SAMPLES, 0.1, support=cg.Ellipsoid([0, 1, 2], np.eye(3))
    ),
    r"Box lower\[1\] = 3": lambda: cg.Box([0, 3], 2),
    "shape must be positive definite": lambda: cg.Ellipsoid([0, 0], [[1, 1], [1, 1]]),
    "shape must be symmetric": lambda: cg.Ellipsoid([0, 0], [[1, 0], [0.5, 1]]),
    "support must be": lambda: cg.Wasserstein(SAMPLES, 0.1, support=(0, 1)),
    "risk.*for 10%, pass 0.1": lambda: cg.Chance(ROWS, BALL, 10),
    "risk.*strictly between": lambda: cg.Chance(ROWS, BALL, 0),
    "ball must be": lambda: cg.Chance(ROWS, SAMPLES, 0.1),
    "radius must be at least 0": lambda: cg.Wasserstein(SAMPLES, -0.1),
    "radius must be finite": lambda: cg.Wasserstein(SAMPLES, np.nan),
    "norm must be 1, 2 or np.inf": lambda: cg.Wasserstein(SAMPLES, 0.1, norm=3),
    r"Q\[1\] must be positive semidefinite": lambda: cg.Quadratic(Q=[np.eye(2), np.diag([1, -0.01])]),
    r"Q\[0\] must be positive semidefinite": lambda: cg.Quadratic(Q=1e-8 * np.diag([1, -1])),
    r"W\[0, 1\] must be positive": lambda: cg.Quadratic(W=[[np.eye(2), -np.eye(2)]]),
    "need W_eq": lambda: cg.Recourse(cost=np.eye(2), r_eq=[1]),
    "W_eq has shape": lambda: cg.Recourse(cost=np.eye(2), W_eq=[[1, 1, 1]]),
    "sense must be one of": lambda: cg.Problem([1], [], sense="maximize"),
    r"bounds: lower\[0\] = 2": lambda: cg.Problem([1], [], bounds=(2, 1)),
    "bounds is ambiguous": lambda: cg.Problem([1, 1], [], bounds=[[0, 1], [0, 5]]),
    "A_ub and b_ub": lambda: cg.Problem([1], [], A_ub=[[1]]),
    "A_eq has shape": lambda: cg.Problem([1], [], A_eq=[[1, 2]], b_eq=[1]),
    r"integrality\[0\] is 2": lambda: cg.Problem([1], [], integrality=2),
    "-quadratic must be positive semidefinite": lambda: cg.Problem([1], [], sense="max", quadratic=[[1]]),
    "F must be symmetric": lambda: cg.SemidefiniteCone(np.eye(2), [[[0, 1], [0, 0]]]),
    "chance holds a": lambda: cg.Problem([1], ROWS),
    "form must be one of.*'cvar_relax'": lambda: cg.compile(PROBLEM, form="CVaR"),
    "layout must be one of": lambda: cg.compile(PROBLEM, layout="small"),
    "weights applies to form='cvar'": lambda: cg.solve(PROBLEM, "bonferroni", weights="optimize"),
    "weights must be one of": lambda: cg.solve(PROBLEM, "cvar", weights="best"),
    "only solve.*takes 'optimize'": lambda: cg.compile(PROBLEM, weights="optimize"),
    r"weights\[1\] is 0": lambda: cg.compile(PROBLEM, weights=[1, 0, 1]),
    "shares.*add up to 1": lambda: cg.solve(PROBLEM, "bonferroni", shares=[0.1, 0.1, 0.1]),
    "solver must be one of": lambda: cg.solve(PROBLEM, solver="cplex"),
    "time_limit must be at least 0": lambda: cg.solve(PROBLEM, time_limit=-1),
    "already compiled": lambda: cg.solve(cg.compile(PROBLEM), form="cvar"),
    "needs a form": lambda: cg.solve(PROBLEM, layout="full"),
    "model must be": lambda: cg.solve(CHANCE),
    r"x\[0\] is NaN": lambda: cg.certify(PROBLEM, [np.nan, 1, 1]),
    "x is None": lambda: cg.certify(PROBLEM, None),
    r"weights must have shape \(samples": lambda: cg.models.knapsack([1], [[1]], 1, 0.1, 0.1),
}


@pytest.mark.parametrize("words", BAD)
def test_bad_input_is_named(words):
    with pytest.raises(cg.ModelError, match=words):
        BAD[words]()


@pytest.mark.parametrize(
    "convert",
    [np.ndarray.tolist, pd.DataFrame, sparse.csr_matrix, sparse.coo_array, sparse.lil_array, np.int16],
)
def test_every_kind_of_array_gives_the_same_program(convert):
    rng = np.random.default_rng(0)
    A, a, b, samples, C = (
        rng.integers(-2, 3, shape) for shape in ((2, 3, 4), (2, 3), (2, 4), (5, 3), (2, 3))
    )
    Q = np.array([np.eye(3), np.ones((3, 3))])

    def build(form):
        rows = cg.Quadratic(
            Q=[form(q) for q in Q],
            W=[[form(q)] * 4 for q in Q],
            A=[form(part) for part in A],
            a=form(a),
            b=form(b),
            h=[9, 8],
        )
        ball = cg.Wasserstein(form(samples), 1, support=cg.Polyhedron(form(C), pd.Series([20, 20])))
        return cg.Problem(
            [1, 2, 3, 4], cg.Chance(rows, ball, 0.2), A_ub=form(b), b_ub=[1, 2], quadratic=form(np.eye(4))
        )

    assert same_program(build(convert), build(np.float64))


def test_shorthands():
    long = cg.Problem(
        [1, 1],
        cg.Chance(cg.Affine(A=[np.ones((3, 2))], b=[[1, 2]], h=[3]), BALL, 0.1),
        bounds=([0, 1], [np.inf, 5]),
    )
    rows = cg.Affine(A=sparse.csr_array(np.ones((3, 2))), b=[1, 2], h=3)
    for bounds in ([(0, None), (1, 5)], optimize.Bounds([0, 1], [np.inf, 5]), ([0, 1], [None, 5])):
        assert same_program(cg.Problem([1, 1], [cg.Chance(rows, BALL, 0.1)], bounds=bounds), long)
    stacked = cg.Chance([cg.Affine(a=-np.eye(3)[t], b=np.eye(3)[t]) for t in range(3)], BALL, 0.3)
    assert same_program(cg.Problem(np.ones(3), stacked), PROBLEM)


@pytest.mark.parametrize("family", FAMILIES)
def test_input_is_neither_changed_nor_shared(family):
    data = random_data(0, family, "box", N=30)
    data["samples"][0, 0] = data["support"]["upper"][0] + 1e-9
    before = copy.deepcopy(data)
    problem = problem_of(data)
    value = cg.solve(problem).objective
    np.testing.assert_equal(data, before)
    for array in (data["samples"], data["c"], *data["rows"].values(), *data["support"].values()):
        array[...] = np.nan
    assert cg.solve(problem).objective == value


@pytest.mark.parametrize("layout", ["full", "compact"])
@pytest.mark.parametrize("support", ["free", "box", "ellipsoid"])
def test_a_singular_matrix_saved_to_six_decimals(support, layout):
    data = random_data(0, "quadratic", support)
    direction = np.array([0.3141593, -0.2718282, 0.1414214])
    data["rows"]["Q"][:] = np.outer(direction, direction)
    exact = cg.solve(problem_of(data), "cvar")
    data["rows"]["Q"] = data["rows"]["Q"].round(6)
    assert np.linalg.eigvalsh(data["rows"]["Q"]).min() < -1e-8
    result = cg.solve(problem_of(data), "cvar", layout=layout)
    assert result.status == "optimal" and result.objective == pytest.approx(exact.objective, rel=1e-4)


@pytest.mark.parametrize("support", [cg.Box(0, 4), cg.Polyhedron([[1]], [4]), cg.Ellipsoid([2], [[4]])])
def test_a_sample_a_hair_outside_its_support(support):
    ball = cg.Wasserstein([0, 1, 4 + 1e-6], 10, support=support)
    result = cg.solve(cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), ball, 0.1)), "cvar", layout="full")
    assert result.status == "optimal" and result.objective == pytest.approx(4, abs=1e-5)


@pytest.mark.parametrize("family", FAMILIES)
def test_solving_leaves_the_problem_as_it_was(family):
    problem = problem_of(random_data(0, family, "halfbox", N=30), A_ub=[[1, 0, 1]], b_ub=[5])
    untouched = copy.deepcopy(problem)
    for form in (None, "cvar", "robust", "saa"):
        cg.solve(problem, form, time_limit=5)
    assert same_program(problem, untouched)


def test_rows_from_a_function():
    rows = random_data(0, T=3, m=4, n=5)["rows"]
    found = cg.Affine.from_function(
        lambda x, xi: (rows["A"] @ x + rows["a"]) @ xi + rows["b"] @ x + rows["h"], n=5, m=4
    )
    ball = cg.Wasserstein(np.eye(4), 0.1)
    first, second = (
        cg.compile(cg.Problem(np.ones(5), cg.Chance(r, ball, 0.1))) for r in (found, cg.Affine(**rows))
    )
    assert first.A.nnz == second.A.nnz and abs(first.A - second.A).max() < 1e-12
    assert first.b == pytest.approx(second.b, abs=1e-12)


@pytest.mark.parametrize(
    "row", [lambda x, xi: x[0] * x[1], lambda x, xi: xi @ xi, lambda x, xi: abs(x[0]), lambda x, xi: xi.max()]
)
def test_a_function_that_is_not_affine_is_refused(row):
    with pytest.raises(cg.ModelError, match="row 2 is not"):
        cg.Affine.from_function(lambda x, xi: [x, row(x, xi)], n=2, m=2)
