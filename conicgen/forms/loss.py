"""A worst-case loss, exactly. With w = mean + cvar/risk, it is the least value in

δλ + cvar·β + Σ_i p_i q_i ≤ value
sup over ξ in Ξ of [ −mean·f_t(x, ξ) − λ‖ξ − ζ_i‖ ] ≤ q_i
sup over ξ in Ξ of [ −w·f_t(x, ξ) − λ‖ξ − ζ_i‖ ] − (cvar/risk)·β ≤ q_i
"""

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import FixedWeights, Weighting
from conicgen.description import Loss, Problem
from conicgen.forms.deterministic import add_deterministic


def add_convex(asm: Assembler, problem: Problem, layout: str) -> tuple[Linear, Linear]:
    """All but the chance constraints. Returns x and the cost to minimise."""
    x, cost = add_deterministic(asm, problem)
    return x, cost + add_losses(asm, problem, x, layout)


def add_losses(asm: Assembler, problem: Problem, x: Linear, layout: str) -> Linear:
    """Returns the sum of those that have no limit."""
    total = Linear(())
    for index, loss in enumerate(problem.losses):
        with asm.suffixed("_loss" + f"[{index}]" * (len(problem.losses) > 1)):
            value = add_loss(asm, loss, FixedWeights(problem, x, np.ones(loss.rows.T)), layout)
            if loss.limit is None:
                total += value
            else:
                asm.nonnegative("limit", loss.limit - value)
    return total


def add_loss(asm: Assembler, loss: Loss, weighting: Weighting, layout: str) -> Linear:
    """A column that is at least the loss, and can equal it."""
    ball, rows, blocks = loss.ball, loss.rows, Blocks.every(loss.ball, loss.rows.T)
    value, price = asm.variable("value"), asm.variable("lambda", nonnegative=True)
    beta = asm.variable("beta") if loss.cvar else Linear(())
    q = asm.variable("q", blocks.mass.shape)
    asm.nonnegative("budget", value - ball.radius * price - loss.cvar * beta - q.dot(blocks.mass))
    asm.depends("budget", "radius", rows.numbers[0], -1.0, price)

    def at_most(name: str, factor: float, limit: Linear) -> None:
        """Each sample's supremum of −factor·f_t."""
        with asm.suffixed(f"_{name}"):
            if layout == "compact" and ball.radius == 0:  # no block has to keep a row with W convex
                worst = -rows.sample_values(asm, weighting, blocks)
            else:
                worst = rows.worst_loss(asm, ball, weighting, blocks, price / factor, layout).value
        asm.nonnegative(name, limit[blocks.sample] - factor * worst)
        asm.depends(name, "h", rows.numbers[blocks.row], factor)

    room = {"mean": (loss.mean, q), "tail": (loss.tail_factor, q + (loss.tail_factor - loss.mean) * beta)}
    stays = ball.radius == 0 or (rows.simplest().AFFINE and ball.support is None)
    if layout == "compact" and stays and loss.mean and loss.cvar:  # the price only has to be high enough
        nominal = asm.variable("nominal", q.shape)
        at_most("sample", loss.tail_factor, loss.tail_factor * nominal)
        for name, (factor, limit) in room.items():
            asm.nonnegative(name, limit - factor * nominal)
        return value
    if loss.mean:
        at_most("mean", *room["mean"])
    else:
        asm.nonnegative("q_nonnegative", q)
    if loss.cvar:
        at_most("tail", *room["tail"])
    return value
