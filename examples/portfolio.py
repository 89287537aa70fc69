"""The portfolio with the best mean return that rarely loses more than 1.5% in a period.

    python -m examples.portfolio [RETURNS.csv]

The table has dates in its first column and one column of simple returns per asset. Without it, returns are
simulated. The radius is chosen on the earlier half of the rows, and the portfolio is tested on the later.
"""

import csv
import sys

import numpy as np
import pandas as pd

import conicgen as cg

LOSS_LIMIT, RISK = 0.015, 0.05


def simulated_returns() -> pd.DataFrame:
    rng = np.random.default_rng(0)
    exposure = np.array([0.1, 0.3, 0.7, 1.0, 1.2, 1.6])
    market = 0.004 + 0.01 * rng.standard_t(4, (1000, 1))
    returns = exposure * (market + 0.006 * rng.standard_t(4, (1000, 6)))
    assets = ["bills", "bonds", "utilities", "industry", "banks", "technology"]
    return pd.DataFrame(returns, pd.date_range("2000-01-07", periods=1000, freq="W-FRI"), assets)


def read_returns(path: str) -> pd.DataFrame:
    try:
        table = pd.read_csv(path, index_col=0, sep=None, engine="python").dropna(how="all")
        pd.to_datetime(table.index, format="mixed")  # a row of totals must not pass for a period
        return table.loc[:, ~table.columns.str.startswith("Unnamed")].astype(float)
    except (ValueError, csv.Error) as error:
        sys.exit(
            f"{path} must be UTF-8 text with one header row, dates first and then plain numbers: {error}"
        )


def main(path: str | None = None) -> None:
    returns = simulated_returns() if path is None else read_returns(path)
    earlier, later = returns[: len(returns) // 2], returns[len(returns) // 2 :]
    n = returns.shape[1]

    rows = cg.Affine(A=np.eye(n), h=LOSS_LIMIT)  # x·ξ + limit ≥ 0
    chance = cg.Chance(rows, cg.Wasserstein(earlier, radius=0), RISK)
    problem = cg.Problem(earlier.mean(), chance, sense="max", bounds=(0, 0.4), A_eq=np.ones(n), b_eq=1)

    choice = cg.choose_radius(problem, folds=4, seed=None, form="cvar")
    result = cg.solve(choice.problem, form="cvar")
    print(f"radius {choice.radius:.2g}: {result}")
    if result.x is not None:
        print(pd.Series(result.x, returns.columns).round(3).to_string())
        print(f"{result.certificate}\nlater periods: {cg.reliability(problem, result.x, later)}")


if __name__ == "__main__":
    main(*sys.argv[1:])
