"""Size one reserve per wind farm so that all shortfalls are covered together, then export the model.

python -m examples.reserves [OUTPUT.cbf]
"""

import sys

import numpy as np

import conicgen as cg


def main(path: str = "reserves.cbf") -> None:
    rng = np.random.default_rng(0)
    # Heavy-tailed forecast errors of five farms under the same weather, in MW.
    errors = 6 * rng.standard_t(5, (20_500, 1)) + 4 * rng.standard_t(5, (20_500, 5))
    history, future = errors[:500], errors[500:]

    ball = cg.Wasserstein(history, radius=0.05)
    rows = cg.Affine(a=np.eye(5), b=np.eye(5))  # error_t + reserve_t ≥ 0
    problem = cg.Problem([10, 11, 12, 14, 17], cg.Chance(rows, ball, risk=0.05), bounds=(0, None))

    program = cg.compile(problem, form="cvar")
    cg.write_cbf(program, path)
    print(f"{program}\nwritten to {path}\n")
    for label, result in [("cvar", cg.solve(program)), ("best certified", cg.solve(problem))]:
        held = cg.reliability(problem, result.x, future)
        print(f"{label}: cost {result.objective:.0f}, reserves {result.x.round(1)} MW")
        print(f"  {result.certificate}\n  holds in {held.value:.1%} of {held.samples:,} new hours")


if __name__ == "__main__":
    main(*sys.argv[1:])
