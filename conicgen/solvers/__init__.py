"""One program to a solver, and back with only what the evidence shows."""

from collections.abc import Iterator

from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.answer import Answer
from conicgen.solvers.choice import SOLVERS, check_data, chosen_solver
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.continuous import continuous_answers, rough_claim
from conicgen.solvers.integer import integer_answers

__all__ = ["SOLVERS", "Answer", "Settings", "answers", "rough", "solve_program"]


def answers(
    program: Program, settings: Settings, *, in_good_units: bool = False, first: Claim | None = None
) -> Iterator[Answer]:
    """At least one answer. Asking for the next means that the last would not do, and buys more care.

    ``first`` is what `rough` said of the program, if it was asked.
    """
    check_data(program)
    solver = chosen_solver(program, settings.solver)
    if len(program.integers) or solver == "scip":
        return integer_answers(program, settings, solver, in_good_units)
    return continuous_answers(program, settings, solver, in_good_units, first)


def rough(program: Program, settings: Settings, *, in_good_units: bool = False) -> Claim:
    """One unchecked solve, where that is cheaper than an answer; otherwise a claim of nothing."""
    solver = chosen_solver(program, settings.solver)
    if len(program.integers) or solver == "scip":
        return Claim(Status.ERROR)
    return rough_claim(program, settings, solver, in_good_units)


def solve_program(program: Program, settings: Settings, *, in_good_units: bool = False) -> Answer:
    """The first of the `answers`."""
    return next(answers(program, settings, in_good_units=in_good_units))
