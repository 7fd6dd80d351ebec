"""Visum's links, from a network file or as it exports them, with R_ for the reverse direction."""

from __future__ import annotations

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core import (
    Array,
    Flags,
    Notes,
    Progress,
    Table,
    as_text,
    identifiers,
    texts,
    tr,
)
from ...formats.visum import VisumFile
from ...settings import TurnSettings
from ..standard import BOTH, FORWARD, RoadTable, Source, TurnTable
from ..units import LENGTH, SPEED
from .names import each_text, english, minutes, table_of
from .network import ENDS, read_points
from .systems import CAR_CODES, TRUCK_CODES, listed_codes
from .turns import NODES, as_rules, read_turns

_PLAIN = {"road_id": "NO", "name": "NAME", "road_class": "TYPENO"}
_BY_DIRECTION = {"lanes": "NUMLANES", "capacity": "CAPPRT", "speed": "V0PRT"}
_CUT_LANES = re.compile(r"(R_)?ANZFAH\w*(~[0-9]+)?")  # a shapefile's names have ten letters
_CAPACITY_UNIT = re.compile(r"\s*(veh|pcu|fzg|pkw-?e)(/h)?$", re.IGNORECASE)
# Attributes of Visum's that say nothing about how a car is routed.
_HARMLESS = re.compile(
    r"(R_)?(.*(PUTSYS|OEVSYS|ORIENT|NODENO|NODEOR).*|(R_)?(FROMNO|TONODE|VONKNO|NACHKN)\w*~[0-9]+"
    r"|(VMAX|T0|VCUR|TCUR|TOLL)_(PRTSYS|TSYS)\(.*|(SBA|ICA|DUE|EWS|VOL|BEL|ADDVAL|ZWERT).*"
    r"|NO|NAME|TYPENO|USERDIRECTION|PLANNO|CAR_MODE)"
)


class _Fields(dict[str, str]):
    """A table's fields by their English names."""

    def __init__(self, table: Table) -> None:
        for column in table.columns:
            cut = _CUT_LANES.fullmatch(column.upper())
            self.setdefault(f"{cut[1] or ''}NUMLANES" if cut else english(column), column)

    def sides(self, name: str) -> list[str]:
        """Return the attribute's field, and then the one for the reverse direction if it exists."""
        return [self[each] for each in (name, f"R_{name}") if name in self and each in self]

    def of_system(self, stem: str, code: str) -> list[str]:
        names = (f"{stem}_{code}", f"{stem}_PRTSYS({code})", f"{stem}_TSYS({code})")
        return next(filter(None, (self.sides(name.upper()) for name in names)), [])


def owns(table: Table) -> bool:
    fields = _Fields(table)
    marks = sum(name in fields for name in ("TSYSSET", "V0PRT", "CAPPRT"))
    return marks + (ENDS[0] in fields) >= 2


def translate(roads: RoadTable) -> None:
    table, fields = roads.table, _Fields(roads.table)
    _ignore_harmless(roads, fields)
    if all(end in fields for end in ENDS):
        roads.join(fields[ENDS[0]], fields[ENDS[1]])
        _mark_centroids(roads, fields)
    for quantity, name in _PLAIN.items():
        if name in fields and not roads.find(quantity):
            roads.use(quantity, fields[name])
    for quantity, name in _BY_DIRECTION.items():
        if sides := fields.sides(name):
            roads.use(quantity, *sides)
    if sides := fields.sides("LENGTH"):
        roads.use("length", *sides, unit=_stated_unit(table, sides[0]))  # type: ignore[misc]
    if (sides := fields.sides("CAPPRT")) and table.columns[sides[0]].dtype == object:
        bare = [each_text(table, side, lambda text: _CAPACITY_UNIT.sub("", text)) for side in sides]
        roads.put("capacity", *bare, field=sides[0])
    roads.capacity_per = "direction"
    _directions(roads, fields)
    car = _car(roads, fields)
    _limit_speeds(roads, fields, car)
    _times(roads, fields, car)
    if tolls := fields.of_system("TOLL", car):
        roads.use("toll", *tolls)
    roads.assume_delay("Visum")


def _ignore_harmless(roads: RoadTable, fields: _Fields) -> None:
    """T0_H is the lorries' time, and must not pass for a time in hours."""
    sets = set(texts(roads.table, fields["TSYSSET"])) if "TSYSSET" in fields else set()
    codes = {code for text in sets for code in listed_codes(text)}
    by_system = {f"{stem}_{code}" for stem in ("VMAX", "T0", "TOLL") for code in {*codes, "H", "S"}}
    harmless = (name for name in fields if name in by_system or _HARMLESS.fullmatch(name))
    roads.ignored.update(fields[name] for name in harmless)


def _stated_unit(table: Table, column: str) -> str | None:
    first = next(filter(None, map(as_text, table.columns[column])), "")
    return LENGTH.unit_of(first.lstrip("0123456789.,"))


def _centroid_rows(table: Table, column: str) -> Flags:
    ids = identifiers(table, column, allow_blank=True)
    return ids < 0 if ids.dtype != object else np.zeros(len(table), dtype=bool)


def _centroids(table: Table, fields: _Fields) -> Array:
    ends = [fields[end] for end in ENDS if end in fields]
    found = [identifiers(table.take(_centroid_rows(table, end)), end) for end in ends]
    return np.unique(np.concatenate([np.empty(0, np.int64), *found]))[::-1]


def _mark_centroids(roads: RoadTable, fields: _Fields) -> None:
    tail, head = (_centroid_rows(roads.table, fields[end]) for end in ENDS)
    if (tail | head).any():
        roads.centroids(_centroids(roads.table, fields))
        roads.connectors(tail | head)


def _directions(roads: RoadTable, fields: _Fields) -> None:
    """A row with R_ fields is both directions, unless the other one has a row of its own."""
    if not roads.nodes and "R_TSYSSET" not in fields:
        return
    ways = np.full(len(roads.table), FORWARD)
    if any(f"R_{name}" in fields for name in ("TSYSSET", *_BY_DIRECTION.values())):
        ways[~_has_reverse_row(roads, fields)] = BOTH
        if "R_TSYSSET" not in fields:
            ways[_is_blank_backwards(roads.table, fields)] = FORWARD
    elif roads.find("direction"):  # the user's own
        return
    roads.put("direction", ways, field=fields.get("R_TSYSSET") or fields.get("TSYSSET", "TSYSSET"))


def _has_reverse_row(roads: RoadTable, fields: _Fields) -> Flags:
    if not roads.nodes:
        return np.zeros(len(roads.table), dtype=bool)
    tail, head = (texts(roads.table, end) for end in roads.nodes)
    number = texts(roads.table, fields["NO"]) if "NO" in fields else [""] * len(tail)
    present = set(zip(number, tail, head))
    return np.array([key in present for key in zip(number, head, tail)]) & (tail != head)


def _is_blank_backwards(table: Table, fields: _Fields) -> Flags:
    columns = [fields[f"R_{name}"] for name in _BY_DIRECTION.values() if f"R_{name}" in fields]
    cells = [
        each_text(table, column, lambda text: not re.search("[1-9]", text)) for column in columns
    ]
    return np.any(np.array(cells, dtype=bool), axis=0)


def _car(roads: RoadTable, fields: _Fields) -> str:
    stated = set(texts(roads.table, fields["CAR_MODE"])) - {""} if "CAR_MODE" in fields else set()
    codes = sorted(stated) or CAR_CODES
    if sides := fields.sides("TSYSSET"):
        found = roads.allow_listed(
            sides[0], sides[-1], car=codes, truck=TRUCK_CODES, bus=("BUS", "B")
        )
        return found or ""
    known = (code for code in codes if fields.of_system("T0", code))
    return roads.settings.car_mode or next(known, codes[0])


def _limit_speeds(roads: RoadTable, fields: _Fields, car: str) -> None:
    """A link's type may hold a transport system below the link's own speed."""
    speeds, limits = fields.sides("V0PRT"), fields.of_system("VMAX", car)
    if not speeds or len(limits) != len(speeds):
        return
    unit = "km/h" if roads.settings.speed_unit == "auto" else roads.settings.speed_unit
    own, most = (
        [SPEED.read(roads.table, c, unit, unit) for c in part] for part in (speeds, limits)
    )
    lowered = [
        np.where(limit > 0, np.minimum(speed, limit), speed) for speed, limit in zip(own, most)
    ]
    count = sum(int((new < old).sum()) for new, old in zip(lowered, own))
    if count and roads.put("speed", *lowered, field=speeds[0], unit=unit):
        message = tr("Links on which their type limits the speed of cars: {count}.", count=count)
        roads.notes.assume("type_speed", count, message)


def _times(roads: RoadTable, fields: _Fields, car: str) -> None:
    """Connectors have a time. An export's T0 is rounded, so a link's speed and length go first."""
    sides = fields.of_system("T0", car) or fields.sides("T0PRT")
    is_needed = not roads.find("speed") or roads.connector_rows is not None
    if sides and is_needed and (not roads.find("time") or roads.is_chosen("time")):
        times = [minutes(roads.table, side) for side in sides]
        roads.put("time", *times, field=sides[0], unit="min")


def _file(roads: Table) -> VisumFile | None:
    is_file = roads.hints.get("format") == "visum" and roads.path
    return VisumFile(Path(roads.path or ""), roads.hints.get("encoding", "")) if is_file else None


def zones(roads: Table, notes: Notes) -> Table | None:
    if (file := _file(roads)) and len(table_of(file, "ZONE")):
        return replace(read_points(file, "ZONE"), crs=roads.crs)
    centroids = _centroids(roads, _Fields(roads))
    if not len(centroids):
        message = tr(
            "{table} comes without zones, so origins and destinations are taken for numbers of "
            "nodes. Visum numbers its zones apart from its nodes: if the demand names zones, give "
            "them.",
            table=roads.name,
        )
        notes.warn(message)
        return None
    columns = {"zone_id": -centroids, "node_id": centroids, "is_centroid": np.sign(-centroids)}
    return Table(roads.name, columns)


def turns(roads: Table, notes: Notes) -> Table | None:
    file = _file(roads)
    return read_turns(file, notes.chosen.get("car_mode", "")) if file else None


def exported_turns(table: Table, settings: TurnSettings, _: Progress | None) -> TurnTable | None:
    fields = _Fields(table)
    is_visums = all(name in fields for name in NODES) and {"TSYSSET", "T0PRT"} & set(fields)
    if not is_visums or settings.turn_penalty_field:
        return None
    columns = {name: table.columns[column] for name, column in fields.items()}
    return TurnTable(as_rules(replace(table, columns=columns)))


SOURCE = Source("visum", owns, translate, zones, turns, exported_turns, rank=1)
