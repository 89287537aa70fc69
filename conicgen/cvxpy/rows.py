"""From CVXPY expressions that are affine in ξ to `Affine` rows."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import cvxpy as cp
import numpy as np
from cvxpy.atoms.affine.affine_atom import AffAtom
from cvxpy.atoms.affine.binary_operators import DivExpression, MulExpression
from scipy import sparse

from conicgen.basics.arrays import Floats, Indices
from conicgen.basics.errors import ModelError
from conicgen.cvxpy.canonical import Products, products
from conicgen.cvxpy.rewriting import applied, with_flat_products
from conicgen.cvxpy.uncertain import Uncertain, uncertain_in
from conicgen.cvxpy.values import flat_values, values_and_magnitudes
from conicgen.cvxpy.wording import entry_among, quoted
from conicgen.families import Affine

_PRODUCTS = (MulExpression, cp.kron, cp.conv, cp.convolve)
_ADVICE = (
    "a limit on an absolute value, a maximum or a minimum can be written as one inequality for each piece"
)


class UncertainRows:
    """Expressions f(x, ξ) of which more is better, as rows: one per entry, each expression row by row.

    They must be affine in ξ and concave in x. A term that is not affine in x is replaced by a variable that
    bounds it from the cautious side. By the DCP rules f is monotone in that variable whatever ξ is, so the
    replacement loses no decision and admits no new one.

    Args:
        expressions: The amounts f.
        m: The length of ξ.
        sources: What messages quote in place of each expression, such as the constraint that it came from.
        advice: What a message suggests for a term that is not affine in ξ.

    Attributes:
        variables: Those that the rows are stated in, the new ones included.
        terms: Each new variable, with the term that it stands for.
        constraints: What ties them together; the model must hold these.
    """

    def __init__(
        self, expressions: Sequence[Any], m: int, sources: Sequence[Any] | None = None, advice: str = _ADVICE
    ) -> None:
        self._advice = advice
        self.m, self.T = m, sum(one.size for one in expressions)
        self.variables: list[Any] = []
        self.terms: list[tuple[Any, Any]] = []
        self.constraints: list[Any] = []
        self._sources = list(expressions if sources is None else sources)
        # Stand-ins without attributes, so that CVXPY keeps their entries as they are.
        self._plain_variables: list[Any] = []
        self._plain_uncertain: list[Any] = []
        self._plain_data: list[Any] = []
        #: The subexpressions that hold ordinary parameters and nothing else.
        self._data: list[Any] = []
        self._rewritten: dict[int, Any] = {}
        self._plain = [self._rewrite(one) for one in expressions]
        for one, source in zip(expressions, self._sources, strict=True):
            if one.is_complex() or not one.is_concave():
                raise ModelError(
                    f"{quoted(source)} must be real, and convex for each ξ by CVXPY's DCP rules; an "
                    "Uncertain has no sign, so it may only multiply what is affine"
                )
        self._products: Products | None = None
        self._last: tuple[Floats, Indices, Affine] | None = None

    def affine(self, columns: Mapping[int, Indices], n: int) -> Affine:
        """The rows at the parameters' present values; the same object for as long as nothing changes.

        ``columns`` gives, by a variable's id, the place in x of each entry, or n where it is always zero.
        """
        data = flat_values(self._data)
        places = np.concatenate([*(columns[one.id].ravel() for one in self.variables), [n]])
        if self._last is None or not all(map(np.array_equal, self._last[:2], (data, places))):
            self._last = data, places, self._placed(self._terms_at(data), places, n)
        return self._last[2]

    def _rewrite(self, node: Any) -> Any:
        if id(node) not in self._rewritten:
            self._rewritten[id(node)] = self._plain_copy(node)
        return self._rewritten[id(node)]

    def _plain_copy(self, node: Any) -> Any:
        if isinstance(node, Uncertain):
            return _appended(self._plain_uncertain, cp.Parameter(node.shape, name=node.name()))
        if isinstance(node, cp.Variable):
            self.variables.append(node)
            return _appended(self._plain_variables, cp.Variable(node.shape, name=node.name()))
        if uncertain_in([node]):
            _check_affine_in_xi(node, self._advice)
        elif not node.variables():
            if not node.parameters():
                return node
            self._data.append(node)
            return _appended(self._plain_data, cp.Parameter(node.shape))
        elif not isinstance(node, AffAtom):
            bound = cp.Variable(node.shape)
            self.terms.append((bound, node))
            convex, concave = node.is_convex(), node.is_concave()
            self.constraints.append(
                bound == node if convex and concave else bound >= node if convex else bound <= node
            )
            return self._rewrite(bound)
        return applied(node, [self._rewrite(argument) for argument in node.args])

    def _terms_at(self, data: Floats) -> Products:
        """With the data put in, so that ``parameter`` is a coordinate of ξ, or m for the constant."""
        _assign(self._plain_data, data)
        count = len(self._plain_uncertain) * self.m
        coordinates = np.append(np.arange(count) % self.m, np.full(len(data) + 1, self.m))
        factors = np.concatenate([np.ones(count), data, [1]])
        for found in self._readings():
            terms = found._replace(
                parameter=coordinates[found.parameter], factor=found.factor * factors[found.parameter]
            )
            if (broken := terms.row[~np.isfinite(terms.factor)]).size:
                raise ModelError(
                    f"{entry_among(self._sources, broken[0])} holds an infinite or missing number; leave out "
                    "the entries that have no limit"
                )
            if not (wrong := self._misread_rows(terms)).size:
                return terms
        raise ModelError(
            f"the coefficients that CVXPY gives for {entry_among(self._sources, wrong[0])} do not reproduce "
            "its value; write it in another way"
        )

    def _readings(self) -> Iterator[Products]:
        """The cheapest first. The last is for CVXPY 1.9.0, which misreads some products of matrices."""
        if self._products is not None:
            yield self._products
        expressions, for_all_data = self._plain, all(one.is_dpp() for one in self._plain)
        if not for_all_data:  # a parameter multiplies ξ or another one, so each value needs its own reading
            constants = {id(one): cp.Constant(one.value) for one in self._plain_data}
            expressions = [one.tree_copy(constants) for one in expressions]
        for one, source in zip(expressions, self._sources, strict=True):
            if not one.is_dpp():
                raise ModelError(f"{quoted(source)} is not affine in the Uncertain by CVXPY's DPP rules")
        for version in (expressions, map(with_flat_products, expressions)):
            found = products(list(version), self._plain_variables, self._plain_uncertain + self._plain_data)
            self._products = found if for_all_data else None
            yield found

    def _misread_rows(self, terms: Products) -> Indices:
        """Those that differ from their expressions at test points. No misreading may pass for the model."""
        n, wrong = sum(one.size for one in self.variables), np.zeros(self.T, bool)
        for scale in (1, 2**30):  # at the second, no constant hides a wrong slope
            point = scale * (1 + np.sin(np.arange(1, n + self.m + 1)) / 2)
            x, xi = point[:n], point[n:]
            _assign(self._plain_variables, x)
            _assign(self._plain_uncertain, np.tile(xi, len(self._plain_uncertain)))
            values = terms.factor * np.append(x, 1)[terms.variable] * np.append(xi, 1)[terms.parameter]
            ours, sizes = (np.bincount(terms.row, part, self.T) for part in (values, np.abs(values)))
            direct, largest = values_and_magnitudes(self._plain)
            wrong |= np.abs(direct - ours) > 1e-8 * sizes + 1e-11 * largest
        return np.flatnonzero(wrong)

    def _placed(self, terms: Products, places: Indices, n: int) -> Affine:
        row, coordinate, column, factor = terms.row, terms.parameter, places[terms.variable], terms.factor
        on_xi, on_x, on_one = coordinate < self.m, column < n, terms.variable == len(places) - 1

        def part(chosen: Any, axes: Iterable[Indices], *shape: int) -> Any:
            return sparse.coo_array((factor[chosen], tuple(axis[chosen] for axis in axes)), (self.T, *shape))

        return Affine(
            A=part(on_xi & on_x, (row, coordinate, column), self.m, n),
            a=part(on_xi & on_one, (row, coordinate), self.m),
            b=part(~on_xi & on_x, (row, column), n),
            h=np.bincount(row[~on_xi & on_one], factor[~on_xi & on_one], self.T),
        )


def _check_affine_in_xi(node: Any, advice: str) -> None:
    """Refuse an operation that is not affine in ξ even though its arguments are."""
    if not isinstance(node, AffAtom):
        raise ModelError(f"{quoted(node)} is not affine in the uncertain parameter; {advice}")
    if isinstance(node, _PRODUCTS) and all(uncertain_in([argument]) for argument in node.args):
        raise ModelError(f"{quoted(node)} is not affine in the uncertain parameter: both factors hold it")
    if isinstance(node, DivExpression) and uncertain_in(node.args[1:]):
        raise ModelError(f"{quoted(node)} is not affine in the uncertain parameter, by which it divides")


def _appended(leaves: list[Any], leaf: Any) -> Any:
    leaves.append(leaf)
    return leaf


def _assign(leaves: Sequence[Any], values: Floats) -> None:
    first = 0
    for leaf in leaves:
        leaf.save_value(values[first : first + leaf.size].reshape(leaf.shape))
        first += leaf.size
