"""Speed limits as OpenStreetMap writes them, and the speeds of ferries."""

from __future__ import annotations

import re

import numpy as np

from ..units import MILE, SPEED
from .tags import AND

_SPEED = re.compile(r"(\d+(?:\.\d+)?) ?(mph|km/h|kmh|kph|knots)?")
_CODE = re.compile(r"([a-z]{2}(?:-[a-z]+)?):([a-z_]+):?(\d*)")
_KNOT = 1.852
_WALK = 7.0
_KINDS = ("urban", "rural", "trunk", "motorway")
_LIMITS = {  # km/h for cars, in the order of _KINDS; 0 where there is no single limit
    "at": (50, 100, 100, 130),
    "be": (50, 0, 120, 120),
    "be-bru": (30, 70, 120, 120),
    "be-vlg": (50, 70, 120, 120),
    "be-wal": (50, 90, 120, 120),
    "bg": (50, 90, 120, 140),
    "by": (60, 90, 0, 110),
    "ch": (50, 80, 100, 120),
    "cz": (50, 90, 110, 130),
    "de": (50, 100, 0, 0),
    "dk": (50, 80, 80, 130),
    "ee": (50, 90, 0, 0),
    "es": (50, 90, 90, 120),
    "fi": (50, 80, 0, 120),
    "fr": (50, 80, 110, 130),
    "gb": (30 * MILE, 60 * MILE, 0, 70 * MILE),
    "gr": (50, 90, 110, 130),
    "hr": (50, 90, 110, 130),
    "hu": (50, 90, 110, 130),
    "it": (50, 90, 110, 130),
    "lt": (50, 90, 120, 130),
    "lv": (50, 90, 0, 0),
    "nl": (50, 80, 100, 130),
    "no": (50, 80, 0, 110),
    "ph": (40, 80, 0, 100),
    "pl": (50, 90, 120, 140),
    "pt": (50, 90, 100, 120),
    "ro": (50, 90, 100, 130),
    "rs": (50, 80, 100, 130),
    "ru": (60, 90, 0, 110),
    "se": (50, 70, 0, 110),
    "si": (50, 90, 110, 130),
    "sk": (50, 90, 0, 130),
    "tr": (50, 90, 110, 120),
    "ua": (50, 90, 110, 130),
    "za": (60, 100, 0, 120),
}
_BY_NAME = {
    "nsl_single": 60 * MILE,
    "nsl_dual": 70 * MILE,
    "nsl_restricted": 30 * MILE,
    "bicycle_road": 30.0,
    "cyclestreet": 30.0,
    "walk": _WALK,
    "living_street": 20.0,
}


def parse_maxspeed(text: str, unit: str = "km/h") -> float:
    """Return the lowest limit listed, or NaN; bare numbers and the result are in `unit`."""
    speeds = (_limit(part.strip(), unit) for part in re.split(f"[;|{AND}]", text))
    return min((speed for speed in speeds if speed > 0), default=np.nan)


def _limit(text: str, unit: str) -> float:
    if number := _SPEED.fullmatch(text):
        factor = (
            _KNOT
            if number[2] == "knots"
            else SPEED.factors[SPEED.unit_of(number[2] or unit) or unit]
        )
        return float(number[1]) * (factor / SPEED.factors[unit])
    return (_WALK if text == "walk" else _implied(text)) / SPEED.factors[unit]


def _implied(text: str) -> float:
    """Return the km/h that a code such as ro:urban or de:zone30 stands for, or 0."""
    code = _CODE.fullmatch(text)
    if code is None:
        return 0.0
    country, kind, number = code[1].replace("uk", "gb"), code[2], code[3]
    if number:
        return float(number) * (MILE if country == "gb" else 1)
    if kind == "living_street" and country in ("de", "at"):
        return _WALK
    by_kind = dict(zip(_KINDS, _LIMITS.get(country, ())))
    return by_kind.get("trunk" if kind == "expressway" else kind) or _BY_NAME.get(kind, 0.0)


def parse_duration(text: str) -> float:
    """Return the minutes in mm, hh:mm, hh:mm:ss or PT1H30M, or NaN."""
    clock = re.fullmatch(r"(?:(\d+):)?(\d+)(?::(\d\d))?", text)
    parts = clock or re.fullmatch(r"pt(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s)?", text)
    hours, minutes, seconds = (float(part or 0) for part in parts.groups()) if parts else (0, 0, 0)
    return (60 * hours + minutes + seconds / 60) or np.nan
