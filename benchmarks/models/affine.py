"""The record that all applications share: affine rows on R^m, and a cost to minimise."""

from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

import conicgen as cg

Array: TypeAlias = NDArray[np.floating]


@dataclass(frozen=True, eq=False, kw_only=True)
class AffineModel:
    """Minimise c·x + ½ xᵀ·quadratic·x while the rows (A[t]x + a[t])·ξ + b[t]·x + h[t] ≥ 0 hold jointly.

    The fields are named as the arguments of `conicgen.Problem` and its parts. ``A`` stacks its T matrices
    into one of shape (T·m, n). ``origin`` says where the data came from.
    """

    c: Array
    samples: Array
    radius: float
    risk: float
    norm: float
    A: sparse.csr_array
    a: Array
    b: sparse.csr_array
    h: Array
    lower: Array
    upper: Array
    A_ub: sparse.csr_array | None = None
    b_ub: Array | None = None
    A_eq: sparse.csr_array | None = None
    b_eq: Array | None = None
    quadratic: Array | None = None
    integrality: Array | None = None
    origin: str = "generated data"

    def problem(self) -> cg.Problem:
        (T, m), entries = self.a.shape, self.A.tocoo()
        A = sparse.coo_array((entries.data, (*np.divmod(entries.row, m), entries.col)), (T, m, len(self.c)))
        rows = cg.Affine(A=A, a=self.a, b=self.b, h=self.h)
        return cg.Problem(
            self.c,
            cg.Chance(rows, cg.Wasserstein(self.samples, self.radius, self.norm), self.risk),
            bounds=(self.lower, self.upper),
            A_ub=self.A_ub,
            b_ub=self.b_ub,
            A_eq=self.A_eq,
            b_eq=self.b_eq,
            quadratic=self.quadratic,
            integrality=0 if self.integrality is None else self.integrality,
        )


def stacked(*blocks: Array | sparse.sparray) -> sparse.csr_array:
    """Dense or sparse blocks, one below the other, with no stored zeros."""
    matrix = sparse.vstack([sparse.csr_array(block) for block in blocks], format="csr")
    matrix.eliminate_zeros()
    return matrix
