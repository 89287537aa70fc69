"""Cheap stand-ins for a problem, whose solutions show which samples matter."""

import numpy as np

from conicgen.assembly.slopes import slope_pattern
from conicgen.basics.arrays import Floats
from conicgen.description import Chance, Problem
from conicgen.inputs.record import evolve
from conicgen.solving.generation.restricted import Restricted

_THINNING = 6
_FAR = 1e12


def thinned(problem: Problem) -> Problem:
    """Every few samples, without integrality."""
    chances = (evolve(c, ball=evolve(c.ball, samples=c.ball.samples[::_THINNING])) for c in problem.chances)
    return evolve(problem, chances=tuple(chances), integer=np.zeros(problem.n, bool))


def can_simplify(chance: Chance) -> bool:
    """Whether `simplified` is cheaper to solve."""
    return not chance.shares_multipliers and chance.rows.averaged(chance.ball.samples[:1]) is not None


def simplified(problem: Problem, *, keep_radius: bool = True) -> Problem:
    """No support, and the rows `averaged`, wherever that makes multipliers shared."""

    def simplify(chance: Chance) -> Chance:
        ball, rows = chance.ball, chance.rows.averaged(chance.ball.samples)
        return evolve(chance, rows=rows, ball=evolve(ball, support=None, radius=ball.radius * keep_radius))

    chances = tuple(simplify(chance) if can_simplify(chance) else chance for chance in problem.chances)
    return evolve(problem, chances=chances, integer=np.zeros(problem.n, bool))


def simplification_is_exact(problem: Problem, model: Restricted, dual: Floats) -> bool:
    """Whether the optimum of `simplified` is also that of the problem.

    For affine rows, dropping the support only shrinks the feasible set. Its duals describe a worst case:
    each row's tail samples share one total displacement. If they have the room for it inside the support,
    the same duals prove optimality there.
    """
    if problem.integer.any():
        return False
    program = model.program
    for chance, part in zip(problem.chances, model.parts, strict=True):
        blocks, suffix = part.blocks, part.suffix
        if not can_simplify(chance):
            continue
        if not chance.rows.AFFINE or chance.ball.support is None:
            return False
        in_norm = np.zeros(len(dual))
        for name in ("dual_norm", "dual_norm_upper", "dual_norm_lower"):
            in_norm[program.constraints.get(name + suffix, [])] = 1
        displacement = np.zeros(chance.rows.a.shape)
        displacement[slope_pattern(chance.rows) & part.working.rows[:, None]] = -(
            program.A.T @ (dual * in_norm)
        )[program.variables["g" + suffix]]
        mass = np.maximum(dual[program.constraints["tail" + suffix]], 0)
        support, (members, rows) = chance.ball.support, part.working.means()
        reach = np.minimum(support.reach(blocks.anchors, displacement[blocks.row]), _FAR)
        for index, t in enumerate(rows):  # a mean has more room than its members
            rooms = support.reach(chance.ball.samples[members[:, index]], displacement[t])
            reach[index - len(rows)] = np.minimum(rooms, _FAR).mean()
        absorbed = np.bincount(blocks.row, mass * reach, chance.rows.T)
        if np.abs(displacement).sum(1) @ np.maximum(1 - absorbed, 0) > 1e-7 * np.abs(displacement).sum():
            return False
    return True
