"""`Problem.replace`, and solves that go on from an earlier result."""

import pickle

import numpy as np
import pytest

import conicgen as cg
from benchmarks.models import controller, day_ahead, inventory, reserves


def small(**keywords):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1, 1]), cg.Wasserstein([1.0, 2, 3, 4], 0.1), 0.5)
    return cg.Problem([1, 2], chance, bounds=(0, 9), A_ub=[[1, 0]], b_ub=[3], **keywords)


@pytest.mark.parametrize(
    ("change", "objective"),
    [
        ({}, 4.4),
        ({"c": [1, 3], "constant": 10}, 15.1),
        ({"b_ub": [2]}, 5.4),
        ({"b_ub": [np.inf]}, 3.7),
        ({"bounds": ([0, 10], [9, 11])}, 20),
        ({"h": [1]}, 2.7),
        ({"samples": [1.0, 2], "radius": 0}, 2),
        ({"risk": 0.25}, 5.8),
    ],
)
def test_replace_changes_the_copy_alone(change, objective):
    problem = small()
    assert cg.solve(problem.replace(**change), "cvar").objective == pytest.approx(objective)
    assert cg.solve(problem, "cvar").objective == pytest.approx(4.4)


def test_later_assignments_reach_only_their_own_problem():
    problem = small()
    copy = problem.replace(c=[1, 2])
    problem.chances[0].ball.radius = 0
    copy.chances[0].rows.h = [1]
    copy.c[0] = 0.5
    assert [cg.solve(one, "cvar").objective for one in (problem, copy)] == pytest.approx([4, 1.35])


@pytest.mark.parametrize(
    "change",
    [
        {"c": [1, 2, 3]},
        {"b_ub": [1, 2]},
        {"b_eq": [1]},
        {"bounds": (2, 1)},
        {"h": [np.nan]},
        {"samples": np.ones((4, 2))},
        {"radius": -1},
        {"risk": 1.5},
    ],
)
def test_replace_names_what_it_refuses(change):
    with pytest.raises(cg.ModelError, match=next(iter(change))):
        small().replace(**change)


def test_several_chance_constraints_take_lists():
    problem = cg.Problem([1, 2], 2 * [small().chances[0]], bounds=(0, 9))
    assert [chance.ball.radius for chance in problem.replace(radius=[None, 0.3]).chances] == [0.1, 0.3]
    with pytest.raises(cg.ModelError, match="radius must be a list with one entry for each of the 2"):
        problem.replace(radius=0.3)


@pytest.mark.parametrize("form", ["cvar", "cvar_relax", "bonferroni", "exact", "saa", None])
def test_a_start_leaves_the_answer_as_it_is(form):
    model = reserves(0, 20 if form in ("exact", "saa") else 200, zones=3, plants=4)
    problem = model.problem().replace(bounds=(0, 50))
    changed = problem.replace(radius=0.02, h=model.h - 0.3, samples=model.samples[3:])
    result = cg.solve(changed, form, start=cg.solve(problem, form))
    assert result.status == "optimal"
    assert result.objective == pytest.approx(cg.solve(changed, form).objective, rel=1e-6 if form else 1e-3)


@pytest.mark.parametrize("model", [inventory(0, 50, periods=6), day_ahead(0, 50, hours=3), controller(0, 50)])
def test_a_start_saves_rounds(model):
    problem = model.problem()
    first = pickle.loads(pickle.dumps(cg.solve(problem, "cvar")))
    changed = problem.replace(c=model.c * np.linspace(1, 1.01, len(model.c)), radius=1.05 * model.radius)
    cold, warm = cg.solve(changed, "cvar"), cg.solve(changed, "cvar", start=first)
    assert warm.objective == pytest.approx(cold.objective, rel=1e-6) and warm.rounds < cold.rounds


@pytest.mark.parametrize("norm", [1, 2, np.inf])
@pytest.mark.parametrize("earlier", [1, 2, np.inf])
def test_cuts_made_for_another_ball_do_no_harm(earlier, norm):
    model = inventory(0, 30, periods=4)
    start, problem = model.problem(), model.problem()
    start.chances[0].ball.norm, problem.chances[0].ball.norm = earlier, norm
    problem.chances[0].ball.support = cg.Box(model.samples.min(0), np.inf) if norm == 1 else None
    result = cg.solve(problem, "cvar", start=cg.solve(start, "cvar"))
    assert result.objective == pytest.approx(cg.solve(problem, "cvar", layout="compact").objective, rel=1e-6)


@pytest.mark.parametrize("form", ["exact", None])
def test_with_no_time_a_safe_start_is_kept(form):
    problem = reserves(0, 200).problem()
    start = cg.solve(problem, "cvar")
    result = cg.solve(problem.replace(radius=0.005, bounds=(0, 99)), form, start=start, time_limit=0)
    assert result.status == "time_limit" and result.objective == pytest.approx(start.objective)
    assert cg.solve(problem.replace(radius=1, bounds=(0, 99)), form, start=start, time_limit=0).x is None


def test_a_sweep_starts_each_radius_from_the_last():
    problem, radii = inventory(0, 50, periods=6).problem(), [0.1, 0.11, 0.12]
    points = cg.sweep(problem, radii, form="cvar")
    alone = [cg.solve(problem.replace(radius=radius), "cvar") for radius in radii]
    assert [point.result.objective for point in points] == pytest.approx([one.objective for one in alone])
    assert points[2].result.rounds < alone[2].rounds / 2


def test_a_start_that_cannot_serve_is_refused():
    result = cg.solve(small(), "cvar")
    with pytest.raises(cg.ModelError, match="start has 2 variables, but the problem has 15"):
        cg.solve(reserves(0, 10).problem(), start=result)
    with pytest.raises(cg.ModelError, match="start must be the Result"):
        cg.solve(small(), start=result.x)
    with pytest.raises(cg.ModelError, match="start applies to a Problem"):
        cg.solve(cg.compile(small(), "cvar"), start=result)
