"""The robust set Z_C1 of (13): every row holds on all of Ξ."""

import numpy as np

from conicgen.assembler import Assembler
from conicgen.description import Chance, Problem
from conicgen.forms.blocks import Blocks
from conicgen.forms.suprema import worst_loss
from conicgen.forms.weighting import FixedWeights
from conicgen.linear import Linear


def add_robust(asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str) -> None:
    """sup over ξ in Ξ of −f_t(x, ξ) ≤ 0 for each row."""
    T = chance.rows.T
    loss = worst_loss(
        asm, chance, FixedWeights(problem, x, np.ones(T)), Blocks.anywhere(chance), None, layout
    )
    asm.nonnegative("robust", Linear((T,)) - loss.value)
