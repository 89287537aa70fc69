"""How the worst-case violation of one decision grows with the radius."""

from typing import NamedTuple

import numpy as np

from conicgen.basics.arrays import Floats, Mask
from conicgen.certificate.distances import Distances
from conicgen.description import Chance
from conicgen.inputs.record import evolve


class Subject(NamedTuple):
    """What a certificate judged, as it was then."""

    chance: Chance
    x: Floats
    integer: Mask


def violation_curve(subject: Subject, max_radius: float | None) -> tuple[Floats, Floats, bool]:
    """The corners of the curve, and whether it is exact rather than an upper bound.

    It runs to twice the ball's radius or the largest safe one. It is linear while one sample is moved.
    """
    chance, ball = subject.chance, subject.chance.ball
    safe_until = max_radius if max_radius is not None and np.isfinite(max_radius) else 0.0
    end = 2 * max(ball.radius, safe_until) or chance.risk * float(ball.samples.std(0).max()) or 1.0
    # Distances are exact only as far as the radius reaches, so they are found again for the widest.
    widest = evolve(chance, ball=evolve(ball, radius=end))
    distances = Distances(widest, chance.fixed(subject.x, subject.integer))
    weights, failing = distances.masses / ball.mass, distances.failing
    radii = np.append(0, np.cumsum((weights * distances.values)[failing:]))
    violations = np.append(0, np.cumsum(weights))[failing:]
    inside, finite = radii < end, np.isfinite(radii)
    last = np.interp(end, radii[finite], violations[finite])
    return np.append(radii[inside], end), np.append(violations[inside], last), distances.tight
