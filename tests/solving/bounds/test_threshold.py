"""The search on the threshold, against enumeration of the failing samples."""

import itertools

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import conicgen as cg
from benchmarks import models


def covering(seed, N, risk, radius, shape="normal", T=3, n=4):
    rng = np.random.default_rng(seed)
    demands = 5 + (rng.integers(-2, 3, (N, T)) if shape == "ties" else rng.normal(size=(N, T)))
    if shape == "outlier":
        demands[0, 0] = 400
    supply = np.eye(T, n) + rng.uniform(0.2, 0.6, (T, n)) * (rng.random((T, n)) < 0.4)
    return {"c": rng.uniform(1, 2, n), "b": supply, "demands": demands, "risk": risk, "radius": radius}


def chance_of(data, unit=1.0, rows=1.0):
    """Demands in ``unit``, and each row times its factor."""
    rows = np.broadcast_to(rows, len(data["b"]))[:, None]
    ball = cg.Wasserstein(unit * data["demands"], unit * data["radius"])
    return cg.Chance(cg.Affine(a=-rows * np.eye(len(rows)) / unit, b=rows * data["b"]), ball, data["risk"])


def enumerated(datasets, x, objective, constraints=(), solver="CLARABEL"):
    """The least objective over all sets of samples that may fail."""
    choices, constraints = [], list(constraints)
    for data in datasets:
        N, T = data["demands"].shape
        tail = round(data["risk"] * N, 9)
        kept, gamma, r = cp.Parameter(N, nonneg=True), cp.Variable(nonneg=True), cp.Variable(N, nonneg=True)
        constraints += [
            gamma - r <= cp.multiply(kept, data["b"][t] @ x - data["demands"][:, t]) for t in range(T)
        ]
        constraints.append(data["radius"] * N + cp.sum(r) <= tail * gamma if data["radius"] else r == 0)
        sizes = range(int(np.ceil(tail))) if data["radius"] else [int(tail)]
        sets = [lost for size in sizes for lost in itertools.combinations(range(N), size)]
        choices.append([(kept, 1.0 - np.isin(range(N), lost)) for lost in sets])
    model, best = cp.Problem(cp.Minimize(objective), constraints), np.inf
    for choice in itertools.product(*choices):
        for kept, value in choice:
            kept.value = value
        best = min(best, model.solve(solver=solver))
    return best


@settings(max_examples=25, deadline=None, derandomize=True)
@given(
    seed=st.integers(0, 10**6),
    shape=st.sampled_from(["normal", "ties", "outlier"]),
    risk=st.sampled_from([0.05, 0.2, 0.25, 0.3]),
    radius=st.sampled_from([0.0, 1e-3, 0.02, 0.5]),
    sign=st.sampled_from([1, -1]),
    unit=st.sampled_from([1, 1e-3, 1e5]),
)
def test_optimum_and_bound_match_enumeration_in_any_units(seed, shape, risk, radius, sign, unit):
    data, x = (
        covering(seed, 10 - (risk == 0.3 and not radius), risk, radius, shape),
        cp.Variable(4, nonneg=True),
    )
    optimum = 1e4 * enumerated([data], x, data["c"] @ x) + 7
    chance, sense = chance_of(data, unit, np.array([1e-2, 1, 1e4])), "min" if sign > 0 else "max"
    problem = cg.Problem(sign * 1e4 * data["c"], chance, sense=sense, bounds=(0, None), constant=sign * 7)
    exact, best = cg.solve(problem, "exact"), cg.solve(problem)
    assert (exact.status, exact.guarantee, exact.solver) == ("optimal", "exact", "threshold")
    assert sign * exact.objective == pytest.approx(optimum, rel=1e-6) and exact.gap < 1e-6
    assert sign * best.bound <= optimum * (1 + 1e-7) and best.guarantee == "safe"
    assert ("is optimal" in best.message) == (best.gap <= 1e-6)
    for layout in ("full", "compact"):
        assert sign * cg.solve(problem, "exact", layout=layout).objective == pytest.approx(optimum, rel=1e-5)


@pytest.mark.parametrize("radius", [0.0, 0.004])
@pytest.mark.parametrize("extra", ["side rows", "quadratic", "cone", "integers", "second chance"])
def test_it_takes_the_rest_of_a_model(extra, radius):
    data, x = covering(3, 9, 0.25, radius), cp.Variable(4, nonneg=True)
    datasets, objective, constraints, keywords, solver = [data], data["c"] @ x, [], {}, "CLARABEL"
    if extra == "side rows":
        keywords = {"A_ub": [[1, 1, 0, 0]], "b_ub": [11], "A_eq": [[0, 0, 1, -2]], "b_eq": [1]}
        constraints = [x[0] + x[1] <= 11, x[2] - 2 * x[3] == 1]
    elif extra == "quadratic":
        bend = 0.3 * np.eye(4) + 0.1
        keywords, objective = {"quadratic": bend}, objective + cp.quad_form(x, bend) / 2
    elif extra == "cone":
        keywords, constraints = (
            {"cones": cg.SecondOrderCone(np.eye(3, 4), c=[0, 0, 0, 2])},
            [cp.norm(x[:3]) <= 2 * x[3]],
        )
    elif extra == "integers":
        keywords, constraints, solver = (
            {"integrality": [1, 1, 0, 1]},
            [x[[0, 1, 3]] == cp.Variable(3, integer=True)],
            "HIGHS",
        )
    else:
        datasets.append(covering(4, 6, 0.3, 0.004 - radius, T=2))
    problem = cg.Problem(data["c"], [chance_of(one) for one in datasets], bounds=(0, None), **keywords)
    result = cg.solve(problem, "exact")
    assert (result.status, result.solver) == ("optimal", "threshold")
    assert result.objective == pytest.approx(
        enumerated(datasets, x, objective, constraints, solver), rel=1e-6
    )


def test_it_agrees_with_scip_where_it_must_branch():
    problem = models.reserves(1, 60, risk=0.1, radius=0.002, zones=5, plants=8).problem()
    lines = []
    result = cg.solve(problem, "exact", progress=lines.append)
    assert result.objective == pytest.approx(cg.solve(problem, "exact", layout="full").objective, rel=1e-6)
    assert max(int(line.split()[2]) for line in lines if " nodes" in line) > 5


def test_a_thousand_samples_are_proved_optimal_and_priced():
    problem = models.reserves(0, 1000, risk=0.1, radius=0.05).problem()
    result = cg.solve(problem, "exact")
    assert result.status == "optimal" and result.certificate.safe
    nudged = cg.solve(problem.replace(radius=0.05001), "exact")
    assert result.marginals.radius == pytest.approx((nudged.objective - result.objective) / 1e-5, rel=1e-2)


def test_a_gap_stops_it_early_and_makes_the_plain_call_go_on():
    problem = models.reserves(0, 300, risk=0.1, radius=0.001).problem()
    optimum, rough = cg.solve(problem, "exact").objective, cg.solve(problem, "exact", gap=0.02)
    assert rough.status == "feasible" and 1e-6 < rough.gap <= 0.02 and rough.bound <= optimum
    lines = []
    closed = cg.solve(problem, gap=1e-7, progress=lines.append)
    assert (closed.status, closed.guarantee) == ("optimal", "safe") and "is optimal" in closed.message
    assert closed.objective == pytest.approx(optimum, rel=1e-6) and f"bound {str(optimum)[:5]}" in "".join(
        lines
    )


def test_an_infeasible_problem_is_left_to_the_integer_solver():
    data = covering(0, 10, 0.2, 0.01)
    result = cg.solve(cg.Problem(data["c"], chance_of(data), bounds=(0, 1)), "exact")
    assert (result.status, result.guarantee) == ("infeasible", "exact")


def test_the_compact_layout_has_fewer_binaries_and_keeps_every_decision():
    model = models.distribution(0, 200, radius=0.01, centres=8)
    program = cg.compile(model.problem(), "exact", layout="compact")
    assert 0 < len(program.integers) < program.variables["r"].size / 2
    # Another cost meets the same feasible set.
    other = model.problem().replace(c=model.c[::-1])
    program.c[program.variables["x"]] = other.c
    assert cg.solve(program).objective == pytest.approx(cg.solve(other, "exact").objective, rel=1e-5)
