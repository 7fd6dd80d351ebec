"""A result: its verdict, totals, map styles and bottlenecks.

All of it is read from the layer, so that it is there again when the project is reopened.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QGridLayout, QPushButton

from ...engine.core import tr
from ...plugin import styles
from ...plugin.core import Record, defined, number
from ..forms import ask_for_file
from ..project import bring_forward, full_name
from ..session import Figures, Keeper, Session, Verdict
from ..widgets import (
    STRETCH,
    Column,
    GapPlot,
    Page,
    PlaceList,
    Tone,
    button,
    choice,
    fold,
    gap,
    group,
    labelled,
    paragraph,
    tip,
)


class ResultPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._empty = paragraph(tr("Run the model, and its result appears here."), quiet=True)
        self.chooser = choice({}, tr("The project's results. Choose one to see it on the map."))
        self.chooser.setAccessibleName(tr("Result"))
        self.chooser.activated.connect(self._choose)
        self.verdict = Verdict()
        self.totals = Figures()
        self.views = {key: self._view_button(key) for key in styles.FLOW_VIEWS}
        self.side = choice({"right": tr("Right"), "left": tr("Left")})
        self.side.activated.connect(self._set_side)
        self.bottlenecks = PlaceList(session.canvas, tr("Worst bottlenecks"), _columns())
        self._worst = group(paragraph(tr("Worst bottlenecks"), bold=True), self.bottlenecks)
        self.details = paragraph()
        self.plot = GapPlot()
        self._convergence = fold(tr("Convergence and details"), self.plot, self.details)
        self.keeper = Keeper(session)
        self.report_button = button(tr("Report…"), "", self._ask_for_report, "/mIconHtml.svg")
        self.keeper.add_button(self.report_button)
        self._lay_out()
        session.flows_changed.connect(self._show)
        session.watch.layers_changed.connect(self._list_results)
        session.study.edited.connect(self._follow_side)
        session.loaded.connect(self._note_side)
        session.runner.busy_changed.connect(self._offer_report)
        self._side_set: str = session.study.value("driving_side")
        self._show()

    def _lay_out(self) -> None:
        views = QGridLayout()
        for position, view in enumerate(self.views.values()):
            views.addWidget(
                view, *((0, 3 * position, 1, 3) if position < 2 else (1, 2 * position - 4, 1, 2))
            )
        side = labelled(tr("Traffic drives on the"), self.side)
        mapping = group(paragraph(tr("Map"), bold=True), views, side)
        self._body = group(
            self.chooser, self.verdict, self.totals, gap(), mapping, gap(), self._worst,
            self._convergence, self.keeper,
        )  # fmt: skip
        self._body.layout().setStretchFactor(self._worst, 1)
        self.fill(self._empty, self._body, STRETCH)
        self.widget().layout().setStretchFactor(self._body, 1000)

    def write_report(self, path: str, then_open: bool = False) -> None:
        from ...plugin.report import ReportTask  # loads shapely

        session, flows = self._session, self._session.flows()
        record = session.watch.record(flows)
        if flows is None or record is None or session.runner.task is not None:
            return

        def written(_task: ReportTask) -> None:
            self.keeper.notice.say(tr("The report is in {path}.", path=path), Tone.GOOD)
            if then_open:
                QDesktopServices.openUrl(QUrl.fromLocalFile(path))

        backdrop = [layer for layer in session.canvas.layers() if _is_backdrop(session, layer)]
        self.keeper.notice.clear()
        task = ReportTask(path, record, flows, session.counted.get(flows.id()), backdrop)
        session.runner.start(task, written, lambda error: self.keeper.notice.say(str(error)))

    def _ask_for_report(self) -> None:
        if path := ask_for_file(self, tr("Report"), tr("Web page (*.html)"), "report.html"):
            self.write_report(path, then_open=True)

    def _view_button(self, key: str) -> QPushButton:
        view = button(tr(styles.FLOW_VIEWS[key]), "", lambda: self._show_view(key))
        view.setCheckable(True)
        return view

    def _show_view(self, key: str) -> None:
        if (layer := self._session.flows()) is not None:
            styles.show_view(layer, key)
            bring_forward(self._session.watch, layer)
            self._show_style(layer)

    def _set_side(self) -> None:
        self._session.study.set_value("driving_side", self.side.currentData())
        self._draw_on(self.side.currentData())

    def _follow_side(self) -> None:
        """Redraw only when the setting changes, since the user may have set the variable too."""
        side = self._session.study.value("driving_side")
        if side != self._side_set:
            self._side_set = side
            self._draw_on(side)

    def _note_side(self) -> None:
        self._side_set = self._session.study.value("driving_side")

    def _draw_on(self, side: str) -> None:
        layer = self._session.flows()
        styles.set_driving_side(layer, {"left": True, "right": False}.get(side))
        if layer is not None:
            self._show_style(layer)

    def _choose(self) -> None:
        self._session.show_flows(self.chooser.currentData())
        if (layer := self._session.flows()) is not None:
            bring_forward(self._session.watch, layer)

    def _list_results(self) -> None:
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        nodes = [node for node in nodes if self._is_flows(node.layer())]
        self.chooser.clear()
        for node in nodes:
            self.chooser.addItem(full_name(node.layer()), node.layerId())
        self.chooser.setVisible(len(nodes) > 1)
        if (layer := self._session.flows()) is not None:
            self.chooser.setCurrentIndex(self.chooser.findData(layer.id()))
        else:
            visible_first = sorted(nodes, key=lambda node: not node.isVisible())
            self._session.show_flows(visible_first[0].layerId() if nodes else "")

    def _is_flows(self, layer: Any) -> bool:
        record = self._session.watch.record(layer)
        if record is None:
            return styles.is_flow_layer(layer)
        return (record.tool, record.output) == ("assign", "output")

    def _show(self) -> None:
        layer = self._session.flows()
        self._empty.setVisible(layer is None)
        self._body.setVisible(layer is not None)
        self.keeper.offer(layer)
        if layer is None:
            self.verdict.notice.clear()
            return
        self.chooser.setCurrentIndex(self.chooser.findData(layer.id()))
        self._show_style(layer)
        self._offer_report()
        record = self._session.watch.record(layer)
        for part in (self.verdict, self.totals, self._worst, self._convergence):
            part.setVisible(record is not None)
        if record is not None:
            self._show_record(layer, record)

    def _show_style(self, layer: QgsVectorLayer) -> None:
        for key, view in self.views.items():
            view.setChecked(key == styles.current_view(layer))
            view.setEnabled(styles.is_flow_layer(layer))
        self.side.setCurrentIndex(int(styles.drives_on_left(layer)))

    def _offer_report(self) -> None:
        recorded = self._session.watch.record(self._session.flows()) is not None
        self.report_button.setEnabled(recorded and self._session.runner.task is None)
        self.report_button.setToolTip(
            tip(
                tr("One web page with the inputs, assumptions, map, convergence and totals.")
                if recorded
                else tr(
                    "This layer has no record of its run. For a report, run the model in this "
                    "panel, or write the flows to a GeoPackage."
                )
            )
        )

    def _show_record(self, layer: QgsVectorLayer, record: Record) -> None:
        summary, trips = record.summary, record.summary["trips"]
        doubtful = trips["unreachable"] + trips["unknown_zone"] > 0 or summary["warnings"]
        tone = Tone.ERROR if not record.converged else Tone.WARNING if doubtful else Tone.GOOD
        assumed = [assumption["message"] for assumption in summary["assumptions"]]
        self.verdict.tell(record.verdict[:2], tone, summary["warnings"], assumed)
        self.details.setText("\n\n".join(record.verdict[2:]))
        self.totals.show_rows(_totals(summary))
        self.plot.reset(record.settings["gap"], record.history())
        worst = record.details["bottlenecks"]
        self.bottlenecks.show_rows(layer, {link["link"] + 1: _bottleneck(link) for link in worst})
        self._worst.setVisible(bool(worst))


def _is_backdrop(session: Session, layer: Any) -> bool:
    """Web maps are left out: their tiles may never come."""
    local = isinstance(layer, QgsVectorLayer) and layer.providerType() in ("ogr", "memory")
    return local and not session.watch.record(layer) and not styles.is_flow_layer(layer)


def _totals(summary: dict[str, Any]) -> list[list[str]]:
    totals = {key: defined(value) for key, value in summary["totals"].items()}
    rows = [
        [tr("Vehicle-hours"), number(totals["vehicle_hours"])],
        [tr("Vehicle-km"), number(totals["vehicle_km"])],
        [tr("Vehicle-hours of delay"), number(totals["delay_hours"])],
    ]
    if summary["price_of_anarchy"] is not None:
        rows.append(
            [tr("System optimum: price of anarchy"), number(summary["price_of_anarchy"], 4)]
        )
    return rows


def _columns() -> list[Column]:
    return [
        Column(tr("Road"), tr("Its name, id and direction. Click a row to go there.")),
        Column(tr("Flow"), tr("Car units in the period"), 0),
        Column(tr("V/C"), tr("Volume over capacity"), 2),
        Column(tr("Delay (h)"), tr("Vehicle-hours lost by all traffic on the link"), 1),
    ]


def _bottleneck(link: dict[str, Any]) -> list[Any]:
    road = f"{link['road_id']} {link['direction']}"
    name = f"{link['name']} ({road})" if link["name"] else road
    return [name, *(defined(link[key]) for key in ("flow", "vc_ratio", "delay_hours"))]
