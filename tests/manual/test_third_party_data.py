"""Finding third-party files, and the networks and wind that stand in for them."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import conicgen as cg
from benchmarks import models, third_party
from benchmarks.models.grid import SIZES, generated_grid, published_grid
from benchmarks.models.wind import generated_wind, measured_wind
from tests.third_party import or_skip

# A ring whose line from 1 to 3 has twice the reactance of the others. The unit at bus 2 cannot produce.
RING = """function mpc = ring
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
2 1 40 0 0 0 1 1 0 230 1 1.1 0.9;
3 1 60 0 0 0 1 1 0 230 1 1.1 0.9;
];
mpc.gen = [
2 0 0 0 0 1 100 1 0 0;
3 0 0 0 0 1 100 1 200 0;
];
mpc.gencost = [
2 0 0 3 0 5 0;
2 0 0 3 0 20 0;
];
mpc.branch = [
1 2 0 0.1 0 70 0 0 0 0 1 -30 30;
2 3 0 0.1 0 80 0 0 0 0 1 -30 30;
1 3 0 0.2 0 90 0 0 0 0 1 -30 30;
];
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty place for the data."""
    monkeypatch.setenv("CONICGEN_DATA", str(tmp_path))
    return tmp_path


def test_the_variable_names_the_folder(folder):
    (folder / "here.txt").touch()
    assert third_party.path("here.txt") == folder / "here.txt"
    with pytest.raises(
        third_party.MissingData, match=re.escape(f"gone.txt is not in {folder} (set CONICGEN_DATA")
    ):
        third_party.path("gone.txt")


def test_the_default_folder_lies_beside_the_checkout(monkeypatch):
    default = Path(__file__).resolve().parents[3] / "shared" / "data"
    for clear in (lambda name: monkeypatch.setenv(name, ""), monkeypatch.delenv):
        clear("CONICGEN_DATA")
        with pytest.raises(third_party.MissingData, match=re.escape(str(default))):
            third_party.path("gone.txt")


def test_a_network_file_is_used_and_only_the_wind_is_generated(folder):
    (folder / "pglib").mkdir()
    (folder / "pglib" / "pglib_opf_case5_pjm.m").write_text(RING)
    grid = published_grid("case5_pjm")
    # Power splits between the two ways round the ring in inverse proportion to their reactances.
    assert grid.ptdf == pytest.approx(np.array([[0, -0.75, -0.5], [0, 0.25, -0.5], [0, -0.25, -0.5]]))
    assert (grid.unit_buses.tolist(), grid.unit_limits.tolist(), grid.prices.tolist()) == ([2], [200], [20])
    assert (grid.demand.tolist(), grid.line_limits.tolist()) == ([0, 40, 60], [70, 80, 90])
    with pytest.warns(UserWarning, match="using generated wind, because wind/GEFC2012_solution.csv"):
        assert (
            models.day_ahead(0, 5, case="case5_pjm", hours=2).origin
            == "PGLib-OPF case5_pjm with generated wind"
        )


@pytest.mark.parametrize("case", SIZES)
def test_a_generated_dispatch_says_so_and_is_feasible_and_congested(case, folder):
    with pytest.warns(UserWarning) as caught:
        model = models.day_ahead(0, 20, case=case, hours=2)
    assert [str(warning.message).split(",")[0] for warning in caught] == [
        f"using a generated network the size of {case}",
        "using generated wind",
    ]
    assert model.origin == f"a generated network the size of {case} with generated wind"
    result = cg.solve(model.problem(), "cvar")
    strong_lines = cg.solve(replace(model, h=np.where(model.h, 1e4, 0)).problem(), "cvar")
    assert result.status == strong_lines.status == "optimal"
    assert result.objective > 1.001 * strong_lines.objective


@pytest.mark.parametrize("case", SIZES)
def test_generated_flows_split_as_in_a_connected_network(case):
    buses, lines, _ = SIZES[case]
    ptdf = generated_grid(case).ptdf
    assert ptdf.shape == (lines, buses) and np.linalg.matrix_rank(ptdf) == buses - 1
    assert abs(ptdf).max() <= 1 + 1e-9 and (abs(ptdf[:, 1:]).sum(0) >= 1 - 1e-5).all()


def test_error_windows_stay_within_a_forecast():
    wind = generated_wind()
    stretches = {wind.errors[start : start + 47].tobytes() for start in range(7488) if start % 48 < 2}
    assert sorted(window.tobytes() for window in wind.error_windows(47)) == sorted(stretches)


@pytest.mark.filterwarnings("ignore:using (a )?generated")
@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"case": "case9"}, "case must be"),
        ({"hours": 49}, "hours must be"),
        ({"N": 3901}, "N must be from 1 to 3900"),
    ],
)
def test_a_dispatch_that_the_data_cannot_give_is_refused(keywords, message, folder):
    with pytest.raises(ValueError, match=message):
        models.day_ahead(0, **keywords)


@pytest.mark.parametrize("case", SIZES)
def test_a_stand_in_has_the_size_of_the_published_network(case):
    real, stand_in = or_skip(published_grid, case), generated_grid(case)
    assert (real.ptdf.shape, real.prices.shape) == (stand_in.ptdf.shape, stand_in.prices.shape)


def test_day_ahead_on_the_real_data():
    or_skip(published_grid, "case30_ieee")
    assert or_skip(measured_wind).errors.shape == generated_wind().errors.shape
    model = models.day_ahead(0, 30, hours=4)
    assert model.origin == "PGLib-OPF case30_ieee with GEFCom2012 wind"
    # The value is from a cutting-plane method on HiGHS that shares no code with conicgen.
    assert cg.solve(model.problem(), "cvar").objective == pytest.approx(11901.429097, rel=1e-6)
