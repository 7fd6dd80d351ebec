"""Open Matrix files as lists of pairs, with one column for each matrix."""

from __future__ import annotations

from pathlib import Path
from types import ModuleType

import numpy as np

from ...core import (
    Array,
    Flags,
    InputError,
    Table,
    as_identifiers,
    distinct,
    listed,
    match,
    require_count,
    require_memory,
    simple_name,
    tr,
)
from ..backend import use_osgeo
from ..staging import require_room
from ..text import damaged

ZONE_LOOKUP = "zone_id"
_USUAL_LOOKUPS = (ZONE_LOOKUP, "zone", "zones", "zone_number", "taz", "no", "main_index", "id")
_BYTES_PER_CELL = 8
_SPARE_BYTES_PER_ROW, _SPARE_BYTES = 1024, 2**20  # for ids, indexes and headers


def binding() -> ModuleType:
    """Return a module with `OmxFile` and `write_file`."""
    if use_osgeo("h5py"):
        from . import omx_osgeo  # loads osgeo

        return omx_osgeo
    from . import omx_h5py  # loads h5py

    return omx_h5py


def read_omx(path: Path, matrix: str = "") -> Table:
    """Return the pairs that have a value in any matrix, or in the one that is named."""
    try:
        with binding().OmxFile(path) as file:
            names = _matrix_names(path, file.shapes, matrix)
            size = _size(path, [file.shapes[name] for name in names])
            require_memory(size**2 * _BYTES_PER_CELL * (len(names) + 4), path.name)
            matrices = {name: file.matrix(name).ravel() for name in names}
            lookups = file.lookups(size)
    except (OSError, RuntimeError, KeyError, ValueError, TypeError) as error:
        raise damaged(path, error) from None
    filled: Flags = np.zeros(size**2, dtype=bool)
    filled[:: size + 1] = True  # so that a zone without trips is still named
    for cells in matrices.values():
        filled |= (cells != 0) & (cells == cells)
    origin, destination = np.divmod(np.flatnonzero(filled), size)
    table = Table(path.name, {}, path=str(path), hints={"format": "omx"})
    for suffix, ids in _zone_ids(table, lookups, size).items():
        table.columns[f"origin{suffix}"] = ids[origin]
        table.columns[f"destination{suffix}"] = ids[destination]
    table.hints["id_columns"] = str(len(table.columns))
    for name in names:
        table.columns[name] = matrices.pop(name)[filled]
    return table


def _matrix_names(path: Path, shapes: dict[str, tuple[int, ...]], wanted: str) -> list[str]:
    if not shapes:
        raise InputError(tr("{file} holds no matrix.", file=path.name))
    names = [name for name in shapes if not wanted or simple_name(name) == simple_name(wanted)]
    if not names:
        message = tr(
            "{file} has no matrix “{name}”. It has: {matrices}.",
            file=path.name,
            name=wanted,
            matrices=listed(shapes, 30),
        )
        raise InputError(message)
    return sorted(names)


def _size(path: Path, shapes: list[tuple[int, ...]]) -> int:
    size = shapes[0][0] if shapes[0] else 0
    if any(shape != (size, size) for shape in shapes):
        message = tr("The matrices in {file} must be square and of one size.", file=path.name)
        raise InputError(message)
    require_count("matrix", size, path.name)
    return size


def _zone_ids(table: Table, lookups: dict[str, Array], size: int) -> dict[str, Array]:
    """Return ids by the suffix of their columns, which is empty if one lookup is clearly meant."""
    ids = {name: as_identifiers(cells) for name, cells in sorted(lookups.items())}
    # A lookup with repeats groups the zones, into districts for example.
    unique = {name: cells for name, cells in ids.items() if len(distinct(cells)[0]) == size}
    if not unique:
        message = tr(
            "{file} has no lookup of zone ids, so its zones were numbered from 1 to {count}.",
            file=table.name,
            count=size,
        )
        table.notes.warn(message)
        return {"": np.arange(1, size + 1)}
    first = next(iter(unique.values()))
    if all(np.array_equal(cells, first) for cells in unique.values()):
        return {"": first}
    others = {f"_{name}": cells for name, cells in unique.items()}
    usual = [name for name in unique if simple_name(name) in _USUAL_LOOKUPS]
    if len(usual) != 1:
        return others
    message = tr(
        "{file} has several lookups. The zone ids were taken from “{name}”.",
        file=table.name,
        name=usual[0],
    )
    table.notes.assume("omx_lookup", 1, message)
    return {"": unique[usual[0]], **others}


def write_omx(table: Table, path: Path) -> None:
    """Write each column of numbers as a matrix; a "class" column makes a set for each class."""
    if not {"origin", "destination"} <= set(table.columns) or not len(table):
        message = tr("{file}: only origins and destinations can be written as OMX.", file=path.name)
        raise InputError(message)
    ends = np.concatenate([table.columns["origin"], table.columns["destination"]])
    zones, position = distinct(as_identifiers(ends))
    size = len(zones)
    require_count("matrix", size, path.name)
    require_memory(size**2 * _BYTES_PER_CELL * 2, path.name)
    cell = position[: len(table)] * size + position[len(table) :]
    groups = table.columns.get("class", np.full(len(table), "", dtype=object))
    classes = distinct(groups)[0]
    member = match(groups, classes) if len(classes) > 1 else np.zeros(len(table), dtype=int)
    fields = {
        name: column
        for name, column in table.columns.items()
        if column.dtype.kind in "if" and name not in ("origin", "destination", "class")
    }
    # Once HDF5 has met a full disk, it crashes the program on leaving.
    rows = size * (len(classes) * len(fields) + 1)
    require_room(path, rows * (size * _BYTES_PER_CELL + _SPARE_BYTES_PER_ROW) + _SPARE_BYTES)
    matrices = (
        (
            (f"{group}_{name}" if len(classes) > 1 else name).replace("/", "_"),
            np.bincount(cell[member == index], column[member == index], size**2).reshape(size, -1),
        )
        for index, group in enumerate(classes)
        for name, column in fields.items()
    )
    try:
        binding().write_file(path, ZONE_LOOKUP, zones, matrices)
    except RuntimeError as error:
        raise OSError(str(error)) from None
