"""The same model as a user would write it: in other units, from other origins, and with other habits."""

from dataclasses import dataclass, replace

import numpy as np

from tests.differential.model import Box, Ellipsoid, Loss, Polyhedron, SecondOrderCone, SemidefiniteCone

ROUND_OFF = 0.1 + 0.2 - 0.3
#: A stand-in for infinity lies at least this far out, in tidy numbers. The truth doubts optima near it.
FAR = 1e4
HABITS = {"units": 0.7, "offsets": 0.35, "infinity": 0.35, "loose row": 0.25, "big M": 0.6, "tiny": 0.3}


@dataclass
class Axis:
    """The user's number is unit·(tidy + offset)."""

    unit: np.ndarray
    offset: np.ndarray

    def dressed(self, tidy):
        return self.unit * (tidy + self.offset)

    def tidy(self, dressed):
        return dressed / self.unit - self.offset

    def reach(self):
        """The largest size of a user's number whose tidy one is within FAR."""
        return self.unit * (FAR + abs(self.offset))


@dataclass
class Units:
    """How the user's numbers relate to the tidy ones. ``samples`` and ``rows`` have an entry per chance."""

    x: Axis
    samples: list
    rows: list
    cost: float
    sign: int
    habits: list

    def tidy_cost(self, objective):
        return self.sign * objective / self.cost


def dress(model, rng, *, bounded, robust, full_range=False):
    """The user's model and its `Units`. No habit moves an optimum by more than round-off.

    Args:
        bounded: Whether every optimum is known to be near one or infeasible. Else far limits could bind.
        robust: Whether the robust form will be asked. It sees the far end of a support, and the least
            change to a slope that must vanish.
        full_range: Whether samples may get weights, coordinates a scale, and infinity a far larger stand-in.
    """
    habits = [habit for habit, share in HABITS.items() if rng.random() < share]
    habits += [habit for habit in ("weights", "scale") if full_range and rng.random() < 0.5]
    far_needs = robust and any(chance.support for chance in model.chances)
    harmless = {
        "infinity": bounded,
        "loose row": bounded,
        "big M": model.links and not far_needs,
        "tiny": not robust,
    }
    tailor = Tailor(rng, [habit for habit in habits if harmless.get(habit, True)])
    if "tiny" in tailor.habits:
        model = with_tiny_numbers(model, rng, bounded)
    if "big M" in tailor.habits:
        model = replace(model, big_m=rng.choice([1e4, 1e6, 1e9]))
    dressed, units = tailor.model(model)
    infinity = rng.choice([1e6, 1e9])
    if full_range and rng.random() < 0.3:
        infinity = rng.choice([1e15, 1e20])
    return with_far_limits(dressed, units, infinity, robust), units


def with_tiny_numbers(model, rng, bounded):
    """Round-off where zero was meant, and rows that ask for "at least a little"."""

    def smudged(numbers):
        return np.where(numbers == 0, ROUND_OFF * rng.choice([-1, 0, 1], numbers.shape), numbers)

    # A little flow would open a site.
    positive = (model.lower == 0) & ~model.integer & (not model.links)
    return replace(
        model,
        chances=[replace(chance, h=smudged(chance.h)) for chance in model.chances],
        A_ub=np.vstack([model.A_ub, -np.eye(len(model.c))[positive]]),
        b_ub=np.append(model.b_ub, np.full(positive.sum(), -rng.choice([1e-8, 1e-11, ROUND_OFF]))),
        A_eq=smudged(model.A_eq) if bounded else model.A_eq,
        b_eq=smudged(model.b_eq),
    )


def with_far_limits(model, units, infinity, robust):
    """Write a large number for infinity, wherever it is large in the units at hand."""

    def closed(lower, upper, axis):
        limit = np.select([axis.reach() <= infinity, axis.reach() <= 1e9], [infinity, 1e9], np.inf)
        return np.maximum(lower, -limit), np.minimum(upper, limit)

    if "infinity" in units.habits:
        lower, upper = closed(model.lower, model.upper, units.x)
        chances = [
            replace(chance, support=Box(*closed(chance.support.lower, chance.support.upper, axis)))
            if isinstance(chance.support, Box) and not robust
            else chance
            for chance, axis in zip(model.chances, units.samples, strict=True)
        ]
        model = replace(model, lower=lower, upper=upper, chances=chances)
    if "loose row" in units.habits:
        total = max(infinity, 10 ** np.ceil(np.log10(units.x.reach().sum())))
        A_ub = np.vstack([model.A_ub, np.ones(len(model.c))])
        model = replace(model, A_ub=A_ub, b_ub=np.append(model.b_ub, total))
    return model


class Tailor:
    """Draws units and offsets, and restates each part of a model in them."""

    def __init__(self, rng, habits):
        self.rng, self.habits = rng, habits

    def units(self, count, low=-3, high=6):
        """Powers of ten: one for all, or one each."""
        powers = self.rng.integers(low, high + 1, self.rng.choice([1, count, count]) if count else 0)
        return np.full(count, 10.0**powers if "units" in self.habits else 1.0)

    def offsets(self, count, sizes=(300, 3e4)):
        return self.rng.choice(sizes) * (self.rng.random(count) < 0.6) * ("offsets" in self.habits)

    def model(self, model):
        n, (money,) = len(model.c), self.units(1, -3, 7)
        x = Axis(np.where(model.integer, 1, self.units(n)), self.offsets(n) * ~has_natural_zero(model))
        chances, sample_axes, row_units = zip(*(self.chance(one, x) for one in model.chances), strict=True)
        c, quadratic = model.c, model.quadratic
        if quadratic is not None:
            c, quadratic = c - quadratic @ x.offset, money * quadratic / np.outer(x.unit, x.unit)
        A_ub, b_ub = self.linear(*model.inequalities(), x)
        A_eq, b_eq = self.linear(model.A_eq, model.b_eq, x)
        dressed = replace(
            model,
            c=money * c / x.unit,
            quadratic=quadratic,
            constant=money * model.cost(-x.offset),
            chances=list(chances),
            lower=x.dressed(model.lower),
            upper=x.dressed(model.upper),
            A_ub=A_ub,
            b_ub=b_ub,
            A_eq=A_eq,
            b_eq=b_eq,
            cones=tuple(self.cone(cone, x) for cone in model.cones),
            links=(),
            losses=tuple(self.loss(loss, x, money) for loss in model.losses),
        )
        sign = int(self.rng.choice([1, -1]))
        return dressed, Units(x, list(sample_axes), list(row_units), money, sign, self.habits)

    def linear(self, matrix, limits, axis):
        unit = self.units(len(limits), -2, 4)
        return unit[:, None] * matrix / axis.unit, unit * (limits + matrix @ axis.offset)

    def cone(self, cone, x):
        (unit,) = self.units(1, -2, 4)
        if isinstance(cone, SecondOrderCone):
            b, d = cone.b - cone.A @ x.offset, cone.d - cone.c @ x.offset
            return SecondOrderCone(unit * cone.A / x.unit, unit * b, unit * cone.c / x.unit, unit * d)
        F0 = cone.F0 - np.tensordot(x.offset, cone.F, 1)
        return SemidefiniteCone(unit * F0, unit * cone.F / x.unit[:, None, None])

    def loss(self, loss, x, money):
        """Its rows share a unit, and its factors turn that into money."""
        (unit,) = self.units(1, -2, 6)
        on, price = self.chance(loss.on, x, unit)[0], money / unit
        return Loss(
            on, price * loss.mean, price * loss.cvar, None if loss.limit is None else money * loss.limit
        )

    def weighted(self, chance):
        """Equal samples merged, each split at random, and one more that has no weight."""
        if "weights" not in self.habits:
            return chance
        samples, counts = np.unique(chance.samples, axis=0, return_counts=True)
        shares = self.rng.choice([1, 1, 0.5, 0.9], len(counts))
        weights = np.append(shares * counts, (1 - shares) * counts) / counts.sum()
        kept = self.rng.permutation(np.flatnonzero((weights > 0) | (np.arange(len(weights)) == len(counts))))
        return replace(chance, samples=np.vstack([samples, samples])[kept], weights=weights[kept])

    def scale(self, chance, unit):
        """The units themselves, or those times a matrix that keeps the norm."""
        m = len(unit)
        turn = (
            np.linalg.qr(self.rng.normal(size=(m, m))).Q
            if chance.norm == 2
            else -self.rng.permutation(np.eye(m))
        )
        return unit[:, None] * turn if m > 1 and self.rng.random() < 0.4 else unit

    def chance(self, chance, x, row_unit=None):
        T, m = chance.a.shape
        # One norm covers all coordinates, so they have their own units only at radius 0 or with a scale.
        scaled = "scale" in self.habits
        unit = self.units(m) if chance.radius == 0 or scaled else np.repeat(self.units(1, -3, 5), m)
        # Curvature squares an offset, and a large square would round the model itself away.
        xi = Axis(unit, self.offsets(m) if chance.Q is None else self.offsets(m, [30, 300]))
        row = self.units(T, -2, 6) if row_unit is None else np.full(T, row_unit)
        Q = np.zeros((T, m, m)) if chance.Q is None else chance.Q
        W = np.zeros((T, len(x.unit), m, m)) if chance.W is None else chance.W
        shift, squares = xi.offset, np.outer(unit, unit)
        A, a = chance.A - 2 * (W @ shift).mT, chance.a - 2 * Q @ shift
        b = chance.b - shift @ chance.A + W @ shift @ shift
        h = chance.h - chance.a @ shift + Q @ shift @ shift - chance.b @ x.offset
        dressed = replace(
            chance,
            A=row[:, None, None] * A / np.outer(unit, x.unit),
            a=row[:, None] * a / unit,
            b=row[:, None] * b / x.unit,
            h=row * h,
            Q=None if chance.Q is None else row[:, None, None] * Q / squares,
            W=None if chance.W is None else np.outer(row, 1 / x.unit)[..., None, None] * W / squares,
            stage=chance.stage and self.stage(chance.stage, x, xi, row),
            samples=self.rng.permutation(xi.dressed(chance.samples)),
            radius=chance.radius if scaled else unit[0] * chance.radius,
            scale=self.scale(chance, unit) if scaled else None,
            support=chance.support and self.support(chance.support, xi),
        )
        return self.weighted(dressed), xi, row

    def support(self, support, xi):
        if isinstance(support, Box):
            return Box(xi.dressed(support.lower), xi.dressed(support.upper))
        if isinstance(support, Polyhedron):
            return Polyhedron(*self.linear(support.C, support.d, xi))
        return Ellipsoid(xi.dressed(support.center), support.shape * np.outer(xi.unit, xi.unit))

    def stage(self, stage, x, xi, row):
        plan = self.units(stage.base_cost.shape[1], -2, 4)
        price = np.outer(row, 1 / plan)

        def linking(kind, W, R, r):
            unit = self.units(len(r), -2, 4)
            return {
                f"W_{kind}": unit[:, None] * W / plan,
                f"R_{kind}": unit[:, None] * R / x.unit,
                f"r_{kind}": unit * (r - R @ x.offset),
            }

        return replace(
            stage,
            cost=price[..., None] * stage.cost / xi.unit,
            base_cost=price * (stage.base_cost - stage.cost @ xi.offset),
            bounds=tuple(plan * side for side in stage.bounds),
            **linking("ub", stage.W_ub, stage.R_ub, stage.r_ub),
            **linking("eq", stage.W_eq, stage.R_eq, stage.r_eq),
        )


def has_natural_zero(model):
    """Counts, linked flows and whatever multiplies ξ: nobody measures these from another origin."""
    natural = model.integer | model.link_rows().any(0)
    for chance in model.chances:
        natural |= chance.A.any((0, 1)) | (chance.W is not None)
    return natural
