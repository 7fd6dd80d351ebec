"""Compares what the fields say about each road with its line."""

from __future__ import annotations

import numpy as np

from ...core import Floats, Longs, amount, tr
from ...model import Network, flag_links, link_place
from ..nodes import Topology
from .reading import Reading

_APART = 100.0  # metres


def flag_lines(network: Network, reading: Reading, topology: Topology, piece: Longs) -> None:
    """Note lengths that disagree with their lines, and lines that do not reach their nodes."""
    if topology.lines is None or not network.ground.known:
        return
    comparable = reading.roads.lines_are_drawn and not reading.roads.lengths_are_nominal
    if "length_unit" in network.notes.chosen and comparable:
        _flag_lengths(network, reading, topology.metres[piece] / 1000)
    if reading.roads.nodes:
        _flag_far_ends(network, _end_gaps(network, topology)[piece])


def _flag_lengths(network: Network, reading: Reading, drawn: Floats) -> None:
    stated, shown = network.length, reading.settings.shown_units.distance_text
    wrong = ((stated > 1.5 * drawn) | (stated < drawn / 1.5)) & (np.abs(stated - drawn) > 0.1)

    def describe(link: int) -> str:
        return tr(
            "{place} is {stated} long by its field, but its line measures {drawn}.",
            place=link_place(network, link),
            stated=shown(stated[link]),
            drawn=shown(drawn[link]),
        )

    flag_links(network, network.notes, "length_mismatch", np.flatnonzero(wrong), describe)
    if wrong.mean() > 0.05 or (wrong.any() and "speed_field" in network.notes.chosen):
        message = tr(
            "Links whose “{field}” disagrees with the length of their line: {count} of {total}. "
            "The field was used. If lines were split or moved, calculate it again.",
            field=reading.roads.fields["length"],
            count=amount(np.count_nonzero(wrong)),
            total=amount(len(wrong)),
        )
        network.notes.warn(message)


def _end_gaps(network: Network, topology: Topology) -> Floats:
    """Return for each piece how far its line ends from where other lines put its nodes."""
    gaps, lines, ground = np.zeros(len(topology.tail)), topology.lines, network.ground
    if lines is not None:
        drawn = np.flatnonzero(lines.sizes)
        for nodes, vertices in ((topology.tail, lines.first), (topology.head, lines.last)):
            node, x, y = nodes[drawn], lines.x[vertices[drawn]], lines.y[vertices[drawn]]
            off = (x != network.x[node]) | (y != network.y[node])
            there = ground.space(network.x[node[off]], network.y[node[off]])
            gap = ground.between(ground.space(x[off], y[off]), there)
            gaps[drawn[off]] = np.fmax(gaps[drawn[off]], gap)
    return gaps


def _flag_far_ends(network: Network, gaps: Floats) -> None:
    def describe(link: int) -> str:
        return tr(
            "{place} ends {metres} m from another line with the same node id.",
            place=link_place(network, link),
            metres=amount(gaps[link]),
        )

    far = np.flatnonzero(gaps > _APART)
    flag_links(network, network.notes, "node_apart", far, describe)
    if len(far):
        message = tr(
            "Links that end far from another line with the same node id: {count}. They were "
            "joined by their ids. If lines were split or drawn since, correct the ids, or set "
            "“Join roads by” to their lines.",
            count=amount(len(far)),
        )
        network.notes.warn(message)
