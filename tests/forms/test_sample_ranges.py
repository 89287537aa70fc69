"""The ranges behind each Big-M hold, however far the stated bounds are."""

import itertools

import numpy as np
import pytest
from scipy import sparse

import conicgen as cg
from conicgen.forms.big_m.implied_bounds import Bounds, Inequalities, completed, propagated
from conicgen.forms.big_m.sample_ranges import SampleRanges

FAR = [1e3, 1e9, 1e17, 1e30]
RETURNS = np.random.default_rng(3).normal(1, 0.1, (8, 2))


def portfolio(far):
    """The greatest level that a mix of two assets reaches at all samples but one."""
    rows = cg.Affine(A=np.eye(2, 3), b=[0, 0, -1])
    chance = cg.Chance(rows, cg.Wasserstein(RETURNS, 0), 1 / 8)
    return cg.Problem([0, 0, -1], chance, bounds=([0, 0, -far], far), A_eq=[[1, 1, 0]], b_eq=1)


def best_level():
    """The second lowest return is piecewise linear in the mix, so it peaks at an end or a crossing."""
    slopes, base = RETURNS[:, 0] - RETURNS[:, 1], RETURNS[:, 1]
    crossings = [
        (base[j] - base[i]) / (slopes[i] - slopes[j]) for i, j in itertools.combinations(range(8), 2)
    ]
    return max(np.sort(base + share * slopes)[1] for share in np.clip([0, 1, *crossings], 0, 1))


@pytest.mark.parametrize("far", FAR)
def test_a_far_bound_does_not_round_a_limit_away(far):
    row = Inequalities.single(sparse.csr_array([[1.0, 1.0]]), np.array([0.75]))
    bounds = propagated(Bounds(np.array([-far, 0.5]), np.full(2, far)), [(row, 0, 2)])
    assert bounds.upper[0] == 0.25


def test_a_completed_bound_counts_a_small_coefficient():
    # x₀ ≤ 1 + 1e-13 x₁ and x₁ ≤ 1e13 let x₀ reach two.
    stated = Bounds(np.zeros(2), np.array([np.inf, 1e13]))
    bounds = completed(stated, sparse.csr_array([[1, -1e-13]]), np.ones(1), np.array([0]))
    assert bounds.upper[0] == pytest.approx(2)


@pytest.mark.parametrize("far", FAR)
def test_comparing_samples_gives_the_same_range_beside_any_far_bound(far):
    near, wide = (
        SampleRanges(problem, problem.chances[0], 1, by_quantile=False).least_by_comparison()
        for problem in (portfolio(100), portfolio(far))
    )
    assert wide == pytest.approx(near) and wide.min() < 0


@pytest.mark.parametrize("layout", ["full", "compact"])
@pytest.mark.parametrize("far", FAR)
def test_saa_keeps_its_optimum_beside_far_bounds(far, layout):
    for result in (
        cg.solve(portfolio(far), "saa"),
        cg.solve(cg.compile(portfolio(far), "saa", layout=layout)),
    ):
        assert (result.status, result.objective) == ("optimal", pytest.approx(-best_level(), rel=1e-6))
