"""What happens at a node: relax it, take a decision from that, narrow it, and split it."""

from collections.abc import Sequence

import numpy as np

from conicgen.basics.arrays import Floats, Mask, totals
from conicgen.inputs.record import evolve
from conicgen.solvers import Settings
from conicgen.solving.bounds.outer import Outer, split
from conicgen.solving.bounds.threshold.covering import Covering, keys
from conicgen.solving.bounds.threshold.hull import Hull, Mixture, Prices, Round
from conicgen.solving.bounds.threshold.region import Region, Working
from conicgen.solving.bounds.threshold.restriction import Restriction
from conicgen.solving.bounds.tree import Bracket, Tree
from conicgen.solving.run import Run
from conicgen.solving.search.judging import Judged, secured, unpriced
from conicgen.solving.search.setting_aside import without
from conicgen.solving.search.weights import at_weights, cost_of

_MOST_ROUNDS = 300
#: A node is split once its relaxation could close no more than this share of its gap.
_NEARLY_SOLVED = 0.1
#: γ is split while its range explains this share of what the relaxation leaves uncharged.
_BY_THRESHOLD = 0.2
_MOST_STEPS = 20
#: Seconds for the last program, even after the time limit.
_COMPLETION = 0.5
#: Each of the first nodes suggests a decision, and then one in so many.
_FIRST_NODES, _EVERY = 20, 5


class ThresholdSearch:
    """The tree for a problem that `applies`. It hands its decisions to the bracket."""

    def __init__(self, bracket: Bracket, run: Run) -> None:
        self._bracket, self._run, self._n = bracket, run, bracket.problem.n
        self.covering = covering = Covering(bracket.problem)
        self._outer = outer = Outer(bracket.problem, run, bracket.x)
        self._hull, self._restriction = Hull(covering, outer), Restriction(covering, outer)
        self._tried: set[bytes] = set()
        self._visits = 0
        lower, upper, nothing = outer.program.lower, outer.program.upper, np.zeros(len(covering.mass), bool)
        if bracket.x is None:
            self._descend(nothing, lower, upper)
        else:
            self._descend(covering.failing(bracket.x), *self._fixed(bracket.x))
        supply = None if bracket.x is None else covering.supply(bracket.x)
        ranges = covering.least_gamma, covering.greatest_gamma, 0 * covering.top, covering.top, covering.floor
        root = Region(lower, upper, *ranges, nothing, self._hull.first_working(supply, covering.least_gamma))
        self.tree = Tree(root, self._explore, bracket, run)

    def decision(self) -> Judged:
        """The bracket's decision from a program with checked multipliers, which give its prices."""
        problem, x = self._bracket.problem, self._bracket.x
        assert x is not None
        lower, upper = self._fixed(x)
        fixed = evolve(problem, lower=lower, upper=upper, integer=np.zeros(self._n, bool))
        rest = without(fixed, self.covering.by_chance(self.covering.failing(x)))
        weights = np.split(1 / self.covering.scale, problem.first_rows[1 : len(problem.chances)])
        with self._run.changed(deadline=max(self._run.settings.deadline, Settings.deadline_in(_COMPLETION))):
            found = secured(problem, at_weights(rest, weights, self._run, x), self._run)
        if found.safe and cost_of(problem, found.x) < self._bracket.cost + self._bracket.resolution:
            return found
        return unpriced(problem, x)

    def _explore(self, region: Region, bound: float) -> tuple[float, Sequence[Region]]:
        bracket, share = self._bracket, _NEARLY_SOLVED

        def enough() -> float:
            """How much of the relaxation's value does not matter."""
            return share * min(bracket.cutoff - bound, 0.01 * (1 + abs(bound))) if bound > -np.inf else 0.0

        for _ in range(_MOST_ROUNDS):
            if (consistent := self._consistent(region)) is None:
                return bracket.cutoff, ()
            if (found := self._hull.round(consistent, max(enough(), bracket.resolution / 4))) is None:
                break
            region, bound = consistent._replace(working=found.working), max(bound, found.bound)
            if bound >= bracket.cutoff or (found.mixture is None and found.settled):
                break
            if found.mixture is None:
                continue
            region = self._narrowed(region, found.prices, bracket.cutoff - found.bound)
            if found.settled or found.shortfall + found.excess < enough():
                self._decide(region, found.mixture)
                if bound >= bracket.cutoff:
                    break
                if (children := self._children(region, found)) or (found.settled and not share):
                    return bound, children
                share = 0
        return bound, ()

    def _consistent(self, region: Region) -> Region | None:
        """With the ranges that the floors imply; None if nothing is left."""
        covering = self.covering
        shift = np.where(covering.row_counting, 0, region.most[covering.owner])
        low, high = np.maximum(region.low, region.floor - shift), region.high
        if covering.counting.any():  # between two needs, the lower one serves as well
            places = np.searchsorted(covering.keys, keys(np.arange(len(low)), low - 1e-12))
            needs = np.append(covering.need, 0)[places]
            low = np.where(covering.row_counting & (low > 1e-12) & (places < covering.ends), needs, low)
        least = region.least.copy()
        np.maximum.at(least, covering.owner, (region.floor - high) * ~covering.row_counting)
        if (
            (low > high + 1e-9).any()
            or (least > region.most + 1e-9).any()
            or not covering.may_fail(region.failed)
        ):
            return None
        return region._replace(low=low, high=np.maximum(high, low), least=np.minimum(least, region.most))

    def _narrowed(self, region: Region, prices: Prices, gap: float) -> Region:
        """Without what the multipliers show to cost more than the gap."""
        if not np.isfinite(gap):
            return region
        covering, (row, level), penalty = self.covering, prices[:2], prices.penalties.min(0)
        within = np.flatnonzero(penalty <= gap)
        every, sides = np.arange(len(region.low)), []
        for side, step in (("left", -1), ("right", 1)):
            last = within[np.searchsorted(row[within], every, side=side) - (step > 0)]  # type: ignore[call-overload]
            beyond = np.clip(last + step, 0, len(row) - 1)
            beyond = np.where(row[beyond] == every, beyond, last)
            # Between two places the penalty is concave, so it lies above its chord.
            share = (gap - penalty[last]) / np.maximum(
                penalty[beyond] - penalty[last], gap - penalty[last] + 1e-300
            )
            sides.append(level[last] + share * (level[beyond] - level[last]))
        holds = (prices.unused * region.least[covering.sample_owner] > gap) & ~region.failed
        return self._holding(region._replace(low=sides[0], high=sides[1]), holds)

    def _holding(self, region: Region, samples: Mask) -> Region:
        covering, floor = self.covering, region.floor.copy()
        pairs = samples[covering.sample]
        np.maximum.at(floor, covering.row[pairs], covering.need[pairs])
        return region._replace(floor=floor)

    def _children(self, region: Region, found: Round) -> list[Region]:
        covering, mixture, prices = self.covering, found.mixture, found.prices
        assert mixture is not None
        region, atoms, gamma = region._replace(working=_thinned(region.working)), mixture.atoms, mixture.gamma
        if (j := self._outer.fractional(mixture.z)) is not None:
            sides = split(region.lower, region.upper, j, mixture.z[j])
            return [region._replace(lower=lower, upper=upper) for lower, upper in sides]

        # What the samples would be charged at the mean of γ, and at the mean of w too.
        atom, pair = mixture.reached(covering, region.failed)
        row, weights, count = covering.row, mixture.weights[atom], len(covering.row)
        excess, gammas = covering.need[pair] - atoms.level[atom], gamma[covering.owner[row]]
        at_gamma = totals(pair, weights * covering.charge(row[pair], excess, gammas[pair]), count)
        level = totals(atoms.row, mixture.weights * atoms.level)
        at_level = covering.charge(row, covering.need - level[row] - 1e-11, gammas)
        by_gamma, in_all = (
            np.maximum(covering.by_sample(charges) - mixture.charges, 0) * ~region.failed
            for charges in (at_gamma, at_level)
        )
        owed = totals(covering.sample_owner, covering.mass * by_gamma, len(gamma))
        owed *= region.most > region.least * (1 + 1e-6)
        if owed.max() > max(_BY_THRESHOLD * covering.mass @ in_all, 1e-8):
            k = owed.argmax()
            least, most = region.least.copy(), region.most.copy()
            ends = np.log([least[k], most[k]])
            least[k] = most[k] = np.exp(np.clip(np.log(gamma[k]), ends @ [0.75, 0.25], ends @ [0.25, 0.75]))
            return [region._replace(most=most), region._replace(least=least)]

        # What it would cost to make a sample hold, and to give it up.
        beyond = np.maximum(excess - mixture.gammas[atom] * ~covering.row_counting[row[pair]], 0)
        holding = totals(
            covering.sample[pair], weights * beyond * (prices.supply[row[pair]] + 1e-6), len(in_all)
        )
        failing = (prices.budget + 1e-6) * (gamma[covering.sample_owner] - mixture.charges)
        undecided = covering.by_sample(covering.need - region.floor[row]) > 0
        scores = (
            (holding + 1e-12)
            * np.maximum(failing, 1e-12)
            * (undecided & ~region.failed & (holding > 0) & (failing > 1e-14))
        )
        if not scores.any() or in_all.max() < 1e-9:
            return []
        chosen = np.arange(len(scores)) == scores.argmax()
        return [self._holding(region, chosen), region._replace(failed=region.failed | chosen)]

    def _decide(self, region: Region, mixture: Mixture) -> None:
        """Give up the samples that mostly fail in the relaxation."""
        covering, atoms = self.covering, mixture.atoms
        atom, pair = mixture.reached(covering, region.failed)
        shift = mixture.gammas[atom] * ~covering.row_counting[atoms.row[atom]]
        fails = covering.need[pair] > atoms.level[atom] + shift
        shares = (
            covering.by_sample(totals(pair, mixture.weights[atom] * fails, len(covering.row)))
            + 2 * region.failed
        )
        self._visits += 1
        exact = ((shares < 1e-9) | (shares > 1 - 1e-9)).all()
        if exact or self._visits < _FIRST_NODES or self._visits % _EVERY == 0:
            failed = covering.first_to_fail(shares - 0.5 * ~covering.counting[covering.sample_owner])
            self._descend(failed, *self._fixed(mixture.z[: self._n]))

    def _fixed(self, x: Floats) -> tuple[Floats, Floats]:
        """The bounds on x, with the integers at their nearest values."""
        problem = self._bracket.problem
        return np.where(problem.integer, np.round(x), problem.lower), np.where(
            problem.integer, np.round(x), problem.upper
        )

    def _descend(self, failed: Mask, lower: Floats, upper: Floats) -> None:
        """Solve for these failing samples, then for those that fail there, and so on."""
        bracket, integer = self._bracket, self._bracket.problem.integer
        for _ in range(_MOST_STEPS):
            key = (
                np.packbits(failed).tobytes()
                + lower[: self._n][integer].tobytes()
                + upper[: self._n][integer].tobytes()
            )
            if key in self._tried:
                return
            self._tried.add(key)
            found = self._restriction.solve(failed, lower, upper, bracket.resolution / 4)
            if found is None or self._outer.fractional(found.x) is not None:
                return
            if not bracket.offer(found.x) and found.value > bracket.cost + (bracket.cost - bracket.bound):
                return
            failed = self.covering.first_to_fail(found.gains - 1e-9)


def _thinned(working: Working) -> Working:
    """For the children: the rows that bind, and each row's basic atoms and its newest."""
    atoms, tangents = working.atoms, np.flatnonzero(working.tangents_binding)
    return working._replace(
        atoms=atoms.take(atoms.basic | np.append(np.diff(atoms.row) > 0, True)),
        pairs=working.pairs[working.pairs_binding],
        pairs_binding=working.pairs_binding[working.pairs_binding],
        tangents=working.tangents.take(tangents),
        tangents_binding=working.tangents_binding[tangents],
    )
