"""A network made straight from arrays, with no table behind it."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core import Array
from .network import Network


def plain_network(tail: Array, head: Array, node_count: int = 0, **link_values: Any) -> Network:
    """Nodes are numbered from 0. Each of `link_values` is one value or one for each link."""
    links = len(tail)
    nodes = node_count or int(max(np.max(tail), np.max(head))) + 1
    values = {
        **dict.fromkeys(("length", "weighed_length", "alpha", "beta"), np.nan),
        **dict.fromkeys(("free_time", "toll", "preload"), 0.0),
        "capacity": np.inf,
        "delay": -1,
        "closed": False,
        "backward": False,
        **link_values,
    }
    kinds = {"delay": np.int8, "closed": np.bool_, "backward": np.bool_}
    columns: dict[str, Any] = {
        name: np.full(links, value, kinds.get(name, np.float64)) for name, value in values.items()
    }
    return Network(
        crossable=np.ones(nodes, bool),
        x=np.full(nodes, np.nan),
        y=np.full(nodes, np.nan),
        node_ids=np.arange(nodes, dtype=np.int64),
        tail=np.asarray(tail, np.int32),
        head=np.asarray(head, np.int32),
        row=np.arange(links, dtype=np.int32),
        road_ids=np.arange(links, dtype=np.int64),
        geometry=None,
        **columns,
    )
