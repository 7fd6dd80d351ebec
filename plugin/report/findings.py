"""The sections on what the run found."""

from __future__ import annotations

import base64
from collections.abc import Sequence

from qgis.PyQt.QtCore import QBuffer, QIODevice
from qgis.PyQt.QtGui import QImage

from ...engine.core import tr
from ...engine.settings import Units
from ..core import Record, defined
from . import scenarios
from .markup import (
    NOTHING,
    Html,
    bullets,
    element,
    joined,
    number,
    part,
    quantity,
    remark,
    section,
    table,
    tiles,
)
from .reported import Reported, alarms, gathered, headed

_BOTTLENECKS, _OF_A_SCENARIO = 15, 5
_TOTALS = ("vehicle_hours", "vehicle_km", "delay_hours")


def summary(runs: Sequence[Reported], units: Units) -> Html:
    """Among several runs, the doubts of all stand once, before any figure."""
    (heading, first), *others = headed(runs)
    doubts = gathered(runs, lambda record: alarms(record, False)) if others else []
    return section(
        tr("Summary"),
        _box(doubts, [], sound=False) if doubts else NOTHING,
        scenarios.side_by_side(runs, units),
        part(heading, scenarios.changes(first), _verdict(first, doubts)),
        _totals(first.record, units),
        *(part(name, scenarios.changes(run), _verdict(run, doubts)) for name, run in others),
    )


def warnings(runs: Sequence[Reported]) -> Html:
    items = gathered(runs, _warnings)
    return section(tr("Warnings"), bullets(items) if items else remark(tr("There were none.")))


def picture(image: QImage, heading: str, remarks: Sequence[str]) -> Html:
    png = QBuffer()
    png.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(png, "PNG")
    address = "data:image/png;base64," + base64.b64encode(bytes(png.data())).decode()
    return part(heading, element("img", src=address, alt=heading), *map(remark, remarks))


def worst_links(runs: Sequence[Reported], units: Units) -> Html:
    key = tr(
        "The stretches on which all traffic together loses the most time. The road id, flow and "
        "capacity, in car units, are those of the stretch's fullest link. AB is the direction in "
        "which the road is drawn, and BA the other."
    )
    delays = tr("Delay is in minutes for one vehicle, and in hours for all of them.")
    parts = [
        part(heading, _stretches(run.record, _OF_A_SCENARIO if position else _BOTTLENECKS, units))
        for position, (heading, run) in enumerate(headed(runs))
        if "bottlenecks" in run.record.details
    ]
    return section(tr("Bottlenecks"), *parts, remark(f"{key} {delays}")) if parts else NOTHING


def _verdict(run: Reported, said: Sequence[str]) -> Html:
    record, trips = run.record, run.record.summary["trips"]
    raised = alarms(record, run.stale)
    sound = record.converged and not raised and not trips["unreachable"] + trips["unknown_zone"]
    first = [text for text in raised if not any(other.endswith(text) for other in said)]
    leading = int(not first or not record.converged)
    return _box([*first, *record.verdict[:leading]], record.verdict[leading:], sound)


def _box(leading: Sequence[str], others: Sequence[str], sound: bool) -> Html:
    return element(
        "div",
        *(element("p", sentence, class_="lead") for sentence in leading),
        *(element("p", sentence) for sentence in others),
        class_="verdict" if sound else "verdict doubtful",
    )


def _warnings(record: Record) -> list[str]:
    """Return all warnings, and the first few problems of each kind."""
    items = list(record.summary["warnings"])
    for problems in record.details.get("problems", ()):
        items += problems["messages"]
        if (more := problems["count"] - len(problems["messages"])) > 0:
            text = tr("Further problems of this kind, in the layer of problems: {count}")
            items.append(text.format(count=number(more)))
    return items


def _totals(record: Record, units: Units) -> Html:
    hours, km, delay = (defined(record.summary["totals"][key]) for key in _TOTALS)
    speed = units.speed(km / hours) if hours else None
    figures = [
        (tr("Vehicle-hours"), quantity(hours)),
        (units.vehicle_distance, quantity(units.distance(km))),
        (tr("Vehicle-hours of delay"), quantity(delay)),
        (tr("Mean speed ({unit})", unit=units.speed_unit), number(speed, 1)),
    ]
    scope = tr("The totals leave out the connectors that Wardrop made, and background traffic.")
    return joined(tiles(figures), remark(scope), _trips(record), _classes(record, units))


def _stretches(record: Record, count: int, units: Units) -> Html:
    headings = [
        *(tr("Road"), tr("Road id"), tr("Direction"), tr("Flow"), tr("Capacity")),
        *(tr("Volume over capacity"), tr("Delay (min)"), tr("Delay (h)")),
        tr("Length ({unit})", unit=units.distance_unit),
    ]
    rows = [
        [
            *(link[key] or "–" for key in ("name", "road_id", "direction")),
            *(quantity(link[key]) for key in ("flow", "capacity")),
            *(number(link[key], 2) for key in ("vc_ratio", "delay")),
            quantity(link["delay_hours"]),
            number(units.distance(defined(link.get("length"))), 2),
        ]
        for link in record.details["bottlenecks"][:count]
    ]
    return table(headings, rows, 3) if rows else remark(tr("No road has any delay."))


def _trips(record: Record) -> Html:
    labels = {
        "assigned": tr("Assigned"),
        "intrazonal": tr("Within one zone"),
        "unreachable": tr("Without a route"),
        "unknown_zone": tr("With an end that is not in the network"),
        "total": tr("All trips"),
    }
    rows = [[label, quantity(record.summary["trips"][key])] for key, label in labels.items()]
    return table([tr("Trips"), tr("Vehicles")], rows, 1)


def _classes(record: Record, units: Units) -> Html:
    classes = record.summary["classes"]
    if len(classes) < 2:
        return NOTHING
    headings = [
        *(tr("Vehicle class"), tr("Car units"), tr("Trips")),
        *(tr("Vehicle-hours"), units.vehicle_distance, tr("Vehicle-hours of delay")),
    ]
    rows = [
        [
            *(vehicle["name"], number(vehicle["car_units"], 2)),
            *(quantity(vehicle[key]) for key in ("trips", "vehicle_hours")),
            quantity(units.distance(defined(vehicle["vehicle_km"]))),
            quantity(vehicle["delay_hours"]),
        ]
        for vehicle in classes
    ]
    return table(headings, rows, 1)
