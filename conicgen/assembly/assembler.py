"""Collect named blocks of columns and rows, then lay them out as one program."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from conicgen.assembly.csc import Entries, build_csc
from conicgen.assembly.linear import Constant, Linear, broadcast
from conicgen.basics.arrays import Data, Floats, Indices, Shape
from conicgen.basics.errors import ModelError
from conicgen.cones import Cones, semidefinite
from conicgen.program import Program, Sensitivity

ZERO, NONNEGATIVE, SECOND_ORDER, SEMIDEFINITE = range(4)
#: Solvers index rows, columns and nonzeros with 32-bit integers.
LARGEST_INDEX = 2**31 - 1


class TooLarge(ModelError):
    """The assembler was asked for more than its limit."""


class _RowBlock(NamedTuple):
    name: str
    cone: int
    shape: Shape
    #: Each function, with the index into the block at which it stands.
    parts: Sequence[tuple[Any, Linear]]
    #: The size of each second-order cone, or the order of each matrix.
    dimension: int = 0


class Assembler:
    """Builds a `Program` block by block. No nonzero is stored until `finish`.

    Attributes:
        suffix: Appended to each new name, to keep several chance constraints apart.
        column_count, row_count, entry_count: The size so far; entries bound the nonzeros.
        notes: What a form had to assume; handed on to the program.
    """

    def __init__(self, limit: int = LARGEST_INDEX) -> None:
        self.suffix = ""
        self.column_count = self.row_count = self.entry_count = 0
        self.notes: list[str] = []
        self._limit = limit
        self._sensitivities: list[Sensitivity] = []
        self._variables: dict[str, Indices] = {}
        self._column_blocks: list[Indices] = []
        self._integers: list[Indices] = []
        self._row_blocks: list[_RowBlock] = []

    @contextmanager
    def suffixed(self, suffix: str) -> Iterator[None]:
        """Keep the names of the blocks that are added meanwhile apart from the others."""
        before, self.suffix = self.suffix, suffix + self.suffix
        try:
            yield
        finally:
            self.suffix = before

    def variable(self, name: str, shape: Shape = (), *, nonnegative: bool = False) -> Linear:
        """New columns. A sign restriction becomes the rows ``<name>_nonnegative``."""
        start = self.column_count
        self.column_count += math.prod(shape)
        self._check_size()
        columns = np.arange(start, self.column_count, dtype=np.int32).reshape(shape)
        self._column_blocks.append(columns)
        self.alias(name, columns)
        block = Linear.at(columns)
        if nonnegative:
            self.nonnegative(f"{name}_nonnegative", block)
        return block

    def binary(self, name: str, shape: Shape) -> Linear:
        """New columns that take the values 0 and 1."""
        block = self.variable(name, shape, nonnegative=True)
        self.nonnegative(f"{name}_at_most_one", 1 - block)
        self.require_integer(block)
        return block

    def require_integer(self, block: Linear) -> None:
        """Mark plain columns as integer."""
        self._integers.append(block.columns.ravel())

    def define(self, name: str, function: Linear) -> Linear:
        """New columns equal to ``function``, so that its terms enter the matrix only once."""
        block = self.variable(name, function.shape)
        self.zero(f"{name}_definition", block - function)
        return block

    def alias(self, name: str, columns: Indices) -> None:
        """Publish existing columns under a name."""
        _insert(self._variables, name + self.suffix, columns)

    def columns(self, name: str) -> Indices:
        """The columns published under a name."""
        return self._variables[name + self.suffix]

    def zero(self, name: str, function: Linear) -> None:
        """function = 0."""
        self._add(_RowBlock(name, ZERO, function.shape, [(..., function)]))

    def nonnegative(self, name: str, function: Linear) -> None:
        """function ≥ 0."""
        self._add(_RowBlock(name, NONNEGATIVE, function.shape, [(..., function)]))

    def second_order(self, name: str, head: Linear | Constant, *tails: Linear) -> None:
        """‖(tails)‖₂ ≤ head. The tails are joined along their last axis."""
        parts: list[tuple[Any, Linear]] = [((..., 0), Linear.of(head))]
        size = 1
        for tail in tails:
            parts.append(((..., slice(size, size + tail.shape[-1])), tail))
            size += tail.shape[-1]
        shape = broadcast(parts[0][1].shape, *(tail.shape[:-1] for tail in tails))
        self._add(_RowBlock(name, SECOND_ORDER, (*shape, size), parts, size))

    def rotated(self, name: str, first: Linear, second: Linear | Constant, tail: Linear) -> None:
        """‖tail‖₂² ≤ first × second, with both factors nonnegative."""
        self.second_order(name, first + second, (first - second)[..., None], 2 * tail)

    def semidefinite(self, name: str, order: int, packed: Linear) -> None:
        """The matrices that the last axis holds in packed form are positive semidefinite."""
        self._add(_RowBlock(name, SEMIDEFINITE, packed.shape, [(..., packed)], order))

    def bordered_semidefinite(self, name: str, packed: Linear, border: Linear, corner: Linear) -> None:
        """[[matrix, border], [borderᵀ, corner]] ⪰ 0, with the matrix given in packed form."""
        m = border.shape[-1]
        row, column, _ = semidefinite.packing(m + 1)
        parts = [
            ((..., np.flatnonzero(row < m)), packed),
            ((..., np.flatnonzero((row == m) & (column < m))), np.sqrt(2) * border),
            ((..., -1), corner),
        ]
        shape = broadcast(packed.shape[:-1], border.shape[:-1], corner.shape)
        self._add(_RowBlock(name, SEMIDEFINITE, (*shape, len(row)), parts, m + 1))

    def depends(
        self,
        name: str,
        datum: str,
        index: Data,
        rate: Data,
        function: Linear | None = None,
        samples: float = 1,
    ) -> None:
        """Record how the rows ``name`` change with the problem's data; see `Sensitivity`."""
        self._sensitivities.append(Sensitivity(name + self.suffix, datum, index, rate, function, samples))

    def finish(self, cost: Linear, **description: Any) -> Program:
        """The program that minimises ``cost``; ``description`` fills its other fields."""
        b = np.zeros(self.row_count)
        constraints: dict[str, Indices] = {}
        entries = []
        row_counts = [0] * 4
        dimensions: list[list[Indices]] = [[np.zeros(0, np.int64)] for _ in range(4)]
        for block in sorted(self._row_blocks, key=lambda block: block.cone):
            start, size = sum(row_counts), math.prod(block.shape)
            rows = np.arange(start, start + size, dtype=np.int32).reshape(block.shape)
            _insert(constraints, block.name, rows)
            row_counts[block.cone] += size
            if block.dimension:
                dimensions[block.cone].append(np.full(math.prod(block.shape[:-1]), block.dimension))
            for place, function in block.parts:
                if function.has_constant:
                    b[start : start + size].reshape(block.shape)[place] = function.constant
                part = rows[place]
                # The slack s = b − Az is the function itself, hence the sign.
                entries += [Entries(t.spread(part), t.columns, -t.coefficients) for t in function.terms]
        return Program(
            A=build_csc(entries, self._column_blocks, (self.row_count, self.column_count)),
            b=b,
            c=cost.jacobian(self.column_count),
            cones=Cones(*row_counts[:2], *map(np.concatenate, dimensions[2:])),  # type: ignore[arg-type]
            integers=np.sort(np.concatenate([np.zeros(0, np.int64), *self._integers])),
            variables=self._variables,
            constraints=constraints,
            notes=tuple(self.notes),
            sensitivities=tuple(self._sensitivities),
            **description,
        )

    def _add(self, block: _RowBlock) -> None:
        if not math.prod(block.shape):
            return
        self.row_count += math.prod(block.shape)
        leading = block.shape[:-1] if block.dimension else block.shape
        for place, function in block.parts:
            scalar = not block.dimension or (place is not ... and isinstance(place[-1], int))
            shape = leading if scalar else (*leading, function.shape[-1])
            self.entry_count += sum(math.prod(term.extent(shape)) for term in function.terms)
        self._check_size()
        self._row_blocks.append(block._replace(name=block.name + self.suffix))

    def _check_size(self) -> None:
        size = max(self.column_count, self.row_count, self.entry_count)
        if size > self._limit:
            raise TooLarge(
                f"the program would have at least {size:,} nonzeros, past max_nonzeros={self._limit:,}"
            )


def shrinkage(limits: Floats) -> Floats:
    """Factors, exact in binary, that bring far limits within 1024; one for the others.

    Solvers measure errors against their largest numbers, so one limit of 1e9 would blur all other rows.
    """
    return np.ldexp(1.0, -np.maximum(np.frexp(limits)[1] - 10, 0))


def _insert(index_maps: dict[str, Indices], name: str, indices: Indices) -> None:
    if name in index_maps:
        raise KeyError(f"two blocks are named {name!r}")
    index_maps[name] = indices
