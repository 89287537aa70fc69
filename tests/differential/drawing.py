"""Small models whose numbers are near one, so that any solver gets them right."""

from dataclasses import replace
from functools import partial

import numpy as np

from tests.differential.model import (
    Box,
    Chance,
    Ellipsoid,
    Loss,
    Model,
    Polyhedron,
    SecondOrderCone,
    SecondStage,
    SemidefiniteCone,
)

#: Enough samples for sample generation to leave most of them out.
MANY = (100, 200, 400)
#: Seeds from here on also draw losses, weights and scales. Earlier ones keep the models that showed faults.
FULL_RANGE = 100_000


def kind_of(seed):
    return list(KINDS)[seed % len(KINDS)]


def draw(seed):
    rng = np.random.default_rng([seed, 0])
    N = rng.choice(MANY) if rng.random() < 0.3 else rng.choice([5, 8, 10, 12, 30])
    model = KINDS[kind_of(seed)](rng, int(N))
    model = with_conflict(rng, model) if rng.random() < 0.05 else model
    return with_losses(rng, model) if seed >= FULL_RANGE and rng.random() < 0.4 else model


def pick(rng, *choices):
    return choices[rng.integers(len(choices))]


def noise(rng, N, m):
    """Within ±50, which keeps every need far below a link's M."""
    shape = pick(rng, "normal", "uniform", "ties", "mostly equal", "heavy", "outlier")
    if shape == "uniform":
        return rng.uniform(-2, 2, (N, m))
    if shape == "ties":
        return rng.integers(-2, 3, (N, m)).astype(float)
    if shape == "mostly equal":
        return np.where(rng.random((N, m)) < 0.3, rng.integers(0, 5, (N, m)), -1.0)
    if shape == "heavy":
        return rng.standard_t(2, (N, m)).clip(-50, 50)
    samples = rng.normal(size=(N, m))
    if shape == "outlier":
        samples[0, rng.integers(m)] = pick(rng, -50, -15, 15, 50)
    return samples


def support_around(rng, samples, spread):
    """A support that holds the samples, often with some on its border."""
    shape = pick(rng, None, None, None, "box", "half box", "polyhedron", "ellipsoid")
    m, room = samples.shape[1], spread * pick(rng, 0, 0.1, 1)
    if shape in ("box", "half box"):
        open_above = (rng.random(m) < 0.7) & (shape == "half box")
        return Box(samples.min(0) - room, np.where(open_above, np.inf, samples.max(0) + room))
    if shape == "polyhedron":
        C = rng.normal(size=(rng.integers(1, 2 * m + 3), m))
        return Polyhedron(C, (samples @ C.T).max(0) + room)
    if shape == "ellipsoid":
        center = samples.mean(0)
        axes = np.linalg.cholesky(np.atleast_2d(np.cov(samples.T)) + 0.2 * spread**2 * np.eye(m))
        farthest = np.linalg.norm(np.linalg.solve(axes, (samples - center).T), axis=0).max()
        return Ellipsoid(center, (max(farthest, 1) + 0.01 + room) ** 2 * axes @ axes.T)
    return None


def chance_on(rng, samples, b, *, A=0, a=0, h=0, spread=1.0, plain=False, **family):
    """Rows with a random risk and ball. ``plain`` keeps to R^m, where the exact form applies."""
    (N, m), (T, n) = samples.shape, np.shape(b)
    risk = pick(rng, 0.05, 0.1, 0.2, 0.25, 1 / N, 2 / N) if N <= 12 else pick(rng, 0.01, 0.05, 0.1, 0.3)
    return Chance(
        A=np.full((T, m, n), A, float),
        a=np.full((T, m), a, float),
        b=np.array(b, float),
        h=np.full(T, h, float),
        samples=samples,
        risk=risk,
        radius=risk * spread * pick(rng, 0, 0, 1e-3, 0.02, 0.1, 0.1, 0.3, 0.3, 1, 5),
        norm=pick(rng, 1, 2, np.inf),
        support=None if plain else support_around(rng, samples, spread),
        **family,
    )


def sometimes_convex_cost(rng, n):
    factor = np.diag(rng.uniform(0.2, 1, n)) + pick(rng, 0, 0.2) * rng.normal(size=(n, n))
    return factor @ factor.T if rng.random() < 0.3 else None


def with_rows(model, A, b):
    return replace(model, A_ub=np.vstack([model.A_ub, A]), b_ub=np.append(model.b_ub, b))


def with_conflict(rng, model):
    """Two linear rows that no decision meets."""
    row, level = rng.uniform(0.5, 1.5, len(model.c)), rng.uniform(1, 5)
    return with_rows(model, [row, -row], [level, -level - pick(rng, 0.05, 1)])


def with_losses(rng, model):
    """On the first chance constraint's rows and a few of its samples: as a cost, under a limit, or both."""
    chance = model.chances[0]
    on = replace(
        chance, samples=chance.samples[:12], risk=pick(rng, 0.1, 0.25, 0.5), radius=pick(rng, 0, 0.02, 0.1)
    )
    limits = pick(rng, [None], [None], [rng.uniform(-0.5, 0)], [None, 0.0])
    return replace(
        model, losses=tuple(Loss(on, *pick(rng, (0.3, 0), (0, 0.2), (0.2, 0.1)), limit) for limit in limits)
    )


def reserves(rng, N):
    """Cover each demand, perhaps in whole units, within a budget, or under a second chance constraint."""
    n = rng.integers(2, 4)
    chances = [chance_on(rng, 4 + noise(rng, N, n), np.eye(n), a=-np.eye(n))]
    if rng.random() < 0.3:
        chances.append(chance_on(rng, 5 * n + noise(rng, N, 1), np.ones((1, n)), a=-1))
    integer = rng.random(n) < (0.6 if N <= 30 and rng.random() < 0.4 else 0)
    model = Model(rng.uniform(1, 3, n), chances, 0, integer=integer, quadratic=sometimes_convex_cost(rng, n))
    return with_rows(model, np.ones(n), n * rng.uniform(4, 9)) if rng.random() < 0.4 else model


def sites(rng, N):
    """Capacity needs an open site."""
    k, T = rng.integers(2, 4), rng.integers(1, 3)
    cover = np.hstack([rng.uniform(0.5, 1, (T, k)), np.zeros((T, k))])
    chance = chance_on(rng, 4 + noise(rng, min(N, 30), T), cover, a=-np.eye(T), plain=rng.random() < 0.6)
    switch = np.arange(2 * k) >= k
    c = np.where(switch, rng.uniform(2, 10, 2 * k), rng.uniform(1, 2, 2 * k))
    links = tuple((j, k + j) for j in range(k))
    return Model(c, [chance], 0, np.where(switch, 1, np.inf), switch, links=links)


def knapsack(rng, N):
    """Pack items of uncertain weight, or cover a need with them. Sometimes nothing fits."""
    n, T, side = rng.integers(3, 6), rng.integers(1, 3), pick(rng, 1, 1, -1)
    weights = abs(1 + 0.3 * noise(rng, min(N, 30), T * n))
    A, h = -side * np.eye(T * n).reshape(T, n, T * n).mT, side * rng.uniform(0.3, 4, T)
    chance = chance_on(rng, weights, np.zeros((T, n)), A=A, h=h, spread=0.3, plain=True)
    return Model(-side * rng.uniform(1, 3, n), [chance], 0, 1, True)


def portfolio(rng, N):
    """The return that is reached with high probability. Short sales can make it unbounded."""
    k = rng.integers(2, 4)
    shares, level = np.eye(k, k + 1), np.eye(1, k + 1, k)
    returns = 1 + rng.uniform(0, 0.2, k) + 0.1 * noise(rng, N, k)
    chance = chance_on(rng, returns, -level, A=shares, spread=0.1)
    lower = np.append(np.full(k, pick(rng, 0, 0, -1, -np.inf)), -np.inf)
    return Model(-level[0], [chance], lower, A_eq=shares.sum(0), b_eq=[1])


def dispatch(rng, N):
    """Two plants share a forecast error. An idle plant's row is identically zero."""
    output, share = np.eye(2, 4), np.eye(2, 4, 2)
    capacity = rng.uniform(4, 12, 2)
    A, b = np.vstack([share, -share])[:, None], np.vstack([output, -output])
    chance = chance_on(rng, noise(rng, N, 1), b, A=A, h=np.append([0, 0], capacity))
    c, load = np.append(rng.uniform(1, 3, 2), rng.uniform(0, 0.5, 2)), rng.uniform(0.3, 0.7) * capacity.sum()
    model = Model(c, [chance], 0, quadratic=sometimes_convex_cost(rng, 4))
    balances, totals = np.array([output.sum(0), share.sum(0)]), np.array([load, 1])
    if rng.random() < 0.3:
        return with_rows(model, np.vstack([balances, -balances]), np.append(totals, -totals))
    return replace(model, A_eq=balances, b_eq=totals)


def stock(rng, N):
    """Orders, tied to stock by balances with a right-hand side of zero, meet the demand so far."""
    k = rng.integers(2, 4)
    so_far = np.tri(k)
    chance = chance_on(rng, 3 + noise(rng, N, k), np.eye(k, 2 * k, k), a=-so_far)
    c = np.append(rng.uniform(1, 2, k), rng.uniform(0, 0.3, k))
    lower, upper = np.repeat([0, -np.inf], k), np.repeat([pick(rng, 8, np.inf), np.inf], k)
    return Model(c, [chance], lower, upper, A_eq=np.hstack([so_far, -np.eye(k)]), b_eq=np.zeros(k))


def anything(rng, N):
    """Sparse rows of any sign, some without uncertainty. Often infeasible or unbounded."""
    n, m, T = rng.integers(2, 5), rng.integers(1, 4), rng.integers(1, 4)

    def sparse(*shape):
        return rng.normal(size=shape) * (rng.random(shape) < 0.6)

    uncertain = (np.arange(T) == 0) | (rng.random(T) < 0.7)
    A = pick(rng, 0, 0.3) * sparse(T, m, n) * uncertain[:, None, None]
    a = 0.5 * rng.normal(size=(T, m)) * uncertain[:, None]
    chance = chance_on(rng, noise(rng, N, m), sparse(T, n), A=A, a=a, h=rng.uniform(0, 5, T))
    model = Model(rng.normal(size=n), [chance], rng.choice([0, -3, -np.inf], n), rng.choice([3, np.inf], n))
    return with_rows(model, rng.normal(size=(2, n)), rng.uniform(-1, 4, 2)) if rng.random() < 0.4 else model


def many_rows(rng, N):
    """Enough rows for the rounds on a warm simplex."""
    n, m, T = rng.integers(3, 6), rng.integers(1, 4), rng.integers(13, 20)
    A = pick(rng, 0, 0.1, 0.1) * rng.normal(size=(T, m, n)) * (rng.random((T, m, n)) < 0.4)
    a, b = 0.2 * rng.normal(size=(T, m)), rng.normal(size=(T, n))
    samples = noise(rng, int(np.clip(N, 30, 100)), m).clip(-8, 8)
    chance = chance_on(rng, samples, b, A=A, a=a, h=rng.uniform(2, 5, T), plain=rng.random() < 0.5)
    bound = pick(rng, 3, np.inf)
    return Model(rng.normal(size=n), [chance], -bound, bound, quadratic=sometimes_convex_cost(rng, n))


def production(rng, N, family=lambda rng, T, m, n: {}):
    """Make the most under capacities whose use is uncertain. ``family`` adds to the affine rows."""
    n, m, T = rng.integers(2, 4), rng.integers(2, 4), rng.integers(1, 3)
    chance = chance_on(
        rng,
        1.5 + 0.3 * noise(rng, N, m).clip(-8, 8),
        -rng.uniform(0.1, 1, (T, n)),
        A=-rng.uniform(0.1, 1, (T, m, n)) * (rng.random((T, m, n)) < 0.6) * (rng.random(n) < 0.8),
        a=0.3 * rng.normal(size=(T, m)),
        h=rng.uniform(4, 9, T),
        spread=0.3,
        **family(rng, T, m, n),
    )
    model = Model(-rng.uniform(1, 2, n), [chance], 0, pick(rng, 3, 10, np.inf))
    return with_rows(model, -np.ones(n), -rng.uniform(1, 6)) if rng.random() < 0.2 else model


def curvatures(rng, size, m, *shape):
    """Positive semidefinite matrices, often singular and sometimes zero."""
    factors = size * rng.normal(size=(*shape, m, rng.integers(1, m + 1)))
    return factors @ factors.mT * (rng.random((*shape, 1, 1)) < 0.85)


def constant_curvature(rng, T, m, n):
    return {"Q": curvatures(rng, 0.3, m, T)}


def weighted_curvature(rng, T, m, n):
    return {"Q": pick(rng, 0, 1) * curvatures(rng, 0.3, m, T), "W": curvatures(rng, 0.15, m, T, n)}


def purchases(rng, T, m, n):
    """Buy what x needs from three sources. Where all are limited, a large x has no plan at all."""
    stage = SecondStage(
        cost=rng.uniform(0, 0.3, (T, 3, m)),
        base_cost=rng.uniform(0, 0.3, (T, 3)),
        W_ub=np.array([[1, pick(rng, 0, 0.5), 0]]),
        R_ub=rng.uniform(0, 0.4, (1, n)),
        r_ub=np.array([pick(rng, 0.2, 1)]),
        W_eq=np.ones((1, 3)),
        R_eq=rng.uniform(0.5, 1, (1, n)),
        r_eq=np.array([pick(rng, 0, 0.5)]),
        bounds=(rng.choice([0, 0, 0.1, -0.5], 3), rng.choice([1, 2, np.inf], 3)),
    )
    return {"stage": stage}


def coned(rng, N):
    """One of the continuous models inside a second-order cone, a semidefinite one, or both."""
    model = pick(rng, production, production, anything, portfolio)(rng, N)
    n = len(model.c)
    ball = SecondOrderCone(
        np.eye(n) + 0.3 * rng.normal(size=(n, n)),
        0.3 * rng.normal(size=n),
        0.2 * rng.normal(size=n),
        rng.uniform(1, 3),
    )
    halves = 0.3 * rng.normal(size=(n, 3, 3))
    spectrahedron = SemidefiniteCone(np.diag(rng.uniform(1, 2, 3)), halves + halves.mT)
    return replace(model, cones=pick(rng, (ball,), (spectrahedron,), (ball, spectrahedron)))


KINDS = {
    "reserves": reserves,
    "sites": sites,
    "knapsack": knapsack,
    "portfolio": portfolio,
    "dispatch": dispatch,
    "stock": stock,
    "anything": lambda rng, N: pick(rng, anything, many_rows)(rng, N),
    "production": production,
    "quadratic": partial(production, family=constant_curvature),
    "weighted": partial(production, family=weighted_curvature),
    "recourse": partial(production, family=purchases),
    "cones": coned,
}
