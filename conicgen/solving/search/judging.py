"""The certificate as the searches use it: on the restated problem, to decide which step to keep."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats
from conicgen.certificate.distances import Distances
from conicgen.certificate.worst_case import RISK_TOLERANCE, overrun
from conicgen.cones import Cones
from conicgen.description import Problem
from conicgen.evidence.points import Point
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers import Answer
from conicgen.solving.margins import with_margins
from conicgen.solving.run import Run
from conicgen.solving.search.weights import Weighted
from conicgen.solving.verdict.constraints import nearby_decisions


class Judged(NamedTuple):
    """A decision, the answer behind it, its samples' distances and its largest violation minus risk."""

    answer: Answer
    x: Floats | None
    distances: list[Distances]
    overrun: float
    samples_used: int | None = None
    #: Whether the search had to do without its first step, which no solver managed in these units.
    hampered: bool = False

    @property
    def safe(self) -> bool:
        """Stricter than the certificate, which must agree after rounding."""
        return self.overrun <= RISK_TOLERANCE / 2


def judged(problem: Problem, answer: Answer, x: Floats | None = None) -> Judged:
    """Certify an answer's decision, or x in its place. One without a feasible point is not safe."""
    x = answer.x if x is None else x
    if x is None or answer.point is None or not answer.feasible:
        return Judged(answer, x, [], np.inf)
    tried = []
    for clean in nearby_decisions(problem, x, answer.point.sizes[: problem.n], answer.tolerance / 10):
        distances = [Distances(chance, chance.fixed(clean, problem.integer)) for chance in problem.chances]
        tried.append(
            Judged(answer, clean, distances, max(map(overrun, problem.chances, distances), default=0.0))
        )
        if tried[-1].safe:
            break
    return min(tried, key=lambda one: one.overrun)


def secured(problem: Problem, solution: Weighted, run: Run) -> Judged:
    """Judge the solution of a safe stand-in for the problem, with a margin if it needs one."""
    found = first = judged(problem, solution.answer)
    if not first.safe and first.distances and all(distances.tight for distances in first.distances):
        again = (judged(problem, answer) for answer in with_margins(solution.answer, run))
        found = next((one for one in again if one.safe), first)
    return found._replace(samples_used=solution.samples_used)


def unpriced(problem: Problem, x: Floats) -> Judged:
    """Judge the vertex of a relaxation, whose multipliers are not the problem's."""
    program = Program(sparse.csc_array((0, problem.n)), np.zeros(0), problem.sign * problem.c, Cones(0, 0))
    return judged(problem, Answer(program, Status.FEASIBLE, point=Point(program, x), solver="highs"))
