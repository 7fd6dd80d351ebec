"""Arrays as raw bytes, which is how nearly all of a message travels."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import Any

import numpy as np

from ..core import Array

PLAIN = {type(None), bool, int, float, str}  # what JSON gives back as it was
_CELLS_AT_ONCE = 50_000  # JSON holds the GIL, and the window of QGIS waits meanwhile


def pack_array(array: Array, pack: Callable[[Any], Any], attach: Callable[[Any], int]) -> list[Any]:
    """Return a description for JSON. `attach` takes a block of bytes, and returns its number."""
    flat = np.ascontiguousarray(array).reshape(-1)
    if array.dtype != object:
        kind = np.lib.format.dtype_to_descr(array.dtype)
        return [array.shape, pack(kind), attach(flat.view(np.uint8))]
    pieces = []
    for start in range(0, len(flat), _CELLS_AT_ONCE):
        cells = flat[start : start + _CELLS_AT_ONCE].tolist()
        kinds = set(map(type, cells))
        if kinds <= PLAIN:
            pieces.append(["plain", attach(json.dumps(cells).encode())])
        elif kinds <= {bytes, type(None)}:
            sizes = np.array([-1 if cell is None else len(cell) for cell in cells], np.int64)
            pieces.append(["bytes", attach(b"".join(filter(None, cells))), pack(sizes)])
        else:
            pieces.append(["mixed", pack(cells)])
    return [array.shape, None, pieces]


def unpack_array(packed: list[Any], unpack: Callable[[Any], Any], blocks: list[Array]) -> Array:
    shape, kind, content = packed
    if kind is not None:
        return blocks[content].view(np.lib.format.descr_to_dtype(unpack(kind))).reshape(shape)
    array = np.empty(shape, object)
    for number, (form, piece, *rest) in enumerate(content):
        if form == "plain":
            cells = json.loads(blocks[piece].tobytes())
        elif form == "bytes":
            cells = _split(blocks[piece].tobytes(), unpack(rest[0]))
        else:
            cells = unpack(piece)
        start = number * _CELLS_AT_ONCE
        array.reshape(-1)[start : start + len(cells)] = np.fromiter(cells, object, len(cells))
    return array


def _split(joined: bytes, sizes: Array) -> list[bytes | None]:
    ends = np.cumsum(sizes.clip(0)).tolist()
    return [
        None if size < 0 else joined[end - size : end] for size, end in zip(sizes.tolist(), ends)
    ]
