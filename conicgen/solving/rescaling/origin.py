"""Which restatement to try, and in what order."""

from collections.abc import Iterator, Sequence

import numpy as np

from conicgen.basics.arrays import Floats
from conicgen.description import Problem
from conicgen.description.on_ball import RowsOnBall
from conicgen.forms.compiler import compile_checked
from conicgen.inputs.record import evolve
from conicgen.solving.rescaling.restatement import Scaled, as_stated, scaled
from conicgen.solving.run import Run
from conicgen.solving.verdict import Proposal

#: Where a row's uncertainty is a smaller share of it, a solver's tolerance eats into the margin.
_COARSE = 1e-3
#: A probe that ends this many units out has run to a limit that stands for infinity.
_ASTRAY = 1e3


def restatements(problem: Problem, run: Run, found: Sequence[Proposal], offsets: bool) -> Iterator[Scaled]:
    """A guess from the data; then units around the last point in ``found``; then the user's own."""
    yield restate(problem, run, offsets)
    if found and (x := found[-1].x) is not None:
        run.offsets = True
        yield scaled(problem, _origin(problem, x, found[-1].sizes))
    yield as_stated(problem)


def restate(problem: Problem, run: Run, offsets: bool = True) -> Scaled:
    """`scaled`, around the solution of a one-sample problem if the rows may have large ``offsets``."""
    restated = scaled(problem)
    run.in_good_units = True
    for _ in range(2 * offsets):
        if not (coarse := restated.resolution < _COARSE).any():
            break
        model = restated.problem
        probe = evolve(model.with_each(_at_median), integer=np.zeros(model.n, bool))
        with run.changed(solver=None, options={}):  # the user's choice is for the user's model
            proposal = Proposal.of(run.solve(compile_checked(probe, "cvar_relax", layout="compact")))
        found = restated.restored(proposal)
        if proposal.x is None or found.x is None or np.abs(proposal.x).max() > _ASTRAY:
            break
        # Rows that are merely far from binding stay coarse; then the plain units are the safer guess.
        closer = scaled(problem, _origin(problem, found.x, found.sizes), restated.units)
        if not (closer.resolution > 100 * restated.resolution)[coarse].any():
            break
        restated, run.offsets = closer, True
    return restated


def _at_median(part: RowsOnBall) -> RowsOnBall:
    ball = part.ball.around(np.median(part.ball.samples, 0)[None])
    return evolve(part, ball=evolve(ball, radius=0.0, support=None))


def _origin(problem: Problem, x: Floats, sizes: Floats | None) -> Floats:
    """Zero stays where it is for integers. An entry within noise of zero or of a bound goes there."""
    noise = 0 if sizes is None else 1e-7 * sizes
    for side in (problem.lower, problem.upper):
        x = np.where(np.abs(x - side) <= noise / 100, side, x)
    return np.where(problem.integer | (np.abs(x) <= noise), 0, x)
