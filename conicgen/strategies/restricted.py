"""A CVaR form on a working set of (sample, row) pairs: a relaxation of the form on all of them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.assembler import Assembler
from conicgen.description import Problem
from conicgen.forms.blocks import Blocks
from conicgen.forms.compiler import each_chance
from conicgen.forms.cvar import Grouping, System, add_system
from conicgen.forms.deterministic import add_deterministic
from conicgen.forms.weighting import FixedWeights, Weighting
from conicgen.linear import Linear
from conicgen.program import Program


class Restricted(NamedTuple):
    """The program, and each chance constraint's part of it."""

    program: Program
    systems: list[System]
    blocks: list[Blocks]
    suffixes: list[str]
    working: Sequence[Mask]

    def binding(self, z: Floats | None) -> list[Mask]:
        """The pairs that shape the solution z."""
        masks = [mask.copy() for mask in self.working]
        if z is not None:
            for mask, pairs, system in zip(masks, self.working, self.systems, strict=True):
                alpha = system.alpha.value(z)
                mask[pairs] = (
                    system.loss.value.value(z) + (alpha[pairs.nonzero()[1]] if alpha.ndim else alpha) > -1e-6
                )
        return masks


def restrict(
    problem: Problem,
    groupings: Sequence[Grouping],
    working: Sequence[Mask],
    weigh: Callable[[Assembler, Linear, Grouping], Weighting] | None = None,
) -> Restricted:
    """Assemble the pairs marked in ``working``. The weights are fixed unless ``weigh`` says otherwise."""
    asm = Assembler()
    x, cost = add_deterministic(asm, problem)
    systems, all_blocks, suffixes = [], [], []
    for chance, grouping, mask in zip(each_chance(asm, problem), groupings, working, strict=True):
        blocks = Blocks.listed(chance.ball.samples, *np.nonzero(mask))
        weighting = weigh(asm, x, grouping) if weigh else FixedWeights(problem, x, grouping.weights)
        systems.append(add_system(asm, chance, weighting, blocks, grouping.levels, "compact"))
        all_blocks.append(blocks)
        suffixes.append(asm.suffix)
    program = asm.finish(cost, sense=problem.sense, layout="compact")
    return Restricted(program, systems, all_blocks, suffixes, working)
