"""An assignment to a description takes effect, checked, or raises."""

import copy
import pickle

import numpy as np
import pandas as pd
import pytest

import conicgen as cg
from conicgen.description.problem import with_radius
from tests.description.examples import same_program
from tests.random_problems import problem_of, random_data

SAMPLES = np.random.default_rng(0).uniform(0, 1, (20, 2))
START = {"h": [0, 0], "top": 2, "radius": 0.01, "norm": 2, "samples": SAMPLES, "risk": 0.2}
START |= {"c": [1, 2], "b_ub": [9], "upper": 8, "sense": "min"}


def build(layout="plain", **changes):
    """Every object of one problem. The layouts differ in which of them the problem holds copies of."""
    data = START | changes
    b = pd.DataFrame(np.eye(2), columns=["u", "v"])
    rows = cg.Affine(a=-np.eye(2), b=b[["v", "u"]] if layout == "reordered" else b, h=data["h"])
    box = cg.Box(0, data["top"])
    ball = cg.Wasserstein(data["samples"], data["radius"], data["norm"], box)
    chance = cg.Chance(
        [rows, cg.Affine(a=[-1, -1], h=5)] if layout == "stacked" else rows, ball, data["risk"]
    )
    c = pd.Series(data["c"], ["u", "v"])
    problem = cg.Problem(
        c, chance, sense=data["sense"], bounds=(0, data["upper"]), A_ub=[1, 1], b_ub=data["b_ub"]
    )
    return {"rows": rows, "box": box, "ball": ball, "chance": chance, "problem": problem}


@pytest.mark.parametrize(
    "carry", [lambda objects: objects, copy.deepcopy, lambda o: pickle.loads(pickle.dumps(o))]
)
@pytest.mark.parametrize("layout", ["plain", "stacked", "reordered"])
def test_an_assignment_reaches_the_problem(layout, carry):
    objects, changes = carry(build(layout)), {}
    for owner, name, key, value in [
        ("chance", "risk", "risk", 0.1),
        ("rows", "h", "h", [1, 2]),
        ("box", "upper", "top", 3),
        ("ball", "radius", "radius", 0.2),
        ("ball", "norm", "norm", 1),
        ("ball", "samples", "samples", 2.5 * SAMPLES[:7]),
        ("problem", "c", "c", [3, 1]),
        ("problem", "b_ub", "b_ub", [np.inf]),
        ("problem", "upper", "upper", 7),
        ("problem", "sense", "sense", "max"),
    ]:
        setattr(objects[owner], name, value)
        changes[key] = value
        assert same_program(objects["problem"], build(layout, **changes)["problem"]), name


@pytest.mark.parametrize("layout", ["plain", "stacked", "reordered"])
def test_what_is_read_back_can_be_assigned_to(layout):
    objects = build(layout)
    (held,) = objects["problem"].chances
    held.risk = 0.1
    held.ball.support.upper = 3
    held.ball.support.upper = 4
    objects["rows"].h = [1, 2]
    assert same_program(objects["problem"], build(layout, risk=0.1, top=4, h=[1, 2])["problem"])
    with pytest.raises(cg.ModelError, match="holds another copy"):
        objects["box"].upper = 5


@pytest.mark.parametrize(
    ("owner", "name", "value", "words"),
    [
        ("chance", "risk", 5, "strictly between"),
        ("chance", "rows", cg.Affine(a=[1, 1], b=[1, 1, 1]), "3 variables"),
        ("chance", "ball", cg.Wasserstein([1.0], 0), "2 coordinates"),
        ("chance", "risks", 0.1, r"does not exist \(is risk meant"),
        ("ball", "radius", -1, "at least 0"),
        ("ball", "samples", np.ones((4, 3)), "2 coordinates"),
        ("ball", "samples", 9 * SAMPLES, "outside the support"),
        ("ball", "dual_norm", 1, "cannot be assigned"),
        ("box", "upper", 0.5, "outside the support"),
        ("rows", "h", [1, 2, 3], "needs 2 entries"),
        ("rows", "b", np.ones((2, 3)), "n = 2"),
        ("problem", "c", [1, np.nan], "NaN"),
        ("problem", "c", [1, 2, 3], "2 variables"),
        ("problem", "lower", 9, "no value between"),
        ("problem", "bounds", (0, 1), "assign to c, lower, upper"),
        ("problem", "n", 3, "cannot be assigned"),
    ],
)
@pytest.mark.parametrize("layout", ["plain", "reordered"])
def test_a_refused_assignment_changes_nothing(layout, owner, name, value, words):
    objects = build(layout)
    with pytest.raises(cg.ModelError, match=words):
        setattr(objects[owner], name, value)
    assert same_program(objects["problem"], build(layout)["problem"])


@pytest.mark.parametrize("family", ["weighted", "recourse"])
def test_each_part_of_the_rows_can_be_assigned(family):
    data, other = random_data(0, family), random_data(1, family)
    problem = problem_of(data)
    rows = problem.chances[0].rows
    for name in data["rows"].keys() & {"A", "a", "b", "h", "Q", "W", "cost", "base_cost"}:
        setattr(rows, name, other["rows"][name])
        setattr(rows, name, 2 * getattr(rows, name))  # as it is stored
        data["rows"][name] = 2 * other["rows"][name]
    assert abs(cg.compile(problem).A - cg.compile(problem_of(data)).A).max() < 1e-12


@pytest.mark.filterwarnings("ignore:Changing the sparsity")
def test_a_write_in_place_takes_effect_or_raises():
    objects = build()
    problem = objects["problem"]
    before = problem.snapshot()
    problem.c *= 2
    problem.upper[:] = 7
    objects["rows"].h[1] = 1
    objects["chance"].risk = 0.1
    assert same_program(problem, build(c=[2, 4], upper=7, h=[0, 1], risk=0.1)["problem"])
    assert same_program(before, build()["problem"])
    problem.check()
    problem.c[1] = np.nan
    with pytest.raises(cg.ModelError, match=r"c\[1\] is NaN"):
        problem.check()
    for array in (
        objects["ball"].samples,
        objects["box"].upper,
        objects["rows"].b.data,
        build("stacked")["rows"].h,
        build("reordered")["rows"].h,
        build(b_ub=[np.inf])["problem"].b_ub,
        copy.deepcopy(objects["ball"]).samples,
    ):
        with pytest.raises(ValueError, match="read-only"):
            array[...] = 1
    with pytest.raises(ValueError, match="read-only"):
        objects["rows"].A[0, 0] = 1  # an empty matrix, which other problems share


def test_a_row_without_a_limit_cannot_be_given_one():
    with pytest.raises(cg.ModelError, match="row 0 was given no limit"):
        build(b_ub=[np.inf])["problem"].b_ub = [5]


def test_parts_that_were_replaced_are_free_again():
    objects = build("stacked")
    objects["chance"].rows = cg.Affine(a=[-1, 0], b=[1, 0])
    objects["ball"].support = None
    objects["rows"].h, objects["box"].upper = [1, 1], 0.1
    assert objects["problem"].chances[0].rows.h.tolist() == [0] and objects["ball"].support is None


def test_assigned_labels_are_matched():
    problem = with_radius(build()["problem"], 0.5)
    problem.c = pd.Series([5, 7], ["v", "u"])
    problem.chances[0].rows = cg.Affine(a=[1, 1], b=pd.Series([1, 2], ["v", "u"]))
    assert problem.c.tolist() == [7, 5] and problem.chances[0].rows.b.toarray().tolist() == [[2, 1]]


def test_a_subclass_keeps_its_own_attributes():
    class Named(cg.Wasserstein):
        pass

    ball = Named(SAMPLES, 0.1)
    ball.name = "first"
    ball.name = "second"
    with pytest.raises(cg.ModelError, match="at least 0"):
        ball.radius = -1
    assert ball.name == "second"
