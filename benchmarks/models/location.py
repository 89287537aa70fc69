"""Capacitated facility location with uncertain demand."""

import numpy as np

from benchmarks.models.affine import AffineModel, stacked


def facilities(
    seed: int, N: int = 200, *, risk: float = 0.1, radius: float = 0.05, sites: int = 15, customers: int = 50
) -> AffineModel:
    """Open sites and share the customers among them, so that all sites' capacities hold together.

    x is a binary for each site, then each site's share of each customer. A closed site's row is 0 ≥ 0.
    """
    rng = np.random.default_rng(seed)
    site_places, customer_places = rng.random((sites, 1, 2)), rng.random((customers, 2))
    distances = 10 * np.linalg.norm(site_places - customer_places, axis=2)
    usual_demand = rng.uniform(10, 50, customers)
    capacity = rng.uniform(3, 5, sites) * usual_demand.sum() / sites
    opening_cost = rng.uniform(500, 1000, sites)
    market, local = 0.1 * rng.normal(size=(N, 1)), 0.15 * rng.normal(size=(N, customers))

    n = sites + sites * customers
    is_open, share = np.split(np.eye(n), [sites])
    return AffineModel(
        c=np.concatenate([opening_cost, (distances * usual_demand).ravel()]),
        samples=usual_demand * np.exp(market + local),
        radius=radius,
        risk=risk,
        norm=2,
        A=stacked(-share),
        a=np.zeros((sites, customers)),
        b=stacked(capacity[:, None] * is_open),
        h=np.zeros(sites),
        lower=np.zeros(n),
        upper=np.ones(n),
        A_ub=stacked(share - np.repeat(is_open, customers, axis=0)),
        b_ub=np.zeros(sites * customers),
        A_eq=stacked(share.reshape(sites, customers, n).sum(0)),
        b_eq=np.ones(customers),
        integrality=is_open.sum(0),
    )
