"""Turns from restrictions such as no_left_turn, matched by their ways and their position."""

from __future__ import annotations

import numpy as np

from ...core import (
    Array,
    Floats,
    InputError,
    Longs,
    Notes,
    Problem,
    Table,
    listed,
    tr,
)
from ...model import MOST_OF_A_KIND, Network, Turns
from .angles import turn_angles
from .matching import Matches, by_roads
from .movements import as_turns, merged, others_banned

_NEAR_METRES = 5.0  # allows for a shift between datums
_ANGLES = {"left_turn": -90.0, "right_turn": 90.0, "straight_on": 0.0, "u_turn": 180.0}


def restricted_turns(network: Network, table: Table, way_of_row: Array, notes: Notes) -> Turns:
    ways = table.columns["from_way"], table.columns["to_way"]
    found = by_roads(network, *ways, way_of_row[network.row[: network.road_link_count]])
    x, y = _via_points(network, table)
    found = _named_turn(network, table, _at_via_node(network, found, x, y))
    _report(table, found, x, y, notes)
    is_only = np.array([kind.startswith("only") for kind in table.columns["restriction"]], bool)
    banned, only = found.take(~is_only[found.row]), found.take(is_only[found.row])
    return merged(
        network,
        as_turns(banned.from_link, banned.to_link, np.inf),
        others_banned(network, np.unique(only.from_link), (only.from_link, only.to_link)),
    )


def _via_points(network: Network, table: Table) -> tuple[Floats, Floats]:
    if network.crs is None:
        message = tr(
            "The turn restrictions in {table} cannot be placed, because the roads have no "
            "coordinate reference system. Set the layer's CRS.",
            table=table.name,
        )
        raise InputError(message, "turns")
    x, y = table.columns["longitude"].copy(), table.columns["latitude"].copy()
    known = ~np.isnan(x)
    if known.any():
        x[known], y[known] = network.crs.from_degrees(x[known], y[known])
    return x, y


def _at_via_node(network: Network, found: Matches, x: Floats, y: Floats) -> Matches:
    """Two ways may meet more than once."""
    ground, node = network.ground, network.head[found.from_link]
    here, via = ground.space(network.x[node], network.y[node]), ground.space(x, y)[found.row]
    metres = np.nan_to_num(ground.between(here, via), nan=np.inf)
    return found.take((metres <= _NEAR_METRES) & (metres == _least(found.row, metres)))


def _named_turn(network: Network, table: Table, found: Matches) -> Matches:
    """Where a way runs through the node, only the turn's name tells its two sides apart."""
    named = [_ANGLES.get(kind.partition("_")[2], np.nan) for kind in table.columns["restriction"]]
    angle = turn_angles(network, found.from_link, found.to_link)
    off = np.nan_to_num(np.abs((angle - np.array(named)[found.row] + 180) % 360 - 180))
    found = found.take(off <= _least(found.row, off) + 45)
    return found.take(np.bincount(found.row, minlength=1)[found.row] == 1)


def _least(row: Longs, value: Floats) -> Floats:
    least = np.full(int(row.max(initial=0)) + 1, np.inf)
    np.minimum.at(least, row, value)
    return least[row]


def _report(table: Table, found: Matches, x: Floats, y: Floats, notes: Notes) -> None:
    relation = np.arange(len(table)) + 1 if table.row_numbers is None else table.row_numbers
    applied = len(np.unique(relation[found.row]))
    message = tr(
        "Turn restrictions applied from {table}: {count}.", table=table.name, count=applied
    )
    notes.assume("restriction_applied", applied, message)
    if not applied:
        notes.warn(tr("{table} has no turn restriction that fits these roads.", table=table.name))
    rows = found.unmatched(len(table))
    rows = rows[~np.isin(relation[rows], relation[found.row])]
    missed, first = np.unique(relation[rows], return_index=True)
    message = tr(
        "Turn restrictions that are not applied, because their roads are not in the network, do "
        "not allow the turn anyway, or leave unclear which turn is meant: {count} (relations "
        "{relations}).",
        count=len(missed),
        relations=listed(missed, 5),
    )
    notes.assume("restriction_unmatched", len(missed), message)
    for row in rows[first][:MOST_OF_A_KIND].tolist():
        message = tr(
            "The turn restriction {relation} ({kind}) does not fit exactly one turn on the roads.",
            relation=relation[row],
            kind=table.columns["restriction"][row],
        )
        place = float(x[row]), float(y[row])
        notes.problems.append(
            Problem("unknown_turn", "warning", message, str(relation[row]), *place)
        )
