"""How much of the gap between cvar and the exact optimum solve(problem) closes, on reserve sizing."""

from typing import Any

import numpy as np

import conicgen as cg
from benchmarks import common, models

SETTINGS = [
    (100, 0.05, 0.002),
    (100, 0.1, 0.0),
    (100, 0.1, 0.002),
    (100, 0.1, 0.02),
    (200, 0.05, 0.005),
]


def measure(N: int, risk: float, radius: float, seeds: int) -> list[Any]:
    excess, closed, times = [], [], []
    for seed in range(seeds):
        problem = models.reserves(seed, N, risk=risk, radius=radius, zones=5, plants=8).problem()
        runs = [
            common.timed(lambda p=problem, form=form: cg.solve(p, form)) for form in ("cvar", None, "exact")
        ]
        if any(result.status != "optimal" or not result.certificate.safe for _, result in runs):
            raise SystemExit(f"instance {seed} at N = {N}: {runs}")
        cvar, best, exact = (result.objective for _, result in runs)
        if cvar - exact > 1e-6 * exact:
            closed.append((cvar - best) / (cvar - exact))
        excess.append(cvar / exact - 1)
        times.append([seconds for seconds, _ in runs[1:]])
    shares = [f"{np.mean(closed):.0%}", f"{min(closed):.0%}"] if closed else [None, None]
    return [N, risk, radius, f"{np.mean(excess):.2%}", *shares, *np.mean(times, 0).tolist()]


def main() -> None:
    quick = common.parser(__doc__).parse_args().quick
    settings, seeds = ([(20, 0.2, 0.005)], 1) if quick else (SETTINGS, 10)
    common.print_table(
        f"5 zones, 8 plants, {seeds} instances per row",
        ["N", "ε", "δ", "`cvar` over `exact`", "mean gap closed", "least closed", "seconds", "`exact` s"],
        (measure(*setting, seeds) for setting in settings),
    )


if __name__ == "__main__":
    main()
