"""The ambiguity set."""

import numbers
from collections.abc import Iterable
from typing import Any

import numpy as np

from conicgen import inputs
from conicgen.ambiguity.everywhere import EVERYWHERE
from conicgen.ambiguity.support import Support
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.inputs import Labels
from conicgen.inputs.record import Changes, Record, evolve

DUAL_NORM = {1.0: np.inf, 2.0: 2.0, np.inf: 1.0}


class Wasserstein(Record):
    """All distributions on ``support`` within 1-Wasserstein distance ``radius`` of the samples.

    Args:
        samples: Shape (N, m), one sample per row. A vector is N samples of one number.
        radius: δ ≥ 0, in the units of the samples.
        norm: The cost of transport: 1, 2 or ``np.inf``.
        support: A `Box`, `Polyhedron` or `Ellipsoid` that holds every sample, or None for all of R^m.
    """

    samples: Floats
    radius: float
    norm: float
    support: Support | None
    #: Of the coordinates of ξ (``"m"``).
    labels: Labels

    _ASSIGNABLE = ("samples", "radius", "norm", "support")

    def __init__(self, samples: Data, radius: float, norm: float = 2, support: Support | None = None) -> None:
        labels = Labels()
        samples = inputs.sample_table("samples", samples, labels)
        self.radius = inputs.number("radius", radius, minimum=0)
        self.norm = _norm(norm)
        vars(self).update(_fitted(samples, support, labels))
        self.settle()

    @property
    def dual_norm(self) -> float:
        """The order of ‖·‖*."""
        return DUAL_NORM[self.norm]

    @property
    def region(self) -> Support:
        """The support, also where that is all of R^m."""
        return self.support or EVERYWHERE

    def _parts(self) -> Iterable[Record]:
        return self._given if self.support is None else (*self._given, self.support)

    def _assigned(self, name: str, value: Any) -> Changes:
        if name == "radius":
            return {name: inputs.number(name, value, minimum=0)}
        if name == "norm":
            return {name: _norm(value)}
        labels = Labels(self.labels)
        if name == "support":
            return _fitted(self.samples, value, labels)
        samples = inputs.sample_table(name, value, labels)
        if samples.shape[1] != self.samples.shape[1]:
            samples = inputs.sample_table(name, value, labels := Labels())
        return _fitted(samples, self._given[0] if self._given else self.support, labels)

    def _followed(self, part: Any, changes: Changes) -> Changes:
        fitted = _fitted(self.samples, self._sources(part, self.support)[0], Labels(self.labels))
        if part is self.support and fitted["support"] is not None:  # the user may go on editing this object
            vars(part).update(vars(fitted["support"]))
            fitted["support"] = part
        return fitted

    def __repr__(self) -> str:
        N, m = self.samples.shape
        support = type(self.support).__name__ if self.support else f"R^{m}"
        return f"<Wasserstein radius {self.radius:g}, norm {self.norm:g}, {N:,} samples in {support}>"


def _norm(norm: Any) -> float:
    if isinstance(norm, bool) or not isinstance(norm, numbers.Real) or float(norm) not in DUAL_NORM:
        raise ModelError(f"norm must be 1, 2 or np.inf, not {norm!r}")
    return float(norm)


def _fitted(samples: Floats, given: Any, labels: Labels) -> Changes:
    """The samples and a copy of the support, in one order and checked against each other."""
    if given is None:
        return {"samples": samples, "support": None, "labels": labels, "_given": ()}
    if not isinstance(given, Support):
        raise ModelError(f"support must be a Box, Polyhedron, Ellipsoid or None, not {given!r}")
    support = given
    if (order := labels.join("support", "m", given.labels)) is not None:
        support = evolve(given.reordered(order), labels=Labels(labels))
        support.labels.join("support", "p", given.labels)
    support, samples = support.fitted(samples)
    support.lock(given._refusal)
    held = None if support.is_everything else support
    return {"samples": samples, "support": held, "labels": labels, "_given": (given,)}
