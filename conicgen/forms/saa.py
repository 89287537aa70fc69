"""The sample average approximation (36). It ignores the radius and the support:

f_t(x, ζ_i) + M_i (1 − s_i) ≥ 0,     Σ_i (1 − s_i) ≤ ⌊εN⌋,     s binary
"""

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.description import Chance, Problem
from conicgen.forms.big_m.switches import add_switches
from conicgen.inputs.record import evolve


def add_saa(asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str) -> None:
    """All rows hold at all but ⌊εN⌋ of the samples."""
    chance = evolve(chance, ball=evolve(chance.ball, radius=0.0))
    model = add_switches(asm, problem, x, chance, layout)
    asm.nonnegative("sample", model.values + model.relief)
    asm.depends("sample", "h", chance.rows.numbers[model.blocks.row], 1.0)
