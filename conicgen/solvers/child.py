"""Run a solver in a child process, where it can neither abort the user's process nor swallow Ctrl-C.

The child is a fresh interpreter and not a ``multiprocessing`` process. So it never imports the user's
script, and daemonic workers may start one. Each thread takes a child of its own and hands it back for reuse.
Requests go to its stdin and replies come from its stdout; whatever the solver prints comes on stderr.
"""

import atexit
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from conicgen.errors import ModelError
from conicgen.program import Program
from conicgen.result import Status
from conicgen.solvers.adapter import Claim, Settings

#: Seconds past the deadline after which a solver that ignores its time limit is killed.
GRACE = 10.0
_END_OF_LOG = "conicgen: the reply follows"
# Ctrl-C goes to the whole process group, and it is for the parent to act on.
_START = (
    "import signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN); sys.path[:] = sys.argv[1:]; "
    "from conicgen.solvers.child import serve; serve()"
)
#: By the id of the owning process, because a fork inherits children that it must not talk to.
_idle: dict[int, deque["_Child"]] = {}


def solve_in_child(
    solve: Callable[[Program, Settings], Claim], program: Program, settings: Settings
) -> Claim:
    """``solve(program, settings)``, with a crash as the status ``error``. ``solve`` must be importable."""
    data = Program(
        program.A, program.b, program.c, program.cones, program.integers, program.sense, program.constant
    )
    try:
        request = pickle.dumps(
            (solve, data, replace(settings, options=dict(settings.options))), pickle.HIGHEST_PROTOCOL
        )
    except (pickle.PicklingError, TypeError, AttributeError) as error:
        raise ModelError(f"options must be plain numbers, strings or booleans ({error})") from None
    try:
        child = _take_child()
    except OSError as error:
        return Claim(Status.ERROR, f"the solver's process could not be started: {error}")
    try:
        reply = child.ask(request, settings)
    except TimeoutError:
        child.stop()
        return Claim(Status.TIME_LIMIT, "the solver ran past its time limit and was stopped")
    except (OSError, EOFError, pickle.UnpicklingError):
        child.stop()
        return Claim(Status.ERROR, child.last_words())
    except BaseException:
        child.stop()
        raise
    _own_idle().append(child)
    if isinstance(reply, ModelError):
        raise reply
    return reply


class _Child:
    """The parent's end of one child process."""

    def __init__(self) -> None:
        pipe = subprocess.PIPE
        command = [sys.executable, "-c", _START, *map(str, sys.path)]
        self.process: Any = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe)
        self._log: queue.SimpleQueue[str | None] = queue.SimpleQueue()
        self._last_lines: deque[str] = deque(maxlen=3)
        threading.Thread(target=self._read_log, daemon=True).start()

    def ask(self, request: bytes, settings: Settings) -> Claim | ModelError:
        self._last_lines.clear()
        with suppress(BrokenPipeError):  # the log tells why
            self.process.stdin.write(request)
            self.process.stdin.flush()
        give_up = max(settings.deadline, time.monotonic()) + GRACE
        while time.monotonic() < give_up:
            try:
                line = self._log.get(timeout=0.2)  # an endless wait is deaf to Ctrl-C on Windows
            except queue.Empty:
                continue
            if line is None:
                raise EOFError
            if line.endswith(_END_OF_LOG):
                return pickle.load(self.process.stdout)
            self._last_lines.append(line)
            if settings.verbose:
                print(line)
        raise TimeoutError

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        for pipe in (self.process.stdin, self.process.stdout):
            with suppress(OSError):
                pipe.close()

    def last_words(self) -> str:
        code = self.process.returncode
        cause = signal.strsignal(-code) if code < 0 else f"exit code {code}"
        return ": ".join(filter(None, (f"the solver's process died ({cause})", " ".join(self._last_lines))))

    def _read_log(self) -> None:
        with self.process.stderr as stream:
            for line in stream:
                self._log.put(line.decode(errors="replace").rstrip())
        self._log.put(None)


def _own_idle() -> deque[_Child]:
    return _idle.setdefault(os.getpid(), deque())


def _take_child() -> _Child:
    while True:
        try:
            child = _own_idle().pop()
        except IndexError:
            return _Child()
        if child.process.poll() is None:
            return child
        child.stop()


@atexit.register
def _stop_idle() -> None:
    while _own_idle():
        _own_idle().pop().stop()


def serve() -> None:
    """The child's main loop."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    requests: queue.SimpleQueue[Any] = queue.SimpleQueue()
    threading.Thread(target=_read_requests, args=(requests,), daemon=True).start()
    while True:
        reply = _answer(*requests.get())
        print(_END_OF_LOG, flush=True)
        pickle.dump(reply, replies, pickle.HIGHEST_PROTOCOL)
        replies.flush()


def _read_requests(requests: queue.SimpleQueue[Any]) -> None:
    """Reads on during a solve, so that the child ends with its parent even if that is killed."""
    try:
        while True:
            requests.put(pickle.load(sys.stdin.buffer))
    except Exception as error:
        print(repr(error), flush=True)
    finally:
        os._exit(1)


def _answer(solve: Callable[[Program, Settings], Claim], program: Program, settings: Settings) -> Any:
    try:
        return solve(program, settings)
    except ModelError as error:
        return error
    except Exception as error:
        return Claim(Status.ERROR, f"the solver failed: {error!r}")
