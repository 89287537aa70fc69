"""Many related linear programs, each started from a given basis and each with a bound that we work out.

Any multipliers y give the bound  Σ_i y_i·limit_i + Σ_j min over z_j of (cost − Aᵀy)_j z_j,  so nothing rests
on the solver's word. Without the cost, a positive bound proves that there is no point.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Data, Floats, Indices, Mask, Sparse, resized, runs
from conicgen.evidence.points import ROUND_OFF
from conicgen.evidence.status import Status
from conicgen.solvers.claims import Settings
from conicgen.solvers.warm_simplex import AT_LOWER, AT_UPPER, AT_ZERO, BASIC, WarmSimplex

#: A reduced cost that cancels to this share of its terms is zero.
_CANCELLED = 1e-9
#: Multipliers below such a share of the largest are dropped; the next share is for when that proves nothing.
_NOISE = (1e-13, 1e-10)


class Block(NamedTuple):
    """Rows low ≤ Σ value·z[column] ≤ high. The entries come row by row, and ``counts`` says how many."""

    counts: Indices
    column: Indices
    value: Floats
    low: Floats
    high: Floats

    @classmethod
    def of(cls, low: Floats, *parts: tuple[Data, Data, Data], high: Data = np.inf) -> "Block":
        """From parts that each list rows, columns and values. Those broadcast, and no place comes twice."""
        flat = ([array.ravel() for array in np.broadcast_arrays(*part)] for part in parts)
        row, column, value = map(np.concatenate, zip(*flat, strict=True))
        order = np.argsort(row, kind="stable")
        counts = np.bincount(row, minlength=len(low))
        return cls(counts, column[order], value[order].astype(float), low, high + np.zeros(len(low)))

    @classmethod
    def of_matrix(cls, matrix: Sparse, low: Data, high: Data = np.inf) -> "Block":
        """From a CSR matrix."""
        zeros = np.zeros(matrix.shape[0])
        return cls(np.diff(matrix.indptr), matrix.indices, matrix.data, low + zeros, high + zeros)

    @classmethod
    def joined(cls, blocks: Sequence["Block"]) -> "Block":
        """One below the other."""
        return cls(*map(np.concatenate, zip(NO_ROWS, *blocks, strict=True)))

    @property
    def row(self) -> Indices:
        """Of each entry."""
        return np.repeat(np.arange(len(self.counts)), self.counts)

    def take(self, rows: Indices) -> "Block":
        """Some of the rows."""
        entries = runs((np.cumsum(self.counts) - self.counts)[rows], self.counts[rows])[1]
        return Block(
            self.counts[rows], self.column[entries], self.value[entries], self.low[rows], self.high[rows]
        )


NO_ROWS = Block(np.zeros(0, int), np.zeros(0, int), np.zeros(0), np.zeros(0), np.zeros(0))


class Basis(NamedTuple):
    """The basic columns, and the rows that are not basic. Whatever is added later is neither."""

    columns: Mask
    binding: Mask


class LinearProgram(NamedTuple):
    """Minimise cost·z within the bounds and the rows."""

    cost: Floats
    lower: Floats
    upper: Floats
    blocks: tuple[Block, ...]
    basis: Basis | None = None

    def with_rows(self, *blocks: Block) -> "LinearProgram":
        """Below the others."""
        return self._replace(blocks=(*self.blocks, *blocks))

    def with_columns(self, lower: Floats, upper: Floats) -> "LinearProgram":
        """They cost nothing."""
        return self._replace(
            cost=resized(self.cost, len(self.cost) + len(lower)),
            lower=np.append(self.lower, lower),
            upper=np.append(self.upper, upper),
        )


class Proof(NamedTuple):
    """A vertex, and what its multipliers prove.

    Attributes:
        z: None if the solver found no point. The multipliers are then its ray, and leave out the cost.
        reduced: cost − Aᵀ·duals.
        parts: Each column's share of ``value``.
        value: The bound of the module's docstring; −∞ if the multipliers prove nothing.
        doubt: How much of it rounding could explain.
    """

    z: Floats | None
    duals: Floats
    reduced: Floats
    parts: Floats
    value: float
    doubt: float
    basis: Basis | None

    def bound(self, change: float = 0.0) -> float:
        """On the least cost, if further columns add ``change`` to the value; ∞ if there is no point."""
        value = self.value + change - self.doubt
        return value if self.z is not None else np.inf if value > 0 else -np.inf


class ProvedSimplex:
    """Solves linear programs one after the other.

    ``fence`` keeps a column with a cost from running off before its rows are there. No proof uses it.
    """

    def __init__(self, fence: float = np.inf) -> None:
        self._simplex, self._fence = WarmSimplex(), fence

    def solve(self, program: LinearProgram, settings: Settings) -> Proof | None:
        """None if time is up, or if the solver has neither a vertex nor a ray."""
        simplex, rows, cost = self._simplex, Block.joined(program.blocks), program.cost
        fence = np.where(cost != 0, self._fence, np.inf)
        lower, upper = (np.clip(side, program.lower, program.upper) for side in (-fence, fence))
        starts = np.cumsum(rows.counts) - rows.counts
        if not simplex.load((cost, lower, upper), (rows.low, rows.high), (starts, rows.column, rows.value)):
            return None
        if program.basis is not None:
            columns, binding = (
                resized(program.basis.columns, len(cost)),
                resized(program.basis.binding, len(starts)),
            )
            simplex.set_basis(
                np.where(columns, BASIC, _resting(lower, upper)),
                np.where(binding, _resting(rows.low, rows.high), BASIC),
            )
        vertex = simplex.solve(settings)
        if vertex.status == Status.OPTIMAL:
            return _proof(program, rows, vertex.row_duals, vertex.z, self._basis(len(cost), rows))
        if vertex.status == Status.INFEASIBLE and (ray := simplex.ray()) is not None and ray.any():
            return _proof(program._replace(cost=0 * cost), rows, ray / np.abs(ray).max(), None, program.basis)
        return None

    def _basis(self, width: int, rows: Block) -> Basis | None:
        if (basic := self._simplex.basic()) is None:
            return None
        columns, binding = np.zeros(width, bool), np.ones(len(rows.low), bool)
        columns[basic[basic >= 0]], binding[-1 - basic[basic < 0]] = True, False
        return Basis(columns, binding)


def _resting(lower: Floats, upper: Floats) -> Indices:
    """Between two bounds, the dual simplex method moves to the right one itself."""
    return np.where(lower > -np.inf, AT_LOWER, np.where(upper < np.inf, AT_UPPER, AT_ZERO))


def _proof(
    program: LinearProgram, rows: Block, duals: Floats, z: Floats | None, basis: Basis | None
) -> Proof:
    for share in _NOISE:
        proof = _proof_by(program, rows, duals * (np.abs(duals) > share * np.abs(duals).max(initial=0)), z)
        if proof.value > -np.inf:
            break
    return proof._replace(basis=basis)


def _proof_by(program: LinearProgram, rows: Block, duals: Floats, z: Floats | None) -> Proof:
    limits, width = np.where(duals > 0, rows.low, rows.high), len(program.cost)
    counted = np.isfinite(limits) & (duals != 0)
    duals, limits = duals * counted, np.where(counted, limits, 0)
    pulls = np.repeat(duals, rows.counts) * rows.value
    reduced = program.cost - np.bincount(rows.column, pulls, width)
    terms = np.abs(program.cost) + np.bincount(rows.column, np.abs(pulls), width)
    # Each column answers to its own terms: in a small unit, a tiny reduced cost has a long way to act.
    cancelled = np.abs(reduced) <= _CANCELLED * terms
    ends = np.where(cancelled, 0 if z is None else z, np.where(reduced > 0, program.lower, program.upper))
    parts = reduced * ends
    gross = np.abs(duals * limits).sum() + terms @ np.abs(np.where(np.isfinite(ends), ends, 0))
    doubt = gross * (_CANCELLED if z is None else ROUND_OFF)
    return Proof(z, duals, reduced, parts, float(duals @ limits + parts.sum()), float(doubt), None)
