"""The table of forms, and `compile`."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from conicgen import inputs
from conicgen.assembly.assembler import LARGEST_INDEX, Assembler, TooLarge
from conicgen.assembly.blocks import Blocks
from conicgen.assembly.linear import Linear
from conicgen.basics.arrays import Data
from conicgen.basics.errors import ModelError
from conicgen.description import Chance, Problem
from conicgen.description.hints import cvxpy_hint
from conicgen.forms import cvar
from conicgen.forms.binary_cvar import add_binary_cvar
from conicgen.forms.exact import add_exact
from conicgen.forms.loss import add_convex
from conicgen.forms.robust import add_robust
from conicgen.forms.saa import add_saa
from conicgen.inputs.record import evolve
from conicgen.program import Guarantee, Program

LAYOUTS = ("full", "compact")
#: About 1.2 GB of matrix.
MAX_NONZEROS = 100_000_000
#: Below this many N·T·m, describing the blocks costs too little memory to need a forecast first.
_SMALL = 1_000_000


class Form(NamedTuple):
    """One way to write a chance constraint.

    Attributes:
        add: Called as ``add(asm, problem, x, chance, layout)``, with the option's value last if given.
        guarantee: What a feasible point promises.
        option: The keyword of `compile` that this form takes, if any.
        grouping: For a CVaR form at fixed weights, how it groups the rows.
        integer: Whether its program has integer columns of its own.
        uses_samples: False if only the support matters.
    """

    add: Callable[..., object]
    guarantee: Guarantee
    option: str | None = None
    grouping: Callable[..., cvar.Grouping] | None = None
    integer: bool = False
    uses_samples: bool = True


def _cvar_form(
    grouping: Callable[..., cvar.Grouping], guarantee: Guarantee, option: str | None = None
) -> Form:
    def add(asm: Assembler, problem: Problem, x: Linear, chance: Chance, layout: str, *value: Data) -> None:
        cvar.add_grouped(
            asm,
            problem,
            x,
            chance,
            layout,
            grouping(chance, *value),
            Blocks.every(chance.ball, chance.rows.T),
        )

    return Form(add, guarantee, option, grouping)


FORMS = {
    "cvar": _cvar_form(cvar.joint, "safe", "weights"),
    "cvar_relax": _cvar_form(cvar.relaxed, "relaxation"),
    "bonferroni": _cvar_form(cvar.bonferroni, "safe", "shares"),
    "robust": Form(add_robust, "safe", uses_samples=False),
    "binary_cvar": Form(add_binary_cvar, "safe", "weight_limit", integer=True),
    "exact": Form(add_exact, "exact", integer=True),
    "saa": Form(add_saa, "empirical", integer=True),
}


def compile(
    problem: Problem,
    form: str = "cvar",
    *,
    layout: str = "full",
    weights: Data = None,
    shares: Data = None,
    weight_limit: Data = None,
    max_nonzeros: int = MAX_NONZEROS,
) -> Program:
    """Write a problem as sparse cone data.

    Args:
        problem: What to compile.
        form: ``"cvar"``, ``"cvar_relax"``, ``"bonferroni"``, ``"robust"``, ``"binary_cvar"``, ``"exact"``
            or ``"saa"``.
        layout: ``"full"`` has the paper's blocks and stable index maps; ``"compact"`` has the same optimum
            and is smaller.
        weights: For ``cvar``, a positive weight per row; equal by default.
        shares: For ``bonferroni``, each row's fraction of the risk; even by default.
        weight_limit: For ``binary_cvar``, the bound M on the weights.
        max_nonzeros: A larger program is refused before it is built.

    With several chance constraints, ``weights``, ``shares`` and ``weight_limit`` are lists with one entry
    for each.

    >>> import conicgen as cg
    >>> ball = cg.Wasserstein([1.0, 2.0, 4.0], radius=0.1)
    >>> problem = cg.Problem([1], cg.Chance(cg.Affine(a=[-1], b=[1]), ball, risk=0.4))
    >>> cg.compile(problem, form="cvar_relax").variables["q"].shape
    (3, 1)
    """
    given = {"weights": weights, "shares": shares, "weight_limit": weight_limit}
    options_by_chance(problem, form, **given)
    problem.check()
    return compile_checked(problem.snapshot(), form, layout=layout, max_nonzeros=max_nonzeros, **given)


def compile_checked(
    problem: Problem, form: str, *, layout: str = "full", max_nonzeros: int = MAX_NONZEROS, **given: Data
) -> Program:
    """`compile` for a problem that no user holds, so that its rows keep their numbers."""
    options = options_by_chance(problem, form, **given)
    inputs.choice("layout", layout, LAYOUTS)
    limit = min(inputs.count("max_nonzeros", max_nonzeros), LARGEST_INDEX)

    def assemble(model: Problem) -> tuple[Assembler, Linear]:
        asm = Assembler(limit)
        x, cost = add_convex(asm, model, layout)
        for chance, option in zip(each_chance(asm, model), options, strict=True):
            FORMS[form].add(asm, model, x, chance, layout, *option)
        return asm, cost

    plain = problem.with_each(lambda one: one.plain(keep_weightless=layout == "full"))
    try:
        if sum(one.ball.samples.size * one.rows.T for one in plain.uncertain) > _SMALL:
            _check_forecast(plain, assemble, limit)
        asm, cost = assemble(plain)
    except TooLarge as error:
        _check_forecast(plain, assemble, limit)
        raise _refusal(str(error)) from None
    asm.notes += relaxation_warning(problem, form)
    return asm.finish(
        cost,
        sense=problem.sense,
        constant=problem.constant,
        guarantee=guarantee_of(problem, form),
        form=form,
        layout=layout,
        source=problem,
        options={name: value for name, value in given.items() if value is not None} | {"max_nonzeros": limit},
    )


def options_by_chance(problem: Problem, form: str, **given: Data) -> list[tuple[Any, ...]]:
    """The trailing arguments of the form's ``add`` for each chance constraint, after checking the call."""
    if not isinstance(problem, Problem):
        raise ModelError(f"problem must be a Problem, not {type(problem).__name__}{cvxpy_hint(problem)}")
    option = FORMS[inputs.choice("form", form, FORMS)].option
    for name, value in given.items():
        if value is not None and name not in (option, "max_nonzeros"):
            owner = next(key for key, other in FORMS.items() if other.option == name)
            raise ModelError(f"{name} applies to form={owner!r}, not to {form!r}")
    value, count = given.get(option or ""), len(problem.chances)
    if value is None:
        return [()] * count
    if count == 1:
        is_listed = isinstance(value, list) and len(value) == 1 and np.ndim(value[0]) == 1
        return [(value[0] if is_listed else value,)]
    if isinstance(value, str) or not isinstance(value, Sequence | np.ndarray) or len(value) != count:
        raise ModelError(f"{option} must be a list with one entry for each of the {count} chance constraints")
    return [() if entry is None else (entry,) for entry in value]


def each_chance(asm: Assembler, problem: Problem) -> Iterator[Chance]:
    """The chance constraints; if there are several, the blocks added for each get its index as a suffix."""
    for index, chance in enumerate(problem.chances):
        asm.suffix = f"[{index}]" if len(problem.chances) > 1 else ""
        yield chance
    asm.suffix = ""


def guarantee_of(problem: Problem, form: str) -> Guarantee:
    """What a feasible point of this form promises for this problem."""
    guarantee = FORMS[form].guarantee
    if problem.losses and not problem.chances:
        return "exact"
    single_rows = all(chance.rows.T == 1 for chance in problem.chances)
    return "safe" if guarantee == "relaxation" and single_rows else guarantee


def relaxation_warning(problem: Problem, form: str) -> list[str]:
    """What the holder of this form's solution must be told, if anything."""
    if guarantee_of(problem, form) != "relaxation":
        return []
    return [f"{form} is a relaxation for several rows, so its solution may break the joint constraint"]


def _check_forecast(
    problem: Problem, assemble: Callable[[Problem], tuple[Assembler, Linear]], limit: int
) -> None:
    """Sizes grow linearly with each N, so assemblies with one and two samples predict them."""

    def entries(doubled: int | None) -> int:
        counts = iter(1 + (np.arange(len(problem.uncertain)) == doubled))
        return assemble(
            problem.with_each(lambda one: evolve(one, ball=one.ball.around(one.ball.samples[: next(counts)])))
        )[0].entry_count

    try:
        base = entries(None)
        size = base + sum(
            (entries(index) - base) * (len(chance.ball.samples) - 1)
            for index, chance in enumerate(problem.uncertain)
        )
    except TooLarge as error:
        raise _refusal(str(error)) from None
    if size > limit:
        prediction = f"about {size:,} nonzeros ({12e-9 * size:.2g} GB)"
        raise _refusal(f"the program would have {prediction}, past max_nonzeros={limit:,}")


def _refusal(prediction: str) -> ModelError:
    return ModelError(
        f"{prediction}. Raise max_nonzeros, use layout='compact', "
        "or let solve(problem, form=...) work on a few samples at a time"
    )
