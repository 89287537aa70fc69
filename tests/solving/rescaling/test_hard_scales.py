"""Numbers that are large but say nothing about the size of the solution."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import conicgen as cg
from conicgen.solving.rescaling.restatement import scaled
from tests.random_problems import datasets, problem_of

Z = np.random.default_rng(0).normal(size=200)
WORST = np.sort(Z)[::-1]
CVAR = WORST[:20].mean() + 0.01 / 0.1
GRID = np.linspace(0, 3, 300_001)
EXACT = GRID[np.maximum(GRID[:, None] - WORST[:20], 0).sum(1) >= 2][0]
EXPECTED = {"cvar": CVAR, "bonferroni": CVAR, "exact": EXACT, None: EXACT, "saa": WORST[20]}


def assert_reserve(problem, form, offset=0.0):
    result = cg.solve(problem, form)
    assert result.status == "optimal"
    assert result.x[0] - offset == pytest.approx(EXPECTED[form], abs=2e-3 if form is None else 3e-5)
    assert result.bound is None or result.bound == pytest.approx(result.objective, abs=1e-4)


@pytest.mark.parametrize("form", EXPECTED)
@pytest.mark.parametrize("big", [1e6, 1e9])
def test_slack_constraints_and_loose_bounds(big, form):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1, 0]), cg.Wasserstein(Z, 0.01), 0.1)
    assert_reserve(cg.Problem([1, 1], chance, bounds=(0, big), A_ub=[[1, 1]], b_ub=[big]), form)


@pytest.mark.parametrize("form", EXPECTED)
@pytest.mark.parametrize("offset", [1e4, 1e8])
def test_samples_with_a_large_offset(offset, form):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(Z + offset, 0.01), 0.1)
    assert_reserve(cg.Problem([1], chance), form, offset)


@pytest.mark.parametrize("norm", [1, 2])
@pytest.mark.parametrize("support", [cg.Box(-1e9, 1e9), cg.Polyhedron([[1, 1], [1, 0]], [1e9, 1e9])])
def test_a_very_wide_support(support, norm):
    samples = np.column_stack([Z, Z]) / 2
    wide, free = (
        cg.solve(
            cg.Problem(
                [1],
                cg.Chance(
                    cg.Quadratic(Q=0.01 * np.eye(2) * (norm - 1), a=[-1, -1], b=[1]),
                    cg.Wasserstein(samples, 0.01, norm, s),
                    0.1,
                ),
            ),
            "cvar",
        )
        for s in (support, None)
    )
    assert wide.status == "optimal" and wide.objective == pytest.approx(free.objective, rel=1e-5)


@pytest.mark.parametrize("support", [None, "box", "ellipsoid"])
@pytest.mark.parametrize("offset", [1e6, 1e8])
def test_the_certificate_sees_past_an_offset(offset, support):
    def violation(shift, radius, x):
        around = {
            None: None,
            "box": cg.Box(shift - 5, shift + 5),
            "ellipsoid": cg.Ellipsoid([shift], [[25]]),
        }[support]
        chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(Z + shift, radius, support=around), 0.1)
        return cg.certify(cg.Problem([1], chance), [shift + x]).violation

    assert violation(offset, 0, 0) == (Z > 0).mean()
    assert violation(offset, 0.01, -10) == 1
    assert violation(offset, 0.01, 4) == pytest.approx(violation(0, 0.01, 4), abs=1e-6)


@pytest.mark.parametrize("integer", [0, 1])
@pytest.mark.parametrize("big", [1e7, 1e9])
def test_a_switch_that_is_off_hides_no_failure(big, integer):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1, big]), cg.Wasserstein(Z, 0), 0.1)
    problem = cg.Problem([1, 100], chance, bounds=(0, [10, 1]), integrality=[0, integer])
    assert cg.certify(problem, [0, 0]).violation == (Z > 0).mean()
    result = cg.solve(problem, "cvar")
    assert result.status != "optimal" or result.certificate.safe


@pytest.mark.parametrize("big", [1e6, 1e9])
@pytest.mark.parametrize("stated_as", ["bounds", "rows"])
def test_loose_limits_on_the_second_stage(stated_as, big):
    def problem(**limits):
        rows = cg.Recourse(b=[1], cost=[[1], [2]], W_eq=[[1, 1]], r_eq=[1], **limits)
        return cg.Problem([1], cg.Chance(rows, cg.Wasserstein(Z[:60] + 4, 0.01, 1), 0.1))

    loose = problem(bounds=(0, big)) if stated_as == "bounds" else problem(W_ub=np.eye(2), r_ub=big)
    assert cg.certify(loose, [0]).violation == 1
    for form in ("cvar", None):
        assert cg.solve(loose, form).objective == pytest.approx(cg.solve(problem(), form).objective, rel=1e-5)


def test_a_tight_limit_far_below_what_the_rows_allow():
    chance = cg.Chance(cg.Affine(A=-np.ones((1, 2)), h=1e8), cg.Wasserstein(Z + 4, 0.01), 0.1)
    problem = cg.Problem([1, 2], chance, sense="max", bounds=(0, None), A_ub=[[1, 3]], b_ub=[1])
    assert cg.solve(problem, "cvar").x == pytest.approx([1, 0], abs=1e-6)


@pytest.mark.parametrize("x", [-1e-9, 0, 1e-9])
def test_a_tiny_curvature_counts_for_what_it_is(x):
    problem = cg.Problem([1], cg.Chance(cg.Quadratic(W=[[[1.0]]], h=1), cg.Wasserstein(Z[:20], 0.01), 0.1))
    certificate = cg.certify(problem, [x])
    assert certificate.violation == pytest.approx(0.01 * np.sqrt(max(-x, 0)), rel=1e-3)
    assert certificate.safe and certificate.tight == (x >= 0)


@pytest.mark.parametrize(("fixed", "status"), [(1, "optimal"), (0, "infeasible")])
def test_a_binary_problem_with_nothing_to_choose(fixed, status):
    chance = cg.Chance(cg.Affine(a=[-1], b=[5]), cg.Wasserstein(Z[:30], 0.01), 0.1)
    assert cg.solve(cg.Problem([1], chance, bounds=(fixed, fixed), integrality=1)).status == status


def test_generation_keeps_the_convexity_that_a_left_out_row_asks_for():
    rows = cg.Quadratic(W=[[[[0.0]]], [[[1.0]]]], a=[[-1], [0]], b=[[1], [0]], h=[4, 100])
    problem = cg.Problem([1], cg.Chance(rows, cg.Wasserstein(Z, 0), 0.1))
    assert cg.solve(problem, "cvar_relax").objective == pytest.approx(0, abs=1e-6)


def test_the_size_limit_holds_for_working_sets():
    problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(Z, 0.01), 0.1))
    with pytest.raises(cg.ModelError, match="max_nonzeros=5"):
        cg.solve(problem, "cvar", max_nonzeros=5)


@settings(max_examples=40)
@given(datasets(N=st.sampled_from([5, 40])), st.integers(0, 10**6))
def test_units_of_variables_and_loose_constraints_change_nothing(data, seed):
    rng = np.random.default_rng(seed)
    units, money = 10 ** rng.uniform(-5, 5, 3), 10 ** rng.uniform(-5, 5)
    rows = {
        name: part * units if name in ("A", "b", "R_eq", "R_ub") else part
        for name, part in data["rows"].items()
    }
    if "W" in rows:
        rows["W"] = rows["W"] * units[:, None, None]
    restated = data | {"rows": rows, "c": money * data["c"] * units}
    loose = {
        "A_ub": rng.random((2, 3)) * units,
        "b_ub": 10 ** rng.uniform(4, 9, 2),
        "bounds": (0, 1e9 / units),
    }
    plain, other = (
        cg.solve(problem_of(data, bounds=(0, None)), "cvar"),
        cg.solve(problem_of(restated, **loose), "cvar"),
    )
    if plain.status != "unbounded":
        assert other.status == plain.status
    if plain.status == "optimal":
        assert other.objective / money == pytest.approx(plain.objective, rel=1e-5, abs=1e-6)
        violation = plain.certificate.violation
        assert cg.certify(problem_of(restated, **loose), plain.x / units).violation == pytest.approx(
            violation, abs=1e-5
        )


@pytest.mark.parametrize("token", [0.1 + 0.2 - 0.3, 1e-8])
def test_a_row_that_asks_for_a_little_counts_as_a_bound(token):
    rows = cg.Affine(A=np.eye(2, 3), b=[0, 0, -1])
    chance = cg.Chance(rows, cg.Wasserstein(1 + Z[:20].reshape(10, 2) / 10, 0), 0.1)
    budget = {"A_eq": [[1, 1, 0]], "b_eq": 500}
    by_rows = cg.Problem([0, 0, -1], chance, bounds=(0, None), A_ub=-np.eye(2, 3), b_ub=-token, **budget)
    by_bounds = cg.Problem([0, 0, -1], chance, bounds=([token, token, 0], None), **budget)
    assert scaled(by_rows).units == pytest.approx(scaled(by_bounds).units)
    assert scaled(by_rows).units[:2] == pytest.approx([500, 500])
