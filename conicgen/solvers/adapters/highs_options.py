"""HiGHS's options, by its own names or by those of SciPy's ``linprog`` and ``milp``."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from conicgen.basics.errors import ModelError
from conicgen.solvers.claims import Settings

_SCIPY_NAMES = {
    "disp": ("log_to_console",),
    "maxiter": ("simplex_iteration_limit", "ipm_iteration_limit"),
    "node_limit": ("mip_max_nodes",),
}
_EDGE_WEIGHTS = {"steepest-devex": -1, "dantzig": 0, "devex": 1, "steepest": 2}
_SWITCHES = {"true": True, "on": True, "false": False, "off": False}


def wants_log(settings: Settings) -> bool:
    """Whether ``verbose`` or one of the options asks for the log."""
    asked = (settings.options.get(name) for name in ("disp", "log_to_console", "output_flag"))
    return settings.verbose or any(_as_kind(value, "kBool") is True for value in asked)


def configure(highs: Any, settings: Settings, ours: Mapping[str, Any], has_integers: bool) -> None:
    """Set our options and then the user's."""
    options = {"log_to_console": settings.verbose, **ours}
    for given, value in (*options.items(), *settings.options.items()):
        for name, meant in _translated(given, value):
            found, kind = highs.getOptionType(name)
            if found.name != "kOk":
                raise ModelError(f"options: HiGHS has no option {given!r}")
            typed = _as_kind(meant, kind.name)
            if typed is None or highs.setOptionValue(name, typed).name != "kOk":
                raise ModelError(f"options: HiGHS does not take {given}={value!r}")
    if has_integers:  # some releases drop the integers when an LP method is named
        highs.setOptionValue("solver", "choose")


def _translated(name: Any, value: Any) -> Iterator[tuple[str, Any]]:
    if name == "simplex_dual_edge_weight_strategy" and isinstance(value, str):
        value = _EDGE_WEIGHTS.get(value.lower(), value)
    if value is not None:  # SciPy's way to ask for the default
        yield from ((own, value) for own in _SCIPY_NAMES.get(name, (str(name),)))


def _as_kind(value: Any, kind: str) -> bool | int | float | str | None:
    """None if it is of another kind. HiGHS itself would read any text as some number."""
    if isinstance(value, np.generic):
        value = value.item()
    if kind == "kString":
        if isinstance(value, bool):
            return "on" if value else "off"
        return str(value) if isinstance(value, str) or hasattr(value, "__fspath__") else None
    if kind == "kBool" and isinstance(value, str):
        return _SWITCHES.get(value.lower())
    if not isinstance(value, int | float) or value != value:
        return None
    if kind == "kBool":
        return bool(value) if value in (0, 1) else None
    if kind == "kInt":
        return int(value) if abs(value) < 2**31 and value == int(value) else None
    return float(value)
