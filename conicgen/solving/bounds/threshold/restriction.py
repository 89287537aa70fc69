"""Safe decisions: some samples fail and are charged γ, and the others are charged without a cap."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask, resized, totals
from conicgen.solvers.proved_lp import Basis, Block
from conicgen.solving.bounds.outer import Outer
from conicgen.solving.bounds.threshold.covering import Covering

_MOST_ROUNDS = 200


class Decision(NamedTuple):
    """A safe x, if it is whole, and for each sample what giving it up would gain to first order."""

    x: Floats
    value: float
    gains: Floats


class Restriction:
    """The linear program for any set of failing samples. It keeps its pairs and its basis."""

    def __init__(self, covering: Covering, outer: Outer) -> None:
        self._covering, self._outer = covering, outer
        T, C, width = len(covering.owner), len(covering.counting), len(outer.program.cost)
        self._gammas, self._levels = width + np.arange(C), width + C + np.arange(T)
        lower = np.append(covering.least_gamma, np.zeros(T))
        upper = np.append(np.where(covering.counting, 1, np.inf), covering.top)
        links = covering.links(self._gammas, (np.arange(T), self._levels, -1.0))
        self._base = outer.program.with_columns(lower, upper).with_rows(links)
        #: Samples get their columns, and pairs their rows, in the order in which they were first needed.
        self._charged: Indices = np.zeros(0, int)
        self._column = np.zeros(len(covering.mass), int)
        self._pairs: Indices = np.zeros(0, int)
        self._tangents, self._basis = Block.joined([]), Basis(np.zeros(0, bool), np.zeros(0, bool))
        self._add(covering.ends[covering.top > 0] - 1)

    def solve(self, failed: Mask, lower: Floats, upper: Floats, precision: float) -> Decision | None:
        """The best decision within these bounds at which no other samples fail; None if none is found."""
        covering, outer, n = self._covering, self._outer, self._outer.problem.n
        kept = np.flatnonzero(~failed[covering.sample])
        for _ in range(_MOST_ROUNDS):
            charged, pairs, first = self._charged, self._pairs, len(self._base.cost)
            # At radius 0, a sample that is kept must hold.
            most = np.where(covering.counting[covering.sample_owner[charged]], 0, np.inf)
            program = self._base.with_columns(np.zeros(len(charged)), most)
            program.lower[:n], program.upper[:n] = lower[:n], upper[:n]
            every, sample = np.arange(len(pairs)), covering.sample[pairs]
            tails = Block.of(
                np.where(failed[sample], -np.inf, covering.need[pairs]),
                (every, self._column[sample], 1.0),
                (every, self._levels[covering.row[pairs]], 1.0),
            )
            budgets = covering.budgets(self._gammas, first + np.arange(len(charged)), charged, failed)
            program = program.with_rows(budgets, tails, self._tangents)
            proof = outer.solve(program._replace(basis=self._basis if self._basis.binding.any() else None))
            if proof is None or (z := proof.z) is None:
                return None
            self._basis = proof.basis or self._basis
            charges = np.where(self._column > 0, z[self._column], 0)
            excess = covering.need - z[self._levels][covering.row]
            broken = covering.worst_pairs((excess - charges[covering.sample])[kept], kept)
            tangents = outer.tangents(z, precision)
            if not len(broken) and not len(tangents.low):
                if outer.runs_off(z):
                    return None
                duals = proof.duals[: len(proof.duals) - len(self._tangents.low)]
                prices = totals(sample, duals[len(duals) - len(pairs) :], len(failed))
                return Decision(z[:n], float(program.cost @ z), self._gains(z, excess, prices))
            self._add(broken)
            self._tangents = Block.joined([self._tangents, tangents])
        return None

    def _gains(self, z: Floats, excess: Floats, prices: Floats) -> Floats:
        """The charge beyond γ. At radius 0 the failing samples come first, and then those with a price."""
        covering = self._covering
        beyond = covering.by_sample(excess) - (z[self._gammas] * ~covering.counting)[covering.sample_owner]
        counting = covering.counting[covering.sample_owner]
        return np.where(counting, np.where(beyond > 1e-8, 1e9 * (1 + beyond), prices), beyond)

    def _add(self, pairs: Indices) -> None:
        new = np.unique(self._covering.sample[pairs])
        new = new[self._column[new] == 0]
        self._column[new] = len(self._base.cost) + len(self._charged) + np.arange(len(new))
        end = sum(len(block.low) for block in self._base.blocks) + len(self._gammas) + len(self._pairs)
        binding = resized(self._basis.binding, end + len(self._tangents.low))
        self._basis = self._basis._replace(binding=np.insert(binding, end, np.zeros(len(pairs), bool)))
        self._charged, self._pairs = np.append(self._charged, new), np.append(self._pairs, pairs)
