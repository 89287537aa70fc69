"""The workloads and the applications in CVXPY as an expert would write them.

No loop runs over samples, there is one λ per group, the slopes are named so that x stays out of the blocks,
and all PSD blocks of a row form one batched constraint.
"""

from typing import Any

import cvxpy as cp
import numpy as np
from scipy import sparse

from benchmarks.models import AffineModel, CapacityModel, TransportModel
from benchmarks.workloads import Workload

BACKENDS = ("CPP", "SCIPY", "COO")


def problem(work: Workload) -> cp.Problem:
    model, form = work
    return _transport(model) if isinstance(model, TransportModel) else _capacities(model, form)


def affine_cvar(model: AffineModel, c: Any = None, h: Any = None) -> cp.Problem:
    """``cvar`` with equal weights. Entries of the slopes that are zero at every x are left out.

    ``c`` and ``h`` are parameters to stand in for the model's.
    """
    c, h = model.c if c is None else c, model.h if h is None else h
    (N, m), T, n = model.samples.shape, len(model.h), len(model.c)
    integers = np.nonzero(model.integrality) if model.integrality is not None else False
    x = cp.Variable(n, bounds=[model.lower, model.upper], integer=integers)
    price, alpha, q = cp.Variable(nonneg=True), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
    constraints = [model.radius * price + cp.sum(q) / N <= model.risk * alpha]
    if model.A_ub is not None:
        constraints.append(model.A_ub @ x <= model.b_ub)
    if model.A_eq is not None:
        constraints.append(model.A_eq @ x == model.b_eq)

    entries = np.flatnonzero(np.diff(model.A.indptr) | (model.a.ravel() != 0))
    (row, coordinate), count = np.divmod(entries, m), len(entries)
    A, a = model.A[entries], model.a.ravel()[entries]
    by_row = sparse.csr_array((np.ones(count), (row, np.arange(count))), (T, count))
    at_samples = sparse.vstack([by_row.multiply(sample[coordinate]) for sample in model.samples], "csr")
    slopes, offsets = A @ x + a if A.nnz else a, model.b @ x + h
    # Names for the slopes and offsets pay only where they shorten the N·T rows of the tail.
    if count + T < (by_row @ abs(A) + abs(model.b)).nnz:
        named = cp.Variable(count) if A.nnz else a, cp.Variable(T)
        constraints += [named[1] == offsets, *([named[0] == slopes] if A.nnz else [])]
        slopes, offsets = named
    sample, t = np.divmod(np.arange(N * T), T)
    constraints.append(alpha - at_samples @ slopes - offsets[t] <= q[sample])

    if not A.nnz:
        constraints.append(
            np.linalg.norm(model.a, {1: np.inf, 2: 2, np.inf: 1}[model.norm], 1).max() <= price
        )
    elif model.norm == 1:
        constraints += [slopes <= price, -slopes <= price]
    else:
        place = np.arange(count) - np.searchsorted(row, row)
        width = place.max() + 1
        packing = sparse.csr_array(
            (np.ones(count), (row * width + place, np.arange(count))), (T * width, count)
        )
        packed = cp.reshape(packing @ slopes, (T, width), order="C")
        constraints.append(cp.norm(packed, 2 if model.norm == 2 else 1, axis=1) <= price)
    bend = 0 if model.quadratic is None else cp.quad_form(x, model.quadratic, assume_PSD=True) / 2
    return cp.Problem(cp.Minimize(c @ x + bend), constraints)


def _capacities(model: CapacityModel, form: str) -> cp.Problem:
    Z, (T, m, n), N = model.samples, model.A.shape, len(model.samples)
    x = cp.Variable(n, bounds=[0, 10])
    constraints = []
    for group in [range(T)] if form == "cvar" else [[t] for t in range(T)]:
        price, alpha, q = cp.Variable(), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
        constraints.append(model.radius * price + cp.sum(q) / N <= model.risk * alpha)
        for t in group:
            slope, offset, v = cp.Variable((1, m)), cp.Variable(), cp.Variable((N, m))
            constraints += [slope[0] == model.A[t] @ x + model.a[t], offset == model.b[t] @ x + model.h[t]]
            direction = v - np.ones((N, 1)) @ slope
            bound = (_on_box if model.Q is None else _by_s_procedure)(model, t, direction, constraints)
            constraints.append(bound - offset - cp.sum(cp.multiply(v, Z), axis=1) + alpha <= q)
            constraints += (
                [cp.SOC(price * np.ones(N), v, axis=1)] if model.norm == 2 else [v <= price, -v <= price]
            )
    return cp.Problem(cp.Maximize(model.c @ x), constraints)


def _on_box(model: CapacityModel, t: int, direction: Any, constraints: list[Any]) -> Any:
    up, down = (cp.Variable(direction.shape, nonneg=True) for _ in range(2))
    constraints.append(up - down == direction)
    return up @ model.upper - down @ model.lower


def _by_s_procedure(model: CapacityModel, t: int, direction: Any, constraints: list[Any]) -> Any:
    N, m = direction.shape
    k = m + 1

    def bordered(matrix: Any = 0, border: Any = 0, corner: float = 0) -> Any:
        block = np.zeros((k, k))
        block[:m, :m], block[:m, m], block[m, :m], block[m, m] = matrix, border, border, corner
        return block.ravel()

    if model.support == "ellipsoid":
        inverse = np.linalg.inv(model.shape)
        pull = inverse @ model.center
        faces = np.array([bordered(inverse, -pull, model.center @ pull - 1)])
    else:
        faces = np.array(
            [bordered(0, normal / 2, -level) for normal, level in zip(model.C, model.d, strict=True)]
        )
    u, nu = cp.Variable((N, 1)), cp.Variable((N, len(faces)), nonneg=True)
    borders = np.array([bordered(0, -unit / 2) for unit in np.eye(m)])
    flat = (
        np.tile(bordered(model.Q[t]), (N, 1))
        + nu @ faces
        + direction @ borders
        + u @ bordered(corner=1)[None]
    )
    constraints.append(cp.PSD(cp.reshape(flat, (N, k, k), order="C")))
    return u[:, 0]


def _transport(model: TransportModel) -> cp.Problem:
    Z, N = model.samples, len(model.samples)
    made, wanted = cp.Variable((1, 4), bounds=[0, 2]), cp.Variable((1, 6), nonneg=True)
    z, price, alpha, q = cp.Variable(), cp.Variable(), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
    v, flow, up = cp.Variable(Z.shape), cp.Variable(Z.shape, nonneg=True), cp.Variable(Z.shape, nonneg=True)
    constraints = [
        model.radius * price + cp.sum(q) / N <= model.risk * alpha,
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
