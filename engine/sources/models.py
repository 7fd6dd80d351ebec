"""All the tables of a GMNS model or a TNTP problem, ready to be kept as layers."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core import InputError, Table, find_column, tr
from ..formats import source_files
from . import gmns, tntp
from .read import read_table
from .units import LENGTH, SPEED

# Names that say the same without the folder around them, and that fit a shapefile.
_GMNS_NAMES = {"capacity": "lane_cap", "from_node_id": "from_node", "to_node_id": "to_node"}


def read_model(source: Path, wanted: Collection[str]) -> dict[str, Table]:
    """Return "roads", and those that the model has of "nodes", "zones", "demand" and "turns"."""
    if source.is_file():
        source = (tntp.sibling(source, "net") or source) if tntp.is_tntp(source) else source.parent
    roads = read_table(source, role="roads")
    path = Path(roads.path or "")
    if roads.hints["format"] == "gmns":
        others = _gmns_tables(roads, path.parent, wanted)
    elif "init_node" in roads.columns:
        others = _tntp_tables(roads, path, wanted)
    else:
        raise InputError(tr("{file} holds no links. Choose the _net file.", file=path.name))
    tables = {"roads": _self_contained(roads), **others}
    return {
        key: replace(table, name=key, hints={**table.hints, "wkt": "yes"})
        for key, table in tables.items()
        if table is not None and (key == "roads" or key in wanted)
    }


def _gmns_tables(roads: Table, folder: Path, wanted: Collection[str]) -> dict[str, Table | None]:
    tables: dict[str, Table | None] = {
        key: gmns.read_gmns(folder, key)
        for key in ("nodes", "demand", "turns")
        if key in wanted and gmns.member(folder, gmns.FILES[key])
    }
    zones = gmns.centroid_table(roads, roads.notes)
    if zones is not None and "zones" not in wanted:
        message = tr(
            "The model's demand names zones, which were not imported. Import them too, or their "
            "ids will be taken for those of nodes."
        )
        roads.notes.warn(message)
    return {**tables, "zones": zones}


def _tntp_tables(roads: Table, path: Path, wanted: Collection[str]) -> dict[str, Table | None]:
    tables: dict[str, Table | None] = {}
    if "demand" in wanted and (trips := tntp.sibling(path, "trips")):
        tables["demand"] = read_table(trips)
    if roads.geometry is not None:
        nodes = tables["nodes"] = read_table(source_files(roads)[1])
        zones = nodes.take(nodes.columns["node"] <= int(roads.hints.get("zones", 0)))
        ids = zones.columns["node"]
        tables["zones"] = replace(zones, columns={"zone_id": ids, "node_id": ids})
    return tables


def _self_contained(roads: Table) -> Table:
    """Put what the files state beside the links into the fields, since a layer has only those."""
    renamed: dict[str | None, str] = {}
    if unit := LENGTH.unit_of(roads.hints.get("length_unit", "")):
        renamed[find_column(roads, ["length"])] = f"length_{unit}"
    if unit := SPEED.unit_of(roads.hints.get("speed_unit", "")):
        renamed[find_column(roads, ["free_speed"])] = f"speed_{unit.replace('/', '')}"
    if roads.hints["format"] == "gmns":
        renamed.update({find_column(roads, [old]): new for old, new in _GMNS_NAMES.items()})
    columns = {renamed.get(name, name): column for name, column in roads.columns.items()}
    if (first := int(roads.hints.get("first_through_node", 1))) > 1:
        columns["first_thru"] = np.full(len(roads), first)
    return replace(roads, columns=columns)
