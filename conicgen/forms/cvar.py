"""The worst-case CVaR forms. For a group of rows with level ε and weights w_t:

δλ + (1/N) Σ_i q_i ≤ εα,     α, q ≥ 0
sup over ξ in Ξ of [ −w_t f_t(x, ξ) − λ‖ξ − ζ_i‖ ] + α ≤ q_i
"""

from typing import NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import FixedWeights, Weighting
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.description import Chance, Problem
from conicgen.families.suprema import BlockLoss


class Grouping(NamedTuple):
    """One level for all rows together, or an array with one level for each row alone."""

    levels: float | Floats
    weights: Floats

    @property
    def joint(self) -> bool:
        """Whether the rows form one group."""
        return np.ndim(self.levels) == 0


class System(NamedTuple):
    """The parts of one CVaR system that a solving strategy reads back."""

    price: Linear
    alpha: Linear
    q: Linear
    loss: BlockLoss


def joint(chance: Chance, weights: Data = None) -> Grouping:
    """``cvar``: Z_C(α) of Proposition 1, with the paper's α as the weights."""
    if isinstance(weights, str):
        raise ModelError(f"weights={weights!r} is no list of numbers; only solve(problem) takes 'optimize'")
    return Grouping(chance.risk, _positive("weights", 1 if weights is None else weights, chance))


def relaxed(chance: Chance) -> Grouping:
    """``cvar_relax``: Theorem 2. Each row gets the whole risk, so for T > 1 it is not safe."""
    return Grouping(np.full(chance.rows.T, chance.risk), np.ones(chance.rows.T))


def bonferroni(chance: Chance, shares: Data = None) -> Grouping:
    """``bonferroni``: each row alone, at its share of the risk."""
    T = chance.rows.T
    fractions = _positive("shares", 1 / T if shares is None else shares, chance)
    in_half_precision = np.asarray(shares).dtype == np.float16
    if abs(fractions.sum() - 1) > 1e-5 * T + 1e-3 * in_half_precision:
        raise ModelError(f"shares are fractions of the risk and must add up to 1, not {fractions.sum():.6g}")
    return Grouping(chance.risk * fractions / fractions.sum(), np.ones(T))


def add_grouped(
    asm: Assembler,
    problem: Problem,
    x: Linear,
    chance: Chance,
    layout: str,
    grouping: Grouping,
    blocks: Blocks,
) -> System:
    """The CVaR system at fixed weights."""
    # The paper's blocks hold the weighted rows. Blocks of unweighted rows are far better conditioned.
    inside = grouping.weights if layout == "full" else np.ones_like(grouping.weights)
    outside = grouping._replace(weights=grouping.weights / inside)
    return add_system(asm, chance, FixedWeights(problem, x, inside), blocks, outside, layout)


def add_system(
    asm: Assembler, chance: Chance, weighting: Weighting, blocks: Blocks, grouping: Grouping, layout: str
) -> System:
    """The CVaR system. The grouping's weights multiply those of ``weighting`` from outside the blocks."""
    levels, weights = grouping
    groups = np.shape(levels)
    price = asm.variable("lambda", groups, nonnegative=True)
    alpha = asm.variable("alpha", groups, nonnegative=True)
    if groups:
        q = asm.variable("q", blocks.shape, nonnegative=True)
        mean, slack = blocks.mean_by_row(q, chance.rows.T), q - alpha[blocks.row]
    else:
        q = asm.variable("q", blocks.mass.shape, nonnegative=True)
        mean, slack = q.dot(blocks.mass), q[blocks.sample] - alpha
    weighted = bool((weights != 1).any())
    loss = chance.rows.worst_loss(
        asm, chance.ball, weighting, blocks, price / weights if weighted else price, layout
    )
    asm.nonnegative("budget", levels * alpha - chance.ball.radius * price - mean)
    asm.nonnegative("tail", (slack / weights[blocks.row] if weighted else slack) - loss.value)
    numbers, N = chance.rows.numbers, chance.ball.mass
    asm.depends("tail", "h", numbers[blocks.row], 1.0, weighting.weights[blocks.row])
    asm.depends("budget", "radius", numbers[0], -1.0, price, N)
    asm.depends("budget", "risk", numbers[0], levels / chance.risk, alpha, N)
    return System(price, alpha, q, loss.times(weights[blocks.row]) if weighted else loss)


def _positive(name: str, values: Data, chance: Chance) -> Floats:
    values = inputs.Labels(chance.rows.labels).arranged(name, values, "T")
    array = inputs.vector(name, values, chance.rows.T, "row")
    if (array <= 0).any():
        raise ModelError(f"{name} must be positive, but {name}[{array.argmin()}] is {array.min():g}")
    return array
