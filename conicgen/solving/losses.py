"""Losses on their way through the pipeline: as constraints, and with their samples merged.

With shared multipliers a sample's charge is convex in the sample, so merging samples into their mean relaxes
the loss. That is exact at any x at which the members of each cluster agree on their row and on the tail.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TypeAlias

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices
from conicgen.certificate.loss import closed_form
from conicgen.description import Loss, Problem
from conicgen.evidence.status import Status
from conicgen.inputs.record import evolve
from conicgen.solving.elastic import widened
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import Run
from conicgen.solving.verdict import Proposal

Method: TypeAlias = Callable[[Scaled, Request, Run], Iterator[Proposal]]

#: Fewer samples are solved sooner than they are merged.
_MANY = 1000
#: So many give a first guess at x.
_GUESSING = 300
#: In each round, so many samples at the edge of the tail leave their clusters.
_AT_THE_EDGE = 100
#: Samples that together have this probability change a loss by less than its tolerance.
_LIGHT = 1e-7


def as_constraints(problem: Problem) -> Problem:
    """Each loss as one of total factor one and limit zero. One in the objective gets a variable after x."""
    free = [k for k, loss in enumerate(problem.losses) if loss.limit is None]
    wide, losses = widened(problem, len(free)), []
    for k, loss in enumerate(wide.losses):
        rows, factor = loss.rows, loss.factor
        if loss.limit is None:
            places = (np.arange(rows.T), np.full(rows.T, problem.n + free.index(k)))
            rows = evolve(rows, b=rows.b + sparse.csr_array((np.ones(rows.T), places), rows.b.shape))
        else:
            rows = evolve(rows, h=rows.h + loss.limit / factor)
        losses.append(evolve(loss, rows=rows, mean=loss.mean / factor, cvar=loss.cvar / factor, limit=0.0))
    costs = [problem.sign * problem.losses[k].factor for k in free]
    return evolve(wide, c=np.append(problem.c, costs), losses=tuple(losses))


def on_clusters(method: Method, restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """The method's proposals, from rounds in which the clusters of each large loss are split."""
    problem = restated.problem
    if any(map(_has_light_samples, problem.losses)):
        problem = evolve(problem, losses=tuple(map(_with_light_merged, problem.losses)))
        restated = restated._replace(problem=problem)
    parts = [_Clusters(loss) if _is_large(loss) else None for loss in problem.losses]

    def solved(change: Callable[["_Clusters"], Loss]) -> Iterator[Proposal]:
        losses = (
            loss if part is None else change(part) for loss, part in zip(problem.losses, parts, strict=True)
        )
        return method(restated._replace(problem=evolve(problem, losses=tuple(losses))), request, run)

    if any(parts):
        with run.about("thinned"):
            last = (
                next(solved(_Clusters.thinned), None)
                if run.start is None
                else Proposal(Status.FEASIBLE, run.start)
            )
        found = None
        while last is not None and (x := last.x) is not None:
            if not sum(part.split(problem, x, always=found is None) for part in parts if part):
                yield last
                yield from found or ()
                return
            run.start, earlier = x, found and last
            last = next(found := solved(_Clusters.merged), None)
            if last is not None and last.status == Status.INFEASIBLE:
                yield last
                return
            if run.expired and (late := last if last and last.x is not None else earlier):
                yield replace(late, status=Status.TIME_LIMIT)
                return
    yield from method(restated, request, run)


def _is_large(loss: Loss) -> bool:
    return len(loss.ball.samples) > _MANY and _can_merge(loss)


def _can_merge(loss: Loss) -> bool:
    return loss.rows.AFFINE and (loss.shares_multipliers or not loss.ball.radius)


def _has_light_samples(loss: Loss) -> bool:
    return bool(loss.ball.masses.min() < _LIGHT * loss.ball.mass / 10) and _can_merge(loss)


def _with_light_merged(loss: Loss) -> Loss:
    """The lightest samples as one. No solver resolves their multipliers, so it could prove nothing."""
    if not _has_light_samples(loss):
        return loss
    order = np.argsort(loss.ball.masses, kind="stable")
    last = np.searchsorted(np.cumsum(loss.ball.masses[order]), _LIGHT * loss.ball.mass)
    labels = np.arange(len(order))
    labels[order[: last + 1]] = -1
    return _merged(loss, np.unique(labels, return_inverse=True)[1])


def _merged(loss: Loss, labels: Indices) -> Loss:
    ball = loss.ball
    members = sparse.csr_array((ball.masses, (labels, np.arange(len(labels)))))
    masses = members.sum(1)
    means = members @ ball.samples / masses[:, None]
    means = np.clip(means, ball.samples.min(0), ball.samples.max(0))  # against round-off at a box's side
    return evolve(loss, ball=evolve(ball, samples=means, masses=masses))


class _Clusters:
    """A partition of a loss's samples, which only ever gets finer."""

    def __init__(self, loss: Loss) -> None:
        self._loss = loss
        self._labels: Indices = np.zeros(len(loss.ball.samples), int)

    def thinned(self) -> Loss:
        ball = self._loss.ball
        return evolve(self._loss, ball=ball.take(slice(None, None, len(ball.samples) // _GUESSING)))

    def merged(self) -> Loss:
        return _merged(self._loss, self._labels)

    def split(self, problem: Problem, x: Floats, *, always: bool) -> bool:
        """By what the worst case at x does with each sample; False if the clusters are exact enough there."""
        rows = self._loss.fixed(x, problem.integer)
        worst = closed_form.Adversary(self._loss, rows)
        if not always:
            least = max(closed_form.Adversary(self.merged(), rows).supremum().value, 0)
            if worst.supremum().value <= least + 1e-9 * rows.variation.max():
                return False
        count = self._labels.max()
        for stance in worst.stances:
            for marks in (*stance.rows, stance.shares[1] > 0):
                self._labels = np.unique(self._labels * (marks.max() + 1) + marks, return_inverse=True)[1]
            if self._loss.cvar:
                edge = np.abs(stance.urgency - stance.urgency[stance.shares[1] > 0].min())
                self._labels[np.argpartition(edge, _AT_THE_EDGE)[:_AT_THE_EDGE]] = -1 - np.arange(
                    _AT_THE_EDGE
                )
        self._labels = np.unique(self._labels, return_inverse=True)[1]
        if self._labels.max() == count and not always:  # the price of moving is to blame
            self._labels = np.arange(len(self._labels))
        return bool(always or self._labels.max() > count)
