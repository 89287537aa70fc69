"""Timing, tables and command lines that the benchmarks share."""

import argparse
import gc
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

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
