"""One side's layer: the entries of labels that trips pass, and the first shortcuts they take."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....compiled import WORD, inlined, lanes, lean_kernel, u32
from ....core import Array, Flags, Floats, Indices, Longs
from ..labels import Path, Side, descend, shared_depth
from ..structure import Tree
from .layers import NO_ROUTE, Entries, Hubs, Layer

_NEEDED = 1  # the last bit of `Path.waiting`; the others hold the supply
_AHEAD = 24  # how many pairs early their hubs are fetched


class Merge(NamedTuple):
    """A side's old layer, and the new one that is being written."""

    old: Layer
    old_entries: Entries
    new: Layer
    entries: Entries
    first_shortcut: int  # the number of its choice
    needed: Flags  # for each shortcut
    slack: float


@lean_kernel
def merge_entries(
    tree: Tree,
    cost: Floats,
    side: Side,
    trips: Longs,
    pairs: Layer,
    hubs: Hubs,
    merge: Merge,
    path: Path,
) -> int:
    """Give each needed entry its used shortcuts and its cheapest. `trips` follow `side.pair`.

    Return the number of entries, or -1 if there is no room for them, which spoils `path`.
    """
    length, count = u32(0), 0
    for end in range(len(side.ends) + 1):
        v = u32(side.ends[end]) if end < len(side.ends) else u32(len(tree.parent))
        kept = shared_depth(tree, path, length, v)
        for depth in range(length - 1, kept - 1, -1):
            count = _leave(tree, cost, side, merge, path, u32(depth), count)
            if count < 0:
                return -1
        if end == len(side.ends):
            break
        length = descend(tree, cost, side, path, kept, v, True)
        row = u32((length - 1) * path.stride)
        for place in range(u32(side.first_pair[end]), u32(side.first_pair[end + 1])):
            lanes.prefetch(hubs.pick, side.pair[u32(min(place + _AHEAD, len(side.pair) - 1))])
            pick = hubs.pick[u32(side.pair[place])]
            if pick >= 0:
                at = row + u32(pick)
                path.waiting[at] = path.waiting[at] + 2 * trips[place] | _NEEDED
            elif pick != NO_ROUTE:
                for each in range(u32(pairs.first[-2 - pick]), u32(pairs.first[-1 - pick])):
                    path.waiting[row + u32(hubs.hub[each])] |= _NEEDED
    merge.new.first[count + 1] = merge.new.first[count]
    return count


@inlined
def _leave(
    tree: Tree, cost: Floats, side: Side, merge: Merge, path: Path, depth: int, count: int
) -> int:
    """Write the needed entries of the path's node at this depth, and mark those they lead to."""
    old, new, old_hub = merge.old, merge.new, merge.old_entries.hub
    v, row = u32(path.node[depth]), u32(depth * path.stride)
    width, edges = u32(side.width[v]), tree.first_edge[v + 1] - tree.first_edge[v]
    known, known_end = u32(merge.old_entries.span[v, 0]), u32(merge.old_entries.span[v, 1])
    size = u32(new.first[count])
    path.waiting[row + depth] = 0
    merge.entries.span[v, 0] = count
    for first in range(0, width, WORD):
        bits = lanes.nonzero(path.waiting, row + first, min(width - first, WORD))
        while bits:
            if size + edges + 2 > len(new.flow) or count + 2 > len(new.supply):
                return -1
            hub, start = u32(first + lanes.lowest_bit(bits)), size
            bits &= bits - 1
            while known < known_end and old_hub[known] < hub:
                known = u32(known + 1)
            if known < known_end and old_hub[known] == hub:
                for each in range(u32(old.first[known]), u32(old.first[known + 1])):
                    new.left[size], new.flow[size] = old.left[each], old.flow[each]
                    size = u32(size + (old.flow[each] > 0))
            least = path.label[row + hub]
            if least < np.inf:
                size = _with_arc(new, start, size, merge.first_shortcut + path.via[row + hub])
            if merge.slack > 0:
                for edge in range(tree.first_edge[v + 1] - 1, tree.first_edge[v] - 1, -1):
                    above, arc = u32(tree.edge_depth[u32(edge)]), u32(2 * edge + side.direction)
                    if above < hub:
                        break
                    if cost[arc] + path.label[u32(above * path.stride) + hub] < least + merge.slack:
                        size = _with_arc(new, start, size, merge.first_shortcut + arc)
            for each in range(start, size):
                arc = u32(new.left[each] - merge.first_shortcut)
                merge.needed[arc] = True
                path.waiting[u32(tree.edge_depth[arc >> 1] * path.stride) + hub] |= _NEEDED
            new.supply[u32(count)] = path.waiting[row + hub] >> 1
            merge.entries.hub[u32(count)], path.waiting[row + hub] = hub, 0
            count += 1
            new.first[u32(count)] = size
    merge.entries.span[v, 1] = count
    return count


@inlined
def _with_arc(layer: Layer, start: int, size: int, shortcut: int) -> int:
    for known in range(start, size):
        if layer.left[known] == shortcut:
            return size
    layer.left[size], layer.flow[size] = shortcut, 0
    return u32(size + 1)


@lean_kernel
def link_entries(
    tree: Tree, layer: Layer, entries: Entries, first_shortcut: int, table: Indices, stride: int
) -> None:
    """Give each alternative the entry at its shortcut's far end. `table` is working memory."""
    hub: Array = entries.hub
    for v in range(len(tree.parent)):
        row = u32(tree.depth[v] * stride)
        table[row + u32(tree.depth[v])] = layer.base + len(hub)
        for entry in range(u32(entries.span[v, 0]), u32(entries.span[v, 1])):
            table[row + u32(hub[entry])] = layer.base + entry
            for each in range(u32(layer.first[entry]), u32(layer.first[entry + 1])):
                above = tree.edge_depth[u32(layer.left[each] - first_shortcut) >> 1]
                layer.right[each] = table[u32(above * stride + hub[entry])]
