"""Rows whose value comes from a second-stage linear program."""

from typing import Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.slopes import value_range
from conicgen.assembly.weighting import Weighting
from conicgen.basics.arrays import Data, Floats, Indices, Sparse
from conicgen.basics.errors import ModelError
from conicgen.basics.tensors import triplets
from conicgen.evidence.points import ROUND_OFF
from conicgen.families.fixed import Extra, FixedRows
from conicgen.families.magnitudes import Magnitudes, largest_by_row
from conicgen.families.plans import Linking, Plans
from conicgen.families.rows import Rows, SampleTerms
from conicgen.families.second_stage import SecondStage
from conicgen.families.sizes import Sizes
from conicgen.families.tolerances import Decision
from conicgen.inputs.matrices import block_rows, by_columns, padded, rescaled, unflattened, without_limit
from conicgen.inputs.record import Changes, evolve

_UNIT = "second-stage variable"


class Recourse(Rows):
    """Rows f_t = (A[t]x + a[t])·ξ + b[t]·x + h[t] − V_t(x, ξ) ≥ 0, where V_t is a second-stage cost::

        V_t(x, ξ) = min over y of  (cost[t] ξ + base_cost[t])·y
                    subject to     W_ub y ≤ R_ub x + r_ub,   W_eq y = R_eq x + r_eq,   y within bounds.

    Args:
        cost: Shape (T, k, m) for k second-stage variables; may be a list of sparse matrices.
        base_cost: Shape (T, k).
        W_ub, R_ub, r_ub, W_eq, R_eq, r_eq: The constraints, the same for every row. An infinite ``r_ub`` is
            no limit.
        bounds: (lower, upper) for y; nonnegative by default, as in ``scipy.optimize.linprog``.
        A, a, b, h: As in `Affine`.

    A part that is left out is zero, and for one row the T axis may be left out. Each row chooses its own
    y. Where the second stage is infeasible, the rows fail.
    """

    #: CSR of shape (T·k, m).
    cost: Sparse
    base_cost: Floats
    inequalities: Linking
    equalities: Linking
    lower: Floats
    upper: Floats

    _ASSIGNABLE = ("cost", "base_cost", "lower", "upper", *Rows._ASSIGNABLE)

    def __init__(
        self,
        *,
        cost: Data,
        base_cost: Data = None,
        W_ub: Data = None,
        R_ub: Data = None,
        r_ub: Data = None,
        W_eq: Data = None,
        R_eq: Data = None,
        r_eq: Data = None,
        bounds: Data = (0, None),
        A: Data = None,
        a: Data = None,
        b: Data = None,
        h: Data = None,
    ) -> None:
        sizes = Sizes()
        if cost is None:
            raise ModelError("cost is required: it says how ξ sets the second-stage costs")
        self.cost = sizes.matrix(sizes.read("cost", cost, "Tkm"), "Tkm")
        self.base_cost = sizes.array(sizes.read("base_cost", base_cost, "Tk"), "Tk")
        self.inequalities = _linking(sizes, "ub", "p", W_ub, R_ub, r_ub)
        self.equalities = _linking(sizes, "eq", "e", W_eq, R_eq, r_eq)
        self.lower, self.upper = inputs.bounds(bounds, self.k, _UNIT, sizes.labels, "k")
        super().__init__(sizes, A, a, b, h)
        vars(self).update(vars(self.sized(self.m, self.n)))  # n may have shown only after R was read
        self.settle()

    @property
    def k(self) -> int:
        """The length of y."""
        return self.base_cost.shape[1]

    def sized(self, m: int, n: int) -> Self:
        inequalities, equalities = (
            part._replace(R=padded(part.R, len(part.r), n)) for part in (self.inequalities, self.equalities)
        )
        return evolve(super().sized(m, n), inequalities=inequalities, equalities=equalities)

    def take(self, chosen: Indices) -> Self:
        cost = self.cost[block_rows(chosen, self.k)]
        return evolve(super().take(chosen), cost=cost, base_cost=self.base_cost[chosen])

    def reordered(self, coordinates: Indices, variables: Indices) -> Self:
        inequalities, equalities = (
            part._replace(R=by_columns(part.R, variables)) for part in (self.inequalities, self.equalities)
        )
        rows, cost = super().reordered(coordinates, variables), by_columns(self.cost, coordinates)
        return evolve(rows, cost=cost, inequalities=inequalities, equalities=equalities)

    @property
    def plans(self) -> Plans:
        return Plans(self.inequalities, self.equalities, self.lower, self.upper)

    def fixed(self, samples: Floats, decision: Decision) -> FixedRows:
        return _FixedRecourse(self, samples, decision)

    def shifted(self, origin: Floats) -> Self:
        at_most, exactly = (
            part._replace(r=part.r + part.R @ origin) for part in (self.inequalities, self.equalities)
        )
        return evolve(super().shifted(origin), inequalities=at_most, equalities=exactly)

    def substituted(self, center: Floats, spread: float) -> Self:
        return evolve(
            super().substituted(center, spread), cost=spread * self.cost, base_cost=self.unit_costs(center)
        )

    def mapped(self, matrix: Sparse) -> Self:
        return evolve(super().mapped(matrix), cost=(self.cost @ matrix).sorted_indices())

    def unit_costs(self, point: Floats) -> Floats:
        """cost[t]·ξ + base_cost[t] at one ξ, shape (T, k)."""
        return self.base_cost + (self.cost @ point).reshape(self.T, self.k)

    def in_units(self, units: Floats, plan_unit: float, sizes: Floats) -> Self:
        return evolve(
            super().in_units(units, plan_unit, sizes),
            cost=rescaled(self.cost, plan_unit / sizes, 1.0),
            base_cost=self.base_cost * (plan_unit / sizes)[:, None],
            inequalities=self.inequalities.in_units(units, plan_unit),
            equalities=self.equalities.in_units(units, plan_unit),
            lower=self.lower / plan_unit,
            upper=self.upper / plan_unit,
        )

    def uncertain_terms(self, reach: Floats, plan_column: int) -> list[Magnitudes]:
        costs = largest_by_row(rescaled(self.cost, 1.0, reach)).reshape(self.T, self.k).max(1)
        return [*super().uncertain_terms(reach, plan_column), Magnitudes.column(costs, plan_column)]

    def certain_terms(self, plan_column: int) -> list[Magnitudes]:
        return [
            *super().certain_terms(plan_column),
            Magnitudes.column(np.abs(self.base_cost).max(1), plan_column),
        ]

    def slope_range(self, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
        low, high = super().slope_range(lower, upper)
        by_row = [self.cost[block_rows(np.array([t]), self.k)].T for t in range(self.T)]
        least, most = value_range(sparse.vstack(by_row, format="csr"), np.zeros(1), self.lower, self.upper)
        return low - most.reshape(low.shape), high - least.reshape(low.shape)

    def sample_terms(self, samples: Floats) -> SampleTerms:
        terms, cost, (t, j) = super().sample_terms(samples), self.cost.tocoo(), np.nonzero(self.base_cost)
        terms.entries.append((cost.row // self.k, self.n + cost.row % self.k, 1 + cost.col, -cost.data))
        terms.entries.append((t, self.n + j, np.zeros_like(t), -self.base_cost[t, j]))
        return terms

    def affine_part(self, asm: Assembler, weighting: Weighting, blocks: Blocks) -> tuple[Linear, Linear]:
        """A row is the best of many affine rows, one per plan.

        By the minimax theorem a block may choose its plan before ξ is known, so it is affine once that plan
        ``y`` is a variable.
        """
        slope, offset = super().affine_part(asm, weighting, blocks)
        y = self.plans.add(asm, weighting, blocks)
        return slope - self._exposure(y, blocks), offset - y.dot(self.base_cost[blocks.row])

    def sample_values(self, asm: Assembler, weighting: Weighting, blocks: Blocks) -> Linear:
        slope, offset = self.affine_part(asm, weighting, blocks)
        return slope.dot(blocks.anchors) + offset

    def _exposure(self, y: Linear, blocks: Blocks) -> Linear:
        """cost[t]ᵀy: how the second-stage cost of each block's plan grows with ξ."""
        stacked, coordinate, costs = triplets(self.cost)
        t, variable = np.divmod(stacked, self.k)
        # All rows are written on the union of their patterns, so that the blocks keep one shape.
        places, position = np.unique(variable.astype(np.int64) * self.m + coordinate, return_inverse=True)
        values = np.zeros((self.T, len(places)))
        values[t, position] = costs
        variable, coordinate = np.divmod(places, self.m)
        plans = y if np.array_equal(variable, np.arange(self.k)) else y[..., variable]
        return (plans * values[blocks.row]).sum_into(coordinate, self.m)

    def _read(self, sizes: Sizes, name: str, value: Data) -> Changes:
        if name == "cost":
            value = unflattened(value, self.cost, (self.T, self.k, self.m))
            return {name: sizes.matrix(sizes.read(name, value, "Tkm"), "Tkm")}
        if name == "base_cost":
            return {name: sizes.array(sizes.read(name, value, "Tk"), "Tk")}
        if name in ("lower", "upper"):
            sides = (value, self.upper) if name == "lower" else (self.lower, value)
            lower, upper = inputs.bounds(sides, self.k, _UNIT, sizes.labels, "k")
            return {"lower": lower, "upper": upper}
        return super()._read(sizes, name, value)


class _FixedRecourse(FixedRows):
    """Subtracts the second-stage cost."""

    affine = False

    def __init__(self, rows: Recourse, samples: Floats, decision: Decision) -> None:
        super().__init__(rows, samples, decision)
        self._rows = rows
        self._stage = SecondStage(rows.plans, rows.cost, rows.unit_costs(self.center), decision)
        self._typical, self._exposure = self._stage.typical_plans()
        self._slope_terms += np.abs(self._exposure)

    def _extra(self, steps: Floats, size: Floats) -> Extra:
        unit_terms = np.abs(self._rows.base_cost) + (abs(self._rows.cost) @ size).reshape(self._typical.shape)
        terms = (unit_terms * np.abs(self._typical)).sum(1)
        return Extra(terms, ROUND_OFF * terms, -steps @ self._exposure.T)

    def tangents(self, t: int, points: Floats, enough: float = np.inf) -> tuple[Floats, Floats]:
        values, slopes = super().tangents(t, points)
        if not self._stage.feasible:
            return np.full(len(points), -np.inf), slopes
        costs, exposures = self._stage.cheapest(t, points - self.center, values - enough)
        return np.where(np.isneginf(costs), 1.0, values - costs), slopes - exposures

    def _keep_within(self, asm: Assembler, t: int, steps: Linear, room: Linear, unit: float) -> None:
        asm.nonnegative("level", room + self._stage.cost_floor(asm, t, steps, unit))


def _linking(sizes: Sizes, kind: str, axis: str, W: Data, R: Data, r: Data) -> Linking:
    if W is None and (R is not None or r is not None):
        raise ModelError(f"R_{kind} and r_{kind} need W_{kind}, the left-hand side of their constraints")
    W, R = sizes.read(f"W_{kind}", W, axis + "k"), sizes.read(f"R_{kind}", R, axis + "n")
    W, R = sizes.matrix(W, axis + "k"), sizes.matrix(R, axis + "n")
    r = sizes.labels.arranged(f"r_{kind}", 0 if r is None else r, axis)
    r = (inputs.limits if kind == "ub" else inputs.vector)(f"r_{kind}", r, W.shape[0], f"row of W_{kind}")
    return Linking(without_limit(W, r), without_limit(R, r), np.where(r == np.inf, 1.0, r))
