"""All counts as sums of flows. The flows' columns are the links and then the turns."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...analysis import FROM_NAMES, TO_NAMES, label_column, read_flows
from ...analysis.counts import (
    VIA_NAMES,
    Classes,
    Counted,
    Placed,
    note_preload,
    place_on_links,
    place_screenlines,
    read_counts,
    report_unplaced,
)
from ...core import (
    Array,
    Flags,
    Floats,
    InputError,
    Longs,
    Notes,
    Table,
    find_column,
    numbers,
    simple_name,
    tr,
)
from ...model import Demand, Job, Network, Result, Turns, all_matches, find_links
from ...network.geometry import roads_name
from ...results import flow_table
from ...settings import EstimateSettings


class Observed(NamedTuple):
    counts: Placed  # on links, and then on turns
    screenlines: Placed | None
    held_out: Flags  # for each of `counts`
    used: Placed  # the counts that are not held out, and the screenlines' own
    weight: Floats  # for each of `used`


def by_class(class_flow: Floats, turn_flow: Floats) -> Floats:
    """Return the flows as `Placed.modelled` takes them."""
    flow = np.hstack([class_flow, turn_flow])
    return np.vstack([flow, flow.sum(axis=0)])


def read_rows(job: Job, demand: Demand, notes: Notes) -> Counted:
    """Read the counts, so that a fault in them shows before the long work."""
    names = [vehicle.name for vehicle in demand.classes if vehicle.name]
    positions = {simple_name(name): position for position, name in enumerate(names)}
    classes = Classes(names, lambda name: positions.get(simple_name(name)))
    counted = read_counts(job.tables["counts"], classes, job.settings, notes)
    _weights(counted.rows, job.settings)
    return counted


def with_counted_turns(
    network: Network, counted: Counted, settings: EstimateSettings, notes: Notes
) -> tuple[Network, Placed | None]:
    """Return a network that keeps the flow of each counted turn, and those counts."""
    if not counted.are_turns().any():
        return network, None
    counted = counted.take(counted.are_turns())
    start, via, end = (label_column(counted.rows, n) for n in (FROM_NAMES, VIA_NAMES, TO_NAMES))
    (arriving, first), (leaving, second) = (
        find_links(network, start, via),
        find_links(network, via, end),
    )
    one, other = all_matches(arriving, leaving)
    placed, shown, site = np.unique(arriving[one], return_index=True, return_inverse=True)
    report_unplaced(counted.rows, placed, roads_name(network), notes)
    turns, row = _listed(network, first[one], second[other])
    counted, link = counted.take(placed), first[one][shown]
    places = {
        "road_id": np.append(network.road_ids.astype(object), "")[
            np.minimum(link, network.road_link_count)
        ],
        "from_node": start[placed],
        "via_node": via[placed],
        "to_node": end[placed],
        "direction": np.full(len(placed), "turn", dtype=object),
    }
    lines = None if network.geometry is None else network.geometry[link]
    table = Table("counts", counted.labels(places, settings), lines, network.crs)
    found = Placed(table, counted.rows, counted.vehicle, site, network.link_count + row)
    return network if turns is network.turns else replace(network, turns=turns), found


def _listed(network: Network, first: Longs, second: Longs) -> tuple[Turns, Longs]:
    """Return turns that hold these movements, and the row of each."""
    old = network.turns or Turns(np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))
    size, wanted = network.link_count, first * network.link_count + second
    keys = old.from_link.astype(np.int64) * size + old.to_link
    if len(new := np.setdiff1d(wanted, keys)):
        keys, penalty = np.append(keys, new), np.append(old.penalty, np.zeros(len(new)))
        keys, penalty = np.sort(keys), penalty[np.argsort(keys)]
        old = Turns((keys // size).astype(np.int32), (keys % size).astype(np.int32), penalty)
    return old, all_matches(wanted, keys)[1]


def observe(
    job: Job, prior: Result, counted: Counted, turns: Placed | None, notes: Notes
) -> Observed:
    settings, network = job.settings, prior.network
    if network.preload.any():
        note_preload(notes)
    flows = read_flows(flow_table(prior), "flows", Notes())
    on_links = counted.take(~counted.are_turns())
    links = place_on_links(on_links, flows, settings, notes) if len(on_links.count) else None
    counts = _joined([each for each in (links, turns) if each is not None])
    weight = _weights(counts.source, settings)
    held_out = (weight == 0) | _held_out(counts, network, settings)
    if held_out.all():
        raise InputError(tr("All counts are held out, so there are none to fit."), "hold_out")
    used, weight, lines = _taken(counts, ~held_out), weight[~held_out], None
    if "screenlines" in job.tables:
        lines = place_screenlines(job.tables["screenlines"], flows, links, settings, notes)
        own = _taken(lines, lines.table.columns["own_count"] > 0)
        used = _joined([used, own])
        weight = np.append(weight, _weights(own.source, replace(settings, weight_field="")))
    return Observed(counts, lines, held_out, used, weight)


def _weights(rows: Table, settings: EstimateSettings) -> Floats:
    column = find_column(rows, ["weight"], settings.weight_field, "weight_field")
    return (
        np.nan_to_num(numbers(rows, column, minimum=0), nan=1.0) if column else np.ones(len(rows))
    )


def _held_out(counts: Placed, network: Network, settings: EstimateSettings) -> Flags:
    """Hold out whole places: a road's other direction or class would give the answer away."""
    link = counts.link[np.unique(counts.site, return_index=True)[1]]
    is_turn = link >= network.link_count
    if network.turns is not None:
        link[is_turn] = network.turns.from_link[link[is_turn] - network.link_count]
    tail, head = np.where(is_turn, network.head[link], network.tail[link]), network.head[link]
    key = np.minimum(tail, head).astype(np.int64) * network.node_count + np.maximum(tail, head)
    places, place = np.unique(key, return_inverse=True)
    count = max(round(settings.hold_out * len(places)), settings.hold_out > 0)
    # Unlike numpy's newer generators, this one gives the same numbers in every version.
    return np.random.RandomState(settings.seed).permutation(len(places))[place] < count


def _taken(placed: Placed, rows: Flags) -> Placed:
    terms = rows[placed.site]
    site = (np.cumsum(rows) - 1)[placed.site[terms]]
    tables = placed.table.take(rows), placed.source.take(rows)
    return Placed(*tables, placed.vehicle[rows], site, placed.link[terms])


def _joined(parts: list[Placed]) -> Placed:
    if len(parts) == 1:
        return parts[0]
    before = np.cumsum([0, *(len(each.table) for each in parts)])
    return Placed(
        _stacked([each.table for each in parts]),
        _stacked([each.source for each in parts]),
        np.concatenate([each.vehicle for each in parts]),
        np.concatenate([each.site + offset for each, offset in zip(parts, before)]),
        np.concatenate([each.link for each in parts]),
    )


def _stacked(tables: list[Table]) -> Table:
    """Return the rows of all tables, in the columns of the one that has the most."""

    def column(name: str) -> Array:
        return np.concatenate([each.columns.get(name, np.full(len(each), None)) for each in tables])

    names = max((each.columns for each in tables), key=len)
    shapes = [each.geometry for each in tables if each.geometry is not None]
    geometry = np.concatenate(shapes) if len(shapes) == len(tables) else None
    columns = {name: column(name) for name in names}
    return replace(tables[0], columns=columns, geometry=geometry, row_numbers=None)
