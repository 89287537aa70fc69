"""The adversary's plan that the multipliers of a CVaR system describe, for affine rows on R^m."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices
from conicgen.description import Chance

_FAR = 1e12


class WorstCase(NamedTuple):
    """Each row's tail samples share one total displacement.

    Attributes:
        sample, row, mass: Of each pair in a tail.
        displacement: Shape (T, m).
    """

    sample: Indices
    row: Indices
    mass: Floats
    displacement: Floats

    def fits(self, chance: Chance) -> bool:
        """Whether the samples have the room for it inside this constraint's support."""
        reach = chance.ball.region.reach(chance.ball.samples[self.sample], self.displacement[self.row])
        absorbed = np.bincount(self.row, self.mass * np.minimum(reach, _FAR), chance.rows.T)
        lengths = np.abs(self.displacement).sum(1)
        return bool(lengths @ np.maximum(1 - absorbed, 0) <= 1e-7 * lengths.sum())
