"""A scenario's banned turns."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import InputError, Longs, Notes, tr
from ...model import Network, Turns, all_matches
from ...network.turns import as_turns, general_penalties, merged, movements_at
from ...settings import Settings
from ..base import Study
from ..choose import links_between, links_of_roads
from .scenario import Change

_FARTHEST_JUNCTION = 20.0  # metres that a junction may have moved since the ban was made


class Ban(NamedTuple):
    """An edit of the turns."""

    array: str  # "turns"
    links: Longs  # those from which a turn is banned
    turns: Turns  # the rules to add


def ban(change: Change, study: Study, notes: Notes) -> Ban:
    network, settings = study.network, study.settings
    from_link, to_link = _movements(change, network)
    parts = [as_turns(from_link, to_link, np.inf)]
    if settings.u_turns == "allowed" and not settings.u_turn_penalty:
        message = tr(
            "U-turns are allowed everywhere and cost nothing, so drivers may get round a banned "
            "turn by turning back at the next node. Set “U-turns” if they cannot."
        )
        notes.warn(message)
    elif network.turns is None or not network.turns.penalty.any():
        parts.append(_u_turn_rules(network, settings))
    return Ban("turns", np.unique(from_link), merged(network, *parts))


def with_bans(network: Network, bans: list[Ban]) -> Turns:
    own = [] if network.turns is None else [network.turns]
    return merged(network, *own, *(each.turns for each in bans))


def _movements(change: Change, network: Network) -> tuple[Longs, Longs]:
    if change.links:
        before, after = (links_between(network, [ends]) for ends in change.links)
    else:
        before = links_of_roads(network, change.roads[:1], change.direction)
        after = links_of_roads(network, change.roads[1:], change.onward)
    first, second = all_matches(network.head[before], network.tail[after])
    from_link, to_link = before[first], after[second]
    if change.junction is not None and len(from_link):
        nodes, ground = network.head[from_link], network.ground
        x, y = (np.full(len(nodes), at) for at in change.junction)
        metres = ground.between(
            ground.space(network.x[nodes], network.y[nodes]), ground.space(x, y)
        )
        here = (metres == metres.min()) & (metres <= _FARTHEST_JUNCTION)
        from_link, to_link = from_link[here], to_link[here]
    if not len(from_link):
        message = tr(
            "“{change}” is no turn: the first road does not lead into the second there.",
            change=change.describe(),
        )
        raise InputError(message)
    return from_link, to_link


def _u_turn_rules(network: Network, settings: Settings) -> Turns:
    """A network with no rule lacks those for U-turns too, since nobody had cause to turn back."""
    from_link, to_link = movements_at(network, np.arange(network.node_count))
    back = network.head[to_link] == network.tail[from_link]
    from_link, to_link = from_link[back], to_link[back]
    penalty = general_penalties(network, from_link, to_link, settings, Notes())
    return as_turns(from_link[penalty > 0], to_link[penalty > 0], penalty[penalty > 0])
