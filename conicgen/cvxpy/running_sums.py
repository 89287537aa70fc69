"""``cumsum`` as a product with a matrix.

CVXPY would bring in continuous variables for it, which cannot depend on ξ and spoil a binary model.
"""

import math
from typing import Any

import cvxpy as cp
import numpy as np
from cvxpy.atoms.atom import Atom
from scipy import sparse


def running_sum(node: Any, argument: Any) -> Any:
    """The ``cumsum`` of ``argument`` that ``node`` takes of its own."""
    flat = node.axis is None or not argument.ndim
    shape, axis = ((argument.size,), 0) if flat else (argument.shape, node.axis % argument.ndim)
    before, after = (sparse.eye_array(math.prod(sides)) for sides in (shape[:axis], shape[axis + 1 :]))
    sums = sparse.kron(sparse.kron(before, sparse.csr_array(np.tri(shape[axis])), "csr"), after, "csr")
    return cp.reshape(cp.Constant(sums) @ cp.vec(argument, order="C"), node.shape, order="C")


def without_running_sums(part: Any) -> Any:
    """An objective, constraint or expression with each ``cumsum`` replaced. A constraint keeps its id."""
    if not isinstance(part, Atom | cp.Constraint | cp.Minimize | cp.Maximize):
        return part
    arguments = [without_running_sums(argument) for argument in part.args]
    if isinstance(part, cp.cumsum):
        return running_sum(part, arguments[0])
    return (
        part
        if all(new is old for new, old in zip(arguments, part.args, strict=True))
        else part.copy(arguments)
    )
