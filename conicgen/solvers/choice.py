"""Which solver takes which program."""

import importlib
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.errors import ModelError
from conicgen.cones.product import row_ranges
from conicgen.program import Program


class Abilities(NamedTuple):
    """What a solver takes beyond linear rows."""

    integers: bool
    second_order: bool
    semidefinite: bool


#: In order of preference. Each name is a module of `adapters`, imported on first use.
SOLVERS = {
    "clarabel": Abilities(integers=False, second_order=True, semidefinite=True),
    "scs": Abilities(integers=False, second_order=True, semidefinite=True),
    "scip": Abilities(integers=True, second_order=True, semidefinite=False),
    "highs": Abilities(integers=True, second_order=False, semidefinite=False),
    # After SCIP, which takes all that it takes, so it runs only when named.
    "gurobi": Abilities(integers=True, second_order=True, semidefinite=False),
}
_NEEDS = ("integer variables", "second-order cones", "semidefinite blocks")


def adapter(name: str) -> Any:
    """The module of a solver."""
    return importlib.import_module(f"conicgen.solvers.adapters.{name}")


def able_solvers(program: Program) -> list[str]:
    """Those that take the program, in order of preference."""
    return [name for name in SOLVERS if not _lacking(program, name)]


def chosen_solver(program: Program, requested: str | None) -> str:
    """The requested solver, if it takes the program; by default the first that does."""
    if not (able := able_solvers(program)):
        raise ModelError(
            "none of conicgen's solvers takes integer variables together with semidefinite blocks. Export "
            "the program with write_cbf for a solver that does, such as SCIP-SDP or Pajarito. For Quadratic "
            'rows without W, layout="compact" needs no semidefinite block'
        )
    if requested is not None and requested not in able:
        lacking = " or ".join(_lacking(program, requested))
        raise ModelError(f"solver {requested!r} takes no {lacking}; use {able[0]!r}")
    return requested or able[0]


def _lacking(program: Program, name: str) -> list[str]:
    present = [len(program.integers), len(program.cones.second_order), len(program.cones.semidefinite)]
    return [
        need for need, count, has in zip(_NEEDS, present, SOLVERS[name], strict=True) if count and not has
    ]


def check_data(program: Program) -> None:
    """Solvers misread such data without a word, and a program's arrays are open to its user."""
    if not sparse.issparse(program.A) or program.A.format != "csc":
        raise ModelError("program.A must be a sparse CSC matrix; convert it with .tocsc()")
    shape = (row_ranges(program.cones)[3].stop, len(program.c))
    if program.A.shape != shape or program.b.shape != shape[:1]:
        raise ModelError(
            f"program.A has shape {program.A.shape} and b has {program.b.shape}, but cones and c need {shape}"
        )
    for name, values in (("A", program.A.data), ("b", program.b), ("c", program.c)):
        if not np.isfinite(values).all():
            raise ModelError(f"program.{name} holds NaN or infinity; solvers need finite data")
