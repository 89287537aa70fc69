"""The ambiguity set."""

import numbers
from collections.abc import Iterable
from typing import Any

import numpy as np

from conicgen import inputs
from conicgen.ambiguity.everywhere import EVERYWHERE
from conicgen.ambiguity.measures import read_masses, read_scale
from conicgen.ambiguity.support import Support
from conicgen.basics.arrays import Data, Floats, Indices, Mask, Shape
from conicgen.basics.errors import ModelError
from conicgen.inputs import Labels
from conicgen.inputs.entries import index_of
from conicgen.inputs.record import Changes, Record, evolve

DUAL_NORM = {1.0: np.inf, 2.0: 2.0, np.inf: 1.0}


class Wasserstein(Record):
    """All distributions on ``support`` within 1-Wasserstein distance ``radius`` of the samples.

    Args:
        samples: Shape (N, m), one sample per row. A vector is N samples of one number. With more axes, as in
            (N, hours, farms), ξ runs over each sample in C order.
        radius: δ ≥ 0, in the units of the samples over ``scale``.
        norm: The cost of transport: 1, 2 or ``np.inf``.
        support: A `Box`, `Polyhedron` or `Ellipsoid` that holds every sample, or None for all of R^m.
        weights: The probability of each sample; equal by default.
        scale: A positive size for each coordinate, which makes the cost ‖(ξ − ζ)/scale‖; or an invertible
            matrix S, which makes it ‖S⁻¹(ξ − ζ)‖. Everything else stays in the samples' coordinates.
    """

    samples: Floats
    radius: float
    norm: float
    support: Support | None
    #: In proportion to the probabilities; all one if those are equal. A part of a ball keeps its masses.
    masses: Floats
    scale: Floats | None
    #: Of one sample, as it was given.
    shape: Shape
    #: Of the coordinates of ξ (``"m"``).
    labels: Labels
    #: The samples' own labels, if they have any. Weights are matched to them.
    index: Data

    _ASSIGNABLE = ("samples", "radius", "norm", "support", "weights", "scale")

    def __init__(
        self,
        samples: Data,
        radius: float,
        norm: float = 2,
        support: Support | None = None,
        weights: Data = None,
        scale: Data = None,
    ) -> None:
        labels = Labels()
        table, self.shape = inputs.sample_table("samples", samples, labels), _shape(samples)
        self.radius = inputs.number("radius", radius, minimum=0)
        self.norm = _norm(norm)
        self.index = index_of(samples)
        self.masses = read_masses(weights, len(table), self.index)
        vars(self).update(_fitted(table, self.masses, support, labels))
        self.scale = read_scale(scale, self.shape, labels)
        self.settle()

    @property
    def dual_norm(self) -> float:
        """The order of ‖·‖*."""
        return DUAL_NORM[self.norm]

    @property
    def region(self) -> Support:
        """The support, also where that is all of R^m."""
        return self.support or EVERYWHERE

    @property
    def mass(self) -> float:
        """Of all samples: N, for the ball that the user gave."""
        return float(self.masses.sum())

    @property
    def weights(self) -> Floats:
        """The probability of each sample."""
        weights = self.masses / self.mass
        weights.setflags(write=False)
        return weights

    @property
    def is_even(self) -> bool:
        """Whether every mass is one."""
        return bool((self.masses == 1).all())

    def take(self, chosen: Indices | Mask | slice) -> "Wasserstein":
        """The ball around some of the samples."""
        return evolve(self, samples=self.samples[chosen], masses=self.masses[chosen], index=None)

    def without_weightless(self) -> "Wasserstein":
        """The same set of distributions, around only the samples that have mass."""
        return self if self.masses.all() else self.take(self.masses > 0)

    def around(self, samples: Floats) -> "Wasserstein":
        """The ball around other samples, which are equally likely."""
        return evolve(self, samples=samples, masses=np.ones(len(samples)), index=None)

    def _parts(self) -> Iterable[Record]:
        return self._given if self.support is None else (*self._given, self.support)

    def _assigned(self, name: str, value: Any) -> Changes:
        if name == "radius":
            return {name: inputs.number(name, value, minimum=0)}
        if name == "norm":
            return {name: _norm(value)}
        if name == "weights":
            return {"masses": read_masses(value, len(self.samples), self.index)}
        labels = Labels(self.labels)
        if name == "scale":
            return {name: read_scale(value, self.shape, labels)}
        if name == "support":
            return _fitted(self.samples, self.masses, value, labels)
        samples, shape = inputs.sample_table(name, value, labels), self.shape
        if samples.shape[1] != self.samples.shape[1]:
            if self.scale is not None:
                raise inputs.sample_mismatch(
                    f"scale is for {len(self.scale)} coordinates", len(self.scale), samples
                )
            samples, shape = inputs.sample_table(name, value, labels := Labels()), _shape(value)
        if len(samples) != len(self.masses) and not self.is_even:
            raise ModelError(
                f"samples has {len(samples)} rows but the ball has {len(self.masses)} weights; "
                "set weights to None first, or build a new Wasserstein"
            )
        support = self._given[0] if self._given else self.support
        weighted = self._weighted(len(samples), index_of(value))
        return _fitted(samples, weighted["masses"], support, labels) | weighted | {"shape": shape}

    def _weighted(self, count: int, index: Data) -> Changes:
        """The masses and the index for new samples. A weight stays with its label."""
        if count != len(self.masses):
            return {"masses": np.ones(count), "index": index}
        if index is None:
            return {"masses": self.masses}
        order = None
        if self.index is not None and not self.is_even:
            labels = Labels()
            labels.place("samples", "N", index)
            order = labels.place("the ball's weights", "N", self.index)
        return {"masses": self.masses if order is None else self.masses[order], "index": index}

    def _followed(self, part: Any, changes: Changes) -> Changes:
        fitted = _fitted(self.samples, self.masses, self._sources(part, self.support)[0], Labels(self.labels))
        if part is self.support and fitted["support"] is not None:  # the user may go on editing this object
            vars(part).update(vars(fitted["support"]))
            fitted["support"] = part
        return fitted

    def __repr__(self) -> str:
        N, m = self.samples.shape
        support = type(self.support).__name__ if self.support else f"R^{m}"
        cost = f"{'' if self.scale is None else 'scaled '}norm {self.norm:g}"
        samples = f"{N:,} {'' if self.is_even else 'weighted '}samples"
        return f"<Wasserstein radius {self.radius:g}, {cost}, {samples} in {support}>"


def _shape(samples: Data) -> Shape:
    """Of one sample of a table that has been read."""
    shape = np.shape(samples[0]) if isinstance(samples, list | tuple) else np.shape(samples)[1:]
    return shape or (1,)


def _norm(norm: Any) -> float:
    if isinstance(norm, bool) or not isinstance(norm, numbers.Real) or float(norm) not in DUAL_NORM:
        raise ModelError(f"norm must be 1, 2 or np.inf, not {norm!r}")
    return float(norm)


def _fitted(samples: Floats, masses: Floats, given: Any, labels: Labels) -> Changes:
    """The samples and a copy of the support, in one order and checked against each other."""
    if given is None:
        return {"samples": samples, "support": None, "labels": labels, "_given": ()}
    if not isinstance(given, Support):
        raise ModelError(f"support must be a Box, Polyhedron, Ellipsoid or None, not {given!r}")
    support = given
    if (order := labels.join("support", "m", given.labels)) is not None:
        support = evolve(given.reordered(order), labels=Labels(labels))
        support.labels.join("support", "p", given.labels)
    fitted = support.fitted(samples)
    if not masses.all():  # a far sample without mass must not widen what passes for rounding in the others
        try:
            support.fitted(samples[masses > 0])
        except ModelError as error:
            raise ModelError(f"counting only those of positive weight, {error}") from None
    support, samples = fitted
    support.lock(given._refusal)
    held = None if support.is_everything else support
    return {"samples": samples, "support": held, "labels": labels, "_given": (given,)}
