"""Hand a model's arrays to conicgen."""

import conicgen as cg


def problem_of(model, sign=1):
    """With a ``sign`` of −1, the problem maximises the negated cost."""
    A_ub, b_ub = model.inequalities()
    linear = {"A_ub": A_ub, "b_ub": b_ub} if len(b_ub) else {}
    if len(model.b_eq):
        linear |= {"A_eq": model.A_eq, "b_eq": model.b_eq}
    return cg.Problem(
        sign * model.c,
        [chance_of(chance) for chance in model.chances],
        sense="min" if sign > 0 else "max",
        bounds=(model.lower, model.upper),
        integrality=model.integer.astype(int),
        quadratic=None if model.quadratic is None else sign * model.quadratic,
        constant=sign * model.constant,
        cones=[namesake(cone) for cone in model.cones],
        loss=[loss_of(loss) for loss in model.losses],
        **linear,
    )


def chance_of(chance):
    affine = {"A": chance.A, "a": chance.a, "b": chance.b, "h": chance.h}
    if chance.stage:
        rows = cg.Recourse(**vars(chance.stage), **affine)
    else:
        rows = cg.Affine(**affine) if chance.affine else cg.Quadratic(Q=chance.Q, W=chance.W, **affine)
    support = chance.support and namesake(chance.support)
    ball = cg.Wasserstein(chance.samples, chance.radius, chance.norm, support, chance.weights, chance.scale)
    return cg.Chance(rows, ball, chance.risk)


def loss_of(loss):
    on = chance_of(loss.on)
    return cg.Loss(on.rows, on.ball, loss.mean, loss.cvar, on.risk, loss.limit)


def namesake(part):
    """conicgen's class of the same name, with the same fields."""
    return getattr(cg, type(part).__name__)(**vars(part))
