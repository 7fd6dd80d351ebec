"""Bans and penalties from a table and from the settings, as the rows that the engine obeys."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Array, Monitor, Notes, Progress, Table, identifiers, match, tr
from ...model import MOST_OF_A_KIND, Network, Turns
from ...settings import TurnSettings
from ...sources import own_turns, standard_turns
from .fields import turn_fields
from .general import general_penalties, has_angle_rule, has_u_turn_rule, ways_back
from .junctions import chosen_junctions
from .listed import listed_turns, match_turns, node_problem
from .movements import as_turns, junction_nodes, keys, merged, movements_at, movements_from
from .restrictions import restricted_turns


def add_turns(
    network: Network,
    table: Table | None,
    settings: TurnSettings,
    volumes: bool = False,
    progress: Progress | None = None,
) -> None:
    """Give the network its turn rules, and the notes about them."""
    if table is None and network.roads is not None:
        table = _on_the_roads(network, own_turns(network.roads, network.notes))
    elif (
        table is not None
        and network.roads
        and not (table.path and table.path == network.roads.path)
    ):
        own = own_turns(network.roads, Notes(chosen=dict(network.notes.chosen)))
        if own is not None and len(own):
            message = tr(
                "{table} takes the place of the turns in {roads}, whose bans and penalties were "
                "not used. To keep them, list them in it too.",
                table=table.name,
                roads=network.roads.name,
            )
            network.notes.warn(message)
    network.turns, notes = read_turns(network, table, settings, volumes, progress)
    network.notes += notes


def _on_the_roads(network: Network, table: Table | None) -> Table | None:
    """A model also lists the turns of links that were left out, as they are closed to cars."""
    if table is None or not len(table):
        return None
    if (field := table.hints.get("road_ids")) and network.roads is not None:
        table = _by_ids_in_use(network, table, identifiers(network.roads, field, allow_blank=True))
    found = match_turns(network, table, turn_fields(table, TurnSettings(), Notes()))
    return table.take(np.unique(found.row)) if len(found.row) else None


def _by_ids_in_use(network: Network, table: Table, id_of_row: Array) -> Table:
    """A model's turns name its own ids of the roads, though the user may have chosen others."""
    own = id_of_row[network.row[: network.road_link_count]]
    links = {name: match(identifiers(table, name), own) for name in ("from_road", "to_road")}
    ids = {name: network.road_ids[link] for name, link in links.items()}
    return replace(table, columns={**table.columns, **ids}).take(np.minimum(*links.values()) >= 0)


def read_turns(
    network: Network,
    table: Table | None = None,
    settings: TurnSettings | None = None,
    volumes: bool = False,
    progress: Progress | None = None,
) -> tuple[Turns | None, Notes]:
    """Return the network's turn rules, or None if it needs none.

    Every movement at a chosen junction gets a row, so that its flow is counted. With `volumes`
    and no junction chosen, those with rules are taken or, if there are none, all.
    """
    settings, notes = settings or TurnSettings(), Notes()
    chosen = chosen_junctions(network, settings)
    if table is None and chosen is None and not volumes and not has_angle_rule(settings):
        return None, notes
    nothing = np.empty(0, np.int64)
    own = as_turns(nothing, nothing)
    if table is not None:
        own, notes = _own_rules(network, table, settings, progress)
    monitor = Monitor(progress, "network")
    if chosen is None and volumes:
        chosen = network.head[own.from_link].astype(np.int64)
        if has_angle_rule(settings) or not len(chosen):
            chosen = np.union1d(chosen, junction_nodes(network))
    counted = nothing if chosen is None else chosen

    parts = [own, as_turns(*movements_at(network, counted))]
    if has_angle_rule(settings):
        parts.append(as_turns(*movements_at(network, junction_nodes(network))))
    # With no other rule no cheapest route turns back, so U-turns need not enlarge the graph.
    if has_u_turn_rule(settings) and (has_angle_rule(settings) or (own.penalty > 0).any()):
        parts.append(as_turns(*ways_back(network)))
    from_link, to_link, penalty = merged(network, *parts)
    monitor.report()
    general = np.isnan(penalty)
    penalty[general] = general_penalties(
        network, from_link[general], to_link[general], settings, notes
    )
    monitor.report()
    kept = (penalty > 0) | np.isin(network.head[from_link], counted)
    turns = Turns(from_link[kept], to_link[kept], penalty[kept])
    _report_traps(network, own, turns, notes)
    return (turns if kept.any() else None), notes


def _own_rules(
    network: Network, table: Table, settings: TurnSettings, progress: Progress | None
) -> tuple[Turns, Notes]:
    notes = Notes()
    turns = standard_turns(table, settings, progress)
    if turns.ways_of:
        own = restricted_turns(network, turns.table, turns.ways_of(network.roads), notes)
        return own, turns.table.notes + notes
    if not len(table):
        notes.warn(tr("{table} has no rows, so it bans no turns.", table=table.name))
        return as_turns(np.empty(0), np.empty(0)), notes
    return listed_turns(network, turns, settings, notes), table.notes + notes


def _report_traps(network: Network, own: Turns, turns: Turns, notes: Notes) -> None:
    """Point out roads from which the table's bans leave no way on."""
    approaches = np.unique(own.from_link[np.isinf(own.penalty)])
    from_link, to_link = movements_from(network, approaches)
    bans = keys(network, turns.from_link, turns.to_link)[np.isinf(turns.penalty)]
    onward = ~np.isin(keys(network, from_link, to_link), bans) & ~network.closed[to_link]
    traps = np.setdiff1d(approaches, from_link[onward])
    traps = traps[network.crossable[network.head[traps]] & ~network.closed[traps]]
    message = tr("Roads from which every turn is banned: {count}.", count=len(traps))
    notes.assume("no_way_on", len(traps), message)
    for link in traps[:MOST_OF_A_KIND].tolist():
        message = tr(
            "Every turn from road {road} is banned at this junction.", road=network.road_ids[link]
        )
        notes.problems.append(node_problem(network, "no_way_on", message, int(network.head[link])))
