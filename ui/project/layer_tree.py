"""Results in the layer list. The user's own layers are never touched here."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayerTreeGroup,
    QgsLayoutItemMap,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas

from ...plugin import styles
from ...plugin.layers import file_of, is_attached
from .project_watch import ProjectWatch


def group_of(layer: QgsVectorLayer) -> QgsLayerTreeGroup | None:
    root = QgsProject.instance().layerTreeRoot()
    node = root.findLayer(layer.id())
    return None if node is None or node.parent() is root else node.parent()


def full_name(layer: QgsVectorLayer) -> str:
    group = group_of(layer)
    return str(layer.name() if group is None else f"{group.name()} › {layer.name()}")


def name_group(layer: QgsVectorLayer, name: str) -> None:
    """Name the group of a result, unless the user has put it among other layers."""
    group = group_of(layer)
    files = (
        set()
        if group is None
        else {file_of(node.layer()) for node in group.findLayers() if node.layer()}
    )
    if group is not None and len(files) == 1:
        group.setName(name)


def hide_results(watch: ProjectWatch, but: Iterable[QgsVectorLayer]) -> None:
    """Switch other results off, since two sets of bands on the same roads cannot be read."""
    spared = {layer.id() for layer in but}
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        layer = node.layer()
        if node.layerId() not in spared and (styles.is_flow_layer(layer) or watch.record(layer)):
            group = group_of(layer)
            members = group.findLayers() if group is not None else []
            whole = bool(members) and all(
                watch.record(member.layer()) and member.layerId() not in spared
                for member in members
            )
            hidden = group if whole and group is not None else node
            hidden.setItemVisibilityChecked(False)
            hidden.setExpanded(False)


def bring_forward(
    watch: ProjectWatch, layer: QgsVectorLayer, instead_of: Iterable[Any] = ()
) -> None:
    """Make a result the one that the map shows. Of its run's layers, only `instead_of` give way."""
    node = QgsProject.instance().layerTreeRoot().findLayer(layer.id())
    if node is not None:
        rivals = {other.id() for other in instead_of if other is not None} - {layer.id()}
        hide_results(
            watch, but=[each for each in siblings(watch, layer) if each.id() not in rivals]
        )
        node.setItemVisibilityCheckedParentRecursive(True)
        node.setExpanded(True)
        # The view opens neither a group that was added empty, nor the parts of a legend.
        watch.tree_view.expand(watch.tree_view.node2index(node.parent()))
        watch.tree_view.expandRecursively(watch.tree_view.node2index(node))
        fold_hidden(watch, siblings(watch, layer))


def fold_hidden(watch: ProjectWatch, layers: Iterable[QgsVectorLayer]) -> None:
    """Close the legends of the layers that are switched off."""
    for node in map(QgsProject.instance().layerTreeRoot().findLayer, layers):
        if node is not None and not node.itemVisibilityChecked():
            watch.tree_view.collapse(watch.tree_view.node2index(node))


def siblings(watch: ProjectWatch, layer: QgsVectorLayer) -> list[QgsVectorLayer]:
    """Return the project's layers that one run made together with this one."""

    def run_of(other: Any) -> object:
        record = watch.record(other)
        return record and (record.tool, record.summary, file_of(other))

    run = run_of(layer)
    layers = QgsProject.instance().mapLayers().values()
    return [other for other in layers if run_of(other) == run] if run else [layer]


def discard(layer_ids: Iterable[str]) -> None:
    """Remove the results that are neither kept nor printed, and their group if it is then empty."""
    project = QgsProject.instance()
    layers = [layer for layer in map(project.mapLayer, list(layer_ids)) if layer is not None]
    printed = _in_layouts(project)
    for layer in layers:
        if is_attached(layer, project) and layer.id() not in printed:
            group = group_of(layer)
            project.removeMapLayer(layer.id())
            if group is not None and not group.children():
                group.parent().removeChildNode(group)


def _in_layouts(project: QgsProject) -> set[str]:
    items = (item for layout in project.layoutManager().printLayouts() for item in layout.items())
    maps = (item for item in items if isinstance(item, QgsLayoutItemMap))
    return {layer.id() for item in maps for layer in item.layers()}


def unstretch(watch: ProjectWatch, layer: QgsVectorLayer) -> bool:
    """Give a map in degrees the local UTM zone, if it holds nothing but results."""
    project = QgsProject.instance()
    spatial = [each for each in project.mapLayers().values() if each.isSpatial()]
    in_degrees = layer.crs().isGeographic() and project.crs() == layer.crs()
    if not in_degrees or layer.extent().isEmpty() or not all(map(watch.record, spatial)):
        return False
    centre = layer.extent().center()
    code = (32601 if centre.y() >= 0 else 32701) + int((centre.x() + 180) // 6) % 60
    project.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{code}"))
    return True


def zoom_to(canvas: QgsMapCanvas, layer: QgsVectorLayer, unless_in_view: bool = False) -> None:
    if not layer.isSpatial() or layer.extent().isEmpty():
        return
    box = QgsRectangle(canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent()))
    if not (unless_in_view and canvas.extent().intersects(box)):
        box.scale(1.05)
        canvas.setExtent(box)
        canvas.refresh()
