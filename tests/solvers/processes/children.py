"""Ways to start and find processes."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from conicgen.solvers.processes import child
from tests.solvers.programs import linear, solve

ROOT = Path(__file__).resolve().parents[3]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and fork")


def idle_child():
    assert solve(linear(), "scip").status == "optimal"
    return child._own_idle()[-1].process


def integer_optimum(total):
    return solve(linear(total, integers=[1])).objective


def output_of(script, *arguments, **keywords):
    """What a script prints. One that hangs is ended with all that it started."""
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    command = [sys.executable, *(["-c", script] if isinstance(script, str) else [script]), *arguments]
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, text=True, start_new_session=True, **keywords
    ) as user:
        try:
            return user.communicate(timeout=120)[0].strip()
        except subprocess.TimeoutExpired:
            os.killpg(user.pid, signal.SIGKILL) if os.name == "posix" else user.kill()
            raise
