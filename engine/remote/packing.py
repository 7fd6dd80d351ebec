"""Values as JSON and blocks of bytes, which Pythons and numpys of any version read alike.

Wardrop's classes and functions travel by name, and their instances field by field, so a new tool or
field needs nothing here. No name outside Wardrop is ever looked up, except of Python's exceptions.
"""

from __future__ import annotations

import builtins
import datetime
import enum
import functools
import importlib
import inspect
from collections.abc import Callable, Mapping
from pathlib import Path, PurePath
from typing import Any

import numpy as np

from ..core import Array
from .arrays import PLAIN, pack_array, unpack_array

PACKAGE = __name__.rsplit(".", 3)[0]

_COLLECTIONS: dict[str, Any] = {kind.__name__: kind for kind in (list, tuple, set, frozenset)}
_EXTENDED: tuple[Any, ...] = (int, float, str, bytes, list, set, frozenset, dict)
_MOMENTS: dict[str, Any] = {
    kind.__name__: kind for kind in (datetime.datetime, datetime.date, datetime.time)
}
_BUILT_IN = {kind.__name__: kind for kind in (bool, int, float, str)} | {
    name: kind
    for name, kind in vars(builtins).items()
    if isinstance(kind, type) and issubclass(kind, BaseException)
}


def name_of(thing: Any) -> str | None:
    """Return the name by which the other side finds a class or a function, if it has one."""
    if not (inspect.isclass(thing) or inspect.isfunction(thing)):
        return None
    if thing in _BUILT_IN.values():
        return thing.__name__
    if thing.__module__.startswith(f"{PACKAGE}.") and "<" not in thing.__qualname__:
        return f"{thing.__module__.removeprefix(PACKAGE)}:{thing.__qualname__}"
    return None


def _named(name: str) -> Any:
    if name in _BUILT_IN:
        return _BUILT_IN[name]
    module, _, path = name.partition(":")
    return functools.reduce(getattr, path.split("."), importlib.import_module(PACKAGE + module))


class Packer:
    """Packs one message. `refer` returns a stand-in for a value that does not travel, or None."""

    def __init__(self, refer: Callable[[Any], Any]) -> None:
        self.blocks: list[Any] = []
        self._refer = refer

    def pack(self, value: Any) -> Any:
        kind = type(value)
        if kind in PLAIN:
            return value
        if kind in _COLLECTIONS.values():
            return [kind.__name__, *map(self.pack, value)]
        if (reference := self._refer(value)) is not None:
            return ["reference", *reference]
        if isinstance(value, (np.ndarray, np.generic)):
            form = "array" if isinstance(value, np.ndarray) else "scalar"
            return [form, *pack_array(np.asarray(value), self.pack, self._attach)]
        if kind is bytes:
            return ["bytes", self._attach(value)]
        if kind in _MOMENTS.values():
            return [kind.__name__, value.isoformat()]
        if isinstance(value, PurePath):
            return ["path", str(value)]
        if isinstance(value, functools.partial):
            return ["partial", *map(self.pack, (value.func, value.args, value.keywords))]
        if name := name_of(value):
            return ["name", name]
        if name := name_of(kind):
            return self._instance(name, value)
        if isinstance(value, Mapping):
            return ["dict", *([self.pack(key), self.pack(each)] for key, each in value.items())]
        raise TypeError(f"a {kind.__module__}.{kind.__qualname__} cannot go to another process")

    def _instance(self, name: str, value: Any) -> list[Any]:
        if isinstance(value, enum.Enum):
            return ["member", name, value.name]
        if isinstance(value, tuple):
            return ["record", name, *map(self.pack, value)]
        if isinstance(value, BaseException):
            return ["error", name, self.pack(value.args), self.pack(vars(value))]
        fields = self.pack(vars(value))
        for base in _EXTENDED:
            if isinstance(value, base):
                return ["extended", name, self.pack(base(value)), fields]
        return ["object", name, fields]

    def _attach(self, block: Any) -> int:
        self.blocks.append(block)
        return len(self.blocks) - 1


class Unpacker:
    """Unpacks one message. `resolve` takes the parts of a stand-in."""

    def __init__(self, blocks: list[Array], resolve: Callable[..., Any]) -> None:
        self._blocks = blocks
        self._resolve = resolve

    def unpack(self, packed: Any) -> Any:
        if not isinstance(packed, list):
            return packed
        form, *parts = packed
        if form in _COLLECTIONS:
            return _COLLECTIONS[form](map(self.unpack, parts))
        if form == "reference":
            return self._resolve(*parts)
        if form in ("array", "scalar"):
            array = unpack_array(parts, self.unpack, self._blocks)
            return array if form == "array" else array[()]
        if form == "bytes":
            return self._blocks[parts[0]].tobytes()
        if form in _MOMENTS:
            return _MOMENTS[form].fromisoformat(parts[0])
        if form == "path":
            return Path(parts[0])
        if form == "partial":
            function, arguments, keywords = map(self.unpack, parts)
            return functools.partial(function, *arguments, **keywords)
        if form == "dict":
            return {self.unpack(key): self.unpack(value) for key, value in parts}
        return self._instance(form, _named(parts[0]), parts[1:])

    def _instance(self, form: str, kind: Any, parts: list[Any]) -> Any:
        if form == "name":
            return kind
        if form == "member":
            return kind[parts[0]]
        if form == "record":
            return kind._make(map(self.unpack, parts))
        # It was checked when it was first made, and may be frozen.
        made = kind(self.unpack(parts[0])) if form == "extended" else kind.__new__(kind)
        if form == "error":
            made.args = self.unpack(parts[0])
        vars(made).update(self.unpack(parts[-1]))
        return made
