"""The two models of the paper's section 4, with data drawn as it describes.

Each can be seeded in two ways, which give different instances of the same law. The reference optima and the
``transport`` workload take all their numbers from one stream. The studies give the samples a stream of
their own, so that an instance can be tested on new samples.
"""

from dataclasses import dataclass

import numpy as np

import conicgen as cg
from benchmarks.models.affine import Array

#: Four facilities by six customers, and the upper side of the costs' support.
ROUTES, MAX_COST = 24, 8.0


@dataclass(frozen=True, eq=False)
class KnapsackModel:
    """The paper's (38). ``weights`` has shape (N, T, n)."""

    values: Array
    weights: Array
    risk: float
    radius: float
    capacity: float = 50

    def problem(self) -> cg.Problem:
        return cg.models.knapsack(self.values, self.weights, self.capacity, self.risk, self.radius)


@dataclass(frozen=True, eq=False)
class TransportModel:
    """The paper's (33). ``samples`` are unit costs, clipped to the support."""

    samples: Array
    risk: float
    radius: float

    def problem(self) -> cg.Problem:
        return cg.models.transport(self.samples, self.risk, self.radius, max_cost=MAX_COST)


def knapsack(
    seed: int, N: int, *, risk: float, radius: float, n: int = 20, T: int = 10, stream: int | None = None
) -> KnapsackModel:
    """Values and weights uniform on [1, 10]. ``stream``, from 1 up, numbers the weights' own stream."""
    instance = np.random.default_rng(seed if stream is None else [seed, 0])
    sampler = instance if stream is None else np.random.default_rng([seed, stream])
    return KnapsackModel(instance.uniform(1, 10, n), sampler.uniform(1, 10, (N, T, n)), risk, radius)


def transport(
    seed: int, N: int, *, risk: float = 0.1, radius: float = 0.1, stream: int | None = None
) -> TransportModel:
    """The model on `transport_costs`."""
    return TransportModel(np.minimum(transport_costs(seed, N, stream), MAX_COST), risk, radius)


def transport_costs(seed: int, N: int, stream: int | None = None) -> Array:
    """Unclipped lognormal unit costs. All streams of a seed, numbered from 1 up, have the same distribution.

    The paper does not say how its correlation matrix is drawn. Ours is a normalised Wishart matrix.
    """
    instance = np.random.default_rng(seed)
    if stream is None:
        factors, mean = instance.standard_normal((ROUTES, ROUTES)).T, instance.random(ROUTES)
    else:
        mean, factors = instance.random(ROUTES), instance.standard_normal((ROUTES, ROUTES))
    sampler = instance if stream is None else np.random.default_rng([seed, stream])
    loadings = 2 * factors / np.linalg.norm(factors, axis=0)
    return np.exp(mean + sampler.standard_normal((N, ROUTES)) @ loadings)
