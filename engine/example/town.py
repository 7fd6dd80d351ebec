"""The example town as tables, ready to assign."""

from __future__ import annotations

import numpy as np

from ..core import Array, Crs, Table

SEED = 1952

# The town lies on the Dogger Bank, so that a base map cannot mistake it for a real place.
CRS = "EPSG:32631"
CENTRE = (440_000.0, 6_070_000.0)


def example_town() -> dict[str, Table]:
    """Return the tables "roads", "zones" and "demand", and "water" to draw behind them."""
    from .plan import draw_plan  # loads shapely
    from .roads import road_links  # loads scipy
    from .streets import draw_streets  # loads shapely
    from .trips import morning_peak  # loads shapely
    from .zones import draw_zones  # loads shapely

    # Unlike the newer generators, this one gives the same numbers in every version of numpy.
    chance = np.random.RandomState(SEED)
    plan = draw_plan(chance)
    streets = draw_streets(plan, chance)
    roads, lines = road_links(plan.roads + streets, plan.water, chance)
    zones, polygons = draw_zones(plan, streets, chance)
    river = {"name": np.array(["River Shotton"], dtype=object)}
    return {
        "roads": _layer("roads", roads, lines),
        "zones": _layer("zones", zones, polygons),
        "demand": Table("demand", morning_peak(zones, polygons)),
        "water": _layer("water", river, np.array([plan.water])),
    }


def _layer(name: str, columns: dict[str, Array], shapes: Array) -> Table:
    import shapely  # loads shapely

    placed = shapely.transform(shapes, lambda points: np.round(points + CENTRE, 2))
    return Table(name, columns, shapely.to_wkb(placed), Crs(CRS))
