"""All the tables of another program's model, ready to be kept as layers."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core import InputError, Table, find_column, listed, tr
from ..formats import source_files
from ..formats.kinds import is_native, kind_of, refuse_foreign
from . import gmns, tntp
from .read import native_file, native_files, read_table
from .units import LENGTH, SPEED

# Names that say the same without the folder around them, and that fit a shapefile.
_GMNS_NAMES = {"capacity": "lane_cap", "from_node_id": "from_node", "to_node_id": "to_node"}
_PARTS = {
    **dict.fromkeys(("visum", "emme", "sumo"), ("nodes", "zones", "turns")),
    "matsim": ("nodes", "turns"),
    "graphml": ("nodes",),
}


def read_model(source: Path, wanted: Collection[str]) -> dict[str, Table]:
    """Return "roads", and those that the model has of "nodes", "zones", "demand" and "turns"."""
    if is_native(source) or (source.is_dir() and native_file(source, "roads")):
        return _as_layers(_native_tables(source, wanted), wanted)
    if source.is_file():
        refuse_foreign(source, kind_of(source))
        source = (tntp.sibling(source, "net") or source) if tntp.is_tntp(source) else source.parent
    roads = read_table(source, role="roads")
    path = Path(roads.path or "")
    if roads.hints["format"] == "gmns":
        others = _gmns_tables(roads, path.parent, wanted)
    elif "init_node" in roads.columns:
        others = _tntp_tables(roads, path, wanted)
    else:
        raise InputError(tr("{file} holds no links. Choose the _net file.", file=path.name))
    return _as_layers({"roads": _self_contained(roads), **others}, wanted)


def _as_layers(tables: dict[str, Table | None], wanted: Collection[str]) -> dict[str, Table]:
    return {
        key: replace(table, name=key, hints={**table.hints, "wkt": "yes"})
        for key, table in tables.items()
        if table is not None and (key == "roads" or key in wanted)
    }


def _native_tables(source: Path, wanted: Collection[str]) -> dict[str, Table | None]:
    """Any file of the model may be given. The others are those beside it."""
    folder = source if source.is_dir() else source.parent
    is_network = source in native_files(folder, "roads") or source.suffix.lower() == ".att"
    network = source if is_network else native_file(folder, "roads") or source
    roads = read_table(network, role="roads")
    tables: dict[str, Table | None] = {"roads": roads}
    for key in _PARTS.get(kind_of(network), ()):
        if (key in wanted or key == "turns") and len(table := read_table(network, role=key)):
            tables[key] = table
    # A run on the layer can then tell that the turns are missing. MATSim's are in its fields.
    if "turns" in tables and kind_of(network) != "matsim":
        roads.columns["own_turns"] = np.ones(len(roads), np.int64)
    if "demand" in wanted:
        files = native_files(folder, "demand")
        tables["demand"] = _native_demand([source] if source in files else files, roads)
    return tables


def _native_demand(files: list[Path], roads: Table) -> Table | None:
    if len(files) > 1:
        message = tr(
            "No demand was imported, because the folder has several: {files}. Choose one of them "
            "as the model's file.",
            files=listed(file.name for file in files),
        )
        roads.notes.warn(message)
    if len(files) != 1:
        return None
    table = read_table(files[0], role="demand")
    names = list(table.columns)[2:]
    is_alone = len(names) == 1 and table.hints.get("format") == "matrices"
    if usual := table.hints.get("usual_trips") or (names[0] if is_alone else None):
        ends = {name: table.columns[name] for name in ("origin", "destination")}
        others = {} if is_alone else table.columns
        table.columns = {**ends, "trips": table.columns[usual], **others}
        message = tr("The field “trips” holds the matrix “{name}”.", name=usual)
        table.notes.assume("usual_matrix", usual != "trips", message)
    return table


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
