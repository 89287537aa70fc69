"""Messages on a pipe that others may have printed to.

The pipes are unbuffered, because a fork would inherit a buffer's lock in whatever state it was.
"""

from collections.abc import Iterator
from io import FileIO

#: The last line that the child logs before each reply.
END_OF_LOG = "conicgen: the reply follows"
_MARK = b"\0\xffconicgen message\xff\0"
_SIZE_BYTES = 8


def send(pipe: FileIO, message: bytes) -> None:
    """Write one message, however little the pipe takes at a time."""
    for part in (_MARK + len(message).to_bytes(_SIZE_BYTES), message):
        rest = memoryview(part)
        while rest:
            rest = rest[pipe.write(rest) :]


def messages(pipe: FileIO) -> Iterator[bytearray]:
    """Each whole message until the pipe ends. Anything between messages is skipped."""
    try:
        while True:
            window = _read(pipe, len(_MARK))
            while window != _MARK:
                window = window[1:] + _read(pipe, 1)
            yield _read(pipe, int.from_bytes(_read(pipe, _SIZE_BYTES)))
    except (EOFError, OSError):
        return


def lines(pipe: FileIO) -> Iterator[str]:
    """Each line of text until the pipe ends, in any encoding and with any line ending."""
    rest = b""
    while chunk := pipe.read(1 << 16):
        *whole, rest = (rest + chunk).split(b"\n")
        yield from (line.decode(errors="replace").rstrip() for line in whole)
    if rest:
        yield rest.decode(errors="replace").rstrip()


def _read(pipe: FileIO, size: int) -> bytearray:
    data = bytearray(size)
    rest = memoryview(data)
    while rest:
        if not (count := pipe.readinto(rest)):
            raise EOFError
        rest = rest[count:]
    return data
