"""Turning volumes as a table, with an arrow for each movement."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..core import Array, Floats, Longs, Table
from ..model import Network, Result, Turns
from ..network.turns import (
    STRAIGHT,
    are_u_turns,
    arm,
    as_turns,
    chosen_junctions,
    driving_side,
    movements_at,
    turn_angles,
)
from .arrows import arrows
from .tables import class_suffixes

_NO_LINK = -1


def turn_table(result: Result) -> Table:
    """Return a row for each movement at the chosen junctions, banned ones included.

    Trips that start or end at a junction have rows too, so that a link's rows add up to its flow.
    """
    network = result.network
    turns = network.turns or as_turns(np.empty(0), np.empty(0))
    nodes = _junctions(result, turns)
    rows = np.flatnonzero(np.isin(network.head[turns.from_link], nodes))
    from_link, to_link, penalty = (array[rows] for array in turns)
    vehicles = result.turn_flow[:, rows]
    ending, ended = _remainder(result, nodes, network.head, from_link, vehicles, "destination")
    starting, started = _remainder(result, nodes, network.tail, to_link, vehicles, "origin")

    angle = turn_angles(network, from_link, to_link)
    u_turn = are_u_turns(network, from_link, to_link)
    names = [_names(angle, u_turn), ["end"] * len(ending), ["start"] * len(starting)]
    extra = np.zeros(len(ending) + len(starting))
    from_link = np.concatenate([from_link, ending, np.full(len(starting), _NO_LINK)])
    to_link = np.concatenate([to_link, np.full(len(ending), _NO_LINK), starting])
    via = np.where(from_link == _NO_LINK, network.tail[to_link], network.head[from_link])
    penalty, angle = np.concatenate([penalty, extra]), np.concatenate([angle, extra + np.nan])
    turn = np.concatenate([np.array(part, dtype=object) for part in names])
    columns = {
        "from_node": _or_null(network.node_labels(network.tail[from_link]), from_link == _NO_LINK),
        "via_node": network.node_labels(via),
        "to_node": _or_null(network.node_labels(network.head[to_link]), to_link == _NO_LINK),
        **_flows(result, np.hstack([vehicles, ended, started])),
        "turn": turn,
        "angle": np.round(angle, 1),
        "penalty": np.where(np.isinf(penalty), np.nan, penalty),
        "banned": np.isinf(penalty).astype(np.int64),
        "from_road": _road_ids(network, from_link),
        "to_road": _road_ids(network, to_link),
    }
    side = -1.0 if driving_side(network, result.settings) == "left" else 1.0
    drawn_angle = np.where(turn == "u-turn", -180 * side, np.nan_to_num(angle))
    geometry = _geometry(network, via, from_link, to_link, drawn_angle, side)
    table = Table("turn_flows", columns, geometry, None if geometry is None else network.crs)
    return replace(table.take(np.lexsort((side * drawn_angle, from_link, via))), row_numbers=None)


def _junctions(result: Result, turns: Turns) -> Longs:
    """Return the chosen nodes at which every movement was counted."""
    network = result.network
    via = network.head[turns.from_link]
    nodes = chosen_junctions(network, result.settings)
    if nodes is None:
        nodes = np.unique(via[~are_u_turns(network, turns.from_link, turns.to_link)])
    possible = np.bincount(network.head[movements_at(network, nodes)[0]], None, network.node_count)
    counted = np.bincount(via, minlength=network.node_count)
    return nodes[(counted[nodes] == possible[nodes]) & network.crossable[nodes]]


def _remainder(
    result: Result, nodes: Longs, link_node: Array, turn_link: Array, vehicles: Floats, end: str
) -> tuple[Longs, Floats]:
    """Return the links by which trips start or end at the nodes, and those trips by class."""
    trip_ends = np.intersect1d(nodes, getattr(result.demand, end))
    links = np.flatnonzero(np.isin(link_node, trip_ends))
    turning = np.array([np.bincount(turn_link, row, len(link_node))[links] for row in vehicles])
    flow = result.class_flow[:, links]
    rest = np.where(flow - turning > 1e-9 * flow, flow - turning, 0.0)
    used = rest.any(axis=0)
    return links[used], rest[:, used]


def _names(angle: Floats, u_turn: Array) -> Array:
    names = np.array([None, "u-turn", "right", "left", "straight"], dtype=object)
    cases = [u_turn, angle > STRAIGHT, angle < -STRAIGHT, ~np.isnan(angle)]
    return names[np.select(cases, [1, 2, 3, 4], 0)]


def _flows(result: Result, vehicles: Floats) -> dict[str, Array]:
    car_units = vehicles * np.array([[vehicle.car_units] for vehicle in result.demand.classes])
    columns = {"flow": car_units.sum(axis=0)}
    for number, suffix in enumerate(class_suffixes(result)):
        columns.update({f"veh_{suffix}": vehicles[number], f"pcu_{suffix}": car_units[number]})
    return columns


def _road_ids(network: Network, links: Array) -> Array:
    no_road = (links == _NO_LINK) | (links >= network.road_link_count)
    return _or_null(network.road_ids[np.where(no_road, 0, links)], no_road)


def _or_null(values: Array, missing: Array) -> Array:
    return np.where(missing, None, values.astype(object)) if missing.any() else values  # type: ignore


def _geometry(
    network: Network, via: Array, from_link: Array, to_link: Array, angle: Floats, side: float
) -> Array | None:
    if np.isnan(network.x).all():
        return None
    back, onward = arm(network, from_link, at_end=True), arm(network, to_link, at_end=False)
    back[from_link == _NO_LINK] = onward[to_link == _NO_LINK] = 0
    return arrows(network, via, back, onward, angle, side)
