"""Emme's links, from a base network or as it exports them."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
import shapely

from ...core import Array, Notes, Progress, Table, as_identifiers, distinct, identifiers, texts, tr
from ...settings import TurnSettings
from ..columns import flags
from ..standard import CAR, RoadTable, Source, TurnTable, field_of, has_fields
from .files import ENDS, Scenario, read_turns
from .link_data import DATA, guess_data, values_of, without_data
from .turns import NODES, turn_rules

_ZONE_MARKS = ("izone", "jzone")
_HARMLESS = ("vdf", "volau", "volad", "timau", "volax", "car_mode", *_ZONE_MARKS)
# A length for each unit of the coordinates, which are metres or feet.
_RATIOS = ((0.001, "km"), (0.0003048, "km"), (1 / 1609.344, "mi"), (1 / 5280, "mi"))


def owns(table: Table) -> bool:
    if has_fields(table, "vdf", "modes") and field_of(table, *DATA[0]):  # whatever its nodes are
        return True
    return has_fields(table, *ENDS) and bool(field_of(table, "modes", "vdf", "data1", "ul1"))


def translate(roads: RoadTable) -> None:
    table = roads.table
    any(roads.join(*ends) for ends in (ENDS, ("i", "j")))
    _allow(roads)
    for_cars = roads.modes[CAR][0] if roads.modes else np.ones(len(table), dtype=bool)
    connector = np.zeros(len(table), dtype=bool)
    if has_fields(table, *ENDS, *_ZONE_MARKS):
        leaves, enters = (flags(table, _field(table, mark)) for mark in _ZONE_MARKS)
        connector = leaves | enters
        roads.centroids(_centroids(table))
    if unit := _length_unit(table):
        roads.use("length", "length", unit=unit)
    guess_data(roads, for_cars & ~connector, "mph" if unit == "mi" else None)
    roads.connectors(connector if connector.any() else without_data(roads))
    if "delay_fn" in table.columns:  # then the capacity is that of the function
        roads.capacity_per = "direction"
    roads.ignore(*_HARMLESS, *(name for names in DATA for name in names))
    roads.assume_delay("Emme")


def _field(table: Table, *names: str) -> str:
    return field_of(table, *names) or ""


def _allow(roads: RoadTable) -> None:
    column = field_of(roads.table, "car_mode")
    stated = sorted(set(texts(roads.table, column)) - {""}) if column else []
    car = roads.allow_listed("modes", letters=True, car=stated or ("c", "a"))
    if car == "a" and not stated and not roads.settings.car_mode:
        message = tr(
            "The mode “a” was taken for the car. In some models it is walking: if so here, set "
            "“Mode of the cars”."
        )
        roads.notes.warn(message)


def _centroids(table: Table) -> Array:
    marked = [table.take(flags(table, _field(table, mark))) for mark in _ZONE_MARKS]
    ids = [identifiers(rows, _field(table, end)) for rows, end in zip(marked, ENDS)]
    return distinct(as_identifiers(np.concatenate(ids)))[0]


def _length_unit(table: Table) -> str | None:
    """With no CRS the lines cannot be measured, but only one unit fits their proportion."""
    column = field_of(table, "length")
    if column is None or table.geometry is None or table.crs is not None:
        return None
    drawn = shapely.length(shapely.from_wkb(table.geometry, on_invalid="ignore"))
    stated = values_of(table, column)
    comparable = (drawn > 0) & (stated > 0)
    found = np.median(stated[comparable] / drawn[comparable]) if comparable.any() else 0
    return next((unit for ratio, unit in _RATIOS if 0.9 < found / ratio < 1.4), None)


def zones(roads: Table, notes: Notes) -> Table | None:
    if not has_fields(roads, *ENDS, *_ZONE_MARKS) or not len(ids := _centroids(roads)):
        if "first_through_node" not in notes.chosen:
            message = tr(
                "{table} does not say which nodes are centroids, so routes may pass through them. "
                "Give Emme's nodes as the zones, or set “First through node”.",
                table=roads.name,
            )
            notes.warn(message)
        return None
    columns = {"zone_id": ids, "node_id": ids, "is_centroid": np.ones(len(ids), np.int64)}
    return Table(roads.name, columns)


def turns(roads: Table, notes: Notes) -> Table | None:
    if roads.hints.get("format") != "emme" or not roads.path:
        return None
    scenario = Scenario(Path(roads.path))
    table = read_turns(scenario)
    for warning in scenario.notes.warnings:
        notes.warn(warning)
    return table


def exported_turns(table: Table, settings: TurnSettings, _: Progress | None) -> TurnTable | None:
    names = (*NODES.values(), "tpf")
    if not has_fields(table, *names) or settings.turn_penalty_field:
        return None
    notes = table.notes + Notes()
    plain = replace(table, columns={name: table.columns[_field(table, name)] for name in names})
    return TurnTable(replace(turn_rules(plain, None, None, notes), notes=notes))


SOURCE = Source("emme", owns, translate, zones, turns, exported_turns, rank=1)
