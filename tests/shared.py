"""Reference data from beside the checkout. Tests that need it skip where it is absent."""

import importlib.util
import json
from functools import cache
from pathlib import Path

import numpy as np
import pytest

import conicgen as cg

SHARED = Path(__file__).resolve().parents[2] / "shared"
CONIC_NAMES = [
    f"{family}-{support}-{norm}"
    for family in ("affine", "quadratic", "weighted")
    for support in ("free", "box", "polyhedron", "ellipsoid")
    for norm in ("l1", "l2", "linf")
]


def shared_path(relative):
    path = SHARED / relative
    if not path.exists():
        pytest.skip(f"reference data ../shared/{relative} is absent")
    return path


@cache
def reference():
    return json.loads(shared_path("data/reference.json").read_text())


@cache
def workloads():
    spec = importlib.util.spec_from_file_location("workloads", shared_path("workloads.py"))
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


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


def wind_errors():
    """Forecast errors of 7 farms over 7,488 hours, in time order (GEFCom2012)."""
    tables = []
    for name in ("solution", "bronze"):
        table = np.loadtxt(shared_path(f"data/wind/GEFC2012_{name}.csv"), delimiter=",", skiprows=1)
        tables.append(table[np.argsort(table[:, 0]), 2:])
    return tables[0] - tables[1]
