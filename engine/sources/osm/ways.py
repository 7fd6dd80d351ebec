"""OpenStreetMap's ways as roads: from its own files, from Geofabrik's shapefiles or QuickOSM."""

from __future__ import annotations

import re
from functools import partial

import numpy as np
import shapely

from ...core import Array, Flags, Table, amount, as_text, blanks, distinct, find_column, texts, tr
from ...model import Ground
from ..standard import BOTH, NEITHER, RoadTable, Source, road_classes
from .access import apply_access, barriers
from .restrictions import read_turns
from .tags import LEVELS, Tags
from .values import apply_lanes, apply_speeds, put_tag, read_ways

# Tags that have a usual name but another meaning, such as toll=yes.
_HOMONYMS = ("toll", "length", "distance", "direction", "from", "to", "source", "target")
_ABOUT_TOLLS = re.compile(r"toll[:_](hgv|bus|motor\w*|bicycle|n3|type|oper\w*)|(charge|fee)\b.*")
_LARGEST_ROUNDABOUT = 250.0  # metres across the corners of its box
_ESTATE = ("residential", "living_street")


def class_field(table: Table) -> str | None:
    """Return the field highway or fclass, if it holds OpenStreetMap's classes."""
    column = find_column(table, ["highway", "fclass"])
    if column is None:
        return None
    known = {row.name for row in road_classes.BUILT_IN}
    found = {as_text(value) for value in distinct(table.columns[column])[0].tolist()}
    return column if found & known or "other_tags" in table.columns else None


def take_classes(roads: RoadTable) -> bool:
    """Use OpenStreetMap's classes where a table has them, and set its homonyms aside."""
    column = class_field(roads.table)
    if column is None:
        return False
    set_tags_aside(roads)
    # A class field of the user's own takes the place of OpenStreetMap's classes, not of its tags.
    return roads.use("road_class", column)


def _is_homonym(table: Table, column: str) -> bool:
    """Tell OpenStreetMap's own tag, which few ways have, from a field that the user added."""
    if column not in _HOMONYMS or table.columns[column].dtype != object:
        return False
    if column == "toll":
        return bool({"yes", "no"} & set(distinct(table.columns[column])[0]))
    return bool(blanks(table, column).mean() > 0.5)


def set_tags_aside(roads: RoadTable) -> None:
    """Keep tags from passing for fields of the user's own."""
    for name, cells in roads.table.columns.items():
        if _is_homonym(roads.table, name) or (
            _ABOUT_TOLLS.fullmatch(name) and cells.dtype == object
        ):
            roads.ignored.add(name)


def _translate(roads: RoadTable) -> None:
    has_classes = take_classes(roads)
    if roads.settings.source == "auto" and roads.find_nodes():
        roads.source = "plain"  # a model, whose modeller chose the roads and their directions
        return
    if has_classes:
        roads.known_classes, roads.other_classes_are_roads = road_classes.BUILT_IN, False
    roads.lines_meet_exactly = roads.relies_on_classes = True
    roads.barriers = partial(barriers, roads.table, roads.notes)
    ferries = _take_ferries(roads)
    used = roads.classes.values("use") != 0
    tags = Tags(roads.table, used)
    used = apply_access(roads, tags, used, ferries)
    ways = _apply_directions(roads, tags, used)
    apply_speeds(roads, tags, used, ferries)
    apply_lanes(roads, tags, ways == BOTH, used)
    for quantity, key in LEVELS.items():
        if tags.has(key):
            roads.put(quantity, tags.cells(key), field=key)
    if tags.has("ref") and (name := roads.find("name")) and not roads.is_chosen("name"):
        unnamed = blanks(roads.table, name.ab)
        roads.put(
            "name",
            np.where(unnamed, tags.cells("ref"), roads.table.columns[name.ab]),
            field=name.ab,
        )


def _take_ferries(roads: RoadTable) -> Flags:
    """A ferry has no highway tag, so give it a class."""
    table, column = roads.table, class_field(roads.table)
    unclassed = blanks(table, column) if column else np.zeros(len(table), dtype=bool)
    if column is None or not unclassed.any():
        return unclassed
    ferries = unclassed & (Tags(table, unclassed).read("route", "ferry".__eq__) == 1)
    if ferries.any():
        roads.put("road_class", np.where(ferries, "ferry", texts(table, column)), field=column)
    return ferries


def _apply_directions(roads: RoadTable, tags: Tags, used: Flags) -> Array:
    classes, notes = roads.classes, roads.notes
    one_way = classes.values("oneway") == 1
    if roads.stem("road_class") == "fclass" and not tags.has("junction"):
        # In a housing estate, a circle is more often a street round a green.
        estate = np.array([row.name in _ESTATE for row in classes.classes])[classes.position]
        one_way |= _roundabouts(roads, used & ~one_way & ~estate)
    if not tags.has("oneway") and not tags.are_packed and roads.find("direction") is None:
        message = tr(
            "{table} has no field oneway, so all roads but motorways and roundabouts were taken "
            "as two-way, even the halves of dual carriageways.",
            table=roads.table.name,
        )
        notes.warn(message)
    ways = read_ways(tags, one_way, used, notes)
    count = int(np.count_nonzero(used & (ways == NEITHER)))
    if (
        put_tag(roads, "direction", "oneway", ways)
        and count
        and roads.settings.directions == "auto"
    ):
        message = tr(
            "Reversible roads, which were left out because their direction changes during the "
            "day: {count}. To use them, set their “oneway” for your period.",
            count=amount(count),
        )
        notes.warn(message)
    return ways


def _roundabouts(roads: RoadTable, used: Flags) -> Flags:
    """Geofabrik's shapefiles drop the tag and call roundabouts two-way, so tell them by shape."""
    found = np.zeros(len(roads.table), dtype=bool)
    if roads.table.geometry is None:
        return found
    ground = Ground(roads.table.crs, roads.settings.coordinate_unit)
    rows = np.flatnonzero(used)
    shapes = shapely.from_wkb(roads.table.geometry[rows], on_invalid="ignore")
    closed = shapely.is_closed(shapes) & (shapely.get_num_coordinates(shapes) > 6)
    rows, shapes = rows[closed], shapes[closed]
    left, bottom, right, top = shapely.bounds(shapes).T
    diagonal = ground.between(ground.space(left, bottom), ground.space(right, top))
    # A circle fills 79% of its box, however the map stretches it.
    filled = shapely.area(shapely.build_area(shapes)) / np.maximum(
        (right - left) * (top - bottom), 1e-300
    )
    found[rows] = (filled > 0.68) & (filled < 0.84) & (diagonal < _LARGEST_ROUNDABOUT)
    count = int(np.count_nonzero(found))
    message = tr("Small circles taken for one-way roundabouts: {count}.", count=amount(count))
    roads.notes.assume("roundabout", count, message)
    return found


SOURCE = Source(
    "osm", lambda table: bool(class_field(table)), _translate, read_turns=read_turns, rank=-1
)
