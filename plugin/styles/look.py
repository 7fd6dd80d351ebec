"""The few numbers that fit a style to one result, so that a town and a region both read well."""

from __future__ import annotations

import dataclasses
import json
import math
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsUnitTypes

from ...engine.arrays import Floats
from ...engine.table import Table
from ..crs import qgis_crs
from .side import keeps_left

FORMAT = 1

# The field whose size each style shows as width.
WIDTH_FIELDS = {
    "flows": "flow",
    "connectors": "flow",
    "turns": "flow",
    "difference": "change",
    "selected": "sel_flow",
    "desire": "trips",
    "counts": "count",
    "ranking": "hours_diff",
}
_CLASSED_FIELDS = ("flow", "time", "delay", "speed", "minutes", "hours_diff", "trips")
_ROUND = np.array([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10])
_SAMPLE = 4000
_MAP_METRES = 0.25  # the width of a usual map on the screen
_LABELLED_METRES = 0.012  # how long a usual link is on the screen when labels appear
_MOST_DRAWN = 25_000


@dataclass(frozen=True)
class Look:
    """It is stored with the layer, so that any of its styles can be made again."""

    style: str
    left: bool = False
    car_units: bool = False
    top: float = 1.0  # the value that is drawn `widest` millimetres wide
    widest: float = 2.0
    breaks: dict[str, list[float]] = field(default_factory=dict)  # class limits by field
    label_scale: float = 0.0  # labels show when zoomed in beyond it; 0 means always
    cutoffs: list[list[float]] = field(default_factory=list)  # [scale, least value drawn]
    unknown: list[str] = field(default_factory=list)  # the fields that hold NULLs
    rows: int = 0

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **dataclasses.asdict(self)})

    @classmethod
    def from_json(cls, text: object) -> Look | None:
        """Return None for anything but a look that this version can read."""
        try:
            stored = json.loads(str(text))
            known = {field.name: stored[field.name] for field in dataclasses.fields(cls)}
            return cls(**known) if stored["format"] <= FORMAT else None
        except (ValueError, KeyError, TypeError):
            return None


def measure(table: Table, style: str, left: bool | None, car_units: bool) -> Look:
    """Fit a style to a table. With `left` None, the driving side is that of the country."""
    sizes = np.abs(_values(table, WIDTH_FIELDS.get(style, "")))
    bounds = _sample_bounds(table)
    map_scale, label_scale = _scales(table, bounds)
    return Look(
        style,
        _guess_left(table, bounds) if left is None else left,
        car_units,
        float(sizes.max(initial=0)) or 1.0,
        _widest(sizes),
        {name: _breaks(table, name) for name in _CLASSED_FIELDS if name in table.columns},
        label_scale,
        _cutoffs(sizes, map_scale),
        [name for name in ("vc_ratio", *_CLASSED_FIELDS) if _has_nulls(table, name)],
        len(table),
    )


def rounded(value: float, down: bool = False) -> float:
    """Return a number such as 150, 200 or 250 near a positive value."""
    power = 10.0 ** math.floor(math.log10(value))
    steps = _ROUND[_ROUND * power <= value * (1 + 1e-9)] if down else _ROUND
    return float(f"{steps[np.argmin(np.abs(steps * power - value))] * power:.2g}")


def _values(table: Table, name: str) -> Floats:
    column = table.columns.get(name)
    if column is None or column.dtype.kind not in "iuf":
        return np.zeros(0)
    return column[np.isfinite(column)].astype(np.float64)


def _has_nulls(table: Table, name: str) -> bool:
    return name in table.columns and len(_values(table, name)) < len(table)


def _widest(sizes: Floats) -> float:
    """Return the widest band in millimetres: the more ink the bands take, the narrower."""
    ink = sizes.sum() / (sizes.max(initial=0) or 1)
    return round(float(np.interp(math.log10(max(ink, 1)), [1, 2, 3, 4], [4.0, 3.0, 2.0, 1.2])), 1)


def _breaks(table: Table, name: str) -> list[float]:
    values = _values(table, name)
    flow = table.columns.get("flow")
    if flow is not None and len(flow) == len(values):
        values = values[flow > 0]
    values = values[values > 0]
    if not len(values):
        return [1.0]
    if name == "minutes":
        step = rounded(float(np.quantile(values, 0.97)) / 6)
        return [float(f"{step * count:.3g}") for count in range(1, 6)]
    if name == "speed":
        limits = np.round(np.quantile(values, [0.05, 0.25, 0.55, 0.85]) / 5) * 5
        return sorted(set(np.maximum(limits, 5).tolist()))
    # Most links are alike, so the classes are spent on the few that stand out.
    limits = np.quantile(values, [0.5, 0.8, 0.94, 0.985])
    least = limits[-1] * np.array([1 / 64, 1 / 16, 1 / 4, 1])
    return sorted({rounded(limit) for limit in np.maximum(limits, least).tolist()})


def _sample_bounds(table: Table) -> Floats:
    import shapely

    shapes = np.zeros(0, dtype=object) if table.geometry is None else table.geometry
    sample = shapes[:: max(1, len(shapes) // _SAMPLE)]
    bounds = shapely.bounds(shapely.from_wkb(sample, on_invalid="ignore"))
    return bounds[np.isfinite(bounds).all(axis=1)]


def _scales(table: Table, bounds: Floats) -> tuple[float, float]:
    """Return the scales at which the whole table fits the screen, and at which labels fit."""
    if table.crs is None or not len(bounds):
        return 0.0, 0.0
    metres = QgsUnitTypes.fromUnitToUnitFactor(
        qgis_crs(table.crs).mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters
    )
    whole = (bounds[:, 2:].max(axis=0) - bounds[:, :2].min(axis=0)).max()
    usual = np.quantile(np.hypot(*(bounds[:, 2:] - bounds[:, :2]).T), 0.6)
    return float(whole * metres / _MAP_METRES), float(usual * metres / _LABELLED_METRES)


def _cutoffs(sizes: Floats, scale: float) -> list[list[float]]:
    """Halving the scale shows about a third as many links, so lighter ones can be drawn."""
    cutoffs = []
    in_view = float(len(sizes))
    while scale and in_view > 2 * _MOST_DRAWN:
        least = float(np.quantile(sizes, 1 - _MOST_DRAWN / in_view))
        scale /= 2
        cutoffs.append([float(round(scale)), max(float(f"{least:.3g}"), 1e-9)])
        in_view /= 3
    return cutoffs


def _guess_left(table: Table, bounds: Floats) -> bool:
    if table.crs is None or not len(bounds):
        return False
    x, y = np.median(bounds[:, :2], axis=0)
    longitude, latitude = np.ravel(table.crs.to_degrees(np.array([x]), np.array([y]))).tolist()
    return math.isfinite(longitude + latitude) and keeps_left(longitude, latitude)
