"""Depth-first search over sets of items, a batch of nodes at a time."""

import time
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.description import Problem
from conicgen.description.counts import allowed_failures
from conicgen.forms.big_m.shared_norm import is_binary
from conicgen.solving.binary import feasibility
from conicgen.solving.binary.packing import Cut, Packing, sample_weights, suffix_sums

#: Numbers per batch: large enough to hide Python, small enough to stay in cache.
_BATCH_CELLS = 640_000
_MOST_ITEMS = 200
#: Numbers in the table of all items' weights.
_MOST_WEIGHTS = 20_000_000


def search_applies(problem: Problem) -> bool:
    """Binary x, a linear cost, linear side constraints, and affine rows on R^m that need more than an LP."""
    chances = problem.chances
    binary = is_binary(problem).all() and (np.ceil(problem.lower) < np.floor(problem.upper)).any()
    linear = problem.cost_factor is None and not problem.cones
    affine = all(chance.rows.AFFINE and chance.ball.support is None for chance in chances)
    # With no radius and no sample to spare the model is a plain integer program, which SCIP does better.
    plain = all(chance.ball.radius == 0 and not allowed_failures(chance) for chance in chances)
    weights = problem.n * sum(len(chance.ball.samples) * chance.rows.T for chance in chances)
    return bool(
        binary and linear and affine and not plain and problem.n <= _MOST_ITEMS and weights <= _MOST_WEIGHTS
    )


class Nodes(NamedTuple):
    """Sets of items. Each may still take up to ``room`` of the items from ``start`` on."""

    chosen: Mask
    start: Indices
    room: Indices
    value: Floats
    bound: Floats

    def take(self, which: Indices | Mask | slice) -> "Nodes":
        """Some of the nodes."""
        return Nodes(*(field[which] for field in self))  # type: ignore[arg-type]


class Search:
    """The optimum of ``exact`` or ``binary_cvar``, for a problem that `search_applies` to.

    Attributes:
        x: The best decision so far, if any.
        tested: How many nodes have been tested.
    """

    def __init__(self, problem: Problem, form: str) -> None:
        self._problem, self._cvar = problem, form == "binary_cvar"
        self.x: Floats | None = None
        self.tested = 0
        self._best = -np.inf
        weights = [sample_weights(chance) for chance in problem.chances]
        heft = sum((w.mean(2) / np.maximum(np.abs(w.mean(2)).sum(0), 1e-300)).sum(1) for w in weights)
        low, high = np.ceil(problem.lower), np.floor(problem.upper)
        # An item that helps the rows is counted when left out, which turns covering into packing.
        self._signs = np.where(np.asarray(heft) < 0, -1.0, 1.0)
        self._origin = np.where(self._signs < 0, high, low)
        values = -problem.sign * problem.c * self._signs
        order = np.argsort(-values / np.maximum(np.abs(heft), 1e-12), kind="stable")
        self._order = order = order[(low < high)[order]]
        self._values = values[order]
        n = len(order)
        #: Entry (j, r) is the most that r of the items from j on can add.
        self._best_of = np.zeros((n + 1, n + 1))
        self._best_of[:, 1:] = np.cumsum(
            -np.sort(-np.triu(np.tile(np.maximum(self._values, 0), (n + 1, 1)))), 1
        )

        sides = np.vstack([problem.A_ub.toarray(), problem.A_eq.toarray(), -problem.A_eq.toarray()])
        limits = np.concatenate([problem.b_ub, problem.b_eq, -problem.b_eq])
        self._side_sizes = (sides * self._signs).T[order]
        self._side_room = limits - sides @ self._origin + 1e-9 * (np.abs(limits) + np.abs(sides).sum(1))
        self._side_relief = suffix_sums(np.minimum(self._side_sizes, 0))
        self._packings = [
            Packing(chance, w, self._origin, self._signs, order)
            for chance, w in zip(problem.chances, weights, strict=True)
        ]
        self._batch = int(np.clip(_BATCH_CELLS // sum(packing.cells for packing in self._packings), 8, 1024))
        root = Nodes(
            np.zeros((1, n), bool), np.zeros(1, int), np.full(1, n), np.zeros(1), self._best_of[0, -1:]
        )
        self._stack = [root] if (low <= high).all() else []

    @property
    def finished(self) -> bool:
        """Whether ``x`` is proved optimal or, if it is None, the problem infeasible."""
        return not self._stack

    @property
    def bound(self) -> float:
        """No feasible decision has a better objective."""
        gain = max([self._best, *(nodes.bound.max() for nodes in self._stack)])
        return self._problem.objective(self._origin) - self._problem.sign * float(gain)

    def offer(self, x: Floats) -> None:
        """Take a decision from elsewhere as the incumbent, if it is feasible and better."""
        chosen = (np.round(x) != self._origin)[None, self._order]
        self._update_incumbent(chosen, chosen @ self._values)

    def advance(self, deadline: float) -> None:
        """Search until finished, or until this reading of ``time.monotonic``."""
        while self._stack and time.monotonic() < deadline:
            nodes = self._stack.pop()
            nodes = nodes.take(nodes.bound > self._threshold)
            if len(nodes.start) > self._batch:
                self._stack.append(nodes.take(slice(self._batch, None)))
            if len(nodes.start):
                self._expand(nodes.take(slice(self._batch)))

    @property
    def _threshold(self) -> float:
        """What a decision must gain to count as better."""
        return self._best + 1e-12 * float(np.abs(self._values).sum())

    def _expand(self, nodes: Nodes) -> None:
        self.tested += len(nodes.start)
        outlooks = [packing.outlook(nodes.chosen, nodes.start) for packing in self._packings]
        nearest = [distances.min(1) for *_, distances in outlooks]
        loads = nodes.chosen @ self._side_sizes + self._side_relief[nodes.start]
        alive = (loads <= self._side_room).all(1)
        for packing, (*_, distances), least in zip(self._packings, outlooks, nearest, strict=True):
            alive &= feasibility.meets_chance(packing.chance, least)
            if self._cvar and alive.any():
                alive[alive] = feasibility.cvar_verdicts(packing.chance, distances[alive])[1]
        self._update_incumbent(nodes.chosen[alive], nodes.value[alive])
        alive &= (nodes.room > 0) & (nodes.value + self._best_of[nodes.start, nodes.room] > self._threshold)
        if not alive.any():
            return
        nodes = nodes.take(alive)
        n = len(self._values)
        free = np.arange(n) >= nodes.start[:, None]
        bounds = np.where(free, nodes.bound[:, None], -np.inf)
        # With one item to go, testing the few children costs less than a cut.
        deep = np.flatnonzero(nodes.room > 1)
        for packing, (margins, norms, _), least in zip(self._packings, outlooks, nearest, strict=True):
            if not len(deep):
                break
            which = np.flatnonzero(alive)[deep]
            crowding = packing.crowding(margins[which], norms[which], least[which])
            shrinking = np.arange(len(deep))
            while len(shrinking):
                node = deep[shrinking]
                cut = crowding.cut(shrinking, nodes.room[node])
                gains = _child_gains(cut, self._values, free[node])
                bounds[node] = np.minimum(bounds[node], nodes.value[node, None] + gains)
                room = np.minimum(_most_items(cut, free[node]), nodes.room[node])
                promising = nodes.value[node] + self._best_of[nodes.start[node], room] > self._threshold
                shrinking = shrinking[(room < nodes.room[node]) & (room > 1) & promising]
                nodes.room[node] = room
        self._branch(nodes, bounds)

    def _branch(self, nodes: Nodes, bounds: Floats) -> None:
        """Push each node's children, most promising first. ``bounds`` has one entry per node and item."""
        values = nodes.value[:, None] + self._values
        bounds = np.minimum(bounds, values + self._best_of[1:, np.maximum(nodes.room - 1, 0)].T)
        parent, item = np.nonzero((bounds > self._threshold) & (nodes.room > 0)[:, None])
        if not len(parent):
            return
        chosen = nodes.chosen[parent]
        chosen[np.arange(len(parent)), item] = True
        room = np.minimum(nodes.room[parent] - 1, len(self._values) - item - 1)
        children = Nodes(chosen, item + 1, room, values[parent, item], bounds[parent, item])
        self._stack.append(children.take(np.argsort(-children.bound, kind="stable")))

    def _update_incumbent(self, chosen: Mask, values: Floats) -> None:
        """Test the decisions that would be better as they stand, in double precision."""
        fits = (values > self._threshold) & (chosen @ self._side_sizes <= self._side_room).all(1)
        ranked = np.flatnonzero(fits)[np.argsort(-values[fits], kind="stable")]
        if not len(ranked):
            return
        possible, doubts = np.ones(len(ranked), bool), []
        for packing in self._packings:
            distances = packing.distances(chosen[ranked])
            possible &= feasibility.meets_chance(packing.chance, distances.min(1))
            if self._cvar:
                surely, maybe = feasibility.refine_cvar(packing.chance, distances)
                possible &= maybe
                doubts.append((packing.chance, distances, surely))
        for k in np.flatnonzero(possible):
            if all(
                surely[k] or feasibility.meets_cvar(chance, distances[k])
                for chance, distances, surely in doubts
            ):
                self._best = float(values[ranked[k]])
                self.x = self._origin.copy()
                self.x[self._order] += self._signs[self._order] * chosen[ranked[k]]
                return


def _most_items(cut: Cut, free: Mask) -> Indices:
    """How many of the free items fit under the cut."""
    fits = np.cumsum(np.sort(np.where(free, cut.sizes, np.inf), axis=1), axis=1) <= cut.room[:, None]
    return (fits * np.arange(1, free.shape[1] + 1)).max(1)


def _child_gains(cut: Cut, values: Floats, free: Mask) -> Floats:
    """The most that each item and those after it can add: a Lagrangian bound, priced by the greedy fill."""
    useful = free & (values > 0) & (cut.sizes > 0)
    ratios = np.divide(values, cut.sizes, out=np.zeros(free.shape), where=useful)
    order = np.argsort(-ratios, axis=1)
    overflows = np.cumsum(np.take_along_axis(cut.sizes * useful, order, 1), axis=1) > cut.room[:, None]
    price = (np.take_along_axis(ratios, order, 1) * overflows).max(1, keepdims=True)
    reduced = values - price * cut.sizes
    later = suffix_sums(np.maximum(reduced, 0).T)[1:].T
    return price * cut.room[:, None] + reduced + later
