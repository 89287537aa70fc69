"""Out-of-sample reliability of a transport plan, against solving every second stage with HiGHS in batches."""

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

import conicgen as cg
from benchmarks import common, models

#: LPs per call; about the fastest size for HiGHS.
BATCH = 50


def by_linear_programs(x: NDArray[np.float64], costs: NDArray[np.float64]) -> float:
    shipped = np.vstack([np.repeat(np.eye(4), 6, axis=1), np.tile(np.eye(6), 4)])[:-1]
    totals = np.tile(x[:9], BATCH)
    balances = (sparse.kron(sparse.eye_array(BATCH), shipped, format="csc"), totals, totals)
    holds = 0
    for batch in costs.reshape(-1, BATCH, 24):
        plans = optimize.milp(batch.ravel(), constraints=balances, options={"presolve": False}).x
        holds += ((plans.reshape(batch.shape) * batch).sum(1) <= x[-1]).sum()
    return holds / len(costs)


def main() -> None:
    tests = 200 if common.parser(__doc__).parse_args().quick else 20_000
    costs, rows = models.transport(0, tests, stream=2).samples, []
    for N in (10, 160):
        problem = models.transport(0, N, risk=0.1, radius=0.1, stream=1).problem()
        x = cg.solve(problem, "cvar").x
        seconds, held = common.timed(lambda problem=problem, x=x: cg.reliability(problem, x, costs), 3)
        peer, value = common.timed(lambda x=x: by_linear_programs(x, costs))
        if abs(held.value - value) > 2 / tests:  # a sample within round-off of the budget may go either way
            raise SystemExit(f"{held} disagrees with {value}")
        rows.append([N, held.value, seconds, peer, peer / seconds])
    header = ["training samples", "reliability", "seconds", "HiGHS s", "speed-up"]
    common.print_table(f"{tests:,} test samples", header, rows)


if __name__ == "__main__":
    main()
