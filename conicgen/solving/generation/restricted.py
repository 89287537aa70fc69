"""A CVaR form on a working set of (sample, row) pairs: a relaxation of the form on all of them."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from conicgen.ambiguity import Wasserstein
from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.slopes import slope_pattern
from conicgen.assembly.weighting import FixedWeights, Weighting
from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.description import Chance, Problem
from conicgen.forms.compiler import each_chance
from conicgen.forms.cvar import Grouping, System, add_system
from conicgen.forms.loss import add_convex
from conicgen.inputs.record import evolve
from conicgen.program import Program
from conicgen.solving.worst_case import WorstCase


class WorkingSet(NamedTuple):
    """The pairs that a program holds; each mask has shape (N, T).

    Where multipliers are shared, the loss is affine in the sample, so many pairs of a row can stand as one
    block at their mean. That gives two more relaxations.

    Attributes:
        pairs: The pairs that count towards the budget.
        merged: Those of them that stand as one block per row, which is exact while all are in the tail. In
            a joint group, a merged pair is the only one of its sample.
        guards: For each row, at least εN samples whose mean loss plus δλ/ε must not be positive. This cut
            keeps rows that have few pairs from being ignored.
    """

    pairs: Mask
    merged: Mask
    guards: Mask

    @classmethod
    def of(cls, pairs: Mask) -> "WorkingSet":
        """These pairs, each on its own."""
        return cls(pairs, np.zeros_like(pairs), np.zeros_like(pairs))

    @property
    def single(self) -> Mask:
        """The pairs with a block of their own."""
        return self.pairs & ~self.merged

    @property
    def rows(self) -> Mask:
        """The rows that the program holds at all."""
        return np.asarray((self.pairs | self.guards).any(0))

    def means(self) -> tuple[Mask, Indices]:
        """The members of each block that stands for a mean, as columns, and its row: merged, then guards."""
        members = np.hstack([self.merged, self.guards])
        present = np.flatnonzero(members.any(0))
        return members[:, present], present % self.pairs.shape[1]

    def blocks(self, ball: Wasserstein) -> Blocks:
        """The single pairs in row-major order, then the `means`. Guards have no mass."""
        single, (members, rows) = Blocks.listed(ball, *np.nonzero(self.single)), self.means()
        shares = members.T * ball.weights
        mass = np.where(np.arange(len(rows)) < self.merged.any(0).sum(), shares.sum(1), 0)
        return Blocks(
            points=np.vstack([single.points, shares @ ball.samples / shares.sum(1, keepdims=True)]),
            mass=np.append(single.mass, mass),
            sample=np.append(single.sample, len(single.points) + np.arange(len(rows))),
            row=np.append(single.row, rows),
        )


class Part(NamedTuple):
    """One chance constraint in a restricted program. ``system`` covers only the rows that it holds."""

    chance: Chance
    grouping: Grouping
    working: WorkingSet
    blocks: Blocks
    system: System
    suffix: str

    def price(self, z: Floats) -> Floats:
        """λ at the solution z; infinite for a row that is a group of its own and was left out."""
        return self._by_group(self.system.price.value(z))

    def alpha(self, z: Floats) -> Floats:
        """α, likewise."""
        return self._by_group(self.system.alpha.value(z))

    def _by_group(self, values: Floats) -> Floats:
        if self.grouping.joint:
            return values
        result = np.full(self.chance.rows.T, np.inf)
        result[self.working.rows] = values
        return result

    def binding(self, z: Floats | None) -> Mask:
        """The single pairs that shape the solution z."""
        mask = self.working.single
        if z is not None:
            alpha = np.broadcast_to(self.alpha(z), self.chance.rows.T)
            in_tail = self.system.loss.value.value(z) + alpha[self.blocks.row] > -1e-6
            mask[mask] = in_tail[: mask.sum()]
        return mask


class Restricted(NamedTuple):
    """The program, and each chance constraint's part of it."""

    program: Program
    parts: list[Part]

    def worst_cases(self, dual: Floats) -> list[WorstCase | None]:
        """Of the chance constraints that have affine rows and no support."""
        return [
            self._worst_case(part, dual)
            if part.chance.rows.AFFINE and part.chance.ball.support is None
            else None
            for part in self.parts
        ]

    def _worst_case(self, part: Part, dual: Floats) -> WorstCase:
        program, rows, working = self.program, part.chance.rows, part.working
        in_norm = np.zeros(len(dual))
        for name in ("dual_norm", "dual_norm_upper", "dual_norm_lower"):
            in_norm[program.constraints.get(name + part.suffix, [])] = 1
        displacement = np.zeros(rows.a.shape)
        pull = (program.A.T @ (dual * in_norm))[program.variables["g" + part.suffix]]
        displacement[slope_pattern(rows) & working.rows[:, None]] = -pull
        mass = np.maximum(dual[program.constraints["tail" + part.suffix]], 0)
        (sample, row), (members, mean_rows) = np.nonzero(working.single), working.means()
        own = part.chance.ball.masses
        member, mean = np.nonzero(members)  # a mean has more room than its members, so they stand for it
        masses = np.append(mass[: len(row)], (mass[len(row) :] / (own @ members))[mean] * own[member])
        return WorstCase(np.append(sample, member), np.append(row, mean_rows[mean]), masses, displacement)


def restrict(
    problem: Problem,
    groupings: Sequence[Grouping],
    working_sets: Sequence[WorkingSet],
    max_nonzeros: int,
    weigh: Callable[[Assembler, Linear, int], Weighting] | None = None,
) -> Restricted:
    """Assemble the working sets. ``weigh`` may let the weights of a number of rows vary by a factor."""
    asm = Assembler(max_nonzeros)
    x, cost = add_convex(asm, problem, "compact")
    parts = []
    for chance, grouping, working in zip(each_chance(asm, problem), groupings, working_sets, strict=True):
        blocks, held = working.blocks(chance.ball), np.flatnonzero(working.rows)
        part = chance if len(held) == chance.rows.T else evolve(chance, rows=chance.rows.take(held))
        levels = grouping.levels if grouping.joint else np.asarray(grouping.levels)[held]
        weighting = weigh(asm, x, len(held)) if weigh else FixedWeights(problem, x, np.ones(len(held)))
        own_blocks = blocks._replace(row=np.searchsorted(held, blocks.row))
        system = add_system(
            asm, part, weighting, own_blocks, Grouping(levels, grouping.weights[held]), "compact"
        )
        if len(rows := np.flatnonzero(working.guards[:, held].any(0))):
            price, alpha = (
                block if grouping.joint else block[rows] for block in (system.price, system.alpha)
            )
            margin = chance.ball.radius / np.broadcast_to(levels, len(held))[rows]
            asm.nonnegative("guard", alpha - system.q[-len(rows) :] - price * margin)
            number, N = chance.rows.numbers[0], chance.ball.mass
            asm.depends("guard", "radius", number, -1 / np.broadcast_to(levels, len(held))[rows], price, N)
            asm.depends("guard", "risk", number, margin / chance.risk, price, N)
        parts.append(Part(chance, grouping, working, blocks, system, asm.suffix))
    return Restricted(
        asm.finish(cost, sense=problem.sense, constant=problem.constant, layout="compact"), parts
    )
