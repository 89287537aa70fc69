"""What a closed convex set Ξ must answer to serve as a support."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar, NamedTuple, Self, TypeAlias

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.norms import bound_norm
from conicgen.assembly.slopes import SparseSlopes
from conicgen.basics.arrays import Floats, Indices, Shape
from conicgen.inputs import Labels
from conicgen.inputs.record import Record


class Multiplied(NamedTuple):
    """A multiple of a support's inequalities: ξᵀ·matrix·ξ + vector·ξ ≤ bound on Ξ. The matrix is packed."""

    matrix: Linear | float
    vector: Linear | float
    bound: Linear | float


class Gain(NamedTuple):
    """What moving a block's sample adds to its loss, and the gradient that is left."""

    value: Linear
    v: Linear


#: Computes bounds on the slopes, each of shape (T, m).
SlopeRange: TypeAlias = Callable[[], tuple[Floats, Floats]]


class Support(Record, ABC):
    """The abstract methods make a support work everywhere. The others are optional shortcuts."""

    #: Of the coordinates of ξ (``"m"``).
    labels: Labels
    #: Whether it needs only linear rows.
    POLYHEDRAL: ClassVar[bool] = False

    @abstractmethod
    def reordered(self, coordinates: Indices) -> Self:
        """The set of ξ[coordinates]."""

    @abstractmethod
    def fitted(self, samples: Floats) -> tuple[Self, Floats]:
        """This set and the samples, checked against each other and with rounding errors mended."""

    @abstractmethod
    def standardized(self, center: Floats, spread: float) -> Self:
        """The set of (ξ − center) / spread."""

    @abstractmethod
    def mapped(self, scale: Floats) -> "Support":
        """The set of η with scale·η in Ξ, for a matrix or a positive diagonal."""

    @abstractmethod
    def reach(self, points: Floats, directions: Floats) -> Floats:
        """The largest s ≥ 0 that keeps point + s·direction in Ξ. The arguments broadcast."""

    @abstractmethod
    def constrain(self, asm: Assembler, points: Linear) -> None:
        """Require each vector along the last axis to lie in Ξ."""

    @abstractmethod
    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        """New variables that range over all (z, room) with z·(ξ − anchor) ≤ room on Ξ."""

    def kept_within(self, points: Floats, steps: Floats) -> Floats:
        """For each point of Ξ, as much of its step as stays in Ξ."""
        return np.minimum(self.reach(points, steps), 1)[:, None] * steps

    def multiplied(self, asm: Assembler, shape: Shape, m: int) -> Multiplied:
        """The Lagrangian term of Ξ, with new multipliers ``nu``."""
        return Multiplied(0.0, *self.halfspace(asm, shape, np.zeros(m)))

    @property
    def is_everything(self) -> bool:
        """Whether it rules out no point."""
        return False

    @property
    def sides(self) -> tuple[Floats, Floats] | None:
        """The lower and upper sides, if the set is the box between them, for closed-form distances."""
        return None

    def facing(self, low: Floats, high: Floats) -> Self:
        """Without the faces that no worst case moves towards, for slopes within these (T, m) bounds."""
        return self

    def shares_multipliers(self, splits: bool) -> bool:
        """Whether `shared_gain` applies. ``splits`` says that the cost of moving splits by coordinate."""
        return False

    def shared_gain(
        self, asm: Assembler, slopes: SparseSlopes, blocks: Blocks, price: Linear | None, dual_norm: float
    ) -> Linear:
        """What affine rows lose when each block's sample moves, from multipliers that all samples share."""
        raise NotImplementedError

    def gain(
        self,
        asm: Assembler,
        v: Linear,
        blocks: Blocks,
        limit: Linear | None,
        dual_norm: float,
        slopes: SlopeRange | None,
    ) -> Gain:
        """The same from multipliers of each block's own, which change its gradient v until ‖v‖* ≤ limit.

        Without a limit, moving is free and v must vanish. ``slopes`` gives bounds on v, if any are known.
        """
        normal, room = self.halfspace(asm, blocks.shape, blocks.anchors)
        limit_gradient(asm, v + normal, limit, dual_norm)
        return Gain(room, v + normal)


def limit_gradient(asm: Assembler, v: Linear, limit: Linear | None, dual_norm: float) -> None:
    """‖v‖* ≤ limit for each block; without a limit, v = 0."""
    if limit is None:
        asm.zero("stationarity", v)
    else:
        bound_norm(asm, "dual_norm", v, dual_norm, limit)


def first_contact(room: Floats, speed: Floats) -> Floats:
    """The least room over speed along the last axis: when a ray meets its first face."""
    times = np.full(np.broadcast_shapes(room.shape, speed.shape), np.inf)
    return np.divide(np.maximum(room, 0), speed, out=times, where=speed > 0).min(-1, initial=np.inf)
