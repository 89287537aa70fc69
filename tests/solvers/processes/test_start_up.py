"""The child starts in any environment, or the solver does without it."""

import os
import subprocess
import sys

import pytest

from conicgen.solvers.processes import child, child_command
from tests.solvers.processes.children import idle_child, integer_optimum, output_of
from tests.solvers.programs import every_solver, linear, solve


def solves_in_a_child():
    return integer_optimum(4) == pytest.approx(-6) and len(child._own_idle()) == 1


@pytest.mark.parametrize(
    "code",
    [
        "print('Welcome'); print('no newline', end=''); sys.stderr.write('nor here')",
        "os.write(1, bytes(range(256)) * 400); os.write(2, bytes(range(256)) * 400)",
        "sys.stdout = sys.stderr = sys.stdin = None",
        "sys.stdout = open(1, 'w', closefd=False); print('held back', end='')",
        "os.dup2(os.open(os.devnull, os.O_WRONLY), 2)",
    ],
)
def test_the_child_survives_start_up_code(code, at_start_up, capfd):
    at_start_up(code)
    assert solves_in_a_child()
    assert capfd.readouterr() == ("", "")


def test_the_child_ignores_an_interactive_environment(fresh, monkeypatch, tmp_path):
    (tmp_path / "startup.py").write_text("raise SystemExit")
    monkeypatch.setenv("PYTHONSTARTUP", str(tmp_path / "startup.py"))
    for name, value in {"INSPECT": "1", "VERBOSE": "1", "WARNINGS": "error", "IOENCODING": "utf-16"}.items():
        monkeypatch.setenv(f"PYTHON{name}", value)
    assert solves_in_a_child()


@pytest.mark.parametrize("entry", [None, "", ".", "{}"])
def test_the_child_runs_none_of_the_users_files(entry, fresh, monkeypatch, tmp_path):
    for name in ("signal", "pickle", "queue", "random", "numpy", "conicgen", "pyscipopt"):
        (tmp_path / f"{name}.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w').close()")
    monkeypatch.chdir(tmp_path)
    if entry is not None:
        monkeypatch.setattr(sys, "path", [entry.format(os.getcwd()), *sys.path])
        monkeypatch.setenv("PYTHONPATH", entry.format(os.getcwd()))
    assert solves_in_a_child()
    assert not (tmp_path / "ran").exists()


def test_a_script_may_lie_beside_a_signal_py(tmp_path):
    for name in ("signal", "queue"):
        (tmp_path / f"{name}.py").write_text("BUY = 1")
    (tmp_path / "trade.py").write_text(
        "import conicgen as cg\n"
        "chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([1.0, 2, 3, 4], 0.1, norm=1), 0.5)\n"
        "program = cg.compile(cg.Problem([1], chance), 'cvar')\n"
        "print(*(cg.solve(program, solver=name).status for name in ('clarabel', 'scs', 'scip', 'highs')))\n"
    )
    assert output_of(tmp_path / "trade.py", stderr=subprocess.STDOUT) == "optimal optimal optimal optimal"


def test_a_file_in_the_options_is_relative_to_the_present_directory(monkeypatch, tmp_path):
    idle_child()
    monkeypatch.chdir(tmp_path)
    solve(linear(), "highs", options={"log_file": "highs.log"})
    assert "Optimal" in (tmp_path / "highs.log").read_text()


@every_solver
@pytest.mark.parametrize("kind", ["frozen", "none", "empty", "application", "missing"])
def test_without_a_python_to_start_the_solver_runs_here(solver, kind, fresh, monkeypatch, tmp_path, capfd):
    application = tmp_path / ("python" if kind == "frozen" else "planner")
    application.write_text(f"#!/bin/sh\ntouch {tmp_path}/restarted\n")
    application.chmod(0o755)
    others = {"none": None, "empty": "", "missing": str(tmp_path / "python3")}
    monkeypatch.setattr(sys, "executable", others.get(kind, str(application)))
    monkeypatch.setattr(sys, "frozen", kind == "frozen", raising=False)
    assert solve(linear(), solver).objective == pytest.approx(-6.5, abs=1e-4)
    assert not (tmp_path / "restarted").exists()
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("code", ["os._exit(3)", "sys.hexversion = 0", "sys.stdin.read()"])
def test_a_python_that_does_not_serve_is_tried_once(code, at_start_up, monkeypatch):
    at_start_up(code)
    monkeypatch.setattr(child, "_LONGEST_START", 0.5)
    assert integer_optimum(4) == pytest.approx(-6)
    monkeypatch.setattr(child, "Child", None)
    assert integer_optimum(5) == pytest.approx(-7)


@pytest.mark.parametrize(
    ("name", "is_python"),
    [
        *((name, True) for name in ("python3.13t", "Python", "pythonw.exe", "python_d.exe", "pypy3")),
        *((name, False) for name in ("uwsgi", "EXCEL.EXE", "python-planner", "pythonservice.exe")),
    ],
)
def test_pythons_are_told_from_applications(name, is_python, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / name))
    assert (child_command.interpreter() is not None) == is_python
