"""The sample average approximation (36). It ignores the radius and the support:

f_t(x, ζ_i) + M_i (1 − s_i) ≥ 0,     Σ_i (1 − s_i) ≤ ⌊εN⌋,     s binary
"""

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.description import Chance, Problem
from conicgen.description.counts import allowed_failures
from conicgen.forms.big_m.switches import Switched, add_switches


def add_saa(asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str) -> None:
    """All rows hold at all but ⌊εN⌋ of the samples."""
    failures = allowed_failures(chance)
    model = add_switches(asm, problem, x, chance, layout, failures)
    asm.nonnegative("sample", model.values + model.relief)
    asm.depends("sample", "h", chance.rows.numbers[model.blocks.row], 1.0)
    if failures and model.firm.any():
        _add_staircases(asm, model, failures)
        asm.depends("staircase", "h", chance.rows.numbers[model.blocks.row[model.firm]], 1.0)


def _add_staircases(asm: Assembler, model: Switched, failures: int) -> None:
    """A right-hand-side row passes its samples in order: it takes a step only if all before are taken.

    These rows imply every mixing inequality of the row (Luedtke, Ahmed and Nemhauser's extended formulation).
    """
    # A row's pairs run from its hardest sample to its firm one.
    last = np.flatnonzero(model.firm)
    pairs, row = last[:, None] + np.arange(-failures, 0), model.blocks.row[last]
    heights = np.diff(np.sort(model.ranges.constants[:, row], axis=0)[: failures + 1], axis=0).T
    step = asm.variable("step", pairs.shape, nonnegative=True)
    asm.nonnegative("step_order", step[:, :-1] - step[:, 1:])
    asm.nonnegative("step_fails", 1 - model.s[model.blocks.sample[pairs]] - step)
    hardest = np.zeros(model.firm.shape)
    hardest[pairs[:, 0]] = 1
    owner = np.minimum(np.searchsorted(last, np.arange(len(hardest))), len(last) - 1)
    asm.nonnegative("staircase", (model.values * hardest).sum_into(owner, len(last)) + step.dot(heights))
