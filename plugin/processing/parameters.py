"""A tool's inputs, settings, outputs and figures as Processing's definitions."""

from __future__ import annotations

import math
from collections.abc import Iterator

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExpression,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...engine.core import tr
from ...engine.settings import PRESETS, Aim, Kind, Setting
from ...engine.tools import Figure, Input, Output, Tool

SUMMARY = "SUMMARY"
_SHAPES = {
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    None: QgsProcessing.SourceType.TypeVector,
}
_MADE_BY_DEFAULT = ("connectors", "problems")


def parameters_of(tool: Tool) -> Iterator[Parameter]:
    for given in tool.inputs:
        yield _described(_input(given), given.help)
    inputs = {given.key for given in tool.inputs if not given.is_path}
    for setting in tool.settings.declared():
        parameter = _described(_setting(setting, setting.table in inputs), setting.help)
        # Were a setting mandatory, adding one would make every saved model invalid.
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
        if setting.advanced:
            parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
        yield parameter
    imports = any(given.is_path for given in tool.inputs)
    for output in tool.outputs:
        yield _described(_output(output, imports), output.help)
    summary = QgsProcessingParameterFileDestination(
        SUMMARY, tr("Summary"), "JSON (*.json)", None, True, False
    )
    summary.setHelp(tr("The run's figures, settings and warnings, for other programs to read."))
    yield summary


def figure_output(figure: Figure) -> QgsProcessingOutputDefinition:
    kinds = {bool: QgsProcessingOutputBoolean, str: QgsProcessingOutputString}
    return kinds.get(figure.kind, QgsProcessingOutputNumber)(figure.key.upper(), tr(figure.label))


def _described(parameter: Parameter, help: str) -> Parameter:
    parameter.setHelp(tr(help))
    return parameter


def _input(given: Input) -> Parameter:
    key, label, optional = given.key.upper(), tr(given.label), not given.required
    if given.is_path:
        return QgsProcessingParameterFile(key, label, optional=optional)
    return QgsProcessingParameterFeatureSource(key, label, [_SHAPES[None]], optional=optional)


def _setting(setting: Setting, has_table: bool) -> Parameter:
    key, label, default = setting.name.upper(), tr(setting.label), setting.default
    if setting.kind in (Kind.NUMBER, Kind.INTEGER):
        return _number(setting, key, label)
    if setting.kind is Kind.FLAG:
        return QgsProcessingParameterBoolean(key, label, default)
    if setting.kind is Kind.CHOICE:
        labels = [tr(choice) for choice in setting.choices.values()]
        # The dialog passes a default as if it were chosen, which would overrule a preset.
        in_preset = any(setting.name in values for values in PRESETS.values())
        position = None if in_preset else list(setting.choices).index(default)
        return QgsProcessingParameterEnum(key, label, labels, defaultValue=position)
    if setting.kind is Kind.TEXT or not has_table:
        return QgsProcessingParameterString(key, label, default or None, "\n" in default, True)
    parent = str(setting.table).upper()
    # The matrix of an OMX file is not among any layer's fields, so its name must be typed.
    if setting.kind is Kind.VALUE or setting.name == "trips_field":
        return QgsProcessingParameterExpression(key, label, default or None, parent, True)
    return QgsProcessingParameterField(key, label, default or None, parent, optional=True)


def _number(setting: Setting, key: str, label: str) -> Parameter:
    types = QgsProcessingParameterNumber.Type
    kind = types.Integer if setting.kind is Kind.INTEGER else types.Double
    # The dialog passes a default as if it were chosen, and the gap's depends on the method.
    default = None if isinstance(setting.default, Aim) else setting.default
    parameter = QgsProcessingParameterNumber(key, label, kind, default, default is None)
    if setting.minimum is not None:
        parameter.setMinimum(setting.minimum)
    if setting.maximum is not None:
        parameter.setMaximum(setting.maximum)
    if setting.default and 0 < setting.default < 0.01:
        # With its usual six decimals, the dialog would round a tight gap to 0.
        decimals = 6 - math.floor(math.log10(setting.default))
        parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def _output(output: Output, imports: bool) -> Parameter:
    key, label, optional = output.key.upper(), tr(output.label), output.key != "output"
    by_default = not optional or imports or bool(output.layer) or output.style in _MADE_BY_DEFAULT
    if output.extension:
        ending = output.extension.lstrip(".")
        pattern = f"{ending.upper()} (*.{ending})"
        return QgsProcessingParameterFileDestination(
            key, label, pattern, None, optional, by_default
        )
    shape = _SHAPES.get(output.shape, QgsProcessing.SourceType.TypeVectorAnyGeometry)
    return QgsProcessingParameterFeatureSink(key, label, shape, None, optional, by_default)
