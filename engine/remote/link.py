"""Calls between two processes, in both directions and on any number of threads.

What cannot travel or should not is lent instead: a callback, a CRS that converts as QGIS does, and
a solved `Result`. The other side gets a handle, and the lender keeps the thing while that lives.
A call and all the calls back and forth within it form a chain, which keeps to one thread a side.
"""

from __future__ import annotations

import functools
import itertools
import queue
import threading
import traceback
import uuid
import weakref
from typing import Any, NamedTuple

from ..core import Array, Crs, Floats
from ..model import Result
from .packing import Packer, Unpacker, name_of
from .pipes import Outbox, messages


class Ended(Exception):  # noqa: N818 - not always an error
    """The other process has gone."""


class Elsewhere(Exception):  # noqa: N818 - only ever a cause
    """The traceback of an error in the other process."""


class Handle:
    """Stands for a thing in the other process. It can be called, and its fields can be fetched."""

    def __init__(self, link: Link, number: int) -> None:
        self._link = link
        self._number = number

    def __call__(self, *arguments: Any, **keywords: Any) -> Any:
        return self._link.call(functools.partial(self, **keywords), *arguments)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        return self._link.call(_field, self, name)


class LentCrs(Crs):
    """Converts in the other process, so that the project's datum transformations hold here too."""

    def __init__(self, definition: str, handle: Handle) -> None:
        super().__init__(definition)
        self.handle = handle

    def sibling(self, definition: str) -> Crs:
        return self.handle.sibling(definition)

    def to_degrees(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return self.handle.to_degrees(x, y)

    def from_degrees(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        return self.handle.from_degrees(longitude, latitude)

    def driving_side(self, x: float, y: float) -> str:
        return self.handle.driving_side(x, y)

    def to(self, target: Crs, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return (x, y) if target.definition == self.definition else self.handle.to(target, x, y)


def is_lost(thing: Any) -> bool:
    """Tell whether this is the handle of something that went with its process."""
    return isinstance(thing, Handle) and thing._link.ended.is_set()


def _field(thing: Any, name: str) -> Any:
    return getattr(thing, name)


class _Message(NamedTuple):
    head: dict[str, Any]
    blocks: list[Array]
    ours: dict[int, Any]  # the lent things that it names, which a later message may give up


class Link:
    """One end. `listen` must be running for a call to return."""

    def __init__(self, incoming: Any, outgoing: Any) -> None:
        self.ended = threading.Event()
        self._incoming = incoming
        self._outbox = Outbox(outgoing)
        self._lent: dict[int, Any] = {}
        self._numbers = itertools.count()
        self._inboxes: dict[str, queue.SimpleQueue[_Message | None]] = {}
        self._thread = threading.local()

    def call(self, function: Any, *arguments: Any) -> Any:
        """Return or raise what the function does in the other process. Raise Ended if that goes."""
        if chain := getattr(self._thread, "chain", None):
            return self._call(chain, function, arguments)
        chain = self._thread.chain = uuid.uuid4().hex
        self._inboxes[chain] = queue.SimpleQueue()
        try:
            return self._call(chain, function, arguments)
        finally:
            del self._thread.chain, self._inboxes[chain]

    def listen(self) -> None:
        """Hand each message to the thread of its chain, until the other process has gone."""
        try:
            for head, blocks in messages(self._incoming):
                self._deliver(head, blocks)
                del blocks
        finally:
            self.close()

    def close(self) -> None:
        self.ended.set()
        self._outbox.close()
        self._lent.clear()
        for inbox in list(self._inboxes.values()):
            inbox.put(None)

    def _deliver(self, head: dict[str, Any], blocks: list[Array]) -> None:
        if head["kind"] == "release":
            self._lent.pop(head["number"], None)
            return
        ours = {number: self._lent.get(number) for number in head["yours"]}
        message = _Message(head, blocks, ours)
        if (inbox := self._inboxes.get(head["chain"])) is not None:
            inbox.put(message)
        elif head["kind"] == "call":
            self._inboxes[head["chain"]] = queue.SimpleQueue()
            threading.Thread(target=self._join_chain, args=(message,), daemon=True).start()

    def _call(self, chain: str, function: Any, arguments: tuple[Any, ...]) -> Any:
        self._send("call", chain, (function, arguments))
        while not self.ended.is_set() and (message := self._inboxes[chain].get()) is not None:
            if message.head["kind"] == "call":
                self._answer(message)
            elif message.head["kind"] == "value":
                return self._open(message)
            else:
                raise _revived(*self._open(message))
        raise Ended

    def _join_chain(self, message: _Message) -> None:
        chain = self._thread.chain = message.head["chain"]
        self._answer(message)
        del self._inboxes[chain]

    def _answer(self, message: _Message) -> None:
        chain = message.head["chain"]
        try:
            function, arguments = self._open(message)
            self._send("value", chain, function(*arguments))
        except BaseException as error:
            trace = traceback.format_exc()
            try:
                self._send("error", chain, (error, trace))
            except TypeError:
                self._send("error", chain, (_nearest_known(error), trace))

    def _send(self, kind: str, chain: str, value: Any) -> None:
        handles: list[Handle] = []  # alive until the message is ahead of their release
        packer = Packer(functools.partial(self._refer, handles))
        body = packer.pack(value)
        yours = [handle._number for handle in handles]
        head = {"kind": kind, "chain": chain, "body": body, "yours": yours}
        self._outbox.send(head, packer.blocks)

    def _refer(self, handles: list[Handle], value: Any) -> list[Any] | None:
        handle = value.handle if isinstance(value, LentCrs) else value
        if isinstance(handle, Handle):
            if handle._link is not self:
                raise Ended
            handles.append(handle)
            return ["yours", handle._number]
        own_crs = isinstance(value, Crs) and type(value) is not Crs
        callback = callable(value) and not (name_of(value) or isinstance(value, functools.partial))
        if not (own_crs or callback or isinstance(value, Result)):
            return None
        number = next(self._numbers)
        self._lent[number] = value
        return ["mine", number, value.definition if own_crs else None]

    def _open(self, message: _Message) -> Any:
        def resolve(whose: str, number: int, definition: str | None = None) -> Any:
            if whose == "yours":
                return message.ours[number]
            handle = Handle(self, number)
            weakref.finalize(handle, self._outbox.send, {"kind": "release", "number": number}, [])
            return handle if definition is None else LentCrs(definition, handle)

        return Unpacker(message.blocks, resolve).unpack(message.head["body"])


def _revived(error: BaseException, trace: str) -> BaseException:
    error.__cause__ = Elsewhere(f"\n{trace}")
    return error


def _nearest_known(error: BaseException) -> BaseException:
    """Return a library's error as one of Python's own, such as numpy's as a MemoryError."""
    kind: Any = next(filter(name_of, type(error).__mro__))
    known = kind.__new__(kind)
    known.args = (f"{type(error).__name__}: {error}",)
    return known
