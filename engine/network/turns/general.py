"""The rules for movements that have none of their own: U-turns, and penalties by angle."""

from __future__ import annotations

import numpy as np

from ...core import Array, Flags, Floats, InputError, Notes, tr
from ...model import Network, all_matches
from ...settings import TurnSettings
from .angles import STRAIGHT, are_u_turns, turn_angles
from .movements import Movements, junction_nodes, movements_from, streets
from .side import side_for_penalties


def has_angle_rule(settings: TurnSettings) -> bool:
    return bool(settings.near_turn_penalty or settings.far_turn_penalty)


def has_u_turn_rule(settings: TurnSettings) -> bool:
    return settings.u_turns != "allowed" or bool(settings.u_turn_penalty)


def ways_back(network: Network) -> Movements:
    """Return the movements that lead back to the node they came from."""
    tail, head = network.tail.astype(np.int64), network.head.astype(np.int64)
    return all_matches(head * network.node_count + tail, tail * network.node_count + head)


def general_penalties(
    network: Network, from_link: Array, to_link: Array, settings: TurnSettings, notes: Notes
) -> Floats:
    penalty = np.zeros(len(from_link))
    if not (has_angle_rule(settings) or has_u_turn_rule(settings)):
        return penalty
    is_street = streets(network)
    ruled = is_street[from_link] & is_street[to_link]
    u_turn = ruled & are_u_turns(network, from_link, to_link)
    penalty[u_turn] = np.inf if settings.u_turns != "allowed" else settings.u_turn_penalty
    if settings.u_turns == "dead-ends":
        penalty[u_turn & _dead_ends(network)[from_link]] = settings.u_turn_penalty
    if has_angle_rule(settings):
        turning = ruled & ~u_turn & np.isin(network.head[from_link], junction_nodes(network))
        penalty[turning] = _by_angle(network, from_link[turning], to_link[turning], settings, notes)
    return penalty


def _dead_ends(network: Network) -> Flags:
    """Return the links from which no open road leads on."""
    from_link, to_link = movements_from(network, np.arange(network.link_count))
    onward = (streets(network) & ~network.closed)[to_link]
    onward &= ~are_u_turns(network, from_link, to_link)
    return np.bincount(from_link[onward], minlength=network.link_count) == 0


def _by_angle(
    network: Network, from_link: Array, to_link: Array, settings: TurnSettings, notes: Notes
) -> Floats:
    if np.isnan(network.x).all():
        message = tr(
            "Turn penalties by angle need roads with lines or coordinates. Set both penalties to "
            "0, and list the turns in a table instead."
        )
        raise InputError(message, "far_turn_penalty")
    angle = turn_angles(network, from_link, to_link)
    unknown = int(np.isnan(angle).sum())
    message = tr(
        "Turns that get no penalty by angle, because a road has no line: {count}.", count=unknown
    )
    notes.assume("unknown_turn_angle", unknown, message)
    right, left = settings.near_turn_penalty, settings.far_turn_penalty
    if right != left and side_for_penalties(network, settings, notes) == "left":
        right, left = left, right
    return np.select([angle > STRAIGHT, angle < -STRAIGHT], [right, left], 0.0)
