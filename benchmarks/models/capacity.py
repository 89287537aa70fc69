"""Random capacity rows of every family but recourse, on every support."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

import conicgen as cg
from benchmarks.models.affine import Array

Family = Literal["affine", "quadratic", "weighted"]
Support = Literal["free", "box", "polyhedron", "ellipsoid"]


@dataclass(frozen=True, eq=False, kw_only=True)
class CapacityModel:
    """Maximise c·x over 0 ≤ x ≤ 10 under T rows, with the parts that `conicgen.Quadratic` takes.

    The samples lie inside all three supports: the box from ``lower`` to ``upper``, the polyhedron Cξ ≤ d,
    and the ellipsoid of ``center`` and ``shape``. ``support`` says which one applies.
    """

    c: Array
    samples: Array
    radius: float
    risk: float
    norm: float
    Q: Array | None
    W: Array | None
    A: Array
    a: Array
    b: Array
    h: Array
    support: Support
    lower: Array
    upper: Array
    C: Array
    d: Array
    center: Array
    shape: Array

    def problem(self) -> cg.Problem:
        parts = {"A": self.A, "a": self.a, "b": self.b, "h": self.h}
        rows = cg.Affine(**parts) if self.Q is None else cg.Quadratic(Q=self.Q, W=self.W, **parts)
        support = {
            "free": lambda: None,
            "box": lambda: cg.Box(self.lower, self.upper),
            "polyhedron": lambda: cg.Polyhedron(self.C, self.d),
            "ellipsoid": lambda: cg.Ellipsoid(self.center, self.shape),
        }[self.support]()
        ball = cg.Wasserstein(self.samples, self.radius, self.norm, support)
        return cg.Problem(self.c, cg.Chance(rows, ball, self.risk), sense="max", bounds=(0, 10))


def capacities(
    seed: int,
    N: int,
    *,
    T: int,
    m: int,
    n: int,
    family: Family = "affine",
    support: Support = "box",
    norm: float = 2,
    risk: float = 0.1,
    radius: float = 0.02,
) -> CapacityModel:
    """``"quadratic"`` rows have a constant curvature Q, and ``"weighted"`` ones also a curvature W in x."""
    rng = np.random.default_rng(seed)

    def semidefinite(size: float, *count: int) -> Array:
        roots = rng.normal(size=(*count, m, m)) * size / np.sqrt(m)
        return roots @ roots.mT

    axes = np.eye(m) + 0.2 * rng.normal(size=(m, m)) / np.sqrt(m)
    in_unit_ball = rng.normal(size=(N, m))
    in_unit_ball *= rng.uniform(0.5, 0.99, (N, 1)) / np.linalg.norm(in_unit_ball, axis=1, keepdims=True)
    center = rng.uniform(1.5, 2, m)
    samples = center + in_unit_ball @ axes.T

    c = rng.uniform(1, 2, n)
    A = -rng.uniform(0, 1, (T, m, n)) * (rng.random((T, m, n)) < 0.5)
    a, b, h = 0.3 * rng.normal(size=(T, m)), -rng.uniform(0.1, 1, (T, n)), rng.uniform(2, 3, T) * m
    normals = rng.normal(size=(2 * m, m))
    Q = None if family == "affine" else semidefinite(0.3, T)
    W = semidefinite(0.15, T, n) if family == "weighted" else None
    return CapacityModel(
        c=c,
        samples=samples,
        radius=radius,
        risk=risk,
        norm=norm,
        Q=Q,
        W=W,
        A=A,
        a=a,
        b=b,
        h=h,
        support=support,
        lower=samples.min(0) - 0.05,
        upper=samples.max(0) + 0.05,
        C=normals,
        d=(samples @ normals.T).max(0) + 0.05,
        center=center,
        shape=axes @ axes.T,
    )
