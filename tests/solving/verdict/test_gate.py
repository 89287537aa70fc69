"""The gate refuses planted false claims, whoever makes them."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import conicgen as cg
from conicgen.evidence.status import Status
from conicgen.solving.rescaling import restatement
from conicgen.solving.verdict import Proposal, judge
from tests.random_problems import datasets, problem_of

CHANCE = cg.Chance(cg.Affine(a=[-1], b=[1, 0, 0]), cg.Wasserstein([1.0, 2, 3, 4], 0.1), 0.25)
#: x₀ is safe from 4.4 on, and needs the switch x₁. x₂ equals x₀ and lies in a cone.
PROBLEM = cg.Problem(
    [1, 1, 0],
    CHANCE,
    bounds=(0, [9, 1, np.inf]),
    integrality=[0, 1, 0],
    A_ub=[1, -1e9, 0],
    b_ub=0,
    A_eq=[1, 0, -1],
    b_eq=0,
    cones=cg.SecondOrderCone([0, 0, 1], d=8),
)


@pytest.mark.parametrize(
    ("x", "bound", "status", "words"),
    [
        ([4.4, 1, 4.4], 5.4, "optimal", ""),
        ([4.4, 1 - 1e-8, 4.4 + 1e-8], 5.4, "optimal", ""),
        ([4.4, 1e-8, 4.4], 4.4, "inaccurate", "row 0 of A_ub is missed by 4.4"),
        ([4.4, 1, 4.5], 5.4, "inaccurate", "row 0 of A_eq is missed by 0.1"),
        ([8.5, 1, 8.5], 9.5, "inaccurate", "cones[0] is missed by 0.5"),
        ([4.3, 1, 4.3], 5.3, "inaccurate", "NOT safe"),
        ([5, 1, 5], 5.4, "feasible", "not proved optimal"),
        ([5, 1, 5], None, "feasible", "not proved optimal"),
        ([4.4, 1, 4.4], 6, "feasible", "not proved optimal"),
    ],
)
def test_each_claim_is_checked(x, bound, status, words):
    said = judge(PROBLEM, Proposal(Status.OPTIMAL, np.array(x, float), "exact", bound=bound)).proposal
    assert (said.status, said.guarantee) == (status, None if status == "inaccurate" else "exact")
    assert words in said.message and (said.bound is None or said.bound <= 5.4 + 1e-6)


def test_infeasible_may_not_contradict_the_empty_knapsack():
    problem = cg.models.knapsack([1, 2], np.full((5, 1, 2), 9.0), 5, 0.1, 0.01)
    said = judge(problem, Proposal(Status.INFEASIBLE, guarantee="exact")).proposal
    assert (said.status, said.x.tolist()) == ("feasible", [0, 0])


@given(datasets(N=st.sampled_from([5, 40])), st.integers(0, 10**6), st.sampled_from(["cvar", "cvar_relax"]))
def test_a_wrong_guess_of_the_units_costs_only_time(data, seed, form):
    problem, rng = problem_of(data), np.random.default_rng(seed)
    right, guess = cg.solve(problem, form), restatement.infer_units
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(
            restatement,
            "infer_units",
            lambda *given: (units := guess(*given)) * 10 ** rng.uniform(-9, 9, len(units)),
        )
        result = cg.solve(problem, form)
    assert result.status == right.status
    assert right.x is None or result.objective == pytest.approx(right.objective, rel=1e-5, abs=1e-7)


def test_an_outside_solution_that_is_not_safe_has_no_guarantee():
    program = cg.compile(
        cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([1e6, 1e6 + 1], 0.01), 0.1))
    )
    point = cg.solve(program).primal
    assert cg.load_solution(program, point).guarantee == "safe"
    point[0] -= 0.2  # within 1e-6 of every row's terms
    result = cg.load_solution(program, point)
    assert (result.status, result.guarantee) == ("inaccurate", None)


def test_an_edited_program_is_solved_as_it_stands():
    problem = cg.Problem([1, 0, 0], CHANCE, bounds=(0, 9), A_ub=[-1, 0, 0], b_ub=-6)
    program = cg.compile(problem)
    program.b[program.constraints["ub"]] = -5
    eased = cg.solve(program)
    assert (eased.status, eased.guarantee, eased.objective) == ("optimal", "safe", pytest.approx(5))
    assert cg.solve(replace(program, c=-program.c)).objective == pytest.approx(-9)
    program.b[program.constraints["ub"]] = 0
    program.b[program.constraints["tail"]] += 1
    unsafe = cg.solve(program)
    assert (unsafe.status, unsafe.guarantee, unsafe.objective) == ("optimal", None, pytest.approx(3.4))


def test_a_function_is_checked_at_the_decision():
    def row(x, xi):  # affine but for a notch that no probe finds
        return x[0] - xi[0] - 5 * (abs(x[0] - 4.4) < 1e-3)

    problem = cg.Problem([1], cg.Chance(cg.Affine.from_function(row, 1, 1), CHANCE.ball, 0.25))
    for call in (
        lambda: cg.solve(problem, "cvar"),
        lambda: cg.solve(cg.compile(problem)),
        lambda: cg.certify(problem, [4.4]),
    ):
        with pytest.raises(cg.ModelError, match="function"):
            call()
