"""Ctrl-C, crashes, threads and forks."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from conicgen.solvers.processes import child
from conicgen.solvers.processes.interrupts import deferred_interrupt
from tests.solvers.processes.children import ROOT, idle_child, integer_optimum, output_of, posix_only
from tests.solvers.programs import every_solver, integer_solvers, market_split, solve


def python(script, **keywords):
    return subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, stdout=subprocess.PIPE, **keywords)


ENDLESS = """
import os, signal, subprocess, sys
from tests.solvers.programs import dense_linear, linear, market_split, solve
solver, sys.frozen = {solver!r}, {frozen}
never = dict(tol_gap_abs=0, tol_gap_rel=0, tol_feas=0, max_step_fraction=1e-4, min_terminate_step_length=0)
program, options = {{
    "clarabel": (dense_linear(), dict(never, max_iter=10**9)),
    "scs": (dense_linear(), dict(eps_abs=0, eps_rel=0, max_iters=10**9)),
}}.get(solver, (market_split(), {{}}))
signal.signal(signal.SIGINT, signal.default_int_handler)
solve(linear(), solver)
try:
    print("solving", flush=True)
    solve(program, solver, options=options)
except KeyboardInterrupt:
    print("interrupted, then", solve(linear(), solver).status)
"""


@posix_only
@every_solver
@pytest.mark.parametrize("frozen", [False, True])
def test_ctrl_c_reaches_the_user(solver, frozen):
    with python(ENDLESS.format(solver=solver, frozen=frozen), start_new_session=True) as user:
        try:
            assert user.stdout.readline() == b"solving\n"
            time.sleep(0.5)
            os.killpg(user.pid, signal.SIGINT)  # as a terminal does
            assert b"interrupted, then optimal" in user.communicate(timeout=60)[0]
        finally:
            user.kill()


@posix_only
def test_a_crashed_child_is_an_error_and_is_replaced():
    process = idle_child()
    assert idle_child() is process
    with ThreadPoolExecutor() as pool:
        running = pool.submit(solve, market_split(), "scip", seconds=60)
        while any(idle.process is process for idle in child._own_idle()):
            time.sleep(0.01)
        time.sleep(0.2)
        process.send_signal(signal.SIGSEGV)
    assert running.result().status == "error"
    assert "died (Segmentation fault" in running.result().message
    assert idle_child() is not process


@posix_only
def test_a_solver_that_ignores_its_time_limit_is_stopped(monkeypatch):
    process = idle_child()
    monkeypatch.setattr(child, "GRACE", 0.2)
    assert solve(market_split(), "scip", seconds=0.1, options={"limits/time": 60}).status == "time_limit"
    assert process.poll() is not None


@integer_solvers
def test_a_busy_child_ends_when_its_parent_is_gone(solver):
    process = idle_child()
    with ThreadPoolExecutor() as pool:
        running = pool.submit(solve, market_split(), solver, seconds=60)
        time.sleep(1)
        process.stdin.close()
    assert running.result().status == "error"


def test_threads_get_their_own_answers():
    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(integer_optimum, range(3, 11))) == pytest.approx(-2 - np.arange(3, 11))


@posix_only
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_daemonic_workers_start_their_own_children():
    process = idle_child()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map_async(integer_optimum, [4, 5]).get(60) == pytest.approx([-6, -7])
    assert idle_child() is process


def test_dask_workers():
    distributed = pytest.importorskip("distributed")
    with distributed.Client(n_workers=1, threads_per_worker=2, dashboard_address=None) as client:
        assert client.gather(client.map(integer_optimum, [4, 5, 6])) == pytest.approx([-6, -7, -8])


def test_a_script_needs_no_main_guard_and_loads_no_solver(tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        f"import sys; sys.path.insert(0, {str(ROOT)!r})\n"
        "import numpy as np, scipy.sparse, conicgen as cg\n"
        "from conicgen.solvers import Settings, solve_program\n"
        "A, cones = scipy.sparse.csc_array([[2.0]]), cg.cones.Cones(0, 1)\n"
        "program = cg.Program(A, np.array([7.0]), -np.ones(1), cones, np.array([0]))\n"
        "print(solve_program(program, Settings()).x, {'pyscipopt', 'clarabel', 'scs'} & set(sys.modules))\n"
    )
    run = subprocess.run([sys.executable, "-W", "error", script], capture_output=True, text=True, timeout=60)
    assert (run.stdout, run.stderr) == ("[3.] set()\n", "")


FORKED = """
import multiprocessing, os, sys
from concurrent.futures import ProcessPoolExecutor
import clarabel, numpy as np
from scipy import sparse
os.environ["RAYON_NUM_THREADS"] = "2"
rng, n = np.random.default_rng(0), 300
A, b, c = sparse.csc_array(np.vstack([rng.random((n, n)), -np.eye(n)])), np.repeat([1.0, 0], n), -np.ones(n)
threaded = {"direct_solve_method": "faer", "max_threads": 2}

def work():
    import conicgen as cg
    return str(cg.solve(cg.Program(A, b, c, cg.cones.Cones(0, 2 * n)), options=threaded).status)

if sys.argv[1] == "before":
    work()
else:
    settings = clarabel.DefaultSettings()
    settings.verbose, settings.direct_solve_method = False, "faer"
    cones = [clarabel.NonnegativeConeT(2 * n)]
    clarabel.DefaultSolver(sparse.csc_array((n, n)), c, A, b, cones, settings).solve()
with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
    print(pool.submit(work).result())
"""


@posix_only
@pytest.mark.parametrize("imported", ["before", "after"])
def test_a_fork_solves_after_its_parent_used_clarabels_threads(imported):
    assert output_of(FORKED, imported) == "optimal"


@posix_only
def test_studies_on_a_fork_pool_after_a_threaded_solve():
    script = """
import multiprocessing, numpy as np, conicgen as cg
from concurrent.futures import ProcessPoolExecutor
returns = np.random.default_rng(0).normal(0.01, 0.02, (300, 120))
chance = cg.Chance(cg.Affine(A=np.eye(120), h=0.02), cg.Wasserstein(returns, 1e-4), 0.2)
problem = cg.Problem(returns.mean(0), chance, sense="max", bounds=(0, 0.4), A_eq=np.ones(120), b_eq=1)
how = dict(form="cvar", options={"direct_solve_method": "faer", "max_threads": 2})
here = cg.solve(problem, **how)
with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
    there = cg.sweep(problem, [1e-4], executor=pool, **how)[0].result
    choice = cg.choose_radius(problem, [1e-4], folds=2, executor=pool, **how)
print(there.status, abs(there.objective - here.objective) < 1e-7, choice.radius)
"""
    assert output_of(script) == "optimal True 0.0001"


@posix_only
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_fork_does_not_keep_its_parents_child_alive():
    process = idle_child()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        pool.apply(os.getpid)
        process.stdin.close()
        assert process.wait(60) == 1


def test_a_handler_that_raises_nothing_stops_no_solve():
    calls = []
    previous = signal.signal(signal.SIGINT, lambda *_: calls.append(1))
    try:
        with deferred_interrupt() as interrupted:
            signal.raise_signal(signal.SIGINT)
            assert (calls, interrupted()) == ([1], False)
    finally:
        signal.signal(signal.SIGINT, previous)
