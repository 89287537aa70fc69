"""A chance constraint on binary items, seen as T knapsacks at each of N samples."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.assembly.slopes import slope_pattern
from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.description import Chance
from conicgen.description.counts import allowed_mass


class Cut(NamedTuple):
    """For each node, every feasible way to add items y has sizes·y ≤ room."""

    sizes: Floats
    room: Floats


def sample_weights(chance: Chance) -> Floats:
    """How much x_j = 1 takes from each row at each sample, shape (n, T, N)."""
    rows, samples = chance.rows, chance.ball.samples
    entries = rows.A.tocoo()
    t, coordinate = np.divmod(entries.row, rows.m)
    by_item = sparse.csr_array(
        (entries.data, (entries.col * rows.T + t, coordinate)), (rows.n * rows.T, rows.m)
    )
    return -(by_item @ samples.T).reshape(rows.n, rows.T, -1) - rows.b.toarray().T[..., None]


class Packing:
    """The rows as functions of y, where x = origin + signs·y and y is listed in the search's ``order``.

    A node has fixed the items before its ``start``; the others are 0 for now, and may still be added.
    """

    def __init__(
        self, chance: Chance, weights: Floats, origin: Floats, signs: Floats, order: Indices
    ) -> None:
        rows, ball = chance.rows, chance.ball
        self.chance = chance
        weights = weights[order] * signs[order, None, None]
        capacity = (ball.samples @ rows.slopes(origin).T + rows.offsets(origin)).T
        sizes = (np.abs(capacity) + np.abs(weights).sum(0)).max(1, keepdims=True)
        sizes[sizes == 0] = 1
        # With the capacity as one more item, a batch of margins is one matrix product.
        self._terms = np.concatenate([-weights / sizes, [capacity / sizes + 1e-12]])
        self._rough_terms = self._terms.astype(np.float32)
        # Single precision is twice as fast; a pad past its worst rounding error keeps it a relaxation.
        self._rough_terms[-1] += 1e-7 * (len(order) + 8)
        gains = np.maximum(self._rough_terms[:-1], 0)
        self._relief = suffix_sums(gains) if gains.any() else None
        heaviest = np.sort(np.maximum(-self._rough_terms[:-1], 0), axis=0)
        self._most_load = suffix_sums(heaviest)[::-1].reshape(len(order) + 1, -1)
        self._mean_weight = np.maximum(np.abs(self._rough_terms[:-1].mean(2)).mean(0), 1e-12)

        pattern = slope_pattern(rows)
        coordinates = np.argsort(~pattern, axis=1, kind="stable")[:, : max(pattern.sum(1).max(), 1)]
        entries = (np.arange(rows.T)[:, None] * rows.m + coordinates).ravel()
        per_entry = np.repeat(sizes, coordinates.shape[1])
        self._slope_steps = rows.A[entries].toarray().T[order] * signs[order, None] / per_entry
        self._slope_origin = rows.slopes(origin).flat[entries] / per_entry
        self._slope_fall = suffix_sums(np.minimum(self._slope_steps, 0))
        self._slope_rise = suffix_sums(np.maximum(self._slope_steps, 0))

    @property
    def cells(self) -> int:
        """The numbers that one node takes to test."""
        return self._terms[0].size

    def distances(self, chosen: Mask) -> Floats:
        """The signed distances of these decisions as they stand, shape (nodes, T, N)."""
        return _margins(self._terms, chosen) / self._norms(chosen, np.full(len(chosen), chosen.shape[1]))

    def outlook(self, chosen: Mask, start: Indices) -> tuple[Floats, Floats, Floats]:
        """Each node's margins now, and the least norms and greatest distances of any completion."""
        margins = _margins(self._rough_terms, chosen)
        norms = (self._norms(chosen, start) * (1 - 1e-5)).astype(np.float32)
        return margins, norms, (margins if self._relief is None else margins + self._relief[start]) / norms

    def crowding(self, margins: Floats, norms: Floats, nearest: Floats) -> "Crowding":
        """Prepare cuts for nodes with this `outlook`."""
        return Crowding(self, margins, norms, nearest)

    def _norms(self, chosen: Mask, start: Indices) -> Floats:
        slopes = chosen @ self._slope_steps + self._slope_origin
        least = np.maximum(np.maximum(slopes + self._slope_fall[start], -slopes - self._slope_rise[start]), 0)
        by_row = least.reshape(len(chosen), self.chance.rows.T, -1)
        # A flat row is as good as infinitely far from failure, or past it.
        return np.maximum(np.linalg.norm(by_row, self.chance.ball.dual_norm, axis=2, keepdims=True), 1e-25)


class Crowding:
    """Linear cuts on the items still to be added, from counting the samples that they would spoil.

    A feasible decision leaves at most εN samples nearer to failure than δ/ε. A sample with slack s in its
    tightest row, to which the new items add a load y of at most ŷ, is such a sample at least
    (y − s) / (ŷ − s) times. Adding that up over any samples gives a cut.
    """

    def __init__(self, packing: Packing, margins: Floats, norms: Floats, nearest: Floats) -> None:
        chance = packing.chance
        self._packing = packing
        threshold = np.float32(chance.ball.radius / chance.risk * (1 - 1e-6))
        slack = (margins - threshold * norms) / packing._mean_weight[:, None]
        self._row = slack.argmin(1)
        #: In units of the row's mean item.
        self._slack = np.take_along_axis(slack, self._row[:, None], 1)[:, 0]
        self._masses = chance.ball.masses.astype(np.float32)
        self._spoiled = nearest < threshold
        self._allowance = allowed_mass(chance) - self._spoiled @ self._masses

    def cut(self, nodes: Indices, counts: Indices) -> Cut:
        """Cuts for the given nodes, valid while each adds at most its count of items."""
        packing, row, slack = self._packing, self._row[nodes], self._slack[nodes]
        N = slack.shape[1]
        cell, unit = row * N + np.arange(N), packing._mean_weight[row]
        span = packing._most_load[counts[:, None], cell] / unit - slack
        rates = np.where((span > 1e-4) & ~self._spoiled[nodes], self._masses / np.maximum(span, 1e-4), 0)
        # The best samples are those that the cut's own limiting load would spoil: Newton's method finds it.
        allowance = self._allowance[nodes]
        for _ in range(3):
            load = (allowance + (rates * slack).sum(1)) / np.maximum(rates.sum(1), 1e-20)
            rates *= slack <= load[:, None] + 1e-4
        multipliers = np.zeros((len(nodes), packing.cells), np.float32)
        np.put_along_axis(multipliers, cell, rates / unit, 1)
        sizes = -multipliers @ packing._rough_terms[:-1].reshape(-1, packing.cells).T
        room = allowance + (rates * slack).sum(1)
        return Cut(sizes.astype(float), room + 1e-4 * (1 + np.abs(room) + rates.sum(1)))


def suffix_sums(values: Floats) -> Floats:
    """Entry j is the sum of values[j:], for j up to and including the length."""
    return np.concatenate([np.cumsum(values[::-1], axis=0)[::-1], np.zeros_like(values[:1])])


def _margins(terms: Floats, chosen: Mask) -> Floats:
    with_capacity = np.ones((len(chosen), len(terms)), terms.dtype)
    with_capacity[:, :-1] = chosen
    return (with_capacity @ terms.reshape(len(terms), -1)).reshape(len(chosen), *terms.shape[1:])
