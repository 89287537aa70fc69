"""Small problems that cover the row families, supports and forms.

The stored files were written from these, so they must not change. Their numbers come from a formula, since
NumPy does not promise to keep its random streams.
"""

import numpy as np

import conicgen as cg

#: All different, so that a shape shows the order of its axes. k is the size of the second stage.
N, T, m, n, k = 8, 2, 3, 4, 5
RISK, RADIUS = 0.3, 0.02
FAMILIES = ("affine", "quadratic", "recourse")
#: How many faces each support has, if it is polyhedral.
FACES = {"free": None, "box": 6, "polyhedron": 7, "ellipsoid": None}


def scattered(start, *shape):
    """Two-digit numbers in [0, 1)."""
    count = np.arange(start, start + np.prod(shape))
    return (count * count * 37 % 101 % 100).reshape(shape) / 100


SAMPLES = 1 + scattered(1, N, m)
PARTS = {"A": -scattered(25, T, m, n), "a": scattered(7, T, m) - 0.5, "b": -scattered(13, T, n), "h": [8, 7]}


def rows(family):
    if family == "affine":
        return cg.Affine(**PARTS)
    if family == "quadratic":
        return cg.Quadratic(Q=[0.2 * np.eye(m), 0.1 * np.eye(m) + 0.05], **PARTS)
    # Buy x₀ + 1 units from k sellers, at most 2 from each.
    balance = {"W_eq": np.ones((1, k)), "R_eq": np.eye(1, n), "r_eq": [1]}
    return cg.Recourse(cost=0.5 * scattered(3, T, k, m), bounds=(0, 2), **balance, **PARTS)


def support(name):
    return {
        "free": None,
        "box": cg.Box(0.9, 2.1),
        "polyhedron": cg.Polyhedron(
            np.vstack([np.eye(m), -np.eye(m), np.ones(m)]), [2.1] * m + [-0.9] * m + [6]
        ),
        "ellipsoid": cg.Ellipsoid(np.full(m, 1.5), np.eye(m)),
    }[name]


def chance(family="affine", on="free", norm=2, radius=RADIUS, risk=RISK):
    return cg.Chance(rows(family), cg.Wasserstein(SAMPLES, radius, norm, support(on)), risk)


def shared_norm_chance(slopes_depend_on_x, radius=RADIUS, risk=RISK):
    """Rows that ``exact`` takes: their slopes agree up to a factor, or are constant."""
    slopes = {"A": [PARTS["A"][0], 0.8 * PARTS["A"][0]]} if slopes_depend_on_x else {"a": PARTS["a"]}
    return cg.Chance(cg.Affine(**slopes, b=PARTS["b"], h=[5, 4.5]), cg.Wasserstein(SAMPLES, radius), risk)


def problem(chances, **keywords):
    keywords = {"sense": "max", "bounds": (0, 3)} | keywords
    values = np.array([3, 2, 2.5, 1.5])
    return cg.Problem(values if keywords["sense"] == "max" else -values, chances, **keywords)


LINEAR = {
    "A_ub": [[1, 1, 0, 0], [0, 0, 1, 1], [1, 0, 0, -1]],
    "b_ub": [2, 3, 1],
    "A_eq": [[0, 1, -1, 0]],
    "b_eq": [0],
}
BINARY = {"bounds": (0, 1), "integrality": 1}
#: For each stored model, its problem and the arguments that compile it in the full layout.
EXPORTED = {
    "linear": lambda: (problem(chance(on="box", norm=1), constant=7.5, **LINEAR), {"form": "cvar"}),
    "second-order": lambda: (problem(chance(), sense="min", constant=-2), {"form": "bonferroni"}),
    "recourse": lambda: (problem(chance("recourse", norm=np.inf)), {"form": "cvar_relax"}),
    "two-chances": lambda: (problem([chance(on="ellipsoid"), chance("recourse", "box")]), {"form": "robust"}),
    "semidefinite": lambda: (problem(chance("quadratic", "ellipsoid")), {"form": "cvar"}),
    "saa": lambda: (problem(chance(), integrality=[1, 0, 0, 1]), {"form": "saa"}),
    "exact": lambda: (problem(shared_norm_chance(True)), {"form": "exact"}),
    "binary-cvar": lambda: (problem(chance(norm=1), **BINARY), {"form": "binary_cvar", "weight_limit": 50}),
}


def exported(name):
    stated, options = EXPORTED[name]()
    return cg.compile(stated, layout="full", **options)
