"""Time limits, gaps, logs and the solvers' own options."""

from types import SimpleNamespace

import clarabel
import numpy as np
import pytest

import conicgen as cg
from conicgen.solvers import SOLVERS
from tests.solvers.programs import (
    case,
    dense_linear,
    every_solver,
    integer_solvers,
    linear,
    market_split,
    solve,
)


@every_solver
def test_no_time_at_all(solver):
    assert solve(dense_linear(), solver, seconds=0).status == "time_limit"


@integer_solvers
def test_time_limit_keeps_incumbent_and_bound(solver):
    solve(linear(), solver)  # the child's start is not to count
    result = solve(market_split(), solver, seconds=1.5)
    assert result.status == "time_limit"
    assert 100 - 1e-6 <= result.bound < result.objective
    assert set(result.x[:50]) <= {0, 1}


@integer_solvers
def test_a_stop_at_the_users_gap_is_not_optimal(solver):
    result = solve(market_split(), solver, gap=0.5)
    assert result.status == "feasible"
    assert 0 < result.gap <= 0.5
    assert solve(linear(integers=[1]), solver, gap=1e-3).status == "optimal"


@pytest.mark.parametrize(
    ("solver", "options"),
    [
        ("clarabel", {"max_iter": 1}),
        ("scs", {"max_iters": 2}),
        ("scip", {"limits/nodes": 0}),
        ("highs", {"maxiter": 1}),
        case("gurobi", {"IterationLimit": 1, "Method": 0}),
    ],
)
def test_options_reach_the_solver(solver, options):
    assert solve(dense_linear(), solver, options=options).status != "optimal"
    assert solve(dense_linear(), solver).status == "optimal"


@pytest.mark.parametrize(
    ("solver", "integers", "options"),
    [
        *(case(solver, (), {"no_such_option": 1}) for solver in SOLVERS),
        *(case("gurobi", (1,), {"MIPGap": value}) for value in ("small", None, [1])),
        ("highs", (1,), {"no_such_option": 1}),
        ("highs", (1,), {"mip_rel_gap": "small"}),
        *(("highs", (), {"threads": value}) for value in (-1, 1.5, "two", np.nan, 2**40)),
        ("highs", (), {"presolve": "never"}),
        ("highs", (1,), {"solver": "newton"}),
        ("scip", (1,), {"limits/gap": -1}),
        ("scip", (1,), {"limits/nodes": "many"}),
        ("scip", (1,), {"limits/nodes": lambda: 1}),
    ],
)
def test_bad_options(solver, integers, options):
    with pytest.raises(cg.ModelError, match="options"):
        solve(linear(integers=integers), solver, options=options)


@pytest.mark.parametrize("integers", [(), (1,)])
@pytest.mark.parametrize(
    "options",
    [
        *({"presolve": value} for value in ("off", "on", "choose", False, np.True_)),
        *({"solver": value} for value in ("ipm", "simplex", "choose")),
        *({"simplex_dual_edge_weight_strategy": value} for value in ("devex", 1)),
        {"parallel": "off", "run_crossover": "on", "random_seed": np.int64(3), "mip_detect_symmetry": False},
        {"maxiter": 1e3, "node_limit": 100, "disp": False, "time_limit": 600, "mip_rel_gap": None},
        {"mip_allow_restart": "false", "mip_abs_gap": 0},
    ],
)
def test_highs_takes_its_own_options_and_scipys(integers, options):
    result = solve(linear(integers=integers), "highs", options=options)
    assert (result.status, result.objective) == ("optimal", pytest.approx(-6 if integers else -6.5))


@pytest.mark.parametrize("integers", [(), (1,)])
def test_highs_changes_its_threads_between_calls(integers):
    for options in ({}, {"threads": 2}, {"threads": 1}, {"threads": 3}, {}):
        assert solve(linear(integers=integers), "highs", options=options).status == "optimal"


def test_highs_options_take_effect(capfd):
    solve(dense_linear(), "highs", options={"solver": "ipm", "disp": True})
    assert "IPX" in capfd.readouterr().out
    solve(dense_linear(), "highs", options={"solver": "simplex", "output_flag": True})
    log = capfd.readouterr().out
    assert "simplex" in log
    assert "IPX" not in log
    for name in ("node_limit", "mip_max_nodes"):
        result = solve(market_split(), "highs", options={name: 1})
        assert result.status == "feasible"
        assert result.bound < result.objective


@pytest.mark.parametrize(
    ("word", "seconds", "timed_out"),
    [
        *((word, 601, True) for word in ("MaxTime", "AlmostSolved", "AlmostPrimalInfeasible")),
        ("AlmostDualInfeasible", 601, True),
        ("AlmostSolved", 1, False),
        ("Solved", 601, False),
    ],
)
def test_clarabel_may_give_a_time_out_another_name(word, seconds, timed_out, monkeypatch):
    solution = SimpleNamespace(status=word, solve_time=seconds, x=[1.5, 2.5], z=[1, 1, 0, 0])
    solver = SimpleNamespace(solve=lambda: solution, set_termination_callback=lambda _: None)
    monkeypatch.setattr(clarabel, "DefaultSolver", lambda *_: solver)
    assert solve(linear(), "clarabel", seconds=600).status == ("time_limit" if timed_out else "optimal")


@pytest.mark.parametrize(
    ("solver", "options"),
    [
        # With these tolerances, Clarabel calls its first point almost solved.
        ("clarabel", {"time_limit": 0, **{f"reduced_tol_{name}": 1e9 for name in ("gap_abs", "feas")}}),
        ("scs", {"time_limit_secs": 1e-9}),
        ("scip", {"limits/time": 0}),
        ("highs", {"time_limit": 0}),
        case("gurobi", {"TimeLimit": 0}),
    ],
)
def test_the_solvers_own_time_limit_is_called_one(solver, options):
    result = solve(dense_linear(), solver, options=options)
    assert result.status == "time_limit"
    assert "time limit" in result.message


@integer_solvers
def test_the_log_is_printed_only_on_request(solver, capfd):
    solve(linear(integers=[1]), solver)
    assert capfd.readouterr() == ("", "")
    solve(linear(integers=[1]), solver, verbose=True)
    assert solver in capfd.readouterr().out.lower()
