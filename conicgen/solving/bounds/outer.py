"""The decision, its cost and its certain constraints, as the start of every relaxation."""

import numpy as np

from conicgen.basics.arrays import Floats, resized
from conicgen.description import Problem
from conicgen.solvers.proved_lp import Block, LinearProgram, Proof, ProvedSimplex
from conicgen.solving.loss_rows import LossRows
from conicgen.solving.run import Run
from conicgen.solving.tangents import TOLERANCE, cone_tangents, square_tangents

_FENCE = 1e5
#: Where a square has its first tangents, counted from a guess.
_FIRST_TANGENTS = np.array([0, -1, 1, -30, 30])


class Outer:
    """A linear program whose first columns are x. Tangents stand in for the curved parts.

    Attributes:
        program: Its cost is that of `cost_of`, and its integers are relaxed.
    """

    def __init__(self, problem: Problem, run: Run, guess: Floats | None) -> None:
        self.problem, self.run, self._simplex = problem, run, ProvedSimplex(_FENCE)
        factor, n = problem.cost_factor, problem.n
        count = 0 if factor is None else factor.shape[0]
        self._squares = n + np.arange(count)
        blocks = [
            Block.of_matrix(problem.A_ub, -np.inf, problem.b_ub),
            Block.of_matrix(problem.A_eq, problem.b_eq, problem.b_eq),
        ]
        if factor is not None:
            roots = factor @ (np.zeros(n) if guess is None else guess) + _FIRST_TANGENTS[:, None]
            chosen = np.tile(np.arange(count), len(_FIRST_TANGENTS))
            blocks.append(square_tangents(factor, self._squares, chosen, roots.ravel()))
        whole = problem.integer
        self.program = LinearProgram(
            np.append(problem.sign * problem.c, np.ones(count)),
            resized(np.where(whole, np.ceil(problem.lower - 1e-9), problem.lower), n + count),
            np.append(np.where(whole, np.floor(problem.upper + 1e-9), problem.upper), np.full(count, np.inf)),
            (Block.joined(blocks),),
        )
        self._losses = LossRows(problem, n + count) if problem.losses else None
        if (losses := self._losses) is not None:
            self.program = self.program.with_columns(losses.lower, np.full(losses.count, np.inf))
            self.program = self.program.with_rows(losses.linear, losses.outer)

    def solve(self, program: LinearProgram) -> Proof | None:
        """One round."""
        return self.run.counted(lambda: self._simplex.solve(program, self.run.settings))

    def tangents(self, z: Floats, precision: float) -> Block:
        """Those that the point breaks. The cost may be understated by ``precision``."""
        problem, x = self.problem, z[: self.problem.n]
        found = cone_tangents(problem, x)
        if self._losses is not None:
            found = Block.joined([found, self._losses.tangents(z)])
        if (factor := problem.cost_factor) is None:
            return found
        roots = factor @ x
        misses = roots**2 / 2 - z[self._squares]
        broken = np.flatnonzero(
            (misses > max(precision / len(misses), TOLERANCE)) & (misses.sum() > precision)
        )
        return Block.joined([found, square_tangents(factor, self._squares, broken, roots[broken])])

    def runs_off(self, z: Floats) -> bool:
        """Whether the point rests on the fence, so that the program may be unbounded."""
        cost = self.program.cost
        return bool((np.abs(z[: len(cost)][cost != 0]) == _FENCE).any())

    def fractional(self, z: Floats) -> int | None:
        """The integer that is furthest from whole, if any is not."""
        x = z[: self.problem.n]
        fractions = np.abs(x - np.round(x)) * self.problem.integer
        return int(fractions.argmax()) if fractions.max() > 1e-9 else None


def split(lower: Floats, upper: Floats, j: int, value: float) -> list[tuple[Floats, Floats]]:
    """The bounds on either side of an integer's fractional value."""
    above, below = lower.copy(), upper.copy()
    above[j], below[j] = np.ceil(value), np.floor(value)
    return [(lower, below), (above, upper)]
