"""A run as one HTML file that needs no other file, no network and no script."""

from __future__ import annotations

import time
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...engine.core import Cancelled, tr
from ...engine.formats import Staging
from ...engine.model import Outcome
from ..core import Record, write_errors
from ..running import Task, titled
from . import basis, findings, validation
from .maps import MapPicture
from .markup import NOTHING, Html
from .page import page

_POLL_SECONDS = 0.01


class ReportTask(Task):
    """Writes the report of an assignment's record. A failure leaves an earlier file whole.

    `layer` is drawn as it is styled now, over `backdrop`. `counts` is what the counts tool made of
    these flows.
    """

    def __init__(
        self,
        path: Path | str,
        record: Record,
        layer: QgsVectorLayer,
        counts: Outcome | None = None,
        backdrop: Sequence[QgsMapLayer] = (),
    ) -> None:
        super().__init__(tr("Wardrop: write the report"))
        self.path = Path(path)
        self._record, self._counts = record, counts
        self._study_name = self.project.title() or self.project.baseName()
        self._layer_name, self._subset = layer.name(), layer.subsetString()
        drawable = layer.isSpatial() and not layer.extent().isNull()
        self._map = MapPicture([layer, *backdrop]) if drawable else None

    def work(self) -> None:
        record = self._record
        sections = [
            findings.verdict(record),
            findings.warnings(record),
            self._map_section(),
            findings.totals(record),
            findings.worst_links(record),
            validation.counts(self._counts),
            validation.convergence(record),
            basis.inputs(record),
            basis.assumptions(record),
            basis.settings(record),
        ]
        title = titled(tr("Traffic assignment report"), record.converged)
        html = page(title, self._study_name, record, sections)
        with write_errors(self.path), Staging() as staging:
            staging.draft(self.path).write_text(html, encoding="utf-8", errors="replace")
            if not self.cancelled:
                staging.commit()

    def conclude(self) -> None:
        if self._map is not None:
            self._map.close()

    def _map_section(self) -> Html:
        if self._map is None:
            return NOTHING
        while (image := self._map.image()) is None:
            if self.cancelled:
                raise Cancelled
            time.sleep(_POLL_SECONDS)
        return findings.picture(image, self._layer_name, self._subset)
