"""The set Z_D itself, for affine rows on R^m whose slopes share a norm ν(x).

With each row divided by its factor, sample i lies (min_t f_t(x, ζ_i))₊ / ν from failing, and Theorem 1 reads

    δν + (1/N) Σ_i r_i ≤ εγ,     γ, r ≥ 0,     ν ≥ ‖A[t]x + a[t]‖*
    γ − r_i ≤ f_t(x, ζ_i) + M_i (1 − s_i),     γ − r_i ≤ Γ s_i
    Σ_i (1 − s_i) < εN,     s binary

The count follows from the rest while ν > 0. At ν = 0 it is what keeps the rows from failing everywhere.
"""

import numpy as np
from scipy import sparse

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.linear import Linear
from conicgen.assembly.norms import bound_norm
from conicgen.assembly.slopes import value_range
from conicgen.basics.arrays import Indices
from conicgen.basics.errors import ModelError
from conicgen.description import Chance, Problem
from conicgen.description.counts import allowed_failures
from conicgen.forms.big_m.needs import Needs, gamma_by_budget
from conicgen.forms.big_m.sample_ranges import SampleRanges
from conicgen.forms.big_m.shared_norm import SharedNorm, add_count, counted_items, shared_norm
from conicgen.forms.big_m.switches import add_switches, missing_bounds
from conicgen.forms.saa import add_saa
from conicgen.inputs.record import evolve

#: A derived limit with this much room never binds, so it takes no part in the prices.
_ROOM = 1e-3


def exact_applies(problem: Problem) -> bool:
    """Whether the rows and balls allow ``form="exact"``. Compiling may still ask for bounds on x."""
    chances = map(Chance.simplest, problem.chances)
    return all(
        chance.ball.radius == 0 or isinstance(_norm_or_obstacle(chance), SharedNorm) for chance in chances
    )


def add_exact(asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str) -> None:
    """The worst-case probability that some row fails is at most ε."""
    if chance.ball.radius == 0:  # the ball holds the empirical distribution alone
        add_saa(asm, problem, x, chance, layout)
        return
    chance = chance.simplest()
    norm = _norm_or_obstacle(chance)
    if isinstance(norm, str):
        raise ModelError(
            f"form='exact' does not apply at a positive radius: {norm}. form='cvar' does, and is safe"
        )
    certain, uncertain = np.flatnonzero(norm.factors == 0), np.flatnonzero(norm.factors)
    asm.nonnegative("certain", x.transformed(chance.rows.b[certain]) + chance.rows.h[certain])
    asm.depends("certain", "h", chance.rows.numbers[certain], 1.0)
    if not len(uncertain):
        return
    chance, failures = _normalized(chance, norm, uncertain), allowed_failures(chance)

    needs = None
    if layout == "compact" and not norm.matrix.nnz:
        needs = Needs.of(chance, -chance.rows.sample_terms(chance.ball.samples).constants)
    floors = None if needs is None else needs.floor - _ROOM * needs.least_gamma
    rates = 1 / norm.factors[uncertain]
    model = add_switches(asm, problem, x, chance, layout, floors, rates)
    nu = _add_norm(asm, problem, x, chance, norm, layout)
    gamma = asm.variable("gamma", nonnegative=True)
    r = asm.variable("r", model.s.shape, nonnegative=True)
    asm.nonnegative("budget", chance.risk * gamma - chance.ball.radius * nu - r.dot(model.blocks.mass))
    # Fewer than εN samples lie within γ of failing, so a row's quantile needs no r.
    margin = gamma - r[model.blocks.sample] * np.where(model.firm, 0.0, 1.0)
    asm.nonnegative("sample", model.values + model.relief - margin)
    numbers, N = chance.rows.numbers, chance.ball.mass
    asm.depends("sample", "h", numbers[model.blocks.row], rates[model.blocks.row])
    asm.depends("budget", "radius", numbers[0], -1.0, nu, N)
    asm.depends("budget", "risk", numbers[0], 1.0, gamma, N)
    if failures and needs is not None:
        _add_range_of_gamma(asm, needs, gamma, r, model.s)
    elif failures:
        asm.nonnegative("failed", _greatest_gamma(chance, norm, model.ranges, failures) * model.s - gamma + r)


def _add_range_of_gamma(asm: Assembler, needs: Needs, gamma: Linear, r: Linear, s: Linear) -> None:
    """r_i ≥ γ (1 − s_i), by McCormick's inequalities."""
    asm.nonnegative("failed", (1 + _ROOM) * needs.greatest_gamma * s - gamma + r)
    asm.nonnegative("failed_at_least", r - (1 - _ROOM) * needs.least_gamma * (1 - s))


def _norm_or_obstacle(chance: Chance) -> SharedNorm | str:
    if not chance.rows.AFFINE:
        return f"the rows are {type(chance.rows).__name__}, so the distance to failing is not linear"
    if chance.ball.support is not None:
        return "the ball has a support, and the distance to failing is linear only on all of R^m"
    return shared_norm(chance) or "the rows' slopes A[t]x + a[t] depend on x and do not share one norm"


def _normalized(chance: Chance, norm: SharedNorm, chosen: Indices) -> Chance:
    """The chosen rows, each divided by its factor."""
    rows, scale = chance.rows.take(chosen), 1 / norm.factors[chosen]
    A, b = sparse.diags_array(np.repeat(scale, rows.m)) @ rows.A, sparse.diags_array(scale) @ rows.b
    return evolve(
        chance, rows=evolve(rows, A=A.tocsr(), a=scale[:, None] * rows.a, b=b.tocsr(), h=scale * rows.h)
    )


def _add_norm(
    asm: Assembler, problem: Problem, x: Linear, chance: Chance, norm: SharedNorm, layout: str
) -> Linear:
    """A function that is at least ν(x), and can equal it."""
    if not norm.matrix.nnz:
        return Linear.of(1.0)
    if layout == "compact" and (items := counted_items(problem, chance, norm)) is not None:
        size, sizes = add_count(asm, x[items])
        return size.dot(np.sqrt(sizes))
    nu = asm.variable("nu")
    bound_norm(asm, "dual_norm", x.transformed(norm.matrix) + norm.constant, chance.ball.dual_norm, nu)
    return nu


def _greatest_gamma(chance: Chance, norm: SharedNorm, ranges: SampleRanges, failures: int) -> float:
    """Γ, a bound on the least γ that meets the budget.

    Up to that γ, at most ``failures`` samples have r_i > 0, so γ is within the next sample's value.
    """
    low, high = value_range(norm.matrix, norm.constant, *ranges.bounds)
    greatest_norm = np.linalg.norm(np.maximum(-low, high), chance.ball.dual_norm)
    by_budget = greatest_norm * gamma_by_budget(chance)
    by_values = max(np.partition(ranges.greatest().min(1), failures)[failures], 0)
    if np.isinf(gamma := min(by_budget, by_values)):
        raise missing_bounds(ranges, "how steep the rows can be")
    return float(gamma)
