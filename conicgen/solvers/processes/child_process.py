"""The parent's end of one child process.

Requests go to its stdin and replies come from its stdout; whatever the solver prints comes on stderr.
Each pipe has a thread, so that the caller only ever waits on a clock.
"""

import os
import pickle
import subprocess
import threading
import time
import weakref
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from io import FileIO
from typing import Any

from conicgen.solvers.processes import pipes
from conicgen.solvers.processes.child_command import popen_arguments
from conicgen.solvers.processes.interrupts import TICK, Overrun, signals

#: Seconds to wait for what should come at once: an exit code, or the end of a log.
_MOMENT = 1.0
_children: weakref.WeakSet["Child"] = weakref.WeakSet()
#: Held while pipes exist that a fork would not know to close.
_starting = threading.RLock()


class _Mailbox:
    """A queue with one reader. (``import queue`` may find a file beside the user's script.)"""

    def __init__(self) -> None:
        self.items: deque[Any] = deque()
        self._arrived = threading.Event()

    def put(self, item: Any) -> None:
        self.items.append(item)
        self._arrived.set()

    def wait(self, seconds: float | None = None) -> bool:
        """Whether there is an item."""
        self._arrived.clear()
        if not self.items:
            self._arrived.wait(seconds)
        return bool(self.items)


class Child:
    """A running `child_main.serve`."""

    def __init__(self, python: str) -> None:
        self._outbox, self._inbox = _Mailbox(), _Mailbox()
        self._last_lines: deque[str] = deque(maxlen=3)
        self._replies_due = 0
        self._logs_ended = 0
        jobs = (self._write, self._read_replies, self._read_log)
        self._threads = [threading.Thread(target=job, daemon=True) for job in jobs]
        self.process: Any = None
        pipe = subprocess.PIPE
        try:
            with _starting, _signals_blocked():
                self.process = subprocess.Popen(
                    **popen_arguments(python), bufsize=0, stdin=pipe, stdout=pipe, stderr=pipe
                )
                _children.add(self)
                for thread in self._threads:
                    thread.start()
        except BaseException:
            if self.process is not None:
                self.stop()
            raise

    def send(self, message: bytes) -> None:
        """Returns at once, whether or not the child reads."""
        self._last_lines.clear()
        self._outbox.put(message)

    def receive(self, give_up: float, show: Callable[[str], None] | None = None) -> Any:
        """The next reply. Raises `Overrun` at ``give_up``, and `EOFError` if none can come."""
        self._replies_due += 1
        reply = None
        while reply is None or self._logs_ended < self._replies_due:
            if not self._inbox.wait(TICK):
                if self.process.poll() is not None:  # its own children may hold the pipes open
                    give_up = min(give_up, time.monotonic() + _MOMENT)
            elif isinstance(item := self._inbox.items.popleft(), str):
                self._note(item, show)
            elif item is not None:
                # The log travels apart, and start-up code may have sent it elsewhere.
                reply, give_up = item, time.monotonic() + _MOMENT
            elif reply is None:
                raise EOFError
            if time.monotonic() > give_up and not self._has_reply():
                if reply is not None:
                    break
                raise Overrun if self.process.poll() is None else EOFError
        return pickle.loads(reply)

    def stop(self) -> None:
        """End the process. Each thread then closes its pipe."""
        if hasattr(signals, "SIGKILL"):
            self.process.send_signal(signals.SIGKILL)  # Popen.kill looks it up in any signal.py
        else:
            self.process.kill()
        self._outbox.put(None)
        self._wait_for_exit()
        give_up = time.monotonic() + 3 * TICK
        for thread in self._threads:
            if thread.is_alive():
                thread.join(max(give_up - time.monotonic(), 0))

    def last_words(self) -> str:
        """Stop a child that has failed, and say how it did."""
        self._wait_for_exit()
        code = self.process.returncode
        self.stop()
        for item in self._inbox.items.copy():
            if isinstance(item, str):
                self._note(item, None)
        if code is None:
            cause = "it closed its pipe"
        elif code < 0:
            cause = signals.strsignal(-code)
        else:
            cause = f"exit code {code:#x}" if code > 255 else f"exit code {code}"  # as Windows lists crashes
        return ": ".join(filter(None, (f"the solver's process died ({cause})", " ".join(self._last_lines))))

    def _has_reply(self) -> bool:
        return any(isinstance(item, bytearray) for item in self._inbox.items.copy())

    def _note(self, line: str, show: Callable[[str], None] | None) -> None:
        text = line.removesuffix(pipes.END_OF_LOG)
        self._logs_ended += text != line
        if text:
            self._last_lines.append(text)
        if show is not None and (text or not line):
            show(text)

    def _wait_for_exit(self) -> None:
        with suppress(subprocess.TimeoutExpired):
            self.process.wait(_MOMENT)

    def _write(self) -> None:
        with suppress(OSError, ValueError), self.process.stdin as pipe:  # the readers tell why
            while True:
                if self._outbox.wait():
                    if self._outbox.items[0] is None:
                        return
                    pipes.send(pipe, self._outbox.items.popleft())

    def _read_replies(self) -> None:
        try:
            self._forward(self.process.stdout, pipes.messages)
        finally:
            self._inbox.put(None)

    def _read_log(self) -> None:
        self._forward(self.process.stderr, pipes.lines)

    def _forward(self, pipe: FileIO, read: Callable[[FileIO], Iterator[Any]]) -> None:
        with suppress(OSError, ValueError), pipe:
            for item in read(pipe):
                self._inbox.put(item)


@contextmanager
def _signals_blocked() -> Iterator[None]:
    """Processes and threads that start in this block inherit the mask.

    Ctrl-C goes to the whole process group, and it is for the parent to act on. SIGPIPE would end an
    application that does not ignore it, at a write to a dead child.
    """
    if not hasattr(signals, "pthread_sigmask"):
        yield
        return
    previous = signals.pthread_sigmask(signals.SIG_BLOCK, ())
    try:
        signals.pthread_sigmask(signals.SIG_BLOCK, (signals.SIGINT, signals.SIGPIPE))
        yield
    finally:
        signals.pthread_sigmask(signals.SIG_SETMASK, previous)


def _disown_children() -> None:
    """A fork that kept their pipes open would keep them alive after their parent."""
    _starting.release()
    for child in list(_children):
        child.process.returncode = 0  # not ours to wait for, nor to be warned of
        for pipe in (child.process.stdin, child.process.stdout, child.process.stderr):
            with suppress(OSError):
                pipe.close()
    _children.clear()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_starting.acquire, after_in_parent=_starting.release, after_in_child=_disown_children
    )
