"""What the fields of a GMNS model's links and movements mean."""

from __future__ import annotations

import numpy as np

from ...core import Notes, Progress, Table, find_column, numbers, simple_name, texts, tr
from ...settings import Settings, TurnSettings
from ..columns import Pair, amounts, usual_pair
from ..osm import take_classes
from ..standard import CAR, RoadTable, Source, TurnTable, field_of, road_classes, usual_modes
from .files import FILES, beside
from .zones import centroid_table


def _vdf(table: Table, name: str) -> str | None:
    """Return a field of the delay function in the first period, if it holds anything."""
    column = field_of(table, f"vdf_{name}", f"vdf_{name}1")
    if column is None:
        return None
    values = numbers(table, column)
    is_filled = ~np.isnan(values) if name in ("alpha", "beta") else values > 0
    return column if is_filled.any() else None


def _owns(table: Table) -> bool:
    has_names = all(usual_pair(table, [name]) for name in ("fromnodeid", "freespeed"))
    has_vdf = field_of(table, "vdf_fftt", "vdf_fftt1", "vdf_cap", "vdf_cap1", "vdf_alpha1")
    return table.hints.get("format") == "gmns" or has_names or has_vdf is not None


def _translate(roads: RoadTable) -> None:
    table = roads.table
    if not take_classes(roads):
        _take_class_names(roads)
    if roads.stem("capacity") == "capacity":
        roads.capacity_per = "lane"
    if field_of(table, "from_biway", "osm_way_id") and "length_unit" not in table.hints:
        roads.use("length", "length", unit="m")
    roads.speed_follows_length = roads.may_list_both_directions = True
    roads.ignore("dir_flag", "from_biway")  # these describe the line, and where it came from
    _apply_delay_fields(roads)
    if path := beside(table, "link_tod.csv"):
        message = tr(
            "The GMNS folder has {file}, whose values by time of day were not used.", file=path.name
        )
        roads.notes.warn(message)


def _take_class_names(roads: RoadTable) -> None:
    """osm2gmns leaves gaps that the built-in classes can fill, unless the user does."""
    settings, known = roads.settings, [row.name for row in road_classes.BUILT_IN]
    if settings.road_classes or settings.default_capacity or settings.default_speed:
        return
    for name in ("link_type_name", "facility_type"):
        column = field_of(roads.table, name)
        if column and np.isin(texts(roads.table, column), known).mean() > 0.5:
            roads.use("road_class", column)
            return


def _apply_delay_fields(roads: RoadTable) -> None:
    table = roads.table
    for quantity, name in (
        ("time", "fftt"),
        ("alpha", "alpha"),
        ("beta", "beta"),
        ("toll", "toll"),
    ):
        if (column := _vdf(table, name)) and roads.use(quantity, column):
            roads.parameters_are_bpr |= quantity in ("alpha", "beta")
    column = _vdf(table, "cap")
    if column is None or roads.settings.capacity_per == "lane":
        return
    # It is for all lanes. Where it is blank, the capacity per lane counts.
    capacity, per_lane, lanes = amounts(table, column), roads.find("capacity"), roads.find("lanes")
    if per_lane and not roads.is_chosen("capacity") and np.isnan(capacity).any():
        count = np.fmax(amounts(table, lanes.ab), 1) if lanes else 1
        capacity = np.where(np.isnan(capacity), amounts(table, per_lane.ab) * count, capacity)
    if roads.put("capacity", capacity, field=column):
        roads.capacity_per = "direction"


def _warn_of_movements(links: Table, notes: Notes) -> None:
    if path := beside(links, FILES["turns"]):
        message = tr(
            "The GMNS folder has {file}, which was not used. Give it as the turns to keep "
            "traffic to those movements.",
            file=path.name,
        )
        notes.warn(message)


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
