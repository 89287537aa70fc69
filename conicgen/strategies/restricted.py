"""A CVaR form on a working set of (sample, row) pairs: a relaxation of the form on all of them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.assembler import Assembler
from conicgen.description import Chance, Problem
from conicgen.forms.blocks import Blocks
from conicgen.forms.compiler import each_chance
from conicgen.forms.cvar import Grouping, System, add_system
from conicgen.forms.deterministic import add_deterministic
from conicgen.forms.weighting import FixedWeights, Weighting
from conicgen.linear import Linear
from conicgen.program import Program


class Part(NamedTuple):
    """One chance constraint in a restricted program."""

    chance: Chance
    grouping: Grouping
    working: Mask
    blocks: Blocks
    system: System
    suffix: str

    def binding(self, z: Floats | None) -> Mask:
        """The pairs that shape the solution z."""
        mask = self.working.copy()
        if z is not None:
            alpha = np.broadcast_to(self.system.alpha.value(z), self.chance.rows.T)
            mask[self.working] = self.system.loss.value.value(z) + alpha[self.blocks.row] > -1e-6
        return mask


class Restricted(NamedTuple):
    """The program, and each chance constraint's part of it."""

    program: Program
    parts: list[Part]


def restrict(
    problem: Problem,
    groupings: Sequence[Grouping],
    working: Sequence[Mask],
    weigh: Callable[[Assembler, Linear, Grouping], Weighting] | None = None,
) -> Restricted:
    """Assemble the pairs marked in ``working``. The weights are fixed unless ``weigh`` says otherwise."""
    asm = Assembler()
    x, cost = add_deterministic(asm, problem)
    parts = []
    for chance, grouping, mask in zip(each_chance(asm, problem), groupings, working, strict=True):
        blocks = Blocks.listed(chance.ball.samples, *np.nonzero(mask))
        weighting = weigh(asm, x, grouping) if weigh else FixedWeights(problem, x, grouping.weights)
        system = add_system(asm, chance, weighting, blocks, grouping.levels, "compact")
        parts.append(Part(chance, grouping, mask, blocks, system, asm.suffix))
    return Restricted(asm.finish(cost, sense=problem.sense, layout="compact"), parts)
