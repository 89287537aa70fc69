"""All right-hand-side rows of a problem, with the few samples that can matter to each."""

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Mask, totals
from conicgen.basics.tensors import triplets
from conicgen.description import Chance, Problem
from conicgen.description.counts import allowed_failures, allowed_mass, may_fail, risk_in_samples
from conicgen.forms.big_m.needs import Needs
from conicgen.solvers.proved_lp import Block

_LONG_TAIL = 1500


def applies(problem: Problem) -> bool:
    """Whether every sample only shifts the rows and, at a positive radius, can move in any direction."""

    def fits(chance: Chance) -> bool:
        rows, ball = chance.rows, chance.ball
        if ball.radius > 0 and not (rows.AFFINE and ball.support is None and rows.a.any(1).all()):
            return False
        entries = rows.sample_terms(ball.samples[:1]).entries
        return rows.plans is None and not any(factor[feature > 0].any() for *_, feature, factor in entries)

    return bool(problem.chances) and all(fits(chance.simplest()) for chance in problem.chances)


def is_long(problem: Problem) -> bool:
    """Whether so many samples may fail that the first relaxation takes longer than a local search."""
    return sum(map(allowed_failures, problem.chances)) > _LONG_TAIL


class Covering:
    """Needs are counted from their row's quantile, and rows and samples through all chance constraints.

    A pair is a sample whose need in a row lies above that quantile.

    Attributes:
        row, sample, need: Of each pair, sorted by row and then by need.
        owner, top, floor: Of each row: its chance constraint, its greatest need and its least supply.
        scale: What each row was divided by.
        mass, sample_owner: Of each sample.
        counting: The chance constraints at radius 0. Their γ is 1, and is no part of the supply.
        least_gamma, greatest_gamma: Of each chance constraint.
    """

    def __init__(self, problem: Problem) -> None:
        self._chances = chances = [chance.simplest() for chance in problem.chances]
        sizes = [len(chance.ball.samples) for chance in chances]
        self._first_samples = np.cumsum([0, *sizes])
        self.owner = np.repeat(np.arange(len(chances)), [chance.rows.T for chance in chances])
        self.sample_owner = np.repeat(np.arange(len(chances)), sizes)
        self.mass = np.concatenate([chance.ball.masses for chance in chances])
        self.counting: Mask = np.array([chance.ball.radius == 0 for chance in chances])
        self._spent = np.array([chance.ball.mass * chance.ball.radius for chance in chances])
        self._allowed = np.array([risk_in_samples(c) if c.ball.radius else allowed_mass(c) for c in chances])

        supplies, pairs, rows, gammas = [], [], [], []
        for chance, first_row, first in zip(chances, problem.first_rows, self._first_samples, strict=False):
            need = -chance.rows.sample_terms(chance.ball.samples).constants
            scale = (
                np.linalg.norm(chance.rows.a, chance.ball.dual_norm, axis=1)
                if chance.ball.radius
                else np.ones(chance.rows.T)
            )
            needs = Needs.of(chance, need := need / scale)
            excess = (np.take_along_axis(need, needs.tails.order, 0) - needs.quantile)[::-1].T
            row, place = np.nonzero(excess > 0)
            pairs.append((first_row + row, first + needs.tails.order[::-1][place, row], excess[row, place]))
            rows.append((needs.quantile, excess[:, -1], needs.floor - needs.quantile, scale))
            supplies.append(sparse.diags_array(1 / scale) @ chance.rows.b)
            gammas.append((needs.least_gamma, needs.greatest_gamma) if chance.ball.radius else (1.0, 1.0))
        self.row, self.sample, self.need = map(np.concatenate, zip(*pairs, strict=True))
        self._quantile, self.top, self.floor, self.scale = map(np.concatenate, zip(*rows, strict=True))
        self.least_gamma, self.greatest_gamma = np.transpose(gammas)
        self._supply = sparse.vstack(supplies, format="csr")
        self._supply.sum_duplicates()
        self.keys = keys(self.row, self.need)
        self.row_counting = self.counting[self.owner]
        self.ends = np.searchsorted(self.row, np.arange(len(self.owner)), side="right")

    def supply(self, x: Floats) -> Floats:
        """y(x)."""
        return self._supply @ x - self._quantile

    def links(self, gammas: Indices, *levels: tuple[Indices, Indices, Floats | float]) -> Block:
        """y_t(x) ≥ w_t + γ, where the ``levels`` give −w_t."""
        shifted = np.flatnonzero(~self.row_counting)
        thresholds = (shifted, gammas[self.owner[shifted]], -1.0)
        return Block.of(self._quantile, triplets(self._supply), thresholds, *levels)

    def budgets(self, gammas: Indices, charges: Indices, charged: Indices, failed: Mask) -> Block:
        """The columns ``charges`` are r of the ``charged`` samples; that of a ``failed`` one is γ."""
        left = self._allowed - self.mass_of(failed)
        spending = (self.sample_owner[charged], charges, -self.mass[charged])
        return Block.of(self._spent, (np.arange(len(left)), gammas, left), spending)

    def charge(self, row: Indices, excess: Floats, gamma: Floats) -> Floats:
        """Of a sample whose need in this row is so far above w."""
        return np.where(self.row_counting[row], excess > 0, np.clip(excess, 0, gamma))

    def mass_of(self, samples: Mask) -> Floats:
        """For each chance constraint."""
        return totals(self.sample_owner[samples], self.mass[samples], len(self.counting))

    def by_sample(self, values: Floats) -> Floats:
        """The greatest of the pairs' values, and at least zero."""
        greatest = np.zeros(len(self.mass))
        np.maximum.at(greatest, self.sample, values)
        return greatest

    def may_fail(self, samples: Mask) -> bool:
        """Whether these may all fail."""
        return all(may_fail(*pair) for pair in zip(self._chances, self.mass_of(samples), strict=True))

    def first_to_fail(self, scores: Floats) -> Mask:
        """As many of the samples with a positive score as may fail, the highest first."""
        chosen = np.zeros(len(scores), bool)
        for k, chance in enumerate(self._chances):
            own = np.flatnonzero((scores > 0) & (self.sample_owner == k))
            own = own[np.argsort(-scores[own], kind="stable")]
            chosen[own] = may_fail(chance, np.cumsum(self.mass[own]))
        return chosen

    def failing(self, x: Floats) -> Mask:
        """The samples that fail at a safe x."""
        return self.first_to_fail(self.by_sample(self.need - self.supply(x)[self.row]) - 1e-8)

    def by_chance(self, samples: Mask) -> list[Indices]:
        """The same samples, as each chance constraint numbers its own."""
        return [np.flatnonzero(part) for part in np.split(samples, self._first_samples[1:-1])]

    def worst_pairs(self, violations: Floats, pairs: Indices) -> Indices:
        """Each sample's most violated pair among these."""
        places = np.flatnonzero(violations > 2e-9)
        broken = pairs[places[np.argsort(-violations[places], kind="stable")]]
        return broken[np.unique(self.sample[broken], return_index=True)[1]]


def keys(row: Indices, value: Floats) -> Floats:
    """Numbers that sort by row and then by value, with no rounding: NumPy sorts complex ones so."""
    return row + 1j * value
