"""The route of `load_solution`: another solver's point goes straight to the gate."""

from dataclasses import replace

from conicgen.basics.arrays import Floats
from conicgen.description import Problem
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.result import Result
from conicgen.solvers.answer import examined
from conicgen.solvers.claims import Claim
from conicgen.solving.pipeline import judge_for
from conicgen.solving.verdict import Effort, Proposal, result_of


def outside_result(program: Program, primal: Floats, dual: Floats | None, tolerance: float) -> Result:
    """``optimal`` if the dual proves it, ``feasible`` if only the point passes, and else ``inaccurate``."""
    answer = examined(program, Claim(Status.OPTIMAL, primal=primal, dual=dual), tolerance)
    doubt = ""
    if dual is not None and answer.status != Status.OPTIMAL:
        doubt = f"the dual does not prove optimality: {answer.residuals}; its sign must give Aᵀy + c = 0"
        answer = examined(program, Claim(Status.FEASIBLE, primal=primal), tolerance)
    if not answer.feasible:
        answer = replace(
            answer, message=f"the point fails our check at tolerance {tolerance:g}: {answer.residuals}"
        )
    proposal = Proposal.of(answer, solver="external").noted(doubt, *program.notes)
    problem = program.source if isinstance(program.source, Problem) else None
    return result_of(
        judge_for(program, proposal, leeway=tolerance).proposal, problem, program.form, Effort(), program
    )
