"""The search for row weights."""

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from scipy.optimize import minimize_scalar

import conicgen as cg
from tests.random_problems import FAMILIES, datasets, problem_of, random_data
from tests.solving.problems import reserves


def with_row_scales(data, scales):
    per_row = {"A", "a", "b", "h", "Q", "W", "cost", "base_cost"}
    rows = {k: (v.T * scales).T if k in per_row else v for k, v in data["rows"].items()}
    return data | {"rows": rows}


@settings(max_examples=40)
@given(datasets(N=st.sampled_from([1, 7, 30])))
@example(random_data(237314, support="free", N=30, risk=0.1, radius=0.0))  # the best weights are far apart
def test_the_order_of_the_approximations(data):
    problem = problem_of(data)
    relaxed, equal = cg.solve(problem, "cvar_relax"), cg.solve(problem, "cvar")
    tuned, best = cg.solve(problem, "cvar", weights="optimize"), cg.solve(problem)
    if equal.status == "infeasible":
        assert all(result.x is None or result.certificate.safe for result in (tuned, best))
        return
    assert (tuned.status, tuned.guarantee, best.status, best.guarantee) == ("optimal", "safe") * 2
    assert equal.objective - 1e-6 <= tuned.objective <= relaxed.objective + 1e-6
    assert best.objective >= equal.objective - 1e-6
    assert tuned.relaxation == pytest.approx(relaxed.objective, abs=1e-6)
    assert "does not bound the exact problem" in tuned.message
    assert tuned.certificate.safe and best.certificate.safe
    assert cg.solve(problem, "cvar", weights=tuned.weights).objective == pytest.approx(
        tuned.objective, abs=1e-5
    )
    if len(data["rows"]["h"]) == 1:
        assert equal.objective == pytest.approx(relaxed.objective, abs=1e-6)


@pytest.mark.parametrize("support", ["free", "box", "ellipsoid"])
@pytest.mark.parametrize("family", FAMILIES)
def test_two_weights_match_a_grid_search(family, support):
    # The second row is the first with ξ reversed, so that both bind and the weights matter.
    data = random_data(11, family, support, N=12, risk=0.4)
    for name in ("A", "a"):
        data["rows"][name][1] = 0.6 * data["rows"][name][0][::-1]
    data["rows"]["b"][1], data["rows"]["h"][1] = 0.6 * data["rows"]["b"][0], 0.6 * data["rows"]["h"][0]
    problem = problem_of(with_row_scales(data, np.array([1, 8.0])))

    def loss(logarithm):
        return -(cg.solve(problem, "cvar", weights=[1, np.exp(logarithm)], layout="compact").objective or 0)

    grid = np.linspace(-6, 3, 19)
    coarse = grid[np.argmin([loss(point) for point in grid])]
    searched = -minimize_scalar(loss, bounds=(coarse - 0.5, coarse + 0.5), options={"xatol": 1e-3}).fun
    assert cg.solve(problem, "cvar", weights="optimize").objective == pytest.approx(searched, rel=1e-4)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("seed", range(3))
def test_the_units_of_the_rows_do_not_matter(family, seed):
    data = random_data(seed, family, "box", N=30, T=3)
    plain = cg.solve(problem_of(data))
    rescaled = cg.solve(problem_of(with_row_scales(data, np.array([1000, 0.001, 1]))))
    assert rescaled.objective == pytest.approx(plain.objective, rel=0.002)


def test_the_search_recovers_from_an_infeasible_start():
    samples = np.random.default_rng(0).normal(size=(200, 2)) * [1, 0.1]
    # Both caps together leave only a narrow range of weights, away from the first guess.
    limit = cg.solve(reserves(samples, 0.0), "cvar_relax").x[1] * 1.05
    problem = reserves(samples, 0.0, bounds=(None, [2.3, limit]))
    assert cg.solve(problem, "cvar").status == "infeasible"
    lines = []
    result = cg.solve(problem, "cvar", weights="optimize", progress=lines.append)
    assert result.status == "optimal" and result.certificate.safe
    assert any("infeasible" in line for line in lines)


def test_the_robust_set_is_covered():
    rows = cg.Affine(
        A=[[[1, 0]], [[0, 1]]], b=[[-0.1, 0], [0, -0.1]]
    )  # only x = 0 is safe, and it has no margin
    problem = cg.Problem(
        [1, 1], cg.Chance(rows, cg.Wasserstein([-1.0, 1.0], 0.1), 0.1), sense="max", bounds=(0, 1)
    )
    for result in (cg.solve(problem, "cvar", weights="optimize"), cg.solve(problem)):
        assert result.status == "optimal" and result.objective == pytest.approx(0, abs=1e-7)
        assert result.certificate.violation == 0


def test_at_radius_zero_the_units_of_the_coordinates_play_no_part():
    rng = np.random.default_rng(0)
    demands = 3 + np.where(rng.random((200, 4)) < 0.3, rng.integers(1, 6, (200, 4)), 0)

    def best(units):
        rows = cg.Affine(a=-np.diag(1 / units), b=np.hstack([np.eye(4), np.eye(4)]))
        chance = cg.Chance(rows, cg.Wasserstein(demands * units, 0), 0.5)
        costs, most = [1, 2, 3, 2, *[1e3] * 4], [8, 10, 6, 8, *[np.inf] * 4]
        return cg.solve(cg.Problem(costs, chance, bounds=(0, most)), "cvar", weights="optimize").objective

    assert best(np.array([1e-3, 1, 1e3, 10])) == pytest.approx(best(np.ones(4)), rel=1e-3)
