"""The five workloads, as plain arrays and as conicgen problems. Their generator is ../shared/workloads.py."""

import runpy
import sys
from functools import cache
from pathlib import Path
from typing import Any

import conicgen as cg

NAMES = ("box-l2", "box-l1", "quadratic-ellipsoid", "quadratic-polyhedron", "transport")
GENERATOR = Path(__file__).resolve().parents[2] / "shared" / "workloads.py"


@cache
def generator() -> dict[str, Any]:
    if not GENERATOR.exists():
        sys.exit("this benchmark needs the workload generator ../shared/workloads.py beside the checkout")
    return runpy.run_path(str(GENERATOR))


def arrays(name: str, N: int, seed: int = 0) -> dict[str, Any]:
    """A workload's data at N samples, with its form."""
    if name == "transport":
        return {
            "Z": generator()["transport_samples"](seed, N),
            "risk": 0.1,
            "radius": 0.1,
            "form": "cvar_relax",
        }
    form, (_, *sizes) = generator()["WORKLOADS"][name]
    return generator()["instance"](seed, N, *sizes) | {"form": form}


def problem(d: dict[str, Any]) -> cg.Problem:
    """From arrays to a checked problem."""
    if "A" not in d:
        return cg.models.transport(d["Z"], d["risk"], d["radius"])
    parts = {key: d[key] for key in ("A", "a", "b", "h")}
    rows = cg.Affine(**parts) if d["Q"] is None else cg.Quadratic(Q=d["Q"], **parts)
    kind, *keys = {
        "box": (cg.Box, "lower", "upper"),
        "polyhedron": (cg.Polyhedron, "C", "d"),
        "ellipsoid": (cg.Ellipsoid, "center", "shape"),
    }[d["support"]]
    ball = cg.Wasserstein(d["Z"], d["radius"], d["norm"], kind(*(d[key] for key in keys)))
    return cg.Problem(d["c"], cg.Chance(rows, ball, d["risk"]), sense="max", bounds=(0, 10))
