"""SUMO's files as tables."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core import (
    Flags,
    Floats,
    Longs,
    Notes,
    Progress,
    Table,
    cell_error,
    numbers,
    objects,
    plain_numbers,
    texts,
    tr,
)
from ...formats import points
from ...formats.kinds import nothing_for
from ...formats.markup import PARENT, read_elements
from ...formats.records import Places, lines_between, places_of, stacked, stated_crs
from . import districts
from .permissions import CLASSES, PASSENGER, admits

_NETWORK = {
    "location": "netOffset projParameter",
    "edge": "id from to name priority type function shape",
    "edge/lane": f"speed length allow disallow {PARENT}",
    "junction": "id x y type",
    "connection": "from to fromLane toLane allow disallow",
    **districts.ELEMENTS,
}
_RELATIONS = {"interval": "id", "interval/tazRelation": f"from to count {PARENT}"}
_IDS = ("id", "from", "to", "edges")
_WITHIN_JUNCTIONS = ("internal", "crossing", "walkingarea")


def read_file(path: Path, kind: str, role: str, progress: Progress | None = None) -> Table:
    if kind == "sumo demand" and role in ("demand", ""):
        return _relations(path, progress)
    if kind == "sumo zones" and role == "zones":
        return Net(districts.network_of(path), progress).zones()
    if kind != "sumo" or role == "demand":
        raise nothing_for(path, role)
    net = Net(path, progress)
    parts = {"zones": net.zones, "nodes": net.nodes, "turns": net.bans}
    return parts.get(role, net.links)()  # type: ignore[operator]


def _relations(path: Path, progress: Progress | None) -> Table:
    """An interval's id is the type of its vehicles."""
    intervals, table = read_elements(path, _RELATIONS, _IDS, progress).values()
    cells = table.columns
    table.columns = {"origin": cells["from"], "destination": cells["to"], "trips": cells["count"]}
    table.columns["class"] = texts(intervals, "id")[cells[PARENT]]
    return table


class Net:
    """A .net.xml file, without the edges inside its junctions."""

    def __init__(self, path: Path, progress: Progress | None = None) -> None:
        self._parts = parts = read_elements(path, _NETWORK, _IDS, progress)
        self._is_road = ~np.isin(texts(parts["edge"], "function"), _WITHIN_JUNCTIONS)
        if not self._is_road.any() or not len(parts["edge/lane"]):
            raise nothing_for(path, "roads")
        self._edges = parts["edge"].take(self._is_road)
        self._lanes = parts["edge/lane"]
        self._edge_of_lane: Longs = self._lanes.columns[PARENT]
        location = parts["location"]
        stated = len(location) and texts(location, "netOffset")[0]
        self._offset = _positions(location, "netOffset", 0)[0] if stated else np.zeros(2)
        junctions = places_of(parts["junction"], "id", "x", "y")
        self._nodes = self._shifted(junctions._replace(owner=texts(parts["junction"], "id")))
        projection = texts(location, "projParameter")[0] if len(location) else ""
        self._crs = stated_crs(projection, self._nodes) if "+" in projection else None
        self._zone_file = None if len(parts["taz"]) else districts.zone_file(path)
        if self._zone_file:
            parts.update(read_elements(self._zone_file, districts.ELEMENTS, _IDS))

    def links(self) -> Table:
        """Return a row for each edge, with the lanes that cars may use, and for each connector."""
        edges, for_cars, notes = self._edges, admits(self._lanes, PASSENGER), Notes()
        has_cars = np.bincount(self._edge_of_lane, for_cars, len(self._is_road)) > 0
        counted = for_cars | ~has_cars[self._edge_of_lane]
        admitted = np.array([self._lanes_where(admits(self._lanes, each)) > 0 for each in CLASSES])
        names = ("id", "from", "to", "name", "priority", "type")
        columns = {name: edges.columns[name] for name in names}
        columns.update(
            numLanes=self._lanes_where(counted),
            speed=self._largest("speed", counted),
            length=self._largest("length", counted),
            allow=objects(" ".join(np.array(CLASSES)[row]) or "none" for row in admitted.T),
        )
        message = tr("Lengths and times leave out the way across each junction, and its signals.")
        notes.assume("junction_interiors", not self._is_road.all(), message)
        hints = {"source": "sumo", "format": "sumo"}
        table = replace(edges, columns=columns, notes=notes, hints=hints)
        connectors, centroids = districts.connectors(self._parts, edges, self._nodes, notes)
        table = stacked(table, connectors) if len(connectors) else table
        tail, head = texts(table, "from"), texts(table, "to")
        table.geometry = lines_between(tail, head, self._nodes + centroids, self._bends())
        table.crs = self._crs
        if self._zone_file:
            table.hints["files"] = str(self._zone_file)
            message = tr(
                "Files that were read along with {file}: {files}.",
                file=table.name,
                files=self._zone_file.name,
            )
            notes.assume("companion_files", 1, message)
        return table

    def nodes(self) -> Table:
        table = self._parts["junction"]
        columns = {name: table.columns[name] for name in ("id", "type")}
        geometry = points(self._nodes.x, self._nodes.y)
        table = replace(table, columns=columns, geometry=geometry, crs=self._crs)
        return table.take(texts(table, "type") != "internal")

    def zones(self) -> Table:
        table = self._parts["taz"]
        places = districts.connectors(self._parts, self._edges, self._nodes, Notes())[1]
        columns = {
            "zone_id": table.columns["id"],
            "node_id": places.owner,
            "is_centroid": np.ones(len(table), np.int64),
        }
        return replace(table, columns=columns, geometry=points(places.x, places.y), crs=self._crs)

    def bans(self, vehicle: str = PASSENGER) -> Table:
        """SUMO lists the movements that exist, lane by lane. Return all the others."""
        edges = self._edges.take(self._lanes_where(admits(self._lanes, vehicle)) > 0)
        ids, tail, head = (texts(edges, name) for name in ("id", "from", "to"))
        leaving = defaultdict(list)
        if len(self._parts["connection"]):  # a file without any says nothing about its turns
            for row, node in enumerate(tail):
                leaving[node].append(row)
        known = self._movements(vehicle)
        pairs = [(a, b) for a, node in enumerate(head) for b in leaving[node]]
        banned = [(a, b) for a, b in pairs if (ids[a], ids[b]) not in known]
        first, second = np.array(banned, np.int64).reshape(-1, 2).T
        columns = {
            **{"from_road": ids[first], "to_road": ids[second]},
            **{"from_node": tail[first], "via_node": head[first], "to_node": head[second]},
            "banned": np.ones(len(first), np.int64),
        }
        return replace(edges.take(first), columns=columns, hints={"road_ids": "id"})

    def _movements(self, vehicle: str) -> set[tuple[str, str]]:
        table, edge = self._parts["connection"], self._edge_of_lane
        index = np.arange(len(edge)) - np.searchsorted(edge, edge)
        names = texts(self._parts["edge"], "id")[edge]
        barred = ~admits(self._lanes, vehicle)
        closed = set(zip(names[barred], map(str, index[barred])))
        table = table.take(admits(table, vehicle))
        rows = zip(*(texts(table, name) for name in ("from", "fromLane", "to", "toLane")))
        return {(row[0], row[2]) for row in rows if row[:2] not in closed and row[2:] not in closed}

    def _lanes_where(self, marked: Flags) -> Longs:
        return np.bincount(self._edge_of_lane[marked], minlength=len(self._is_road))[self._is_road]

    def _largest(self, column: str, counted: Flags) -> Floats:
        found = np.full(len(self._is_road), np.nan)
        np.fmax.at(found, self._edge_of_lane[counted], numbers(self._lanes, column)[counted])
        return found[self._is_road]

    def _shifted(self, places: Places) -> Places:
        return Places(places.owner, places.x - self._offset[0], places.y - self._offset[1])

    def _bends(self) -> Places:
        rows = np.flatnonzero(texts(self._edges, "shape") != "")
        shapes = [_positions(self._edges, "shape", row) for row in rows]
        x, y = np.concatenate([np.empty((0, 2)), *shapes]).T
        sizes = np.array([len(shape) for shape in shapes], np.int64)
        return self._shifted(Places(np.repeat(rows, sizes), x, y))


def _positions(table: Table, column: str, row: int) -> Floats:
    """Read "x,y x,y,z …"."""
    parts = [point.split(",")[:2] for point in str(table.columns[column][row]).split()]
    values = plain_numbers([number for part in parts for number in part])
    if values is None or len(values) != 2 * len(parts) or not np.isfinite(values).all():
        raise cell_error(table, column, row, tr("It must be positions such as 10.5,20."))
    return values.reshape(-1, 2)
