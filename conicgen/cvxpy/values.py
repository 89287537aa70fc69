"""The numbers that CVXPY objects hold."""

import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.cvxpy.wording import quoted


def flat_values(expressions: Iterable[Any]) -> Floats:
    """A copy of the expressions' values in one vector, each row by row."""
    parts = [np.zeros(0)]
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Reading from a sparse")  # the zeros are wanted here
        for expression in expressions:
            if (value := expression.value) is None:
                leaves = (*expression.parameters(), *expression.variables())
                leaf = next((one for one in leaves if one.value is None), expression)
                cure = "solve the model or assign one" if leaf.variables() else "assign one"
                raise ModelError(f"{quoted(leaf)} has no value; {cure} first")
            parts.append(np.ravel(value.toarray() if sparse.issparse(value) else value))
    return np.concatenate(parts)
