"""Labelled data in any order states the same problem as plain arrays."""

import numpy as np
import pandas as pd
import polars as pl
import pytest
from hypothesis import given

import conicgen as cg
from conicgen.certificate.held_out import held_out
from tests.random_problems import datasets, problem_of

NAMES = ["north", "east", "south"]
ROW_AXES = {"A": "Tmn", "a": "Tm", "b": "Tn", "h": "T", "Q": "Tmm", "W": "Tnmm", "cost": "Tkm"}
ROW_AXES |= {
    "base_cost": "Tk",
    "W_ub": "pk",
    "R_ub": "pn",
    "r_ub": "p",
    "W_eq": "ek",
    "R_eq": "en",
    "r_eq": "e",
}
SUPPORT_AXES = {"lower": "m", "upper": "m", "C": "fm", "d": "f", "center": "m", "shape": "mm"}


def labelled(array, axes, rng, fixed=""):
    """The array as pandas objects, shuffled along each labelled axis that is not fixed."""
    if len(axes) > 2:
        return [labelled(part, axes[1:], rng, fixed) for part in array]
    names = [[f"{axis}{i}" for i in range(size)] for axis, size in zip(axes, array.shape, strict=True)]
    table = (pd.Series if len(axes) == 1 else pd.DataFrame)(array, *names)
    orders = [
        np.arange(len(some)) if axis in fixed else rng.permutation(len(some))
        for axis, some in zip(axes, names, strict=True)
    ]
    return table.iloc[orders[0] if len(axes) == 1 else tuple(orders)]


@given(datasets())
def test_any_order_of_labels_gives_the_same_optimum(data):
    rng = np.random.default_rng(len(data["samples"]))
    root = rng.normal(size=(3, 3))
    extras = {
        "A_ub": (rng.random((2, 3)), "un"),
        "b_ub": (np.array([2.0, 5.0]), "u"),
        "A_eq": (np.array([[1.0, -2, 0], [0, 0, 0]]), "vn"),
        "b_eq": (np.array([0.01, 0]), "v"),
        "quadratic": (-0.1 * root @ root.T, "nn"),
    }
    upper, cone = np.array([0.3, 1, 2]), [(root, "rn"), (root[0] / 9, "r"), (root[1] / 9, "n")]

    def solved(data, form):
        problem = problem_of(
            data,
            bounds=(-1, form(upper, "n")),
            cones=cg.SecondOrderCone(*(form(*part) for part in cone), 1),
            **{name: form(*part) for name, part in extras.items()},
        )
        return cg.solve(problem, "cvar", weights=form(np.arange(1.0, len(data["rows"]["h"]) + 1), "T"))

    # The position in a list has no label, so the first labelled part must agree with it.
    lists = {"a": "T", "base_cost": "T", "A": "n" * ("W" in data["rows"])}
    shuffled = data | {
        "c": labelled(data["c"], "n", rng, fixed="n"),
        "samples": labelled(data["samples"], "Nm", rng),
        "rows": {
            name: labelled(part, ROW_AXES[name], rng, lists.get(name, ""))
            for name, part in data["rows"].items()
        },
        "support": {name: labelled(part, SUPPORT_AXES[name], rng) for name, part in data["support"].items()},
    }
    expected, found = (
        solved(data, lambda array, axes: array),
        solved(shuffled, lambda *part: labelled(*part, rng)),
    )
    assert found.status == expected.status
    assert found.x == (None if expected.x is None else pytest.approx(expected.x, abs=1e-3))


def reserves(samples, c=None, **keywords):
    eye = pd.DataFrame(np.eye(3), NAMES, NAMES)
    chance = cg.Chance(cg.Affine(a=-eye, b=eye), cg.Wasserstein(samples, 0), 0.1)
    return cg.Problem(pd.Series([1, 2, 3], NAMES) if c is None else c, chance, **keywords)


def needs(problem):
    return cg.solve(problem, "cvar").x.round(4).tolist()


DEMAND = pd.DataFrame([[1.0, 20.5, 300.0]], columns=NAMES)
SORTED = DEMAND.sort_index(axis=1)


@pytest.mark.parametrize("samples", [SORTED, pl.from_pandas(SORTED), [SORTED.iloc[0], DEMAND.iloc[0]]])
def test_samples_are_matched_by_name(samples):
    assert needs(reserves(samples)) == [1, 20.5, 300]


def test_x_has_the_order_of_c():
    c = pd.Series([1, 1, 1], ["south", "north", "east"])
    problem = reserves(DEMAND, c, integrality=pd.Series([0, 1, 0], NAMES))
    assert needs(problem) == [300, 1, 21] and problem.labels["n"] == ("south", "north", "east")
    for x in (DEMAND.iloc[0], DEMAND.T, DEMAND, pl.from_pandas(DEMAND), [300, 1, 20.5]):
        assert problem.decision(x).tolist() == [300, 1, 20.5]
    with pytest.raises(cg.ModelError, match="x must be a vector of 3"):
        problem.decision(1)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    "samples", [SORTED.to_numpy(), pd.DataFrame(SORTED.to_numpy()), SORTED.add_prefix("_")]
)
def test_no_labels_or_other_labels_go_by_position(samples):
    assert needs(reserves(samples)) == [20.5, 1, 300]


def test_a_second_naming_is_matched_too():
    floor = pd.Series([5, 50, 500], ["x", "y", "z"])
    problem = reserves(DEMAND, bounds=(floor, (floor + 1)[::-1]))
    assert problem.upper.tolist() == [6, 51, 501]


def test_labels_that_overlap_in_part_go_by_position_with_a_warning():
    with pytest.warns(UserWarning, match="only some labels.*'north' stands at 0 here and at 1"):
        assert needs(reserves(SORTED.rename(columns={"south": "South"}))) == [20.5, 1, 300]


def test_repeated_labels_must_stand_in_one_order():
    c = pd.Series([1, 2, 3], ["a", "b", "a"])
    assert cg.Problem(c, [], bounds=(c, None)).lower.tolist() == [1, 2, 3]
    with pytest.raises(cg.ModelError, match="'a' occurs more than once"):
        cg.Problem(c, [], bounds=(c.sort_index(), None))


def test_a_square_matrix_with_names_on_one_side():
    square = pd.DataFrame([[4.0, 1, 0], [1, 5, 2], [0, 2, 6]], NAMES, NAMES)
    order = sorted(NAMES)
    for table in (square.loc[order, order], square[order]):
        factor = reserves(DEMAND, quadratic=pl.from_pandas(table)).cost_factor
        assert (factor.T @ factor).toarray() == pytest.approx(square.to_numpy())


def test_a_semidefinite_cone_is_matched_by_name():
    F0, F = (pd.DataFrame(np.diag(diagonal), NAMES, NAMES) for diagonal in ([1.0, 2, 3], [4.0, 5, 6]))
    assert (
        cg.SemidefiniteCone(F0, [F.iloc[::-1, ::-1]]).matrix != cg.SemidefiniteCone(F0, [F]).matrix
    ).nnz == 0


def test_unlabelled_rows_in_a_stack_follow_the_samples_and_c():
    named = cg.Affine(a=-pd.Series([0, 0, 1], NAMES)[::-1], b=pd.Series([0, 0, 1], NAMES)[::-1])
    plain = cg.Affine.from_function(lambda x, xi: (x - xi)[:2], 3, 3)
    problem = cg.Problem(pd.Series(1, NAMES), cg.Chance([named, plain], cg.Wasserstein(DEMAND, 0), 0.1))
    assert needs(problem) == [1, 20.5, 300]


def test_test_samples_are_matched_by_name():
    for problem in (reserves(DEMAND), reserves(DEMAND.to_numpy())):
        assert cg.reliability(problem, [2, 21, 301], SORTED).value == 1
        assert cg.sweep(problem, [0.01], test_samples=SORTED, form="cvar")[0].reliability.value == 1
    first = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([0.0], 0), 0.1)
    series = pd.Series([1.0, 2, 3], ["mon", "tue", "wed"])
    assert np.array_equal(*held_out([first, first], [series, series[::-1]], "samples"))


def test_a_knapsack_is_matched_by_name():
    weights = pd.DataFrame([[1.0, 2, 9], [5, 1, 1]], ["mass", "bulk"], NAMES)
    turned = weights.iloc[::-1, ::-1]
    capacity = pd.Series([7.0, 4.0], ["bulk", "mass"])
    problem = cg.models.knapsack(pd.Series([3, 2, 4], NAMES), [turned, weights], capacity, 0.1, 0)
    assert cg.solve(problem).x.round().tolist() == [1, 1, 0]
    assert cg.reliability(problem, [1, 1, 0], [weights, turned]).value == 1
