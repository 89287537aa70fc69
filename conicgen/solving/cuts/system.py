"""One chance constraint's CVaR system in the master program. For a joint group:

    N·δ·λ + Σ mass_i·q_i ≤ N·ε·α
    f_t(x, ξ) + (λ‖ξ − ζ_i‖ − α + q_i) / w_t ≥ 0     for each cut, at its ξ
    slope_t(x)·direction + λ / w_t ≥ 0

A row that is a group of its own needs neither α nor q: its cuts stand at the mean of its tail.
"""

import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices
from conicgen.basics.tensors import triplets
from conicgen.description import Chance
from conicgen.forms.cvar import Grouping
from conicgen.program import Sensitivity
from conicgen.solvers.warm_simplex import AT_LOWER, AT_UPPER, BASIC
from conicgen.solving.cuts.master import Cone, Entries, Layout, Master
from conicgen.solving.cuts.pool import NO_SAMPLE, Cuts, Kept
from conicgen.solving.cuts.separation import Adversary, Broken
from conicgen.solving.cuts.terms import Terms
from conicgen.solving.worst_case import WorstCase

#: A weight that makes no difference stays where it is.
_WEIGHT_BONUS = 1e-6


class System:
    """The columns and cuts of one chance constraint. The first columns of the master are x.

    With a ``center`` and a ``reach``, each weight may fall by that factor, to first order around the center.
    """

    def __init__(
        self,
        master: Master,
        chance: Chance,
        grouping: Grouping,
        terms: Terms,
        margin: int,
        step: tuple[Floats, float] | None,
    ) -> None:
        self._master, self._chance, self._grouping, self._terms = master, chance, grouping, terms
        self._adversary, self._margin = Adversary(terms, chance.ball), margin
        N, masses, T = chance.ball.mass, chance.ball.masses, chance.rows.T
        self._weights = grouping.weights if grouping.joint else np.ones(T)
        self._price = np.broadcast_to(master.add_columns(1 if grouping.joint else T, lower=0), T)
        self._named = np.full(len(terms.worth_naming), -1)
        self._cuts: list[Cuts] = [Cuts(np.zeros(0, int), np.zeros(0, int), np.zeros(0))]
        self._cut_rows: Indices = np.zeros(0, int)
        if grouping.joint:
            self._alpha, self._q = master.add_columns(1, lower=0)[0], master.add_columns(len(masses), lower=0)
            spending = (0, [self._price[0], self._alpha], [-N * chance.ball.radius, N * grouping.levels])
            self._budget = master.add_rows(np.zeros(1), spending, (0, self._q, -masses))[0]
        self._center = None if step is None else terms.at(step[0])
        if step is not None:
            self.changes = master.add_columns(T, 1 / step[1] - 1, 0, -_WEIGHT_BONUS)
            master.column_codes[self.changes] = AT_UPPER

    @property
    def samples_used(self) -> int:
        """How many samples have a cut; the size of the largest tail where cuts stand at means."""
        N = len(self._chance.ball.samples)
        samples = np.concatenate([cuts.sample for cuts in self._cuts])[self._master.live[self._cut_rows]]
        if self._grouping.joint:
            return len(np.unique(samples[samples >= 0]))
        return int(np.ceil(np.max(self._grouping.levels) * N))

    @property
    def has_cones(self) -> bool:
        """Whether its slope cuts only approximate a cone."""
        ball, terms = self._chance.ball, self._terms
        return (
            ball.norm == 2
            and ball.radius > 0
            and bool(terms.factor.any() and np.diff(terms.starts).max() > 1)
        )

    def broken(self, z: Floats) -> Broken:
        """What the master's point breaks."""
        slopes, offsets = self._rows_at(z)
        if not self._grouping.joint:
            return self._adversary.separate(
                slopes, offsets, np.asarray(self._grouping.levels), z[self._price]
            )
        level, price, alpha = float(self._grouping.levels), z[self._price[0]], z[self._alpha]
        return self._adversary.joint(slopes, offsets, self._weights, level, price, alpha, z[self._q])

    def least_excess(self, z: Floats) -> float:
        """The excess of the master's point with no margin; if that is none, at the better of two α."""
        z = z.copy()
        z[self._margin] = 0
        excess = self.broken(z).excess
        if self._grouping.joint and excess < 1e-6:
            least = self._adversary.least_values(*self._rows_at(z), self._weights)
            z[self._alpha], z[self._q] = np.quantile(least, float(self._grouping.levels)).clip(0), np.inf
            excess = min(excess, self.broken(z).excess)
        return excess

    def hold_on_a_box(self) -> None:
        """Restrict the form, in place of all cuts: each row holds on the least box around the samples."""
        terms, master, ball, T = self._terms, self._master, self._chance.ball, len(self._weights)
        least, most = ball.samples.min(0)[terms.coordinate], ball.samples.max(0)[terms.coordinate]
        entries, every, shares = np.arange(len(least)), np.arange(T), 1 / self._weights
        sizes = master.add_columns(len(entries), lower=0)  # of the slopes' entries
        for sign in (1, -1):
            slopes = self._on_functions(entries, terms.function, sign * terms.factor)
            master.add_rows(-sign * terms.constant, *slopes, (entries, sizes, 1.0))
        # The ℓ1 norm of a slope is at least its ℓ2 norm.
        owners, places = (terms.row, entries) if ball.norm == 1 else (every, terms.row)
        prices = (np.arange(len(owners)), self._price[owners], shares[owners])
        master.add_rows(np.zeros(len(owners)), prices, (places, sizes, -1.0))
        center = (least + most) / 2
        values = self._on_functions(
            np.append(terms.row, every),
            np.append(terms.function, len(self._named) - T + every),
            np.append(center * terms.factor, np.ones(T)),
        )
        rates = ball.radius / np.asarray(self._grouping.levels)
        room = (every, self._alpha, -shares) if self._grouping.joint else (every, self._price, -rates)
        master.add_rows(
            -terms.by_row(center * terms.constant) - terms.rows.h,
            *values,
            (terms.row, sizes, (least - most) / 2),
            (every, self._margin, -1.0),
            room,
        )

    def seed(self, x: Floats) -> None:
        """Add the cuts that would shape a solution near x."""
        slopes, offsets = self._terms.at(x)
        adversary, T = self._adversary, len(offsets)
        if self._grouping.joint:
            level, least = (
                float(self._grouping.levels),
                adversary.least_values(slopes, offsets, self._weights),
            )
            alpha = float(np.quantile(least, min(1.5 * level, 1))) + 1e-3
            price = 0.9 * (self._weights * adversary.steepness(slopes)[0]).max()
            found = adversary.joint(slopes, offsets, self._weights, level, price, alpha, np.zeros(len(least)))
        else:
            found = adversary.separate(slopes, offsets - 0.02, np.asarray(self._grouping.levels), np.zeros(T))
        self.add(found.cuts, found.means)

    def add(self, cuts: Cuts, means: Floats | None = None) -> Indices:
        """State the cuts; the numbers of their rows."""
        if not len(cuts.row):
            return cuts.row
        terms, adversary, ball = self._terms, self._adversary, self._chance.ball
        owner, entry = terms.of_rows(cuts.row)
        every, at_point = np.arange(len(cuts.row)), cuts.sample != NO_SAMPLE
        starts = ball.samples[cuts.sample[owner], terms.coordinate[entry]] if means is None else means
        sides = np.where(cuts.moves < 0, adversary.lower[entry], adversary.upper[entry])
        # A cut from another problem may name a side that this one lacks; its sample then stays.
        moved = np.where((cuts.moves != 0) & np.isfinite(sides), sides, starts)
        points = np.where(at_point[owner], moved, cuts.moves)
        distances = np.where(at_point, np.bincount(owner, np.abs(moved - starts), len(every)), 1)
        shares, held = 1 / self._weights[cuts.row], every[at_point]
        if not self._grouping.joint:
            distances = distances - at_point * ball.radius / np.asarray(self._grouping.levels)[cuts.row]

        offsets = len(self._named) - len(terms.rows.h) + cuts.row[held]
        parts = self._on_functions(
            np.append(owner, held),
            np.append(terms.function[entry], offsets),
            np.append(points * terms.factor[entry], np.ones(len(held))),
        )
        parts += [(every, self._price[cuts.row], distances * shares), (held, self._margin, -1.0)]
        if self._grouping.joint:
            parts += [(held, self._alpha, -shares[held]), (held, self._q[cuts.sample[held]], shares[held])]
        if self._center is not None:
            values = (
                np.bincount(owner, points * self._center[0][entry], len(every))
                + at_point * self._center[1][cuts.row]
            )
            parts.append((every, self.changes[cuts.row], values))
        constants = (
            np.bincount(owner, points * terms.constant[entry], len(every)) + at_point * terms.rows.h[cuts.row]
        )
        rows = self._master.add_rows(-constants, *parts, cut=True, outer=~at_point & self.has_cones)
        self._cuts.append(cuts)
        self._cut_rows = np.append(self._cut_rows, rows)
        return rows

    def cones(self) -> list[Cone]:
        """‖slope_t‖₂ ≤ λ / w_t for the rows that have had a slope cut, where those are only outer rows."""
        if not self.has_cones:
            return []
        cuts, terms = Cuts.joined(self._cuts), self._terms
        rows = np.unique(cuts.row[cuts.sample == NO_SAMPLE])
        owner, entry = terms.of_rows(rows)
        places, heads = (
            np.arange(len(entry)) + owner + 1,
            np.searchsorted(owner, np.arange(len(rows))) + np.arange(len(rows)),
        )
        parts = self._on_functions(places, terms.function[entry], terms.factor[entry])
        parts.append((heads, self._price[rows], 1 / self._weights[rows]))
        if self._center is not None:
            parts.append((places, self.changes[rows[owner]], self._center[0][entry]))
        row, column, value = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))
        constants = np.zeros(len(entry) + len(rows))
        constants[places] = terms.constant[entry]
        matrix = sparse.csr_array((value, (row, column)), (len(constants), len(self._master.cost)))
        ends = np.append(heads[1:], len(constants))
        return [
            Cone(matrix[start:end], constants[start:end]) for start, end in zip(heads, ends, strict=False)
        ]

    def sensitivities(self, layout: Layout, z: Floats) -> list[Sensitivity]:
        """How the rows of a program change with h, the radius and the risk."""
        cuts, chance, places = Cuts.joined(self._cuts), self._chance, layout.rows[self._cut_rows]
        held = (places >= 0) & (cuts.sample != NO_SAMPLE)
        places, rows, numbers, N = places[held], cuts.row[held], chance.rows.numbers, chance.ball.mass
        found = [Sensitivity(places, "h", numbers[rows], 1.0)]
        if self._grouping.joint:
            places, rates = layout.rows[self._budget], (-N * z[self._price[0]], N * z[self._alpha])
        else:
            levels = np.asarray(self._grouping.levels)
            distinct, position = np.unique(rows, return_inverse=True)
            quantiles = self._adversary.quantiles(*self._rows_at(z), distinct, levels, z[self._price])[
                position
            ]
            rates = (-z[self._price[rows]] / levels[rows], quantiles / chance.risk)
        return found + [
            Sensitivity(places, name, numbers[0], rate, samples=N)
            for name, rate in zip(("radius", "risk"), rates, strict=True)
        ]

    def worst_case(self, layout: Layout, dual: Floats, cone_duals: Floats | None) -> WorstCase | None:
        """For a joint group. ``cone_duals`` start with those of its `cones`, if the program held them."""
        if not self._grouping.joint:
            return None
        cuts, terms = Cuts.joined(self._cuts), self._terms
        places = np.append(layout.rows, -1)[np.minimum(self._cut_rows, len(layout.rows))]  # some came later
        mass, limiting = np.where(places >= 0, np.maximum(dual[places], 0), 0), cuts.sample == NO_SAMPLE
        owner, entry = terms.of_rows(cuts.row)
        moves = np.bincount(entry, (mass * limiting)[owner] * cuts.moves, len(terms.row)).astype(float)
        if cone_duals is not None and self.has_cones:
            owner, entry = terms.of_rows(np.unique(cuts.row[limiting]))
            moves[entry] += cone_duals[np.arange(len(entry)) + owner + 1]
        displacement = np.zeros(terms.rows.a.shape)
        displacement[terms.row, terms.coordinate] = moves
        tail = ~limiting & (mass > 0)
        return WorstCase(cuts.sample[tail], cuts.row[tail], mass[tail], displacement)

    def keep(self) -> Kept:
        """The cuts that are still there, but for those at means, which rest on these samples and levels."""
        cuts, master, terms = Cuts.joined(self._cuts), self._master, self._terms
        chosen = master.live[self._cut_rows] & (self._grouping.joint | (cuts.sample == NO_SAMPLE))
        kept = Cuts(cuts.row[chosen], cuts.sample[chosen], cuts.moves[chosen[terms.of_rows(cuts.row)[0]]])
        codes = (np.zeros(0, int),) * 2
        if self._grouping.joint:
            others = [*master.column_codes[[self._price[0], self._alpha]], master.row_codes[self._budget]]
            codes = (master.column_codes[self._q], np.array(others))
        return Kept(terms.starts, self._marks(), kept, master.row_codes[self._cut_rows[chosen]], *codes)

    def resume(self, kept: Kept) -> bool:
        """Take over the cuts and codes of an earlier solve, if it was of a system like this one."""
        if not (
            self._grouping.joint
            and len(kept.sample_codes)
            and np.array_equal(kept.pattern, self._terms.starts)
        ):
            return False
        cuts, master, places = kept.cuts, self._master, kept.places(self._marks())
        samples = np.where(cuts.sample == NO_SAMPLE, NO_SAMPLE, places[cuts.sample])
        chosen = (cuts.sample == NO_SAMPLE) | (samples >= 0)
        owner, entry = self._terms.of_rows(cuts.row)
        # A direction is valid only where this problem lets a sample go without end, at a cost of at most one.
        limiting = (cuts.sample == NO_SAMPLE)[owner] & (cuts.moves != 0)
        walled = limiting & np.isfinite(
            np.where(cuts.moves < 0, self._adversary.lower[entry], self._adversary.upper[entry])
        )
        lengths = np.bincount(
            owner, limiting * np.abs(cuts.moves) ** min(self._chance.ball.norm, 2), len(chosen)
        )
        chosen &= (np.bincount(owner, walled, len(chosen)) == 0) & (
            (lengths <= 1 + 1e-12) | (self._chance.ball.norm == np.inf)
        )
        rows = self.add(Cuts(cuts.row[chosen], samples[chosen], cuts.moves[chosen[owner]]))
        master.row_codes[rows] = kept.cut_codes[chosen]
        master.column_codes[self._q[places[places >= 0]]] = kept.sample_codes[places >= 0]
        master.column_codes[[self._price[0], self._alpha]], master.row_codes[self._budget] = (
            kept.other_codes[:2],
            kept.other_codes[2],
        )
        return True

    def _marks(self) -> Floats:
        samples = self._chance.ball.samples
        return (samples * np.sin(np.arange(1, samples.shape[1] + 1))).sum(1)

    def _rows_at(self, z: Floats) -> tuple[Floats, Floats]:
        slopes, offsets = self._terms.at(z[: self._chance.rows.n])
        if self._center is not None:
            changes = z[self.changes]
            slopes, offsets = (
                slopes + changes[self._terms.row] * self._center[0],
                offsets + changes * self._center[1],
            )
        return slopes, offsets - z[self._margin]

    def _on_functions(self, rows: Indices, functions: Indices, factors: Floats) -> list[Entries]:
        """Σ factor × function for each row, through the functions' own columns where those pay."""
        terms, master, present = self._terms, self._master, factors != 0
        shape = (rows.max(initial=0) + 1, len(self._named))
        rows, functions, factors = triplets(
            sparse.csr_array((factors[present], (rows[present], functions[present])), shape)
        )
        named = terms.worth_naming[functions]
        if len(new := np.unique(functions[named & (self._named[functions] < 0)])):
            self._named[new] = columns = master.add_columns(len(new))
            definitions = master.add_rows(
                np.zeros(len(new)),
                triplets(terms.functions[new]),
                (np.arange(len(new)), columns, -1.0),
                equal=True,
            )
            master.column_codes[columns], master.row_codes[definitions] = BASIC, AT_LOWER
        place, column, value = triplets(terms.functions[functions[~named]])
        return [
            (rows[named], self._named[functions[named]], factors[named]),
            (rows[~named][place], column, factors[~named][place] * value),
        ]
