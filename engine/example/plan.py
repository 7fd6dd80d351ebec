"""The town's river, main roads and outline, in metres from the market place."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
import shapely
from numpy.random import RandomState

from ..core import Array, Floats

RING_RADIUS = 2750.0
VILLAGE_DISTANCE = 3700.0
BANK_WIDTH = 130.0  # from the middle of the river to the roads along it

# The name of each road out of town, its bearing in degrees from east, and its kind.
RADIALS = (
    ("Easterby Road", 14, "main road"),
    ("Highmoor Road", 58, "secondary road"),
    ("Northwold Road", 101, "main road"),
    ("Kirkfell Road", 146, "main road"),
    ("Millbeck Road", 226, "main road"),
    ("Southwell Road", 272, "secondary road"),
    ("Saltmarsh Road", 312, "main road"),
)


class Road(NamedTuple):
    name: str
    kind: str
    line: shapely.Geometry


class Plan(NamedTuple):
    roads: list[Road]
    water: shapely.Geometry
    town: shapely.Geometry  # the built-up land inside the ring road
    villages: dict[str, shapely.Geometry]


def draw_plan(chance: RandomState) -> Plan:
    river = _river()
    banks = river.buffer(BANK_WIDTH)
    # Roads that stop at the river overshoot the road along it, so that the two are sure to meet.
    unbridged = river.buffer(BANK_WIDTH - 5)
    outline = shapely.Polygon(_loop(2480, 0.11, chance))
    roads, villages = [], {}
    for name, bearing, kind in RADIALS:
        line = _radial(bearing, chance)
        end = np.array(line.coords[-1])
        villages[name.split()[0]] = shapely.Polygon(_loop(330, 0.15, chance) + end * 0.95)
        roads.append(Road(name, kind, line.difference(unbridged) if bearing == 272 else line))
    ring = shapely.LineString(_loop(RING_RADIUS, 0.04, chance))
    wall = shapely.LineString(_loop(720, 0.06, chance) + np.array([0, 130])).difference(unbridged)
    avenue = shapely.LineString(_loop(1600, 0.06, chance))
    east = shapely.box(0, -RING_RADIUS, RING_RADIUS, RING_RADIUS)
    quays = banks.boundary.intersection(shapely.Polygon(ring.coords).buffer(-450))
    roads += [
        Road("Ring Road", "ring road", ring),
        Road("Town Wall", "secondary road", wall),
        Road("Park Avenue", "secondary road", avenue.difference(unbridged.intersection(east))),
        Road("Riverside", "collector", quays),
    ]
    town = outline.intersection(shapely.Polygon(ring.coords).buffer(-140)).difference(banks)
    return Plan(roads, river.buffer(48), town, villages)


def parcels(land: shapely.Geometry, roads: list[Road], least_area: float) -> Array:
    """Return the pieces that roads cut the land into, from south to north."""
    edges = shapely.union_all([land.boundary, *(road.line for road in roads)], grid_size=0.01)
    pieces = shapely.get_parts(shapely.polygonize(shapely.get_parts(edges)))
    on_land = shapely.contains(land, shapely.point_on_surface(pieces))
    pieces = pieces[on_land & (shapely.area(pieces) >= least_area)]
    return pieces[np.argsort(shapely.get_y(shapely.centroid(pieces)))]


def wave(position: Floats, lengths: tuple[float, ...], chance: RandomState) -> Floats:
    """Return a smooth wobble of about unit size, made of sines of the given wavelengths."""
    phases = chance.uniform(0, 2 * np.pi, len(lengths))
    sines = [np.sin(2 * np.pi * position / size + phase) for size, phase in zip(lengths, phases)]
    return np.sum(sines, axis=0) / np.sqrt(len(lengths))


def _river() -> shapely.LineString:
    x = np.linspace(-4700, 4700, 190)
    y = -470 - 0.06 * x + 190 * np.sin(x / 620 + 4.3) + 130 * np.sin(x / 1370 + 0.4)
    return shapely.LineString(np.column_stack([x, y]))


def _loop(radius: float, roughness: float, chance: RandomState) -> Floats:
    turn = np.linspace(0, 1, 240, endpoint=False)
    distance = radius * (1 + roughness * wave(turn, (1 / 2, 1 / 3, 1 / 5), chance))
    angle = 2 * np.pi * turn
    points = np.column_stack([1.1 * distance * np.cos(angle), 0.92 * distance * np.sin(angle)])
    return np.vstack([points, points[:1]])


def _radial(bearing: float, chance: RandomState) -> shapely.LineString:
    distance = np.linspace(0, VILLAGE_DISTANCE, 90)
    angle = np.radians(bearing + 3.5 * wave(distance, (2100, 4300), chance))
    return shapely.linestrings(1.1 * distance * np.cos(angle), 0.92 * distance * np.sin(angle))
