"""The constraints of a problem that hold no uncertainty, at a decision."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats
from conicgen.cones import Cones
from conicgen.description import Problem
from conicgen.evidence.linear_part import linear_part
from conicgen.families.tolerances import CERTAIN, Decision, Sum
from conicgen.program import Program
from conicgen.solvers.mending import onto_rows

#: Newton steps towards the user's cones.
_STEPS = 4


class Miss(NamedTuple):
    """A constraint that does not hold, and by how much in its own units."""

    name: str
    amount: float

    def __str__(self) -> str:
        return f"{self.name} is missed by {self.amount:.3g}"


def misses(problem: Problem, x: Floats, share: float = CERTAIN) -> Iterator[Miss]:
    """Bounds and integrality hold exactly, and rows and cones to this share of their continuous terms."""
    for kind, excess in (
        ("the lower bound", problem.lower - x),
        ("the upper bound", x - problem.upper),
        ("the integrality", np.abs(x - np.round(x)) * problem.integer),
    ):
        yield from (Miss(f"{kind} of x[{j}]", excess[j]) for j in np.flatnonzero(excess > 0))
    decision = Decision.of(x, problem.integer)
    for name, A, b in (("A_ub", problem.A_ub, problem.b_ub), ("A_eq", problem.A_eq, problem.b_eq)):
        row = Sum.of(A, -b, decision)
        excess = np.abs(row.value) if name == "A_eq" else row.value
        yield from (
            Miss(f"row {i} of {name}", excess[i]) for i in np.flatnonzero(excess > row.allowance(share))
        )
    for index, cone in enumerate(problem.cones):
        entries = Sum.of(cone.matrix, cone.constant, decision)
        faces = cone.faces(entries.value)
        excess = -faces @ entries.value
        if (broken := excess > np.abs(faces) @ entries.allowance(share)).any():
            yield Miss(f"cones[{index}]", excess[broken].max())


def nearby_decisions(problem: Problem, x: Floats, sizes: Floats, reach: float) -> Iterator[Floats]:
    """x without its noise and moved onto its constraints, in several degrees.

    No entry moves by more than ``reach`` times its size, so a point that is plainly wrong stays so.
    """
    sizes = np.where(problem.integer, 0, np.maximum(sizes, np.abs(x)))
    seen: list[Floats] = []
    x = np.where(problem.integer, np.round(x) + 0.0, x)
    for noise in (1e-9, 1e-7, 0, reach):
        clean = np.clip(np.where(np.abs(x) > noise * sizes, x, 0), problem.lower, problem.upper)
        if any(np.array_equal(clean, other) for other in seen):
            continue
        seen.append(moved := clean)
        for _ in range(_STEPS if problem.cones else 1):
            if next(misses(problem, moved, CERTAIN / 100), None) is not None:
                moved = _onto_constraints(problem, moved, sizes)
        near = (np.abs(moved - clean) <= reach * np.where(sizes > 0, sizes, np.inf)).all()
        yield moved if near else clean


def _onto_constraints(problem: Problem, x: Floats, sizes: Floats) -> Floats:
    """One step, with each cone replaced by the half-spaces that touch it near x."""
    matrices, limits = [problem.A_eq, problem.A_ub], [problem.b_eq, problem.b_ub]
    for cone in problem.cones:
        faces = cone.faces(cone.matrix @ x + cone.constant)
        matrices.append(sparse.csr_array(-faces @ cone.matrix))
        limits.append(faces @ cone.constant)
    A, b, free = sparse.vstack(matrices, format="csc"), np.concatenate(limits), ~problem.integer
    # With the integers taken out, a closed switch is a bound.
    A, b = A[:, free], b - A @ (x * problem.integer)
    part = linear_part(
        Program(A, b, np.zeros(free.sum()), Cones(len(problem.b_eq), len(b) - len(problem.b_eq)))
    )
    lower, upper = (
        np.clip(side, problem.lower[free], problem.upper[free]) for side in (part.lower, part.upper)
    )
    moved = x.copy()
    units = np.where(sizes > 0, sizes, sizes[sizes > 0].min(initial=1))[free]
    moved[free] = onto_rows(part._replace(lower=lower, upper=upper), x[free], units)
    return moved
