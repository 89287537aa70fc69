"""The numbers that CVXPY objects hold."""

import warnings
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from cvxpy.atoms.atom import Atom
from scipy import sparse

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.cvxpy.wording import quoted


def flat_values(expressions: Iterable[Any]) -> Floats:
    """A copy of the expressions' values in one vector, each row by row."""
    parts: list[Floats] = [np.zeros(0)]
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Reading from a sparse")  # the zeros are wanted here
        for expression in expressions:
            if (value := expression.value) is None:
                leaves = (*expression.parameters(), *expression.variables())
                leaf = next((one for one in leaves if one.value is None), expression)
                cure = "solve the model or assign one" if leaf.variables() else "assign one"
                raise ModelError(f"{quoted(leaf)} has no value; {cure} first")
            parts.append(_flat(value))
    return np.concatenate(parts)


def values_and_magnitudes(expressions: Sequence[Any]) -> tuple[Floats, Floats]:
    """`flat_values`, and for each the largest number met on the way, which sets its rounding error."""
    known: dict[int, tuple[Any, float]] = {}

    def evaluated(node: Any) -> tuple[Any, float]:
        if id(node) not in known:
            below = [evaluated(one) for one in node.args] if isinstance(node, Atom) and node.size else []
            value = node.numeric([value for value, _ in below]) if below else node.value
            own = np.abs(value.data if sparse.issparse(value) else value).max(initial=0)
            known[id(node)] = value, max([own, *(largest for _, largest in below)])
        return known[id(node)]

    values, magnitudes = zip(*map(evaluated, expressions), strict=True)
    return np.concatenate(list(map(_flat, values))), np.repeat(magnitudes, [one.size for one in expressions])


def _flat(value: Any) -> Floats:
    return np.ravel(value.toarray() if sparse.issparse(value) else value)
