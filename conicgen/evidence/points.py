"""Whether a point is feasible, and whether multipliers prove it optimal."""

from functools import partial
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.cones.product import by_cone, row_ranges, shared_sizes, slacks
from conicgen.evidence.sizes import inherited_sizes
from conicgen.evidence.status import Residuals
from conicgen.program import Program, raw_constant

#: What floating point can lose of a sum's absolute terms, the rounding of the data included.
ROUND_OFF = 4e-15
#: The weight of inherited sizes beside real terms: at a tolerance of 1e-6, noise may reach 1e-8.
_INHERITED = 1e-2
#: The weight of the cost's absolute terms beside its value, in which they may cancel.
_GROSS = 1e-3


class Bound(NamedTuple):
    """A lower bound on c·z, and by how much the misses of the point behind it may have moved the cost."""

    value: float
    doubt: float = 0.0


class Point:
    """A point of a program, with its integers rounded.

    Attributes:
        z: The point.
        slack: b − Az.
        sizes: How large each continuous column is here; zero where nothing shows it.
        errors: By how much each row or its cone is missed, relative to the terms that it has here.
    """

    def __init__(self, program: Program, primal: Floats, tolerance: float = 1e-6) -> None:
        """``tolerance`` is what the errors will be held to, which says how much noise to expect."""
        self.program, self.z, self._noise = program, primal.copy(), 10 * max(tolerance, 1e-6)
        integers, share = program.integers, partial(shared_sizes, program.cones)
        self.z[integers] = np.round(primal[integers]) + 0.0  # no negative zero
        self._integrality = _largest(np.abs(self.z - primal))
        self._magnitudes = abs(program.A)
        # Integers are exact, so they join the constant: M·0 adds nothing, and M − M·1 cancels.
        exact, free, magnitudes = np.zeros(len(primal)), self.z.copy(), self._magnitudes
        constant, gross = program.b, np.abs(program.b)
        if len(integers):
            exact[integers], free[integers] = self.z[integers], 0
            constant = constant - program.A @ exact
            gross = np.where(constant == 0, 0, gross + magnitudes @ np.abs(exact))
            magnitudes = magnitudes.copy()
            magnitudes.data[
                np.repeat(np.isin(np.arange(len(free)), integers), np.diff(magnitudes.indptr))
            ] = 0
        self.slack = constant - program.A @ free
        varying = magnitudes @ np.abs(free)
        self._rounding = ROUND_OFF * (gross + varying)
        constant, terms = share(np.abs(constant)), share(varying)
        self._inside = slacks(program.cones, self.slack, constant + terms)

        self._cost_terms = float(np.abs(program.c) @ np.abs(self.z))
        costs = np.abs(program.c) / (self._cost_terms or np.inf)
        costs[integers] = 0
        anchors = (constant > share(self._rounding)) & (self._inside < (constant + terms) / 2)
        self.sizes, inherited = inherited_sizes(
            magnitudes,
            np.abs(free),
            constant + terms,
            self._inside,
            anchors,
            self._noise,
            shared=share,
            shares_of_cost=costs,
        )
        # A row with a real constant answers to that, however large its variables are elsewhere.
        floor = np.where(constant > 1e3 * ROUND_OFF * inherited, 0, _INHERITED * inherited)
        if len(program.cones.semidefinite):  # its diagonal sets a matrix's units, constants included
            matrices = row_ranges(program.cones)[3]
            floor[matrices] = (constant + _INHERITED * inherited)[matrices]
            self._inside = slacks(program.cones, self.slack, terms + floor)
        self.errors = _relative(-self._inside - share(self._rounding), terms + floor)

    @property
    def value(self) -> float:
        """c·z."""
        return float(self.program.c @ self.z)

    def cost_scale(self, weight: float = _GROSS) -> float:
        """What an error in the cost is relative to: its value, and with this weight its terms."""
        program = self.program
        constant = raw_constant(program)
        possible = np.abs(program.c) * self.sizes
        possible[program.integers] = np.abs(program.c[program.integers])
        gross = self._cost_terms or (possible[possible > 0].min() if possible.any() else 0.0)
        return abs(self.value + constant) + weight * gross

    def residuals(self) -> Residuals:
        """The point's errors, without multipliers."""
        return Residuals(_largest(self.errors), integrality=self._integrality)

    def proof(self, dual: Floats) -> tuple[Residuals, Bound]:
        """The errors of the point together with these multipliers, and the bound that they would prove."""
        A, c, cones = self.program.A, self.program.c, self.program.cones
        weights, misses = np.abs(dual), np.abs(A.T @ dual + c)
        terms = np.abs(c) + self._magnitudes.T @ weights
        prices, inherited = inherited_sizes(
            self._magnitudes.T,
            weights,
            terms,
            np.zeros(len(c)),
            c != 0,
            self._noise,
            lent=partial(by_cone, cones),
        )
        stationarity = _relative(misses, terms + np.where(c == 0, 10 * _INHERITED * inherited, 0))
        # A column without a cost gets one more digit if it could grow a thousandfold before its miss told.
        harmless = (c == 0) & (self.sizes > 0) & (1e3 * misses * self.sizes < 1e-8 * self.cost_scale())
        stationarity[harmless] /= 10
        dual_sizes = shared_sizes(cones, weights + _INHERITED * prices)
        outside = np.maximum(-slacks(cones, dual, dual_sizes, dual=True), 0)
        dual_error = _largest(np.append(stationarity, _relative(outside, dual_sizes)))

        # Misses that are small one by one add up along a chain of rows, so each is charged at its price.
        rows_per_cone = by_cone(cones, np.ones(len(dual)), np.add)
        products = by_cone(cones, dual * self.slack, np.add) / rows_per_cone
        doubt = (shared_sizes(cones, weights) / rows_per_cone) @ np.maximum(-self._inside, 0)
        doubt += weights @ self._rounding / 8 + outside @ np.abs(self.slack)
        error = doubt + np.abs(products).sum() + misses @ np.abs(self.z)
        gap = float(error and error / max(self.cost_scale(), error))
        bound = Bound(self.value - float(np.maximum(products, 0).sum()), float(doubt))
        return Residuals(_largest(self.errors), dual_error, gap, self._integrality), bound


def worst(errors: Residuals) -> float:
    """The largest residual that is known."""
    return max(error for error in errors if error is not None)


def _relative(misses: Floats, terms: Floats) -> Floats:
    """The ratio of each miss to its terms, up to one."""
    return np.divide(misses, np.maximum(terms, misses), out=np.zeros(len(misses)), where=misses > 0)


def _largest(values: Floats) -> float:
    return float(values.max(initial=0))
