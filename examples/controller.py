"""Steer a noisy cart towards a wall without touching it, planning again from each new state.

python -m examples.controller
"""

import cvxpy as cp
import numpy as np

import conicgen as cg
import conicgen.cvxpy as cgx

HORIZON, STEPS, RISK, WALL = 10, 25, 0.1, 1.0
#: The state is (position, speed). A fixed feedback on its deviation from the plan damps the noise.
STEP, PUSH, FEEDBACK = np.array([[1, 0.2], [0, 1]]), np.array([0.02, 0.2]), np.array([-1.5, -2.0])


def main() -> None:
    rng = np.random.default_rng(0)
    history, future = np.split(0.1 * rng.standard_t(5, (5200, HORIZON)), [200])

    noise = cgx.Uncertain(cg.Wasserstein(history, radius=0.002))
    state, force = cp.Parameter(2, value=[-3.0, 0.0]), cp.Variable(HORIZON, bounds=[-3, 3])
    plan, deviation, cost, limits = state, np.zeros(2), 0.05 * cp.sum_squares(force), []
    for k in range(HORIZON):
        plan = STEP @ plan + PUSH * force[k]
        deviation = (STEP + np.outer(PUSH, FEEDBACK)) @ deviation + PUSH * noise[k]
        cost += cp.square(plan[0] - WALL)
        limits += [plan[0] + deviation[0] <= WALL, plan[1] + deviation[1] <= 1.2]
    model = cgx.Problem(cp.Minimize(cost), [cgx.chance(limits, RISK)])

    for step in range(STEPS):
        result = model.solve(form="cvar")  # each solve starts from the last
        if result.x is None:
            print(result.message)
            return
        if step % 6 == 0:
            held = model.reliability(future).value
            print(f"step {step:2}: state {state.value.round(2)}; the plan holds on {held:.1%} of new samples")
        state.value = STEP @ state.value + PUSH * (force.value[0] + 0.1 * rng.standard_t(5))


if __name__ == "__main__":
    main()
