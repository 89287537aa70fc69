"""Methods that hand one whole program to a solver."""

from collections.abc import Iterator

from conicgen.forms.big_m.weight_limits import weights_on_limit
from conicgen.forms.compiler import compile_checked
from conicgen.program import Program
from conicgen.solving.request import Request
from conicgen.solving.rescaling.restatement import Scaled
from conicgen.solving.run import Run
from conicgen.solving.verdict import Proposal


def program_proposals(program: Program, run: Run) -> Iterator[Proposal]:
    """What the solvers make of a program."""
    for answer in run.answers(program):
        yield Proposal.of(answer).noted(*program.notes, weights_on_limit(program, answer.z))


def compact(restated: Scaled, request: Request, run: Run) -> Iterator[Proposal]:
    """The compact layout. Without chance constraints, every form is the problem itself."""
    program = compile_checked(restated.problem, request.form or "exact", layout="compact", **request.options)
    return program_proposals(program, run)
