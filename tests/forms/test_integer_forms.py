"""What all the integer forms share."""

import numpy as np
import pytest

import conicgen as cg
from conicgen.forms.exact import exact_applies
from tests.forms.enumeration import BINARY, best_point, check, cvar_test, is_safe, shared_norm_data
from tests.random_problems import chance_of, problem_of, random_data
from tests.third_party import data_path


@pytest.mark.parametrize("form", ["binary_cvar", "exact", "saa"])
def test_several_chance_constraints(form):
    parts = [
        shared_norm_data(7, "knapsack", 2, 0.25, 0.02),
        shared_norm_data(8, "shifted", 1, 0.2, 0.05, N=9),
    ]
    tests = [
        cvar_test(data)
        if form == "binary_cvar"
        else lambda x, data=data: is_safe(data | {"radius": 0} if form == "saa" else data, x)
        for data in parts
    ]
    problem = cg.Problem(parts[0]["c"], list(map(chance_of, parts)), sense="max", **BINARY)
    check(problem, form, best_point(parts[0]["c"], lambda x: all(passes(x) for passes in tests)))
    assert cg.compile(problem, form).variables["s[1]"].shape == (9,)


@pytest.mark.parametrize("form", ["cvar", "cvar_relax", "bonferroni", "robust"])
def test_integers_in_the_continuous_forms(form):
    data = random_data(0, N=5, n=2)
    data["rows"]["h"] *= 1.5

    def feasible(x):
        return cg.solve(cg.compile(problem_of(data, bounds=(x, x)), form)).status == "optimal"

    expected = best_point(data["c"], feasible, range(6))
    assert 0 < expected < 5 * data["c"].sum()
    assert check(problem_of(data, bounds=(0, 5), integrality=1), form, expected).solver == "scip"


@pytest.mark.parametrize("instance", range(1, 9))
def test_orlib_optima(instance):
    numbers = np.array(data_path(f"orlib/instance{instance}.txt").read_text().split(), float)
    n, T = numbers[:2].astype(int)
    values, weights, capacity = np.split(numbers[3:], [n, n + T * n])
    problem = cg.models.knapsack(values, weights.reshape(1, T, n), capacity, 0.1, 0)
    assert cg.solve(problem).objective == pytest.approx(numbers[2])
    if instance < 8:
        check(problem, "exact", numbers[2])
    if n <= 15:
        check(problem, "binary_cvar", numbers[2])


@pytest.mark.parametrize(
    ("form", "data", "keywords", "words"),
    [
        ("exact", random_data(0), {}, "has a support"),
        ("exact", random_data(0, support="free"), {}, "do not share one norm"),
        ("exact", random_data(0, "quadratic", "free"), {}, "rows are Quadratic"),
        ("binary_cvar", random_data(0, "recourse"), BINARY, "needs Affine rows"),
        ("binary_cvar", random_data(0), {"integrality": 1}, r"x\[0\] is not one"),
    ],
)
def test_a_form_that_does_not_apply_names_one_that_does(form, data, keywords, words):
    problem = problem_of(data, **keywords)
    with pytest.raises(cg.ModelError, match=f"{words}.*form='cvar'"):
        cg.compile(problem, form)
    assert not exact_applies(problem)
    assert exact_applies(problem_of(data | {"radius": 0}))


@pytest.mark.parametrize("seed", range(6))
def test_a_capacity_that_the_best_items_fill_exactly(seed):
    """Each item is worth its weight, and some of them add up to the capacity."""
    weights = np.random.default_rng(seed).integers(10, 99, 9).astype(float)
    capacity = weights[::2].sum()
    result = cg.solve(cg.models.knapsack(weights, weights.reshape(1, 1, 9), capacity, 0.1, 0), "cvar")
    assert result.status == "optimal" and result.objective == capacity
