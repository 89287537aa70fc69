"""Solvers among processes: children, forks, signals, and interpreters of every kind."""

import io
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
import scs

from conicgen.result import Status
from conicgen.solvers import Settings, child, child_command, pipes
from conicgen.solvers.adapter import Claim
from conicgen.solvers.interrupts import deferred_interrupt
from tests.test_solvers import dense_linear, every_solver, integer_solvers, linear, market_split, solve

ROOT = Path(__file__).resolve().parents[1]
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and fork")


def python(script, **keywords):
    return subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, stdout=subprocess.PIPE, **keywords)


ENDLESS = """
import os, signal, subprocess, sys
from tests.test_solvers import dense_linear, linear, market_split, solve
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


def idle_child():
    assert solve(linear(), "scip").status == "optimal"
    return child._own_idle()[-1].process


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


def integer_optimum(total):
    return solve(linear(total, integers=[1])).objective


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


def output_of(script, *arguments, **keywords):
    """What a script prints. One that hangs is ended with all that it started."""
    environment = {**os.environ, "PYTHONPATH": str(ROOT)}
    command = [sys.executable, *(["-c", script] if isinstance(script, str) else [script]), *arguments]
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, text=True, start_new_session=True, **keywords
    ) as user:
        try:
            return user.communicate(timeout=120)[0].strip()
        except subprocess.TimeoutExpired:
            os.killpg(user.pid, signal.SIGKILL) if os.name == "posix" else user.kill()
            raise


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


@pytest.fixture
def fresh(monkeypatch):
    """The next solve starts a child of its own."""
    monkeypatch.setattr(child, "_idle", {})
    monkeypatch.setattr(child, "_unfit", set())
    yield
    child._stop_idle()


@pytest.fixture
def at_start_up(fresh, monkeypatch, tmp_path):
    def install(code):
        (tmp_path / "sitecustomize.py").write_text(f"import os, sys, time\n{code}\n")
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))

    return install


def solves_in_a_child():
    return integer_optimum(4) == pytest.approx(-6) and len(child._own_idle()) == 1


@pytest.mark.parametrize(
    "code",
    [
        "print('Welcome'); print('no newline', end=''); sys.stderr.write('nor here')",
        "os.write(1, bytes(range(256)) * 400); os.write(2, bytes(range(256)) * 400)",
        "sys.stdout = sys.stderr = sys.stdin = None",
        "sys.stdout = open(1, 'w', closefd=False); print('held back', end='')",
        "os.dup2(os.open(os.devnull, os.O_WRONLY), 2)",
    ],
)
def test_the_child_survives_start_up_code(code, at_start_up, capfd):
    at_start_up(code)
    assert solves_in_a_child()
    assert capfd.readouterr() == ("", "")


def test_the_child_ignores_an_interactive_environment(fresh, monkeypatch, tmp_path):
    (tmp_path / "startup.py").write_text("raise SystemExit")
    monkeypatch.setenv("PYTHONSTARTUP", str(tmp_path / "startup.py"))
    for name, value in {"INSPECT": "1", "VERBOSE": "1", "WARNINGS": "error", "IOENCODING": "utf-16"}.items():
        monkeypatch.setenv(f"PYTHON{name}", value)
    assert solves_in_a_child()


@pytest.mark.parametrize("entry", [None, "", ".", "{}"])
def test_the_child_runs_none_of_the_users_files(entry, fresh, monkeypatch, tmp_path):
    for name in ("signal", "pickle", "queue", "random", "numpy", "conicgen", "pyscipopt"):
        (tmp_path / f"{name}.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w').close()")
    monkeypatch.chdir(tmp_path)
    if entry is not None:
        monkeypatch.setattr(sys, "path", [entry.format(os.getcwd()), *sys.path])
        monkeypatch.setenv("PYTHONPATH", entry.format(os.getcwd()))
    assert solves_in_a_child()
    assert not (tmp_path / "ran").exists()


def test_a_script_may_lie_beside_a_signal_py(tmp_path):
    for name in ("signal", "queue"):
        (tmp_path / f"{name}.py").write_text("BUY = 1")
    (tmp_path / "trade.py").write_text(
        "import conicgen as cg\n"
        "chance = cg.Chance(cg.Affine(a=[-1], b=[1]), cg.Wasserstein([1.0, 2, 3, 4], 0.1, norm=1), 0.5)\n"
        "program = cg.compile(cg.Problem([1], chance), 'cvar')\n"
        "print(*(cg.solve(program, solver=name).status for name in ('clarabel', 'scs', 'scip', 'highs')))\n"
    )
    assert output_of(tmp_path / "trade.py", stderr=subprocess.STDOUT) == "optimal optimal optimal optimal"


def test_a_file_in_the_options_is_relative_to_the_present_directory(monkeypatch, tmp_path):
    idle_child()
    monkeypatch.chdir(tmp_path)
    solve(linear(), "highs", options={"log_file": "highs.log"})
    assert "Optimal" in (tmp_path / "highs.log").read_text()


@every_solver
@pytest.mark.parametrize("kind", ["frozen", "none", "empty", "application", "missing"])
def test_without_a_python_to_start_the_solver_runs_here(solver, kind, fresh, monkeypatch, tmp_path, capfd):
    application = tmp_path / ("python" if kind == "frozen" else "planner")
    application.write_text(f"#!/bin/sh\ntouch {tmp_path}/restarted\n")
    application.chmod(0o755)
    others = {"none": None, "empty": "", "missing": str(tmp_path / "python3")}
    monkeypatch.setattr(sys, "executable", others.get(kind, str(application)))
    monkeypatch.setattr(sys, "frozen", kind == "frozen", raising=False)
    assert solve(linear(), solver).objective == pytest.approx(-6.5, abs=1e-4)
    assert not (tmp_path / "restarted").exists()
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("code", ["os._exit(3)", "sys.hexversion = 0", "sys.stdin.read()"])
def test_a_python_that_does_not_serve_is_tried_once(code, at_start_up, monkeypatch):
    at_start_up(code)
    monkeypatch.setattr(child, "_LONGEST_START", 0.5)
    assert integer_optimum(4) == pytest.approx(-6)
    monkeypatch.setattr(child, "Child", None)
    assert integer_optimum(5) == pytest.approx(-7)


@pytest.mark.parametrize(
    ("name", "is_python"),
    [
        *((name, True) for name in ("python3.13t", "Python", "pythonw.exe", "python_d.exe", "pypy3")),
        *((name, False) for name in ("uwsgi", "EXCEL.EXE", "python-planner", "pythonservice.exe")),
    ],
)
def test_pythons_are_told_from_applications(name, is_python, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / name))
    assert (child_command.interpreter() is not None) == is_python


@integer_solvers
def test_the_time_limit_holds_without_a_child(solver, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert solve(market_split(), solver, seconds=0.3).status == "time_limit"


@pytest.mark.parametrize(("solver", "ctrl_c"), [("scs", False), ("scs", True), ("scip", False)])
def test_a_set_up_is_left_behind_without_a_child(solver, ctrl_c, monkeypatch):
    released = threading.Event()

    def set_up(*_, **__):
        if ctrl_c:
            signal.raise_signal(signal.SIGINT)
        released.wait()

    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(scs, "SCS", set_up)
    monkeypatch.setattr("conicgen.solvers.scip_model.build_model", set_up)
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        if ctrl_c:
            with pytest.raises(KeyboardInterrupt):
                solve(linear(), "scs")
        else:
            assert solve(linear(), solver, seconds=0.1).status == "time_limit"
    finally:
        released.set()
        signal.signal(signal.SIGINT, previous)


ENDLESS_SET_UP = "import scs; scs.SCS = lambda *_, **__: time.sleep(600)"
HALF_A_REPLY = """
from conicgen.solvers import pipes
send = pipes.send
pipes.send = lambda pipe, message: send(pipe, message) if len(message) < 99 else pipe.write(pipes._MARK)
"""


@pytest.mark.parametrize(
    ("code", "stage"),
    [
        ("time.sleep(600)", "did not start"),
        ("while True: print('busy', file=sys.stderr)", "did not start"),
        (ENDLESS_SET_UP, "ran past"),
        (f"sys.path.insert(0, {str(ROOT)!r})" + HALF_A_REPLY, "ran past"),
    ],
    ids=["start", "talkative start", "set-up", "reply"],
)
def test_the_time_limit_holds_wherever_the_child_sticks(code, stage, at_start_up, monkeypatch):
    at_start_up(code)
    if stage == "ran past":
        assert child.solve_in_child(no_answer, linear(), Settings(), "conicgen.solvers.scs") is False
    monkeypatch.setattr(child, "GRACE", 0.3)
    result = solve(linear(), "scs", seconds=0.3)
    assert result.status == "time_limit"
    assert "was stopped" in result.message
    assert not child._own_idle()


def no_answer(program, settings):
    return False


@posix_only
def test_the_time_limit_holds_while_a_large_request_is_written(monkeypatch):
    process = idle_child()
    process.send_signal(signal.SIGSTOP)
    monkeypatch.setattr(child, "GRACE", 0.1)
    try:
        assert solve(dense_linear(400), "scip", seconds=1).status == "time_limit"
        assert process.poll() is not None
    finally:
        process.kill()


def time_left(program, settings):
    return Claim(Status.OPTIMAL, bound=settings.seconds_left())


def test_the_child_may_have_another_clock(at_start_up):
    at_start_up("clock = time.monotonic; time.monotonic = lambda: clock() + 1e6")
    claim = child.solve_in_child(time_left, linear(), Settings(deadline=time.monotonic() + 600))
    assert child._own_idle()
    assert 300 < claim.bound < 600


@every_solver
@pytest.mark.parametrize("frozen", [False, True])
def test_the_log_needs_no_console(solver, frozen, monkeypatch):
    monkeypatch.setattr(sys, "frozen", frozen, raising=False)
    for name in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, name, None)
    assert solve(linear(), solver, verbose=True).status == "optimal"


def chatter(program, settings):
    os.write(1, b"caf\xe9\r\nno newline")
    return Claim(Status.OPTIMAL)


def test_the_log_fits_any_console(monkeypatch):
    monkeypatch.setattr(sys, "stdout", console := io.TextIOWrapper(io.BytesIO(), "ascii"))
    child.solve_in_child(chatter, linear(), Settings(verbose=True))
    console.seek(0)
    assert console.read() == "caf?\nno newline\n"


def test_scs_prints_its_log_on_its_own_option(capfd):
    solve(linear(), "scs", options={"verbose": True})
    assert "SCS" in capfd.readouterr().out


def test_messages_are_found_among_other_bytes(tmp_path):
    rng = np.random.default_rng(0)
    sent = [b"", b"\r\n\x1a", pipes._MARK, rng.bytes(100_000)]
    with io.FileIO(tmp_path / "pipe", "w") as pipe:
        for message in sent:
            pipe.write(rng.bytes(50) + pipes._MARK[:5])
            pipes.send(pipe, message)
        pipes.send(pipe, b"cut short")
        pipe.truncate(pipe.tell() - 1)
    with io.FileIO(tmp_path / "pipe") as pipe:
        assert list(pipes.messages(pipe)) == sent


def test_a_handler_that_raises_nothing_stops_no_solve():
    calls = []
    previous = signal.signal(signal.SIGINT, lambda *_: calls.append(1))
    try:
        with deferred_interrupt() as interrupted:
            signal.raise_signal(signal.SIGINT)
            assert (calls, interrupted()) == ([1], False)
    finally:
        signal.signal(signal.SIGINT, previous)
