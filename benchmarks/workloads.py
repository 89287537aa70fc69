"""The five workloads of the timing benchmarks."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from benchmarks.models import CapacityModel, TransportModel, capacities, transport

Model = CapacityModel | TransportModel


class Workload(NamedTuple):
    """A model's arrays, and the form to solve it in."""

    model: Model
    form: str


_affine = partial(capacities, T=5, m=10, n=20, family="affine", support="box")
_quadratic = partial(capacities, T=3, m=8, n=10, family="quadratic", norm=2)
_RECIPES: dict[str, tuple[Callable[[int, int], Model], str]] = {
    "box-l2": (partial(_affine, norm=2), "cvar_relax"),
    "box-l1": (partial(_affine, norm=1), "cvar"),
    "quadratic-ellipsoid": (partial(_quadratic, support="ellipsoid"), "cvar_relax"),
    "quadratic-polyhedron": (partial(_quadratic, support="polyhedron"), "cvar_relax"),
    "transport": (transport, "cvar_relax"),
}
NAMES = tuple(_RECIPES)


def workload(name: str, N: int, seed: int = 0) -> Workload:
    draw, form = _RECIPES[name]
    return Workload(draw(seed, N), form)
