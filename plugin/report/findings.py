"""The sections on what the run found."""

from __future__ import annotations

import base64

from qgis.PyQt.QtCore import QBuffer, QIODevice
from qgis.PyQt.QtGui import QImage

from ...engine.core import tr
from ..core import Record, defined
from .markup import NOTHING, Html, bullets, element, number, remark, section, table, tiles

BOTTLENECK_COUNT = 15
_TOTALS = ("vehicle_hours", "vehicle_km", "delay_hours")


def verdict(record: Record) -> Html:
    trips = record.summary["trips"]
    sound = record.converged and not trips["unreachable"] + trips["unknown_zone"]
    sentences = (element("p", sentence) for sentence in record.verdict)
    return element("div", *sentences, class_="verdict" if sound else "verdict doubtful")


def warnings(record: Record) -> Html:
    """List all warnings, and the first few problems of each kind."""
    items = list(record.summary["warnings"])
    for problems in record.details["problems"]:
        items += problems["messages"]
        if (more := problems["count"] - len(problems["messages"])) > 0:
            text = tr("Further problems of this kind, in the layer of problems: {count}")
            items.append(text.format(count=number(more)))
    return section(tr("Warnings"), bullets(items) if items else remark(tr("There were none.")))


def picture(image: QImage, layer_name: str, subset: str) -> Html:
    png = QBuffer()
    png.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(png, "PNG")
    address = "data:image/png;base64," + base64.b64encode(bytes(png.data())).decode()
    caption = tr("The map shows only the rows that pass this filter: {filter}", filter=subset)
    shown = element("img", src=address, alt=layer_name)
    return section(tr("Map"), shown, remark(caption) if subset else NOTHING)


def totals(record: Record) -> Html:
    hours, km, delay = (defined(record.summary["totals"][key]) for key in _TOTALS)
    figures = [
        (tr("Vehicle-hours"), _quantity(hours)),
        (tr("Vehicle-km"), _quantity(km)),
        (tr("Vehicle-hours of delay"), _quantity(delay)),
        (tr("Mean speed (km/h)"), number(km / hours if hours else None, 1)),
    ]
    scope = tr("The totals leave out the connectors that Wardrop made, and background traffic.")
    return section(tr("Totals"), tiles(figures), remark(scope), _trips(record), _classes(record))


def worst_links(record: Record) -> Html:
    headings = [
        *(tr("Road"), tr("Road id"), tr("Direction"), tr("Flow"), tr("Capacity")),
        *(tr("Volume over capacity"), tr("Delay (min)"), tr("Vehicle-hours of delay")),
    ]
    rows = [
        [
            *(link[key] for key in ("name", "road_id", "direction")),
            *(_quantity(link[key]) for key in ("flow", "capacity")),
            *(number(link[key], 2) for key in ("vc_ratio", "delay")),
            _quantity(link["delay_hours"]),
        ]
        for link in record.details["bottlenecks"][:BOTTLENECK_COUNT]
    ]
    if not rows:
        return section(tr("Bottlenecks"), remark(tr("No road has any delay.")))
    key = tr(
        "The links on which all traffic together loses the most time. AB is the direction in which "
        "the road is drawn, and BA the other. Flow and capacity are in car units."
    )
    return section(tr("Bottlenecks"), table(headings, rows, 3), remark(key))


def _trips(record: Record) -> Html:
    labels = {
        "assigned": tr("Assigned"),
        "intrazonal": tr("Within one zone"),
        "unreachable": tr("Without a route"),
        "unknown_zone": tr("With an end that is not in the network"),
        "total": tr("All trips"),
    }
    rows = [[label, _quantity(record.summary["trips"][key])] for key, label in labels.items()]
    return table([tr("Trips"), tr("Vehicles")], rows, 1)


def _classes(record: Record) -> Html:
    classes = record.summary["classes"]
    if len(classes) < 2:
        return NOTHING
    headings = [
        *(tr("Vehicle class"), tr("Car units"), tr("Trips")),
        *(tr("Vehicle-hours"), tr("Vehicle-km"), tr("Vehicle-hours of delay")),
    ]
    rows = [
        [
            *(vehicle["name"], number(vehicle["car_units"], 2)),
            *(_quantity(vehicle[key]) for key in ("trips", *_TOTALS)),
        ]
        for vehicle in classes
    ]
    return table(headings, rows, 1)


def _quantity(stored: float | None) -> str:
    """Write whole numbers from 100 up, and below that enough decimals to show a small one."""
    value = defined(stored)
    return number(value, 0 if value == 0 or value >= 100 else 1 if value >= 1 else 3)
