"""Seeded random instances, drawn as the paper describes them."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

import conicgen as cg


def knapsack(seed: int, N: int, risk: float, radius: float, n: int = 20, T: int = 10) -> cg.Problem:
    """Section 4.2: values and weights uniform on [1, 10], and capacity 50."""
    values, weights = (np.random.default_rng([seed, stream]) for stream in range(2))
    return cg.models.knapsack(values.uniform(1, 10, n), weights.uniform(1, 10, (N, T, n)), 50, risk, radius)


def transport_costs(seed: int) -> Callable[[int, int], NDArray[np.float64]]:
    """Section 4.1: draws N unclipped lognormal cost vectors from a numbered stream of one instance.

    The paper does not say how its correlation matrix is drawn. Ours is a normalised Wishart matrix.
    """
    instance = np.random.default_rng(seed)
    mean, loadings = instance.random(24), instance.standard_normal((24, 24))
    loadings *= 2 / np.sqrt((loadings**2).sum(0))

    def draw(N: int, stream: int) -> NDArray[np.float64]:
        return np.exp(mean + np.random.default_rng([seed, stream]).standard_normal((N, 24)) @ loadings)

    return draw


def reserves(
    N: int, risk: float, radius: float, seed: int = 0, zones: int = 10, plants: int = 15
) -> cg.Problem:
    """Buy reserve from plants, each of which serves a few zones, to cover every zone's shortfall."""
    rng = np.random.default_rng(seed)
    serves = np.eye(zones, plants) + rng.uniform(0.2, 0.6, (zones, plants)) * (
        rng.random((zones, plants)) < 0.2
    )
    shortfalls = 5 + 0.6 * rng.normal(size=(N, 1)) + 0.8 * rng.normal(size=(N, zones))
    chance = cg.Chance(cg.Affine(a=-np.eye(zones), b=serves), cg.Wasserstein(shortfalls, radius), risk)
    return cg.Problem(rng.uniform(1, 2, plants), chance, bounds=(0, None))
