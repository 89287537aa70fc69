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


@pytest.mark.parametrize(("name", "least"), [("inventory", 90), ("facilities", 85), ("controller", 90)])
def test_the_gallery_ends_on_a_reliable_decision(name, least, tmp_path):
    shares = re.findall(r"holds on ([\d.]+)% of new samples", run(tmp_path, f"examples.{name}").stdout)
    assert float(shares[-1]) >= least
    assert name != "inventory" or float(shares[0]) < 70  # the untuned radius flatters


def test_bus_prices_match_differences():
    grid, errors = dispatch.three_buses()
    grid = grid._replace(demand=grid.demand.astype(float))

    def solved(extra):  # without wind, since its capacity would follow the demand
        return cg.solve(
            dispatch.dispatch(grid._replace(demand=grid.demand + extra), errors[:20], wind_share=0)
        )

    base = solved(0)
    differences = [solved(step).objective - base.objective for step in np.eye(3)]
    assert (
        dispatch.bus_prices(grid, base) == pytest.approx(differences, rel=1e-4) and np.ptp(differences) > 10
    )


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
