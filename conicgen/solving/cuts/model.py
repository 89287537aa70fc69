"""A problem's parts in one master program."""

from collections.abc import Sequence
from typing import NamedTuple

from conicgen.basics.arrays import Floats
from conicgen.description import Problem
from conicgen.forms.cvar import Grouping
from conicgen.solving.cuts.certain import Certain
from conicgen.solving.cuts.master import Cone, Master
from conicgen.solving.cuts.system import System
from conicgen.solving.cuts.terms import Terms
from conicgen.solving.run import Run


class Model(NamedTuple):
    """``margin`` is a column that is fixed, at first at zero, and taken off every uncertain row."""

    master: Master
    certain: Certain
    margin: int
    systems: list[System]

    @classmethod
    def of(
        cls,
        problem: Problem,
        groupings: Sequence[Grouping],
        run: Run,
        step: tuple[Floats, float] | None = None,
    ) -> "Model":
        """With no cuts yet. For ``step``, see `System`."""
        master = Master()
        certain = Certain(master, problem)
        margin = int(master.add_columns(1, 0, 0)[0])
        systems = [
            System(master, chance, grouping, run.terms(chance.rows, Terms), margin, step)
            for chance, grouping in zip(problem.chances, groupings, strict=True)
        ]
        return cls(master, certain, margin, systems)

    def cones(self) -> list[Cone]:
        """All that the outer rows stand in for."""
        return [*self.certain.cones(), *(cone for system in self.systems for cone in system.cones())]
