"""Spell out the maxima of ξ in a loss's outcomes."""

import itertools
import math
from typing import Any

import cvxpy as cp
import numpy as np
from cvxpy.atoms.affine.add_expr import AddExpression
from cvxpy.atoms.affine.affine_atom import AffAtom
from cvxpy.atoms.affine.binary_operators import DivExpression
from cvxpy.atoms.affine.broadcast_to import broadcast_to
from cvxpy.atoms.affine.hstack import Hstack
from cvxpy.atoms.affine.index import index, special_index
from cvxpy.atoms.affine.promote import Promote
from cvxpy.atoms.affine.transpose import transpose
from cvxpy.atoms.affine.unary_operators import NegExpression
from cvxpy.atoms.affine.vstack import Vstack

from conicgen.basics.errors import ModelError
from conicgen.cvxpy.uncertain import uncertain_in
from conicgen.cvxpy.wording import quoted

#: A sum of maxima has as many pieces as their product.
_MOST_PIECES = 1024
#: Each entry of their result depends on one entry of each argument.
_ENTRYWISE = (
    *(AddExpression, NegExpression, DivExpression, cp.multiply),
    *(index, special_index, Promote, broadcast_to, transpose, cp.reshape, Hstack, Vstack),
)


def pieces_of(expression: Any, sign: int = 1) -> list[Any]:
    """Expressions whose largest entry is that of this one, or with ``sign`` −1 whose least entry is.

    What cannot be spelt out is left as it is, for the rows to refuse.
    """
    node, args = type(expression), expression.args
    if uncertain_in([expression]):
        # These only add pieces, so they need no limit, and their entries may stay together.
        if node in ((cp.max, cp.maximum) if sign > 0 else (cp.min, cp.minimum)):
            return [piece for one in args for piece in pieces_of(one, sign)]
        if node is NegExpression:
            return [-piece for piece in pieces_of(args[0], -sign)]
        if node is cp.abs and sign > 0:
            return [*pieces_of(args[0], 1), *(-piece for piece in pieces_of(args[0], -1))]
        if node is cp.multiply or node is DivExpression:
            for place, (own, factor) in enumerate((args, args[::-1])):
                if factor.size == 1 and not uncertain_in([factor]) and (way := _direction(expression, place)):
                    pieces = pieces_of(own, sign * way)
                    if node is cp.multiply:
                        return [cp.multiply(factor, piece) for piece in pieces]
                    if place == 0:
                        return [piece / factor for piece in pieces]
    return _versions(expression, sign)


def _versions(expression: Any, sign: int) -> list[Any]:
    """Expressions of the same shape, of which this one is the entrywise maximum, or with −1 the minimum."""
    node, args = type(expression), expression.args
    if not args or not uncertain_in([expression]):
        return [expression]
    if node is (cp.maximum if sign > 0 else cp.minimum):
        zeros = np.zeros(expression.shape)
        found = [version for one in args for version in _versions(one, sign)]
        return [one if one.shape == expression.shape else one + zeros for one in found]
    if node is (cp.max if sign > 0 else cp.min):
        numbers = np.arange(args[0].size).reshape(args[0].shape)
        axes = tuple(range(numbers.ndim)) if expression.axis is None else np.atleast_1d(expression.axis)
        rivals = np.moveaxis(numbers, axes, range(len(axes))).reshape(-1, *expression.shape)
        found = _versions(args[0], sign)
        _check_count(len(found) * len(rivals), expression)
        return [_picked(cp.vec(one, order="C"), places) for one in found for places in rivals]
    if node is cp.abs and sign > 0:
        return [*_versions(args[0], 1), *(-one for one in _versions(args[0], -1))]
    if node in (cp.norm1, cp.norm_inf) and sign > 0:
        over = cp.sum if node is cp.norm1 else cp.max
        return _versions(over(cp.abs(args[0]), axis=expression.axis, keepdims=expression.keepdims), 1)
    if not isinstance(expression, AffAtom):
        return [expression]
    choices = [
        _versions(one, sign * way) if (way := _direction(expression, place)) else [one]
        for place, one in enumerate(args)
    ]
    if all(own[0] is one for own, one in zip(choices, args, strict=True)):
        return [expression]
    if not isinstance(expression, _ENTRYWISE):
        choices = [_mixtures(own, expression) for own in choices]
    _check_count(math.prod(map(len, choices)), expression)
    return [expression.copy(list(choice)) for choice in itertools.product(*choices)]


def _direction(operation: Any, place: int) -> int:
    """1 if it grows with this argument, −1 if it falls, and 0 if neither is known."""
    return 1 if operation.is_incr(place) else -1 if operation.is_decr(place) else 0


def _mixtures(versions: list[Any], source: Any) -> list[Any]:
    """Every way to take each entry from one of the versions, as an operation that adds entries needs."""
    if len(versions) == 1 or (size := versions[0].size) == 1:
        return versions
    _check_count(len(versions) ** min(size, _MOST_PIECES), source)
    stacked = cp.hstack([cp.vec(one, order="C") for one in versions])
    return [
        _picked(stacked, (size * np.array(choice) + np.arange(size)).reshape(versions[0].shape))
        for choice in itertools.product(range(len(versions)), repeat=size)
    ]


def _picked(vector: Any, places: Any) -> Any:
    return cp.reshape(vector[np.ravel(places)], np.shape(places), order="C")


def _check_count(count: int, source: Any) -> None:
    if count > _MOST_PIECES:
        raise ModelError(
            f"{quoted(source)} has over {_MOST_PIECES:,} pieces; give each term a loss of its own"
        )
