"""A bare chance constraint, and one array of test samples for constraints that share a ball."""

import pickle

import numpy as np
import pandas as pd
import pytest

import conicgen as cg

SAMPLES, TESTS = np.split(np.random.default_rng(0).normal(size=(130, 3)), [30])
X = [1.0, 1.5, 2.0]


def hourly(balls):
    unit = np.eye(3)
    return cg.Problem(
        X, [cg.Chance(cg.Affine(a=-e, b=e), ball, 0.1) for e, ball in zip(unit, balls, strict=True)]
    )


def test_a_bare_chance():
    rows = cg.Affine(a=-np.eye(3), b=pd.DataFrame(np.eye(3), columns=list("abc")))
    chance = cg.Chance(rows, cg.Wasserstein(SAMPLES, 0.01), 0.1)
    shuffled = pd.Series(X, list("abc"))[::-1]
    assert cg.certify(chance, shuffled).violation == cg.certify(cg.Problem(X, chance), X).violation
    assert cg.reliability(chance, shuffled, TESTS).value == (TESTS <= X).all(1).mean()
    with pytest.raises(cg.ModelError, match="needs 3 entries"):
        cg.certify(chance, [1, 2])
    with pytest.raises(cg.ModelError, match="a Problem or a Chance, not Affine"):
        cg.certify(rows, X)


def test_a_bare_chance_is_left_as_it_was():
    chance = cg.Chance(cg.Affine(a=[-1], h=2.5), cg.Wasserstein([1, 2, 3, 4], 0), 0.1)
    assert cg.certify(chance, X).violation == 0.5
    chance.rows.h[0] = 3.5
    assert cg.reliability(chance, [0], [1, 2, 3, 4]).value == 0.75


def test_one_array_serves_a_shared_ball_in_every_copy():
    problem = hourly([cg.Wasserstein(SAMPLES, 0.01)] * 3)
    copies = problem.snapshot(), problem.replace(samples=[2 * SAMPLES] * 3, radius=[0, 1, 2])
    chosen = cg.choose_radius(problem, [0.1], folds=2, form="cvar").problem
    for one in (problem, *copies, chosen, pickle.loads(pickle.dumps(copies[0]))):
        for given in (TESTS, TESTS.tolist(), pd.DataFrame(TESTS), [TESTS] * 3):
            assert cg.reliability(one, X, given).value == (TESTS <= X).all(1).mean()
    assert cg.reliability(problem, X, [[0, 0, 0], [9, 0, 0], [0, 0, 0]]).value == 2 / 3
    (point,) = cg.sweep(problem, [0.01], form="cvar", test_samples=TESTS)
    assert point.reliability.value == (point.result.x >= TESTS).all(1).mean()
    with pytest.raises(cg.ModelError, match="each of the 3 chance constraints, or for each of their 2 balls"):
        cg.reliability(problem.replace(samples=[None, 2 * SAMPLES, None]), X, TESTS)


def test_an_array_for_each_ball():
    first, second = cg.Wasserstein(SAMPLES, 0.01), cg.Wasserstein(SAMPLES + 1, 0.01)
    held = cg.reliability(hourly([first, second, first]), X, [TESTS, TESTS + 1])
    assert held.value == (TESTS + np.array([0, 1, 0]) <= X).all(1).mean()
