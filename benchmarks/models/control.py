"""Predictive control of a point mass in the plane. Its state is (position, speed) along each of two axes."""

from collections.abc import Sequence

import numpy as np
from numpy.linalg import matrix_power
from scipy import sparse

from benchmarks.models.affine import AffineModel, Array, stacked

#: A step of 0.2 s takes the state s to STEP·s + PUSH·(force + noise).
STEP = np.kron(np.eye(2), [[1.0, 0.2], [0.0, 1.0]])
PUSH = np.kron(np.eye(2), [[0.02], [0.2]])
#: A fixed feedback on the state's deviation from the plan damps the noise.
FEEDBACK = np.kron(np.eye(2), [[-1.5, -2.0]])
LEAST_STATE, MOST_STATE = np.array([-6, -1.2, -6, -1.2]), np.array([1, 1.2, 1, 1.2])
#: The target lies in a corner of the walls, so the chance constraint binds.
TARGET, STATE_COST = np.array([1, 0, 1, 0]), np.array([1, 0.1, 1, 0.1])
MOST_FORCE, FORCE_COST = 3.0, 0.05


def controller(
    seed: int,
    N: int = 200,
    *,
    risk: float = 0.1,
    radius: float = 0.001,
    state: Sequence[float] | Array = (-4, 0, -2, 0),
    horizon: int = 15,
) -> AffineModel:
    """Plan the forces x from ``state`` so that the limits on the state hold at all steps together.

    The cost is the weighted squares of the planned distances from the target and of the forces, less a
    constant. Only ``c`` and ``h`` depend on ``state``.
    """
    by_force, by_noise = _response(STEP, horizon), _response(STEP + PUSH @ FEEDBACK, horizon)
    coasting = np.concatenate([matrix_power(STEP, step + 1) @ state for step in range(horizon)])
    walls = np.kron(np.eye(horizon), np.vstack([np.eye(4), -np.eye(4)]))
    gradient = 2 * by_force.T * np.tile(STATE_COST, horizon)
    n = 2 * horizon
    return AffineModel(
        c=gradient @ (coasting - np.tile(TARGET, horizon)),
        quadratic=gradient @ by_force + 2 * FORCE_COST * np.eye(n),
        samples=0.1 * np.random.default_rng(seed).standard_t(5, (N, n)),
        radius=radius,
        risk=risk,
        norm=2,
        A=sparse.csr_array((len(walls) * n, n)),
        a=-walls @ by_noise,
        b=stacked(-walls @ by_force),
        h=np.tile(np.concatenate([MOST_STATE, -LEAST_STATE]), horizon) - walls @ coasting,
        lower=np.full(n, -MOST_FORCE),
        upper=np.full(n, MOST_FORCE),
    )


def _response(dynamics: Array, horizon: int) -> Array:
    """The states after each step, per unit of push at each step."""
    after = [matrix_power(dynamics, delay) @ PUSH for delay in range(horizon)]
    none = np.zeros_like(PUSH)
    return np.block([[after[i - j] if j <= i else none for j in range(horizon)] for i in range(horizon)])
