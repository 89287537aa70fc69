"""What a solver prints reaches the user, and nothing else."""

import io
import os
import sys

import numpy as np
import pytest

from conicgen.evidence.status import Status
from conicgen.solvers import Settings
from conicgen.solvers.claims import Claim
from conicgen.solvers.processes import child, pipes
from tests.solvers.programs import every_solver, linear, solve


@every_solver
@pytest.mark.parametrize("frozen", [False, True])
def test_the_log_needs_no_console(solver, frozen, monkeypatch):
    monkeypatch.setattr(sys, "frozen", frozen, raising=False)
    for name in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, name, None)
    assert solve(linear(), solver, verbose=True).status == "optimal"


def chatter(program, settings):
    os.write(1, b"caf\xe9\r\nno newline")
    return Claim(Status.OPTIMAL)


def test_the_log_fits_any_console(monkeypatch):
    monkeypatch.setattr(sys, "stdout", console := io.TextIOWrapper(io.BytesIO(), "ascii"))
    child.solve_in_child(chatter, linear(), Settings(verbose=True))
    console.seek(0)
    assert console.read() == "caf?\nno newline\n"


def test_scs_prints_its_log_on_its_own_option(capfd):
    solve(linear(), "scs", options={"verbose": True})
    assert "SCS" in capfd.readouterr().out


def test_messages_are_found_among_other_bytes(tmp_path):
    rng = np.random.default_rng(0)
    sent = [b"", b"\r\n\x1a", pipes._MARK, rng.bytes(100_000)]
    with io.FileIO(tmp_path / "pipe", "w") as pipe:
        for message in sent:
            pipe.write(rng.bytes(50) + pipes._MARK[:5])
            pipes.send(pipe, message)
        pipes.send(pipe, b"cut short")
        pipe.truncate(pipe.tell() - 1)
    with io.FileIO(tmp_path / "pipe") as pipe:
        assert list(pipes.messages(pipe)) == sent
