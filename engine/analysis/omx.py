"""A table of pairs as an Open Matrix file."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..limits import require_count, require_memory
from ..messages import InputError, tr
from ..table import Table
from ..values import as_identifiers, distinct, texts
from .hdf5 import hdf5_bytes

_KEYS = ("origin", "destination", "class")


def omx_bytes(table: Table, missing: float = np.nan) -> bytes:
    """Return one matrix for each column of numbers and class, and the lookup "zone".

    Zones keep the order in which they first appear. A class's matrices are named CLASS_COLUMN.
    """
    measures = [
        name
        for name, column in table.columns.items()
        if name not in _KEYS and column.dtype.kind in "if"
    ]
    if not (len(table) and measures and {"origin", "destination"} <= set(table.columns)):
        message = tr(
            "{table} cannot be written as OMX, which holds only values between origins and "
            "destinations. Choose another format.",
            table=table.name,
        )
        raise InputError(message)
    zones, origin, destination = _zones(table)
    classes = _class_rows(table)
    require_count("matrix", len(zones), table.name)
    require_memory(16 * len(zones) ** 2 * len(measures) * len(classes), tr("Writing OMX"))
    matrices = {}
    for prefix, rows in classes.items():
        for measure in measures:
            matrices[prefix + measure] = matrix = np.full((len(zones), len(zones)), missing)
            matrix[origin[rows], destination[rows]] = table.columns[measure][rows]
    attributes = {
        "OMX_VERSION": np.array(b"0.2"),
        "OMX_CREATED_WITH": np.array(b"Wardrop"),
        "SHAPE": np.array([len(zones)] * 2, dtype=np.int32),
    }
    return hdf5_bytes({"data": matrices, "lookup": {"zone": _lookup(zones)}}, attributes)


def _zones(table: Table) -> tuple[Array, Array, Array]:
    ids, position = distinct(np.concatenate([table.columns[key] for key in _KEYS[:2]]))
    first_seen = np.empty(len(ids), dtype=np.int64)
    first_seen[position[::-1]] = np.arange(len(position))[::-1]
    order = np.argsort(first_seen)
    position = np.argsort(order)[position]
    return as_identifiers(ids[order]), position[: len(table)], position[len(table) :]


def _class_rows(table: Table) -> dict[str, Array | slice]:
    if "class" not in table.columns:
        return {"": slice(None)}
    names, position = distinct(texts(table, "class"))
    # A slash would start a group in HDF5.
    return {f"{name.replace('/', '∕')}_": position == index for index, name in enumerate(names)}


def _lookup(zones: Array) -> Array:
    if zones.dtype.kind != "i":
        return np.array([zone.encode() for zone in zones])
    return zones.astype(np.int32) if np.abs(zones).max() < 2**31 else zones
