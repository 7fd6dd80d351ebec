"""A result: its verdict, totals, map styles and bottlenecks.

All of it is read from the layer, so that it is there again when the project is reopened.
"""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtWidgets import QGridLayout, QPushButton

from ...engine.core import tr
from ...engine.settings import Units
from ...plugin import styles
from ...plugin.core import Record, defined, number
from ..forms import SettingsForm
from ..runs import Run
from ..session import Figures, Keeper, Publisher, RunBar, Session, Verdict
from ..widgets import (
    STRETCH,
    Column,
    GapPlot,
    Page,
    PlaceList,
    button,
    choice,
    fold,
    gap,
    group,
    labelled,
    paragraph,
)


class ResultPage(Page):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._told: Record | None = None
        self._empty = paragraph(tr("Run the model, and its result appears here."), quiet=True)
        self.bar = RunBar(session, session.runs.with_results)
        self.verdict = Verdict()
        self.totals = Figures()
        self.views = {key: self._view_button(key) for key in styles.FLOW_VIEWS}
        self.difference_button = button(tr("Difference from the base"), "", self._show_difference)
        self.difference_button.setCheckable(True)
        self.side = choice({"right": tr("Right"), "left": tr("Left")})
        self.side.activated.connect(self._set_side)
        self.units = SettingsForm(session.study, ["units"])
        self.bottlenecks = PlaceList(session.canvas, tr("Worst bottlenecks"), _columns())
        self._worst = group(paragraph(tr("Worst bottlenecks"), bold=True), self.bottlenecks)
        self.details = paragraph()
        self.plot = GapPlot()
        self._convergence = fold(tr("Convergence and details"), self.plot, self.details)
        self.keeper = Keeper(session)
        self.publisher = Publisher(session, self._reported, self.keeper.notice)
        self.keeper.add_button(self.publisher.layout_button)
        self.keeper.add_button(self.publisher.report_button)
        self._lay_out()
        session.runs.changed.connect(self._show)
        session.canvas.layersChanged.connect(self._show_style)
        session.study.edited.connect(self._follow_side)
        session.study.edited.connect(self._follow_units)
        session.loaded.connect(self._note_settings)
        self._side_set: str = session.study.value("driving_side")
        self._units_set = session.units()
        self._show()

    def _lay_out(self) -> None:
        views = QGridLayout()
        for position, view in enumerate(self.views.values()):
            views.addWidget(
                view, *((0, 3 * position, 1, 3) if position < 2 else (1, 2 * position - 4, 1, 2))
            )
        mapping = group(paragraph(tr("Map"), bold=True), self.difference_button, views)
        side = labelled(tr("Traffic drives on the"), self.side)
        self._body = group(
            self.verdict, self.totals, gap(), mapping, gap(), self._worst, side, self.units,
            self._convergence,
        )  # fmt: skip
        self._body.layout().setStretchFactor(self._worst, 1)
        self.fill(self.bar, self._empty, self._body, STRETCH, footer=[self.keeper])
        self.widget().layout().setStretchFactor(self._body, 1000)

    def _reported(self) -> list[Run]:
        runs = self._session.runs
        return [runs.chosen] if runs.chosen.scenario is None else [runs.base, runs.chosen]

    def _view_button(self, key: str) -> QPushButton:
        view = button(tr(styles.FLOW_VIEWS[key]), "", lambda: self._show_view(key))
        view.setCheckable(True)
        return view

    def _show_view(self, key: str) -> None:
        if (layer := self._session.flows()) is not None:
            styles.show_view(layer, key)
            self._session.runs.choose(self._session.runs.chosen)

    def _show_difference(self) -> None:
        run = self._session.runs.chosen
        self._session.runs.choose(run, run.difference())

    def _set_side(self) -> None:
        self._session.study.set_value("driving_side", self.side.currentData())
        self._draw_on(self.side.currentData())

    def _follow_side(self) -> None:
        """Redraw only when the setting changes, since the user may have set the variable too."""
        side = self._session.study.value("driving_side")
        if side != self._side_set:
            self._side_set = side
            self._draw_on(side)

    def _follow_units(self) -> None:
        if self._session.units() != self._units_set:
            self._units_set, self._told = self._session.units(), None
            styles.set_units(self._units_set.key)
            self._session.runs.changed.emit()

    def _note_settings(self) -> None:
        self._units_set = self._session.units()
        self._side_set = self._session.study.value("driving_side")

    def _draw_on(self, side: str) -> None:
        layer = self._session.flows()
        styles.set_driving_side(layer, {"left": True, "right": False}.get(side))
        self._show_style()

    def _show(self) -> None:
        layer = self._session.flows()
        record = self._session.watch.record(layer)
        self._empty.setVisible(layer is None)
        for part in (self._body, self.footer):
            part.setVisible(layer is not None)
        self.keeper.offer(layer)
        self.publisher.enable()
        self._show_style()
        if record is None:
            self.verdict.notice.clear()
        if record is None or record is not self._told:
            for part in (self.verdict, self.totals, self._worst, self._convergence):
                part.setVisible(record is not None)
            if layer is not None and record is not None:
                self._show_record(layer, record)
        self._told = record

    def _show_style(self) -> None:
        run = self._session.runs.chosen
        layer, difference = run.flows(), run.difference()
        if layer is None:
            return
        on_map = difference in QgsProject.instance().layerTreeRoot().checkedLayers()
        self.difference_button.setVisible(difference is not None)
        self.difference_button.setChecked(on_map)
        for key, view in self.views.items():
            view.setChecked(key == styles.current_view(layer) and not on_map)
            view.setEnabled(styles.is_flow_layer(layer))
        self.side.setCurrentIndex(int(styles.drives_on_left(layer)))

    def _show_record(self, layer: QgsVectorLayer, record: Record) -> None:
        # The third sentence of a base explains the trips that stay within their zone.
        leading = 2 + bool(record.tool == "assign" and record.summary["trips"]["intrazonal"])
        self.verdict.tell_record(record, leading)
        self.details.setText("\n\n".join(record.verdict[leading:]))
        self.totals.show_rows(_totals(record.summary, self._session.units()))
        self.plot.reset(record.settings["gap"], record.history())
        worst = record.details.get("bottlenecks", [])
        self.bottlenecks.show_rows(layer, {link["link"] + 1: _bottleneck(link) for link in worst})
        self._worst.setVisible(bool(worst))


def _totals(summary: dict[str, Any], units: Units) -> list[list[str]]:
    def figure(key: str, unit: float = 1.0) -> str:
        total = number(defined(summary["totals"][key]) / unit)
        change = summary.get("changes", {}).get(key, {}).get("change")
        return total if change is None else f"{total} ({number(change / unit, signed=True)})"

    rows = [
        [tr("Vehicle-hours"), figure("vehicle_hours")],
        [units.vehicle_distance, figure("vehicle_km", units.km)],
        [tr("Vehicle-hours of delay"), figure("delay_hours")],
    ]
    if summary["price_of_anarchy"] is not None:
        rows.append(
            [tr("System optimum: price of anarchy"), number(summary["price_of_anarchy"], 4)]
        )
    return rows


def _columns() -> list[Column]:
    return [
        Column(tr("Road"), tr("Its name or id, and its direction. Click a row to go there.")),
        Column(tr("Flow"), tr("Car units in the period"), 0),
        Column(tr("V/C"), tr("Volume over capacity"), 2),
        Column(tr("Delay (h)"), tr("Vehicle-hours lost by all traffic on the link"), 1),
    ]


def _bottleneck(link: dict[str, Any]) -> list[Any]:
    way = link["direction"]
    name = f"{link['name']} ({way})" if link["name"] else f"{link['road_id']} {way}"
    return [name, *(defined(link[key]) for key in ("flow", "vc_ratio", "delay_hours"))]
