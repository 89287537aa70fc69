"""What a method hands to the gate."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.evidence.status import Status
from conicgen.program import Guarantee, user_objective
from conicgen.solvers import Answer
from conicgen.solving.marginals import Prices


@dataclass(frozen=True, eq=False)
class Proposal:
    """Claims about a problem, none of which has been checked against it yet.

    Attributes:
        sizes: How large each entry of x is at the solution, which tells noise from values.
        bound: On the optimum of the model solved, in the problem's sense.
        doubt: By how much the misses of the point may have moved the objective.
        answer: The last program and its evidence; None after an enumeration.
        local: ``optimal`` says only that a local search ran to its end.
        proved: The gate has seen that the bound meets the decision of that search.
        objective: At x, losses included, as the gate found it.
        provisional: That search worked in units that turned out poor, so others may do better.
        ray: With ``unbounded``, a direction of x along which the cost falls, if one is known.
        price_units: From the number of uncertain rows, what turns the answer's prices into the user's.

    The other fields are those of `Result`.
    """

    status: Status
    x: Floats | None = None
    guarantee: Guarantee | None = None
    message: str = ""
    sizes: Floats | None = None
    bound: float | None = None
    doubt: float = 0.0
    answer: Answer | None = None
    local: bool = False
    proved: bool = False
    objective: float | None = None
    provisional: bool = False
    ray: Floats | None = None
    price_units: Callable[[int], Prices] | None = None
    solver: str = ""
    samples_used: int | None = None
    weights: list[Floats] | None = None
    relaxation: float | None = None

    @classmethod
    def of(cls, answer: Answer, **fields: Any) -> "Proposal":
        """What the answer of a program says of its decision."""
        program, bound = answer.program, answer.bound
        columns = program.variables.get("x", ...)
        said = cls(
            answer.status,
            answer.x,
            program.guarantee,
            answer.message,
            None if answer.point is None else answer.point.sizes[columns],
            None if bound is None else user_objective(program, bound.value),
            0.0 if bound is None else bound.doubt,
            answer,
            ray=_denoised(answer.ray[columns])
            if answer.ray is not None and answer.status == Status.UNBOUNDED
            else None,
            solver=answer.solver,
        )
        return replace(said, **fields)

    def within(self, n: int) -> "Proposal":
        """Without the variables that follow the user's n."""
        x, sizes, ray = (None if part is None else part[:n] for part in (self.x, self.sizes, self.ray))
        return replace(self, x=x, sizes=sizes, ray=ray)

    def noted(self, *notes: str) -> "Proposal":
        """With more said in the message."""
        return replace(self, message="; ".join(filter(None, (self.message, *notes))))


def _denoised(ray: Floats) -> Floats:
    return np.where(np.abs(ray) > 1e-6 * np.abs(ray).max(), ray, 0)
