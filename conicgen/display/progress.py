"""Count finished steps: as a bar where one can be drawn, and otherwise as lines."""

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any


@contextmanager
def counter(total: int, lines: Callable[[str], None] | None, *, bar: bool) -> Iterator[Callable[[str], None]]:
    """Yield the function to call after each step, with a few words on it. ``bar`` asks for a bar."""
    drawn, done = _bar(total) if bar else None, count(1)

    def step(words: str) -> None:
        if drawn is not None:
            drawn.set_postfix_str(words, refresh=False)
            drawn.update()
        elif lines is not None:
            lines(f"{next(done)}/{total}  {words}")

    try:
        yield step
    finally:
        if drawn is not None:
            drawn.close()


def _bar(total: int) -> Any:
    """None without tqdm, and in a log file, which a bar would litter."""
    in_notebook = type(sys.stderr).__module__.startswith("ipykernel")
    if not in_notebook and not getattr(sys.stderr, "isatty", bool)():
        return None
    try:
        with warnings.catch_warnings(action="ignore"):  # without widgets tqdm warns, and then draws text
            from tqdm.auto import tqdm
    except ImportError:
        return None
    return tqdm(total=total, unit="solve", mininterval=0, miniters=1)
