"""The links and connectors of a network file (.net) as one table, and its nodes and zones.

A zone may have the same number as a node, so the centroid of zone 7 becomes node -7.
"""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core import (
    Array,
    Crs,
    InputError,
    Longs,
    Table,
    cell_error,
    distinct,
    identifiers,
    match,
    numbers,
    texts,
    tr,
)
from ...formats import points
from ...formats.records import (
    Places,
    lines_between,
    places_of,
    require_fields,
    stacked,
    stated_crs,
)
from ...formats.visum import VisumFile
from .names import each_text, minutes, table_of
from .systems import car_of
from .unmodelled import warn_of_unmodelled

ENDS = ("FROMNODENO", "TONODENO")
_FROM_TYPE = ("TSYSSET", "NUMLANES", "CAPPRT", "V0PRT")
_ALWAYS = ("NO", *ENDS, "NAME", "TYPENO", "LENGTH", *_FROM_TYPE)
_BY_SYSTEM = re.compile(r"(VMAX|T0|TOLL)_(?:PRTSYS|TSYS)\((.*)\)")
_NUMBER = re.compile(r"[0-9.]+")


def read_links(file: VisumFile) -> Table:
    """Return a row for each direction of each link and connector, in Visum's own fields."""
    links, types = table_of(file, "LINK"), table_of(file, "LINKTYPE")
    if not len(links):
        message = tr(
            "{file} has no links. Save the network from Visum with all its tables, in English or "
            "German.",
            file=file.path.name,
        )
        raise InputError(message, "roads")
    require_fields(links, "LINK", *ENDS)
    links = _with_type_values(_without_defaults(links, file, _ALWAYS), types)
    nodes, zones = node_places(file), _zone_places(file)
    bends = _bends(file, links)
    connectors = _connectors(file)
    table = stacked(links, connectors) if len(connectors) else links
    ends = [whole_numbers(table, end) for end in ENDS]
    members, main = main_nodes(file)
    joined = [in_main_nodes(end, members, main) for end in ends]
    bends = _through_cordon(bends, ends, joined, nodes)
    table.columns.update(zip(ENDS, joined))
    table.geometry = lines_between(joined[0], joined[1], nodes + zones, bends)
    table.crs = _crs(file, nodes)
    table.columns = {_short(name): cells for name, cells in table.columns.items()}
    _add_units(table, file)
    if car := car_of(table_of(file, "TSYS")):
        table.columns["car_mode"] = np.full(len(table), car, dtype=object)
    inner = (joined[0] == joined[1]) & np.isin(ends[0], members)
    message = tr(
        "Links inside main nodes, each of which became one junction with its main turns: {count}.",
        count=int(inner.sum()),
    )
    file.notes.assume("main_nodes", int(inner.sum()), message)
    warn_of_unmodelled(file)
    return table.take(~inner)


def read_points(file: VisumFile, name: str) -> Table:
    """Return the table NODE or ZONE with its points."""
    table = table_of(file, name)
    if not len(table):
        return table
    require_fields(table, name, "NO")
    connectors = _connectors(file) if name == "ZONE" else Table("", {})
    if len(connectors):  # Visum gives no trips to a zone that has none
        joined = np.concatenate([connectors.columns[end] for end in ENDS])
        table = table.take(np.isin(-whole_numbers(table, "NO"), joined))
    places = places_of(table, "NO", "XCOORD", "YCOORD")
    table = _without_defaults(table, file, ("NO", "NAME"))
    if name == "ZONE":
        number = whole_numbers(table, "NO")
        own = {"zone_id": number, "node_id": -number, "is_centroid": np.ones(len(table), np.int64)}
        table.columns = {**own, **table.columns}
        if not len(connectors):  # then the zones are joined by their places
            del table.columns["node_id"], table.columns["is_centroid"]
    return replace(table, geometry=points(places.x, places.y), crs=_crs(file, node_places(file)))


def whole_numbers(table: Table, column: str) -> Longs:
    values = numbers(table, column)
    if (bad := ~((values == np.floor(values)) & (np.abs(values) < 2**53))).any():
        raise cell_error(table, column, int(bad.argmax()), tr("It must be a whole number."))
    return values.astype(np.int64)


def node_places(file: VisumFile) -> Places:
    return places_of(table_of(file, "NODE"), "NO", "XCOORD", "YCOORD")


def main_nodes(file: VisumFile) -> tuple[Longs, Longs]:
    """Return the nodes that belong to main nodes, and the lowest-numbered node of each one's."""
    nodes = table_of(file, "NODE")
    if not {"NO", "MAINNODENO"} <= set(nodes.columns) or not len(table_of(file, "MAINTURN")):
        return np.empty(0, np.int64), np.empty(0, np.int64)
    nodes = nodes.take(numbers(nodes, "MAINNODENO") > 0)
    nodes = nodes.take(np.argsort(whole_numbers(nodes, "NO")))
    members, group = whole_numbers(nodes, "NO"), whole_numbers(nodes, "MAINNODENO")
    return members, members[match(group, group)]


def in_main_nodes(nodes: Longs, members: Longs, main: Longs) -> Longs:
    at = match(nodes, members)
    return np.where(at >= 0, np.append(main, 0)[at], nodes)


def link_rows(links: Table, tail: Longs, head: Longs) -> Longs:
    """Return the first link from each tail to its head, or -1."""
    keys = zip(*(whole_numbers(links, end)[::-1].tolist() for end in ENDS))
    rows = dict(zip(keys, range(len(links) - 1, -1, -1)))
    return np.array([rows.get(key, -1) for key in zip(tail.tolist(), head.tolist())], np.int64)


def _zone_places(file: VisumFile) -> Places:
    zones = table_of(file, "ZONE")
    places = places_of(zones, "NO", "XCOORD", "YCOORD")
    return places._replace(owner=-whole_numbers(zones, "NO")) if "NO" in zones.columns else places


def _crs(file: VisumFile, nodes: Places) -> Crs | None:
    network = table_of(file, "NETWORK")
    stated = len(network) and "PROJECTIONDEFINITION" in network.columns
    return stated_crs(texts(network, "PROJECTIONDEFINITION")[0] if stated else "", nodes)


def _without_defaults(table: Table, file: VisumFile, kept: tuple[str, ...]) -> Table:
    """Visum writes a hundred attributes, most of which nobody has touched."""
    defined = table_of(file, "USERATTDEF")
    own = set(map(str.upper, texts(defined, "ATTID"))) if "ATTID" in defined.columns else set()

    def matters(name: str, cells: Array) -> bool:
        values = distinct(cells)[0]
        is_toll = name.startswith("TOLL_") and any(values)
        return name in kept or name in own or is_toll or len(values) > 1

    if len(table.columns) <= 2 * len(_ALWAYS):  # the user has chosen them
        return table
    return replace(table, columns={n: c for n, c in table.columns.items() if matters(n, c)})


def _with_type_values(links: Table, types: Table) -> Table:
    """Add the speed limits by system, and whatever the links leave to their types."""
    if "TYPENO" not in links.columns or "NO" not in types.columns:
        return links
    at = match(identifiers(links, "TYPENO", allow_blank=True), identifiers(types, "NO"))
    for name, cells in types.columns.items():
        if name.startswith("VMAX_PRTSYS(") or (name in _FROM_TYPE and name not in links.columns):
            blank = np.array([None if cells.dtype == object else np.nan])
            links.columns[name] = np.append(cells, blank)[at]
    return links


def _short(name: str) -> str:
    """T0_TSYS(C) becomes T0_C, which fits a shapefile."""
    found = _BY_SYSTEM.fullmatch(name)
    return f"{found[1]}_{found[2]}" if found else name


def _add_units(table: Table, file: VisumFile) -> None:
    """Where the cells have no unit, the file's header gives it; a layer has no header."""
    version = table_of(file, "VERSION")
    in_miles = "UNIT" in version.columns and "MI" in map(str.upper, texts(version, "UNIT"))
    length, speed = ("mi", "mph") if in_miles else ("km", "km/h")
    for name in table.columns:
        unit = length if name == "LENGTH" else speed if re.match("V0PRT$|VMAX_", name) else ""
        if unit:
            table.columns[name] = each_text(
                table,
                name,
                lambda t, unit=unit: t + unit if _NUMBER.fullmatch(t) else t or None,  # type: ignore[misc]
            )


def _bends(file: VisumFile, links: Table) -> Places:
    """The file gives a link's bends once, for one of its two directions."""
    bends = table_of(file, "LINKPOLY")
    if not {*ENDS, "INDEX", "XCOORD", "YCOORD"} <= set(bends.columns):
        return Places(np.empty(0, np.int64), np.empty(0), np.empty(0))
    bends = bends.take(np.argsort(numbers(bends, "INDEX"), kind="stable"))
    tail, head = (whole_numbers(bends, end) for end in ENDS)
    x, y = numbers(bends, "XCOORD"), numbers(bends, "YCOORD")
    along, against = link_rows(links, tail, head), link_rows(links, head, tail)
    against[np.isin(against, along)] = -1
    return Places(along, x, y) + Places(against[::-1], x[::-1], y[::-1])


def _through_cordon(bends: Places, ends: list[Longs], joined: list[Longs], nodes: Places) -> Places:
    """A link into a main node keeps its own end as a bend."""
    parts = []
    for end, moved in zip(ends, joined):
        rows = np.flatnonzero(end != moved)
        at = match(end[rows], nodes.owner)
        parts.append(Places(rows, nodes.x[at], nodes.y[at]))
    return parts[0] + bends + parts[1]


def _connectors(file: VisumFile) -> Table:
    table = table_of(file, "CONNECTOR")
    if not len(table):
        return table
    require_fields(table, "CONNECTOR", "ZONENO", "NODENO", "DIRECTION")
    direction = each_text(table, "DIRECTION", str.upper)
    if (bad := ~np.isin(direction, ["O", "Q", "D", "Z"])).any():
        advice = tr("It must be one of {choices}.", choices="O, D, Q, Z")
        raise cell_error(table, "DIRECTION", int(bad.argmax()), advice)
    leaves = np.isin(direction, ["O", "Q"])
    centroid, node = -whole_numbers(table, "ZONENO"), whole_numbers(table, "NODENO")
    pair = np.unique(np.column_stack([-centroid, node]), axis=0, return_inverse=True)[1].ravel()
    columns: dict[str, Array] = {
        "NO": -1 - pair,
        "FROMNODENO": np.where(leaves, centroid, node),
        "TONODENO": np.where(leaves, node, centroid),
        **{name: table.columns[name] for name in ("TSYSSET", "LENGTH") if name in table.columns},
        **{name: c for name, c in table.columns.items() if name.startswith("T0_TSYS(")},
    }
    for name in columns:
        if name.startswith("T0_"):
            minutes(table, name)  # so that a fault is named as the file has it
    return replace(table, columns=columns)
