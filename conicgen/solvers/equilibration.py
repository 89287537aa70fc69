"""Units in which a solver can work on a program, and the way back. They are guesses, and prove nothing."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.assembly.assembler import shrinkage
from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.basics.tensors import triplets
from conicgen.cones.product import by_cone, cone_sizes, restricted, row_ranges, shared_sizes
from conicgen.cones.second_order import heads
from conicgen.evidence.points import Point
from conicgen.evidence.status import Status
from conicgen.program import Program, raw_constant
from conicgen.solvers.claims import Claim

#: A limit this many times its row's coefficients stands for infinity, until a point reaches it.
_FAR = 1e6


class Units(NamedTuple):
    """z = origin + columns·z′. Integer columns keep the unit 1 and the origin 0."""

    columns: Floats
    origin: Floats


class Equilibrated:
    """A program in the given units, with its rows and cost near one and its far limits left out.

    Without units, the columns, rows and cost stay as they are.

    Attributes:
        program: What to hand to the solver. It minimises.
        nearest_left_out: In the new units, how far away the nearest limit is that was left out.
    """

    def __init__(self, program: Program, units: Units | None, *, keep_far: bool = False) -> None:
        self._original, n, cones = program, len(program.c), program.cones
        self._columns, self._origin = units or Units(np.ones(n), np.zeros(n))
        A, b, c = program.A, program.b, program.c * self._columns
        constant = raw_constant(program)
        self._offset = float(program.c @ self._origin)
        self._rows: Floats = np.ones(len(b))
        self._cost = 1.0
        self._rotated, self._constant_factors = np.zeros(0, int), np.zeros(0)
        if units is not None:
            b = b - A @ self._origin
            A = _times(A, self._rows, self._columns)
            self._rows, b = self._row_factors(program, A, b)
            A = _times(A, self._rows, np.ones(n))
            self._cost = float(np.median(np.abs(c[c != 0]))) if c.any() else 1.0

        lengths = np.bincount(A.indices, np.abs(A.data), len(b))
        is_limit = np.zeros(len(b), bool)
        is_limit[row_ranges(cones)[1]] = True
        far = is_limit & (b > _FAR * lengths) & (not keep_far)
        self.nearest_left_out = float(
            (b[far & (lengths > 0)] / lengths[far & (lengths > 0)]).min(initial=np.inf)
        )
        self._kept = ~far
        if units is not None:
            factors = np.where(is_limit & (b > 0) & ~_holds_integers(program), shrinkage(b), 1)
            A, b, self._rows = _times(A, factors, np.ones(n)), b * factors, self._rows * factors
        if far.any():
            A, b, cones = A[self._kept], b[self._kept], restricted(cones, self._kept)
        constant = (constant + self._offset) / self._cost
        self.program = Program(A, b, c / self._cost, cones, program.integers, constant=constant)

    def restored(self, claim: Claim) -> Claim:
        """What a solver says of `program`, as a claim about the original."""
        primal, dual, bound = claim.primal, claim.dual, claim.bound
        if primal is not None:
            primal = self._columns * primal + (0 if claim.status == Status.UNBOUNDED else self._origin)
        if dual is not None:
            scaled = np.zeros(len(self._kept))
            scaled[self._kept] = dual * self._cost
            dual, first = scaled * self._rows, self._rotated
            varying = (scaled[first] + scaled[first + 1]) * self._rows[first] / 2
            constant = (scaled[first] - scaled[first + 1]) * self._constant_factors / 2
            dual[first], dual[first + 1] = varying + constant, varying - constant
        if bound is not None:
            bound = bound * self._cost + self._offset
        return replace(claim, primal=primal, dual=dual, bound=bound)

    def passed_by(self, claim: Claim) -> bool:
        """Whether a restored point or ray breaks a limit that was left out."""
        if claim.primal is None or claim.status == Status.INFEASIBLE:
            return claim.status == Status.UNBOUNDED
        limits = 0 if claim.status == Status.UNBOUNDED else self._original.b
        return bool((self._original.A @ claim.primal > limits)[~self._kept].any())

    def _row_factors(self, program: Program, A: Sparse, b: Floats) -> tuple[Floats, Floats]:
        """Factors that bring each cone's largest coefficient to one, and the new b."""
        rows, columns, values = triplets(A)
        continuous = ~_is_integer(program)[columns]
        largest, of_integers = np.zeros((2, len(b)))
        np.maximum.at(largest, rows[continuous], np.abs(values[continuous]))
        np.maximum.at(of_integers, rows[~continuous], np.abs(values[~continuous]))
        # A large coefficient on an integer is a switch, and says nothing of the row when it is off.
        sizes = by_cone(program.cones, largest)
        sizes = np.where(sizes > 0, sizes, by_cone(program.cones, of_integers))
        sizes = np.where(sizes > 0, sizes, by_cone(program.cones, np.abs(b)))
        sizes = np.where(sizes > 0, sizes, 1)
        if len(program.cones.semidefinite):
            matrices = row_ranges(program.cones)[3]
            entries = np.where(largest > 0, largest, np.abs(b))
            units = shared_sizes(
                program.cones, np.where(shared_sizes(program.cones, entries) > 0, entries, sizes)
            )
            sizes[matrices] = units[matrices]
        factors = 1 / sizes

        # (p + q, p − q, 2w) with a constant q says pq ≥ ‖w‖², in which p and q each have a unit of their own.
        first = _rotated_cones(program)
        self._rotated = first = first[largest[first] > 0]
        p, q = (b[first] + b[first + 1]) / 2, (program.b[first] - program.b[first + 1]) / 2
        self._constant_factors = 1 / q
        tails: Floats = np.zeros(len(b))
        tails[first] = 1 / np.sqrt(largest[first] * q)
        tails = by_cone(program.cones, tails)
        factors = np.where(tails > 0, tails, factors)
        factors[first] = factors[first + 1] = 1 / largest[first]
        b = b * factors
        b[first], b[first + 1] = p * factors[first] + 1, p * factors[first] - 1
        return factors, b


def balanced_units(program: Program, origin: Floats | None = None, *, finer: bool = False) -> Units:
    """Units that bring the coefficients near one, and with them the step from the origin to a solution.

    That step is taken to be as long as the largest demand that the origin misses. With ``finer``, the origin
    is nearly a solution, and the typical slack of the rows that do not bind sets the length.
    """
    integer = _is_integer(program)
    start = np.zeros(len(integer)) if origin is None else origin
    columns = _balancing_columns(program, integer)
    magnitudes, b = abs(program.A), program.b - program.A @ start
    lengths = by_cone(program.cones, magnitudes @ (columns * ~integer))
    steps = np.abs(b) / np.where(lengths > 0, lengths, np.inf)
    zero, nonnegative, *_ = row_ranges(program.cones)
    demands = np.append(steps[zero], steps[nonnegative][b[nonnegative] < 0])
    if integer.any():  # a column that is defined by integers is as large as they make it
        defined = (magnitudes @ integer.astype(float))[zero] / np.where(lengths > 0, lengths, np.inf)[zero]
        demands = np.append(demands, defined)
    loose = steps[np.abs(b) > 1e-7 * (magnitudes @ np.abs(start))]
    loose = loose[loose > 1e-6 * np.quantile(loose, 0.6)] if len(loose) else loose
    if demands.any() and not finer:
        length = demands.max()
    else:
        length = np.quantile(loose, 0.4, method="lower") if len(loose) else 1.0
    return Units(np.where(integer, 1, columns * length), start * ~integer)


def units_at(point: Point) -> Units:
    """The sizes that the columns have at a point. Balance fills in those that it does not show."""
    integer = _is_integer(point.program)
    columns, shown = balanced_units(point.program).columns, point.sizes > 0
    if shown.any():
        columns = np.where(shown, point.sizes, columns * np.median(point.sizes[shown] / columns[shown]))
    return Units(np.where(integer, 1, columns), np.zeros(len(columns)))


def _balancing_columns(program: Program, integer: Mask) -> Floats:
    """Column factors with which row factors bring the logarithms of the coefficients nearest to zero.

    This is the scaling of Curtis and Reid, repeated with less weight on entries that stay far out, such as
    round-off. It undoes any change of units, up to one common factor.
    """
    matrices = row_ranges(program.cones)[3]  # each of their entries has a factor of its own
    sizes = cone_sizes(replace(program.cones, semidefinite=program.cones.semidefinite[:0]))
    sizes = np.append(sizes, np.ones(matrices.stop - matrices.start, int))
    owner = np.repeat(np.arange(len(sizes)), sizes)
    first = _rotated_cones(program)
    owner[first] = owner[first + 1] = len(sizes) + 1 + np.arange(len(first))
    rows, columns, values = triplets(program.A)
    costly = np.flatnonzero(program.c)  # the cost is one more row
    rows = np.append(owner[rows], np.full(len(costly), len(sizes)))
    columns, values = np.append(columns, costly), np.append(values, program.c[costly])
    usable = (values != 0) & ~integer[columns]
    rows, columns, logarithms = rows[usable], columns[usable], np.log(np.abs(values[usable]))
    shape = (len(sizes) + 1 + len(first), len(integer))
    weights: Floats = np.ones(len(rows))
    exponents: Floats = np.zeros(shape[1])
    for _ in range(3):
        exponents, errors = _least_squares(rows, columns, logarithms, weights, shape, exponents)
        if np.abs(errors).max(initial=0) < 3:
            break
        weights = 1 / (1 + (errors / 2) ** 2)
    return np.exp(exponents)


def _least_squares(
    rows: Indices, columns: Indices, values: Floats, weights: Floats, shape: tuple[int, int], guess: Floats
) -> tuple[Floats, Floats]:
    """γ and the errors at the least Σ weight·(value + ρ[row] + γ[column])², by conjugate gradients."""
    W = sparse.csr_array((weights, (rows, columns)), shape)
    transposed = W.T
    by_row, by_column = (
        np.maximum(np.bincount(k, weights, size), 1e-300)
        for k, size in zip((rows, columns), shape, strict=True)
    )

    def errors(gamma: Floats) -> Floats:
        entries = values + gamma[columns]
        return entries - (np.bincount(rows, weights * entries, shape[0]) / by_row)[rows]

    gamma, residual = guess.copy(), -np.bincount(columns, weights * errors(guess), shape[1])
    direction, previous = np.zeros(shape[1]), 1.0
    for _ in range(100):
        if (progress := float(residual @ (residual / by_column))) < 1e-4:
            break
        direction = residual / by_column + progress / previous * direction
        image = by_column * direction - transposed @ (W @ direction / by_row)
        step, previous = progress / (direction @ image), progress
        gamma, residual = gamma + step * direction, residual - step * image
    return gamma, errors(gamma)


def _rotated_cones(program: Program) -> Indices:
    """The first rows of the second-order cones whose first two rows differ only by a positive constant."""
    sizes = program.cones.second_order
    first = (row_ranges(program.cones)[2].start + heads(sizes))[sizes > 2]
    if not len(first := first[program.b[first] > program.b[first + 1]]):
        return first
    A = program.A.tocsr()
    return first[abs(A[first] - A[first + 1]).sum(1) == 0]


def _times(A: Sparse, by_row: Floats, by_column: Floats) -> Sparse:
    factors = by_row[A.indices] * np.repeat(by_column, np.diff(A.indptr))
    return sparse.csc_array((A.data * factors, A.indices, A.indptr), A.shape)


def _is_integer(program: Program) -> Mask:
    return np.bincount(program.integers, minlength=len(program.c)) > 0


def _holds_integers(program: Program) -> Mask:
    return np.bincount(program.A[:, program.integers].indices, minlength=len(program.b)) > 0
