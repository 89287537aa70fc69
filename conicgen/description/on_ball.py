"""Uncertain rows with the ball of their ξ: what chance constraints and losses share."""

from collections.abc import Iterable, Sequence
from typing import Any, Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.basics.arrays import Floats, Mask
from conicgen.basics.errors import ModelError
from conicgen.description.hints import cvxpy_hint
from conicgen.families import Affine, Rows
from conicgen.families.fixed import FixedRows
from conicgen.families.tolerances import Decision
from conicgen.inputs import Labels
from conicgen.inputs.matrices import as_matrix
from conicgen.inputs.record import Changes, Record, evolve

_COPIED = "these rows are a copy, fitted to a problem's variables; assign to the rows that you built"


class RowsOnBall(Record):
    """A subclass lists ``rows`` and ``ball`` first in ``_ASSIGNABLE``, and then its own numbers."""

    rows: Rows
    ball: Wasserstein
    risk: float | None

    #: For a copy made by `for_variables`: the original, and the arguments of that call.
    _origin: tuple["RowsOnBall", int, Labels] | None = None

    def __init__(self, rows: Rows | Sequence[Affine], ball: Wasserstein) -> None:
        vars(self).update(_fitted(_parts_of(rows), ball))

    def for_variables(self, n: int, labels: Labels) -> Self:
        """These rows for n variables in the order of ``labels``, which learn those of the rows.

        It is this very object if that fits, and else a copy that stays in step with it.
        """
        known = Labels(labels, "n")
        if labels.join("rows", "n", self.rows.labels) is None and self.rows.n == n:
            return self
        copy = evolve(self, rows=self._rows_for(n, known))
        copy._origin = (self, n, known)
        copy.settle()
        return copy

    def fixed(self, x: Floats, integer: Mask) -> FixedRows:
        """The rows at the decision x, of which these entries are integers."""
        return self.rows.fixed(self.ball.samples, Decision.of(x, integer))

    def plain(self, *, keep_weightless: bool = False) -> Self:
        """The same in coordinates that need no scale, and without the samples that have no mass."""
        rows, ball = self.rows, self.ball
        if not (keep_weightless or ball.masses.all()):
            ball = ball.take(ball.masses > 0)
        if (scale := ball.scale) is not None:
            support, samples = (
                None,
                ball.samples / scale if scale.ndim == 1 else np.linalg.solve(scale, ball.samples.T).T,
            )
            if ball.support is not None:
                support, samples = ball.support.mapped(scale).fitted(samples)
            rows, ball = (
                rows.mapped(as_matrix(scale)),
                evolve(ball, samples=samples, support=support, scale=None),
            )
        return self if ball is self.ball else evolve(self, rows=rows, ball=ball)

    def restored(self, points: Floats) -> Floats:
        """Points in the coordinates of `plain`, in those of the samples."""
        return points if self.ball.scale is None else points @ as_matrix(self.ball.scale).T

    def simplest(self) -> Self:
        """The same with its rows in the simplest family that holds them."""
        return self if (rows := self.rows.simplest()) is self.rows else evolve(self, rows=rows)

    @property
    def shares_multipliers(self) -> bool:
        """Whether one set of multipliers per row serves all samples in the compact layout."""
        return self.rows.simplest().shares_multipliers(self.ball)

    def _rows_for(self, n: int, variables: Labels) -> Rows:
        if self.rows.n not in (0, n):
            raise ModelError(f"rows are stated for {self.rows.n} variables, but their problem has {n}")
        known = Labels(variables)
        known.join("samples", "m", self.ball.labels)
        parts = self._given or (self.rows,)
        rows = _combined(parts, self.rows.m, n, known)
        if rows is not parts[0]:
            rows.lock(_COPIED)
        self.rows.lock()
        return rows

    def _parts(self) -> Iterable[Record]:
        return self._origin[:1] if self._origin else (*self._given, self.rows, self.ball)

    def _assign(self, name: str, value: Any) -> None:
        if self._origin:
            setattr(self._origin[0], name, value)
        else:
            super()._assign(name, value)

    def _assigned(self, name: str, value: Any) -> Changes:
        if name not in ("rows", "ball"):
            return self._number(name, value)
        if name == "rows":
            return _fitted(_parts_of(value), self.ball)
        return _fitted(self._given or (self.rows,), value)

    def _number(self, name: str, value: Any) -> Changes:
        """The checked changes that an assignment to one of a subclass's numbers makes."""
        raise NotImplementedError

    def _followed(self, part: Any, changes: Changes) -> Changes:
        if self._origin:
            rows = part._rows_for(*self._origin[1:]) if "rows" in changes else self.rows
            return {name: getattr(part, name) for name in self._ASSIGNABLE} | {"rows": rows}
        if part is not self.ball:
            return _fitted(self._sources(part, self.rows), self.ball)
        return self._assigned("ball", part) if "samples" in changes else {}


def listed(name: str, value: Any, kind: type) -> list[Any]:
    """One object of a kind, or several, as a list."""
    items = list(value) if isinstance(value, list | tuple) else [value]
    for item in items:
        if not isinstance(item, kind):
            allowed = " or ".join(option.__name__ for option in kind.__subclasses__() or [kind])
            raise ModelError(
                f"{name} holds a {type(item).__name__} where it takes {allowed}, or a list of such"
                + cvxpy_hint(item)
            )
    return items


def _parts_of(rows: Any) -> tuple[Rows, ...]:
    parts = [rows] if isinstance(rows, Rows) else listed("rows", rows, Affine)
    if not parts:
        raise ModelError("rows is empty; at least one row is needed")
    return tuple(parts)


def _fitted(parts: tuple[Rows, ...], ball: Any) -> Changes:
    """The rows as one object, in the order of the ball's coordinates and checked against its samples."""
    if not isinstance(ball, Wasserstein):
        raise ModelError(f"ball must be a Wasserstein, not {type(ball).__name__}")
    m = ball.samples.shape[1]
    for part in parts:
        if part.m not in (0, m):
            raise inputs.sample_mismatch(f"rows expect ξ with {part.m} coordinates", part.m, ball.samples)
    widths = {part.n for part in parts} - {0}
    if len(widths) > 1:
        raise ModelError(f"rows disagree on the number of variables: {sorted(widths)}")
    rows = _combined(parts, m, max(widths, default=0), ball.labels)
    rows.verify(1 + np.sin(np.arange(1, rows.n + 1)) / 2, ball.samples)  # an x with no zeros and no ties
    return {"rows": rows, "ball": ball, "_given": parts}


def _combined(parts: Sequence[Rows], m: int, n: int, known: Labels) -> Rows:
    """The parts stacked, at these sizes and in the order of these labels. One that fits is not copied."""
    labels, fitted = Labels(known, "mn"), []
    for part in parts:
        coordinates, variables = (labels.join("rows", axis, part.labels) for axis in "mn")
        if (part.m, part.n) != (m, n):
            part = part.sized(m, n)
        if coordinates is not None or variables is not None:
            part = part.reordered(
                np.arange(m) if coordinates is None else coordinates,
                np.arange(n) if variables is None else variables,
            )
        fitted.append(part)
    if len(parts) > 1:
        if all(names := [part.labels["T"] or () for part in parts]):
            labels.place("rows", "T", [name for some in names for name in some])
        rows = evolve(
            fitted[0],
            A=sparse.vstack([part.A for part in fitted], format="csr"),
            a=np.vstack([part.a for part in fitted]),
            b=sparse.vstack([part.b for part in fitted], format="csr"),
            h=np.concatenate([part.h for part in fitted]),
            labels=labels,
            numbers=np.arange(sum(part.T for part in fitted)),
        )
    elif fitted[0] is parts[0]:
        return parts[0]
    else:
        for axis in "Tk":
            labels.join("rows", axis, parts[0].labels)
        rows = evolve(fitted[0], labels=labels)
    # A function has no labels and shows both sizes, so its rows were neither reordered nor padded.
    starts = np.cumsum([0, *(part.T for part in parts)]).tolist()
    rows._probes = tuple(
        (start + first, probe)
        for start, part in zip(starts, parts, strict=False)
        for first, probe in part._probes
    )
    for one in (rows, *parts):
        one.lock()
    return rows
