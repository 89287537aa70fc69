"""Models in which only the right-hand sides are uncertain: supply b[t]·x must cover the demand ξ_t."""

from dataclasses import replace

import numpy as np
from scipy import sparse

from benchmarks.models.affine import AffineModel, Array, stacked


def reserves(
    seed: int, N: int = 1000, *, risk: float = 0.1, radius: float = 0.01, zones: int = 10, plants: int = 15
) -> AffineModel:
    """Buy reserve from plants, each of which serves a few zones, to cover every zone's shortfall.

    Unlike in `distribution`, the best plan lets some samples fail.
    """
    rng = np.random.default_rng(seed)
    reach = rng.uniform(0.2, 0.6, (zones, plants))
    serves = np.eye(zones, plants) + reach * (rng.random((zones, plants)) < 0.2)
    shortfalls = 5 + 0.6 * rng.normal(size=(N, 1)) + 0.8 * rng.normal(size=(N, zones))
    return _covering(rng.uniform(1, 2, plants), serves, shortfalls, risk, radius)


def distribution(
    seed: int,
    N: int = 1000,
    *,
    risk: float = 0.1,
    radius: float = 0.02,
    factories: int = 5,
    centres: int = 50,
) -> AffineModel:
    """Ship from factories of limited capacity to meet every centre's demand, a usual test of exact methods.

    x is the amount on each route, factory by factory, and a unit costs the route's length.
    """
    rng = np.random.default_rng(seed)
    factory_places, centre_places = rng.uniform(0, 10, (factories, 1, 2)), rng.uniform(0, 10, (centres, 2))
    lengths = np.linalg.norm(factory_places - centre_places, axis=2)
    demands = rng.uniform(0, 10, centres) * rng.uniform(0.8, 1.2, (N, centres))
    sizes = rng.random(factories)
    received, sent = np.tile(np.eye(centres), factories), np.repeat(np.eye(factories), centres, axis=1)
    return replace(
        _covering(lengths.ravel(), received, demands, risk, radius),
        A_ub=stacked(sent),
        b_ub=sizes * 1.5 * demands.sum(1).max() / sizes.sum(),  # half as much again as the busiest sample
    )


def _covering(costs: Array, supply: Array, demands: Array, risk: float, radius: float) -> AffineModel:
    T, n = supply.shape
    return AffineModel(
        c=costs,
        samples=demands,
        radius=radius,
        risk=risk,
        norm=2,
        A=sparse.csr_array((T * T, n)),
        a=-np.eye(T),
        b=stacked(supply),
        h=np.zeros(T),
        lower=np.zeros(n),
        upper=np.full(n, np.inf),
    )
