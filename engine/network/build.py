"""Turns tables of roads, zones and turns into a network."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Monitor,
    Notes,
    Progress,
    Table,
    find_column,
    match,
    numbers,
    require_count,
    require_memory,
    tr,
)
from ..model import Ground, Network
from ..settings import Settings
from ..sources import Links, own_zones, standard_roads
from ..sources.standard import class_fields, class_modes, warn_of_unused_fields
from .by_row import access_only_rows, facts_by_row, rows_without_trip_ends
from .geometry import BATCH, to_wkb
from .links import (
    Reading,
    capacity_gap,
    directed_links,
    distance_gap,
    flag_gaps,
    flag_lines,
    read_capacities,
    read_delays,
    read_lengths,
    read_times,
    select_roads,
    time_gap,
)
from .nodes import Topology, join_by_geometry, join_by_ids, part_levels
from .turns import add_turns
from .zones import add_zones

_BYTES_PER_ROW = 400
_BYTES_PER_LINE = 1200


class Draft(NamedTuple):
    """A network that may lack capacities and times, and the errors that say so."""

    network: Network
    errors: list[InputError]

    def complete(self) -> Network:
        """Return the network, or raise the first error."""
        if self.errors:
            raise self.errors[0]
        return self.network


def build_network(
    roads: Table,
    settings: Settings | None = None,
    zones: Table | None = None,
    turns: Table | None = None,
    progress: Progress | None = None,
    classes: Table | None = None,
) -> Network:
    """Return the network, or raise InputError. Its `notes` tell what was chosen and assumed.

    Roads that are closed to cars are kept only if one of the vehicle `classes` may use them.
    """
    settings = settings or Settings()
    network = draft_network(roads, settings, zones, progress, classes).complete()
    add_turns(network, turns, settings, progress=progress)
    return network


def draft_network(
    roads: Table,
    settings: Settings,
    zones: Table | None,
    progress: Progress | None,
    classes: Table | None = None,
) -> Draft:
    """Build as much as can be, so that a check can show all the gaps at once."""
    network, errors = draft_roads(roads, settings, progress, classes)
    monitor = Monitor(progress, "network")
    if zones is None:
        zones = own_zones(roads, network.notes)
    if zones is not None:
        network = add_zones(network, zones, settings, monitor)
    require_count("links", network.link_count, roads.name)
    monitor.report(1.0)
    return Draft(network, errors)


def draft_roads(
    roads: Table, settings: Settings, progress: Progress | None = None, classes: Table | None = None
) -> Draft:
    """Build the roads alone, with no zones."""
    monitor = Monitor(progress, "network")
    _require_usable_size(roads)
    notes = roads.notes + Notes()
    reading, topology, piece = _read_roads(roads, settings, classes, notes, monitor)
    network, speed = _assemble(roads, reading, topology, piece, monitor)
    flag_gaps(network, reading)
    flag_lines(network, reading, topology, piece)
    gaps = [
        capacity_gap(reading, network.capacity),
        time_gap(reading, network.free_time, speed),
        distance_gap(reading, network.weighed_length),
    ]
    monitor.report(0.9)
    return Draft(network, [error for error in gaps if error])


def _read_roads(
    table: Table, settings: Settings, classes: Table | None, notes: Notes, monitor: Monitor
) -> tuple[Reading, Topology, Longs]:
    """Return the links, the pieces of road, and each link's piece."""
    roads = standard_roads(table, settings, notes)
    vehicles = [] if classes is None else [name for name, _ in class_modes(classes)]
    rows, ways = select_roads(roads, vehicles)
    warn_of_unused_fields(roads, [] if classes is None else class_fields(classes))
    monitor.report(0.1)
    table = roads.table
    ground = Ground(table.crs, settings.coordinate_unit)
    if roads.nodes:
        used = table if len(rows) == len(table) else table.take(rows)
        topology = join_by_ids(used, roads.nodes, ground, notes, monitor)
    else:
        topology = join_by_geometry(roads, rows, ground, monitor)
    topology = part_levels(topology, roads, rows)
    monitor.report(0.6)
    piece, backward = directed_links(ways[topology.row])
    share = None if topology.share is None else topology.share[piece]
    links = Links(rows[topology.row[piece]], backward)
    if roads.share is not None:
        share = roads.share[links.row] * (1 if share is None else share)
    return Reading(roads, links, share), topology, piece


def _require_usable_size(roads: Table) -> None:
    if not len(roads):
        message = tr("{table} has no roads. Check its filter and selection.", table=roads.name)
        raise InputError(message, "roads")
    require_count("links", len(roads), roads.name)
    per_row = _BYTES_PER_ROW if roads.geometry is None else _BYTES_PER_LINE
    require_memory(per_row * len(roads), roads.name)


def _assemble(
    roads: Table,
    reading: Reading,
    topology: Topology,
    piece: Longs,
    monitor: Monitor,
) -> tuple[Network, Floats]:
    """Return the network of the roads alone, and the speeds that its times came from."""
    row, backward = reading.links
    length, weighed_length = read_lengths(reading, topology.metres[piece] / 1000)
    free_time, speed = read_times(reading, length)
    monitor.report(0.7)
    capacity, closed = read_capacities(reading, length)
    delays = read_delays(reading)
    monitor.report(0.8)
    network = Network(
        crossable=_crossable(topology.node_ids, reading) & ~_centroids(topology.node_ids, reading),
        x=topology.x,
        y=topology.y,
        node_ids=topology.node_ids,
        tail=np.where(backward, topology.head[piece], topology.tail[piece]).astype(np.int32),
        head=np.where(backward, topology.tail[piece], topology.head[piece]).astype(np.int32),
        capacity=capacity,
        free_time=free_time,
        length=length,
        weighed_length=weighed_length,
        toll=reading.shared(np.nan_to_num(reading.read("toll"))),
        delay=delays.function,
        alpha=delays.alpha,
        beta=delays.beta,
        preload=np.nan_to_num(reading.read("preload")),
        closed=closed,
        row=row.astype(np.int32),
        road_ids=reading.roads.road_ids[row],
        backward=backward,
        geometry=_geometry(topology, piece, backward, monitor),
        crs=roads.crs,
        roads=roads if reading.roads.share is None else reading.roads.table,
        notes=reading.notes,
        ground=Ground(roads.crs, reading.settings.coordinate_unit),
        share=reading.share,
        motorway_rows=rows_without_trip_ends(reading, speed),
        parameters_for=reading.settings.delay,
        made_node_ids=reading.roads.nodes is None,
        access_only_rows=access_only_rows(reading),
        by_row=facts_by_row(reading),
    )
    return network, speed


def _geometry(topology: Topology, piece: Longs, backward: Flags, monitor: Monitor) -> Array | None:
    if topology.lines is None:
        return None
    wkb = np.empty(len(piece), dtype=object)
    for begin in range(0, len(piece), BATCH):
        batch = slice(begin, begin + BATCH)
        wkb[batch] = to_wkb(topology.lines.take(piece[batch], backward[batch]))
        monitor.report(0.8 + 0.1 * begin / len(piece))
    return wkb


def _centroids(node_ids: Array, reading: Reading) -> Flags:
    roads = reading.roads
    if roads.centroid_ids is None or not roads.nodes or roads.settings.through_centroids == "allow":
        return np.zeros(len(node_ids), dtype=bool)
    return match(node_ids, roads.centroid_ids) >= 0


def _crossable(node_ids: Array, reading: Reading) -> Flags:
    first = reading.settings.first_through_node
    if first is None and reading.roads.nodes:
        first = _stated_first_through_node(reading.roads.table)
    if first is None:
        return np.ones(len(node_ids), dtype=bool)
    if node_ids.dtype == object or reading.roads.nodes is None:
        message = tr(
            "“First through node” needs roads whose node ids are whole numbers, and {table} has "
            "none. Unset it, and give the centroids as zones instead.",
            table=reading.roads.table.name,
        )
        if first > 1:
            raise InputError(message, "first_through_node")
        return np.ones(len(node_ids), dtype=bool)
    reading.notes.chosen["first_through_node"] = str(first)
    return node_ids >= first


def _stated_first_through_node(table: Table) -> int | None:
    """A file may state it in its header, and a layer imported from one in a field."""
    if "first_through_node" in table.hints:
        return int(table.hints["first_through_node"])
    column = find_column(table, ["first_thru"])
    first = np.fmax.reduce(numbers(table, column)) if column else np.nan
    return None if np.isnan(first) else int(first)
