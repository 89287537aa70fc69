"""Affine operations in simpler ones.

For ``cumsum`` CVXPY would bring in continuous variables, which cannot depend on ξ and spoil a binary model.
Its ``kron`` and ``convolve`` take no parameters.
"""

import math
from collections.abc import Callable
from typing import Any

import cvxpy as cp
import numpy as np
from cvxpy.atoms.affine.binary_operators import MulExpression
from cvxpy.atoms.atom import Atom
from scipy import sparse

from conicgen.basics.arrays import Indices


def applied(node: Any, arguments: list[Any]) -> Any:
    """The node's operation on other arguments, in a form whose coefficients CVXPY can give."""
    if isinstance(node, cp.cumsum):
        return _running_sum(node, *arguments)
    if isinstance(node, cp.kron | cp.conv | cp.convolve) and any(one.parameters() for one in arguments):
        return _flat_product(node, *arguments)
    return node.copy(arguments)


def without_running_sums(part: Any) -> Any:
    """An objective, constraint or expression with each ``cumsum`` replaced. A constraint keeps its id."""
    return replaced(part, lambda node: isinstance(node, cp.cumsum), _running_sum)


def with_flat_products(expression: Any) -> Any:
    """The expression with each product by a function of parameters as an entrywise one of vectors."""

    def has_parametric_factor(node: Any) -> bool:
        return isinstance(node, MulExpression) and any(
            one.parameters() and not one.variables() for one in node.args
        )

    return replaced(expression, has_parametric_factor, _flat_product)


def replaced(part: Any, chosen: Callable[[Any], bool], replacement: Callable[..., Any]) -> Any:
    """The part with each chosen node replaced by a function of that node and its new arguments."""
    if not isinstance(part, Atom | cp.Constraint | cp.Minimize | cp.Maximize):
        return replacement(part) if chosen(part) else part
    arguments = [replaced(argument, chosen, replacement) for argument in part.args]
    if chosen(part):
        return replacement(part, *arguments)
    unchanged = all(new is old for new, old in zip(arguments, part.args, strict=True))
    return part if unchanged else part.copy(arguments)


def _running_sum(node: Any, argument: Any) -> Any:
    flat = node.axis is None or not argument.ndim
    shape, axis = ((argument.size,), 0) if flat else (argument.shape, node.axis % argument.ndim)
    before, after = (sparse.eye_array(math.prod(sides)) for sides in (shape[:axis], shape[axis + 1 :]))
    sums = sparse.kron(sparse.kron(before, sparse.csr_array(np.tri(shape[axis])), "csr"), after, "csr")
    return cp.reshape(cp.Constant(sums) @ cp.vec(argument, order="C"), node.shape, order="C")


def _flat_product(node: Any, left: Any, right: Any) -> Any:
    i, j, places = (numbers.ravel() for numbers in np.broadcast_arrays(*_pairs(node)))
    pairs = cp.multiply(cp.vec(left, order="C")[i], cp.vec(right, order="C")[j])
    sums = sparse.csr_array((np.ones(len(i)), (places, np.arange(len(i)))), (node.size, len(i)))
    return cp.reshape(cp.Constant(sums) @ pairs, node.shape, order="C")


def _pairs(node: Any) -> tuple[Indices, Indices, Indices]:
    """Which entries of the two factors meet, and the entry of the result to which their product adds."""
    left, right, result = (np.arange(one.size).reshape(one.shape) for one in (*node.args, node))
    if isinstance(node, cp.multiply):
        return left, right, result
    if isinstance(node, cp.kron):
        return np.kron(left, np.ones_like(right)), np.kron(np.ones_like(left), right), result
    if isinstance(node, MulExpression):
        left, right = np.atleast_2d(left), right if right.ndim > 1 else right.reshape(-1, 1)
        batches = np.broadcast_shapes(left.shape[:-2], right.shape[:-2])
        return left[..., None], right[..., None, :, :], result.reshape(*batches, left.shape[-2], 1, -1)
    left, right = left.reshape(-1, 1), right.ravel()
    return left, right, left + right
