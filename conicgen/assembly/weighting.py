"""How the product w_t·f_t(x, ξ) is made linear in a program's columns."""

import math
from abc import ABC, abstractmethod
from typing import Protocol

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Floats, Indices, Shape, Sparse
from conicgen.basics.tensors import triplets


class Bounded(Protocol):
    """Whatever gives the bounds on x."""

    lower: Floats
    upper: Floats


class Weighting(ABC):
    """Row weights and the decision that they multiply.

    Attributes:
        weights: w, shape (T,); constants or plain columns.
        lower, upper: The bounds on x.
    """

    def __init__(self, problem: Bounded, weights: Linear) -> None:
        self.weights = weights
        self.lower, self.upper = problem.lower, problem.upper

    @abstractmethod
    def times(self, matrix: Sparse, constant: Floats, owner: Indices) -> Linear:
        """w[owner] × (matrix·x + constant), entry by entry."""

    def named(self, asm: Assembler, name: str, matrix: Sparse, constant: Floats) -> Linear:
        """`times` for a constant of shape (T, ...), as new columns so that x stays out of the blocks."""
        shape: Shape = constant.shape
        if not matrix.nnz:
            return self.weights[(..., *(None,) * (len(shape) - 1))] * constant
        owner = np.repeat(np.arange(shape[0]), math.prod(shape[1:]))
        columns = asm.define(name, self.times(matrix, constant.ravel(), owner)).columns.reshape(shape)
        return Linear.at(columns)


class FixedWeights(Weighting):
    """Weights that are numbers."""

    def __init__(self, problem: Bounded, x: Linear, weights: Floats) -> None:
        super().__init__(problem, Linear.of(weights))
        self._x = x

    def times(self, matrix: Sparse, constant: Floats, owner: Indices) -> Linear:
        return (self._x.transformed(matrix) + constant) * self.weights.constant[owner]


class LiftedWeights(Weighting):
    """Weights that are columns, with columns ``products`` of shape (T, n) standing for w_t·x."""

    def __init__(self, problem: Bounded, products: Linear, weights: Linear) -> None:
        super().__init__(problem, weights)
        self._products = products

    def times(self, matrix: Sparse, constant: Floats, owner: Indices) -> Linear:
        rows, columns, values = triplets(matrix)
        terms = self._products[owner[rows], columns] * values
        return terms.sum_into(rows, len(owner)) + self.weights[owner] * constant
