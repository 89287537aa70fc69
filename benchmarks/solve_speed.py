"""From arrays to the optimum at N = 1000, against vectorised CVXPY with Clarabel, and against RSOME.

Also: what it costs to certify that optimum. Each of our times is the best of three; a peer runs once.
"""

from collections.abc import Iterator
from typing import Any

import conicgen as cg
from benchmarks import common, cvxpy_peer
from benchmarks.workloads import NAMES, Workload, workload


def solved(work: Workload) -> cg.Result:
    return cg.solve(work.model.problem(), work.form)


def cvxpy_optimum(work: Workload) -> float:
    return float(cvxpy_peer.problem(work).solve(solver="CLARABEL", canon_backend="SCIPY"))


def measure(name: str, N: int, seed: int) -> list[Any]:
    work = workload(name, N, seed)
    seconds, result = common.timed(lambda: solved(work), 3)
    certifying = common.timed(lambda: cg.certify(work.model.problem(), result.x), 3)[0]
    peer, value = common.timed(lambda: cvxpy_optimum(work))
    difference = common.checked_difference(name, result, "CVXPY", value)
    return [
        f"`{name}`",
        seconds,
        result.rounds,
        result.samples_used,
        peer,
        peer / seconds,
        f"{difference:.0e}",
        certifying,
    ]


def against_rsome(N: int, seed: int) -> Iterator[list[Any]]:
    from benchmarks import rsome_peer

    for name, action, step in (
        ("box-l1", rsome_peer.solve, "optimum"),
        ("box-l2", rsome_peer.build, "model only"),
    ):
        work = workload(name, N, seed)
        seconds, result = common.timed(lambda work=work: solved(work), 3)
        peer, value = common.timed(lambda work=work, action=action: action(work))
        if step == "optimum":
            common.checked_difference(name, result, "RSOME", value)
        yield [f"`{name}`", seconds, step, peer, peer / seconds]


def main() -> None:
    parser = common.parser(__doc__)
    parser.add_argument("--seed", type=int, default=0, help="of the workloads")
    parser.add_argument("--no-rsome", action="store_true")
    arguments = parser.parse_args()
    N = 20 if arguments.quick else 1000
    rows = [measure(name, N, arguments.seed) for name in NAMES]
    header = [
        "workload",
        "seconds",
        "rounds",
        "samples used",
        "CVXPY s",
        "speed-up",
        "difference",
        "certify s",
    ]
    common.print_table(
        f"N = {N:,}: geometric mean {common.geometric_mean(row[5] for row in rows):.0f}×", header, rows
    )
    if not arguments.no_rsome:
        header = ["workload", "seconds to optimum", "RSOME reaches", "RSOME s", "speed-up"]
        common.print_table(f"N = {N // 10}", header, against_rsome(N // 10, arguments.seed))


if __name__ == "__main__":
    main()
