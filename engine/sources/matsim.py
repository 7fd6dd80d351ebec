"""MATSim's network file, and the tables that are made of it."""

from __future__ import annotations

import json
import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..core import (
    Notes,
    Progress,
    Table,
    amount,
    blanks,
    cell_error,
    numbers,
    objects,
    texts,
    tr,
)
from ..formats import points
from ..formats.kinds import nothing_for
from ..formats.markup import PARENT, TEXT, read_elements
from ..formats.records import column_of, lines_between, places_of, stated_crs
from .standard import RoadTable, Source, field_of, has_fields

_ELEMENTS = {
    "network": "",
    "network/attribute": f"name {TEXT}",
    "node": "id x y",
    "links": "capperiod",
    "link": "id from to length freespeed capacity permlanes modes",
    "link/attribute": f"name {TEXT} {PARENT}",
}
_IDS = ("id", "from", "to", "origid", TEXT)
_ENDS = (("from", "to"), ("fromID", "toID"), ("from_node", "to_node"), ("fromNode", "toNode"))
_BANS = "disallowedNextLinks"
_FASTEST = 45.0  # m/s; a higher median is rather in km/h
_NAMED_CRS = {
    "WGS84": "EPSG:4326",
    "CH1903_LV03": "EPSG:21781",
    "CH1903_LV03_GT": "EPSG:21781",
    "CH1903_LV03_Plus": "EPSG:2056",
    "CH1903_LV03_Plus_GT": "EPSG:2056",
    "DHDN_GK4": "EPSG:31468",
    "GK4": "EPSG:31468",
}


def read_file(path: Path, role: str, progress: Progress | None = None) -> Table:
    """Return the links, with capacities by the hour, or the nodes, or the banned turns."""
    parts = read_elements(path, _ELEMENTS, _IDS, progress)
    links, nodes = parts["link"], places_of(parts["node"], "id", "x", "y")
    if role in ("zones", "demand") or not len(links):
        raise nothing_for(path, role or "roads")
    stated = dict(zip(*(texts(parts["network/attribute"], name) for name in ("name", TEXT))))
    name = str(stated.get("coordinateReferenceSystem", ""))
    if utm := re.fullmatch(r"WGS84_UTM([0-9]{2})([NS])", name):
        name = f"EPSG:{326 if utm[2] == 'N' else 327}{utm[1]}"
    crs = None if name == "Atlantis" else stated_crs(_NAMED_CRS.get(name, name), nodes)
    if role == "nodes":
        return replace(parts["node"], geometry=points(nodes.x, nodes.y), crs=crs)
    _add_attributes(links, parts["link/attribute"])
    if role == "turns":
        return _bans(links, "car", links.notes)
    _by_the_hour(links, parts["links"])
    links.geometry = lines_between(texts(links, "from"), texts(links, "to"), nodes)
    links.crs = crs
    links.hints["source"] = "matsim"
    return links


def _add_attributes(links: Table, attributes: Table) -> None:
    names, values = texts(attributes, "name"), texts(attributes, TEXT)
    for name in filter(None, dict.fromkeys(names)):
        cells = objects([""] * len(links))
        cells[attributes.columns[PARENT][names == name]] = values[names == name]
        if name not in links.columns:
            links.columns[name] = column_of(cells.tolist())


def _by_the_hour(links: Table, groups: Table) -> None:
    stated = texts(groups, "capperiod")[0] if len(groups) else ""
    if not re.fullmatch(r"([0-9]{1,9}(:[0-9]{1,2}){0,2}(\.[0-9]+)?)?", stated):
        raise cell_error(groups, "capperiod", 0, tr("It must be a time such as 01:00:00."))
    parts = [float(part) for part in (stated or "1:00").split(":")]
    hours = (
        parts[0] / 3600
        if len(parts) == 1
        else float(np.dot(parts, [1, 1 / 60, 1 / 3600][: len(parts)]))
    )
    if not hours:
        raise cell_error(groups, "capperiod", 0, tr("It must be a time such as 01:00:00."))
    if hours != 1:
        links.columns["capacity"] = numbers(links, "capacity", infinite=True) / hours
        message = tr(
            "The capacities in {file} are for {hours} hours, and were turned into hourly ones.",
            file=links.name,
            hours=amount(hours),
        )
        links.notes.assume("capacity_period", len(links), message)


def _bans(links: Table, car: str, notes: Notes) -> Table:
    """A link lists, for each mode, the sequences of links that may not follow it."""
    column = field_of(links, _BANS)
    rows, onward, longer = [], [], 0
    for row, text in enumerate(texts(links, column) if column else ()):
        try:
            sequences = [list(map(str, each)) for each in json.loads(text or "{}").get(car, [])]
        except (ValueError, AttributeError, TypeError, RecursionError):
            advice = tr("It must list the banned links by mode, in JSON.")
            raise cell_error(links, column or "", row, advice) from None
        single = [each[0] for each in sequences if len(each) == 1]
        rows += [row] * len(single)
        onward += single
        longer += len(sequences) - len(single)
    if longer:
        message = tr(
            "Bans in {table} that span more than one junction, and were not applied: {count}.",
            table=links.name,
            count=longer,
        )
        notes.warn(message)
    found = links.take(np.array(rows, np.int64))
    key = field_of(links, "id", "link_id") or next(iter(links.columns))
    columns = {"from_road": found.columns[key], "to_road": objects(onward)}
    columns["banned"] = np.ones(len(rows), np.int64)
    return replace(found, columns=columns, geometry=None, hints={"road_ids": key})


def owns(table: Table) -> bool:
    speed = next((name for name in table.columns if name.lower() == "freespeed"), None)
    if speed is None or field_of(table, "permlanes"):
        return speed is not None
    cells = table.columns[speed]
    is_slow = cells.dtype != object and np.mean(cells <= _FASTEST) > 0.9
    return has_fields(table, "fromID", "toID") and bool(is_slow)


def translate(roads: RoadTable) -> None:
    any(roads.join(*ends) for ends in _ENDS)
    roads.use("speed", "freespeed", unit="m/s")
    roads.use("length", "length", unit="m")
    roads.use("lanes", "permlanes")
    roads.capacity_per = "direction"
    roads.lines_are_drawn = False
    modes = field_of(roads.table, "modes")
    if modes and not blanks(roads.table, modes).all():  # a link that lists none is for cars
        roads.allow_listed(modes, blank_is_open=True, car=("car",), truck=("truck", "freight"))
    # MATSim never reads oneway, and the other attributes are notes from the network's source.
    notes = [name for name in roads.table.columns if name.startswith("osm:")]
    roads.ignore("oneway", "origid", "allowed_speed", _BANS, *notes)
    roads.assume_delay("MATSim")


def turns(roads: Table, notes: Notes) -> Table | None:
    return _bans(roads, notes.chosen.get("car_mode", "car"), notes)


SOURCE = Source("matsim", owns, translate, turns=turns, rank=1)
