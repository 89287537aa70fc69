"""Time write_cbf and read_cbf against MOSEK's CBF writer and parser, which need no licence.

    python -m benchmarks.cbf_speed [--nonzeros 1000000] [--repeats 3]

Both parsers read the file that conicgen wrote, and MOSEK writes back what it parsed.
"""

import argparse
import multiprocessing
import tempfile
import timeit
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path

import numpy as np

import conicgen as cg
from conicgen.formats import read_cbf, write_cbf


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


def seconds(action: Callable[[], object], repeats: int) -> float:
    return min(timeit.repeat(action, number=1, repeat=repeats))


def our_seconds(program: cg.Program, path: Path, repeats: int) -> tuple[float, float]:
    return seconds(lambda: write_cbf(program, path), repeats), seconds(lambda: read_cbf(path), repeats)


def mosek_seconds(path: Path, repeats: int) -> tuple[float, float]:
    import mosek

    task = mosek.Task()
    reading = seconds(lambda: task.readdata(str(path)), repeats)
    return seconds(lambda: task.writedata(str(path.with_name(f"mosek-{path.name}"))), repeats), reading


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--nonzeros", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=3)
    options = parser.parse_args()
    print("| Program | File | Nonzeros | MB | Write (s) | ÷ MOSEK's time | Read (s) | ÷ MOSEK's time |")
    print("|---|---|--:|--:|--:|--:|--:|--:|")
    # MOSEK gets a process of its own, since its parser can abort.
    pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
    with pool, tempfile.TemporaryDirectory() as folder:
        for name, program in programs(options.nonzeros):
            for suffix in (".cbf", ".cbf.gz"):
                path = Path(folder, f"model{suffix}")
                ours = our_seconds(program, path, options.repeats)
                theirs = pool.submit(mosek_seconds, path, options.repeats).result()
                times = " | ".join(f"{a:.2f} | {a / b:.2f}" for a, b in zip(ours, theirs, strict=True))
                size = f"{program.A.nnz:,} | {path.stat().st_size / 1e6:.1f}"
                print(f"| {name} | `{suffix}` | {size} | {times} |", flush=True)


if __name__ == "__main__":
    main()
