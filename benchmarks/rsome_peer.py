"""The affine workloads in RSOME, as an event-wise ambiguity set with one scenario per sample.

RSOME takes no quadratic function of the uncertainty, and its affine second-stage policies would only
approximate the transport model, so it states two of the five workloads.
"""

from typing import Any

import numpy as np
import rsome
from rsome import E, dro


def build(d: dict[str, Any]) -> Any:
    """The model, reformulated as far as RSOME goes before it calls a solver."""
    Z, T = d["Z"], len(d["h"])
    model = dro.Model(len(Z))
    xi, cost = model.rvar(Z.shape[1]), model.rvar()
    ball = model.ambiguity()
    for i, sample in enumerate(Z):
        ball[i].suppset(xi >= d["lower"], xi <= d["upper"], rsome.norm(xi - sample, d["norm"]) <= cost)
    ball.exptset(E(cost) <= d["radius"])
    ball.probset(model.p == 1 / len(Z))
    groups = [range(T)] if d["form"] == "cvar" else [[t] for t in range(T)]
    x, alphas = model.dvar(len(d["c"])), [model.dvar() for _ in groups]
    model.maxinf(d["c"] @ x, ball)
    model.st(x >= 0, x <= 10)
    for group, alpha in zip(groups, alphas, strict=True):
        losses = [alpha - (d["A"][t] @ x + d["a"][t]) @ xi - d["b"][t] @ x - d["h"][t] for t in group]
        model.st(E(rsome.maxof(*losses, 0)) <= d["risk"] * alpha)
    model.do_math()
    return model


def solve(d: dict[str, Any]) -> float:
    """The optimum of a linear workload, through RSOME's default solver."""
    model = build(d)
    model.solve(display=False)
    return float(np.squeeze(model.get()))
