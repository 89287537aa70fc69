"""solve(problem) is never far worse than a safe point that is easy to find."""

import numpy as np
import pytest

import conicgen as cg


@pytest.mark.parametrize("outlier", [300, 1e3, 1e6])
@pytest.mark.parametrize("integrality", [0, 1])
def test_an_outlier_is_given_up(outlier, integrality):
    samples = np.random.default_rng(0).normal(100, 10, (100, 2))
    samples[0, 0] = outlier
    chance = cg.Chance(cg.Affine(a=-np.eye(2), b=np.eye(2)), cg.Wasserstein(samples, 0.02), 0.02)
    result = cg.solve(cg.Problem([1, 1.5], chance, bounds=(0, None), integrality=integrality))
    assert result.certificate.safe and result.objective <= 1.01 * np.dot([1, 1.5], samples[1:].max(0) + 2)


@pytest.mark.parametrize("factor", [1, 1000])
@pytest.mark.parametrize("radius", [0, 0.1])
def test_a_balance_written_as_two_rows(radius, factor):
    def rows(x, xi):
        output = x[:2] - x[2:] * xi.sum()
        surplus = output.sum() + xi.sum() - 100
        return [surplus, output, [70, 80] - output, -factor * surplus]

    ball = cg.Wasserstein(10 * np.random.default_rng(0).normal(size=(60, 2)), radius)
    result = cg.solve(cg.Problem([1, 2, 0, 0], cg.Chance(cg.Affine.from_function(rows, 4, 2), ball, 0.1)))
    assert result.certificate.safe and result.objective == pytest.approx(130, rel=1e-4)


def test_a_first_safe_point_is_improved():
    samples = np.random.default_rng(1).normal(size=(40, 2))
    samples[:2, 0] = 50  # no CVaR constraint can be met within the bounds
    chance = cg.Chance(cg.Affine(a=-np.eye(2), b=np.eye(2)), cg.Wasserstein(samples, 0.005), 0.1)
    problem = cg.Problem([1, 5], chance, bounds=(0, [5, 100]))
    assert cg.solve(problem, "cvar").status == "infeasible"
    assert cg.solve(problem).objective <= 1.02 * cg.solve(problem, "exact").objective


@pytest.mark.parametrize("seed", range(4))
def test_the_dearest_sample_is_the_one_to_fail(seed):
    samples = np.random.default_rng(seed).standard_t(2, (6, 4))
    problem = cg.Problem(
        [1, 2, 3, 4], cg.Chance(cg.Affine(a=-np.eye(4), b=np.eye(4)), cg.Wasserstein(samples, 0), 0.2)
    )
    best = min(np.delete(samples, i, 0).max(0) @ [1, 2, 3, 4] for i in range(6))
    assert cg.solve(problem).objective == pytest.approx(best, abs=1e-5)
