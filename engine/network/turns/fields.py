"""Which fields of a turns table say what, and what its penalties mean."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...core import (
    REMARKS,
    Flags,
    Floats,
    InputError,
    Notes,
    Table,
    as_text,
    cell_error,
    distinct,
    find_column,
    listed,
    numbers,
    simple_name,
    tr,
)
from ...settings import TurnSettings
from ...sources import TIME, flags
from ...sources.standard import TurnTable

_NAMES = {
    "turn_from_field": "from_node from_node_id fromnode fromnodeno node_from from a a_node",
    "turn_via_field": "via_node via_node_id vianode vianodeno at_node node_id node via at b b_node",
    "turn_to_field": "to_node to_node_id tonode tonodeno node_to to c c_node",
    "turn_from_road_field": "from_road from_road_id from_link from_link_id ib_link_id in_link",
    "turn_to_road_field": "to_road to_road_id to_link to_link_id ob_link_id out_link",
    "turn_penalty_field": "penalty penalty_min penalty_minutes penalty_s penalty_sec "
    "penalty_seconds turn_penalty delay delay_min delay_s delay_sec turn_delay",
}
_BAN_WORDS = ("banned", "ban", "prohibited", "forbidden")
_BANS = {*_BAN_WORDS, "inf", "infinity"}


class TurnFields(NamedTuple):
    from_node: str | None
    via_node: str | None
    to_node: str | None
    from_road: str | None
    to_road: str | None
    penalty: str | None


def turn_fields(table: Table, settings: TurnSettings, notes: Notes) -> TurnFields:
    """Recognise a table by nodes or by roads. Roads also tell parallel links apart."""
    fields = TurnFields(
        *(
            find_column(table, names.split(), getattr(settings, name), name)
            for name, names in _NAMES.items()
        )
    )
    nodes_chosen = settings.turn_from_field or settings.turn_to_field
    by_roads = fields.from_road and fields.to_road and not nodes_chosen
    if not by_roads and fields.from_node and fields.via_node and fields.to_node:
        fields = fields._replace(from_road=None, to_road=None)
    elif not by_roads:
        message = tr(
            "{table} does not say which turns it means. It needs the fields from_node, via_node "
            "and to_node, or from_road and to_road. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 40),
        )
        raise InputError(message, "turn_from_field")
    notes.chosen.update({name: field for name, field in zip(_NAMES, fields) if field})
    return fields


def read_penalties(
    turns: TurnTable, fields: TurnFields, settings: TurnSettings, notes: Notes
) -> Floats:
    """Return minutes: infinite for a ban, and NaN where the row gives no penalty."""
    table, lists_allowed = turns.table, turns.allowed is not None
    column, flagged = fields.penalty, _flagged_bans(table, fields, notes)
    if column is None and flagged is not None:
        return np.where(flagged, np.inf, np.nan)
    if column is None:
        return np.full(len(table), np.nan if lists_allowed else _all_banned(table, fields, notes))
    found, position = distinct(table.columns[column])
    is_ban = np.array([as_text(cell).casefold() in _BANS for cell in found.tolist()], bool)
    banned = is_ban[position] if flagged is None else is_ban[position] | flagged
    cells = table.columns[column].astype(object)
    cells[banned] = None
    try:
        values = numbers(replace(table, columns={column: cells}), column)
    except InputError as error:
        message = tr("{problem} To ban a turn, write “ban”.", problem=error)
        raise InputError(message, "turn_penalty_field") from None
    if (values < 0).any():
        advice = tr("A penalty cannot be negative. To ban a turn, write “ban”.")
        raise cell_error(table, column, int(np.argmax(values < 0)), advice)
    unit = settings.turn_penalty_unit
    if unit == "auto":
        unit = TIME.unit_in(column) or turns.unit
    notes.chosen["turn_penalty_unit"] = unit
    blank = 0 if lists_allowed else int((np.isnan(values) & ~banned).sum())
    message = tr(
        "Rows of {table} with an empty penalty, whose turns are allowed: {count}.",
        table=table.name,
        count=blank,
    )
    notes.assume("blank_turn_penalty", blank, message)
    return np.where(banned, np.inf, values * TIME.factors[unit])


def _flagged_bans(table: Table, fields: TurnFields, notes: Notes) -> Flags | None:
    """Read a yes-or-no field such as the one in our turning volumes, if there is one."""
    column = find_column(table, _BAN_WORDS)
    if column is None or column in fields:
        return None
    flagged = flags(table, column)
    count = int(flagged.sum())
    message = tr("Turns that the field “{field}” bans: {count}.", field=column, count=count)
    notes.assume("flagged_bans", count, message)
    return flagged


def _all_banned(table: Table, fields: TurnFields, notes: Notes) -> float:
    """A bare list of turns is a list of bans, but another field may be a penalty that we missed."""
    others = [name for name in table.columns if name not in fields]
    others = [name for name in others if simple_name(name) not in ("name", *REMARKS)]
    if others:
        message = tr(
            "{table} has no field called penalty. Choose the one that holds each turn's delay or "
            "the word “ban”, or add one. Its other fields are: {fields}.",
            table=table.name,
            fields=listed(others, 40),
        )
        raise InputError(message, "turn_penalty_field")
    notes.warn(tr("{table} has no penalty field, so all its turns are banned.", table=table.name))
    return np.inf
