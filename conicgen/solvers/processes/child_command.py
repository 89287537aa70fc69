"""The command that starts a second interpreter like this one, and none of the user's own code."""

import os
import re
import subprocess
import sys
from typing import Any

_PYTHON = re.compile(r"(platform-)?(python|pypy)w?[\d.]*[dt]*(_d)?(\.exe)?", re.IGNORECASE)
#: The child must load the very copies of these that we did, wherever ``sys.path`` points by now.
_PINNED = ("conicgen", "numpy", "scipy")
#: These make an interpreter interactive, talkative or strict.
_UNWANTED = ("INSPECT", "STARTUP", "BREAKPOINT", "WARNINGS", "VERBOSE", "PROFILEIMPORTTIME", "IOENCODING")
_FLAGS = {"ignore_environment": "-E", "no_user_site": "-s", "no_site": "-S", "dont_write_bytecode": "-B"}

# Until the path is set, this imports only modules that are built into the interpreter.
_START = """
import sys, _signal, _frozen_importlib_external as machinery
_signal.signal(_signal.SIGINT, _signal.SIG_IGN)
if sys.hexversion != {version}:
    sys.exit("another version of Python")
sys.stdout, sys.stderr = sys.stdout or sys.__stdout__, sys.stderr or sys.__stderr__
sys.path[:] = sys.argv[1:]
class Pinned:
    homes = {homes!a}
    def find_spec(self, name, path=None, target=None):
        if name in self.homes:
            return machinery.PathFinder.find_spec(name, [self.homes[name]])
sys.meta_path.insert(0, Pinned())
from conicgen.solvers.processes.child_main import serve
serve()
"""


def interpreter() -> str | None:
    """The Python to start. None in a frozen or embedded one, whose executable is the application."""
    path = getattr(sys, "executable", None)
    if not path or getattr(sys, "frozen", False) or "__compiled__" in globals():  # the last is Nuitka's
        return None
    names = (os.path.basename(path), os.path.basename(os.path.realpath(path)))
    return path if all(map(_PYTHON.fullmatch, names)) else None


def popen_arguments(python: str) -> dict[str, Any]:
    """The keywords of ``subprocess.Popen``, apart from the pipes."""
    files = {name: getattr(sys.modules.get(name), "__file__", None) for name in _PINNED}
    homes = {name: os.path.dirname(os.path.dirname(file)) for name, file in files.items() if file}
    flags = [flag for name, flag in _FLAGS.items() if getattr(sys.flags, name)]
    start = _START.format(version=sys.hexversion, homes=homes)
    return {
        # -P keeps the working directory off the path, and -u lets the log through as it is written.
        "args": [python, "-P", "-u", *flags, "-c", start, *_search_path()],
        "env": _environment(),
        # On Windows: no console window of its own, and no Ctrl-C from ours.
        "creationflags": getattr(subprocess, "CREATE_NO_WINDOW", 0),
    }


def working_directory() -> str | None:
    """None if it has been deleted."""
    try:
        return os.getcwd()
    except OSError:
        return None


def _search_path() -> list[str]:
    """Ours, with the standard library first and the working directory last.

    Either may have changed since we imported a module that one of the user's files would now shadow.
    """
    here, library = working_directory(), os.path.dirname(os.__file__)

    def rank(entry: str) -> int:
        if entry == library or re.fullmatch(r"lib-dynload|DLLs|python\d+t?\.zip", os.path.basename(entry)):
            return 0
        return 1 if os.path.isabs(entry) and entry != here else 2

    entries = sorted((entry for entry in sys.path if isinstance(entry, str)), key=rank)
    return [os.path.join(here or "", entry) for entry in entries if here or os.path.isabs(entry)]


def _environment() -> dict[str, str]:
    unwanted = {f"PYTHON{name}" for name in _UNWANTED}
    environment = {name: value for name, value in os.environ.items() if name not in unwanted}
    # A relative or empty entry meant the directory that we started in.
    entries = environment.pop("PYTHONPATH", "").split(os.pathsep)
    if absolute := os.pathsep.join(filter(os.path.isabs, entries)):
        environment["PYTHONPATH"] = absolute
    return environment
