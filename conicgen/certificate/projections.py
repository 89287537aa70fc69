"""The nearest point of Ξ at which a row is not positive."""

from typing import NamedTuple

import numpy as np

from conicgen.ambiguity import Wasserstein
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.assembly.norms import bound_norm
from conicgen.basics.arrays import Floats, Mask
from conicgen.evidence.status import Status
from conicgen.families.fixed import FixedRows
from conicgen.program import Program
from conicgen.solvers import Answer, Settings, solve_program


class Projections(NamedTuple):
    """The moves from some points, and how fast each distance would grow with its point, where known."""

    steps: Floats
    gradients: Floats | None = None


def can_fail(rows: FixedRows, t: int, ball: Wasserstein) -> bool:
    """Whether row t is negative anywhere on Ξ, beyond round-off. In doubt, it is."""
    if (sides := _sides(rows, ball)) is not None:
        slope = rows.slopes[t]
        corner = np.where(slope > 0, sides[0], np.where(slope < 0, sides[1], rows.center)) - rows.center
        endless = np.isinf(corner).any()
        return bool(endless or slope @ corner + rows.offsets[t] < -rows.tolerance_at(t, corner))
    asm, spread = Assembler(), spread_of(ball)
    step, level = _steps_within_support(asm, rows, ball, 1), asm.variable("level", (1,))
    unit = max(rows.unit(t, spread), 4 * rows.tolerance[t])  # a flat row's own size may be only noise
    rows.bound_above(asm, t, spread * step, level, unit)
    asm.nonnegative("deep_enough", level + 1)
    answer = _solve(asm.finish(level.sum(), constant=0.01))
    if answer.status == Status.INFEASIBLE:  # a second stage that is unbounded on all of Ξ
        return False
    if answer.status != Status.OPTIMAL or answer.z is None:
        return True
    tolerance = rows.tolerance_at(t, spread * step.value(answer.z)[0]) / unit
    return bool(level.value(answer.z)[0] < -np.clip(tolerance, 1e-8, 0.5))


def project(rows: FixedRows, t: int, ball: Wasserstein, points: Floats) -> Projections | None:
    """Project the points on {ξ in Ξ : f_t(ξ) ≤ 0}; None if the solver does not manage."""
    if rows.affine:
        slope = rows.slopes[t]
        margins = np.maximum((points - rows.center) @ slope + rows.offsets[t], 0)
        if (sides := _sides(rows, ball)) is not None:
            room = np.where(slope > 0, points - sides[0], sides[1] - points)
            return Projections(-np.sign(slope) * _cheapest_descent(np.abs(slope), room, margins, ball.norm))
        steps = -np.sign(slope) * _cheapest_descent(
            np.abs(slope), np.full(points.shape, np.inf), margins, ball.norm
        )
        if (blocked := ball.region.reach(points, steps) < 1).any():
            found = _project_conic(rows, t, ball, points[blocked])
            if found is None or found.gradients is None:
                return None
            gradients = np.tile(slope / np.linalg.norm(slope, ball.dual_norm), (len(points), 1))
            steps[blocked], gradients[blocked] = found.steps, found.gradients
            return Projections(steps, gradients * (margins > 0)[:, None])
        return Projections(steps)
    return _project_conic(rows, t, ball, points)


def lowest_points(rows: FixedRows, t: int, ball: Wasserstein, points: Floats, radii: Floats) -> Floats | None:
    """Where convex row t is least on Ξ within its radius of each point, up to the solver's tolerance."""
    asm, spread = Assembler(), spread_of(ball)
    targets, levels = _steps_within_support(asm, rows, ball, len(points)), asm.variable("level", radii.shape)
    rows.bound_above(asm, t, spread * targets, levels, rows.unit(t, spread))
    bound_norm(asm, "norm", targets - (points - rows.center) / spread, ball.norm, Linear.of(radii / spread))
    z = _solve(asm.finish(levels.sum())).z
    return None if z is None else rows.center + spread * targets.value(z)


def descent(slopes: Floats, norm: float) -> Floats:
    """For each slope, the step of length one along which it falls fastest; zero for a flat one."""
    steps = -slopes if norm == 2 else -np.sign(slopes)
    if norm == 1:
        steps *= np.arange(slopes.shape[1]) == np.abs(slopes).argmax(1)[:, None]
    lengths = np.linalg.norm(steps, norm, axis=1, keepdims=True)
    return steps / np.where(lengths > 0, lengths, 1)


def towards(ball: Wasserstein, points: Floats, steps: Floats, radii: Floats) -> Floats:
    """As much of each step as its radius and the support allow."""
    lengths = np.linalg.norm(steps, ball.norm, axis=1)
    steps = _no_longer(ball, steps, radii)
    if (sides := ball.region.sides) is not None:
        return np.clip(points + steps, *sides)
    return points + _no_longer(ball, ball.region.kept_within(points, steps), np.minimum(lengths, radii))


def _no_longer(ball: Wasserstein, steps: Floats, limits: Floats) -> Floats:
    lengths = np.linalg.norm(steps, ball.norm, axis=1)
    return steps * np.divide(limits, lengths, out=np.ones(len(steps)), where=lengths > limits)[:, None]


def _sides(rows: FixedRows, ball: Wasserstein) -> tuple[Floats, Floats] | None:
    """The support's sides, in the cases with a closed form: affine rows on a box or on all of R^m."""
    return ball.region.sides if rows.affine else None


def _cheapest_descent(rates: Floats, room: Floats, margins: Floats, norm: float) -> Floats:
    """The least 0 ≤ step ≤ room, in the given norm, with rates·step = margin for each point."""
    steps = np.zeros(room.shape)
    moving = np.flatnonzero(rates)
    moving = moving[np.argsort(-rates[moving], kind="stable")]
    rates = rates[moving]
    # No coordinate goes further than it would alone, which also makes infinite room finite.
    room = np.clip(room[:, moving], 0, margins[:, None] / rates)
    if norm == 1:  # the steepest coordinates go first
        gains = rates * room
        steps[:, moving] = np.clip((margins[:, None] - np.cumsum(gains, 1) + gains) / rates, 0, room)
        return steps
    # All coordinates advance together, and each stops at its wall. The gain is concave in the time, so the
    # time needed is the largest over the linear pieces.
    speeds = rates if norm == 2 else np.ones_like(rates)
    order = np.argsort(room / speeds, axis=1)
    gains = np.take_along_axis(rates * room, order, 1)
    pace = np.cumsum((rates * speeds)[order][:, ::-1], 1)[:, ::-1]
    time = ((margins[:, None] - np.cumsum(gains, 1) + gains) / pace).max(1, initial=0)
    steps[:, moving] = np.minimum(room, time[:, None] * speeds)
    return steps


def _project_conic(rows: FixedRows, t: int, ball: Wasserstein, points: Floats) -> Projections | None:
    asm, spread = Assembler(), spread_of(ball)
    starts, targets = (points - rows.center) / spread, _steps_within_support(asm, rows, ball, len(points))
    rows.bound_above(asm, t, spread * targets, 0.0, rows.unit(t, spread))
    distances = asm.variable("distance", (len(points),))
    bound_norm(asm, "norm", targets - starts, ball.norm, distances)
    program = asm.finish(distances.sum())
    answer = _solve(program)
    if answer.status != Status.OPTIMAL or answer.dual is None or answer.z is None:
        return None
    in_norm: Mask = np.zeros(len(program.b), bool)
    for name, indices in program.constraints.items():
        in_norm[indices] = name.startswith("norm")
    # The points enter the norm's rows exactly as minus the targets do.
    gradients = -(program.A.T @ (answer.dual * in_norm))[program.variables["target"]]
    return Projections(spread * (targets.value(answer.z) - starts), gradients)


def _steps_within_support(asm: Assembler, rows: FixedRows, ball: Wasserstein, count: int) -> Linear:
    """Points of Ξ, counted from the rows' center in units of `spread_of`."""
    steps = asm.variable("target", (count, ball.samples.shape[1]))
    ball.region.standardized(rows.center, spread_of(ball)).constrain(asm, steps)
    return steps


def spread_of(ball: Wasserstein) -> float:
    """A positive size for moves of the samples."""
    return float(ball.samples.std(0).max() or np.abs(ball.samples).max() or ball.radius or 1.0)


def _solve(program: Program) -> Answer:
    return solve_program(program, Settings("clarabel"), in_good_units=True)
