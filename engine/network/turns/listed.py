"""Turns from a table: by node triples, by pairs of roads, or as all the allowed movements."""

from __future__ import annotations

import math

import numpy as np

from ...core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Problem,
    Table,
    as_text,
    blanks,
    identifiers,
    listed,
    match,
    tr,
)
from ...model import MOST_OF_A_KIND, Network, Turns, find_nodes
from ...settings import TurnSettings
from ...sources.standard import TurnTable
from .fields import TurnFields, read_penalties, turn_fields
from .matching import Matches, by_nodes, by_roads
from .movements import as_turns, keys, merged, others_banned


def listed_turns(network: Network, turns: TurnTable, settings: TurnSettings, notes: Notes) -> Turns:
    table = turns.table
    fields = turn_fields(table, settings, notes)
    penalty = read_penalties(turns, fields, settings, notes)
    found = match_turns(network, table, fields)
    _report_unmatched(network, table, fields, found.unmatched(len(table)), notes)
    _report_ambiguous(table, found, notes)
    _report_conflicts(network, table, found, penalty, notes)
    if turns.allowed is not None:
        return _only_these(network, table, found, turns.allowed, penalty, notes)
    return as_turns(found.from_link, found.to_link, penalty[found.row])


def _only_these(
    network: Network, table: Table, found: Matches, allowed: Flags, penalty: Floats, notes: Notes
) -> Turns:
    """The table lists what is allowed: at a node that it lists, all else is banned."""
    approaches = np.flatnonzero(np.isin(network.head, network.head[found.from_link]))
    approaches = approaches[network.crossable[network.head[approaches]]]
    found = found.take(allowed[found.row])
    turns = as_turns(found.from_link, found.to_link, penalty[found.row])
    bans = others_banned(network, approaches, (found.from_link, found.to_link))
    message = tr(
        "Turns that are banned because {table} lists other movements at their node, but not "
        "them: {count}.",
        table=table.name,
        count=len(bans.penalty),
    )
    notes.assume("movement_not_listed", len(bans.penalty), message)
    return merged(network, turns, bans)


def match_turns(network: Network, table: Table, fields: TurnFields) -> Matches:
    if fields.from_road is None or fields.to_road is None:
        nodes = (find_nodes(network, identifiers(table, field)) for field in fields[:3] if field)
        return by_nodes(network, *nodes)
    ids = identifiers(table, fields.from_road), identifiers(table, fields.to_road)
    found = by_roads(network, *ids, network.road_ids)
    if fields.via_node:
        via = _nodes(network, table, fields.via_node)[found.row]
        anywhere = blanks(table, fields.via_node)[found.row]
        found = found.take(anywhere | (network.head[found.from_link] == via))
    if fields.from_node and fields.to_node:
        # A road that runs through a junction meets another from both sides.
        fits = network.tail[found.from_link] == _nodes(network, table, fields.from_node)[found.row]
        fits &= network.head[found.to_link] == _nodes(network, table, fields.to_node)[found.row]
        found = found.take(fits | ~np.isin(found.row, found.row[fits]))
    return found


def _nodes(network: Network, table: Table, field: str) -> Longs:
    return find_nodes(network, identifiers(table, field, allow_blank=True))


def _report_unmatched(
    network: Network, table: Table, fields: TurnFields, rows: Longs, notes: Notes
) -> None:
    if not len(rows):
        return
    problems = _problems(network, table.take(rows[:MOST_OF_A_KIND]), fields)
    if len(rows) == len(table):
        message = tr(
            "None of the turns in {table} is in the network. {example} Check that the turns use "
            "the same ids as the roads.",
            table=table.name,
            example=problems[0].message,
        )
        raise InputError(message, "turns")
    notes.problems += problems
    notes.warn(
        tr(
            "Turns in {table} that are not in the network, and so have no effect: {count} (rows "
            "{rows}). {example}",
            table=table.name,
            count=len(rows),
            rows=_row_numbers(table, rows),
            example=problems[0].message,
        )
    )


def _problems(network: Network, table: Table, fields: TurnFields) -> list[Problem]:
    """Say of each row which id is missing, or else that its roads do not join up."""
    messages = [
        tr(
            "{place}: no turn is possible here, because the roads do not meet or are one-way.",
            place=table.place(row),
        )
        for row in range(len(table))
    ]
    via = np.full(len(table), -1)
    needed = (fields.via_node, fields.from_road, fields.to_road) if fields.from_road else fields[:3]
    for field in reversed([field for field in needed if field]):
        ids, is_road = identifiers(table, field, allow_blank=True), field in fields[3:5]
        found = match(ids, network.road_ids if is_road else network.node_ids)
        via = found if field == fields.via_node else via
        for row in np.flatnonzero((found < 0) & ~blanks(table, field)).tolist():
            values = {"place": table.place(row), "id": ids[row]}
            messages[row] = (
                tr("{place}: there is no road {id} in the network.", **values)
                if is_road
                else tr("{place}: there is no node {id} in the network.", **values)
            )
    return [
        node_problem(network, "unknown_turn", message, node)
        for message, node in zip(messages, via.tolist())
    ]


def node_problem(network: Network, kind: str, message: str, node: int) -> Problem:
    """Return a warning at a node, or at no place if the node is -1."""
    if node < 0:
        return Problem(kind, "warning", message, "", math.nan, math.nan)
    label = as_text(network.node_labels(np.array([node]))[0])
    return Problem(kind, "warning", message, label, float(network.x[node]), float(network.y[node]))


def _report_ambiguous(table: Table, found: Matches, notes: Notes) -> None:
    rows = np.flatnonzero(np.bincount(found.row) > 1)
    if len(rows):
        message = tr(
            "Rows of {table} that fit more than one turn, and apply to all of them: {count} (rows "
            "{rows}). A via node tells places apart, and road ids tell parallel roads apart.",
            table=table.name,
            count=len(rows),
            rows=_row_numbers(table, rows),
        )
        notes.warn(message)


def _report_conflicts(
    network: Network, table: Table, found: Matches, penalty: Floats, notes: Notes
) -> None:
    key, value = keys(network, found.from_link, found.to_link), penalty[found.row]
    value = np.where(np.isnan(value), 0.0, value)
    order = np.argsort(key, kind="stable")
    differs = (key[order][1:] == key[order][:-1]) & (value[order][1:] != value[order][:-1])
    rows = np.unique(found.row[np.isin(key, key[order][1:][differs])])
    if len(rows):
        message = tr(
            "{table} lists the same turn with different penalties (rows {rows}). A ban, or else "
            "the highest penalty, is used.",
            table=table.name,
            rows=_row_numbers(table, rows),
        )
        notes.warn(message)


def _row_numbers(table: Table, rows: Array) -> str:
    return listed(rows + 1 if table.row_numbers is None else table.row_numbers[rows], 20)
