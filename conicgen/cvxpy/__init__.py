"""Models written in CVXPY. CVXPY itself is imported only when one of these names is first used."""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from conicgen.cvxpy.chances import chance
    from conicgen.cvxpy.losses import loss
    from conicgen.cvxpy.model import Problem
    from conicgen.cvxpy.uncertain import Uncertain

__all__ = ["Problem", "Uncertain", "chance", "loss"]
_HOMES = {"Problem": "model", "Uncertain": "uncertain", "chance": "chances", "loss": "losses"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    if find_spec("cvxpy") is None:
        raise ImportError(f"{__name__}.{name} needs CVXPY: install conicgen with its [cvxpy] extra")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
