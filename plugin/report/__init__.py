"""A run as one HTML file that needs no other file, no network and no script."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path

from qgis.core import QgsMapLayer, QgsVectorLayer

from ...engine.formats.staging import Staging
from ...engine.messages import tr
from ...engine.tools.declare import Outcome
from ..outputs import record_of
from ..running import titled
from ..writing import write_errors
from . import basis, findings, validation
from .page import page


def write_report(
    path: Path | str,
    outcome: Outcome,
    layer: QgsVectorLayer | None,
    inputs: Mapping[str, QgsMapLayer] | None = None,
    counts: Outcome | None = None,
    backdrop: Sequence[QgsMapLayer] = (),
) -> None:
    """Write the report, or raise InputError and leave an earlier file whole.

    `layer` is drawn as it is styled now, over `backdrop`. `inputs`, by the tool's keys, add their
    files' names. `counts` is what the counts tool made of these flows.
    """
    record = None if layer is None else record_of(layer)
    sections = [
        findings.verdict(outcome),
        findings.warnings(outcome.notes),
        findings.picture(layer, backdrop),
        findings.totals(outcome.result),
        findings.worst_links(outcome.result),
        validation.counts(counts),
        validation.convergence(outcome.result),
        basis.inputs(record, inputs or {}, outcome.result),
        basis.assumptions(outcome.notes),
        basis.settings(record, outcome),
    ]
    html = page(titled(tr("Traffic assignment report"), outcome.converged), record, sections)
    with write_errors(path), Staging() as staging:
        staging.draft(Path(path)).write_text(html, encoding="utf-8", errors="replace")
        staging.commit()
