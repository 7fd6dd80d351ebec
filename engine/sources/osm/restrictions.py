"""Reads the turn restrictions of an .osm.pbf that bind cars at all times, at one node."""

from __future__ import annotations

import os
from collections import defaultdict
from functools import partial
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ...core import (
    Array,
    Floats,
    InputError,
    Longs,
    Monitor,
    Notes,
    Progress,
    Table,
    find_column,
    identifiers,
    listed,
    objects,
    tr,
    translatable,
)
from ...settings import TurnSettings
from ..standard import TurnTable
from .protobuf import NODE, WAY, Relation, read_block

_FORMAT = "osm_restrictions"
_WAY_FIELDS = ("osm_id", "osm_way_id", "way_id", "osmid")
_CAR_MODES = ("motorcar", "motor_vehicle", "vehicle")  # the most specific first
_TURNS = ("left_turn", "right_turn", "straight_on", "u_turn")
_KINDS = {"no_entry", "no_exit", *(f"{how}_{turn}" for how in ("no", "only") for turn in _TURNS)}
_TIME_TAGS = {"day_on", "day_off", "hour_on", "hour_off", "time"}
_LEFT_OUT = {
    "via_way": translatable(
        "Turn restrictions that are not applied, because they lead along a road and not through "
        "one node: {count} (relations {relations})."
    ),
    "conditional": translatable(
        "Turn restrictions that are not applied, because they hold only at some times: {count} "
        "(relations {relations})."
    ),
    "other_vehicles": translatable(
        "Turn restrictions that are not applied, because they do not bind cars: {count} "
        "(relations {relations})."
    ),
    "incomplete": translatable(
        "Turn restrictions that are not applied, because they are incomplete or of an unknown "
        "kind: {count} (relations {relations})."
    ),
}


def read_turns(table: Table, _: TurnSettings, progress: Progress | None) -> TurnTable | None:
    """Return the restrictions of the file behind a table, if that is OpenStreetMap's."""
    path = table.path or ""
    if table.hints.get("format") != _FORMAT:
        if path.lower().endswith(".osm"):
            message = tr(
                "Turn restrictions are read from .osm.pbf files only, and {table} is XML.",
                table=table.name,
            )
            raise InputError(message, "turns")
        if not path.lower().endswith(".pbf"):
            return None
        table = read_restrictions(path, progress)
    return TurnTable(table, ways_of=partial(_way_ids, table.name))


def _way_ids(name: str, roads: Table | None) -> Array:
    field = None if roads is None else find_column(roads, _WAY_FIELDS)
    if roads is None or field is None:
        message = tr(
            "The turn restrictions in {table} name OpenStreetMap's ways, but the roads have no "
            "osm_id field. Use roads from OpenStreetMap, or a table of turns.",
            table=name,
        )
        raise InputError(message, "turns")
    return identifiers(roads, field, allow_blank=True)


def read_restrictions(path: str | os.PathLike[str], progress: Progress | None = None) -> Table:
    """Return a row for each restriction's pair of ways. The notes count what was left out."""
    name, monitor = Path(path).name, Monitor(progress, "read")
    try:
        with open(path, "rb") as file:
            relations, node_blocks = _relations(file, monitor)
            rows, notes = _rows(relations)
            relation, from_way, via, to_way = (
                np.array([row[1:] for row in rows], np.int64).reshape(-1, 4).T
            )
            longitude, latitude = _positions(file, node_blocks, via, monitor)
    except OSError as error:
        message = tr("{file} cannot be read: {reason}.", file=name, reason=error.strerror)
        raise InputError(message, "turns") from None
    except (ValueError, LookupError, TypeError, OverflowError):
        message = tr(
            "{file} is damaged, or is not an .osm.pbf file with the usual compression. "
            "Download it again.",
            file=name,
        )
        raise InputError(message, "turns") from None
    columns = {
        "restriction": objects(row[0] for row in rows),
        "from_way": from_way,
        "to_way": to_way,
        "longitude": longitude,
        "latitude": latitude,
    }
    return Table(
        name,
        columns,
        row_numbers=relation,
        rows_are_features=True,
        path=str(path),
        hints={"format": _FORMAT},
        notes=notes,
    )


def _relations(file: BinaryIO, monitor: Monitor) -> tuple[list[Relation], list[int]]:
    """Return the restrictions, and where in the file the blocks of nodes start."""
    size, start = os.fstat(file.fileno()).st_size, 0
    relations: list[Relation] = []
    node_blocks = []
    while block := read_block(file):
        relations.extend(block.relations("restriction"))
        if block.has_nodes:
            node_blocks.append(start)
        start = file.tell()
        monitor.report(0.6 * start / size)
    if not size:
        raise ValueError("empty")
    return relations, node_blocks


def _positions(
    file: BinaryIO, node_blocks: list[int], nodes: Longs, monitor: Monitor
) -> tuple[Floats, Floats]:
    wanted, inverse = np.unique(nodes, return_inverse=True)
    longitude, latitude = np.full((2, len(wanted)), np.nan)
    for number, start in enumerate(node_blocks if len(wanted) else []):
        file.seek(start)
        block = read_block(file)
        for place, x, y in block.positions(wanted) if block else ():
            longitude[place], latitude[place] = x, y
        monitor.report(0.6 + 0.4 * number / len(node_blocks))
    return longitude[inverse], latitude[inverse]


def _rows(relations: list[Relation]) -> tuple[list[tuple[str, int, int, int, int]], Notes]:
    rows, left_out, notes = [], defaultdict(list), Notes()
    for relation in relations:
        kind = _kind_for_cars(relation.tags)
        members = defaultdict(list)
        for role, member_kind, member in relation.members:
            members[role, member_kind].append(member)
        sources, via, targets = members["from", WAY], members["via", NODE], members["to", WAY]
        if kind in _KINDS and members["via", WAY]:
            kind = "via_way"
        elif kind in _KINDS and not (sources and targets and len(via) == 1):
            kind = "incomplete"
        if kind in _KINDS:
            rows += [(kind, relation.id, a, via[0], b) for a in sources for b in targets]
        else:
            left_out[kind].append(relation.id)
    for reason, message in _LEFT_OUT.items():
        ids = left_out[reason]
        notes.assume(
            f"restriction_{reason}", len(ids), tr(message, count=len(ids), relations=listed(ids, 5))
        )
    return rows, notes


def _kind_for_cars(tags: dict[str, str]) -> str:
    """Return one of `_KINDS`, or else why the restriction is left out."""
    keys = [*(f"restriction:{mode}" for mode in _CAR_MODES), "restriction"]
    excepted = {mode.strip() for mode in tags.get("except", "").split(";")}
    type_mode = tags["type"].partition(":")[2]
    if excepted.intersection(_CAR_MODES) or type_mode not in ("", "conditional", *_CAR_MODES):
        return "other_vehicles"
    kind = next((tags[key].strip() for key in keys if key in tags), None)
    if kind is not None and not _TIME_TAGS.intersection(tags):
        return kind if kind in _KINDS else "incomplete"
    if kind is not None or any(f"{key}:conditional" in tags for key in keys):
        return "conditional"
    return "other_vehicles" if any(key.startswith("restriction:") for key in tags) else "incomplete"
