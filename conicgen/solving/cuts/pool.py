"""Cuts in a form that holds for any numbers, so that one solve can hand them to the next."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices

#: In place of a sample: the cut limits a slope, and holds no offset.
NO_SAMPLE = -1


class Cuts(NamedTuple):
    """Each says that a row holds at a sample that has moved, or that its slope in a direction is within λ.

    Attributes:
        row, sample: Of each cut.
        moves: One for each entry of each cut's row: the direction, or the sign of a move to the box's side.
    """

    row: Indices
    sample: Indices
    moves: Floats

    @classmethod
    def joined(cls, parts: list["Cuts"]) -> "Cuts":
        """All of them, in order."""
        row, sample, moves = map(np.concatenate, zip(*parts, strict=True))
        return cls(row, sample, moves)


class Kept(NamedTuple):
    """What one chance constraint keeps, with the basis codes of its cuts and columns.

    ``marks`` tell the samples apart, so that cuts find theirs again after others have been set aside.
    """

    pattern: Indices
    marks: Floats
    cuts: Cuts
    cut_codes: Indices
    sample_codes: Indices
    other_codes: Indices

    def places(self, marks: Floats) -> Indices:
        """Where each of its samples is among these; −1 if it has gone. Any sample gives a valid cut."""
        order = np.argsort(marks, kind="stable")
        found = order[np.minimum(np.searchsorted(marks, self.marks, sorter=order), len(marks) - 1)]
        if (same := marks[found] == self.marks).any():
            return np.where(same, found, -1)
        places = np.arange(len(self.marks))
        return np.where(places < len(marks), places, -1)


class Pool(NamedTuple):
    """The end of a solve: each chance constraint's part, and the codes of x and of the certain rows."""

    chances: list[Kept]
    column_codes: Indices
    row_codes: Indices
    has_basis: bool
