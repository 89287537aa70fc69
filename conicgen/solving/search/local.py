"""The best decision that can be shown to be safe, and the best that row weights alone can give."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.basics.errors import ModelError
from conicgen.description import Problem
from conicgen.evidence.status import Status
from conicgen.forms import cvar
from conicgen.forms.compiler import compile_checked
from conicgen.forms.exact import exact_applies
from conicgen.inputs.record import evolve
from conicgen.solvers import Answer
from conicgen.solving import cuts
from conicgen.solving.generation.rounds import generate
from conicgen.solving.reduction import without_balances
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import Run
from conicgen.solving.search.judging import Judged, judged, secured
from conicgen.solving.search.neighbours import best_neighbour
from conicgen.solving.search.setting_aside import solve_without
from conicgen.solving.search.slack import COARSE_WEIGHTS, integer_steps, spend_slack
from conicgen.solving.search.weights import (
    Weighted,
    at_weights,
    cost_of,
    descend,
    distance_weights,
    least_shortfall,
    optimize_weights,
)
from conicgen.solving.switches import with_switches
from conicgen.solving.verdict import Proposal

#: How long an integer program may take to settle whether anything safe exists.
_PROOF_SECONDS = 5.0
#: Past this many samples, or coefficients of rows at samples, it rarely does in that time.
_PROOF_SAMPLES, _PROOF_ENTRIES = 2000, 2_000_000
_INTEGER_STEPS = 4
#: Closing the last of a large model's gap takes longest, and polishing gains more.
_LARGE_GAP = 0.005


def best_weights(restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """``solve(problem, form="cvar", weights="optimize")``."""
    relaxation, best = _search_weights(restated, run, tolerance=1e-6)
    proposal = stopped(Proposal.of(best.answer, guarantee="safe", samples_used=best.samples_used), run)
    if proposal.x is not None:
        weights = [w / frame.row_sizes for w, frame in zip(best.weights, restated.frames, strict=True)]
        proposal = replace(proposal, weights=[w / w.mean() for w in weights])
    if relaxation.status == Status.INFEASIBLE:
        proposal = proposal.noted("no row weights work, since cvar_relax is infeasible")
    elif proposal.status == Status.INFEASIBLE:
        proposal = proposal.noted("the search found no row weights that work; some may exist")
    elif relaxation.status == Status.OPTIMAL and relaxation.x is not None:
        value = restated.objective(relaxation.x)
        proposal = replace(proposal, relaxation=value).noted(
            f"optimal for the weights found; no weights beat {value:.8g}, the value of cvar_relax, "
            "which does not bound the exact problem"
        )
    yield proposal


def local_search(restated: Scaled, run: Run) -> Judged:
    """Optimise the weights, then spend the slack."""
    if (balanced := without_balances(restated.problem)) is not None:
        problem, kept = balanced
        frames = [
            f._replace(row_sizes=f.row_sizes[rows])
            for f, rows in zip(restated.frames, kept, strict=True)
            if rows.any()
        ]
        found = local_search(restated._replace(problem=problem, frames=frames), run)
        if found.safe or found.answer.status == Status.UNBOUNDED:
            return found
    problem = restated.problem
    if (problem.integer & (problem.lower < problem.upper)).any() and problem.chances:
        relaxed = evolve(with_switches(problem), integer=np.zeros(problem.n, bool))
        guide = _first_weights(restated._replace(problem=relaxed), run)[1]
        with run.changed(gap=max(run.settings.gap, _own_gap(problem, guide.answer.x, run))):
            return _with_integers(restated, relaxed, guide, run)
    guess, start = _first_weights(restated, run)
    best = _made_safe(problem, secured(problem, start, run), guess, run)
    best = spend_slack(problem, best, run) if best.safe and problem.chances else best
    return best._replace(hampered=start.answer.status in (Status.INACCURATE, Status.ERROR))


def _own_gap(problem: Problem, x: Floats | None, run: Run) -> float:
    """A solver's gap is a share of the whole objective, but ours is one of the cost without its constant."""
    if x is None or not cuts.applies(problem, run):
        return 0.0
    varying, whole = abs(cost_of(problem, x)), abs(problem.objective(x))
    return _LARGE_GAP * (varying / whole if whole > varying else 1)


def _with_integers(restated: Scaled, relaxed: Problem, guide: Weighted, run: Run) -> Judged:
    """Integer solves are dear. So the weights come from the relaxation, and each new point is polished
    with its integers fixed."""
    problem = with_switches(restated.problem, guide.answer.x)

    def polished(found: Judged) -> Judged:
        if not found.safe or found.x is None or problem.integer.all():
            return found
        lower, upper = (np.where(problem.integer, found.x, side) for side in (problem.lower, problem.upper))
        again = local_search(restated._replace(problem=evolve(relaxed, lower=lower, upper=upper)), run)
        return _better(problem, found, again)

    starts = [[frame.row_sizes for frame in restated.frames], guide.weights]
    best = polished(secured(problem, at_weights(problem, starts[0], run, guide.answer.x), run))
    if any(chance.rows.T > 1 for chance in problem.chances) and not run.expired:
        other = secured(problem, at_weights(problem, starts[1], run, guide.answer.x), run)
        best = _better(problem, best, polished(other))
    if not best.safe:
        best = polished(_made_safe(problem, best, guide.answer.x, run))
    tried: list[list[set[int]]] = []
    for _ in range(_INTEGER_STEPS if best.safe else 0):
        before, best = best, best_neighbour(problem, best, run)
        for aside in integer_steps(problem, best, tried):
            if run.expired or best.answer.status == Status.UNBOUNDED:
                return best
            best = _better(problem, best, polished(solve_without(problem, aside, best.x, run)))
        if best is before or not best.safe:
            break
    return best


def _better(problem: Problem, first: Judged, second: Judged) -> Judged:
    if Status.UNBOUNDED in (first.answer.status, second.answer.status):
        return first if first.answer.status == Status.UNBOUNDED else second
    cost = cost_of(problem, first.x) if first.safe else np.inf
    return (
        second
        if second.safe and cost_of(problem, second.x) + 1e-7 * abs(cost_of(problem, second.x)) < cost
        else first
    )


def _made_safe(problem: Problem, found: Judged, guess: Floats | None, run: Run) -> Judged:
    if found.safe or found.answer.status in (Status.UNBOUNDED, Status.TIME_LIMIT):
        return found
    nearest = nearest_to_safe(problem, guess, run)
    return found if nearest.x is None else _better(problem, found, judged(problem, nearest.answer, nearest.x))


def nearest_to_safe(problem: Problem, guess: Floats | None, run: Run) -> Judged:
    """Where no CVaR constraint can be met: drive the rows' shortfall to zero with every tool."""
    relaxed, nearest = least_shortfall(problem, distance_weights(problem, guess), run)
    found = secured(relaxed, nearest, run)
    if found.safe:
        found = spend_slack(relaxed, found, run, good_enough=0.0)
    if found.x is None or found.answer.point is None or not found.answer.feasible:
        return found._replace(x=None)
    columns = found.answer.program.variables["x"][:-1]
    program = replace(found.answer.program, variables={"x": columns})
    return found._replace(answer=replace(found.answer, program=program), x=found.x[:-1])


def exact_verdict(problem: Problem, run: Run) -> Proposal | None:
    """What a short integer solve shows of the problem itself: that it is infeasible, or a decision."""
    certain = run.solve(
        compile_checked(evolve(problem, chances=(), c=0 * problem.c, cost_factor=None), "exact")
    )
    if certain.status == Status.INFEASIBLE:
        return Proposal.of(certain)
    for chance in problem.chances:
        N, rows = len(chance.ball.samples), chance.rows
        if run.expired or N > _PROOF_SAMPLES or N * (rows.A.nnz + rows.b.nnz + rows.T) > _PROOF_ENTRIES:
            return None
    form = "exact" if exact_applies(problem) else "saa"
    # Only feasibility matters to the sample average, which relaxes the problem.
    model = problem if form == "exact" else evolve(problem, c=0 * problem.c, cost_factor=None)
    try:
        with run.limited(_PROOF_SECONDS):
            proof = Proposal.of(run.solve(compile_checked(model, form, layout="compact")), guarantee="exact")
    except ModelError:  # no Big-M can be derived, or no solver takes the cones
        return None
    if proof.status == Status.INFEASIBLE:
        return proof
    if form == "exact" and (proof.x is not None or proof.status == Status.UNBOUNDED):
        return proof.noted("only the CVaR approximation is infeasible")
    return None


def _first_weights(restated: Scaled, run: Run) -> tuple[Floats | None, Weighted]:
    """A guess at x, and coarse weights. With many rows a safe point comes first, in case time runs out."""
    problem = restated.problem
    if cuts.applies(problem, run):
        equal = at_weights(problem, [frame.row_sizes for frame in restated.frames], run, run.start)
        if equal.answer.feasible or run.expired:
            x = equal.answer.x
            best = equal if run.expired else at_weights(problem, distance_weights(problem, x), run, x)
            if not best.answer.feasible or cost_of(problem, best.answer.x) > cost_of(problem, x):
                best = equal
            return x, descend(problem, best, run, COARSE_WEIGHTS)
    relaxation, best = _search_weights(restated, run, COARSE_WEIGHTS)
    return relaxation.x, best


def _search_weights(restated: Scaled, run: Run, tolerance: float) -> tuple[Answer, Weighted]:
    """``cvar_relax``, and the best weights from there. Equal weights are a floor, but never the start."""
    problem = restated.problem
    with run.about("cvar_relax"):
        solution = generate(problem, [cvar.relaxed(chance) for chance in problem.chances], run, run.start)
    relaxation = solution.answer
    if relaxation.status == Status.INFEASIBLE or all(chance.rows.T == 1 for chance in problem.chances):
        return relaxation, Weighted(relaxation, distance_weights(problem, None), [], solution.samples_used)
    best = optimize_weights(problem, run, relaxation.x, tolerance)
    if best.answer.status != Status.UNBOUNDED and not run.expired:
        guess = relaxation.x if best.answer.x is None else best.answer.x
        equal = at_weights(problem, [frame.row_sizes for frame in restated.frames], run, guess)
        reached = cost_of(problem, best.answer.x) if best.answer.status == Status.OPTIMAL else np.inf
        if equal.answer.status == Status.OPTIMAL and cost_of(problem, equal.answer.x) < reached:
            best = descend(problem, equal, run, tolerance)
    return relaxation, best


def stopped(proposal: Proposal, run: Run) -> Proposal:
    """A search that the time limit has cut short has not run to its end."""
    cut_short = run.expired and proposal.status == Status.OPTIMAL
    return replace(proposal, status=Status.TIME_LIMIT) if cut_short else proposal
