"""Reads a GMNS model: a folder of link.csv, node.csv and their companions."""

from __future__ import annotations

import os
import re
from pathlib import Path

import numpy as np
import shapely

from ...core import (
    Array,
    Crs,
    InputError,
    Table,
    as_text,
    cell_error,
    distinct,
    find_column,
    identifiers,
    listed,
    match,
    numbers,
    objects,
    texts,
    tr,
)
from ...formats import degrees_if_plausible, points, straight_lines, with_wkt_geometry
from ...formats.sheets import read_delimited
from ..units import LENGTH, SPEED

FILES = {
    "roads": "link.csv",
    "nodes": "node.csv",
    "zones": "zone.csv",
    "demand": "demand.csv",
    "turns": "movement.csv",
}
_COMPANIONS = (FILES["nodes"], "geometry.csv", "config.csv", "use_group.csv", FILES["zones"])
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
    _configure(_tidy(links), folder, encoding)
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
    return (
        None if path is None else with_wkt_geometry(_tidy(read_delimited(path, encoding, decimal)))
    )


def _configure(table: Table, folder: Path, encoding: str) -> None:
    table.hints["format"] = "gmns"
    _spell_out_uses(table, folder, encoding)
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


def beside(links: Table, name: str) -> Path | None:
    """Return a file of the folder from which these links were read, if they were."""
    is_in_folder = links.hints.get("format") == "gmns" and links.path
    return member(Path(links.path or "").parent, name) if is_in_folder else None


def companion(links: Table, role: str) -> Table | None:
    """Return the table for a key of FILES from the links' folder, read as they were."""
    path = beside(links, FILES[role])
    given = (links.hints.get(f"given_{option}", "") for option in ("encoding", "decimal"))
    return None if path is None else read_gmns(path.parent, role, *given)


def _tidy(table: Table) -> Table:
    """NaN is the specification's word for a missing value."""
    for name, cells in table.columns.items():
        if cells.dtype == object:
            found, position = distinct(cells)
            missing = np.array([as_text(cell).casefold() == "nan" for cell in found], bool)
            table.columns[name] = np.where(missing[position], np.array(None), cells)
    return table


def _spell_out_uses(table: Table, folder: Path, encoding: str) -> None:
    """Replace each group in allowed_uses by the uses that use_group.csv gives it."""
    column = find_column(table, ["allowed_uses"])
    groups = _read(folder, "use_group.csv", encoding) if column else None
    if column is None or groups is None:
        return
    names, members = (
        texts(groups, find_column(groups, (), name) or "") for name in ("use_group", "uses")
    )
    uses_of = {name.casefold(): _uses(own) for name, own in zip(names, members)}

    def spelt_out(text: str) -> str:
        uses = _uses(text)
        for use in uses:  # which grows, as a group may hold groups
            uses += [each for each in uses_of.get(use, ()) if each not in uses]
        return ";".join(use for use in uses if use not in uses_of or use in ("auto", "car"))

    found, position = distinct(texts(table, column))
    table.columns[column] = objects(map(spelt_out, found))[position]


def _uses(text: str) -> list[str]:
    return re.findall(r"[\w+]+", text.casefold())
