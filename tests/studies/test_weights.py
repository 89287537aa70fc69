"""Each sample counts in a study by its weight."""

import numpy as np
import pytest

import conicgen as cg


@pytest.mark.parametrize("decay", [1, 0.9])
def test_a_fold_counts_by_its_held_out_mass(decay):
    demand = np.random.default_rng(0).gamma(9, 60, 23) + np.linspace(0, 600, 23)
    weights = decay ** np.arange(23)[::-1]
    ball = cg.Wasserstein(demand, 0, support=cg.Box(0, None), weights=weights / weights.sum())
    in_c, in_rows = (
        cg.choose_radius(
            cg.Problem([c], loss=cg.Loss(cg.Affine(a=[[0], [5]], b=[[5 - 3 + c], [c - 3]]), ball)),
            [0, 100],
            seed=None,
        )
        for c in (3, 0)
    )
    assert in_c.held_out == pytest.approx(in_rows.held_out, rel=1e-5)
