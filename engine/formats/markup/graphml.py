"""Reads a GraphML file as tables of nodes and edges, with a column for each key."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...core import InputError, Progress, Table, objects, texts, tr
from ..records import column_of
from .elements import PARENT, TEXT, read_elements

_DATA = f"key {TEXT} {PARENT}"
_ELEMENTS = {
    "key": "id for attr.name",
    "key/default": f"{TEXT} {PARENT}",
    "graph": "edgedefault",
    "node": "id",
    "edge": "source target directed",
    "hyperedge": "id",
    **{f"{owner}/data": _DATA for owner in ("graph", "node", "edge")},
}
_IDS = ("id", "key", "source", "target", TEXT)


class Graph(NamedTuple):
    """`edges` begins with source, target and directed, and `nodes` with id."""

    nodes: Table
    edges: Table
    properties: dict[str, str]


def read_graph(path: Path, progress: Progress | None = None) -> Graph:
    parts = read_elements(path, _ELEMENTS, _IDS, progress)
    if len(parts["graph"]) != 1 or len(parts["hyperedge"]):
        message = tr("{file} must hold one graph, without hyperedges.", file=path.name)
        raise InputError(message)
    by_default = texts(parts["graph"], "edgedefault")[0] != "undirected"
    own = texts(parts["edge"], "directed")
    directed = np.where(own == "", by_default, (own == "true") | (own == "1"))
    parts["edge"].columns["directed"] = directed.astype(np.int64)
    graph, nodes, edges = (_with_data(parts, owner) for owner in ("graph", "node", "edge"))
    return Graph(nodes, edges, {name: texts(graph, name)[0] for name in graph.columns})


def _with_data(parts: dict[str, Table], owner: str) -> Table:
    table, data, keys = parts[owner], parts[f"{owner}/data"], parts["key"]
    defaults = dict(zip(parts["key/default"].columns[PARENT], texts(parts["key/default"], TEXT)))
    used, values = texts(data, "key"), texts(data, TEXT)
    found: dict[str, np.ndarray] = {}
    for row, (key, scope, name) in enumerate(
        zip(*(texts(keys, c) for c in _ELEMENTS["key"].split()))
    ):
        if scope in (owner, "all", ""):
            # NetworkX declares a name once for each type of value that it has.
            cells = found.setdefault(name or key, objects([defaults.get(row, "")] * len(table)))
            cells[data.columns[PARENT][used == key]] = values[used == key]
    for name, cells in found.items():
        taken = name in _ELEMENTS[owner].split()
        table.columns[f"{name}_data" if taken else name] = column_of(cells.tolist())
    return table
