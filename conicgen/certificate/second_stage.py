"""The second stage of `Recourse` rows once the first-stage decision is fixed."""

import numpy as np

from conicgen.arrays import Floats, Indices, Shape
from conicgen.assembler import Assembler
from conicgen.description import Recourse
from conicgen.description.rows import block_rows
from conicgen.errors import ModelError
from conicgen.linear import Linear
from conicgen.result import Result, Status
from conicgen.solvers import Settings, solve_program

#: Independent LPs per solver call: enough to hide the overhead, few enough to keep each pivot cheap.
_BATCH = 128
#: In standard units; as far as a solver's own feasibility tolerance reaches.
_ROUND_OFF = 1e-6


class SecondStage:
    """The plans y that are feasible at x, in the units of `scaled`.

    Attributes:
        feasible: Whether there is any plan, up to round-off in x.
    """

    def __init__(self, rows: Recourse, x: Floats) -> None:
        self._rows = rows
        self._at_most, self._exactly = (part.R @ x + part.r for part in (rows.inequalities, rows.equalities))
        plan = self._nearest_plan()
        at_most, exactly = np.maximum(self._at_most, rows.inequalities.W @ plan), rows.equalities.W @ plan
        misses = np.concatenate([at_most - self._at_most, exactly - self._exactly])
        self.feasible = bool(np.abs(misses).max(initial=0) <= _ROUND_OFF * max(1, np.abs(plan).max()))
        # Round-off in x must not make a stage infeasible, which would fail every sample.
        self._at_most, self._exactly = at_most, exactly

    def unit_costs(self, t: int, points: Floats) -> Floats:
        """Row t's cost of each second-stage variable at each point."""
        return points @ self._cost_matrix(t).T + self._rows.base_cost[t]

    def cheapest(self, t: int, points: Floats, enough: Floats) -> tuple[Floats, Floats]:
        """A cost of row t at each point, and that cost's slope in ξ.

        The cost is the least possible wherever that exceeds ``enough``. Elsewhere it is at most ``enough``,
        usually from a plan found for another point.
        """
        unit_costs = self.unit_costs(t, points)
        costs, plans = np.full(len(points), np.inf), np.zeros(unit_costs.shape)
        pending = np.arange(len(points))
        while len(pending):
            batch, pending = pending[:_BATCH], pending[_BATCH:]
            plans[batch] = found = self._best_plans(unit_costs[batch], enough[batch])
            costs[batch] = (unit_costs[batch] * found).sum(1)
            offers = unit_costs[pending] @ found.T
            best = offers.argmin(1)
            offered = offers[np.arange(len(pending)), best]
            settled = offered <= enough[pending]
            costs[pending[settled]], plans[pending[settled]] = offered[settled], found[best[settled]]
            pending = pending[~settled]
        return costs, plans @ self._cost_matrix(t)

    def cost_floor(self, asm: Assembler, t: int, points: Linear) -> Linear:
        """The dual LP: a lower bound on row t's cost at each point, tight at the best new columns."""
        rows, shape = self._rows, points.shape[:-1]
        balance = asm.variable("balance", (*shape, len(self._exactly)))
        scarcity = asm.variable("scarcity", (*shape, len(self._at_most)), nonnegative=True)
        reduced = points.transformed(self._cost_matrix(t)) + rows.base_cost[t]
        reduced += scarcity.transformed(rows.inequalities.W.T) - balance.transformed(rows.equalities.W.T)
        floor = balance.dot(self._exactly) - scarcity.dot(self._at_most)
        above = np.flatnonzero(np.isfinite(rows.upper))
        ceiling = asm.variable("ceiling", (*shape, len(above)), nonnegative=True)
        reduced += ceiling.sum_into(above, rows.k)
        below = np.isfinite(rows.lower)
        asm.nonnegative("reduced_cost", reduced.take(np.flatnonzero(below)))
        asm.zero("free_reduced_cost", reduced.take(np.flatnonzero(~below)))
        return floor - ceiling.dot(rows.upper[above]) + reduced.dot(np.where(below, rows.lower, 0))

    def _cost_matrix(self, t: int) -> Floats:
        return self._rows.cost[block_rows(np.array([t]), self._rows.k)]

    def _plans(self, asm: Assembler, shape: Shape, misses: Linear | float = 0.0) -> Linear:
        rows = self._rows
        y = asm.variable("y", (*shape, rows.k))
        below, above = _finite(rows.lower), _finite(rows.upper)
        asm.nonnegative("y_lower", y[..., below] - rows.lower[below])
        asm.nonnegative("y_upper", rows.upper[above] - y[..., above])
        asm.nonnegative("ub", self._at_most - y.transformed(rows.inequalities.W) + misses)
        surplus = y.transformed(rows.equalities.W) - self._exactly
        if isinstance(misses, Linear):
            asm.nonnegative("eq_upper", misses - surplus)
            asm.nonnegative("eq_lower", misses + surplus)
        else:
            asm.zero("eq", surplus)
        return y

    def _nearest_plan(self) -> Floats:
        asm = Assembler()
        miss = asm.variable("miss", nonnegative=True)
        self._plans(asm, (), miss)
        return np.clip(_plans_of(_simplex(asm, miss)), self._rows.lower, self._rows.upper)

    def _best_plans(self, unit_costs: Floats, enough: Floats) -> Floats:
        asm = Assembler()
        costs = self._plans(asm, (len(unit_costs),)).dot(unit_costs)
        result = _simplex(asm, costs.sum())
        if result.status == Status.UNBOUNDED:
            # Such a row holds by any margin, so a plan that is cheap enough will do.
            level = asm.variable("level", costs.shape)
            asm.nonnegative("level_above_cost", level - costs)
            asm.nonnegative("level_floor", level - (np.where(np.isfinite(enough), enough, -1e3) - 1))
            result = _simplex(asm, level.sum())
        return _plans_of(result)


def _finite(side: Floats) -> Indices:
    return np.flatnonzero(np.isfinite(side))


def _simplex(asm: Assembler, cost: Linear) -> Result:
    return solve_program(asm.finish(cost), Settings("highs"))


def _plans_of(result: Result) -> Floats:
    if result.status != Status.OPTIMAL:
        raise ModelError(f"the second stage could not be solved ({result!r}); check its scaling")
    return result.variables["y"]
