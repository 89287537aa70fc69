"""A polyhedral support."""

from typing import Any, Self

import numpy as np
from scipy import sparse

from conicgen import inputs
from conicgen.ambiguity.fitting import check_dimension, refuse_outside, rounding
from conicgen.ambiguity.support import Support, first_contact
from conicgen.assembly.assembler import Assembler, shrinkage
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Data, Floats, Indices, Shape, Sparse
from conicgen.inputs import Labels
from conicgen.inputs.matrices import as_matrix, by_columns
from conicgen.inputs.record import Changes, evolve


class Polyhedron(Support):
    """The support {ξ : Cξ ≤ d}. ``C`` may be sparse."""

    C: Sparse
    d: Floats

    POLYHEDRAL = True
    _ASSIGNABLE = ("C", "d")

    def __init__(self, C: Data, d: Data) -> None:
        self.labels = labels = Labels()
        C = inputs.matrix("Polyhedron C", labels.arranged("Polyhedron C", C, "pm"))
        d = inputs.limits("Polyhedron d", labels.arranged("Polyhedron d", d, "p"), C.shape[0], "row of C")
        if (vacuous := np.isinf(d)).any():
            C, d = C[~vacuous], d[~vacuous]
            self._refusal = "its rows without a limit were dropped; build a new Polyhedron"
        self.C, self.d = C, d
        self.settle()

    def _assigned(self, name: str, value: Any) -> Changes:
        labels = Labels(self.labels)
        value = labels.arranged(f"Polyhedron {name}", value, "pm" if name == "C" else "p")
        changed = Polyhedron(**{"C": self.C, "d": self.d, name: value})
        return vars(changed) | {"labels": labels}

    def reordered(self, coordinates: Indices) -> Self:
        return evolve(self, C=by_columns(self.C, coordinates))

    def fitted(self, samples: Floats) -> tuple[Self, Floats]:
        check_dimension("Polyhedron C", self.C.shape[1], samples)
        excess = samples @ self.C.T - self.d
        outside = excess > abs(self.C) @ rounding(samples)
        refuse_outside(outside, excess, "row {} of Cξ ≤ d", "loosen d")
        # A larger support is the cautious way to absorb rounding.
        return evolve(self, d=self.d + excess.max(0, initial=0)), samples

    def standardized(self, center: Floats, spread: float) -> Self:
        lengths = np.sqrt(self.C.power(2).sum(1))
        lengths[lengths == 0] = 1
        d = (self.d - self.C @ center) / (lengths * spread)
        return evolve(self, C=sparse.diags_array(shrinkage(d) / lengths) @ self.C, d=shrinkage(d) * d)

    def mapped(self, scale: Floats) -> Self:
        return evolve(self, C=(self.C @ as_matrix(scale)).sorted_indices())

    def reach(self, points: Floats, directions: Floats) -> Floats:
        return first_contact(self.d - self._times(points), self._times(directions))

    def constrain(self, asm: Assembler, points: Linear) -> None:
        asm.nonnegative("support", (self.d - points.transformed(self.C)) * shrinkage(self.d))

    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        nu = asm.variable("nu", (*shape, len(self.d)), nonnegative=True)
        if (
            anchors.ndim > 1 and (factors := shrinkage(self.d)).min(initial=1) < 1
        ):  # the full layout promises plain ν
            nu = nu * factors
        full = self.C.nnz == np.prod(self.C.shape)
        return nu.transformed(self.C.toarray().T if full else self.C.T), nu.dot(self.d - self._times(anchors))

    @property
    def is_everything(self) -> bool:
        return not len(self.d)

    def _times(self, vectors: Floats) -> Floats:
        return (vectors.reshape(-1, vectors.shape[-1]) @ self.C.T).reshape(*vectors.shape[:-1], len(self.d))

    def __repr__(self) -> str:
        return f"<Polyhedron with {len(self.d)} faces>"
