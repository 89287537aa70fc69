"""The bound of one sample from all points within its reach, for where a few of them leave x unbounded."""

import numpy as np

from conicgen.description import Problem
from conicgen.evidence.linear_part import linear_part
from conicgen.evidence.status import Status
from conicgen.forms.compiler import compile_checked
from conicgen.inputs.record import evolve
from conicgen.program import Program
from conicgen.solvers.proved_lp import Basis, Block, LinearProgram, ProvedSimplex
from conicgen.solving.run import Run


class Alone:
    """For chance constraint k, without the others."""

    def __init__(self, problem: Problem, k: int, run: Run) -> None:
        self._problem, self._chance, self._run = problem, problem.chances[k], run
        self._simplex = ProvedSimplex()
        self._basis: Basis | None = None

    def bound(self, sample: int) -> float:
        """On the cost, if all rows hold within δ/ε of this sample."""
        problem, chance = self._problem, self._chance
        if not chance.rows.is_convex(problem.lower):
            return -np.inf
        chance = evolve(chance, ball=chance.ball.around(chance.ball.samples[[sample]]))
        relaxed = evolve(problem, chances=(chance,), integer=np.zeros(problem.n, bool))
        program = compile_checked(relaxed, "cvar_relax", layout="compact")
        curved = len(program.cones.second_order) or len(program.cones.semidefinite)
        return self._by_solver(program) if curved else self._by_simplex(program)

    def _by_simplex(self, program: Program) -> float:
        """The programs are alike, and leave so much of x free that an interior point needs long mending."""
        part = linear_part(program)
        rows = Block.of_matrix(part.matrix, part.left, part.right)
        linear = LinearProgram(program.c, part.lower, part.upper, (rows,), self._basis)
        if (proof := self._run.counted(lambda: self._simplex.solve(linear, self._run.settings))) is None:
            return -np.inf
        self._basis = proof.basis
        return proof.bound()

    def _by_solver(self, program: Program) -> float:
        with self._run.changed(solver=None, options={}):
            answer = self._run.solve(program)
        if answer.bound is None:
            return np.inf if answer.status == Status.INFEASIBLE else -np.inf
        return answer.bound.value - answer.bound.doubt
