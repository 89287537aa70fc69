"""Spend the transport budget on the nearest samples, and report what it buys."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats, Mask
from conicgen.basics.errors import ModelError
from conicgen.certificate import presentation
from conicgen.certificate.distances import Distances
from conicgen.certificate.growth import Subject
from conicgen.description import Chance, Problem
from conicgen.description.counts import risk_in_samples, shares_of
from conicgen.description.hints import cvxpy_hint
from conicgen.description.on_ball import RowsOnBall
from conicgen.display.labelled import labelled
from conicgen.families.fixed import FixedRows
from conicgen.inputs.record import evolve

#: A solver stops this close to a constraint, on either side.
RISK_TOLERANCE = 1e-6


@dataclass(frozen=True, eq=False, repr=False)
class Certificate:
    """How a decision fares against the worst distribution in the ball.

    With several chance constraints, the fields describe the one that is furthest over its risk, or
    nearest to it, so ``safe`` speaks for all of them.

    Attributes:
        violation: The worst-case probability that some row fails.
        risk: The probability allowed.
        empirical_violation: The share of the samples at which some row fails.
        blame: How much of ``violation`` each row accounts for, with the rows' labels if they have any.
        max_radius: The largest radius at which the decision is safe; None if it is not safe even at 0.
        points: The support of the worst-case distribution. Moved points lie on the border of failure.
        weights: Their probabilities.
        tight: False if ``violation`` is only an upper bound; ``points`` and ``weights`` are then None.
        parts: The certificate of each chance constraint, in order.
    """

    violation: float
    risk: float
    empirical_violation: float
    blame: Floats
    max_radius: float | None
    points: Floats | None
    weights: Floats | None
    tight: bool
    parts: tuple["Certificate", ...] = ()
    _subject: Subject | None = None

    @property
    def safe(self) -> bool:
        """Whether ``violation`` is within ``risk``, up to 1e-6."""
        return self.violation <= self.risk + RISK_TOLERANCE

    def plot(self, ax: Data = None) -> tuple[Any, Any]:
        """Draw the rows to blame and the violation against the radius, on two Axes, which are returned."""
        return presentation.plot(self, ax)

    def _repr_html_(self) -> str:
        return presentation.html(self)

    def __repr__(self) -> str:
        verdict = presentation.verdict(self)
        return (
            f"<Certificate: {verdict}; worst-case violation {'' if self.tight else 'at most '}"
            f"{self.violation:.4g} for risk {self.risk:g}, {self.empirical_violation:.4g} on the samples>"
        )


def certify(problem: Problem | Chance, x: Data) -> Certificate:
    """The exact worst-case violation of any decision x. Deterministic constraints are not checked.

    >>> import conicgen as cg
    >>> ball = cg.Wasserstein([1.0, 2.0, 3.0, 4.0], radius=0.25)
    >>> problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), ball, risk=0.25))  # x ≥ ξ
    >>> cg.certify(problem, [4.5])
    <Certificate: NOT safe; worst-case violation 0.3333 for risk 0.25, 0 on the samples>
    """
    problem = as_problem(problem, x)
    x, now = at_decision(problem, x), problem.snapshot()
    parts = tuple(_certificate(chance, x, now.integer) for chance in now.chances)
    return replace(max(parts, key=lambda part: part.violation - part.risk), parts=parts)


def overrun(chance: Chance, distances: Distances) -> float:
    """The worst-case violation minus the risk."""
    return float(moved_shares(chance, distances).sum()) / chance.ball.mass - chance.risk


def moved_shares(chance: Chance, distances: Distances) -> Floats:
    """How much of each sample, nearest first, the worst case makes fail. Untouched samples are left out."""
    masses, values = distances.masses, distances.values
    if chance.ball.radius == 0:  # a sample on the border of failure holds, and cannot be moved
        return masses[: distances.failing]
    budget, spent = chance.ball.radius * chance.ball.mass, np.cumsum(masses * values)
    whole = int(np.searchsorted(spent, budget, side="right"))
    part = (budget - (spent[whole - 1] if whole else 0)) / values[whole] if whole < len(values) else 0
    return np.append(masses[:whole], [part] if part > 0 else [])


def withstood_radius(chance: Chance, distances: Distances) -> float | None:
    """What it costs to make a share ε of the samples fail."""
    masses, N, allowed = distances.masses, chance.ball.mass, risk_in_samples(chance)
    if masses[: distances.failing].sum() / N > chance.risk + RISK_TOLERANCE:
        return None
    nearest = distances.values[: np.searchsorted(np.cumsum(masses), allowed + 1e-10, side="right") + 1]
    # If the last of these cannot fail, no budget takes the violation past ε.
    return (
        np.inf if np.isinf(nearest[-1]) else float(shares_of(masses[: len(nearest)], allowed) @ nearest / N)
    )


def _certificate(given: Chance, x: Floats, integer: Mask) -> Certificate:
    chance = given.plain()
    distances, N = Distances(chance, chance.fixed(x, integer)), chance.ball.mass
    shares = moved_shares(chance, distances)
    moved = distances.order[: len(shares)]
    blame = np.bincount(distances.rows[: len(shares)], shares, chance.rows.T) / N
    points = weights = None
    if distances.tight:
        staying = chance.ball.masses.copy()
        staying[moved] -= shares
        points = given.restored(np.vstack([distances.targets(len(moved)), chance.ball.samples[staying > 0]]))
        weights = np.append(shares, staying[staying > 0]) / N
    return Certificate(
        violation=float(shares.sum()) / N,
        risk=chance.risk,
        empirical_violation=float(distances.masses[: distances.failing].sum()) / N,
        blame=labelled(blame, chance.rows.labels["T"]),
        max_radius=withstood_radius(chance, distances),
        points=points,
        weights=weights,
        tight=distances.tight,
        _subject=Subject(chance, x, integer),
    )


def as_problem(problem: Any, x: Data, kind: type = Chance) -> Problem:
    """The problem itself, or one that holds nothing but this chance constraint or loss."""
    if not isinstance(problem, Problem):
        if not isinstance(problem, kind):
            raise ModelError(
                f"problem must be a Problem or a {kind.__name__}, not {type(problem).__name__}"
                + cvxpy_hint(problem)
            )
        part: Any = problem
        rows = part.rows
        if not rows.n:  # only x shows how many variables there are
            rows = rows.sized(rows.m, 1 if x is None else max(inputs.dense("x", x).size, 1))
        lower = np.where(rows.is_convex(np.full(rows.n, -np.inf)), -np.inf, 0)  # as a loss with W needs
        own: Any = {"chance" if kind is Chance else "loss": evolve(part, rows=rows)}
        return Problem(np.zeros(rows.n), bounds=(lower, None), **own)
    if kind is Chance and not problem.chances:
        raise ModelError(
            "problem has no chance constraint to check"
            + "; for a loss, call worst_loss" * bool(problem.losses)
        )
    if kind is not Chance and not problem.losses:
        raise ModelError("problem has no loss")
    return problem


def at_decision(problem: Problem, x: Data) -> Floats:
    """The user's x, checked together with the problem."""
    problem.check()
    x = problem.decision(x)
    problem.verify(x)
    return x


def rows_at(part: RowsOnBall, x: Floats, integer: Mask) -> FixedRows:
    """The rows at x in the user's coordinates. Only samples with mass set their center and tolerance."""
    return evolve(part, ball=part.ball.without_weightless()).fixed(x, integer)
