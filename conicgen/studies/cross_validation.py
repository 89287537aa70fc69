"""Choose the radius from the data."""

from concurrent.futures import Executor
from typing import Any, NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.api import Progress
from conicgen.basics.arrays import Data, Floats, Indices
from conicgen.basics.errors import ModelError
from conicgen.description import Problem
from conicgen.description.problem import with_radius
from conicgen.display import plots
from conicgen.inputs.record import evolve
from conicgen.studies import tables
from conicgen.studies.out_of_sample import Reliability, estimate
from conicgen.studies.sweeps import check_problem, checked_radii, run_sweeps


class _Choice(NamedTuple):
    radius: float
    met: bool
    problem: Problem
    radii: Floats
    reliabilities: list[Reliability | None]


class RadiusChoice(_Choice):
    """The outcome of `choose_radius`: a named tuple of the first five of these.

    Attributes:
        radius: The smallest radius that meets the target or, if none does, the most reliable one.
        met: Whether the target is met.
        problem: The problem at that radius, with all its samples.
        radii: The radii that were tried, in ascending order.
        reliabilities: Each one's reliability over all held-out samples; None if a fold had no decision.
        objectives: Each one's objective, as the mean over the folds; None likewise.
        target: The reliability that was asked for.
    """

    objectives: list[float | None] | None = None
    target: float | None = None

    def to_pandas(self) -> Any:
        """A DataFrame with a row per radius."""
        return tables.frame(self._columns() | {"chosen": (self.radii == self.radius).tolist()})

    def plot(self, ax: Data = None) -> Any:
        """Draw the objective against the reliability, with the target and the choice; return the Axes."""
        return plots.trade_off(ax, self._columns(), self.radius, self.target)

    def _repr_html_(self) -> str:
        target = "the target" if self.target is None else f"the target {self.target:g}"
        note = f"It is the smallest that meets {target}." if self.met else f"No radius meets {target}."
        marks = ["✓" if radius == self.radius else "" for radius in self.radii]
        return tables.html(f"Chosen radius: {self.radius:g}", note, self._columns() | {"chosen": marks})

    def _columns(self) -> tables.Columns:
        return {
            "radius": self.radii.tolist(),
            "objective": self.objectives or [None] * len(self.radii),
            **tables.reliability_columns(self.reliabilities),
        }


def choose_radius(
    problem: Problem,
    radii: Data = None,
    *,
    target: float | None = None,
    confidence: float | None = None,
    folds: int = 5,
    seed: int | None = 0,
    executor: Executor | None = None,
    progress: Progress = False,
    **solve_options: Any,
) -> RadiusChoice:
    """The smallest radius whose decisions reach a target reliability under k-fold cross-validation.

    Args:
        problem: Its own radius is ignored. Several chance constraints need equally many samples.
        radii: The candidates. By default 0 and a geometric grid, scaled by the risk and the samples' spread.
        target: The reliability to reach; by default one minus the (summed) risk.
        confidence: If given, the lower end of the interval at this level must reach the target.
        folds: How many parts the samples are split into.
        seed: Shuffles the samples. None keeps their order, so that a time series is held out in stretches.
        executor, progress, solve_options: As in `sweep`.
    """
    check_problem(problem)
    counts = {len(chance.ball.samples) for chance in problem.chances}
    if len(counts) > 1:
        raise ModelError(f"problem must have equally many samples in all its balls, not {sorted(counts)}")
    N, folds = counts.pop(), inputs.count("folds", folds, minimum=2)
    if folds > N:
        raise ModelError(f"folds is {folds}, but there are only {N} samples")
    risk = sum(chance.risk for chance in problem.chances)
    if target is None and risk >= 1:
        raise ModelError(f"the risks add up to {risk:g}, so there is no default target; pass target=")
    target = inputs.probability("target", 1 - risk if target is None else target)
    level = 0.95 if confidence is None else inputs.probability("confidence", confidence)
    radii = np.unique(_default_radii(problem) if radii is None else checked_radii(radii))
    order = (
        np.arange(N)
        if seed is None
        else np.random.default_rng(inputs.count("seed", seed, minimum=0)).permutation(N)
    )

    cases = [_split(problem, part) for part in np.array_split(order, folds)]
    scores: list[Reliability | None] = []
    objectives: list[float | None] = []
    for points in zip(*run_sweeps(cases, radii, executor, progress, solve_options), strict=True):
        held = [
            round(p.reliability.value * p.reliability.samples) for p in points if p.reliability is not None
        ]
        scores.append(estimate(sum(held), N, level) if len(held) == folds else None)
        values = [p.result.objective for p in points if p.result.objective is not None]
        objectives.append(sum(values) / folds if len(values) == folds else None)
    if not any(scores):
        raise ModelError(
            "no radius in radii gives a decision on every fold; try smaller radii or a larger risk"
        )
    reached = np.array([-1 if s is None else s.value if confidence is None else s.low for s in scores])
    meets = reached >= target - 1e-12
    radius = float(radii[meets.argmax() if meets.any() else reached.argmax()])
    choice = RadiusChoice(radius, bool(meets.any()), with_radius(problem, radius), radii, scores)
    choice.objectives, choice.target = objectives, target
    return choice


def _split(problem: Problem, part: Indices) -> tuple[Problem, list[Floats]]:
    chances = (
        evolve(c, ball=evolve(c.ball, samples=np.delete(c.ball.samples, part, 0))) for c in problem.chances
    )
    return evolve(problem, chances=tuple(chances)), [chance.ball.samples[part] for chance in problem.chances]


def _default_radii(problem: Problem) -> Floats:
    """A radius δ asks for a margin of about δ/ε, and the grid runs up to two standard deviations."""
    scale = max(chance.risk * chance.ball.samples.std(0).max() for chance in problem.chances)
    return scale * np.append(0, np.geomspace(2 / 2**10, 2, 11))
