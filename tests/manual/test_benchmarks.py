"""The quick modes of the benchmarks and studies."""

import re

import numpy as np
import pytest

import conicgen as cg
from benchmarks import common, journal, workloads
from tests.manual.running import run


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
        "application_speed",
        "scaling",
        "cbf_speed",
        "reliability_speed",
        "gap_closed",
        "exact_strength",
        "knapsack_speed",
        "loss_speed",
        "translation_speed",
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
