"""The examples, the manual's code and the benchmarks' quick modes, run as a user would."""

import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import conicgen as cg
from benchmarks import common, journal, workloads
from examples import dispatch, portfolio
from tests.third_party import data_path, wind_errors

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def run(folder, module, *arguments):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done


def python_blocks(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize("page", [page for page in PAGES if python_blocks(page)], ids=lambda page: page.name)
def test_the_code_of_the_manual_runs(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    namespace = {}
    for block in python_blocks(page):
        exec(compile(block, str(page), "exec"), namespace)
    assert all(value.status != "error" for value in namespace.values() if isinstance(value, cg.Result))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([\w./-]+)(?:#[\w-]+)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_api_page_names_everything_public():
    text = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    assert [name for name in cg.__all__ if f"`{name}" not in text] == []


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


@pytest.mark.parametrize(("study", "figures"), [("transport_study", 2), ("knapsack_study", 0)])
def test_a_study_runs_and_resumes(study, figures, tmp_path):
    first = run(tmp_path, f"benchmarks.{study}", "--quick")
    assert len(list(tmp_path.rglob("*.png"))) == figures
    (path,) = tmp_path.rglob("*.jsonl")
    path.write_bytes(path.read_bytes()[:-20])  # as if interrupted while writing the last case
    second = run(tmp_path, f"benchmarks.{study}", "--quick")
    assert len(re.findall(r"^\d+/\d+ ", second.stderr, re.MULTILINE)) == 1 < len(first.stderr.splitlines())
    assert second.stdout.splitlines()[:-1] == first.stdout.splitlines()[:-1]


def test_a_journal_keeps_cases_apart(tmp_path):
    path = tmp_path / "journal.jsonl"
    assert journal.run_cases(dict, [{"a": 1}], path) == [{"a": 1}]
    assert journal.run_cases(dict, [{"a": 2}, {"a": 1}], path) == [{"a": 2}, {"a": 1}]
    assert len(path.read_text().split("\n")) == 3


@pytest.mark.parametrize(
    "command",
    [
        "compile_speed",
        "solve_speed --no-rsome",
        "dispatch_speed",
        "scaling",
        "cbf_speed",
        "reliability_speed",
        "gap_closed",
        "exact_strength",
        "knapsack_speed",
    ],
)
def test_quick_benchmarks(command, tmp_path):
    name, *arguments = command.split()
    assert "|---|" in run(tmp_path, f"benchmarks.{name}", "--quick", *arguments).stdout


def test_one_command_gives_progress_tables_and_a_plot(tmp_path, monkeypatch):
    monkeypatch.setenv("CONICGEN_DATA", str(tmp_path / "nowhere"))
    done = run(tmp_path, "benchmarks", "--quick")
    assert re.findall(r"^(\d+)/10 ", done.stderr, re.MULTILINE) == [str(count) for count in range(1, 11)]
    rows = re.findall(r"^\| `(\S+)` \| (\d+) \|", done.stdout, re.MULTILINE)
    assert rows == 2 * [(name, N) for N in ("10", "30") for name in workloads.NAMES]
    assert (tmp_path / "build" / "benchmarks" / "timing.png").read_bytes().startswith(b"\x89PNG")


def test_the_dispatch_benchmark_says_that_its_data_are_generated(tmp_path, monkeypatch):
    monkeypatch.setenv("CONICGEN_DATA", str(tmp_path / "nowhere"))
    table = run(tmp_path, "benchmarks.dispatch_speed", "--quick").stdout
    assert "a generated network the size of case30_ieee with generated wind" in table
    assert table.count("| optimal |") == 3


def test_a_benchmark_stops_at_a_wrong_optimum():
    problem = workloads.workload("box-l1", 10).model.problem()
    result = cg.solve(problem, "cvar")
    assert common.checked_difference("case", result, "peer", result.objective * (1 + 1e-6)) < 2e-6
    for wrong in (result.objective * 1.001, np.nan):
        with pytest.raises(SystemExit, match="disagrees with peer"):
            common.checked_difference("case", result, "peer", wrong)
