"""Whole messages over a pair of pipes."""

from __future__ import annotations

import contextlib
import json
import queue
import signal
import threading
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..core import Array

_SIZE_BYTES = 8


class Outbox:
    """Writes on a thread of its own, so that sending never waits, and a finalizer may send."""

    def __init__(self, pipe: Any) -> None:
        self._pipe = pipe
        self._waiting: queue.SimpleQueue[list[Any] | None] = queue.SimpleQueue()
        threading.Thread(target=self._write, name="wardrop-send", daemon=True).start()

    def send(self, head: dict[str, Any], blocks: list[Any]) -> None:
        text = json.dumps([head, [len(block) for block in blocks]]).encode()
        self._waiting.put([len(text).to_bytes(_SIZE_BYTES, "little"), text, *blocks])

    def close(self) -> None:
        self._waiting.put(None)

    def _write(self) -> None:
        if hasattr(signal, "pthread_sigmask"):
            # A program that embeds Python may not ignore it, and would end with the other side.
            signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGPIPE})
        with contextlib.suppress(OSError), self._pipe:
            while blocks := self._waiting.get():
                self._pipe.writelines(blocks)
                self._pipe.flush()
                del blocks


def messages(pipe: Any) -> Iterator[tuple[dict[str, Any], list[Array]]]:
    """Yield the head and the blocks of each message, until the other side has gone."""
    with contextlib.suppress(EOFError, OSError), pipe:
        while True:
            size = int.from_bytes(_read(pipe, _SIZE_BYTES).tobytes(), "little")
            head, sizes = json.loads(_read(pipe, size).tobytes())
            yield head, [_read(pipe, size) for size in sizes]


def _read(pipe: Any, size: int) -> Array:
    block = np.empty(size, np.uint8)
    if size and pipe.readinto(block) != size:
        raise EOFError
    return block
