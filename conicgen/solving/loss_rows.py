"""A problem's losses as rows and tangents, for the simplex method."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Floats, resized, runs
from conicgen.basics.tensors import triplets
from conicgen.cones import second_order
from conicgen.cones.semidefinite import pack, packed_size, unpack
from conicgen.description import Problem
from conicgen.forms.loss import add_losses
from conicgen.solvers.proved_lp import Block
from conicgen.solving.tangents import TOLERANCE


class LossRows:
    """The program of a problem's losses, whose columns other than x start at ``first``.

    A cone ‖u‖ ≤ t becomes Σ s_j ≤ t and u_j² ≤ s_j·t, whose tangents converge far sooner than its own.

    Attributes:
        count, lower: How many such columns there are, and their bounds. The shares s come last.
        linear: The program's rows without cones, in its order.
        curved: Its others, as a matrix and a constant.
        outer: The rows Σ s_j ≤ t.
    """

    def __init__(self, problem: Problem, first: int) -> None:
        asm, n = Assembler(), problem.n
        add_losses(asm, problem, asm.variable("x", (n,)), "compact")
        self.program = program = asm.finish(Linear(()))
        A, split, sizes = (
            -program.A.tocsr(),
            program.cones.zero + program.cones.nonnegative,
            program.cones.second_order,
        )
        heads = second_order.heads(sizes)
        cone, self._tail = runs(heads + 1, sizes - 1)
        self._head, self.count = heads[cone], len(program.c) - n + len(cone)
        self.columns = np.append(np.arange(n), first + np.arange(self.count))
        self._shares = self.columns[len(program.c) :]
        self.lower = np.where(np.arange(self.count) < self.count - len(cone), -np.inf, 0)
        A = sparse.csr_array((A.data, self.columns[A.indices], A.indptr), (A.shape[0], first + self.count))
        high = np.where(np.arange(split) < program.cones.zero, -program.b[:split], np.inf)
        self.linear, self.curved = (
            Block.of_matrix(A[:split], -program.b[:split], high),
            (A[split:], program.b[split:]),
        )
        self.outer = Block.of(
            -program.b[split + heads], triplets(A[split + heads]), (cone, self._shares, -1.0)
        )

    def cones(self) -> Iterator[tuple[slice, int]]:
        """Where each is among the `curved` rows, and its order if it is a matrix."""
        cones = self.program.cones
        ends = np.cumsum([0, *cones.second_order, *packed_size(cones.semidefinite)]).tolist()
        orders = [0] * len(cones.second_order) + cones.semidefinite.tolist()
        return zip(map(slice, ends, ends[1:]), orders, strict=True)

    def tangents(self, z: Floats) -> Block:
        """Those that the point breaks."""
        (matrix, constant), sizes = self.curved, self.program.cones.second_order
        if not len(constant):
            return Block.joined([])
        z, head, tail = resized(z, matrix.shape[1]), self._head, self._tail
        entries = matrix @ z + constant
        slacks = second_order.slacks(entries[: sizes.sum()], sizes).repeat(sizes - 1)
        ratios = entries[tail] / np.maximum(entries[head] - slacks, 1e-300)
        misses = 2 * ratios * entries[tail] - ratios**2 * entries[head] - z[self._shares]
        # Each row is multiplied by its cone's size, since the solver's misses add up over the shares.
        factors = sizes.repeat(sizes - 1)
        broken = np.flatnonzero((slacks < -TOLERANCE) & (factors * misses > TOLERANCE))
        every, ratios, factors = np.arange(len(broken)), ratios[broken], factors[broken]
        places = np.tile(every, 2), np.append(head[broken], tail[broken])
        faces = [
            sparse.csr_array(
                (np.append(factors * ratios**2, -2 * factors * ratios), places), (len(broken), len(entries))
            )
        ]
        for rows, order in self.cones() if len(self.program.cones.semidefinite) else ():
            if order and (spectrum := np.linalg.eigh(unpack(entries[rows], order)))[0][0] < -TOLERANCE:
                normal = pack(np.outer(spectrum[1][:, 0], spectrum[1][:, 0]))
                faces.append(
                    sparse.csr_array(
                        (normal, np.arange(rows.start, rows.stop), [0, len(normal)]), (1, len(entries))
                    )
                )
        stacked = sparse.vstack(faces, format="csr")
        shares = sparse.csr_array((1.0 * factors, (every, self._shares[broken])), (stacked.shape[0], len(z)))
        return Block.of_matrix(stacked @ matrix + shares, -(stacked @ constant))
