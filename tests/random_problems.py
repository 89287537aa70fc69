"""Seeded small problems of every row family, support and norm."""

import numpy as np
from hypothesis import strategies as st

import conicgen as cg

FAMILIES = ("affine", "quadratic", "weighted", "recourse")
SUPPORTS = ("free", "box", "halfbox", "polyhedron", "ellipsoid")
NORMS = (1, 2, np.inf)


def random_data(seed, family="affine", support="box", norm=2, N=12, T=2, m=3, n=3, risk=0.25, radius=0.05):
    """Plain arrays for: maximise c·x over 0 ≤ x ≤ 10 under T capacity rows."""
    rng = np.random.default_rng(seed)
    axes = np.eye(m) + 0.2 * rng.normal(size=(m, m))
    ball = rng.normal(size=(N, m))
    ball *= rng.uniform(0.5, 0.99, (N, 1)) / np.linalg.norm(ball, axis=1, keepdims=True)
    center = rng.uniform(1.5, 2, m)
    samples = center + ball @ axes.T
    low, high = samples.min(0) - 0.03, samples.max(0) + 0.03
    faces = rng.normal(size=(2 * m, m))
    supports = {
        "free": {},
        "box": {"lower": low, "upper": high},
        "halfbox": {"lower": np.where(np.arange(m) % 2, low, -np.inf), "upper": np.append(high[:-1], np.inf)},
        "polyhedron": {"C": faces, "d": (samples @ faces.T).max(0) + 0.03},
        "ellipsoid": {"center": center, "shape": axes @ axes.T},
    }
    rows = {
        "A": -rng.uniform(0.1, 1, (T, m, n)) * (rng.random((T, m, n)) < 0.6),
        "a": 0.3 * rng.normal(size=(T, m)),
        "b": -rng.uniform(0.1, 1, (T, n)),
        "h": rng.uniform(2, 3, T) * m,
    }
    if family in ("quadratic", "weighted"):
        roots = 0.2 * rng.normal(size=(T, m, m))
        rows["Q"] = roots @ roots.mT
    if family == "weighted":
        roots = 0.06 * rng.normal(size=(T, n, m, m))
        rows["W"] = roots @ roots.mT
    if family == "recourse":
        # Σx is bought from three sources, and the first is limited.
        rows |= {"cost": rng.uniform(0, 0.3, (T, 3, m)), "base_cost": rng.uniform(0, 0.3, (T, 3))}
        rows |= {"W_eq": np.ones((1, 3)), "R_eq": np.ones((1, n)), "r_eq": np.array([0.2])}
        rows |= {"W_ub": np.eye(1, 3), "R_ub": 0.3 * np.ones((1, n)), "r_ub": np.array([0.1])}
    return {
        "c": rng.uniform(1, 2, n),
        "family": family,
        "rows": rows,
        "samples": samples,
        "support": supports[support],
        "norm": norm,
        "risk": risk,
        "radius": radius,
    }


def chance_of(data):
    family = {"affine": cg.Affine, "recourse": cg.Recourse}.get(data["family"], cg.Quadratic)
    sides = data["support"]
    kind = cg.Box if "lower" in sides else cg.Polyhedron if "C" in sides else cg.Ellipsoid
    ball = cg.Wasserstein(data["samples"], data["radius"], data["norm"], kind(**sides) if sides else None)
    return cg.Chance(family(**data["rows"]), ball, data["risk"])


def problem_of(data, **keywords):
    return cg.Problem(data["c"], chance_of(data), **{"sense": "max", "bounds": (0, 10), **keywords})


def random_problem(seed, **keywords):
    return problem_of(random_data(seed, **keywords))


def datasets(**choices):
    """A Hypothesis strategy for `random_data`; keywords replace the strategy of an argument."""
    defaults = {
        "seed": st.integers(0, 10**6),
        "family": st.sampled_from(FAMILIES),
        "support": st.sampled_from(SUPPORTS),
        "norm": st.sampled_from(NORMS),
        "N": st.integers(1, 16),
        "T": st.integers(1, 3),
        "risk": st.sampled_from([0.1, 0.25, 0.4]),
        "radius": st.sampled_from([0.0, 0.01, 0.1]),
    }
    return st.builds(random_data, **(defaults | choices))
