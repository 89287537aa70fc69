"""The decision, its cost and its certain constraints in the master program."""

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats
from conicgen.basics.tensors import triplets
from conicgen.cones.product import row_ranges
from conicgen.description import Problem
from conicgen.program import Program, Sensitivity
from conicgen.solvers.proved_lp import Block
from conicgen.solving.cuts.master import Cone, Layout, Master
from conicgen.solving.loss_rows import LossRows
from conicgen.solving.tangents import TOLERANCE, cone_tangents, square_tangents


class Certain:
    """Adds x as the first columns. For the simplex method, tangents stand in for the curved parts."""

    def __init__(self, master: Master, problem: Problem) -> None:
        self._master, self._problem = master, problem
        self.columns = master.add_columns(problem.n, problem.lower, problem.upper, problem.sign * problem.c)
        self._at_most = master.add_rows(-problem.b_ub, triplets(-problem.A_ub))
        self._equal = master.add_rows(problem.b_eq, triplets(problem.A_eq), equal=True)
        self.rows = np.append(self._at_most, self._equal)
        self._losses, self.all_columns = None, self.columns
        if problem.losses:
            self._losses = losses = LossRows(problem, problem.n)
            master.add_columns(losses.count, losses.lower)
            rows, equal = losses.linear, losses.linear.low == losses.linear.high
            self._loss_rows = master.add_rows(rows.low, (rows.row, rows.column, rows.value), equal=equal)
            rows = losses.outer
            outer = master.add_rows(rows.low, (rows.row, rows.column, rows.value), outer=True)
            self.rows, self.all_columns = np.concatenate([self.rows, self._loss_rows, outer]), losses.columns
        if problem.cost_factor is not None:
            self._bend = master.add_columns(1, lower=0, cost=1.0)[0]
        self._squares = self.columns[:0]

    @property
    def has_cones(self) -> bool:
        """Whether the cost or a constraint is curved. The tangents of a loss's norms serve well enough."""
        return self._problem.cost_factor is not None or bool(self._problem.cones)

    def cones(self) -> list[Cone]:
        """The curved parts as they are."""
        problem = self._problem
        cones = [Cone(cone.matrix, cone.constant, getattr(cone, "order", 0)) for cone in problem.cones]
        if self._losses is not None:
            matrix, constant = self._losses.curved
            cones += [Cone(matrix[rows], constant[rows], order) for rows, order in self._losses.cones()]
        if (factor := problem.cost_factor) is not None:
            starts = np.append([0, 1], 2 + factor.indptr)
            entries = (
                np.append([1, 1], 2 * factor.data),
                np.append([self._bend] * 2, factor.indices),
                starts,
            )
            matrix = sparse.csr_array(entries, (len(starts) - 1, len(self._master.cost)))
            cones.append(Cone(matrix, np.append([2, -2], np.zeros(factor.shape[0]))))
        return cones

    def add_tangents(self, z: Floats) -> int:
        """Those that the point breaks; how many there are."""
        problem, master, x = self._problem, self._master, z[self.columns]
        count = self._add(cone_tangents(problem, x))
        count += 0 if self._losses is None else self._add(self._losses.tangents(z))
        if (factor := problem.cost_factor) is None:
            return count
        roots, known = factor @ x, len(self._squares) > 0
        if not known:
            self._squares = master.add_columns(len(roots), lower=0)
            master.add_rows(np.zeros(1), (0, self._bend, 1.0), (0, self._squares, -1.0), outer=True)
        misses = roots**2 / 2 - (z[self._squares] if known else 0)
        if misses.sum() <= 5 * TOLERANCE * max(1, abs(problem.objective(x))):
            return count
        broken = np.flatnonzero(misses > TOLERANCE)
        return count + self._add(square_tangents(factor, self._squares, broken, roots[broken]))

    def _add(self, tangents: Block) -> int:
        if len(tangents.low):
            self._master.add_rows(
                tangents.low, (tangents.row, tangents.column, tangents.value), cut=True, outer=True
            )
        return len(tangents.low)

    def sensitivities(self, program: Program, layout: Layout, z: Floats) -> list[Sensitivity]:
        """How the rows of a program change with the right-hand sides and the bounds."""
        problem = self._problem
        found = [
            Sensitivity(layout.rows[self._at_most], "ub", np.arange(len(problem.b_ub)), 1.0),
            Sensitivity(layout.rows[self._equal], "eq", np.arange(len(problem.b_eq)), -1.0),
        ]
        for name, places, sign in (("lower", layout.lower, -1.0), ("upper", layout.upper, 1.0)):
            bounded = np.flatnonzero(places[: problem.n] >= 0)
            found.append(Sensitivity(places[bounded], name, bounded, sign))
        # Where a program holds cones, the problem's come first among those of their kind.
        for is_matrix, rows in enumerate(row_ranges(program.cones)[2:]):
            pairs = zip(problem.cones, problem.cone_entries, strict=True)
            entries = [own for cone, own in pairs if hasattr(cone, "order") == is_matrix]
            if entries and rows.stop > rows.start:
                found.append(
                    Sensitivity(
                        rows.start + np.arange(sum(map(len, entries))), "cones", np.concatenate(entries), 1.0
                    )
                )
        for one in self._losses.program.sensitivities if self._losses else ():
            places = layout.rows[self._loss_rows[one.places(self._losses.program)]]  # type: ignore[union-attr]
            found.append(
                Sensitivity(
                    places, one.datum, one.index, one.rate * (one.function.value(z) if one.function else 1)
                )
            )
        return found
