"""The table of road classes, which supplies what a road's own fields leave open.

As text it is CSV with a heading, and a semicolon may stand for a line break.
"""

from __future__ import annotations

import csv
import io
import math
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from ...core import InputError, as_text, listed, tr, translatable
from ...settings import DELAY_FUNCTIONS


class RoadClass(NamedTuple):
    """One row of the table. None leaves a value open."""

    name: str
    use: bool | None = None
    speed: float | None = None  # km/h
    lanes: float | None = None  # in each direction
    capacity: float | None = None  # vehicles per hour and lane
    oneway: bool | None = None
    connect: bool | None = None  # whether trips may start and end here
    delay: str | None = None  # a key of DELAY_FUNCTIONS
    alpha: float | None = None
    beta: float | None = None


COLUMNS = {  # the heading in the text -> the label, in the order of RoadClass's fields
    "class": translatable("Class"),
    "use": translatable("Open to cars"),
    "speed": translatable("Speed (km/h)"),
    "lanes": translatable("Lanes each way"),
    "capacity": translatable("Capacity per lane"),
    "oneway": translatable("One-way"),
    "connect": translatable("Zones may connect"),
    "delay": translatable("Delay function"),
    "alpha": translatable("Alpha"),
    "beta": translatable("Beta"),
}
FLAG_COLUMNS = ("use", "oneway", "connect")
_YES_NO = {"yes": True, "true": True, "1": True, "no": False, "false": False, "0": False}

_CLOSED = (
    "service track track_grade1 track_grade2 track_grade3 track_grade4 track_grade5 pedestrian "
    "footway cycleway bridleway path steps busway"
)
BUILT_IN = (
    RoadClass("motorway", True, 110, 2, 2000, True, False),
    RoadClass("motorway_link", True, 60, 1, 1500, True, False),
    RoadClass("trunk", True, 85, 1, 1800, False, True),
    RoadClass("trunk_link", True, 50, 1, 1400, False, False),
    RoadClass("primary", True, 65, 1, 1400, False, True),
    RoadClass("primary_link", True, 45, 1, 1200, False, True),
    RoadClass("secondary", True, 55, 1, 1100, False, True),
    RoadClass("secondary_link", True, 40, 1, 1000, False, True),
    RoadClass("tertiary", True, 45, 1, 900, False, True),
    RoadClass("tertiary_link", True, 35, 1, 800, False, True),
    RoadClass("unclassified", True, 35, 1, 700, False, True),
    RoadClass("road", True, 35, 1, 700, False, True),
    RoadClass("unknown", True, 35, 1, 700, False, True),
    RoadClass("residential", True, 30, 1, 600, False, True),
    RoadClass("living_street", True, 10, 1, 300, False, True),
    RoadClass("ferry", True, 20, 1, 200, False, False),
    *(RoadClass(name, False, 15, 1, 300, False, True) for name in _CLOSED.split()),
)


def road_classes(text: str, base: Iterable[RoadClass] = BUILT_IN) -> list[RoadClass]:
    """Return the classes in force: `base`, changed and added to by the setting's text."""
    classes = {row.name.casefold(): row for row in base}
    for row in parse_road_classes(text):
        stated = {key: value for key, value in row._asdict().items() if value is not None}
        classes[row.name.casefold()] = classes.get(row.name.casefold(), row)._replace(**stated)
    return list(classes.values())


def parse_road_classes(text: str) -> list[RoadClass]:
    """Return the rows that the text states."""
    unquoted_semicolon = r';(?=(?:[^"]*"[^"]*")*[^"]*$)'
    lines = io.StringIO(re.sub(unquoted_semicolon, "\n", text), newline=None)
    try:
        rows = [row for row in csv.reader(lines, skipinitialspace=True) if "".join(row).strip()]
    except csv.Error as error:
        raise _error(tr("The road classes cannot be read: {reason}.", reason=error)) from None
    if not rows:
        return []
    heading = [cell.strip().casefold() for cell in rows[0]]
    if "class" not in heading or set(heading) - set(COLUMNS) or len(set(heading)) < len(heading):
        message = tr(
            "The road classes must start with a heading that has “class” and any of {columns}, "
            "each once and separated by commas. It is “{heading}”.",
            columns=listed(list(COLUMNS)[1:], 20),
            heading=",".join(rows[0]),
        )
        raise _error(message)
    classes: dict[str, RoadClass] = {}
    for row in rows[1:]:
        if len(row) > len(heading):
            message = tr(
                "The road class “{row}” has more values than the heading. Write decimals with a "
                "point.",
                row=",".join(row),
            )
            raise _error(message)
        parsed = road_class_from_cells(dict(zip(heading, row)))
        if classes.setdefault(parsed.name.casefold(), parsed) is not parsed:
            raise _error(tr("The road class “{name}” is listed twice.", name=parsed.name))
    return list(classes.values())


def road_class_from_cells(cells: dict[str, str]) -> RoadClass:
    """Return the class that a row of text cells states, by the keys of COLUMNS."""
    name = as_text(cells.get("class"))
    if not name:
        raise _error(tr("A row of the road classes has no name in the column “class”."))
    return RoadClass(name, *(_value(name, key, cells.get(key, "")) for key in list(COLUMNS)[1:]))


def road_class_cells(row: RoadClass) -> list[str]:
    """Return a class as text cells, in the order of COLUMNS."""
    return [("yes" if cell else "no") if isinstance(cell, bool) else as_text(cell) for cell in row]


def format_road_classes(classes: Iterable[RoadClass], base: Iterable[RoadClass] = ()) -> str:
    """Return the setting's text, on one line, for the classes that differ from those in `base`."""
    unchanged = set(base)
    rows = [road_class_cells(row) for row in classes if row not in unchanged]
    used = [any(cells) for cells in zip(*rows)]
    return "; ".join(
        ",".join(_quoted(cell) for cell, keep in zip(row, used) if keep)
        for row in ([list(COLUMNS), *rows] if rows else [])
    )


def _quoted(cell: str) -> str:
    return '"' + cell.replace('"', '""') + '"' if re.search(r'[,;"\r\n]', cell) else cell


def _value(name: str, column: str, cell: str) -> Any:
    text = cell.strip().casefold()
    if not text:
        return None
    value: object
    if column in FLAG_COLUMNS:
        value, expected = _YES_NO.get(text), tr("yes or no")
    elif column == "delay":
        text = text.replace("ç", "c")
        value = text if text in DELAY_FUNCTIONS else None
        expected = tr("one of {choices}", choices=listed(DELAY_FUNCTIONS))
    elif column in ("alpha", "beta"):
        value, expected = _number(text), tr("at least {limit}", limit=0)
    else:
        value, expected = _number(text) or None, tr("a number above 0")
    if value is None:
        message = tr(
            "In the road class “{name}”, {column} is “{value}”, but must be {expected}.",
            name=name,
            column=column,
            value=cell.strip(),
            expected=expected,
        )
        raise _error(message)
    return value


def _number(text: str) -> float | None:
    try:
        value = float(text)
    except ValueError:
        return None
    return value if math.isfinite(value) and value >= 0 else None


def _error(message: str) -> InputError:
    return InputError(message, "road_classes")
