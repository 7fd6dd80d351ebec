"""The town's zones, with the people who live and work in each."""

from __future__ import annotations

import numpy as np
import shapely
from numpy.random import RandomState

from ..core import Array, Floats
from .plan import Plan, Road, parcels

RESIDENTS_PER_HECTARE = 48
VILLAGE_RESIDENTS = 3400  # with the countryside beyond

# Where jobs gather: x, y, radius, and jobs on a hectare at the middle.
WORKPLACES = (
    (0, 200, 520, 330),  # the town centre
    (1900, 700, 450, 70),  # a business park
    (-1100, 1400, 330, 70),  # the hospital
    (1100, -1700, 400, 35),  # an industrial estate
)
_QUARTERS = (
    "East",
    "North-east",
    "North",
    "North-west",
    "West",
    "South-west",
    "South",
    "South-east",
)


def draw_zones(
    plan: Plan, streets: list[Road], chance: RandomState
) -> tuple[dict[str, Array], Array]:
    """Return the columns and the polygons of the zone layer. No zone spans the river."""
    collectors = [street for street in streets if street.kind == "collector"]
    urban = parcels(plan.town, plan.roads + collectors, 45_000)
    x, y = shapely.get_coordinates(shapely.centroid(urban)).T
    hectares = shapely.area(urban) / 10_000
    villages = np.ones(len(plan.villages))
    residents = np.append(hectares * RESIDENTS_PER_HECTARE, villages * VILLAGE_RESIDENTS)
    jobs = np.append(hectares * _job_density(x, y), villages * VILLAGE_RESIDENTS / 4)
    count = len(residents)
    columns = {
        "zone_id": np.arange(1, count + 1, dtype=np.int64),
        "name": np.array([*_names(x, y), *plan.villages], dtype=object),
        "residents": (residents * chance.uniform(0.7, 1.3, count)).astype(np.int64),
        "jobs": (jobs * chance.uniform(0.8, 1.2, count)).astype(np.int64),
    }
    return columns, np.array([*urban, *plan.villages.values()])


def _job_density(x: Floats, y: Floats) -> Floats:
    density = np.full(len(x), 5.0)
    for middle_x, middle_y, radius, peak in WORKPLACES:
        density += peak * np.exp(-((np.hypot(x - middle_x, y - middle_y) / radius) ** 2))
    return density


def _names(x: Floats, y: Floats) -> list[str]:
    octant = np.round(np.arctan2(y, x) / (np.pi / 4)).astype(int) % 8
    quarters = np.where(np.hypot(x, y) < 700, "Centre", np.array(_QUARTERS)[octant]).tolist()
    return [f"{name} {quarters[: zone + 1].count(name)}" for zone, name in enumerate(quarters)]
