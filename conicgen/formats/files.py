"""Write a file whole or not at all, and open one however it was saved."""

import gzip
import io
import json
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, BinaryIO, TextIO, TypeAlias

from conicgen.basics.errors import ModelError

PathLike: TypeAlias = str | os.PathLike[str]


def checked_path(path: Any) -> Path:
    """The argument ``path``, with ``~`` expanded."""
    if not isinstance(path, str | os.PathLike) or not (name := os.fsdecode(path)) or "\0" in name:
        raise ModelError(f"path must be a file name, not {path!r}")
    return Path(os.path.expanduser(name))


def write_file(path: PathLike, pieces: Iterable[bytes]) -> None:
    """Replace the file with these pieces, compressed if its name ends in ``.gz``."""
    path = checked_path(path)
    with ExitStack() as stack:
        stream: Any = stack.enter_context(_replacement(path))
        if path.suffix.lower() == ".gz":
            # Without a name or date, equal programs give equal files. Higher levels cost far more time.
            stream = stack.enter_context(gzip.GzipFile("", "wb", 3, stream, mtime=0))
        stream.writelines(pieces)


@contextmanager
def open_text(path: Path) -> Iterator[TextIO]:
    """The file as text. Its first bytes, not its name, tell the compression and the encoding."""
    with ExitStack() as stack:
        stream: Any = stack.enter_context(open(path, "rb"))
        if stream.peek(2).startswith(b"\x1f\x8b"):
            stream = stack.enter_context(gzip.GzipFile(fileobj=stream))
        # Nothing in this test for UTF-8, -16 and -32 is peculiar to JSON.
        encoding = json.detect_encoding(stream.peek(4)[:4])
        yield stack.enter_context(io.TextIOWrapper(stream, encoding, errors="replace"))


@contextmanager
def _replacement(path: Path) -> Iterator[BinaryIO]:
    if path.exists() and not (path.is_file() and os.access(path, os.W_OK)):
        # A rename would destroy a pipe or a device, and would override write protection.
        with open(path, "wb") as stream:
            yield stream
        return
    target = Path(os.path.realpath(path))  # so that a symbolic link stays one
    draft = target.with_name(f".conicgen-{secrets.token_hex(8)}")
    try:
        with open(draft, "xb") as stream:
            if target.exists():
                shutil.copymode(target, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(draft, target)
    except OSError as error:
        error.filename = str(path)  # the draft's name would mean nothing to the user
        raise
    finally:
        if draft.exists():
            draft.unlink()
