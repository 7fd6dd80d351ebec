"""The object that QGIS loads: it adds the Processing provider, the toolbar button and the panel."""

from __future__ import annotations

import html
import sys
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsProject, QgsSettings
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..engine.core import tr
from ..engine.equilibrium import end_compiling
from ..plugin import dependencies, styles
from ..plugin.core import translation
from ..plugin.layers import attachments
from ..plugin.processing import WardropProvider
from ..plugin.running import cancel_all
from . import panel

_ICON = Path(__file__).resolve().parents[1] / "icons" / "wardrop.svg"
_PANEL_OPEN = "wardrop/panel_open"
_MENU = "Wardrop"


class WardropPlugin:
    """`iface` is None in qgis_process, which calls only `initProcessing`."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.action: QAction | None = None
        self.panel: Any = None  # made when it is first opened, so that QGIS starts no slower
        self._provider: WardropProvider | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            dependencies.activate()
            translation.install()
            # This outlives the plugin, as a compile that it started may do.
            QgsApplication.instance().aboutToQuit.connect(end_compiling)
            self._provider = WardropProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        attachments.watch(QgsProject.instance())
        self.action = QAction(QIcon(str(_ICON)), tr("Traffic assignment"), self.iface.mainWindow())
        self.action.setObjectName("wardrop_panel")
        self.action.setToolTip(tr("Wardrop: traffic assignment"))
        self.action.setCheckable(True)
        self.action.triggered.connect(self.show_panel)
        self.iface.addToolBarIcon(self.action)
        self.iface.addPluginToVectorMenu(_MENU, self.action)
        QgsProject.instance().layersAdded.connect(self._warn_of_newer_styles)
        self._warn_of_newer_styles(list(QgsProject.instance().mapLayers().values()))
        if QgsSettings().value(_PANEL_OPEN, False, type=bool):
            self.show_panel()

    def show_panel(self, shown: bool = True) -> None:
        if self.panel is None:
            self.panel = panel.Dock(self.iface)
            self.panel.visibilityChanged.connect(self._tick_action)
            self.iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.panel)
            self.iface.mainWindow().restoreDockWidget(self.panel)
            if not QgsSettings().contains(_PANEL_OPEN):
                self.panel.take_room()
            self.panel.closed.connect(lambda: _remember(False))
        self.panel.setUserVisible(shown)
        _remember(shown)

    def unload(self) -> None:
        if self.panel is not None:
            self.panel.blockSignals(True)
            self.panel.shut_down()
            self.iface.removeDockWidget(self.panel)
            self.panel.deleteLater()
            self.panel = None
        cancel_all()
        if self.action is not None:
            QgsProject.instance().layersAdded.disconnect(self._warn_of_newer_styles)
            self.iface.removeToolBarIcon(self.action)
            self.iface.removePluginVectorMenu(_MENU, self.action)
            self.action.deleteLater()
            self.action = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
        translation.uninstall()
        _list_modules_for_unloading()

    def _warn_of_newer_styles(self, layers: list[QgsMapLayer]) -> None:
        if warning := styles.newer_style_warning(layers):
            text = html.escape(warning)  # the bar would take a layer's name for markup
            self.iface.messageBar().pushMessage(_MENU, text, Qgis.MessageLevel.Warning, 0)

    def _tick_action(self, visible: bool) -> None:
        if self.action is not None:
            self.action.setChecked(visible)


def _list_modules_for_unloading() -> None:
    """QGIS forgets only the modules that it saw an import statement for.

    The others, such as the tools, would outlive an upgrade and be mixed with the new ones.
    """
    package = __name__.partition(".")[0]
    listed = getattr(qgis.utils, "_plugin_modules", {}).get(package, set())
    listed.update(name for name in list(sys.modules) if name.partition(".")[0] == package)


def _remember(is_open: bool) -> None:
    QgsSettings().setValue(_PANEL_OPEN, is_open)
