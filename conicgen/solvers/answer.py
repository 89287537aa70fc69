"""A solver's claim about a program, cut down to what its evidence shows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.evidence.points import Bound, Point, worst
from conicgen.evidence.status import Residuals, Status
from conicgen.program import Program
from conicgen.solvers.claims import Claim
from conicgen.solvers.equilibration import balanced_units
from conicgen.solvers.mending import cleaned


@dataclass(frozen=True, eq=False)
class Answer:
    """What is known of one program.

    Attributes:
        point: Feasible, unless the status is ``inaccurate``.
        bound: Proved, on the raw cost c·z.
        ray: The multipliers that prove ``infeasible``, or the direction that proves ``unbounded``.
        prices: With integers, the multipliers of the program in which they are fixed.
        tolerance: What the residuals were held to.
    """

    program: Program
    status: Status
    message: str = ""
    point: Point | None = None
    dual: Floats | None = None
    bound: Bound | None = None
    residuals: Residuals | None = None
    solver: str = ""
    tolerance: float = 1e-6
    load_time: float = 0.0
    ray: Floats | None = None
    prices: Floats | None = None

    @property
    def z(self) -> Floats | None:
        """The point's columns."""
        return None if self.point is None else self.point.z

    @property
    def x(self) -> Floats | None:
        """Those of them that are the decision."""
        return None if self.point is None else self.point.z[self.program.variables.get("x", ...)]

    @property
    def value(self) -> float:
        """c·z; infinite without a point."""
        return np.inf if self.point is None else self.point.value

    @property
    def feasible(self) -> bool:
        """Whether there is a point that passed."""
        return self.point is not None and self.status != Status.INACCURATE

    @property
    def error(self) -> float:
        """The largest residual; infinite without a point."""
        return np.inf if self.residuals is None else worst(self.residuals)


def examined(program: Program, claim: Claim, tolerance: float, units: Floats | None = None) -> Answer:
    """The claim of a point: ``optimal`` if its multipliers prove that, else ``feasible`` or ``inaccurate``.

    Where the point fails as it stands, its noise is taken out. ``units`` help to tell noise from values.
    """
    if claim.primal is None or not np.isfinite(claim.primal).all():
        return Answer(program, Status.ERROR, claim.message or "the solver returned no point")
    answers = []
    for primal, dual in _versions(program, claim.primal, claim.dual, units, tolerance):
        point = Point(program, primal, tolerance)
        errors, bound = (point.residuals(), None) if dual is None else point.proof(dual)
        answer = Answer(
            program, Status.OPTIMAL, claim.message, point, dual, bound, errors, tolerance=tolerance
        )
        if answer.error <= tolerance:
            return answer if dual is not None else replace(answer, status=Status.FEASIBLE)
        holds = worst(point.residuals()) <= tolerance
        answers.append(replace(answer, status=Status.FEASIBLE if holds else Status.INACCURATE, bound=None))
    return min(answers, key=nearness)


def nearness(answer: Answer) -> tuple[bool, float, float]:
    """Sorts answers that proved nothing, most useful first."""
    gap = np.inf if answer.residuals is None else answer.residuals.gap or 0.0
    return not answer.feasible, min(gap, 1) + min(answer.error, 1), gap


def _versions(
    program: Program, primal: Floats, dual: Floats | None, units: Floats | None, reach: float
) -> Iterator[tuple[Floats, Floats | None]]:
    if dual is not None and not np.isfinite(dual).all():
        dual = None
    if dual is not None and not program.c.any():  # any feasible point is optimal
        dual = np.zeros_like(dual)
    yield primal, dual
    units = balanced_units(program).columns if units is None else units
    for version in cleaned(program, primal, dual, units, reach):
        if (np.abs(version[0] - primal) <= reach * (units + np.abs(primal))).all():
            yield version
