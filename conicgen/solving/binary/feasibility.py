"""Tests of many decisions at once, from their signed distances to failure: shape (decisions, T, N).

A larger distance never turns a pass into a fail, so on optimistic distances each test is a relaxation.
"""

import numpy as np

from conicgen.assembly.assembler import Assembler
from conicgen.basics.arrays import Floats, Indices, Mask
from conicgen.description import Chance
from conicgen.description.counts import Tails, may_fail, risk_in_samples, shares_of, tail_length
from conicgen.evidence.status import Status
from conicgen.solvers import Settings, solve_program

#: Decisions that sit on the constraint, up to rounding, pass.
_LENIENCY = 1 - 1e-9


def meets_chance(chance: Chance, nearest: Floats) -> Mask:
    """The exact constraint, from each sample's distance over all rows: failing a mass ε costs δ or more."""
    ball = chance.ball
    if ball.radius == 0:
        return may_fail(chance, (nearest < 0) @ ball.masses)
    if ball.is_even:  # values are partitioned much faster than their places are
        shares = _even_shares(chance)
        nearest = np.partition(nearest, len(shares) - 1, axis=1)[:, : len(shares)]
        return np.maximum(nearest, 0) @ shares >= ball.radius * _LENIENCY
    tail, shares = _tails(chance, nearest)
    return (np.maximum(np.take_along_axis(nearest, tail, 1), 0) * shares).sum(1) >= ball.radius * _LENIENCY


def _even_shares(chance: Chance) -> Floats:
    """Only the last share is partial, and a partition puts the largest distance there."""
    ball, amount = chance.ball, risk_in_samples(chance)
    return shares_of(ball.masses[: int(amount) + 1], amount) / ball.mass


def _tails(chance: Chance, distances: Floats) -> tuple[Indices, Floats]:
    """Each decision's nearest samples, and the probability that a worst case takes from each."""
    if chance.ball.is_even:
        shares = _even_shares(chance)
        return np.argpartition(distances, len(shares) - 1, axis=1)[:, : len(shares)], shares
    order, shares, _ = Tails.of(chance, distances.T)
    return order.T, shares.T / chance.ball.mass


def cvar_verdicts(
    chance: Chance, distances: Floats, weights: Floats | None = None
) -> tuple[Mask, Mask, Floats]:
    """Whether each decision surely meets the CVaR constraint of Theorem 3, whether it may, and its D.

    Put mass ε on the worst samples, each at its worst weighted row, and let D_t be row t's part of their
    distance. Weights w ≤ 1 work if w·D ≥ δ. By LP duality, no weights work if Σ (D_t)₊ < δ.
    """
    count, T, _ = distances.shape
    weighted = distances if weights is None else distances * weights[..., None]
    tail, shares = _tails(chance, weighted.min(1))
    decision = np.arange(count)[:, None]
    row = weighted[decision, :, tail].argmin(2)
    parts = distances[decision, row, tail] * shares
    totals = np.bincount((decision * T + row).ravel(), parts.ravel(), count * T).reshape(count, T)
    needed = chance.ball.radius * _LENIENCY
    surely = (totals if weights is None else totals * weights).sum(1) >= needed
    maybe = np.maximum(totals, 0).sum(1) >= needed if needed else surely | (totals > 0).any(1)
    return surely, maybe, totals.astype(float)


def refine_cvar(chance: Chance, distances: Floats) -> tuple[Mask, Mask]:
    """`cvar_verdicts` over a few weights, each lower than the last where a row's D is negative."""
    surely, maybe = np.zeros(len(distances), bool), np.ones(len(distances), bool)
    weights = np.ones(distances.shape[:2])
    open_cases = np.arange(len(distances))
    for step in (0.25, 0.25, 0.15, 0.15, 0.1, 0.1, 0.05, 0.05):
        surely[open_cases], maybe[open_cases], totals = cvar_verdicts(chance, distances[open_cases], weights)
        undecided = maybe[open_cases] & ~surely[open_cases]
        open_cases, totals, weights = open_cases[undecided], totals[undecided], weights[undecided]
        if not len(open_cases):
            break
        weights = np.minimum(weights * np.exp(step * np.sign(totals)), 1)
        weights /= weights.max(1, keepdims=True)
    return surely, maybe


def meets_cvar(chance: Chance, distances: Floats) -> bool:
    """Theorem 3 for one decision, as an LP over the weights on the pairs that can matter."""
    distances = distances[distances.min(1) < 1e9]  # a flat row that holds needs no weight
    T, N = distances.shape
    count = min(3 * tail_length(chance.ball.masses, risk_in_samples(chance)), T * N)
    working = distances <= np.partition(distances, count - 1, axis=None)[count - 1]
    working[np.arange(T), distances.argmin(1)] = True
    while True:
        row, sample = np.nonzero(working)
        used, position = np.unique(sample, return_inverse=True)
        asm = Assembler()
        price, weights = asm.variable("lambda"), asm.variable("alpha", (T,), nonnegative=True)
        s = asm.variable("s", used.shape, nonnegative=True)
        asm.nonnegative("dual_norm", price - weights)
        asm.nonnegative("tail", s[position] - 1 + weights[row] * distances[row, sample])
        program = asm.finish(chance.ball.radius * price + s.dot(chance.ball.weights[used]))
        answer = solve_program(program, Settings("clarabel"), in_good_units=True)
        if answer.status != Status.OPTIMAL or (z := answer.z) is None:
            raise ArithmeticError(f"the weights of a decision could not be found: {answer.message}")
        if program.c @ z > chance.risk + 1e-9:
            return False
        charges = 1 - weights.value(z)[:, None] * distances
        paid = np.zeros(N)
        paid[used] = s.value(z)
        missed = (charges > paid + 1e-9) & ~working
        if not missed.any():
            return True
        working |= missed
