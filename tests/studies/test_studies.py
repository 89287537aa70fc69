"""Reliability, sweeps and cross-validation."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from scipy import stats
from scipy.optimize import linprog

import conicgen as cg
from tests import brute_force
from tests.random_problems import FAMILIES, chance_of, problem_of, random_data

RADII = [0.0, 0.002, 0.01, 0.03, 0.06, 0.1]


def reserves(N=60, seed=0, **keywords):
    ball = cg.Wasserstein(np.random.default_rng(seed).normal(size=(N, 3)), 0.0)
    return cg.Problem([1, 2, 3], cg.Chance(cg.Affine(a=-np.eye(3), b=np.eye(3)), ball, 0.1), **keywords)


@pytest.mark.parametrize("family", FAMILIES)
def test_reliability_counts_the_samples_that_hold(family):
    data = random_data(0, family, "box")
    x = cg.solve(problem_of(data), "cvar").x
    tests = data["samples"].mean(0) + np.random.default_rng(1).normal(0, 0.5, (200, 3))
    holds = sum(min(brute_force.row_value(data, t, x, point) for t in range(2)) >= 0 for point in tests)
    result = cg.reliability(problem_of(data), x, tests, confidence=0.9)
    assert 0 < holds < 200 and (result.value, result.samples) == (holds / 200, 200)
    assert (result.low, result.high) == pytest.approx(stats.binomtest(holds, 200).proportion_ci(0.9))


def test_reliability_of_a_transport_plan():
    rng = np.random.default_rng(0)
    problem = cg.models.transport(rng.uniform(0, 8, (10, 24)), 0.1, 0.01)
    x = np.array([0.5, 0.5, 1, 0, 0.2, 0.3, 0.5, 0, 0.6, 0.4, 5.0])
    tests = rng.uniform(0, 9, (400, 24))
    flows = np.vstack([np.kron(np.eye(4), np.ones(6)), np.kron(np.ones(4), np.eye(6))])
    expected = np.mean([linprog(costs, A_eq=flows, b_eq=x[:10]).fun <= x[10] for costs in tests])
    assert 0.1 < expected < 0.9
    assert cg.reliability(problem, x, tests).value == pytest.approx(expected)


def test_reliability_of_several_constraints_is_joint():
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([0.0], 0), 0.1)
    assert cg.reliability(cg.Problem([1], [chance, chance]), [1], [[0, 2, 0, 0], [0, 0, 2, 0]]).value == 0.5
    assert cg.reliability(cg.Problem([1], chance), [1], [0, 0]).high == 1


@pytest.mark.parametrize("family", FAMILIES)
def test_a_sweep_equals_separate_solves(family):
    data, lines = random_data(0, family, "ellipsoid", N=70, risk=0.1), []
    points = cg.sweep(
        problem_of(data), RADII[::-1], form="cvar", test_samples=data["samples"], progress=lines.append
    )
    assert [point.radius for point in points] == RADII[::-1] and len(lines) == len(RADII)
    for point in points:
        alone = cg.solve(problem_of(data | {"radius": point.radius}), "cvar")
        assert point.result.objective == pytest.approx(alone.objective, rel=1e-6)
        assert point.reliability.value == pytest.approx(1 - point.result.certificate.empirical_violation)


def test_a_sweep_reuses_working_sets():
    data = random_data(0, "recourse", "box", N=300, risk=0.1)
    first, *later = cg.sweep(problem_of(data), [0.01, 0.011, 0.012], form="cvar")
    assert all(point.result.rounds < first.result.rounds for point in later)


def test_executors_give_the_serial_result():
    distributed = pytest.importorskip("distributed")
    problem, tests = reserves(), np.random.default_rng(5).normal(size=(500, 3))

    def run(executor):
        points = cg.sweep(problem, RADII, test_samples=tests, executor=executor)
        choice = cg.choose_radius(problem, RADII, form="cvar", folds=3, executor=executor)
        assert all(point.result.certificate.safe for point in points)
        return [(point.result.x.tolist(), point.reliability) for point in points], choice.reliabilities

    serial = run(None)
    with ThreadPoolExecutor(2) as threads:
        assert run(threads) == serial
    cluster = distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        worker_dashboard_address="127.0.0.1:0",
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    )
    with cluster, distributed.Client(cluster) as client:
        assert run(client.get_executor()) == serial


def test_cross_validation_matches_a_plain_loop():
    problem = reserves(N=40)
    samples = problem.chances[0].ball.samples
    choice = cg.choose_radius(problem, RADII, target=0.95, folds=4, seed=None, form="cvar")
    scores = []
    for radius in RADII:
        held = []
        for fold in np.split(np.arange(40), 4):
            chance = cg.Chance(
                problem.chances[0].rows, cg.Wasserstein(np.delete(samples, fold, 0), radius), 0.1
            )
            held += list((samples[fold] <= cg.solve(cg.Problem(problem.c, chance), "cvar").x).all(1))
        scores.append(np.mean(held))
    assert [score.value for score in choice.reliabilities] == pytest.approx(scores)
    assert choice.met and choice.radius == RADII[np.argmax(np.array(scores) >= 0.95)] > 0
    assert choice.problem.chances[0].ball.radius == choice.radius and problem.chances[0].ball.radius == 0


def test_cross_validation_is_seeded_and_honest():
    first, again, other = (cg.choose_radius(reserves(), form="cvar", seed=seed) for seed in (1, 1, 2))
    assert first.reliabilities == again.reliabilities != other.reliabilities
    assert cg.choose_radius(reserves(), form="cvar", seed=1, confidence=0.95).radius > first.radius
    short = cg.choose_radius(reserves(bounds=(0, 4)), [0, 0.001, 9], target=0.999, form="cvar")
    assert not short.met and short.reliabilities[-1] is None and short.radius < 9


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: cg.sweep(reserves(), [-1]), "radii"),
        (lambda: cg.sweep(reserves(), [0.1], from_="cvar"), "from_ is no argument"),
        (lambda: cg.sweep(reserves(), [0.1], test_samples=np.ones((3, 8))), "test_samples.T"),
        (lambda: cg.choose_radius(reserves(N=3)), "only 3 samples"),
        (lambda: cg.choose_radius(reserves(), target=95), "pass 0.95"),
        (lambda: cg.choose_radius(reserves(bounds=(-9, -8)), [0], form="cvar"), "no radius"),
        (lambda: cg.reliability(reserves(), [1, 2], np.ones((5, 3))), "x has shape"),
        (
            lambda: cg.reliability(
                cg.Problem([1] * 3, [chance_of(random_data(seed)) for seed in (0, 1)]),
                [0] * 3,
                np.ones((5, 3)),
            ),
            "each of the 2",
        ),
    ],
)
def test_bad_input(call, words):
    with pytest.raises(cg.ModelError, match=words):
        call()
