"""What OpenStreetMap's buildings and land use say about homes and jobs."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import Array, Floats, Table, distinct, find_column, texts

_HOMES = "yes house residential apartments detached semidetached_house terrace bungalow dormitory"
# Jobs for each square metre, in proportion to each other.
_WORK_BUILDINGS = {
    **dict.fromkeys(("office", "commercial", "retail", "supermarket", "hospital", "civic"), 3.0),
    **dict.fromkeys(("school", "college", "university", "hotel", "public"), 1.5),
    **dict.fromkeys(("industrial", "warehouse"), 1.0),
}
_WORK_LAND = {"commercial": 1.0, "retail": 1.0, "industrial": 0.35}


class LandUse(NamedTuple):
    """Each polygon's weight for a square metre."""

    homes: Floats
    housing_land: Floats
    workplaces: Floats
    work_land: Floats


def polygon_layer(table: Table) -> str:
    """Return the layer that holds the polygons of this table's file, if that is another one."""
    is_extract = (table.path or "").lower().endswith((".pbf", ".osm"))
    return "multipolygons" if is_extract and "landuse" not in table.columns else ""


def land_use(table: Table) -> LandUse:
    buildings, land = _tags(table, "building"), _tags(table, "landuse")
    return LandUse(
        _weights(buildings, dict.fromkeys(_HOMES.split(), 1.0)),
        _weights(land, {"residential": 1.0}),
        _weights(buildings, _WORK_BUILDINGS),
        _weights(land, _WORK_LAND),
    )


def _weights(tags: Array, weights: dict[str, float]) -> Floats:
    found, position = distinct(tags)
    return np.array([weights.get(each.casefold(), 0.0) for each in found])[position]


def _tags(table: Table, key: str) -> Array:
    """Geofabrik's shapefiles have a class, and for a building also a type."""
    if column := find_column(table, [key]):
        return texts(table, column)
    kind, of_building = (find_column(table, [name]) for name in ("fclass", "type"))
    classes = texts(table, kind) if kind else np.full(len(table), "", dtype=object)
    if key == "landuse":
        return classes
    types = texts(table, of_building) if of_building else np.full(len(table), "", dtype=object)
    return np.where(classes == "building", np.where(types == "", "yes", types), "").astype(object)
