"""The second stage of `Recourse` rows once the first-stage decision is fixed."""

import numpy as np

from conicgen.arrays import Floats
from conicgen.assembler import Assembler, shrinkage
from conicgen.description import Recourse
from conicgen.description.rows import block_rows
from conicgen.errors import ModelError
from conicgen.linear import Linear
from conicgen.solvers.warm_lp import WarmLP

#: How many plans are found before they are offered to all points that remain.
_BATCH = 128
#: Relative to the constraints' terms; as far as a solver's own feasibility tolerance reaches.
_ROUND_OFF = 1e-6


class SecondStage:
    """The plans y that are feasible at x, in the units of `scaled`. ``size`` is |x| plus its round-off.

    Attributes:
        feasible: Whether there is any plan, up to round-off in x.
    """

    def __init__(self, rows: Recourse, x: Floats, size: Floats) -> None:
        self._rows = rows
        self._at_most, self._exactly = (part.R @ x + part.r for part in (rows.inequalities, rows.equalities))
        self._plan = plan = self._nearest_plan()
        at_most, exactly = np.maximum(self._at_most, rows.inequalities.W @ plan), rows.equalities.W @ plan
        misses = np.concatenate([at_most - self._at_most, exactly - self._exactly])
        terms = np.concatenate(
            [
                abs(W) @ np.abs(plan) + abs(R) @ size + np.abs(r)
                for W, R, r in (rows.inequalities, rows.equalities)
            ]
        )
        self.feasible = bool((np.abs(misses) <= _ROUND_OFF * terms + 1e-8).all())
        # Round-off in x must not make a stage infeasible, which would fail every sample.
        self._at_most, self._exactly = at_most, exactly
        asm = Assembler()
        self._add_plan(asm)
        self._lp = WarmLP(asm.finish(Linear(())))

    def magnitudes(self) -> tuple[Floats, Floats]:
        """For each row's best plan at ξ = 0: the sum of its cost's terms, and of those that vary with ξ."""
        rows = self._rows
        plans = self._lp.minimizers(rows.base_cost) if self.feasible else np.zeros(rows.base_cost.shape)
        plans = np.abs(np.where(np.isfinite(plans), plans, self._plan))
        exposure = (abs(rows.cost).sum(1).reshape(plans.shape) * plans).sum(1)
        return (np.abs(rows.base_cost) * plans).sum(1) + exposure, exposure

    def cheapest(self, t: int, points: Floats, enough: Floats) -> tuple[Floats, Floats]:
        """A cost of row t at each point, and that cost's slope in ξ.

        The cost is the least possible wherever that exceeds ``enough``. Elsewhere it is at most ``enough``,
        usually from a plan found for another point. An unbounded stage has cost −∞ and an infinite slope.
        """
        exposure = self._cost_matrix(t)
        unit_costs = points @ exposure.T + self._rows.base_cost[t]
        plans, unbounded = np.zeros(unit_costs.shape), np.zeros(len(points), bool)
        pending, sharing = np.arange(len(points)), bool(np.isfinite(enough).any())
        while len(pending):
            batch, pending = pending[:_BATCH], pending[_BATCH:]
            found = _solved(self._lp.minimizers(unit_costs[batch]))
            unbounded[batch] = np.isinf(found[:, 0])
            plans[batch[~unbounded[batch]]] = found = found[~unbounded[batch]]
            if sharing and len(found):
                offers = unit_costs[pending] @ found.T
                settled = np.flatnonzero(offers.min(1) <= enough[pending])
                plans[pending[settled]] = found[offers[settled].argmin(1)]
                sharing = len(settled) > len(pending) / 200  # what is left needs plans of its own
                pending = np.delete(pending, settled)
        costs = np.where(unbounded, -np.inf, (unit_costs * plans).sum(1))
        return costs, np.where(unbounded[:, None], np.inf, plans @ exposure)

    def cost_floor(self, asm: Assembler, t: int, points: Linear, unit: float) -> Linear:
        """The dual LP: a lower bound on row t's cost at each point, in ``unit``; tight at its optimum."""
        rows, shape = self._rows, points.shape[:-1]

        def multipliers(name: str, limits: Floats) -> Linear:
            return asm.variable(name, (*shape, len(limits)), nonnegative=True) * shrinkage(limits)

        above, below = (np.flatnonzero(np.isfinite(side)) for side in (rows.upper, rows.lower))
        balance = asm.variable("balance", (*shape, len(self._exactly)))
        scarcity, ceiling, floor = map(
            multipliers,
            ("scarcity", "ceiling", "floor"),
            (self._at_most, rows.upper[above], rows.lower[below]),
        )
        reduced = (points.transformed(self._cost_matrix(t)) + rows.base_cost[t]) / unit
        reduced += scarcity.transformed(rows.inequalities.W.T) - balance.transformed(rows.equalities.W.T)
        asm.zero("reduced_cost", reduced + ceiling.sum_into(above, rows.k) - floor.sum_into(below, rows.k))
        value = balance.dot(self._exactly) - scarcity.dot(self._at_most)
        return value - ceiling.dot(rows.upper[above]) + floor.dot(rows.lower[below])

    def _cost_matrix(self, t: int) -> Floats:
        return self._rows.cost[block_rows(np.array([t]), self._rows.k)]

    def _add_plan(self, asm: Assembler, *, missing: bool = False) -> None:
        """The columns y and, if constraints may be missed, one more for by how much."""
        rows = self._rows
        y = asm.variable("y", (rows.k,))
        below, above = (np.flatnonzero(np.isfinite(side)) for side in (rows.lower, rows.upper))
        asm.nonnegative("y_lower", y[below] - rows.lower[below])
        asm.nonnegative("y_upper", rows.upper[above] - y[above])
        miss = asm.variable("miss", nonnegative=True) if missing else Linear(())
        asm.nonnegative("ub", self._at_most - y.transformed(rows.inequalities.W) + miss)
        surplus = y.transformed(rows.equalities.W) - self._exactly
        if missing:
            asm.nonnegative("eq_upper", miss - surplus)
            asm.nonnegative("eq_lower", miss + surplus)
        else:
            asm.zero("eq", surplus)

    def _nearest_plan(self) -> Floats:
        asm, k = Assembler(), self._rows.k
        self._add_plan(asm, missing=True)
        point = _solved(WarmLP(asm.finish(Linear(()))).minimizers(np.eye(1, k + 1, k)))
        return np.clip(point[0, :k], self._rows.lower, self._rows.upper)


def _solved(plans: Floats) -> Floats:
    if np.isnan(plans).any():
        raise ModelError(
            "the second stage of the Recourse rows could not be solved; check the scaling of its data"
        )
    return plans
