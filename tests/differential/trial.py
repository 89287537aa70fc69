"""One seed: its model, the calls that a user might make on it, and the verdict on each."""

import traceback
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

import conicgen as cg
from tests.differential.drawing import FULL_RANGE, draw, kind_of, pick
from tests.differential.dressing import dress
from tests.differential.judging import Judge, Verdict
from tests.differential.model import Ellipsoid
from tests.differential.patience import Hang, patience
from tests.differential.stating import problem_of
from tests.differential.truth import Truth

#: Seconds for one call. ``solve(problem)`` may spend 20 of them on a proof of infeasibility.
PATIENCE = 60.0


class Finding(NamedTuple):
    call: str
    verdict: Verdict

    def __str__(self):
        return f"[{self.call}] {self.verdict.outcome}" + f": {self.verdict.detail}" * bool(
            self.verdict.detail
        )


class Trial:
    """Everything here follows from the seed alone, whatever conicgen answers and whichever calls are made."""

    def __init__(self, seed, seconds=PATIENCE):
        self.seed, self.seconds = seed, seconds
        self.model = draw(seed)
        self.truth = Truth(self.model)
        rng = self.rng(1)
        self.second_form = pick(rng, "cvar_relax", "bonferroni", "robust")
        self.optima = self.truth.known(["cvar", self.second_form, "exact", "saa"])
        bounded = {"cvar", self.second_form} <= set(self.optima) and all(
            optimum.value > -np.inf for optimum in self.optima.values()
        )
        robust = self.second_form == "robust"
        self.dressed, self.units = dress(
            self.model, rng, bounded=bounded, robust=robust, full_range=seed >= FULL_RANGE
        )
        self.judge = Judge(self.truth, self.units)

    def __str__(self):
        chances = " and ".join(map(str, self.model.chances)) + f", {len(self.model.losses)} losses" * bool(
            self.model.losses
        )
        return f"seed {self.seed} ({kind_of(self.seed)}: {chances}; {', '.join(self.units.habits) or 'tidy'})"

    def rng(self, stream):
        return np.random.default_rng([self.seed, stream])

    @cached_property
    def problem(self):
        return problem_of(self.dressed, self.units.sign)

    @property
    def weights(self):
        """The weights for ``cvar`` that undo the rows' units."""
        weights = [1 / unit for unit in self.units.rows]
        return weights if len(weights) > 1 else weights[0]

    def findings(self):
        for name, call in self.calls().items():
            try:
                verdicts = call()
            except Hang as hang:
                verdicts = [Verdict("hang", str(hang))]
            except (KeyboardInterrupt, SystemExit):
                raise
            except BaseException as error:  # Clarabel's panics are no Exception
                place = traceback.extract_tb(error.__traceback__)[-1]
                verdicts = [Verdict("exception", f"{error!r} at {place.filename}:{place.lineno}")]
            yield from (Finding(name, verdict) for verdict in verdicts)

    def calls(self):
        """By name, functions that make one call and return its verdicts."""
        rng, small = self.rng(2), len(self.model.chances[0].samples) <= 30
        calls = {"best": self.solved, "cvar": partial(self.solved, "cvar")}
        calls[self.second_form] = partial(self.solved, self.second_form)
        solver, form = pick(rng, *self.solvers(small)), pick(rng, "cvar", "cvar", self.second_form)
        calls[f"{form} by {solver}"] = partial(self.solved, form, solver)
        for layout in ("full", "compact") if small else ("compact",):
            form = pick(rng, "cvar", "cvar", self.second_form)
            calls[f"{form} compiled {layout}"] = partial(self.compiled, form, layout)
        for form in ("exact", "saa"):
            if form in self.optima and not self.model.semidefinite:  # no solver takes that with integers
                calls[form] = partial(self.solved, form)
                if small and rng.random() < 0.5:
                    layout = pick(rng, "full", "compact")
                    calls[f"{form} compiled {layout}"] = partial(self.compiled, form, layout)
        if self.model.binary:
            calls["binary_cvar"] = partial(self.solved, "binary_cvar")
        if self.seed >= FULL_RANGE and small:
            calls["best to a gap"] = partial(self.judged, None, None, self.to_a_gap)
        if small:
            calls["load_solution"] = partial(self.loaded, pick(rng, "full", "compact"))
        return calls | {"certify": self.certified, "reliability": self.tested}

    def solvers(self, small):
        """Those, other than the default, that take every form of this model."""
        model = self.model
        semidefinite = model.semidefinite or any(chance.W is not None for chance in model.chances)
        linear = (model.quadratic is None and not model.cones) and all(
            chance.Q is None and chance.norm != 2 and not isinstance(chance.support, Ellipsoid)
            for chance in model.chances
        )
        able = {"scs": not model.integer.any(), "highs": linear, "scip": small and not semidefinite}
        return [solver for solver in able if able[solver]]

    def options(self, form):
        return {"weights": self.weights} if form == "cvar" else {}

    def answer(self, function, *arguments, **keywords):
        """Only conicgen's own time counts towards a hang."""
        with patience(self.seconds):
            return function(*arguments, **keywords)

    def judged(self, form, solver, solve):
        try:
            result = self.answer(solve)
        except cg.ModelError as error:
            # The manual lets a Big-M form ask for bounds. Every other call here applies to its model.
            if form in ("exact", "saa") and str(error).startswith("bounds"):
                return [Verdict("refused", str(error))]
            # A curved loss may need semidefinite blocks, which no solver takes beside integers.
            if any(loss.on.Q is not None for loss in self.model.losses) and "semidefinite" in str(error):
                return [Verdict("refused", str(error))]
            # A turned scale mixes the entries of the slopes, and the manual asks for the same entries.
            turned = any(np.ndim(chance.scale) == 2 for chance in self.dressed.chances)
            if turned and "do not share one norm" in str(error):
                return [Verdict("refused", str(error))]
            raise
        return self.judge.result(result, form, solver)

    def solved(self, form=None, solver=None):
        solve = partial(cg.solve, self.problem, form, solver=solver, **self.options(form))
        return self.judged(form, solver, solve)

    def to_a_gap(self):
        return cg.solve(self.problem, gap=1e-4, time_limit=0.5)

    def program(self, form, layout):
        return cg.compile(self.problem, form, layout=layout, **self.options(form))

    def compiled(self, form, layout):
        return self.judged(form, None, lambda: cg.solve(self.program(form, layout)))

    def loaded(self, layout):
        """Load a solver's own point, and then spoilt ones, which it is right to call inaccurate."""
        program = self.answer(self.program, "cvar", layout)
        solved = self.answer(cg.solve, program)
        points = [np.zeros(len(program.c))]
        verdicts = []
        if solved.status == "optimal":
            result = self.answer(cg.load_solution, program, solved.primal, solved.dual)
            verdicts += self.judge.result(result, "cvar")
            for x in self.spoilt(self.units.x.tidy(solved.x)):
                points.append(solved.primal.copy())
                points[-1][program.variables["x"]] = self.units.x.dressed(x)
        for point in points:
            result = self.answer(cg.load_solution, program, point, solved.dual)
            verdicts += (
                [Verdict("ok")] if result.status == "inaccurate" else self.judge.result(result, "cvar")
            )
        return verdicts

    def spoilt(self, x):
        """A step towards a lower cost, a step away from it, and integers that are all but zero."""
        step = 0.3 * np.sign(self.model.c) * ~self.model.integer
        moved = [x - step, x + step] if step.any() else []
        return moved + [np.where(self.model.integer, 1e-7, x)] * bool(self.model.integer.any())

    def decisions(self):
        """An optimum, where rows are on the border of failing, and a decision near it."""
        rng, model = self.rng(3), self.model
        optima = [optimum.x for optimum in self.optima.values() if optimum.x is not None]
        x = pick(rng, *optima) if optima else rng.uniform(0, 3, len(model.c))
        for near in (x, x + pick(rng, 0.01, 0.3, 1) * rng.normal(size=len(x))):
            yield np.where(model.integer, near.round(), near).clip(model.lower, model.upper)

    def certified(self):
        verdicts = []
        for x in self.decisions():
            certificate = self.answer(cg.certify, self.problem, self.units.x.dressed(x))
            verdicts += self.judge.certificate(certificate, x)
        return verdicts

    def tested(self):
        """On samples that were seen, and on new ones that may lie outside the support."""
        rng, tidy, verdicts = self.rng(4), [], []
        for chance in self.model.chances:
            seen = rng.choice(chance.samples, 60)
            tidy.append(seen + (rng.random((60, 1)) < 0.7) * rng.normal(size=seen.shape) * seen.std(0))
        samples = [axis.dressed(points) for axis, points in zip(self.units.samples, tidy, strict=True)]
        for x in self.decisions():
            given = samples if len(samples) > 1 else samples[0]
            estimate = self.answer(cg.reliability, self.problem, self.units.x.dressed(x), given)
            verdicts += self.judge.reliability(estimate, x, tidy)
        return verdicts
