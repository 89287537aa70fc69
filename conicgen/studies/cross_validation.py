"""Choose the radius from the data."""

from collections.abc import Sequence
from concurrent.futures import Executor
from typing import Any, NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.api import Progress
from conicgen.basics.arrays import Data, Floats, Indices
from conicgen.basics.errors import ModelError
from conicgen.description import Problem
from conicgen.description.on_ball import RowsOnBall
from conicgen.description.problem import with_radius
from conicgen.display import plots
from conicgen.inputs.record import evolve
from conicgen.studies import tables
from conicgen.studies.out_of_sample import Reliability, estimate, holds, loss_outcomes, losses_of
from conicgen.studies.sweeps import SweepPoint, check_problem, checked_radii, run_sweeps


class _Choice(NamedTuple):
    radius: float
    met: bool
    problem: Problem
    radii: Floats
    reliabilities: list[Reliability | None]


class RadiusChoice(_Choice):
    """The outcome of `choose_radius`: a named tuple of the first five of these.

    Attributes:
        radius: The smallest radius that meets the target or, if none does, the most reliable one. By loss, it
            is the one among them with the best held-out objective.
        met: Whether the target is met, and the held-out losses keep their limits.
        problem: The problem at that radius, with all its samples.
        radii: The radii that were tried, in ascending order.
        reliabilities: Each one's reliability over all held-out samples; None if a fold had no decision.
        objectives: Each one's objective, as the mean over the folds by their held-out mass; None likewise.
        target: The reliability that was asked for.
        losses: Each one's losses over all held-out samples; None if a fold had no decision.
        held_out: Each one's objective with those losses in place of the worst case; None likewise.
    """

    objectives: list[float | None] | None = None
    target: float | None = None
    losses: list[list[float] | None] | None = None
    held_out: list[float | None] | None = None
    _by_loss = False

    def to_pandas(self) -> Any:
        """A DataFrame with a row per radius."""
        return tables.frame(self._columns() | {"chosen": (self.radii == self.radius).tolist()})

    def plot(self, ax: Data = None) -> Any:
        """Draw the objective against the reliability, with the target and the choice; return the Axes."""
        return plots.trade_off(ax, self._columns(), self.radius, self.target)

    def _repr_html_(self) -> str:
        target = "the target" if self.target is None else f"the target {self.target:g}"
        best = "best on held-out samples" if self._by_loss else "smallest"
        note = f"It is the {best} of those that meet {target}." if self.met else f"No radius meets {target}."
        marks = ["✓" if radius == self.radius else "" for radius in self.radii]
        return tables.html(f"Chosen radius: {self.radius:g}", note, self._columns() | {"chosen": marks})

    def _columns(self) -> tables.Columns:
        return {
            "radius": self.radii.tolist(),
            "objective": self.objectives or [None] * len(self.radii),
            **tables.reliability_columns(self.reliabilities),
            **tables.loss_columns(self.losses or []),
            **({"held-out objective": self.held_out} if self.held_out and self.problem.losses else {}),
        }


def choose_radius(
    problem: Problem,
    radii: Data = None,
    *,
    target: float | None = None,
    confidence: float | None = None,
    by: str | None = None,
    folds: int = 5,
    seed: int | None = 0,
    executor: Executor | None = None,
    progress: Progress = False,
    **solve_options: Any,
) -> RadiusChoice:
    """The smallest radius whose decisions reach a target reliability, or that with the best held-out loss.

    Args:
        problem: Each radius replaces those of all its balls. They need equally many samples, with the same
            weights.
        radii: The candidates. By default 0 and a geometric grid, scaled by the risk and the samples' spread.
        target: The reliability to reach; by default one minus the (summed) risk.
        confidence: If given, the lower end of the interval at this level must reach the target.
        by: ``"reliability"`` or ``"loss"``; the latter if there is no chance constraint.
        folds: How many parts the samples are split into. Each is held out in turn, with its weights.
        seed: Shuffles the samples. None keeps their order, so that a time series is held out in stretches.
        executor, progress, solve_options: As in `sweep`.
    """
    check_problem(problem)
    by = inputs.choice("by", by or ("reliability" if problem.chances else "loss"), ("reliability", "loss"))
    if not (problem.losses if by == "loss" else problem.chances):
        raise ModelError(
            f"by={by!r} needs a problem with a {'loss' if by == 'loss' else 'chance constraint'}"
        )
    given, problem = problem, _paired(problem)
    masses = _shared_masses(problem)
    N, folds = int((masses > 0).sum()), inputs.count("folds", folds, minimum=2)
    if folds > N:
        raise ModelError(f"folds is {folds}, but there are only {N} samples")
    risk = sum(chance.risk for chance in problem.chances)
    if target is None and risk >= 1:
        raise ModelError(f"the risks add up to {risk:g}, so there is no default target; pass target=")
    if problem.chances:
        target = inputs.probability("target", 1 - risk if target is None else target)
    elif target is not None or confidence is not None:
        raise ModelError("target and confidence are about reliability, and problem has no chance constraint")
    level = 0.95 if confidence is None else inputs.probability("confidence", confidence)
    radii = np.unique(_default_radii(problem) if radii is None else checked_radii(radii))
    order = np.flatnonzero(masses)
    if seed is not None:
        order = order[np.random.default_rng(inputs.count("seed", seed, minimum=0)).permutation(N)]

    parts = np.array_split(order, folds)
    sweeps = run_sweeps(
        [(_without(problem, part), None) for part in parts],
        radii,
        executor,
        progress,
        solve_options,
        bound=False,
    )
    scores = [_pooled(problem, points, parts, level) for points in zip(*sweeps, strict=True)]
    if not any(scores):
        raise ModelError(
            "no radius in radii gives a decision on every fold; try smaller radii or a larger risk"
        )
    shortfalls = np.array(
        [_shortfall(problem, score, target or 0, confidence is not None) for score in scores]
    )
    meets = shortfalls <= 1e-12
    costs = [problem.sign * score.held_out * (by == "loss") if score else 0 for score in scores]
    radius = float(radii[np.where(meets, costs, np.inf).argmin() if meets.any() else shortfalls.argmin()])
    reliabilities, objectives, losses, held_out = (
        [getattr(score, name, None) for score in scores] for name in _Score._fields
    )
    choice = RadiusChoice(radius, bool(meets.any()), with_radius(given, radius), radii, reliabilities)
    choice.objectives, choice.losses, choice.held_out = objectives, losses, held_out
    choice.target, choice._by_loss = target, by == "loss"
    return choice


class _Score(NamedTuple):
    """Of one radius, over all folds."""

    reliability: Reliability | None
    objective: float
    losses: list[float]
    held_out: float


def _paired(problem: Problem) -> Problem:
    """With the samples of all balls in one order, where their labels give one."""
    labels = inputs.Labels()

    def ordered(part: RowsOnBall) -> Any:
        index = part.ball.index
        order = None if index is None else labels.place("samples", "N", index)
        return part if order is None else evolve(part, ball=part.ball.take(order))

    return problem.with_each(ordered)


def _shared_masses(problem: Problem) -> Floats:
    balls = [part.ball for part in problem.uncertain]
    if len(counts := {len(ball.samples) for ball in balls}) > 1:
        raise ModelError(f"problem must have equally many samples in all its balls, not {sorted(counts)}")
    if not all(np.allclose(ball.masses, balls[0].masses) for ball in balls):
        raise ModelError(
            "problem must have the same weights in all its balls, since a fold holds out all at once"
        )
    return balls[0].masses


def _without(problem: Problem, part: Indices) -> Problem:
    return problem.with_each(
        lambda one: evolve(one, ball=one.ball.take(np.delete(np.arange(len(one.ball.samples)), part)))
    )


def _pooled(
    problem: Problem, points: Sequence[SweepPoint], parts: Sequence[Indices], level: float
) -> _Score | None:
    """Each sample counts with the decision of the fold that did not see it; None if a fold has none."""
    decisions = [np.asarray(point.result.x) for point in points if point.result.x is not None]
    if len(decisions) < len(parts):
        return None
    tests = [[one.ball.samples[part] for one in problem.uncertain] for part in parts]
    folds = list(zip(decisions, tests, strict=True))
    held = np.concatenate([holds(problem, *fold) for fold in folds])
    outcomes = np.hstack([loss_outcomes(problem, *fold) for fold in folds])
    masses = problem.uncertain[0].ball.masses[np.concatenate(parts)]
    # The cost must count each decision as the losses do, or one is traded against the other at a wrong rate.
    shares = np.array([problem.uncertain[0].ball.masses[part].sum() for part in parts]) / masses.sum()
    losses = losses_of(problem, outcomes, masses)
    charged = sum(value for value, loss in zip(losses, problem.losses, strict=True) if loss.limit is None)
    return _Score(
        estimate(held, masses, level) if problem.chances else None,
        float(shares @ [point.result.objective or 0 for point in points]),
        losses,
        float(shares @ [problem.objective(x) for x in decisions]) + problem.sign * charged,
    )


def _shortfall(problem: Problem, score: _Score | None, target: float, with_confidence: bool) -> float:
    """The largest miss of the target or, relative to its size, of a limit."""
    if score is None:
        return np.inf
    misses = [
        (value - loss.limit) / (abs(value) + abs(loss.limit) or 1)
        for value, loss in zip(score.losses, problem.losses, strict=True)
        if loss.limit is not None
    ]
    if score.reliability is not None:
        misses.append(target - (score.reliability.low if with_confidence else score.reliability.value))
    return max(misses, default=0.0)


def _default_radii(problem: Problem) -> Floats:
    """A radius δ asks for a margin of about δ/ε, and the grid runs up to two standard deviations."""
    scale = max((one.risk or 1) * one.plain().ball.samples.std(0).max() for one in problem.uncertain)
    return scale * np.append(0, np.geomspace(2 / 2**10, 2, 11))
