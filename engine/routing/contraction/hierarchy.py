"""Builds a contraction hierarchy for one set of costs."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import Workers
from ...core import Array, Floats, Indices, InputError, offsets, require_memory, spans, tr
from ..hierarchy import ORIGINAL
from ..router import Graph
from .importance import WITNESS_LABELS, Queue, Witness, contract
from .overlay import ARCS, IN, OUT, ROOM, SIZE, START, Overlay, add_graph


class Hierarchy(NamedTuple):
    """Nodes are numbered by rank. Arcs are numbered against the order of their creation."""

    rank: Indices  # for each node of the graph
    first: Indices  # where list `2 * rank + side` of arcs to higher ranks starts
    neighbour: Indices
    cost: Floats
    arc: Indices
    halves: Indices  # as `implode` takes them


def build_hierarchy(graph: Graph, cost: Floats, workers: Workers) -> Hierarchy:
    overlay = workers.call(_overlay, graph, cost)
    queue, witness = _queue(overlay), _witness(graph.node_count)
    done = 0
    while done < graph.node_count:
        done, full = workers.call(contract, overlay, queue, witness, done)
        if full:
            overlay, witness = _enlarged(overlay, witness, int(queue.node[0]))
    return workers.call(_by_rank, overlay, queue.rank)


def _overlay(graph: Graph, cost: Floats) -> Overlay:
    arcs = np.flatnonzero(np.isfinite(cost) & (graph.tail != graph.head)).astype(np.int32)
    blocks = np.zeros((2 * graph.node_count, 3), np.int32)
    blocks[OUT::2, ROOM] = np.bincount(graph.tail[arcs], minlength=graph.node_count)
    blocks[IN::2, ROOM] = np.bincount(graph.head[arcs], minlength=graph.node_count)
    blocks[:, START] = offsets(blocks[:, ROOM])[:-1]
    entries, most_arcs = 5 * len(arcs) + 64, 3 * len(arcs) + 64
    overlay = Overlay(
        blocks,
        np.array([2 * len(arcs), 0], np.int64),
        np.empty(entries, np.int32),
        np.empty(entries),
        np.empty(entries, np.int32),
        np.empty((most_arcs, 2), np.int32),
        np.empty(most_arcs, np.int32),
    )
    add_graph(overlay, graph.tail, graph.head, cost, arcs, ORIGINAL)
    return overlay


def _queue(overlay: Overlay) -> Queue:
    """Start from a guess that needs no search: nodes with few neighbours come up first."""
    degree = overlay.blocks[OUT::2, SIZE] + overlay.blocks[IN::2, SIZE]
    node = np.argsort(degree, kind="stable").astype(np.int32)
    return Queue(degree[node] / 2, node, np.zeros_like(node), np.empty_like(node))


def _witness(nodes: int) -> Witness:
    labels = WITNESS_LABELS + nodes + 1
    return Witness(
        np.full(nodes, np.inf),
        np.full(nodes, -1.0),
        np.empty(labels, np.int32),
        np.empty(labels),
        np.empty(labels, np.int32),
        np.empty((64, 2), np.int32),
        np.zeros(1, np.int64),
    )


def _enlarged(overlay: Overlay, witness: Witness, node: int) -> tuple[Overlay, Witness]:
    """Make more room for contracting this node."""
    possible = int(overlay.blocks[2 * node + OUT, SIZE]) * int(overlay.blocks[2 * node + IN, SIZE])
    what = tr("Contracting the network")
    if possible > len(witness.shortcuts):
        require_memory(16 * possible, what)
        return overlay, witness._replace(shortcuts=np.empty((2 * possible, 2), np.int32))
    if 2 * len(overlay.cost) >= 2**31:
        message = tr("This network needs too many shortcuts for contraction. Use another router.")
        raise InputError(message, "router")
    growing: list[Array] = list(overlay[2:])
    require_memory(2 * sum(array.nbytes for array in growing), what)
    return Overlay(overlay.blocks, overlay.used, *map(_doubled, growing)), witness


def _doubled(array: Array) -> Array:
    larger = np.empty((2 * len(array), *array.shape[1:]), array.dtype)
    larger[: len(array)] = array
    return larger


def _by_rank(overlay: Overlay, rank: Indices) -> Hierarchy:
    blocks = np.empty_like(overlay.blocks)
    for side in (OUT, IN):
        blocks[2 * rank + side] = overlay.blocks[side::2]
    entries = spans(blocks[:, START], blocks[:, SIZE])
    last = int(overlay.used[ARCS]) - 1
    halves = overlay.halves[: last + 1][::-1].copy()
    is_shortcut = halves[:, 1] != ORIGINAL
    halves[is_shortcut] = last - halves[is_shortcut]
    return Hierarchy(
        rank,
        offsets(blocks[:, SIZE]).astype(np.int32),
        rank[overlay.neighbour[entries]],
        overlay.cost[entries],
        (last - overlay.arc[entries]).astype(np.int32),
        halves,
    )
