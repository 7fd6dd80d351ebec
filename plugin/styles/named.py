"""The named styles of result layers.

Styles are made as QML on the run's thread, so that the window only has to load them.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping

from qgis.core import (
    QgsExpressionContextUtils,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...engine.core import Table, listed, tr
from ...engine.tools import Output
from ..core import HINTS_PROPERTY, lasting_hints
from ..layers import empty_layer, scratch_layer, shape_name
from . import side
from .dress import LOOK, VIEW, dress, look_of, mark, themes_of
from .flows import FLOW_VIEWS
from .look import Look, is_newer, measure

_OVERLAYS = ("turns", "problems", "zone_times")
# An imported table may bring geometry along.
_PLAIN = {"Point": "nodes", "LineString": "lines", "Polygon": "zones"}
_SIDED = ("flows", "difference", "differences", "selected")


def documents(
    table: Table,
    output: Output,
    left: bool | None = None,
    car_units: bool = False,
    units: str = "km",
) -> dict[str, str]:
    """Return an output's styles as QML by name, the default first; none for a plain table."""
    if table.geometry is None:
        return {}
    style = output.style or _PLAIN.get(shape_name(table).removeprefix("Multi"))
    if style is None:
        return {}
    look = measure(table, style, left, car_units, units)
    blank = empty_layer(table, output.shape)
    blank.setCustomProperty(HINTS_PROPERTY, json.dumps(lasting_hints(table.hints)))
    return _documents(blank, look)


def install(layer: QgsVectorLayer, styles: Mapping[str, str]) -> None:
    """Make these the layer's named styles, and show the first."""
    if not styles:
        return
    manager = layer.styleManager()
    manager.reset()
    replaced = manager.currentStyle()
    for name, document in styles.items():
        manager.addStyle(name, QgsMapLayerStyle(document))
    manager.setCurrentStyle(next(iter(styles)))
    manager.removeStyle(replaced)


def installed(layer: QgsVectorLayer) -> dict[str, str]:
    """Return a layer's styles as the user has left them, the one that is shown first."""
    manager = layer.styleManager()
    names = dict.fromkeys([manager.currentStyle(), *manager.styles()])
    return {name: manager.style(name).xmlData() for name in names} if layer.isSpatial() else {}


def is_flow_layer(layer: QgsMapLayer | None) -> bool:
    return _style_of(layer) == "flows"


def has_sides(layer: QgsMapLayer) -> bool:
    """Return whether a layer draws each direction on its own side of the road."""
    return _style_of(layer) in _SIDED


def is_overlay(layer: QgsMapLayer) -> bool:
    """Return whether a layer is meant to be seen on top of the main result."""
    return _style_of(layer) in _OVERLAYS


def height(layer: QgsMapLayer, is_main: bool) -> int:
    """Return a number that is highest for the layer of a result that is drawn on top."""
    return 3 if is_overlay(layer) else 2 if is_main else int(layer.isSpatial())


def current_view(layer: QgsMapLayer) -> str | None:
    """Return the key in FLOW_VIEWS of the style that a layer of flows shows."""
    shown = layer.customProperty(VIEW) if is_flow_layer(layer) else None
    return next((key for key in FLOW_VIEWS if mark(key) == shown), None)


def show_view(layer: QgsVectorLayer, key: str) -> None:
    """Switch a layer of flows to one of FLOW_VIEWS."""
    if is_flow_layer(layer) and current_view(layer) != key:
        layer.styleManager().setCurrentStyle(restore_views(layer)[key])
        layer.triggerRepaint()


def restore_views(layer: QgsVectorLayer) -> dict[str, str]:
    """Give a layer of flows the views that it lacks, and return all their names by key.

    QGIS loads only the default style from a file, and a user may have deleted or renamed some.
    """
    look, manager, names = look_of(layer), layer.styleManager(), {}
    if manager.isDefault(manager.currentStyle()) and (shown := current_view(layer)):
        manager.renameStyle(manager.currentStyle(), tr(FLOW_VIEWS[shown]))
    held = {name: manager.style(name).xmlData() for name in manager.styles()}
    for key, title in FLOW_VIEWS.items():
        names[key] = next((name for name in held if f'"{mark(key)}"' in held[name]), "")
        if not names[key] and look is not None:
            blank = scratch_layer("", layer.fields(), layer.wkbType())
            (document,) = _documents(blank, look, key).values()
            names[key] = f"{tr(title)} (Wardrop)" if tr(title) in held else tr(title)
            manager.addStyle(names[key], QgsMapLayerStyle(document))
    return names


def drives_on_left(layer: QgsMapLayer, project: QgsProject | None = None) -> bool:
    scope = QgsExpressionContextUtils.projectScope(project or QgsProject.instance())
    if scope.variable(side.VARIABLE):
        return scope.variable(side.VARIABLE) == "left"
    look = look_of(layer)
    return look is not None and look.left


def set_driving_side(
    layer: QgsMapLayer | None, left: bool | None, project: QgsProject | None = None
) -> None:
    """Draw the traffic of all the project's results on one side or, with None, each on its own."""
    project = project or QgsProject.instance()
    if left is None:
        QgsExpressionContextUtils.removeProjectVariable(project, side.VARIABLE)
    else:
        chosen = "left" if left else "right"
        QgsExpressionContextUtils.setProjectVariable(project, side.VARIABLE, chosen)
    for other in [layer, *project.mapLayers().values()]:
        if other is not None and look_of(other):
            other.triggerRepaint()


def newer_style_warning(layers: Iterable[QgsMapLayer]) -> str:
    """Return what to tell the user if any of the layers was styled by a later version."""
    names = [layer.name() for layer in layers if is_newer(layer.customProperty(LOOK))]
    if not names:
        return ""
    return tr(
        "These layers were styled by a newer Wardrop: {layers}. They are drawn as they were "
        "saved. Update the plugin to work with them in the panel.",
        layers=listed(names),
    )


def _style_of(layer: QgsMapLayer | None) -> str | None:
    look = look_of(layer)
    return None if look is None else look.style


def _documents(blank: QgsVectorLayer, look: Look, only: str | None = None) -> dict[str, str]:
    themes = [theme for theme in themes_of(look) if only in (None, theme.key)]
    if not themes:
        return {dress(blank, look, None): _document(blank)}
    return {dress(blank, look, theme): _document(blank) for theme in themes}


def _document(layer: QgsVectorLayer) -> str:
    document = QDomDocument()
    layer.exportNamedStyle(document)
    return document.toString()
