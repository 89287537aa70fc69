"""No support: all of R^m."""

from typing import Self

import numpy as np

from conicgen.ambiguity.support import Support, limit_gradient
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.slopes import SparseSlopes
from conicgen.basics.arrays import Floats, Indices, Shape


class Everywhere(Support):
    """Stands for the support None, so that no caller needs a case for it."""

    POLYHEDRAL = True

    def reordered(self, coordinates: Indices) -> Self:
        return self

    def fitted(self, samples: Floats) -> tuple[Self, Floats]:
        return self, samples

    def standardized(self, center: Floats, spread: float) -> Self:
        return self

    def mapped(self, scale: Floats) -> Self:
        return self

    def reach(self, points: Floats, directions: Floats) -> Floats:
        return np.full(np.broadcast_shapes(points.shape, directions.shape)[:-1], np.inf)

    def constrain(self, asm: Assembler, points: Linear) -> None:
        """Every point will do."""

    def halfspace(self, asm: Assembler, shape: Shape, anchors: Floats) -> tuple[Linear, Linear]:
        return Linear(()), Linear(())

    @property
    def is_everything(self) -> bool:
        return True

    @property
    def sides(self) -> tuple[Floats, Floats]:
        return np.array(-np.inf), np.array(np.inf)

    def shares_multipliers(self, splits: bool) -> bool:
        return True

    def shared_gain(
        self, asm: Assembler, slopes: SparseSlopes, blocks: Blocks, price: Linear | None, dual_norm: float
    ) -> Linear:
        """(29): the supremum is finite only if the price keeps every sample where it is."""
        limit_gradient(asm, slopes.entries if price is None else slopes.packed(), price, dual_norm)
        return Linear(())


EVERYWHERE = Everywhere()
