"""Sample generation against the reference values and the full layout."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import conicgen as cg
from benchmarks import models
from tests.random_problems import FAMILIES, SUPPORTS, chance_of, datasets, problem_of, random_data
from tests.reference import CONIC_NAMES, conic_case, reference

FORMS = ("cvar", "cvar_relax", "bonferroni")


def assert_same_as_full(problem, form, **options):
    full, fast = cg.solve(problem, form, layout="full", **options), cg.solve(problem, form, **options)
    assert fast.status == full.status
    assert fast.objective == (None if full.x is None else pytest.approx(full.objective, rel=1e-5, abs=1e-6))
    assert fast.guarantee == full.guarantee
    return fast


def in_units(data, unit):
    """The same problem with ξ measured in another unit."""
    powers = {
        "A": -1,
        "a": -1,
        "cost": -1,
        "Q": -2,
        "W": -2,
        "lower": 1,
        "upper": 1,
        "d": 1,
        "center": 1,
        "shape": 2,
    }
    rows, support = (
        {k: v * unit ** powers.get(k, 0) for k, v in data[part].items()} for part in ("rows", "support")
    )
    return data | {
        "rows": rows,
        "support": support,
        "samples": data["samples"] * unit,
        "radius": data["radius"] * unit,
    }


@pytest.mark.parametrize("name", CONIC_NAMES)
def test_reference_optima(name):
    problem, case = conic_case(name)
    for form, value in case["optimum"].items():
        result = cg.solve(problem, form)
        assert (result.status, result.form, result.layout) == ("optimal", form, "compact")
        assert result.objective == pytest.approx(value, rel=1e-5)


def test_transport_optima():
    for case in reference()["transport"]:
        problem = models.transport(
            case["seed"], case["N"], risk=case["risk"], radius=case["radius"]
        ).problem()
        assert cg.solve(problem, "cvar_relax").objective == pytest.approx(case["cvar_relax"], rel=1e-5)


@pytest.mark.parametrize("support", SUPPORTS)
@pytest.mark.parametrize("family", FAMILIES)
def test_few_samples_give_the_full_optimum(family, support):
    for seed, (form, norm) in enumerate(zip(FORMS, (1, 2, np.inf), strict=True)):
        data = random_data(seed, family, support, norm, N=160, risk=0.1, radius=0.03)
        result = assert_same_as_full(problem_of(data), form)
        assert result.status == "optimal" and result.samples_used < 160


@settings(max_examples=80)
@given(
    datasets(N=st.sampled_from([20, 45, 110]), radius=st.sampled_from([0.0, 0.003, 0.05, 0.3, 30.0])),
    st.sampled_from(FORMS),
    st.booleans(),
    st.booleans(),
)
def test_random_problems_match_the_full_layout(data, form, ties, singular):
    if ties:
        data["samples"] = data["samples"][np.arange(len(data["samples"])) // 5]
    if singular and "Q" in data["rows"]:
        data["rows"]["Q"][:, 0] = data["rows"]["Q"][:, :, 0] = data["rows"]["Q"][0] = 0
    assert_same_as_full(problem_of(data), form)


@settings(max_examples=15)
@given(
    datasets(
        family=st.just("affine"),
        support=st.sampled_from(["free", "box", "halfbox"]),
        N=st.just(700),
        risk=st.just(0.3),
    ),
    st.sampled_from(FORMS),
)
def test_merging_a_long_tail_changes_nothing(data, form):
    problem = problem_of(data)
    whole, fast = cg.solve(problem, form, layout="compact"), cg.solve(problem, form)
    assert fast.status == whole.status
    assert whole.x is None or fast.objective == pytest.approx(whole.objective, rel=1e-6)


@settings(max_examples=30)
@given(
    datasets(
        family=st.just("affine"),
        N=st.just(30),
        T=st.just(25),
        n=st.just(6),
        radius=st.sampled_from([0, 0.002, 0.1]),
    ),
    st.sampled_from(FORMS),
)
def test_leaving_out_rows_changes_nothing(data, form):
    data["rows"]["h"] *= np.geomspace(1, 6, 25)
    data["rows"]["a"][-1] *= 12  # far from failing, yet the steepest
    assert_same_as_full(problem_of(data), form)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("support", ["box", "ellipsoid"])
def test_a_huge_radius_gives_the_robust_answer(family, support):
    problem = problem_of(random_data(4, family, support, N=60, radius=100.0))
    assert cg.solve(problem, "cvar").objective == pytest.approx(
        cg.solve(problem, "robust").objective, rel=1e-6
    )


def test_a_subproblem_may_be_unbounded():
    # Only one sample, which is neither extreme nor in the thinned set, limits the second variable.
    samples = np.column_stack([np.random.default_rng(0).uniform(1, 9, 1000), np.zeros(1000)])
    samples[503] = [5, 0.01]
    rows = cg.Affine(A=-np.eye(2), h=10)
    problem = cg.Problem(
        [1, 1], cg.Chance(rows, cg.Wasserstein(samples, 0.0), 0.05), sense="max", bounds=(0, None)
    )
    lines = []
    result = assert_same_as_full(problem, "cvar", progress=lines.append)
    assert result.status == "optimal" and any("unbounded" in line for line in lines)


@pytest.mark.parametrize("family", FAMILIES)
def test_infeasible_and_unbounded_problems_get_the_full_verdict(family):
    data = random_data(0, family, "box", N=80)
    assert assert_same_as_full(problem_of(data, bounds=(5, 10)), "cvar").status == "infeasible"
    data["rows"]["A"][..., 0] = 0
    data["rows"]["b"][:, 0] = 5
    assert assert_same_as_full(problem_of(data, bounds=(0, None)), "cvar").status == "unbounded"


def test_weights_shares_integers_and_several_constraints():
    first, second = random_data(1, "quadratic", "box", N=70), random_data(2, "affine", "free", N=400)
    keywords = {"sense": "max", "bounds": (0, 10), "quadratic": -0.1 * np.eye(3), "constant": 3}
    problem = cg.Problem(first["c"], [chance_of(first), chance_of(second)], **keywords)
    assert_same_as_full(problem, "cvar", weights=[[1, 5], [2, 1]])
    assert_same_as_full(problem, "bonferroni", shares=[[0.2, 0.8], None])
    assert_same_as_full(problem_of(random_data(3, "affine", "box", 1, N=200), integrality=[1, 0, 1]), "cvar")


@pytest.mark.parametrize("unit", [1e-4, 1e6])
@pytest.mark.parametrize("support", SUPPORTS)
@pytest.mark.parametrize("family", FAMILIES)
def test_the_unit_of_the_samples_does_not_change_the_decision(family, support, unit):
    data = random_data(7, family, support, N=40)
    assert cg.solve(problem_of(in_units(data, unit)), "cvar").x == pytest.approx(
        cg.solve(problem_of(data), "cvar").x, abs=1e-5
    )


@pytest.mark.parametrize("unit", [1e-4, 1e6])
@pytest.mark.parametrize("form", [None, "cvar", "bonferroni"])
def test_a_decision_in_the_unit_of_the_samples_scales_with_them(form, unit):
    errors = np.random.default_rng(0).normal(size=(300, 3))

    def reserves(scale):
        chance = cg.Chance(
            cg.Affine(a=np.eye(3), b=np.eye(3)), cg.Wasserstein(errors * scale, 0.01 * scale), 0.1
        )
        return cg.solve(cg.Problem([1, 2, 3.1], chance, bounds=(0, None)), form).x / scale

    assert reserves(unit) == pytest.approx(reserves(1), rel=1e-5)


@pytest.mark.parametrize("unit", [1e-4, 1e6])
def test_transport_costs_in_any_unit(unit):
    costs = np.random.default_rng(0).uniform(0, 8, (50, 24))
    plain = cg.solve(cg.models.transport(costs, 0.1, 0.1), "cvar")
    other = cg.solve(cg.models.transport(costs * unit, 0.1, 0.1 * unit, max_cost=8 * unit), "cvar")
    assert other.x / np.append(np.ones(10), unit) == pytest.approx(plain.x, abs=1e-5)


def test_the_result_says_what_was_done():
    problem, lines = problem_of(random_data(0, "quadratic", "box", N=300, risk=0.05)), []
    result = cg.solve(problem, "cvar_relax", progress=lines.append)
    assert result.rounds == len(lines) > 1
    assert f"{result.samples_used} of 300 samples" in lines[-1]
    assert result.solve_time > 0 and result.build_time > 0 and result.gap < 1e-6
    assert "relaxation" in result.message


def test_a_time_limit_hands_on_no_unchecked_point():
    result = cg.solve(problem_of(random_data(0, "quadratic", "box", N=300)), "cvar", time_limit=0)
    assert result.status == "time_limit" and result.x is None
