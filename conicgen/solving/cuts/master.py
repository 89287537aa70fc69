"""The linear program that cuts are added to, as a simplex solver holds it and as a `Program`."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Data, Floats, Indices, Mask, Sparse, resized
from conicgen.cones import Cones
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers import Settings
from conicgen.solvers.claims import Claim
from conicgen.solvers.warm_simplex import AT_LOWER, AT_ZERO, BASIC, Vertex, WarmSimplex

#: Rows, columns and values, which broadcast against each other.
Entries = tuple[Data, Data, Data]
#: The bound that keeps a column with a cost from running off before its cuts are there.
_FENCE = 1e5
#: A cut goes after it has had slack in this many solves running.
_IDLE_SOLVES = 3


class Cone(NamedTuple):
    """matrix·z + constant lies in a second-order cone or, with an order, in a semidefinite one."""

    matrix: Sparse
    constant: Floats
    order: int = 0


class Layout(NamedTuple):
    """Where the master's parts stand in a program; −1 for those that it does not hold."""

    columns: Indices
    rows: Indices
    lower: Indices
    upper: Indices
    #: The rows of all second-order cones, in the order in which they were given.
    cones: Indices

    def widened(self, primal: Floats | None) -> Floats | None:
        """A solver's point of the program as one of the master, if it is a point at all."""
        if primal is None or not np.isfinite(primal).all():
            return None
        z = np.zeros(len(self.columns))
        z[self.columns >= 0] = primal
        return z


class Master:
    """Minimise cost·z with bounds on z, and rows that are at least, or equal to, their limits.

    Columns and rows keep their numbers for good, also after a row has been left out again.

    Attributes:
        lower, upper, cost: Of each column.
        live: The rows that are still there.
        column_codes, row_codes: A basis to start from, and after `remember_basis` the last one.
    """

    def __init__(self) -> None:
        self.lower, self.upper, self.cost = np.zeros((3, 0))
        self.live: Mask = np.zeros(0, bool)
        self.column_codes, self.row_codes = np.zeros((2, 0), int)
        self._limits, self._equal, self._outer = np.zeros(0), np.zeros(0, bool), np.zeros(0, bool)
        #: For a cut, in how many solves running it had slack; −1 for a row that stays.
        self._idle = np.zeros(0, int)
        self._entries: list[tuple[Indices, Indices, Floats]] = []
        self._simplex: WarmSimplex | None = None
        self._sent = (0, 0, 0)

    def add_columns(
        self, count: int, lower: Data = -np.inf, upper: Data = np.inf, cost: Data = 0.0
    ) -> Indices:
        """Their numbers."""
        start, zeros = len(self.cost), np.zeros(count)
        self.lower, self.upper = np.append(self.lower, lower + zeros), np.append(self.upper, upper + zeros)
        self.cost = np.append(self.cost, cost + zeros)
        self.column_codes = np.append(
            self.column_codes, np.where(np.isfinite(self.lower[start:]), AT_LOWER, AT_ZERO)
        )
        return np.arange(start, start + count)

    def add_rows(
        self,
        limits: Floats,
        *parts: Entries,
        equal: Mask | bool = False,
        cut: bool = False,
        outer: Mask | bool = False,
    ) -> Indices:
        """Their numbers. A ``cut`` may be left out again. An ``outer`` row only stands in for a cone."""
        start, count = len(self.live), len(limits)
        for part in parts:
            rows, columns, values = (array.ravel() for array in np.broadcast_arrays(*part))
            self._entries.append((start + rows, columns, values))
        self._limits, self.live = np.append(self._limits, limits), np.append(self.live, np.ones(count, bool))
        self._equal, self._outer = (
            np.append(self._equal, np.full(count, equal)),
            np.append(self._outer, np.full(count, outer)),
        )
        self._idle = np.append(self._idle, np.full(count, 0 if cut else -1))
        self.row_codes = np.append(self.row_codes, np.full(count, BASIC))
        return np.arange(start, start + count)

    def fix(self, column: int, value: float) -> None:
        """Hold one column at a value."""
        self.lower[column] = self.upper[column] = value
        if self._simplex is not None and column < self._sent[0]:
            self._simplex.set_bounds(np.array([column]), np.array([value]), np.array([value]))

    def solve(self, settings: Settings, *, warm: bool = False) -> Vertex:
        """By the simplex method, from the last basis or, if ``warm``, from the codes. Rows come by number."""
        first = self._simplex is None
        simplex = self._simplex = self._simplex or WarmSimplex(settings.verbose)
        columns, rows, parts = self._sent
        fence = np.where(self.cost[columns:] != 0, _FENCE, np.inf)
        lower, upper = self.lower[columns:], self.upper[columns:]
        simplex.add_columns(self.cost[columns:], np.clip(-fence, lower, upper), np.clip(fence, lower, upper))
        limits = self._limits[rows:]
        simplex.add_rows(self._matrix(parts)[rows:], limits, np.where(self._equal[rows:], limits, np.inf))
        self._sent = (len(self.cost), len(self.live), len(self._entries))
        if first and warm:
            simplex.set_basis(self.column_codes, self.row_codes)
        vertex = simplex.solve(settings)
        if vertex.status != Status.OPTIMAL:
            return vertex
        values, duals = np.zeros((2, len(self.live)))
        values[self.live], duals[self.live] = vertex.row_values, vertex.row_duals
        self._idle = np.where(self._idle < 0, -1, np.where(values > self._limits + 1e-6, self._idle + 1, 0))
        return vertex._replace(row_values=values, row_duals=duals)

    def fenced_in(self, vertex: Vertex) -> bool:
        """Whether the vertex rests on a bound that is not the problem's."""
        return bool((np.abs(vertex.z[self.cost != 0]) == _FENCE).any())

    def leave_out_idle_cuts(self) -> None:
        """Once they outnumber the columns: by then they slow every pivot. Call it right after `solve`."""
        idle = self.live & (self._idle >= _IDLE_SOLVES)
        if self._simplex is not None and 2 * idle.sum() > len(self.cost):
            self._simplex.remove_rows(np.flatnonzero(idle[self.live]))
            self.live &= ~idle

    def remember_basis(self) -> bool:
        """Fill in the codes, if the simplex solver has been at work."""
        if self._simplex is None:
            return False
        columns, rows = self._simplex.basis()
        self.column_codes[: len(columns)] = columns
        self.row_codes[np.flatnonzero(self.live)[: len(rows)]] = rows
        return True

    def program(
        self, kept: int, cones: Sequence[Cone] | None, live: Mask | None = None
    ) -> tuple[Program, Layout]:
        """The first ``kept`` columns and those that matter. With ``cones``, these replace the outer rows.

        ``live`` is the mask of an earlier time.
        """
        held = resized(self.live if live is None else live, len(self.live)) & ~(
            self._outer & (cones is not None)
        )
        rows, columns, values = map(np.concatenate, zip(*self._entries, strict=True))
        rows, columns, values = (array[held[rows]] for array in (rows, columns, values))
        cones = sorted(cones or (), key=lambda cone: cone.order > 0)
        uses = np.bincount(
            columns[~((values < 0) & (self.lower[columns] == 0) & (self._idle[rows] < 0))],
            minlength=len(self.cost),
        )
        for cone in cones:
            uses[cone.matrix.indices] += 1
        # A column from zero up that only weighs on rows that stay, as an unused q does, is zero.
        used = (uses > 0) | (np.arange(len(uses)) < kept) | (self.cost != 0)
        fixed = used & (self.lower == self.upper)
        groups = [held & self._equal, fixed, held & ~self._equal]
        groups += [used & np.isfinite(side) & ~fixed for side in (self.lower, self.upper)]
        starts = np.cumsum([0, *(group.sum() for group in groups)])
        equal, pinned, at_least, below, above = (
            np.where(group, start + np.cumsum(group) - 1, -1)
            for group, start in zip(groups, starts, strict=False)
        )
        layout = Layout(
            np.where(used, np.cumsum(used) - 1, -1),
            np.maximum(equal, at_least),
            np.maximum(pinned, below),
            above,
            starts[-1] + np.arange(sum(len(cone.constant) for cone in cones if not cone.order)),
        )

        b = np.zeros(starts[-1])
        b[layout.rows[held]] = -self._limits[held]
        parts = [(layout.rows[rows], columns, -values)]
        for places, side, sign in ((layout.lower, self.lower, -1.0), (layout.upper, self.upper, 1.0)):
            bounded = np.flatnonzero(places >= 0)
            b[places[bounded]] = sign * side[bounded]
            parts.append((places[bounded], bounded, np.full(len(bounded), sign)))
        for cone in cones:
            entries = cone.matrix.tocoo()
            parts.append((len(b) + entries.row, entries.col, -entries.data))
            b = np.append(b, cone.constant)
        rows, columns, values = map(np.concatenate, zip(*parts, strict=True))
        present = used[columns] & (values != 0)
        A = sparse.csc_array(
            (values[present], (rows[present], layout.columns[columns[present]])), (len(b), used.sum())
        )
        sizes = (
            [len(cone.constant) for cone in cones if not cone.order],
            [cone.order for cone in cones if cone.order],
        )
        product = Cones(
            int(starts[2]), int(starts[-1] - starts[2]), np.array(sizes[0], int), np.array(sizes[1], int)
        )
        return Program(A, b, self.cost[used], product), layout

    def claim(self, vertex: Vertex, program: Program, layout: Layout) -> Claim:
        """An optimal vertex in the terms of the program without cones."""
        dual, held = np.zeros(len(program.b)), layout.rows >= 0
        z, costs = (resized(part, len(self.cost)) for part in (vertex.z, vertex.reduced_costs))
        duals = resized(vertex.row_duals, len(held))
        dual[layout.rows[held]] = np.where(self._equal, duals, np.maximum(duals, 0))[held]
        at_lower = np.where(self.lower == self.upper, costs, np.maximum(costs, 0))
        for places, values in ((layout.lower, at_lower), (layout.upper, np.maximum(-costs, 0))):
            dual[places[places >= 0]] = values[places >= 0]
        return Claim(Status.OPTIMAL, primal=z[layout.columns >= 0], dual=dual)

    def _matrix(self, first_part: int) -> Sparse:
        shape = (len(self.live), len(self.cost))
        if first_part == len(self._entries):
            return sparse.csr_array(shape)
        rows, columns, values = map(np.concatenate, zip(*self._entries[first_part:], strict=True))
        return sparse.csr_array((values, (rows, columns)), shape)
