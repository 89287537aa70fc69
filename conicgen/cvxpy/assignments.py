"""Refuse the changes to a CVXPY model that no solve would see."""

from typing import Any, ClassVar, NoReturn

from conicgen.inputs.record import AssignmentError

_OF_BALL = ("radius", "samples", "weights", "norm", "support", "scale")
_STRUCTURE = ("ball", "constraints", "objective", "problem", "outcomes", "rows", "terms")
_NUMBERS = ("risk", "mean", "cvar", "limit")

#: Why the parts of ``model.problem`` are locked.
DERIVED = (
    "it is derived from a CVXPY model; change that model's parameters, risks or balls, or take a copy "
    "with other numbers from model.problem.replace(...)"
)


class Guarded:
    """Refuses the names of a model's data once ``_built`` is set. CVXPY caches under other public names."""

    _ASSIGNABLE: ClassVar[tuple[str, ...]] = ()
    #: What the user knows this as.
    _KIND: ClassVar[str]
    _built = False

    def __setattr__(self, name: str, value: Any) -> None:
        if self._built and name in (*_OF_BALL, *_STRUCTURE, *_NUMBERS) and name not in self._ASSIGNABLE:
            if name in _OF_BALL:
                cure = f"assign it to the ball, as in xi.ball.{name} = ..."
            elif name == "ball":
                cure = "assign to the ball's radius or samples, or build the model on a new Uncertain"
            elif name == "risk":
                cure = "assign it to what chance or loss returned"
            else:
                cure = f"build a new {self._KIND}, or state what changes with a cvxpy.Parameter"
            raise AssignmentError(f"{self._KIND}.{name} cannot be assigned; {cure}")
        super().__setattr__(name, value)


class FixedConstraints(list[Any]):
    """A list, so that ``model.constraints + [more]`` works as in CVXPY, but one that cannot change."""

    def _refuse(self, *arguments: Any, **options: Any) -> NoReturn:
        raise AssignmentError(
            "a model's constraints cannot change; build a new one, as in "
            "conicgen.cvxpy.Problem(model.objective, model.constraints + [more])"
        )

    append = extend = insert = remove = pop = clear = sort = reverse = _refuse
    __setitem__ = __delitem__ = __iadd__ = __imul__ = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (list(self),)
