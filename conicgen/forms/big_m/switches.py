"""What `saa` and `exact` share: a binary s_i for "sample i holds", and the Big-M that frees the others.

Any M keeps a model's points feasible. One that is too small loses points, so each is derived.
"""

from typing import NamedTuple

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import FixedWeights
from conicgen.basics.arrays import Floats, Mask
from conicgen.basics.errors import ModelError
from conicgen.description import Chance, Problem
from conicgen.forms.big_m.sample_ranges import SampleRanges


class Switched(NamedTuple):
    """The (sample, row) pairs of a Big-M model.

    Attributes:
        blocks: The pairs.
        values: f_t(x, ζ_i) for each.
        relief: M_it (1 − s_i) for each.
        s: One for each of the blocks' points; the constant 1 in a compact model where none may fail.
        firm: The pairs at the quantile of a right-hand-side row. They stand for all its easier samples.
        ranges: What was derived.
    """

    blocks: Blocks
    values: Linear
    relief: Linear
    s: Linear
    firm: Mask
    ranges: SampleRanges


def add_switches(
    asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str, failures: int
) -> Switched:
    """The binaries s with Σ (1 − s_i) ≤ failures, and the rows at the samples."""
    ranges = SampleRanges(problem, chance, failures)
    least = ranges.least() if failures else np.zeros(ranges.constants.shape)
    if layout == "compact" and failures:
        least = np.maximum(least, ranges.least_by_comparison())
    if np.isinf(least).any():
        raise missing_bounds(ranges, "how far a row can fail")
    big_m = np.maximum(-least, 0)
    if layout == "full":
        blocks, firm = Blocks.every(chance.ball.samples, chance.rows.T), np.zeros((), bool)
        big_m = big_m.max(1, keepdims=True)
    else:
        blocks, big_m, firm = _needed_pairs(chance, ranges, big_m, failures)

    s = Linear.of(np.ones(blocks.mass.shape))
    if layout == "full" or failures:
        s = asm.binary("s", s.shape)
        asm.nonnegative("count", failures - (1 - s).sum())
    values = chance.rows.sample_values(asm, FixedWeights(problem, x, np.ones(chance.rows.T)), blocks)
    return Switched(blocks, values, big_m * (1 - s[blocks.sample]), s, firm, ranges)


def missing_bounds(ranges: SampleRanges, quantity: str) -> ModelError:
    """The error for a Big-M that does not follow from the problem."""
    names = ranges.unbounded()
    listed = ", ".join(names[:3]) + (f" and {len(names) - 3} more" if len(names) > 3 else "")
    return ModelError(
        f"bounds: a Big-M model must know {quantity}, but neither the constraints nor the samples bound "
        f"{listed}. Give finite bounds, or use form='cvar', which needs none"
    )


def _needed_pairs(
    chance: Chance, ranges: SampleRanges, big_m: Floats, failures: int
) -> tuple[Blocks, Floats, Mask]:
    """A right-hand-side row keeps only its ``failures + 1`` hardest samples; other rows keep all."""
    rank = ranges.constants.argsort(0, kind="stable").argsort(0)
    row, sample = np.nonzero(((rank <= failures) | ~ranges.right_hand_side).T)
    order = np.lexsort((rank[sample, row], row))
    row, sample = row[order], sample[order]
    firm = (rank[sample, row] == failures) & ranges.right_hand_side[row]
    return Blocks.listed(chance.ball.samples, sample, row), big_m[sample, row], firm
