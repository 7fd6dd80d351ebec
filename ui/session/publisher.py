"""The buttons that turn runs into a report or a print layout."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProject, QgsReferencedRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...engine.core import InputError, tr
from ...engine.model import Outcome
from ...engine.tools import COUNTS, ESTIMATE
from ...plugin import styles
from ...plugin.core import Record
from ..forms import ask_for_file
from ..project import full_name
from ..runs import Run
from ..widgets import Notice, Tone, button, tip
from .state import Session


class Publisher(QObject):
    """`covered` returns the runs of the report, the base first. `notice` tells how it went."""

    def __init__(self, session: Session, covered: Callable[[], list[Run]], notice: Notice) -> None:
        super().__init__(notice)
        self._session, self._covered, self._notice = session, covered, notice
        self.report_button = button(
            tr("Report…"), "", self._ask_for_report, "/mActionSaveAsPDF.svg"
        )
        self.layout_button = button(
            tr("Print map"),
            tr("Make a print layout of the map, with its title, legend, scale bar and verdict."),
            lambda: session.freshness.verify(self._lay_out),
            "/mActionFilePrint.svg",
        )
        session.runner.busy_changed.connect(self.enable)
        session.runs.changed.connect(self.enable)

    def write_report(self, path: str, then_open: bool = False) -> None:
        self._session.freshness.verify(lambda: self._count_and_write(path, then_open))

    def enable(self) -> None:
        recorded, flows = bool(self._recorded()), self._session.flows()
        self.layout_button.setEnabled(flows is not None and flows.isSpatial())
        self.report_button.setEnabled(recorded and self._session.runner.task is None)
        self.report_button.setToolTip(
            tip(
                tr("A PDF or a web page with the summary, maps, validation and assumptions.")
                if recorded
                else tr(
                    "This layer has no record of its run. For a report, run the model in this "
                    "panel, or write the flows to a GeoPackage."
                )
            )
        )

    def _recorded(self) -> list[Run]:
        return [run for run in self._covered() if self._session.watch.record(run.flows())]

    def _ask_for_report(self) -> None:
        filters = tr("PDF (*.pdf)") + ";;" + tr("Web page (*.html)")
        if path := ask_for_file(self._notice.parentWidget(), tr("Report"), filters, "report.pdf"):
            self.write_report(path, then_open=True)

    def _count_and_write(self, path: str, then_open: bool) -> None:
        """The comparison with counts is made afresh, so that it is of these flows and counts."""
        session, runs = self._session, self._recorded()
        counts = session.choices(COUNTS)
        self._notice.clear()
        if not runs or session.runner.task is not None:
            return
        if "counts" not in counts.sources or runs[0].scenario is not None:
            self._write(path, then_open, None)
            return
        try:
            task = session.work.counts_task(counts, runs[0])
        except InputError as error:
            self._counts_failed(error)
            return
        session.runner.start(
            task, lambda done: self._write(path, then_open, done.outcome), self._counts_failed
        )

    def _counts_failed(self, error: InputError) -> None:
        self._notice.say(tr("{place}: {message}", place=tr("Counts"), message=error))

    def _write(self, path: str, then_open: bool, counts: Outcome | None) -> None:
        from ...plugin.report import Reported, ReportTask  # loads shapely

        def written(_task: ReportTask) -> None:
            self._notice.say(tr("The report is in {path}.", path=path), Tone.GOOD)
            if then_open:
                QDesktopServices.openUrl(QUrl.fromLocalFile(path))

        session = self._session
        runs = [
            Reported(run.name, record, run.flows(), run.difference(), stale=bool(run.stale))
            for run in self._covered()
            if (record := session.watch.record(run.flows())) is not None
        ]
        if runs:
            backdrop = [layer for layer in session.canvas.layers() if _is_backdrop(session, layer)]
            first = runs[0]._replace(counts=counts, fitting=_fitting(session, runs[0].record))
            task = ReportTask(path, [first, *runs[1:]], backdrop)
            session.runner.start(task, written, lambda error: self._notice.say(str(error)))

    def _lay_out(self) -> None:
        """Print the result that the map shows, be it flows, a difference or an answer."""
        from ...plugin.report import print_layout  # loads shapely

        session, project = self._session, QgsProject.instance()
        shown = [layer for layer in project.layerTreeRoot().checkedLayers() if layer.isSpatial()]
        results = [layer for layer in shown if _is_result(session, layer)]
        top = min(results, key=styles.is_overlay, default=session.flows())
        if top is None:
            return
        runs = [
            run
            for run in session.runs.with_results()
            if top.id() in (*run.layer_ids.values(), *run.answer_ids)
        ]
        extent = QgsReferencedRectangle(
            session.canvas.extent(), session.canvas.mapSettings().destinationCrs()
        )
        layout = print_layout(
            full_name(top).replace(" › ", " – "),
            session.watch.record(top),
            [top, *(layer for layer in shown if layer is not top)],
            extent,
            any(run.stale for run in runs),
        )
        session.iface.openLayoutDesigner(layout)


def _fitting(session: Session, run: Record) -> Record | None:
    """Return how the trips of a run were fitted to counts, if they were."""
    layer = session.study.source("demand").layer()
    record = session.watch.record(layer)
    if layer is None or record is None or record.tool != ESTIMATE.name:
        return None
    # After a change of the demand, the run is out of date and was made of other trips.
    return record if not session.runs.base.stale or run.inputs["demand"] == layer.name() else None


def _is_result(session: Session, layer: Any) -> bool:
    made = session.watch.record(layer) or styles.is_flow_layer(layer)
    return bool(made) and all(each.layer() is not layer for each in session.study.sources.values())


def _is_backdrop(session: Session, layer: Any) -> bool:
    """Web maps are left out: their tiles may never come."""
    local = isinstance(layer, QgsVectorLayer) and layer.providerType() in ("ogr", "memory")
    return local and not _is_result(session, layer)
