"""What happens to the project's layers, as signals that end with the panel."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsLayerTreeView
from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...engine.core import InputError
from ...plugin.core import Record
from ...plugin.running import record_of


class ProjectWatch(QObject):
    layers_changed = pyqtSignal()  # once QGIS has finished adding, removing or renaming
    selection_changed = pyqtSignal()
    content_changed = pyqtSignal(str)  # the id of a layer with new fields, values or filter
    data_changed = pyqtSignal()  # of any layer, with each unsaved edit too

    def __init__(self, parent: QObject, tree_view: QgsLayerTreeView) -> None:
        super().__init__(parent)
        self.tree_view = tree_view
        self._records: dict[tuple[str, str], Record | None] = {}
        self.revisions: Counter[str] = Counter()  # how often each layer's data has changed, by id
        self._later = QTimer(self, singleShot=True)
        self._later.timeout.connect(self.layers_changed)
        project = QgsProject.instance()
        project.layersAdded.connect(self._added)
        project.layersRemoved.connect(self._changed)
        # While a project is read, its layers exist before the layer list knows them.
        project.readProject.connect(self._changed)
        project.layerTreeRoot().addedChildren.connect(self._changed)
        self._added(project.mapLayers().values())

    def record(self, layer: QgsMapLayer | None) -> Record | None:
        """Return what made a layer, if Wardrop did. Each layer's file is asked only once."""
        if not isinstance(layer, QgsVectorLayer):
            return None
        key = (layer.id(), layer.source())
        if key not in self._records:
            try:
                self._records[key] = record_of(layer)
            except InputError:
                self._records[key] = None
        return self._records[key]

    def _added(self, layers: Iterable[QgsMapLayer]) -> None:
        for layer in layers:
            layer.nameChanged.connect(self._changed)
            if isinstance(layer, QgsVectorLayer):
                layer.selectionChanged.connect(self.selection_changed)
                relay = _Relay(self, layer)
                for signal in (
                    layer.updatedFields,
                    layer.subsetStringChanged,
                    layer.editingStopped,
                ):
                    signal.connect(relay.emit_id)
                    signal.connect(self.data_changed)
                for signal in (
                    layer.dataChanged,
                    layer.layerModified,
                    layer.afterRollBack,
                    layer.afterCommitChanges,
                    layer.crsChanged,
                    layer.dataSourceChanged,
                ):
                    signal.connect(relay.count_revision)
        self._changed()

    def _changed(self) -> None:
        self._later.start()


class _Relay(QObject):
    """Adds the layer's id to its signals, and goes when the layer does."""

    def __init__(self, watch: ProjectWatch, layer: QgsVectorLayer) -> None:
        super().__init__(watch)
        self._layer_id = layer.id()
        layer.willBeDeleted.connect(self.deleteLater)

    def emit_id(self) -> None:
        self.parent().content_changed.emit(self._layer_id)

    def count_revision(self) -> None:
        self.parent().revisions[self._layer_id] += 1
        self.parent().data_changed.emit()
