"""Mend a point that is unsafe only by a solver's tolerance, as happens at a very small radius."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from conicgen.evidence.points import Point
from conicgen.solvers import Answer
from conicgen.solvers.branching import completed
from conicgen.solving.run import Run


def with_margins(answer: Answer, run: Run) -> Iterator[Answer]:
    """The answer at points with the same integers and a growing margin in the uncertain rows."""
    program, point = answer.program, answer.point
    if point is None:
        return
    sizes = np.zeros(len(program.b))
    for one in program.sensitivities:
        if one.datum == "h":
            sizes[one.places(program)] = 1
    sizes *= abs(program.A) @ point.sizes
    for margin in answer.tolerance * np.array([1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 1e-1, 1]):
        if margin < answer.error / 100:
            continue
        tighter = replace(program, b=program.b - margin * sizes)
        found = (
            completed(tighter, point.z, run.settings.deadline, trust=False)
            if len(program.integers)
            else run.solve(tighter)
        )
        if found.z is None or not found.feasible:
            return
        yield replace(answer, point=Point(program, found.z))
