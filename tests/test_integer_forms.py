"""`binary_cvar`, `exact` and `saa` against enumeration."""

import itertools
from fractions import Fraction

import cvxpy as cp
import numpy as np
import pytest

import conicgen as cg
from conicgen.forms.counts import allowed_failures, allowed_failures_in_ball
from conicgen.forms.exact import exact_applies
from conicgen.forms.weight_limits import weight_limits, weights_on_limit
from tests.random_problems import FAMILIES, NORMS, SUPPORTS, chance_of, problem_of, random_data
from tests.third_party import data_path

LAYOUTS = ("full", "compact")
DUAL = {1: np.inf, 2: 2, np.inf: 1}
BINARY = {"bounds": (0, 1), "integrality": 1}
#: N = 12 makes εN fractional, whole and below one.
LEVELS = [(0.2, 0.03), (0.25, 0.01), (0.25, 0.0), (0.3, 0.0), (0.05, 0.01)]


def check(problem, form, expected, **options):
    """Both layouts reach ``expected``; None stands for infeasible."""
    for layout in LAYOUTS:
        result = cg.solve(cg.compile(problem, form, layout=layout, **options))
        assert result.status == ("infeasible" if expected is None else "optimal"), (layout, result)
        if expected is not None:
            assert result.objective == pytest.approx(expected, rel=1e-5, abs=1e-5), layout
    return result


def best_point(c, feasible, values=(0, 1)):
    """The greatest c·x over the feasible grid points."""
    points = sorted(map(np.array, itertools.product(values, repeat=len(c))), key=lambda x: -c @ x)
    return next((c @ x for x in points if feasible(x)), None)


def affine_at(data, x):
    rows = data["rows"]
    return rows["A"] @ x + rows["a"], rows["b"] @ x + rows["h"]


def is_safe(data, x):
    """Spend the budget δN on the samples nearest to failing, on R^m."""
    slopes, offsets = affine_at(data, x)
    values, lengths = data["samples"] @ slopes.T + offsets, np.linalg.norm(slopes, DUAL[data["norm"]], axis=1)
    if data["radius"] == 0:
        return (values < 0).any(1).mean() <= data["risk"] + 1e-12
    with np.errstate(divide="ignore", invalid="ignore"):
        distances = np.where(values < 0, 0, np.where(lengths > 0, values / lengths, np.inf)).min(1)
    budget, moved = data["radius"] * len(values), 0.0
    for distance in np.sort(distances[np.isfinite(distances)]):
        share = 1 if distance <= budget else budget / distance
        moved, budget = moved + share, max(budget - share * distance, 0)
    return moved <= data["risk"] * len(values) + 1e-9


def support_function(sides, direction):
    """sup of direction·ξ over Ξ for each row of ``direction``, with the constraints that it needs."""
    if not sides:
        return 0, [direction == 0]
    if "center" in sides:
        return direction @ sides["center"] + cp.norm(
            direction @ np.linalg.cholesky(sides["shape"]), axis=1
        ), []
    if "C" in sides:
        C, d = sides["C"], sides["d"]
    else:
        identity, d = np.eye(len(sides["lower"])), np.append(sides["upper"], -sides["lower"])
        C, d = np.vstack([identity, -identity])[np.isfinite(d)], d[np.isfinite(d)]
    multipliers = cp.Variable((direction.shape[0], len(d)), nonneg=True)
    return multipliers @ d, [multipliers @ C == direction]


def cvar_test(data):
    """x ↦ whether some weights meet (14) at x."""
    samples, (T, m) = data["samples"], data["rows"]["a"].shape
    slopes, offsets = cp.Parameter((T, m)), cp.Parameter(T)
    alpha, price, s = (cp.Variable(shape, nonneg=True) for shape in (T, (), len(samples)))
    constraints = []
    for t in range(T):
        z = cp.Variable(samples.shape)
        value, needs = support_function(data["support"], z - cp.vstack([alpha[t] * slopes[t]] * len(samples)))
        constraints += [*needs, cp.norm(z, DUAL[data["norm"]], axis=1) <= price]
        constraints.append(value - alpha[t] * offsets[t] + 1 - cp.sum(cp.multiply(z, samples), axis=1) <= s)
    risk = cp.Problem(cp.Minimize(data["radius"] * price + cp.mean(s)), constraints)

    def passes(x):
        slopes.value, offsets.value = affine_at(data, x)
        return risk.solve(cp.CLARABEL) <= data["risk"] + 1e-7

    return passes


def shared_norm_data(seed, kind, norm, risk, radius, n=5, N=12):
    """Rows with signs of both kinds, to which `exact` applies."""
    rng = np.random.default_rng(seed)
    T = 1 if kind == "single" else 2
    m = 2 * n if kind == "knapsack" else 3
    A, a, samples = np.zeros((T, m, n)), np.zeros((T, m)), rng.normal(0.6, 0.6, (N, m))
    if kind == "knapsack":
        A[0, :n], A[1, n:] = -np.eye(n), -3 * np.eye(n)[::-1] * rng.choice([1, 1, -1], (n, 1))
    elif kind == "single":
        A, a = rng.normal(-0.2, 0.5, A.shape), rng.normal(0, 0.3, a.shape)
    else:
        a = rng.normal(0, 0.5, a.shape)
    b = rng.normal(-0.6 if kind == "shifted" else 0, 0.3, (T, n))
    rows = {"A": A, "a": a, "b": b, "h": rng.uniform(2, 3, T) * (1, 2)[:T]}
    data = {"family": "affine", "rows": rows, "samples": samples, "support": {}, "c": rng.normal(1, 0.7, n)}
    return data | {"norm": norm, "risk": risk, "radius": radius}


def best_over_failing_sets(data, failures, model):
    """The greatest c·x under the constraints ``model(x, holds)`` when any ``failures`` samples may fail."""
    N = len(data["samples"])
    x, holds = cp.Variable(len(data["c"])), cp.Parameter(N, nonneg=True)
    problem, best = cp.Problem(cp.Maximize(data["c"] @ x), model(x, holds)), -np.inf
    for failing in itertools.combinations(range(N), failures):
        holds.value = 1.0 - np.isin(np.arange(N), failing)
        best = max(best, problem.solve(cp.CLARABEL))
    return best if np.isfinite(best) else None


@pytest.mark.parametrize(
    ("risk", "N"), [("0.29", 100), ("0.07", 100), ("0.1", 30), ("0.15", 10), ("0.05", 3), ("0.999", 1)]
)
def test_counts_are_free_of_round_off(risk, N):
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(np.arange(N), 0), float(risk))
    amount = Fraction(risk) * N
    assert allowed_failures(chance) == int(amount)
    assert allowed_failures_in_ball(chance) == int(amount) - (amount == int(amount))
    check(cg.Problem([1], chance), "saa", N - 1 - int(amount))


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
@pytest.mark.parametrize("norm", NORMS)
@pytest.mark.parametrize("seed", range(len(LEVELS)))
def test_exact_with_binary_x(kind, norm, seed):
    data = shared_norm_data(seed + 10 * NORMS.index(norm), kind, norm, *LEVELS[seed])
    side = np.array([1, -1, 1, 0, 1])
    expected = best_point(data["c"], lambda x: side @ x <= 2 and is_safe(data, x))
    result = check(problem_of(data, **BINARY, A_ub=side, b_ub=2), "exact", expected)
    assert result.guarantee == "exact"
    assert expected is None or is_safe(data, result.x)


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
def test_exact_with_general_integers(kind):
    data = shared_norm_data(3, kind, 2, 0.25, 0.02, n=3)
    expected = best_point(data["c"], lambda x: is_safe(data, x), range(-2, 5))
    check(problem_of(data, bounds=(-2, 4), integrality=1), "exact", expected)


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
@pytest.mark.parametrize(("norm", "risk"), [(1, 0.25), (2, 0.25), (2, 0.3), (np.inf, 0.2)])
def test_exact_with_continuous_x(kind, norm, risk):
    data = shared_norm_data(int(100 * risk), kind, norm, risk, 0.02, n=3, N=8)
    rows, samples = data["rows"], data["samples"]

    def model(x, holds):
        """The εN smallest distances, times the norm, add up to δN times the norm."""
        slopes = [A @ x + a for A, a in zip(rows["A"], rows["a"], strict=True)]
        units = [np.linalg.norm(a, DUAL[norm]) for a in rows["a"]] if kind == "shifted" else [1, 3]
        length = 1 if kind == "shifted" else cp.norm(slopes[0], DUAL[norm])
        room = cp.Variable(len(samples))
        constraints = [x >= -1, x <= 4, cp.sum_smallest(room, risk * 8) >= 0.02 * 8 * length]
        for slope, b, h, unit in zip(slopes, rows["b"], rows["h"], units, strict=False):
            constraints.append(room <= cp.multiply(holds, samples @ slope + b @ x + h) / unit)
        return constraints

    options = [best_over_failing_sets(data, count, model) for count in range(int(risk * 8) + 1)]
    expected = max(value for value in options if value is not None)
    check(problem_of(data, bounds=(-1, 4)), "exact", expected)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("bounds", [(0, 10), (-1, 3)])
def test_saa_for_every_family(family, bounds):
    data = random_data(1, family, N=7, risk=0.3)
    rows = data["rows"]

    def model(x, holds):
        constraints = [x >= bounds[0], x <= bounds[1]]
        for (i, zeta), t in itertools.product(enumerate(data["samples"]), range(2)):
            value = (rows["A"][t] @ x + rows["a"][t]) @ zeta + rows["b"][t] @ x + rows["h"][t]
            if "Q" in rows:
                value += zeta @ rows["Q"][t] @ zeta
            if "W" in rows:
                value += (rows["W"][t] @ zeta @ zeta) @ x
            if family == "recourse":
                y = cp.Variable(3, nonneg=True)
                constraints += [cp.sum(y) == cp.sum(x) + 0.2, y[0] <= 0.3 * cp.sum(x) + 0.1]
                value -= (rows["cost"][t] @ zeta + rows["base_cost"][t]) @ y
            constraints.append(holds[i] * value >= 0)
        return constraints

    expected = best_over_failing_sets(data, 2, model)
    assert check(problem_of(data, bounds=bounds), "saa", expected).guarantee == "empirical"
    assert check(problem_of(data | {"radius": 0}, bounds=bounds), "exact", expected).guarantee == "exact"


def test_saa_of_the_transport_model():
    samples = np.random.default_rng(0).uniform(0.5, 8, (7, 6))

    def model(x, holds):
        made, wanted, constraints = x[:2], x[2:5], [x[:5] >= 0, x[:2] <= 2]
        for i, costs in enumerate(samples):
            plan = cp.Variable((2, 3), nonneg=True)
            constraints += [cp.sum(plan, axis=1) == made, cp.sum(plan, axis=0) == wanted]
            constraints.append(holds[i] * (x[5] - costs @ cp.vec(plan, order="C")) >= 0)
        return [*constraints, cp.sum(made) >= 2]

    expected = -best_over_failing_sets({"samples": samples, "c": -np.eye(6)[5]}, 2, model)
    check(cg.models.transport(samples, 0.3, 0.1, facilities=2, customers=3), "saa", expected)


def test_saa_with_a_second_stage_that_has_no_upper_bound():
    """Buy x at 3 now, or the rest of 4 units at the sampled price, within a free budget z."""
    rows = cg.Recourse(cost=[[1]], W_ub=[[-1]], R_ub=[[1, 0]], r_ub=-4, b=[0, 1])
    chance = cg.Chance(rows, cg.Wasserstein([1, 2, 2.5, 9, 20], 0), 0.4)
    check(cg.Problem([3, 1], chance, bounds=([0, -np.inf], [4, np.inf])), "saa", 4 * 2.5)


@pytest.mark.parametrize("bounds", [(0, None), None])
@pytest.mark.parametrize(("risk", "radius"), [(0.25, 0.05), (0.3, 0.02), (0.25, 0)])
def test_reserves_need_no_bounds(bounds, risk, radius):
    samples, c = np.random.default_rng(4).normal(2, 1, (12, 3)), np.array([1, 2, 0.5])
    chance = cg.Chance(cg.Affine(a=-np.eye(3), b=np.eye(3)), cg.Wasserstein(samples, radius), risk)

    def model(x, holds):
        room = cp.Variable(12, nonneg=True)
        limits = [room <= cp.multiply(holds, x[t] - samples[:, t]) for t in range(3)]
        return [*limits, cp.sum_smallest(room, risk * 12) >= radius * 12]

    counts = range(4) if radius else [3]
    options = [best_over_failing_sets({"samples": samples, "c": -c}, count, model) for count in counts]
    check(cg.Problem(c, chance, bounds=bounds), "exact", -max(v for v in options if v is not None))


def test_the_compact_layout_keeps_only_the_hardest_samples():
    samples = np.random.default_rng(0).normal(size=(200, 3))
    chance = cg.Chance(cg.Affine(a=-np.eye(3), b=np.eye(3)), cg.Wasserstein(samples, 0.01), 0.05)
    program = cg.compile(cg.Problem(np.ones(3), chance), "exact", layout="compact")
    assert program.constraints["sample"].size == 3 * 10
    assert len(program.integers) <= 3 * 10


@pytest.mark.parametrize(
    "limits",
    [
        {"bounds": (0, None)},  # the samples bound x
        {"A_ub": [[1, 1], [1, -1], [-1, 1], [-1, -1]], "b_ub": 9},  # no single row does
        {"cones": cg.SecondOrderCone(np.eye(2), d=9)},
    ],
)
def test_bounds_that_are_only_implied(limits):
    samples = np.random.default_rng(2).uniform(0.5, 2, (10, 2))
    chance = cg.Chance(cg.Affine(A=-np.eye(2), h=3), cg.Wasserstein(samples, 0.01), 0.3)
    boxed = cg.Problem(
        [1, 1.2], chance, sense="max", **limits | {"bounds": (0 if "bounds" in limits else -9, 9)}
    )
    for form in ("exact", "saa"):
        check(
            cg.Problem([1, 1.2], chance, sense="max", **limits),
            form,
            cg.solve(cg.compile(boxed, form)).objective,
        )


def test_a_missing_bound_is_named():
    chance = cg.Chance(cg.Affine(A=np.eye(2), h=1), cg.Wasserstein([[1, 2], [2, -1], [-3, 1]], 0.1), 0.4)
    with pytest.raises(cg.ModelError, match=r"bounds: .* bound x\[0\], x\[1\]\. .*form='cvar'"):
        cg.compile(cg.Problem([1, 1], chance), "exact")


def test_rows_without_uncertainty_simply_hold():
    ball = cg.Wasserstein([1.0, 2, 3, 10], 0.1)
    problem = cg.Problem(
        [1, -1], cg.Chance(cg.Affine(a=[[-1], [0]], b=[[1, 0], [0, -1]], h=[0, 2]), ball, 0.5)
    )
    check(problem, "exact", 3 + 0.4 - 2)  # the budget of 0.4 must not carry the sample at 3 past x
    check(cg.Problem([1], cg.Chance(cg.Affine(b=[1], h=-2), ball, 0.5)), "exact", 2)


@pytest.mark.parametrize("support", SUPPORTS)
@pytest.mark.parametrize("norm", NORMS)
def test_binary_cvar_for_every_support_and_norm(support, norm):
    data = random_data(SUPPORTS.index(support), support=support, norm=norm, N=6, n=4, risk=0.3, radius=0.1)
    data["rows"]["h"] *= 0.8
    data["rows"]["A"][:, :, 0] *= -0.2
    expected = best_point(data["c"], cvar_test(data))
    assert expected < data["c"].sum()
    assert check(problem_of(data, **BINARY), "binary_cvar", expected).guarantee == "safe"


@pytest.mark.parametrize("kind", ["knapsack", "single", "shifted"])
@pytest.mark.parametrize("seed", range(len(LEVELS)))
def test_binary_cvar_with_side_constraints(kind, seed):
    data = shared_norm_data(seed, kind, 2, *LEVELS[seed])
    side, passes = np.array([1, -1, 1, 0, 1]), cvar_test(data)
    expected = best_point(data["c"], lambda x: side @ x <= 2 and passes(x))
    result = check(problem_of(data, **BINARY, A_ub=side, b_ub=2), "binary_cvar", expected)
    assert expected is None or is_safe(data, result.x)


@pytest.mark.parametrize("form", ["binary_cvar", "exact", "saa"])
@pytest.mark.parametrize(("capacity", "expected"), [(1e-3, 0), (0, 0), (-1e-3, None)])
def test_a_knapsack_in_which_nothing_fits(form, capacity, expected):
    weights = np.random.default_rng(0).uniform(1, 10, (10, 2, 3))
    check(cg.models.knapsack([1, 2, 3], weights, capacity, 0.2, 0.5), form, expected)


@pytest.mark.parametrize("form", ["binary_cvar", "exact"])
def test_a_slope_that_cancels_is_not_lost(form):
    """(x_0 − x_1) ξ ≥ 0 holds for every ξ where the two agree."""
    chance = cg.Chance(cg.Affine(A=[[1, -1]]), cg.Wasserstein([-1, 1, -2, 2], 0.1), 0.3)
    check(cg.Problem([3, -1], chance, sense="max", **BINARY), form, 2)


def test_the_robust_set_is_not_lost():
    """x ≥ ξ on [0, 1] holds at x = 1 with no margin, which no finite weight shows."""
    ball = cg.Wasserstein([0.2, 1, 1], 0.1, support=cg.Box(0, 1))
    chance = cg.Chance(cg.Affine(a=[[-1], [-1]], b=np.eye(2)), ball, 0.1)
    check(cg.Problem([1, 1], chance, **BINARY), "binary_cvar", 2)


def test_the_full_knapsack_is_the_printed_model():
    problem = cg.models.knapsack(
        np.ones(20), np.random.default_rng(0).uniform(1, 10, (6, 3, 20)), 50, 0.1, 0.02
    )
    program = cg.compile(problem, "binary_cvar")
    shapes = {name: program.variables[name].shape for name in ("z", "s", "y", "alpha")}
    assert shapes == {"z": (6, 3, 60), "s": (6,), "y": (3, 20), "alpha": (3,)}
    assert weight_limits(problem.chances[0]).limits == pytest.approx(0.1 / 0.02)
    assert (len(program.integers), len(program.cones.second_order), program.notes) == (20, 3, ())
    result = cg.solve(cg.compile(problem, "binary_cvar", layout="compact"), solver="highs")
    assert result.status == "optimal"


def test_index_maps_hold_the_products_and_slopes():
    data = shared_norm_data(0, "knapsack", 2, 0.25, 0.03)
    found = cg.solve(cg.compile(problem_of(data, **BINARY), "binary_cvar")).variables
    assert found["x"].any()
    assert found["y"] == pytest.approx(np.outer(found["alpha"], found["x"]), abs=1e-5)
    assert found["z"][3] == pytest.approx(found["alpha"][:, None] * affine_at(data, found["x"])[0], abs=1e-5)


@pytest.mark.parametrize("kind", ["one sign", "integer", "real"])
def test_derived_limits_cover_every_corner(kind):
    rng = np.random.default_rng(0)
    A = {"one sign": rng.uniform(0.1, 1, 15), "integer": rng.integers(1, 9, 15), "real": rng.normal(size=15)}[
        kind
    ]
    A = A * (-1) ** np.arange(15) if kind == "integer" else A
    M = weight_limits(cg.Chance(cg.Affine(A=[A], h=100), cg.Wasserstein([1, 2], 0.1), 0.2))
    norms = np.abs(np.array(list(itertools.product((0, 1), repeat=15))) @ A)
    assert M.proved[0] == (kind != "real")
    if M.proved[0]:
        assert M.limits[0] == pytest.approx(0.2 / 0.1 / norms[norms > 0].min())


def test_a_limit_that_is_not_proved_is_noted_and_reported():
    ball = cg.Wasserstein([0, 0.5], 0, support=cg.Box(0, 9))
    problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), ball, 0.6), **BINARY)
    assert "assumes weight_limit" in cg.compile(problem, "binary_cvar").notes[0]
    # x = 1 needs 0.01α + (1 − 0.5α) ≤ 0.412, that is α ≥ 1.2.
    problem = cg.Problem(
        [1], cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([0.5], 0.01), 0.412), **BINARY
    )
    check(problem, "binary_cvar", None, weight_limit=1.1)
    for limit, reported in ((1.2, True), (100, False)):
        program = cg.compile(problem, "binary_cvar", weight_limit=limit)
        result = cg.solve(program)
        assert (result.objective, bool(program.notes)) == (1, reported)
        assert ("alpha[0] ended on" in weights_on_limit(program, result.primal)) == reported


@pytest.mark.parametrize("form", ["binary_cvar", "exact", "saa"])
def test_several_chance_constraints(form):
    parts = [
        shared_norm_data(7, "knapsack", 2, 0.25, 0.02),
        shared_norm_data(8, "shifted", 1, 0.2, 0.05, N=9),
    ]
    tests = [
        cvar_test(data)
        if form == "binary_cvar"
        else lambda x, data=data: is_safe(data | {"radius": 0} if form == "saa" else data, x)
        for data in parts
    ]
    problem = cg.Problem(parts[0]["c"], list(map(chance_of, parts)), sense="max", **BINARY)
    check(problem, form, best_point(parts[0]["c"], lambda x: all(passes(x) for passes in tests)))
    assert cg.compile(problem, form).variables["s[1]"].shape == (9,)


@pytest.mark.parametrize("form", ["cvar", "cvar_relax", "bonferroni", "robust"])
def test_integers_in_the_continuous_forms(form):
    data = random_data(0, N=5, n=2)
    data["rows"]["h"] *= 1.5

    def feasible(x):
        return cg.solve(cg.compile(problem_of(data, bounds=(x, x)), form)).status == "optimal"

    expected = best_point(data["c"], feasible, range(6))
    assert 0 < expected < 5 * data["c"].sum()
    assert check(problem_of(data, bounds=(0, 5), integrality=1), form, expected).solver == "scip"


@pytest.mark.parametrize("instance", range(1, 9))
def test_orlib_optima(instance):
    numbers = np.array(data_path(f"orlib/instance{instance}.txt").read_text().split(), float)
    n, T = numbers[:2].astype(int)
    values, weights, capacity = np.split(numbers[3:], [n, n + T * n])
    problem = cg.models.knapsack(values, weights.reshape(1, T, n), capacity, 0.1, 0)
    assert cg.solve(problem).objective == pytest.approx(numbers[2])
    if instance < 8:
        check(problem, "exact", numbers[2])
    if n <= 15:
        check(problem, "binary_cvar", numbers[2])


@pytest.mark.parametrize(
    ("form", "data", "keywords", "words"),
    [
        ("exact", random_data(0), {}, "has a support"),
        ("exact", random_data(0, support="free"), {}, "do not share one norm"),
        ("exact", random_data(0, "quadratic", "free"), {}, "rows are Quadratic"),
        ("binary_cvar", random_data(0, "recourse"), BINARY, "needs Affine rows"),
        ("binary_cvar", random_data(0), {"integrality": 1}, r"x\[0\] is not one"),
    ],
)
def test_a_form_that_does_not_apply_names_one_that_does(form, data, keywords, words):
    problem = problem_of(data, **keywords)
    with pytest.raises(cg.ModelError, match=f"{words}.*form='cvar'"):
        cg.compile(problem, form)
    assert not exact_applies(problem)
    assert exact_applies(problem_of(data | {"radius": 0}))


def test_a_bad_weight_limit():
    with pytest.raises(cg.ModelError, match="weight_limit must be positive"):
        cg.compile(problem_of(random_data(0), **BINARY), "binary_cvar", weight_limit=0)
