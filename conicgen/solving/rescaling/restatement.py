"""Restate a problem in units in which its numbers are near one.

The units are read from the data in a way that commutes with any change of units by the user, so
whatever is computed on the restated problem does not depend on them.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Mask, Sparse, resized
from conicgen.description.on_ball import RowsOnBall
from conicgen.description.problem import Problem
from conicgen.families.magnitudes import Magnitudes, largest_by_row
from conicgen.inputs.matrices import rescaled
from conicgen.inputs.record import evolve
from conicgen.solving.marginals import Prices
from conicgen.solving.rescaling.shifting import shifted
from conicgen.solving.rescaling.units import infer_units
from conicgen.solving.verdict import Proposal

#: Of a row's terms: how well a solver meets it.
_NOISE = 1e-8


class Frame(NamedTuple):
    """One chance constraint's or loss's units: ξ = center + spread·ξ′ and f_t = row_sizes[t]·f′_t."""

    center: Floats
    spread: float
    row_sizes: Floats


class Scaled(NamedTuple):
    """A restated problem: x = origin + units·x′, and its objective is in ``cost_unit``.

    ``resolution`` is the share of each row's size that its uncertain part has, or one for a certain row; and
    last the share of a quadratic cost that the bounds leave open. ``linear_sizes`` are those of the rows of
    A_eq, of A_ub and of the cones.
    """

    problem: Problem
    origin: Floats
    units: Floats
    cost_unit: float
    frames: list[Frame]
    resolution: Floats
    linear_sizes: tuple[Floats, Floats, Floats]
    loss_frames: list[Frame]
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
            ray=None if proposal.ray is None else self.units * proposal.ray,
            doubt=self.cost_unit * proposal.doubt,
            price_units=self._price_units,
        )

    def own(self, x: Floats | None) -> Floats | None:
        """A user's decision in these units."""
        return None if x is None else (resized(x, len(self.units)) - self.origin) / self.units

    def _price_units(self, count: int) -> Prices:
        row_sizes, spreads = np.ones((2, count))
        for chance, frame in zip(self.problem.uncertain, self.frames + self.loss_frames, strict=True):
            row_sizes[chance.rows.numbers], spreads[chance.rows.numbers] = frame.row_sizes, frame.spread
        eq, ub, cones = self.linear_sizes
        sizes = (eq, ub, self.units, self.units, row_sizes, spreads, np.ones(count), cones)
        return Prices(*(self.cost_unit / size for size in sizes))


def as_stated(problem: Problem) -> Scaled:
    """The problem in the user's own units."""
    frames = [Frame(np.zeros(c.rows.m), 1.0, np.ones(c.rows.T)) for c in problem.uncertain]
    count = len(problem.chances)
    linear_sizes = (
        np.ones(len(problem.b_eq)),
        np.ones(len(problem.b_ub)),
        np.ones(sum(map(len, problem.cone_entries))),
    )
    return Scaled(
        problem,
        np.zeros(problem.n),
        np.ones(problem.n),
        1.0,
        frames[:count],
        np.ones(0),
        linear_sizes,
        frames[count:],
        rescaled=False,
    )


def scaled(problem: Problem, origin: Floats | None = None, most: Floats | float = np.inf) -> Scaled:
    """The same problem in good units, of at most ``most``.

    Its losses must have the limit zero. An origin near the solution resolves rows with large offsets.
    """
    n, count, split = problem.n, len(problem.uncertain), len(problem.chances)
    problem = problem if origin is None else shifted(problem, origin)
    centered = [_standardized(chance) for chance in problem.uncertain]
    # Each second stage counts as one more variable, the size of its y.
    uncertain = [_uncertain_magnitudes(chance, n + i) for i, (chance, *_) in enumerate(centered)]
    whole = [
        Magnitudes.total([uncertain[i], _certain_magnitudes(chance, n + i, origin)])
        for i, (chance, *_) in enumerate(centered)
    ]
    demands, limits = _constraint_magnitudes(problem, use_constants=origin is None)
    reach = np.array(
        [np.inf if (plans := chance.rows.plans) is None else plans.reach for chance in problem.uncertain]
    )
    integer = np.append(problem.integer, np.zeros(count, bool))
    lower, upper = np.clip(
        _with_floors(problem) if origin is None else (problem.lower, problem.upper), -most, most
    )
    lower, upper = np.append(lower, -reach), np.append(upper, reach)
    all_units = infer_units(whole, demands, limits, lower, upper, integer)
    units = all_units[:n]

    chances, frames, resolution = [], [], np.zeros(0)
    for i, (chance, center, spread) in enumerate(centered):
        variation = uncertain[i].largest_terms(all_units)
        # A large coefficient on an integer is a switch, and says nothing of the row when it is off.
        sizes = np.maximum(whole[i].largest_terms(all_units * ~integer), variation)
        sizes = np.where(sizes > 0, sizes, whole[i].sizes(all_units))
        if i >= split:  # the rows of a loss are compared with each other
            sizes, variation = np.full(len(sizes), sizes.max()), np.full(len(sizes), variation.max())
        resolution = np.append(resolution, np.where(variation > 0, variation / sizes, 1))
        chances.append(evolve(chance, rows=chance.rows.in_units(units, all_units[n + i], sizes)))
        frames.append(Frame(center, spread, sizes))

    costs, factor = np.abs(problem.c) * units, problem.cost_factor
    if factor is not None:
        factor = rescaled(factor, 1.0, units)
        bends = factor.power(2).sum(0)
        costs, offsets = np.maximum(costs, bends), np.abs(np.clip(0, problem.lower, problem.upper)) / units
        movable = (bends > 0) & (problem.lower < problem.upper) & ~problem.integer
        resolution = np.append(resolution, (1 - offsets[movable].max(initial=0)) ** 2)
    # The median, because a rarely paid penalty must not drown the costs that matter.
    cost_unit = float(np.median(costs[costs > 0])) if costs.any() else 1.0
    A_ub, b_ub, ub_sizes = _balanced(problem.A_ub, problem.b_ub, units)
    A_eq, b_eq, eq_sizes = _balanced(problem.A_eq, problem.b_eq, units)
    cones, cone_sizes = [], np.zeros(0)
    for cone in problem.cones:
        matrix, constant, size = _balanced(cone.matrix, cone.constant, units, len(cone.constant))
        cones.append(evolve(cone, matrix=matrix, constant=constant))
        cone_sizes = np.append(cone_sizes, size.repeat(len(constant)))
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
        chances=tuple(chances[:split]),
        losses=tuple(chances[split:]),
    )
    origin = np.zeros(n) if origin is None else origin
    return Scaled(
        restated,
        origin,
        units,
        cost_unit,
        frames[:split],
        resolution,
        (eq_sizes, ub_sizes, cone_sizes),
        frames[split:],
    )


def _standardized(chance: RowsOnBall) -> tuple[RowsOnBall, Floats, float]:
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
    return evolve(chance, ball=ball, rows=chance.rows.substituted(center, spread)), center, spread


def _uncertain_magnitudes(chance: RowsOnBall, plan_column: int) -> Magnitudes:
    """Each coordinate counts by how far it varies or can be moved, which may be far less than the others."""
    ball = chance.ball
    reach = (
        np.clip(ball.samples.std(0), ball.radius / (chance.risk or 1), 1)
        if ball.samples.any()
        else np.ones(chance.rows.m)
    )
    return Magnitudes.total(chance.rows.uncertain_terms(reach, plan_column)).merged()


def _certain_magnitudes(chance: RowsOnBall, plan_column: int, origin: Floats | None) -> Magnitudes:
    """A row that binds at the origin is left with a solver's noise for a constant, which is no size."""
    terms = Magnitudes.total(chance.rows.certain_terms(plan_column))
    if origin is None:
        return terms
    return terms.keeping(terms.constants > _NOISE * (abs(chance.rows.b) @ np.abs(origin)))


def _constraint_magnitudes(
    problem: Problem, *, use_constants: bool
) -> tuple[list[Magnitudes], list[Magnitudes]]:
    """The demands and limits of `infer_units`. Around a solution, a constant may be mere noise."""
    equalities, inequalities = [Magnitudes.of(problem.A_eq, problem.b_eq * use_constants)], []
    constants = problem.b_ub * use_constants * ~_is_floor(problem)
    inequalities.append((Magnitudes.of(problem.A_ub, constants), problem.b_ub))
    for i, chance in enumerate(problem.uncertain):
        if (plans := chance.rows.plans) is not None:
            exactly, at_most = (
                Magnitudes.total([Magnitudes.of(R, r), Magnitudes.column(largest_by_row(W), problem.n + i)])
                for W, R, r in (plans.equalities, plans.inequalities)
            )
            equalities.append(exactly)
            inequalities.append((at_most, plans.inequalities.r))
    cones = [
        Magnitudes.of(cone.matrix, cone.constant * use_constants, len(cone.constant))
        for cone in problem.cones
    ]
    demands = [*equalities, *(part.keeping(right < 0)._replace(mixed=True) for part, right in inequalities)]
    return demands, [*cones, *(part.keeping(right > 0) for part, right in inequalities)]


def _is_floor(problem: Problem) -> Mask:
    """The rows of A_ub that keep one variable away from zero. Like a bound, such a row gives no size."""
    return (problem.b_ub < 0) & ((problem.A_ub != 0).sum(1) == 1)


def _with_floors(problem: Problem) -> tuple[Floats, Floats]:
    """The bounds on x, tightened by those rows."""
    lower, upper, floors = problem.lower.copy(), problem.upper.copy(), np.flatnonzero(_is_floor(problem))
    rows, columns, values = sparse.find(problem.A_ub[floors])
    limits = problem.b_ub[floors[rows]] / values
    np.maximum.at(lower, columns[limits > 0], limits[limits > 0])
    np.minimum.at(upper, columns[limits < 0], limits[limits < 0])
    return lower, upper


def _balanced(
    matrix: Sparse, constants: Floats, units: Floats, run: int = 1
) -> tuple[Sparse, Floats, Floats]:
    if not len(constants):
        return matrix, constants, constants
    sizes = Magnitudes.of(matrix, constants, run).sizes(units)
    return rescaled(matrix, 1 / sizes, units), constants / np.repeat(sizes, run), sizes
