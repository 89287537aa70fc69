"""The way back: what another solver found for an exported file, as a checked result."""

from collections.abc import Callable, Mapping
from dataclasses import replace

import numpy as np

from conicgen import inputs
from conicgen.arrays import Data, Floats
from conicgen.cones.product import row_ranges
from conicgen.errors import ModelError
from conicgen.formats.checks import checked_program
from conicgen.formats.names import column_names, row_names
from conicgen.formats.text import Words
from conicgen.program import Program
from conicgen.result import Result, Status
from conicgen.solvers.adapter import Claim
from conicgen.solvers.run import checked_result


def load_solution(program: Program, solution: Data, dual: Data = None, *, tolerance: float = 1e-6) -> Result:
    """Check another solver's point against the program, and give it back as named blocks.

    Args:
        program: The program that was exported.
        solution: A vector in column order, or a mapping from the names in the MPS or LP file to values,
            where an omitted name is zero. The file's slack columns may be there and are ignored.
        dual: Multipliers y with Aᵀy + c = 0, in row order or by row name.
        tolerance: The largest relative residual that passes.

    Returns:
        A result that is ``"optimal"`` if the dual proves it, ``"feasible"`` if only the point passes, and
        ``"inaccurate"`` otherwise.
    """
    program = checked_program(program)
    tolerance = inputs.number("tolerance", tolerance, minimum=0)
    (m, n), conic = program.A.shape, row_ranges(program.cones)[2]
    primal = _vector(
        "solution", solution, "column", n, conic.stop - conic.start, lambda: column_names(program)
    )
    claim = Claim(Status.FEASIBLE, primal=primal)
    if dual is not None:
        dual = _vector("dual", dual, "row", m, 0, lambda: row_names(program))
        result = checked_result(program, Claim(Status.OPTIMAL, primal=primal, dual=dual), tolerance)
        if result.status == Status.OPTIMAL:
            return replace(result, solver="external")
        doubt = f"the dual does not prove optimality: {result.residuals}; its sign must give Aᵀy + c = 0"
        claim = replace(claim, message=doubt)
    return replace(checked_result(program, claim, tolerance), solver="external")


def _vector(name: str, given: Data, unit: str, size: int, slacks: int, names: Callable[[], Words]) -> Floats:
    # A pandas Series is no Mapping, but one with names for an index must not be read by position.
    labels = given.keys() if hasattr(given, "keys") else ()
    if isinstance(given, Mapping) or any(isinstance(label, str) for label in labels):
        return _by_name(name, dict(given.items()), unit, names())[:size]
    values = inputs.dense(name, given)
    if values.size not in (size, size + slacks) or values.size != max(values.shape, default=1):
        with_slacks = f", or {size + slacks} with the slacks of the MPS or LP file" if slacks else ""
        raise ModelError(
            f"{name} has shape {values.shape} but needs {size} entries, one per {unit}{with_slacks}"
        )
    return values.ravel()[:size]


def _by_name(name: str, given: Mapping[str, float], unit: str, names: Words) -> Floats:
    places = {word.decode(): place for place, word in enumerate(names.tolist())}
    values = np.zeros(len(names))
    for key, value in given.items():
        if key in places:
            values[places[key]] = inputs.number(f"{name}[{key!r}]", value)
        elif not (unit == "row" and str(key).startswith("cone(")):  # the file's own rows for the cones
            raise ModelError(
                f"{name} names {key!r}, but the MPS or LP file of this program has no such {unit}; "
                f"its names look like {next(iter(places), '')!r}"
            )
    return values
