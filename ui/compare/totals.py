"""The table that sets all runs side by side."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtWidgets import QApplication, QHeaderView, QTreeWidgetItem

from ...engine.core import tr
from ...engine.settings import UNITS, Units
from ...plugin.core import Record, defined, number
from ..runs import Run
from ..widgets import Tone, WrappingTree, tip


class Measure(NamedTuple):
    key: str
    title: str
    factor: float = 1.0


def measures(units: Units) -> list[Measure]:
    return [
        Measure("vehicle_hours", tr("Vehicle-hours")),
        Measure("vehicle_km", units.vehicle_distance, units.distance(1)),
        Measure("delay_hours", tr("Delay (h)")),
    ]


def total_and_change(record: Record, measure: Measure) -> tuple[float, float]:
    """A scenario's change is from the base that it was run on; it is NaN for any other run."""
    change: dict[str, Any] = record.summary.get("changes", {}).get(measure.key, {})
    total = defined(record.summary["totals"][measure.key])
    return measure.factor * total, measure.factor * defined(change.get("change"))


def caveats(run: Run, record: Record) -> list[str]:
    """Return why a row's figures cannot be taken as they stand."""
    cut_off = record.summary.get("trips_cut_off")
    found = [
        (run.stale, tr("out of date")),
        (not record.converged, tr("not converged")),
        (record.summary.get("doubts"), tr("in doubt")),
        (cut_off, tr("trips cut off: {count}", count=number(cut_off or 0))),
    ]
    return [text for applies, text in found if applies]


class Totals(WrappingTree):
    """A scenario's box says whether the report covers it."""

    def __init__(self, record_of: Callable[[Run], Record | None]) -> None:
        super().__init__(tr("Totals"))
        self._record_of = record_of
        self.runs: list[Run] = []
        self._measures = measures(UNITS["km"])
        self._left_out: set[Run] = set()
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.itemChanged.connect(self._ticked)

    def show_runs(self, runs: Sequence[Run], chosen: Run, units: Units) -> None:
        self._measures = measures(units)
        self.blockSignals(True)
        self.clear()
        self.setHeaderLabels([tr("Result"), *(each.title for each in self._measures)])
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.runs = []
        for run in runs:
            if (record := self._record_of(run)) is not None:
                self.runs.append(run)
                self.addTopLevelItem(item := self._item(run, record))
                item.setSelected(run is chosen)
        self.blockSignals(False)
        self.fit_rows(14)

    def ticked(self) -> list[Run]:
        return [run for run in self.runs if not run.is_other and run not in self._left_out]

    def copy(self) -> None:
        """Put the table on the clipboard, with a cell for each number."""
        titles = [text for each in self._measures for text in (each.title, tr("Change"))]
        rows = [[tr("Result"), *titles, ""]]
        for run in self.runs:
            if (record := self._record_of(run)) is not None:
                figures = (x for each in self._measures for x in total_and_change(record, each))
                cells = map(_as_number, figures)
                rows.append([_as_text(run.name), *cells, ", ".join(caveats(run, record))])
        QApplication.clipboard().setText("".join("\t".join(row) + "\n" for row in rows))

    def _item(self, run: Run, record: Record) -> QTreeWidgetItem:
        notes = caveats(run, record)
        item = QTreeWidgetItem([f"{run.name} ({', '.join(notes)})" if notes else run.name])
        item.setToolTip(0, tip("\n".join(record.summary.get("scenario", {}).get("changes", []))))
        if notes:
            item.setIcon(0, Tone.WARNING.icon())
        if run.scenario is not None:
            states = Qt.CheckState
            item.setCheckState(0, states.Unchecked if run in self._left_out else states.Checked)
        for position, measure in enumerate(self._measures, 1):
            total, change = total_and_change(record, measure)
            below = (
                ""
                if math.isnan(change)
                else "\n" + number(change, int(abs(change) < 10), signed=True)
            )
            item.setText(position, number(total) + below)
            item.setTextAlignment(
                position, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            )
        return item

    def _ticked(self, item: QTreeWidgetItem) -> None:
        run = self.runs[self.indexOfTopLevelItem(item)]
        self._left_out.discard(run)
        if item.checkState(0) == Qt.CheckState.Unchecked:
            self._left_out.add(run)


def _as_number(value: float) -> str:
    """A spreadsheet reads numbers by the system's locale, whatever the language of QGIS."""
    return "" if math.isnan(value) else f"{value:.2f}".replace(".", QLocale.system().decimalPoint())


def _as_text(name: str) -> str:
    """A spreadsheet would take a name such as “+2 lanes” for a formula."""
    name = " ".join(name.split())
    return f"'{name}" if name.startswith(("=", "+", "-", "@", '"')) else name
