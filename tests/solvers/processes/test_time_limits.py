"""The time limit holds wherever the solver is."""

import signal
import sys
import threading
import time

import pytest
import scs

from conicgen.evidence.status import Status
from conicgen.solvers import Settings
from conicgen.solvers.claims import Claim
from conicgen.solvers.processes import child
from tests.solvers.processes.children import ROOT, idle_child, posix_only
from tests.solvers.programs import dense_linear, integer_solvers, linear, market_split, solve


@integer_solvers
def test_the_time_limit_holds_without_a_child(solver, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert solve(market_split(), solver, seconds=0.3).status == "time_limit"


@pytest.mark.parametrize(("solver", "ctrl_c"), [("scs", False), ("scs", True), ("scip", False)])
def test_a_set_up_is_left_behind_without_a_child(solver, ctrl_c, monkeypatch):
    released = threading.Event()

    def set_up(*_, **__):
        if ctrl_c:
            signal.raise_signal(signal.SIGINT)
        released.wait()

    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(scs, "SCS", set_up)
    monkeypatch.setattr("conicgen.solvers.adapters.scip_model.build_model", set_up)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        if ctrl_c:
            with pytest.raises(KeyboardInterrupt):
                solve(linear(), "scs")
        else:
            assert solve(linear(), solver, seconds=0.1).status == "time_limit"
    finally:
        released.set()
        signal.signal(signal.SIGINT, previous)


ENDLESS_SET_UP = "import scs; scs.SCS = lambda *_, **__: time.sleep(600)"
HALF_A_REPLY = """
from conicgen.solvers.processes import pipes
send = pipes.send
pipes.send = lambda pipe, message: send(pipe, message) if len(message) < 99 else pipe.write(pipes._MARK)
"""


@pytest.mark.parametrize(
    ("code", "stage"),
    [
        ("time.sleep(600)", "did not start"),
        ("while True: print('busy', file=sys.stderr)", "did not start"),
        (ENDLESS_SET_UP, "ran past"),
        (f"sys.path.insert(0, {str(ROOT)!r})" + HALF_A_REPLY, "ran past"),
    ],
    ids=["start", "talkative start", "set-up", "reply"],
)
def test_the_time_limit_holds_wherever_the_child_sticks(code, stage, at_start_up, monkeypatch):
    at_start_up(code)
    if stage == "ran past":
        assert child.solve_in_child(no_answer, linear(), Settings(), "conicgen.solvers.adapters.scs") is False
    monkeypatch.setattr(child, "GRACE", 0.3)
    result = solve(linear(), "scs", seconds=0.3)
    assert result.status == "time_limit"
    assert "was stopped" in result.message
    assert not child._own_idle()


def no_answer(program, settings):
    return False


@posix_only
def test_the_time_limit_holds_while_a_large_request_is_written(monkeypatch):
    process = idle_child()
    process.send_signal(signal.SIGSTOP)
    monkeypatch.setattr(child, "GRACE", 0.1)
    try:
        assert solve(dense_linear(400), "scip", seconds=1).status == "time_limit"
        assert process.poll() is not None
    finally:
        process.kill()


def time_left(program, settings):
    return Claim(Status.OPTIMAL, bound=settings.seconds_left())


def test_the_child_may_have_another_clock(at_start_up):
    at_start_up("clock = time.monotonic; time.monotonic = lambda: clock() + 1e6")
    claim = child.solve_in_child(time_left, linear(), Settings(deadline=time.monotonic() + 600))
    assert child._own_idle()
    assert 300 < claim.bound < 600
