"""Residential streets: a bent grid of its own for each district between the main roads."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely
from numpy.random import RandomState

from ..core import Floats
from .plan import Plan, Road, parcels, wave

_NAMES = """Abbey Acorn Alder Ash Aspen Barley Beacon Beech Birch Bramble Brewery Brook Castle Cedar
    Chapel Cherry Chestnut Church Clover Cooper Copse Corn Dove Elder Elm Fern Finch Forge Foundry
    Garden Glebe Granary Hawthorn Hazel Heather Heron Holly Ivy Juniper Kestrel Kiln Larch Lark
    Laurel Lime Linden Malt Manor Maple Market Meadow Mill Myrtle Oak Orchard Pine Poplar Priory
    Quarry Rook Rope Rose Rowan School Sorrel Spring Station Swan Tanner Thorn Tithe Vine Walnut
    Weaver Well Willow Windmill Wren Yew"""
_ENDINGS = "Street Road Lane Way Drive Grove Crescent Terrace Gardens Row"


def draw_streets(plan: Plan, chance: RandomState) -> list[Road]:
    names = [f"{name} {ending}" for name in _NAMES.split() for ending in _ENDINGS.split()]
    chance.shuffle(names)
    districts = [*parcels(plan.town, plan.roads, 30_000), *plan.villages.values()]
    return [
        Road(names.pop(), kind, line)
        for district in districts
        for kind, line in _grid(district, chance)
    ]


def _grid(
    district: shapely.Geometry, chance: RandomState
) -> Iterator[tuple[str, shapely.Geometry]]:
    """Yield streets that grow further apart, and bend more, away from the old town."""
    centre = np.array(district.centroid.coords[0])
    remoteness = min(1.0, float(np.hypot(*centre)) / 2000)
    angle = np.arctan2(centre[1], centre[0]) + chance.uniform(-0.3, 0.3)
    along = np.linspace(-1500, 1500, 76)
    # Streets overshoot the district, so that they are sure to meet the roads around it.
    reach = district.buffer(4)
    for spacing in chance.permutation([105 + 35 * remoteness, 140 + 70 * remoteness]):
        bend = (8 + 34 * remoteness) * wave(along, (750, 1300), chance)
        for step in range(-10, 11):
            across = bend + spacing * (step + chance.uniform(-0.15, 0.15))
            line = shapely.LineString(_turned(along, across, angle) + centre).intersection(reach)
            if line.length > 90:
                yield "collector" if step == 0 and district.area > 400_000 else "street", line
        angle += np.pi / 2


def _turned(x: Floats, y: Floats, angle: float) -> Floats:
    cos, sin = np.cos(angle), np.sin(angle)
    return np.column_stack([x * cos - y * sin, x * sin + y * cos])
