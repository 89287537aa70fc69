"""A worst-case loss as a convex CVXPY expression."""

from typing import Any, NamedTuple, NoReturn

import cvxpy as cp
import numpy as np
from scipy import sparse

from conicgen.basics.errors import ModelError
from conicgen.cvxpy.assignments import Guarded
from conicgen.cvxpy.pieces import pieces_of
from conicgen.cvxpy.rewriting import replaced
from conicgen.cvxpy.rows import UncertainRows
from conicgen.cvxpy.uncertain import shared_ball
from conicgen.description import Loss
from conicgen.description.loss import checked_terms
from conicgen.families import Affine
from conicgen.inputs.record import evolve

_ADVICE = (
    "a loss takes sums and maxima of affine terms, and a maximum only with a factor that is known to be at "
    "least zero, such as a Parameter with nonneg=True"
)


class Use(NamedTuple):
    """A loss's factor in the cost, and the number that it must stay below."""

    price: float
    limit: float | None


class LossExpression(Guarded, cp.Variable):
    """What `loss` returns: convex by the DCP rules, and after a solve its ``value`` is the worst case.

    Attributes:
        rows: The payoffs, of which the least counts.
        stand_in: The plain variable that takes its place while CVXPY canonicalises.
    """

    _KIND, _ASSIGNABLE = "loss", ("risk",)

    def __init__(self, outcomes: Any, mean: float, cvar: float, risk: float | None) -> None:
        given = list(outcomes) if isinstance(outcomes, list | tuple) else [outcomes]
        for one in given:
            if not isinstance(one, cp.Expression | float | int):
                raise ModelError(f"outcomes must be CVXPY expressions, not {type(one).__name__}")
        given = [one if isinstance(one, cp.Expression) else cp.Constant(one) for one in given]
        self._terms, self.ball = (
            checked_terms(mean, cvar, risk, None),
            shared_ball("the outcomes of loss", given),
        )
        pieces = [(piece, one) for one in given for piece in pieces_of(one)]
        self.rows = UncertainRows(
            [-piece for piece, _ in pieces], self.ball.samples.shape[1], [one for _, one in pieces], _ADVICE
        )
        super().__init__(name=f"loss({', '.join(map(str, given))})")
        self.stand_in = cp.Variable(name=self.name())
        self._built = True

    @property
    def terms(self) -> dict[str, Any]:
        """The numbers that `Loss` takes."""
        return self._terms

    @property
    def risk(self) -> float | None:
        """The share of worst outcomes whose mean the CVaR is. A new one takes effect at the next solve."""
        risk: float | None = self.terms["risk"]
        return risk

    @risk.setter
    def risk(self, value: float | None) -> None:
        # A new dict, by which a translation notices the change.
        self._terms = checked_terms(**self.terms | {"risk": value})

    def is_concave(self) -> bool:
        return False

    def canonicalize(self) -> NoReturn:
        raise ModelError(
            "CVXPY itself cannot handle a worst-case loss; build the model with "
            "conicgen.cvxpy.Problem(objective, constraints) in place of cvxpy.Problem"
        )

    def stated(self, rows: Affine, column: int, use: Use | None, arguments: dict[str, Any]) -> Loss:
        """The `Loss`, for a `Problem` with these ``arguments``, which are changed to suit it.

        A loss that only has a price or only a limit needs no variable, so its column is then held at zero.
        """
        if use is not None and len(direct := self.direct(rows, use)) == 1:
            hold_at_zero(column, arguments)
            return direct[0]
        factor = self.terms["mean"] + self.terms["cvar"]
        share = sparse.csr_array(
            (np.full(rows.T, 1 / factor), (np.arange(rows.T), [column] * rows.T)), rows.b.shape
        )
        return Loss(evolve(rows, b=rows.b + share), self.ball, **self.terms | {"limit": 0.0})

    def direct(self, rows: Affine, use: Use) -> list[Loss]:
        """Without a variable: a `Loss` for its price and then one for its limit, as far as it has them."""
        mean, cvar, risk = (self.terms[name] for name in ("mean", "cvar", "risk"))
        found = [Loss(rows, self.ball, use.price * mean, use.price * cvar, risk)] if use.price > 0 else []
        return found if use.limit is None else [*found, Loss(rows, self.ball, mean, cvar, risk, use.limit)]


def use_of(column: int, arguments: dict[str, Any], sign: float) -> Use | None:
    """What a `Problem` with these ``arguments`` does with a loss's column; None if it ties it to others."""
    lower, upper = (side[column] for side in arguments["bounds"])
    matrices = [arguments[name] for name in ("A_ub", "A_eq", "quadratic") if arguments[name] is not None]
    matrices += [cone.matrix for cone in arguments["cones"]]
    if lower > -np.inf or any(sparse.csr_array(one)[:, [column]].count_nonzero() for one in matrices):
        return None
    return Use(float(sign * arguments["c"][column]), float(upper) if upper < np.inf else None)


def hold_at_zero(column: int, arguments: dict[str, Any]) -> None:
    """Take a column out of play in the ``arguments`` of a `Problem`."""
    kept = np.arange(len(arguments["c"])) != column
    arguments["bounds"] = tuple(np.where(kept, side, 0.0) for side in arguments["bounds"])
    arguments["c"] = arguments["c"] * kept


def loss(outcomes: Any, mean: float = 1, cvar: float = 0, risk: float | None = None) -> LossExpression:
    """The supremum over the ball of mean·E[ℓ] + cvar·CVaR[ℓ], to minimise or to keep below something.

    Args:
        outcomes: ℓ is the largest entry of this expression, or of a list of them. They are affine in the
            `Uncertain` of one ball, or are sums and maxima of such.
        mean, cvar, risk: As in `conicgen.Loss`.
    """
    return LossExpression(outcomes, mean, cvar, risk)


def losses_in(parts: Any) -> list[LossExpression]:
    """Those of these expressions or constraints, each once."""
    found = {one.id: one for part in parts for one in part.variables() if isinstance(one, LossExpression)}
    return list(found.values())


def with_stand_ins(part: Any) -> Any:
    """An objective or constraint with a plain variable for each loss. A constraint keeps its id."""
    return replaced(part, lambda node: isinstance(node, LossExpression), lambda node: node.stand_in)
