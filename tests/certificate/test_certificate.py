"""The certificate against reference values, brute force and closed forms."""

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

import conicgen as cg
from tests import brute_force
from tests.random_problems import FAMILIES, NORMS, SUPPORTS, chance_of, datasets, problem_of, random_data
from tests.reference import CONIC_NAMES, conic_case


def borderline_decision(data, stretch=1.0):
    """A decision near the edge of the chance constraint."""
    result = cg.solve(cg.compile(problem_of(data | {"radius": 0.0}), form="cvar"))
    return np.maximum(result.x, 0) * stretch + 1e-3


def reserve_problem(samples, radius, risk=0.25, support=None):
    return cg.Problem(
        [1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(samples, radius, 2, support), risk)
    )


def transport_distance(data, points, weights):
    samples = data["samples"]
    N, K = len(samples), len(points)
    costs = np.linalg.norm(samples[:, None] - points, data["norm"], axis=2)
    marginals = np.vstack([np.kron(np.eye(N), np.ones(K)), np.kron(np.ones(N), np.eye(K))])
    return linprog(costs.ravel(), A_eq=marginals, b_eq=np.append(np.full(N, 1 / N), weights)).fun


@pytest.mark.parametrize("name", CONIC_NAMES)
def test_reference_violations(name):
    problem, case = conic_case(name)
    assert cg.certify(problem, case["probe_x"]).violation == pytest.approx(case["probe_violation"], abs=1e-5)


@pytest.mark.parametrize("norm", NORMS)
@pytest.mark.parametrize("support", SUPPORTS)
@pytest.mark.parametrize("family", FAMILIES)
def test_worst_case_distribution_is_admissible_and_attains_the_violation(family, support, norm):
    data = random_data(5, family, support, norm, N=14, radius=0.06)
    x = borderline_decision(data)
    certificate = cg.certify(problem_of(data), x)
    assert certificate.violation == pytest.approx(brute_force.violation(data, x), abs=1e-5)
    assert 0 < certificate.violation < 1
    points, weights = certificate.points, certificate.weights
    assert weights.min() > 0 and weights.sum() == pytest.approx(1)
    for point in points:
        assert all(
            np.max(c.violation()) < 1e-6 for c in brute_force.membership(data["support"], cp.Constant(point))
        )
    assert transport_distance(data, points, weights) <= data["radius"] + 1e-7
    values = np.array([[brute_force.row_value(data, t, x, point) for t in range(2)] for point in points])
    assert weights[values.min(1) < 1e-6].sum() == pytest.approx(certificate.violation, abs=1e-6)
    assert certificate.blame.sum() == pytest.approx(certificate.violation)
    assert (certificate.blame <= weights @ (values < 1e-6) + 1e-9).all()


@given(datasets(), st.sampled_from([0.7, 0.95, 1.05, 1.5]))
def test_violation_matches_brute_force(data, stretch):
    x = borderline_decision(data, stretch)
    certificate = cg.certify(problem_of(data), x)
    assert certificate.violation == pytest.approx(brute_force.violation(data, x), abs=1e-5)
    assert certificate.empirical_violation == pytest.approx(brute_force.violation(data | {"radius": 0}, x))


@given(datasets(), st.sampled_from(["cvar", "bonferroni", "robust"]), st.sampled_from(["full", "compact"]))
def test_safe_forms_pass(data, form, layout):
    problem = problem_of(data)
    result = cg.solve(cg.compile(problem, form=form, layout=layout))
    assert result.guarantee == "safe"
    assert result.status == "infeasible" or cg.certify(problem, result.x).safe


@given(datasets(N=st.integers(8, 40)))
def test_violation_grows_with_the_radius_and_meets_the_risk_at_max_radius(data):
    x = borderline_decision(data, 0.97)
    certificates = [
        cg.certify(problem_of(data | {"radius": radius}), x) for radius in (0, 0.01, 0.05, 0.3, 5)
    ]
    assert (np.diff([certificate.violation for certificate in certificates]) >= -1e-7).all()
    largest = certificates[1].max_radius
    if largest is None:
        assert not certificates[0].safe
    elif np.isinf(largest):
        assert certificates[-1].safe
    else:
        assert cg.certify(problem_of(data | {"radius": largest}), x).safe
        assert not cg.certify(problem_of(data | {"radius": largest * 1.01 + 1e-4}), x).safe


def test_the_relaxation_is_not_safe_and_says_so():
    ball = cg.Wasserstein(np.random.default_rng(0).normal(size=(200, 10)), radius=0.01)
    problem = cg.Problem(np.ones(10), cg.Chance(cg.Affine(a=-np.eye(10), b=np.eye(10)), ball, risk=0.1))
    relaxed = cg.solve(cg.compile(problem, form="cvar_relax"))
    assert relaxed.guarantee == "relaxation" and "may break the joint constraint" in repr(relaxed)
    assert relaxed.certificate.violation > 0.3 and "NOT safe" in repr(relaxed.certificate)
    assert cg.solve(cg.compile(problem, form="cvar")).certificate.safe


@pytest.mark.parametrize("support", [cg.Box(0, 4), cg.Polyhedron([[1]], [4]), cg.Ellipsoid([2], [[4]])])
def test_round_off_at_the_edge_of_the_support_is_no_violation(support):
    problem = reserve_problem([1, 4, 4, 4], radius=0.5, support=support)
    assert cg.certify(problem, [4 - 1e-9]).violation == 0
    assert cg.certify(problem, [4 - 1e-9]).max_radius == np.inf
    assert cg.certify(problem, [4 - 1e-4]).violation > 0.75


def test_a_sample_on_the_border_holds_only_at_radius_zero():
    assert cg.certify(reserve_problem([1, 2, 3, 4], 0), [3 - 1e-9]).violation == 0.25
    assert cg.certify(reserve_problem([1, 2, 3, 4], 1e-9), [3]).violation == pytest.approx(0.5)


def test_a_slope_is_round_off_only_beside_its_own_terms():
    ball = cg.Wasserstein([-1, 1], 0.1)
    cancelling = cg.Problem([1], cg.Chance(cg.Affine(A=[[1]], a=[-1]), ball, 0.1))
    assert cg.certify(cancelling, [1 + 1e-9]).violation == 0
    assert cg.certify(cancelling, [1 + 1e-3]).violation == pytest.approx(0.6)
    alone = cg.Problem([1], cg.Chance(cg.Affine(A=[[1]]), ball, 0.1))  # x has no unit but its value
    assert [cg.certify(alone, [x]).violation for x in (0, 1e-9, 1e-3)] == pytest.approx([0, 0.6, 0.6])


def test_several_chance_constraints_report_the_worst():
    loose, strict = random_data(1, risk=0.9), random_data(1, risk=0.01)
    problem = cg.Problem(loose["c"], [chance_of(loose), chance_of(strict)])
    certificate = cg.certify(problem, borderline_decision(loose | {"risk": 0.25}))
    assert [part.safe for part in certificate.parts] == [True, False]
    assert (certificate.safe, certificate.risk) == (False, 0.01)


def test_a_concave_row_gets_an_upper_bound_that_says_so():
    rows = cg.Quadratic(W=[[[[1.0]]]], h=[4])  # 4 + xξ², which fails past |ξ| = 2 at x = −1
    problem = cg.Problem([1], cg.Chance(rows, cg.Wasserstein([0.0, 1.0], 0.25), 0.1))
    certificate = cg.certify(problem, [-1])
    assert certificate.violation == pytest.approx(0.25)
    assert not certificate.tight and certificate.points is None and "at most" in repr(certificate)


def test_infeasible_and_unbounded_second_stages():
    ball = cg.Wasserstein([-1.0, 1.0, 2.0, 3.0], 0.0)
    capped = cg.Recourse(cost=[[1]], W_eq=[[1]], R_eq=[[1]], bounds=(0, 1), h=10)
    assert cg.certify(cg.Problem([1], cg.Chance(capped, ball, 0.1)), [1 + 1e-9]).violation == 0
    assert cg.certify(cg.Problem([1], cg.Chance(capped, ball, 0.1)), [1.1]).violation == 1
    open_ended = cg.Recourse(cost=[[1]], W_ub=[[-1]], R_ub=[[-1]], h=2.5)  # y ≥ x at unit cost ξ
    assert cg.certify(cg.Problem([1], cg.Chance(open_ended, ball, 0.1)), [1]).violation == 0.25


@pytest.mark.parametrize("unit", [1e-4, 1e6])
def test_units_do_not_matter(unit):
    data = random_data(2, "affine", "ellipsoid")
    x = borderline_decision(data)
    support = {"center": data["support"]["center"] * unit, "shape": data["support"]["shape"] * unit**2}
    rows = data["rows"] | {"b": data["rows"]["b"] * unit, "h": data["rows"]["h"] * unit}
    other = data | {
        "samples": data["samples"] * unit,
        "radius": data["radius"] * unit,
        "support": support,
        "rows": rows,
    }
    first, second = cg.certify(problem_of(data), x), cg.certify(problem_of(other), x)
    assert second.violation == pytest.approx(first.violation, abs=1e-6)
    assert second.max_radius == pytest.approx(first.max_radius * unit, rel=1e-5)


@pytest.mark.parametrize(
    "support", [None, cg.Box(-9, 9), cg.Ellipsoid([0], [[81]]), cg.Polyhedron([[1], [-2]], [9, 9])]
)
@pytest.mark.parametrize(("miss", "violation"), [(1e-13, 0), (1e-6, 1)])
def test_a_row_without_uncertainty_has_the_same_tolerance_on_every_support(support, miss, violation):
    ball = cg.Wasserstein([[-1.0], [0.0], [2.0]], 0.1, support=support)
    chance = cg.Chance(cg.Affine(a=[[0]], b=[[1]], h=[-5e6]), ball, 0.1)
    assert cg.certify(chance, [5e6 * (1 - miss)]).violation == violation
