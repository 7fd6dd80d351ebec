"""Who may drive on a way, and which nodes no car can pass."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path

import numpy as np
import shapely

from ...core import Flags, Floats, InputError, Notes, Table, amount, tr
from ...formats.gis import read_gis
from ..standard import CAR, RoadTable
from .tags import AND, CONDITIONAL, SIDES, VEHICLES, Tags

_OPEN, _LOCAL, _CLOSED = 0.0, 1.0, 2.0
_KEYS = {  # the most specific first
    CAR: VEHICLES,
    "truck": ("hgv", *VEHICLES),
    "bus": ("bus", "psv", *VEHICLES[1:]),
    "taxi": ("taxi", "psv", *VEHICLES),
    "hov": ("hov", *VEHICLES),
}
_FOR_OTHERS = {
    *("no", "private", "permit", "licence", "license", "agricultural", "forestry", "emergency"),
    *("military", "bus", "psv", "taxi", "hov", "hgv"),
}
_FOR_ACCESS = {"destination", "customers", "delivery", "residents"}
_TONNES = {"": 1.0, "t": 1.0, "kg": 0.001, "st": 0.907185, "lt": 1.016047, "lbs": 0.000453592}
_WEIGHTS = ["maxweight:hgv", "maxweightrating:hgv", "maxweight", "maxweightrating"]
_OBSTACLES = {
    *("bollard", "block", "jersey_barrier", "planter", "log", "debris", "chain", "rope"),
    *("bus_trap", "sump_buster", "cycle_barrier", "motorcycle_barrier", "barrier_board"),
    *("kissing_gate", "stile", "horse_stile", "turnstile", "full-height_turnstile"),
    *("fence", "wall", "hedge", "ditch", "guard_rail"),
}


def _right(text: str, own: tuple[str, ...] = VEHICLES) -> float:
    """Of one way's values the most generous counts, and of merged ways the strictest."""

    def right(value: str) -> float:
        if value in _FOR_OTHERS and value not in own:
            return _CLOSED
        return _LOCAL if value in _FOR_ACCESS else _OPEN

    if not text:
        return np.nan
    return max(min(right(value.strip()) for value in way.split(";")) for way in text.split(AND))


def apply_access(roads: RoadTable, tags: Tags, used: Flags, ferries: Flags) -> Flags:
    """Say which modes may use each way, and return the `used` ways that are open to cars."""
    square = tags.read("area", lambda text: text == "yes") == 1
    # A ferry takes cars only if it says so, or names the class of road that it continues.
    classed = tags.read("ferry", lambda text: text not in ("", "no", "yes", "footway", "path")) == 1
    unstated = np.where(ferries & ~classed, _CLOSED, _OPEN)
    rights = {}
    for mode, keys in _KEYS.items():
        sides = []
        for side in SIDES:
            right = tags.first(
                [key + end for key in keys for end in (side, "")], partial(_right, own=keys)
            )
            right = np.where(np.isnan(right), unstated, right)
            right[square | (_for_shared_cars(tags, side) & (mode in (CAR, "truck")))] = _CLOSED
            sides.append(right)
        rights[mode] = sides
    cars = rights[CAR]
    # Through traffic is kept out for all classes or for none, so what binds only one closes.
    modes = {
        mode: tuple(
            (own == _OPEN) | ((own == _LOCAL) & (car != _OPEN)) for own, car in zip(sides, cars)
        )
        for mode, sides in rights.items()
    }
    roads.allow("access", {mode: (sides[0], sides[1]) for mode, sides in modes.items()})
    roads.put("no_through", np.minimum(*cars) == _LOCAL, field="access")
    roads.put("max_weight", tags.first(_WEIGHTS, _tonnes), field="maxweight")
    is_open = used & (np.minimum(*cars) != _CLOSED)
    timed = tags.first(CONDITIONAL, lambda text: 1 if text else np.nan) == 1
    note_timed_rules(int(np.count_nonzero(timed & is_open)), roads.notes)
    return is_open


def note_timed_rules(count: int, notes: Notes) -> None:
    message = tr(
        "Roads with a rule that holds only at some times, and was not applied: {count}.",
        count=amount(count),
    )
    notes.assume("conditional_rule", count, message)


def _for_shared_cars(tags: Tags, side: str) -> Flags:
    def all_lanes(text: str) -> float:
        return set(text.split("|")) <= {"designated", "only"} if text else np.nan

    return tags.first([f"hov:lanes{side}", "hov:lanes", f"hov{side}", "hov"], all_lanes) == 1


def _tonnes(text: str) -> float:
    limits = (re.fullmatch(r"(\d+(?:[.,]\d+)?) ?([a-z]*)", part) for part in text.split(AND))
    stated = (limit for limit in limits if limit and limit[2] in _TONNES)
    return min((float(it[1].replace(",", ".")) * _TONNES[it[2]] for it in stated), default=np.nan)


def barriers(roads: Table, notes: Notes) -> tuple[Floats, Floats]:
    """Return where the nodes of the roads' file stop cars: obstacles, and gates that are shut."""
    points = _points(roads)
    if points is None or points.geometry is None:
        message = tr(
            "{table} does not hold OpenStreetMap's nodes, so bollards and gates do not stop cars. "
            "An .osm.pbf file has them.",
            table=roads.name,
        )
        notes.assume("no_barriers", 1, message)
        return np.empty(0), np.empty(0)
    points = points.take(points.columns["barrier"].astype(bool))
    tags = Tags(points, np.ones(len(points), dtype=bool))
    right = tags.first(list(VEHICLES), _right)
    by_kind = tags.read("barrier", _OBSTACLES.__contains__) + tags.read("locked", "yes".__eq__)
    shapes = shapely.from_wkb(points.geometry)[np.where(np.isnan(right), by_kind, right) > 0]
    return shapely.get_x(shapes), shapely.get_y(shapes)


def _points(roads: Table) -> Table | None:
    """A GeoPackage that GDAL made of such a file has its points too."""
    path = Path(roads.path or "")
    if path.suffix.lower() not in (".pbf", ".osm", ".gpkg"):
        return None
    try:
        points = read_gis(path, layer="points")
    except InputError:
        return None
    return points if "barrier" in points.columns else None
