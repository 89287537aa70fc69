"""Theorem 3: the CVaR form with the row weights α as variables, for affine rows in binary x.

    δλ + (1/N) Σ_i s_i ≤ ε,     λ, α, s ≥ 0,     y_t = α_t x by McCormick, with α_t ≤ M_t
    sup over ξ in Ξ of [ z_it·ξ − α_t f_t(x, ξ) ] − z_it·ζ_i + 1 ≤ s_i,     ‖z_it‖* ≤ λ

A row that cannot fail at x may need an endless weight. It gets a binary switch instead, which takes it out
of the system and requires it on all of Ξ. With every switch on, that is the robust set of Remark 3.
"""

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.assembly.weighting import LiftedWeights
from conicgen.basics.arrays import Data, Floats, Indices, Mask
from conicgen.basics.errors import ModelError
from conicgen.description import Chance, Problem
from conicgen.families import Rows
from conicgen.forms import cvar
from conicgen.forms.big_m.shared_norm import add_count, counted_items, is_binary, shared_norm
from conicgen.forms.big_m.weight_limits import UNPROVED_ROWS, WeightLimits, weight_limits
from conicgen.inputs.record import evolve


def add_binary_cvar(
    asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str, weight_limit: Data = None
) -> None:
    """The system (28), which on R^m is (29) and for the knapsack (39)."""
    chance = chance.simplest()
    pattern = _binary_pattern(problem, chance.rows)
    blocks, T = Blocks.every(chance.ball, chance.rows.T), chance.rows.T
    counted = _counted_norm(problem, chance) if layout == "compact" else None
    if counted is not None:
        # The count will state the ℓ2 norm. The ℓ∞ norm, which that implies, stands in for its cone.
        chance = evolve(chance, ball=evolve(chance.ball, norm=1.0))
        factors, items = counted
        size, sizes = add_count(asm, x[items])
    if layout == "compact":
        # Each row alone meets its own CVaR constraint, and these cuts hold no M.
        with asm.suffixed("_cut"):
            alone = cvar.add_grouped(asm, problem, x, chance, layout, cvar.relaxed(chance), blocks)
            if counted is not None:
                asm.nonnegative("counted_norm", alone.price - factors * size.dot(np.sqrt(sizes)))
        if T == 1 and weight_limit is None:  # the weight of a single row is only a scale
            return

    M = weight_limits(chance, weight_limit)
    alpha = asm.variable("alpha", (T,), nonnegative=True)
    y = _products(asm, alpha, M.limits, x, pattern if layout == "compact" else None, is_binary(problem))
    price = asm.variable("lambda", nonnegative=True)
    s = asm.variable("s", blocks.mass.shape, nonnegative=True)
    loss = chance.rows.worst_loss(asm, chance.ball, LiftedWeights(problem, y, alpha), blocks, price, layout)
    robust = _add_robust_switches(asm, problem, x, chance, alpha, M, pattern)
    asm.nonnegative("budget", chance.risk - chance.ball.radius * price - s.dot(blocks.mass))
    asm.nonnegative("tail", s[blocks.sample] - loss.value - (1 - robust))
    asm.depends("tail", "h", chance.rows.numbers[blocks.row], 1.0, alpha[blocks.row])
    asm.depends("budget", "radius", chance.rows.numbers[0], -1.0, price, chance.ball.mass)
    asm.depends("budget", "risk", chance.rows.numbers[0], 1.0, samples=chance.ball.mass)

    if counted is not None:
        t = np.flatnonzero(factors)
        # α_t is split over the sizes, and only the size that x has gets a share.
        share = asm.variable("share", (len(t), len(sizes)), nonnegative=True)
        asm.nonnegative("share_limit", M.limits[t, None] * size - share)
        asm.zero("shares", share.sum() - alpha[t])
        asm.zero("shares_by_size", share.dot(sizes) - y[t[:, None], items].sum())
        asm.nonnegative("counted_norm", price - factors[t] * share.dot(np.sqrt(sizes)))
    if layout == "full":
        asm.alias("z", asm.columns("v"))
    _record_unproved(asm, alpha, M, assumed=weight_limit is None)


def _binary_pattern(problem: Problem, rows: Rows) -> Mask:
    """Which variables each row holds, shape (T, n), after checking that Theorem 3 applies."""
    if not rows.AFFINE:
        raise ModelError(f"form='binary_cvar' needs Affine rows, not {type(rows).__name__}; use form='cvar'")
    pattern = np.zeros((rows.T, rows.n), bool)
    A, b = rows.A.tocoo(), rows.b.tocoo()
    pattern[A.row // rows.m, A.col] = pattern[b.row, b.col] = True
    if (others := np.flatnonzero(pattern.any(0) & ~is_binary(problem))).size:
        raise ModelError(
            f"form='binary_cvar' needs binary variables in the rows, and x[{others[0]}] is not one. "
            "Give it integrality 1 and bounds (0, 1), or use form='cvar'"
        )
    return pattern


def _counted_norm(problem: Problem, chance: Chance) -> tuple[Floats, Indices] | None:
    """κ and the items, if the supremum asks for ‖α_t (A[t]x + a[t])‖₂ = α_t κ_t √Σx ≤ λ and no more."""
    norm = shared_norm(chance) if chance.ball.support is None and chance.ball.radius > 0 else None
    if norm is None or (items := counted_items(problem, chance, norm)) is None:
        return None
    return norm.factors, items


def _products(
    asm: Assembler, weights: Linear, limits: Floats, x: Linear, pattern: Mask | None, binary: Mask
) -> Linear:
    """y[t, j] = weights[t] × x[j] for weights within [0, limits], on the pattern or everywhere.

    A variable that is not binary is in no row, and its products are zero.
    """
    t, j = np.indices((len(limits), len(binary))) if pattern is None else np.nonzero(pattern)
    y, chosen = asm.variable("y", t.shape, nonnegative=True), x[j] * binary[j].astype(float)
    asm.nonnegative("y_off", limits[t] * chosen - y)
    asm.nonnegative("y_on", y - weights[t] + limits[t] * (1 - chosen))
    asm.nonnegative("y_within_weight", weights[t] - y)
    columns = np.zeros((len(limits), len(binary)), np.int32)  # no row reads an entry off the pattern
    columns[t, j] = y.columns
    return Linear.at(columns)


def _add_robust_switches(
    asm: Assembler, problem: Problem, x: Linear, chance: Chance, alpha: Linear, M: WeightLimits, pattern: Mask
) -> Linear:
    """1 for each row that is required wherever the ball has mass, and whose weight is then 0; shape (T,)."""
    t = np.flatnonzero(M.switched)
    if not len(t):
        return Linear(())
    robust = asm.binary("robust", t.shape)
    asm.nonnegative("weight_off", M.limits[t] * (1 - robust) - alpha[t])
    part = evolve(chance, rows=chance.rows.take(t))
    with asm.suffixed("_robust"):
        y = _products(asm, robust, np.ones(len(t)), x, pattern[t], is_binary(problem))
        weighting = LiftedWeights(problem, y, robust)
        if chance.ball.radius == 0:
            asm.nonnegative(
                "holds", part.rows.sample_values(asm, weighting, Blocks.every(part.ball, part.rows.T))
            )
        else:
            anywhere = Blocks.anywhere(part.ball.samples, part.rows.T)
            asm.nonnegative(
                "holds", -part.rows.worst_loss(asm, part.ball, weighting, anywhere, None, "compact").value
            )
    return robust.sum_into(t, chance.rows.T)


def _record_unproved(asm: Assembler, alpha: Linear, M: WeightLimits, *, assumed: bool) -> None:
    t = np.flatnonzero(~M.proved)
    if len(t):
        asm.nonnegative(UNPROVED_ROWS, M.limits[t] - alpha[t])
        origin = (
            "no bound on the weights could be derived, so binary_cvar assumes" if assumed else "as given,"
        )
        values = np.array2string(M.limits, precision=3, threshold=6, max_line_width=200)
        asm.notes.append(
            f"{origin} weight_limit{asm.suffix} = {values}: decisions are safe, but those that need larger "
            "weights are lost"
        )
