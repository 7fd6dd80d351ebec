"""A run as the report and the print layout present it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer

from ...engine.core import tr
from ...engine.model import Outcome
from ..core import Record

_FROM_OPENSTREETMAP = ("osm", "osmnx", "overture")


class Reported(NamedTuple):
    """The base, or a scenario with the record of its what-if."""

    name: str
    record: Record
    flows: QgsVectorLayer | None
    difference: QgsVectorLayer | None = None
    counts: Outcome | None = None  # what the counts tool made of these flows
    stale: bool = False
    fitting: Record | None = None  # of its trips, if they were fitted to counts


def headed(runs: Sequence[Reported]) -> list[tuple[str, Reported]]:
    """Return each run with the heading of its part of a section, which a lone run needs not."""
    return [(run.name if len(runs) > 1 else "", run) for run in runs]


def gathered(runs: Sequence[Reported], texts_of: Callable[[Record], Iterable[str]]) -> list[str]:
    """Return the first run's texts, and by name those that only another run has."""
    first = list(texts_of(runs[0].record))
    return first + [
        f"{run.name}: {text}"
        for run in runs[1:]
        for text in texts_of(run.record)
        if text not in first
    ]


def alarms(record: Record, stale: bool) -> list[str]:
    """Return what a reader must know before the verdict."""
    dated = [tr("OUT OF DATE: the inputs or settings have changed since this run.")]
    return dated * stale + [tr("DOUBTFUL: {doubt}", doubt=doubt) for doubt in record.doubts]


def credit(record: Record | None, layers: Iterable[QgsMapLayer], project: QgsProject) -> str:
    """Name the inputs, and the rights that they and the map's other layers state."""
    names = list(dict.fromkeys(record.inputs.values())) if record else []
    inputs = [layer for name in names for layer in project.mapLayersByName(name)]
    rights = [
        text
        for layer in (*inputs, *layers)
        for text in (*layer.metadata().rights(), _attribution(layer))
        if text
    ]
    source = record.summary.get("chosen", {}).get("source") if record else None
    stated = source or (record.settings.get("source") if record else None)
    if stated in _FROM_OPENSTREETMAP and not any("OpenStreetMap" in text for text in rights):
        rights.append(tr("Roads © OpenStreetMap contributors, ODbL"))
    data = [tr("Data: {names}", names=", ".join(names))] if names else []
    return " · ".join([*data, *dict.fromkeys(rights)])


def _attribution(layer: QgsMapLayer) -> str:
    """QGIS 3.38 moved it to the layer's server properties."""
    server = layer.serverProperties()
    return str((server if hasattr(server, "attribution") else layer).attribution())
