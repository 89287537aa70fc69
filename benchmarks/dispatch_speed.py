"""From arrays to the optimum of form="cvar" on the day-ahead dispatch, against CVXPY with HiGHS and Clarabel.

Without the third-party files of docs/data.md, the network and the wind are generated; the title says which
data were used. Each tool runs once.
"""

import warnings
from collections.abc import Iterator
from functools import partial
from typing import Any

import cvxpy as cp

import conicgen as cg
from benchmarks import common, cvxpy_peer, models
from benchmarks.models.grid import SIZES

PEER_SOLVERS = {"HiGHS": "HIGHS", "Clarabel": "CLARABEL"}


def by_cvxpy(model: models.AffineModel, solver: str, cap: float) -> tuple[str, float | None]:
    """The status, and the optimum if it was reached."""
    peer = cvxpy_peer.affine_cvar(model)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # the status says as much
            peer.solve(solver=solver, time_limit=cap)
    except cp.SolverError:
        return "error", None
    return peer.status, float(peer.value) if peer.status == "optimal" else None


def compare(model: models.AffineModel, cap: float) -> Iterator[list[Any]]:
    """A row for each tool. There is a speed-up only where both reach the optimum."""
    seconds, result = common.timed(lambda: cg.solve(model.problem(), "cvar", time_limit=cap))
    yield ["conicgen", result.status, seconds, _cost(result.objective), None, None]
    for name, solver in PEER_SOLVERS.items():
        peer_seconds, (status, value) = common.timed(partial(by_cvxpy, model, solver, cap))
        comparison: list[Any] = [None, None]
        if value is not None and result.status != "time_limit":
            difference = common.checked_difference("day_ahead", result, name, value)
            comparison = [f"{difference:.0e}", peer_seconds / seconds]
        yield [f"CVXPY with {name}", status, peer_seconds, _cost(value), *comparison]


def _cost(value: float | None) -> str | None:
    return None if value is None else f"{value:,.2f}"


def main() -> None:
    parser = common.parser(__doc__)
    parser.add_argument("--case", choices=SIZES, default="case30_ieee")
    parser.add_argument("--hours", type=common.at_least(1), help="24 by default, and at most 48")
    parser.add_argument("--samples", type=common.at_least(1), help="200 by default")
    parser.add_argument("--seed", type=common.at_least(0), default=0, help="picks the samples")
    parser.add_argument("--seconds", type=common.at_least(1), default=120, help="each solver's time limit")
    arguments = parser.parse_args()
    hours, N = (3, 20) if arguments.quick else (24, 200)
    hours, N = arguments.hours or hours, arguments.samples or N
    try:
        model = models.day_ahead(arguments.seed, N, case=arguments.case, hours=hours)
    except ValueError as error:
        parser.error(str(error))
    list(compare(models.reserves(0, 10), arguments.seconds))  # the tools import their solvers on first use
    common.print_table(
        f"{hours} hours on {model.origin}: {len(model.h):,} rows, N = {N:,}",
        ["tool", "status", "seconds", "cost", "difference", "÷ conicgen"],
        compare(model, arguments.seconds),
    )


if __name__ == "__main__":
    main()
