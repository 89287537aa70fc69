"""From arrays to the final CSC matrix of the full layout, against CVXPY on its fastest backend.

Input checks are included. Memory is the peak that tracemalloc sees, over the size of A, b and c.
"""

import tracemalloc
import warnings
from contextlib import suppress
from typing import Any

import conicgen as cg
from benchmarks import common, cvxpy_peer
from benchmarks.workloads import NAMES, Workload, workload


def compiled(work: Workload) -> cg.Program:
    return cg.compile(work.model.problem(), work.form)


def cvxpy_seconds(work: Workload, repeats: int) -> tuple[float, str]:
    """The best time over backends. SCS's data layout is the same as ours."""
    times = {}
    for backend in cvxpy_peer.BACKENDS:
        with warnings.catch_warnings(), suppress(ValueError):  # the CPP backend takes no batched PSD blocks
            warnings.simplefilter("ignore")
            times[backend] = common.timed(
                lambda backend=backend: cvxpy_peer.problem(work).get_problem_data(
                    "SCS", canon_backend=backend
                ),
                repeats,
            )[0]
    return min((seconds, backend) for backend, seconds in times.items())


def measure(name: str, N: int) -> list[Any]:
    work = workload(name, N)
    seconds, program = common.timed(lambda: compiled(work), 15)
    output = (program.A.data, program.A.indices, program.A.indptr, program.b, program.c)
    copying = common.timed(lambda: [array.copy() for array in output], 15)[0]
    tracemalloc.start()
    compiled(work)
    memory = tracemalloc.get_traced_memory()[1] / sum(array.nbytes for array in output)
    tracemalloc.stop()
    peer, backend = cvxpy_seconds(work, 3 if N <= 1000 else 1)
    return [
        f"`{name}`",
        N,
        program.A.nnz,
        1e3 * seconds,
        1e3 * peer,
        backend,
        peer / seconds,
        seconds / copying,
        memory,
    ]


def main() -> None:
    quick = common.parser(__doc__).parse_args().quick
    header = [
        "workload",
        "N",
        "nonzeros",
        "ms",
        "CVXPY ms",
        "backend",
        "speed-up",
        "÷ copy",
        "memory ÷ output",
    ]
    for N in (10,) if quick else (10, 100, 1000, 10_000):
        rows = [measure(name, N) for name in NAMES]
        common.print_table(
            f"N = {N:,}: geometric mean {common.geometric_mean(row[6] for row in rows):.1f}×", header, rows
        )


if __name__ == "__main__":
    main()
