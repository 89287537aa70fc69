"""The fast route for binary decisions against enumeration, SCIP and the reference optima."""

import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

import conicgen as cg
from benchmarks import models
from conicgen.solving.binary import alternation
from tests.reference import reference


def random_case(seed, kind, N, risk, radius, norm, n=7, T=2, side=False):
    """Arrays for a binary problem. ``knapsack`` rows share a norm; ``dense`` rows do not."""
    rng = np.random.default_rng(seed)
    if kind == "dense":
        A, a, samples = (
            rng.normal(-0.5, 1, (T, 3, n)),
            0.2 * rng.normal(size=(T, 3)),
            rng.normal(1, 0.4, (N, 3)),
        )
    else:
        A, a = -np.eye(T * n).reshape(T * n, T, n).transpose(1, 0, 2), np.zeros((T, T * n))
        means = {
            "knapsack": rng.uniform(1, 4, n),
            "mixed": rng.uniform(-2, 4, n),
            "cover": -rng.uniform(1, 4, n),
        }[kind]
        samples = np.tile(means, T) + rng.uniform(-1, 1, (N, T * n))
    sign = -1 if kind == "cover" else 1
    case = {
        "A": A,
        "a": a,
        "h": sign * rng.uniform(4, 9, T),
        "samples": samples,
        "risk": risk,
        "radius": radius,
    }
    case |= {"norm": norm, "c": sign * rng.uniform(-1, 5, n), "sides": {}}
    if side:
        case["sides"] = {
            "A_ub": rng.integers(-1, 3, (2, n)),
            "b_ub": [2, 3],
            "A_eq": [np.eye(n)[0] - np.eye(n)[1]],
            "b_eq": [0],
        }
    return case


def problem_of(case):
    ball = cg.Wasserstein(case["samples"], case["radius"], case["norm"])
    chance = cg.Chance(cg.Affine(A=case["A"], a=case["a"], h=case["h"]), ball, case["risk"])
    return cg.Problem(case["c"], chance, sense="max", bounds=(0, 1), integrality=1, **case["sides"])


def is_feasible(case, x, form):
    sides, radius, risk = case["sides"], case["radius"], case["risk"]
    if sides and ((sides["A_ub"] @ x > sides["b_ub"]).any() or x[0] != x[1]):
        return False
    slopes = case["A"] @ x + case["a"]
    values, norms = (
        case["samples"] @ slopes.T + case["h"],
        np.linalg.norm(slopes, {1: np.inf, 2: 2, np.inf: 1}[case["norm"]], axis=1),
    )
    N, T = values.shape
    if not norms.any():
        return (values >= 0).all()
    if form == "binary_cvar":  # (29) at fixed x, over (λ, α, s)
        tail = np.hstack(
            [
                np.zeros((N * T, 1)),
                -values.reshape(-1, 1) * np.tile(np.eye(T), (N, 1)),
                -np.repeat(np.eye(N), T, 0),
            ]
        )
        steep = np.hstack([-np.ones((T, 1)), np.diag(norms), np.zeros((T, N))])
        cost = np.concatenate([[radius], np.zeros(T), np.full(N, 1 / N)])
        return (
            linprog(cost, np.vstack([tail, steep]), np.append(-np.ones(N * T), np.zeros(T))).fun
            <= risk + 1e-9
        )
    if radius == 0:
        return (values < 0).any(1).mean() <= risk + 1e-9
    costs = np.append(0, np.cumsum(np.sort((np.maximum(values, 0) / norms).min(1))))
    return np.interp(risk * N, np.arange(N + 1), costs) >= radius * N


def enumerated(case, form):
    decisions = np.array(list(itertools.product((0.0, 1.0), repeat=len(case["c"]))))
    ranked = decisions[np.argsort(-decisions @ case["c"])]
    return next(
        (case["c"] @ x for x in ranked if is_feasible(case, x, "exact") and is_feasible(case, x, form)), None
    )


def assert_value(result, expected):
    assert result.status == ("infeasible" if expected is None else "optimal")
    assert expected is None or result.objective == pytest.approx(expected, abs=1e-7)


def cases(**choices):
    defaults = {
        "seed": st.integers(0, 10**6),
        "kind": st.sampled_from(["knapsack", "mixed", "cover", "dense"]),
        "N": st.sampled_from([10, 17, 40]),
        "risk": st.sampled_from([0.1, 0.29, 0.4]),
        "radius": st.sampled_from([0.0, 0.003, 0.05]),
        "norm": st.sampled_from([1, 2, np.inf]),
        "T": st.integers(1, 4),
        "side": st.booleans(),
    }
    return st.builds(random_case, **(defaults | choices))


@pytest.mark.parametrize("form", ["exact", "binary_cvar"])
@pytest.mark.parametrize("index", range(8))
def test_reference_optima(index, form):
    case = reference()["knapsack"][index]
    problem = models.knapsack(case["seed"], case["N"], risk=case["risk"], radius=case["radius"]).problem()
    result = cg.solve(problem, form)
    assert_value(result, case[form])
    assert result.solver == "search" and result.gap == 0 and result.certificate.safe


@settings(max_examples=200)
@given(cases(n=st.integers(2, 10)), st.sampled_from(["exact", "binary_cvar"]))
def test_the_search_agrees_with_enumeration(case, form):
    result = cg.solve(problem_of(case), form)
    assert result.solver == "search"
    assert_value(result, enumerated(case, form))


@settings(max_examples=20)
@given(
    cases(kind=st.sampled_from(["knapsack", "mixed", "cover"]), N=st.just(10), n=st.just(5)),
    st.sampled_from(["exact", "binary_cvar"]),
)
def test_scip_agrees_with_the_search(case, form):
    problem = problem_of(case)
    assert_value(cg.solve(problem, form, solver="scip"), cg.solve(problem, form).objective)


@pytest.mark.parametrize("form", ["exact", "binary_cvar", None])
def test_a_knapsack_in_which_nothing_fits(form):
    result = cg.solve(cg.models.knapsack([1, 2], np.full((20, 2, 2), 9.0), 5, 0.1, 0.01), form)
    assert_value(result, 0)
    assert result.guarantee == ("safe" if form == "binary_cvar" else "exact")


def test_a_support_that_cannot_matter_does_not_stop_the_search():
    case = random_case(0, "knapsack", 17, 0.29, 0.05, 2)
    plain = problem_of(case)
    ball = cg.Wasserstein(case["samples"], 0.05, support=cg.Box(0, np.inf))
    problem = cg.Problem(
        plain.c, cg.Chance(plain.chances[0].rows, ball, 0.29), sense="max", bounds=(0, 1), integrality=1
    )
    result = cg.solve(problem)
    assert_value(result, enumerated(case, "exact"))
    assert result.solver == "search"
    assert result.certificate.violation == pytest.approx(cg.certify(plain, result.x).violation)


def test_fixed_items_minimisation_and_several_constraints():
    first, second = random_case(1, "knapsack", 20, 0.2, 0.01, 2), random_case(2, "mixed", 30, 0.1, 0.02, 1)
    chances = [problem_of(case).chances[0] for case in (first, second)]
    lower, upper = np.eye(7)[3], 1 - np.eye(7)[0]
    problem = cg.Problem(-first["c"], chances, bounds=(lower, upper), integrality=1, constant=5)
    decisions = [x for x in map(np.array, itertools.product((0, 1), repeat=7)) if x[3] and not x[0]]
    expected = min(
        5 - first["c"] @ x for x in decisions if all(is_feasible(c, x, "exact") for c in (first, second))
    )
    assert_value(cg.solve(problem), expected)


def test_a_time_limit_gives_a_safe_incumbent_and_a_valid_bound():
    rng = np.random.default_rng(0)
    problem = cg.models.knapsack(rng.uniform(1, 10, 120), rng.uniform(1, 10, (200, 5, 120)), 250, 0.1, 0.01)
    result = cg.solve(problem, "exact", time_limit=1)
    assert result.status == "time_limit"
    assert result.x is None or (result.certificate.safe and result.objective < result.bound)
    # Any safe decision lies under the bound; this one comes from rounding down a continuous solution.
    relaxed = cg.solve(cg.Problem(problem.c, problem.chances, sense="max", bounds=(0, 1)), "cvar")
    assert problem.c @ np.floor(relaxed.x + 1e-6) <= result.bound


def test_scip_takes_over_when_the_search_is_slow(monkeypatch):
    monkeypatch.setattr(alternation, "_FIRST_TURN", 1e-9)
    monkeypatch.setattr(alternation, "_SCIP_SHARE", 1e11)
    case = random_case(3, "knapsack", 10, 0.29, 0.003, 2)
    result = cg.solve(problem_of(case), "exact")
    assert_value(result, enumerated(case, "exact"))
    assert result.rounds == 1


@given(cases(n=st.just(3), side=st.just(False)), st.sampled_from(["exact", "saa"]))
def test_small_integers_are_searched_in_digits(case, form):
    lower, upper = [-1, 0, 2], [1, 5, 2]
    problem = cg.Problem(
        case["c"], problem_of(case).chances, sense="max", bounds=(lower, upper), integrality=1
    )
    heeded = case | {"radius": 0} if form == "saa" else case
    decisions = np.indices((3, 6, 1)).reshape(3, -1).T + lower
    expected = max((case["c"] @ x for x in decisions if is_feasible(heeded, x, "exact")), default=None)
    result = cg.solve(problem, form)
    assert result.solver == "search"
    assert_value(result, expected)
