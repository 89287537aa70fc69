"""Load and run a program in HiGHS."""

from typing import Any

import numpy as np
from highspy import _core as core
from scipy import sparse

from conicgen.evidence.linear_part import LinearPart
from conicgen.program import Program
from conicgen.solvers.claims import Settings
from conicgen.solvers.processes.child_main import in_child
from conicgen.solvers.processes.interrupts import deferred_interrupt


def silent_solver() -> Any:
    """A solver with no model, which prints nothing until told to."""
    highs = core._Highs()
    highs.setOptionValue("log_to_console", False)
    return highs


def load(highs: Any, program: Program, part: LinearPart) -> bool:
    """Minimise c·z + constant over ``part``. False if HiGHS refuses."""
    matrix = sparse.csc_array(part.matrix, dtype=float, copy=True)
    matrix.sum_duplicates()
    kinds = np.zeros(len(program.c), np.int32)
    kinds[program.integers] = int(core.HighsVarType.kInteger)
    status = highs.passModel(
        *(len(program.c), len(part.rows), matrix.nnz, int(core.MatrixFormat.kColwise)),
        *(int(core.ObjSense.kMinimize), float(program.constant), program.c),
        *(part.lower, part.upper, part.left, part.right),
        *(matrix.indptr.astype(np.int32), matrix.indices.astype(np.int32), matrix.data, kinds),
    )
    return status != core.HighsStatus.kError


def run(highs: Any, settings: Settings) -> None:
    """Solve in the time that is left, with the number of threads that the options ask for."""
    highs.setOptionValue("time_limit", min(highs.getOptionValue("time_limit")[1], settings.seconds_left()))
    # The first run fixes the size of a global pool, and a run that asks for another size fails.
    own_pool = highs.getOptionValue("threads")[1] != 0
    if own_pool:
        highs.resetGlobalScheduler(True)
    try:
        if in_child():
            highs.run()
        else:
            _run_watched(highs, settings)
    finally:
        if own_pool:
            highs.resetGlobalScheduler(True)


def _run_watched(highs: Any, settings: Settings) -> None:
    """Stop at Ctrl-C or the deadline: the interior-point method ignores a limit that is up as it starts."""
    with deferred_interrupt() as interrupted:

        def check(kind: int, message: str, progress: Any, orders: Any, data: Any) -> None:
            orders.user_interrupt = interrupted() or not settings.seconds_left()

        highs.setCallback(check, None)
        for method in ("Simplex", "Ipm", "Mip"):
            highs.startCallback(getattr(core.cb.HighsCallbackType, f"kCallback{method}Interrupt"))
        highs.run()
