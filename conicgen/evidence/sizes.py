"""How large each unknown is at a point, for those whose value there is only a solver's noise."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Mask, Sparse

#: A size is handed along at most this many constraints. Beyond them, a row has only its own terms.
_STEPS = 16


class Sizes(NamedTuple):
    """The size of each unknown, and of each constraint if its unknowns had those; zero where unknown."""

    unknowns: Floats
    constraints: Floats


def _as_they_are(sizes: Floats) -> Floats:
    return sizes


def inherited_sizes(
    magnitudes: Sparse,
    values: Floats,
    terms: Floats,
    slacks: Floats,
    anchors: Mask,
    noise: float,
    *,
    shared: Callable[[Floats], Floats] = _as_they_are,
    lent: Callable[[Floats], Floats] = _as_they_are,
    shares_of_cost: Floats | None = None,
) -> Sizes:
    """Start from the constraints whose size is beyond doubt, and hand it on through those that bind.

    An unknown is at least as large as its value. Otherwise it is as large as it would have to be to dominate
    its constraints: their harmonic mean, so that the finest counts most. A constraint with a real value in it
    is as large as its terms. One that holds only noise is as large as its unknowns.

    Args:
        magnitudes: The absolute coefficients, constraints by unknowns.
        values: The unknowns' absolute values.
        terms, slacks: Each constraint's absolute terms, added up, and its slack.
        anchors: The constraints to start from.
        noise: A value below this share of its size may be nothing but noise.
        shared: Makes the constraints of one cone agree.
        lent: The same for unknowns, of which those without a size borrow one.
        shares_of_cost: The coefficients of one more anchor, over its terms.
    """
    transposed = magnitudes.T
    pattern = type(transposed)(
        (np.sign(transposed.data), transposed.indices, transposed.indptr), transposed.shape
    )
    extra = np.zeros(len(values)) if shares_of_cost is None else shares_of_cost
    scales = np.where(anchors, terms, 0.0)
    for _ in range(_STEPS):
        known = scales > 0
        pressure = transposed @ np.divide(1, scales, out=np.zeros(len(scales)), where=known) + extra
        counts = pattern @ known.astype(float) + (extra > 0)
        sizes = np.where(counts > 0, np.maximum(values, counts / np.maximum(pressure, 1e-300)), 0)
        sizes = np.where(sizes > 0, sizes, lent(sizes))
        inherited = shared(magnitudes @ sizes)
        real = anchors | (
            shared(magnitudes @ (values * (values >= noise * sizes) * (sizes > 0))) > terms / 100
        )
        earlier, scales = scales, np.where(real, terms, inherited)
        scales[~anchors & (slacks >= scales / 2)] = 0
        scales = np.where(known & ~real, np.minimum(scales, earlier), scales)
        if ((scales <= 2 * earlier) & (earlier <= 2 * scales)).all():
            break
    return Sizes(sizes, np.where(real, np.minimum(inherited, 1e4 * terms), inherited))
