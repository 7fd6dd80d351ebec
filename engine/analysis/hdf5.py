"""Just enough of HDF5 to write OMX, because QGIS ships no library that writes it.

This is the oldest layout, which every HDF5 reader knows: superblock 0, groups as symbol tables, and
arrays in deflated chunks (OMX readers list only chunked arrays). Each B-tree is a single node.
"""

from __future__ import annotations

import struct
import zlib
from collections.abc import Mapping

import numpy as np

from ..arrays import Array

_NOWHERE = 2**64 - 1
_SUPERBLOCK_SIZE = 96
_MOST_CHUNKS = 64  # a node of the chunks' B-tree has this size in superblock 0
_CHUNK_BYTES = 2**18
_GROUP_NODE_K = 16
_DEFLATE_LEVEL = 1
_SPACE, _TYPE, _FILL, _LAYOUT, _FILTERS, _ATTRIBUTE, _SYMBOLS = 1, 3, 5, 8, 11, 12, 17


def hdf5_bytes(groups: Mapping[str, Mapping[str, Array]], attributes: Mapping[str, Array]) -> bytes:
    """Return a file of groups of arrays, with attributes at its root. None may be empty.

    Arrays hold float64, signed integers or fixed-length UTF-8 bytes.
    """
    file = _File(leaf_k=max(len(groups), *map(len, groups.values())))
    members = {
        name: file.add_group({key: file.add_array(array) for key, array in arrays.items()}, {})
        for name, arrays in groups.items()
    }
    return file.finish(file.add_group(members, attributes))


class _File:
    """A file that is written children first, so that each part knows the addresses it needs."""

    def __init__(self, leaf_k: int) -> None:
        self._leaf_k = leaf_k
        self._content = bytearray(_SUPERBLOCK_SIZE)

    def finish(self, root: int) -> bytes:
        self._content[:_SUPERBLOCK_SIZE] = (
            b"\x89HDF\r\n\x1a\n"
            + struct.pack("<5xBBxHH4x", 8, 8, self._leaf_k, _GROUP_NODE_K)
            + struct.pack("<4Q", 0, _NOWHERE, len(self._content), _NOWHERE)
            + _symbol(0, root)
        )
        return bytes(self._content)

    def add_group(self, members: Mapping[str, int], attributes: Mapping[str, Array]) -> int:
        names, symbols, offset = bytes(8), b"", 0
        for name in sorted(members, key=str.encode):
            offset = len(names)
            symbols += _symbol(offset, members[name])
            names += _padded(name.encode() + b"\0")
        no_free_block = 1
        heap = self._add(
            b"HEAP" + struct.pack("<4x3Q", len(names), no_free_block, self._add(names))
        )
        leaf = self._add(
            b"SNOD" + struct.pack("<BxH", 1, len(members)) + symbols.ljust(80 * self._leaf_k, b"\0")
        )
        keys = struct.pack("<3Q", 0, leaf, offset).ljust(32 * _GROUP_NODE_K + 8, b"\0")
        tree = self._add(_tree_node(0, 1) + keys)
        return self._add_header(
            (_SYMBOLS, struct.pack("<2Q", tree, heap)),
            *((_ATTRIBUTE, _attribute(name, value)) for name, value in attributes.items()),
        )

    def add_array(self, array: Array) -> int:
        rows = max(-(-len(array) // _MOST_CHUNKS), _CHUNK_BYTES * len(array) // array.nbytes, 1)
        rows = min(rows, len(array))
        chunk = (rows, *array.shape[1:], array.itemsize)
        tree = self._add_chunks(array, rows)
        return self._add_header(
            (_SPACE, _space(array)),
            (_TYPE, _type(array)),
            (_FILL, bytes([2, 3, 2, 0])),
            (_FILTERS, struct.pack("<BB6x4HI", 1, 1, 1, 0, 0, 1, _DEFLATE_LEVEL)),
            (_LAYOUT, struct.pack(f"<3BQ{len(chunk)}I", 3, 2, len(chunk), tree, *chunk)),
        )

    def _add_chunks(self, array: Array, rows: int) -> int:
        key = struct.Struct(f"<I4xQ{8 * array.ndim}x")
        starts = range(0, len(array), rows)
        entries = b""
        for start in starts:
            whole = array[start : start + rows].tobytes().ljust(rows * array[:1].nbytes, b"\0")
            packed = zlib.compress(whole, _DEFLATE_LEVEL)
            entries += key.pack(len(packed), start) + struct.pack("<Q", self._add(packed))
        entries += key.pack(0, len(starts) * rows)
        size = _MOST_CHUNKS * (key.size + 8) + key.size
        return self._add(_tree_node(1, len(starts)) + entries.ljust(size, b"\0"))

    def _add_header(self, *messages: tuple[int, bytes]) -> int:
        body = b"".join(
            struct.pack("<HH4x", kind, len(_padded(data))) + _padded(data)
            for kind, data in messages
        )
        return self._add(struct.pack("<BxHII4x", 1, len(messages), 1, len(body)) + body)

    def _add(self, part: bytes) -> int:
        address = len(self._content)
        self._content += _padded(part)
        return address


def _padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 8)


def _symbol(name_offset: int, header: int) -> bytes:
    return struct.pack("<2Q24x", name_offset, header)


def _tree_node(kind: int, entries: int) -> bytes:
    return b"TREE" + struct.pack("<BxH2Q", kind, entries, _NOWHERE, _NOWHERE)


def _space(array: Array) -> bytes:
    return struct.pack(f"<BB6x{array.ndim}Q", 1, array.ndim, *array.shape)


def _type(array: Array) -> bytes:
    if array.dtype == np.float64:
        return struct.pack("<4BIHH4BI", 0x11, 0x20, 63, 0, 8, 0, 64, 52, 11, 0, 52, 1023)
    if array.dtype.kind == "i":
        return struct.pack("<4BIHH", 0x10, 0x08, 0, 0, array.itemsize, 0, 8 * array.itemsize)
    null_padded, utf_8 = 0x01, 0 if array.tobytes().isascii() else 0x10
    return struct.pack("<4BI", 0x13, null_padded | utf_8, 0, 0, array.itemsize)


def _attribute(name: str, value: Array) -> bytes:
    parts = (name.encode() + b"\0", _type(value), _space(value))
    return (
        struct.pack("<Bx3H", 1, *map(len, parts)) + b"".join(map(_padded, parts)) + value.tobytes()
    )
