"""The exact worst loss of single pairs, where a block is a linear program.

A second-stage plan suits only the costs that it was made for, so `Recourse` blocks lend each other poor
bounds. But at fixed x and λ, the blocks of a row differ only in their cost, and warm starts make them cheap.
"""

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import FixedWeights
from conicgen.basics.arrays import Floats, Mask
from conicgen.description import Chance, Problem
from conicgen.forms.cvar import Grouping
from conicgen.inputs.record import evolve
from conicgen.solvers.warm_lp import WarmLP


def has_block_lp(chance: Chance) -> bool:
    """Whether `with_exact_losses` applies."""
    ball = chance.ball
    polyhedral = ball.radius == 0 or (ball.norm != 2 and ball.region.POLYHEDRAL)
    return chance.rows.plans is not None and polyhedral


def with_exact_losses(
    problem: Problem,
    chance: Chance,
    grouping: Grouping,
    x: Floats,
    price: Floats,
    bounds: Floats,
    chosen: Mask,
) -> Floats:
    """``bounds`` with the worst loss at each chosen pair; infinite where the solver finds no bound."""
    bounds, prices = bounds.copy(), price / grouping.weights
    for t in np.flatnonzero(chosen.any(0)).tolist():
        points = chance.ball.samples[chosen[:, t]]
        bounds[chosen[:, t], t] = grouping.weights[t] * _row_losses(problem, chance, t, x, prices[t], points)
    return bounds


def _row_losses(problem: Problem, chance: Chance, t: int, x: Floats, price: float, points: Floats) -> Floats:
    asm, first = Assembler(), np.zeros(1, int)
    at_origin = Blocks(np.zeros((1, chance.rows.m)), np.ones(1), first, first)
    row = evolve(chance, rows=chance.rows.take(np.array([t])))
    weighting = FixedWeights(problem, Linear.of(x), np.ones(1))
    value, v = row.rows.worst_loss(asm, row.ball, weighting, at_origin, Linear.of(price), "compact")
    v = Linear((1, chance.rows.m)) + (v or 0.0)
    program = asm.finish(value.sum())
    origin = np.zeros(len(program.c))
    costs = program.c - points @ v.jacobian(len(origin))[0]
    solutions = WarmLP(program).minimizers(costs)
    found = np.isfinite(solutions[:, 0])
    losses = np.full(len(points), np.inf)
    losses[found] = (costs[found] * solutions[found]).sum(1)
    return losses + value.value(origin)[0] - points @ v.value(origin)[0]
