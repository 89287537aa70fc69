"""Hold each claim of a proposal to the user's own problem."""

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.certificate import certify
from conicgen.certificate.distances import Distances, rows_in_doubt
from conicgen.certificate.worst_case import RISK_TOLERANCE, overrun
from conicgen.description import Chance, Problem
from conicgen.description.counts import may_fail
from conicgen.description.problem import on_samples_alone
from conicgen.evidence.points import ROUND_OFF
from conicgen.evidence.status import Status
from conicgen.families.tolerances import CERTAIN
from conicgen.inputs.record import evolve
from conicgen.solving.verdict.constraints import misses, nearby_decisions
from conicgen.solving.verdict.losses import losses_at
from conicgen.solving.verdict.proposal import Proposal

#: Of its terms: a miss that no solver's tolerance explains.
_PLAINLY = 1e-3


class Fault(Enum):
    """Why a proposal was refused, from the mildest to the worst."""

    NOT_OPTIMAL = auto()
    UNSAFE = auto()
    UNPROVED = auto()
    NO_ANSWER = auto()


class Verdict(NamedTuple):
    """A proposal cut down to what holds, the fault if that is less than it claimed, and its cost."""

    proposal: Proposal
    fault: Fault | None = None
    cost: float = np.inf


def judge(problem: Problem | None, proposal: Proposal, *, leeway: float = CERTAIN) -> Verdict:
    """The verdict on a proposal. Without a problem, the evidence of its program is all that there is.

    ``leeway`` is the share of their terms by which the deterministic constraints may be missed.
    """
    status = proposal.status
    if status in (Status.INACCURATE, Status.ERROR):
        fault = Fault.NO_ANSWER if proposal.x is None else Fault.UNPROVED
        return Verdict(replace(proposal, guarantee=None, bound=None), fault)
    if problem is None:
        return Verdict(proposal)
    if proposal.x is None:
        return _without_point(problem, proposal)
    sizes, tolerance = _precision(proposal, proposal.x)
    candidates = without_noise(problem, proposal, proposal.x)
    verdicts = []
    for x in (
        candidates if leeway == CERTAIN else (proposal.x, *candidates)
    ):  # an outside point stays if it can
        verdicts.append(_with_point(problem, replace(proposal, x=x), x, sizes, tolerance, leeway))
        if verdicts[-1].fault is None:
            return verdicts[-1]
    verdict = min(verdicts, key=severity)
    if verdict.fault == Fault.UNSAFE and verdict.proposal.status != Status.INACCURATE:
        return _by_certificate(problem, proposal, verdict.proposal)
    return verdict


def without_noise(problem: Problem, proposal: Proposal, x: Floats) -> Iterator[Floats]:
    """The decisions that are tried in place of the proposal's x. Noise alone can fail every sample."""
    sizes, tolerance = _precision(proposal, x)
    return nearby_decisions(problem, x, sizes, 10 * tolerance)


def severity(verdict: Verdict) -> tuple[int, float]:
    """Sorts verdicts, most useful first."""
    return 0 if verdict.fault is None else verdict.fault.value, verdict.cost


def is_safe(problem: Problem, x: Floats) -> bool:
    """``certify(problem, x).safe``, with no more work than that takes."""
    return all(
        overrun(chance, Distances(chance, chance.fixed(x, problem.integer), until_safe=True))
        <= RISK_TOLERANCE
        for chance in map(Chance.plain, problem.chances)
    )


def _precision(proposal: Proposal, x: Floats) -> tuple[Floats, float]:
    """The sizes of x's entries, and the share of them to which they are known."""
    tolerance = 1e-6 if proposal.answer is None else proposal.answer.tolerance
    return np.abs(x) if proposal.sizes is None else proposal.sizes, tolerance


def _with_point(
    problem: Problem, proposal: Proposal, x: Floats, sizes: Floats, tolerance: float, leeway: float
) -> Verdict:
    if (miss := next(misses(problem, x, leeway), None)) is not None:
        return _refused(proposal, Fault.UNPROVED, str(miss))
    if proposal.guarantee is not None and not is_safe(_promised(problem, proposal, x), x):
        return Verdict(proposal, Fault.UNSAFE)
    if (losses := losses_at(problem, x)).objection:
        return _refused(proposal, Fault.UNSAFE, losses.objection)
    objective, bound = problem.objective(x) + problem.sign * losses.cost, proposal.bound
    proposal = replace(proposal, objective=objective)
    cost = problem.sign * objective
    excess = np.inf if bound is None else problem.sign * (objective - bound)
    allowance = tolerance * abs(objective)
    if allowance < abs(excess) + proposal.doubt < np.inf:
        allowance += _resolution(problem, x, sizes, tolerance) + tolerance * losses.variation / 10
    if excess < 0:  # the point itself refutes a bound that is past it
        proposal = replace(proposal, bound=objective if -excess <= allowance else None)
    proved = abs(excess) + proposal.doubt <= allowance
    if proposal.local:
        proposal = replace(proposal, proved=bool(proved))
    elif proposal.status == Status.OPTIMAL and not proved:
        unproved = replace(proposal, status=Status.FEASIBLE).noted(
            "the point holds, but is not proved optimal"
        )
        return Verdict(unproved, Fault.NOT_OPTIMAL, cost)
    return Verdict(proposal, Fault.NOT_OPTIMAL if proposal.provisional else None, cost)


def _without_point(problem: Problem, proposal: Proposal) -> Verdict:
    """The evidence was checked on its program. Here it must not contradict the most obvious decision."""
    if proposal.status == Status.INFEASIBLE and proposal.guarantee in ("exact", "empirical"):
        x = np.clip(0, problem.lower, problem.upper)
        holds = next(misses(problem, x, 0), None) is None and not losses_at(problem, x).objection
        if holds and is_safe(_promised(problem, proposal, x), x):
            found = Proposal(Status.FEASIBLE, x, proposal.guarantee, solver=proposal.solver)
            return Verdict(
                found.noted("the solver found nothing, yet the point nearest to zero holds"),
                Fault.NOT_OPTIMAL,
            )
    if proposal.status == Status.UNBOUNDED and (_stays(problem, proposal) or _falls_along(problem, proposal)):
        return _refused(proposal, Fault.NO_ANSWER, "the solver's direction of unbounded cost is not feasible")
    return Verdict(proposal)


def _stays(problem: Problem, proposal: Proposal) -> bool:
    """Whether the bounds leave x no way along the ray. Only a second stage gains without end at a fixed x."""
    if any(loss.limit is None and loss.rows.plans is not None for loss in problem.losses):
        return False
    up, down = np.isinf(problem.upper), np.isinf(problem.lower)
    if (ray := proposal.ray) is not None:
        up, down = up & (ray > 0), down & (ray < 0)
    return not (up | down).any()


def _falls_along(problem: Problem, proposal: Proposal) -> bool:
    """Whether some affine row plainly falls along the ray, at more samples than may fail."""
    ray = proposal.ray
    for chance in on_samples_alone(problem).chances:
        if (rows := chance.rows).AFFINE and ray is not None:
            samples, shape = chance.ball.samples, rows.a.shape
            rates = samples @ (rows.A @ ray).reshape(shape).T + rows.b @ ray
            terms = np.abs(samples) @ (abs(rows.A) @ np.abs(ray)).reshape(shape).T + abs(rows.b) @ np.abs(ray)
            if not may_fail(chance, chance.ball.masses @ (rates < -_PLAINLY * terms)).all():
                return True
    return False


def _by_certificate(problem: Problem, original: Proposal, proposal: Proposal) -> Verdict:
    """A point that the certificate does not pass."""
    assert proposal.x is not None
    certificate = certify(_promised(problem, proposal, proposal.x), proposal.x)
    in_doubt = [part for part in certificate.parts if not part.safe]
    only_loose = all(not part.tight and part.empirical_violation <= part.risk for part in in_doubt)
    if only_loose and original.guarantee in ("safe", "relaxation") and original.answer is not None:
        verdict = judge(problem, replace(original, guarantee=None))
        if verdict.fault is None:
            safe = replace(verdict.proposal, guarantee=original.guarantee)
            return Verdict(
                safe.noted("it holds by the CVaR bound, which is sharper here than the certificate")
            )
    return _refused(proposal, Fault.UNSAFE, f"the decision fails: {certificate!r}")


def _promised(problem: Problem, proposal: Proposal, x: Floats) -> Problem:
    """The chance constraints that the guarantee promises. A relaxation promises each row alone."""
    if proposal.guarantee == "relaxation":
        alone = (
            evolve(chance, rows=chance.rows.take(np.array([t])))
            for chance in map(Chance.plain, problem.chances)
            for t in rows_in_doubt(chance, chance.fixed(x, problem.integer))
        )
        return evolve(problem, chances=tuple(alone))
    return on_samples_alone(problem) if proposal.guarantee == "empirical" else problem


def _refused(proposal: Proposal, fault: Fault, reason: str) -> Verdict:
    return Verdict(
        replace(proposal, status=Status.INACCURATE, guarantee=None, bound=None).noted(reason), fault
    )


def _resolution(problem: Problem, x: Floats, sizes: Floats, tolerance: float) -> float:
    """How finely an objective near zero must be known.

    That is a share of what it costs to move a variable until some row changes by its variation. Unlike the
    objective's terms, this does not grow with an offset in x.
    """
    steps = np.full(problem.n, np.inf)
    for chance in map(Chance.plain, problem.chances):
        fixed, b = chance.fixed(x, problem.integer), chance.rows.b.tocoo()
        variation = np.where(fixed.variation > 0, fixed.variation, np.inf)
        np.minimum.at(steps, b.col, variation[b.row] / np.abs(b.data))
    sizes = np.where(problem.integer, 1, np.maximum(sizes, np.abs(x)))
    gradient, bends, gross = problem.sign * problem.c, np.zeros(problem.n), np.abs(problem.c) @ np.abs(x)
    if (factor := problem.cost_factor) is not None:
        gradient, bends = gradient + factor.T @ (factor @ x), factor.power(2).sum(0)
    costs = [
        np.abs(gradient) * step + bends * step**2 for step in (np.where(np.isfinite(steps), steps, 0), sizes)
    ]
    typical = np.median(costs[0][costs[0] > 0]) if costs[0].any() else costs[1].sum() / 10
    return float(tolerance * typical / 10 + ROUND_OFF * (gross + abs(problem.constant)))
