"""What runs in the solver's process.

It greets, and then answers two messages for each solve: the task with "loaded", and the seconds that it may
take with the claim. Seconds are sent, and not a deadline, because two processes need not share a clock.
"""

import importlib
import os
import pickle
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from io import FileIO
from typing import Any, NamedTuple

from conicgen.basics.errors import ModelError
from conicgen.evidence.status import Status
from conicgen.program import Program
from conicgen.solvers.claims import Claim, Settings
from conicgen.solvers.processes import pipes

_serving = False


class Task(NamedTuple):
    """One solve. ``library`` is a module to import before the clock starts."""

    solve: Callable[[Program, Settings], Claim]
    program: Program
    settings: Settings
    library: str | None
    directory: str | None

    def answer(self, seconds: float) -> Claim | ModelError:
        """The solver's claim, or its refusal of the options."""
        try:
            return self.solve(self.program, replace(self.settings, deadline=time.monotonic() + seconds))
        except ModelError as error:
            return error
        except Exception as error:
            return Claim(Status.ERROR, f"the solver failed: {error!r}")


def in_child() -> bool:
    """Whether this is the solver's process. If so, the parent sees to Ctrl-C and to overruns."""
    return _serving


def serve() -> None:
    """The main loop."""
    from queue import SimpleQueue  # not in the parent, where it may be the user's queue.py

    global _serving
    _serving = True
    requests, replies = FileIO(os.dup(0), "r"), FileIO(os.dup(1), "w")
    # On Windows, loading a DLL blocks for as long as a thread reads the standard input.
    with open(os.devnull, "rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)
    inbox: SimpleQueue[bytearray] = SimpleQueue()
    threading.Thread(target=_listen, args=(requests, inbox.put), daemon=True).start()

    def reply(value: object) -> None:
        with suppress(AttributeError, OSError, ValueError):  # start-up code may have replaced the stream
            sys.stdout.flush()
        os.write(2, f"{pipes.END_OF_LOG}\n".encode())
        pipes.send(replies, pickle.dumps(value, pickle.HIGHEST_PROTOCOL))

    reply(True)
    while True:
        _enter(os.path.abspath(os.sep))  # Windows cannot delete a directory that a process is in
        task = _load(inbox.get())
        reply(task is not None)
        if task is not None:
            _enter(task.directory)  # for options that name a file
            reply(task.answer(pickle.loads(inbox.get())))
        del task


def _listen(requests: FileIO, deliver: Callable[[bytearray], Any]) -> None:
    """Reads on during a solve, so that the child ends with its parent even if that is killed."""
    try:
        for message in pipes.messages(requests):
            deliver(message)
    finally:
        os._exit(1)


def _load(message: bytearray) -> Task | None:
    """None if it needs something that only the parent can import."""
    try:
        task = pickle.loads(message)
        if task.library is not None:
            importlib.import_module(task.library)
    except (ImportError, AttributeError):
        return None
    return task


def _enter(directory: str | None) -> None:
    if directory is not None:
        with suppress(OSError):
            os.chdir(directory)
