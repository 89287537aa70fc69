"""Rows at single points of the support, where they are linear in x."""

import numpy as np
from scipy import sparse

from conicgen.ambiguity import Wasserstein
from conicgen.basics.arrays import Floats, Indices, Mask, runs, totals
from conicgen.basics.tensors import triplets
from conicgen.certificate.projections import descent, towards
from conicgen.description import Chance
from conicgen.description.counts import Tails
from conicgen.solvers.proved_lp import Block, LinearProgram


class PointRows:
    """States f_t(x, ξ) ≥ 0 for one chance constraint. A second stage gets a plan of its own each time."""

    def __init__(self, chance: Chance) -> None:
        self._rows = rows = chance.rows
        entries = rows.sample_terms(chance.ball.samples[:1]).entries
        row, column, feature, factor = map(np.concatenate, zip(*entries, strict=True))
        width = int(column.max(initial=0)) + 1
        places, place = np.unique(row.astype(np.int64) * width + column, return_inverse=True)
        order, every = np.argsort(place, kind="stable"), np.arange(rows.T + 1)
        self._place, self._feature, self._factor = place[order], feature[order], factor[order]
        self._column, self._first_place = places % width, np.searchsorted(places // width, every)
        self._first_entry = np.searchsorted(self._place, self._first_place)
        if (plans := rows.plans) is not None:
            sides = [
                Block.of_matrix(sparse.hstack([-part.R, part.W], format="csr"), low, part.r)
                for part, low in ((plans.inequalities, -np.inf), (plans.equalities, plans.equalities.r))
            ]
            self._plan = Block.joined(sides)

    def add(self, program: LinearProgram, t: Indices, points: Floats) -> LinearProgram:
        """The program with row ``t[k]`` at ``points[k]``."""
        if not len(t):
            return program
        rows, counts = self._rows, np.diff(self._first_place)[t]
        owner, place = runs(self._first_place[t], counts)
        point, entry = runs(self._first_entry[t], np.diff(self._first_entry)[t])
        positions = self._place[entry] + (np.cumsum(counts) - counts - self._first_place[t])[point]
        terms = self._factor[entry] * rows.features(points)[point, self._feature[entry]]
        values, limits = totals(positions, terms, len(place)), -rows.constants(t, points)
        block = Block(counts, self._column[place], values, limits, np.full(len(t), np.inf))
        if (plans := rows.plans) is None:
            return program.with_rows(block)
        plan = Block.joined([self._plan] * len(t))
        owner = np.append(owner, np.repeat(np.arange(len(t)), len(self._plan.value)))
        block, shifts = Block.joined([block, plan]), len(program.cost) - rows.n + len(plans.lower) * owner
        block = block._replace(column=block.column + shifts * (block.column >= rows.n))
        return program.with_columns(np.tile(plans.lower, len(t)), np.tile(plans.upper, len(t))).with_rows(
            block
        )


def downhill(ball: Wasserstein, points: Floats, slopes: Floats, radii: Floats) -> Floats:
    """Each point moved against its slope, within its radius and the support."""
    if (sides := ball.region.sides) is not None:  # a coordinate at its side would waste the radius
        slopes = slopes * (np.where(slopes > 0, points - sides[0], sides[1] - points) > 0)
    return towards(ball, points, descent(slopes, ball.norm) * radii[:, None], radii)


def firm_points(chance: Chance) -> tuple[Indices, Floats]:
    """Rows, and a point for each at which it holds for every feasible x.

    A row whose slope keeps one direction orders the samples alike at every x, so it holds at its quantile.
    """
    ball, rows = chance.ball, chance.rows
    if not rows.AFFINE:
        return np.zeros(0, int), ball.samples[:0]
    t, directions, varies = _single_directions(chance)
    found = []
    for sign in (1, -1):
        tails = Tails.of(chance, sign * ball.samples @ directions.T)
        # Where no support is in the way, moving keeps the order.
        places = tails.depth[None] if ball.support is None else np.arange(len(tails.order))[:, None]
        points, values = np.zeros(directions.shape), np.full(len(t), -np.inf)
        for samples in np.take_along_axis(tails.order, np.minimum(places, tails.depth), 0):
            radii = np.full(len(t), ball.radius / chance.risk)
            moved = downhill(ball, ball.samples[samples], sign * directions, radii)
            easier = (reached := sign * (moved * directions).sum(1)) > values
            points[easier], values[easier] = moved[easier], reached[easier]
        found.append((points, values))
    (low_points, low), (high_points, high) = found
    # Whichever way the row slopes, it is higher at the other end, unless the two ends have crossed.
    both = varies & (low <= -high)
    return np.append(t[both | ~varies], t[both]), np.vstack([low_points[both | ~varies], high_points[both]])


def _single_directions(chance: Chance) -> tuple[Indices, Floats, Mask]:
    """The rows whose slope is always a multiple of one vector, that vector, and whether x sets it."""
    rows = chance.rows
    slopes = rows.slopes(np.random.default_rng(0).uniform(1, 2, rows.n))
    entry, column, value = triplets(
        sparse.hstack([rows.A, sparse.csr_array(rows.a.reshape(-1, 1))], format="csr")
    )
    entry, column, value = (part[value != 0] for part in (entry, column, value))
    parts, first, part, sizes = np.unique(
        entry // rows.m * np.int64(rows.n + 1) + column,
        return_index=True,
        return_inverse=True,
        return_counts=True,
    )
    ratios, owner = slopes.ravel()[entry] / value, parts // (rows.n + 1)
    skewed = totals(part, ~(np.abs(ratios - ratios[first][part]) < 1e-13 * np.abs(ratios))) > 0
    skewed |= sizes != (slopes != 0).sum(1)[owner]
    t = np.flatnonzero(totals(owner, skewed, rows.T) == 0)
    return t, slopes[t], totals(owner, parts % (rows.n + 1) < rows.n, rows.T)[t] > 0
