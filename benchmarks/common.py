"""Timing, tables and command lines that the benchmarks share."""

import argparse
import gc
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

import conicgen as cg

Value = TypeVar("Value")
OUTPUT = Path("build") / "benchmarks"


def parser(description: str | None, *, figures: bool = False, journal: str = "") -> argparse.ArgumentParser:
    """A command line with ``--quick``, and with places for figures and for a resumable run's results."""
    result = argparse.ArgumentParser(
        description=description, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    result.add_argument("--quick", action="store_true", help="small sizes, to check that it runs")
    if figures:
        result.add_argument("--figures", type=Path, default=OUTPUT, help="the folder for plots")
    if journal:
        path = OUTPUT / f"{journal}.jsonl"
        result.add_argument("--journal", type=Path, default=path, help="finished cases; a rerun skips them")
        result.add_argument("--workers", type=int, default=1, help="processes to run cases in")
    return result


def at_least(least: int) -> Callable[[str], int]:
    """The type of a whole-number argument."""

    def whole_number(text: str) -> int:
        if int(text) < least:
            raise argparse.ArgumentTypeError(f"must be at least {least}, not {text}")
        return int(text)

    return whole_number


def progress(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def checked_difference(case: str, result: cg.Result, peer: str, value: float) -> float:
    """The relative distance to a peer's optimum. A wrong answer has no speed, so a large one ends the run."""
    if result.status == "optimal" and result.objective is not None:
        difference = abs(result.objective - value) / abs(value)
        if difference <= 1e-5:
            return difference
    raise SystemExit(f"{case}: {result!r} disagrees with {peer}'s {value}")


def timed(action: Callable[[], Value], repeats: int = 1) -> tuple[float, Value]:
    """The best wall time of several calls, and the last value."""
    best = np.inf
    for _ in range(repeats):
        gc.collect()
        started = time.perf_counter()
        value = action()
        best = min(best, time.perf_counter() - started)
    return best, value


def geometric_mean(values: Iterable[float]) -> float:
    return float(np.exp(np.mean(np.log(list(values)))))


def print_table(title: str, header: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    """A Markdown table, printed as its rows arrive."""
    print(f"\n{title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        print(f"| {' | '.join(map(_cell, row))} |", flush=True)


def _cell(value: Any) -> str:
    if value is None:
        return "–"
    if isinstance(value, int | np.integer) or (isinstance(value, float) and abs(value) >= 999.5):
        return f"{value:,.0f}"
    return f"{value:.3g}" if isinstance(value, float) else str(value)
