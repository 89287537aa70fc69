"""The linear program in which chosen samples stay a given distance from failing."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.certificate.projections import lowest_points, towards
from conicgen.description import Problem
from conicgen.families.fixed import FixedRows
from conicgen.solvers.proved_lp import LinearProgram
from conicgen.solving.bounds.outer import Outer
from conicgen.solving.bounds.scenarios.points import PointRows, downhill, firm_points
from conicgen.solving.bounds.tree import Bracket
from conicgen.solving.run import Run

_TOLERANCE = 1e-8
#: So many rows of a new sample are stated before any is seen to be broken.
_FIRST_ROWS = 40


class Cleared(NamedTuple):
    """Samples of one chance constraint, and for each the distance within which all rows hold."""

    samples: Indices
    radii: Floats

    def plus(self, sample: int, radius: float) -> "Cleared":
        """With this one in place of any earlier entry."""
        others = self.samples != sample
        return Cleared(np.append(self.samples[others], sample), np.append(self.radii[others], radius))

    @property
    def last(self) -> "Cleared":
        """The newest entry."""
        return Cleared(self.samples[-1:], self.radii[-1:])


NONE_CLEARED = Cleared(np.zeros(0, int), np.zeros(0))


class At:
    """A point of a relaxation, with the rows of each chance constraint there."""

    def __init__(self, problem: Problem, z: Floats) -> None:
        self._problem, self.z, self.x = problem, z, z[: problem.n]

    @cached_property
    def rows(self) -> list[FixedRows]:
        """Integers count as they stand."""
        return [chance.fixed(self.x, np.zeros(len(self.x), bool)) for chance in self._problem.chances]


class Relaxation:
    """Any point within a sample's distance gives a valid row, so a poor choice only weakens the bound.

    Attributes:
        base: What holds for every feasible decision.
    """

    def __init__(self, bracket: Bracket, run: Run) -> None:
        self.problem, self.bracket = bracket.problem, bracket
        self.outer = Outer(self.problem, run, bracket.x)
        self._points = [PointRows(chance) for chance in self.problem.chances]
        self.base = self.outer.program
        for chance, points in zip(self.problem.chances, self._points, strict=True):
            self.base = points.add(self.base, *firm_points(chance))

    def solved(self, program: LinearProgram) -> tuple[LinearProgram, float, At | None]:
        """The program with its new basis, its bound, and its point."""
        if (proof := self.outer.solve(program)) is None:
            return program, -np.inf, None
        return (
            program._replace(basis=proof.basis),
            proof.bound(),
            None if proof.z is None else At(self.problem, proof.z),
        )

    def with_samples(self, program: LinearProgram, k: int, added: Cleared, near: At) -> LinearProgram:
        """With the rows of these samples that are lowest at a decision."""
        t, points, values = self._moved(k, added, near)
        lowest = np.argsort(values)[: max(_FIRST_ROWS, (values < 0).sum())]
        return self._points[k].add(program, t[lowest], points[lowest])

    def with_broken(
        self,
        program: LinearProgram,
        cleared: list[Cleared],
        at: At,
        precision: float,
        *,
        exactly: bool = False,
    ) -> LinearProgram | None:
        """With rows that the point breaks by more than ``precision``; None if none is found.

        To look ``exactly`` takes a conic solve for each row.
        """
        wider, depth = program, max(precision, _TOLERANCE)
        if len((tangents := self.outer.tangents(at.z, max(precision, self.bracket.resolution / 4))).low):
            wider = wider.with_rows(tangents)
        for k, own in enumerate(cleared):
            if len(own.samples):
                t, points, values = self._moved(k, own, at, exactly=exactly)
                broken = np.flatnonzero(values < -depth)
                if len(broken) > _FIRST_ROWS:  # then each row at its worst
                    broken = broken[np.argsort(values[broken])]
                    broken = broken[np.unique(t[broken], return_index=True)[1]]
                wider = self._points[k].add(wider, t[broken], points[broken])
        return None if wider is program else wider

    def shortfalls(self, k: int, radius: float, at: At) -> Floats:
        """For each sample, how far its lowest row may fall below zero within the radius."""
        ball = self.problem.chances[k].ball
        values, steepness = at.rows[k].margins(ball.samples, ball.dual_norm, np.inf)
        return np.nan_to_num(np.fmax.reduce(radius * steepness - values, axis=1), posinf=1e9)

    def _moved(
        self, k: int, cleared: Cleared, at: At, *, exactly: bool = False
    ) -> tuple[Indices, Floats, Floats]:
        """For the pairs that may be lowest: the row, a low point within reach, and the value there."""
        ball, rows = self.problem.chances[k].ball, at.rows[k]
        starts = ball.samples[cleared.samples]
        values, steepness = rows.margins(starts, ball.dual_norm, np.inf)
        least = values - cleared.radii[:, None] * steepness
        limit = np.partition(least.ravel(), _FIRST_ROWS)[_FIRST_ROWS] if least.size > _FIRST_ROWS else np.inf
        sample, t = np.nonzero(least <= max(limit, 0))
        starts, radii, least = starts[sample], cleared.radii[sample], least[sample, t]
        if not radii.any():
            return t, starts, least
        points = downhill(ball, starts, rows.paired(t, starts)[1], radii)
        doubtful = exactly & (least < -_TOLERANCE) & (radii > 0) & (rows.concavity[t] == 0)
        for row in np.unique(t[doubtful]).tolist():
            own = doubtful & (t == row)
            if (lowest := lowest_points(rows, row, ball, starts[own], radii[own])) is not None:
                points[own] = towards(ball, starts[own], lowest - starts[own], radii[own])
        return t, points, rows.paired(t, points)[0]
