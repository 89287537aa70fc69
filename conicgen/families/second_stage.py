"""The second stage of `Recourse` rows once the first-stage decision is fixed."""

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Floats, Sparse
from conicgen.basics.errors import ModelError
from conicgen.families.plans import Plans
from conicgen.families.tolerances import Decision, Sum
from conicgen.inputs.matrices import block_rows
from conicgen.solvers.warm_lp import WarmLP

#: How many plans are found before they are offered to all points that remain.
_BATCH = 128
#: Of its continuous terms: what a constraint may miss, so that a solver's x does not fail every sample.
_TOLERANCE = 2e-8
_REFINEMENTS = 4


class SecondStage:
    """The plans y that are feasible at x. Their unit costs at a point are cost[t]·point + base_cost[t].

    Attributes:
        feasible: Whether there is any plan.
    """

    def __init__(self, plans: Plans, cost: Sparse, base_cost: Floats, decision: Decision) -> None:
        self._set = plans
        self._cost, self._base_cost, self._k = cost, base_cost, len(plans.lower)
        at_most, exactly = (Sum.of(R, r, decision) for _, R, r in (plans.inequalities, plans.equalities))
        plan = self._any_plan(at_most, exactly)
        self.feasible = plan is not None
        if plan is not None:
            self._plan = plan
            self._at_most = np.maximum(at_most.value, plans.inequalities.W @ plan)
            self._exactly = plans.equalities.W @ plan
            self._lp = self._steps(np.zeros(self._k), self._at_most, self._exactly, self._exactly)

    def typical_plans(self) -> tuple[Floats, Floats]:
        """Each row's best plan at the point zero, and the slope of its cost."""
        plans = np.zeros(self._base_cost.shape)
        if self.feasible:
            plans = np.array([self._lp.minimizers(costs[None])[0] for costs in self._base_cost])
            plans = np.where(np.isfinite(plans), plans, self._plan)
        return plans, np.array([plan @ self._cost_matrix(t) for t, plan in enumerate(plans)])

    def cheapest(self, t: int, points: Floats, enough: Floats) -> tuple[Floats, Floats]:
        """A cost of row t at each point, and that cost's slope in ξ.

        The cost is the least possible wherever that exceeds ``enough``. Elsewhere it is at most ``enough``,
        usually from a plan found for another point. An unbounded stage has cost −∞ and an infinite slope.
        """
        exposure = self._cost_matrix(t)
        unit_costs = points @ exposure.T + self._base_cost[t]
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
        plans, shape = self._set, points.shape[:-1]

        def multipliers(name: str, limits: Floats) -> Linear:
            return asm.variable(name, (*shape, len(limits)), nonnegative=True)

        above, below = (np.flatnonzero(np.isfinite(side)) for side in (plans.upper, plans.lower))
        balance = asm.variable("balance", (*shape, len(self._exactly)))
        scarcity, ceiling, floor = map(
            multipliers,
            ("scarcity", "ceiling", "floor"),
            (self._at_most, plans.upper[above], plans.lower[below]),
        )
        reduced = (points.transformed(self._cost_matrix(t)) + self._base_cost[t]) / unit
        reduced += scarcity.transformed(plans.inequalities.W.T) - balance.transformed(plans.equalities.W.T)
        asm.zero("reduced_cost", reduced + ceiling.sum_into(above, self._k) - floor.sum_into(below, self._k))
        value = balance.dot(self._exactly) - scarcity.dot(self._at_most)
        return value - ceiling.dot(plans.upper[above]) + floor.dot(plans.lower[below])

    def _cost_matrix(self, t: int) -> Floats:
        return self._cost[block_rows(np.array([t]), self._k)]

    def _steps(self, origin: Floats, at_most: Floats, low: Floats, high: Floats) -> WarmLP:
        """The steps from a plan with W_ub·step ≤ at_most and low ≤ W_eq·step ≤ high."""
        plans, asm = self._set, Assembler()
        y = asm.variable("y", (self._k,))
        below, above = (np.flatnonzero(np.isfinite(side)) for side in (plans.lower, plans.upper))
        asm.nonnegative("y_lower", y[below] - (plans.lower - origin)[below])
        asm.nonnegative("y_upper", (plans.upper - origin)[above] - y[above])
        asm.nonnegative("ub", at_most - y.transformed(plans.inequalities.W))
        totals = y.transformed(plans.equalities.W)
        if np.array_equal(low, high):
            asm.zero("eq", totals - low)
        else:
            asm.nonnegative("eq_lower", totals - low)
            asm.nonnegative("eq_upper", high - totals)
        return WarmLP(asm.finish(y.dot(np.abs(self._base_cost).max(0))))

    def _any_plan(self, at_most: Sum, exactly: Sum) -> Floats | None:
        """A plan that meets each constraint relative to its own terms.

        A simplex solver overlooks what is small beside the rest, so the misses are solved for again.
        """
        plans = self._set
        W_ub, W_eq, plan = plans.inequalities.W, plans.equalities.W, np.clip(0, plans.lower, plans.upper)
        for _ in range(_REFINEMENTS):
            room, missing = at_most.value - W_ub @ plan, exactly.value - W_eq @ plan
            over, off = (
                side.allowance(_TOLERANCE) + _TOLERANCE * (abs(W) @ np.abs(plan))
                for side, W in ((at_most, W_ub), (exactly, W_eq))
            )
            if (room >= -over).all() and (np.abs(missing) <= off).all():
                return plan
            # The constraints are eased only where they cannot be met as they stand.
            for ease in (0, 0.5):
                lp = self._steps(plan, room + ease * over, missing - ease * off, missing + ease * off)
                if np.isfinite(step := lp.minimizers(np.zeros((1, self._k)))[0]).all():
                    break
            else:
                return None
            plan = np.clip(
                np.where(np.abs(plan + step) > 1e-12 * np.abs(plan), plan + step, 0), plans.lower, plans.upper
            )
        return None


def _solved(plans: Floats) -> Floats:
    if np.isnan(plans).any():
        raise ModelError(
            "the second stage of the Recourse rows could not be solved; check the scaling of its data"
        )
    return plans
