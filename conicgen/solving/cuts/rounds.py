"""Solve the master, add what its point breaks, and repeat.

The master relaxes the form. So its infeasibility is the form's, and so is an optimum that breaks nothing.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Problem
from conicgen.evidence.points import Bound, Point
from conicgen.evidence.status import Status
from conicgen.forms.cvar import Grouping
from conicgen.program import Program
from conicgen.solvers import Answer
from conicgen.solvers.answer import examined
from conicgen.solvers.warm_simplex import Vertex
from conicgen.solving.cuts.early import early_point
from conicgen.solving.cuts.master import Layout
from conicgen.solving.cuts.model import Model
from conicgen.solving.cuts.pool import Pool
from conicgen.solving.run import Run
from conicgen.solving.worst_case import WorstCase

#: Up to so many rows, interior-point rounds on merged samples are as fast, and do better on long tails.
_FEW_ROWS = 12
_LONGEST_TAIL = 2000
#: An interior point moves the variables that cost nothing anew in each round, so it gets only a few.
_INTERIOR_ROUNDS = 8
_SIMPLEX_ROUNDS = 500
_TOLERANCE = 1e-6
#: Once this share of its time has gone without a point that meets the form, a solve goes for one.
_PATIENCE = 0.1


class Solved(NamedTuple):
    """The form's answer, how many samples its program held, and the worst cases that multipliers describe."""

    answer: Answer
    samples_used: int
    worst_cases: Callable[[Floats], list[WorstCase | None]]


def applies(problem: Problem, run: Run) -> bool:
    """Many affine rows with shared multipliers, in good units, and no wish for a particular solver."""
    chances, settings = problem.chances, run.settings
    fitting = all(c.shares_multipliers and c.risk * len(c.ball.samples) <= _LONGEST_TAIL for c in chances)
    ours = run.in_good_units and not (settings.solver or settings.options)
    return sum(c.rows.T for c in chances) > _FEW_ROWS and fitting and ours


def by_cuts(problem: Problem, groupings: Sequence[Grouping], run: Run, guess: Floats | None) -> Solved | None:
    """The form's optimum, or None if the cuts do not get there."""
    rounds = _Rounds(problem, groupings, run, guess, None)
    answer = rounds.solve()
    if answer is not None and answer.status == Status.OPTIMAL:
        run.pool = rounds.pool()
    return None if answer is None else Solved(answer, rounds.samples_used, rounds.worst_cases)


def weight_step(
    problem: Problem, groupings: Sequence[Grouping], run: Run, center: Floats, reach: float
) -> tuple[Floats, list[Floats]] | None:
    """x and the factor for each weight, when weights may fall by ``reach`` and x follows to first order."""
    rounds = _Rounds(problem, groupings, run, center, (center, reach))
    z = rounds.rough_optimum()
    return None if z is None else (z[: problem.n], [1 + z[system.changes] for system in rounds.systems])


class _Rounds:
    def __init__(
        self,
        problem: Problem,
        groupings: Sequence[Grouping],
        run: Run,
        guess: Floats | None,
        step: tuple[Floats, float] | None,
    ) -> None:
        self._problem, self._groupings, self._run = problem, groupings, run
        self._master, self._certain, _, self.systems = self._model = Model.of(problem, groupings, run, step)
        self._warm = self._resume(run.pool, guess)
        #: An x that meets the form, with its excess; and the cheapest such x.
        self._safe: tuple[Floats, float] | None = None
        self._best: Floats | None = None
        #: The last optimum of the master, as the solver gives it; the last that is proved; and its vertex.
        self._value: float | None = None
        self._bound: Bound | None = None
        self._vertex: tuple[Vertex, Mask] | None = None
        self._layout: Layout | None = None
        self._hurry_at = run.settings.seconds_left() * (1 - _PATIENCE)

    @property
    def samples_used(self) -> int:
        return sum(system.samples_used for system in self.systems)

    def solve(self) -> Answer | None:
        relaxed = self._without_integers()
        if not self._problem.integer.any() or (relaxed is not None and relaxed.status == Status.INFEASIBLE):
            return relaxed
        return self._at_time_limit() if self._run.expired else self._by_solver(_SIMPLEX_ROUNDS, integer=True)

    def _without_integers(self) -> Answer | None:
        curved = self._certain.has_cones
        if curved and (answer := self._by_solver(_INTERIOR_ROUNDS, integer=False)) is not None:
            return answer
        answer, layout = self._by_simplex(), self._layout
        if answer is not None and answer.status == Status.OPTIMAL and curved:  # tangents blur x
            if (
                sharper := self._by_solver(2, integer=False)
            ) is not None and sharper.status == Status.OPTIMAL:
                return sharper
            self._layout = layout
        return answer

    def rough_optimum(self) -> Floats | None:
        for _ in range(_INTERIOR_ROUNDS):
            if self._certain.has_cones:
                program, layout = self._program(exact=True)
                z = layout.widened(self._run.rough(program).primal)
            else:
                vertex = self._run.counted(lambda: self._master.solve(self._run.settings, warm=self._warm))
                z = vertex.z if vertex.status == Status.OPTIMAL else None
            if z is None or not self._add_broken(z, quiet=True):
                break
        return z

    def worst_cases(self, dual: Floats) -> list[WorstCase | None]:
        assert self._layout is not None
        rest, cases = dual[self._layout.cones], []
        stated = len(rest) > 0
        rest = rest[sum(len(cone.constant) for cone in self._certain.cones() if not cone.order) :]
        for system in self.systems:
            cases.append(system.worst_case(self._layout, dual, rest if stated else None))
            rest = rest[sum(len(cone.constant) for cone in system.cones()) :]
        return cases

    def pool(self) -> Pool:
        master = self._master
        has_basis = master.remember_basis()
        kept = [system.keep() for system in self.systems]
        return Pool(
            kept,
            master.column_codes[self._certain.all_columns],
            master.row_codes[self._certain.rows],
            has_basis,
        )

    def _resume(self, pool: Pool | None, guess: Floats | None) -> bool:
        """Whether there is a basis to start from."""
        master, certain = self._master, self._certain
        warm = False
        if pool is not None and len(pool.chances) == len(self.systems):
            resumed = [system.resume(kept) for system, kept in zip(self.systems, pool.chances, strict=True)]
            fits = (len(pool.column_codes), len(pool.row_codes)) == (
                len(certain.all_columns),
                len(certain.rows),
            )
            if warm := pool.has_basis and fits and all(resumed):
                master.column_codes[certain.all_columns] = pool.column_codes
                master.row_codes[certain.rows] = pool.row_codes
        if guess is not None and not warm:
            for system in self.systems:
                system.seed(guess)
        return warm

    def _by_simplex(self) -> Answer | None:
        master, run = self._master, self._run
        for number in range(_SIMPLEX_ROUNDS):
            vertex = run.counted(lambda: master.solve(run.settings, warm=self._warm))
            if vertex.status == Status.TIME_LIMIT:
                return self._at_time_limit()
            if vertex.status != Status.OPTIMAL:  # the simplex solver gives no proof, so another one looks
                return self._by_solver(1, integer=False)
            live = master.live.copy()
            if number < _SIMPLEX_ROUNDS // 5:  # after that cuts only accumulate, which guarantees progress
                master.leave_out_idle_cuts()
            if not master.fenced_in(vertex):
                self._value, self._vertex = float(master.cost @ vertex.z), (vertex, live)
            if not self._add_broken(vertex.z, tangents=True):
                if master.fenced_in(vertex):
                    return None
                program, layout = self._program(exact=False)
                claim = master.claim(vertex, program, layout)
                answer = examined(
                    self._described(program, layout, vertex.z), claim, _TOLERANCE, np.ones(len(program.c))
                )
                return (
                    replace(answer, solver="highs")
                    if answer.status == Status.OPTIMAL
                    else self._by_solver(3, integer=False)
                )
            self._secure_a_point()
        return None

    def _secure_a_point(self) -> None:
        """Once time grows short. An integer model leaves that to its solver."""
        run = self._run
        if run.settings.seconds_left() < self._hurry_at and not self._problem.integer.any():
            self._hurry_at = 0
            with run.limited(run.settings.seconds_left() * 2 / 3):
                self._safe = early_point(self._problem, self._groupings, run)

    def _by_solver(self, most: int, *, integer: bool) -> Answer | None:
        """Rounds in which the cones are stated as they are; None if that many do not suffice."""
        for _ in range(most):
            program, layout = self._program(exact=True)
            claim = checked = None
            if integer:
                program = replace(program, integers=np.flatnonzero(self._problem.integer))
            elif not self._run.watched:
                claim = self._run.rough(program)
                checked = layout.widened(claim.primal) if claim.status == Status.OPTIMAL else None
                if checked is not None and self._add_broken(checked):
                    continue
            answer = self._run.solve(program, claim)
            if answer.status == Status.UNBOUNDED:
                return None
            if answer.bound is not None:
                self._bound, self._value = answer.bound, answer.bound.value
            z = layout.widened(answer.z)
            unchanged = checked is not None and z is not None and np.array_equal(checked, z)
            if z is None:
                self._report(None, answer.status)
            elif not answer.feasible:
                return None
            if z is not None and (unchanged or not self._add_broken(z)):
                return replace(answer, program=self._described(program, layout, z))
            if self._run.expired:
                return self._at_time_limit()
            if z is None:
                return answer
            self._secure_a_point()
        return None

    def _add_broken(self, z: Floats, *, tangents: bool = False, quiet: bool = False) -> int:
        """How many cuts the point called for."""
        findings = [system.broken(z) for system in self.systems]
        curved = self._certain.add_tangents(z) if tangents else 0
        added = sum(
            len(system.add(found.cuts, found.means))
            for system, found in zip(self.systems, findings, strict=True)
        )
        excess, x = max(found.excess for found in findings), z[: self._problem.n]
        if self._safe is not None and not (curved and (self._problem.cones or self._problem.losses)):
            # The excess is convex, so the safe point may move towards x until that reaches zero.
            safe, room = self._safe
            between = safe + (0.999 * room / (room - excess) if excess > 0 else 1) * (x - safe)
            self._best = min((between, safe if self._best is None else self._best), key=self._cost)
        if not quiet:
            relaxed = self._problem.integer.any() and (x != np.round(x))[self._problem.integer].any()
            best = self._incumbent() if added + curved or relaxed else x
            self._report(best, sum(found.violated for found in findings) + curved)
        return added + curved

    def _report(self, best: Floats | None, left: int | str) -> None:
        total = sum(len(chance.ball.samples) for chance in self._problem.chances)
        self._run.report_round(
            self._problem, lambda: f"{self.samples_used:,} of {total:,} samples", best, self._value, left
        )

    def _cost(self, x: Floats) -> float:
        return self._problem.sign * self._problem.objective(x)

    def _incumbent(self) -> Floats | None:
        return self._safe[0] if self._best is None and self._safe is not None else self._best

    def _at_time_limit(self) -> Answer:
        problem, x = self._problem, self._incumbent()
        bound = self._bound
        if bound is None and self._vertex is not None:
            program, layout = self._master.program(problem.n, None, self._vertex[1])
            claim = self._master.claim(self._vertex[0], program, layout)
            bound = examined(program, claim, _TOLERANCE, np.ones(len(program.c))).bound
        program = self._program(exact=True)[0]
        point = None if x is None else Point(program, np.append(x, np.zeros(len(program.c) - problem.n)))
        return Answer(program, Status.TIME_LIMIT, point=point, bound=bound, solver="highs")

    def _program(self, *, exact: bool) -> tuple[Program, Layout]:
        problem = self._problem
        program, layout = self._master.program(problem.n, self._model.cones() if exact else None)
        variables = {"x": np.arange(problem.n)}
        return replace(program, sense=problem.sense, constant=problem.constant, variables=variables), layout

    def _described(self, program: Program, layout: Layout, z: Floats) -> Program:
        self._layout = layout
        parts = [one for system in self.systems for one in system.sensitivities(layout, z)]
        return replace(program, sensitivities=(*self._certain.sensitivities(program, layout, z), *parts))
