"""Tell whether this process is a fork. A fork inherits a library's thread pool, but not its threads."""

import os
import sys
from contextlib import suppress

_IMPORTED_BY = os.getpid()
#: Linux's PF_FORKNOEXEC.
_FORKED_WITHOUT_EXEC = 0x40


def is_fork() -> bool:
    """Whether this process began as a copy of another, even if conicgen was imported only afterwards."""
    return os.getpid() != _IMPORTED_BY or _IMPORTED_IN_FORK


def _began_as_fork() -> bool:
    with suppress(OSError, IndexError, ValueError), open("/proc/self/stat", "rb") as stat:
        if flags := int(stat.read().rpartition(b")")[2].split()[6]):  # sandboxes report none
            return bool(flags & _FORKED_WITHOUT_EXEC)
    multiprocessing = sys.modules.get("multiprocessing")
    if multiprocessing is None or multiprocessing.parent_process() is None:
        return False
    return "multiprocessing.popen_fork" in sys.modules


_IMPORTED_IN_FORK = _began_as_fork()
