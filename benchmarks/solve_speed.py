"""From arrays to the optimum at N = 1000, against vectorised CVXPY with Clarabel, and against RSOME.

Also: the share of that time that the gate takes, and what a full certificate costs. Each of our times is the
best of three; a peer runs once.
"""

import time
from collections.abc import Callable, Iterator
from typing import Any
from unittest.mock import patch

import conicgen as cg
from benchmarks import common, cvxpy_peer
from benchmarks.workloads import NAMES, Workload, workload
from conicgen.solvers import continuous
from conicgen.solving import pipeline


def solved(work: Workload) -> cg.Result:
    return cg.solve(work.model.problem(), work.form)


def gate_share(work: Workload) -> float:
    """The part of a solve that goes into checking the solver's evidence and judging the decision."""
    spent = 0.0

    def clocked(check: Callable[..., Any]) -> Callable[..., Any]:
        def run(*arguments: Any) -> Any:
            nonlocal spent
            before, started = spent, time.perf_counter()
            value = check(*arguments)
            spent = before + time.perf_counter() - started  # one check may call the other
            return value

        return run

    with (
        patch.object(continuous, "examined", clocked(continuous.examined)),
        patch.object(pipeline, "judge", clocked(pipeline.judge)),
    ):
        seconds = common.timed(lambda: solved(work))[0]
    return spent / seconds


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
        f"{min(gate_share(work) for _ in range(3)):.0%}",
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
        "gate",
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
