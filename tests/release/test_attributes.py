"""The attributes that the release's manual names, on the objects that its calls return."""

import numpy as np
import pytest
from scipy import sparse

import conicgen as cg
from tests.release.problems import RADIUS, RISK, SAMPLES, N, T, chance, m, n, problem

RESULT_FIELDS = (
    *("status", "guarantee", "message", "x", "objective", "bound", "gap", "certificate", "variables"),
    *("primal", "dual", "residuals", "weights", "relaxation", "solver", "form", "layout", "rounds"),
    *("samples_used", "build_time", "solve_time"),
)


def test_a_problem_reads_back():
    stated = problem(chance())
    (joint,) = stated.chances
    assert stated.n == n and stated.c.tolist() == [3, 2, 2.5, 1.5]
    assert isinstance(joint, cg.Chance) and isinstance(joint.rows, cg.Affine) and joint.risk == RISK
    assert isinstance(joint.ball, cg.Wasserstein) and joint.ball.radius == RADIUS
    assert np.array_equal(joint.ball.samples, SAMPLES)


def test_a_program_and_its_cones():
    program = cg.compile(problem(chance("quadratic", "ellipsoid"), constant=2, integrality=[0, 1, 0, 0]))
    assert isinstance(program, cg.Program) and sparse.issparse(program.A)
    assert program.A.format == "csc" and program.A.has_canonical_format
    assert program.A.shape == (len(program.b), len(program.c))
    assert program.c[:n].tolist() == [-3, -2, -2.5, -1.5] and program.integers.tolist() == [1]
    assert (program.sense, program.constant, program.notes) == ("max", 2, ())
    assert (program.form, program.layout, program.guarantee) == ("cvar", "full", "safe")
    blocks = program.unpack(np.arange(len(program.c)))
    assert all(np.array_equal(blocks[name], columns) for name, columns in program.variables.items())

    cones = program.cones
    assert list(cones.semidefinite) == [m + 1] * N * T and list(cones.second_order) == [m + 1] * N * T
    packed = sum(order * (order + 1) // 2 for order in cones.semidefinite)
    assert cones.zero + cones.nonnegative + sum(cones.second_order) + packed == len(program.b)
    for_scs = {"z": cones.zero, "l": cones.nonnegative, "q": [m + 1] * N * T, "s": [m + 1] * N * T}
    assert for_scs.items() <= cones.as_dict().items()


def test_a_program_can_be_built_from_its_arrays():
    compiled = cg.compile(problem(chance(), sense="min"))
    program = cg.Program(compiled.A, compiled.b, compiled.c, compiled.cones)
    assert (len(program.integers), dict(program.variables), dict(program.constraints)) == (0, {}, {})
    assert cg.solve(program).objective == pytest.approx(cg.solve(compiled).objective)


@pytest.mark.parametrize(
    ("form", "options", "guarantee"),
    [
        (None, {}, "safe"),
        ("cvar", {"solver": "scs"}, "safe"),
        ("cvar", {"solver": "highs", "layout": "compact"}, "safe"),
        ("cvar", {"weights": "optimize"}, "safe"),
        ("cvar_relax", {"solver": "clarabel"}, "relaxation"),
        ("bonferroni", {"shares": [0.4, 0.6]}, "safe"),
        ("robust", {}, "safe"),
        ("saa", {"solver": "scip"}, "empirical"),
    ],
)
def test_every_route_gives_a_whole_result(form, options, guarantee):
    stated = problem(chance(on="box", norm=1))
    result = cg.solve(stated, form, **options)
    assert isinstance(result, cg.Result) and isinstance(result.certificate, cg.Certificate)
    assert [field for field in RESULT_FIELDS if not hasattr(result, field)] == []
    assert (result.status, f"{result.status}", result.guarantee) == ("optimal", "optimal", guarantee)
    assert result.objective == pytest.approx(stated.c @ result.x)
    assert np.array_equal(result.variables["x"], result.x)
    assert isinstance(result.message, str) and result.rounds >= 1
    assert result.build_time >= 0 and result.solve_time >= 0


def test_the_result_of_a_program_has_raw_vectors():
    program = cg.compile(problem(chance()))
    result = cg.solve(program)
    assert (result.solver, result.form, result.layout) == ("clarabel", "cvar", "full")
    assert np.array_equal(result.primal[:n], result.x) and result.variables.keys() == program.variables.keys()
    assert program.A.T @ result.dual + program.c == pytest.approx(0, abs=1e-6)
    assert result.bound == pytest.approx(result.objective) and result.gap < 1e-6
    residuals = result.residuals
    assert max(residuals.primal, residuals.dual, residuals.gap, residuals.integrality) <= 1e-6
    assert cg.load_solution(program, result.primal, result.dual).status == "optimal"


def test_the_weight_search_reports_weights_and_the_relaxation():
    stated = problem(chance())
    result = cg.solve(stated, "cvar", weights="optimize")
    assert cg.solve(stated, "cvar", weights=result.weights).objective == pytest.approx(
        result.objective, rel=1e-5
    )
    assert result.relaxation == pytest.approx(cg.solve(stated, "cvar_relax").objective, rel=1e-5)


def test_a_result_without_a_point():
    result = cg.solve(problem(chance(), bounds=(3, 3)), "cvar")
    assert (result.status, result.x, result.objective, result.gap) == ("infeasible", None, None, None)


def test_a_certificate():
    # x = 4.5 must cover ξ. The budget of 1 moves the sample at 4, and a third of the one at 3.
    cover = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([1.0, 2.0, 3.0, 4.0], 0.25), 0.25)
    certificate = cg.certify(cg.Problem([1], cover), [4.5])
    assert certificate.violation == pytest.approx(1 / 3) and certificate.blame == pytest.approx([1 / 3])
    assert (certificate.risk, certificate.empirical_violation) == (0.25, 0)
    assert certificate.tight and not certificate.safe and certificate.max_radius == pytest.approx(0.125)
    assert certificate.weights[certificate.points[:, 0] > 4.4].sum() == pytest.approx(1 / 3)
    assert [part.violation for part in certificate.parts] == [certificate.violation]


def test_a_reliability():
    cover = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([1.0, 2.0], 0), 0.25)
    held = cg.reliability(cg.Problem([1], cover), [3.5], [1.0, 2.0, 3.0, 4.0])
    assert tuple(held) == (held.value, held.low, held.high, held.samples)
    assert tuple(held) == pytest.approx((0.75, 0.19412, 0.99369, 4), abs=1e-5) and float(held) == 0.75


def test_the_points_of_a_sweep():
    points = cg.sweep(problem(chance()), [0.05, 0], test_samples=SAMPLES, form="cvar")
    assert isinstance(points, list) and [point.radius for point in points] == [0.05, 0]
    for point in points:
        assert tuple(point) == (point.radius, point.result, point.reliability)
        assert point.result.form == "cvar" and point.reliability.samples == N


def test_a_radius_choice():
    choice = cg.choose_radius(problem(chance()), [1.0, 0], target=0.99, folds=2, form="cvar")
    radius, met, chosen, radii, reliabilities = choice
    assert (radius, met) == (choice.radius, choice.met) == (1, True)
    assert chosen is choice.problem and chosen.chances[0].ball.radius == radius
    assert radii is choice.radii and list(radii) == [0, 1]
    assert reliabilities is choice.reliabilities and [held.samples for held in reliabilities] == [N, N]
