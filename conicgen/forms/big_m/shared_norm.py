"""Rows whose slopes have one norm up to a factor: ‖A[t]x + a[t]‖* = κ_t ν(x)."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.description import Chance, Problem


class SharedNorm(NamedTuple):
    """ν(x) = ‖matrix·x + constant‖*, and κ as ``factors``; a row with no uncertainty has the factor 0."""

    factors: Floats
    matrix: Sparse
    constant: Floats


def shared_norm(chance: Chance) -> SharedNorm | None:
    """Found if no slope depends on x, or if the slopes agree up to scale, order and sign of their entries."""
    rows = chance.rows
    if not rows.A.count_nonzero():
        factors = np.linalg.norm(rows.a, chance.ball.dual_norm, axis=1)
        return SharedNorm(factors, sparse.csr_array((1, rows.n)), np.ones(1))
    slopes = sparse.hstack([rows.A, sparse.csr_array(rows.a.reshape(-1, 1))], format="csr")
    slopes.eliminate_zeros()
    slopes.sort_indices()
    factors, common = np.zeros(rows.T), None
    for t in range(rows.T):
        slope = slopes[t * rows.m : (t + 1) * rows.m]
        if not slope.nnz:
            continue
        factors[t] = np.abs(slope.data).max()
        slope = _canonical(slope / factors[t])
        if common is None:
            common = slope
        elif not _same(slope, common):
            return None
    assert common is not None
    return SharedNorm(factors, common[:, :-1], common[:, [-1]].toarray().ravel())


def is_binary(problem: Problem) -> Mask:
    """The variables that can only be 0 or 1."""
    return problem.integer & (problem.lower > -1) & (problem.upper < 2)


def counted_items(problem: Problem, chance: Chance, norm: SharedNorm) -> Indices | None:
    """The binary variables with ν(x) = √Σx, as in a knapsack under the ℓ2 cost; None if ν is otherwise."""
    items = norm.matrix.indices
    one_each = (np.diff(norm.matrix.indptr) == 1).all() and (norm.matrix.data == 1).all()
    applies = (
        chance.ball.norm == 2 and one_each and not norm.constant.any() and is_binary(problem)[items].all()
    )
    return items if applies else None


def add_count(asm: Assembler, chosen: Linear) -> tuple[Linear, Floats]:
    """A binary for each value that Σ chosen can take, and those values."""
    sizes = np.arange(chosen.shape[0] + 1.0)
    size = asm.binary("size", sizes.shape)
    asm.zero("one_size", size.sum() - 1)
    asm.zero("size", size.dot(sizes) - chosen.sum())
    return size, sizes


def _canonical(slope: Sparse) -> Sparse:
    """The nonzero entries of a slope, each starting with a positive number, in a fixed order."""
    slope = slope[np.diff(slope.indptr) > 0]
    slope.data *= np.repeat(np.sign(slope.data[slope.indptr[:-1]]), np.diff(slope.indptr))
    keys = [
        (columns.tolist(), values.round(9).tolist())
        for columns, values in zip(
            np.split(slope.indices, slope.indptr[1:-1]), np.split(slope.data, slope.indptr[1:-1]), strict=True
        )
    ]
    return slope[sorted(range(len(keys)), key=keys.__getitem__)]


def _same(first: Sparse, second: Sparse) -> bool:
    same_pattern = np.array_equal(first.indptr, second.indptr) and np.array_equal(
        first.indices, second.indices
    )
    return same_pattern and np.allclose(first.data, second.data, rtol=1e-12, atol=0)
