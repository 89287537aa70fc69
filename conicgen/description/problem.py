"""The problem: an objective, deterministic constraints and chance constraints."""

from collections.abc import Callable, Iterable, Sequence
from itertools import groupby
from typing import Any

import numpy as np

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.basics.arrays import Data, Floats, Indices, Mask, Sparse
from conicgen.basics.errors import ModelError
from conicgen.description.chance import Chance
from conicgen.description.constraints import ConeConstraint
from conicgen.description.loss import Loss
from conicgen.description.on_ball import RowsOnBall
from conicgen.description.reading import (
    ARRAYS,
    read_cones,
    read_costs,
    read_integers,
    read_linear,
    read_quadratic,
    read_uncertain,
)
from conicgen.inputs import Labels
from conicgen.inputs.record import AssignmentError, Changes, Record, evolve

_MOST_LINES = 6


class Problem(Record):
    """Optimise c·x + ½ xᵀ·quadratic·x + constant and any losses, under constraints.

    Args:
        c: The linear cost; its length is n.
        chance: A `Chance`, or a list of them.
        sense: ``"min"`` or ``"max"``.
        bounds: (lower, upper), each a number, a vector or None. Variables are free by default.
        A_ub, b_ub: A_ub·x ≤ b_ub. An infinite entry of ``b_ub`` is no limit.
        A_eq, b_eq: A_eq·x = b_eq.
        integrality: 1 for each integer variable and 0 for the others, or one value for all.
        quadratic: An (n, n) matrix: positive semidefinite to minimise, negative semidefinite to maximise.
        constant: Added to the objective.
        cones: A list of `SecondOrderCone` and `SemidefiniteCone` constraints.
        loss: A `Loss`, or a list of them.
    """

    c: Floats
    sense: str
    constant: float
    lower: Floats
    upper: Floats
    #: A row without a limit is kept as 0·x ≤ 1, so that rows keep their numbers and all data is finite.
    A_ub: Sparse
    b_ub: Floats
    A_eq: Sparse
    b_eq: Floats
    integer: Mask
    #: The quadratic cost, when minimising, is ½‖cost_factor·x‖².
    cost_factor: Sparse | None
    cones: tuple[ConeConstraint, ...]
    chances: tuple[Chance, ...]
    losses: tuple[Loss, ...]
    #: Of the variables (``"n"``), the rows of A_ub (``"p"``) and the rows of A_eq (``"e"``).
    labels: Labels

    _ASSIGNABLE = (*ARRAYS, "sense", "constant", "cost_factor", "cones", "chances", "losses")
    _writable: tuple[str, ...] = ARRAYS
    #: The rows of A_ub that were given no limit.
    _unlimited: tuple[int, ...] = ()

    def __init__(
        self,
        c: Data,
        chance: Chance | Sequence[Chance] = (),
        *,
        sense: str = "min",
        bounds: Data = None,
        A_ub: Data = None,
        b_ub: Data = None,
        A_eq: Data = None,
        b_eq: Data = None,
        integrality: Data = 0,
        quadratic: Data = None,
        constant: float = 0.0,
        cones: ConeConstraint | Sequence[ConeConstraint] = (),
        loss: Loss | Sequence[Loss] | None = (),
    ) -> None:
        self.labels = labels = Labels()
        self.c = read_costs(c, labels)
        n = self.n
        self.sense = inputs.choice("sense", sense, ("min", "max"))
        self.constant = inputs.number("constant", constant)
        self.chances = read_uncertain("chance", chance, Chance, n, labels)
        self.losses = read_uncertain("loss", () if loss is None else loss, Loss, n, labels)
        self.lower, self.upper = inputs.bounds(bounds, n, "variable", labels)
        vars(self).update(read_linear("ub", A_ub, b_ub, n, labels))
        vars(self).update(read_linear("eq", A_eq, b_eq, n, labels))
        self.integer = read_integers(integrality, n, labels)
        quadratic = labels.arranged("quadratic", quadratic, "nn")
        self.cost_factor = None if quadratic is None else read_quadratic(quadratic, n, self.sign)
        self.cones = read_cones(cones, n, labels)
        self.settle()

    @property
    def n(self) -> int:
        """The number of variables."""
        return len(self.c)

    @property
    def sign(self) -> float:
        """The factor that turns the objective into one to minimise."""
        return -1.0 if self.sense == "max" else 1.0

    @property
    def uncertain(self) -> tuple[RowsOnBall, ...]:
        """The chance constraints, and then the losses."""
        return (*self.chances, *self.losses)

    @property
    def first_rows(self) -> list[int]:
        """Where the rows of each of `uncertain` start among all of them, and then their number."""
        return np.cumsum([0, *(part.rows.T for part in self.uncertain)]).tolist()

    @property
    def cone_entries(self) -> list[Indices]:
        """The numbers of each cone's entries among those of all cones."""
        ends = np.cumsum([0, *(len(cone.constant) for cone in self.cones)])
        return list(map(np.arange, ends, ends[1:]))

    def with_each(self, change: Callable[[Any], Any]) -> "Problem":
        """With each of `uncertain` changed."""
        return evolve(self, chances=tuple(map(change, self.chances)), losses=tuple(map(change, self.losses)))

    def objective(self, x: Floats) -> float:
        """The objective at x without its losses, in the problem's sense."""
        bend = 0.0 if self.cost_factor is None else ((self.cost_factor @ x) ** 2).sum() / 2
        return float(self.c @ x + self.sign * bend + self.constant)

    def replace(
        self,
        *,
        c: Data = None,
        constant: float | None = None,
        b_ub: Data = None,
        b_eq: Data = None,
        bounds: Data = None,
        h: Data = None,
        samples: Data = None,
        radius: Data = None,
        risk: Data = None,
    ) -> "Problem":
        """This problem with other numbers. Only those are checked again, and this one stays as it is.

        With several chance constraints and losses, each of the last four is a list with one entry for each,
        the losses last; None keeps an entry as it is.
        """
        copy = _released(self.snapshot(), self)
        for name, value in {"c": c, "constant": constant, "b_ub": b_ub, "b_eq": b_eq}.items():
            if value is not None:
                setattr(copy, name, value)
        if bounds is not None:
            sides = inputs.bounds(bounds, self.n, "variable", Labels(self.labels))
            vars(copy).update(zip(("lower", "upper"), sides, strict=True))
        count = len(self.uncertain)
        for name, value in {"h": h, "samples": samples, "radius": radius, "risk": risk}.items():
            if value is None:
                continue
            if count != 1 and (not isinstance(value, list | tuple) or len(value) != count):
                raise ModelError(
                    f"{name} must be a list with one entry for each of the {count} chance constraints"
                    + " and losses" * bool(self.losses)
                )
            for chance, own in zip(copy.uncertain, [value] if count == 1 else value, strict=True):
                if own is not None:
                    setattr({"h": chance.rows, "risk": chance}.get(name, chance.ball), name, own)
        return copy

    def decision(self, x: Data) -> Floats:
        """A user's x, checked and in the order of this problem's variables."""
        if x is None:
            raise ModelError("x is None; a result that is infeasible or unbounded has no decision")
        values = inputs.dense("x", Labels(self.labels).arranged("x", x, "n"))
        if not values.ndim and self.n > 1:
            raise ModelError(f"x must be a vector of {self.n} numbers, not {x!r}")
        return inputs.vector("x", values.T if values.shape == (1, self.n) else values, self.n, "variable")

    def check(self) -> None:
        """Check the arrays that may have been written to in place, as in ``problem.c[0] = 2``."""
        arrays = {"c": self.c, "b_ub": self.b_ub, "b_eq": self.b_eq, "A_ub": self.A_ub, "A_eq": self.A_eq}
        for kind in ("chances", "losses"):
            for index, part in enumerate(getattr(self, kind)):
                arrays |= {f"{kind}[{index}].rows.a": part.rows.a, f"{kind}[{index}].rows.h": part.rows.h}
        if not all(loss.rows.is_convex(self.lower) for loss in self.losses):
            raise ModelError(
                "a loss must be concave in ξ, so each variable in its W needs a lower bound of 0"
            )
        for name, array in arrays.items():
            if not np.isfinite(array if isinstance(array, np.ndarray) else array.data).all():
                if name == "b_ub" and (array > -np.inf).all():
                    self.b_ub = array
                else:
                    inputs.tensor(name, array)
        if not ((self.lower <= self.upper) & (self.lower < np.inf) & (self.upper > -np.inf)).all():
            inputs.bounds((self.lower, self.upper), self.n, "variable")

    def verify(self, x: Floats) -> None:
        """Raise if rows that were read from a function disagree with it at x and some sample."""
        for part in self.uncertain:
            part.rows.verify(x, part.ball.samples)

    def snapshot(self) -> "Problem":
        """A copy that later assignments do not reach. It shares the arrays that cannot be written to."""
        firsts = iter(self.first_rows)
        now = self.with_each(
            lambda one: evolve(one, rows=one.rows.snapshot(next(firsts)), ball=_ball_now(one.ball))
        )
        arrays = {name: _own(getattr(self, name)) for name in self._writable}
        return evolve(now, cones=tuple(map(evolve, self.cones)), **arrays)

    def _parts(self) -> Iterable[Record]:
        return self.uncertain

    def _assigned(self, name: str, value: Any) -> Changes:
        labels = Labels(self.labels)
        return self._read(name, value, labels) | {"labels": labels}

    def _read(self, name: str, value: Any, labels: Labels) -> Changes:
        n = self.n
        match name:
            case "c":
                if len(c := read_costs(value, labels)) != n:
                    raise ModelError(f"c has {len(c)} entries but the problem has {n} variables")
                return {name: c}
            case "sense":
                sense = inputs.choice(name, value, ("min", "max"))
                if sense != self.sense and self.cost_factor is not None:
                    raise ModelError("sense cannot change under a quadratic cost, which must stay convex")
                return {name: sense}
            case "constant":
                return {name: inputs.number(name, value)}
            case "lower" | "upper":
                sides = (value, self.upper) if name == "lower" else (self.lower, value)
                return {name: inputs.bounds(sides, n, "variable", labels)[name == "upper"]}
            case "integer":
                return {name: read_integers(value, n, labels)}
            case "cost_factor":
                value = labels.arranged(name, value, "_n")
                return {name: None if value is None else inputs.matrix(name, value, n)}
            case "cones":
                return {name: read_cones(value, n, labels)}
            case "chances":
                return {name: read_uncertain("chance", value, Chance, n, labels)}
            case "losses":
                return {name: read_uncertain("loss", value, Loss, n, labels)}
        kind = name[2:]
        A, b = (value if part == name else getattr(self, part) for part in (f"A_{kind}", f"b_{kind}"))
        changes = read_linear(kind, A, b, n, labels)
        if kind == "ub" and (lost := set(self._unlimited) - set(changes.get("_unlimited", ()))):
            raise AssignmentError(
                f"{name} cannot be assigned: row {min(lost)} was given no limit, so its coefficients were "
                "not kept; build a new Problem"
            )
        return changes

    def _followed(self, part: Any, changes: Changes) -> Changes:
        name = "chances" if isinstance(part, Chance) else "losses"
        return self._assigned(name, getattr(self, name)) if "rows" in changes else {}

    def __repr__(self) -> str:
        integers = f" ({self.integer.sum()} integer)" if self.integer.any() else ""
        losses = f" with {list(self.losses)}" if len(self.losses) == 1 else f" with {len(self.losses)} losses"
        chances = f" under {_summary(self.chances)}" if self.chances or not self.losses else ""
        return (
            f"<Problem: {self.sense} over {self.n} variables{integers}{losses * bool(self.losses)}{chances}>"
        )


def with_radius(problem: Problem, radius: float) -> Problem:
    """The problem with this radius in all its balls."""
    return _released(
        problem.with_each(lambda one: evolve(one, ball=evolve(one.ball, radius=radius))), problem
    )


def on_samples_alone(problem: Problem) -> Problem:
    """The problem with its chance constraints at radius 0, as ``saa`` sees it."""
    chances = (evolve(chance, ball=evolve(chance.ball, radius=0.0)) for chance in problem.chances)
    return evolve(problem, chances=tuple(chances))


def _released(copy: Problem, original: Problem) -> Problem:
    """A copy made fit for users: what they assign to it is checked and takes effect."""
    copy._unlimited, copy._writable = original._unlimited, original._writable
    for record in (copy, *copy.uncertain, *(part for one in copy.uncertain for part in (one.ball, one.rows))):
        record.settle()
    return copy


def _summary(chances: Sequence[Chance]) -> str:
    """Several constraints take a line each, and neighbours that look alike share one."""
    if len(chances) < 2:
        return str(list(chances))
    lines, first = [], 0
    for words, alike in groupby(map(repr, chances)):
        last = first + len(list(alike)) - 1
        lines.append(f"{first}{f'–{last}' if last > first else ''}: {words}")
        first = last + 1
    if len(lines) > _MOST_LINES:
        lines[3:-1] = ["…"]
    rows = sum(chance.rows.T for chance in chances)
    return "\n  ".join([f"{len(chances)} chance constraints with {rows:,} rows in all:", *lines])


def _ball_now(ball: Wasserstein) -> Wasserstein:
    return evolve(ball, support=ball.support and evolve(ball.support))


def _own(array: Any) -> Any:
    return array.copy() if array.size else array
