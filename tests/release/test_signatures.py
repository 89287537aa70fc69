"""Every name that the release exported, and every call that it accepted."""

import inspect
from inspect import Parameter
from operator import attrgetter

import pytest

import conicgen as cg
from tests.release import signatures

RELEASED = {
    name.replace("__", "."): stub for name, stub in inspect.getmembers(signatures, inspect.isfunction)
}
VARIADIC = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)


def breaks(released, current):
    """The arguments through which a call of ``released`` would fail or change meaning in ``current``."""
    old, new = (inspect.signature(function).parameters for function in (released, current))

    def is_kept(place, was):
        if was.kind in VARIADIC:
            return any(now.kind == was.kind for now in new.values())
        now = new.get(was.name)
        if now is None or now.kind not in (was.kind, Parameter.POSITIONAL_OR_KEYWORD):
            return False
        if was.kind != Parameter.KEYWORD_ONLY and list(new).index(was.name) != place:
            return False
        if was.default is signatures.FRESH:
            return now.default is not Parameter.empty
        return was.default is Parameter.empty or now.default == was.default

    changed = [was.name for place, was in enumerate(old.values()) if not is_kept(place, was)]
    required = [
        name for name, now in new.items() if now.default is Parameter.empty and now.kind not in VARIADIC
    ]
    return changed + [name for name in required if name not in old]


def test_the_names_are_exported():
    names = {name.partition(".")[0] for name in RELEASED} | {"ModelError"}
    assert len(names) == 28 and names <= set(cg.__all__)
    assert {"knapsack", "transport"} <= set(cg.models.__all__)
    assert issubclass(cg.ModelError, ValueError)


@pytest.mark.parametrize("name", RELEASED)
def test_every_released_call_still_binds(name):
    current = attrgetter(name)(cg)
    assert breaks(RELEASED[name], current) == []
    if name[0].isupper() and "." not in name:
        assert inspect.isclass(current)


@pytest.mark.parametrize(
    ("current", "broken"),
    [
        (lambda a, b=1, *, c=2, **rest: 0, []),
        (lambda a=0, b=1, d=3, c=2, *, e=4, **others: 0, []),
        (lambda z, b=1, *, c=2, **rest: 0, ["a", "z"]),
        (lambda a, d=3, b=1, *, c=2, **rest: 0, ["b"]),
        (lambda a, *, b=1, c=2, **rest: 0, ["b"]),
        (lambda a, /, b=1, *, c=2, **rest: 0, ["a"]),
        (lambda a, b=5, *, c, **rest: 0, ["b", "c"]),
        (lambda a, b=1, *, c=2, d, **rest: 0, ["d"]),
        (lambda a, b=1, *, c=2: 0, ["rest"]),
    ],
)
def test_only_additions_pass(current, broken):
    assert breaks(lambda a, b=1, *, c=2, **rest: 0, current) == broken
