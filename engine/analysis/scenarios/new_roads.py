"""Adds new roads to a network, whose own zones and connectors stay as they are."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple, Union

import numpy as np

from ...core import Array, InputError, Notes, Table, blanks, distinct, listed, match, tr
from ...demand import read_classes
from ...equilibrium import tolls
from ...formats import straight_lines
from ...model import Demand, Job, Network, VehicleClass
from ...network import draft_roads
from ...network.turns import as_turns, general_penalties, has_angle_rule, merged, movements_at
from ...settings import Kind, Settings
from ...sources import named_source, recognise
from ..base import Study
from ..nearby import in_crs
from ..saved import given
from .drawn import drawn_settings, drawn_table, with_delay_function
from .joins import Joins, join
from .scenario import Scenario
from .splice import Origins, cut, renumbered, unused_ids, with_links, with_nodes


class NewRoads(NamedTuple):
    """New roads that have been read and placed."""

    joins: Joins
    classes: tuple[VehicleClass, ...]  # with their tolls and bans on the new links


class Successive(NamedTuple):
    """The second roads were placed on the network that holds the first."""

    first: NewRoads
    second: NewRoads


Addition = Union[NewRoads, Successive]


def addition_of(
    scenario: Scenario, study: Study, job: Job, notes: Notes, table: Table | None = None
) -> Addition | None:
    """Read and place a scenario's new roads. `table` stands in for the layer that it names."""
    if table is None and scenario.new_roads:
        if job.find_table is None:
            message = tr("The new roads “{name}” were not given.", name=scenario.new_roads)
            raise InputError(message, "new_roads")
        table = job.find_table(scenario.new_roads)
    if table is None and not scenario.drawn:
        return None
    metres, classes = job.settings.join_distance, job.tables.get("classes")
    first = None
    if table is not None:
        first = _placed(*_as_the_roads(table, study.settings, notes), study, metres, classes, notes)
    if not scenario.drawn:
        return first
    roads = [with_delay_function(road, study, notes) for road in scenario.drawn]
    if first is not None:
        network, demand, _ = add_roads(study, first)
        study = Study(network, demand, study.settings)
    table = drawn_table(roads, study.network)
    settings = drawn_settings(study.settings)
    drawn = _placed(table, settings, study, metres, classes, notes, tolls_by_class=False)
    return drawn if first is None else Successive(first, drawn)


def _as_the_roads(table: Table, study: Settings, notes: Notes) -> tuple[Table, Settings]:
    """Read a layer as the roads were read, as far as it has the same fields.

    Whoever draws into a copy of the roads leaves its node ids empty.
    """
    settings = _settings_for(table, study)
    try:
        nodes = recognise(table, settings, Notes()).nodes
    except InputError as error:
        raise InputError(str(error), "new_roads") from None
    empty = [blanks(table, name) for name in nodes or ()]
    if table.geometry is None or not np.any(empty):
        return table, settings
    message = tr(
        "{table} has empty node ids, so all its roads were joined where they are drawn.",
        table=table.name,
    )
    notes.assume("new_empty_node_ids", int(np.any(empty, axis=0).sum()), message)
    return table, replace(settings, join_by="geometry", from_node_field="", to_node_field="")


def _placed(
    table: Table,
    settings: Settings,
    study: Study,
    metres: float,
    classes: Table | None,
    notes: Notes,
    tolls_by_class: bool = True,
) -> NewRoads:
    network = study.network
    try:
        new = draft_roads(in_crs(table, network.crs, notes), settings).complete()
    except InputError as error:
        raise InputError(str(error), "new_roads") from None
    for item in new.notes.assumptions:
        notes.assume(f"new_{item.kind}", item.count, _about(table, item.message))
    for warning in new.notes.warnings:
        notes.warn(_about(table, warning))
    joins = join(network, _in_units_of(network, new), metres, settings, notes)
    if np.isnan(new.length).any() and not np.isnan(network.length).any():
        notes.warn(
            tr(
                "{table} has roads of no known length, so there are no vehicle-km.",
                table=table.name,
            )
        )
    on_new = _classes_on(joins.new, study, classes, notes)
    if not tolls_by_class:
        on_new = tuple(replace(each, toll=None) for each in on_new)
    _warn_of_free_rides(table, joins.new, on_new, settings, notes)
    return NewRoads(joins, on_new)


def add_roads(study: Study, addition: Addition) -> tuple[Network, Demand, Origins]:
    if isinstance(addition, Successive):
        network, demand, earlier = add_roads(study, addition.first)
        network, demand, later = add_roads(Study(network, demand, study.settings), addition.second)
        return network, demand, earlier.then(later)
    old, (new, known, (link, along, at)) = study.network, addition.joins
    added = np.flatnonzero(known < 0)
    node = known.astype(np.int32)
    node[added] = len(old.node_ids) + np.arange(len(added))
    by_ids = not (old.made_node_ids or new.made_node_ids)
    ids = new.node_ids[added] if by_ids else unused_ids(old.node_ids, len(added))
    network = with_nodes(old, ids, new.x[added], new.y[added])
    network, origins = cut(network, link, along, node[at].astype(np.int64), study.settings)
    tables = [len(table) for table in (old.roads, old.by_row) if table is not None]
    rows = max([int(old.row.max()) + 1, *tables])
    links = replace(
        new, tail=node[new.tail], head=node[new.head], row=new.row + rows, road_ids=_ids(old, new)
    )
    network, origins = with_links(network, _drawn(links, network), origins)
    # No table holds both the old rows and the new ones.
    network = replace(network, roads=None, motorway_rows=None, by_row=_by_row(old, new, rows))
    network = _with_turn_rules(network, origins, node, len(old.node_ids), study.settings)
    demand = replace(
        study.demand,
        origin=renumbered(study.demand.origin, old, len(added)),
        destination=renumbered(study.demand.destination, old, len(added)),
        named=None,
        classes=tuple(
            _extended(own, on_new, origins, new)
            for own, on_new in zip(study.demand.classes, addition.classes)
        ),
    )
    return network, demand, origins


def _by_row(old: Network, new: Network, rows: int) -> Table | None:
    """Return the names, and the rest of what is known by row, with the new roads after `rows`."""
    if new.by_row is None or not new.by_row.columns:
        return old.by_row
    before = {} if old.by_row is None else old.by_row.columns
    columns = {}
    for name, cells in {**new.by_row.columns, **before}.items():
        blank = "" if cells.dtype == object else False
        columns[name] = np.full(rows + len(new.by_row), blank, dtype=cells.dtype)
        for start, part in ((0, before), (rows, new.by_row.columns)):
            if (own := part.get(name, part.get(name.removesuffix(", back")))) is not None:
                columns[name][start : start + len(own)] = own
    return replace(new.by_row if old.by_row is None else old.by_row, columns=columns)


def _drawn(links: Network, network: Network) -> Network:
    """Links that are given by node ids alone should still show on the map."""
    if links.geometry is not None or network.geometry is None:
        return links
    nodes = np.arange(network.node_count)
    return replace(
        links, geometry=straight_lines(links.tail, links.head, nodes, network.x, network.y)
    )


def _about(table: Table, message: str) -> str:
    if table.name in message:
        return message
    return tr("{place}: {message}", place=table.name, message=message)


def _settings_for(table: Table, settings: Settings) -> Settings:
    unset: dict[str, Any] = {
        each.name: ""
        for each in Settings.declared()
        if each.table == "roads" and not _applies(table, getattr(settings, each.name), each.kind)
    }
    return replace(settings, first_through_node=0, **unset)


def _applies(table: Table, text: str, kind: Kind) -> bool:
    """Say whether a setting names a field of the table, or is one number for all rows."""
    try:
        named_source(table, text)
    except InputError:
        try:
            return kind is Kind.VALUE and np.isfinite(float(text))
        except ValueError:
            return False
    return True


def _in_units_of(network: Network, new: Network) -> Network:
    """The distance factor is given in the unit of the roads' own length field."""
    measured = (network.length > 0) & (network.weighed_length > 0) & (network.row >= 0)
    if not measured.any() or np.isnan(new.length).any():
        return new
    per_km = np.median(network.weighed_length[measured] / network.length[measured])
    return replace(new, weighed_length=new.length * per_km)


def _ids(old: Network, new: Network) -> Array:
    """Keep the new roads' own ids, unless they are row numbers or the old roads have them too."""
    named = "road_id_field" in new.notes.chosen and given(new.road_ids).all()
    if named and (match(new.road_ids, old.road_ids) < 0).all():
        return new.road_ids
    rows, row = distinct(new.row)
    return unused_ids(old.road_ids, len(rows))[row]


def _classes_on(
    new: Network, study: Study, table: Table | None, notes: Notes
) -> tuple[VehicleClass, ...]:
    classes, roads = study.demand.classes, study.network.roads
    special = [each.name for each in classes if each.toll is not None or each.barred is not None]
    if special and table is not None and roads is not None and new.roads is not None:
        blank = dict.fromkeys(roads.columns, np.full(len(new.roads), None))
        own = {name.casefold() for name in new.roads.columns}
        blank = {name: cells for name, cells in blank.items() if name.casefold() not in own}
        padded = replace(new, roads=replace(new.roads, columns={**blank, **new.roads.columns}))
        found = tuple(row.vehicle for row in read_classes(table, padded, study.settings, Notes()))
    else:
        found = tuple(replace(each, toll=None, barred=None) for each in classes)
    if special:
        barred = [each.name for each in found if each.barred is not None and each.barred.any()]
        message = (
            tr("Some of the new roads are barred to: {classes}.", classes=listed(barred))
            if barred
            else tr("The new roads are open to every class.")
        )
        notes.assume("new_roads_classes", 1, message)
    return found


def _warn_of_free_rides(
    table: Table, new: Network, classes: tuple[VehicleClass, ...], settings: Settings, notes: Notes
) -> None:
    """A new road's toll is lost on a class that lacks its own field there, or a value of time."""
    charged = [tolls(new, vehicle).any() for vehicle in classes]
    if not (new.toll.any() or any(charged)):
        return
    for vehicle, pays in zip(classes, charged):
        if not (settings.toll_factor if vehicle.toll_factor is None else vehicle.toll_factor):
            message = tr("Its tolls are ignored, because “Minutes per unit of toll” is 0.")
        elif not pays:
            message = tr("The class “{name}” pays no toll there: its toll field is missing or 0.")
        else:
            continue
        notes.warn(_about(table, message.format(name=vehicle.name)))


def _extended(
    vehicle: VehicleClass, on_new: VehicleClass, origins: Origins, new: Network
) -> VehicleClass:
    toll = new.toll if on_new.toll is None else on_new.toll
    barred = False if on_new.barred is None else on_new.barred
    return replace(
        vehicle,
        toll=None if vehicle.toll is None else origins.shared(vehicle.toll, toll),
        barred=None if vehicle.barred is None else origins.copied(vehicle.barred, barred),
    )


def _with_turn_rules(
    network: Network, origins: Origins, nodes: Array, old_nodes: int, settings: Settings
) -> Network:
    """Give the movements that did not exist before the rules that hold everywhere."""
    if network.turns is None and not has_angle_rule(settings):
        return network
    from_link, to_link = movements_at(network, nodes)
    fresh = (origins.parent[from_link] < 0) | (origins.parent[to_link] < 0)
    fresh |= network.head[from_link] >= old_nodes
    from_link, to_link = from_link[fresh], to_link[fresh]
    penalty = general_penalties(network, from_link, to_link, settings, Notes())
    ruled = penalty > 0
    parts = [as_turns(from_link[ruled], to_link[ruled], penalty[ruled])]
    turns = merged(network, *parts, *([] if network.turns is None else [network.turns]))
    return replace(network, turns=turns if len(turns.penalty) else None)
