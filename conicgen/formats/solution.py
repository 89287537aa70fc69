"""The way back: what another solver found for an exported file, as raw vectors."""

from collections.abc import Mapping

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.cones.product import row_ranges
from conicgen.formats.names import CONSTANT, column_names, row_names
from conicgen.formats.text import Words
from conicgen.program import Program


def read_point(program: Program, solution: Data) -> Floats:
    """A vector in column order, or values by name. Columns that the file added are ignored."""
    n, conic = len(program.c), row_ranges(program.cones)[2]
    if _has_names(solution):
        return _by_name("solution", solution, "column", column_names(program))[:n]
    values = inputs.dense("solution", solution)
    with_slacks = n + conic.stop - conic.start
    with_constant = program.constant and values.shape == (with_slacks + 1,) and np.isclose(values[-1], 1)
    if with_constant or values.shape == (with_slacks,):
        return values[:n]
    return inputs.vector("solution", np.atleast_1d(values), n, "column")


def read_multipliers(program: Program, dual: Data) -> Floats:
    """A vector in row order, or values by name."""
    if _has_names(dual):
        return _by_name("dual", dual, "row", row_names(program))
    return inputs.vector("dual", np.atleast_1d(inputs.dense("dual", dual)), len(program.b), "row")


def _has_names(given: Data) -> bool:
    """A pandas Series is no Mapping, but one with names for an index must not be read by position."""
    labels = given.keys() if hasattr(given, "keys") else ()
    return isinstance(given, Mapping) or any(isinstance(label, str) for label in labels)


def _by_name(name: str, given: Mapping[str, float], unit: str, names: Words) -> Floats:
    places = {word.decode(): place for place, word in enumerate(names.tolist())}
    values = np.zeros(len(names))
    for key, value in given.items():
        if key in places:
            values[places[key]] = inputs.number(f"{name}[{key!r}]", value)
        elif key != CONSTANT and not str(key).startswith("cone("):  # the file's own, like the slacks
            raise ModelError(
                f"{name} names {key!r}, but the MPS or LP file of this program has no such {unit}; "
                f"its names look like {next(iter(places), '')!r}"
            )
    return values
