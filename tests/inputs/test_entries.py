"""Dates, text, missing entries, infinite limits and numbers in few bits."""

import subprocess
import sys
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pytest

import conicgen as cg
from tests.description.examples import BALL, PROBLEM, ROWS

DAYS = pd.date_range("2020-01-01", periods=2, unit="ns")
FOREIGN = {
    "pandas dates": pd.DataFrame({"x": [1.0, 2.0], "when": DAYS}),
    "pandas durations": pd.DataFrame({"x": [1.0, 2.0], "when": DAYS - DAYS[0]}),
    "pandas periods": pd.DataFrame({"x": [1.0, 2.0], "when": DAYS.to_period("D")}),
    "pandas digits": pd.DataFrame({"x": [1.0, 2.0], "when": ["20200101", "20200102"]}),
    "polars times": pl.DataFrame({"x": [1.0, 2.0], "when": DAYS.to_numpy()}),
    "polars dates": pl.DataFrame({"x": [1, 2], "when": list(DAYS.date)}),
    "polars text": pl.DataFrame({"x": [1.0, 2.0], "when": ["noon", "1"]}),
    "listed dates": [[1.0, day] for day in DAYS.date],
    "listed times": [[1.0, day] for day in DAYS.to_numpy()],
    "listed durations": [[1, np.timedelta64(5, "ns")]],
    "listed text": [[1.0, "noon"], [2.0, 3.0]],
}


@pytest.mark.parametrize("kind", FOREIGN)
def test_a_date_or_text_is_refused_with_its_place(kind):
    column = "" if kind.startswith("listed") else " 'when'"
    with pytest.raises(cg.ModelError, match=rf"samples\[0, 1\] \(row 0, column 1{column}\) is the"):
        cg.Wasserstein(FOREIGN[kind], 0.1)


@pytest.mark.parametrize(
    "samples",
    [
        pd.DataFrame({"a": [1.0, 2.0], "b": pd.array([1.0, None], dtype="Float64")}),
        pl.DataFrame({"a": [1.0, 2.0], "b": [1, None]}),
        pl.DataFrame({"a": [1.0, 2.0], "b": [True, None]}),
        [[1, 2], [3, None]],
        [[1, 2], [3, pd.NA]],
        [[1, 2], [3, np.ma.masked]],
        list(np.ma.masked_equal([[1, 2], [3, -999]], -999)),
    ],
)
def test_a_missing_entry_is_refused_with_its_place(samples):
    with pytest.raises(cg.ModelError, match=r"samples\[1, 1\] is NaN or missing \(row 1, column 1"):
        cg.Wasserstein(samples, 0.1)


@pytest.mark.parametrize(
    "samples",
    [
        [["1.5", "1"]],
        [[Decimal("1.5"), Fraction(1)]],
        pd.DataFrame({"a": pd.array([1.5], dtype="Float64"), "b": [True]}),
        pl.DataFrame({"a": [Decimal("1.5")], "b": [True]}),
        pl.DataFrame({"a": [Decimal("1.5")], "b": [1]}),
    ],
)
def test_numbers_of_other_types_are_read(samples):
    assert cg.Wasserstein(samples, 0.1).samples.tolist() == [[1.5, 1]]


def test_an_infinite_limit_is_no_limit():
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(np.arange(10.0), 0), 0.1)
    problem = cg.Problem([1], chance, sense="max", A_ub=[[1], [2]], b_ub=[np.inf, 40])
    program = cg.compile(problem)
    assert len(program.constraints["ub"]) == 2 and np.isfinite(program.b).all()
    assert cg.solve(program).objective == pytest.approx(20) == cg.solve(problem).objective
    with pytest.raises(cg.ModelError, match=r"b_ub\[1\] is -inf"):
        cg.Problem([1], chance, A_ub=[[1], [2]], b_ub=[1, -np.inf])
    with pytest.raises(cg.ModelError, match=r"b_eq\[0\] is infinite"):
        cg.Problem([1], chance, A_eq=[[1]], b_eq=[np.inf])


def test_an_infinite_limit_in_the_second_stage():
    # Five units at prices 1 and 3, of which at most two at the lower one.
    rows = cg.Recourse(cost=np.eye(2), W_eq=[[1, 1]], r_eq=[5], W_ub=np.eye(2), r_ub=[2, np.inf], b=[1])
    problem = cg.Problem([1], cg.Chance(rows, cg.Wasserstein([[1, 3]], 0), 0.1))
    assert cg.solve(problem, "cvar").objective == pytest.approx(11)


@pytest.mark.parametrize(
    ("risk", "N", "failures"),
    [
        (np.float32(0.01), 100, 1),
        (float(np.float32(0.01)), 100, 1),
        (1 - np.float32(0.99), 100, 1),
        (np.array(0.29, np.float32), 100, 29),
        (np.float16(0.1), 100, 10),
        (np.float32(5 / 6), 6, 5),
        (np.float16(1 / 3), 30, 10),
        (0.01 - 1e-9, 100, 0),
    ],
)
def test_a_risk_in_few_bits_allows_the_failures_that_were_meant(risk, N, failures):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(np.arange(1.0, N + 1), 0), risk)
    assert cg.solve(cg.Problem([1], chance), "exact").objective == pytest.approx(N - failures)


@pytest.mark.parametrize("kind", [np.float16, np.float32])
def test_shares_in_few_bits_add_up(kind):
    found = cg.solve(PROBLEM, "bonferroni", shares=np.full(3, 1 / 3, kind))
    assert found.objective == pytest.approx(cg.solve(PROBLEM, "bonferroni").objective)


@pytest.mark.parametrize("risk", [0.5, 0.375, 0.0625, 2.0**-10, 3 * 2.0**-20, 0.05, 1 / 3])
def test_a_risk_in_double_precision_is_kept(risk):
    assert cg.Chance(ROWS, BALL, risk).risk == risk


def test_importing_conicgen_imports_no_table_library():
    code = "import sys, conicgen; sys.exit('pandas' in sys.modules or 'polars' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
