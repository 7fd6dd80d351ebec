"""The part of a Visum file that plays a role."""

from __future__ import annotations

from pathlib import Path

from ...core import Table
from ...formats.visum import VisumFile
from .demand import read_demand
from .names import table_of
from .network import read_links, read_points
from .turns import read_turns

_POINTS = {"zones": "ZONE", "nodes": "NODE"}


def read_file(path: Path, role: str, layer: str, encoding: str) -> Table:
    """With no role, a network is its links and any other file its matrices."""
    file = VisumFile(path, encoding)
    if role in _POINTS:
        table = read_points(file, _POINTS[role])
    elif role == "turns":
        table = read_turns(file)
    elif role == "roads" or (role not in ("demand", "costs") and len(table_of(file, "LINK"))):
        table = read_links(file)
        table.hints.update(source="visum", format="visum", encoding=encoding)
    else:
        table = read_demand(file, layer, skims=role == "costs")
    table.notes = file.notes
    return table
