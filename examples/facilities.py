"""Open sites and share the customers among them, so that all capacities hold together.

python -m examples.facilities
"""

import cvxpy as cp
import numpy as np

import conicgen as cg
import conicgen.cvxpy as cgx

SITES, CUSTOMERS, RISK = 6, 12, 0.1


def main() -> None:
    rng = np.random.default_rng(0)
    distance = 10 * np.linalg.norm(rng.random((SITES, 1, 2)) - rng.random((CUSTOMERS, 2)), axis=2)
    usual = rng.uniform(10, 50, CUSTOMERS)
    capacity, rent = rng.uniform(2, 3, SITES) * usual.sum() / SITES, rng.uniform(200, 400, SITES)
    demands = usual * np.exp(0.1 * rng.normal(size=(5100, 1)) + 0.15 * rng.normal(size=(5100, CUSTOMERS)))
    history, future = demands[:100], demands[100:]

    demand = cgx.Uncertain(cg.Wasserstein(history, radius=0.05))
    is_open, share = cp.Variable(SITES, boolean=True), cp.Variable((SITES, CUSTOMERS), nonneg=True)
    within_capacity = share @ demand <= cp.multiply(capacity, is_open)
    model = cgx.Problem(
        cp.Minimize(rent @ is_open + cp.sum(cp.multiply(distance * usual, share))),
        [cp.sum(share, axis=0) == 1, share <= is_open[:, None], cgx.chance(within_capacity, RISK)],
    )

    result = model.solve()
    print(f"open sites {np.flatnonzero(is_open.value)}, cost {result.objective:,.0f}, gap {result.gap:.1%}")
    print(f"{result.certificate}\nworst-case overload by site: {model.blame()[within_capacity].round(3)}")
    print(f"holds on {model.reliability(future).value:.1%} of new samples")


if __name__ == "__main__":
    main()
