"""The continuous forms against published values, closed forms and a plain transcription."""

import cvxpy as cp
import numpy as np
import pytest
import scs
from hypothesis import given
from hypothesis import strategies as st

import conicgen as cg
from benchmarks import models
from tests import transcription
from tests.random_problems import FAMILIES, NORMS, SUPPORTS, chance_of, datasets, problem_of, random_data
from tests.reference import CONIC_NAMES, conic_case, reference
from tests.third_party import wind_errors

LAYOUTS = ("full", "compact")
FORMS = ("cvar", "cvar_relax", "bonferroni", "robust")


def solved(problem, form, layout="full", solver=None, **options):
    return cg.solve(cg.compile(problem, form=form, layout=layout, **options), solver=solver)


def assert_matches(result, status, value):
    assert result.status == status
    if status == "optimal":
        assert result.objective == pytest.approx(value, rel=1e-5, abs=1e-5)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", CONIC_NAMES)
def test_reference_optima(name, layout):
    problem, case = conic_case(name)
    for form, value in case["optimum"].items():
        assert_matches(solved(problem, form, layout), "optimal", value)


@pytest.mark.parametrize("name", CONIC_NAMES)
def test_scs_agrees_with_the_reference(name):
    problem, case = conic_case(name)
    for form, value in case["optimum"].items():
        result = solved(problem, form, solver="scs")
        assert result.status == "optimal"
        assert result.objective == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize("name", ["affine-box-l1", "affine-ellipsoid-l2", "weighted-ellipsoid-linf"])
def test_raw_data_needs_no_adapter_for_scs(name):
    problem, case = conic_case(name)
    p = cg.compile(problem, form="cvar_relax")
    raw = scs.solve(
        {"A": p.A, "b": p.b, "c": p.c}, p.cones.as_dict(), verbose=False, eps_abs=1e-7, eps_rel=1e-7
    )
    assert problem.c @ p.unpack(raw["x"])["x"] == pytest.approx(case["optimum"]["cvar_relax"], rel=1e-5)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_transport_optima(layout):
    for case in reference()["transport"]:
        problem = models.transport(
            case["seed"], case["N"], risk=case["risk"], radius=case["radius"]
        ).problem()
        assert_matches(solved(problem, "cvar_relax", layout), "optimal", case["cvar_relax"])


@pytest.mark.parametrize("support", SUPPORTS)
@pytest.mark.parametrize("family", FAMILIES)
def test_every_combination_matches_the_transcription(family, support):
    for seed, (form, norm) in enumerate(zip(FORMS, (*NORMS, 2), strict=True)):
        data = random_data(seed, family, support, norm, N=5)
        expected = transcription.optimum(data, form)
        for layout in LAYOUTS:
            assert_matches(solved(problem_of(data), form, layout), *expected)


@given(datasets(N=st.integers(1, 6)), st.sampled_from(FORMS))
def test_random_problems_match_the_transcription(data, form):
    T = len(data["rows"]["h"])
    uneven = np.arange(1, T + 1) / (T * (T + 1) / 2)
    options = {"cvar": {"weights": uneven}, "bonferroni": {"shares": list(uneven)}}.get(form, {})
    expected = transcription.optimum(data, form, **options)
    for layout in LAYOUTS:
        assert_matches(solved(problem_of(data), form, layout, **options), *expected)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(
    ("samples", "risk", "radius", "support", "reserve"),
    [
        ([1, 2, 3, 4], 0.5, 0.0, None, 3.5),  # the mean of the worst half
        ([1, 2, 3, 4], 0.5, 0.1, None, 3.7),  # plus δ/ε
        ([1, 2, 3, 4], 0.5, 9.0, cg.Box(0, 5), 5.0),  # but never past the support
        ([1, 2, 3, 4], 0.1, 0.1, None, 5.0),  # εN < 1
        ([2], 0.2, 0.1, None, 2.5),
        ([2, 2, 2], 0.2, 0.1, cg.Box(2, 2), 2.0),
    ],
)
def test_one_reserve_has_a_closed_form(samples, risk, radius, support, reserve, layout):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(samples, radius, support=support), risk)
    for form in ("cvar", "cvar_relax", "bonferroni"):
        result = solved(cg.Problem([1], chance), form, layout)
        assert_matches(result, "optimal", reserve)
        assert result.guarantee == "safe"


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("support", SUPPORTS)
def test_certain_rows_and_constant_columns(support, layout):
    data = random_data(3, "affine", support, N=6, T=3)
    data["rows"]["A"][1] = data["rows"]["a"][1] = 0
    data["samples"] = np.repeat(data["samples"][:3], 2, axis=0)
    if support == "free":
        data["samples"][:, 0] = 1.5
    for form in FORMS[:3]:
        assert_matches(solved(problem_of(data), form, layout), *transcription.optimum(data, form))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_deterministic_parts_and_several_chance_constraints(layout):
    first, second = random_data(1, "quadratic", "box", N=4), random_data(2, "recourse", "ellipsoid", 1, N=5)
    P = np.array([[2.0, 0.5, 0], [0.5, 1, 0], [0, 0, 3]])
    F = np.array([[[0, 1], [1, 0]], [[-1, 0], [0, 0]], [[0, 0], [0, -1.0]]])
    problem = cg.Problem(
        first["c"],
        [chance_of(first), chance_of(second)],
        sense="max",
        bounds=(0, 10),
        A_ub=[[0, 1, 2]],
        b_ub=[0.7],
        A_eq=[[1, -1, -1]],
        b_eq=[0.05],
        quadratic=-P,
        constant=7,
        cones=[
            cg.SecondOrderCone(np.eye(3), [0.1, 0, 0], [0, 0.2, 0], 0.6),
            cg.SemidefiniteCone(0.55 * np.eye(2), F),
        ],
    )
    x = cp.Variable(3)
    extra = [
        x[1] + 2 * x[2] <= 0.7,
        x[0] - x[1] - x[2] == 0.05,
        cp.norm(x + np.array([0.1, 0, 0])) <= 0.2 * x[1] + 0.6,
        0.55 * np.eye(2) + sum(x[j] * F[j] for j in range(3)) >> 0,
        *transcription.chance_constraints(second, "cvar", x, weights=[1, 3]),
    ]
    objective = first["c"] @ x - cp.quad_form(x, P) / 2 + 7
    expected = transcription.optimum(first, "cvar", x=x, extra=extra, objective=objective)
    result = solved(problem, "cvar", layout, weights=[None, [1, 3]])
    assert_matches(result, *expected)
    assert {"q[0]", "q[1]", "y[1]"} <= result.variables.keys()


def test_reserves_on_real_wind_errors():
    errors = wind_errors()
    assert errors.shape == (7488, 7)
    chance = cg.Chance(cg.Affine(a=np.eye(7), b=np.eye(7)), cg.Wasserstein(errors, radius=0.001), risk=0.05)
    problem = cg.Problem(np.ones(7), chance, bounds=(0, None))
    relaxed, joint = solved(problem, "cvar_relax"), solved(problem, "cvar")
    assert (relaxed.status, joint.status) == ("optimal", "optimal")
    assert (relaxed.guarantee, joint.guarantee) == ("relaxation", "safe")
    assert relaxed.objective < joint.objective
    # Each farm alone needs its empirical CVaR plus δ/ε; εN = 374.4.
    shortfall = -np.sort(errors, axis=0)
    assert relaxed.x == pytest.approx(
        (shortfall[:374].sum(0) + 0.4 * shortfall[374]) / 374.4 + 0.02, abs=1e-5
    )
