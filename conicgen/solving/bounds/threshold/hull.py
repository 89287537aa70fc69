"""The relaxation of a region: each row takes a mixture of points (w, γ), and is charged their mean.

That is the convex hull of each row on its own. A charge is concave in γ, and convex in w only at a need, so
the points at the needs and at the ends of the ranges suffice. They, and the pairs, are added as called for.
"""

from typing import Any, NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Indices, Mask, resized, runs, totals
from conicgen.solvers.proved_lp import Basis, Block, LinearProgram, Proof
from conicgen.solving.bounds.outer import Outer
from conicgen.solving.bounds.threshold.covering import Covering, keys
from conicgen.solving.bounds.threshold.region import Atoms, Region, Working


class Mixture(NamedTuple):
    """The point of a relaxation: x, γ, each sample's charge, and the atoms in use with their γ and weight."""

    z: Floats
    gamma: Floats
    charges: Floats
    atoms: Atoms
    gammas: Floats
    weights: Floats

    def reached(self, covering: Covering, failed: Mask) -> tuple[Indices, Indices]:
        """Each atom with each pair that it charges, of the samples that have not failed."""
        row = self.atoms.row
        first = np.searchsorted(covering.keys, keys(row, self.atoms.level), side="right")
        atom, pair = runs(first, covering.ends[row] - first)
        kept = ~failed[covering.sample[pair]]
        return atom[kept], pair[kept]


class Prices(NamedTuple):
    """What a relaxation's multipliers say.

    Attributes:
        row, level: The places at which a row's best point may lie, sorted.
        penalties: By how much the bound rises if a row is at a place; shape (2, places), by `Atoms.at_most`.
        supply, budget: The multipliers of each row's link, and of each sample's budget times its mass.
        unused: What is left of the latter after the sample's pairs.
    """

    row: Indices
    level: Floats
    penalties: Floats
    supply: Floats
    budget: Floats
    unused: Floats


class Round(NamedTuple):
    """One solve, and the columns and rows for the next.

    Attributes:
        shortfall: How far the bound is below the value of the point.
        excess: What the point's broken pairs would cost at today's prices.
        settled: Whether nothing was added.
    """

    bound: float
    mixture: Mixture | None
    prices: Prices
    working: Working
    shortfall: float
    excess: float
    settled: bool


class Hull:
    """Solves the relaxations of one problem."""

    def __init__(self, covering: Covering, outer: Outer) -> None:
        self._covering, self._outer = covering, outer
        self._gammas = len(outer.program.cost) + np.arange(len(covering.counting))
        self._first_link = sum(len(block.low) for block in outer.program.blocks)

    def first_working(self, supply: Floats | None, gamma: Floats) -> Working:
        """Each row at its greatest need and, if there is a guess at the solution, at that."""
        covering, nothing = self._covering, np.zeros(0, bool)
        every = np.arange(len(covering.owner))
        guess = covering.top / 2 if supply is None else supply - (gamma * ~covering.counting)[covering.owner]
        levels = np.column_stack([covering.top, guess, covering.top, guess]).ravel()
        at_most = np.tile([False, False, True, True], len(every))
        atoms = Atoms(np.repeat(every, 4), levels, at_most, np.zeros(len(levels), bool))
        pairs = covering.worst_pairs(covering.need - guess[covering.row], np.arange(len(covering.row)))
        return Working(
            atoms, pairs, np.zeros(len(pairs), bool), Block.joined([]), nothing, nothing, nothing, pairs[:0]
        )

    def round(self, region: Region, precision: float) -> Round | None:
        """None if the solver fails. ``precision`` is how much of the cost does not matter."""
        covering, working = self._covering, region.working
        open_pairs = ~region.failed[covering.sample[working.pairs]]
        atoms, pairs = working.atoms, working.pairs[open_pairs]
        atoms = atoms._replace(level=np.clip(atoms.level, region.low[atoms.row], region.high[atoms.row]))
        working = working._replace(atoms=atoms, pairs=pairs, pairs_binding=working.pairs_binding[open_pairs])
        charged, gammas = (
            np.unique(covering.sample[pairs]),
            self._gamma_at(region, atoms.row, atoms.level, atoms.at_most),
        )
        proof = self._outer.solve(self._program(region, working, charged, gammas))
        if proof is None:
            return None
        width, first_atom = self._gammas[-1] + 1, len(proof.reduced) - len(atoms.row)
        prices, least = self._prices(region, pairs, proof)
        bound = proof.bound(least.sum() - proof.parts[first_atom:].sum())
        known = np.minimum.reduceat(
            proof.reduced[first_atom:], np.searchsorted(atoms.row, np.arange(len(least)))
        )
        fresh = _best_atoms(prices, known - least - 1e-10)
        if (z := proof.z) is None or proof.basis is None:
            return Round(
                bound,
                None,
                prices,
                working._replace(atoms=atoms.joined(fresh)),
                np.inf,
                0.0,
                not len(fresh.row),
            )

        used, charges = z[first_atom:] > 1e-12, np.zeros(len(covering.mass))
        charges[charged] = z[width:first_atom]
        mixture = Mixture(z, z[self._gammas], charges, atoms.take(used), gammas[used], z[first_atom:][used])
        broken, excess = self._broken(region, mixture, prices, pairs)
        tangents, (columns, binding) = self._outer.tangents(z, precision), proof.basis
        first_pair = len(binding) - len(pairs) - len(working.tangents.low)
        working = Working(
            atoms._replace(basic=columns[first_atom:]).joined(fresh),
            np.append(pairs, broken),
            resized(binding[first_pair : first_pair + len(pairs)], len(pairs) + len(broken)),
            Block.joined([working.tangents, tangents]),
            resized(binding[first_pair + len(pairs) :], len(working.tangents.low) + len(tangents.low)),
            columns[:width],
            binding[:first_pair],
            charged[columns[width:first_atom]],
        )
        settled = not (len(fresh.row) or len(broken) or len(tangents.low))
        excess = np.inf if len(tangents.low) else excess
        return Round(bound, mixture, prices, working, float((known - least).sum()), excess, settled)

    def _gamma_at(self, region: Region, row: Indices, level: Floats, at_most: Mask) -> Floats:
        owner = self._covering.owner[row]
        least = np.clip(region.floor[row] - level, region.least[owner], region.most[owner])
        return np.where(at_most, region.most[owner], least)

    def _program(self, region: Region, working: Working, charged: Indices, gammas: Floats) -> LinearProgram:
        """The columns are x, γ, the charges and the atoms' weights."""
        covering, base, (atoms, pairs, *_) = self._covering, self._outer.program, working
        T, count, first = len(covering.owner), len(atoms.row), self._gammas[-1] + 1
        charges, weights = first + np.arange(len(charged)), first + len(charged) + np.arange(count)
        program = base._replace(lower=region.lower, upper=region.upper).with_columns(
            resized(region.least, len(region.least) + len(charged) + count),
            np.concatenate([region.most, region.most[covering.sample_owner[charged]], np.ones(count)]),
        )
        least = region.least[covering.owner]
        means = (
            (np.arange(T), self._gammas[covering.owner], -1.0),
            (atoms.row, weights, gammas - least[atoms.row]),
        )

        row, starts = covering.row[pairs], np.searchsorted(atoms.row, np.arange(T + 1))
        place, atom = runs(starts[row], np.diff(starts)[row])
        amounts = covering.charge(row[place], covering.need[pairs][place] - atoms.level[atom], gammas[atom])
        own = (np.arange(len(pairs)), charges[np.searchsorted(charged, covering.sample[pairs])], 1.0)
        program = program.with_rows(
            covering.links(self._gammas, (atoms.row, weights, -atoms.level)),
            Block(np.diff(starts), weights, np.ones(count), np.ones(T), np.ones(T)),
            Block.of(-least, *means, high=-least),
            covering.budgets(self._gammas, charges, charged, region.failed),
            Block.of(
                np.zeros(len(pairs)),
                own,
                (place[amounts > 0], weights[atom[amounts > 0]], -amounts[amounts > 0]),
            ),
            working.tangents,
        )
        if not len(working.rows):
            return program
        columns = np.concatenate([working.columns, np.isin(charged, working.charges), atoms.basic])
        binding = np.concatenate([working.rows, working.pairs_binding, working.tangents_binding])
        return program._replace(basis=Basis(columns, binding))

    def _prices(self, region: Region, pairs: Indices, proof: Proof) -> tuple[Prices, Floats]:
        """Also the least reduced cost of any point of each row."""
        covering, T, C = self._covering, len(self._covering.owner), len(self._gammas)
        parts: list[Any] = np.split(proof.duals[self._first_link :], np.cumsum([T, T, T, C, len(pairs)]))
        supply, unit, mean, budget, duals, _ = parts
        order = np.flatnonzero(duals)[np.argsort(pairs[duals != 0])]
        pairs = pairs[order]
        duals = duals[order]
        kinks = np.clip(region.floor - region.least[covering.owner], region.low, region.high)
        row, need = covering.row[pairs], covering.need[pairs]
        inside = (region.low[row] < need) & (need < region.high[row])
        ends = keys(np.tile(np.arange(T), 3), np.concatenate([region.low, kinks, region.high]))
        places = np.unique(np.append(covering.keys[pairs[inside]], ends))
        stops, row, level = (
            np.searchsorted(row, np.arange(T), side="right"),
            places.real.astype(int),
            places.imag,
        )
        mass, moment = (np.append(0, np.cumsum(part)) for part in (duals, duals * need))

        def above(levels: Floats) -> tuple[Floats, Floats]:
            """Σ dual, and Σ dual·(need − level), over the row's pairs above each level."""
            first = np.searchsorted(covering.keys[pairs], keys(row, levels), side="right")
            total = mass[stops[row]] - mass[first]
            return total, moment[stops[row]] - moment[first] - levels * total

        gammas = self._gamma_at(region, row, level, np.array([[False], [True]]))
        total, uncapped = above(level)
        costs = np.where(covering.row_counting[row], total, uncapped - above(level + gammas)[1])
        costs += supply[row] * level - unit[row] - mean[row] * (gammas - region.least[covering.owner[row]])
        least = np.minimum.reduceat(costs.min(0), np.searchsorted(row, np.arange(T)))
        budget = budget[covering.sample_owner] * covering.mass
        unused = budget - totals(covering.sample[pairs], duals, len(budget))
        return Prices(row, level, costs - least[row], supply, budget, unused), least

    def _broken(
        self, region: Region, mixture: Mixture, prices: Prices, known: Indices
    ) -> tuple[Indices, float]:
        covering, atoms = self._covering, mixture.atoms
        atom, pair = mixture.reached(covering, region.failed)
        amounts = covering.charge(
            atoms.row[atom], covering.need[pair] - atoms.level[atom], mixture.gammas[atom]
        )
        violations = totals(pair, mixture.weights[atom] * amounts, len(covering.row))
        violations = violations - mixture.charges[covering.sample]
        violations[known] = 0
        broken = covering.worst_pairs(violations, np.arange(len(violations)))
        excess = prices.budget[covering.sample[broken]] @ violations[broken]
        return broken, float(excess) if prices.budget[covering.sample[broken]].all() else np.inf


def _best_atoms(prices: Prices, wanted: Floats) -> Atoms:
    """For each row and end of γ, the best place, if its penalty is below the row's ``wanted``."""
    end, place = np.nonzero(prices.penalties < wanted[prices.row])
    order = np.argsort(prices.penalties[end, place], kind="stable")
    best = order[np.unique((2 * prices.row[place] + end)[order], return_index=True)[1]]
    return Atoms(
        prices.row[place[best]], prices.level[place[best]], end[best] == 1, np.zeros(len(best), bool)
    )
