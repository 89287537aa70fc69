"""From arrays to the optimum at N = 1000, against vectorised CVXPY with Clarabel, and against RSOME.

Also: what it costs to certify that optimum. Each of our times is the best of three; a peer runs once.
"""

from collections.abc import Iterator
from typing import Any

import conicgen as cg
from benchmarks import common, cvxpy_peer, workloads


def solved(data: dict[str, Any]) -> cg.Result:
    return cg.solve(workloads.problem(data), data["form"])


def cvxpy_optimum(data: dict[str, Any]) -> float:
    return float(cvxpy_peer.model(data).solve(solver="CLARABEL", canon_backend="SCIPY"))


def measure(name: str, N: int, seed: int) -> list[Any]:
    data = workloads.arrays(name, N, seed)
    seconds, result = common.timed(lambda: solved(data), 3)
    certifying = common.timed(lambda: cg.certify(workloads.problem(data), result.x), 3)[0]
    peer, value = common.timed(lambda: cvxpy_optimum(data))
    difference = abs(result.objective - value) / abs(value)
    if result.status != "optimal" or difference > 1e-5:
        raise SystemExit(f"{name}: {result!r} disagrees with CVXPY's {value}")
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
        data = workloads.arrays(name, N, seed)
        seconds, result = common.timed(lambda data=data: solved(data), 3)
        peer, value = common.timed(lambda data=data, action=action: action(data))
        if step == "optimum" and abs(value - result.objective) > 1e-5 * abs(value):
            raise SystemExit(f"{name}: {result!r} disagrees with RSOME's {value}")
        yield [f"`{name}`", seconds, step, peer, peer / seconds]


def main() -> None:
    parser = common.parser(__doc__)
    parser.add_argument("--seed", type=int, default=0, help="of the workloads")
    parser.add_argument("--no-rsome", action="store_true")
    arguments = parser.parse_args()
    N = 20 if arguments.quick else 1000
    rows = [measure(name, N, arguments.seed) for name in workloads.NAMES]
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
