"""Uncertain rows f_t(x, ξ) ≥ 0: what the library asks of a family, answered for the affine part."""

from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from conicgen import inputs
from conicgen.ambiguity import Wasserstein
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.slopes import SparseSlopes, value_range
from conicgen.assembly.weighting import Weighting
from conicgen.basics.arrays import Data, Floats, Indices, Sparse
from conicgen.basics.errors import ModelError
from conicgen.basics.tensors import zeros
from conicgen.families.fixed import FixedRows
from conicgen.families.magnitudes import Magnitudes
from conicgen.families.plans import Plans
from conicgen.families.probing import Probe
from conicgen.families.sizes import Sizes
from conicgen.families.suprema import BlockLoss, gradients, moved
from conicgen.families.tolerances import Decision
from conicgen.inputs import Labels
from conicgen.inputs.matrices import (
    block_rows,
    by_columns,
    contracted,
    padded,
    rescaled,
    times_blocks,
    unflattened,
    within_blocks,
)
from conicgen.inputs.record import Changes, Record, evolve, fields


class SampleTerms(NamedTuple):
    """Each coefficient of a row at a sample is a combination of that sample's features.

    Attributes:
        constants: f_t(0, ζ_i), shape (N, T).
        features: Shape (N, features): first 1, then ζ_i, then any that the family adds.
        entries: Parts that each list the row, the variable, the feature and the factor. y follows x.
    """

    constants: Floats
    features: Floats
    entries: list[tuple[Indices, Indices, Indices, Floats]]


class Rows(Record):
    """T rows with the affine part (A[t]x + a[t])·ξ + b[t]·x + h[t].

    A size that no part shows is 0 until `sized` fills it in. ``A`` is kept as one CSR matrix of shape
    (T·m, n), ``b`` as CSR, and ``a`` and ``h`` as arrays.
    """

    A: Sparse
    a: Floats
    b: Sparse
    h: Floats
    #: Of the rows (``"T"``), the coordinates of ξ (``"m"``) and the variables (``"n"``).
    labels: Labels
    #: Each row's place among all the uncertain rows of the user's problem, which `take` keeps.
    numbers: Indices

    #: Whether the affine part is all there is.
    AFFINE: ClassVar[bool] = False
    _ASSIGNABLE: ClassVar[tuple[str, ...]] = ("A", "a", "b", "h")
    _writable = ("a", "h")
    #: The functions that these rows were read from, each with the number of its first row.
    _probes: tuple[tuple[int, Probe], ...] = ()

    def __init__(self, sizes: Sizes, A: Data, a: Data, b: Data, h: Data) -> None:
        A, a, b = sizes.read("A", A, "Tmn"), sizes.read("a", a, "Tm"), sizes.read("b", b, "Tn")
        if h is not None and (h := inputs.dense("h", sizes.labels.arranged("h", h, "T"))).ndim:
            sizes.read("h", h, "T")
        if not sizes.known and h is None:
            raise ModelError(f"{type(self).__name__} was given no parts; pass at least one of A, a, b and h")
        self.h = np.full(sizes.known.setdefault("T", 1), 0.0 if h is None else h)
        self.A = sizes.matrix(A, "Tmn")
        self.a = sizes.array(a, "Tm")
        self.b = sizes.matrix(b, "Tn")
        self.labels, self.numbers = sizes.labels, np.arange(len(self.h))
        self.settle()

    @property
    def T(self) -> int:
        """The number of rows."""
        return len(self.h)

    @property
    def m(self) -> int:
        """The length of ξ."""
        return self.a.shape[1]

    @property
    def n(self) -> int:
        """The length of x."""
        return self.b.shape[1]

    def sized(self, m: int, n: int) -> Self:
        """These rows with zeros for the parts that were left out, or for new entries at the end of x."""
        a = self.a if self.m else np.zeros((self.T, m))
        return evolve(self, A=padded(self.A, self.T * m, n), a=a, b=padded(self.b, self.T, n))

    def take(self, chosen: Indices) -> Self:
        """The chosen rows."""
        A = self.A[block_rows(chosen, self.m)]
        labels = self.labels
        if (names := labels["T"]) is not None:
            labels = Labels(labels, "mnk")
            labels.place("rows", "T", [names[t] for t in chosen])
        return evolve(
            self,
            A=A,
            a=self.a[chosen],
            b=self.b[chosen],
            h=self.h[chosen],
            labels=labels,
            numbers=self.numbers[chosen],
        )

    def reordered(self, coordinates: Indices, variables: Indices) -> Self:
        """These rows for ξ[coordinates] and x[variables]."""
        A = self.A[within_blocks(self.T, coordinates)]
        return evolve(
            self, A=by_columns(A, variables), a=self.a[:, coordinates], b=by_columns(self.b, variables)
        )

    def snapshot(self, first: int) -> Self:
        """A copy that later assignments do not reach, and that can `verify`; numbered from ``first``."""
        rows = evolve(self, a=self.a.copy(), h=self.h.copy(), numbers=first + np.arange(self.T))
        rows._probes = self._probes
        return rows

    def verify(self, x: Floats, points: Floats, name: str = "samples") -> None:
        """Raise if rows that were read from a function disagree with it at x and one of the points."""
        for first_row, probe in self._probes:
            probe.verify(np.asarray(x, float), np.asarray(points, float), first_row, name)

    def slopes(self, x: Floats) -> Floats:
        """A[t]x + a[t], shape (T, m)."""
        return (self.A @ x).reshape(self.T, self.m) + self.a

    def offsets(self, x: Floats) -> Floats:
        """b[t]·x + h[t], shape (T,)."""
        return self.b @ x + self.h

    @property
    def plans(self) -> Plans | None:
        """The set from which each row chooses a second-stage plan y, if it does."""
        return None

    def simplest(self) -> "Rows":
        """The same rows, in the simplest family that holds them."""
        return self

    def averaged(self, samples: Floats) -> "Rows | None":
        """Affine rows that resemble these at the samples, if there are any."""
        return None

    def fixed(self, samples: Floats, decision: Decision) -> FixedRows:
        """The rows at a decision, as functions of ξ alone."""
        return FixedRows(self, samples, decision)

    # Restating

    def shifted(self, origin: Floats) -> Self:
        """The rows in x − origin."""
        return evolve(self, a=self.slopes(origin), h=self.offsets(origin))

    def at(self, x: Floats) -> Self:
        """The rows at this decision, for variables that are held at zero."""
        rows = self.shifted(x)
        return evolve(rows, A=zeros(*rows.A.shape), b=zeros(*rows.b.shape))

    def substituted(self, center: Floats, spread: float) -> Self:
        """The rows in (ξ − center) / spread."""
        b, h = self.b + contracted(self.A, center), self.h + self.a @ center
        return evolve(self, A=spread * self.A, a=spread * self.a, b=b, h=h)

    def mapped(self, matrix: Sparse) -> Self:
        """The rows in η, where ξ = matrix·η."""
        return evolve(self, A=times_blocks(matrix.T.tocsr(), self.A), a=self.a @ matrix)

    def in_units(self, units: Floats, plan_unit: float, sizes: Floats) -> Self:
        """The rows divided by their sizes, in x / units and y / plan_unit."""
        A, b = rescaled(self.A, 1 / sizes, units), rescaled(self.b, 1 / sizes, units)
        return evolve(self, A=A, a=self.a / sizes[:, None], b=b, h=self.h / sizes)

    def uncertain_terms(self, reach: Floats, plan_column: int) -> list[Magnitudes]:
        """The coefficients of the terms in ξ, if its coordinates are this large. y counts as one variable."""
        A = rescaled(self.A, np.tile(reach, self.T), 1.0)
        return [Magnitudes.of(A, (self.a * reach).ravel(), self.m)]

    def certain_terms(self, plan_column: int) -> list[Magnitudes]:
        """Those of the other terms."""
        return [Magnitudes.of(self.b, self.h)]

    # Ranges

    def slope_range(self, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
        """Bounds on the unweighted slopes of `affine_part` for x within bounds, each of shape (T, m)."""
        low, high = value_range(self.A, self.a.ravel(), lower, upper)
        return low.reshape(self.a.shape), high.reshape(self.a.shape)

    def is_convex(self, lower: Floats) -> bool:
        """Whether the rows are convex in ξ at every x above these bounds, which makes the suprema tight."""
        return True

    def sample_terms(self, samples: Floats) -> SampleTerms:
        """f_t(x, ζ_i) as linear functions of x and y."""
        b, A = self.b.tocoo(), self.A.tocoo()
        entries = [
            (b.row, b.col, np.zeros_like(b.row), b.data),
            (A.row // self.m, A.col, 1 + A.row % self.m, A.data),
        ]
        return SampleTerms(samples @ self.a.T + self.h, self.features(samples), entries)

    def features(self, points: Floats) -> Floats:
        """Those of `sample_terms`."""
        return np.column_stack([np.ones(len(points)), points])

    def constants(self, t: Indices, points: Floats) -> Floats:
        """Those of `sample_terms`, for each point in its own row."""
        return (self.a[t] * points).sum(1) + self.h[t]

    # In a program

    def named_offsets(self, asm: Assembler, weighting: Weighting) -> Linear:
        """w_t (b[t]·x + h[t]), shape (T,)."""
        return weighting.named(asm, "offset", self.b, self.h)

    def affine_part(self, asm: Assembler, weighting: Weighting, blocks: Blocks) -> tuple[Linear, Linear]:
        """Each block's slope and offset."""
        slopes = weighting.named(asm, "g", self.A, self.a)
        return slopes[blocks.row], self.named_offsets(asm, weighting)[blocks.row]

    def sample_values(self, asm: Assembler, weighting: Weighting, blocks: Blocks) -> Linear:
        """w_t·f_t(x, ζ_i) for each block, or a lower bound that the best choice of new columns attains."""
        return SparseSlopes(asm, self, weighting).dot(blocks) + self.named_offsets(asm, weighting)[blocks.row]

    def shares_multipliers(self, ball: Wasserstein) -> bool:
        """Whether one set of multipliers per row serves all samples in the compact layout."""
        return False

    def worst_loss(
        self,
        asm: Assembler,
        ball: Wasserstein,
        weighting: Weighting,
        blocks: Blocks,
        price: Linear | None,
        layout: str,
    ) -> BlockLoss:
        """Bound each block's supremum. ``price`` is λ, one or one per row; None lets ξ move for free."""
        if layout == "compact":
            return self.simplest()._compact_supremum(asm, ball, weighting, blocks, price)
        return self._full_supremum(asm, ball, weighting, blocks, price)

    def _full_supremum(
        self, asm: Assembler, ball: Wasserstein, weighting: Weighting, blocks: Blocks, price: Linear | None
    ) -> BlockLoss:
        """The paper's blocks: Theorem 2 and (34), by duality."""
        slope, offset = self.affine_part(asm, weighting, blocks)
        v = gradients(asm, ball, blocks, price)
        normal, u = ball.region.halfspace(asm, blocks.shape, np.zeros(self.m))
        asm.zero("stationarity", v - slope - normal)
        return BlockLoss(u - offset - v.dot(blocks.anchors), v)

    def _compact_supremum(
        self, asm: Assembler, ball: Wasserstein, weighting: Weighting, blocks: Blocks, price: Linear | None
    ) -> BlockLoss:
        """Start from the row's value and gradient at ζ_i; the support sells a change of gradient."""
        slope, offset = self.affine_part(asm, weighting, blocks)
        at_sample = BlockLoss(-slope.dot(blocks.anchors) - offset, slope)
        if price is not None and ball.radius == 0:
            return at_sample
        return moved(
            asm, ball, at_sample, blocks, price, lambda: self.slope_range(weighting.lower, weighting.upper)
        )

    def _assigned(self, name: str, value: Any) -> Changes:
        sizes = Sizes()
        sizes.labels = Labels(self.labels)
        sizes.known = {axis: size for axis in "Tmnk" if (size := getattr(self, axis, 0))}
        sizes.witness = dict.fromkeys(sizes.known, f"this {type(self).__name__}")
        changes = self._read(sizes, name, value)
        rows = self.sized(sizes.known.get("m", 0), sizes.known.get("n", 0))
        return fields(rows) | changes | {"labels": sizes.labels, "_probes": ()}

    def _read(self, sizes: Sizes, name: str, value: Data) -> Changes:
        """A new value for one part, given as to the constructor or as it is stored."""
        if name == "h":
            h = sizes.labels.arranged("h", 0 if value is None else value, "T")
            return {"h": inputs.vector("h", h, self.T, "row")}
        if name == "a":
            return {"a": sizes.array(sizes.read("a", value, "Tm"), "Tm")}
        if name == "A":
            value = unflattened(value, self.A, (self.T, self.m, self.n))
        axes = "Tmn" if name == "A" else "Tn"
        return {name: sizes.matrix(sizes.read(name, value, axes), axes)}

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: T = {self.T}, m = {self.m or '?'}, n = {self.n or '?'}>"
