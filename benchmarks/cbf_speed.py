"""Time write_cbf and read_cbf against MOSEK's CBF writer and parser, which need no licence.

Both parsers read the file that conicgen wrote, and MOSEK writes back what it parsed.
"""

import multiprocessing
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

import conicgen as cg
from benchmarks import common


def programs(nonzeros: int) -> Iterator[tuple[str, cg.Program]]:
    """Compiled programs of about this size, and the worst case for a writer: no value occurs twice."""
    conic = sized(nonzeros, quadratic=False)
    yield "second-order", conic
    yield "semidefinite", sized(nonzeros, quadratic=True)
    A = conic.A.copy()
    A.data = np.random.default_rng(0).normal(size=A.nnz)
    yield "all values distinct", replace(conic, A=A)


def sized(nonzeros: int, *, quadratic: bool, T: int = 3, m: int = 8, n: int = 10) -> cg.Program:
    """``cvar_relax`` on a box, with as many samples as give this many nonzeros."""

    def compiled(N: int) -> cg.Program:
        rng = np.random.default_rng(0)
        parts = {"A": -rng.random((T, m, n)), "b": -rng.random((T, n)), "h": np.full(T, 20.0)}
        roots = rng.normal(size=(T, m, m))
        rows = cg.Quadratic(Q=roots @ roots.mT, **parts) if quadratic else cg.Affine(**parts)
        ball = cg.Wasserstein(rng.uniform(1, 2, (N, m)), 0.02, support=cg.Box(0.5, 2.5))
        problem = cg.Problem(np.ones(n), cg.Chance(rows, ball, 0.1), sense="max", bounds=(0, 10))
        return cg.compile(problem, form="cvar_relax")

    return compiled(max(1, 100 * nonzeros // compiled(100).A.nnz))


def best_times(*actions: Callable[[], object]) -> list[float]:
    return [common.timed(action, 3)[0] for action in actions]


def mosek_seconds(path: Path) -> list[float]:
    import mosek

    task, copy = mosek.Task(), path.with_name(f"mosek-{path.name}")
    return best_times(lambda: task.readdata(str(path)), lambda: task.writedata(str(copy)))[::-1]


def measure(name: str, program: cg.Program, path: Path, pool: Executor) -> list[Any]:
    writing, reading = best_times(lambda: cg.write_cbf(program, path), lambda: cg.read_cbf(path))
    peer_writing, peer_reading = pool.submit(mosek_seconds, path).result()
    cells = [name, f"`{''.join(path.suffixes)}`", program.A.nnz, path.stat().st_size / 1e6]
    return [*cells, writing, writing / peer_writing, reading, reading / peer_reading]


def main() -> None:
    nonzeros = 5000 if common.parser(__doc__).parse_args().quick else 1_000_000
    # MOSEK gets a process of its own, since its parser can abort.
    pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
    with pool, tempfile.TemporaryDirectory() as folder:
        common.print_table(
            "Best of three",
            ["program", "file", "nonzeros", "MB", "write s", "÷ MOSEK", "read s", "÷ MOSEK"],
            (
                measure(name, program, Path(folder, file), pool)
                for name, program in programs(nonzeros)
                for file in ("model.cbf", "model.cbf.gz")
            ),
        )


if __name__ == "__main__":
    main()
