"""Integers with a small range, written in binary digits."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Sparse
from conicgen.description import Problem
from conicgen.forms.big_m.shared_norm import is_binary
from conicgen.inputs.record import evolve
from conicgen.solving.rescaling.shifting import shifted

#: The search's cuts are weak on digits, so it must be able to try nearly all of them.
_MOST_DIGITS = 16


class InBinaries(NamedTuple):
    """A problem in binary y, where x = origin + values·y."""

    problem: Problem
    origin: Floats
    values: Sparse

    def decision(self, y: Floats) -> Floats:
        """x."""
        return self.origin + self.values @ y


def in_binaries(problem: Problem) -> InBinaries | None:
    """None unless all variables are binary, or are integers with few digits in a linear, affine model."""
    if is_binary(problem).all():
        return InBinaries(problem, np.zeros(problem.n), sparse.eye_array(problem.n))
    lower, spans = np.ceil(problem.lower), np.floor(problem.upper) - np.ceil(problem.lower)
    linear = problem.cost_factor is None and not problem.cones
    affine = all(chance.rows.AFFINE for chance in problem.chances)
    counts = np.ceil(np.log2(np.maximum(spans, 0) + 1))
    if not (
        problem.integer.all() and linear and affine and spans.min() >= 0 and 0 < counts.sum() <= _MOST_DIGITS
    ):
        return None
    owner = np.repeat(np.arange(problem.n), counts.astype(int))
    powers = 2.0 ** (np.arange(n := len(owner)) - np.searchsorted(owner, owner))
    # The highest digit is worth only what is left of the range.
    values = sparse.csr_array(
        (np.minimum(powers, spans[owner] + 1 - powers), (owner, np.arange(n))), (problem.n, n)
    )
    moved = shifted(problem, lower)
    chances = (
        evolve(c, rows=evolve(c.rows, A=c.rows.A @ values, b=c.rows.b @ values)) for c in moved.chances
    )
    binary = evolve(
        moved,
        c=moved.c @ values,
        lower=np.zeros(n),
        upper=np.ones(n),
        integer=np.ones(n, bool),
        A_ub=moved.A_ub @ values,
        A_eq=moved.A_eq @ values,
        chances=tuple(chances),
    )
    return InBinaries(binary, lower, values)
