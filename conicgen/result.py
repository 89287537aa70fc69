"""What a solve returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate import Certificate, certify
from conicgen.description import Problem
from conicgen.display import markup
from conicgen.display.labelled import names_of
from conicgen.evidence.status import Residuals, Status
from conicgen.program import Guarantee


@dataclass(frozen=True, eq=False)
class LossMarginals:
    """For each of a loss's constants, its radius, and its limit if it has one."""

    h: Floats
    radius: float
    limit: float | None


@dataclass(frozen=True, eq=False)
class Marginals:
    """How the objective changes per unit of each datum, in the problem's own units and sense.

    Attributes:
        eq, ub: For each entry of ``b_eq`` and ``b_ub``.
        lower, upper: For each variable's bounds; zero for an integer.
        h, radius, risk: For each row's constant, the radius and the risk; lists for several `Chance`.
        note: Which program they belong to, if that is not the whole model.
        losses: Those of each `Loss`.
        cones: For the constants of each cone: d and then b, or F0. None if only tangents stood for them.
    """

    eq: Floats
    ub: Floats
    lower: Floats
    upper: Floats
    h: Floats | list[Floats]
    radius: float | list[float]
    risk: float | list[float]
    note: str = ""
    losses: tuple[LossMarginals, ...] = ()
    cones: list[Floats] | None = None


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The outcome of a solve.

    ``status`` speaks of the model that was solved, and ``guarantee`` of how that model relates to the
    chance constraints: ``"optimal"`` with ``"safe"`` is the optimum of a safe approximation.

    Attributes:
        status: See `Status`.
        objective: In the user's sense, constant and losses included; None without a point.
        x: The decision, with the variables' labels if they have any; None without a point.
        guarantee: ``"exact"``, ``"safe"``, ``"relaxation"`` or ``"empirical"``.
        message: What happened, in words, with anything that the user should know.
        bound: Proved, in the user's sense: on the optimum of the form, or without one of the problem.
        variables: The point as named blocks.
        primal: The raw vector z, where one program was solved.
        dual: Multipliers y in the program's row order: Aᵀy + c = 0, y in the dual cone.
        residuals: Our own check of the point.
        solver: Who did the work.
        build_time: Seconds spent compiling and loading.
        solve_time: Seconds spent in the solver or search.
        form: The form that was solved.
        layout: The layout that was solved.
        rounds: How many programs were solved.
        samples_used: How many samples the last program held.
        weights: Row weights of a ``cvar`` solution; a list for several chance constraints.
        relaxation: The ``cvar_relax`` value. It bounds what any row weights could give, and does not
            bound the exact problem.
        marginals: See `Marginals`; None where no convex program with multipliers gave the decision.
    """

    status: Status
    objective: float | None = None
    x: Floats | None = None
    guarantee: Guarantee | None = None
    message: str = ""
    bound: float | None = None
    variables: Mapping[str, Floats] = field(default_factory=dict)
    primal: Floats | None = None
    dual: Floats | None = None
    residuals: Residuals | None = None
    solver: str = ""
    build_time: float = 0.0
    solve_time: float = 0.0
    form: str | None = None
    layout: str | None = None
    rounds: int = 1
    samples_used: int | None = None
    weights: Floats | list[Floats] | None = None
    relaxation: float | None = None
    _problem: Problem | None = None
    marginals: Marginals | None = None
    #: What a later solve can reuse through ``start``.
    _warm: object = None

    @property
    def gap(self) -> float | None:
        """The distance from ``objective`` to ``bound``, relative to the larger of the two."""
        if self.objective is None or self.bound is None:
            return None
        distance = abs(self.objective - self.bound)
        return distance and min(1.0, distance / max(abs(self.objective), abs(self.bound)))

    @cached_property
    def certificate(self) -> Certificate:
        """The `Certificate` of ``x``, computed on first use."""
        if self.x is None:
            raise ModelError(f"there is no decision to certify: the status is {self.status!r}")
        if self._problem is None:
            raise ModelError("this result knows no problem; call certify(problem, result.x)")
        return certify(self._problem, self.x)

    def _repr_html_(self) -> str:
        names = ("objective", "guarantee", "bound", "gap", "form", "solver")
        facts = [(name, value) for name in names if (value := getattr(self, name)) not in (None, "")]
        tables = [markup.table([*facts, ("seconds", round(self.build_time + self.solve_time, 3))])]
        if self.x is not None:
            entries = list(zip(names_of(self.x), self.x.tolist(), strict=True))
            tables.append(markup.table(entries, ("variable", "x")))
        return markup.card(f"Result: {self.status}", self.message, *tables)

    def __repr__(self) -> str:
        objective = "" if self.objective is None else f", objective {self.objective:.8g}"
        guarantee = f", guarantee {self.guarantee!r}" if self.guarantee else ""
        message = f": {self.message}" if self.message else ""
        return f"<Result {self.status}{objective}{guarantee}{message}>"
