"""A weight stays with the sample that has its label."""

import pickle

import numpy as np
import pandas as pd
import pytest

import conicgen as cg

SAMPLES = pd.DataFrame({"load": [1.0, 2.0, 9.0]}, index=["low", "mid", "high"])
WEIGHTS = pd.Series({"high": 0.05, "low": 0.7, "mid": 0.25})
ROWS = cg.Affine(a=[-1], b=[1])


@pytest.mark.parametrize("samples", [SAMPLES, SAMPLES["load"]])
def test_assigned_weights(samples):
    built = cg.Wasserstein(samples, 0)
    relabelled, rescaled = cg.Wasserstein([0.0], 0), cg.Wasserstein(samples, 0)
    relabelled.samples, rescaled.samples = samples, 2 * rescaled.samples
    for ball in (pickle.loads(pickle.dumps(built)), built, relabelled, rescaled):
        ball.weights = WEIGHTS
        assert ball.weights == pytest.approx([0.7, 0.25, 0.05])


def test_weights_follow_assigned_samples():
    ball = cg.Wasserstein(SAMPLES, 0, weights=WEIGHTS)
    chance = cg.Chance(ROWS, ball, 0.1)
    ball.samples = SAMPLES.loc[["mid", "high", "low"]]
    assert ball.weights == pytest.approx([0.25, 0.05, 0.7])
    assert cg.certify(chance, [3]).violation == pytest.approx(0.05)
    ball.weights, ball.samples = None, np.arange(4.0)
    ball.weights = pd.Series([0.1, 0.2, 0.3, 0.4], list("dcba"))
    assert ball.weights == pytest.approx([0.1, 0.2, 0.3, 0.4])


@pytest.mark.parametrize("samples", [SAMPLES, SAMPLES["load"]])
def test_weights_of_test_samples(samples):
    ball = cg.Wasserstein([0.0], 0)
    chance, loss = cg.Chance(ROWS, ball, 0.1), cg.Loss(ROWS, ball)
    assert cg.reliability(chance, [2], samples, weights=WEIGHTS).value == pytest.approx(0.95)
    assert cg.sample_loss(loss, [0], samples, weights=WEIGHTS) == pytest.approx(1.65)
    assert cg.reliability(chance, [2], samples.to_numpy(), weights=WEIGHTS).value == pytest.approx(0.75)


def test_weights_of_several_tables():
    problem = cg.Problem([1], [cg.Chance(ROWS, cg.Wasserstein([one], 0), 0.1) for one in (0.0, 1.0)])
    for tables in ([SAMPLES, SAMPLES[::-1]], [SAMPLES.to_numpy(), SAMPLES], [SAMPLES, SAMPLES]):
        assert cg.reliability(problem, [2], tables, weights=WEIGHTS).value == pytest.approx(0.95)
