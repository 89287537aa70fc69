"""The truth agrees with slower references and with cases worked by hand, and dressing does not change it."""

from dataclasses import replace

import numpy as np
import pytest

from tests import brute_force, transcription
from tests.differential.drawing import KINDS, draw
from tests.differential.dressing import dress
from tests.differential.model import Box, Chance, Ellipsoid, Model, Polyhedron, SecondStage
from tests.differential.reference import Doubt
from tests.differential.truth import Truth
from tests.differential.violation import fixed_rows, violation
from tests.random_problems import FAMILIES, NORMS, SUPPORTS, random_data

CASES = [
    (family, support, NORMS[(i + j) % 3], ("cvar", "bonferroni", "robust", "cvar_relax")[(i + j) % 4])
    for i, family in enumerate(FAMILIES)
    for j, support in enumerate(SUPPORTS)
]


def model_of(data):
    rows, sides = dict(data["rows"]), data["support"]
    if "cost" in rows:
        stage = {name: rows.pop(name) for name in list(rows) if name not in ("A", "a", "b", "h")}
        rows["stage"] = SecondStage(**stage, bounds=(np.zeros(3), np.full(3, np.inf)))
    kind = Box if "lower" in sides else Polyhedron if "C" in sides else Ellipsoid
    ball = {name: data[name] for name in ("samples", "risk", "radius", "norm")}
    return Model(-data["c"], [Chance(**rows, **ball, support=kind(**sides) if sides else None)], 0, 10)


def cover(radius=0.1, **keywords):
    """The least x that is at least ξ half the time, for the samples 1, 2, 3 and 4."""
    rows = np.zeros((1, 1, 1)), -np.ones((1, 1)), np.ones((1, 1)), np.zeros(1)
    chance = Chance(*rows, np.arange(1.0, 5)[:, None], risk=0.5, radius=radius, norm=2)
    return Model(**{"c": np.ones(1), "chances": [chance], **keywords})


@pytest.mark.parametrize(("family", "support", "norm", "form"), CASES)
def test_optima_and_violations_match_the_slow_references(family, support, norm, form):
    data = random_data(3, family, support, norm, N=4, m=2, risk=0.4)
    model = model_of(data)
    truth = Truth(model)
    expected = transcription.optimum(data, form)[1]
    assert -truth.optimum(form).value == pytest.approx(expected, rel=1e-5)
    x = 1.03 * truth.optimum("cvar").x
    assert violation(model.chances[0], x) == pytest.approx(brute_force.violation(data, x), abs=1e-4)


@pytest.mark.parametrize(
    ("model", "form", "value"),
    [
        (cover(), "cvar", 3.7),
        (cover(), "exact", 3.4),
        (cover(), "saa", 2),
        (cover(radius=0), "exact", 2),
        (cover(), "robust", np.inf),
        (cover(integer=True), "exact", 4),
        (cover(upper=3.5), "cvar", np.inf),
        (cover(upper=3.5, integer=True), "exact", np.inf),
        (cover(c=-np.ones(1)), "exact", -np.inf),
    ],
)
def test_optima_worked_by_hand(model, form, value):
    assert Truth(model).optimum(form).value == pytest.approx(value)


def test_too_many_cases_are_doubted():
    chance = replace(cover().chances[0], samples=np.arange(40.0)[:, None])
    with pytest.raises(Doubt):
        Truth(cover(chances=[chance])).optimum("saa")


@pytest.mark.parametrize("seed", range(4 * len(KINDS)))
def test_dressing_keeps_costs_rows_and_feasibility(seed):
    rng, model = np.random.default_rng(seed), draw(seed)
    dressed, units = dress(model, rng, bounded=True, robust=False)
    x = rng.uniform(0.3, 0.6, len(model.c))
    theirs = units.x.dressed(x)
    assert dressed.cost(theirs) / units.cost == pytest.approx(model.cost(x), abs=1e-5)
    for tidy, chance, xi, row_units in zip(
        model.chances, dressed.chances, units.samples, units.rows, strict=True
    ):
        assert np.sort(xi.tidy(chance.samples), 0) == pytest.approx(np.sort(tidy.samples, 0), abs=1e-9)
        rows = zip(fixed_rows(tidy, x, 0), fixed_rows(chance, theirs, 0), row_units, strict=True)
        for before, after, unit in rows:
            values = after.values(xi.dressed(tidy.samples)) / unit
            assert values == pytest.approx(before.values(tidy.samples), abs=1e-6)
    for before, after in zip(model.cones, dressed.cones, strict=True):
        decades = np.log10(after.miss(theirs) / before.miss(x))
        assert decades == pytest.approx(round(decades), abs=1e-6)
    holds = (dressed.A_ub @ theirs <= dressed.b_ub).tolist()
    assert holds[: len(model.b_ub)] == (model.A_ub @ x <= model.b_ub).tolist()
    assert all(holds[len(model.b_ub) :])
