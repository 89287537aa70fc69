"""Solve an integer program until a point that holds with exact integers meets a bound that can be trusted.

An integer solver gives no proof to check. So its point is completed by a continuous solve, and any verdict
that is not backed by such a point, or was reached in poor units, needs a second search to agree.
"""

import math
import time
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.evidence.linear_part import linear_part
from conicgen.evidence.points import Bound, Point
from conicgen.evidence.status import Status
from conicgen.program import Program, raw_constant
from conicgen.solvers.answer import Answer
from conicgen.solvers.branching import allowance, branched, completed
from conicgen.solvers.choice import able_solvers
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.continuous import Attempt, balanced, centered, claimed, continuous_answers, own, sized

#: Outside this range of sizes, a solver's absolute tolerances can prune the optimum.
_RESOLVED = (1e-4, 1e5)
#: With cones and no more integers than this, our own branching is the faster search.
_FEW_INTEGERS = 12
_NODES = 400
#: SCIP's conflict analysis has cut off feasible points of programs with cones.
_WITH_CONES = {"conflict/enable": False}
#: Where its cuts for cones stall, SCIP branches on continuous variables, which may never end.
_CONTINUOUS = {"limits/nodes": 200}
#: A search that we can do without gets so many times the seconds before it, counted as at least one.
_PATIENCE = 5
_PLAIN = _WITH_CONES | {"presolving/maxrounds": 0, "misc/allowstrongdualreds": False}


def integer_answers(
    program: Program, settings: Settings, solver: str, in_good_units: bool
) -> Iterator[Answer]:
    """As `continuous_answers`."""
    if len(program.integers) and (endless := _without_end(program, settings, solver, in_good_units)):
        yield endless
        return
    findings, proved, began = _Findings(program), False, time.perf_counter()
    patience = np.inf
    has_cones, ours = bool(len(program.cones.second_order)), not settings.solver and not settings.options
    if has_cones and ours and in_good_units and len(program.integers) <= _FEW_INTEGERS:
        findings.check(settings.deadline, in_good_units)
        if (answer := findings.verdict(Status.ERROR, settings.gap)) is not None:
            proved = True
            yield replace(answer, solver="clarabel")
    # SCIP can stall on cones for good. It is given up where our own branching can visit every node, and
    # where an earlier search has run to its end.
    dispensable = has_cones and ours and _integer_points(program) <= _NODES / 2
    for attempt in _plan(program, settings, solver, in_good_units):
        if attempt.units is centered and findings.guide is None:
            continue
        started = time.perf_counter()
        stalls = attempt.solver == "scip" and not (len(program.integers) or settings.options)
        how = replace(settings, options={**attempt.options, **(_CONTINUOUS if stalls else settings.options)})
        if proved or dispensable:
            patience = min(patience, Settings.deadline_in(_PATIENCE * max(started - began, 1)))
            how = replace(how, deadline=min(how.deadline, patience))
        claim, columns, _ = claimed(program, attempt.units(program, findings.guide), attempt.solver, how)
        if claim.status == Status.TIME_LIMIT and how.deadline < settings.deadline:
            if not proved:
                findings.add(claim, columns, settings.deadline)
            break
        # SCIP gives no ray to check.
        if (claim.status == Status.UNBOUNDED and not len(program.integers)) or (
            stalls and "node limit" in claim.message
        ):
            yield from continuous_answers(
                program, Settings(deadline=settings.deadline), "clarabel", in_good_units
            )
            return
        status = findings.add(claim, columns, settings.deadline)
        dispensable |= has_cones and status == Status.OPTIMAL
        if has_cones and status == Status.OPTIMAL and not findings.checked:
            # SCIP's cuts for cones have been seen to remove the optimum.
            seconds = max(time.perf_counter() - started, 1.0)
            findings.check(min(settings.deadline, Settings.deadline_in(seconds)), in_good_units)
        answer = findings.verdict(status, settings.gap)
        if answer is None and status == Status.ERROR and (settings.options or "process" in claim.message):
            answer = findings.last_resort()
        if answer is not None:
            message = "" if answer.status == Status.OPTIMAL else claim.message
            yield replace(answer, message=message, solver=attempt.solver)
            if answer.status != Status.OPTIMAL:
                return
            proved = True
    if not proved:
        if not settings.options:
            findings.check(settings.deadline, False)
        status = Status.ERROR if settings.seconds_left() else Status.TIME_LIMIT
        yield replace(findings.verdict(status, settings.gap) or findings.last_resort(), solver=solver)


class _Findings:
    """What the searches of one program have shown so far.

    Attributes:
        checked: Whether our own branching has had a turn.
    """

    def __init__(self, program: Program) -> None:
        self._program, self.checked = program, False
        self._best = self._last = Answer(program, Status.ERROR)
        self._said: Point | None = None
        #: One entry for each vote. Our own branching has two.
        self._bounds: list[float] = []
        #: A search in suitable units has a second vote, unless some search of this program proves wrong.
        self._second_votes: list[float] = []
        self._infeasible, self._loading, self._words = 0, 0.0, ""

    @property
    def guide(self) -> Point | None:
        """A point from which to take units."""
        return self._best.point or self._said

    def add(self, claim: Claim, columns: Floats, deadline: float) -> Status:
        """Take in the claim of a search that worked in these units, and say what it amounts to."""
        program, status = self._program, claim.status
        self._loading, self._words = self._loading + claim.load_time, claim.message
        if status == Status.UNBOUNDED:  # the relaxation is not, and solvers mix the two up
            status = Status.INFEASIBLE
        if claim.primal is not None:
            self._said = Point(program, claim.primal)
            self._offer(completed(program, claim.primal, deadline))
        elif status == Status.INFEASIBLE:
            if not self._infeasible:
                part = linear_part(program)
                self._offer(completed(program, np.clip(0, part.lower, part.upper), deadline, trust=False))
            self._infeasible += claim.status == Status.INFEASIBLE or not program.c.any()
        if claim.bound is not None and np.isfinite(claim.bound):
            self._bounds.append(claim.bound)
            self._second_votes += [claim.bound] * _resolved(self._best, columns)
        return status

    def check(self, deadline: float, in_good_units: bool) -> None:
        """Let our own branching prove the incumbent, or beat it."""
        self.checked = True
        answer = branched(self._program, self._best, deadline, _NODES, in_good_units)
        self._offer(answer)
        self._infeasible += 2 * (answer.status == Status.INFEASIBLE)
        if answer.bound is not None:
            self._bounds += [answer.bound.value] * 2

    def verdict(self, status: Status, gap: float) -> Answer | None:
        """The answer after a search that ended so, unless another search is needed."""
        best = self._answer()
        if self._last.status == Status.UNBOUNDED:
            return self._last
        if best.bound is not None and best.value - best.bound.value <= allowance(best):
            return replace(best, status=Status.OPTIMAL)
        if status == Status.TIME_LIMIT:
            return replace(best, status=status)
        if best.feasible and (status == Status.FEASIBLE or _within_gap(best, gap)):
            return best
        if not best.feasible and self._infeasible > 1:
            return replace(best, status=Status.INFEASIBLE, bound=None)
        return None

    def last_resort(self) -> Answer:
        """What can be said without a verdict."""
        if self._best.feasible:
            return replace(self._answer(), message="no search proved this point optimal")
        if self._said is not None:
            doubt = "no point of the search holds once its integers are rounded; tighten the large constants"
            return replace(self._last, status=Status.INACCURATE, message=doubt)
        if self._infeasible:
            return Answer(self._program, Status.INACCURATE, "one search finds no point, but no other agrees")
        return Answer(self._program, Status.ERROR, self._words)

    def _offer(self, answer: Answer) -> None:
        self._last = answer
        if answer.feasible and answer.value < self._best.value:
            self._best = replace(answer, status=Status.FEASIBLE, bound=None)

    def _answer(self) -> Answer:
        """The incumbent, with the highest bound that has two votes and that it does not refute."""
        best = self._best
        standing = [bound for bound in self._bounds if bound <= best.value + allowance(best)]
        standing = sorted(standing + self._second_votes * (len(standing) == len(self._bounds)))
        bound = Bound(min(standing[-2], best.value)) if len(standing) > 1 else None
        return replace(best, bound=bound, load_time=self._loading)


def _plan(program: Program, settings: Settings, solver: str, in_good_units: bool) -> list[Attempt]:
    first, other = (own, balanced) if in_good_units else (balanced, own)
    ours = _WITH_CONES if len(program.cones.second_order) else {}
    named = ours if solver == "scip" else {}
    plan = [Attempt(solver, first, named), Attempt(solver, centered, named)]
    if settings.options:  # they belong to one solver
        return [*plan, Attempt(solver, other, named)]
    plan += [
        Attempt(name, sized, ours) for name in able_solvers(program) if name in {"scip", "highs"} - {solver}
    ]
    return [*plan, Attempt("scip", sized, _PLAIN), Attempt("scip", other, _PLAIN)]


def _without_end(program: Program, settings: Settings, solver: str, in_good_units: bool) -> Answer | None:
    """The verdict on a program whose relaxation is unbounded, on which a search might never end."""
    part = linear_part(program)
    if np.isfinite(np.where(program.c > 0, part.lower, np.where(program.c < 0, part.upper, 0))).all():
        return None
    relaxation = replace(program, integers=program.integers[:0])
    quiet = Settings(deadline=Settings.deadline_in(settings.seconds_left() / 4))
    if next(continuous_answers(relaxation, quiet, "clarabel", in_good_units)).status != Status.UNBOUNDED:
        return None
    found = next(
        integer_answers(replace(program, c=np.zeros_like(program.c)), settings, solver, in_good_units)
    )
    if found.z is None or not found.feasible:
        return replace(found, program=program, bound=None)
    # A linear program has a rational ray, of which some multiple keeps the integers. A cone's ray may not.
    if (
        not len(program.cones.second_order)
        or completed(program, found.z, settings.deadline).status == Status.UNBOUNDED
    ):
        return Answer(program, Status.UNBOUNDED, solver=solver)
    said = claimed(program, balanced(program, None), solver, settings)[0].status
    return Answer(program, Status.UNBOUNDED, solver=solver) if said == Status.UNBOUNDED else None


def _integer_points(program: Program) -> float:
    """How many ways the bounds leave to choose the integers."""
    part = linear_part(program)
    return math.prod((part.upper - part.lower + 1)[program.integers].tolist())


def _resolved(best: Answer, columns: Floats) -> bool:
    """Whether the units in which a search worked suit the point."""
    if best.point is None:
        return True
    sizes = (best.point.sizes / columns)[best.point.sizes > 0]
    return not len(sizes) or bool(_RESOLVED[0] < np.median(sizes) and sizes.max() < _RESOLVED[1])


def _within_gap(answer: Answer, gap: float) -> bool:
    if not gap or answer.bound is None:
        return False
    value, bound = (raw + raw_constant(answer.program) for raw in (answer.value, answer.bound.value))
    return value - bound <= gap * max(abs(value), abs(bound)) + allowance(answer)
