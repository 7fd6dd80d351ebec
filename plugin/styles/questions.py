"""The styles of all other layers of lines."""

from __future__ import annotations

from collections.abc import Callable

from ...engine.core import tr
from .flows import flow_heading
from .look import Look
from .theme import (
    DIVERGING,
    HAIRLINE,
    HEAT,
    INK,
    LESS,
    MORE,
    NEAR_TO_FAR,
    NEW,
    QUIET,
    Band,
    Theme,
    classes,
    signed,
    whole,
)


def _connector(test: str = "") -> Band:
    return Band(tr("connector"), test, "#6f6a86", 0.22, dashed=True, aside=False)


def _roads(look: Look) -> Theme:
    special = {
        "closed": Band(tr("closed"), "\"kind\" = 'closed'", MORE, 0.35, dashed=True, aside=False),
        "connector": _connector("\"kind\" = 'connector'"),
    }
    bands = [special[kind] for kind in look.kinds]
    road = Band(tr("road"), "ELSE" if bands else "", "#8b9096", 0.26, aside=False)
    return Theme(look.style, tr("Roads"), "", [road, *bands])


def _lines(look: Look) -> Theme:
    return Theme(look.style, tr("Lines"), "", [Band(tr("line"), "", "#6f6a86", 0.35, aside=False)])


def _connectors(look: Look) -> Theme:
    return Theme(look.style, tr("Connectors"), "", [_connector()])


def _turns(look: Look) -> Theme:
    bands = [
        Band(tr("allowed"), '"banned" = 0 AND "flow" > 0', "#0b6b63", aside=False),
        Band(tr("not used"), '"banned" = 0 AND "flow" <= 0', "#c2c5c8", HAIRLINE, aside=False),
        Band(tr("banned"), '"banned" = 1', MORE, 0.35, dashed=True, aside=False),
    ]
    return Theme(
        look.style,
        tr("Turning volumes"),
        tr("Colour: turn"),
        bands,
        '"flow"',
        flow_heading(look),
        whole('"flow"'),
        arrows=True,
    )


def _difference(look: Look) -> Theme:
    bands = [
        Band(tr("more traffic"), "\"effect\" = 'more'", MORE),
        Band(tr("less traffic"), "\"effect\" = 'less'", LESS),
        Band(tr("new road"), "\"effect\" = 'new'", NEW),
        Band(tr("closed or removed road"), "\"effect\" = 'removed'", INK),
        Band(tr("no change beyond noise"), "\"effect\" = 'none'", QUIET, HAIRLINE, aside=False),
    ]
    return Theme(
        look.style,
        tr("Change in flow"),
        tr("Colour: effect"),
        bands,
        'abs("change")',
        tr("Width: change (car units)") if look.car_units else tr("Width: change (vehicles)"),
        f"if(\"effect\" = 'none', NULL, {signed('change')})",
        order='if("effect" = \'none\', -1, abs("change"))',
        always_drawn="\"effect\" IN ('new', 'removed')",
    )


def _differences(look: Look) -> Theme:
    """A batch keeps only the links that change, and its scenarios lie on top of each other."""
    single = _difference(look)
    return single._replace(bands=single.bands[:-1], scenarios=look.kinds)


def _selected(look: Look) -> Theme:
    others = '"selected" = 0 AND "sel_flow"'
    bands = [
        Band(tr("the chosen road"), '"selected" = 1', MORE),
        Band(tr("routes of the chosen trips"), f"{others} > 0", "#6c8fd4"),
        Band(tr("other roads"), f"{others} <= 0", QUIET, HAIRLINE, aside=False),
    ]
    heading = (
        tr("Width: chosen flow (car units)")
        if look.car_units
        else tr("Width: chosen flow (vehicles)")
    )
    return Theme(
        look.style,
        tr("Chosen trips"),
        tr("Colour: road"),
        bands,
        '"sel_flow"',
        heading,
        whole('"sel_flow"'),
        order='"sel_flow" * (1 + "selected")',
    )


def _reach(look: Look) -> Theme:
    width = 0.55 if look.rows < 20_000 else 0.3
    bands = classes('"minutes"', look.breaks.get("minutes", [10.0]), NEAR_TO_FAR, width=width)
    bands.append(Band(tr("cannot be reached"), '"minutes" IS NULL', QUIET, HAIRLINE))
    return Theme(
        look.style,
        tr("Travel time"),
        tr("Colour: travel time (minutes)"),
        [band._replace(aside=False) for band in bands],
        order='-coalesce("minutes", 1e9)',
    )


def _desire(look: Look) -> Theme:
    colours = ("#d5cfe6", "#b2a7d3", "#8874b8", "#5d3f99", "#2d0a4e")
    return Theme(
        look.style,
        tr("Desire lines"),
        tr("Colour: trips"),
        classes('"trips"', look.breaks.get("trips", [1.0]), colours),
        '"trips"',
        tr("Width: trips"),
        opacity=0.85,
    )


def _counts(look: Look) -> Theme:
    """A triangle points the way in which the model errs, which colour alone would lose in print."""
    fair, poor = '"geh" >= 5 AND "geh" < 10', '"geh" >= 10'
    over, under = '"flow" > "count"', '"flow" <= "count"'
    classed = (
        (tr("far too high (GEH 10 and over)"), f"{poor} AND {over}", DIVERGING[4], "up"),
        (tr("too high (GEH 5 to 10)"), f"{fair} AND {over}", DIVERGING[3], "up"),
        (tr("fits (GEH under 5)"), '"geh" < 5', "#8b9096", ""),
        (tr("too low (GEH 5 to 10)"), f"{fair} AND {under}", DIVERGING[1], "down"),
        (tr("far too low (GEH 10 and over)"), f"{poor} AND {under}", DIVERGING[0], "down"),
    )
    return Theme(
        look.style,
        tr("Fit to the counts"),
        tr("Colour: flow against count"),
        [Band(label, test, colour, 1.3, marker=way) for label, test, colour, way in classed],
        label=f'if("geh" < 5, NULL, {signed("change")})',
        order='"geh"',
        always_labelled=True,
    )


def _ranking(look: Look) -> Theme:
    breaks = look.breaks.get("harm", [1.0])
    bands = classes('"harm"', breaks, HEAT, '"cut_off" <= 0', width=1.5)
    bands.append(Band(tr("trips are cut off"), '"cut_off" > 0', LESS, 1.5, dashed=True))
    return Theme(
        look.style,
        tr("Harm of closing"),
        tr("Colour: extra hours of cost if closed"),
        bands,
        label="'#' || \"rank\"",  # or ranks 6 and 5, side by side, would read as 65
        order='-"rank"',
        always_labelled=True,
    )


THEMES: dict[str, Callable[[Look], Theme]] = {
    "roads": _roads,
    "lines": _lines,
    "connectors": _connectors,
    "turns": _turns,
    "difference": _difference,
    "differences": _differences,
    "selected": _selected,
    "reach": _reach,
    "desire": _desire,
    "counts": _counts,
    "ranking": _ranking,
}
