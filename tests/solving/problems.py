"""A problem that several routes are tried on."""

import numpy as np

import conicgen as cg


def reserves(samples, radius, risk=0.1, **keywords):
    T = samples.shape[1]
    chance = cg.Chance(cg.Affine(a=-np.eye(T), b=np.eye(T)), cg.Wasserstein(samples, radius), risk)
    return cg.Problem(1 + np.arange(T), chance, **keywords)
