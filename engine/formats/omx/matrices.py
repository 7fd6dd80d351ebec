"""Open Matrix files as lists of pairs, with one column for each matrix."""

from __future__ import annotations

from pathlib import Path
from types import ModuleType

import numpy as np

from ...core import (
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
from ..backend import has_module, use_osgeo
from ..text import damaged
from .lookups import zone_ids

_BYTES_PER_CELL = 8


def binding(writing: bool = False) -> ModuleType:
    """Return a module with `OmxFile` and `write_file`."""
    if use_osgeo("h5py"):
        from . import omx_osgeo  # loads osgeo

        if omx_osgeo.has_driver(writing):
            return omx_osgeo
        if not has_module("h5py"):
            message = tr(
                "OMX files need a part of GDAL that is not installed. On Windows, run OSGeo4W "
                "Setup and add the package gdal-hdf5 or python3-h5py. Or use a .csv file."
            )
            raise InputError(message)
    from . import omx_h5py  # loads h5py

    return omx_h5py


def require_omx_writer() -> None:
    binding(writing=True)


def read_omx(path: Path, matrix: str = "") -> Table:
    """Return the pairs that have a value in any matrix, or in the one that is named."""
    try:
        with binding().OmxFile(path) as file:
            names = _matrix_names(path, file.shapes, matrix)
            height, width = _shape(path, [file.shapes[name] for name in names])
            require_memory(height * width * _BYTES_PER_CELL * (len(names) + 4), path.name)
            matrices = {name: file.matrix(name).ravel() for name in names}
            lookups = file.lookups({height, width})
    except (OSError, RuntimeError, KeyError, ValueError, TypeError) as error:
        raise damaged(path, error) from None
    filled: Flags = np.zeros(height * width, dtype=bool)
    each = np.arange(max(height, width) if height and width else 0)
    filled[each % height * width + each % width] = True  # so that a zone without trips is named
    for cells in matrices.values():
        filled |= (cells != 0) & (cells == cells)
    row, column = np.divmod(np.flatnonzero(filled), width)
    table = Table(path.name, {}, path=str(path), hints={"format": "omx"})
    for suffix, (origins, destinations) in zone_ids(table, lookups, (height, width)).items():
        table.columns[f"origin{suffix}"] = origins[row]
        table.columns[f"destination{suffix}"] = destinations[column]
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


def _shape(path: Path, shapes: list[tuple[int, ...]]) -> tuple[int, int]:
    if len(set(shapes)) > 1 or len(shapes[0]) != 2:
        message = tr(
            "The matrices in {file} must have rows and columns, and be of one size.", file=path.name
        )
        raise InputError(message)
    require_count("matrix", max(shapes[0]), path.name)
    return shapes[0][0], shapes[0][1]


def write_omx(table: Table, path: Path) -> None:
    """Write each column of numbers as a matrix; a "class" column makes a set for each class."""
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
    matrices = (
        (
            (f"{group}_{name}" if len(classes) > 1 else name).replace("/", "_"),
            np.bincount(cell[member == index], column[member == index], size**2).reshape(size, -1),
        )
        for index, group in enumerate(classes)
        for name, column in fields.items()
    )
    try:
        binding(writing=True).write_file(path, zones, matrices, len(classes) * len(fields))
    except RuntimeError as error:
        raise OSError(str(error)) from None
