"""The docked panel: the install view until the engine can run, and then the pages."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...engine.core import tr
from ...plugin import dependencies
from ..compare import ComparePage
from ..counts import CountsPage
from ..explore import ExplorePage
from ..model import ModelPage
from ..result import ResultPage
from ..session import RunView, Session
from ..whatif import WhatIfPage
from ..widgets import Tone, column, lines, style_sheet
from .install_view import InstallView


class Pages(QWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__()
        self.runner = RunView()
        self.session = session = Session(iface, self.runner, self)
        self.model = ModelPage(session)
        self.result = ResultPage(session)
        self.whatif = WhatIfPage(session)
        self.explore = ExplorePage(session)
        self.counts = CountsPage(session)
        self.compare = ComparePage(session)
        self.tabs = QTabWidget()
        self.tabs.setDocumentMode(True)
        # In a narrow dock, or with a long translation, every page stays in sight.
        self.tabs.setUsesScrollButtons(False)
        self.tabs.tabBar().setStyleSheet("QTabBar::tab { padding: 0.3em 0.15em; }")
        self.tabs.tabBar().setExpanding(True)
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self.tabs.addTab(self.model, tr("Model"))
        self.tabs.addTab(self.result, tr("Result"))
        self.tabs.addTab(self.whatif, tr("What if"))
        self.tabs.addTab(self.compare, tr("Compare"))
        self.tabs.addTab(self.explore, tr("Explore"))
        self.tabs.addTab(self.counts, tr("Counts"))
        self.setLayout(column(self.tabs))
        self.model.hold(self.runner)
        self.model.assigned.connect(self._show_result)
        session.marks.clicked.connect(self._show_result)
        session.work.study_failed.connect(self._show_model)
        session.work.scenario_failed.connect(self._show_whatif)
        session.runs.changed.connect(self._mark_tabs)
        self.tabs.currentChanged.connect(self._turned)
        session.load()
        self.runner.compile()

    def put_tools_down(self) -> None:
        drawing = self.whatif.toolbox.tools.values()
        for tool in (self.model.folds.junction_tool, *drawing, *self.explore.tools.values()):
            tool.put_down()

    def shut_down(self) -> None:
        self.runner.shut_down()
        self.model.shut_down()
        self.whatif.shut_down()
        self.explore.shut_down()
        self.session.shut_down()

    def _turned(self) -> None:
        self.put_tools_down()
        self.tabs.currentWidget().hold(self.runner)
        self.session.freshness.look_soon()

    def _mark_tabs(self) -> None:
        runs = self.session.runs
        stale = any(run.stale and run.has_result for run in runs.own())
        self.tabs.setTabIcon(
            self.tabs.indexOf(self.result), Tone.WARNING.icon() if stale else QIcon()
        )
        self.tabs.setTabVisible(self.tabs.indexOf(self.compare), len(runs.with_results()) > 1)

    def _show_whatif(self) -> None:
        self.tabs.setCurrentWidget(self.whatif)

    def _show_result(self) -> None:
        self.tabs.setCurrentWidget(self.result)

    def _show_model(self) -> None:
        self.tabs.setCurrentWidget(self.model)


class Dock(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__("Wardrop", iface.mainWindow())
        self.setObjectName("WardropPanel")
        self._iface = iface
        self.setStyleSheet(style_sheet())
        self.pages: Pages | None = None
        self.installer: InstallView | None = None
        if dependencies.missing():
            self.installer = InstallView()
            self.installer.installed.connect(self._show_pages)
            self.setWidget(self.installer)
        else:
            self._show_pages()
        self.closed.connect(self._put_tools_down)

    def take_room(self) -> None:
        """Widen the panel on its first appearance; QGIS remembers what the user makes of it."""
        QTimer(self, singleShot=True, timeout=self._widen).start()

    def _widen(self) -> None:
        width = max(self.width(), lines(self, 27))
        self._iface.mainWindow().resizeDocks([self], [width], Qt.Orientation.Horizontal)

    def shut_down(self) -> None:
        if self.installer is not None:
            self.installer.cancel()
        if self.pages is not None:
            self.pages.shut_down()

    def _show_pages(self) -> None:
        self.pages = Pages(self._iface)
        self.setWidget(self.pages)
        if self.installer is not None:
            self.installer.deleteLater()
            self.installer = None

    def _put_tools_down(self) -> None:
        if self.pages is not None:
            self.pages.put_tools_down()
