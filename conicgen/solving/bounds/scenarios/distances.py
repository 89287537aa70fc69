"""Branch on how far single samples lie from failing.

At a feasible x, the mean distance of any samples of mass ε is at least δ/ε. So where a relaxation's point is
not safe, one of its nearest samples must lie further out, and each gives a child. This closes any gap in the
end, but takes long unless few samples may fail.
"""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple, TypeAlias

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.certificate.distances import Distances
from conicgen.certificate.worst_case import overrun
from conicgen.description import Chance
from conicgen.description.counts import Tails
from conicgen.solvers.proved_lp import LinearProgram
from conicgen.solving.bounds.outer import split
from conicgen.solving.bounds.scenarios.relaxation import NONE_CLEARED, At, Cleared, Relaxation
from conicgen.solving.bounds.tree import Tree
from conicgen.solving.run import Run

_MOST_ROUNDS = 50
#: A row is stated anew only if it is missed by this share of the gap; both are about as large as one.
_OF_THE_GAP = 0.02

#: Takes a whole point of a relaxation and its samples' distances, from which it may make safe decisions.
Suggest: TypeAlias = Callable[[Floats, list[Distances]], None]


class _Node(NamedTuple):
    """``nearer`` holds samples that lie less far from failing than their radius; with none, they fail."""

    program: LinearProgram
    cleared: list[Cleared]
    nearer: list[Cleared]
    #: The chance constraint whose last cleared sample is not yet in the program, and the parent's point.
    pending: tuple[int, At] | None = None


def distance_tree(relaxation: Relaxation, run: Run, suggest: Suggest) -> Tree:
    """With no sample decided yet."""
    nothing = [NONE_CLEARED] * len(relaxation.problem.chances)
    root = _Node(relaxation.base, nothing, nothing)
    return Tree(root, partial(_explore, relaxation, suggest), relaxation.bracket, run)


def _explore(
    relaxation: Relaxation, suggest: Suggest, node: _Node, bound: float
) -> tuple[float, Sequence[_Node]]:
    problem, bracket, program = relaxation.problem, relaxation.bracket, node.program
    if node.pending is not None:
        k, near = node.pending
        program = relaxation.with_samples(program, k, node.cleared[k].last, near)
    for _ in range(_MOST_ROUNDS):
        program, proved, at = relaxation.solved(program)
        if (bound := max(bound, proved)) >= bracket.cutoff or at is None:
            break
        node = node._replace(program=program, pending=None)
        precision = _OF_THE_GAP * min((bracket.cutoff - bound) / (1 + abs(bracket.cutoff)), 0.1)
        if (wider := relaxation.with_broken(program, node.cleared, at, precision)) is not None:
            program = wider
            continue
        if (j := relaxation.outer.fractional(at.z)) is not None:
            sides = split(program.lower, program.upper, j, at.z[j])
            return bound, [
                node._replace(program=program._replace(lower=lower, upper=upper)) for lower, upper in sides
            ]
        distances = [Distances(chance, rows) for chance, rows in zip(problem.chances, at.rows, strict=True)]
        k = int(np.argmax(list(map(overrun, problem.chances, distances))))
        suggest(at.x, distances)
        if (further := _further_out(problem.chances[k], distances[k], node.nearer[k])) is not None:
            samples, radii = further
            if not len(samples):
                return np.inf, ()
            known = np.full(len(distances[k].order), -1.0)
            known[node.cleared[k].samples] = node.cleared[k].radii
            if (radii > known[samples] * (1 + 1e-6)).all():
                return bound, _children(node, k, samples, radii, at)
        # The point is safe, or it is nearer to failing than this node allows.
        wider = relaxation.with_broken(program, node.cleared, at, 0.0, exactly=True)
        if wider is None:
            break
        program = wider
    return bound, ()


def _further_out(chance: Chance, distances: Distances, nearer: Cleared) -> tuple[Indices, Floats] | None:
    """Samples and radii: a feasible x clears one of them, and this point none. None if it is safe."""
    ball, N = chance.ball, len(distances.order)
    limits, now = np.full(N, np.inf), np.empty(N)
    limits[nearer.samples], now[distances.order] = nearer.radii, distances.values
    if ball.radius == 0:
        now[distances.order[: distances.failing]] = -1
        now[nearer.samples] = -2
    tails = Tails.of(chance, (now := np.minimum(now, limits))[:, None])
    samples, shares = tails.order[: tails.depth[0] + 1, 0], tails.shares[: tails.depth[0] + 1, 0]
    now, limits = now[samples], limits[samples]
    if ball.radius == 0:
        return None if now.max() >= 0 else (samples[now == -1], np.zeros((now == -1).sum()))
    if not (missing := ball.mass * ball.radius - shares @ now) > 1e-9 * ball.mass * ball.radius:
        return None
    # All move out alike, each up to its limit, until the adversary can just afford them.
    order = np.argsort(room := limits - now)
    spent = np.append(0, np.cumsum((shares * room)[order])[:-1])
    step = ((missing - spent) / np.cumsum(shares[order][::-1])[::-1]).max()
    return samples[room > step], now[room > step] + step


def _children(node: _Node, k: int, samples: Indices, radii: Floats, at: At) -> list[_Node]:
    """Each child clears one sample, and leaves those before it nearer."""
    children, nearer = [], node.nearer[k]
    for sample, radius in zip(samples.tolist(), radii.tolist(), strict=True):
        cleared = [*node.cleared[:k], node.cleared[k].plus(sample, radius), *node.cleared[k + 1 :]]
        children.append(
            _Node(node.program, cleared, [*node.nearer[:k], nearer, *node.nearer[k + 1 :]], (k, at))
        )
        nearer = nearer.plus(sample, radius)
    return children
