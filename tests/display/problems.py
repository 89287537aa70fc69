"""A small problem, with or without labels."""

import numpy as np
import pandas as pd

import conicgen as cg

ERRORS = np.random.default_rng(0).normal(size=(440, 3))
TESTS = ERRORS[40:]


def reserves(plants=None, zones=None, radius=0.02, support=None, **keywords):
    rows = cg.Affine(a=pd.DataFrame(np.eye(3), zones), b=np.eye(3))
    chance = cg.Chance(rows, cg.Wasserstein(ERRORS[:40], radius, support=support), 0.1)
    return cg.Problem(pd.Series([1.0, 2, 3], plants), chance, bounds=(0, 9), **keywords)
