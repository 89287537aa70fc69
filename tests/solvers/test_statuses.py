"""The same small programs on every solver."""

import itertools
from dataclasses import replace

import clarabel
import numpy as np
import pytest

import conicgen as cg
from conicgen.cones.semidefinite import pack
from conicgen.evidence.status import Status
from conicgen.solvers import SOLVERS, continuous, integer, mending
from conicgen.solvers.adapters.scip_model import build_model
from conicgen.solvers.answer import examined
from conicgen.solvers.branching import completed
from conicgen.solvers.claims import Claim
from tests.solvers.programs import (
    INTEGER,
    case,
    every_solver,
    integer_solvers,
    linear,
    program_of,
    solve,
)

CONIC = [case(name) for name, able in SOLVERS.items() if able.second_order]


def disc(radius, **description):
    """Minimise −3x − 4y over a disc."""
    return program_of([-3, -4], [[0, 0], [-1, 0], [0, -1]], [radius, 0, 0], second_order=[3], **description)


@every_solver
def test_optimum_is_in_the_users_sense(solver):
    result = solve(linear(sense="max", constant=10.0), solver)
    assert (result.status, result.solver) == ("optimal", solver)
    assert result.x == pytest.approx([1.5, 2.5], abs=1e-4)
    assert (result.objective, result.bound) == pytest.approx((16.5, 16.5), abs=1e-4)


@every_solver
@pytest.mark.parametrize("integers", [(), (0,)])
@pytest.mark.parametrize(
    ("A", "b", "status"),
    [
        ([[1, 0], [0, 1], [0, -1]], [5, 1, 0], "optimal"),
        ([[1, 0], [0, 1], [0, -1]], [5, -1, 0], "infeasible"),
        ([[-1, 0], [0, 1], [0, -1]], [5, 1, 0], "unbounded"),
        ([[-1, 0], [0, 1], [0, -1]], [5, -1, 0], "infeasible"),  # and so is its dual
        ([[1, -1], [-1, 1]], [1, -2], "infeasible"),
        ([[1, -1], [-1, 1]], [3, -2], "unbounded"),
        ([[1, 0], [0, 0]], [5, -1], "infeasible"),
        ([], [], "unbounded"),
    ],
)
def test_statuses(solver, integers, A, b, status):
    if integers and solver not in INTEGER:
        with pytest.raises(cg.ModelError, match="takes no integer variables; use 'scip'"):
            solve(program_of([-1, 0], A, b, integers=integers), solver)
        return
    result = solve(program_of([-1, 0], A, b, integers=integers), solver)
    assert result.status == status
    assert (result.x is not None) == (status == "optimal")


@every_solver
def test_no_rows_and_no_cost(solver):
    result = solve(program_of([0, 0], [], [], constant=3.0), solver)
    assert (result.status, result.objective) == ("optimal", 3)


@pytest.mark.parametrize("solver", ["clarabel", "scs", "highs", case("gurobi")])
def test_duals_are_in_our_row_order(solver):
    assert solve(linear(), solver).dual == pytest.approx([1, 1, 0, 0], abs=1e-4)


@pytest.mark.parametrize("solver", ["clarabel", "scs"])
def test_semidefinite_duals_are_in_our_packing(solver):
    """The dual of the largest t with C − tI ⪰ 0 is the projection on the lowest eigenvector."""
    C = np.array([[2, 0.3, -0.7], [0.3, 1, 0.5], [-0.7, 0.5, 3]])
    values, vectors = np.linalg.eigh(C)
    program = program_of([-1], np.append(1, pack(np.eye(3))), np.append(9, pack(C)), semidefinite=[3])
    result = solve(program, solver)
    assert result.x == pytest.approx(values[:1], abs=1e-4)
    assert result.dual == pytest.approx(np.append(0, pack(np.outer(vectors[:, 0], vectors[:, 0]))), abs=1e-3)


@pytest.mark.parametrize("solver", CONIC)
@pytest.mark.parametrize("radius", [1e5, 1e3, 1, 1e-3])
def test_cones_of_any_length(solver, radius):
    result = solve(disc(radius), solver, seconds=20)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(-5 * radius, rel=1e-3 if solver == "scs" else 2e-5)


@pytest.mark.parametrize("radius", [1e-3, 1e-4])
def test_scip_holds_a_short_cone_beside_large_data(radius):
    """The residuals alone would pass this cone at any violation below 1e-6."""
    direction = np.arange(1.0, 7)
    A = np.vstack([np.eye(1, 7), np.zeros(7), -np.eye(7)[1:]])
    c, b = np.append(-1e-9, -direction / radius), np.append([7.5, radius], np.zeros(6))
    result = solve(program_of(c, A, b, second_order=[7], integers=[0]), seconds=20)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(-np.linalg.norm(direction), rel=2e-5)


def test_integer_points_in_a_disc():
    best = max(3 * x + 4 * y for x, y in itertools.product(range(8), repeat=2) if np.hypot(x, y) <= 7.3)
    result = solve(disc(7.3, integers=[0, 1]))
    assert (result.status, result.solver, result.objective) == ("optimal", "scip", -best)
    assert solve(disc(-1, integers=[0, 1])).status == "infeasible"


@integer_solvers
@pytest.mark.parametrize("unit", [1, 1e-10])
def test_integers_are_exact_in_any_units(solver, unit):
    program = linear(integers=[1])
    result = solve(replace(program, A=program.A * unit, b=program.b * unit, c=program.c * unit), solver)
    assert result.status == "optimal"
    assert result.x[1] == 2
    assert (result.objective / unit, result.bound / unit) == pytest.approx((-6, -6))


@integer_solvers
def test_a_point_that_leans_on_a_nearly_integer_value_is_mended(solver):
    """y ≤ 1e8·z with z = 1e-8 lets y through without paying for z."""
    program = program_of([-1, 5], [[1, -1e8], [1, 0], [0, -1]], [0, 1, 0], integers=[1])
    assert completed(program, np.array([1, 1e-8]), np.inf).z.tolist() == pytest.approx([0, 0], abs=1e-9)
    result = solve(program, solver)
    assert (result.status, result.objective) == ("optimal", pytest.approx(0, abs=1e-9))


@pytest.mark.parametrize(
    ("primal", "dual", "status"),
    [
        ([1.5, 2.5], [1, 1, 0, 0], "optimal"),
        ([1.4, 2.6], [1, 1, 0, 0], "inaccurate"),
        ([2, 2], [1, 1, 0, 0], "inaccurate"),
        ([np.nan, 2], [1, 1, 0, 0], "error"),
    ],
)
def test_a_point_that_fails_its_residuals_is_not_optimal(primal, dual, status, monkeypatch):
    def claim(program, units, solver, settings):
        return (
            Claim(Status.OPTIMAL, primal=np.array(primal, float), dual=np.array(dual, float)),
            np.ones(2),
            True,
        )

    monkeypatch.setattr(continuous, "claimed", claim)
    assert solve(linear()).status == status


def test_a_clarabel_panic_becomes_a_status(monkeypatch):
    class PanicException(BaseException):
        pass

    def panic(*_):
        raise PanicException("Eigval error")

    monkeypatch.setattr(clarabel, "DefaultSolver", panic)
    assert (solve(linear()).status, solve(linear()).solver) == ("optimal", "highs")
    result = solve(linear(), "clarabel", options={"max_iter": 50})
    assert result.status == "error"
    assert "Eigval error" in result.message


def test_integers_with_semidefinite_blocks_point_to_export():
    with pytest.raises(cg.ModelError, match=r"integer variables together with semidefinite.*write_cbf"):
        solve(program_of([-1], [1], [1], semidefinite=[1], integers=[0]))


def test_the_scip_model_has_bounds_names_and_the_users_objective():
    model, columns = build_model(linear(integers=[1], sense="max", constant=10.0))
    assert [row.name for row in model.getConss()] == ["r0"]
    assert [(z.name, z.vtype(), z.getLbOriginal(), z.getUbOriginal()) for z in columns] == [
        ("z0", "CONTINUOUS", 0, np.inf),
        ("z1", "INTEGER", 0, 2),
    ]
    model.optimize()
    assert model.getObjVal() == pytest.approx(16)
    squared, _ = build_model(disc(2))
    squared.optimize()
    assert squared.getObjVal() == pytest.approx(-10, rel=1e-5)


@pytest.mark.parametrize(("miss", "tries"), [(1e-7, 1), (1e-2, 0)])
def test_a_point_is_mended_only_if_its_rows_are_within_reach(monkeypatch, miss, tries):
    calls = []
    monkeypatch.setattr(mending, "onto_rows", lambda _, z, __: calls.append(z) or z)
    program = program_of([1, 1], [[1, 1]], [1], zero=1)
    answer = examined(
        program, Claim(Status.TIME_LIMIT, primal=np.array([0.5, 0.5 + miss]), dual=np.ones(1)), 1e-6
    )
    assert len(calls) == tries and answer.feasible == bool(tries)


def test_our_own_branching_takes_over_where_scip_stalls_on_cones(monkeypatch):
    def stalled(program, units, solver, settings):
        assert np.isfinite(settings.deadline), "this search would never end"
        return Claim(Status.TIME_LIMIT), np.ones(len(program.c)), np.inf

    monkeypatch.setattr(integer, "claimed", stalled)
    ball = cg.SecondOrderCone(np.eye(2), np.zeros(2), np.zeros(2), 7.3)
    program = cg.compile(cg.Problem([-3, -4], bounds=(0, 7), integrality=1, cones=[ball]))
    best = max(3 * x + 4 * y for x, y in itertools.product(range(8), repeat=2) if np.hypot(x, y) <= 7.3)
    result = cg.solve(program)
    assert (result.status, result.objective) == ("optimal", pytest.approx(-best))


def test_after_one_search_proves_wrong_the_next_needs_another_to_agree(monkeypatch):
    program = program_of([-1, -1], [[1, 0], [0, 1], [-1, 0], [0, -1]], [2, 1, 0, 0], integers=[0])
    lies = iter([Claim(Status.OPTIMAL, primal=np.array([1.0, 0]), bound=bound) for bound in (-1, -2)])

    def search(*arguments):
        return (lie, np.ones(2), True) if (lie := next(lies, None)) else continuous.claimed(*arguments)

    monkeypatch.setattr(integer, "claimed", search)
    result = cg.solve(program)
    assert (result.status, result.objective) == ("optimal", pytest.approx(-3))


def test_unproved_claims_of_infeasibility_must_outnumber_those_of_a_point(monkeypatch):
    def attempted(program, settings, attempt, guide):
        near_miss = Claim(Status.OPTIMAL, primal=np.array([0.9]), dual=np.ones(1))
        return Claim(Status.INFEASIBLE) if attempt.solver == "highs" else near_miss, np.ones(1), True

    monkeypatch.setattr(continuous, "_attempted", attempted)
    assert cg.solve(program_of([1], [[-1]], [-1])).status == "inaccurate"
