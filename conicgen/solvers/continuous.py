"""Solve a continuous program until its evidence holds: in other units, more finely, or by another solver."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.cones.product import shared_sizes, slacks
from conicgen.evidence.points import Point
from conicgen.evidence.rays import proves_infeasible, proves_unbounded
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.answer import Answer, examined, nearness
from conicgen.solvers.choice import able_solvers, adapter
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.equilibration import Equilibrated, Units, balanced_units, units_at

#: From the program and the best point so far, if any. None keeps the program's own units.
UnitRule: TypeAlias = Callable[[Program, Point | None], Units | None]


def own(program: Program, point: Point | None) -> None:
    """The program's own units."""


def balanced(program: Program, point: Point | None) -> Units:
    """Units from the coefficients alone."""
    return balanced_units(program)


def centered(program: Program, point: Point | None) -> Units:
    """Measured from the point, which resolves large offsets."""
    return balanced_units(program, None if point is None else point.z, finer=True)


def sized(program: Program, point: Point | None) -> Units:
    """The sizes that the point shows."""
    return balanced_units(program) if point is None else units_at(point)


class Attempt(NamedTuple):
    """One way to solve. The user's options override these."""

    solver: str
    units: UnitRule
    options: Mapping[str, Any]


def _tolerances(size: float) -> dict[str, Any]:
    return dict.fromkeys(("tol_feas", "tol_gap_abs", "tol_gap_rel", "tol_infeas_abs", "tol_infeas_rel"), size)


#: One digit past Clarabel's default, because at a small radius the margins are thin.
_PRECISE = _tolerances(1e-9)
#: Iterative refinement is 40% of the time, and only cones need it.
_LINEAR = _PRECISE | {"iterative_refinement_enable": False}
_FINEST = _tolerances(1e-12)
_CAUTIOUS = _FINEST | {"equilibrate_enable": False, "max_step_fraction": 0.9}


def _plan(program: Program, settings: Settings, solver: str, in_good_units: bool) -> list[Attempt]:
    linear = "highs" in able_solvers(program)
    first, other = (own, balanced) if in_good_units else (balanced, own)
    plans = {
        "clarabel": [
            *([Attempt("clarabel", first, _LINEAR)] if linear and in_good_units else []),
            Attempt("clarabel", first, _FINEST if linear and in_good_units else _PRECISE),
            Attempt("clarabel", centered, _FINEST),
            Attempt("clarabel", sized, _FINEST),
            Attempt("clarabel", other, _FINEST),
            Attempt("clarabel", centered, _CAUTIOUS),
            Attempt("clarabel", sized, _CAUTIOUS),
        ],
        "scs": [
            Attempt("scs", first, {} if settings.options else {"max_iters": 25_000}),
            Attempt("scs", other, {"eps_abs": 1e-7, "eps_rel": 1e-7, "max_iters": 5000}),
        ],
        "highs": [Attempt("highs", rule, {}) for rule in (first, centered, sized) if linear],
        "gurobi": [Attempt("gurobi", rule, {}) for rule in (first, centered, sized)],
    }
    # Options belong to one solver, and whoever gives them wants that one.
    others = [] if settings.options else [name for name in ("clarabel", "highs") if name != solver]
    return [attempt for name in (solver, *others) for attempt in plans[name]]


def continuous_answers(
    program: Program, settings: Settings, solver: str, in_good_units: bool, first: Claim | None = None
) -> Iterator[Answer]:
    """Each answer that its evidence proves, while the caller wants more; or else the nearest miss.

    ``first`` is the `rough_claim`, if that has been made.
    """
    best: Answer | None = None
    witnesses: defaultdict[Status, set[UnitRule]] = defaultdict(set)
    loading, proved, words = 0.0, False, ""
    columns: Floats
    for attempt in _plan(program, settings, solver, in_good_units):
        if first is not None and first.status == Status.OPTIMAL:
            claim, columns, convincing = first, np.ones(len(program.c)), False
        else:
            claim, columns, convincing = _attempted(
                program, settings, attempt, None if best is None else best.point
            )
        first = None
        loading, words = loading + claim.load_time, claim.message or words
        tolerance = adapter(attempt.solver).TOLERANCE

        if claim.status in (Status.INFEASIBLE, Status.UNBOUNDED):
            if convincing and attempt.options is not _LINEAR:
                witnesses[claim.status].add(attempt.units)
            seconded = len(witnesses[claim.status]) > max(len(witnesses[Status.OPTIMAL]), 1)
            answer = _by_ray(program, claim, seconded, best, settings, solver, in_good_units)
        else:
            witnesses[claim.status].add(attempt.units)
            answer = examined(program, claim, tolerance, columns)
            if claim.status == Status.TIME_LIMIT and answer.status != Status.OPTIMAL:
                answer = _timed_out(answer, best, claim.message)
            elif answer.status != Status.OPTIMAL and _diverged(program, answer):
                ray = Claim(Status.UNBOUNDED, primal=answer.z)
                answer = _by_ray(program, ray, False, best, settings, solver, in_good_units)
        answer = replace(answer, solver=attempt.solver, load_time=loading)
        if answer.status in (Status.INFEASIBLE, Status.UNBOUNDED, Status.TIME_LIMIT):
            yield answer
            return
        if best is None or nearness(answer) <= nearness(best):
            best = answer
        # Without refinement, Clarabel may stall just inside the tolerance.
        if answer.status == Status.OPTIMAL and (attempt.options is not _LINEAR or answer.error < 1e-7):
            proved = True
            yield replace(answer, message="")
    assert best is not None
    if not proved:
        yield best if best.status == Status.OPTIMAL else _unproved(best, words)


def rough_claim(program: Program, settings: Settings, solver: str, in_good_units: bool) -> Claim:
    """What the first attempt says, unchecked: for a point that may only show what to solve next."""
    return _attempted(program, settings, _plan(program, settings, solver, in_good_units)[0], None)[0]


def _attempted(
    program: Program, settings: Settings, attempt: Attempt, guide: Point | None
) -> tuple[Claim, Floats, bool]:
    how = replace(settings, options={**attempt.options, **settings.options})
    return claimed(program, attempt.units(program, guide), attempt.solver, how)


def claimed(
    program: Program, units: Units | None, solver: str, settings: Settings
) -> tuple[Claim, Floats, bool]:
    """What the solver says, the units that it worked in, and whether any ray that it gave holds in those."""
    scaled = Equilibrated(program, units)
    columns = np.ones(len(program.c)) if units is None else units.columns
    said = adapter(solver).solve(scaled.program, settings)
    claim = scaled.restored(said)
    if np.isfinite(scaled.nearest_left_out) and scaled.passed_by(claim):
        if claim.status == Status.UNBOUNDED and not len(program.integers):  # the solution is at a far limit
            columns = columns * scaled.nearest_left_out
            units = Units(columns, np.zeros(len(columns)) if units is None else units.origin)
        scaled = Equilibrated(program, units, keep_far=True)
        said = adapter(solver).solve(scaled.program, settings)
        claim = scaled.restored(said)
    convincing = _ray_holds(scaled.program, said)
    if claim.status == Status.INFEASIBLE and claim.dual is not None:  # units can magnify a mere round-off
        convincing &= bool(-program.b @ claim.dual > 1e-9 * np.abs(program.b) @ np.abs(claim.dual))
    return claim, columns, convincing


def _ray_holds(program: Program, claim: Claim) -> bool:
    """Whether the ray is good for points of about unit size. A simplex solver gives none, and is believed."""
    if (
        claim.status not in (Status.INFEASIBLE, Status.UNBOUNDED)
        or claim.dual is None
        or claim.primal is None
    ):
        return True
    if claim.status == Status.INFEASIBLE:
        gain, errors = -program.b @ claim.dual, np.abs(program.A.T @ claim.dual)
    else:
        lengths = shared_sizes(program.cones, abs(program.A) @ np.ones(len(program.c)))
        gain = -program.c @ claim.primal
        errors = -slacks(program.cones, -(program.A @ claim.primal), lengths) / np.where(
            lengths > 0, lengths, 1
        )
    return bool(errors.max(initial=0) < 1e-8 * gain)


def _by_ray(
    program: Program,
    claim: Claim,
    seconded: bool,
    best: Answer | None,
    settings: Settings,
    solver: str,
    in_good_units: bool,
) -> Answer:
    """The claim stands if its ray proves it or most attempts in other units agree, and no point denies it."""
    doubted = Answer(
        program, Status.INACCURATE, f"the solver calls the program {claim.status}, without proof"
    )
    if claim.status == Status.INFEASIBLE:
        proved = seconded or (claim.dual is not None and proves_infeasible(program, claim.dual))
        refuted = best is not None and best.feasible
        return Answer(program, Status.INFEASIBLE, ray=claim.dual) if proved and not refuted else doubted
    proved = seconded or (claim.primal is not None and proves_unbounded(program, claim.primal))
    if not proved or not program.c.any() or (best is not None and best.status == Status.OPTIMAL):
        return doubted
    # A ray shows only that the dual is infeasible; the program may be so too.
    anywhere = replace(program, c=np.zeros_like(program.c))
    found = next(continuous_answers(anywhere, settings, solver, in_good_units))
    if found.feasible:
        return Answer(program, Status.UNBOUNDED, ray=claim.primal)
    return Answer(program, found.status, found.message, ray=found.ray)


def _diverged(program: Program, answer: Answer) -> bool:
    """Whether a solver stalled so far out along a ray that its point is the proof that it lacks."""
    return answer.z is not None and proves_unbounded(program, answer.z)


def _timed_out(answer: Answer, best: Answer | None, words: str) -> Answer:
    for known in (best, answer):
        if known is not None and known.feasible:
            return replace(known, status=Status.TIME_LIMIT, message=words)
    return Answer(answer.program, Status.TIME_LIMIT, words)


def _unproved(best: Answer, words: str) -> Answer:
    if best.point is None:
        return best
    failure = f"the point fails our check at tolerance {best.tolerance:g}: {best.residuals}"
    return replace(best, status=Status.INACCURATE, message="; ".join(filter(None, (failure, words))))
