"""The sections on what the run found."""

from __future__ import annotations

import base64
from collections import defaultdict
from collections.abc import Sequence

from qgis.core import QgsMapLayer, QgsVectorLayer
from qgis.PyQt.QtCore import QBuffer, QIODevice

from ...engine.equilibrium.result import Result
from ...engine.messages import tr
from ...engine.notes import Notes
from ...engine.results import summary
from ...engine.results.bottlenecks import bottlenecks
from ...engine.tools.declare import Outcome
from ..maps import render_map
from .markup import NOTHING, Html, bullets, element, number, remark, section, table, tiles

BOTTLENECK_COUNT = 15
PROBLEMS_OF_A_KIND = 5


def verdict(outcome: Outcome) -> Html:
    trips = None if outcome.result is None else outcome.result.trips
    sound = outcome.converged and not (trips and trips.unreachable + trips.unknown_zone)
    sentences = (element("p", sentence) for sentence in outcome.verdict)
    return element("div", *sentences, class_="verdict" if sound else "verdict doubtful")


def warnings(notes: Notes) -> Html:
    """List all warnings, and the first few problems of each kind."""
    by_kind = defaultdict(list)
    for problem in notes.problems:
        by_kind[problem.kind].append(problem.message)
    items = list(notes.warnings)
    for messages in by_kind.values():
        items += messages[:PROBLEMS_OF_A_KIND]
        if (more := len(messages) - PROBLEMS_OF_A_KIND) > 0:
            text = tr("Further problems of this kind, in the layer of problems: {count}")
            items.append(text.format(count=number(more)))
    return section(tr("Warnings"), bullets(items) if items else remark(tr("There were none.")))


def picture(layer: QgsVectorLayer | None, backdrop: Sequence[QgsMapLayer]) -> Html:
    if layer is None or not layer.isSpatial() or layer.extent().isNull():
        return NOTHING
    png = QBuffer()
    png.open(QIODevice.OpenModeFlag.WriteOnly)
    render_map([layer, *backdrop]).save(png, "PNG")
    address = "data:image/png;base64," + base64.b64encode(bytes(png.data())).decode()
    subset = layer.subsetString()
    caption = tr("The map shows only the rows that pass this filter: {filter}", filter=subset)
    image = element("img", src=address, alt=layer.name())
    return section(tr("Map"), image, remark(caption) if subset else NOTHING)


def totals(result: Result | None) -> Html:
    if result is None:
        return NOTHING
    hours, km, delay = summary.totals(result)
    figures = [
        (tr("Vehicle-hours"), _quantity(hours)),
        (tr("Vehicle-km"), _quantity(km)),
        (tr("Vehicle-hours of delay"), _quantity(delay)),
        (tr("Mean speed (km/h)"), number(km / hours if hours else float("nan"), 1)),
    ]
    scope = tr("The totals leave out the connectors that Wardrop made, and background traffic.")
    return section(tr("Totals"), tiles(figures), remark(scope), _trips(result), _classes(result))


def worst_links(result: Result | None) -> Html:
    if result is None:
        return NOTHING
    headings = [
        *(tr("Road"), tr("Road id"), tr("Direction"), tr("Flow"), tr("Capacity")),
        *(tr("Volume over capacity"), tr("Delay (min)"), tr("Vehicle-hours of delay")),
    ]
    rows = [
        [
            *(link.name, link.road_id, link.direction, _quantity(link.flow)),
            *(_quantity(link.capacity), number(link.vc_ratio, 2), number(link.delay, 2)),
            _quantity(link.delay_hours),
        ]
        for link in bottlenecks(result, BOTTLENECK_COUNT)
    ]
    if not rows:
        return section(tr("Bottlenecks"), remark(tr("No road has any delay.")))
    key = tr(
        "The links on which all traffic together loses the most time. AB is the direction in which "
        "the road is drawn, and BA the other. Flow and capacity are in car units."
    )
    return section(tr("Bottlenecks"), table(headings, rows, 3), remark(key))


def _trips(result: Result) -> Html:
    trips = result.trips
    counts = {
        tr("Assigned"): trips.assigned,
        tr("Within one zone"): trips.intrazonal,
        tr("Without a route"): trips.unreachable,
        tr("With an end that is not in the network"): trips.unknown_zone,
        tr("All trips"): trips.total,
    }
    rows = [[label, _quantity(count)] for label, count in counts.items()]
    return table([tr("Trips"), tr("Vehicles")], rows, 1)


def _classes(result: Result) -> Html:
    demand = result.demand
    if len(demand.classes) < 2:
        return NOTHING
    headings = [
        *(tr("Vehicle class"), tr("Car units"), tr("Trips")),
        *(tr("Vehicle-hours"), tr("Vehicle-km"), tr("Vehicle-hours of delay")),
    ]
    rows = [
        [
            *(vehicle.name, number(vehicle.car_units, 2), _quantity(demand.trips[index].sum())),
            *map(_quantity, summary.totals(result, index)),
        ]
        for index, vehicle in enumerate(demand.classes)
    ]
    return table(headings, rows, 1)


def _quantity(value: float) -> str:
    """Write whole numbers from 100 up, and below that enough decimals to show a small one."""
    return number(value, 0 if value == 0 or value >= 100 else 1 if value >= 1 else 3)
