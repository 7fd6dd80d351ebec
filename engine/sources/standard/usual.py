"""The fields that the settings name, and the names that a field usually has."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ...core import InputError, Table, blanks, distinct, find_column, listed, simple_name, texts, tr
from ...settings import Settings
from ..columns import Pair, named_source, usual_pair
from ..units import LENGTH, SPEED, TIME

_NODE_NAMES = (
    ("fromnode", "tonode"),
    ("initnode", "termnode"),
    ("fromnodeid", "tonodeid"),
    ("anode", "bnode"),
    ("nodea", "nodeb"),
    ("tail", "head"),
    ("tailnode", "headnode"),
    ("startnode", "endnode"),
    ("fnode", "tnode"),
    ("fromnodeno", "tonodeno"),
    ("inode", "jnode"),
    ("fromid", "toid"),
    ("source", "target"),
    ("u", "v"),
    ("from", "to"),
    ("a", "b"),
)
_LEVEL_NAMES = (
    ("fromlevel", "tolevel"),
    ("startlevel", "endlevel"),
    ("startgradeseparation", "endgradeseparation"),
    ("startgrade", "endgradese"),
    ("fzlev", "tzlev"),
    ("fzlevel", "tzlevel"),
    ("fromzlevel", "tozlevel"),
    ("flevel", "tlevel"),
    ("felev", "telev"),
)
PER_LANE_NAMES = ("lanecapacity", "capacityperlane", "capperlane", "lanecap", "caplane", "vphpl")
BPR_NAMES = ("bpralpha", "bprb", "b", "bprbeta", "bprpower", "power")

# The usual names, without punctuation, and the units that they may end in.
NAMES: dict[str, tuple[tuple[str, ...], Iterable[str]]] = {
    "road_id": (("roadid", "linkid", "osmid", "id", "edgeid", "fid"), ()),
    "direction": (("oneway", "direction", "dir", "directed", "dirtravel", "traveldir"), ()),
    "capacity": (("capacity", "cap", *PER_LANE_NAMES), ("vehh", "vph", "pcuh", "vehhr")),
    "lanes": (("lanes", "numlanes", "nlanes", "numberoflanes"), ()),
    "time": (
        (
            *("freetime", "freeflowtime", "fftime", "fftt", "fft", "t0", "ftime"),
            *("traveltime", "time", "minutes", "seconds"),
        ),
        TIME.spellings,
    ),
    "speed": (
        (
            *("freespeed", "freeflowspeed", "ffspeed", "ffs", "speed", "maxspeed", "speedlimit"),
            *("kph", "kmh", "mph"),
        ),
        SPEED.spellings,
    ),
    "length": (
        ("length", "distance", "len", "dist", "km", "miles", "metres", "meters"),
        LENGTH.spellings,
    ),
    "toll": (("toll",), ("cents", "eur", "euro", "euros", "usd", "gbp", "chf", "amount", "cost")),
    "preload": (("preload", "backgroundflow", "backgroundtraffic"), ()),
    "delay": (("delayfunction", "delayfunc", "delayfn"), ()),
    "alpha": (("alpha", *BPR_NAMES[:3]), ()),
    "beta": (("beta", *BPR_NAMES[3:]), ()),
    "road_class": (
        ("roadclass", "highway", "fclass", "linktype", "facilitytype", "roadtype", "class", "type"),
        (),
    ),
    "name": (("roadname", "streetname", "name", "street", "stname", "fullname", "name1"), ()),
    "modes": (("alloweduses", "modes", "allowedmodes", "allowuses"), ()),
    "no_through": ((), ()),
    "max_weight": ((), ()),
    "from_level": (tuple(start for start, _ in _LEVEL_NAMES), ()),
    "to_level": (tuple(end for _, end in _LEVEL_NAMES), ()),
    "bridge": (("bridge", "isbridge"), ()),
    "tunnel": (("tunnel", "istunnel"), ()),
    "level": (("layer", "level", "zlevel"), ()),
}


def find(roads: Table, quantity: str) -> Pair | None:
    """Return the first usual field that holds anything, or else the first that is there."""
    empty, (names, units) = None, NAMES[quantity]
    if quantity == "name":  # no flow depends on it, so of name and NAME either will do
        one_each = {simple_name(name): name for name in reversed(roads.columns)}.values()
        roads = replace(roads, columns={name: roads.columns[name] for name in one_each})
    for name in names:
        if pair := usual_pair(roads, [name], units):
            if not all(_is_empty(roads, column) for column in set(pair)):
                return pair
            empty = empty or pair
    return empty


def _is_empty(roads: Table, column: str) -> bool:
    head = replace(roads, columns={column: roads.columns[column][:100]})
    return bool(blanks(head, column).all() and blanks(roads, column).all())


def chosen(table: Table, settings: Settings, setting: str) -> Pair | None:
    """Return what a setting names; one number for all rows is added to `table` as a column."""
    text = getattr(settings, setting, "")
    if not text.strip():
        return None
    if text not in table.columns and (constant := _constant(text)) is not None:
        table.columns[text] = np.full(len(table), constant)
    return named_source(table, text, setting)


def _constant(text: str) -> float | None:
    try:
        return float(text) if math.isfinite(float(text)) else None
    except ValueError:
        return None


def node_fields(
    roads: Table, candidates: Table, stated: tuple[str, str] | None, settings: Settings
) -> tuple[str, str] | None:
    """Return the fields with the nodes' ids, or None if the lines are to be joined."""
    if settings.join_by == "geometry":
        return None
    tail = find_column(roads, (), settings.from_node_field, "from_node_field")
    head = find_column(roads, (), settings.to_node_field, "to_node_field")
    if stated:
        return tail or stated[0], head or stated[1]
    for names in _NODE_NAMES:
        usual = [usual_pair(candidates, [name]) for name in names]
        first, second = (mine or (its and its.ab) for mine, its in zip((tail, head), usual))
        if first and second and first != second:
            unfilled = _is_empty(roads, first) and _is_empty(roads, second)
            if tail or head or roads.geometry is None or not unfilled:
                return first, second
    # Half of an unmistakable pair is a slip, which joining the lines instead would hide.
    half = any(usual_pair(roads, pair) and not _both(roads, pair) for pair in _NODE_NAMES[:3])
    if tail or head or half or roads.geometry is None:
        has_tail = tail or usual_pair(roads, [names[0] for names in _NODE_NAMES])
        message = tr(
            "{table} needs two fields with node ids, such as from_node and to_node, or else lines "
            "to join. Choose the fields, or set “Join roads by”. Its fields are: {fields}.",
            table=roads.name,
            fields=listed(roads.columns, 40),
        )
        raise InputError(message, "to_node_field" if has_tail else "from_node_field")
    return None


def _both(roads: Table, names: tuple[str, str]) -> bool:
    return all(usual_pair(roads, [name]) for name in names)


def are_levels(roads: Table, *columns: str) -> bool:
    """Tell levels from heights and gradients, which such fields may hold too."""
    cells = (texts(roads, column) for column in columns)
    return all(re.fullmatch(r"(-?\d)?", text) for own in cells for text in distinct(own)[0])
