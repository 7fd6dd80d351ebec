"""Select link by a click, in which the side of the road says which direction is meant."""

from __future__ import annotations

import dataclasses
import functools
import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsProject

from ...engine.analysis import split_place
from ...engine.core import Longs, Table, tr
from ...engine.model import Job, Network, Outcome
from ...engine.settings import Kind, SelectLinkSettings, setting
from ...engine.tools import SELECT_LINK, Tool
from ...plugin import styles
from ...plugin.layers import qgis_crs, to_geometry


@dataclass(frozen=True)
class ClickSettings(SelectLinkSettings):
    direction: str = setting(
        Kind.CHOICE,
        "side",
        "Direction",
        "Which direction of a two-way road is meant. While the map shows no flows, a road has no "
        "sides, and a click takes both directions.",
        choices={"side": "The side that I click", "both": "Both directions"},
    )


TOOL = dataclasses.replace(SELECT_LINK, settings=ClickSettings)


def tool_for_the_map() -> Tool:
    """Return the tool, with the sides of the road as the map now draws them."""
    shown = QgsProject.instance().layerTreeRoot().checkedLayers()
    top = next(filter(styles.has_sides, shown), None)
    left = None if top is None else styles.drives_on_left(top)
    return dataclasses.replace(TOOL, run=functools.partial(_run, left))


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


def _run(left: bool | None, job: Job) -> Outcome:
    from ...engine.analysis.select import select_link  # loads numba

    narrow = None
    if left is not None and job.settings.direction == "side":
        narrow = functools.partial(_passing, job.settings.place, left)
    both = dataclasses.replace(job.settings, direction="both")
    return select_link(dataclasses.replace(job, settings=both), narrow)


def _passing(place: str, left: bool, network: Network, links: Longs) -> Longs:
    """Return the link whose traffic drives on the place's side. A one-way road has only one."""
    import shapely  # loads shapely

    if len(links) < 2 or network.geometry is None:
        return links
    point = shapely.points(*split_place(place, network))
    lines = shapely.from_wkb(network.geometry[links])
    along, step = shapely.line_locate_point(lines, point), 1e-6 * shapely.length(lines)
    # A step each way gives the right side at the tip of a sharp bend too.
    behind, ahead = (
        shapely.get_coordinates(shapely.line_interpolate_point(lines, at.clip(0)))
        for at in (along - step, along + step)
    )
    heading, offset = ahead - behind, shapely.get_coordinates(point) - behind
    leftwards = heading[:, 0] * offset[:, 1] - heading[:, 1] * offset[:, 0]
    return links[[np.argmax(leftwards if left else -leftwards)]]
