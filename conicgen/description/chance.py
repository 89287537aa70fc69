"""A joint chance constraint."""

from collections.abc import Sequence
from typing import Any

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.description.on_ball import RowsOnBall
from conicgen.families import Affine, Rows
from conicgen.inputs.record import Changes


class Chance(RowsOnBall):
    """All ``rows`` hold together with probability at least 1 − ``risk``, for every distribution in ``ball``.

    ``rows`` is an `Affine`, `Quadratic` or `Recourse`, or a list of `Affine` that are stacked in order.
    """

    risk: float

    _ASSIGNABLE = ("rows", "ball", "risk")

    def __init__(self, rows: Rows | Sequence[Affine], ball: Wasserstein, risk: float) -> None:
        super().__init__(rows, ball)
        self.risk = inputs.probability("risk", risk)
        self.settle()

    def _number(self, name: str, value: Any) -> Changes:
        return {name: inputs.probability(name, value)}

    def __repr__(self) -> str:
        return f"Chance({self.rows!r}, {self.ball!r}, risk={self.risk:g})"
