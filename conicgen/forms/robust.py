"""The robust set Z_C1 of (13): every row holds on all of Ξ."""

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import FixedWeights
from conicgen.description import Chance, Problem


def add_robust(asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str) -> None:
    """sup over ξ in Ξ of −f_t(x, ξ) ≤ 0 for each row."""
    T = chance.rows.T
    loss = chance.rows.worst_loss(
        asm,
        chance.ball,
        FixedWeights(problem, x, np.ones(T)),
        Blocks.anywhere(chance.ball.samples, chance.rows.T),
        None,
        layout,
    )
    asm.nonnegative("robust", Linear((T,)) - loss.value)
    asm.depends("robust", "h", chance.rows.numbers, 1.0)
