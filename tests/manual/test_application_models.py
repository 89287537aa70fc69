"""The applications' arrays against simulations of what they describe, and their optima against CVXPY."""

from dataclasses import replace

import cvxpy as cp
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import conicgen as cg
from benchmarks import cvxpy_peer, models, third_party
from benchmarks.models.grid import generated_grid
from benchmarks.models.wind import generated_wind
from benchmarks.workloads import workload
from tests import transcription

seeds = st.integers(0, 10_000)
SMALL = {
    "day_ahead": {"case": "case5_pjm", "hours": 2},
    "inventory": {"periods": 3, "plants": 2},
    "distribution": {"factories": 2, "centres": 4},
    "reserves": {"zones": 3, "plants": 5},
    "facilities": {"sites": 5, "customers": 4},
    "controller": {"horizon": 2, "state": (0.7, 0.8, -2, 0)},
}
pytestmark = pytest.mark.filterwarnings("ignore:using (a )?generated")


@pytest.fixture(autouse=True, scope="module")
def no_third_party_data(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(third_party.VARIABLE, str(tmp_path_factory.mktemp("empty")))
        yield


def row_values(model, x, xi):
    return ((model.A @ x).reshape(model.a.shape) + model.a) @ xi + model.b @ x + model.h


def random_point(model, seed):
    return np.random.default_rng(seed).normal(size=len(model.c)), model.samples[0]


@given(seeds)
def test_dispatch_rows_are_the_margins_of_each_hour(seed):
    hours, grid, wind = 3, generated_grid("case30_ieee"), generated_wind()
    model = models.day_ahead(seed, 2, hours=hours)
    x, xi = random_point(model, seed)
    plans, size = x.reshape(hours, 4, -1), 0.3 * grid.demand.sum() / 7
    margins, imbalances = [], []
    for hour, ((output, share, up, down), errors) in enumerate(zip(plans, xi.reshape(hours, 7), strict=True)):
        response = -share * size * errors.sum()
        injected = -grid.demand * (0.8 - 0.15 * np.cos(2 * np.pi * (hour - 4) / 24))
        np.add.at(injected, grid.farm_buses, size * wind.forecast[hour])
        np.add.at(injected, grid.unit_buses, output)
        imbalances.append(injected.sum())
        np.add.at(injected, grid.farm_buses, size * errors)
        np.add.at(injected, grid.unit_buses, response)
        flows = grid.ptdf @ injected
        margins += [up - response, down + response, grid.line_limits - flows, grid.line_limits + flows]
    assert row_values(model, x, xi) == pytest.approx(np.concatenate(margins))

    output, share, up, down = plans.swapaxes(0, 1)
    assert model.A_eq @ x - model.b_eq == pytest.approx([*imbalances, *(share.sum(1) - 1)])
    steps, most = np.diff(output, axis=0), grid.unit_limits
    excess = [output + up - most, down - output, steps - most / 2, -steps - most / 2]
    assert model.A_ub @ x - model.b_ub == pytest.approx(np.concatenate(excess).ravel())
    assert model.c @ x == pytest.approx((output + (up + down) / 5).sum(0) @ grid.prices)


@given(seeds, st.integers(1, 6), st.integers(1, 3))
def test_inventory_rows_follow_the_stock(seed, periods, plants):
    model = models.inventory(seed, 2, periods=periods, plants=plants)
    x, errors = random_point(model, seed)
    made = np.zeros((plants, periods))
    for plant, numbers in enumerate(map(iter, x.reshape(plants, -1))):
        made[plant] = [next(numbers) for _ in range(periods)]
        made[plant] += [sum(next(numbers) * error for error in errors[:now]) for now in range(periods)]
    demand = 1000 + 500 * np.sin(2 * np.pi * np.arange(periods) / periods) + errors
    stock = 1000 + np.cumsum(made.sum(0) - demand)
    margins = [made.ravel(), 1700 / plants - made.ravel(), stock - 500, 2000 - stock]
    assert row_values(model, x, errors) == pytest.approx(np.concatenate(margins))


@given(seeds, st.integers(1, 6))
def test_controller_rows_and_cost_follow_the_mass(seed, horizon):
    start = np.random.default_rng([seed, 1]).normal(size=(2, 2))  # each axis has a position and a speed
    model = models.controller(seed, 2, state=start.ravel(), horizon=horizon)
    forces, noise = random_point(model, seed)

    def moved(state, force):
        position, speed = state.T
        return np.column_stack([position + 0.2 * speed + 0.2**2 / 2 * force, speed + 0.2 * force])

    def simulated(forces):
        planned, actual, margins, cost = start, start, [], 0.05 * forces @ forces
        for force, push in zip(forces.reshape(-1, 2), noise.reshape(-1, 2), strict=True):
            planned, actual = (
                moved(planned, force),
                moved(actual, force + push - (actual - planned) @ [1.5, 2]),
            )
            margins += [[1, 1.2] - actual, actual + np.array([6, 1.2])]
            cost += ((planned - [1, 0]) ** 2 @ [1, 0.1]).sum()
        return np.ravel(margins), cost

    margins, cost = simulated(forces)
    assert row_values(model, forces, noise) == pytest.approx(margins)
    assert model.c @ forces + forces @ model.quadratic @ forces / 2 == pytest.approx(
        cost - simulated(0 * forces)[1]
    )


@given(seeds)
def test_distribution_rows_are_each_centres_surplus(seed):
    model = models.distribution(seed, 5, factories=2, centres=3)
    x, demand = random_point(model, seed)
    assert row_values(model, x, demand) == pytest.approx(x.reshape(2, 3).sum(0) - demand)
    assert model.A_ub @ x == pytest.approx(x.reshape(2, 3).sum(1))
    assert model.b_ub.sum() == pytest.approx(1.5 * model.samples.sum(1).max())


@given(seeds)
def test_facility_rows_are_each_sites_spare_capacity(seed):
    model = models.facilities(seed, 2, sites=3, customers=4)
    x, demand = random_point(model, seed)
    is_open, shares, capacity = x[:3], x[3:].reshape(3, 4), model.b.diagonal()
    assert row_values(model, x, demand) == pytest.approx(capacity * is_open - shares @ demand)
    assert model.A_ub @ x - model.b_ub == pytest.approx((shares - is_open[:, None]).ravel())
    assert model.A_eq @ x - model.b_eq == pytest.approx(shares.sum(0) - 1)
    assert np.flatnonzero(model.integrality).tolist() == [0, 1, 2]


def transcribed_optimum(model):
    """``cvar`` one sample and row at a time, with the integers fixed in every possible way."""
    n = len(model.c)
    rows = {
        "A": model.A.toarray().reshape(*model.a.shape, n),
        "a": model.a,
        "b": model.b.toarray(),
        "h": model.h,
    }
    x = cp.Variable(n, bounds=[model.lower, model.upper])
    constraints = transcription.chance_constraints(vars(model) | {"rows": rows, "support": {}}, "cvar", x)
    constraints += [] if model.A_ub is None else [model.A_ub @ x <= model.b_ub]
    constraints += [] if model.A_eq is None else [model.A_eq @ x == model.b_eq]
    cost = model.c @ x + (0 if model.quadratic is None else cp.quad_form(x, model.quadratic) / 2)
    if model.integrality is None:
        return cp.Problem(cp.Minimize(cost), constraints).solve(solver="CLARABEL")
    binaries = np.flatnonzero(model.integrality)
    choice = cp.Parameter(len(binaries))
    fixed, values = cp.Problem(cp.Minimize(cost), [*constraints, x[binaries] == choice]), []
    for choice.value in map(np.array, np.ndindex(*[2] * len(binaries))):
        values.append(fixed.solve(solver="CLARABEL"))
    return min(values)


@pytest.mark.parametrize("name", SMALL)
def test_cvar_optimum(name):
    model = getattr(models, name)(0, 6, risk=0.25, **SMALL[name])
    expected = transcribed_optimum(model)
    result = cg.solve(model.problem(), "cvar")
    assert result.status == "optimal" and result.objective == pytest.approx(expected, rel=1e-5)
    peer = cvxpy_peer.affine_cvar(model).solve(solver="CLARABEL" if model.integrality is None else "SCIP")
    assert peer == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("norm", [1, 2, np.inf])
def test_the_cvxpy_peer_under_each_norm(norm):
    model = replace(models.inventory(1, 6, risk=0.25, radius=5, **SMALL["inventory"]), norm=norm)
    peer = cvxpy_peer.affine_cvar(model).solve(solver="CLARABEL")
    assert peer == pytest.approx(transcribed_optimum(model), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "checksum"),
    [
        ("inventory", 404015.36527156597),
        ("distribution", 36579263.5652589),
        ("reserves", 3325209.7396831005),
        ("facilities", 25019981.820726078),
        ("controller", 1148.1328452010355),
    ],
)
def test_a_seed_keeps_its_numbers(name, checksum):
    model = getattr(models, name)(0)
    arrays = (model.c, model.samples, model.h, model.b.toarray())
    total = sum(np.sqrt(np.arange(1, array.size + 1)) @ array.ravel() for array in arrays)
    assert total == pytest.approx(checksum, rel=1e-9)


def test_seeds_give_the_optima_in_the_manual():
    model, form = workload("box-l1", 100, seed=1)
    assert cg.solve(model.problem(), form).objective == pytest.approx(7.978855, abs=1e-5)
    reserves = models.reserves(0, 1000, risk=0.05, radius=0).problem()
    assert cg.solve(reserves, "saa").objective == pytest.approx(46.392, abs=1e-3)


def test_the_streams_of_an_instance_share_its_distribution():
    logs = [np.log(models.transport_costs(3, 20_000, stream)) for stream in (1, 2)]
    assert abs(logs[0] - logs[1]).mean() > 1 and logs[0].std(0) == pytest.approx(2, abs=0.05)
    assert logs[0].mean(0) == pytest.approx(logs[1].mean(0), abs=0.1)
    assert np.corrcoef(logs[0].T) == pytest.approx(np.corrcoef(logs[1].T), abs=0.05)
    first, second = (models.knapsack(3, 5, risk=0.1, radius=0, stream=stream) for stream in (1, 2))
    assert np.array_equal(first.values, second.values) and (first.weights != second.weights).all()


@pytest.mark.parametrize("support", ["free", "box", "polyhedron", "ellipsoid"])
@pytest.mark.parametrize("family", ["affine", "quadratic", "weighted"])
def test_capacity_models_state_their_arrays(family, support):
    model = models.capacities(0, 4, T=2, m=2, n=3, family=family, support=support, risk=0.3, radius=0.3)
    fields = {
        "box": ("lower", "upper"),
        "polyhedron": ("C", "d"),
        "ellipsoid": ("center", "shape"),
        "free": (),
    }
    data = {name: value for name, value in vars(model).items() if value is not None}
    status, value = transcription.optimum(
        data | {"rows": data, "support": {name: data[name] for name in fields[support]}}, "cvar"
    )
    result = cg.solve(model.problem(), "cvar")
    assert result.status == status == "optimal" and result.objective == pytest.approx(value, rel=1e-5)
