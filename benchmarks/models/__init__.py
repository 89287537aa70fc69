"""Seeded models for the tests and the benchmarks.

Each function returns a record of plain arrays, for peers, whose ``problem()`` states it in conicgen.
Reference values and documented figures rest on the order of the random draws, so keep that order.
"""

from benchmarks.models.affine import AffineModel
from benchmarks.models.capacity import CapacityModel, capacities
from benchmarks.models.control import controller
from benchmarks.models.covering import distribution, reserves
from benchmarks.models.dispatch import day_ahead
from benchmarks.models.location import facilities
from benchmarks.models.paper import KnapsackModel, TransportModel, knapsack, transport, transport_costs
from benchmarks.models.production import inventory

__all__ = [
    "AffineModel",
    "CapacityModel",
    "KnapsackModel",
    "TransportModel",
    "capacities",
    "controller",
    "day_ahead",
    "distribution",
    "facilities",
    "inventory",
    "knapsack",
    "reserves",
    "transport",
    "transport_costs",
]
