"""The worst case for any convex rows and support: the loss's program at a fixed x, and its multipliers."""

from functools import partial

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import FixedWeights
from conicgen.basics.arrays import Floats
from conicgen.certificate.loss.outcomes import Supremum, mean_and_cvar, row_losses
from conicgen.certificate.projections import spread_of, towards
from conicgen.description import Loss, Problem
from conicgen.evidence.status import Status
from conicgen.families.fixed import FixedRows
from conicgen.forms.loss import add_loss
from conicgen.inputs.record import evolve
from conicgen.program import Program
from conicgen.solvers import Settings, solve_program

#: Of a sample's probability, and of its part of the radius: what is only a solver's noise.
_NOISE = 1e-7


def supremum(loss: Loss, x: Floats, fixed: FixedRows) -> Supremum | None:
    """None if no solver proves it. The program counts from the samples' center and their own loss."""
    ball, spread, T = loss.ball, spread_of(loss.ball), loss.rows.T
    level = mean_and_cvar(loss, row_losses(fixed, ball.samples).max(1), ball.weights) / loss.factor
    unit = max(fixed.unit(t, spread) for t in np.argsort(fixed.variation)[-1:].tolist())
    rows = loss.rows.at(x).substituted(fixed.center, spread)
    rows = evolve(rows, h=rows.h + level).in_units(np.ones(rows.n), 1.0, np.full(T, unit))
    support = ball.support and ball.support.standardized(fixed.center, spread)
    near = evolve(
        ball, samples=(ball.samples - fixed.center) / spread, radius=ball.radius / spread, support=support
    )
    local = evolve(loss, rows=rows, ball=near, mean=loss.mean / loss.factor, cvar=loss.cvar / loss.factor)

    asm, weighting = Assembler(), FixedWeights(Problem(np.zeros(rows.n)), Linear.of(0 * x), np.ones(T))
    # These are the layouts in which every block has a gradient of its own, under a norm.
    layout = "full" if rows.simplest().AFFINE or rows.plans is not None else "compact"
    local = local.simplest()
    value = add_loss(asm, local, weighting, layout)
    answer = solve_program(asm.finish(value, constant=1.0), Settings("clarabel"))
    if answer.status != Status.OPTIMAL or answer.dual is None:
        return None
    distribution = partial(_distribution, loss, answer.program, answer.dual, spread)
    return Supremum(loss.factor * (level + unit * answer.value), distribution)


def _distribution(loss: Loss, program: Program, dual: Floats, spread: float) -> tuple[Floats, Floats]:
    """A block's multiplier is a probability, and those of its norm are that times its move."""
    ball, rows = loss.ball, program.constraints
    (N, m), found = ball.samples.shape, []
    for name, factor in (("mean", loss.mean), ("tail", loss.tail_factor * bool(loss.cvar))):
        if factor:
            if ball.norm == 2:
                pull = dual[rows[f"dual_norm_{name}"]][..., 1:]
            else:
                pull = dual[rows[f"dual_norm_lower_{name}"]] - dual[rows[f"dual_norm_upper_{name}"]]
            moves = spread * loss.factor / factor * pull.reshape(-1, m)
            found.append((np.repeat(np.arange(N), loss.rows.T), dual[rows[name]].ravel(), moves))
    if not loss.mean:
        found.append((np.arange(N), dual[rows["q_nonnegative"]], np.zeros((N, m))))
    sample, weights, moves = map(np.concatenate, zip(*found, strict=True))
    lengths = np.linalg.norm(moves, ball.norm, axis=1)
    real = (weights > _NOISE * ball.weights[sample]) | (lengths > _NOISE * ball.radius)
    sample, weights, moves = sample[real], np.maximum(weights[real], 1e-14), moves[real]
    weights *= (ball.weights / np.bincount(sample, weights, N).clip(1e-300))[sample]
    steps = moves / weights[:, None] * min(1, ball.radius / (lengths[real].sum() or 1))
    return towards(ball, ball.samples[sample], steps, np.full(len(sample), np.inf)), weights
