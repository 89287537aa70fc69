"""A model as plain arrays, with the field names of conicgen's arguments. It always minimises."""

from dataclasses import dataclass

import numpy as np

DUAL_NORM = {1: np.inf, 2: 2, np.inf: 1}


@dataclass
class Box:
    lower: np.ndarray
    upper: np.ndarray

    def faces(self):
        identity = np.eye(len(self.lower))
        C, d = np.vstack([identity, -identity]), np.append(self.upper, -self.lower)
        return C[np.isfinite(d)], d[np.isfinite(d)]


@dataclass
class Polyhedron:
    C: np.ndarray
    d: np.ndarray

    def faces(self):
        return self.C, self.d


@dataclass
class Ellipsoid:
    center: np.ndarray
    shape: np.ndarray


@dataclass
class SecondStage:
    """The plans must form a bounded set, since the truth lists its corners."""

    cost: np.ndarray
    base_cost: np.ndarray
    W_ub: np.ndarray
    R_ub: np.ndarray
    r_ub: np.ndarray
    W_eq: np.ndarray
    R_eq: np.ndarray
    r_eq: np.ndarray
    bounds: tuple


@dataclass
class Chance:
    """Variables that multiply a matrix of ``W`` must be nonnegative."""

    A: np.ndarray
    a: np.ndarray
    b: np.ndarray
    h: np.ndarray
    samples: np.ndarray
    risk: float
    radius: float
    norm: float
    support: Box | Polyhedron | Ellipsoid | None = None
    Q: np.ndarray | None = None
    W: np.ndarray | None = None
    stage: SecondStage | None = None
    #: Only a dressed model has these.
    weights: np.ndarray | None = None
    scale: np.ndarray | None = None

    @property
    def affine(self):
        return self.Q is None and self.stage is None

    def __str__(self):
        family = "Recourse" if self.stage else "Affine" if self.affine else "Q" if self.W is None else "Q+W"
        support = type(self.support).__name__ if self.support else "R^m"
        return (
            f"{len(self.h)} {family} on {support}, N={len(self.samples)} "
            f"risk={self.risk:.3g} radius={self.radius:.2g} l{self.norm:g}"
        )


@dataclass
class Loss:
    """The rows, ball and risk are those of ``on``."""

    on: Chance
    mean: float
    cvar: float
    limit: float | None


@dataclass
class SecondOrderCone:
    A: np.ndarray
    b: np.ndarray
    c: np.ndarray
    d: float

    def miss(self, x):
        return np.linalg.norm(self.A @ x + self.b) - self.c @ x - self.d


@dataclass
class SemidefiniteCone:
    F0: np.ndarray
    F: np.ndarray

    def miss(self, x):
        return -np.linalg.eigvalsh(self.F0 + np.tensordot(x, self.F, 1))[0]


@dataclass
class Model:
    """Each of the ``links`` is (flow, switch): flow ≤ big_m·switch, for an M that no good decision nears."""

    c: np.ndarray
    chances: list
    lower: np.ndarray = -np.inf
    upper: np.ndarray = np.inf
    integer: np.ndarray = False
    A_ub: np.ndarray = ()
    b_ub: np.ndarray = ()
    A_eq: np.ndarray = ()
    b_eq: np.ndarray = ()
    quadratic: np.ndarray | None = None
    constant: float = 0.0
    cones: tuple = ()
    links: tuple = ()
    big_m: float = 500.0
    losses: tuple = ()

    def __post_init__(self):
        n = len(self.c)
        self.lower, self.upper = np.full(n, self.lower, float), np.full(n, self.upper, float)
        self.integer = np.full(n, self.integer, bool)
        self.A_ub, self.A_eq = (np.array(A, float).reshape(-1, n) for A in (self.A_ub, self.A_eq))
        self.b_ub, self.b_eq = np.array(self.b_ub, float), np.array(self.b_eq, float)

    @property
    def binary(self):
        return bool((self.integer & (self.lower == 0) & (self.upper == 1)).all())

    @property
    def semidefinite(self):
        return any(isinstance(cone, SemidefiniteCone) for cone in self.cones)

    def link_rows(self):
        """The links as rows that are at most zero."""
        rows = np.zeros((len(self.links), len(self.c)))
        for row, (flow, switch) in zip(rows, self.links, strict=True):
            row[[flow, switch]] = 1, -self.big_m
        return rows

    def inequalities(self):
        """A_ub and b_ub, followed by the links."""
        return np.vstack([self.A_ub, self.link_rows()]), np.append(self.b_ub, np.zeros(len(self.links)))

    def cost(self, x):
        """Without the losses."""
        bend = 0 if self.quadratic is None else x @ self.quadratic @ x / 2
        return float(self.c @ x + bend + self.constant)

    def misses(self, x):
        """By how much x breaks each kind of deterministic constraint."""
        excesses = {
            "a bound": np.maximum(self.lower - x, x - self.upper),
            "an inequality": self.A_ub @ x - self.b_ub,
            "an equality": abs(self.A_eq @ x - self.b_eq),
            "a cone": [cone.miss(x) for cone in self.cones],
            "integrality": abs(x - x.round())[self.integer],
            "a link": [x[flow] for flow, switch in self.links if x[switch] < 0.5],
        }
        return {name: float(np.max(excess, initial=0)) for name, excess in excesses.items()}


def root(matrix):
    """L with LLᵀ = matrix, which is positive semidefinite."""
    values, vectors = np.linalg.eigh(matrix)
    return vectors * np.sqrt(np.where(values > 1e-13, values, 0))
