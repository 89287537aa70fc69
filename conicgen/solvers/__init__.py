"""One program to a solver, and back with only what the evidence shows."""

from collections.abc import Iterator

from conicgen.program import Program
from conicgen.solvers.answer import Answer
from conicgen.solvers.choice import SOLVERS, check_data, chosen_solver
from conicgen.solvers.claims import Settings
from conicgen.solvers.continuous import continuous_answers
from conicgen.solvers.integer import integer_answers

__all__ = ["SOLVERS", "Answer", "Settings", "answers", "solve_program"]


def answers(program: Program, settings: Settings, *, in_good_units: bool = False) -> Iterator[Answer]:
    """At least one answer. Asking for the next means that the last would not do, and buys more care."""
    check_data(program)
    solver = chosen_solver(program, settings.solver)
    searches = len(program.integers) or solver == "scip"
    return (integer_answers if searches else continuous_answers)(program, settings, solver, in_good_units)


def solve_program(program: Program, settings: Settings, *, in_good_units: bool = False) -> Answer:
    """The first of the `answers`."""
    return next(answers(program, settings, in_good_units=in_good_units))
