"""Marks in the layer list on the results that are out of date."""

from __future__ import annotations

from qgis.core import QgsLayerTreeNode, QgsProject
from qgis.gui import QgsLayerTreeView, QgsLayerTreeViewIndicator
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.core import tr
from ..widgets import Tone, tip
from .run_list import RunList


class TreeMarks(QObject):
    """They are no part of the project, so opening one to look at it changes nothing."""

    clicked = pyqtSignal()

    def __init__(self, runs: RunList, view: QgsLayerTreeView) -> None:
        super().__init__(runs)
        self._runs, self._view = runs, view
        self._marks: list[tuple[QgsLayerTreeNode, QgsLayerTreeViewIndicator]] = []
        runs.changed.connect(self._refresh)
        # The view would keep the marks of a deleted node, and show them on the next one made.
        QgsProject.instance().layerTreeRoot().willRemoveChildren.connect(self.clear)

    def clear(self) -> None:
        while self._marks:
            node, mark = self._marks.pop()
            if not sip.isdeleted(node):
                self._view.removeIndicator(node, mark)
            mark.deleteLater()

    def _refresh(self) -> None:
        self.clear()
        root = QgsProject.instance().layerTreeRoot()
        for run in self._runs.own():
            layer_ids = [*run.layer_ids.values(), *run.answer_ids] if run.stale else []
            nodes = [node for node in map(root.findLayer, layer_ids) if node is not None]
            groups = [node.parent() for node in nodes if node.parent() is not root]
            for node in (*nodes, *groups):
                if not any(node is marked for marked, _ in self._marks):
                    self._mark(node, tr("Out of date. {reason}", reason=run.stale))
        self._view.viewport().update()

    def _mark(self, node: QgsLayerTreeNode, text: str) -> None:
        mark = QgsLayerTreeViewIndicator(self)
        mark.setIcon(Tone.WARNING.icon())
        mark.setToolTip(tip(text))
        mark.clicked.connect(self.clicked)
        self._view.addIndicator(node, mark)
        self._marks.append((node, mark))
