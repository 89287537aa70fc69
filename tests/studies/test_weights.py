"""Each sample counts in a study by its weight."""

import numpy as np
import pandas as pd
import pytest

import conicgen as cg


@pytest.mark.parametrize("decay", [1, 0.9])
def test_a_fold_counts_by_its_held_out_mass(decay):
    demand = np.random.default_rng(0).gamma(9, 60, 23) + np.linspace(0, 600, 23)
    weights = decay ** np.arange(23)[::-1]
    ball = cg.Wasserstein(demand, 0, support=cg.Box(0, None), weights=weights / weights.sum())
    in_c, in_rows = (
        cg.choose_radius(
            cg.Problem([c], loss=cg.Loss(cg.Affine(a=[[0], [5]], b=[[5 - 3 + c], [c - 3]]), ball)),
            [0, 100],
            seed=None,
        )
        for c in (3, 0)
    )
    assert in_c.held_out == pytest.approx(in_rows.held_out, rel=1e-5)


def with_weightless(samples, others, *arguments, **keywords):
    weights = np.append(np.zeros(len(others)), np.full(len(samples), 1 / len(samples)))
    return cg.Wasserstein(np.concatenate([others, samples]), *arguments, weights=weights, **keywords)


def test_weightless_samples_set_no_tolerance():
    rng, rows = np.random.default_rng(0), cg.Affine(a=[-1], b=[1])
    good = np.sort(1e6 + rng.normal(size=20))
    ball = with_weightless(good, rng.normal(1e6, 1e5, 30), 0)
    chance, x = cg.Chance(rows, ball, 0.2), [good[10]]
    found = cg.reliability(chance, x, good)
    assert found.value == pytest.approx(0.55) == 1 - cg.certify(chance, x).violation
    assert cg.reliability(chance, x, ball.samples, weights=ball.weights) == pytest.approx(found)


def test_weightless_samples_cost_a_loss_no_digits():
    loss = cg.Loss(cg.Affine(a=[-1], b=[1]), with_weightless([1.0, 2.0], np.full(3, 1e20), 0))
    assert cg.sample_loss(loss, [0], [1.0, 2.0]) == 1.5


def test_weightless_samples_ask_for_no_scale():
    samples, rows = np.random.default_rng(0).normal(size=(20, 2)), cg.Affine(a=-np.eye(2), b=np.eye(2))
    for unit in (1, 1000):
        ball = with_weightless(samples * [1, unit], [[-9999, 0]], 0.01)
        message = cg.solve(cg.Problem([1, 1], cg.Chance(rows, ball, 0.1)), "cvar").message
        assert ("give Wasserstein a scale" in message) == (unit > 1)


def test_weightless_samples_excuse_no_sample_outside_the_support():
    with pytest.raises(cg.ModelError, match="outside the support"):
        with_weightless([-1.0, 2.0], [1e9], 0, support=cg.Box(0, None))


def test_folds_pair_the_samples_of_two_balls_by_label():
    rng, days = np.random.default_rng(0), pd.date_range("2030", periods=20)
    load, weights = pd.Series(rng.normal(size=20), days), pd.Series(rng.dirichlet(np.ones(20)), days)
    found = []
    for other in (2 * load, 2 * load[::-1]):
        chances = [
            cg.Chance(cg.Affine(a=[-1], b=b), cg.Wasserstein(samples, 0, weights=weights), 0.3)
            for b, samples in zip(np.eye(2), (load, other), strict=True)
        ]
        found.append(cg.choose_radius(cg.Problem([1, 1], chances), [0, 0.05], form="cvar"))
        assert np.array_equal(found[-1].problem.chances[1].ball.samples.ravel(), other)
    assert found[0].reliabilities == found[1].reliabilities
