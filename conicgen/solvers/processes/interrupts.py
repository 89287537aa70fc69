"""Let Ctrl-C stop a solver that runs outside Python, and then reach the user."""

import importlib
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from typing import Any, TypeVar

T = TypeVar("T")

#: The built-in core of ``signal``, which a signal.py beside the user's script cannot shadow.
signals: Any = importlib.import_module("_signal")
#: Seconds between looks at the clock. An endless wait is deaf to Ctrl-C on Windows.
TICK = 0.1


class Overrun(Exception):
    """A wait ran out. It is no `TimeoutError`, which the user's own alarm may raise meanwhile."""


def ctrl_c_handler() -> Any:
    """The Python function that Ctrl-C runs in this thread, or None."""
    handler = signals.getsignal(signals.SIGINT)
    return handler if callable(handler) and threading.current_thread() is threading.main_thread() else None


def pass_on_ctrl_c() -> None:
    """Deliver a Ctrl-C that a solver caught for itself."""
    signals.raise_signal(signals.SIGINT)


@contextmanager
def deferred_interrupt() -> Iterator[Callable[[], bool]]:
    """Yield a test for "has Ctrl-C raised an exception?", and raise that when the block ends.

    An exception raised inside a solver's callback would be swallowed there.
    """
    previous = ctrl_c_handler()
    raised: list[BaseException] = []

    def hold_back(*arguments: Any) -> None:
        try:
            previous(*arguments)
        except BaseException as error:
            raised.append(error)

    installed = previous is not None and _install(hold_back)
    try:
        yield lambda: bool(raised)
    finally:
        if installed and ctrl_c_handler() is hold_back:  # the user's handler may have set another
            _install(previous)
        if raised:
            raise raised[0]


def wait_aside(call: Callable[[], T], deadline: float) -> T:
    """``call()`` in a thread, which is left to end by itself after Ctrl-C or an `Overrun`."""
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(call())
        except BaseException as error:
            outcome.set_exception(error)

    thread = threading.Thread(target=run)  # no daemon: unloading a library in use would crash
    thread.start()
    while not outcome.done():
        if time.monotonic() > deadline:
            raise Overrun
        if handler := ctrl_c_handler():
            _install(handler)  # the call may have put its own in place, unseen by Python
        thread.join(TICK / 10)
    return outcome.result()


def _install(handler: Any) -> bool:
    try:
        signals.signal(signals.SIGINT, handler)
    except ValueError:  # an embedded interpreter may have no thread that takes signals
        return False
    return True
