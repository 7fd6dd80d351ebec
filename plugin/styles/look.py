"""The few numbers that fit a style to one result, so that a town and a region both read well."""

from __future__ import annotations

import dataclasses
import json
import math
from dataclasses import dataclass, field

import numpy as np
from qgis.core import QgsUnitTypes

from ...engine.core import Floats, Table
from ..layers import qgis_crs

FORMAT = 1

# The field whose size each style shows as width.
WIDTH_FIELDS = {
    "flows": "flow",
    "connectors": "flow",
    "turns": "flow",
    "difference": "change",
    "differences": "change",
    "selected": "sel_flow",
    "desire": "trips",
}
_CLASSED_FIELDS = ("flow", "delay", "speed", "minutes", "harm", "trips", "benefit")
_ROUND = np.array([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10])
_SAMPLE = 4000
_MAP_METRES = 0.25  # the width of a usual map on the screen
_LABELLED_METRES = 0.012  # how long a usual link is on the screen when labels appear
_MOST_DRAWN = 30_000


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
    kinds: list[str] = field(default_factory=list)  # "closed" and "connector", or the scenarios
    units: str = "km"  # in which legends and tips show lengths and speeds; `breaks` are in km/h

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **dataclasses.asdict(self)})

    @classmethod
    def from_json(cls, text: object) -> Look | None:
        """Return None for anything but a look that this version can read."""
        try:
            stored = json.loads(str(text))
            stored = {"units": "km", **stored}  # the first release had no other
            known = {field.name: stored[field.name] for field in dataclasses.fields(cls)}
            return cls(**known) if stored["format"] <= FORMAT else None
        except (ValueError, KeyError, TypeError):
            return None


def is_newer(text: object) -> bool:
    """Return whether a stored look is in the format of a later version."""
    try:
        return bool(json.loads(str(text))["format"] > FORMAT)
    except (ValueError, KeyError, TypeError):
        return False


def measure(table: Table, style: str, left: bool | None, car_units: bool, units: str) -> Look:
    """Fit a style to a table. With `left` None, the driving side is that of the country."""
    sizes = np.abs(_values(table, WIDTH_FIELDS.get(style, "")))
    kinds = _kinds(table, style)
    maps = max(len(kinds), 1) if style == "differences" else 1  # one scenario shows at a time
    bounds = _sample_bounds(table)
    map_scale, label_scale = _scales(table, bounds)
    return Look(
        style,
        _guess_left(table, bounds) if left is None else left,
        car_units,
        float(sizes.max(initial=0)) or 1.0,
        _widest(sizes, maps) * (0.55 if style == "desire" else 1),  # they are long, and cross
        {name: _breaks(table, name) for name in _CLASSED_FIELDS if name in table.columns},
        label_scale,
        [] if style == "differences" else _cutoffs(sizes, map_scale),
        [name for name in ("vc_ratio", *_CLASSED_FIELDS) if _has_nulls(table, name)],
        len(table) // maps,
        kinds,
        units,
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


def _kinds(table: Table, style: str) -> list[str]:
    if style == "flows":
        return ["closed"] if (_values(table, "capacity") == 0).any() else []
    if style == "differences":
        return [str(name) for name in dict.fromkeys(table.columns["scenario"].tolist())]
    if style == "zones":
        return ["gate"] if _values(table, "gate").any() else []
    kinds = table.columns.get("kind") if style == "roads" else None
    return [] if kinds is None else sorted({"closed", "connector"}.intersection(kinds.tolist()))


def _has_nulls(table: Table, name: str) -> bool:
    return name in table.columns and len(_values(table, name)) < len(table)


def _widest(sizes: Floats, maps: int) -> float:
    """Return the widest band in millimetres: the more ink the bands take, the narrower."""
    ink = sizes.sum() / (sizes.max(initial=0) or 1) / maps
    return round(float(np.interp(math.log10(max(ink, 1)), [1, 2, 3, 4], [4.0, 3.0, 2.0, 1.2])), 1)


def _breaks(table: Table, name: str) -> list[float]:
    if name == "benefit":
        large = rounded(float(np.abs(_values(table, name)).max(initial=0)) / 2.5 or 1.0)
        return [rounded(large / 5), large]
    values = table.columns[name]
    far = table.hints.get("far_minutes") if name == "minutes" else None
    if not far and (values.dtype.kind not in "iuf" or not (values > 0).any()):
        return [1.0]
    if name in ("flow", "trips", "harm"):
        limits = np.nanmax(values) * np.array([0.08, 0.2, 0.4, 0.65])
    elif name == "minutes":
        step = rounded(float(far or _quantiles(table, name, [0.97])[0]) / 6)
        return [float(f"{step * count:.3g}") for count in range(1, 6)]
    elif name == "speed":
        slow, fast = _quantiles(table, name, [0.04, 0.92]).tolist()
        limits = np.linspace(slow, fast, 4)
        return sorted(set(np.maximum(np.round(limits / 5) * 5, 5).tolist()))
    else:
        # Most links are alike, so the classes are spent on the few that stand out.
        limits = _quantiles(table, name, [0.4, 0.7, 0.9, 0.975])
        limits = np.maximum(limits, max(limits[-1], 0.3) * np.array([1 / 30, 1 / 10, 1 / 3, 1]))
    return sorted({rounded(limit) for limit in limits.tolist()})


def _quantiles(table: Table, name: str, shares: list[float]) -> Floats:
    """Weigh each link by its flow, as the eye does, so that empty lanes do not set the classes."""
    values = table.columns[name]
    rows = np.flatnonzero(values > 0)
    rows = rows[np.argsort(values[rows])]
    weights = np.cumsum(table.columns.get("flow", np.ones(len(values)))[rows] + 1e-9)
    return values[rows][np.searchsorted(weights, np.array(shares) * weights[-1])]


def _sample_bounds(table: Table) -> Floats:
    import shapely  # loads shapely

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
    usual = usual or whole / math.sqrt(len(table))  # points have no length, so take their spacing
    return float(whole * metres / _MAP_METRES), float(usual * metres / _LABELLED_METRES)


def _cutoffs(sizes: Floats, scale: float) -> list[list[float]]:
    """Halving the scale shows about a third as many links, so lighter ones can be drawn."""
    cutoffs = []
    in_view = float(len(sizes))
    while scale and in_view > 2 * _MOST_DRAWN:
        least = float(np.quantile(sizes, 1 - _MOST_DRAWN / in_view))
        scale /= 2
        cutoffs.append([rounded(scale), rounded(max(least, 0.001))])
        in_view /= 3
    return cutoffs


def _guess_left(table: Table, bounds: Floats) -> bool:
    if table.crs is None or not len(bounds):
        return False
    x, y = np.median(bounds[:, :2], axis=0)
    return table.crs.driving_side(x, y) == "left"
