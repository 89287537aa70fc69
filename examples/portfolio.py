"""A mean-CVaR portfolio that rarely loses more than 1.5% in a period.

    python -m examples.portfolio [RETURNS.csv]

The table has one column of simple returns per asset, and a column of dates or period numbers unless its
rows run from oldest to newest. Without it, returns are simulated. The radius is chosen on the earlier half
of the rows, and the portfolio is tested on the later.
"""

import sys

import numpy as np
import pandas as pd

import conicgen as cg
from examples.tables import Table

LOSS_LIMIT, RISK, AVERSION = 0.015, 0.05, 0.2


def simulated_returns() -> pd.DataFrame:
    rng = np.random.default_rng(0)
    exposure = np.array([0.1, 0.3, 0.7, 1.0, 1.2, 1.6])
    market = 0.004 + 0.01 * rng.standard_t(4, (1000, 1))
    returns = exposure * (market + 0.006 * rng.standard_t(4, (1000, 6)))
    assets = ["bills", "bonds", "utilities", "industry", "banks", "technology"]
    return pd.DataFrame(returns, pd.date_range("2000-01-07", periods=1000, freq="W-FRI"), assets)


def read_returns(path: str) -> pd.DataFrame:
    """One row per period, oldest first."""
    table = Table(path)
    names = list(table.cells.columns)
    dated = [name for name in names if table.holds_dates(name)]
    counters = [name for name in names if table.holds_counts(name)]
    if len(dated or counters) > 1:
        table.refuse(f"{' and '.join(map(repr, dated or counters))} could each order the rows; keep one")
    periods = table.key((dated or counters)[0]) if dated or counters else None
    unused = [name for name in names if table.holds_words(name) or (dated and name in counters)]
    for name in unused:
        table.note(f"{name!r} holds no returns and is left out")
    returns = table.numbers(name for name in names if name not in dated + counters + unused)
    if returns.empty or len(returns) < 2:
        table.refuse("needs at least one column of returns and two periods")
    for name, column in returns.items():
        in_percent = "%" in name and not table.cells[name].str.endswith("%").any()
        if in_percent or column.min() < -1 or column.abs().median() > 0.5:
            table.refuse(
                f"{name!r} runs from {column.min():g} to {column.max():g}, like prices or percentages; "
                "write a return of 1.5% as 0.015 or as 1.5%"
            )
    if periods is None:
        table.note("has no dates, so its rows are taken to run from oldest to newest")
        return returns.reset_index(drop=True)
    return returns.set_axis(periods).sort_index()


def main(path: str | None = None) -> None:
    returns = simulated_returns() if path is None else read_returns(path)
    earlier, later = returns.iloc[: len(returns) // 2], returns.iloc[len(returns) // 2 :]
    n = returns.shape[1]

    ball = cg.Wasserstein(earlier, radius=0)
    loss = cg.Loss(cg.Affine(A=np.eye(n)), ball, mean=1, cvar=AVERSION, risk=RISK)  # the payoff is x·ξ
    chance = cg.Chance(cg.Affine(A=np.eye(n), h=LOSS_LIMIT), ball, RISK)  # x·ξ + limit ≥ 0
    problem = cg.Problem(np.zeros(n), chance, loss=loss, bounds=(0, 0.4), A_eq=np.ones(n), b_eq=1)

    choice = cg.choose_radius(problem, by="loss", folds=4, seed=None, form="cvar")
    result = cg.solve(choice.problem, form="cvar")
    print(f"radius {choice.radius:.2g}: {result}")
    if result.x is not None:
        print(pd.Series(result.x, returns.columns).round(3).to_string())
        print(f"{result.certificate}\n{cg.worst_loss(choice.problem, result.x)}")
        later_loss, held = cg.sample_loss(problem, result.x, later), cg.reliability(problem, result.x, later)
        print(f"later periods: loss {later_loss:.5f}; the limit holds on {held.value:.1%} of new samples")


if __name__ == "__main__":
    main(*sys.argv[1:])
