"""Restate a problem in units in which its numbers are near one.

The units are read from the data in a way that commutes with any change of units by the user, so
whatever is computed on the restated problem does not depend on them.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.arrays import Floats, Sparse
from conicgen.assembler import shrinkage
from conicgen.description.problem import Chance, Problem
from conicgen.description.quadratic import Quadratic
from conicgen.description.record import evolve
from conicgen.description.recourse import Linking, Recourse
from conicgen.description.rows import Rows
from conicgen.solving.rescaling.shifting import shifted
from conicgen.solving.rescaling.units import Magnitudes, infer_units, largest_by_row
from conicgen.solving.verdict import Proposal


class Frame(NamedTuple):
    """One chance constraint's units: ξ = center + spread·ξ′ and f_t = row_sizes[t]·f′_t."""

    center: Floats
    spread: float
    row_sizes: Floats


class Scaled(NamedTuple):
    """A restated problem: x = origin + units·x′, and its objective is in ``cost_unit``.

    ``resolution`` is the share of each row's size that its uncertain part has; one for certain rows.
    """

    problem: Problem
    origin: Floats
    units: Floats
    cost_unit: float
    frames: list[Frame]
    resolution: Floats
    rescaled: bool = True

    def objective(self, x: Floats) -> float:
        """The user's objective at a decision in these units."""
        return self.cost_unit * self.problem.objective(x)

    def restored(self, proposal: Proposal) -> Proposal:
        """The proposal in the user's units."""
        x, sizes, bound = proposal.x, proposal.sizes, proposal.bound
        return replace(
            proposal,
            x=None if x is None else self.origin + self.units * x,
            sizes=None if sizes is None else self.units * sizes,
            bound=None if bound is None else self.cost_unit * bound,
            doubt=self.cost_unit * proposal.doubt,
        )


def as_stated(problem: Problem) -> Scaled:
    """The problem in the user's own units."""
    frames = [Frame(np.zeros(c.rows.m), 1.0, np.ones(c.rows.T)) for c in problem.chances]
    return Scaled(problem, np.zeros(problem.n), np.ones(problem.n), 1.0, frames, np.ones(0), rescaled=False)


def scaled(problem: Problem, origin: Floats | None = None, most: Floats | float = np.inf) -> Scaled:
    """The same problem in good units, of at most ``most``.

    An origin near the solution resolves rows with large offsets.
    """
    n, count = problem.n, len(problem.chances)
    problem = problem if origin is None else shifted(problem, origin)
    centered = [_standardized(chance) for chance in problem.chances]
    # Each second stage counts as one more variable, the size of its y.
    uncertain = [_uncertain_magnitudes(chance, n + i) for i, (chance, *_) in enumerate(centered)]
    whole = [_row_magnitudes(chance.rows, n + i, uncertain[i]) for i, (chance, *_) in enumerate(centered)]
    demands, limits = _constraint_magnitudes(problem, use_constants=origin is None)
    reach = np.array([_largest_plan(chance.rows) for chance in problem.chances])
    integer = np.append(problem.integer, np.zeros(count, bool))
    lower = np.append(np.clip(problem.lower, -most, most), -reach)
    upper = np.append(np.clip(problem.upper, -most, most), reach)
    all_units = infer_units(whole, demands, limits, lower, upper, integer)
    units = all_units[:n]

    chances, frames, resolution = [], [], np.zeros(0)
    for i, (chance, center, spread) in enumerate(centered):
        variation = uncertain[i].largest_terms(all_units)
        # A large coefficient on an integer is a switch, and says nothing of the row when it is off.
        sizes = np.maximum(whole[i].largest_terms(all_units * ~integer), variation)
        sizes = np.where(sizes > 0, sizes, whole[i].sizes(all_units))
        resolution = np.append(resolution, np.where(variation > 0, variation / sizes, 1))
        chances.append(evolve(chance, rows=_in_units(chance.rows, units, all_units[n + i], sizes)))
        frames.append(Frame(center, spread, sizes))

    costs, factor = np.abs(problem.c) * units, problem.cost_factor
    if factor is not None:
        factor = _rescaled(factor, 1.0, units)
        costs = np.maximum(costs, factor.power(2).sum(0))
    # The median, because a rarely paid penalty must not drown the costs that matter.
    cost_unit = float(np.median(costs[costs > 0])) if costs.any() else 1.0
    A_ub, b_ub = _balanced(problem.A_ub, problem.b_ub, units)
    A_eq, b_eq = _balanced(problem.A_eq, problem.b_eq, units)
    cones = []
    for cone in problem.cones:
        matrix, constant = _balanced(cone.matrix, cone.constant, units, len(cone.constant))
        cones.append(evolve(cone, matrix=matrix, constant=constant))
    restated = evolve(
        problem,
        c=problem.c * units / cost_unit,
        cost_factor=None if factor is None else factor / np.sqrt(cost_unit),
        constant=problem.constant / cost_unit,
        lower=problem.lower / units,
        upper=problem.upper / units,
        A_ub=A_ub,
        b_ub=b_ub,
        A_eq=A_eq,
        b_eq=b_eq,
        cones=tuple(cones),
        chances=tuple(chances),
    )
    return Scaled(restated, np.zeros(n) if origin is None else origin, units, cost_unit, frames, resolution)


def _standardized(chance: Chance) -> tuple[Chance, Floats, float]:
    """The constraint on (ξ − center) / spread. One spread for all coordinates keeps the norm."""
    ball = chance.ball
    center = ball.samples.mean(0)
    deviations = ball.samples - center
    level = float(np.abs(center).max())
    spread = float(np.sqrt(np.mean(deviations**2)))
    if spread <= 1e-12 * level:
        spread = max(level, ball.radius) or 1.0
    support = ball.support and ball.support.standardized(center, spread)
    ball = evolve(ball, samples=deviations / spread, radius=ball.radius / spread, support=support)
    return evolve(chance, ball=ball, rows=_substituted(chance.rows, center, spread)), center, spread


def _substituted(rows: Rows, center: Floats, spread: float) -> Rows:
    def contract(matrix: Sparse) -> Sparse:
        """Sum each run of m matrix rows against the center."""
        height = matrix.shape[0]
        runs = (np.tile(center, height // rows.m), np.arange(height), np.arange(0, height + 1, rows.m))
        return sparse.csr_array(runs, (height // rows.m, height)) @ matrix

    A, a, b, h = rows.A, rows.a, rows.b + contract(rows.A), rows.h + rows.a @ center
    if isinstance(rows, Quadratic):
        pull = rows.Q @ center
        a, h = a + 2 * pull, h + pull @ center
        if rows.W.nnz:
            pulls = contract(rows.W)
            A, b = A + 2 * pulls, b + contract(pulls)
        rows = evolve(rows, Q=spread**2 * rows.Q, W=spread**2 * rows.W)
    if isinstance(rows, Recourse):
        base_cost = rows.base_cost + (rows.cost @ center).reshape(rows.T, rows.k)
        rows = evolve(rows, cost=spread * rows.cost, base_cost=base_cost)
    return evolve(rows, A=spread * A, a=spread * a, b=b, h=h)


def _uncertain_magnitudes(chance: Chance, y_column: int) -> Magnitudes:
    """Each coordinate counts by how far it varies or can be moved, which may be far less than the others."""
    rows, ball = chance.rows, chance.ball
    reach = (
        np.clip(ball.samples.std(0), ball.radius / chance.risk, 1) if ball.samples.any() else np.ones(rows.m)
    )
    parts = [Magnitudes.of(_rescaled(rows.A, np.tile(reach, rows.T), 1.0), (rows.a * reach).ravel(), rows.m)]
    if isinstance(rows, Quadratic):
        squares = np.outer(reach, reach)
        W = _rescaled(rows.W, np.tile(squares.ravel(), rows.T), 1.0)
        parts.append(Magnitudes.of(W, (rows.Q * squares).ravel(), rows.m**2))
    if isinstance(rows, Recourse):
        parts.append(
            Magnitudes.column(
                largest_by_row(_rescaled(rows.cost, 1.0, reach)).reshape(rows.T, rows.k).max(1), y_column
            )
        )
    return Magnitudes.total(parts)


def _row_magnitudes(rows: Rows, y_column: int, uncertain: Magnitudes) -> Magnitudes:
    parts = [uncertain, Magnitudes.of(rows.b, rows.h)]
    if isinstance(rows, Recourse):
        parts.append(Magnitudes.column(np.abs(rows.base_cost).max(1), y_column))
    return Magnitudes.total(parts)


def _constraint_magnitudes(
    problem: Problem, *, use_constants: bool
) -> tuple[list[Magnitudes], list[Magnitudes]]:
    """The demands and limits of `infer_units`. Around a solution, a constant may be mere noise."""
    equalities, inequalities = [Magnitudes.of(problem.A_eq, problem.b_eq * use_constants)], []
    inequalities.append((Magnitudes.of(problem.A_ub, problem.b_ub * use_constants), problem.b_ub))
    for i, chance in enumerate(problem.chances):
        if isinstance(rows := chance.rows, Recourse):
            exactly, at_most = (
                Magnitudes.total([Magnitudes.of(R, r), Magnitudes.column(largest_by_row(W), problem.n + i)])
                for W, R, r in (rows.equalities, rows.inequalities)
            )
            equalities.append(exactly)
            inequalities.append((at_most, rows.inequalities.r))
    cones = [
        Magnitudes.of(cone.matrix, cone.constant * use_constants, len(cone.constant))
        for cone in problem.cones
    ]
    demands = [*equalities, *(part.keeping(right < 0)._replace(mixed=True) for part, right in inequalities)]
    return demands, [*cones, *(part.keeping(right > 0) for part, right in inequalities)]


def _largest_plan(rows: Rows) -> float:
    return float(np.maximum(-rows.lower, rows.upper).max()) if isinstance(rows, Recourse) else np.inf


def _in_units(rows: Rows, units: Floats, y_unit: float, sizes: Floats) -> Rows:
    def linking(part: Linking) -> Linking:
        largest = largest_by_row(part.W)
        factor = 1 / (np.where(largest > 0, largest, 1) * y_unit)
        factor *= shrinkage(part.r * factor)
        return Linking(
            _rescaled(part.W, factor * y_unit, 1.0), _rescaled(part.R, factor, units), part.r * factor
        )

    if isinstance(rows, Quadratic):
        rows = evolve(rows, Q=rows.Q / sizes[:, None, None], W=_rescaled(rows.W, 1 / sizes, units))
    if isinstance(rows, Recourse):
        rows = evolve(
            rows,
            cost=_rescaled(rows.cost, y_unit / sizes, 1.0),
            base_cost=rows.base_cost * (y_unit / sizes)[:, None],
            inequalities=linking(rows.inequalities),
            equalities=linking(rows.equalities),
            lower=rows.lower / y_unit,
            upper=rows.upper / y_unit,
        )
    A, b = _rescaled(rows.A, 1 / sizes, units), _rescaled(rows.b, 1 / sizes, units)
    return evolve(rows, A=A, a=rows.a / sizes[:, None], b=b, h=rows.h / sizes)


def _balanced(matrix: Sparse, constants: Floats, units: Floats, run: int = 1) -> tuple[Sparse, Floats]:
    if not len(constants):
        return matrix, constants
    sizes = Magnitudes.of(matrix, constants, run).sizes(units)
    return _rescaled(matrix, 1 / sizes, units), constants / np.repeat(sizes, run)


def _rescaled(matrix: Sparse, by_run: Floats | float, by_column: Floats | float) -> Sparse:
    """A CSR matrix with each of several equal runs of rows, and each column, multiplied by its factor."""
    if not matrix.nnz:
        return matrix
    by_row = np.repeat(by_run, matrix.shape[0] // np.size(by_run))
    factors = (
        np.repeat(by_row, np.diff(matrix.indptr))
        * np.broadcast_to(by_column, matrix.shape[1])[matrix.indices]
    )
    return sparse.csr_array(
        (matrix.data * factors, matrix.indices.copy(), matrix.indptr.copy()), matrix.shape
    )
