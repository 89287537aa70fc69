"""The optimum of each form of a tidy model. Integers and failing samples are enumerated, not trusted."""

from dataclasses import replace
from functools import partial
from itertools import product
from typing import NamedTuple

import cvxpy as cp
import numpy as np

from tests.differential.forms import Transcription, all_misses, total_cost
from tests.differential.reference import Doubt, least
from tests.differential.violation import violation

#: An optimum this far out is not near one, and may be a solver's attempt at one that is not attained.
LARGEST = 1e3


class Optimum(NamedTuple):
    """The value is inf if the form is infeasible and −inf if it is unbounded; x is then None."""

    value: float
    x: np.ndarray | None = None


class Truth:
    """Optima on demand, each computed once."""

    def __init__(self, model):
        self.model = model
        self.answers = {}

    def optimum(self, form, ease=0.0):
        """Raises `Doubt` if it is not known.

        Beside conicgen's forms, ``"deterministic"`` leaves out the chance constraints, and ``"guess"`` is the
        best safe one of a few obvious decisions.
        """
        if (form, ease) not in self.answers:
            try:
                self.answers[form, ease] = optimum(self.model, form, ease)
            except Doubt as doubt:
                self.answers[form, ease] = doubt
        if isinstance(answer := self.answers[form, ease], Doubt):
            raise answer
        return answer

    def known(self, forms, ease=0.0):
        """The optima of those forms that are not in doubt."""
        optima = {}
        for form in forms:
            try:
                optima[form] = self.optimum(form, ease)
            except Doubt:
                continue
        return optima


def optimum(model, form, ease):
    if form == "saa":
        chances = [replace(chance, radius=0.0) for chance in model.chances]
        return optimum(replace(model, chances=chances), "exact", ease)
    if form == "exact" and model.binary:
        return cheapest_safe(model, map(np.array, product([0.0, 1.0], repeat=len(model.c))), ease)
    if form == "guess":
        return safe_guess(model, ease)
    transcription = Transcription(model, ease)
    if form != "exact":
        for chance in model.chances if form != "deterministic" else ():
            transcription.add_convex(chance, form)
        return Search(model, transcription).below(Optimum(np.inf))
    if len(model.chances) > 1:
        raise Doubt("only one chance constraint is enumerated")
    kept, cases = transcription.add_counting(model.chances[0], 13 if model.integer.any() else 70)
    search, best = Search(model, transcription), Optimum(np.inf)
    for case in cases:
        kept.value = case
        if (best := search.below(best)).value == -np.inf:
            break
    return best


def safe_guess(model, ease):
    """Look between doing nothing and ignoring the uncertainty."""
    idle, bold = np.clip(0, model.lower, model.upper), optimum(model, "deterministic", 0.0).x
    best = cheapest_safe(model, [idle] if bold is None else np.linspace(idle, bold, 6), ease)
    if best.x is None:
        raise Doubt("no obvious decision is safe")
    return best


def cheapest_safe(model, decisions, ease):
    for x in sorted(decisions, key=partial(total_cost, model)):
        feasible = max(all_misses(model, x).values()) <= max(ease, 0)
        if feasible and all(violation(chance, x, ease) <= chance.risk + 1e-12 for chance in model.chances):
            return Optimum(total_cost(model, x), x)
    return Optimum(np.inf)


class Search:
    """Branch and bound over a transcription's integer variables, if it has any."""

    def __init__(self, model, transcription):
        self.x, self.whole = transcription.x, np.flatnonzero(model.integer)
        self.root = np.clip([model.lower, model.upper], -2 * LARGEST, 2 * LARGEST)[:, self.whole]
        self.constraints = list(transcription.constraints)
        if len(self.whole):
            self.box = cp.Parameter(self.root.shape)
            self.constraints += [self.box[0] <= self.x[self.whole], self.x[self.whole] <= self.box[1]]
        self.program = cp.Problem(cp.Minimize(transcription.cost), self.constraints)

    def below(self, best):
        """The optimum, if it is better than ``best``; otherwise ``best``."""
        boxes = [self.root]
        while boxes:
            box = boxes.pop()
            value = self.relaxation(box)
            if value == -np.inf:
                return Optimum(value)
            if value >= best.value:
                continue
            x = self.x.value.copy()
            if abs(x).max() > LARGEST:
                raise Doubt("the optimum is far from one")
            counts = x[self.whole].clip(*box)
            fractions = abs(counts - counts.round())
            if fractions.max(initial=0) < 1e-9:
                x[self.whole] = counts.round()
                best = Optimum(value, x)
                continue
            j, down, up = fractions.argmax(), box.copy(), box.copy()
            down[1, j], up[0, j] = np.floor(counts[j]), np.ceil(counts[j])
            boxes += [down, up]
        return best

    def relaxation(self, box):
        if len(self.whole):
            self.box.value = box
        value = least(self.program)
        if value > -np.inf:
            return value
        if len(self.whole):
            raise Doubt("the relaxation of an integer model is unbounded")
        # A ray alone leaves open whether there is any point to start it from.
        return -np.inf if least(cp.Problem(cp.Minimize(0), self.constraints)) < np.inf else np.inf
