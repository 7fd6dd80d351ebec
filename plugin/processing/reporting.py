"""What an algorithm says: its help, its progress and its log."""

from __future__ import annotations

import html
import time
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...engine.core import STAGES, Command, Status, precise, tr
from ...engine.model import Outcome
from ...engine.settings import Setting
from ...engine.tools import Figure, Input, Output, Tool
from ..running import percent_done

_LOG_SECONDS = 2.0
_JUDGEMENT = (Figure("plausible", "Plausible", bool), Figure("doubts", "Doubts", str))


def figures_of(tool: Tool) -> tuple[Figure, ...]:
    """Return the values that an algorithm passes on. One that assigns also judges its answer."""
    keys = {figure.key for figure in tool.figures}
    added = [figure for figure in _JUDGEMENT if "converged" in keys and figure.key not in keys]
    return (*tool.figures, *added)


def figure_values(tool: Tool, outcome: Outcome) -> dict[str, Any]:
    found = {"plausible": outcome.summary.get("plausible"), "doubts": "\n".join(outcome.doubts)}
    found.update(outcome.figures)
    return {
        figure.key: None if found.get(figure.key) is None else figure.kind(found[figure.key])
        for figure in figures_of(tool)
    }


def help_text(tool: Tool) -> str:
    """Return the tool's help, and that of its inputs, main settings and outputs."""
    settings = [setting for setting in tool.settings.declared() if not setting.advanced]
    paragraphs = [html.escape(tr(tool.help))]
    items: list[Input | Setting | Output] = [*tool.inputs, *settings, *tool.outputs]
    for item in items:
        paragraphs.append(f"<b>{html.escape(tr(item.label))}</b><br>{html.escape(tr(item.help))}")
    if not all(given.is_path for given in tool.inputs):
        files = tr(
            "An input may also be an OMX or TNTP file, or a file of a GMNS model: choose it with "
            "the … button, under “All files”."
        )
        paragraphs.append(html.escape(files))
    return "\n".join(paragraphs)


class Reporter:
    """Passes a run's progress on to Processing."""

    def __init__(self, feedback: QgsProcessingFeedback) -> None:
        self._feedback = feedback
        self._stages: set[str] = set()
        self._logged = time.monotonic()

    def report(self, status: Status) -> None:
        if status.stage not in self._stages:
            self._stages.add(status.stage)
            self._feedback.setProgressText(tr(STAGES[status.stage]))
        self._feedback.setProgress(max(self._feedback.progress(), percent_done(status)))
        if status.iteration and time.monotonic() - self._logged > _LOG_SECONDS:
            self._logged = time.monotonic()
            number, gap = status.iteration.number, precise(status.iteration.gap, 3)
            self._feedback.pushInfo(tr("Iteration {number}: gap {gap}", number=number, gap=gap))

    def cancelled(self) -> bool:
        return self._feedback.isCanceled()

    def progress(self, status: Status) -> Command | None:
        self.report(status)
        return Command.CANCEL if self.cancelled() else None

    def conclude(self, tool: Tool, outcome: Outcome) -> None:
        """Log the choices, the assumptions, the warnings and, last, the doubts and the verdict."""
        labels = {setting.name: tr(setting.label) for setting in tool.settings.declared()}
        for name, chosen in outcome.notes.chosen.items():
            self._feedback.pushInfo(f"{labels.get(name, name)}: {chosen}")
        for assumption in outcome.notes.assumptions:
            self._feedback.pushInfo(assumption.message)
        for warning in outcome.notes.warnings:
            self._feedback.pushWarning(warning)
        for doubt in outcome.doubts:
            self._feedback.pushWarning(tr("DOUBTFUL: {doubt}", doubt=doubt))
        for sentence in outcome.verdict:
            self._feedback.pushInfo(sentence)
        if not outcome.converged:
            self._feedback.reportError(
                tr("NOT CONVERGED: these flows are not an equilibrium. Do not rely on them."), False
            )
