"""Opens the tools that have no page in Processing's dialog, filled in with the study."""

from __future__ import annotations

import csv
import functools
from collections.abc import Sequence
from typing import Any

import qgis.processing
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProcessingUtils
from qgis.PyQt.QtWidgets import QMenu, QPushButton

from ...engine.core import tr
from ...engine.settings import Kind
from ...engine.tools import Tool, all_tools
from ..session import Session
from ..widgets import icon, tip

_WITHOUT_A_PAGE = ("skims", "desire_lines", "rank", "scenarios", "generate", "import")


class MoreTools(QPushButton):
    def __init__(self, session: Session) -> None:
        super().__init__(icon("/processingAlgorithm.svg"), tr("More tools"))
        self._session = session
        self.setToolTip(tip(tr("Each opens with the base's inputs and settings filled in.")))
        self.setMenu(QMenu(self))
        tools = all_tools()
        for tool in (tools[name] for name in _WITHOUT_A_PAGE):
            self.menu().addAction(tr(tool.label) + "…", functools.partial(self.open, tool))

    def open(self, tool: Tool) -> Any:
        dialog = qgis.processing.createAlgorithmDialog(
            f"wardrop:{tool.name}", parameters(self._session, tool)
        )
        dialog.show()
        return dialog


def parameters(session: Session, tool: Tool) -> dict[str, Any]:
    """Return those of the study's inputs and settings that a tool takes, as Processing does."""
    study = session.study
    found: dict[str, Any] = {}
    keys = [each.key for each in tool.inputs if not each.is_path]
    for key, source in study.sources.items():
        if key in keys and source.opened() is not None:
            selection = QgsProcessingFeatureSourceDefinition(source.layer_id, True)
            found[key.upper()] = (
                selection if source.selected_only else source.path or source.layer_id
            )
    if "classes" in keys and session.classes:
        found["CLASSES"] = _as_file(session.classes)
    for declared in tool.settings.declared():
        if (value := study.values.get(declared.name)) is not None:
            positions = list(declared.choices) if declared.kind is Kind.CHOICE else []
            found[declared.name.upper()] = positions.index(value) if value in positions else value
    return found


def _as_file(classes: Sequence[dict[str, str]]) -> str:
    """The dialog takes only layers and files, and the panel holds its classes itself."""
    path = QgsProcessingUtils.generateTempFilename("vehicle classes.csv")
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in classes for key in row)))
        writer.writeheader()
        writer.writerows(classes)
    return str(path)
