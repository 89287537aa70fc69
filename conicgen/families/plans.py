"""The constraints on a second-stage plan y."""

from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.assembly.assembler import Assembler, shrinkage
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import Weighting
from conicgen.basics.arrays import Floats, Sparse
from conicgen.families.magnitudes import largest_by_row
from conicgen.inputs.matrices import rescaled


class Linking(NamedTuple):
    """The two sides of the second-stage constraints: W·y on the left and R·x + r on the right."""

    W: Sparse
    R: Sparse
    r: Floats

    def in_units(self, units: Floats, plan_unit: float) -> "Linking":
        """The constraints in x / units and y / plan_unit, each with its largest coefficient of y near one."""
        largest = largest_by_row(self.W)
        factor = 1 / (np.where(largest > 0, largest, 1) * plan_unit)
        factor *= shrinkage(self.r * factor)
        return Linking(
            rescaled(self.W, factor * plan_unit, 1.0), rescaled(self.R, factor, units), self.r * factor
        )


class Plans(NamedTuple):
    """W·y ≤ R·x + r, the same with =, and lower ≤ y ≤ upper."""

    inequalities: Linking
    equalities: Linking
    lower: Floats
    upper: Floats

    @property
    def reach(self) -> float:
        """How large an entry of y can be by its bounds."""
        return float(np.maximum(-self.lower, self.upper).max())

    def as_inequalities(self) -> Linking:
        """Both kinds of constraint as W·y ≤ R·x + r."""
        ub, eq = self.inequalities, self.equalities
        W, R = (
            sparse.vstack([ub.W, eq.W, -eq.W], format="csr"),
            sparse.vstack([ub.R, eq.R, -eq.R], format="csr"),
        )
        return Linking(W, R, np.concatenate([ub.r, eq.r, -eq.r]))

    def add(self, asm: Assembler, weighting: Weighting, blocks: Blocks) -> Linear:
        """A feasible plan for each block, times its row's weight."""
        y, (T,) = asm.variable("y", (*blocks.shape, len(self.lower))), weighting.weights.shape

        def slack(name: str, linking: Linking) -> Linear:
            R = linking.R if T == 1 else sparse.vstack([linking.R] * T, format="csr")
            right = weighting.named(asm, name, R, np.tile(linking.r, (T, 1)))
            return right[blocks.row] - y.transformed(linking.W)

        asm.zero("recourse_eq", slack("r_eq", self.equalities))
        asm.nonnegative("recourse_ub", slack("r_ub", self.inequalities))
        weight = weighting.weights[blocks.row][..., None]
        for name, side, sign in (("y_lower", self.lower, 1.0), ("y_upper", self.upper, -1.0)):
            finite = slice(None) if np.isfinite(side).all() else np.flatnonzero(np.isfinite(side))
            asm.nonnegative(name, (y[..., finite] - weight * side[finite]) * (sign * shrinkage(side[finite])))
        return y
