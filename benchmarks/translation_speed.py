"""From the day-ahead model in CVXPY to a problem in arrays, at some samples and at ten times as many."""

import conicgen as cg
from benchmarks import common, models
from benchmarks.models import in_cvxpy

RISK = 0.1


def main() -> None:
    quick = common.parser(__doc__).parse_args().quick
    case, hours, fewest = ("case30_ieee", 3, 20) if quick else ("case118_ieee", 24, 200)
    rows = []
    for N in (fewest, 10 * fewest):
        data = in_cvxpy.day_ahead_data(0, N, case=case, hours=hours)
        seconds, problem = common.timed(lambda data=data: in_cvxpy.day_ahead_model(*data, RISK).problem, 3)
        solve_seconds = difference = None
        if fewest == N:
            solve_seconds, result = common.timed(lambda problem=problem: cg.solve(problem, "cvar"))
            arrays = cg.solve(models.day_ahead(0, N, risk=RISK, case=case, hours=hours).problem(), "cvar")
            difference = common.checked_difference(case, result, "the array version", arrays.objective)
        rows.append([N, problem.n, problem.chances[0].rows.T, seconds, solve_seconds, difference])
    header = ["samples", "variables", "rows", "translation s", "solve s", "off the array version's optimum"]
    common.print_table(f"{data[0].origin}, {hours} hours", header, rows)


if __name__ == "__main__":
    main()
