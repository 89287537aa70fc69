"""conicgen makes no false claim on a fixed set of seeds."""

import pytest

from tests.differential.drawing import FULL_RANGE, KINDS, MANY, draw
from tests.differential.trial import Trial

#: Four of each kind, and later seeds that have shown a fault.
SEEDS = [
    *range(4 * len(KINDS)),
    53,
    63,
    68,
    71,
    80,
    104,
    139,
    268,
    284,
    306,
    9009,
    9100,
    12024,
    100076,
    100135,
    100180,
    100420,
    100491,
    *range(FULL_RANGE, FULL_RANGE + 2 * len(KINDS)),
]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_claim_holds(seed):
    trial = Trial(seed)
    findings = list(trial.findings())
    faults = [
        str(found) for found in findings if found.verdict.fatal or found.verdict.outcome == "much worse"
    ]
    assert not faults, "\n".join([str(trial), *faults, f"python -m tests.differential {seed} 1 -v"])
    assert any(found.verdict.outcome == "ok" for found in findings)


def test_the_seeds_reach_every_support_and_cone_and_many_samples():
    models = [draw(seed) for seed in SEEDS]
    chances = [chance for model in models for chance in model.chances if chance.radius]
    supports = {type(chance.support).__name__ for chance in chances}
    assert supports == {"NoneType", "Box", "Polyhedron", "Ellipsoid"}
    cones = {type(cone).__name__ for model in models for cone in model.cones}
    assert cones == {"SecondOrderCone", "SemidefiniteCone"}
    assert any(len(chance.samples) in MANY and not chance.affine for chance in chances)
