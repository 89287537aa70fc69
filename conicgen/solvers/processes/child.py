"""Run a solver in a child process, where it cannot abort the user's process, swallow Ctrl-C or overrun.

The child is a fresh interpreter and not a ``multiprocessing`` process. So it never imports the user's
script, and daemonic workers may start one. Each thread takes a child of its own and hands it back for reuse.
Where no child can be had, the solver runs in this process.
"""

import atexit
import importlib
import os
import pickle
import sys
import time
from collections import deque
from collections.abc import Callable
from dataclasses import replace

from conicgen.basics.errors import ModelError
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.processes.child_command import interpreter, working_directory
from conicgen.solvers.processes.child_main import Task
from conicgen.solvers.processes.child_process import Child
from conicgen.solvers.processes.interrupts import Overrun

#: A solver is killed once it is past its deadline by this many seconds and a tenth of its time,
GRACE = 1.0
#: or by this many. Killing it loses its incumbent.
_LONGEST_GRACE = 10.0
#: Seconds of its time that a solver keeps, however much went into starting it.
_SHORTEST_TURN = 0.5
#: Seconds after which an interpreter that has not greeted never will.
_LONGEST_START = 60.0
#: By the id of the owning process, because a fork inherits children that it must not talk to.
_idle: dict[int, deque[Child]] = {}
#: Interpreters that were started and did not serve.
_unfit: set[str] = set()


def solve_in_child(
    solve: Callable[[Program, Settings], Claim],
    program: Program,
    settings: Settings,
    library: str | None = None,
) -> Claim:
    """``solve(program, settings)``, with a crash as the status ``error``.

    ``solve`` must be importable. ``library`` names a module that it needs and that is slow to import.
    """
    data = Program(
        program.A, program.b, program.c, program.cones, program.integers, program.sense, program.constant
    )
    task = Task(solve, data, replace(settings, options=dict(settings.options)), library, working_directory())
    try:
        pickle.dumps(task.settings)
    except (pickle.PicklingError, TypeError, AttributeError) as error:
        raise ModelError(f"options must be plain numbers, strings or booleans ({error})") from None
    if not (limit := settings.seconds_left()):
        return Claim(Status.TIME_LIMIT, "no time was left for the solver")
    reply = _ask_child(task, limit)
    if reply is None:
        if library is not None:
            importlib.import_module(library)
        reply = task.answer(_turn(settings, limit))
    if isinstance(reply, ModelError):
        raise reply
    return reply


def _ask_child(task: Task, limit: float) -> Claim | ModelError | None:
    """None if no child can take the task."""
    python = interpreter()
    if python is None or python in _unfit:
        return None
    grace = min(GRACE + limit / 10, _LONGEST_GRACE)
    ready_by = task.settings.deadline + 2 * grace  # a child that is killed as it starts must start again
    child, reply, stage = _take_idle(), None, "did not start within the time limit"
    try:
        if child is None and (child := _start(python, ready_by)) is None:
            return None
        child.send(pickle.dumps(task, pickle.HIGHEST_PROTOCOL))
        if child.receive(ready_by):
            seconds, stage = _turn(task.settings, limit), "ran past its time limit"
            child.send(pickle.dumps(seconds))
            reply = child.receive(
                time.monotonic() + seconds + grace, _show if task.settings.verbose else None
            )
    except BaseException as error:
        if child is not None and isinstance(error, EOFError | pickle.UnpicklingError):
            return Claim(Status.ERROR, child.last_words())
        if child is not None:
            child.stop()
        if isinstance(error, Overrun):
            return Claim(Status.TIME_LIMIT, f"the solver {stage} and was stopped")
        raise
    _own_idle().append(child)
    return reply


def _start(python: str, ready_by: float) -> Child | None:
    """A child that has greeted, or None if this interpreter gives none."""
    try:
        child = Child(python)
    except (OSError, RuntimeError):  # no such file, or no more processes or threads
        return None
    give_up = time.monotonic() + _LONGEST_START
    try:
        child.receive(min(ready_by, give_up))
    except BaseException as error:
        child.stop()
        if isinstance(error, EOFError) or (isinstance(error, Overrun) and give_up < ready_by):
            _unfit.add(python)
            return None
        raise
    return child


def _turn(settings: Settings, limit: float) -> float:
    return max(settings.seconds_left(), min(limit, _SHORTEST_TURN))


def _show(line: str) -> None:
    """Print to a console of any encoding, or to none."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    print(line.encode(encoding, "replace").decode(encoding))


def _own_idle() -> deque[Child]:
    return _idle.setdefault(os.getpid(), deque())


def _take_idle() -> Child | None:
    while True:
        try:
            child = _own_idle().pop()
        except IndexError:
            return None
        if child.process.poll() is None:
            return child
        child.stop()


@atexit.register
def _stop_idle() -> None:
    while child := _take_idle():
        child.stop()
