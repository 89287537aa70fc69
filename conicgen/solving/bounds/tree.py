"""Branch and bound, the least bound first. Costs are those of `cost_of`."""

import heapq
from collections.abc import Callable, Sequence
from itertools import count
from typing import Any, TypeAlias

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.description import Problem
from conicgen.solving.run import Run
from conicgen.solving.search.weights import cost_of

#: The share of the cost within which a bound meets a decision.
_RESOLUTION = 1e-7
#: Seconds between lines of progress.
_PAUSE = 0.5

#: From a node and its bound so far to a better bound and the node's children.
Explore: TypeAlias = Callable[[Any, float], tuple[float, Sequence[Any]]]


class Bracket:
    """The best decision so far, and a bound that no decision beats."""

    def __init__(self, problem: Problem, run: Run, x: Floats | None = None) -> None:
        self.problem, self._run, self._reported = problem, run, -np.inf
        self.x, self.cost, self.bound = x, cost_of(problem, x), -np.inf

    @property
    def resolution(self) -> float:
        """A difference in cost that does not matter."""
        size = 0 if self.x is None else min(abs(self.cost), abs(self.objective(self.cost)))
        return _RESOLUTION * size + 2e-9

    @property
    def cutoff(self) -> float:
        """What is known to cost this much needs no search."""
        return self.cost - self.resolution

    @property
    def proved(self) -> float | None:
        """The bound as an objective, if there is one."""
        return self.objective(self.bound) if np.isfinite(self.bound) else None

    def objective(self, cost: float) -> float:
        """A cost in the problem's sense, with its constant."""
        return float(self.problem.sign * cost + self.problem.constant)

    def within(self, gap: float) -> bool:
        """Whether the two sides are this near, as `Result.gap` measures it."""
        if self.bound >= self.cutoff:
            return True
        size = max(abs(self.objective(self.cost)), abs(self.objective(self.bound)))
        return self.cost - self.bound <= 0.999 * gap * size < np.inf

    def offer(self, x: Floats) -> bool:
        """Take a safe decision if it is better."""
        if better := (cost := cost_of(self.problem, x)) < self.cost - self.resolution / 10:
            self.x, self.cost = x, cost
        return better

    def raise_to(self, bound: float) -> None:
        """Take a proved bound if it is better."""
        self.bound = max(self.bound, bound)

    def report(self, subject: str, *, now: bool = False) -> None:
        """Both sides, unless that was said a moment ago."""
        if now or self._run.elapsed > self._reported + _PAUSE:
            self._reported = self._run.elapsed
            best, bound = (
                f"{self._run.cost_unit * self.objective(cost):.8g}" if np.isfinite(cost) else "none yet"
                for cost in (self.cost, min(self.bound, self.cost))
            )
            self._run.report(f"{subject}: objective {best}, bound {bound}")


class Tree:
    """The open nodes of one search, which can be taken up again."""

    def __init__(self, root: Any, explore: Explore, bracket: Bracket, run: Run) -> None:
        self._explore, self._bracket, self._run = explore, bracket, run
        self._order, self._nodes = count(0, -1), 0  # among equal bounds, the newest goes first
        self._heap = [(-np.inf, next(self._order), root)]
        #: The least bound of the nodes that are done with.
        self._closed = np.inf

    def advance(self, gap: float, rounds: float = np.inf) -> None:
        """Until the gap, the time limit or the last node, or for about so many rounds."""
        bracket, run, heap, last = self._bracket, self._run, self._heap, self._run.rounds + rounds
        while heap and not (bracket.within(gap) or run.expired or run.rounds >= last):
            bound, _, node = heapq.heappop(heap)
            children: Sequence[Any] = ()
            if bound < bracket.cutoff:
                bound, children = self._explore(node, bound)
                self._nodes += 1
            for child in children:
                heapq.heappush(heap, (bound, next(self._order), child))
            # A node may have left out whatever costs more than the cutoff.
            self._closed = min(self._closed, bracket.cutoff, np.inf if children else bound)
            bracket.raise_to(min(self._closed, heap[0][0] if heap else np.inf))
            bracket.report(f"{self._nodes:,} nodes, {len(heap):,} open")
        bracket.report(f"{self._nodes:,} nodes, {len(heap):,} open", now=True)
