"""Call a user's function of x and ξ."""

import contextlib
import types
from collections.abc import Callable, Iterator
from typing import TypeAlias

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.inputs.entries import floats

Function: TypeAlias = Callable[[Floats, Floats], Data]


def evaluated(function: Function, x: Floats, points: Floats, rows: int | None = None) -> Floats:
    """The function's rows at x and each point, shape (points, rows)."""
    table = []
    with np.errstate(all="ignore"):  # an overflow shows in the values
        for xi in points:
            try:
                output = function(x.copy(), xi.copy())
            except Exception as error:
                raise ModelError(
                    f"function(x, xi) must take any x of length {len(x)} and any ξ of length {len(xi)}, "
                    f"but at {shown(x, xi)} it raised {error!r}"
                ) from error
            table.append(np.concatenate([np.zeros(0), *_pieces(output)]))
            if rows not in (None, len(table[-1])):
                raise ModelError(
                    f"function(x, xi) returns {rows} rows at zero but {len(table[-1])} at {shown(x, xi)}"
                )
    return np.array(table)


def as_of_now(function: Function) -> Function:
    """The function with the names that it reads bound as they are now; a loop goes on to rebind them."""
    if not isinstance(function, types.FunctionType):
        return function
    cells = tuple(types.CellType() for _ in function.__closure__ or ())
    for cell, original in zip(cells, function.__closure__ or (), strict=True):
        with contextlib.suppress(ValueError):  # a name that has no value yet
            cell.cell_contents = original.cell_contents
    read = {"__builtins__", "__name__", "__package__", "__spec__", *_names(function.__code__)}
    if read & {"eval", "exec", "globals", "query"}:  # these look up names that the code does not list
        read |= function.__globals__.keys()
    names = {name: function.__globals__[name] for name in read if name in function.__globals__}
    bound = types.FunctionType(function.__code__, names, function.__name__, function.__defaults__, cells)
    bound.__kwdefaults__ = function.__kwdefaults__
    return bound


def shown(x: Floats, xi: Floats) -> str:
    """A point, short enough for a message."""

    def brief(name: str, vector: Floats) -> str:
        if len(vector) > 6 and np.count_nonzero(vector) == 1:
            return f"{name}[{np.flatnonzero(vector)[0]}] = {vector.sum():.6g} with the rest zero"
        return f"{name} = [{', '.join(f'{entry:.6g}' for entry in vector[:6])}{', …' * (len(vector) > 6)}]"

    return f"{brief('x', x)} and {brief('ξ', xi)}"


def _names(code: types.CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, types.CodeType):
            yield from _names(constant)


def _pieces(output: Data) -> Iterator[Floats]:
    if isinstance(output, list | tuple):
        for part in output:
            yield from _pieces(part)
        return
    if output is None:
        raise ModelError("function(x, xi) returns None where it must return the values of rows")
    output = output.toarray() if sparse.issparse(output) else output
    raw = np.asarray(output)
    if raw.dtype == bool or (raw.dtype == object and any(isinstance(v, bool | np.bool_) for v in raw.flat)):
        raise ModelError(
            "function(x, xi) returns booleans, as a comparison does, but must return the amounts that are "
            "to be at least zero: for left >= right, return left - right"
        )
    plain = isinstance(output, float) or (type(output) is np.ndarray and raw.dtype == float)
    yield (raw if plain else floats("function(x, xi)", output)).ravel()
