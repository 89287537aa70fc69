"""The examples, run as a user would."""

import re

import numpy as np
import pytest

import conicgen as cg
from examples import dispatch, portfolio
from tests.manual.running import run
from tests.third_party import data_path, wind_errors


def test_reserves(tmp_path):
    assert run(tmp_path, "examples.reserves").stdout.count("Certificate: safe") == 2
    assert cg.solve(cg.read_cbf(tmp_path / "reserves.cbf")).status == "optimal"


def test_portfolio(tmp_path):
    portfolio.simulated_returns().to_csv(tmp_path / "returns.csv", sep=";")
    assert np.allclose(portfolio.read_returns(str(tmp_path / "returns.csv")), portfolio.simulated_returns())
    assert "Certificate: safe" in run(tmp_path, "examples.portfolio", "returns.csv").stdout
    with (tmp_path / "returns.csv").open("a") as file:
        file.write("Total;1;1;1;1;1;1\n")
    with pytest.raises(SystemExit, match="Total"):
        portfolio.read_returns(str(tmp_path / "returns.csv"))


@pytest.mark.parametrize(
    ("case", "published"), [("case5_pjm", 17480), ("case30_ieee", 7472.8), ("case118_ieee", 93101)]
)
def test_dispatch_without_wind_is_the_published_dc_optimum(case, published):
    grid = dispatch.read_grid(str(data_path(f"pglib/pglib_opf_{case}.m")))
    result = cg.solve(dispatch.dispatch(grid, wind_errors()[:10], wind_share=0))
    assert result.guarantee == "exact" and result.objective == pytest.approx(published, rel=1e-5)


def test_dispatch_with_real_wind(tmp_path):
    files = [
        data_path(f"{name}")
        for name in (
            "pglib/pglib_opf_case30_ieee.m",
            "wind/GEFC2012_solution.csv",
            "wind/GEFC2012_bronze.csv",
        )
    ]
    assert np.allclose(dispatch.read_errors(*files[1:]), wind_errors())
    table = run(tmp_path, "examples.dispatch", *files, "--every", 47).stdout
    costs = {
        name: float(cost.replace(",", ""))
        for name, cost in re.findall(r"`(\S+)` \| \S+ \| optimal \| \S+ \| ([\d,.]+)", table)
    }
    assert len(costs) == 4 and costs["saa"] == min(costs.values())
