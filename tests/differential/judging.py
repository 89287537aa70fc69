"""Hold conicgen's answers against the truth, in the tidy model's numbers.

A claim is wrong only if it stays wrong when the rows are eased or tightened in its favour. Where that changes
the verdict, or the reference solver is unsure, the finding is "doubt".
"""

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from tests.differential.forms import all_misses, total_cost
from tests.differential.reference import Doubt
from tests.differential.violation import HORIZON, failures, violation

#: On rows and, relatively, on costs. The manual allows residuals of 1e-6, or 1e-4 for SCS, of terms that
#: may add up to a hundred here.
TOLERANCE, SCS_TOLERANCE = 2e-4, 1e-2
#: A model must stay feasible with its rows tightened by this much before "infeasible" is called wrong.
MARGIN = 1e-5
#: The share of the cost by which ``solve(problem)`` may trail the ``cvar`` optimum.
MUCH_WORSE = 0.1

#: Forms whose feasible sets lie within, and around, that of a form. Any other form has only itself.
WITHIN = {"exact": ("exact", "cvar", "guess"), "saa": ("saa", "cvar"), "binary_cvar": ()}
AROUND = {"exact": ("exact", "saa"), "binary_cvar": ("exact", "saa")}

CODE_WORDS = re.compile(r"\b(clarabel|scs|scip|highs|reports?|status|[a-z]*(infeasible|unbounded))\b", re.I)


class Verdict(NamedTuple):
    outcome: str
    detail: str = ""

    @property
    def fatal(self):
        return self.outcome.startswith("wrong") or self.outcome in ("hang", "exception")


class Judge:
    def __init__(self, truth, units):
        self.truth, self.model, self.units = truth, truth.model, units

    def result(self, result, form, solver=None):
        """The verdicts on a result of ``form``, which is None for a search that promises no optimum."""
        tolerance = SCS_TOLERANCE if solver == "scs" else TOLERANCE
        checks = [self.message]
        if result.status in ("inaccurate", "error"):
            checks.append(lambda *_: Verdict(str(result.status), result.message))
        else:
            checks += [self.constraints, self.safety, self.objective, self.status]
            checks += [self.bound, self.quality, self.coverage]
        # Whatever was asked, an exact answer speaks of the problem itself.
        form = "exact" if result.guarantee == "exact" or "decision is optimal" in result.message else form
        return verdicts(checks, result, form, tolerance)

    def certificate(self, certificate, x):
        """The verdicts on the certificate of the tidy decision x."""
        pairs = zip(certificate.parts, self.model.chances, strict=True)
        return verdicts([lambda pair=pair: judge_certificate(*pair, x) for pair in pairs])

    def reliability(self, estimate, x, samples):
        """The verdicts on the reliability of the tidy decision x, with tidy samples for each chance."""

        def held(ease):
            pairs = zip(self.model.chances, samples, strict=True)
            return 1 - np.any([failures(chance, x, points, ease) for chance, points in pairs], axis=0).mean()

        low, high = held(-TOLERANCE * size(x)), held(TOLERANCE * size(x))
        if low - 1e-12 <= estimate.value <= high + 1e-12:
            return [Verdict("ok")]
        return [Verdict("wrong reliability", f"{estimate.value:.4g} is not in [{low:.4g}, {high:.4g}]")]

    def message(self, result, form, tolerance):
        if result.x is None and len(re.findall(r"[A-Za-z]{2,}", CODE_WORDS.sub("", result.message))) < 3:
            return Verdict("wrong message", f"{result.status} is explained by {result.message!r}")

    def constraints(self, result, form, tolerance):
        if result.x is None:
            if result.status in ("optimal", "feasible"):
                return Verdict("wrong constraint", f"{result.status} without a point")
            return None
        x = self.units.x.tidy(result.x)
        for name, miss in all_misses(self.model, x).items():
            if not miss <= 5 * tolerance * size(x):
                return Verdict("wrong constraint", f"{name} is missed by {miss:.3g}")

    def safety(self, result, form, tolerance):
        if result.x is None or result.guarantee not in ("safe", "exact", "empirical"):
            return None
        x = self.units.x.tidy(result.x)
        for chance in self.model.chances:
            promised = replace(chance, radius=0.0) if result.guarantee == "empirical" else chance
            worst = violation(promised, x, tolerance * size(x))
            if worst > chance.risk * (1 + 5 * tolerance) + 1e-5:
                return Verdict("wrong safe", f"the violation is {worst:.5g} for the risk {chance.risk:.5g}")

    def objective(self, result, form, tolerance):
        if result.x is None:
            return None
        stated, cost = self.units.tidy_cost(result.objective), self.cost(result)
        # Short of the optimum, the epigraph of a quadratic cost or a loss may have slack.
        loose = (self.model.quadratic is not None or self.model.losses) and result.status != "optimal"
        if not (cost - stated if loose else abs(cost - stated)) <= 5 * slack(cost, tolerance):
            return Verdict("wrong objective", f"{stated:.7g} is stated, and x costs {cost:.7g}")

    def status(self, result, form, tolerance):
        if result.status == "unbounded":
            return self.nothing_as_cheap(form, -np.inf, tolerance, "wrong unbounded")
        if result.status == "infeasible":
            return self.something_cheaper(form, np.inf, "wrong infeasible") if form else None
        if result.x is None:
            return Verdict(str(result.status), result.message)
        if form is None:
            return None
        cost = self.cost(result)
        verdict = self.nothing_as_cheap(form, cost + 5 * slack(cost, tolerance), tolerance, "wrong feasible")
        if verdict is None and result.status == "optimal":
            return self.something_cheaper(form, cost - slack(cost, tolerance), "wrong optimal")
        return verdict

    def bound(self, result, form, tolerance):
        if result.bound is not None:
            bound = self.units.tidy_cost(result.bound)
            return self.something_cheaper(form or "exact", bound - slack(bound, tolerance), "wrong bound")

    def quality(self, result, form, tolerance):
        if form is None and result.status in ("optimal", "infeasible"):
            cost = np.inf if result.x is None else self.cost(result)
            return self.something_cheaper("cvar", cost - slack(cost, MUCH_WORSE), "much worse")

    def coverage(self, result, form, tolerance):
        """Count a status as doubted if the truth could not have refuted it."""
        form = form or ("exact" if result.status == "unbounded" else None)
        if form in (None, "binary_cvar") or result.status not in ("optimal", "infeasible", "unbounded"):
            return
        if form in self.truth.known([form]):
            return
        inner = self.truth.known(WITHIN.get(form, ())).values()
        outer = self.truth.known([*AROUND.get(form, ()), "deterministic"]).values()
        settled = any(one.value == -np.inf for one in inner) or any(one.value == np.inf for one in outer)
        if not settled:
            raise Doubt(f"the optimum of {form} is not known")

    def cost(self, result):
        return total_cost(self.model, self.units.x.tidy(result.x))

    def something_cheaper(self, form, cost, outcome):
        """``outcome``, if the form has a decision that costs less than ``cost``."""
        forms = WITHIN.get(form, (form,))
        optima = self.truth.known(forms)
        if forms and not optima:
            raise Doubt(f"the optimum of {form} is not known")
        for name, optimum in optima.items():
            if optimum.value < cost:
                if self.truth.optimum(name, -MARGIN).value >= cost:
                    raise Doubt(f"{name} is cheaper only without a margin")
                return Verdict(outcome, f"{name} reaches {optimum.value:.7g}" + against(cost))

    def nothing_as_cheap(self, form, cost, tolerance, outcome):
        """``outcome``, if every decision of the form costs more than ``cost``."""
        form = form or "exact"
        for name in (*AROUND.get(form, (form,)), "deterministic"):
            for optimum in self.truth.known([name]).values():
                if optimum.value <= cost:
                    return None
                if self.truth.optimum(name, 5 * tolerance).value <= cost:
                    raise Doubt(f"{name} is as cheap once its rows are eased")
                return Verdict(outcome, f"{name} stops at {optimum.value:.7g}" + against(cost))
        raise Doubt(f"the optimum of {form} is not known")


def judge_certificate(certificate, chance, x):
    ease = TOLERANCE * size(x)
    low = violation(chance, x, ease)
    if not certificate.violation >= 0.999 * low - 1e-5:
        return Verdict("wrong low", f"{certificate.violation:.6g} is stated, and at least {low:.6g} fails")
    if certificate.tight:
        high = violation(chance, x, -ease) + chance.radius / HORIZON
        if certificate.violation > 1.001 * high + 1e-5:
            return Verdict(
                "wrong high", f"{certificate.violation:.6g} is stated, and at most {high:.6g} fails"
            )
    low, high = (failures(chance, x, chance.samples, margin).mean() for margin in (ease, -ease))
    if not low - 1e-12 <= (share := certificate.empirical_violation) <= high + 1e-12:
        return Verdict("wrong empirical", f"{share:.4g} is not in [{low:.4g}, {high:.4g}]")


def verdicts(checks, *arguments):
    """What the checks object to, or "ok". A check in doubt does not silence the others."""
    found = []
    for check in checks:
        try:
            found.append(check(*arguments))
        except Doubt as doubt:
            found.append(Verdict("doubt", str(doubt)))
    return list(dict.fromkeys(filter(None, found))) or [Verdict("ok")]


def against(cost):
    return f", against {cost:.7g} with the tolerance" if np.isfinite(cost) else ""


def size(x):
    """How much larger than usual the terms of a row are at x."""
    return max(1.0, abs(x).max() / 20)


def slack(cost, tolerance):
    return tolerance * (1 + abs(cost)) if np.isfinite(cost) else 0.0
