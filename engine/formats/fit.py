"""What each format can hold, so that a table can be refused before it has been worked out."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import PurePath
from typing import Any, NamedTuple

from ..core import EXCEL_ROWS, InputError, Table, grouped, tr

# SQLite has 2,000 columns, of which the id and the shape take two. GDAL reads no wider sheet than
# that either. A row of a .dbf has 65,535 bytes, and its header room for 2,046 fields.
_MOST_FIELDS = {".gpkg": 1998, ".xlsx": 2000, ".ods": 2000, ".shp": 2046}
_PLAIN_WITHOUT_PAIRS = ("totals", "scenarios")


class Extent(NamedTuple):
    """What is known of a table. The defaults fit every format."""

    rows: int = 0
    fields: int = 0
    has_shapes: bool = True
    has_pairs: bool = True  # origins and destinations


def plan_outputs(tool: Any, files: Mapping[str, PurePath]) -> tuple[tuple[str, str], ...]:
    """Check a tool's outputs against their files, given by key, and return `Job.destinations`."""
    planned = []
    for output in tool.outputs:
        if output.key in files and not output.extension:
            kind = output.style or (tool.name if output.key == "output" else output.key)
            has_pairs = kind == "desire" if output.shape else kind not in _PLAIN_WITHOUT_PAIRS
            require_fit(files[output.key], Extent(0, 0, bool(output.shape), has_pairs))
            planned.append((kind, files[output.key].name))
    return tuple(planned)


def extent_of(table: Table) -> Extent:
    has_pairs = {"origin", "destination"} <= set(table.columns) and len(table) > 0
    return Extent(len(table), len(table.columns), table.geometry is not None, has_pairs)


def require_fit(path: PurePath, extent: Extent) -> None:
    """Raise InputError if the format that the file's ending names cannot hold such a table."""
    suffix = path.suffix.lower()
    if suffix in (".xlsx", ".ods") and extent.rows >= EXCEL_ROWS:
        message = tr(
            "{file}: {count} rows are too many for a spreadsheet. Write a .csv file instead.",
            file=path.name,
            count=grouped(extent.rows),
        )
    elif extent.fields > _MOST_FIELDS.get(suffix, extent.fields):
        message = tr(
            "{file} would need at least {count} fields, and this format holds {limit}. Use fewer "
            "classes, or write a .csv file from Processing or the command line.",
            file=path.name,
            count=grouped(extent.fields),
            limit=grouped(_MOST_FIELDS[suffix]),
        )
    elif suffix in (".shp", ".fgb") and not extent.has_shapes:
        message = tr(
            "{file} needs geometry, and there is none. Write a .csv or .gpkg file instead.",
            file=path.name,
        )
    elif suffix == ".omx" and not extent.has_pairs:
        message = tr("{file}: only origins and destinations can be written as OMX.", file=path.name)
    else:
        return
    raise InputError(message)
