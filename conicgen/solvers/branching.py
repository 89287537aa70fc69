"""Branch and bound over continuous solves, each of which is proved by its own multipliers.

It is slow beside an integer solver's, but needs no trust. A fixed integer is substituted out, so its
coefficient can be of any size.
"""

import heapq
from dataclasses import replace
from itertools import count

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats
from conicgen.cones.product import by_cone, restricted
from conicgen.evidence.linear_part import linear_part
from conicgen.evidence.points import ROUND_OFF, Bound, Point
from conicgen.evidence.status import Status
from conicgen.program import Program, raw_constant
from conicgen.solvers.answer import Answer, examined
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.continuous import continuous_answers

TOLERANCE = 1e-6
#: Seconds for completing an incumbent, even after the time limit.
_COMPLETION = 1.0


def allowance(answer: Answer) -> float:
    """How near a bound must come. A search is good to 1e-7 of the cost's terms, even where those cancel."""
    return 0.0 if answer.point is None else TOLERANCE * answer.point.cost_scale(0.1)


def completed(program: Program, primal: Floats, deadline: float, *, trust: bool = True) -> Answer:
    """The best point with these integers. With ``trust``, the rest of ``primal`` is a candidate too."""
    z = Point(program, primal).z
    given = Answer(program, Status.ERROR)
    if trust or len(program.integers) == len(z):
        given = examined(program, Claim(Status.FEASIBLE, primal=z), TOLERANCE)
    if len(program.integers) == len(z):
        return given
    values = z[program.integers]
    solved, point = _relaxed(program, values, values, max(deadline, Settings.deadline_in(_COMPLETION)), False)
    if solved.status == Status.UNBOUNDED:
        return Answer(program, Status.UNBOUNDED)
    if point is None or not solved.feasible:
        return replace(given, status=Status.INACCURATE) if solved.status == Status.INFEASIBLE else given
    again = examined(program, Claim(Status.FEASIBLE, primal=point), TOLERANCE)
    # A simplex point has exact zeros, and is the better one where it is as good.
    exact = given.feasible and given.error < 1e-11 and given.value <= again.value + 1e-3 * allowance(given)
    return replace(given if exact or (given.feasible and not again.feasible) else again, prices=solved.prices)


def branched(
    program: Program, best: Answer | None, deadline: float, most_nodes: int, in_good_units: bool
) -> Answer:
    """``optimal`` or ``infeasible`` if the search ends in time; otherwise the best point that it knows."""
    integers, part, order = program.integers, linear_part(program), count()
    leverage = np.maximum(abs(program.A).sum(0)[integers], np.abs(program.c[integers]))
    best = best or Answer(program, Status.ERROR)
    heap = [(-np.inf, 0, part.lower[integers], part.upper[integers])]
    least, diving = np.inf, None
    for _ in range(most_nodes):
        while diving is None and heap and heap[0][0] >= best.value - allowance(best) / 2:
            least = min(least, heapq.heappop(heap)[0])
        if (diving is None and not heap) or not Settings(deadline=deadline).seconds_left():
            break
        (bound, _, lower, upper), diving = diving or heapq.heappop(heap), None
        node, point = _relaxed(program, lower, upper, deadline, in_good_units)
        if node.status == Status.INFEASIBLE:
            continue
        if point is None:
            return best
        values = np.clip(point[integers], lower, upper)
        fractions = np.abs(values - np.round(values))
        if node.status == Status.OPTIMAL and node.bound is not None:
            bound = max(bound, node.bound.value + node.program.constant - raw_constant(program))
        if bound < best.value - allowance(best) / 2 and fractions.max(initial=0) < 1e-4:
            found = completed(program, point, deadline, trust=False)
            best = found if found.feasible and found.value < best.value else best
        if bound >= best.value - allowance(best) / 2:
            least = min(least, bound)
            continue
        if not (is_open := lower < upper).any():
            return best
        urgency = fractions if fractions.max() >= 1e-4 else (fractions + 1e-12) * leverage
        j = int(np.where(is_open, urgency, -1).argmax())
        cut = np.clip(np.floor(values[j]), lower[j], upper[j] - 1)
        below, above = upper.copy(), lower.copy()
        below[j], above[j] = cut, cut + 1
        children = [(bound, -next(order), lower, below), (bound, -next(order), above, upper)]
        if not best.feasible:  # the nearer side first, until there is an incumbent
            diving = children.pop(int(values[j] - cut > 0.5))
        for child in children:
            heapq.heappush(heap, child)
    least = min([least, best.value, *(entry[0] for entry in [*heap, *([diving] if diving else [])])])
    if not best.feasible:
        return Answer(program, Status.INFEASIBLE if least == np.inf else Status.ERROR, solver="clarabel")
    closed = best.value - least <= allowance(best)
    bound_found = Bound(least) if np.isfinite(least) else None
    return replace(best, status=Status.OPTIMAL if closed else Status.FEASIBLE, bound=bound_found)


def _relaxed(
    program: Program, lower: Floats, upper: Floats, deadline: float, in_good_units: bool
) -> tuple[Answer, Floats | None]:
    """The continuous program with the integers held to these ranges, and its point in all columns."""
    integers, is_fixed = program.integers, lower == upper
    z = np.zeros(len(program.c))
    z[integers[is_fixed]] = lower[is_fixed]
    free = np.setdiff1d(np.arange(len(z)), integers[is_fixed], assume_unique=True)
    A, fixed = program.A[:, free], Point(program, z)
    kept = by_cone(program.cones, np.bincount(A.indices, minlength=len(program.b)).astype(float)) > 0
    if fixed.errors[~kept].max(initial=0) > 0:
        return Answer(program, Status.INFEASIBLE), None
    constant = fixed.value + raw_constant(program)
    if not len(free):
        return Answer(replace(program, constant=constant), Status.OPTIMAL, point=fixed, bound=Bound(0.0)), z
    # Where the integers fill a row exactly, their rounding error must not pass for a constant.
    rounding = ROUND_OFF * (np.abs(program.b) + abs(program.A) @ np.abs(z))
    b = np.where(np.abs(fixed.slack) > rounding, fixed.slack, 0)
    A, b, cones = A[kept], b[kept], restricted(program.cones, kept)
    if not is_fixed.all():
        picks = sparse.eye_array(len(free), format="csr")[np.searchsorted(free, integers[~is_fixed])]
        limits = np.append(-lower[~is_fixed], upper[~is_fixed])
        rows = sparse.vstack([-picks, picks], format="csr")[np.isfinite(limits)]
        A = sparse.vstack([A[: cones.zero], rows, A[cones.zero :]], format="csc")
        b = np.insert(b, cones.zero, limits[np.isfinite(limits)])
        cones = replace(cones, nonnegative=cones.nonnegative + rows.shape[0])
    rest = Program(A, b, program.c[free], cones, constant=constant)
    answer = next(continuous_answers(rest, Settings(deadline=deadline), "clarabel", in_good_units))
    if answer.z is None:
        return answer, None
    z[free] = answer.z
    if answer.status == Status.OPTIMAL and answer.dual is not None and is_fixed.all():
        prices = np.zeros(len(kept))
        prices[kept] = answer.dual
        answer = replace(answer, prices=prices)
    return answer, z
