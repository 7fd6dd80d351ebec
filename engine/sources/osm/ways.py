"""OpenStreetMap's ways as roads: from its own files, from Geofabrik's shapefiles or QuickOSM."""

from __future__ import annotations

import numpy as np
import shapely

from ...core import Flags, Table, amount, as_text, blanks, distinct, find_column, tr
from ...model import Ground
from ..standard import RoadTable, Source, road_classes
from .restrictions import read_turns
from .tags import Tags, apply_tags

# Tags that have a usual name but another meaning, such as toll=yes.
_HOMONYMS = ("toll", "length", "distance", "direction", "from", "to", "source", "target")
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
    roads.ignored.update(name for name in roads.table.columns if _is_homonym(roads.table, name))
    # A class field of the user's own takes the place of OpenStreetMap's classes, not of its tags.
    return roads.use("road_class", column)


def _is_homonym(table: Table, column: str) -> bool:
    """Tell OpenStreetMap's own tag, which few ways have, from a field that the user added."""
    if column not in _HOMONYMS or table.columns[column].dtype != object:
        return False
    if column == "toll":
        return bool({"yes", "no"} & set(distinct(table.columns[column])[0]))
    return bool(blanks(table, column).mean() > 0.5)


def _translate(roads: RoadTable) -> None:
    has_classes = take_classes(roads)
    if roads.settings.source == "auto" and roads.find_nodes():
        roads.source = "plain"  # a model, whose modeller chose the roads and their directions
        return
    roads.classes_are_built_in = has_classes
    roads.lines_meet_exactly = roads.relies_on_classes = True
    classes = roads.classes
    used = classes.values("use") != 0
    tags = Tags(roads.table, used)
    one_way = classes.values("oneway") == 1
    if roads.stem("road_class") == "fclass" and not tags.has("junction"):
        # In a housing estate, a circle is more often a street round a green.
        estate = np.array([row.name in _ESTATE for row in classes.classes])[classes.position]
        one_way |= _roundabouts(roads, used & ~one_way & ~estate)
    apply_tags(roads, tags, one_way, used)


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
