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
from conicgen.description.counts import allowed_failures, allowed_mass
from conicgen.forms.big_m.sample_ranges import SampleRanges


class Switched(NamedTuple):
    """The (sample, row) pairs of a Big-M model.

    Attributes:
        blocks: The pairs.
        values: f_t(x, ζ_i) for each.
        relief: M_it (1 − s_i) for each.
        s: One for each of the blocks' points; in a compact model, the constant 1 for one that cannot fail.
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
    asm: Assembler,
    problem: Problem,
    x: Linear,
    chance: Chance,
    layout: str,
    floors: Floats | None = None,
    rates: Floats | float = 1.0,
) -> Switched:
    """The binaries s with the limit on those that are zero, and the rows at the samples.

    ``floors`` are known lower bounds on each b[t]·x of right-hand-side rows. ``rates`` say how fast each row
    grows with the user's h.
    """
    compact, failures = layout == "compact", allowed_failures(chance)
    ranges = SampleRanges(problem, chance, failures, by_quantile=compact and failures > 0)
    least = ranges.least() if failures else np.zeros(ranges.constants.shape)
    if compact and failures:
        least = np.maximum(least, ranges.least_by_comparison())
    if floors is not None:
        least = np.maximum(least, ranges.constants + floors)
    if np.isinf(least).any():
        raise missing_bounds(ranges, "how far a row can fail")
    big_m = np.maximum(-least, 0)
    if compact:
        blocks, big_m, firm = _needed_pairs(chance, ranges, big_m, failures)
        can_fail = np.bincount(blocks.sample, big_m) > 0
    else:
        blocks, firm = Blocks.every(chance.ball, chance.rows.T), np.zeros((), bool)
        big_m, can_fail = big_m.max(1, keepdims=True), np.ones(len(big_m), bool)

    s, masses = Linear.of(np.ones(blocks.mass.shape)), blocks.mass * chance.ball.mass
    masses = np.ones(len(masses)) if chance.ball.is_even else masses
    if can_fail.any():
        binaries = asm.binary("s", (int(can_fail.sum()),))
        s = binaries if can_fail.all() else s - (1 - binaries[np.cumsum(can_fail) - 1]) * (1.0 * can_fail)
        asm.nonnegative("count", allowed_mass(chance) - (1 - binaries).dot(masses[can_fail]))
    if ranges.cost_floor > -np.inf:
        asm.nonnegative("cost_floor", x.dot(problem.sign * problem.c) - ranges.cost_floor)
    values = chance.rows.sample_values(asm, FixedWeights(problem, x, np.ones(chance.rows.T)), blocks)
    model = Switched(blocks, values, big_m * (1 - s[blocks.sample]), s, firm, ranges)
    if can_fail.any() and firm.any():
        _add_staircases(asm, chance, model, big_m, rates + np.zeros(chance.rows.T))
    return model


def _add_staircases(asm: Assembler, chance: Chance, model: Switched, big_m: Floats, rates: Floats) -> None:
    """A right-hand-side row passes its samples in order: it takes a step only if all before are taken.

    These rows imply every mixing inequality of the row (Luedtke, Ahmed and Nemhauser's extended formulation).
    """
    # A row's pairs run from its hardest sample to its firm one.
    row = model.blocks.row
    pairs = np.flatnonzero((big_m > 0) & model.ranges.right_hand_side[row])
    if not len(pairs):
        return
    rows, first, owner = np.unique(row[pairs], return_index=True, return_inverse=True)
    step, followed = asm.variable("step", pairs.shape, nonnegative=True), np.flatnonzero(np.diff(owner) == 0)
    asm.nonnegative("step_order", step[followed] - step[followed + 1])
    asm.nonnegative("step_fails", 1 - model.s[model.blocks.sample[pairs]] - step)
    heights = big_m[pairs] - big_m[pairs + 1]
    asm.nonnegative(
        "staircase", model.values.take(pairs[first]) + (step * heights).sum_into(owner, len(rows))
    )
    asm.depends("staircase", "h", chance.rows.numbers[rows], rates[rows])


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
    return Blocks.listed(chance.ball, sample, row), big_m[sample, row], firm
