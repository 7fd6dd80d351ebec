"""Decides which field of the roads holds what."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core import (
    Array,
    InputError,
    Notes,
    Table,
    as_text,
    blanks,
    distinct,
    find_column,
    identifiers,
    listed,
    tr,
)
from ...settings import Settings
from ...sources import LENGTH, SPEED, TIME, Source, named_source, usual_source, words
from .road_classes import OSM_CLASSES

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
PER_LANE_NAMES = ("lanecapacity", "capacityperlane", "capperlane", "lanecap", "caplane", "vphpl")
BPR_NAMES = ("bpralpha", "bprb", "b", "bprbeta", "bprpower", "power")

# The usual names, without punctuation, and the units that they may end in.
_NAMES: dict[str, tuple[tuple[str, ...], Iterable[str]]] = {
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
    "toll": (("toll",), ("cents",)),
    "preload": (("preload", "backgroundflow", "backgroundtraffic"), ()),
    "delay": (("delayfunction", "delayfunc", "delayfn"), ()),
    "alpha": (("alpha", *BPR_NAMES[:3]), ()),
    "beta": (("beta", *BPR_NAMES[3:]), ()),
    "road_class": (
        ("roadclass", "highway", "fclass", "linktype", "facilitytype", "roadtype", "class", "type"),
        (),
    ),
}
# Tags that have a usual name but another meaning, such as toll=yes.
_OSM_HOMONYMS = ("toll", "length", "distance", "direction", "from", "to", "source", "target")
_REVERSIBLE = ("capacity", "time", "speed", "lanes")


@dataclass
class Fields:
    """Where each quantity comes from."""

    table: Table  # the roads, with a column for each setting that is one number
    nodes: tuple[str, str] | None
    sources: dict[str, Source]  # by the setting's name without "_field"
    is_osm: bool = False
    osm_classes: bool = False

    def get(self, quantity: str) -> Source | None:
        return self.sources.get(quantity)

    @cached_property
    def road_ids(self) -> Array:
        """The id of each row: its field, or else its feature id, or else its number from 1."""
        if source := self.get("road_id"):
            return identifiers(self.table, source.ab, allow_blank=True)
        if self.table.rows_are_features and self.table.row_numbers is not None:
            return self.table.row_numbers
        return np.arange(1, len(self.table) + 1, dtype=np.int64)

    def stem(self, quantity: str) -> str:
        """Return the field's name without punctuation and direction, or "" if there is none."""
        source = self.get(quantity)
        return "".join(word for word in words(source.ab) if word != "ab") if source else ""


def recognise(roads: Table, settings: Settings, notes: Notes) -> Fields:
    """Return the fields that the settings name, and for the rest those with the usual names."""
    free = dict(roads.columns)
    if osm_class := _osm_class_field(roads):
        free = {name: cells for name, cells in free.items() if not _is_homonym(roads, name)}
    nodes = _node_fields(roads, replace(roads, columns=free), settings)
    free = {name: cells for name, cells in free.items() if name not in (nodes or ())}
    fields = Fields(replace(roads, columns=dict(roads.columns)), nodes, {})
    for quantity, (names, units) in _NAMES.items():
        source = _stated(fields.table, settings, f"{quantity}_field")
        source = source or _usual(replace(roads, columns=free), names, units)
        if quantity in _REVERSIBLE:
            source = _with_reverse(fields.table, settings, quantity, source)
        if source:
            fields.sources[quantity] = source
    _settle_time_and_speed(fields, settings)
    if osm_class and not settings.road_class_field:
        fields.sources["road_class"] = Source(osm_class, osm_class)
    # A class field of the user's own takes the place of OpenStreetMap's classes, not of its tags.
    fields.is_osm = bool(osm_class) and not nodes
    fields.osm_classes = fields.is_osm and fields.sources["road_class"].ab == osm_class
    if fields.nodes:
        notes.chosen["from_node_field"], notes.chosen["to_node_field"] = fields.nodes
    notes.chosen.update({f"{name}_field": source.ab for name, source in fields.sources.items()})
    for quantity in _REVERSIBLE:
        if (source := fields.get(quantity)) and source.paired:
            notes.chosen[f"reverse_{quantity}_field"] = source.ba
    return fields


def _osm_class_field(roads: Table) -> str | None:
    """Return the field highway or fclass, if it holds OpenStreetMap's classes."""
    column = find_column(roads, ["highway", "fclass"])
    if column is None:
        return None
    known = {row.name for row in OSM_CLASSES}
    found = {as_text(value) for value in distinct(roads.columns[column])[0].tolist()}
    return column if found & known or "other_tags" in roads.columns else None


def _is_homonym(roads: Table, column: str) -> bool:
    """Tell OpenStreetMap's own tag, which few ways have, from a field that the user added."""
    if column not in _OSM_HOMONYMS or roads.columns[column].dtype != object:
        return False
    if column == "toll":
        return bool({"yes", "no"} & set(distinct(roads.columns[column])[0]))
    return bool(blanks(roads, column).mean() > 0.5)


def _usual(roads: Table, names: tuple[str, ...], units: Iterable[str]) -> Source | None:
    """Return the first usual field that holds anything, or else the first that is there."""
    empty = None
    for name in names:
        if source := usual_source(roads, [name], units):
            if not all(_is_empty(roads, column) for column in set(source)):
                return source
            empty = empty or source
    return empty


def _is_empty(roads: Table, column: str) -> bool:
    head = replace(roads, columns={column: roads.columns[column][:100]})
    return bool(blanks(head, column).all() and blanks(roads, column).all())


def _stated(table: Table, settings: Settings, setting: str) -> Source | None:
    """Return what a setting names; one number for all rows is added to `table` as a column."""
    text = getattr(settings, setting)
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


def _with_reverse(
    table: Table, settings: Settings, quantity: str, source: Source | None
) -> Source | None:
    reverse = _stated(table, settings, f"reverse_{quantity}_field")
    if reverse and not source:
        message = tr(
            "{table}: “{field}” is set for the reverse direction, but no field for the forward "
            "direction was found. Choose one.",
            table=table.name,
            field=reverse.ba,
        )
        raise InputError(message, f"{quantity}_field")
    return Source(source.ab, reverse.ba) if source and reverse else source


def _settle_time_and_speed(fields: Fields, settings: Settings) -> None:
    """Let a chosen speed win over a recognised time, and drop TNTP's speed, which has no unit."""
    if settings.speed_field:
        if not settings.time_field:
            fields.sources.pop("time", None)
    elif fields.get("time") and has_tntp_names(fields):
        fields.sources.pop("speed", None)


def has_tntp_names(fields: Fields) -> bool:
    from_node = "".join(words(fields.nodes[0])) if fields.nodes else ""
    return fields.table.hints.get("format") == "tntp" or from_node == "initnode"


def _node_fields(roads: Table, candidates: Table, settings: Settings) -> tuple[str, str] | None:
    if settings.join_by == "geometry":
        return None
    tail = find_column(roads, (), settings.from_node_field, "from_node_field")
    head = find_column(roads, (), settings.to_node_field, "to_node_field")
    for names in _NODE_NAMES:
        usual = [usual_source(candidates, [name]) for name in names]
        first, second = (mine or (its and its.ab) for mine, its in zip((tail, head), usual))
        if first and second and first != second:
            unfilled = _is_empty(roads, first) and _is_empty(roads, second)
            if tail or head or roads.geometry is None or not unfilled:
                return first, second
    # Half of an unmistakable pair is a slip, which joining the lines instead would hide.
    half = any(usual_source(roads, pair) and not _both(roads, pair) for pair in _NODE_NAMES[:3])
    if tail or head or half or roads.geometry is None:
        has_tail = tail or usual_source(roads, [names[0] for names in _NODE_NAMES])
        message = tr(
            "{table} needs two fields with node ids, such as from_node and to_node, or else lines "
            "to join. Choose the fields, or set “Join roads by”. Its fields are: {fields}.",
            table=roads.name,
            fields=listed(roads.columns, 40),
        )
        raise InputError(message, "to_node_field" if has_tail else "from_node_field")
    return None


def _both(roads: Table, names: tuple[str, str]) -> bool:
    return all(usual_source(roads, [name]) for name in names)
