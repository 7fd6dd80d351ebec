"""Reads a GMNS model: a folder of link.csv, node.csv and their companions."""

from __future__ import annotations

import os
from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from ..core import (
    Array,
    Crs,
    InputError,
    Notes,
    Progress,
    Table,
    blanks,
    cell_error,
    distinct,
    find_column,
    identifiers,
    listed,
    match,
    numbers,
    simple_name,
    texts,
    tr,
)
from ..formats import degrees_if_plausible, points, straight_lines, with_wkt_geometry
from ..formats.sheets import read_delimited
from ..settings import Settings, TurnSettings
from .columns import Pair, usual_pair
from .osm import take_classes
from .standard import CAR, RoadTable, Source, TurnTable, usual_modes
from .units import LENGTH, SPEED

FILES = {
    "roads": "link.csv",
    "nodes": "node.csv",
    "zones": "zone.csv",
    "demand": "demand.csv",
    "turns": "movement.csv",
}
_COMPANIONS = (FILES["nodes"], "geometry.csv", "config.csv")
_UNITS = {"long_length": ("length_unit", LENGTH), "speed": ("speed_unit", SPEED)}


def member(folder: Path, name: str) -> Path | None:
    """Return the folder's file of that name, in any letter case."""
    return next((path for path in sorted(folder.iterdir()) if path.name.lower() == name), None)


def is_link_table(table: Table) -> bool:
    """Say whether a table read from a file is a model's link.csv."""
    named = Path(table.path or "").name.lower() == FILES["roads"]
    return named and find_column(table, ["from_node_id"]) is not None


def read_gmns(folder: Path, role: str, encoding: str = "", decimal: str = "") -> Table:
    """Return the model's table for a key of FILES."""
    name = FILES.get(role, FILES["roads"])
    table = _read(folder, name, encoding, decimal)
    if table is None:
        message = tr(
            "The folder {folder} has no {file}. Choose a GMNS folder, or a file.",
            folder=folder,
            file=name,
        )
        raise InputError(message)
    if name == FILES["roads"]:
        return complete_links(table, encoding, decimal)
    _configure(table, folder, encoding)
    if role == "nodes" and (place := _node_places(table)):
        table.geometry = points(*place[1:])
        table.crs = table.crs or degrees_if_plausible(*place[1:])
    return table


def complete_links(links: Table, encoding: str = "", decimal: str = "") -> Table:
    """Give link.csv the geometry, CRS and units that its folder holds for it."""
    folder = Path(links.path or "").parent
    _configure(links, folder, encoding)
    nodes, shared = (_read(folder, name, encoding, decimal) for name in _COMPANIONS[:2])
    links.notes = sum((table.notes for table in (nodes, shared) if table), links.notes)
    files = os.pathsep.join(str(path) for name in _COMPANIONS if (path := member(folder, name)))
    links.hints.update(files=files, given_encoding=encoding, given_decimal=decimal)
    geometry = np.full(len(links), None) if links.geometry is None else links.geometry
    geometry = _filled(geometry, _shared_geometry(links, shared))
    place = _node_places(nodes) if nodes else None
    ends = [find_column(links, [name]) for name in ("from_node_id", "to_node_id")]
    straight = None
    if place and all(ends):
        tail, head = (identifiers(links, end or "") for end in ends)
        straight = straight_lines(tail, head, *place)
    geometry = _filled(_turned(links, geometry, straight), straight)
    if any(geometry):
        links.geometry = geometry
        x, y = shapely.get_coordinates(shapely.from_wkb(geometry)).T
        links.crs = links.crs or (degrees_if_plausible(x, y) if len(x) else None)
    return links


def _read(folder: Path, name: str, encoding: str, decimal: str = "") -> Table | None:
    path = member(folder, name)
    return None if path is None else with_wkt_geometry(read_delimited(path, encoding, decimal))


def _configure(table: Table, folder: Path, encoding: str) -> None:
    table.hints["format"] = "gmns"
    config = _read(folder, "config.csv", encoding)
    if config is None:
        return
    if len(config) > 1:
        message = tr(
            "{file} has {count} rows. It needs one, with the fields long_length, speed and crs.",
            file=config.name,
            count=len(config),
        )
        raise InputError(message)
    for name, (hint, quantity) in _UNITS.items():
        if unit := _stated(config, name):
            if not quantity.unit_of(unit):
                advice = tr("It must be one of {choices}.", choices=listed(quantity.factors))
                raise cell_error(config, str(find_column(config, [name])), 0, advice)
            table.hints[hint] = unit
    if code := _stated(config, "crs"):
        table.crs = Crs(f"EPSG:{code}" if code.isdigit() else code)


def _stated(config: Table, name: str) -> str:
    column = find_column(config, [name])
    return texts(config, column)[0] if column and len(config) else ""


def _node_places(nodes: Table) -> tuple[Array, Array, Array] | None:
    node, x, y = (find_column(nodes, [name]) for name in ("node_id", "x_coord", "y_coord"))
    if not (node and x and y):
        return None
    return identifiers(nodes, node), numbers(nodes, x), numbers(nodes, y)


def _shared_geometry(links: Table, shared: Table | None) -> Array | None:
    if shared is None or shared.geometry is None:
        return None
    wanted, known = (find_column(table, ["geometry_id"]) for table in (links, shared))
    if not (wanted and known):
        return None
    at = match(identifiers(links, wanted, allow_blank=True), identifiers(shared, known))
    return np.append(shared.geometry, [None])[at]  # type: ignore[arg-type]


def _filled(geometry: Array, fallback: Array | None) -> Array:
    return geometry if fallback is None else np.where(geometry.astype(bool), geometry, fallback)


def _turned(links: Table, geometry: Array, straight: Array | None) -> Array:
    """Make each line run from its from-node: by the nodes' places, and failing that by dir_flag."""
    shapes = shapely.from_wkb(geometry)
    flag = find_column(links, ["dir_flag"])
    backward = numbers(links, flag) == -1 if flag else np.zeros(len(links), dtype=bool)
    if straight is not None:
        (first, last), (tail, head) = (
            (shapely.get_point(lines, 0), shapely.get_point(lines, -1))
            for lines in (shapes, shapely.from_wkb(straight))
        )
        along = shapely.distance(first, tail) + shapely.distance(last, head)
        against = shapely.distance(first, head) + shapely.distance(last, tail)
        backward = (against < along) | (backward & ~(along < against))
    shapes[backward] = shapely.reverse(shapes[backward])
    return shapely.to_wkb(shapes)


def centroid_table(links: Table, notes: Notes) -> Table | None:
    """Return the nodes that node.csv ties to zones, if it ties one node to each.

    GMNS demand names zones, so taking its ids for node ids would misplace every trip.
    """
    if links.hints.get("format") != "gmns" or not links.path:
        return None
    folder = Path(links.path).parent
    if not member(folder, FILES["nodes"]):
        return None
    given = (links.hints.get(f"given_{option}", "") for option in ("encoding", "decimal"))
    nodes = read_gmns(folder, "nodes", *given)
    node, zone = (find_column(nodes, [name]) for name in ("node_id", "zone_id"))
    if not (node and zone) or blanks(nodes, zone).all():
        return None
    nodes = nodes.take(~blanks(nodes, zone))
    kind = find_column(nodes, ["node_type"])
    flagged = np.array([word.lower() == "centroid" for word in texts(nodes, kind or zone)], bool)
    if flagged.any():
        nodes = nodes.take(flagged)
    zone_ids, node_ids = identifiers(nodes, zone), identifiers(nodes, node)
    if len(distinct(zone_ids)[0]) < len(nodes):
        _note_shared_zones(nodes.name, zone_ids, node_ids, notes)
        return None
    columns = {"zone_id": zone_ids, "node_id": node_ids}
    if flagged.any():
        columns["is_centroid"] = np.ones(len(nodes), dtype=np.int64)
    return replace(nodes, columns=columns, crs=links.crs)


def _note_shared_zones(file: str, zone_ids: Array, node_ids: Array, notes: Notes) -> None:
    message = tr(
        "Several nodes in {file} share a zone_id and none is marked as its centroid, so "
        "origins and destinations were taken for node ids.",
        file=file,
    )
    notes.assume("zones_as_nodes", len(zone_ids), message)
    # That is right only where each zone holds the node of its own number.
    namesake, zone = match(zone_ids, node_ids), match(zone_ids, zone_ids)
    if ((namesake < 0) | (zone[namesake] != zone)).any():
        notes.warn(message)


def _warn_of_movements(links: Table, notes: Notes) -> None:
    """Say so if a model has movements that the run was not given."""
    if links.hints.get("format") != "gmns" or not links.path:
        return
    if path := member(Path(links.path).parent, FILES["turns"]):
        message = tr(
            "The GMNS folder has {file}, which was not used. Give it as the turns to keep "
            "traffic to those movements.",
            file=path.name,
        )
        notes.warn(message)


def _owns(table: Table) -> bool:
    has_names = all(usual_pair(table, [name]) for name in ("fromnodeid", "freespeed"))
    return table.hints.get("format") == "gmns" or has_names


def _translate(roads: RoadTable) -> None:
    take_classes(roads)
    if roads.stem("capacity") == "capacity":
        roads.capacity_per = "lane"


def _read_movements(table: Table, settings: TurnSettings, _: Progress | None) -> TurnTable | None:
    """Movements list what is allowed: at a node that they list, all else is banned."""
    setting = "turn_from_road_field"
    inbound = find_column(table, ["ib_link_id"], settings.turn_from_road_field, setting)
    by_nodes = settings.turn_from_field or settings.turn_to_field
    if simple_name(inbound or "") != "ib_link_id" or by_nodes:
        return None
    uses = find_column(table, ["allowed_uses", "modes"])
    modes = usual_modes(table, Pair(uses, uses), Settings(), Notes()) if uses else {}
    return TurnTable(table, "s", modes[CAR][0] if modes else np.ones(len(table), dtype=bool))


SOURCE = Source("gmns", _owns, _translate, centroid_table, _warn_of_movements, _read_movements)
