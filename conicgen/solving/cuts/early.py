"""A point that meets the form, sooner than the cuts reach one: all their points but the last break it."""

from collections.abc import Iterator, Sequence

from conicgen.basics.arrays import Floats
from conicgen.description import Problem
from conicgen.evidence.status import Status
from conicgen.forms.cvar import Grouping
from conicgen.solving.cuts.model import Model
from conicgen.solving.cuts.terms import Terms
from conicgen.solving.run import Run

#: With more entries in the slopes, the program on a box is no shortcut.
_MOST_ENTRIES = 20_000
#: Shares of a row's size: the room that is asked for first, and the least.
_MARGIN, _LEAST_MARGIN = 0.02, 1e-6


def early_point(problem: Problem, groupings: Sequence[Grouping], run: Run) -> tuple[Floats, float] | None:
    """Such an x and its excess, if one is found in time."""
    for search in (_on_a_box, _without_cost):
        model = Model.of(problem, groupings, run)
        for z in search(problem, model, run):
            if (excess := max(system.least_excess(z) for system in model.systems)) <= 1e-9:
                return z[: problem.n], min(excess, 0)
    return None


def _on_a_box(problem: Problem, model: Model, run: Run) -> Iterator[Floats]:
    """Often infeasible, but otherwise a good point."""
    if sum(len(run.terms(chance.rows, Terms).row) for chance in problem.chances) > _MOST_ENTRIES:
        return
    model.master.fix(model.margin, _LEAST_MARGIN)
    for system in model.systems:
        system.hold_on_a_box()
    program, layout = model.master.program(problem.n, model.cones())
    claim = run.rough(program)
    if claim.status == Status.OPTIMAL and (z := layout.widened(claim.primal)) is not None:
        yield z


def _without_cost(problem: Problem, model: Model, run: Run) -> Iterator[Floats]:
    """The simplex method then moves little, and cuts that ask for a margin soon overshoot."""
    master, margin = model.master, _MARGIN
    master.cost[:] = 0
    while margin > _LEAST_MARGIN:
        master.fix(model.margin, margin)
        vertex = run.counted(lambda: master.solve(run.settings))
        if vertex.status != Status.OPTIMAL:
            margin /= 8
            continue
        if not (outside := (problem.cones or problem.losses) and model.certain.add_tangents(vertex.z)):
            yield vertex.z
        findings = [(system, system.broken(vertex.z)) for system in model.systems]
        if not sum(len(system.add(found.cuts, found.means)) for system, found in findings) and not outside:
            return
