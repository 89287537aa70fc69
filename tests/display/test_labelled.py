"""Labels come back, on arrays that old programs cannot tell from plain ones."""

import copy
import json
import pickle
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import conicgen as cg
from conicgen.display.labelled import labelled
from tests.display.problems import reserves

PLANTS, ZONES = ["coal", "gas", "wind"], ["north", "east", "south"]


@pytest.mark.parametrize("how", [{}, {"form": "cvar"}, {"form": "cvar", "layout": "full"}])
def test_x_blame_and_marginals_have_labels(how):
    limits = {"A_ub": pd.DataFrame([[1, 1, 1]], ["total"]), "b_ub": [20]}
    balance = {"A_eq": [[1, 0, 0]], "b_eq": pd.Series([4], ["contract"])}
    result = cg.solve(reserves(PLANTS, ZONES, **limits, **balance), **how)
    plain = cg.solve(reserves(**limits, **balance), **how)
    assert type(plain.x) is type(plain.certificate.blame) is type(plain.marginals.h) is np.ndarray
    for one in (result, pickle.loads(pickle.dumps(result)), copy.deepcopy(result)):
        assert one.x.to_pandas().to_dict() == dict(zip(PLANTS, plain.x, strict=True))
        assert one.certificate.blame["east"] == plain.certificate.blame[1]
        prices = one.marginals
        assert prices.lower.index == prices.upper.index == tuple(PLANTS)
        assert (prices.h["south"], prices.eq["contract"]) == (plain.marginals.h[2], plain.marginals.eq[0])
        assert prices.ub.index == ("total",)
    assert cg.solve(reserves(PLANTS, ZONES, **limits, **balance), "cvar", start=result).status == "optimal"


def test_labels_follow_rearranged_and_stacked_rows():
    rows = [
        cg.Affine(a=[[1]], b=pd.DataFrame([[1, 0]], ["second"], ["gas", "coal"]), h=-5),
        cg.Affine(a=[[1]], b=pd.DataFrame([[1, 0]], ["first"], ["coal", "gas"]), h=-1),
    ]
    problem = cg.Problem(pd.Series({"coal": 3, "gas": 7}), cg.Chance(rows, cg.Wasserstein([0.0], 0), 0.1))
    result = cg.solve(problem, "cvar")
    assert (result.x["coal"], result.x["gas"]) == pytest.approx((1, 5))
    assert result.marginals.h[["first", "second"]] == pytest.approx([-3, -7])


@pytest.mark.parametrize("labels", [PLANTS, [2, 0, 1], [2030, 2040, 2050], [(0, "a"), (0, "b"), (1, "a")]])
def test_old_programs_see_an_array(labels):
    x = labelled(np.array([3.0, 1, 2]), labels)
    assert isinstance(x, np.ndarray) and (x[0], x[-1], list(x), x[[1, 0]].tolist()) == (
        3,
        2,
        [3, 1, 2],
        [1, 3],
    )
    derived = x[:2], x[::-1], x[x > 1], x[:, None], x + 1, -x, x @ np.eye(3), np.eye(3) @ x, np.r_[x, x]
    assert {type(one) for one in derived} == {np.ndarray}
    assert {type(one) for one in (x.sum(), x @ x, x.max(), x.mean(), x.std(), np.median(x))} == {np.float64}
    assert json.dumps(list(x)) == "[3.0, 1.0, 2.0]" and pd.Series(x).index.tolist() == [0, 1, 2]
    for moved in (np.sort(x), np.roll(x, 1), x.take([2, 1, 0]), x.reshape(3, 1), x.copy()):
        assert getattr(moved, "index", None) is None and repr(moved) == repr(np.array(moved))
    assert x.to_pandas().loc[labels[1]] == 1
    for key in (3, 2030, [0, 5], (0, 0), 1.5):
        with pytest.raises(IndexError):
            x[key]
    x[0] = 9
    x *= 2
    assert x.tolist() == [18, 2, 4]


def test_keys():
    hours = pd.date_range("2030", periods=3, freq="h")
    assert labelled(np.arange(3.0), hours)[hours[2]] == 2
    assert labelled(np.arange(2.0), [(0, "a"), (0, "b")])[0, "b"] == 1
    x = labelled(np.arange(3.0), ["a", "b", "a"])
    x["b"] = 7
    assert x["a"].tolist() == [0, 2] and x[pd.Index(["b"])].tolist() == [7]
    assert (repr(x), str(x)) == ("<Labelled 'a': 0, 'b': 7, 'a': 2>", "a  0\nb  7\na  2")
    with pytest.raises(KeyError, match="oil"):
        x["oil"]


def test_plain_input_loads_no_extra():
    script = """
import sys, conicgen as cg
problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([1, 2, 3], 0.1), 0.5))
points = cg.sweep(problem, [0.1], form="cvar", progress=True)
points._repr_html_(), points[0].result._repr_html_(), points[0].result.certificate._repr_html_()
print({"pandas", "matplotlib", "tqdm", "gurobipy"} & set(sys.modules))
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True).stdout.strip() == b"set()"


def test_many_constraints_print_in_a_few_lines():
    (one,) = reserves().chances
    alike = repr(cg.Problem([1, 2, 3], [one] * 24))
    assert "24 chance constraints with 72 rows" in alike and alike.endswith(f"\n  0–23: {one!r}>")
    unlike = repr(cg.Problem([1, 2, 3], [cg.Chance(one.rows, one.ball, t / 100) for t in range(1, 25)]))
    assert len(unlike.splitlines()) == 6 and "23: " in unlike


def test_a_labelled_array_is_matched_like_a_series():
    rows = cg.Affine(a=-np.eye(2), b=pd.DataFrame(np.eye(2), columns=["gas", "coal"]))
    samples = np.random.default_rng(0).normal([100, 300], 20, (30, 2))
    chance = cg.Chance(rows, cg.Wasserstein(samples, 0.5), 0.1)
    loss, problem = cg.Loss(rows, chance.ball), cg.Problem(pd.Series({"coal": 1, "gas": 2}), chance)
    x = cg.solve(problem, "cvar").x
    in_order = x[["gas", "coal"]]
    assert cg.certify(chance, x).violation == pytest.approx(cg.certify(problem, x).violation)
    assert cg.certify(chance, x).safe and not cg.certify(chance, np.asarray(x)).safe
    assert cg.reliability(chance, x, samples) == cg.reliability(chance, in_order, samples)
    assert cg.worst_loss(loss, x).value == cg.worst_loss(loss, in_order).value
    assert cg.sample_loss(loss, x, samples) == cg.sample_loss(loss, in_order, samples)
    other = cg.Problem(pd.Series({"gas": 2, "coal": 1}), chance, bounds=(x, None))
    assert other.lower.tolist() == in_order.tolist()
