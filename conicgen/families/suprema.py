"""The supremum inside every CVaR form, as cones.

For each block, a family bounds

    sup over ξ in Ξ of [ −w_t f_t(x, ξ) − λ_t ‖ξ − ζ_i‖ ]
        = min over ‖v‖* ≤ λ_t of  sup over ξ in Ξ of [ v·ξ − w_t f_t(x, ξ) ] − v·ζ_i

by a linear function of new columns, and the bound is tight at the best choice of those columns.
"""

from typing import NamedTuple

from conicgen.ambiguity import Wasserstein
from conicgen.ambiguity.support import SlopeRange, limit_gradient
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Floats


class BlockLoss(NamedTuple):
    """The bound of each block, and its v unless all samples of a row share their multipliers.

    At any other point ζ of Ξ, the same columns give the bound ``value + v·(ζ_i − ζ)``.
    """

    value: Linear
    v: Linear | None = None

    def times(self, weights: Floats) -> "BlockLoss":
        """The loss of rows that are multiplied by one weight per block."""
        return BlockLoss(self.value * weights, self.v and self.v * weights[..., None])


def gradients(asm: Assembler, ball: Wasserstein, blocks: Blocks, price: Linear | None) -> Linear:
    """The columns v with ‖v‖* ≤ λ; zero where moving is free."""
    v = Linear((*blocks.shape, ball.samples.shape[1]))
    if price is not None:
        v = asm.variable("v", v.shape)
        limit_gradient(asm, v, _of_blocks(price, blocks), ball.dual_norm)
    return v


def moved(
    asm: Assembler,
    ball: Wasserstein,
    loss: BlockLoss,
    blocks: Blocks,
    price: Linear | None,
    slopes: SlopeRange | None,
) -> BlockLoss:
    """From the loss and its gradient at the sample to the supremum.

    The supremum of a sum is the infimal convolution of the parts' conjugates, so v needs no columns.
    """
    assert loss.v is not None
    limit = None if price is None else _of_blocks(price, blocks)
    gain = ball.region.gain(asm, loss.v, blocks, limit, ball.dual_norm, slopes)
    return BlockLoss(loss.value + gain.value, gain.v)


def _of_blocks(price: Linear, blocks: Blocks) -> Linear:
    return price[blocks.row] if price.shape else price
