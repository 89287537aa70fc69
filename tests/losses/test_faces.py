"""A worst distribution reaches its value also where samples lie on the border of the support."""

import numpy as np
import pytest

import conicgen as cg
from conicgen.certificate.projections import towards
from tests.losses.test_values import TERMS, transport_cost

EYE = np.eye(3)
CUBE = np.vstack([EYE, -EYE]), np.array([1, 1, 1, 0, 0, 0])
SIMPLEX = np.vstack([-EYE, np.ones(3), -np.ones(3)]), np.array([0, 0, 0, 1, -1])
SLAB = np.vstack([EYE[:2], -EYE]), np.array([1, 1, 0, 0, 0])


def drawn(kind, rng):
    """Samples, a support, a scale, and how far points lie outside."""
    samples = np.clip(rng.normal(0.5, 0.5, (10, 3)), 0, 1)
    if kind == "sphere":
        samples = rng.normal(size=(10, 3))
        samples /= np.linalg.norm(samples, axis=1, keepdims=True)
        return samples, cg.Ellipsoid(0, EYE), EYE, lambda points: np.linalg.norm(points, axis=1) - 1
    C, d = {"simplex": SIMPLEX, "slab": SLAB}.get(kind, CUBE)
    if kind == "simplex":
        samples[:, 0] += 0.1
        samples /= samples.sum(1, keepdims=True)
    if kind == "scaled box":
        return samples, cg.Box(0, 1), EYE + 0.3 * rng.normal(size=(3, 3)), lambda points: points @ C.T - d
    return samples, cg.Polyhedron(C, d), EYE, lambda points: points @ C.T - d


@pytest.mark.parametrize("norm", [1, 2, np.inf])
@pytest.mark.parametrize("kind", ["cube", "simplex", "slab", "scaled box", "sphere"])
def test_the_distribution_reaches_the_value(kind, norm):
    for seed in range(6):
        rng = np.random.default_rng(seed)
        samples, support, scale, outside = drawn(kind, rng)
        ball = cg.Wasserstein(samples, 0.3, norm, support, scale=None if scale is EYE else scale)
        loss = cg.Loss(cg.Affine(a=rng.normal(size=(2, 3)), b=[[1], [1]]), ball, **TERMS[seed % 3])
        worst = cg.worst_loss(loss, [0])
        reached = cg.sample_loss(loss, [0], worst.points, weights=worst.weights)
        assert reached == pytest.approx(worst.value, abs=1e-4)
        assert outside(worst.points).max() <= 1e-9
        starts, ends = (np.linalg.solve(scale, points.T).T for points in (samples, worst.points))
        assert transport_cost(starts, ball.weights, ends, worst.weights, norm) <= 0.3 + 1e-6


@pytest.mark.parametrize("norm", [1, 2, np.inf])
def test_noise_does_not_stop_a_step_along_a_face(norm):
    start, step = np.array([[0.5, 0.5, 0.0]]), np.array([[0.25, -0.25, 0.0]])
    ball = cg.Wasserstein(start, 1, norm, cg.Polyhedron(*SIMPLEX))
    radius = np.linalg.norm(step, norm, axis=1)
    for noise in 1e-8 * np.random.default_rng(0).normal(size=(20, 3)):
        end = towards(ball, start, step + noise, radius)
        assert end == pytest.approx(start + step, abs=1e-6)
        assert (end @ SIMPLEX[0].T - SIMPLEX[1]).max() <= 1e-12
        assert np.linalg.norm(end - start, norm, axis=1) <= radius + 1e-15
