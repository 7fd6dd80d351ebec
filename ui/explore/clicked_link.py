"""The part of select link by a click that runs with the engine, and so without QGIS."""

from __future__ import annotations

import dataclasses
import functools
from dataclasses import dataclass

import numpy as np

from ...engine.analysis import split_place
from ...engine.core import Longs
from ...engine.model import Job, Network, Outcome
from ...engine.settings import Kind, SelectLinkSettings, setting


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


def select_clicked(left: bool | None, job: Job) -> Outcome:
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
