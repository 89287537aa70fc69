"""The best decision that can be shown to be safe, and the best that row weights alone can give."""

from dataclasses import replace

import numpy as np

from conicgen.arrays import Floats
from conicgen.certificate import certify
from conicgen.description import Problem, evolve
from conicgen.description.scaling import Scaled
from conicgen.errors import ModelError
from conicgen.forms import cvar
from conicgen.forms.exact import exact_applies
from conicgen.forms.shared_norm import is_binary
from conicgen.result import Result, Status, noted
from conicgen.strategies.binary import search_applies
from conicgen.strategies.frames import restate, restored
from conicgen.strategies.generation import generate
from conicgen.strategies.presolve import without_certain_rows
from conicgen.strategies.routes import per_chance, solve_form
from conicgen.strategies.run import Run
from conicgen.strategies.slack import Judged, judge, secured, spend_slack
from conicgen.strategies.weights import (
    Weighted,
    at_weights,
    cost_of,
    descend,
    distance_weights,
    least_shortfall,
    optimize_weights,
)

#: Without a time limit, how long an exact search that the user did not ask for may take.
_EXACT_SECONDS = 60.0
#: Past this many samples, an integer program rarely settles feasibility in that time.
_PROOF_SAMPLES = 2000


def best_weights(problem: Problem, run: Run) -> Result:
    """``solve(problem, form="cvar", weights="optimize")``."""
    restated = restate(problem, run)
    relaxation, best = _search_weights(restated, run, tolerance=1e-6)
    result = replace(restored(problem, restated, best.result), form="cvar", guarantee="safe")
    if run.expired and result.status == Status.OPTIMAL:
        result = replace(result, status=Status.TIME_LIMIT)
    if result.x is not None:
        weights = [w / frame.row_sizes for w, frame in zip(best.weights, restated.frames, strict=True)]
        result = replace(result, weights=per_chance([w / w.mean() for w in weights]))
    if relaxation.status == Status.INFEASIBLE:
        return noted(
            result, "no row weights work, since cvar_relax is infeasible; the exact problem may not be"
        )
    if result.status == Status.INFEASIBLE:
        return noted(result, "the search found no row weights that work; some may exist")
    if relaxation.status != Status.OPTIMAL:
        return result
    value = restored(problem, restated, relaxation).objective
    return noted(
        replace(result, relaxation=value),
        f"optimal for the weights found; no weights beat {value:.8g}, the value of cvar_relax, "
        "which does not bound the exact problem",
    )


def best_safe(problem: Problem, run: Run) -> Result:
    """``solve(problem)``."""
    model = without_certain_rows(problem)
    if not model.chances:
        result = solve_form(model, "robust", run)[0]
        return replace(result, guarantee="exact", form=None)
    if is_binary(model).all() and (search_applies(model) or exact_applies(model)):
        with run.limited(_EXACT_SECONDS if np.isinf(run.settings.deadline) else np.inf):
            result = solve_form(model, "exact", run)[0]
        if result.status != Status.TIME_LIMIT or result.x is not None:
            return certified(problem, result)
    result = local_search(model, run)
    if result.status == Status.UNBOUNDED:  # a safe set that is unbounded makes the problem so
        return replace(result, guarantee="exact")
    if result.status == Status.INFEASIBLE:
        return certified(problem, _verdict(model, result, run))
    if run.expired and result.status == Status.OPTIMAL:
        result = replace(result, status=Status.TIME_LIMIT)
    result = certified(problem, result)
    if result.guarantee == "safe" and result.x is not None:
        return noted(result, "the best safe decision found; the exact optimum may be better")
    return result


def local_search(problem: Problem, run: Run) -> Result:
    """Optimise the weights, then spend the slack. The point has yet to pass the user's certificate."""
    restated = restate(problem, run)
    relaxation, start = _search_weights(restated, run, tolerance=2e-3)
    best = secured(restated.problem, restated.problem, start, run)
    if start.result.status in (Status.INFEASIBLE, Status.INACCURATE, Status.ERROR):
        best = _first_safe(restated.problem, relaxation.x, run) or best
    if best.safe:
        best = spend_slack(restated.problem, best, run)
    return replace(restored(problem, restated, best.result), guarantee="safe", bound=None)


def _search_weights(restated: Scaled, run: Run, tolerance: float) -> tuple[Result, Weighted]:
    """``cvar_relax``, and the best weights from there. Equal weights are a floor, but never the start."""
    problem = restated.problem
    relaxation = generate(problem, [cvar.relaxed(chance) for chance in problem.chances], run)
    if relaxation.result.status == Status.INFEASIBLE or all(chance.rows.T == 1 for chance in problem.chances):
        return relaxation.result, Weighted(relaxation.result, distance_weights(problem, None), [])
    best = optimize_weights(problem, run, relaxation.result.x, tolerance)
    if best.result.status != Status.UNBOUNDED and not run.expired:
        guess = relaxation.result.x if best.result.x is None else best.result.x
        equal = at_weights(problem, [frame.row_sizes for frame in restated.frames], run, guess)
        reached = cost_of(problem, best.result) if best.result.status == Status.OPTIMAL else np.inf
        if equal.result.status == Status.OPTIMAL and cost_of(problem, equal.result) < reached:
            best = descend(problem, equal, run, tolerance)
    return relaxation.result, best


def _first_safe(problem: Problem, guess: Floats | None, run: Run) -> Judged | None:
    """Where no CVaR constraint can be met: drive the rows' shortfall to zero with every tool."""
    relaxed, nearest = least_shortfall(problem, distance_weights(problem, guess), run)
    found = secured(relaxed, relaxed, nearest, run)
    if not found.safe:
        return None
    result = spend_slack(relaxed, found, run, good_enough=0.0).result
    candidate = judge(problem, replace(result, x=None if result.x is None else result.x[:-1]))
    return candidate if candidate.safe else None


def _verdict(problem: Problem, result: Result, run: Run) -> Result:
    """Nothing safe was found. Try to tell whether anything safe exists."""
    certain = evolve(problem, chances=())
    if solve_form(certain, "robust", run)[0].status == Status.INFEASIBLE:
        return noted(
            replace(result, guarantee="exact"),
            "the problem is infeasible even without its chance constraints",
        )
    if max(len(chance.ball.samples) for chance in problem.chances) <= _PROOF_SAMPLES:
        form = "exact" if exact_applies(problem) else "saa"
        # Only feasibility matters to the sample average, which relaxes the problem.
        model = problem if form == "exact" else evolve(problem, c=0 * problem.c, cost_factor=None)
        try:
            with run.limited(_EXACT_SECONDS / 3):
                proof = solve_form(model, form, run)[0]
        except ModelError:  # no Big-M can be derived, or no solver takes the cones
            proof = Result(Status.ERROR)
        if proof.status == Status.INFEASIBLE:
            return noted(
                replace(proof, guarantee="exact"), f"the problem itself is infeasible, since {form} is"
            )
        if form == "exact" and (proof.x is not None or proof.status == Status.UNBOUNDED):
            return noted(proof, "only the CVaR approximation is infeasible")
    return noted(
        result,
        "the CVaR approximation is infeasible and no safe decision was found, "
        "but the problem itself is not shown to be infeasible",
    )


def certified(problem: Problem, result: Result) -> Result:
    """Hold the final decision to the certificate that the user would run."""
    if result.x is None or (certificate := certify(problem, result.x)).safe:
        return result
    if not certificate.tight and (result.status, result.guarantee) == (Status.OPTIMAL, "safe"):
        return noted(result, "it is safe by the CVaR bound, which is sharper here than the certificate")
    return noted(
        replace(result, status=Status.INACCURATE, guarantee=None), f"the decision fails: {certificate!r}"
    )
