"""The values of an algorithm's parameters as the engine's settings and sources."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QVariant

from ...engine.core import InputError, tr
from ...engine.formats.kinds import is_native
from ...engine.settings import Kind, Setting
from ..layers import FileSource, LayerSource, Source

_ENGINE_FILES = (".omx", ".tntp", ".tntp.gz", ".pbf")


class Values:
    """What one run was given."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context

    def plain(self, key: str) -> Any:
        """Return a parameter's value without Processing's wrappings, and None if it is unset."""
        value = self.parameters.get(key.upper())
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value, _ = value.value(self.context.expressionContext())
        unset = isinstance(value, QVariant) or (isinstance(value, str) and not value)
        return None if unset else value

    def settings(self, group: Any) -> Any:
        given = [setting for setting in group.declared() if self.plain(setting.name) is not None]
        return group(**{setting.name: self._setting(setting) for setting in given})

    def _setting(self, setting: Setting) -> Any:
        where = (self.parameters, setting.name.upper(), self.context)
        if setting.kind is Kind.NUMBER:
            return self.algorithm.parameterAsDouble(*where)
        if setting.kind is Kind.INTEGER:
            return self.algorithm.parameterAsInt(*where)
        if setting.kind is Kind.FLAG:
            return self.algorithm.parameterAsBoolean(*where)
        value = self.plain(setting.name)
        if setting.kind is Kind.CHOICE:
            # Processing would take the default for a position that does not exist.
            return {str(at): name for at, name in enumerate(setting.choices)}.get(str(value), value)
        return str(value)

    def layer_or_file(self, key: str) -> QgsVectorLayer | Path | None:
        """Return an input's layer, or its path where the engine reads it better than QGIS."""
        value = self.plain(key)
        if value is None or isinstance(value, QgsVectorLayer):
            return value
        text = str(value)
        for_engine = is_path(text) and (text.lower().endswith(_ENGINE_FILES) or _is_model(text))
        hint = QgsProcessingUtils.LayerHint.Vector
        layer = QgsProcessingUtils.mapLayerFromString(text, self.context, not for_engine, hint)
        if isinstance(layer, QgsVectorLayer):
            return layer
        if is_path(text):
            return Path(text)
        raise InputError(tr("There is no layer and no file called “{name}”.", name=text), key)

    def source(self, given: QgsVectorLayer | Path, key: str, settings: Any) -> Source:
        if isinstance(given, Path):
            return FileSource(given, key, self.context.transformContext())
        options = self.parameters.get(key.upper())
        if not isinstance(options, QgsProcessingFeatureSourceDefinition):
            return LayerSource(given, key, settings)
        request = QgsFeatureRequest().setLimit(options.featureLimit)
        if expression := getattr(options, "filterExpression", ""):  # since QGIS 3.32
            request.setFilterExpression(expression)
        return LayerSource(
            given,
            key,
            settings,
            selected_only=options.selectedFeaturesOnly,
            request=request if expression or options.featureLimit >= 0 else None,
        )


def is_path(value: object) -> bool:
    try:
        return isinstance(value, str) and bool(value) and Path(value).exists()
    except (OSError, ValueError):  # a database's address may be too long for a path
        return False


def _is_model(text: str) -> bool:
    path = Path(text)
    return not text.lower().endswith(".gdb") if path.is_dir() else is_native(path)
