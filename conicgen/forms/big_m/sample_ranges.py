"""How far each f_t(x, ζ_i) can range while x is feasible and only so many samples fail."""

import numpy as np
from scipy import sparse

from conicgen.assembly.slopes import value_range
from conicgen.basics.arrays import Floats, Mask, Sparse, resized
from conicgen.description import Chance, Problem
from conicgen.evidence.points import ROUND_OFF
from conicgen.families import Rows
from conicgen.forms.big_m.implied_bounds import Bounds, Inequalities, cheapest_point, completed, propagated
from conicgen.forms.big_m.quantile import cost_floor
from conicgen.inputs.matrices import padded

#: Every multiplier gives a valid bound; these few come close to the best one.
_MULTIPLIERS = (0.5, 0.75, 1.0, 1.5)
#: Comparing more pairs of samples than this would cost more than the tighter bounds save.
_MOST_PAIRS = 2_000_000


class SampleRanges:
    """The rows at the samples, as functions of x and, for `Recourse`, of a plan y that follows it.

    Attributes:
        bounds: What the problem implies for (x, y).
        right_hand_side: The rows in which the sample only shifts a function of x.
        cost_floor: A bound on the linear cost, if asked for ``by_quantile``; otherwise −∞.
        constants: f_t(0, ζ_i), shape (N, T); for the rows above, that shift.
    """

    def __init__(self, problem: Problem, chance: Chance, failures: int, *, by_quantile: bool) -> None:
        self._rows, self._failures, self._n = chance.rows, failures, problem.n
        self._all = system = _at_samples(chance.rows, chance.ball.samples)
        varies = (system.coefficients != system.coefficients[0]).any(0) | (system.column >= problem.n)
        self._varying = system.only(varies)
        shared = system.only(~varies)
        self._shared = shared._replace(
            coefficients=shared.coefficients[:1], constants=np.zeros((1, chance.rows.T))
        )
        self.constants = system.constants
        self.right_hand_side: Mask = np.bincount(self._varying.row, minlength=chance.rows.T) == 0

        matrix, right, bounds = _polyhedron(problem, chance.rows)
        self.cost_floor, cost = -np.inf, problem.sign * problem.c
        if by_quantile and not self.right_hand_side.all():
            self.cost_floor = cost_floor(chance, cost, system, matrix, right, bounds)
        if self.cost_floor > -np.inf:
            matrix = sparse.vstack(
                [matrix, sparse.csr_array(-resized(cost, matrix.shape[1])[None])], format="csr"
            )
            right = np.append(right, -self.cost_floor)
        systems = [(Inequalities.single(matrix, right), 0, matrix.shape[1]), (system, failures, problem.n)]
        bounds = propagated(bounds, systems)
        wanted = np.union1d(self._varying.column, chance.rows.A.indices)
        self.bounds = propagated(completed(bounds, matrix, right, wanted), systems)

    def greatest(self) -> Floats:
        """An upper bound on each f_t(x, ζ_i)."""
        return self._all.greatest(self.bounds)

    def least(self) -> Floats:
        """A lower bound on each f_t(x, ζ_i); −∞ where none follows.

        The part of a row that is the same in all samples needs no bounds on x. One of the ``failures + 1``
        samples in which the rest is lowest must hold, and that bounds it from below.
        """
        quantile = np.partition(self._varying.greatest(self.bounds), self._failures, axis=0)[self._failures]
        least = np.full(self.constants.shape, -np.inf)
        for bounds in (self.bounds, *self._with_fixed_plan()):
            least = np.maximum(least, self._all.least(bounds))
            least = np.maximum(least, self._varying.least(bounds) - quantile)
        return least

    def least_by_comparison(self) -> Floats:
        """Another lower bound: where sample j holds, f_t(x, ζ_i) ≥ f_t(x, ζ_i) − μ f_t(x, ζ_j) for μ ≥ 0."""
        from scipy.spatial.distance import cdist  # slow to import

        least = np.full(self.constants.shape, -np.inf)
        rank = self._failures + 1
        if self._rows.plans is not None or 2 * rank * len(least) > _MOST_PAIRS:
            return least
        shared_range = self._shared.least(self.bounds)[0], self._shared.greatest(self.bounds)[0]
        for t in np.flatnonzero(~self.right_hand_side):
            row = self._varying.only(self._varying.row == t)
            lower, upper = self.bounds.lower[row.column], self.bounds.upper[row.column]
            if np.isinf(upper - lower).any():
                continue
            middle, constants = row.coefficients @ (lower + upper) / 2, row.constants[:, t]
            swing = row.coefficients * (upper - lower) / 2
            hardest, widths = np.argsort(middle + constants)[: 2 * rank], np.abs(swing).sum(1)
            pairs = np.full((len(least), len(hardest)), -np.inf)
            for mu in _MULTIPLIERS:
                spread = cdist(swing, mu * swing[hardest], "cityblock")
                # Beside a far bound, the middles and the spread cancel and leave round-off.
                spread += ROUND_OFF * (widths[:, None] + mu * widths[hardest]) * (spread > 0)
                varying = middle[:, None] - mu * middle[hardest] - spread
                shared = 0.0 if mu == 1 else min((1 - mu) * end[t] for end in shared_range)
                pairs = np.maximum(pairs, varying + (constants[:, None] - mu * constants[hardest]) + shared)
            least[:, t] = np.partition(pairs, -rank)[:, -rank]
        return least

    def unbounded(self) -> list[str]:
        """The variables whose missing bounds can leave a range infinite."""
        columns = np.union1d(self._varying.column, self._rows.A.indices)
        columns = columns[np.isinf(self.bounds.upper - self.bounds.lower)[columns]]
        return [f"x[{j}]" if j < self._n else f"the second stage's y[{j - self._n}]" for j in columns]

    def _with_fixed_plan(self) -> list[Bounds]:
        """The best plan costs no more than one that is feasible for every x, even if y has no bounds."""
        plans, n = self._rows.plans, self._n
        if plans is None or np.isfinite(np.array(self.bounds)[:, n:]).all():
            return []
        lower, upper = self.bounds.lower[:n], self.bounds.upper[:n]
        W, R, r = plans.as_inequalities()
        right = value_range(R, r, lower, upper)[0]
        if np.isinf(right).any():
            return []
        costs = self._all.only(self._all.column >= n)
        mean_cost = np.bincount(costs.column - n, -costs.coefficients.mean(0), len(plans.lower)).astype(float)
        plan = cheapest_point(mean_cost, W, right, Bounds(plans.lower, plans.upper))
        return [] if plan is None else [Bounds(np.append(lower, plan), np.append(upper, plan))]


def _at_samples(rows: Rows, samples: Floats) -> Inequalities:
    constants, table, parts = rows.sample_terms(samples)
    row, column, feature, factor = map(np.concatenate, zip(*parts, strict=True))
    (row, column), entry = np.unique([row, column], axis=1, return_inverse=True)
    combination = sparse.csr_array((factor, (entry.ravel(), feature)), (len(row), table.shape[1]))
    return Inequalities((combination @ table.T).T, row, column, constants)


def _polyhedron(problem: Problem, rows: Rows) -> tuple[Sparse, Floats, Bounds]:
    """matrix·(x, y) ≤ right and bounds, which hold for every feasible x and plan y."""
    parts = [(problem.A_ub, problem.b_ub), (problem.A_eq, problem.b_eq), (-problem.A_eq, -problem.b_eq)]
    parts += [half_spaces for cone in problem.cones for half_spaces in cone.outer_rows()]
    matrix, right = sparse.vstack([A for A, _ in parts], format="csr"), np.concatenate([b for _, b in parts])
    if (plans := rows.plans) is None:
        return matrix, right, Bounds(problem.lower, problem.upper)
    W, R, r = plans.as_inequalities()
    matrix = sparse.vstack(
        [padded(matrix, len(right), rows.n + len(plans.lower)), sparse.hstack([-R, W])], format="csr"
    )
    bounds = Bounds(np.append(problem.lower, plans.lower), np.append(problem.upper, plans.upper))
    return matrix, np.append(right, r), bounds
