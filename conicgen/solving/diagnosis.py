"""Say why nothing was found: what is infeasible, which rows conflict, and what would work instead."""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate import certify
from conicgen.description import Problem
from conicgen.description.on_ball import RowsOnBall
from conicgen.description.problem import on_samples_alone
from conicgen.evidence.status import Status
from conicgen.forms.compiler import FORMS, compile_checked
from conicgen.inputs.record import evolve
from conicgen.solvers import Answer, Settings
from conicgen.solving.elastic import with_elastic_constraints, with_elastic_rows, with_shortfall
from conicgen.solving.generation.method import restated_groupings
from conicgen.solving.generation.rounds import generate
from conicgen.solving.losses import as_constraints
from conicgen.solving.reduction import without_certain_rows
from conicgen.solving.request import Request
from conicgen.solving.rescaling.origin import restate
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import Run
from conicgen.solving.search.local import exact_verdict, nearest_to_safe
from conicgen.solving.verdict import Proposal, judge
from conicgen.solving.verdict.constraints import misses
from conicgen.solving.verdict.report import listed

#: The explanation may take this long, or as long as the solve did.
_SECONDS = 3.0
_HIGHEST_RISK = 0.99


def explained(problem: Problem, request: Request, proposal: Proposal, run: Run) -> Proposal:
    """An infeasible proposal, with what its holder needs next in the message."""
    if not request.explain:
        return proposal.noted(_headline(request, proposal, None))
    deadline = min(run.settings.deadline, Settings.deadline_in(max(_SECONDS, run.elapsed)))
    own = Run(Settings(deadline=deadline))
    given, problem = problem, as_constraints(problem.with_each(RowsOnBall.plain))
    restated = restate(problem, own)
    if (conflict := _certain_conflict(problem, restated, own)) is not None:
        return proposal.noted("the problem is infeasible even without its chance constraints", conflict)
    if limits := _limits_out_of_reach(given, restated, own):
        return proposal.noted("the problem itself is infeasible", *limits)
    if not problem.chances:
        return proposal.noted(_headline(request, proposal, None))
    notes: list[str] = []
    solvable = None
    with suppress(ModelError):  # no solver takes one of these programs
        nearest = _nearest_decision(problem, restated, own)
        if nearest is not None and request.form is not None and certify(problem, nearest).safe:
            solvable = True
        notes += [
            _shortfalls(restated, request, own),
            _what_would_work(problem, restated, request, nearest, own),
        ]
        if solvable is None and request.form is not None and proposal.guarantee in ("safe", "relaxation"):
            proof = exact_verdict(restated.problem, own)
            if proof is not None and judge(problem, restated.restored(proof)).fault is None:
                solvable = proof.status != Status.INFEASIBLE
    return proposal.noted(_headline(request, proposal, solvable), *notes)


def _headline(request: Request, proposal: Proposal, solvable: bool | None) -> str:
    if proposal.guarantee in ("exact", "empirical") or solvable is False:
        return "the problem itself is infeasible"
    name = f"the {request.form or 'CVaR'} approximation is infeasible"
    if solvable:
        return f"only {name}: solve(problem) without a form can do better, since a safe decision exists"
    return f"{name} and no safe decision was found, but the problem itself is not shown to be infeasible"


def _certain_conflict(problem: Problem, restated: Scaled, run: Run) -> str | None:
    """What conflicts among the constraints that hold no uncertainty, if they are proved to."""
    certain = evolve(restated.problem, chances=(), losses=(), c=np.zeros(problem.n), cost_factor=None)
    if run.solve(compile_checked(certain, "exact")).status != Status.INFEASIBLE:
        return None
    answer = run.solve(compile_checked(with_elastic_constraints(certain), "exact"))
    if answer.x is None or not answer.feasible:
        return "no integer lies within the bounds" if answer.status == Status.INFEASIBLE else ""
    x = np.clip(restated.origin + restated.units * answer.x[: problem.n], problem.lower, problem.upper)
    missed = listed([str(miss) for miss in misses(problem, x, 1e-6)])
    culprits = _binding(restated.problem, answer)
    return (
        f"{listed(culprits) + ' conflict: ' if len(culprits) > 1 else ''}at best, {missed}" if missed else ""
    )


def _limits_out_of_reach(problem: Problem, restated: Scaled, run: Run) -> list[str]:
    """The losses that the certain constraints alone keep above their limits."""
    model, found = restated.problem, []
    for index, (given, loss, frame) in enumerate(
        zip(problem.losses, model.losses, restated.loss_frames, strict=True)
    ):
        if given.limit is not None:
            alone = evolve(
                model, chances=(), losses=(evolve(loss, limit=None),), c=0 * model.c, cost_factor=None
            )
            bound = run.solve(compile_checked(alone, "exact", layout="compact")).bound
            if bound is not None and bound.value > bound.doubt:
                least = given.limit + given.factor * frame.row_sizes[0] * bound.value
                name = f"loss[{index}]" if len(problem.losses) > 1 else "the loss"
                found.append(f"{name} cannot go below {least:.6g}, and its limit is {given.limit:g}")
    return found


def _binding(problem: Problem, answer: Answer) -> list[str]:
    """The deterministic constraints that have a multiplier."""
    if answer.dual is None:
        return []
    free = problem.lower != problem.upper
    owners = {
        "ub": ("row {} of A_ub", np.arange(len(problem.b_ub))),
        "eq": ("row {} of A_eq", np.arange(len(problem.b_eq))),
        "x_fixed": ("the bounds of x[{}]", np.flatnonzero(~free)),
        "x_lower": ("the lower bound of x[{}]", np.flatnonzero(np.isfinite(problem.lower) & free)),
        "x_upper": ("the upper bound of x[{}]", np.flatnonzero(np.isfinite(problem.upper) & free)),
    }
    priced = np.abs(answer.dual) > 1e-5 * np.abs(answer.dual).max(initial=0)
    names = []
    for block, rows in answer.program.constraints.items():
        if block in owners:
            pattern, indices = owners[block]
            names += [pattern.format(i) for i in indices[priced[rows[: len(indices)]]]]
        elif block.startswith("cones[") and priced[rows].any():
            names.append(block)
    return names


def _nearest_decision(problem: Problem, restated: Scaled, run: Run) -> Floats | None:
    """A decision that meets the deterministic constraints and comes near to being safe."""
    if not (model := without_certain_rows(restated.problem)).chances:
        return None
    found = nearest_to_safe(model, None, run)
    if found.x is None:
        return None
    verdict = judge(problem, restated.restored(Proposal.of(found.answer, x=found.x, bound=None, local=True)))
    return verdict.proposal.x if verdict.fault is None else None


def _convex(restated: Scaled, model: Problem, request: Request, run: Run) -> Answer:
    """The requested form of a variant of the problem; ``cvar`` stands in for those that are not convex."""
    form = FORMS[request.form or "exact"]
    if not form.uses_samples:
        return run.solve(compile_checked(model, request.form or "", layout="compact"))
    if form.guarantee == "empirical":
        model = on_samples_alone(model)
    if form.grouping is None or request.optimize_weights:
        frames = [frame._replace(row_sizes=np.ones_like(frame.row_sizes)) for frame in restated.frames]
        restated, request = restated._replace(frames=frames), Request("cvar")
    with run.about("diagnosis"):
        return generate(model, restated_groupings(restated._replace(problem=model), request), run).answer


def _shortfalls(restated: Scaled, request: Request, run: Run) -> str:
    """By how much the uncertain rows would have to be eased."""
    problem = restated.problem
    answer = _convex(restated, with_elastic_rows(problem), request, run)
    if answer.status == Status.INFEASIBLE:
        return f"no constant would help: {_why_no_constant_helps(problem, request)}"
    if answer.x is None or not answer.feasible:
        return ""
    eased = answer.x[problem.n :]
    amounts = eased * np.concatenate([frame.row_sizes for frame in restated.frames])
    names = [
        f"row {t}" + (f" of chance[{k}]" if len(problem.chances) > 1 else "")
        for k, chance in enumerate(problem.chances)
        for t in range(chance.rows.T)
    ]
    short = [
        f"{names[i]} by {_rounded(amounts[i], math.ceil)}"
        for i in np.argsort(-eased)
        if eased[i] > 1e-6 * eased.max()
    ]
    if eased.max() <= 1e-9:
        return ""
    limits = _binding(problem, answer)
    return f"it would suffice to ease {listed(short)}" + (
        f", in conflict with {listed(limits)}" if limits else ""
    )


def _why_no_constant_helps(problem: Problem, request: Request) -> str:
    recourse = any(part.rows.plans is not None for part in problem.uncertain)
    cause = "a row falls without end on the support" + ", or has no second stage" * recourse
    if FORMS[request.form or "exact"].uses_samples or all(
        c.ball.support is not None for c in problem.chances
    ):
        return cause
    return (
        f"{cause}; this form guards against every ξ there, and a ball without a support allows all of R^m, "
        "so give it one, as in Wasserstein(..., support=Box(lower, upper))"
    )


def _what_would_work(
    problem: Problem, restated: Scaled, request: Request, nearest: Floats | None, run: Run
) -> str:
    """The largest radius and the least risk that were seen to work, each with the other left as it is."""
    form, model = FORMS[request.form or "exact"], restated.problem
    if not form.uses_samples:
        return ""
    radii, risks = (
        np.array(values) for values in zip(*((c.ball.radius, c.risk) for c in problem.chances), strict=True)
    )
    radii = radii * (form.guarantee != "empirical")

    def shortfall(radius_factor: float, risk_factor: float) -> float:
        chances = (
            evolve(c, ball=evolve(c.ball, radius=c.ball.radius * radius_factor), risk=c.risk * risk_factor)
            for c in model.chances
        )
        variant = evolve(model, chances=tuple(chances))
        answer = _convex(
            restated, with_shortfall(variant, [np.ones(c.rows.T) for c in model.chances]), request, run
        )
        if answer.x is None or not answer.feasible:
            raise _Undecided
        return float(answer.x[-1]) - 1e-9

    radius = _edge(lambda factor: shortfall(factor, 1), 0.0) if radii.any() else None
    risk = _edge(lambda factor: shortfall(1, factor), _HIGHEST_RISK / risks.max())
    if nearest is not None and form.guarantee in ("exact", "empirical"):  # any decision's certificate will do
        parts = certify(problem if radii.any() else on_samples_alone(problem), nearest).parts
        if (needed := max(part.violation / part.risk for part in parts)) * risks.max() < 1:
            risk = min(risk or np.inf, needed)
        if radii.any() and all(part.max_radius is not None for part in parts):
            radius = max(
                radius or 0, min((p.max_radius or 0) / r for p, r in zip(parts, radii, strict=True) if r)
            )
    hints = []
    if radius is not None:
        hints.append(
            f"the largest radius found to work is {listed([_rounded(r, math.floor) for r in radius * radii])}"
        )
    if risk is not None:
        hints.append(
            f"the least risk found to work is {listed([_rounded(r, math.ceil) for r in risk * risks])}"
        )
    return ", and ".join(hints) or (
        "" if run.expired else "no smaller radius or larger risk was found to work"
    )


class _Undecided(Exception):
    """A solve gave no shortfall, so a search for the edge cannot go on."""


def _edge(shortfall: Callable[[float], float], easiest: float) -> float | None:
    """The factor nearest to one at which no shortfall was seen."""
    from scipy.optimize import brentq  # slow to import

    seen: dict[float, float] = {}

    def recorded(factor: float) -> float:
        if factor not in seen:
            seen[factor] = shortfall(factor)
        return seen[factor]

    with suppress(_Undecided):
        if recorded(easiest) <= 0 < recorded(1.0):
            brentq(recorded, easiest, 1.0, xtol=1e-9, rtol=4e-3, maxiter=25, disp=False)
    return min(
        (factor for factor, value in seen.items() if value <= 0), key=lambda f: abs(f - 1), default=None
    )


def _rounded(value: float, direction: Callable[[float], int]) -> str:
    """Three digits, on the side that still works."""
    if value <= 0:
        return "0"
    step = 10.0 ** (math.floor(math.log10(value)) - 2)
    return f"{direction(round(value / step, 6)) * step:.3g}"
