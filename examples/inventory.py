"""Plan production with linear rules in past demand, and see how a certificate at an untuned radius flatters.

python -m examples.inventory
"""

import cvxpy as cp
import numpy as np

import conicgen as cg
import conicgen.cvxpy as cgx

PERIODS, PLANTS, RISK = 12, 3, 0.05


def main() -> None:
    season = 1 + 0.5 * np.sin(2 * np.pi * np.arange(PERIODS) / PERIODS)
    demand, costs = 1000 * season, np.outer(np.linspace(1, 2, PLANTS), season)
    errors = demand * np.random.default_rng(0).uniform(-0.1, 0.1, (5100, PERIODS))
    history, future = errors[:100], errors[100:]

    ball = cg.Wasserstein(history, radius=0, norm=1)
    error, base = cgx.Uncertain(ball), cp.Variable((PLANTS, PERIODS))
    # A period's production may answer only to the errors of earlier periods.
    gains = [cp.Variable((PERIODS, PERIODS), sparsity=np.tril_indices(PERIODS, -1)) for _ in range(PLANTS)]
    made = base + cp.vstack([gain @ error for gain in gains])
    stock = 1000 + cp.cumsum(cp.sum(made, axis=0) - demand - error)
    limits = cgx.chance([made >= 0, made <= 1700 / PLANTS, stock >= 500, stock <= 2000], RISK)
    model = cgx.Problem(cp.Minimize(cp.sum(cp.multiply(costs, base))), [limits])

    choice = model.choose_radius([0.1, 1, 3, 6, 10], folds=4, form="cvar")
    for label, ball.radius in (("untuned", 0.1), ("cross-validated", choice.radius)):
        result = model.solve(form="cvar")
        print(f"{label} radius {ball.radius:g}: cost {result.objective:,.0f}\n  {result.certificate}")
        print(f"  holds on {model.reliability(future).value:.1%} of new samples")


if __name__ == "__main__":
    main()
