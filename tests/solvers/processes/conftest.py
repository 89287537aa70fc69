import pytest

from conicgen.solvers.processes import child


@pytest.fixture
def fresh(monkeypatch):
    """The next solve starts a child of its own."""
    monkeypatch.setattr(child, "_idle", {})
    monkeypatch.setattr(child, "_unfit", set())
    yield
    child._stop_idle()


@pytest.fixture
def at_start_up(fresh, monkeypatch, tmp_path):
    def install(code):
        (tmp_path / "sitecustomize.py").write_text(f"import os, sys, time\n{code}\n")
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))

    return install
