"""The example town as layers of a project."""

from __future__ import annotations

from pathlib import Path

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsProject,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...engine.core import Monitor, tr
from ...engine.example import example_town
from ..core import Worker
from ..layers import attach, open_layer
from ..layers.geopackage import Content, write_package
from .outputs import new_group
from .results import Results
from .task import Task


class ExampleTask(Task):
    """Draws the town in the background. When it has ended, `layers` are in the project."""

    def __init__(self, project: QgsProject | None = None) -> None:
        super().__init__(tr("Wardrop: open the example"), project)
        self.layers: dict[str, QgsVectorLayer] = {}
        self._town: Results | None = None

    def work(self) -> None:
        self._town = Worker(lambda _: _passing_town()).run(self.report, lambda: self.cancelled)

    def conclude(self) -> None:
        if self._town is not None and not self.cancelled:
            self.layers = add_town(attach(self._town.path, self.project), self.project)


def load_example(project: QgsProject | None = None) -> dict[str, QgsVectorLayer]:
    """Add the town to a project at once, and return its "roads", "zones" and "demand"."""
    project, town = project or QgsProject.instance(), _passing_town()
    return add_town(attach(town.path, project), project)


def write_town(path: Path) -> None:

    contents = [Content(key, table) for key, table in example_town().items()]
    write_package(path, contents, Monitor(None, "write"))


def _passing_town() -> Results:
    town = Results("", {})
    write_town(town.path)
    return town


def add_town(path: Path, project: QgsProject) -> dict[str, QgsVectorLayer]:
    """Add the layers that `write_town` wrote, and return those that an assignment takes."""
    titles = {
        "roads": tr("Roads"),
        "water": tr("River"),
        "zones": tr("Zones"),
        "demand": tr("Morning peak trips"),
    }
    layers = {key: open_layer(path, key, title, project) for key, title in titles.items()}
    for key, symbol in _symbols().items():
        layers[key].setRenderer(QgsSingleSymbolRenderer(symbol))
    if not project.crs().isValid() or not project.count():
        project.setCrs(layers["roads"].crs())
    project.addMapLayers(list(layers.values()), False)
    group = new_group(project, tr("Example town"))
    for layer in layers.values():
        group.addLayer(layer)
    del layers["water"]
    return layers


def _symbols() -> dict[str, QgsSymbol]:
    roads = QgsLineSymbol.createSimple({"line_color": "#b4b8bc", "capstyle": "round"})
    roads.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeWidth,
        QgsProperty.fromExpression('scale_linear("capacity", 400, 4000, 0.14, 0.7)'),
    )
    zones = {"color": "#f5f3ee", "outline_color": "#ffffff", "outline_width": "0.4"}
    return {
        "roads": roads,
        "water": QgsFillSymbol.createSimple({"color": "#d9e8f0", "outline_style": "no"}),
        "zones": QgsFillSymbol.createSimple(zones),
    }
