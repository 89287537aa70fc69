"""Which (sample, row) pairs a program holds."""

from typing import NamedTuple, Protocol

import numpy as np

from conicgen.assembly.linear import Linear, broadcast
from conicgen.basics.arrays import Floats, Indices, Shape, runs


class Weighted(Protocol):
    """Samples with their probabilities."""

    samples: Floats

    @property
    def weights(self) -> Floats:
        """The probabilities."""


class Blocks(NamedTuple):
    """Block k stands for row ``row[k]`` at the point ``points[sample[k]]``.

    ``sample`` and ``row`` broadcast to (N, T) when every pair is present, and are flat lists otherwise.
    """

    points: Floats
    #: The probability of each point.
    mass: Floats
    sample: Indices
    row: Indices

    @classmethod
    def every(cls, ball: Weighted, T: int) -> "Blocks":
        """All pairs."""
        return cls(ball.samples, ball.weights, np.arange(len(ball.samples))[:, None], np.arange(T))

    @classmethod
    def anywhere(cls, samples: Floats, T: int) -> "Blocks":
        """One block per row, for when moving is free: any one point of the support then serves as anchor."""
        return cls(samples[:1], np.ones(1), np.zeros(T, int), np.arange(T))

    @classmethod
    def listed(cls, ball: Weighted, sample: Indices, row: Indices) -> "Blocks":
        """The given pairs; samples that none of them names are left out."""
        used, position = np.unique(sample, return_inverse=True)
        return cls(ball.samples[used], ball.weights[used], position, row)

    @property
    def shape(self) -> Shape:
        """The shape of anything that there is one of per block."""
        return broadcast(self.sample.shape, self.row.shape)

    @property
    def anchors(self) -> Floats:
        """Each block's point; broadcasts to (*shape, m)."""
        return self.points[:, None] if self.sample.ndim == 2 else self.points[self.sample]

    def mean_by_row(self, variable: Linear, T: int) -> Linear:
        """The expectation of a variable with one column per block, for each row."""
        if self.sample.ndim == 2:
            return Linear.at(variable.columns.T).dot(self.mass)
        return (variable * self.mass[self.sample]).sum_into(self.row, T)

    def ragged_dot(self, entries: Linear, owner: Indices, table: Floats, column: Indices) -> Linear:
        """For each block, Σ entries[e] × table[its sample, column[e]] over the e that its row owns.

        ``owner`` is sorted. The work is linear in the terms of the sums, however uneven the rows are.
        """
        if self.sample.ndim == 2:
            return (entries * table[:, column]).sum_into(owner, len(self.row))
        first = np.searchsorted(owner, self.row)
        block, entry = runs(first, np.searchsorted(owner, self.row, side="right") - first)
        return (entries[entry] * table[self.sample[block], column[entry]]).sum_into(block, len(self.row))
