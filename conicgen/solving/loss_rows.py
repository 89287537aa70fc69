"""A problem's losses as rows and tangents, for the simplex method."""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Floats, resized, runs
from conicgen.cones import second_order
from conicgen.cones.semidefinite import pack, packed_size, unpack
from conicgen.description import Problem
from conicgen.forms.loss import add_losses
from conicgen.solvers.proved_lp import Block
from conicgen.solving.tangents import TOLERANCE


class LossRows:
    """The program of a problem's losses, whose columns other than x start at ``first``.

    Attributes:
        count: How many such columns there are.
        linear: Its rows without cones, in the program's order.
        curved: The others, as b − Az.
    """

    def __init__(self, problem: Problem, first: int) -> None:
        asm, n = Assembler(), problem.n
        add_losses(asm, problem, asm.variable("x", (n,)), "compact")
        self.program = program = asm.finish(Linear(()))
        self.count, A, split = (
            len(program.c) - n,
            -program.A.tocsr(),
            program.cones.zero + program.cones.nonnegative,
        )
        columns = np.append(np.arange(n), first + np.arange(self.count))
        A = sparse.csr_array((A.data, columns[A.indices], A.indptr), (A.shape[0], first + self.count))
        high = np.where(np.arange(split) < program.cones.zero, -program.b[:split], np.inf)
        self.columns, self.linear = columns, Block.of_matrix(A[:split], -program.b[:split], high)
        self.curved = A[split:], program.b[split:]

    def cones(self) -> Iterator[tuple[slice, int]]:
        """Where each is among the `curved` rows, and its order if it is a matrix."""
        cones = self.program.cones
        ends = np.cumsum([0, *cones.second_order, *packed_size(cones.semidefinite)]).tolist()
        orders = [0] * len(cones.second_order) + cones.semidefinite.tolist()
        return zip(map(slice, ends, ends[1:]), orders, strict=True)

    def tangents(self, z: Floats) -> Block:
        """The faces of the cones that the point breaks."""
        (matrix, constant), sizes = self.curved, self.program.cones.second_order
        if not len(constant):
            return Block.joined([])
        entries, heads = matrix @ resized(z, matrix.shape[1]) + constant, second_order.heads(sizes)
        slacks = second_order.slacks(entries[: sizes.sum()], sizes)
        broken = np.flatnonzero(slacks < -TOLERANCE)
        face, place = runs(heads[broken], sizes[broken])
        lengths = np.maximum(entries[heads] - slacks, 1e-300)[broken][face]
        normals = np.where(place == heads[broken][face], 1, -entries[place] / lengths)
        faces = [sparse.csr_array((normals, (face, place)), (len(broken), len(entries)))]
        for rows, order in self.cones() if len(self.program.cones.semidefinite) else ():
            if order and (spectrum := np.linalg.eigh(unpack(entries[rows], order)))[0][0] < -TOLERANCE:
                normal = pack(np.outer(spectrum[1][:, 0], spectrum[1][:, 0]))
                faces.append(
                    sparse.csr_array(
                        (normal, np.arange(rows.start, rows.stop), [0, len(normal)]), (1, len(entries))
                    )
                )
        stacked = sparse.vstack(faces, format="csr")
        return Block.of_matrix(stacked @ matrix, -(stacked @ constant))
