"""The quantile bound, and its extension from single samples to groups.

Take disjoint groups, so many that one sample from each could not all fail. Then some group is clear as a
whole, and the least of their optima is a bound. The groups start as the hardest samples, and the weakest one
keeps taking on the free sample that its solution serves worst.
"""

import heapq
from typing import NamedTuple

import numpy as np

from conicgen.description.counts import Tails
from conicgen.solvers.proved_lp import LinearProgram
from conicgen.solving.bounds.scenarios.alone import Alone
from conicgen.solving.bounds.scenarios.relaxation import NONE_CLEARED, At, Cleared, Relaxation
from conicgen.solving.run import Run

#: Of a row's size: a miss that is worth less than another sample.
_PRECISION = 1e-4
_MANY, _MOST_COMPANY = 8, 4


class _Group(NamedTuple):
    bound: float
    #: Its first sample, which is also its lightest.
    leader: int
    cleared: Cleared
    program: LinearProgram
    at: At | None


class Groups:
    """The bound from chance constraint k. ``guess`` says which samples are hard."""

    def __init__(self, relaxation: Relaxation, k: int, guess: At, run: Run) -> None:
        self._relaxation, self._k, self._run = relaxation, k, run
        chance = relaxation.problem.chances[k]
        self._radius, self._mass = chance.ball.radius / chance.risk, chance.ball.masses
        shortfalls = relaxation.shortfalls(k, self._radius, guess)
        tails = Tails.of(chance, -shortfalls[:, None])
        leaders = tails.order[: tails.depth[0] + 1, 0]
        self._free = ~np.isin(np.arange(len(self._mass)), leaders)
        # Many groups cannot each be given a turn, so they start with company: the hardest for the easiest.
        company = min(len(leaders) // _MANY, len(shortfalls) // (2 * len(leaders)), _MOST_COMPANY)
        others = np.flatnonzero(self._free)[np.argsort(-shortfalls[self._free])][: company * len(leaders)]
        self._heap: list[_Group] = []
        base, floor, _ = relaxation.solved(relaxation.base)
        for leader, members in zip(leaders.tolist(), others.reshape(-1, len(leaders)).T[::-1], strict=True):
            members = np.append(leader, members[self._mass[members] >= self._mass[leader]])
            self._free[members], cleared = False, Cleared(members, np.full(len(members), self._radius))
            self._push(_Group(floor, leader, cleared, relaxation.with_samples(base, k, cleared, guess), None))
            if run.expired:
                self._heap = [self._heap[0]._replace(bound=floor, at=None)]
                break
        self._stuck, alone = False, Alone(relaxation.problem, k, run)
        #: Whether x runs off between a few points, and the groups are too small to surround any.
        self.too_small = self.bound == -np.inf and len(self._mass) <= chance.rows.m * len(leaders)
        while self.bound == -np.inf and not run.expired:
            if (bound := alone.bound(self._heap[0].leader)) == -np.inf:
                break
            heapq.heapreplace(self._heap, self._heap[0]._replace(bound=bound))

    @property
    def bound(self) -> float:
        """On the cost."""
        return self._heap[0].bound

    def advance(self, gap: float, rounds: float) -> None:
        """Until the gap or the time limit, until the weakest group cannot grow, or for so many rounds."""
        bracket, run, last = self._relaxation.bracket, self._run, self._run.rounds + rounds
        while True:
            bracket.raise_to(min(self.bound, bracket.cost))
            ended = self._stuck or bracket.within(gap) or run.expired or run.rounds >= last
            bracket.report(f"{len(self._heap):,} groups of {(~self._free).sum():,} samples", now=ended)
            if ended:
                return
            if (stronger := self._strengthened(self._heap[0])) is None:
                self._stuck = True
            else:
                heapq.heappop(self._heap)
                self._push(stronger)

    def _strengthened(self, group: _Group) -> _Group | None:
        relaxation, k, at = self._relaxation, self._k, group.at
        if at is None:
            return None
        cleared = [group.cleared if other == k else NONE_CLEARED for other in range(len(at.rows))]
        program, own = relaxation.with_broken(group.program, cleared, at, _PRECISION), group.cleared
        shortfalls = relaxation.shortfalls(k, self._radius, at)
        # A sample is spent for good, so it goes only to a group that already serves its own.
        worst = shortfalls[own.samples].max() if program else 0
        shortfalls[~self._free | (self._mass < self._mass[group.leader])] = -np.inf
        if shortfalls[sample := int(shortfalls.argmax())] > max(3 * worst, _PRECISION):
            self._free[sample], own = False, own.plus(sample, self._radius)
            program = relaxation.with_samples(program or group.program, k, own.last, at)
        program = program or relaxation.with_broken(group.program, cleared, at, 0.0)
        return program and group._replace(cleared=own, program=program)

    def _push(self, group: _Group) -> None:
        program, bound, at = self._relaxation.solved(group.program)
        heapq.heappush(self._heap, group._replace(bound=max(group.bound, bound), program=program, at=at))
