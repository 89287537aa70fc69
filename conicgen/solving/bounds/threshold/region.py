"""A node of the search: ranges for γ, w and the integers, and what is decided of the samples."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.solvers.proved_lp import Block


class Atoms(NamedTuple):
    """Points (w, γ) of single rows, sorted by row. γ is the greatest that the region allows, or the least."""

    row: Indices
    level: Floats
    at_most: Mask
    basic: Mask

    def take(self, chosen: Indices | Mask) -> "Atoms":
        """Some of them."""
        return Atoms(*(part[chosen] for part in self))  # type: ignore[arg-type]

    def joined(self, other: "Atoms") -> "Atoms":
        """With those of ``other``."""
        both = Atoms(*map(np.concatenate, zip(self, other, strict=True)))  # type: ignore[arg-type]
        return both.take(np.argsort(both.row, kind="stable"))


class Working(NamedTuple):
    """The columns and rows of a relaxation, and its basis. They cost time, but decide nothing.

    Attributes:
        columns, rows: The basis, for the columns and rows that every relaxation has.
        charges: The samples whose charge is basic.
    """

    atoms: Atoms
    pairs: Indices
    pairs_binding: Mask
    tangents: Block
    tangents_binding: Mask
    columns: Mask
    rows: Mask
    charges: Indices


class Region(NamedTuple):
    """A part of the feasible set.

    Attributes:
        lower, upper: Of x.
        least, most: Of each γ.
        low, high: Of each w_t.
        floor: The least supply of each row. A sample holds once this covers its needs.
        failed: The samples that are charged γ.
    """

    lower: Floats
    upper: Floats
    least: Floats
    most: Floats
    low: Floats
    high: Floats
    floor: Floats
    failed: Mask
    working: Working
