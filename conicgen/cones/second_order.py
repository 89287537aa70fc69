"""The second-order cone {(t, u) : ‖u‖₂ ≤ t}."""

import numpy as np

from conicgen.basics.arrays import Floats, Indices


def heads(sizes: Indices) -> Indices:
    """Where each of several stacked cones has its t."""
    return np.cumsum(sizes) - sizes


def slacks(stacked: Floats, sizes: Indices) -> Floats:
    """t − ‖u‖ for each of the stacked cones."""
    if not len(sizes):
        return np.zeros(0)
    starts = heads(sizes)
    squares = stacked**2
    squares[starts] = 0
    return stacked[starts] - np.sqrt(np.add.reduceat(squares, starts))
