"""A joint chance constraint on CVXPY constraints."""

from collections.abc import Iterable
from typing import Any, NoReturn

import cvxpy as cp

from conicgen import inputs
from conicgen.basics.errors import ModelError
from conicgen.cvxpy.assignments import Guarded
from conicgen.cvxpy.rows import UncertainRows
from conicgen.cvxpy.uncertain import shared_ball
from conicgen.cvxpy.wording import quoted

#: The factor that turns a constraint's ``expr`` into an amount that must be at least zero.
_INEQUALITIES = {cp.constraints.Inequality: -1, cp.constraints.NonPos: -1, cp.constraints.NonNeg: 1}
_EQUALITIES = (cp.constraints.Equality, cp.constraints.Zero)


class ChanceConstraint(Guarded, cp.Constraint):
    """What `chance` returns. It is a CVXPY constraint so that `cvxpy.Problem` gets a helpful refusal.

    Attributes:
        constraints: As they were given.
        inequalities, equalities: The same by kind, without those that have no entries.
        rows, balances: Their amounts that must be at least zero, and zero; None if there are none.
    """

    _KIND, _ASSIGNABLE = "chance", ("risk",)

    def __init__(self, constraints: Any, risk: float) -> None:
        super().__init__([])
        self.constraints = tuple(constraint_list(constraints))
        self.risk = risk
        for one in self.constraints:
            if type(one) not in (*_INEQUALITIES, *_EQUALITIES):
                raise ModelError(f"constraints holds {quoted(one)}, but chance takes only <=, >= and ==")
        self.ball = shared_ball("the constraints of chance", self.constraints)
        self.inequalities = [one for one in self.constraints if type(one) in _INEQUALITIES and one.size]
        self.equalities = [one for one in self.constraints if type(one) in _EQUALITIES and one.size]
        for one in self.equalities:
            if not one.expr.is_affine():
                raise ModelError(f"{quoted(one)} is an equality, so it must be affine in the variables")
        m = self.ball.samples.shape[1]
        amounts = [one.expr if _INEQUALITIES[type(one)] > 0 else -one.expr for one in self.inequalities]
        self.rows = UncertainRows(amounts, m, self.inequalities) if amounts else None
        differences = [one.expr for one in self.equalities]
        self.balances = UncertainRows(differences, m, self.equalities) if differences else None
        self._built = True

    @property
    def risk(self) -> float:
        """The probability with which the constraints may fail. A new one takes effect at the next solve."""
        return self._risk

    @risk.setter
    def risk(self, value: float) -> None:
        self._risk = inputs.probability("risk", value)

    @property
    def dual_value(self) -> list[Any]:
        """That of each constraint inside."""
        return [one.dual_value for one in self.constraints]

    def name(self) -> str:
        return f"chance([{', '.join(map(str, self.constraints))}], risk={self.risk:g})"

    def format_labeled(self) -> str:
        return str(self)

    def __repr__(self) -> str:
        return f"<chance: {len(self.constraints)} constraints at risk {self.risk:g} over {self.ball!r}>"

    def _refuse(self, *arguments: Any, **options: Any) -> NoReturn:
        raise ModelError(
            "CVXPY itself cannot handle a chance constraint; build the model with "
            "conicgen.cvxpy.Problem(objective, constraints) in place of cvxpy.Problem"
        )

    is_dcp = is_dgp = variables = parameters = _refuse
    residual = property(_refuse)


def chance(constraints: Any, risk: float) -> ChanceConstraint:
    """All ``constraints`` hold together with probability at least 1 − ``risk``, throughout their ball.

    Args:
        constraints: One CVXPY inequality or equality, or a list of them. They are affine in the `Uncertain`
            of one ball. An equality is made to hold for every ξ, by equalities on its coefficients.
        risk: The probability with which some entry of some constraint may fail.
    """
    return ChanceConstraint(constraints, risk)


def constraint_list(constraints: Any) -> list[Any]:
    """One CVXPY constraint or several, as a list."""
    several = isinstance(constraints, Iterable) and not isinstance(constraints, cp.Expression)
    items = list(constraints) if several else [constraints]
    for index, item in enumerate(items):
        if not isinstance(item, cp.Constraint):
            raise ModelError(
                f"constraints[{index}] must be a CVXPY constraint, such as x <= 1 or what "
                f"conicgen.cvxpy.chance returns, not {type(item).__name__}"
            )
    return items
