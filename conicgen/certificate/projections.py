"""The nearest point of Ξ at which a row is not positive."""

from typing import NamedTuple

import numpy as np

from conicgen.arrays import Floats, Mask
from conicgen.assembler import Assembler
from conicgen.certificate.fixed_rows import FixedRows
from conicgen.description import Box, Wasserstein
from conicgen.forms.norms import bound_norm
from conicgen.linear import Linear
from conicgen.result import Result, Status
from conicgen.solvers import Settings, solve_scaled


class Projections(NamedTuple):
    """The moves from some points, and how fast each distance would grow with its point, where known."""

    steps: Floats
    gradients: Floats | None = None


def can_fail(rows: FixedRows, t: int, ball: Wasserstein) -> bool:
    """Whether row t is negative anywhere on Ξ, beyond round-off. In doubt, it is."""
    if (box := _as_box(rows, ball)) is not None:
        slope = rows.slopes[t]
        corner = np.where(slope > 0, box.lower, np.where(slope < 0, box.upper, 0))
        return bool(slope @ corner + rows.offsets[t] < -rows.tolerance_at(t, corner))
    asm = Assembler()
    point, level = _points_of_support(asm, ball, 1), asm.variable("level", (1,))
    rows.bound_above(asm, t, point, level)
    asm.nonnegative("deep_enough", level + 1)
    result = _solve(asm, level)
    if result.status == Status.INFEASIBLE:  # a second stage that is unbounded on all of Ξ
        return False
    if result.status != Status.OPTIMAL:
        return True
    tolerance = rows.tolerance_at(t, result.variables["target"]) / rows.variation[t]
    return bool(result.variables["level"][0] < -np.clip(tolerance, 1e-7, 0.5))


def project(rows: FixedRows, t: int, ball: Wasserstein, points: Floats) -> Projections | None:
    """Project the points on {ξ in Ξ : f_t(ξ) ≤ 0}; None if the solver does not manage."""
    if rows.affine:
        slope = rows.slopes[t]
        margins = np.maximum(points @ slope + rows.offsets[t], 0)
        if (box := _as_box(rows, ball)) is not None:
            room = np.where(slope > 0, points - box.lower, box.upper - points)
            return Projections(-np.sign(slope) * _cheapest_descent(np.abs(slope), room, margins, ball.norm))
        steps = -np.sign(slope) * _cheapest_descent(
            np.abs(slope), np.full(points.shape, np.inf), margins, ball.norm
        )
        if ball.support is not None and (blocked := ball.support.reach(points, steps) < 1).any():
            found = _project_conic(rows, t, ball, points[blocked])
            if found is None or found.gradients is None:
                return None
            gradients = np.tile(slope / np.linalg.norm(slope, ball.dual_norm), (len(points), 1))
            steps[blocked], gradients[blocked] = found.steps, found.gradients
            return Projections(steps, gradients * (margins > 0)[:, None])
        return Projections(steps)
    return _project_conic(rows, t, ball, points)


def _as_box(rows: FixedRows, ball: Wasserstein) -> Box | None:
    """The support, if the rows are affine and it is a box or all of R^m: the cases with a closed form."""
    support = ball.support or Box()
    return support if rows.affine and isinstance(support, Box) else None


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
    asm = Assembler()
    targets = _points_of_support(asm, ball, len(points))
    rows.bound_above(asm, t, targets, 0.0)
    distances = asm.variable("distance", (len(points),))
    bound_norm(asm, "norm", targets - points, ball.norm, distances)
    program = asm.finish(distances.sum())
    result = solve_scaled(program, Settings("clarabel"))
    if result.status != Status.OPTIMAL or result.dual is None:
        return None
    in_norm: Mask = np.zeros(len(program.b), bool)
    for name, indices in program.constraints.items():
        in_norm[indices] = name.startswith("norm")
    # The points enter the norm's rows exactly as minus the targets do.
    gradients = -(program.A.T @ (result.dual * in_norm))[program.variables["target"]]
    return Projections(result.variables["target"] - points, gradients)


def _points_of_support(asm: Assembler, ball: Wasserstein, count: int) -> Linear:
    points = asm.variable("target", (count, ball.samples.shape[1]))
    if ball.support is not None:
        ball.support.constrain(asm, points)
    return points


def _solve(asm: Assembler, costs: Linear) -> Result:
    return solve_scaled(asm.finish(costs.sum()), Settings("clarabel"))
