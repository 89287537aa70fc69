"""A CVXPY model with chance constraints: solve it, and judge its decisions."""

import inspect
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NoReturn

import cvxpy as cp
import numpy as np

from conicgen import api, description, studies
from conicgen.basics.arrays import Data, Floats
from conicgen.basics.errors import ModelError
from conicgen.certificate import Certificate, certify
from conicgen.certificate.loss import WorstLoss, sample_loss, worst_loss
from conicgen.certificate.loss.evaluation import supremum
from conicgen.cvxpy.assignments import FixedConstraints, Guarded
from conicgen.cvxpy.chances import constraint_list
from conicgen.cvxpy.translation import Translation, by_constraint
from conicgen.cvxpy.uncertain import Uncertain
from conicgen.cvxpy.wording import ByConstraint
from conicgen.description.problem import with_radius
from conicgen.evidence.status import Status
from conicgen.inputs.record import evolve
from conicgen.result import Result


class Problem(Guarded):
    """Like ``cvxpy.Problem``, but its constraints may include those of `chance`, and it may use `loss`.

    >>> import conicgen as cg, conicgen.cvxpy as cgx
    >>> xi, x = cgx.Uncertain(cg.Wasserstein([1.0, 2.0, 3.0, 4.0], radius=0.1)), cp.Variable()
    >>> model = cgx.Problem(cp.Minimize(x), [cgx.chance(x >= xi, risk=0.5)])
    >>> round(model.solve(form="cvar").objective, 6), round(float(x.value), 6), model.certify().safe
    (3.7, 3.7, True)
    """

    _KIND = "Problem"

    def __init__(self, objective: Any, constraints: Any = None) -> None:
        if not isinstance(objective, cp.Minimize | cp.Maximize):
            raise ModelError(
                f"objective must be a cvxpy.Minimize or cvxpy.Maximize, not {type(objective).__name__}"
            )
        self._objective = objective
        self._constraints = constraint_list([] if constraints is None else constraints)
        self._translation = Translation(objective, self._constraints)
        self._result: Result | None = None
        self._start: Result | None = None
        #: For each chance constraint and loss: its ball's radius at the last `unpack`, and the result's.
        self._radii: dict[Any, tuple[float, float]] = {}
        self._built = True

    @property
    def objective(self) -> Any:
        """As it was given."""
        return self._objective

    @property
    def constraints(self) -> list[Any]:
        """As they were given."""
        return FixedConstraints(self._constraints)

    @property
    def problem(self) -> description.Problem:
        """The model in arrays, at the parameters' present values: to compile, export or solve; read-only."""
        return self._translation.problem()

    @property
    def status(self) -> Status | None:
        """That of the last result; None before the first."""
        return None if self._result is None else self._result.status

    @property
    def value(self) -> float | None:
        """The objective of the last result. As in CVXPY, it is infinite if infeasible or unbounded."""
        if self._result is None:
            return None
        worst = np.inf if isinstance(self._objective, cp.Minimize) else -np.inf
        limits = {Status.INFEASIBLE: worst, Status.UNBOUNDED: -worst}
        return limits.get(self._result.status, self._result.objective)

    def solve(self, form: str | None = None, **options: Any) -> Result:
        """Solve with the keywords of `conicgen.solve`, and fill in ``value`` and ``dual_value`` everywhere.

        A solve starts from the last one that found a decision, unless ``start`` is another result or None.
        """
        if unknown := options.keys() - list(inspect.signature(api.solve).parameters)[1:]:
            raise ModelError(f"{min(unknown)} is no argument of solve, which takes those of conicgen.solve")
        problem = self.problem
        if self._start is not None and self._start.x is not None and len(self._start.x) == problem.n:
            options.setdefault("start", self._start)
        result = api.solve(problem, form, **options)
        result = replace(result, message=self._translation.reworded(result.message))
        self.unpack(result)
        return result

    def unpack(self, result: Result) -> None:
        """Fill in the values and duals from a result of `problem`, such as one of a sweep's.

        The model then judges at the result's radius, until the next solve or a new radius of the ball.
        """
        if not isinstance(result, Result):
            hint = ""
            if isinstance(result, studies.SweepPoint | list):
                hint = "; pass the .result of one point of a sweep, as in points[0].result"
            raise ModelError(f"result must be a Result, not {type(result).__name__}{hint}")
        n = self.problem.n
        if result.x is not None and len(result.x) != n:
            raise ModelError(f"result has {len(result.x)} variables, but this model's problem has {n}")
        self._translation.set_values(result.x)
        parts: list[Any] = [*self._translation.chances, *self._translation.losses]
        solved = () if result._problem is None else result._problem.uncertain
        self._radii = {
            one.id: (one.ball.radius, own.ball.radius) for one, own in zip(parts, solved, strict=False)
        }
        for one in self._translation.losses:
            loss = self._bare(one)
            worst = (
                None
                if result.x is None
                else supremum(loss.plain(), np.asarray(result.x), self.problem.integer)
            )
            one.save_value(None if worst is None else np.array(worst.value))
        self._translation.set_duals(result.marginals)
        self._result, self._start = result, self._start if result.x is None else result

    def certify(self) -> Certificate:
        """The certificate of the variables' present values, whether a solve or you assigned them."""
        problem = self.problem
        chances = tuple(map(self._as_unpacked, self._translation.chances, problem.chances))
        return certify(evolve(problem, chances=chances), self._translation.decision())

    def _as_unpacked(self, stated: Any, part: Any) -> Any:
        """The `Chance` or `Loss` at the radius of the last result, unless its ball got another since."""
        then, solved = self._radii.get(stated.id, (None, None))
        if then != part.ball.radius or then == solved:
            return part
        return evolve(part, ball=evolve(part.ball, radius=solved))

    def blame(self) -> dict[Any, Floats]:
        """How much of the worst-case violation each inequality in a `chance` accounts for, entry by entry."""
        shares = ByConstraint()
        for chance, part in zip(self._translation.chances, self.certify().parts, strict=True):
            for constraint, share in by_constraint(chance.inequalities, np.asarray(part.blame)):
                shares[constraint] = shares.get(constraint, 0) + share
        return shares

    def worst_loss(self, loss: Any) -> WorstLoss:
        """The worst case of one of the model's losses, at the variables' present values."""
        found: Any = worst_loss(self._bare(loss), self._translation.decision())
        return found

    def sample_loss(self, loss: Any, samples: Data, *, weights: Data = None) -> float:
        """That loss on test samples, which are as in `reliability`."""
        return self._sample_loss(loss, self._translation.decision(), samples, weights)

    def _sample_loss(self, loss: Any, x: Floats, samples: Data, weights: Data = None) -> float:
        bare = self._bare(loss)
        found: Any = sample_loss(bare, x, self._by_part("samples", samples, [loss]), weights=weights)
        return found

    def _bare(self, loss: Any) -> description.Loss:
        if not any(one is loss for one in self._translation.losses):
            raise ModelError("loss must be what conicgen.cvxpy.loss returned, and be part of this model")
        own: description.Loss = self._as_unpacked(loss, self._translation.bare_loss(loss))
        return own

    def reliability(
        self, samples: Data, *, confidence: float = 0.95, weights: Data = None
    ) -> studies.Reliability:
        """How often the variables' present values meet all chance constraints on test samples.

        ``samples`` is one array, or for several balls a dict from an `Uncertain` of each to its array.
        """
        tests = self._by_part("samples", samples, self._translation.chances)
        return studies.reliability(
            self.problem, self._translation.decision(), tests, confidence=confidence, weights=weights
        )

    def sweep(self, radii: Data, *, test_samples: Data = None, **options: Any) -> list[studies.SweepPoint]:
        """`conicgen.sweep`, with ``test_samples`` as in `reliability`. `unpack` takes any of its results."""
        parts: list[Any] = [*self._translation.chances, *self._translation.losses]
        tests = None if test_samples is None else self._by_part("test_samples", test_samples, parts)
        points = studies.sweep(self.problem, radii, test_samples=tests, **options)
        for point in points:
            if point.losses:  # those of the problem are scaled, or less a variable that bounds them
                x = self._translation.decision_at(np.asarray(point.result.x))
                point.losses = [self._sample_loss(one, x, test_samples) for one in self._translation.losses]
        return points

    def choose_radius(self, radii: Data = None, **options: Any) -> studies.RadiusChoice:
        """`conicgen.choose_radius`. To adopt the radius, assign it to the ball and solve again."""
        problem, places = self._translation.for_cross_validation()
        found = studies.choose_radius(problem, radii, **options)
        choice = found._replace(problem=with_radius(self.problem, found.radius))
        vars(choice).update(vars(found))
        choice.losses = [
            None if own is None else [np.nan if at is None else own[at[0]] / at[1] for at in places]
            for own in found.losses or ()
        ]
        return choice

    def _by_part(self, name: str, samples: Data, parts: list[Any]) -> Data:
        """Test samples as the array interface takes them."""
        balls = [one.ball for one in parts]
        if isinstance(samples, Mapping) and all(isinstance(key, Uncertain) for key in samples):
            given = {id(key.ball): value for key, value in samples.items()}
        else:
            given = {id(ball): samples for ball in balls[:1]}
        if any(id(ball) not in given for ball in balls):
            raise ModelError(f"{name} must be a dict with an array for an Uncertain of each of the balls")
        arrays = [given[id(ball)] for ball in balls]
        return arrays[0] if len(arrays) == 1 else arrays

    def __deepcopy__(self, memo: dict[int, Any]) -> NoReturn:
        # CVXPY gives the copies new ids but keeps what it cached under the old ones, and may then abort.
        raise ModelError("a CVXPY model cannot be deep-copied; build it again, or copy its .problem")

    def __repr__(self) -> str:
        return (
            f"<conicgen.cvxpy.Problem with {len(self._constraints)} constraints; call its own solve, "
            "certify, reliability, sweep and choose_radius, or take its .problem>"
        )
