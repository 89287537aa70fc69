"""Integer weights are repeated samples, and a scale is a change of coordinates."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import conicgen as cg
from benchmarks import models
from tests.forms.enumeration import shared_norm_data
from tests.random_problems import chance_of, datasets, random_data

CONVEX = ("cvar", "cvar_relax", "bonferroni", "robust")
QUICK = settings(max_examples=12, deadline=None, derandomize=True, phases=[Phase.generate])
seeds = st.integers(0, 10**6)


def weighted_and_repeated(chance, seed):
    counts = (
        np.random.default_rng(seed).integers(0, 4, len(chance.ball.samples))
        + np.eye(len(chance.ball.samples), dtype=int)[0]
    )
    ball = chance.ball
    balls = [
        cg.Wasserstein(ball.samples, ball.radius, ball.norm, ball.support, weights=counts / counts.sum()),
        cg.Wasserstein(ball.samples.repeat(counts, 0), ball.radius, ball.norm, ball.support),
    ]
    return [cg.Chance(chance.rows, one, chance.risk) for one in balls]


def scaled_and_plain(data, seed):
    """The data's constraint with a scale on ξ = S·η, and as it stands in η."""
    rng, rows, sides = np.random.default_rng(seed), dict(data["rows"]), dict(data["support"])
    m = data["samples"].shape[1]
    scale = 10.0 ** rng.integers(-2, 5, m)
    S = np.diag(scale)
    if seed % 2 and "lower" not in sides:
        scale = S = S @ (np.eye(m) + 0.3 * rng.uniform(-1, 1, (m, m)))
    inverse = np.linalg.inv(S)
    rows |= {"A": inverse.T @ rows["A"], "a": rows["a"] @ inverse}
    rows |= {name: inverse.T @ rows[name] @ inverse for name in ("Q", "W") if name in rows}
    rows |= {"cost": rows["cost"] @ inverse} if "cost" in rows else {}
    changes = {"lower": lambda v: scale * v, "upper": lambda v: scale * v, "C": lambda C: C @ inverse}
    changes |= {"center": lambda v: S @ v, "shape": lambda M: S @ M @ S.T, "d": lambda d: d}
    sides = {name: changes[name](value) for name, value in sides.items()}
    chance = chance_of(data | {"rows": rows, "support": sides, "samples": data["samples"] @ S.T})
    chance.ball.scale = scale
    return chance, chance_of(data), S


def assert_alike(chances, c, form, layouts=(None, "full", "compact"), **keywords):
    first, second = (cg.Problem(c, one, **{"sense": "max", "bounds": (0, 10)} | keywords) for one in chances)
    expected = cg.solve(second, form)
    for layout in layouts:
        result = cg.solve(first, form, layout=layout)
        assert result.status == expected.status
        assert expected.x is None or result.objective == pytest.approx(expected.objective, rel=2e-5, abs=1e-6)
    if expected.x is not None:
        ours, theirs = (cg.certify(problem, 0.97 * expected.x + 0.05) for problem in (first, second))
        assert ours.violation == pytest.approx(theirs.violation, abs=1e-5)
        assert ours.empirical_violation == pytest.approx(theirs.empirical_violation)
        assert (ours.max_radius or 0) == pytest.approx(theirs.max_radius or 0, rel=1e-4, abs=1e-7)


@pytest.mark.parametrize("form", [*CONVEX, "saa"])
@QUICK
@given(datasets(N=st.integers(2, 7)), seeds)
def test_any_family_and_support(form, data, seed):
    assert_alike(weighted_and_repeated(chance_of(data), seed), data["c"], form)
    assert_alike(scaled_and_plain(data, seed)[:2], data["c"], form, [(None, "full", "compact")[seed % 3]])


@pytest.mark.parametrize(
    ("form", "integrality"), [("exact", 0), ("exact", 1), ("saa", 1), ("binary_cvar", 1)]
)
@QUICK
@given(
    seeds,
    st.sampled_from(["single", "shifted"]),
    st.sampled_from([1, 2, np.inf]),
    st.sampled_from([0.0, 0.02]),
)
def test_the_integer_forms(form, integrality, seed, kind, norm, radius):
    data = shared_norm_data(seed, kind, norm, 0.25, radius or 0.01 * (form == "binary_cvar"), n=4, N=7)
    keywords = {"bounds": (0, 1), "integrality": integrality}
    assert_alike(weighted_and_repeated(chance_of(data), seed), data["c"], form, **keywords)
    assert_alike(scaled_and_plain(data, seed)[:2], data["c"], form, [None, "compact"], **keywords)


@pytest.mark.parametrize("form", CONVEX[:3])
@pytest.mark.parametrize(
    ("T", "N", "support"), [(3, 300, "polyhedron"), (3, 1500, "free"), (14, 120, "free")]
)
def test_weights_on_the_fast_routes(form, T, N, support):
    data = random_data(1, support=support, norm=1, N=N, T=T, radius=0.002)
    assert_alike(weighted_and_repeated(chance_of(data), 0), data["c"], form, [None])


@pytest.mark.parametrize("radius", [0.0, 0.003])
def test_weights_in_the_searches_and_bounds(radius):
    model = models.reserves(0, 60, radius=radius, zones=4, plants=6)
    chances = weighted_and_repeated(model.problem().chances[0], 0)
    assert_alike(chances, -model.c, "exact", [None], bounds=(0, None))
    data = random_data(3, support="free", N=14, T=1, radius=radius)
    first, second = (
        cg.Problem(data["c"], one, sense="max", bounds=(0, 10))
        for one in weighted_and_repeated(chance_of(data), 1)
    )
    optimum, result = cg.solve(second, "exact"), cg.solve(first)
    assert (
        0.95 * optimum.objective
        <= result.objective
        <= optimum.objective * (1 + 1e-6)
        <= result.bound * (1 + 2e-6)
    )
    assert cg.solve(first, "cvar").marginals.risk == pytest.approx(
        cg.solve(second, "cvar").marginals.risk, rel=1e-3
    )


@QUICK
@given(datasets(N=st.integers(2, 6)), seeds)
def test_losses_and_worst_case_points(data, seed):
    (scaled, plain, S), x = scaled_and_plain(data, seed), [1, 0.5, 2]
    for pair in (weighted_and_repeated(plain, seed), (scaled, plain)):
        ours, theirs = (cg.worst_loss(cg.Loss(one.rows, one.ball, cvar=1, risk=0.3), x) for one in pair)
        assert ours.value == pytest.approx(theirs.value, rel=1e-5, abs=1e-5)
    attained = cg.sample_loss(
        cg.Loss(plain.rows, plain.ball, cvar=1, risk=0.3),
        x,
        np.linalg.solve(S, ours.points.T).T,
        weights=ours.weights,
    )
    assert attained == pytest.approx(ours.value, abs=1e-3)
    ours, theirs = cg.certify(scaled, x), cg.certify(plain, x)
    assert ours.weights @ ours.points == pytest.approx(S @ (theirs.weights @ theirs.points), rel=1e-2)


def test_folds_carry_their_weights():
    demands, weights = np.array([1.0, 5, 2, 3, 9]), np.array([0.3, 0.2, 0.1, 0.4, 0])
    chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein(demands, 0, weights=weights), risk=0.45)
    # Either half keeps its heavier sample alone: 3 covers the demand 1, and 1 covers nothing.
    score = cg.choose_radius(cg.Problem([1], chance), [0], folds=2, seed=None).reliabilities[0]
    assert score.value == pytest.approx(0.3) and score.samples == 4
    assert cg.reliability(chance, [2.5], demands, weights=weights).value == pytest.approx(0.4)


def test_labelled_weights_and_scales_are_matched():
    samples = pd.DataFrame([[1.0, 10], [2, 30]], ["dry", "wet"], ["MW", "price"])
    ball = cg.Wasserstein(
        samples, 1, weights=pd.Series({"wet": 0.2, "dry": 0.8}), scale=pd.Series({"price": 9, "MW": 2})
    )
    assert ball.weights.tolist() == [0.8, 0.2] and ball.scale.tolist() == [2, 9]


def test_samples_with_more_axes_are_read_in_c_order():
    errors = np.random.default_rng(0).normal(size=(30, 4, 3))
    sizes, rows = np.arange(1.0, 13).reshape(4, 3), cg.Affine(a=np.eye(12), b=np.eye(12))
    shaped, flat = (
        cg.Problem(
            np.arange(1, 13), cg.Chance(rows, cg.Wasserstein(e, 0.01, 1, cg.Box(-5 - s, 9), scale=s), 0.2)
        )
        for e, s in ((np.asfortranarray(errors), sizes), (errors.reshape(30, 12), sizes.ravel()))
    )
    x = cg.solve(shaped, "cvar").x
    assert x == pytest.approx(cg.solve(flat, "cvar").x) and shaped.chances[0].ball.shape == (4, 3)
    assert cg.reliability(shaped, x, 2 * errors) == cg.reliability(flat, x, 2 * errors.reshape(30, 12))


def test_columns_of_unlike_spread_are_pointed_out():
    samples = np.random.default_rng(0).normal(size=(20, 2)) * [500, 0.1]
    ball = cg.Wasserstein(samples, 0.01)
    problem = cg.Problem([1, 1], cg.Chance(cg.Affine(a=np.eye(2), b=np.eye(2)), ball, 0.2))
    assert "give Wasserstein a scale" in cg.solve(problem).message
    ball.scale = samples.std(0)
    assert "scale" not in cg.solve(problem).message


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"weights": [0.5, 0.7, -0.2]}, r"weights\[2\] is -0.2"),
        ({"weights": [1, 2, 3]}, "add up to 1, not 6"),
        ({"weights": [0.5, 0.5]}, "3 entries, one per sample"),
        ({"weights": [0.5, 0.5, np.nan]}, "weights"),
        ({"scale": [1, 0]}, r"scale\[1\] is 0"),
        ({"scale": [1, 2, 3]}, "needs 2 entries"),
        ({"scale": [[1, 2], [2, 4]]}, "invertible"),
    ],
)
def test_bad_weights_and_scales_are_refused(keywords, words):
    with pytest.raises(cg.ModelError, match=words):
        cg.Wasserstein(np.ones((3, 2)), 0.1, **keywords)
