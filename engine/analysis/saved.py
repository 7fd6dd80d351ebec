"""Reads a saved result, or any other table of flows, into the columns of our own."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import (
    Array,
    Floats,
    InputError,
    Notes,
    Table,
    cell_error,
    find_column,
    identifiers,
    listed,
    numbers,
    texts,
    tr,
)

FROM_NAMES = ("from_node", "from_node_id", "init_node", "a_node", "from", "a")
TO_NAMES = ("to_node", "to_node_id", "term_node", "b_node", "to", "b")
ROAD_NAMES = ("road_id", "link_id")
_FLOW_NAMES = ("flow", "volume")
_MEASURES = ("capacity", "vc_ratio", "free_time", "time", "delay", "length")


def read_flows(table: Table, key: str, notes: Notes, flow_field: str = "") -> Table:
    """Return the flows and their labels; a column that is missing is NaN, or "" for a label.

    `key` is the input that the table was given as.
    """
    setting = "flow_field" if key == "flows" else key
    column = find_column(table, _FLOW_NAMES, flow_field, setting)
    if column is None or not len(table):
        message = tr(
            "{table} holds no flows: it needs rows and a field “flow”. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 40),
        )
        raise InputError(message, setting)
    flow = numbers(table, column, minimum=0)
    if key != "flows" and np.isnan(flow).any():
        raise cell_error(table, column, int(np.isnan(flow).argmax()), tr("It must be a number."))
    notes.chosen[setting if key == "flows" else f"{key}_flow_field"] = column
    direction = find_column(table, ["direction"])
    columns = {
        "from_node": label_column(table, FROM_NAMES),
        "to_node": label_column(table, TO_NAMES),
        "road_id": label_column(table, ROAD_NAMES),
        "direction": texts(table, direction) if direction else label_column(table, ()),
        "flow": flow,
        "vehicles": _vehicles(table, flow),
        **{name: _measure(table, name) for name in _MEASURES},
    }
    if "name" in table.columns:
        columns["name"] = texts(table, "name")
    return replace(table, columns=columns)


def label_column(
    table: Table, names: tuple[str, ...], explicit: str = "", setting: str = ""
) -> Array:
    """Return the ids in the first of these fields, with "" for a blank or for no such field."""
    column = find_column(table, names, explicit, setting or None)
    if column is None:
        return np.full(len(table), "", dtype=object)
    return identifiers(table, column, allow_blank=True)


def given(labels: Array) -> Array:
    """Return which labels are not blank."""
    return labels != "" if labels.dtype == object else np.ones(len(labels), dtype=bool)


def _measure(table: Table, name: str) -> Floats:
    column = find_column(table, [name])
    return numbers(table, column, infinite=True) if column else np.full(len(table), np.nan)


def _vehicles(table: Table, flow: Floats) -> Floats:
    """With classes, our flow is in car units, and each class has a pair of fields."""
    classes = [
        name for name in table.columns if name[:4] == "veh_" and f"pcu_{name[4:]}" in table.columns
    ]
    return np.sum([numbers(table, name) for name in classes], axis=0) if classes else flow
