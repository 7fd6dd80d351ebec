"""Select link by a click, in which the side of the road says which direction is meant."""

from __future__ import annotations

import dataclasses
import functools
import math

import numpy as np
from qgis.core import QgsProject

from ...engine.core import Table, tr
from ...engine.tools import SELECT_LINK, Tool
from ...plugin import styles
from ...plugin.layers import qgis_crs, to_geometry
from .clicked_link import ClickSettings, select_clicked

TOOL = dataclasses.replace(SELECT_LINK, settings=ClickSettings)


def tool_for_the_map() -> Tool:
    """Return the tool, with the sides of the road as the map now draws them."""
    shown = QgsProject.instance().layerTreeRoot().checkedLayers()
    top = next(filter(styles.has_sides, shown), None)
    left = None if top is None else styles.drives_on_left(top)
    return dataclasses.replace(TOOL, run=functools.partial(select_clicked, left))


def direction_taken(selected: Table) -> str:
    """Return a sentence on the direction that an answer's flows follow."""
    links = np.flatnonzero(selected.columns["selected"])
    if len(links) != 1 or selected.geometry is None:
        return tr("Both directions are followed.")
    line = to_geometry(selected.geometry[links[0]])
    points = list(line.vertices())
    east, north = points[-1].x() - points[0].x(), points[-1].y() - points[0].y()
    if qgis_crs(selected.crs).isGeographic():
        east *= math.cos(math.radians(points[0].y()))
    bounds = [tr("northbound"), tr("eastbound"), tr("southbound"), tr("westbound")]
    return tr(
        "One direction is followed: {bound} ({direction}).",
        bound=bounds[round(math.degrees(math.atan2(east, north)) / 90) % 4],
        direction=selected.columns["direction"][links[0]],
    )
