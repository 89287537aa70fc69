"""The affine workloads in RSOME, as an event-wise ambiguity set with one scenario per sample.

RSOME takes no quadratic function of the uncertainty, and its affine second-stage policies would only
approximate the transport model, so it states two of the five workloads.
"""

from typing import Any

import numpy as np
import rsome
from rsome import E, dro

from benchmarks.workloads import Workload


def build(work: Workload) -> Any:
    """The model, reformulated as far as RSOME goes before it calls a solver."""
    model, form = work
    Z, T = model.samples, len(model.h)
    peer = dro.Model(len(Z))
    xi, cost = peer.rvar(Z.shape[1]), peer.rvar()
    ball = peer.ambiguity()
    for i, sample in enumerate(Z):
        ball[i].suppset(xi >= model.lower, xi <= model.upper, rsome.norm(xi - sample, model.norm) <= cost)
    ball.exptset(E(cost) <= model.radius)
    ball.probset(peer.p == 1 / len(Z))
    groups = [range(T)] if form == "cvar" else [[t] for t in range(T)]
    x, alphas = peer.dvar(len(model.c)), [peer.dvar() for _ in groups]
    peer.maxinf(model.c @ x, ball)
    peer.st(x >= 0, x <= 10)
    for group, alpha in zip(groups, alphas, strict=True):
        losses = [alpha - (model.A[t] @ x + model.a[t]) @ xi - model.b[t] @ x - model.h[t] for t in group]
        peer.st(E(rsome.maxof(*losses, 0)) <= model.risk * alpha)
    peer.do_math()
    return peer


def solve(work: Workload) -> float:
    """The optimum of a linear workload, through RSOME's default solver."""
    peer = build(work)
    peer.solve(display=False)
    return float(np.squeeze(peer.get()))
