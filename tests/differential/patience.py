"""Give up on a call that does not return."""

import signal
from contextlib import contextmanager


class Hang(BaseException):
    """Not an Exception, so that no handler in the code under test swallows it."""


@contextmanager
def patience(seconds):
    """Raise `Hang` after this long. Needs the main thread, and does nothing on Windows."""
    if not hasattr(signal, "setitimer"):
        yield
        return

    def give_up(*_):
        raise Hang(f"no answer in {seconds:g} s")

    previous = signal.signal(signal.SIGALRM, give_up)
    signal.setitimer(signal.ITIMER_REAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
