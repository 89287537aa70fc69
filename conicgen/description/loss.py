"""A worst-case loss."""

from collections.abc import Sequence
from typing import Any

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.basics.errors import ModelError
from conicgen.description.on_ball import RowsOnBall
from conicgen.families import Affine, Rows
from conicgen.inputs.record import Changes


class Loss(RowsOnBall):
    """The supremum over ``ball`` of mean·E[ℓ] + cvar·CVaR[ℓ], where ℓ = max_t −f_t(x, ξ).

    It is added to a problem's cost, or subtracted when maximising. With ``limit`` it is a constraint instead.

    Args:
        rows: The payoffs f_t, as in `Chance`. The least of them counts.
        ball: The distributions; one of them serves both terms.
        mean, cvar: The two terms' factors, neither below zero.
        risk: CVaR is the mean of this worst share of the outcomes.
        limit: The most that the loss may be.

    >>> import conicgen as cg
    >>> demand = cg.Wasserstein([1.0, 2.0, 3.0, 4.0], radius=0.1)
    >>> mismatch = cg.Affine(a=[[-3], [1]], b=[[3], [-1]])  # 3 per unit short, 1 per unit left over
    >>> round(cg.solve(cg.Problem([0.5], loss=cg.Loss(mismatch, demand))).objective, 6)
    3.3
    """

    mean: float
    cvar: float
    limit: float | None

    _ASSIGNABLE = ("rows", "ball", "mean", "cvar", "risk", "limit")

    def __init__(
        self,
        rows: Rows | Sequence[Affine],
        ball: Wasserstein,
        mean: float = 1,
        cvar: float = 0,
        risk: float | None = None,
        limit: float | None = None,
    ) -> None:
        super().__init__(rows, ball)
        vars(self).update(checked_terms(mean, cvar, risk, limit))
        self.settle()

    @property
    def factor(self) -> float:
        """By how much the loss grows if every outcome's does by one."""
        return self.mean + self.cvar

    @property
    def tail_factor(self) -> float:
        """What an outcome counts, per unit of probability, if it is among the worst."""
        return self.mean + self.cvar / (self.risk or 1)

    def _number(self, name: str, value: Any) -> Changes:
        return checked_terms(**{key: getattr(self, key) for key in self._ASSIGNABLE[2:]} | {name: value})

    def __repr__(self) -> str:
        terms = (
            f", {name}={value:g}"
            for name in self._ASSIGNABLE[2:]
            if (value := getattr(self, name)) is not None
        )
        return f"Loss({self.rows!r}, {self.ball!r}{''.join(terms)})"


def checked_terms(mean: Any, cvar: Any, risk: Any, limit: Any) -> Changes:
    """The numbers of a loss."""
    mean, cvar = inputs.number("mean", mean, minimum=0), inputs.number("cvar", cvar, minimum=0)
    if not mean + cvar:
        raise ModelError("mean and cvar are both 0, so the loss would be nothing; give one of them a factor")
    if cvar and risk is None:
        raise ModelError("cvar needs risk, the share of worst outcomes whose mean it is, such as risk=0.05")
    return {
        "mean": mean,
        "cvar": cvar,
        "risk": None if risk is None else inputs.probability("risk", risk),
        "limit": None if limit is None else inputs.number("limit", limit),
    }
