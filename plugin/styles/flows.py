"""The five views of the flows. Width always shows flow, and colour the view's own measure."""

from __future__ import annotations

from ...engine.core import tr, translatable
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


def flow_heading(look: Look) -> str:
    return tr("Width: flow (car units)") if look.car_units else tr("Width: flow (vehicles)")


def flow_themes(look: Look) -> list[Theme]:
    """Return the views, the default first."""
    by_flow = tr("Colour: flow (car units)") if look.car_units else tr("Colour: flow (vehicles)")
    views = {
        "vc_ratio": (tr("Colour: volume / capacity"), CONGESTION),
        "flow": (by_flow, BLUES),
        "time": (tr("Colour: travel time (minutes)"), HEAT),
        "delay": (tr("Colour: delay per vehicle (minutes)"), ("#b4c3cf", *HEAT[1:])),
        "speed": (tr("Colour: speed (km/h)"), (*CONGESTION[4:1:-1], *CONGESTION[:2])),
    }
    return [_view(look, key, *view) for key, view in views.items()]


def _view(look: Look, key: str, heading: str, colours: tuple[str, ...]) -> Theme:
    breaks = _VC_BREAKS if key == "vc_ratio" else look.breaks.get(key, [1.0])
    # Background traffic alone can fill a road.
    used = f'({_USED} OR "vc_ratio" > 0)' if key == "vc_ratio" else _USED
    bands = classes(key, breaks, colours, used)
    if key in look.unknown and (key == "speed" or not look.kinds):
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
