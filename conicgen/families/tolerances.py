"""How far a row may miss before it fails. Only the row's own terms at the decision count."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Mask, Sparse
from conicgen.evidence.points import ROUND_OFF

#: Of its continuous terms: what a row with no uncertainty may miss.
CERTAIN = 1e-9
#: A row that varies over the samples may miss what a solver does,
_SOLVER = 1e-6
#: unless that is more than this share of its variation.
_NOTICEABLE = 2e-5


class Decision(NamedTuple):
    """x = exact + free. Integers are exact, so their terms add only rounding to a tolerance."""

    exact: Floats
    free: Floats

    @classmethod
    def of(cls, x: Floats, integer: Mask) -> "Decision":
        """With the integer entries rounded. One that is far from whole counts as continuous."""
        whole = integer & (np.abs(x - np.round(x)) <= 1e-6)
        return cls(np.where(whole, np.round(x), 0), np.where(whole, 0, x))

    @property
    def x(self) -> Floats:
        """The decision."""
        return self.exact + self.free


class Sum(NamedTuple):
    """Values, with the absolute terms that continuous variables gave them, and their possible rounding."""

    value: Floats
    terms: Floats
    rounding: Floats

    @classmethod
    def of(cls, matrix: Sparse, constant: Floats, decision: Decision) -> "Sum":
        """matrix·x + constant, in the shape of the constant."""
        if not matrix.nnz:
            return cls(constant, np.zeros(constant.shape), ROUND_OFF * np.abs(constant))
        magnitudes, exact, gross = abs(matrix), constant.ravel(), np.abs(constant).ravel()
        if decision.exact.any():
            exact = exact + matrix @ decision.exact
            gross = np.where(exact == 0, 0, gross + magnitudes @ np.abs(decision.exact))  # M − M·1
        terms = magnitudes @ np.abs(decision.free)
        parts = (exact + matrix @ decision.free, terms, ROUND_OFF * (gross + terms))
        return cls(*(part.reshape(constant.shape) for part in parts))

    def allowance(self, share: float = CERTAIN) -> Floats:
        """This share of the terms, and the rounding."""
        return share * self.terms + self.rounding

    def denoised(self, share: float) -> Floats:
        """The values, with zero for those that cancel to within the `allowance`."""
        return np.where(np.abs(self.value) > self.allowance(share), self.value, 0)


def uncertain_tolerance(terms: Floats, variation: Floats | float) -> Floats:
    """What each row may miss besides rounding."""
    return np.where(variation > 0, np.minimum(_SOLVER * terms, _NOTICEABLE * variation), CERTAIN * terms)


def variation_of(values: Floats) -> Floats:
    """Each column's median distance from its median, ties left out: a spread that no outlier inflates."""
    ordered = np.sort(values, axis=0)
    distances = np.sort(np.abs(ordered - ordered[len(values) // 2]), axis=0)
    ties = (distances <= 1e-12 * distances[-1]).sum(0)
    return distances[np.minimum((ties + len(values) - 1) // 2, len(values) - 1), np.arange(values.shape[1])]
