"""Rows that are affine in ξ."""

from collections.abc import Callable
from typing import Self

import numpy as np

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.slopes import SparseSlopes, slope_pattern
from conicgen.assembly.weighting import Weighting
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.families.probing import Probe
from conicgen.families.rows import Rows
from conicgen.families.sizes import Sizes
from conicgen.families.suprema import BlockLoss


class Affine(Rows):
    """Rows f_t(x, ξ) = (A[t]x + a[t])·ξ + b[t]·x + h[t] ≥ 0.

    The shapes are (T, m, n), (T, m), (T, n) and (T,). A part that is left out is zero. ``A`` may be a
    list of sparse matrices, and for one row the T axis may be left out.

    >>> Affine(a=-np.eye(3), b=np.eye(3))  # x_t ≥ ξ_t
    <Affine: T = 3, m = 3, n = 3>
    """

    AFFINE = True

    def __init__(self, *, A: Data = None, a: Data = None, b: Data = None, h: Data = None) -> None:
        super().__init__(Sizes(), A, a, b, h)

    @classmethod
    def from_function(cls, function: Callable[[Floats, Floats], Data], n: int, m: int) -> Self:
        """The rows ``function(x, xi) ≥ 0``, written in plain NumPy for x of length n and ξ of length m.

        The function returns an array, or a list of arrays that are joined in order. It is called about
        (n + 1)(m + 1) times to read the coefficients. It must be affine in each argument everywhere, which is
        checked at many scales now, and later at the samples and at decisions. The rows are those of the
        function as it is now, whatever becomes of the data that it reads.

        >>> Affine.from_function(lambda x, xi: [x - xi, 10 - x @ xi], n=3, m=3)
        <Affine: T = 4, m = 3, n = 3>
        """
        if not callable(function):
            raise ModelError(f"function must be callable as function(x, xi), not {type(function).__name__}")
        probe = Probe(function, inputs.count("n", n), inputs.count("m", m))
        rows = cls(A=probe.A, a=probe.exact.a, b=probe.exact.b, h=probe.exact.h)
        rows._probes = ((0, probe),)
        rows.lock()
        return rows

    def values(self, x: Floats, points: Floats) -> Floats:
        """f_t(x, ξ) at each point, shape (points, T)."""
        return points @ self.slopes(x).T + self.offsets(x)

    def averaged(self, samples: Floats) -> Self:
        return self

    def shares_multipliers(self, ball: Wasserstein) -> bool:
        # On a single coordinate, all norms are the same.
        splits = ball.norm == 1 or (ball.support is not None and slope_pattern(self).sum(1).max() <= 1)
        return ball.region.shares_multipliers(bool(splits))

    def _full_supremum(
        self, asm: Assembler, ball: Wasserstein, weighting: Weighting, blocks: Blocks, price: Linear | None
    ) -> BlockLoss:
        if ball.support is not None:
            return super()._full_supremum(asm, ball, weighting, blocks, price)
        slopes = SparseSlopes(asm, self, weighting)
        gain = ball.region.shared_gain(asm, slopes, blocks, price, ball.dual_norm)
        if price is not None:
            asm.alias("v", np.broadcast_to(slopes.dense_columns(asm), (*blocks.shape, self.m)))
        return BlockLoss(gain - slopes.dot(blocks) - self.named_offsets(asm, weighting)[blocks.row])

    def _compact_supremum(
        self, asm: Assembler, ball: Wasserstein, weighting: Weighting, blocks: Blocks, price: Linear | None
    ) -> BlockLoss:
        if price is not None and ball.radius == 0:
            return BlockLoss(-self.sample_values(asm, weighting, blocks))
        if not (ball.region.shares_multipliers(True) if price is None else self.shares_multipliers(ball)):
            return super()._compact_supremum(asm, ball, weighting, blocks, price)
        slopes = SparseSlopes(asm, self, weighting)
        gain = ball.region.shared_gain(asm, slopes, blocks, price, ball.dual_norm)
        return BlockLoss(gain - slopes.dot(blocks) - self.named_offsets(asm, weighting)[blocks.row])
