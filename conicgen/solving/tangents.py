"""Linear rows that stand in for cones and a quadratic cost, for the simplex method."""

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Sparse
from conicgen.basics.tensors import triplets
from conicgen.description import Problem
from conicgen.solvers.proved_lp import Block

TOLERANCE = 2e-9


def cone_tangents(problem: Problem, x: Floats) -> Block:
    """The faces of the cones that x breaks."""
    blocks = []
    for cone in problem.cones:
        entries = cone.matrix @ x + cone.constant
        faces = cone.faces(entries)
        faces = faces[faces @ entries < -TOLERANCE]
        blocks.append(Block.of_matrix(sparse.csr_array(faces @ cone.matrix), -faces @ cone.constant))
    return Block.joined(blocks)


def square_tangents(factor: Sparse, squares: Indices, chosen: Indices, roots: Floats) -> Block:
    """z[squares[k]] ≥ ½ (factor·x)_k² for the chosen k, to first order around these roots.

    A tangent for each square converges far sooner than one for their sum.
    """
    row, column, value = triplets(factor[chosen])
    heights = (np.arange(len(chosen)), squares[chosen], 1.0)
    return Block.of(-(roots**2) / 2, heights, (row, column, -roots[row] * value))
