"""Read the coefficients of affine rows off a Python function, and hold the function to them."""

import warnings
from collections.abc import Iterator
from typing import Any, NamedTuple, Self

import numpy as np

from conicgen.basics.arrays import Floats, Sparse
from conicgen.basics.errors import ModelError
from conicgen.basics.tensors import Tensor
from conicgen.families.calling import Function, as_of_now, evaluated, shown

#: A power of two, so that dividing by it is exact; large, so that small coefficients survive a big constant.
_STEP = 2.0**40
_SCALES = 10.0 ** np.array([0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8, -8, 9, -9])
#: The share of a row's terms that rounding always explains.
_ROUNDING = 1e-12
#: How many points are compared at once, and at how many of those rounding is measured.
_BATCH, _MEASURED = 512, 4


class Coefficients(NamedTuple):
    """Affine rows, stored as in `Rows`."""

    A: Sparse
    a: Floats
    b: Sparse
    h: Floats

    def values(self, x: Floats, points: Floats) -> Floats:
        """Shape (points, T)."""
        return points @ ((self.A @ x).reshape(self.a.shape) + self.a).T + (self.b @ x + self.h)


class Mismatch(NamedTuple):
    """A place where a function leaves its coefficients."""

    row: int
    point: int
    account: str


class Probe:
    """A function, and the coefficients that it had when it was read.

    The rows are those coefficients. A function that has changed since, because data that it reads was
    overwritten, says nothing about them and is no longer consulted.
    """

    def __init__(self, function: Function, n: int, m: int) -> None:
        self.function: Function | None = as_of_now(function)
        self.T = len(evaluated(function, np.zeros(n), np.zeros((1, m)))[0])
        if not self.T:
            raise ModelError("function(x, xi) returns no rows")
        self.A, a, b, h = self._read(n, m)
        self.exact = Coefficients(self.A.tocsr(), a, Tensor.of(b).tocsr(), h)
        self.sizes = Coefficients(*map(abs, self.exact))
        self.total = np.maximum(self.sizes.values(np.ones(n), np.ones((1, m)))[0] - self.sizes.h, 1)
        self.witnesses: list[tuple[Floats, Floats]] = []
        for index, (x, points) in enumerate(_trials(n, m)):
            if found := self._mismatch(x, points):
                raise _not_affine(found.row, found.account)
            if index % 16 == 0 and len(self.witnesses) < 4:
                self.witnesses.append((x, points))

    def verify(self, x: Floats, points: Floats, first_row: int, name: str) -> None:
        """Raise if the function leaves its coefficients at x and one of the points."""
        for start in range(0, len(points), _BATCH):
            if self.function is None:
                return
            try:
                if found := self._mismatch(x, points[start : start + _BATCH]):
                    place = f"for {name}[{start + found.point}], {found.account}"
                    raise _not_affine(first_row + found.row, place)
            except ModelError:
                if not self._has_changed():
                    raise
                warnings.warn(
                    "data that the function of Affine.from_function reads has changed since the call. The "
                    "rows keep the coefficients that were read then, and can no longer be checked against "
                    "the function; call from_function again to use the new data",
                    stacklevel=2,
                )
                return

    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        return self

    def __getstate__(self) -> dict[str, Any]:
        """Few functions can be pickled, and the rows need only their coefficients."""
        return {"function": None, "T": self.T}

    def _values(self, x: Floats, points: Floats) -> Floats:
        assert self.function is not None
        return evaluated(self.function, x, points, self.T)

    def _read(self, n: int, m: int) -> tuple[Tensor, Floats, Floats, Floats]:
        """A, a, b and h, from the function's values where x and ξ each have at most one nonzero."""
        points = _STEP * np.eye(m + 1, m, -1)

        def table(x: Floats) -> Floats:
            values = self._values(x, points)
            if not np.isfinite(values).all():
                point, row = np.argwhere(~np.isfinite(values))[0]
                raise _not_affine(row, f"at {shown(x, points[point])} it gives {values[point, row]}")
            return values

        base = table(np.zeros(n))
        h, a = base[0], _difference(base[1:], base[0], np.abs(base[1:]) + np.abs(base[0])).T / _STEP
        by_variable, b = [], np.zeros((len(h), n))
        for j in range(n):
            moved = table(_STEP * np.eye(1, n, j)[0])
            change, size = moved - base, np.abs(moved) + np.abs(base)
            b[:, j] = _difference(moved[0], h, size[0]) / _STEP
            products = _difference(change[1:], change[0], size[1:] + size[0])
            by_variable.append(Tensor.of(products.T / _STEP**2))
        (j_index, t, coordinate), data, _ = Tensor.stacked(by_variable)
        return Tensor((t, coordinate, j_index), data, (len(h), m, n)), a, b, h

    def _mismatch(self, x: Floats, points: Floats) -> Mismatch | None:
        actual, expected = self._values(x, points), self.exact.values(x, points)
        errors = np.nan_to_num(np.abs(actual - expected), nan=np.inf, posinf=np.inf)
        errors[errors <= _ROUNDING * self.sizes.values(np.abs(x), np.abs(points))] = 0
        if not errors.any():
            return None
        # Terms that cancel inside the function leave more rounding than its coefficients account for.
        # Such an error is excused if it is small, and if the function is seen to be that noisy.
        excess = errors / self._most_noise(x, points)
        for point in np.argsort(-excess.max(1), kind="stable")[:_MEASURED]:
            wrong = excess[point] > 1
            if not wrong.any():
                wrong = errors[point] > self._noise(x, points[point], errors[point])
            if wrong.any():
                row = int(wrong.argmax())
                return Mismatch(
                    row,
                    int(point),
                    f"at {shown(x, points[point])} it gives {actual[point, row]:.12g}, "
                    f"where its values elsewhere imply {expected[point, row]:.12g}",
                )
        return None

    def _most_noise(self, x: Floats, points: Floats) -> Floats:
        """The rounding that hidden constants of 1e10, or hidden terms in the largest entries, could cause."""
        x, points = np.abs(x), np.abs(points)
        terms = self.sizes.values(np.maximum(x, x > 0), np.maximum(points, points > 0))
        largest = points.max(1, keepdims=True)
        return 1e-6 * terms + self.total * (1e-10 * (1 + x.max() + largest) + 1e-13 * x.max() * largest)

    def _noise(self, x: Floats, xi: Floats, enough: Floats) -> Floats:
        """How rough each row is along the ray through a point. Away from a kink, only rounding is rough."""
        rng, noise = np.random.default_rng(0), np.zeros(self.T)
        largest = max(np.abs(x).max(), np.abs(xi).max())
        for trial, scale in enumerate(np.repeat(10.0 ** np.arange(10), 12)):
            if (noise >= enough).all():
                break
            # A small entry that vanishes in a sum with a large one must move further to show that.
            dx, dxi = (
                1e-3 * rng.uniform(-1, 1, len(part)) * (part if trial % 3 else largest * (part != 0))
                for part in (x, xi)
            )
            places = [(scale * (x + side * dx), scale * (xi + side * dxi)[None]) for side in (-1, 0, 1)]
            left, middle, right = (self._values(*at)[0] - self.exact.values(*at)[0] for at in places)
            bend = np.abs(left - 2 * middle + right)
            visible = 1e-14 * self.sizes.values(*map(np.abs, places[1]))[0]
            noise = np.fmax(noise, np.where(bend > visible, 8 * bend, 0))
        return noise

    def _has_changed(self) -> bool:
        try:
            return any(self._mismatch(x, points) for x, points in self.witnesses)
        except ModelError:
            return True


def _trials(n: int, m: int) -> Iterator[tuple[Floats, Floats]]:
    """Values of x, each with some values of ξ: both signs at every scale, together and one at a time."""
    rng = np.random.default_rng(0)

    def signed(scale: Floats | float, size: int) -> Floats:
        """All positive, all negative, and two mixtures."""
        signs = np.vstack([np.ones(size), -np.ones(size), rng.choice([-1, 1], (2, size))])
        return scale * signs * rng.uniform(0.3, 3, signs.shape)

    for scale in _SCALES:
        for x in signed(scale, n):
            yield x, np.vstack([signed(scale, m), signed(1, m)[2:]])
        yield signed(1, n)[2], signed(scale, m)
        yield signed(rng.choice(_SCALES, n), n)[2], signed(rng.choice(_SCALES, m), m)
    # Alone, an entry cannot hide behind the larger terms of the others.
    steps = np.outer(1e3 ** np.array([0, 1, -1, 2, -2, 3, -3]), [1, -1]).ravel()
    for j in range(n):
        for step in steps * rng.uniform(0.3, 3, len(steps)):
            yield step * np.eye(1, n, j)[0], np.vstack([np.zeros(m), rng.uniform(0.3, 3, m)])
    for i in range(m):
        for x in (np.zeros(n), rng.uniform(0.3, 3, n)):
            yield x, np.outer(steps * rng.uniform(0.3, 3, len(steps)), np.eye(1, m, i))


def _not_affine(row: int, account: str) -> ModelError:
    return ModelError(
        f"function must be affine in x for fixed ξ and in ξ for fixed x, but row {row} is not: {account}. "
        "Comparisons, abs, min, max, clip and where are not affine; return min(f, g) as the two rows f and g"
    )


def _difference(first: Floats, second: Floats, size: Floats) -> Floats:
    """first − second, and exactly zero where that is only the rounding of terms of this size."""
    difference = first - second
    return np.where(np.abs(difference) > 1e-14 * size, difference, 0)
