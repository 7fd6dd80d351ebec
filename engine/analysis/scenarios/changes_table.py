"""Reads scenarios from a table with one change in each row."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...core import Array, InputError, Table, cell_error, find_column, listed, numbers, texts, tr
from ...settings import ACTIONS
from .scenario import Change, Scenario

_TEXTS = {
    "scenario": ("scenario", "scheme"),
    "action": ("action", "change"),
    "road_id": ("road_id", "link_id"),
    "direction": ("direction",),
    "from_node": ("from_node", "init_node", "from_node_id"),
    "to_node": ("to_node", "term_node", "to_node_id"),
    "layer": ("layer", "file"),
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
    cells = {
        key: texts(table, column) if column else np.full(len(table), "", dtype=object)
        for key, column in columns.items()
    }
    for key in ("value", "factor"):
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
    value, factor = (float(cells[key][row]) for key in ("value", "factor"))
    by_nodes = all(ends) and not road
    if by_nodes and direction.casefold() == "both":
        links: tuple[tuple[str, str], ...] = (ends, (ends[1], ends[0]))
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
