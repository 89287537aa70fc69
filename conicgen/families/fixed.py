"""The rows of one chance constraint at a fixed decision, as functions of ξ alone."""

from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np
from scipy import sparse

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Floats, Indices, Mask, Sparse, totals
from conicgen.families.tolerances import CERTAIN, Decision, Sum, uncertain_tolerance, variation_of

#: A slope or curvature that cancels to this share of its continuous terms is zero.
CANCELLED = 1e-8
#: So many samples show how a row varies.
_PROBED = 256


class AffinePart(Protocol):
    """The coefficients that every family has."""

    A: Sparse
    a: Floats
    b: Sparse
    h: Floats


class Extra(NamedTuple):
    """What a family adds to each row near the center: continuous terms, rounding, and changes by sample."""

    terms: Floats | float = 0.0
    rounding: Floats | float = 0.0
    changes: Floats | float = 0.0


class _Measures(NamedTuple):
    terms: Floats
    rounding: Floats
    changes: Floats


class _Places(NamedTuple):
    """The entries of the slopes that can be other than zero. With many rows, those are few."""

    row: Indices
    column: Indices
    shape: tuple[int, ...]

    @classmethod
    def of(cls, rows: AffinePart) -> tuple["_Places", Sparse, Floats]:
        """Also A and a, for these entries alone."""
        A, a = rows.A, rows.a.ravel()
        live = np.flatnonzero((A.indptr[1:] > A.indptr[:-1]) | (a != 0))
        if len(live) < len(a):
            starts = np.append(A.indptr[live], A.indptr[-1:])
            A = sparse.csr_array((A.data, A.indices, starts), (len(live), A.shape[1]))
        return cls(*np.divmod(live, rows.a.shape[1]), rows.a.shape), A, a[live]

    def matrix(self, values: Floats) -> Floats:
        matrix = np.zeros(self.shape)
        matrix[self.row, self.column] = values
        return matrix

    def times(self, values: Floats, vector: Floats) -> Floats:
        return totals(self.row, values * vector[self.column], self.shape[0])


class FixedRows:
    """f_t(center + u) = slopes[t]·u + offsets[t], and whatever a subclass adds.

    Attributes:
        center: The median of the samples. Counting from there keeps a large offset out of the sums.
        concavity: Minus each row's least curvature, where that is negative.
        affine: Whether slopes and offsets are all there is.
    """

    affine = True

    def __init__(self, rows: AffinePart, samples: Floats, decision: Decision) -> None:
        self._probes = samples[:: max(len(samples) // _PROBED, 1)]
        self.center = np.sort(self._probes, axis=0)[len(self._probes) // 2]
        self._places, A, a = _Places.of(rows)
        self._slopes, self._offsets = Sum.of(A, a, decision), Sum.of(rows.b, rows.h, decision)
        self.slopes = self._places.matrix(self._slopes.denoised(CANCELLED))
        self.offsets = self._offsets.value + self._places.times(self._slopes.value, self.center)
        self.concavity: Floats = np.zeros(len(rows.h))
        self._steepness: dict[float, Floats] = {}

    @cached_property
    def _slope_terms(self) -> Floats:
        return self._places.matrix(self._slopes.terms) + np.abs(self.slopes)

    @cached_property
    def variation(self) -> Floats:
        """How much each row varies over the samples; zero if it does not."""
        return self._variation(np.arange(len(self.offsets)))

    @cached_property
    def tolerance(self) -> Floats:
        """A row fails where it is below minus this."""
        return uncertain_tolerance(self._measures.terms, self.variation) + self._measures.rounding

    def failing(self, values: Floats) -> Mask:
        """Which values, of shape (points, T), are failures. Only a close call needs a row's variation."""
        if not (fails := values < 0).any():
            return fails
        terms, rounding, _ = self._measures
        close = np.flatnonzero((fails & (values >= -uncertain_tolerance(terms, np.inf) - rounding)).any(0))
        if len(close):
            tolerance = uncertain_tolerance(terms[close], self._variation(close)) + rounding[close]
            fails[:, close] = values[:, close] < -tolerance
        return fails

    @cached_property
    def _measures(self) -> _Measures:
        size = np.abs(self.center) + variation_of(self._probes)
        extra = self._extra(self._probes - self.center, size)
        return _Measures(
            self._offsets.terms + self._places.times(self._slopes.terms, size) + extra.terms,
            self._offsets.rounding + self._places.times(self._slopes.rounding, size) + extra.rounding,
            np.broadcast_to(extra.changes, (len(self._probes), len(self.offsets))),
        )

    def _variation(self, chosen: Indices) -> Floats:
        changes = (self._probes - self.center) @ self.slopes[chosen].T + self._measures.changes[:, chosen]
        variation = variation_of(changes)
        return np.where(variation > self._measures.rounding[chosen], variation, 0)

    def _extra(self, steps: Floats, size: Floats) -> Extra:
        """At these steps from the center, for a ξ of this size."""
        return Extra()

    def tolerance_at(self, t: int, step: Floats) -> float:
        """The tolerance of row t at this step from the center, where its terms are larger."""
        return float(self.tolerance[t] + CERTAIN * self._slope_terms[t] @ np.abs(step))

    def tangents(self, t: int, points: Floats, enough: float = np.inf) -> tuple[Floats, Floats]:
        """The value and slope at each point of an affine function that, if row t is convex, lies below it.

        The value is the row's own, except that a family may stop at a value of ``enough`` or more.
        """
        return (points - self.center) @ self.slopes[t] + self.offsets[t], self.slopes[t]

    def paired(self, t: Indices, points: Floats) -> tuple[Floats, Floats]:
        """The value and the slope at each point, in its own row."""
        if self.affine:
            return ((points - self.center) * self.slopes[t]).sum(1) + self.offsets[t], self.slopes[t]
        values, slopes = np.empty(len(t)), np.empty(points.shape)
        for row in np.unique(t).tolist():
            values[t == row], slopes[t == row] = self.tangents(row, points[t == row])
        return values, slopes

    def margins(self, points: Floats, order: float, enough: float = 0.0) -> tuple[Floats, Floats]:
        """The values of `tangents` for all rows, and the norms of their slopes; both broadcast to (N, T)."""
        if self.affine:
            values = (points - self.center) @ self.slopes.T
            values += self.offsets
            if order not in self._steepness:
                self._steepness[order] = np.linalg.norm(self.slopes, order, axis=1)
            return values, self._steepness[order]
        values, steepness = np.empty((2, len(points), len(self.offsets)))
        for t in range(len(self.offsets)):
            values[:, t], slopes = self.tangents(t, points, enough)
            steepness[:, t] = np.linalg.norm(slopes, order, axis=-1)
        return values, steepness

    def failures(self, points: Floats) -> Mask:
        """Which rows fail at each point."""
        return self.failing(self.margins(points, 1)[0])

    def unit(self, t: int, spread: float) -> float:
        """A positive size for row t, near samples of this spread."""
        return float(self.variation[t] or self._slope_terms[t].max() * spread or abs(self.offsets[t]) or 1.0)

    def bound_above(self, asm: Assembler, t: int, steps: Linear, level: Linear | float, unit: float) -> None:
        """Require f_t(center + step) ≤ level × unit, for a convex row."""
        self._keep_within(asm, t, steps, level - (steps.dot(self.slopes[t]) + self.offsets[t]) / unit, unit)

    def _keep_within(self, asm: Assembler, t: int, steps: Linear, room: Linear, unit: float) -> None:
        """Require that what the family adds to row t is at most room × unit."""
        asm.nonnegative("level", room)
