"""Any tool of the engine as a Processing algorithm."""

from __future__ import annotations

import traceback
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtGui import QIcon

from ...engine.core import Cancelled, InputError, tr
from ...engine.tools import Tool
from ..core import explain
from .parameters import figure_output, parameters_of
from .reporting import figures_of, help_text
from .values import Values, is_path

if TYPE_CHECKING:
    from .execution import Execution

_ICONS = Path(__file__).resolve().parents[2] / "icons"


def icon_path(name: str) -> str:
    own = _ICONS / f"{name}.svg"
    return str(own if own.exists() else _ICONS / "wardrop.svg")


class ToolAlgorithm(QgsProcessingAlgorithm):
    """Parameter keys are the tool's own in capitals."""

    def __init__(self, tool: Tool) -> None:
        super().__init__()
        self.tool = tool
        self._prepared: Execution | Exception | None = None

    def createInstance(self) -> ToolAlgorithm:
        return ToolAlgorithm(self.tool)

    def name(self) -> str:
        return self.tool.name

    def displayName(self) -> str:
        return tr(self.tool.label)

    def shortDescription(self) -> str:
        return tr(self.tool.help).split(". ")[0].rstrip(".") + "."

    def shortHelpString(self) -> str:
        return help_text(self.tool)

    def tags(self) -> list[str]:
        return tr("traffic,transport,assignment,equilibrium,congestion,roads,network").split(",")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return icon_path(self.tool.name)

    def initAlgorithm(self, _configuration: Any = None) -> None:
        for parameter in parameters_of(self.tool):
            self.addParameter(parameter)
        for figure in figures_of(self.tool):
            self.addOutput(figure_output(figure))

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Accept files that are no layers to QGIS, such as OMX and TNTP."""
        values = Values(self, parameters, context)
        files = {
            given.key.upper() for given in self.tool.inputs if is_path(values.plain(given.key))
        }
        for definition in self.parameterDefinitions():
            key = definition.name()
            value = parameters.get(key, definition.defaultValue())
            if key not in files and not definition.checkValueIsAcceptable(value, context):
                label = definition.description()
                return False, tr("“{label}” ({key}) is missing or not valid.", label=label, key=key)
        return True, ""

    def prepareAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, _feedback: Any
    ) -> bool:
        """Take the snapshots, on the layers' thread."""
        from .execution import Execution  # loads shapely

        try:
            self._prepared = Execution(self.tool, Values(self, parameters, context))
        except Exception as error:
            self._prepared = error  # raised here, its message would not reach a script
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        feedback = feedback or QgsProcessingFeedback()
        if self._prepared is None:
            self.prepareAlgorithm(parameters, context, feedback)
        prepared, self._prepared = self._prepared, None
        try:
            if isinstance(prepared, Exception):
                raise prepared
            return prepared.run(Values(self, parameters, context), feedback) if prepared else {}
        except Cancelled:
            return {}
        except QgsProcessingException:
            raise
        except Exception as error:
            if not isinstance(error, InputError):
                feedback.pushDebugInfo(traceback.format_exc())
            raise QgsProcessingException(self._message(error)) from None

    def _message(self, error: Exception) -> str:
        key = (getattr(error, "setting", None) or "").upper()
        definition = self.parameterDefinition(key) if key else None
        if definition is None:
            return explain(error)
        pointer = tr(
            "See the parameter “{label}” ({key}).", label=definition.description(), key=key
        )
        return f"{explain(error)} {pointer}"
