"""One small problem, and a way to compare two."""

import numpy as np

import conicgen as cg

SAMPLES = np.arange(12.0).reshape(4, 3)
BALL = cg.Wasserstein(SAMPLES, 0.1)
ROWS = cg.Affine(a=-np.eye(3), b=np.eye(3))
CHANCE = cg.Chance(ROWS, BALL, 0.3)
PROBLEM = cg.Problem(np.ones(3), CHANCE)


def same_program(first, second):
    first, second = cg.compile(first), cg.compile(second)
    return (first.A != second.A).nnz == 0 and (first.b == second.b).all() and (first.c == second.c).all()
