"""Reads scenarios from a table with one change in each row."""

from __future__ import annotations

import difflib
import math
from dataclasses import replace

import numpy as np

from ...core import (
    REMARKS,
    Array,
    InputError,
    Table,
    blanks,
    cell_error,
    find_column,
    listed,
    numbers,
    simple_name,
    texts,
    tr,
)
from ...settings import ACTIONS
from .scenario import Change, Scenario

_TEXTS = {
    "scenario": ("scenario", "scheme"),
    "action": ("action", "change"),
    "road_id": ("road_id", "link_id"),
    "direction": ("direction",),
    "from_node": ("from_node", "init_node", "from_node_id"),
    "via_node": ("via_node",),
    "to_node": ("to_node", "term_node", "to_node_id"),
    "layer": ("layer", "file"),
}
_AMOUNTS = ("value", "factor")
# Names that plainly stand for a known field, so that passing over them would change the scheme.
_MEANT = {
    "scenario": "scenario_name scenario_id scen case option variant alternative szenario escenario",
    "road_id": "road from_road roads link links edge edge_id osm_id link_no",
    "direction": "dir way ways side ab_ba travel_dir richtung sentido",
    "from_node": "from a a_node inode start_node fromnodeno",
    "via_node": "via at at_node",
    "to_node": "to b b_node jnode end_node tonodeno",
    "value": "val new new_value amount wert valor",
    "factor": "multiplier mult scale ratio percent pct faktor",
    "layer": "new_roads path",
}
_ADD, _NOTHING = "add", "none"


def read_scenarios(table: Table) -> list[Scenario]:
    """Return the scenarios in the order of their first rows."""
    if not len(table) or not find_column(table, _TEXTS["action"]):
        message = tr(
            "{table} needs a field “action” and at least one row. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 40),
        )
        raise InputError(message, "changes")
    columns = {key: find_column(table, names) for key, names in _TEXTS.items()}
    _check_unknown_fields(
        table, {**columns, **{key: find_column(table, [key]) for key in _AMOUNTS}}
    )
    cells = {
        key: texts(table, column) if column else np.full(len(table), "", dtype=object)
        for key, column in columns.items()
    }
    for key in _AMOUNTS:
        column = find_column(table, [key])
        cells[key] = numbers(table, column, minimum=0) if column else np.full(len(table), np.nan)
    scenarios: dict[str, Scenario] = {}
    for row, name in enumerate(cells["scenario"]):
        if not name and columns["scenario"] and cells["scenario"].any():
            raise cell_error(table, columns["scenario"], row, tr("Name the row's scenario."))
        action = cells["action"][row].casefold()
        if action not in (*ACTIONS, _ADD, _NOTHING):
            advice = tr("It must be one of {choices}.", choices=listed([*ACTIONS, _ADD, _NOTHING]))
            raise cell_error(table, str(columns["action"]), row, advice)
        key = name.casefold()  # or "Wider" and "wider" would each get half of the changes
        scenario = scenarios.get(key, Scenario(name or table.name))
        scenarios[key] = _with_row(scenario, action, cells, row, table.place(row))
    return list(scenarios.values())


def _check_unknown_fields(table: Table, known: dict[str, str | None]) -> None:
    unknown = [
        name
        for name in table.columns
        if name not in known.values()
        and simple_name(name) not in REMARKS
        and not blanks(table, name).all()
    ]
    absent = [key for key, column in known.items() if column is None]
    for name in unknown:
        simple = simple_name(name)
        meant = [key for key in absent if simple in _MEANT.get(key, "").split()]
        meant += difflib.get_close_matches(simple, absent, cutoff=0.82)
        if meant:
            message = tr(
                "{table} has a field “{field}”, which is not read. If it means “{known}”, rename "
                "it so; if not, delete it.",
                table=table.name,
                field=name,
                known=meant[0],
            )
            raise InputError(message, "changes")
    if unknown:
        message = tr(
            "These fields of {table} were not used: {unused}. A change can have: {fields}.",
            table=table.name,
            unused=listed(unknown),
            fields=listed(known, 20),
        )
        table.notes.warn(message)


def _with_row(
    scenario: Scenario, action: str, cells: dict[str, Array], row: int, place: str
) -> Scenario:
    if action == _NOTHING:
        return scenario
    if action == _ADD:
        if scenario.new_roads or not cells["layer"][row]:
            message = tr(
                "{place}: a scenario can add one layer of new roads. Name the layer or file in "
                "the field “layer”.",
                place=place,
            )
            raise InputError(message, "changes")
        return replace(scenario, new_roads=cells["layer"][row])
    road, direction = cells["road_id"][row], cells["direction"][row]
    ends = (cells["from_node"][row], cells["to_node"][row])
    value, factor = (float(cells[key][row]) for key in _AMOUNTS)
    by_nodes = all(ends) and not road
    via = cells["via_node"][row]
    if (action == "ban") != bool(via) or (via and not by_nodes):
        message = tr(
            "{place}: a ban needs from_node, via_node and to_node, and only a ban has a via_node.",
            place=place,
        )
        raise InputError(message, "changes")
    if via:
        links: tuple[tuple[str, str], ...] = ((ends[0], via), (via, ends[1]))
    elif by_nodes and direction.casefold() == "both":
        links = (ends, (ends[1], ends[0]))
    else:
        links = (ends,) if by_nodes else ()
    change = Change(
        action,
        roads=(road,) if road else (),
        direction={"": "both", "BOTH": "both"}.get(direction.upper(), direction.upper()),
        value=None if math.isnan(value) else value,
        factor=None if math.isnan(factor) else factor,
        links=links,
        place=place,
    )
    return replace(scenario, changes=(*scenario.changes, change))
