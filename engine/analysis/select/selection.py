"""Where the traffic on a link, or of a zone, comes from and goes."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np
import shapely

from ...core import Array, InputError, Longs, Notes, Table, amount, listed, tr
from ...equilibrium import assign, selected_in
from ...model import Demand, Job, Network, Outcome, Result, Selected, Selection, zone_labels
from ...network.geometry import NodeFinder, nearest_links
from ...network.zones import read_zones
from ...results import class_suffixes, flow_table, qualified, summarise
from .. import choose
from ..base import Study, base_result, study_of
from ..pairs import pair_lines

_MOST_LISTED = 3


def link_selection(network: Network, text: str) -> Selection:
    """Return the selection of the links that are given as "FROM,TO", with ";" between several."""
    links = choose.links_between(network, choose.split_links(text, "select_link"), "select_link")
    return Selection(links.astype(np.int32))


def pair_table(result: Result) -> Table:
    """Return the pairs with selected trips, the largest first."""
    demand, trips = result.demand, _selected(result).trips
    total = trips.sum(axis=0)
    used = np.flatnonzero(total > 0)
    used = used[np.argsort(-total[used], kind="stable")]
    columns = {"trips": total[used], "share": total[used] / demand.trips[:, used].sum(axis=0)}
    if suffixes := class_suffixes(result):
        units = np.array([vehicle.car_units for vehicle in demand.classes])
        columns["car_units"] = units @ trips[:, used]
        columns.update({f"veh_{suffix}": own[used] for suffix, own in zip(suffixes, trips)})
    ends = demand.origin[used], demand.destination[used]
    return pair_lines("selected_trips", result.network, *ends, columns)


def select_link(job: Job, narrow: Callable[[Network, Longs], Longs] | None = None) -> Outcome:
    """`narrow` keeps some of the chosen links, such as the side of a road that was clicked."""
    study = study_of(job)
    links = _chosen_links(job, study.network)
    links = links if narrow is None else narrow(study.network, links)
    network = study.network
    tails, heads = (network.node_labels(ends[links]) for ends in (network.tail, network.head))
    names = listed((f"{tail} → {head}" for tail, head in zip(tails, heads)), _MOST_LISTED)
    heading = tr("Selected links: {links}.", links=names)
    return _follow(job, study, Selection(links.astype(np.int32)), heading)


def select_zone(job: Job) -> Outcome:
    study = study_of(job)
    demand, ends = study.demand, job.settings.ends
    nodes = _chosen_zones(job, study.network, demand)
    pairs = np.isin(demand.origin, nodes) & (ends != "to")
    pairs |= np.isin(demand.destination, nodes) & (ends != "from")
    heading = tr("Selected zones: {zones}.", zones=listed(zone_labels(study.network, nodes)))
    return _follow(job, study, Selection(pairs=pairs), heading)


def _follow(job: Job, study: Study, selection: Selection, heading: str) -> Outcome:
    result = _with_selection(job, study, selection)
    flows, pairs = flow_table(result), pair_table(result)
    flows.name = "selected"
    flow = flows.columns["flow"]
    flows.columns["sel_share"] = (flows.columns["sel_flow"] / np.where(flow > 0, flow, 1)).clip(
        0, 1
    )
    chosen = np.isin(np.arange(len(flow)), [] if selection.links is None else selection.links)
    flows.columns["selected"] = chosen.astype(np.int64)
    trips = float(pairs.columns["trips"].sum())
    return Outcome(
        {"output": flows, "pairs": pairs},
        {"selected_trips": trips, "converged": result.converged},
        qualified([f"{heading} {_findings(pairs)}"], result),
        {**summarise(result, job.read_seconds), "selected_trips": trips},
        result.notes,
        result.converged,
        result,
        # An earlier base may be the tighter one, but holds only if its own study was used.
        base=job.base if job.base and job.base.network is study.network else result,
    )


def _with_selection(job: Job, study: Study, selection: Selection) -> Result:
    """Read the selection off the base's splits, or else follow it through a run."""
    if job.base is not None and job.base.splits is not None and study.settings.method == "exact":
        base = base_result(job, study)
        selected = selected_in(base, selection)
        if selected is not None:
            return replace(base, selected=selected)
    return assign(*study, job.progress, start=job.base, select=selection)


def _findings(pairs: Table) -> str:
    if not len(pairs):
        return tr("They carry no trips.")
    return tr(
        "Trips: {trips}; pairs of origin and destination: {pairs}. The most, {most}, go from "
        "{origin} to {destination}.",
        trips=amount(pairs.columns["trips"].sum()),
        pairs=amount(len(pairs)),
        most=amount(pairs.columns["trips"][0]),
        origin=pairs.columns["origin"][0],
        destination=pairs.columns["destination"][0],
    )


def _selected(result: Result) -> Selected:
    if result.selected is None:
        raise ValueError("The result was made without a selection.")
    return result.selected


def _chosen_links(job: Job, network: Network) -> Longs:
    settings = job.settings
    roads = choose.split_ids(settings.select_road)
    if "selection" in job.tables:
        roads += choose.roads_in(job.tables["selection"], network)
    links = choose.links_of_roads(network, roads, settings.direction, "select_road")
    if settings.place.strip():
        links = np.union1d(links, _links_at(network, settings.place, settings.direction))
    links = np.union1d(links, np.asarray(link_selection(network, settings.select_link).links))
    if not len(links):
        message = tr("Select a link: give its road's id, its two nodes, or a place on it.")
        raise InputError(message, "select_road")
    return links


def _links_at(network: Network, place: str, direction: str) -> Longs:
    """Return the nearest link, and the one back along the same road."""
    link = int(nearest_links(network, *choose.split_place(place, network))[0][0])
    back = (network.tail == network.head[link]) & (network.head == network.tail[link])
    own_row = back & (network.row == network.row[link])
    links = np.union1d(
        [link], np.flatnonzero(own_row if own_row.any() else _along(network, link, back))
    )
    # Where each direction is a row of its own, both are AB, and the first stands for that.
    backward = network.backward[links] if own_row.any() else links != link
    links = links[(backward == (direction == "BA")) | (direction == "both")]
    if not len(links):
        return choose.links_of_roads(network, [str(network.road_ids[link])], direction, "place")
    return links


def _along(network: Network, link: int, others: Array) -> Array:
    """Of several ways back, keep the one whose line is nearest to the link's."""
    candidates = np.flatnonzero(others)
    if len(candidates) > 1 and network.geometry is not None:
        lines = shapely.from_wkb(network.geometry[[link, *candidates]])
        others = (
            np.arange(len(others))
            == candidates[shapely.hausdorff_distance(lines[0], lines[1:]).argmin()]
        )
    return others


def _chosen_zones(job: Job, network: Network, demand: Demand) -> Longs:
    nodes = choose.zone_nodes(network, choose.split_ids(job.settings.zone))
    if job.settings.place.strip():
        x, y = choose.split_place(job.settings.place, network)
        nodes = np.append(nodes, _zone_at(job, network, demand, x, y))
    if not len(nodes):
        raise InputError(tr("Select a zone: give its id, or a place in it."), "zone")
    return np.unique(nodes)


def _zone_at(job: Job, network: Network, demand: Demand, x: Array, y: Array) -> int:
    """Return the node of the zone whose polygon holds the place, or else of the nearest."""
    if "zones" in job.tables and network.zones is not None:
        zones = read_zones(job.tables["zones"], network, job.settings, Notes())
        holding = np.flatnonzero(shapely.contains_xy(zones.shapes, x[0], y[0]))
        if len(holding):
            return int(choose.zone_nodes(network, [str(zones.ids[holding[0]])])[0])
    ends = np.isin(np.arange(network.node_count), choose.all_zones(network, demand))
    return int(NodeFinder(network, ends).nearest(x, y)[0][0, 0])
