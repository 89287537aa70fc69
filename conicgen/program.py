"""A conic program as raw data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, Protocol, TypeAlias

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Data, Floats, Indices, Sparse
from conicgen.basics.errors import ModelError
from conicgen.cones import Cones

Guarantee: TypeAlias = Literal["exact", "safe", "relaxation", "empirical"]


class Function(Protocol):
    """An array of functions of a program's columns."""

    def value(self, z: Floats) -> Floats:
        """At the point z."""


class Sensitivity(NamedTuple):
    """Some rows grow by ``rate``, times any ``function``, per unit of the problem's ``datum[index]``.

    ``rows`` are indices or a block's name; ``index`` and ``rate`` broadcast against them. For the radius and
    the risk, ``index`` is the first row of their chance constraint, and ``samples`` the mass of its samples.
    """

    rows: Indices | str
    datum: str
    index: Data
    rate: Data
    function: Function | None = None
    samples: float = 1

    def places(self, program: "Program") -> Indices:
        """The rows as indices; none if the program lacks the block."""
        return (
            program.constraints.get(self.rows, np.zeros(0, int)) if isinstance(self.rows, str) else self.rows
        )


@dataclass(frozen=True, eq=False, repr=False)
class Program:
    """Minimise c·z subject to Az + s = b with s in ``cones``.

    Attributes:
        A: Canonical CSC matrix.
        b: Right-hand side.
        c: Cost to minimise; already negated when ``sense`` is ``"max"``.
        cones: The cone K.
        integers: Sorted columns that must take integer values.
        sense: The user's sense, ``"min"`` or ``"max"``.
        constant: Added to the objective in the user's sense.
        variables: Column indices by name; ``"x"`` is the user's decision.
        constraints: Row indices by name.
        guarantee: What a feasible point promises about the chance constraints, if there are any.
        form: The form that was compiled, if any.
        layout: The layout that was compiled, if any.
        notes: What the compiler had to assume.
        source: What the program was compiled from. Solvers and file formats ignore it.
        options: The other keywords that it was compiled with.
        sensitivities: How its rows depend on the source's data.
    """

    A: Sparse
    b: Floats
    c: Floats
    cones: Cones
    integers: Indices = field(default_factory=lambda: np.zeros(0, np.int64))
    sense: str = "min"
    constant: float = 0.0
    variables: Mapping[str, Indices] = field(default_factory=dict)
    constraints: Mapping[str, Indices] = field(default_factory=dict)
    guarantee: Guarantee | None = None
    form: str | None = None
    layout: str | None = None
    notes: tuple[str, ...] = ()
    source: object = None
    options: Mapping[str, Data] = field(default_factory=dict)
    sensitivities: tuple[Sensitivity, ...] = ()

    def unpack(self, vector: Data) -> dict[str, Floats]:
        """Any solver's raw solution as named blocks, shaped like `variables`."""
        values = inputs.dense("vector", vector).ravel()
        if values.size != self.c.size:
            raise ModelError(f"vector has {values.size} entries but the program has {self.c.size} columns")
        return {name: _gather(values, columns) for name, columns in self.variables.items()}

    def __repr__(self) -> str:
        rows, columns = self.A.shape
        origin = f"{self.form}, {self.layout} layout, {self.guarantee}: " if self.form else ""
        integers = f" ({len(self.integers):,} integer)" if len(self.integers) else ""
        return (
            f"<Program {origin}{self.sense} over {columns:,} columns{integers}, {rows:,} rows, "
            f"{self.A.nnz:,} nonzeros, {self.cones!r}>"
        )


def user_objective(program: Program, raw_value: float) -> float:
    """A value of c·z in the user's sense, constant included."""
    return float((-raw_value if program.sense == "max" else raw_value) + program.constant)


def raw_constant(program: Program) -> float:
    """The constant that goes with c·z, which is minimised."""
    return -program.constant if program.sense == "max" else program.constant


def _gather(values: Floats, columns: Indices) -> Floats:
    """``values[columns]``, without expanding a block that all samples share."""
    if columns.ndim and columns.size and columns.strides[0] == 0:
        return np.broadcast_to(values[columns[0]], columns.shape)
    return np.asarray(values[columns])
