"""From the decision of a local search to a bound beside it, and on to a given gap."""

import math
from contextlib import suppress

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate.distances import Distances
from conicgen.certificate.worst_case import overrun
from conicgen.description import Problem
from conicgen.description.counts import risk_in_samples
from conicgen.forms.compiler import compile_checked
from conicgen.forms.exact import exact_applies
from conicgen.solving.bounds import threshold
from conicgen.solving.bounds.scenarios import Groups, Relaxation, distance_tree
from conicgen.solving.bounds.scenarios.relaxation import At
from conicgen.solving.bounds.tree import Bracket
from conicgen.solving.run import Run
from conicgen.solving.search.judging import Judged, judged, unpriced
from conicgen.solving.search.setting_aside import set_aside, solve_without
from conicgen.solving.verdict import Proposal

#: Where no more samples than this may fail, branching on them soon passes the groups' bound.
_FEW_FAILURES = 3
#: Rounds for each round that the search took. Counting rounds, not seconds, keeps results reproducible.
_THRESHOLD_ROUNDS, _SCENARIO_ROUNDS = 3, 2
#: A long search consists of cheap rounds on a warm simplex, and earns few more than these.
_MORE_ROUNDS = 40
#: Where those rounds are far dearer than the search's, its time ends them, but not before so many seconds.
_AT_LEAST = 1.0
#: Before SCIP takes over, our own tree gets so many.
_FIRST_ROUNDS = 300


def by_threshold(problem: Problem, run: Run) -> tuple[Judged, Bracket] | None:
    """For a linear program with right-hand-side rows, the first nodes of the tree are the fastest search."""
    linear = problem.cost_factor is None and not (problem.cones or problem.losses or problem.integer.any())
    if (
        run.settings.solver
        or run.settings.options
        or not (linear and threshold.applies(problem))
        or threshold.is_long(problem)
    ):
        return None
    search = threshold.ThresholdSearch(bracket := Bracket(problem, run), run)
    if bracket.x is None:
        return None
    search.tree.advance(gap := run.settings.gap, np.inf if gap else _MORE_ROUNDS)
    return (found, bracket) if (found := search.decision()).safe else None


def bounded(problem: Problem, best: Judged, run: Run, *, wanted: bool) -> tuple[Judged, Bracket]:
    """A decision at least as good as the safe ``best``, and a bound.

    This takes about as long as the search did or, if the call names a gap, until that is reached. Where
    no bound is ``wanted``, only the steps that tend to improve the decision are taken.
    """
    bracket, gap, searched = Bracket(problem, run, best.x), run.settings.gap, run.rounds
    bracket.report("looking for a bound", now=True)
    if threshold.applies(problem) and (gap or not threshold.is_long(problem)):
        search = threshold.ThresholdSearch(bracket, run)
        search.tree.advance(
            gap, np.inf if gap else min(_THRESHOLD_ROUNDS * searched, searched + _MORE_ROUNDS)
        )
        if bracket.x is not best.x and (found := search.decision()).safe:
            best = found
        return best, bracket
    if not (wanted or gap):
        return best, bracket
    ends = run.elapsed + max(run.elapsed, _AT_LEAST)
    closing = _Closing(best, bracket, run)
    with run.limited(np.inf if gap else max(ends - run.elapsed, 0)):
        closing.first_bound(min(_SCENARIO_ROUNDS * searched, searched / 4 + _MORE_ROUNDS / 2))
    if gap:
        closing.go_on(gap)
    return closing.best, bracket


def quantile_bound(problem: Problem, x: Floats, run: Run) -> float:
    """A bound on the cost by groups alone, as far as they get; x is a safe decision."""
    relaxation = Relaxation(bracket := Bracket(problem, run, x), run)
    for k in range(len(problem.chances)):
        Groups(relaxation, k, At(problem, x), run).advance(0.0, np.inf)
    return bracket.bound


class _Closing:
    """The bounds from scenarios, and the decisions that their points suggest."""

    def __init__(self, best: Judged, bracket: Bracket, run: Run) -> None:
        self.best, self._bracket, self._run, self._problem = best, bracket, run, bracket.problem
        self._relaxation = relaxation = Relaxation(bracket, run)
        assert best.x is not None
        guess = At(self._problem, best.x)
        self._groups = [Groups(relaxation, k, guess, run) for k in range(len(self._problem.chances))]
        self._tree = distance_tree(relaxation, run, self._suggest)
        self._suggestions, self._searching = 0, False

    def first_bound(self, rounds: float) -> None:
        gap, last = self._run.settings.gap, self._run.rounds + rounds
        self._groups.sort(key=lambda groups: -groups.bound)
        groups = self._groups[0]
        groups.advance(gap, 0)
        if groups.too_small and np.isfinite(groups.bound) and not self._bracket.within(1.0):
            return  # more rounds would still leave a gap of 100%
        groups.advance(gap, rounds)
        # The tree asks for many distances, so those must have a closed form.
        if all(
            risk_in_samples(c) <= _FEW_FAILURES and c.rows.AFFINE and c.ball.region.sides
            for c in self._problem.chances
        ):
            self._tree.advance(gap, last - self._run.rounds)

    def go_on(self, gap: float) -> None:
        self._searching = True
        for groups in self._groups:
            with self._run.limited(self._run.settings.seconds_left() / 2):
                groups.advance(gap, np.inf)
        if exact_applies(self._problem):
            self._tree.advance(gap, _FIRST_ROUNDS)
            self._by_solver(gap)
        self._tree.advance(gap)

    def _by_solver(self, gap: float) -> None:
        problem, bracket, run = self._problem, self._bracket, self._run
        if bracket.within(gap) or run.expired:
            return
        with suppress(ModelError):  # no Big-M can be derived, or no solver takes the cones
            answer = run.solve(compile_checked(problem, "exact", layout="compact"))
            self._offer(judged(problem, answer))
            if (bound := Proposal.of(answer).bound) is not None:
                bracket.raise_to(problem.sign * (bound - problem.constant))
            bracket.report("integer program", now=True)

    def _suggest(self, x: Floats, distances: list[Distances]) -> None:
        """Give up the samples that fail at x; less and less often, since that takes as long as many nodes."""
        problem = self._problem
        pairs = list(zip(problem.chances, distances, strict=True))
        safe = max(overrun(*pair) for pair in pairs) <= 0
        self._suggestions += self._searching
        if safe or (self._searching and math.isqrt(self._suggestions) ** 2 == self._suggestions):
            self._offer(solve_without(problem, [set_aside(*pair, 0.0) for pair in pairs], x, self._run))
        if safe:
            self._offer(unpriced(problem, x))

    def _offer(self, found: Judged) -> None:
        if found.safe and found.x is not None and self._bracket.offer(found.x):
            self.best = found
