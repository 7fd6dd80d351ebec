"""Writes the report of a base and its scenarios, as one HTML file or as a PDF."""

from __future__ import annotations

import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...engine.core import Cancelled, tr
from ...engine.formats import Staging, require_writable
from .. import styles
from ..core import write_errors
from ..running import Task, titled
from . import basis, findings, scenarios, validation
from .maps import MapPicture, frame_of, left_out
from .markup import NOTHING, Html, remark, section
from .page import page
from .pdf import pdf_of
from .reported import Reported, credit

_POLL_SECONDS = 0.01


class _Map(NamedTuple):
    heading: str
    picture: MapPicture
    remarks: list[str]


class ReportTask(Task):
    """A path that ends in .pdf gives a PDF. A failure leaves an earlier file whole.

    The base comes first in `runs`. Their layers are drawn as they are styled now, over `backdrop`.
    """

    def __init__(
        self, path: Path | str, runs: Sequence[Reported], backdrop: Sequence[QgsMapLayer] = ()
    ) -> None:
        super().__init__(tr("Wardrop: write the report"))
        self.path = Path(path)
        self._runs = [run._replace(flows=None, difference=None) for run in runs]
        self._study_name = self.project.title() or self.project.baseName()
        self._units = styles.units_of(runs[0].flows)
        self._credit = credit(runs[0].record, backdrop, self.project)
        self._maps = _start_maps(runs, backdrop)

    def work(self) -> None:
        ending = ".pdf" if self.path.suffix.lower() == ".pdf" else ".html"
        require_writable(self.path, (), ending=ending)
        runs, first = self._runs, self._runs[0].record
        sections = [
            findings.summary(runs, self._units),
            self._map_section(),
            scenarios.winners_and_losers(runs),
            findings.worst_links(runs, self._units),
            validation.fitting(runs[0].fitting),
            validation.counts(runs),
            validation.plausibility(runs, self._units),
            validation.convergence(runs),
            findings.warnings(runs),
            basis.assumptions(runs),
            basis.settings(runs),
            basis.inputs(runs),
        ]
        title = titled(tr("Traffic assignment report"), all(run.record.converged for run in runs))
        html = page(title, self._study_name, first, sections)
        content = pdf_of(html, title) if ending == ".pdf" else html.encode(errors="replace")
        with write_errors(self.path), Staging() as staging:
            staging.draft(self.path, ending).write_bytes(content)
            if not self.cancelled:
                staging.commit()

    def conclude(self) -> None:
        for each in self._maps:
            each.picture.close()

    def _map_section(self) -> Html:
        figures = []
        for heading, picture, remarks in self._maps:
            while (image := picture.image()) is None:
                if self.cancelled:
                    raise Cancelled
                time.sleep(_POLL_SECONDS)
            figures.append(findings.picture(image, heading, remarks))
        return section(tr("Maps"), *figures, remark(self._credit)) if figures else NOTHING


def _start_maps(runs: Sequence[Reported], backdrop: Sequence[QgsMapLayer]) -> list[_Map]:
    """All maps show the same area, so that they can be laid side by side."""
    drawn: list[tuple[str, str, QgsVectorLayer]] = [
        (run.name, heading, layer)
        for run in runs
        for heading, layer in (
            (tr("{run}: flows", run=run.name), run.flows),
            (tr("{run}: change from the base", run=run.name), run.difference),
        )
        if layer is not None and layer.isSpatial() and not layer.extent().isNull()
    ]
    if not drawn:
        return []
    frame = frame_of([layer for _, _, layer in drawn])
    return [
        _Map(heading, MapPicture([layer, *backdrop], name, frame=frame), left_out(layer))
        for name, heading, layer in drawn
    ]
