"""What all supports need to check their samples."""

import numpy as np

from conicgen import inputs
from conicgen.basics.arrays import Floats, Mask
from conicgen.basics.errors import ModelError


def rounding(samples: Floats) -> Floats:
    """How far each coordinate may be off through rounding alone."""
    low, high = samples.min(0), samples.max(0)
    size = np.maximum(-low, high)
    spread = high - low
    # A coordinate that is all noise around zero has only the others to be measured by.
    noise = np.where(size < 1e-12 * size.max(), 1e-12 * size.max(), 0) if size.max() > 1e-8 else 1e-8
    return (
        np.maximum(1e-5 * spread, np.minimum(1e-6 * size, np.where(spread > 0, 1e-2 * spread, np.inf)))
        + noise
    )


def check_dimension(name: str, dimension: int, samples: Floats) -> None:
    """Refuse a support for another number of coordinates."""
    if dimension != samples.shape[1]:
        raise inputs.sample_mismatch(f"support: {name} has {dimension} coordinates", dimension, samples)


def refuse_outside(outside: Mask, excess: Floats, limit: str, cure: str) -> None:
    """Refuse samples that lie outside, and name the first."""
    if outside.any():
        sample, place = np.argwhere(outside)[0]
        raise ModelError(
            f"{outside.any(1).sum()} of {len(outside)} samples lie outside the support. The first is "
            f"samples[{sample}], past {limit.format(place)} by {excess[sample, place]:.3g}; {cure}"
        )
