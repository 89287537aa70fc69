"""Expected values that were computed without conicgen. docs/data.md says how."""

import json
from functools import cache
from pathlib import Path

import conicgen as cg

CONIC_NAMES = [
    f"{family}-{support}-{norm}"
    for family in ("affine", "quadratic", "weighted")
    for support in ("free", "box", "polyhedron", "ellipsoid")
    for norm in ("l1", "l2", "linf")
]


@cache
def reference():
    return json.loads((Path(__file__).parent / "data" / "reference.json").read_text(encoding="utf-8"))


def conic_case(name):
    """A reference problem and its record of expected values."""
    case = next(case for case in reference()["conic"] if case["name"] == name)
    parts = {key: case[key] for key in ("Q", "W", "A", "a", "b", "h") if case.get(key) is not None}
    rows = (cg.Quadratic if "Q" in parts else cg.Affine)(**parts)
    description = dict(case["support"] or {"kind": "free"})
    kind = {"box": cg.Box, "polyhedron": cg.Polyhedron, "ellipsoid": cg.Ellipsoid}.get(
        description.pop("kind")
    )
    ball = cg.Wasserstein(case["samples"], case["radius"], float(case["norm"]), kind and kind(**description))
    return cg.Problem(case["c"], cg.Chance(rows, ball, case["risk"]), sense="max", bounds=(0, 10)), case
