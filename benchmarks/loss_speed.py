"""The mean-CVaR portfolio under the ℓ1 cost with returns of at least −1, from the returns to the weights.

skfolio's ``DistributionallyRobustCVaR`` solves the same model. It replaces CVXPY, so install it in an
environment of its own and pass that one's Python. The other peer is the linear program that an expert would
write, with one set of multipliers for all samples, in CVXPY under the better of Clarabel and HiGHS.
"""

import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import cvxpy as cp
import numpy as np

import conicgen as cg
from benchmarks import common
from benchmarks.models.affine import Array

ASSETS, RADIUS, RISK = 20, 1e-3, 0.05
SKFOLIO = f"""
import sys, time, numpy
from skfolio.optimization import DistributionallyRobustCVaR
returns, started = numpy.load(sys.argv[1]), time.perf_counter()
model = DistributionallyRobustCVaR(cvar_beta={1 - RISK}, wasserstein_ball_radius={RADIUS}).fit(returns)
print(time.perf_counter() - started, *model.weights_)
"""


def returns(N: int) -> Array:
    """A market factor and each asset's own noise, both heavy-tailed."""
    rng = np.random.default_rng(0)
    market, own = rng.standard_t(5, (N, 1)), rng.standard_t(5, (N, ASSETS))
    exposure = np.linspace(0.3, 1.5, ASSETS)
    return (exposure * (0.002 + 0.01 * market) + 0.01 * np.linspace(0.5, 2, ASSETS) * own).clip(-1)


def problem(samples: Array) -> cg.Problem:
    ball = cg.Wasserstein(samples, RADIUS, 1, cg.Box(-1, None))
    loss = cg.Loss(cg.Affine(A=np.eye(ASSETS)), ball, cvar=1, risk=RISK)
    return cg.Problem(np.zeros(ASSETS), loss=loss, bounds=(0, 1), A_eq=np.ones(ASSETS), b_eq=1)


def by_cvxpy(samples: Array, solver: str) -> float:
    w, level, price = cp.Variable(ASSETS, nonneg=True), cp.Variable(), cp.Variable(nonneg=True)
    q, constraints = cp.Variable(len(samples)), [cp.sum(w) == 1]
    for factor, constant in ((1, level), (1 + 1 / RISK, (1 - 1 / RISK) * level)):
        wall, slope = cp.Variable(ASSETS, nonneg=True), cp.Variable(ASSETS)
        constraints += [
            slope == factor * w - wall,
            slope <= price,
            cp.sum(wall) - samples @ slope + constant <= q,
        ]
    return cp.Problem(cp.Minimize(RADIUS * price + cp.mean(q)), constraints).solve(solver)


def by_skfolio(samples: Array, python: Path) -> tuple[float, float]:
    """Its own time, and the worst-case loss of its weights."""
    with tempfile.TemporaryDirectory() as folder:
        np.save(path := Path(folder) / "returns.npy", samples)
        said = subprocess.run(
            [python, "-c", SKFOLIO, path], capture_output=True, text=True, check=True
        ).stdout
    seconds, *weights = map(float, said.split())
    return seconds, cg.worst_loss(problem(samples), weights).value


def rows(sizes: list[int], skfolio: Path | None) -> Iterator[list[Any]]:
    for N in sizes:
        samples = returns(N)
        seconds, result = common.timed(lambda samples=samples: cg.solve(problem(samples)), 3)
        solvers = ("CLARABEL", "HIGHS") if N <= 10_000 else ("CLARABEL",)
        peers = [min(common.timed(lambda s=s, r=samples: by_cvxpy(r, s)) for s in solvers)]
        peers += [by_skfolio(samples, skfolio)] if skfolio and sizes[0] == N else []
        row = [N, seconds, 1e6 * seconds / N]
        for name, (peer_seconds, value) in zip(("CVXPY", "skfolio"), peers, strict=False):
            common.checked_difference(f"N = {N}", result, name, value)
            row += [peer_seconds, peer_seconds / seconds]
        yield row + [None] * (7 - len(row))


def main() -> None:
    parser = common.parser(__doc__)
    parser.add_argument("--skfolio", type=Path, help="the Python of an environment that has skfolio")
    arguments = parser.parse_args()
    sizes = [50, 200] if arguments.quick else [2000, 10_000, 30_000, 100_000]
    header = ["N", "seconds", "µs per sample", "CVXPY s", "speed-up", "skfolio s", "speed-up"]
    common.print_table(f"{ASSETS} assets", header, rows(sizes, arguments.skfolio))


if __name__ == "__main__":
    main()
