"""Build the user's result from a verdict."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.description import Loss, Problem
from conicgen.display.labelled import labelled
from conicgen.evidence.status import Status
from conicgen.inputs.record import evolve
from conicgen.program import Program, user_objective
from conicgen.result import Marginals, Result
from conicgen.solving.marginals import marginals_of
from conicgen.solving.verdict.losses import losses_at
from conicgen.solving.verdict.proposal import Proposal

_MOST_NAMED, _PROBED = 6, 1000
#: Columns whose spreads differ by this factor are probably in different units.
_UNLIKE = 100


class Effort(NamedTuple):
    """What a call took; the fields are those of `Result`."""

    rounds: int = 1
    build_time: float = 0.0
    solve_time: float = 0.0


def result_of(
    proposal: Proposal,
    problem: Problem | None,
    form: str | None,
    effort: Effort,
    program: Program | None = None,
    warm: object = None,
) -> Result:
    """The result of a proposal that has passed the gate. With ``program``, it holds the raw vectors too."""
    x, answer = proposal.x, proposal.answer
    if x is not None and problem is not None:
        problem.verify(x)
    objective: float | None = None
    primal: Floats | None = None
    variables: dict[str, Floats] = {}
    if x is not None and program is not None and answer is not None and answer.z is not None:
        primal = answer.z.copy()
        primal[program.variables.get("x", ...)] = x
        if problem is not None and problem.cost_factor is not None:  # far from zero, its cone is met coarsely
            bend = program.variables["quadratic_cost"]
            primal[bend] = max(primal[bend], ((problem.cost_factor @ x) ** 2).sum() / 2)
        objective, variables = user_objective(program, float(program.c @ primal)), program.unpack(primal)
    elif x is not None and problem is not None:
        objective, variables = _objective(problem, proposal, x), {"x": x}
    bound, weights = proposal.bound, proposal.weights
    if bound is not None and objective is not None:
        maximising = (program or problem or Program).sense == "max"
        bound = max(bound, objective) if maximising else min(bound, objective)
    return Result(
        status=proposal.status,
        objective=objective,
        x=x if x is None or problem is None else labelled(x, problem.labels["n"]),
        guarantee=proposal.guarantee,
        message=proposal.message,
        bound=bound,
        variables=variables,
        primal=primal,
        dual=None if primal is None or answer is None else answer.dual,
        residuals=None if x is None or answer is None else answer.residuals,
        solver=proposal.solver,
        build_time=effort.build_time,
        solve_time=effort.solve_time,
        form=form,
        layout=program.layout if program else "compact" if answer else None,
        rounds=effort.rounds,
        samples_used=proposal.samples_used,
        weights=weights[0] if weights is not None and len(weights) == 1 else weights,
        relaxation=proposal.relaxation,
        marginals=None if problem is None else _marginals(problem, proposal),
        _problem=problem,
        _warm=warm,
    )


def _objective(problem: Problem, proposal: Proposal, x: Floats) -> float:
    if proposal.objective is not None:
        return proposal.objective
    return (
        problem.objective(x) + problem.sign * losses_at(evolve(problem, losses=_unlimited(problem)), x).cost
    )


def _unlimited(problem: Problem) -> tuple[Loss, ...]:
    return tuple(loss for loss in problem.losses if loss.limit is None)


def remarks(problem: Problem, proposal: Proposal) -> Iterator[str]:
    """What a result says of its problem's losses and balls."""
    if problem.losses and proposal.x is not None and proposal.guarantee is not None:
        yield (
            "the worst-case loss is exact" if len(problem.losses) == 1 else "the worst-case losses are exact"
        )
    balls = {
        (id(ball.samples), id(ball.masses)): ball
        for ball in (part.ball for part in problem.uncertain)
        if ball.radius
    }
    for ball in (one.without_weightless() for one in balls.values()):
        spreads = ball.samples[:: len(ball.samples) // _PROBED + 1].std(0)
        spreads = spreads[spreads > 1e-12 * np.abs(ball.samples[0])]
        if ball.scale is None and len(spreads) and spreads.max() > _UNLIKE * spreads.min():
            yield (
                f"the samples' columns have spreads from {spreads.min():.2g} to {spreads.max():.2g}, yet "
                "share one radius; if their units differ, give Wasserstein a scale, such as samples.std(0)"
            )
            return


def _marginals(problem: Problem, proposal: Proposal) -> Marginals | None:
    answer, units = proposal.answer, proposal.price_units
    if answer is None or proposal.x is None or proposal.status == Status.INACCURATE:
        return None
    held = [
        *(["the integers"] if problem.integer.any() or len(answer.program.integers) else []),
        *(["the row weights"] if proposal.local or proposal.relaxation is not None else []),
        *(["the samples set aside"] if proposal.local else []),
    ]
    note = f"of the last convex program, with {listed(held)} held fixed" if held else ""
    return marginals_of(problem, answer, units and units(problem.first_rows[-1]), note)


def how_far(proposal: Proposal) -> str:
    """What its bound says of the decision of a local search."""
    if proposal.proved:
        return "this decision is optimal: it meets a bound on the exact optimum"
    said = "the best safe decision found; the exact optimum may be better"
    if proposal.objective is None or proposal.bound is None:
        return f"{said}, and no bound on it was found"
    return f"{said}, but by no more than {abs(proposal.objective - proposal.bound) * 1.005:.3g}"


def without_point(proposal: Proposal) -> str:
    """What to tell the holder of a proposal that has no point, from its status and evidence alone."""
    if proposal.status == Status.UNBOUNDED:
        along = ""
        if proposal.ray is not None:
            moving = np.flatnonzero(proposal.ray)
            along = f" along a direction that moves {listed([f'x[{j}]' for j in moving])}"
        return f"the objective improves without end{along}; a bound or a constraint may be missing"
    if proposal.status == Status.TIME_LIMIT:
        return "the time limit came before any feasible point; allow more time"
    if proposal.status == Status.INFEASIBLE:
        return "no point meets all the constraints"
    return "no solver gave an answer that passes our checks; rescale the model, or try another solver"


def conflicting_rows(program: Program, ray: Floats) -> str:
    """The rows that a proof of infeasibility combines, those with the largest demands first."""
    weights = np.abs(ray) * (abs(program.A).sum(1) + np.abs(program.b))
    rows: Indices = np.flatnonzero(weights > 1e-6 * weights.max())
    rows = rows[np.argsort(-np.abs(ray * program.b)[rows], kind="stable")]
    names = [f"row {i}" for i in rows]
    for name, indices in program.constraints.items():
        for rank, row in enumerate(rows[:_MOST_NAMED]):
            for place in np.argwhere(indices == row).tolist()[:1]:
                names[rank] = name + (str(place) if place else "")
    return f"no point meets {listed(names)} together"


def listed(names: list[str]) -> str:
    """A few names in a sentence."""
    if len(names) > _MOST_NAMED:
        names = [*names[: _MOST_NAMED - 1], f"{len(names) - _MOST_NAMED + 1:,} more"]
    return " and ".join(filter(None, (", ".join(names[:-1]), *names[-1:])))
