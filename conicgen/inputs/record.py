"""What all parts of a description share: checked assignment, and cheap unchecked copies."""

import difflib
import weakref
from collections.abc import Iterable
from typing import Any, ClassVar, TypeAlias, TypeVar

import numpy as np
from scipy import sparse

from conicgen.basics.errors import ModelError

Changes: TypeAlias = dict[str, Any]
AnyRecord = TypeVar("AnyRecord")


class AssignmentError(ModelError, AttributeError):
    """An attribute that does not exist, or cannot be set."""


class Record:
    """A part of a description. An assignment is checked and reaches all that is built on it, or raises.

    A subclass annotates its fields, sets each once in its constructor, and then calls `settle`. Private
    attributes tie it to other objects, and do not pass to copies made by `evolve`.
    """

    #: The fields that `_assigned` takes.
    _ASSIGNABLE: ClassVar[tuple[str, ...]] = ()
    _FIELDS: ClassVar[frozenset[str]] = frozenset()
    #: The arrays that stay writable, which `Problem.check` looks at again.
    _writable: tuple[str, ...] = ()
    #: The user's objects, where this record holds a copy that is fitted to it.
    _given: tuple[Any, ...] = ()
    #: Why no field can be assigned, if so.
    _refusal: str = ""

    def __init_subclass__(cls) -> None:
        cls._FIELDS = cls._FIELDS | {name for name in cls.__annotations__ if name[0] != "_"}

    def __setattr__(self, name: str, value: Any) -> None:
        state, kind = self.__dict__, type(self).__name__
        if name[0] == "_" or (name in self._FIELDS and name not in state):
            state[name] = value
        elif name in self._ASSIGNABLE:
            if self._refusal:
                raise AssignmentError(f"{kind}.{name} cannot be assigned: {self._refusal}")
            self._assign(name, value)
        elif not type(self).__module__.startswith("conicgen.") and not self._is_ours(name):
            object.__setattr__(self, name, value)  # a user's subclass has attributes of its own
        else:
            fault = "cannot be assigned" if hasattr(self, name) else "does not exist"
            guess = difflib.get_close_matches(name, self._ASSIGNABLE, 1)
            hint = f" (is {guess[0]} meant?)" if guess and not hasattr(self, name) else ""
            raise AssignmentError(
                f"{kind}.{name} {fault}{hint}; assign to {', '.join(self._ASSIGNABLE)}, or build a new {kind}"
            )

    def __delattr__(self, name: str) -> None:
        if name in self._FIELDS:
            raise AssignmentError(f"{type(self).__name__}.{name} cannot be deleted")
        object.__delattr__(self, name)

    def __getstate__(self) -> Changes:
        return {name: value for name, value in vars(self).items() if name != "_holders"}

    def __setstate__(self, state: Changes) -> None:
        vars(self).update(state)
        self.settle()

    def settle(self) -> None:
        """Lock the arrays against writes that nothing would check, and follow the parts from now on."""
        for name, value in vars(self).items():
            # Empty sparse matrices are shared between all descriptions.
            if name not in self._writable or (sparse.issparse(value) and not value.nnz):
                _lock(value)
        for part in self._parts():
            vars(part).setdefault("_holders", weakref.WeakSet()).add(self)

    def lock(self, refusal: str = "") -> None:
        """Refuse all writes in place, since they would miss a copy; with a reason, assignments too."""
        self._writable, self._refusal = (), refusal or self._refusal
        self.settle()

    def _parts(self) -> Iterable["Record"]:
        """The records whose changes concern this one."""
        return ()

    def _assigned(self, name: str, value: Any) -> Changes:
        """The checked changes that an assignment makes."""
        raise NotImplementedError

    def _followed(self, part: Any, changes: Changes) -> Changes:
        """The checked changes that follow from those of a part."""
        raise NotImplementedError

    def _sources(self, part: Any, held: Any) -> tuple[Any, ...]:
        """What to build on after ``part`` changed. A copy that is edited takes the place of its originals."""
        if part is held:
            return (part,)
        if part not in self._given:
            raise AssignmentError(
                f"a {type(self).__name__} that was built on this {type(part).__name__} now holds another "
                "copy of it, which the assignment would miss; assign to the one that it holds"
            )
        return self._given

    def _assign(self, name: str, value: Any) -> None:
        old = getattr(self, name)
        former = set(self._parts()) & {
            *self._given,
            *(part for part in _each(old) if isinstance(part, Record)),
        }
        undo: list[tuple[Record, Changes]] = []
        try:
            self._change(self._assigned(name, value), undo)
        except BaseException:
            for record, state in reversed(undo):
                vars(record).clear()
                vars(record).update(state)
            raise
        for record, _ in undo:
            record.settle()
        for part in former - set(self._parts()):
            vars(part).get("_holders", set()).discard(self)

    def _change(self, changes: Changes, undo: list[tuple["Record", Changes]]) -> None:
        if changes:
            undo.append((self, dict(vars(self))))
            vars(self).update(changes)
            for holder in list(vars(self).get("_holders", ())):
                holder._change(holder._followed(self, changes), undo)

    def _is_ours(self, name: str) -> bool:
        bases = [base for base in type(self).__mro__ if base.__module__.startswith("conicgen.")]
        return name in getattr(bases[0], "_FIELDS", ()) or hasattr(bases[0], name)


def evolve(record: AnyRecord, **changes: Any) -> AnyRecord:
    """A shallow copy with some attributes replaced. Nothing is checked again."""
    state = {name: value for name, value in vars(record).items() if name[0] != "_"}
    if unknown := changes.keys() - state.keys():
        raise AttributeError(f"{type(record).__name__} has no {', '.join(unknown)}")
    result = object.__new__(type(record))
    vars(result).update(state, **changes)
    return result


def fields(record: Record) -> Changes:
    """The public state of a record."""
    return vars(evolve(record))


def _each(value: Any) -> tuple[Any, ...]:
    return value if isinstance(value, tuple) else (value,)


def _lock(value: Any) -> None:
    if isinstance(value, np.ndarray):
        value.setflags(write=False)
    elif sparse.issparse(value):
        value.sum_duplicates()  # SciPy would do that later, in place
        value.data.setflags(write=False)
    elif isinstance(value, tuple) and hasattr(value, "_fields"):
        for part in value:
            _lock(part)
