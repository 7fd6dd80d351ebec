"""What the maps of one study have in common: their scale of widths, and their units."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from qgis.core import QgsExpressionContextUtils, QgsMapLayerStyle, QgsProject, QgsVectorLayer

from ...engine.settings import UNITS, Units
from ..layers import scratch_layer
from .captions import IN_KM
from .dress import look_of, redress
from .look import Look

_UNITS_VARIABLE = "wardrop_units"
_SCALED = ("flows", "difference", "selected")
_HEADROOM = 1.25  # how far a result may outgrow the first one's scale before all get a new one


def share_scale(layers: Iterable[QgsVectorLayer | None]) -> None:
    """Draw the layers of each kind on one scale and in the first one's classes.

    Changes and selected trips are a fraction of the flows, and would vanish on the flows' scale.
    All layers also take the units that their project has chosen.
    """
    looks = [(layer, look) for layer in layers if layer is not None and (look := look_of(layer))]
    for layer, look in looks:
        wanted = replace(look, units=_chosen_units(layer.project()) or look.units)
        if look.style in _SCALED:
            first, *_ = alike = [other for _, other in looks if other.style == look.style]
            most = max(alike, key=lambda other: other.top / other.widest)
            fits = most.top / most.widest <= _HEADROOM * first.top / first.widest
            scale = first if fits else most
            wanted = replace(wanted, top=scale.top, widest=scale.widest, breaks=first.breaks)
        _restyle(layer, look, wanted)


def shown_units(project: QgsProject | None = None) -> Units:
    return UNITS[_chosen_units(project) or "km"]


def units_of(layer: QgsVectorLayer | None) -> Units:
    """Return the units in which a result is shown: the project's choice, or else its run's."""
    look = look_of(layer)
    chosen = _chosen_units(None if layer is None else layer.project())
    return UNITS[chosen or (look.units if look else "km")]


def set_units(key: str, project: QgsProject | None = None) -> None:
    """Show all the project's results in "km" or "mi"."""
    project = project or QgsProject.instance()
    QgsExpressionContextUtils.setProjectVariable(project, _UNITS_VARIABLE, UNITS[key].key)
    for layer in project.mapLayers().values():
        if (look := look_of(layer)) is not None and IN_KM.keys() & layer.fields().names():
            _restyle(layer, look, replace(look, units=key))


def _chosen_units(project: QgsProject | None) -> str:
    scope = QgsExpressionContextUtils.projectScope(project or QgsProject.instance())
    chosen = str(scope.variable(_UNITS_VARIABLE))
    return chosen if chosen in UNITS else ""


def _restyle(layer: QgsVectorLayer, before: Look, look: Look) -> None:
    if look == before:
        return
    manager = layer.styleManager()
    for name in set(manager.styles()) - {manager.currentStyle()}:
        blank, style = scratch_layer("", layer.fields(), layer.wkbType()), QgsMapLayerStyle()
        manager.style(name).writeToLayer(blank)
        if redress(blank, look):
            style.readFromLayer(blank)
            manager.removeStyle(name)
            manager.addStyle(name, style)
    if redress(layer, look):
        layer.triggerRepaint()
