"""The five views of the flows. Width always shows flow, and colour the view's own measure."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...engine.core import tr, translatable
from ...engine.settings import UNITS
from .look import Look
from .theme import BLUES, CONGESTION, HAIRLINE, HEAT, INK, QUIET, Band, Theme, classes, whole

FLOW_VIEWS = {
    "flow": translatable("Flow"),
    "vc_ratio": translatable("Volume / capacity"),
    "time": translatable("Travel time"),
    "delay": translatable("Delay"),
    "speed": translatable("Speed"),
}
_USED = '"flow" > 0'
_VC_BREAKS = (0.5, 0.7, 0.85, 1.0, 1.2)
_TIME_BREAKS = (1.1, 1.25, 1.5, 2.0)
_TIME_RATIO = 'coalesce("time" / nullif("free_time", 0), 1)'
_SLOWED = (CONGESTION[0], *HEAT[1:])


class _Colouring(NamedTuple):
    heading: str
    colours: Sequence[str]
    breaks: Sequence[float]
    value: str = ""  # an expression; else the field that is called like the view


def flow_heading(look: Look) -> str:
    return tr("Width: flow (car units)") if look.car_units else tr("Width: flow (vehicles)")


def flow_themes(look: Look) -> list[Theme]:
    """Return the views, the default first."""
    by_flow = tr("Colour: flow (car units)") if look.car_units else tr("Colour: flow (vehicles)")
    units = UNITS[look.units]
    speeds = {max(5 * round(units.speed(kmh) / 5), 5) for kmh in look.breaks.get("speed", [50])}
    views = {
        "vc_ratio": _Colouring(tr("Colour: volume / capacity"), CONGESTION, _VC_BREAKS),
        "flow": _Colouring(by_flow, BLUES, look.breaks.get("flow", [1.0])),
        "time": _Colouring(
            tr("Colour: travel time / free-flow time"), _SLOWED, _TIME_BREAKS, _TIME_RATIO
        ),
        "delay": _Colouring(
            tr("Colour: delay per vehicle (minutes)"), _SLOWED, look.breaks.get("delay", [1.0])
        ),
        "speed": _Colouring(
            tr("Colour: speed ({unit})", unit=units.speed_unit),
            CONGESTION[4::-1],
            sorted(speeds),
            # A road at its limit of 30 mph must not fall under 30 by rounding.
            "" if units.km == 1 else f'round("speed" / {units.km!r}, 6)',
        ),
    }
    return [_view(look, key, colouring) for key, colouring in views.items()]


def _view(look: Look, key: str, colouring: _Colouring) -> Theme:
    heading, colours, breaks, value = colouring
    # Background traffic alone can fill a road.
    used = f'({_USED} OR "vc_ratio" > 0)' if key == "vc_ratio" else _USED
    bands = classes(value or f'"{key}"', breaks, colours, used)
    if key in look.unknown and key != "time" and (key == "speed" or not look.kinds):
        bands.append(Band(tr("not known"), f'{used} AND "{key}" IS NULL', "#a8a29a"))
    unused = f"NOT {used}"
    if look.kinds:
        bands.append(Band(tr("closed"), '"capacity" = 0', INK, 0.3, dashed=True, aside=False))
        unused += ' AND coalesce("capacity", 1) > 0'
    bands.append(Band(tr("no traffic"), unused, QUIET, HAIRLINE, aside=False))
    return Theme(
        key,
        tr(FLOW_VIEWS[key]),
        heading,
        bands,
        '"flow"',
        flow_heading(look),
        whole('"flow"'),
        always_drawn='"vc_ratio" >= 1',
    )
