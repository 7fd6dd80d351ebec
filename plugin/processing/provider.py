"""The provider that offers every tool of the engine as an algorithm."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ...engine.core import tr
from ...engine.tools import all_tools
from .algorithm import ToolAlgorithm, icon_path


class WardropProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "wardrop"

    def name(self) -> str:
        return "Wardrop"

    def longName(self) -> str:
        return tr("Wardrop traffic assignment")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path("wardrop")

    def loadAlgorithms(self) -> None:
        for tool in all_tools().values():
            self.addAlgorithm(ToolAlgorithm(tool))

    def supportsNonFileBasedOutput(self) -> bool:
        return True
