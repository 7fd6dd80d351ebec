"""Just enough of the .osm.pbf format to read relations and the positions of nodes.

GDAL drops a relation's members and their roles, and the libraries that keep them are not in QGIS.
A damaged file raises ValueError.
"""

from __future__ import annotations

import lzma
import zlib
from collections.abc import Iterator
from typing import Any, BinaryIO, NamedTuple

import numpy as np

from ...core import Floats, Longs

NODE, WAY = 0, 1  # the kinds of member
_NODES, _DENSE_NODES, _RELATIONS = 1, 2, 4  # the fields of a group
_LARGEST_BLOB = 32 * 2**20  # the format's own limit


class Relation(NamedTuple):
    id: int
    tags: dict[str, str]
    members: list[tuple[str, int, int]]  # role, kind and id


class Block:
    """One block of a few thousand nodes, ways or relations."""

    def __init__(self, data: bytes) -> None:
        fields = list(_fields(memoryview(data)))
        self._fields = dict(fields)
        self._groups = [value for number, value in fields if number == 2 and len(value)]

    @property
    def has_nodes(self) -> bool:
        return any(group[0] >> 3 in (_NODES, _DENSE_NODES) for group in self._groups)

    def relations(self, type_prefix: str) -> Iterator[Relation]:
        """Yield the relations whose `type` tag starts with this text."""
        strings: list[str] = []
        for message in self._messages(_RELATIONS):
            strings = strings or [
                bytes(text).decode(errors="replace") for _, text in _fields(self._fields[1])
            ]
            fields = dict(_fields(message))
            keys, values = ([strings[at] for at in _packed(fields, number)] for number in (2, 3))
            tags = dict(zip(keys, values))
            if tags.get("type", "").startswith(type_prefix):
                roles = [strings[at] for at in _packed(fields, 8)]
                ids = _deltas(fields.get(9, b"")).tolist()
                yield Relation(_signed(fields[1]), tags, list(zip(roles, _packed(fields, 10), ids)))

    def positions(self, wanted: Longs) -> Iterator[tuple[Longs, Floats, Floats]]:
        """Yield places in the sorted ids `wanted`, with those nodes' longitudes and latitudes."""
        for kind in (_DENSE_NODES, _NODES):
            for message in self._messages(kind):
                fields = dict(_fields(message))
                read: Any = _deltas if kind == _DENSE_NODES else _single
                ids = read(fields.get(1, b""))
                place = np.searchsorted(wanted, ids).clip(max=len(wanted) - 1)
                found = wanted[place] == ids
                if found.any():
                    longitude = self._degrees(read(fields[9])[found], 20)
                    yield place[found], longitude, self._degrees(read(fields[8])[found], 19)

    def _degrees(self, values: Longs, offset_field: int) -> Floats:
        return (
            _signed(self._fields.get(offset_field, 0)) + self._fields.get(17, 100) * values
        ) / 1e9

    def _messages(self, kind: int) -> Iterator[memoryview]:
        for group in self._groups:
            if group[0] >> 3 == kind:  # a group holds only one kind
                yield from (message for _, message in _fields(group))


def read_block(file: BinaryIO) -> Block | None:
    """Return the next block of data, or None at the end of the file."""
    while size := file.read(4):
        header = dict(_fields(memoryview(_exactly(file, int.from_bytes(size, "big")))))
        blob = dict(_fields(memoryview(_exactly(file, header[3]))))
        if bytes(header[1]) == b"OSMData":
            return Block(_unpacked(blob))
    return None


def _exactly(file: BinaryIO, size: int) -> bytes:
    data = file.read(min(size, _LARGEST_BLOB))
    if len(data) != size:
        raise ValueError("cut short")
    return data


def _unpacked(blob: dict[int, Any]) -> bytes:
    if 1 in blob:
        return bytes(blob[1])
    unpacker: Any = zlib.decompressobj() if 3 in blob else lzma.LZMADecompressor()
    try:
        data = unpacker.decompress(blob[3] if 3 in blob else blob[4], _LARGEST_BLOB)
    except (zlib.error, lzma.LZMAError) as error:
        raise ValueError("damaged") from error
    if not unpacker.eof:
        raise ValueError("cut short")
    return data


def _fields(data: memoryview) -> Iterator[tuple[int, Any]]:
    """Yield each field's number, and its integer or its bytes."""
    at = 0
    while at < len(data):
        tag, at = _varint(data, at)
        if tag & 7 == 0:
            value, at = _varint(data, at)
            yield tag >> 3, value
            continue
        size, at = _varint(data, at) if tag & 7 == 2 else ({1: 8, 5: 4}[tag & 7], at)
        if at + size > len(data):
            raise ValueError("cut short")
        yield tag >> 3, data[at : at + size]
        at += size


def _varint(data: memoryview, at: int) -> tuple[int, int]:
    value = 0
    for shift in range(0, 70, 7):
        byte, at = data[at], at + 1
        value |= (byte & 127) << shift
        if byte < 128:
            return value, at
    raise ValueError("number too long")


def _packed(fields: dict[int, Any], number: int) -> Iterator[int]:
    data, at = fields.get(number, b""), 0
    while at < len(data):
        value, at = _varint(data, at)
        yield value


def _signed(value: int) -> int:
    return value - (value >> 63 << 64)


def _single(value: int) -> Longs:
    return np.array([(value >> 1) ^ -(value & 1)], np.int64)


def _deltas(data: memoryview | bytes) -> Longs:
    """Decode packed, zigzag-coded differences all at once."""
    if not len(data):
        return np.empty(0, np.int64)
    raw = np.frombuffer(data, np.uint8)
    first = np.concatenate([[0], np.flatnonzero(raw[:-1] < 128) + 1])
    place = np.arange(len(raw)) - np.repeat(first, np.diff(first, append=len(raw)))
    values = np.add.reduceat((raw & 127).astype(np.int64) << (7 * place), first)
    return np.cumsum((values >> 1) ^ -(values & 1))
