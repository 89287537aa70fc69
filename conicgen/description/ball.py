"""The ambiguity set."""

import numbers

import numpy as np

from conicgen import inputs
from conicgen.arrays import Data
from conicgen.description.supports import Box, Polyhedron, Support
from conicgen.errors import ModelError

DUAL_NORM = {1.0: np.inf, 2.0: 2.0, np.inf: 1.0}


class Wasserstein:
    """All distributions on ``support`` within 1-Wasserstein distance ``radius`` of the samples.

    Args:
        samples: Shape (N, m), one sample per row. A vector is N samples of one number.
        radius: δ ≥ 0, in the units of the samples.
        norm: The cost of transport: 1, 2 or ``np.inf``.
        support: A `Box`, `Polyhedron` or `Ellipsoid` that holds every sample, or None for all of R^m.
    """

    def __init__(self, samples: Data, radius: float, norm: float = 2, support: Support | None = None) -> None:
        self.samples = inputs.samples("samples", samples)
        self.radius = inputs.number("radius", radius, minimum=0)
        if isinstance(norm, bool) or not isinstance(norm, numbers.Real) or float(norm) not in DUAL_NORM:
            raise ModelError(f"norm must be 1, 2 or np.inf, not {norm!r}")
        self.norm: float = float(norm)
        if support is not None:
            if not isinstance(support, Support):
                raise ModelError(f"support must be a Box, Polyhedron, Ellipsoid or None, not {support!r}")
            support, self.samples = support.fitted(self.samples)
        self.support: Support | None = None if _is_everything(support) else support
        self.samples.flags.writeable = False

    @property
    def dual_norm(self) -> float:
        """The order of ‖·‖*."""
        return DUAL_NORM[self.norm]

    def __repr__(self) -> str:
        N, m = self.samples.shape
        support = type(self.support).__name__ if self.support else f"R^{m}"
        return f"<Wasserstein radius {self.radius:g}, norm {self.norm:g}, {N:,} samples in {support}>"


def _is_everything(support: Support | None) -> bool:
    if isinstance(support, Box):
        return bool(np.isinf(support.lower).all() and np.isinf(support.upper).all())
    return isinstance(support, Polyhedron) and not len(support.d)
