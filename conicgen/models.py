"""The two models of the paper, ready to solve."""

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.ambiguity import Box, Wasserstein
from conicgen.basics.arrays import Data
from conicgen.basics.errors import ModelError
from conicgen.description import Chance, Problem
from conicgen.families import Affine, Recourse

__all__ = ["knapsack", "transport"]


def knapsack(
    values: Data, weights: Data, capacity: Data, risk: float, radius: float, *, norm: float = 2
) -> Problem:
    """Choose the most valuable items so that all T knapsacks hold them together: the paper's (38).

    Args:
        values: The value of each of n items.
        weights: Sampled weights, shape (N, T, n). ξ is one sample, flattened.
        capacity: One number, or one per knapsack.
        risk: The probability allowed for some knapsack to overflow.
        radius: The Wasserstein radius.
        norm: The cost of transport.
    """
    labels = inputs.Labels()
    values, capacity = labels.arranged("values", values, "n"), labels.arranged("capacity", capacity, "T")
    weights = inputs.dense("weights", labels.arranged("weights", weights, "_Tn"))
    if weights.ndim != 3 or not weights.size:
        raise ModelError(
            f"weights must have shape (samples, knapsacks, items), but has shape {weights.shape}"
        )
    N, T, n = weights.shape
    values = inputs.vector("values", values, n, "item")
    knapsack, item = np.divmod(np.arange(T * n), n)
    A = sparse.coo_array((np.full(T * n, -1.0), (knapsack, np.arange(T * n), item)), shape=(T, T * n, n))
    rows = Affine(A=A, h=inputs.vector("capacity", capacity, T, "knapsack"))
    ball = Wasserstein(weights.reshape(N, T * n), radius, norm)
    labels.flatten("weights", "Tn", (T, n), "m")
    for record, axes in ((rows, "Tn"), (ball, "m")):
        for axis in axes:
            record.labels.join("weights", axis, labels)
    return Problem(values, Chance(rows, ball, risk), sense="max", bounds=(0, 1), integrality=1)


def transport(
    samples: Data,
    risk: float,
    radius: float,
    *,
    facilities: int = 4,
    customers: int = 6,
    min_demand: float = 2.0,
    capacity: Data = 2.0,
    max_cost: Data = 8.0,
    norm: float = 1,
) -> Problem:
    """Find the least budget z that covers the cheapest shipping plan: the paper's (33).

    The decision is x = (production per facility, demand per customer, z).

    Args:
        samples: Unit costs, shape (N, facilities × customers), facility-major, within [0, max_cost].
        risk: The probability allowed for shipping to cost more than z.
        radius: The Wasserstein radius.
        facilities, customers: The size of the network.
        min_demand: The least total to ship, L_low.
        capacity: The most that a facility makes, L_high.
        max_cost: The upper side d of the support.
        norm: The cost of transport.
    """
    F, C = inputs.count("facilities", facilities), inputs.count("customers", customers)
    if (points := inputs.samples("samples", samples)).shape[1] != F * C:
        raise inputs.sample_mismatch(f"{F} facilities and {C} customers make {F * C} routes", F * C, points)
    budget = np.append(np.zeros(F + C), 1)
    produced = np.concatenate([np.ones(F), np.zeros(C + 1)])
    demanded = 1 - produced - budget
    shipped = np.vstack([np.repeat(np.eye(F), C, axis=1), np.tile(np.eye(C), F)])
    # The last balance follows from the others once production equals demand.
    rows = Recourse(cost=np.eye(F * C), W_eq=shipped[:-1], R_eq=np.eye(F + C - 1, F + C + 1), b=budget)
    upper = np.append(inputs.vector("capacity", capacity, F, "facility"), np.full(C + 1, np.inf))
    return Problem(
        budget,
        Chance(rows, Wasserstein(samples, radius, norm, Box(0, max_cost)), risk),
        bounds=(np.append(np.zeros(F + C), -np.inf), upper),
        A_ub=-produced,
        b_ub=-inputs.number("min_demand", min_demand),
        A_eq=produced - demanded,
        b_eq=0,
    )
