"""A CVXPY model as a `Problem`, and the way back for decisions, prices and rows."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import cvxpy as cp
import numpy as np
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices, Mask, Sparse
from conicgen.basics.errors import ModelError
from conicgen.cones.semidefinite import unpack
from conicgen.cvxpy.assignments import DERIVED
from conicgen.cvxpy.canonical import ConeData, cone_data
from conicgen.cvxpy.certain import CertainPart
from conicgen.cvxpy.chances import ChanceConstraint
from conicgen.cvxpy.losses import hold_at_zero, losses_in, use_of, with_stand_ins
from conicgen.cvxpy.rewriting import without_running_sums
from conicgen.cvxpy.rows import UncertainRows
from conicgen.cvxpy.uncertain import uncertain_in
from conicgen.cvxpy.values import flat_values
from conicgen.cvxpy.wording import entry, entry_among, entry_names, quoted
from conicgen.description import Chance, Loss, Problem
from conicgen.families import Affine
from conicgen.inputs import Labels
from conicgen.inputs.record import evolve
from conicgen.result import Marginals

_LINEAR = (cp.constraints.Inequality, cp.constraints.Equality, cp.NonNeg, cp.NonPos, cp.Zero)
_MENTION = re.compile(
    r"\bx\[(?P<column>\d+)\]|\brow (?P<row>\d+)(?: of A_(?P<matrix>ub|eq)| of chance\[(?P<chance>\d+)\])?"
)


class Translation:
    """Keeps a `Problem` in step with a model's parameters and risks, and redoes only the part that changed.

    Attributes:
        constraints: The ordinary ones.
        chances: The chance constraints with inequalities, in the order of the problem's.
        losses: In the order of the problem's.
        variables: The user's.
    """

    def __init__(self, objective: Any, constraints: Sequence[Any]) -> None:
        stated = list({one.id: one for one in constraints}.values())
        self.constraints = [one for one in stated if not isinstance(one, ChanceConstraint)]
        self._all_chances = [one for one in stated if isinstance(one, ChanceConstraint)]
        self.chances = [one for one in self._all_chances if one.rows]
        self._balanced: list[Any] = [one for one in self._all_chances if one.balances]
        self._sign = -1.0 if isinstance(objective, cp.Maximize) else 1.0
        for part in (objective, *self.constraints):
            _check_certain(part)

        self.losses = losses_in([objective, *self.constraints])
        rows = [part for one in self._all_chances for part in (one.rows, one.balances) if part]
        rows += [one.rows for one in self.losses]
        #: By the id of each new variable, the term that it stands for.
        self._terms = {bound.id: term for part in rows for bound, term in part.terms}
        if nested := losses_in([*(x for part in rows for x in part.variables), *self._terms.values()]):
            raise ModelError(f"{quoted(nested[0])} stands inside a chance constraint or another loss")
        certain = [*self.constraints, *(one for part in rows for one in part.constraints)]
        if self.losses:
            objective, *certain = map(with_stand_ins, (objective, *certain))
        found = [*cp.Problem(objective, certain).variables(), *(x for part in rows for x in part.variables)]
        self._leaves = list({one.id: one for one in found if one.size}.values())
        if not self._leaves:
            raise ModelError("the model has no variables")
        for leaf in self._leaves:  # its bounds may hold parameters
            _check_certain(leaf)
        self.variables = [one for one in self._leaves if one.id not in self._terms]
        # CVXPY repacks variables that have attributes. The rows of these equalities show where each went.
        self._markers = [cp.Zero(one) for one in self._leaves]
        if all(one.attributes["boolean"] or one.attributes["integer"] for one in self._leaves):
            objective, *certain = map(without_running_sums, (objective, *certain))
        self._canonical = cp.Problem(objective, certain + self._markers)
        for leaf in (*self._leaves, *self._canonical.parameters(), *self._canonical.constants()):
            if leaf.is_complex():
                raise ModelError(f"{quoted(leaf)} is complex; state its real and imaginary parts apart")

        self._parameters = self._canonical.parameters()
        self._values: Floats | None = None
        self._sources: list[Any] = []
        self._built: dict[int, tuple[Affine, list[str | None], Chance]] = {}
        self._stated: list[Loss] = []

    def problem(self) -> Problem:
        """The problem at the present values; the same object for as long as none of them changes."""
        values = flat_values(self._parameters)
        if self._values is None or not np.array_equal(values, self._values):
            self._read(cone_data(self._canonical))
            self._values = values
        chances = [self._chance(one) for one in self.chances]
        balances = [self._affine(one.balances) for one in self._balanced]
        payoffs = [self._affine(one.rows) for one in self.losses]
        sources = [self._certain, *chances, *balances, *payoffs, *(one.terms for one in self.losses)]
        if list(map(id, sources)) != list(map(id, self._sources)):
            arguments = self._certain.arguments(self._sign)
            implied = [_coefficient_equalities(rows) for rows in balances]
            arguments["A_eq"] = sparse.vstack([arguments["A_eq"], *(A for A, _, _ in implied)], format="csr")
            arguments["b_eq"] = np.concatenate([arguments["b_eq"], *(b for _, b, _ in implied)])
            self._arguments = arguments
            self._uses = [use_of(self._column_of(one), arguments, self._sign) for one in self.losses]
            self._stated = [
                one.stated(rows, self._column_of(one), use, arguments)
                for one, rows, use in zip(self.losses, payoffs, self._uses, strict=True)
            ]
            self._problem, self._sources = Problem(chance=chances, loss=self._stated, **arguments), sources
            self._implied_from = [origins for _, _, origins in implied]
            parts = self._problem.uncertain
            for record in (self._problem, *self._problem.cones, *parts, *(one.rows for one in parts)):
                record.lock(DERIVED)
        return self._problem

    def for_cross_validation(self) -> tuple[Problem, list[tuple[int, float] | None]]:
        """The problem with no variable in place of a loss, since that would keep its in-sample value.

        Also, for each of the model's losses, which of that problem's is a multiple of it, and the factor.
        """
        chances, arguments = self.problem().chances, dict(self._arguments)
        losses: list[Loss] = []
        places: list[tuple[int, float] | None] = []
        for one, use in zip(self.losses, self._uses, strict=True):
            if use is None:
                raise ModelError(
                    f"choose_radius cannot score {quoted(one)} on held-out samples: a loss may only be added "
                    "to the objective, times a number, and be kept below a number; compare the radii with "
                    "sweep(radii, test_samples=...) instead"
                )
            hold_at_zero(self._column_of(one), arguments)
            losses += (own := one.direct(self._affine(one.rows), use))
            places.append((len(losses) - 1, use.price if use.limit is None else 1.0) if own else None)
        return Problem(chance=chances, loss=losses, **arguments), places

    def decision_at(self, x: Floats) -> Floats:
        """The `decision` if the variables had their entries of x, where a term's bound may be slack."""
        if not self._terms:
            return x
        before = [one.value for one in self.variables]
        try:
            self.set_values(x)
            return self.decision()
        finally:
            for one, value in zip(self.variables, before, strict=True):
                one.save_value(value)

    def decision(self) -> Floats:
        """The x that the uncertain rows see at the variables' values. Other entries are zero."""
        x = np.zeros(self.problem().n + 1)
        parts: list[Any] = [*self.chances, *self.losses]
        for variable in (leaf for one in parts if one.rows for leaf in one.rows.variables):
            x[self._columns[variable.id].ravel()] = flat_values([self._terms.get(variable.id, variable)])
        return x[:-1]

    def set_values(self, x: Floats | None) -> None:
        """Give the variables their entries of x."""
        padded = None if x is None else np.append(x, 0.0)
        for one in self.variables:
            # An assignment would refuse a value that misses the variable's attributes by round-off.
            one.save_value(None if padded is None else np.asarray(padded[self._columns[one.id]]))

    def bare_loss(self, loss: Any) -> Loss:
        """One of the `losses` as its expression states it, whatever the model does with it."""
        self.problem()
        return Loss(self._affine(loss.rows), loss.ball, **loss.terms)

    def _column_of(self, loss: Any) -> int:
        return int(self._columns[loss.stand_in.id])

    def set_duals(self, marginals: Marginals | None) -> None:
        """Give the constraints their multipliers, or None where these are not known."""
        inside = [one for chance in self._all_chances for one in chance.constraints]
        for one in self.constraints + inside:
            for dual in one.dual_variables:
                dual.save_value(None)
        if marginals is not None:
            totals: dict[Any, Floats] = {}
            for constraint, price in self._prices(marginals):  # slack eases it wherever it stands
                totals[constraint] = totals.get(constraint, 0) + price
            for constraint, price in totals.items():
                # A multiplier is what a unit of slack saves, whichever the sense.
                dual = -self._sign * price + 0.0
                constraint.save_dual_value(dual if np.ndim(dual) else float(dual))

    def reworded(self, message: str) -> str:
        """A message about the problem, with the model's names for its rows and variables."""
        if self._balanced:  # the problem holds these among its certain constraints
            first = len(self._certain.equalities)
            to_blame = any(m["matrix"] == "eq" and int(m["row"]) >= first for m in _MENTION.finditer(message))
            message = message.replace(
                "even without its chance constraints",
                "because an equality in chance must hold for every ξ"
                if to_blame
                else "even without the inequalities in its chance constraints",
            )
        return _MENTION.sub(lambda found: self._name(**found.groupdict()) or found[0], message)

    def _name(self, column: str | None, row: str, matrix: str | None, chance: str | None) -> str | None:
        if column is not None:
            for one in self._leaves:
                if (found := np.flatnonzero(self._columns[one.id] == int(column))).size:
                    return entry(self._terms.get(one.id, one), found[0])
            return f"CVXPY's auxiliary variable {column}"
        index = int(row)
        if matrix is None:
            if chance is None and len(self.chances) != 1:
                return None
            stated = self.chances[int(chance or 0)].inequalities
            return entry_among(stated, index) if index < sum(one.size for one in stated) else None
        rows = self._certain.equalities if matrix == "eq" else self._certain.inequalities
        if index < len(rows):
            for one in self.constraints:
                if (own := self._certain.data.rows.get(one.id)) and own.start <= rows[index] < own.stop:
                    return entry(one, rows[index] - own.start, "F")
            return f"CVXPY's auxiliary {'equality' if matrix == 'eq' else 'inequality'} {index}"
        if matrix == "eq":
            index -= len(rows)
            for balanced, origins in zip(self._balanced, self._implied_from, strict=True):
                if index < len(origins):
                    source, coordinate = origins[index]
                    part = "the constant term" if coordinate < 0 else f"the coefficient of ξ[{coordinate}]"
                    return f"{part} in {entry_among(balanced.equalities, source)}"
                index -= len(origins)
        return None

    def _prices(self, marginals: Marginals) -> Iterator[tuple[Any, Floats]]:
        """d objective / d slack; for an equality, per unit added to its right-hand side."""
        upper = np.array(marginals.upper)
        for one, loss, own in zip(self.losses, self._stated, marginals.losses, strict=True):
            if (
                own.limit is not None and not loss.rows.b[:, [self._column_of(one)]].nnz
            ):  # the bound became its limit
                upper[self._column_of(one)] = own.limit
        prices, rows = self._certain.prices(replace(marginals, upper=upper)), self._certain.data.rows
        for one in self.constraints:
            if isinstance(one, _LINEAR) and one.id in rows:
                yield one, prices[rows[one.id]].reshape(one.shape, order="F")
            elif one.id in rows and rows[one.id].stop <= len(prices):
                if isinstance(one, cp.SOC):
                    yield one, prices[rows[one.id]]
                elif isinstance(one, cp.PSD):
                    yield one, unpack(prices[rows[one.id]].reshape(*one.shape[:-2], -1), one.shape[-1])
        by_chance: Any = [marginals.h] if len(self.chances) == 1 else marginals.h
        for one, h in zip(self.chances, by_chance, strict=True):
            yield from by_constraint(one.inequalities, h)
        first = len(self._certain.equalities)
        for one, origins in zip(self._balanced, self._implied_from, strict=True):
            yield from by_constraint(one.equalities, marginals.eq[first:])
            first += len(origins)

    def _read(self, data: ConeData) -> None:
        self._n = len(data.c)
        self._columns = {
            leaf.id: _columns_of(data.A[data.rows[marker.id]]).reshape(leaf.shape, order="F")
            for leaf, marker in zip(self._leaves, self._markers, strict=True)
        }
        self._certain = CertainPart(data, _rows_of(data, self._markers), _rows_of(data, self.constraints))

    def _affine(self, rows: UncertainRows) -> Affine:
        return rows.affine(self._columns, self._n)

    def _chance(self, stated: Any) -> Chance:
        rows, labels = self._affine(stated.rows), [one.label for one in stated.inequalities]
        source, known, built = self._built.get(stated.id, (None, None, None))
        if built is None or source is not rows or known != labels or built.risk != stated.risk:
            names = Labels()
            names.place("rows", "T", entry_names(stated.inequalities))
            built = Chance(evolve(rows, labels=names), stated.ball, stated.risk)
            self._built[stated.id] = rows, labels, built
        return built


def by_constraint(constraints: Sequence[Any], values: Floats) -> Iterator[tuple[Any, Floats]]:
    """Numbers that come one per row, cut into the shapes of the constraints."""
    first = 0
    for one in constraints:
        yield one, values[first : first + one.size].reshape(one.shape)
        first += one.size


def _check_certain(part: Any) -> None:
    if found := uncertain_in([part]):
        raise ModelError(
            f"{quoted(part)} holds the Uncertain {found[0].name()} outside a chance constraint; put "
            "constraints on it in conicgen.cvxpy.chance([...], risk=...), and costs in conicgen.cvxpy.loss"
        )
    if not part.is_dcp():
        hint = ""
        if isinstance(part, cp.Maximize) and losses_in([part]):
            hint = "; a loss is a cost, so for the worst case of a payoff write Minimize(loss(-payoff))"
        raise ModelError(f"{quoted(part)} is not convex by CVXPY's DCP rules{hint}")


def _coefficient_equalities(rows: Affine) -> tuple[Sparse, Floats, Indices]:
    """A·x = b that makes the rows zero for every ξ, constant parts first.

    Also the row and the coordinate of ξ that each is from; the coordinate of a constant part is −1.
    """
    slopes = np.flatnonzero((np.diff(rows.A.indptr) > 0) | (rows.a.ravel() != 0))
    A, b = sparse.vstack([rows.b, rows.A[slopes]]), -np.append(rows.h, rows.a.ravel()[slopes])
    sources = np.append(np.arange(rows.T), slopes // rows.m)
    return A, b, np.column_stack([sources, np.append(np.full(rows.T, -1), slopes % rows.m)])


def _columns_of(selection: Sparse) -> Indices:
    """The column that each row picks, or the number of columns if it picks none."""
    columns = np.full(selection.shape[0], selection.shape[1])
    columns[np.diff(selection.indptr) > 0] = selection.indices
    return columns


def _rows_of(data: ConeData, constraints: Sequence[Any]) -> Mask:
    chosen = np.zeros(len(data.b), bool)
    for one in constraints:
        chosen[data.rows.get(one.id, slice(0))] = True
    return chosen
