"""Read the coefficients of affine rows off a Python function."""

from collections.abc import Callable

import numpy as np

from conicgen import inputs
from conicgen.arrays import Data, Floats
from conicgen.errors import ModelError
from conicgen.tensors import Tensor

#: A power of two, so that dividing by it is exact; large, so that small coefficients survive a big constant.
_STEP = 1024.0


def probe(function: Callable[[Floats, Floats], Data], n: int, m: int) -> dict[str, Data]:
    """A, a, b and h, from the function's values where x and ξ each have at most one nonzero."""

    def values(x: Floats, xi: Floats) -> Floats:
        output = function(x.copy(), xi.copy())
        parts = output if isinstance(output, list | tuple) else [output]
        return np.concatenate([inputs.dense("function(x, xi)", part).ravel() for part in parts])

    points = _STEP * np.eye(m + 1, m, -1)

    def table(x: Floats) -> Floats:
        return np.array([values(x, xi) for xi in points])

    base = table(np.zeros(n))
    h, a = base[0], _difference(base[1:], base[0], np.abs(base[1:]) + np.abs(base[0])).T / _STEP
    by_variable, b = [], np.zeros((len(h), n))
    for j in range(n):
        moved = table(_STEP * np.eye(1, n, j)[0])
        change, size = moved - base, np.abs(moved) + np.abs(base)
        b[:, j] = _difference(moved[0], h, size[0]) / _STEP
        by_variable.append(Tensor.of(_difference(change[1:], change[0], size[1:] + size[0]).T / _STEP**2))
    (j_index, t, coordinate), data, _ = Tensor.stacked(by_variable)
    A = Tensor((t, coordinate, j_index), data, (len(h), m, n))

    rng, matrix = np.random.default_rng(0), A.tocsr()
    for sign in (1, -1):
        x, xi = sign * rng.uniform(0.5, 2, n), sign * rng.uniform(-1, 2, m)
        predicted = ((matrix @ x).reshape(a.shape) + a) @ xi + b @ x + h
        terms = (
            ((abs(matrix) @ np.abs(x)).reshape(a.shape) + np.abs(a)) @ np.abs(xi)
            + np.abs(b) @ np.abs(x)
            + np.abs(h)
        )
        if (bad := np.flatnonzero(np.abs(values(x, xi) - predicted) > 1e-8 * terms)).size:
            raise ModelError(
                f"function must be affine in x for fixed ξ and in ξ for fixed x, but row {bad[0]} is not"
            )
    return {"A": A, "a": a, "b": b, "h": h}


def _difference(first: Floats, second: Floats, size: Floats) -> Floats:
    """first − second, and exactly zero where that is only the rounding of terms of this size."""
    difference = first - second
    return np.where(np.abs(difference) > 1e-14 * size, difference, 0)
