"""Programs for the tests of file formats."""

from dataclasses import replace

import numpy as np
from scipy import sparse

import conicgen as cg
from conicgen.cones import Cones
from conicgen.cones.product import row_ranges
from tests.random_problems import random_problem

_KINDS = {
    "linear": {"family": "affine", "support": "box", "norm": 1},
    "conic": {"family": "affine", "support": "box", "norm": 2},
    "semidefinite": {"family": "weighted", "support": "ellipsoid", "norm": 2},
}


def compiled(kind, sense="max", integers=()):
    """A small chance-constrained program with an objective constant."""
    program = cg.compile(random_problem(3, N=4, **_KINDS[kind]), form="cvar")
    assert bool(len(program.cones.second_order)) == (kind != "linear")
    assert bool(len(program.cones.semidefinite)) == (kind == "semidefinite")
    return replace(program, sense=sense, constant=-2.5, integers=np.array(integers, np.int64))


def raw(A, b, c, cones=None, **fields):
    cones = cones or Cones(nonnegative=len(b))
    return cg.Program(
        sparse.csc_array(A, dtype=float), np.array(b, float), np.array(c, float), cones, **fields
    )


def scattered(seed, cones, columns, density=0.3, decades=300):
    """Doubles of all 17 digits and of many magnitudes, at random places."""
    rng = np.random.default_rng(seed)
    rows = row_ranges(cones)[3].stop

    def doubles(*shape):
        values = rng.normal(size=shape) * 10.0 ** rng.integers(-decades, decades + 1, shape)
        return values * (rng.random(shape) < density)

    integers = np.flatnonzero(rng.random(columns) < 0.3)
    fields = {"integers": integers, "sense": ("min", "max")[seed % 2], "constant": rng.normal()}
    return raw(doubles(rows, columns), doubles(rows), doubles(columns), cones, **fields)


def assert_same_program(found, expected):
    """Bit for bit, but for the rounding of √2 in PSD rows."""
    assert (found.cones, found.sense, found.constant) == (expected.cones, expected.sense, expected.constant)
    assert found.A.format == "csc" and found.A.has_canonical_format and found.A.shape == expected.A.shape
    for name in ("c", "integers"):
        np.testing.assert_array_equal(getattr(found, name), getattr(expected, name))
    np.testing.assert_array_equal(found.A.indptr, expected.A.indptr)
    np.testing.assert_array_equal(found.A.indices, expected.A.indices)
    split = row_ranges(expected.cones)[3].start
    for ours, theirs, rows in (
        (found.A.data, expected.A.data, expected.A.indices),
        (found.b, expected.b, np.arange(len(expected.b))),
    ):
        np.testing.assert_array_equal(ours[rows < split], theirs[rows < split])
        np.testing.assert_array_max_ulp(ours[rows >= split], theirs[rows >= split], 1)
