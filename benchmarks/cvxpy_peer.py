"""The workloads in CVXPY as an expert would write them.

No loop runs over samples, there is one λ per group, the slopes are named so that x stays out of the blocks,
and all PSD blocks of a row form one batched constraint.
"""

from typing import Any

import cvxpy as cp
import numpy as np

BACKENDS = ("CPP", "SCIPY", "COO")


def model(d: dict[str, Any]) -> cp.Problem:
    return _capacities(d) if "A" in d else _transport(d)


def _capacities(d: dict[str, Any]) -> cp.Problem:
    Z, (T, m, n), N = d["Z"], d["A"].shape, len(d["Z"])
    x = cp.Variable(n, bounds=[0, 10])
    constraints = []
    for group in [range(T)] if d["form"] == "cvar" else [[t] for t in range(T)]:
        price, alpha, q = cp.Variable(), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
        constraints.append(d["radius"] * price + cp.sum(q) / N <= d["risk"] * alpha)
        for t in group:
            slope, offset, v = cp.Variable((1, m)), cp.Variable(), cp.Variable((N, m))
            constraints += [slope[0] == d["A"][t] @ x + d["a"][t], offset == d["b"][t] @ x + d["h"][t]]
            direction = v - np.ones((N, 1)) @ slope
            bound = (_on_box if d["Q"] is None else _by_s_procedure)(d, t, direction, constraints)
            constraints.append(bound - offset - cp.sum(cp.multiply(v, Z), axis=1) + alpha <= q)
            constraints += (
                [cp.SOC(price * np.ones(N), v, axis=1)] if d["norm"] == 2 else [v <= price, -v <= price]
            )
    return cp.Problem(cp.Maximize(d["c"] @ x), constraints)


def _on_box(d: dict[str, Any], t: int, direction: Any, constraints: list[Any]) -> Any:
    up, down = (cp.Variable(direction.shape, nonneg=True) for _ in range(2))
    constraints.append(up - down == direction)
    return up @ d["upper"] - down @ d["lower"]


def _by_s_procedure(d: dict[str, Any], t: int, direction: Any, constraints: list[Any]) -> Any:
    N, m = direction.shape
    k = m + 1

    def bordered(matrix: Any = 0, border: Any = 0, corner: float = 0) -> Any:
        block = np.zeros((k, k))
        block[:m, :m], block[:m, m], block[m, :m], block[m, m] = matrix, border, border, corner
        return block.ravel()

    if d["support"] == "ellipsoid":
        inverse = np.linalg.inv(d["shape"])
        pull = inverse @ d["center"]
        faces = np.array([bordered(inverse, -pull, d["center"] @ pull - 1)])
    else:
        faces = np.array(
            [bordered(0, normal / 2, -level) for normal, level in zip(d["C"], d["d"], strict=True)]
        )
    u, nu = cp.Variable((N, 1)), cp.Variable((N, len(faces)), nonneg=True)
    borders = np.array([bordered(0, -unit / 2) for unit in np.eye(m)])
    flat = (
        np.tile(bordered(d["Q"][t]), (N, 1)) + nu @ faces + direction @ borders + u @ bordered(corner=1)[None]
    )
    constraints.append(cp.PSD(cp.reshape(flat, (N, k, k), order="C")))
    return u[:, 0]


def _transport(d: dict[str, Any]) -> cp.Problem:
    Z, N = d["Z"], len(d["Z"])
    made, wanted = cp.Variable((1, 4), bounds=[0, 2]), cp.Variable((1, 6), nonneg=True)
    z, price, alpha, q = cp.Variable(), cp.Variable(), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
    v, flow, up = cp.Variable(Z.shape), cp.Variable(Z.shape, nonneg=True), cp.Variable(Z.shape, nonneg=True)
    constraints = [
        d["radius"] * price + cp.sum(q) / N <= d["risk"] * alpha,
        v <= price,
        -v <= price,
        8 * cp.sum(up, axis=1) - z + alpha - cp.sum(cp.multiply(v, Z), axis=1) <= q,
        v + flow <= up,
        flow @ np.kron(np.eye(4), np.ones((6, 1))) == np.ones((N, 1)) @ made,
        flow @ np.kron(np.ones((4, 1)), np.eye(6)) == np.ones((N, 1)) @ wanted,
        cp.sum(made) == cp.sum(wanted),
        cp.sum(made) >= 2,
    ]
    return cp.Problem(cp.Minimize(z), constraints)
