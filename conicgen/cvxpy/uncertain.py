"""The uncertain parameter."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

import cvxpy as cp

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.basics.errors import ModelError
from conicgen.cvxpy.assignments import Guarded


class Uncertain(Guarded, cp.Parameter):
    """The random vector ξ of a ball, for use like a CVXPY parameter inside `chance` and `loss`.

    Two of them on one ball are the same ξ. A ``value`` is ignored by a solve; give it one to evaluate a
    decision rule at that outcome.

    Args:
        ball: The distributions that ξ may have.
        shape: Filled row by row with the ball's coordinates; ``()`` for a single number. By default, the
            shape of one sample.
        name: What messages call it.
    """

    _KIND = "Uncertain"

    def __init__(self, ball: Wasserstein, shape: int | Sequence[int] | None = None, name: str = "xi") -> None:
        if not isinstance(ball, Wasserstein):
            raise ModelError(f"ball must be a Wasserstein, not {type(ball).__name__}")
        m = ball.samples.shape[1]
        given: Any = ball.shape if shape is None else shape
        sides = given if isinstance(given, list | tuple) else [given]
        shape = tuple(inputs.count("shape", side) for side in sides)
        if math.prod(shape) != m:
            raise ModelError(f"shape {shape} has {math.prod(shape)} entries, but a sample of ball has {m}")
        super().__init__(shape, name=str(name))
        self._ball = ball
        self._built = True

    @property
    def ball(self) -> Wasserstein:
        """The ball itself, so that a new radius or new samples reach every model that uses it."""
        return self._ball

    def __repr__(self) -> str:
        return f"Uncertain({self.ball!r}, shape={self.shape})"


def uncertain_in(parts: Iterable[Any]) -> list[Uncertain]:
    """The uncertain parameters of these expressions or constraints, each once."""
    found = {one.id: one for part in parts for one in part.parameters() if isinstance(one, Uncertain)}
    return list(found.values())


def shared_ball(name: str, parts: Iterable[Any]) -> Wasserstein:
    """The one ball on which these expressions or constraints depend."""
    found = uncertain_in(parts)
    if not found:
        raise ModelError(f"{name} hold no Uncertain; state what is certain as an ordinary constraint")
    for other in found:
        if other.ball is not found[0].ball:
            raise ModelError(
                f"{name} mix {found[0].name()} and {other.name()}, whose balls differ and say nothing of "
                "their joint distribution; put the samples side by side in one ball and slice its Uncertain"
            )
    return found[0].ball
