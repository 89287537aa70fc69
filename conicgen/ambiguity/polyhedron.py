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

#: A step that leaves by less than this share of its length was meant to run along the face.
_GRAZING = 1e-2
#: Of the terms of a face's row: what is only rounding.
_ROUNDING = 1e-12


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

    def kept_within(self, points: Floats, steps: Floats) -> Floats:
        """A step that grazes a face is projected: from a point on the face, shortening leaves nothing."""
        sizes = np.sqrt(self.C.power(2).sum(1))
        sizes[sizes == 0] = 1
        faces = sparse.diags_array(1 / sizes) @ self.C
        room = np.maximum(self.d - self._times(points), 0) / sizes
        overshoot = (steps @ faces.T - room).max(1, initial=0)
        grazing = overshoot <= _GRAZING * np.linalg.norm(steps, axis=1)
        slack = _ROUNDING * (np.abs(steps) @ abs(faces).T + overshoot[:, None])
        steps = steps.copy()
        steps[grazing] += _corrections(faces, (room - steps @ faces.T)[grazing], slack[grazing])
        speed = steps @ faces.T
        return first_contact(room, speed * (speed > room + slack)).clip(max=1)[:, None] * steps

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


def _corrections(faces: Sparse, room: Floats, slack: Floats) -> Floats:
    """For each row of ``room``, the shortest e with faces·e ≤ room, up to ``slack``."""
    found, active = np.zeros((len(room), faces.shape[1])), np.zeros(room.shape, bool)
    # Only faces that get broken take part. Each round adds some, so the loop ends.
    while (broken := (found @ faces.T > room + slack) & ~active).any():
        active |= broken
        waiting = np.flatnonzero(broken.any(1))
        used = np.flatnonzero(active[waiting].any(0))
        normals = faces[used].toarray()
        for i in waiting:
            # Some slack keeps opposite faces, as of an equation, from contradicting each other by rounding.
            limits = (room[i] + slack[i] / 100)[active[i]]
            found[i] = _least_distance(normals[active[i, used]], limits)
    return found


def _least_distance(normals: Floats, limits: Floats) -> Floats:
    """The shortest e with normals·e ≤ limits, some of which are negative; zero if it is not found."""
    from scipy.optimize import nnls  # slow to import, and few callers need it

    unit = -limits.min()
    system, target = -np.vstack([normals.T, limits / unit]), np.append(np.zeros(normals.shape[1]), 1)
    try:
        residual = system @ nnls(system, target)[0] - target
    except RuntimeError:  # out of iterations
        return target[:-1]
    return -unit * residual[:-1] / residual[-1] if residual[-1] < -_ROUNDING else target[:-1]
