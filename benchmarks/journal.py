"""Run many cases with progress, keeping each finished one on disk so that a rerun resumes."""

import json
import multiprocessing
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from pathlib import Path
from typing import Any

from benchmarks.common import progress

Record = dict[str, Any]


def run_cases(
    run: Callable[..., Record], cases: Sequence[Record], path: Path, workers: int = 1
) -> list[Record]:
    """``case | run(**case)`` for each case, in order. Delete the file to start afresh."""
    done = _read(path)
    pending = [case for case in cases if _key(case) not in done]
    path.parent.mkdir(parents=True, exist_ok=True)
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"))
    try:
        futures = {pool.submit(run, **case): case for case in pending}
        for count, future in enumerate(as_completed(futures), len(cases) - len(pending) + 1):
            case = futures[future]
            done[_key(case)] = outcome = future.result()
            with path.open("a", encoding="utf-8") as file:
                # A leading newline ends any line that an interruption cut short.
                file.write("\n" + json.dumps([case, outcome]))
            progress(f"{count}/{len(cases)} {case}")
    finally:
        pool.shutdown(cancel_futures=True)
    return [case | done[_key(case)] for case in cases]


def select(records: Sequence[Record], **wanted: Any) -> list[Record]:
    return [record for record in records if wanted.items() <= record.items()]


def _key(case: Record) -> str:
    return json.dumps(case, sort_keys=True)


def _read(path: Path) -> dict[str, Record]:
    done = {}
    for line in path.read_bytes().splitlines() if path.exists() else []:
        try:
            case, outcome = json.loads(line)
            done[_key(case)] = dict(outcome)
        except (ValueError, TypeError):  # a blank or damaged line; its case runs again
            continue
    return done
